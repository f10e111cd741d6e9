//! The numbers that score a pack: marks, minutes and the pass mark.

use super::PackBuilder;
use crate::algebra::{Rational, budget};
use crate::pack::shape::exercise::StatedMarks;
use crate::pack::shape::{Optional, StatedTest};
use crate::pack::{Exercise, Rules, USUAL_PASS_PERCENT};
use crate::text;
use std::time::Duration;

const MOST_MARKS: usize = 1000;
const MOST_MINUTES: usize = 10_000;
const SECONDS_PER_MINUTE: usize = 60;

/// A simple number has fewer bits than this, above and below its fraction bar.
const SIMPLE_BITS: usize = 40;

impl PackBuilder<'_> {
    /// An exercise is worth one mark unless it says otherwise.
    pub(super) fn marks(&mut self, entry: Optional<String>) -> Option<Rational> {
        if entry.is_none() {
            return Some(Rational::ONE);
        }
        self.amount(entry, MOST_MARKS)
    }

    /// The marks of all exercises, going by their `marks` and `count` alone.
    pub(super) fn stated_total(&self, exercises: &[StatedMarks]) -> Rational {
        let or_one = |written: Option<&str>| {
            written
                .and_then(|written| self.rational(written))
                .filter(|number| number.bits() < SIMPLE_BITS)
                .unwrap_or(Rational::ONE)
        };

        let mut total = Rational::ZERO;
        for exercise in exercises {
            let marks = or_one(exercise.marks) * or_one(exercise.count);
            total = total + Rational::from(marks.ceil());
        }
        total
    }

    pub(super) fn rules(
        &mut self,
        test: StatedTest,
        total: &Rational,
        exercises: &[Exercise],
    ) -> Rules {
        self.remarks.faults.extend(test.misnamed);

        let shuffle = self.optional(test.shuffle).unwrap_or(false);
        let partial = self.optional(test.partial).unwrap_or(false);
        let time_limit = self.amount(test.minutes, MOST_MINUTES).map(duration);

        let stated_pass = self.pass(test.pass, total);
        let mut pass = stated_pass.unwrap_or_else(|| usual_pass(total));

        // Where every score is whole, the pass mark is the first one that is enough.
        if !partial && exercises.iter().all(|exercise| exercise.marks.is_integer()) {
            pass = pass.ceil().into();
        }

        Rules {
            pass,
            time_limit,
            shuffle,
            partial,
        }
    }

    fn pass(&mut self, entry: Optional<String>, total: &Rational) -> Option<Rational> {
        let typed = self.remarks.accept(entry?)?;
        let pass = self.marks_or_share(&typed.value, total);

        let Some(pass) = pass.filter(|pass| pass.sign().is_ge()) else {
            return self.remarks.refuse(typed.place, text!("pack-pass-wanted"));
        };
        if pass > *total {
            let out_of_reach = text!("pack-pass-out-of-reach", total);
            return self.remarks.refuse(typed.place, out_of_reach);
        }

        Some(pass)
    }

    fn marks_or_share(&self, typed: &str, total: &Rational) -> Option<Rational> {
        match typed.strip_suffix('%') {
            Some(percent) => Some(self.rational(percent)? * total / Rational::from(100)),
            None => self.rational(typed),
        }
    }

    /// A simple number above 0, up to `most`.
    fn amount(&mut self, entry: Optional<String>, most: usize) -> Option<Rational> {
        let typed = self.remarks.accept(entry?)?;

        if let Some(amount) = self.rational(&typed.value)
            && amount.sign().is_gt()
            && amount <= most.into()
            && amount.bits() < SIMPLE_BITS
        {
            return Some(amount);
        }

        let wanted = text!("pack-amount-wanted", most);
        self.remarks.refuse(typed.place, wanted)
    }

    fn rational(&self, typed: &str) -> Option<Rational> {
        let read = || {
            let number = self.language.reader().number(typed).ok()?;
            number.as_rational().cloned()
        };

        budget::within(budget::PREVIEW, read).ok()?
    }
}

fn usual_pass(total: &Rational) -> Rational {
    total * &Rational::new(USUAL_PASS_PERCENT, 100)
}

fn duration(minutes: Rational) -> Duration {
    let seconds = (minutes * Rational::from(SECONDS_PER_MINUTE)).ceil();
    Duration::from_secs(u64::try_from(seconds).unwrap_or(0))
}
