//! What is true but was not asked for just now: a later step, the answer, or a part of it.

use super::rows::recipe;
use super::{Attempt, Tone};
use crate::algebra::Number;
use crate::locale::Language;
use crate::marking::{AnswerKey, Marking, Target, Verdict};
use crate::text;
use crate::working::{Recipe, Wanted};
use std::ops::Range;

/// How many steps may be done in the head.
const MOST_STEPS_AHEAD: usize = 4;

/// A number with no label may be right for something else by mere chance.
fn bare_number(typed: &str, language: Language) -> Option<Number> {
    language
        .reader()
        .number(typed)
        .ok()
        .filter(|_| !typed.contains('='))
}

impl Attempt {
    /// Whether `typed`, which is not right for `steps`, is the answer to the whole question.
    pub(super) fn is_early_answer(
        &self,
        typed: &str,
        steps: &Range<usize>,
        as_step: &Marking,
        language: Language,
    ) -> bool {
        let is_meant_so = match bare_number(typed, language) {
            Some(_) if self.asks_nothing_before(steps.start) => true,
            Some(number) => as_step.slip.is_none() && self.ends_row(steps.start, &number),
            None => true,
        };
        is_meant_so && self.question.mark(typed, language).verdict == Verdict::Right
    }

    /// Whether the last row before the answer, which `step` is in, ends in this number.
    fn ends_row(&self, step: usize, number: &Number) -> bool {
        let Some(row) = self.row_round(step) else {
            return false;
        };

        let later = &self.working.steps[row.end..self.working.steps_before_answer().max(row.end)];
        let last = recipe(&self.working.steps[row.end - 1]).map(Recipe::value);
        later.iter().all(|step| step.ask.is_none()) && last.as_ref() == Some(number)
    }

    /// Whether the number at the left, which `step` asks for, was skipped for its whole right row.
    pub(super) fn is_row_after_point(&self, step: usize, typed: &str, language: Language) -> bool {
        let ask = self.working.steps[step].ask.as_ref();
        let asks_point = ask.is_some_and(|ask| matches!(ask.wanted, Wanted::Point(_)));

        let row = self
            .row_round(step + 1)
            .filter(|row| asks_point && row.len() > 1);
        row.is_some_and(|row| self.verdict(row, typed, language) == Some(Verdict::Right))
    }

    /// Whether it is the number at the left, from habit, in a row where that was not asked for.
    pub(super) fn is_point_again(&self, step: usize, typed: &str, language: Language) -> bool {
        let was_asked = self.working.steps[..step]
            .last()
            .is_some_and(|before| before.ask.is_some());
        let first_cell = recipe(&self.working.steps[step]).filter(|cell| cell.left.is_none());

        !was_asked
            && first_cell
                .is_some_and(|cell| bare_number(typed, language).as_ref() == Some(&cell.point))
    }

    /// The later step that `typed` is right for. No row of the table is passed over.
    pub(super) fn step_ahead(
        &self,
        typed: &str,
        after: usize,
        language: Language,
    ) -> Option<usize> {
        if bare_number(typed, language).is_some() {
            return None;
        }

        let wanted = |step: usize| Some(&self.working.steps[step].ask.as_ref()?.wanted);
        let is_outside_table = |&step: &usize| {
            self.working.steps[step].scheme.is_none()
                && !matches!(wanted(step), Some(Wanted::Candidate { .. }))
        };

        // Two rows of signs are often alike.
        (after..self.working.steps_before_answer())
            .take_while(is_outside_table)
            .filter(|&step| {
                !matches!(
                    wanted(step),
                    None | Some(Wanted::Signs(_) | Wanted::Divisors(_))
                )
            })
            .take(MOST_STEPS_AHEAD)
            .find(|&step| self.verdict(step..step + 1, typed, language) == Some(Verdict::Right))
    }

    /// Whether `typed` is the first open step, from a student who was asked for the answer alone.
    pub(super) fn is_step_instead(&self, typed: &str, language: Language) -> bool {
        if !self.has_steps() {
            return false;
        }

        let steps = self.steps_meant(self.standing.finished, typed, language);
        if self.verdict(steps, typed, language) != Some(Verdict::Right) {
            return false;
        }

        let as_answer = self.question.mark(typed, language);
        as_answer.verdict != Verdict::Right && as_answer.slip.is_none()
    }

    /// Keeps a right quotient that came without its remainder, and gives whether it did.
    pub(super) fn keep_quotient(&mut self, typed: &str, language: Language) -> bool {
        let problem = &self.question.problem;
        let Some(AnswerKey::Division { quotient, .. }) = problem.answer_key() else {
            return false;
        };
        if self.question.options.is_some() || self.standing.has_quotient {
            return false;
        }

        if self.asked().is_some() && bare_number(typed, language).is_some() {
            return false;
        }

        let variable = problem.variable();
        let target = Target::step(&Wanted::Poly(quotient.clone(), variable), variable);
        let is_kept = target.mark(typed, language).marking.verdict == Verdict::Right;

        if is_kept {
            self.standing.has_quotient = true;
            self.advance_to(self.working.steps_before_answer());
            self.last_done = self.standing.finished;
            self.say(Tone::Right, text!("right-quotient"));
        }
        is_kept
    }

    /// What marks the remainder alone, once the quotient has been given.
    pub(super) fn remainder_target(&self) -> Option<Target> {
        let problem = &self.question.problem;
        let Some(AnswerKey::Division { remainder, .. }) = problem.answer_key() else {
            return None;
        };

        let variable = problem.variable();
        let wanted = Wanted::Poly(remainder.clone(), variable);
        self.standing
            .has_quotient
            .then(|| Target::step(&wanted, variable))
    }
}
