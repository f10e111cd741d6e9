//! The value of an expression, and what is said of its letters on the way to it.

use super::{Facts, Finding, Judge, wrong};
use crate::algebra::Lettered;
use crate::marking::AnswerKey;
use crate::notation::{Reading, Says, Sought};
use crate::text;

/// Whether `difference` is 0 in one of the solutions.
fn holds(difference: &Lettered, sought: &Sought) -> bool {
    sought.solutions.iter().any(|solution| {
        let values = sought.letters.iter().zip(solution);
        let left = values.fold(difference.clone(), |left, (&letter, value)| {
            left.at(letter, value)
        });
        left.is_zero()
    })
}

impl Judge {
    pub(crate) fn sought(
        self,
        sought: &Sought,
        answer_key: &AnswerKey,
        reading: &Reading,
        facts: &Facts,
    ) -> Option<Finding> {
        let false_claim = reading.claims.iter().find(|claim| match &claim.says {
            Says::OfLetters(difference) => !holds(difference, sought),
            _ => false,
        });

        match false_claim {
            Some(claim) => Some(wrong(text!("wrong-claim", claim = claim.shown))),
            None if reading.is_only_on_the_way() => Some(Finding::Incomplete(text!(
                "left-letter",
                letter = sought.shown
            ))),
            None => self.reading(answer_key, reading, facts),
        }
    }
}
