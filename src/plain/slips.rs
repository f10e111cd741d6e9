//! A remedy and Spot the mistake, as lines.

use std::io;

use super::Console;
use super::console::command;
use crate::marking::Slip;
use crate::problem::Kind;
use crate::session::Begin;
use crate::text;
use crate::tutor::{Plan, Search, Spot};

impl Console<'_> {
    pub(super) fn remedy(&mut self, slip: Slip, made_in: Kind) -> io::Result<()> {
        let remedy = self.desk.remedy(slip, made_in);
        self.say(&slip.title())?;

        if let Some(comparison) = remedy.comparison {
            self.pose(&comparison.wrong.attempt.question)?;
            self.say_each(&[
                comparison.wrong.caption,
                comparison.right.caption,
                comparison.why,
            ])?;
        }

        self.heading(&text!("remedy-then"))?;
        self.start_practice(
            Plan::Remedy {
                slip,
                kind: remedy.kind,
            },
            Begin::Afresh,
        )
    }

    pub(super) fn spot(&mut self) -> io::Result<()> {
        let Some(mut spot) = self.desk.spot() else {
            return Ok(());
        };
        self.say(&text!("plain-spot-help"))?;

        loop {
            self.heading(&text!(
                "place-of",
                place = spot.outcomes.len(),
                count = Spot::RUN
            ))?;
            self.say(&spot.planted.problem.question())?;
            for (number, step) in (1..).zip(&spot.planted.working.steps) {
                self.line(&format!("{number}. {}", self.desk.locale.say(&step.says)))?;
            }

            if !self.search(&mut spot)? {
                return Ok(());
            }
            if !spot.next() {
                return self.heading(&spot.summary());
            }
        }
    }

    /// Gives whether the student stays.
    fn search(&mut self, spot: &mut Spot) -> io::Result<bool> {
        while let Some(prompt) = spot.prompt() {
            let Some(typed) = self.ask(&prompt)? else {
                return Ok(false);
            };
            let count = spot.planted.working.steps.len();

            match command(&typed).as_str() {
                "quit" => return Ok(false),
                "skip" => return Ok(true),
                "show" => spot.give_up(),
                _ if spot.search == Search::Mending => spot.mend(&typed, self.desk.locale.language),
                number => match number.parse() {
                    Ok(number) if (1..=count).contains(&number) => spot.pick(number - 1),
                    _ => {
                        self.say(&text!("plain-spot-help"))?;
                        continue;
                    }
                },
            }

            if let Some(feedback) = &spot.feedback {
                self.point_at(&typed, feedback.span.as_ref(), &feedback.text)?;
            }
        }

        Ok(true)
    }
}
