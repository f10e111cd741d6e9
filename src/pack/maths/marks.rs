//! The numbers that score a pack: marks, minutes and the pass mark.

use super::PackBuilder;
use crate::algebra::{Rational, budget};
use crate::locale::Text;
use crate::pack::shape::exercise::StatedMarks;
use crate::pack::shape::{Optional, StatedTest};
use crate::pack::{Exercise, Rules, USUAL_PASS_PERCENT};
use crate::text;
use jiff::Timestamp;
use jiff::civil::{Date, DateTime, Time};
use jiff::tz::TimeZone;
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
            let of_parts = exercise
                .marks
                .iter()
                .fold(Rational::ZERO, |sum, &marks| sum + or_one(marks));
            let marks = of_parts * or_one(exercise.count);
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
        let exact_pass = stated_pass.unwrap_or_else(|| usual_pass(total));
        let mut pass = exact_pass.clone();

        // Where every score is whole, the pass mark is the first one that is enough.
        if !partial && exercises.iter().all(Exercise::has_whole_marks) {
            pass = pass.ceil().into();
        }

        Rules {
            pass,
            exact_pass,
            time_limit,
            shuffle,
            partial,
            step: self.amount(test.step, MOST_MARKS),
            reveal: self.optional(test.reveal).unwrap_or(true),
            due: self.due(test.due),
        }
    }

    fn due(&mut self, entry: Optional<String>) -> Option<Timestamp> {
        let typed = self.placed(entry)?;
        moment(&typed.value, &TimeZone::system())
            .or_else(|| self.remarks.refuse(typed.place, text!("due-wanted")))
    }

    fn pass(&mut self, entry: Optional<String>, total: &Rational) -> Option<Rational> {
        let typed = self.remarks.accept(entry?)?;
        let pass = self.marks_or_share(&typed.value, total);

        let Some(pass) = pass.filter(|pass| pass.sign().is_ge()) else {
            return self.remarks.refuse(typed.place, text!("pack-pass-wanted"));
        };
        if pass > *total {
            let out_of_reach = out_of_reach(&pass, &typed.value, total);
            return self.remarks.refuse(typed.place, out_of_reach);
        }

        if let Some(share) = self.share_likely_meant(&typed.value, total) {
            let percent = percent(&share);
            let notice = text!("pack-pass-is-low", enough = pass.ceil(), total, percent);
            self.remarks.notice(typed.place, notice);
        }

        Some(pass)
    }

    /// A pass mark such as 0.6, 1.0 or "0.6%" was most likely meant as a share of 1.
    fn share_likely_meant(&self, typed: &str, total: &Rational) -> Option<Rational> {
        let number = typed.trim_end_matches('%').trim();
        let share = self.rational(number)?;
        if share.is_zero() || share > Rational::ONE || number == "1" {
            return None;
        }

        // Of a single mark, the share is what the pack says anyway.
        let pass = self.marks_or_share(typed, total)?;
        (pass < &share * total).then_some(share)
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

/// A pass mark such as 60 may only lack its percent sign.
fn out_of_reach(pass: &Rational, typed: &str, total: &Rational) -> Text {
    let out_of_reach = text!("pack-pass-out-of-reach", total);
    if typed.ends_with('%') || *pass > Rational::from(100) {
        return out_of_reach;
    }

    let share = if *pass > Rational::ONE {
        pass / &Rational::from(100)
    } else {
        pass.clone()
    };
    out_of_reach.and(&text!("pack-pass-as-share", percent = percent(&share)))
}

/// A share of at most 1, as a pack states it. Rounded up, two thirds would take a mark too many.
fn percent(share: &Rational) -> String {
    let hundredths = (share * &Rational::from(10_000)).floor();
    let percent = Rational::from(hundredths).to_f64() / 100.0;
    format!("{percent}%")
}

fn usual_pass(total: &Rational) -> Rational {
    total * &Rational::new(USUAL_PASS_PERCENT, 100)
}

fn duration(minutes: Rational) -> Duration {
    let seconds = (minutes * Rational::from(SECONDS_PER_MINUTE)).ceil();
    Duration::from_secs(u64::try_from(seconds).unwrap_or(0))
}

/// In `zone` unless it has an offset. A bare date is that day's end.
fn moment(typed: &str, zone: &TimeZone) -> Option<Timestamp> {
    if let Ok(exact) = typed.parse() {
        return Some(exact);
    }

    let civil: DateTime = if typed.contains(':') {
        typed.parse().ok()?
    } else {
        typed.parse::<Date>().ok()?.to_datetime(Time::MAX)
    };
    Some(zone.to_zoned_datetime(civil).ok()?.timestamp())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_due_date_is_in_the_teachers_zone_unless_it_says_otherwise() {
        let due = |typed| {
            moment(typed, &TimeZone::fixed(jiff::tz::offset(1)))
                .map(|due| due.strftime("%F %T").to_string())
        };

        assert_eq!(due("2027-01-15T18:00:00").unwrap(), "2027-01-15 17:00:00");
        assert_eq!(
            due("2027-01-15 18:00-05:00").unwrap(),
            "2027-01-15 23:00:00"
        );
        assert_eq!(due("2027-01-15").unwrap(), "2027-01-15 22:59:59");
        assert_eq!(due("15.1.2027"), None);
    }
}
