//! The home screen and its menus as numbered lists.

use super::Console;
use crate::locale::Text;
use crate::problem::{Draft, InputValue, Kind, Problem};
use crate::session::{Activity, Ending, Menu, MenuEntry, Start};
use crate::text;
use crate::tutor::Plan;
use std::io;

impl Console<'_> {
    pub(crate) fn run(&mut self, activity: Activity) -> io::Result<Ending> {
        match activity {
            Activity::Menu(menu) => self.menu(&menu)?,
            Activity::Watch(problem) => self.watch(&problem)?,
            Activity::Lesson(lesson) => self.lesson(lesson)?,
            Activity::Explore(bench) => self.explore(bench.map(|bench| *bench))?,
            Activity::Practice(practice) => self.practise(*practice)?,
            Activity::Test(mut test) => {
                return self.test(&mut test).map(|(report, trouble)| Ending {
                    passed: report.passed,
                    trouble,
                });
            }
        }
        Ok(Ending::default())
    }

    fn menu(&mut self, menu: &Menu) -> io::Result<()> {
        loop {
            let line = |entry: MenuEntry| {
                (
                    entry.note.map_or(entry.label.clone(), |note| {
                        text!("plain-entry", label = entry.label, note)
                    }),
                    entry.start,
                )
            };
            let entries = self.desk.entries(menu).into_iter().map(line).collect();
            let Some(start) = self.choose(&menu.title(), entries)? else {
                return Ok(());
            };
            self.line("")?;
            self.start(start)?;
        }
    }

    fn start(&mut self, start: Start) -> io::Result<()> {
        match start {
            Start::Menu(menu) => self.menu(&menu),
            Start::Watch(None) => self.menu(&Menu::Watch),
            Start::Watch(Some(kind)) => self
                .own_problem(kind)?
                .map_or(Ok(()), |problem| self.watch(&problem)),
            Start::Homework(kind) => match self.own_problem(kind)? {
                Some(problem) => {
                    self.start_practice(Plan::Own(vec![problem.draft().clone()]), false)
                }
                None => Ok(()),
            },
            Start::Lesson(lesson) => self.lesson(lesson),
            Start::Practice { plan, resume } => self.start_practice(plan, resume),
            Start::Test(request) => self.start_test(&request),
            Start::OpenFile => match self
                .ask(&text!("open-file-ask"))?
                .filter(|path| !path.is_empty())
            {
                Some(path) => self.menu(&Menu::of_file(&path)),
                None => Ok(()),
            },
            Start::Explore => self.explore(None),
            Start::Progress => self.progress(),
            Start::Change(settings) => {
                self.desk.change_settings(settings);
                Ok(())
            }
            Start::Tell(text) => self.say(&text),
        }
    }

    /// The student's own problem, asked for input by input.
    fn own_problem(&mut self, kind: Kind) -> io::Result<Option<Problem>> {
        let mut draft = Draft::example(kind, self.desk.locale.language);
        let mut inputs = kind.inputs().to_vec();
        loop {
            for &input in &inputs {
                let kept = draft
                    .typed(input.name)
                    .map(|typed| text!("plain-keeps", typed));
                let prompt: Text = kept.map_or_else(
                    || input.help(),
                    |kept| text!("plain-field", help = input.help(), kept),
                );
                match self.ask(&prompt)?.as_deref() {
                    None => return Ok(None),
                    Some("") => None,
                    Some("-") => draft.values.remove(&input.name),
                    Some(typed) => draft
                        .values
                        .insert(input.name, InputValue::Typed(typed.to_owned())),
                };
            }
            let fault = match Problem::new(draft.clone()) {
                Ok(problem) => return Ok(Some(problem)),
                Err(fault) => fault,
            };
            self.point_at(
                fault
                    .input
                    .and_then(|input| draft.typed(input))
                    .unwrap_or(""),
                fault.span.as_ref(),
                &fault.message,
            )?;
            if !self.is_interactive || fault.input.is_none() {
                return Ok(None);
            }
            inputs = kind.inputs().to_vec();
            inputs.retain(|input| Some(input.name) == fault.input);
        }
    }
}
