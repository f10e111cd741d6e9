//! What is true but was not asked for just now: a later step, the answer, or a part of it.

use super::rows::recipe;
use super::{Attempt, Half, Part, Tone};
use crate::algebra::{Factorisation, Number};
use crate::locale::{Language, Locale};
use crate::marking::{AnswerKey, Marking, Target, Verdict};
use crate::problem::Route;
use crate::text;
use crate::working::{Decision, Move, Recipe, Wanted};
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

/// The roots of a quadratic, which do as well as its factors.
fn roots_asked_by(wanted: &Wanted) -> Option<Wanted> {
    match wanted {
        Wanted::Roots(..) => Some(wanted.clone()),
        Wanted::Split(product) if product.product().degree() == 2 => {
            let roots = product
                .factors
                .iter()
                .map(|factor| -factor.base.monic().coefficient(0));
            Some(Wanted::Roots(product.product(), roots.collect()))
        }
        _ => None,
    }
}

/// What a text stands for, where it is not the step that was asked.
pub(super) enum Instead {
    Answer,
    Half(Half),
    /// The steps before this one were done in the head.
    LaterStep(usize),
    /// A step after leaving the table so, where a candidate was asked for.
    After(Decision),
    /// A step of the table, where a shortcut was asked for.
    ByTable,
    /// The polynomial in factors, wholly or in part.
    OwnFactors(Factorisation),
    /// They are asked at this step, and are not yet all the roots.
    QuadraticRoots(usize),
    /// The number at the left, from habit, in a row where that was not asked for.
    PointAgain,
    /// The open cell's product, right or not.
    Product(Number),
}

impl Attempt {
    /// `as_step` is how `typed` was marked against `steps`.
    pub(super) fn meant_instead(
        &self,
        typed: &str,
        steps: &Range<usize>,
        as_step: &Marking,
        locale: Locale,
    ) -> Option<Instead> {
        let language = locale.language;
        let open = self.standing.finished;

        if self.is_early_answer(typed, steps, as_step, language) {
            Some(Instead::Answer)
        } else if let Some(step) = self.later_step(typed, language) {
            Some(Instead::LaterStep(step))
        } else if self.is_point_again(open, typed, language) {
            Some(Instead::PointAgain)
        } else if let Some(half) = self.half_in(typed, language) {
            Some(Instead::Half(half))
        } else if let Some(step) = self.quadratic_roots(typed, language) {
            Some(Instead::QuadraticRoots(step))
        } else if let Some(decision) = self.way_out_of_table(typed, language) {
            Some(Instead::After(decision))
        } else if let Some(product) = self.question.problem.own_factors(typed, language) {
            Some(Instead::OwnFactors(product))
        } else if self.is_by_table(typed, language) {
            Some(Instead::ByTable)
        } else {
            self.product_in(typed, locale).map(Instead::Product)
        }
    }

    fn product_in(&self, typed: &str, locale: Locale) -> Option<Number> {
        self.open_product(locale)?;
        let number = bare_number(typed, locale.language)?;

        let is_meant_so = self.part == Part::Product || number == self.product()?.value;
        is_meant_so.then_some(number)
    }

    fn later_step(&self, typed: &str, language: Language) -> Option<usize> {
        let open = self.standing.finished;
        if self.is_row_after_point(open, typed, language) {
            return Some(open + 1);
        }

        if let Some(step) = self.first_after_details(open)
            && step > open
            && self.verdict(step..step + 1, typed, language) == Some(Verdict::Right)
        {
            return Some(step);
        }

        self.step_ahead(typed, open + 1, language)
    }

    /// The first step from `start` on that is asked and is no detail.
    fn first_after_details(&self, start: usize) -> Option<usize> {
        (start..self.working.steps_before_answer()).find(|&index| {
            let step = &self.working.steps[index];
            step.ask.is_some() && !step.is_detail()
        })
    }

    /// The step that asks for the roots of the quadratic that is left, if `typed` is those.
    fn quadratic_roots(&self, typed: &str, language: Language) -> Option<usize> {
        if bare_number(typed, language).is_some() {
            return None;
        }

        let steps = &self.working.steps;
        let mut outside_table =
            (self.standing.finished..steps.len()).take_while(|&step| steps[step].scheme.is_none());
        let (step, roots) = outside_table
            .find_map(|step| Some((step, roots_asked_by(&steps[step].ask.as_ref()?.wanted)?)))?;

        let marking = Target::step(&roots, self.question.problem.variable())
            .mark(typed, language)
            .marking;
        (marking.verdict == Verdict::Right).then_some(step)
    }

    /// How the student has left the table, if `typed` is right for a step after that.
    fn way_out_of_table(&self, typed: &str, language: Language) -> Option<Decision> {
        let Wanted::Candidate {
            may_use_formula,
            may_factor,
            ..
        } = self.asked()?.1.wanted
        else {
            return None;
        };
        if typed.trim().is_empty() || bare_number(typed, language).is_some() {
            return None;
        }

        let leads_there = |decision: &Decision| {
            let mut turned = Self::resume(self.question.clone(), self.level, self.standing());
            turned.decide(decision);

            let open = turned.standing.finished;
            turned.step_ahead(typed, open, language).is_some()
                || turned.quadratic_roots(typed, language).is_some()
        };
        let formula = may_use_formula.then_some(Decision::Formula);
        let sight = may_factor.then_some(Decision::Sight);
        formula.into_iter().chain(sight).find(leads_there)
    }

    /// Whether `typed` begins the table, for a problem that the working takes another way.
    fn is_by_table(&self, typed: &str, language: Language) -> bool {
        let has_table = self.working.moves.contains(&Move::Scheme)
            && self.working.steps[..self.working.steps_before_answer()]
                .iter()
                .any(|step| step.scheme.is_some());
        if has_table
            || self.question.problem.by_route(Route::Scheme).is_none()
            || self.standing.route == Some(Route::Scheme)
        {
            return false;
        }

        let mut turned = Self::resume(self.question.clone(), self.level, self.standing());
        turned.start_again(Route::Scheme, Vec::new());

        let open = turned.standing.finished;
        turned.has_steps()
            && (turned.verdict(open..open + 1, typed, language) == Some(Verdict::Right)
                || turned.later_step(typed, language).is_some())
    }

    /// What a right product stands for, where it is more than the step that was asked.
    pub(super) fn beyond_step(
        &self,
        typed: &str,
        wanted: &Wanted,
        language: Language,
    ) -> Option<Instead> {
        if !matches!(wanted, Wanted::Split(_) | Wanted::Product(..))
            || !self.question.problem.kind().is_hunt()
        {
            return None;
        }
        if self.question.mark(typed, language).verdict == Verdict::Right {
            return Some(Instead::Answer);
        }

        let own = self.question.problem.own_factors(typed, language)?;
        let is_as_asked = match wanted {
            Wanted::Split(asked) => own.factors.iter().all(|factor| {
                asked
                    .factors
                    .iter()
                    .any(|known| known.base.monic() == factor.base.monic())
            }),
            _ => {
                own.factors.len() <= 2
                    && own
                        .factors
                        .iter()
                        .any(|factor| factor.base.lowest_power() == factor.base.degree())
            }
        };
        (!is_as_asked).then_some(Instead::OwnFactors(own))
    }

    /// Whether `typed`, which is not right for `steps`, is the answer to the whole question.
    fn is_early_answer(
        &self,
        typed: &str,
        steps: &Range<usize>,
        as_step: &Marking,
        language: Language,
    ) -> bool {
        let is_meant_so = match bare_number(typed, language) {
            Some(_) if self.asks_nothing_before(steps.start) => true,
            Some(_) if self.first_after_details(steps.start).is_none() => true,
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
    fn is_row_after_point(&self, step: usize, typed: &str, language: Language) -> bool {
        let ask = self.working.steps[step].ask.as_ref();
        let asks_point = ask.is_some_and(|ask| matches!(ask.wanted, Wanted::Point(_)));

        let row = self
            .row_round(step + 1)
            .filter(|row| asks_point && row.len() > 1);
        row.is_some_and(|row| self.verdict(row, typed, language) == Some(Verdict::Right))
    }

    /// Whether it is the number at the left, from habit, in a row where that was not asked for.
    fn is_point_again(&self, step: usize, typed: &str, language: Language) -> bool {
        let was_asked = self.working.steps[..step]
            .last()
            .is_some_and(|before| before.ask.is_some());
        let first_cell = recipe(&self.working.steps[step]).filter(|cell| cell.left.is_none());

        !was_asked
            && first_cell
                .is_some_and(|cell| bare_number(typed, language).as_ref() == Some(&cell.point))
    }

    /// The later step that `typed` is right for. No row of the table is passed over.
    fn step_ahead(&self, typed: &str, after: usize, language: Language) -> Option<usize> {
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
        let is_step = self.verdict(steps, typed, language) == Some(Verdict::Right);
        let passes_details = || {
            self.working.steps[self.standing.finished].is_detail()
                && self.later_step(typed, language).is_some()
        };
        if !is_step && !passes_details() && !self.is_by_table(typed, language) {
            return false;
        }

        let as_answer = self.question.mark(typed, language);
        as_answer.verdict != Verdict::Right && as_answer.slip.is_none()
    }

    /// What marks one half of a division by itself.
    fn target_of(&self, half: Half) -> Option<Target> {
        let problem = &self.question.problem;
        let Some(AnswerKey::Division {
            quotient,
            remainder,
            ..
        }) = problem.answer_key()
        else {
            return None;
        };

        let poly = match half {
            Half::Quotient => quotient,
            Half::Remainder => remainder,
        };
        let variable = problem.variable();
        Some(Target::step(
            &Wanted::Poly(poly.clone(), variable),
            variable,
        ))
    }

    /// The half of a division that `typed` is right for, if it is the first to be given.
    pub(super) fn half_in(&self, typed: &str, language: Language) -> Option<Half> {
        if self.question.options.is_some() || self.standing.half_given.is_some() {
            return None;
        }
        if self.asked().is_some() && bare_number(typed, language).is_some() {
            return None;
        }

        // A label may say that it is the other half.
        let is_quotient_labelled = typed.trim_start().starts_with(['Q', 'q']);
        let is_right = |&half: &Half| {
            let target = self.target_of(half);
            target.is_some_and(|target| {
                target.mark(typed, language).marking.verdict == Verdict::Right
            })
        };

        [Half::Quotient, Half::Remainder]
            .into_iter()
            .filter(|&half| half == Half::Quotient || !is_quotient_labelled)
            .find(is_right)
    }

    pub(super) fn keep_half(&mut self, half: Half) {
        self.standing.half_given = Some(half);

        // The finished table would show the quotient.
        if half == Half::Quotient {
            self.advance_to(self.working.steps_before_answer());
        } else {
            self.standing.direct = self.has_steps();
        }
        self.last_done = self.standing.finished;

        let says = match half {
            Half::Quotient => text!("right-quotient"),
            Half::Remainder => text!("right-remainder"),
        };
        self.say(Tone::Right, says);
    }

    /// What marks the half that is still to be given.
    pub(super) fn other_half(&self) -> Option<Target> {
        match self.standing.half_given? {
            Half::Quotient => self.target_of(Half::Remainder),
            Half::Remainder => self.target_of(Half::Quotient),
        }
    }
}
