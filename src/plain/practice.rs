//! Practice, a line at a time.

use std::io;

use super::Console;
use super::console::command;
use super::menu::labelled;
use crate::locale::Text;
use crate::pack::Question;
use crate::problem::input::POLY;
use crate::problem::{Draft, Kind};
use crate::session::{Begin, Menu, Turn};
use crate::text;
use crate::tutor::{Help, Outcome, Plan, Practice, Round, Tone};
use crate::working::{Entry, Tick, Wanted};

/// What the student does after a question.
enum Afterwards {
    GoesOn,
    Picks(usize),

    Leaves,
}

impl Console<'_> {
    /// Starts practice from a menu, where a pack that cannot be opened is only worth a line.
    pub(super) fn start_practice(&mut self, plan: Plan, begin: Begin) -> io::Result<()> {
        match self.desk.practice(plan, begin) {
            Ok(practice) => self.practise(practice),
            Err(cannot) => self.say(&cannot.reason()),
        }
    }

    /// Practises just these problems, from the first.
    pub(super) fn practise_problems(&mut self, problems: Vec<Draft>) -> io::Result<()> {
        self.start_practice(Plan::Own(problems), Begin::Afresh)
    }

    pub(crate) fn practise(&mut self, mut practice: Practice) -> io::Result<()> {
        self.say(&text!("plain-practice-help"))?;
        if !practice.listed().is_empty() {
            self.say(&text!("plain-list-help"))?;
        }

        if practice.attempt.can_be_checked() {
            self.say(&text!("plain-check-help"))?;
        }

        while !practice.is_over {
            self.heading(&title_and_place(&practice))?;
            if let Some(reason) = practice.reason() {
                self.say(&reason)?;
            }
            self.pose(&practice.attempt.question)?;

            let turn = match self.attempt(&mut practice)? {
                Afterwards::GoesOn => {
                    self.suggest_sequel(&practice)?;
                    Turn::Next
                }
                Afterwards::Picks(position) => Turn::Pick(position),
                Afterwards::Leaves => return Ok(()),
            };
            self.desk.submit(&mut practice, turn);
        }

        self.close_round(practice.round())
    }

    fn suggest_sequel(&mut self, practice: &Practice) -> io::Result<()> {
        let is_own = matches!(practice.plan(), Plan::Own(drafts) if drafts.len() == 1);
        let sequel = practice.sequel(Kind::Factor).filter(|_| is_own);

        match sequel.as_ref().and_then(|draft| draft.typed(POLY.name)) {
            Some(poly) => self.say(&text!("plain-sequel", poly)),
            None => Ok(()),
        }
    }

    /// The counts stay the last line, which scripts may read.
    fn close_round(&mut self, round: Round) -> io::Result<()> {
        let counts = round.counts.clone();
        self.line("")?;
        for (_, remark) in &round.remarks {
            self.say(remark)?;
        }

        let entries = self.desk.entries(&Menu::AfterRound(Box::new(round)));
        if let Some(first) = entries.into_iter().next() {
            let (step, _) = labelled(first);
            self.say(&text!("plain-suggestion", step))?;
        }

        self.say(&counts)
    }

    fn attempt(&mut self, practice: &mut Practice) -> io::Result<Afterwards> {
        // The steps before this one need no more telling.
        let mut told = 0;

        while practice.attempt.outcome.is_none() {
            let finished = practice.attempt.moment().finished;
            self.narrate(&practice.attempt.working, told..finished)?;
            told = told.max(finished);

            let Some(typed) = self.ask(&prompt(practice))? else {
                return Ok(Afterwards::Leaves);
            };
            let turn = match command(&typed).as_str() {
                "quit" => return Ok(Afterwards::Leaves),
                "skip" => return Ok(Afterwards::GoesOn),
                "list" if !practice.listed().is_empty() => match self.pick_question(practice)? {
                    Some(position) => return Ok(Afterwards::Picks(position)),
                    None => continue,
                },
                "check" => {
                    self.desk.submit(practice, Turn::Check);
                    self.check_working(&practice.attempt.question.problem)?;
                    continue;
                }
                "direct" => Turn::SwitchSteps,
                "hint" | "help" | "?" => Turn::Hint,
                "product" => Turn::AskProduct,
                "route" => Turn::Route,
                "show" => Turn::GiveUp,
                _ if typed.starts_with(':') => {
                    let span = 0..typed.chars().count();
                    let unknown = text!("no-such-command", command = typed)
                        .and(&text!("plain-practice-help"));
                    self.point_at(&typed, Some(&span), &unknown)?;
                    continue;
                }
                _ => Turn::Answer(&typed),
            };

            let revision = practice.attempt.revision;
            let help = self.desk.submit(practice, turn);

            let attempt = &practice.attempt;
            if help == Help::WholeWorking {
                self.narrate(&attempt.working, told..attempt.working.steps.len())?;
                continue;
            }
            if attempt.revision != revision && attempt.moment().finished <= told {
                // Another working has begun.
                told = attempt.last_done().min(attempt.moment().finished);
                if let Some(feedback) = attempt
                    .feedback
                    .as_ref()
                    .filter(|_| !matches!(turn, Turn::Hint))
                {
                    self.say(&feedback.text)?;
                    continue;
                }
            }
            if turn == Turn::AskProduct {
                continue;
            }
            let Some(feedback) = &attempt.feedback else {
                continue;
            };

            let reached = attempt.moment().finished;
            let has_moved_on = attempt.outcome.is_none() && reached > told;
            if feedback.tone == Tone::Wrong {
                self.show_ticks(attempt.moment().entries)?;
                self.say(&feedback.text)?;
                told = told.max(reached);
            } else if !has_moved_on {
                self.point_at(&typed, feedback.span.as_ref(), &feedback.text)?;
            } else if feedback.tone == Tone::Right {
                // The steps that were passed are told next, but for those that the student has just
                // done.
                self.say(&text!("right"))?;
                told = attempt.last_done();
            }
        }

        Ok(Afterwards::GoesOn)
    }

    fn pick_question(&mut self, practice: &Practice) -> io::Result<Option<usize>> {
        let choice = |(position, question): (usize, &Question)| {
            let title = question.text();
            let label = match practice.outcomes[position] {
                Some(Outcome::Unaided | Outcome::Helped) => text!("stop-ticked", title),
                Some(Outcome::Missed) => text!("question-missed", title),
                None => text!("stop-open", title),
            };
            (label, position)
        };

        let choices = practice.listed().iter().enumerate().map(choice).collect();
        self.choose(&practice.title, choices)
    }

    /// The cells from the first wrong one on, where some of them follow from it.
    fn show_ticks(&mut self, entries: &[Entry]) -> io::Result<()> {
        if !entries.iter().any(|entry| entry.tick == Tick::Follows) {
            return Ok(());
        }

        let from_wrong = entries.iter().skip_while(|entry| entry.tick == Tick::Right);
        let cells: Vec<_> = from_wrong
            .map(|entry| entry.marked(self.desk.locale))
            .collect();
        self.line(&cells.join("  "))
    }
}

fn title_and_place(practice: &Practice) -> Text {
    let count = practice.outcomes.len();
    let place = text!("place-of", place = practice.position + 1, count);
    text!("title-and-part", title = practice.title, part = place)
}

/// With no table to look at, a cell is asked for by its neighbours.
fn prompt(practice: &Practice) -> Text {
    let attempt = &practice.attempt;

    if let Some((steps, ask)) = attempt.asked()
        && steps.len() == 1
        && !attempt.is_split()
        && let Some(cell) = &attempt.working.steps[steps.start].scheme
    {
        return match &ask.wanted {
            Wanted::Cell(recipe) => {
                text!("plain-cell", column = cell.column + 1, above = recipe.above)
            }
            _ => ask.hint.and(&ask.prompt),
        };
    }

    attempt.prompt()
}
