//! What an attempt asks for next, and how much of its working is on show meanwhile.

use super::Attempt;
use crate::locale::{Language, Text};
use crate::marking::{Preview, Target};
use crate::notation::Math;
use crate::text;
use crate::working::{Ask, Beat, Moment, Recipe, Step, Wanted};
use std::ops::Range;

/// Up to this many open candidates are named when one is asked for.
const LISTED_CANDIDATES: usize = 16;

/// How the step's cell is made, if it asks for a plain cell of the scheme.
fn recipe(step: &Step) -> Option<&Recipe> {
    match &step.ask.as_ref()?.wanted {
        Wanted::Cell(recipe) => Some(recipe),
        _ => None,
    }
}

impl Attempt {
    /// The steps that are being asked for, unless it is the answer.
    pub(crate) fn asked(&self) -> Option<(Range<usize>, &Ask)> {
        if self.standing.direct || !self.has_steps() {
            return None;
        }

        let start = self.standing.finished;
        let ask = self.working.steps.get(start)?.ask.as_ref()?;
        let steps = self.whole_row(start).unwrap_or(start..start + 1);
        Some((steps, ask))
    }

    /// The steps of the row that begins at `start`, if it is to be asked for all at once.
    fn whole_row(&self, start: usize) -> Option<Range<usize>> {
        let ahead = &self.working.steps[start..];
        let starts_row = ahead.first()?.scheme.as_ref()?.column == 0;
        if !self.by_rows || !starts_row {
            return None;
        }

        let length = ahead.iter().take_while(|step| step.is_inside_row()).count() + 1;
        let is_plain = ahead[..length].iter().all(|step| recipe(step).is_some());
        is_plain.then_some(start..start + length)
    }

    /// What marks the steps that are asked for.
    pub(super) fn target(&self, steps: Range<usize>, ask: &Ask) -> Target {
        let variable = self.question.problem.variable();
        if steps.len() == 1 {
            return Target::step(&ask.wanted, variable);
        }

        let recipes = self.working.steps[steps].iter().filter_map(recipe);
        Target::row(recipes.cloned().collect(), variable)
    }

    pub(crate) fn moment(&self) -> Moment<'_> {
        if self.outcome.is_some() {
            return Moment::still(self.working.steps.len() - 1);
        }

        if let Some((steps, _)) = self.asked() {
            return Moment {
                finished: steps.start,
                beat: Beat::Asked,
                entries: &self.entries,
            };
        }

        let has_begun = !self.entries.is_empty() || self.standing.finished > 1;
        if self.standing.direct && !has_begun {
            return Moment::still(0);
        }

        Moment {
            entries: &self.entries,
            ..Moment::still(self.standing.finished)
        }
    }

    pub(crate) fn prompt(&self) -> Text {
        let Some((steps, ask)) = self.asked() else {
            return self.answer_prompt();
        };
        if steps.len() > 1 {
            return text!("ask-row", count = steps.len());
        }

        match &ask.wanted {
            Wanted::Candidate { promising, .. } if promising.len() <= LISTED_CANDIDATES => {
                let still_open = text!("candidates-open", open = Math::list(promising));
                ask.prompt.and(&still_open)
            }
            _ => ask.prompt.clone(),
        }
    }

    fn answer_prompt(&self) -> Text {
        if self.question.options.is_some() {
            return text!("ask-option");
        }

        let prompt = if self.standing.direct {
            text!("ask-answer")
        } else {
            text!("ask-meaning")
        };
        match self.question.problem.example() {
            Some(example) => prompt.and(&example),
            None => prompt,
        }
    }

    pub(crate) fn preview(&self, typed: &str, language: Language) -> Preview {
        match self.asked() {
            Some((steps, ask)) => self.target(steps, ask).preview(typed, language),
            None => self.question.preview(typed, language),
        }
    }
}
