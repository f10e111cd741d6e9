//! What an attempt asks for next, and how much of its working is on show meanwhile.

use super::{Attempt, Half, Part};
use crate::locale::{Language, Text};
use crate::marking::Preview;
use crate::notation::Math;
use crate::text;
use crate::working::{Ask, Beat, Moment, Wanted};
use std::ops::Range;

/// Up to this many open candidates are named when one is asked for.
const LISTED_CANDIDATES: usize = 16;

impl Attempt {
    /// The steps that are being asked for, unless it is the answer.
    pub(crate) fn asked(&self) -> Option<(Range<usize>, &Ask)> {
        if self.standing.direct || !self.has_steps() {
            return None;
        }

        let start = self.standing.finished;
        let ask = self.working.steps.get(start)?.ask.as_ref()?;
        let whole_row = self
            .row_round(start)
            .filter(|row| self.by_rows && row.start == start);
        Some((whole_row.unwrap_or(start..start + 1), ask))
    }

    /// Whether the open cell is asked in two parts.
    pub(crate) fn is_split(&self) -> bool {
        self.part != Part::Whole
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
        if let Some(prompt) = self.part_prompt() {
            return prompt;
        }
        if steps.len() > 1 {
            return text!("ask-row", count = steps.len());
        }

        match &ask.wanted {
            Wanted::Candidate { promising, .. } if promising.len() <= LISTED_CANDIDATES => {
                let still_open = text!("candidates-open", open = Math::list(promising));
                ask.prompt.and(&still_open)
            }
            Wanted::Cell(_) if self.open_cells(1).len() > 1 => text!("ask-cell-or-rest"),
            _ => ask.prompt.clone(),
        }
    }

    fn answer_prompt(&self) -> Text {
        if self.question.options.is_some() {
            return text!("ask-option");
        }

        match self.standing.half_given {
            Some(Half::Quotient) => return text!("ask-remainder-too"),
            Some(Half::Remainder) => return text!("ask-quotient-too"),
            None => {}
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
        let target = match self.asked() {
            Some((steps, _)) => self.target(self.steps_previewed(steps.start, typed)),
            None => self.other_half(),
        };

        // What cannot be read as the step may be the answer.
        let as_answer = || self.question.preview(typed, language);
        match target.map(|target| target.preview(typed, language)) {
            Some(stuck @ Preview::Stuck { .. }) => match as_answer() {
                read @ Preview::Read { .. } => read,
                _ => stuck,
            },
            Some(preview) => preview,
            None => as_answer(),
        }
    }

    /// Goes by the look of the text alone, so that a preview says nothing about being right.
    fn steps_previewed(&self, step: usize, typed: &str) -> Range<usize> {
        let has_several = typed.trim().contains([' ', ';', ',']);
        let row = self.row_round(step).filter(|_| has_several);
        row.unwrap_or(step..step + 1)
    }
}
