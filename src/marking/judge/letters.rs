//! Answers with letters in them, and values for letters.

use super::polynomials::{HALF_A_DIVISION, not_polynomial};
use super::{Finding, Judge, Parts, wrong};
use crate::algebra::{Lettered, Number};
use crate::locale::Text;
use crate::marking::LetteredDivision;
use crate::notation::{Assignment, Formula, Math, ToMath, form, with_stand_ins};
use crate::text;

/// Whether every value that is typed is the one of `solution`.
fn agrees(letters: &[char], solution: &[Number], typed: &[Assignment]) -> bool {
    count_right(letters, solution, typed) == typed.len()
}

fn count_right(letters: &[char], solution: &[Number], typed: &[Assignment]) -> usize {
    let is_right = |assignment: &&Assignment| {
        let mut wanted = letters.iter().zip(solution);
        wanted.any(|(&letter, value)| {
            letter == assignment.letter && assignment.value.number() == Some(value)
        })
    };
    typed.iter().filter(is_right).count()
}

impl Judge {
    fn exactly(self, typed: &Formula) -> Option<Lettered> {
        typed.poly.as_ref()?;
        typed.expr.lettered(self.variable).ok()
    }

    /// Whether it agrees with `wanted` only as far as the reader's stand-ins can tell.
    fn is_undecided(self, wanted: &Lettered, typed: &Formula) -> bool {
        typed.poly == Some(with_stand_ins(wanted, self.variable))
            && self.exactly(typed).as_ref() != Some(wanted)
    }

    /// Where two unequal polynomials part.
    fn differs_in_letters(self, wanted: &Lettered, typed: &Lettered) -> Text {
        let difference = wanted - typed;
        let power = difference.degree_in(self.variable);

        match power {
            0 if wanted.degree_in(self.variable) == 0 => match difference.letters().first() {
                Some(letter) => text!("wrong-part-with", letter = letter.to_math()),
                None if wanted.letters().is_empty() => text!("wrong-plain"),
                None => text!("wrong-part-without"),
            },
            0 => text!("wrong-constant"),
            _ => text!(
                "wrong-coefficient",
                term = self.variable.to_math().power(power)
            ),
        }
    }

    fn collected(self, parts: &[(&Lettered, &Formula)]) -> Finding {
        for (value, typed) in parts {
            if typed.expr.written_terms() > value.terms().len().max(1) {
                return Finding::Unfinished(text!(
                    "left-like-terms",
                    part = self.show(&typed.expr)
                ));
            }
        }
        self.right_unless(
            parts
                .iter()
                .find_map(|(_, typed)| form::unreduced(&typed.expr)),
        )
    }

    pub(super) fn lettered(self, wanted: &Lettered, typed: &Formula) -> Option<Finding> {
        if self.is_undecided(wanted, typed) {
            return None;
        }

        Some(match self.exactly(typed) {
            None => not_polynomial(),
            Some(value) if value == *wanted => self.collected(&[(wanted, typed)]),
            Some(value) => wrong(self.differs_in_letters(wanted, &value)),
        })
    }

    /// `typed` is the student's quotient, and `rest` the remainder unless it was left out.
    pub(super) fn lettered_division(
        self,
        wanted: &LetteredDivision,
        typed: &Formula,
        rest: Option<&Formula>,
    ) -> Option<Finding> {
        let LetteredDivision {
            quotient,
            remainder,
            divisor,
            ..
        } = wanted;
        if self.is_undecided(quotient, typed)
            || rest.is_some_and(|rest| self.is_undecided(remainder, rest))
        {
            return None;
        }

        let typed_remainder = rest.map_or(Some(Lettered::ZERO), |rest| self.exactly(rest));
        let (Some(typed_quotient), Some(typed_remainder)) = (self.exactly(typed), typed_remainder)
        else {
            return Some(wrong(text!(
                "wrong-denominator",
                divisor = Math::lettered(divisor, self.variable)
            )));
        };

        if typed_quotient != *quotient {
            let detail = self.differs_in_letters(quotient, &typed_quotient);
            let finding = wrong(text!("wrong-quotient", detail));
            let has_remainder = rest.is_some() && typed_remainder == *remainder;
            return Some(if has_remainder {
                finding.earning(HALF_A_DIVISION)
            } else {
                finding
            });
        }

        Some(match rest {
            Some(rest) if typed_remainder == *remainder => {
                self.collected(&[(quotient, typed), (remainder, rest)])
            }
            None if remainder.is_zero() => self.collected(&[(quotient, typed)]),
            Some(_) => wrong(text!("wrong-remainder")).earning(HALF_A_DIVISION),
            None => wrong(text!("wrong-no-remainder")).earning(HALF_A_DIVISION),
        })
    }

    pub(super) fn solutions(
        self,
        letters: &[char],
        wanted: &[Vec<Number>],
        typed: &[Vec<Assignment>],
    ) -> Finding {
        let fits = |values: &Vec<Assignment>| {
            wanted
                .iter()
                .any(|solution| agrees(letters, solution, values))
        };
        let is_given =
            |solution: &&Vec<Number>| typed.iter().any(|values| agrees(letters, solution, values));

        let best_match = |solution: &Vec<Number>| {
            typed
                .iter()
                .map(|values| count_right(letters, solution, values))
                .max()
        };
        let parts = Parts {
            right: wanted.iter().filter_map(best_match).sum(),
            extra: letters.len() * typed.len().saturating_sub(wanted.len()),
            wanted: letters.len() * wanted.len(),
        };

        if let Some(stranger) = typed.iter().find(|values| !fits(values)) {
            let shown = |own: &Assignment| own.letter.to_math().equals(&self.show(&own.value.expr));
            let values = Math::list(stranger.iter().map(shown));
            return wrong(text!("wrong-conditions", values)).earning(parts);
        }
        if wanted.iter().filter(is_given).count() < wanted.len() {
            return wrong(text!("wrong-missing-values")).earning(parts);
        }

        for values in typed {
            if let Some(&letter) = letters
                .iter()
                .find(|&&letter| values.iter().all(|own| own.letter != letter))
            {
                return Finding::Incomplete(text!("left-letter", letter));
            }
        }
        self.finished(
            typed
                .iter()
                .flatten()
                .map(|assignment| &assignment.value.expr),
        )
    }
}
