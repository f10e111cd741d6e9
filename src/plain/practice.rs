//! Practice, a line at a time.

use super::Console;
use super::console::command;
use crate::locale::Text;
use crate::session::Turn;
use crate::text;
use crate::tutor::{Help, Plan, Practice, Tone};
use crate::working::Wanted;
use std::io;

impl Console<'_> {
    /// Starts practice from a menu, where a pack that cannot be opened is only worth a line.
    pub(super) fn start_practice(&mut self, plan: Plan, resume: bool) -> io::Result<()> {
        match self.desk.practice(plan, resume) {
            Ok(practice) => self.practise(practice),
            Err(reason) => self.say(&reason),
        }
    }

    pub(crate) fn practise(&mut self, mut practice: Practice) -> io::Result<()> {
        self.say(&text!("plain-practice-help"))?;
        while !practice.is_over {
            let place = text!(
                "place-of",
                place = practice.position + 1,
                count = practice.outcomes.len()
            );
            self.heading(&text!(
                "title-and-part",
                title = practice.title,
                part = place
            ))?;
            practice
                .reason()
                .iter()
                .try_for_each(|reason| self.say(reason))?;
            self.pose(&practice.attempt.question)?;
            if !self.attempt(&mut practice)? {
                return Ok(());
            }
            self.desk.submit(&mut practice, Turn::Next);
        }
        self.heading(&practice.summary())
    }

    /// Gives `false` if the student leaves.
    fn attempt(&mut self, practice: &mut Practice) -> io::Result<bool> {
        let mut told = 0;
        while practice.attempt.outcome.is_none() {
            let finished = practice.attempt.moment().finished;
            self.narrate(&practice.attempt.working, told..finished)?;
            told = told.max(finished);
            let Some(typed) = self.ask(&prompt(practice))? else {
                return Ok(false);
            };
            let answered = practice
                .attempt
                .asked()
                .map_or(told, |(steps, _)| steps.end);
            let turn = match command(&typed).as_str() {
                "quit" => return Ok(false),
                "skip" => return Ok(true),
                "direct" => Turn::SwitchSteps,
                "hint" | "help" | "?" => Turn::Hint,
                "show" => Turn::GiveUp,
                _ => Turn::Answer(&typed),
            };
            let help = self.desk.submit(practice, turn);
            let attempt = &practice.attempt;
            let has_moved_on = attempt.outcome.is_none()
                && attempt.moment().finished > told
                && attempt.moment().finished >= answered;
            match &attempt.feedback {
                _ if help == Help::WholeWorking => {
                    self.narrate(&attempt.working, told..attempt.working.steps.len())?
                }
                // The steps that were passed are told next, but for those that the student has just done.
                Some(feedback) if has_moved_on && feedback.tone == Tone::Right => {
                    self.say(&text!("right"))?;
                    told = answered;
                }
                Some(_) if has_moved_on => {}
                Some(feedback) => self.point_at(&typed, feedback.span.as_ref(), &feedback.text)?,
                None => {}
            }
        }
        Ok(true)
    }
}

/// With no table to look at, a cell is asked for by its neighbours.
fn prompt(practice: &Practice) -> Text {
    let attempt = &practice.attempt;
    match attempt.asked() {
        Some((steps, ask)) if steps.len() == 1 => {
            match (&ask.wanted, &attempt.working.steps[steps.start].scheme) {
                (Wanted::Cell(recipe), Some(cell)) => {
                    text!("plain-cell", column = cell.column + 1, above = recipe.above)
                }
                (_, Some(_)) => ask.inputs.and(&ask.prompt),
                _ => attempt.prompt(),
            }
        }
        _ => attempt.prompt(),
    }
}
