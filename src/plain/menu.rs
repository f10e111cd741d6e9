//! The home screen and its menus as numbered lists.

use std::io;

use super::Console;
use crate::locale::Text;
use crate::problem::{Draft, Homework, Input, InputValue, Kind, Problem};
use crate::session::{Activity, Ending, Menu, MenuEntry, Start};
use crate::text;

impl Console<'_> {
    pub(crate) fn run(&mut self, activity: Activity) -> io::Result<Ending> {
        match activity {
            Activity::Menu(menu) => self.menu(&menu)?,
            Activity::Watch(problem) => self.watch(&problem)?,
            Activity::Lesson(lesson) => self.lesson(lesson)?,
            Activity::Explore(bench) => self.explore(bench.map(|bench| *bench))?,
            Activity::Practice(practice) => self.practise(*practice)?,
            Activity::Test(mut test) => {
                let taken = self.test(&mut test)?;
                return Ok(Ending {
                    passed: taken.report.passed || !test.pack.rules.reveal,
                    trouble: taken.trouble,
                });
            }
        }

        Ok(Ending::default())
    }

    fn menu(&mut self, menu: &Menu) -> io::Result<()> {
        let mut menu = menu.clone();

        loop {
            let mut entries = self.desk.entries(&menu);
            entries.sort_by_key(|entry| entry.is_late);

            let choices = entries.into_iter().map(labelled).collect();
            match self.choose(&menu.title(), choices)? {
                None | Some(Start::Leave) => return Ok(()),
                Some(Start::Revise(revised)) => menu = revised,
                Some(start) => {
                    self.line("")?;
                    self.start(start)?;
                }
            }
        }
    }

    fn start(&mut self, start: Start) -> io::Result<()> {
        match start {
            Start::Menu(menu) | Start::Revise(menu) => self.menu(&menu),
            Start::Leave => Ok(()),
            Start::Remedy(slip, kind) => self.remedy(slip, kind),
            Start::Spot => self.spot(),
            Start::Watch(None) => self.menu(&Menu::Watch),
            Start::Watch(Some(kind)) => match self.own_problem(kind)? {
                Some(problem) => self.watch(&problem),
                None => Ok(()),
            },
            Start::Homework(kind) => match self.own_problem(kind)? {
                Some(problem) => self.practise_problems(vec![problem.draft().clone()]),
                None => Ok(()),
            },
            Start::Sentence => self.homework(),
            Start::Lesson(lesson) => self.lesson(lesson),
            Start::Practice { plan, begin } => self.start_practice(plan, begin),
            Start::Test(request) => self.start_test(&request),
            Start::OpenFile => match self.ask_or_go_back(&text!("open-file-ask"))? {
                Some(path) => self.menu(&Menu::of_file(&path)),
                None => Ok(()),
            },
            Start::Explore => self.explore(None),
            Start::Progress => self.progress(),
            Start::Change(settings) => {
                self.desk.change_settings(settings);
                Ok(())
            }
            Start::Aim(goal) => {
                self.desk.progress.aim_at(goal);
                Ok(())
            }
            Start::Tell(text) => self.say(&text),
        }
    }

    fn homework(&mut self) -> io::Result<()> {
        while let Some(typed) = self.ask_or_go_back(&text!("sentence-ask"))? {
            let unclear = match Homework::read(&typed, self.desk.locale.language) {
                Ok(homework) => return self.practise_or_check(&homework.problems),
                Err(unclear) => unclear,
            };
            if unclear.offers.is_empty() {
                self.point_at(&typed, unclear.span.as_ref(), &unclear.message)?;
                continue;
            }

            let offers = unclear
                .offers
                .iter()
                .map(|offer| (offer.question(), offer.clone()));
            if let Some(problem) = self.choose(&unclear.message, offers.collect())? {
                return self.practise_or_check(&[problem]);
            }
        }
        Ok(())
    }

    fn practise_or_check(&mut self, problems: &[Problem]) -> io::Result<()> {
        let ways = vec![
            (text!("plain-homework-practise"), false),
            (text!("checking-title"), true),
        ];

        if problems[0].kind().has_checked_working() {
            match self.choose(&text!("plain-homework-how"), ways)? {
                Some(true) => return self.check_working(&problems[0]),
                Some(false) => {}
                None => return Ok(()),
            }
        }
        self.practise_problems(
            problems
                .iter()
                .map(|problem| problem.draft().clone())
                .collect(),
        )
    }

    fn ask_for(&mut self, input: Input, draft: &Draft) -> io::Result<Option<String>> {
        self.say(&input_prompt(input, draft))?;
        for (number, choice) in (1..).zip(input.choices()) {
            self.line(&format!(
                "{number}. {}",
                self.desk.locale.say(&choice.title)
            ))?;
        }

        self.read()
    }

    /// The student's own problem, asked for input by input.
    fn own_problem(&mut self, kind: Kind) -> io::Result<Option<Problem>> {
        let mut draft = Draft::example(kind, self.desk.locale.language);
        let mut to_ask = kind.inputs().to_vec();
        to_ask.retain(|input| !input.is_late);

        loop {
            for &input in &to_ask {
                let Some(typed) = self.ask_for(input, &draft)? else {
                    return Ok(None);
                };
                let picked = input.picked(&typed, self.desk.locale).map(str::to_owned);
                enter(&mut draft, input, picked.unwrap_or(typed));
            }

            let fault = match Problem::typed(draft.clone()) {
                Ok(problem) => return Ok(Some(problem)),
                Err(fault) => fault,
            };

            let typed = fault.input.and_then(|name| draft.typed(name));
            self.point_at(typed.unwrap_or(""), fault.span.as_ref(), &fault.message)?;
            if !self.is_interactive || fault.input.is_none() {
                return Ok(None);
            }

            to_ask = kind.inputs().to_vec();
            to_ask.retain(|input| Some(input.name) == fault.input);
        }
    }
}

pub(super) fn labelled(entry: MenuEntry) -> (Text, Start) {
    let label = match entry.note {
        Some(note) => text!("plain-entry", label = entry.label, note),
        None => entry.label,
    };
    (label, entry.start)
}

fn input_prompt(input: Input, draft: &Draft) -> Text {
    let help = input.label();
    let Some(typed) = draft.typed(input.name) else {
        return help;
    };

    let kept = text!("plain-keeps", typed);
    text!("plain-field", help, kept)
}

/// An empty line keeps what is there, and a dash leaves the input out.
fn enter(draft: &mut Draft, input: Input, typed: String) {
    if typed == "-" {
        draft.values.remove(&input.name);
    } else if !typed.is_empty() {
        draft.values.insert(input.name, InputValue::Typed(typed));
    }
}
