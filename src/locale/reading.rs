//! The words for what could not be read, and for the limits.

use super::Text;
use crate::algebra::budget::{
    Limit, MAX_CHARACTERS, MAX_DEGREE, MAX_DEPTH, MAX_DIGITS, MAX_LETTERS, MAX_POWER,
};
use crate::notation::{Cause, Math, Misreading, ReadError};
use crate::text;

const LONGEST_QUOTE: usize = 20;

impl From<Limit> for Text {
    fn from(limit: Limit) -> Self {
        match limit {
            Limit::Degree => text!("limit-degree", most = MAX_DEGREE),
            Limit::Power => text!("limit-power", most = MAX_POWER),
            Limit::Letters => text!("limit-letters", most = MAX_LETTERS),
            Limit::Points => text!("limit-points", most = MAX_DEGREE),
            Limit::Digits => text!("limit-digits", most = MAX_DIGITS),
            Limit::Characters => text!("limit-characters", most = MAX_CHARACTERS),
            Limit::Depth => text!("limit-depth", most = MAX_DEPTH),
            Limit::Radicand => text!("limit-radicand"),
            Limit::Work => text!("limit-work"),
            Limit::Output => text!("limit-output"),
        }
    }
}

impl ReadError {
    /// What is wrong with `typed`, the text that the error is about.
    pub fn explain(&self, typed: &str) -> Text {
        let length = self.span.len().min(LONGEST_QUOTE);
        let part: String = typed.chars().skip(self.span.start).take(length).collect();

        match self.cause {
            Cause::Empty => text!("read-empty"),
            Cause::Unexpected => text!("read-unexpected", part),
            Cause::UnknownWord => text!("read-unknown-word", part),
            Cause::EndsEarly => text!("read-ends-early", part),
            Cause::Unclosed => text!("read-unclosed"),
            Cause::Unopened => text!("read-unopened"),
            Cause::ProductOrPower => text!("read-product-or-power", part),
            Cause::AndOrImaginary => text!("read-and-or-imaginary"),
            Cause::FractionalPower => text!("read-fractional-power", part),
            Cause::BareDivisor => text!("read-bare-divisor", part),
            Cause::TrailsOff => text!("read-trails-off"),
            Cause::EndsUnsure => text!("read-ends-unsure"),
            Cause::CandidatesUnworked => text!("read-candidates-unworked"),
            Cause::CoefficientsNamed => text!("read-coefficients-named"),
            Cause::Unparted => text!("read-unparted"),
            Cause::PowerOrCount => text!("read-power-or-count", part),
            Cause::NoLabel => text!("read-no-label", part),
            Cause::StrayLabel => text!("read-stray-label", part),
            Cause::DivisionByZero => text!("read-division-by-zero"),
            Cause::WrongLetter { variable } => text!("read-wrong-letter", variable, part),
            Cause::NumberWanted => text!("read-number-wanted"),
            Cause::OneNumberWanted => text!("read-one-number-wanted"),
            Cause::RealWanted => text!("read-real-wanted"),
            Cause::NotPolynomial => text!("read-not-polynomial"),
            Cause::ParameterNotLinear => text!("read-parameter-not-linear"),
            Cause::Undecidable => text!("read-undecidable"),
            Cause::BackwardInterval => text!("read-backward-interval"),
            Cause::PairWanted => text!("read-pair-wanted"),
            Cause::OptionWanted { count } => {
                let last = Math::option(count.saturating_sub(1));
                text!("read-option-wanted", last)
            }
            Cause::ConditionWanted => text!("read-condition-wanted", part),
            Cause::YesOrNoWanted => text!("read-yes-or-no-wanted"),
            Cause::SideWanted => text!("read-side-wanted"),
            Cause::SignsWanted => text!("read-signs-wanted"),
            Cause::BadDigit { base } => text!("read-bad-digit", part, base = base as usize),
            Cause::Limit(limit) => limit.into(),
        }
    }
}

impl Misreading {
    fn part(&self, typed: &str) -> String {
        typed
            .chars()
            .skip(self.span.start)
            .take(self.span.len().min(LONGEST_QUOTE))
            .collect()
    }

    /// Names both readings of `typed`, the text that it was found in.
    pub(crate) fn explain(&self, typed: &str) -> Text {
        let part = self.part(typed);
        match &self.meant {
            Some(meant) => text!("read-two-ways", part, read = self.read, meant),
            None => text!("read-only-end", part, read = self.read),
        }
    }

    /// For a pack, which goes on with the reading that it has always had.
    pub(crate) fn notice(&self, typed: &str) -> Text {
        let part = self.part(typed);
        let kept = text!("read-kept-as", part, read = self.read);
        match &self.meant {
            Some(meant) => kept.and(&text!("read-if-meant", meant)),
            None => kept,
        }
    }
}
