//! The mistakes that the tutor can name, and the scheme run with each of its own.

use super::AnswerKey;
use crate::algebra::{Number, scheme};
use crate::locale::Text;
use crate::notation::{Math, Symbol, ToMath};
use crate::{math, text};
use std::iter::once;

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    serde::Serialize,
    serde::Deserialize,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Slip {
    SignOfC,
    MissingZero,
    Reversed,
    NoMultiply,
    MultipliedTopRow,
    NoAdd,
    QuotientDegree,
    NotRescaled,
    MissingFactorial,
    RootSign,
    LostLeading,
    LostZeroRoot,
    LostMultiplicity,
    Rounded,
    MissingRoots,
    #[serde(rename = "p-q-swapped")]
    #[strum(serialize = "p-q-swapped")]
    PQSwapped,
    MissingNegatives,
    MissingFractions,
    Endpoints,
    OppositeSide,
    EvenRoot,
    TermByTerm,
    MinusBeforeBracket,
    OtherMethod,
    StoppedEarly,
    OneRowTooMany,
    PowerKept,
    MissingOne,
    NotNegated,
    RootAtEnd,
    CountedRepeats,
    NewtonAdded,
    NewtonInverted,
    SwappedCoordinates,
    MissingWeights,
    MissingConjugate,
    IgnoredRemainder,
    RepeatedPart,
    LettersSwapped,
    SidesSwapped,
    SignsNotTurned,
    VietaSign,
    VietaLead,
}

/// What comes of a slip, and what to tell the student who made it.
#[derive(Clone, Debug)]
pub struct Mistake {
    pub slip: Slip,
    pub answer_key: AnswerKey,
    pub says: Text,
}

impl Slip {
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn gives(self, answer_key: AnswerKey, says: Text) -> Mistake {
        Mistake {
            slip: self,
            answer_key,
            says,
        }
    }

    /// A few words for a list of frequent slips.
    pub fn title(self) -> Text {
        match self {
            Self::SignOfC => text!("slip-sign-of-c"),
            Self::MissingZero => text!("slip-missing-zero"),
            Self::Reversed => text!("slip-reversed"),
            Self::NoMultiply => text!("slip-no-multiply"),
            Self::MultipliedTopRow => text!("slip-multiplied-top-row"),
            Self::NoAdd => text!("slip-no-add"),
            Self::QuotientDegree => text!("slip-quotient-degree"),
            Self::NotRescaled => text!("slip-not-rescaled"),
            Self::MissingFactorial => text!("slip-missing-factorial"),
            Self::RootSign => text!("slip-root-sign"),
            Self::LostLeading => text!("slip-lost-leading"),
            Self::LostZeroRoot => text!("slip-lost-zero-root"),
            Self::LostMultiplicity => text!("slip-lost-multiplicity"),
            Self::Rounded => text!("slip-rounded"),
            Self::MissingRoots => text!("slip-missing-roots"),
            Self::PQSwapped => text!("slip-p-q-swapped"),
            Self::MissingNegatives => text!("slip-missing-negatives"),
            Self::MissingFractions => text!("slip-missing-fractions"),
            Self::Endpoints => text!("slip-endpoints"),
            Self::OppositeSide => text!("slip-opposite-side"),
            Self::EvenRoot => text!("slip-even-root"),
            Self::TermByTerm => text!("slip-term-by-term"),
            Self::MinusBeforeBracket => text!("slip-minus-before-bracket"),
            Self::OtherMethod => text!("slip-other-method"),
            Self::StoppedEarly => text!("slip-stopped-early"),
            Self::OneRowTooMany => text!("slip-one-row-too-many"),
            Self::PowerKept => text!("slip-power-kept"),
            Self::MissingOne => text!("slip-missing-one"),
            Self::NotNegated => text!("slip-not-negated"),
            Self::RootAtEnd => text!("slip-root-at-end"),
            Self::CountedRepeats => text!("slip-counted-repeats"),
            Self::NewtonAdded => text!("slip-newton-added"),
            Self::NewtonInverted => text!("slip-newton-inverted"),
            Self::SwappedCoordinates => text!("slip-swapped-coordinates"),
            Self::MissingWeights => text!("slip-missing-weights"),
            Self::MissingConjugate => text!("slip-missing-conjugate"),
            Self::IgnoredRemainder => text!("slip-ignored-remainder"),
            Self::RepeatedPart => text!("slip-repeated-part"),
            Self::LettersSwapped => text!("slip-letters-swapped"),
            Self::SidesSwapped => text!("slip-sides-swapped"),
            Self::SignsNotTurned => text!("slip-signs-not-turned"),
            Self::VietaSign => text!("slip-vieta-sign"),
            Self::VietaLead => text!("slip-vieta-lead"),
        }
    }
}

pub(crate) fn sign_of_c(point: &Number) -> Text {
    text!("mistake-sign-of-c", used = -point, point)
}

pub(crate) fn missing_zero(top: &[Number]) -> Text {
    let absent = top.iter().position(Number::is_zero);
    let power = absent.map_or(0, |column| top.len() - 1 - column);
    text!("mistake-missing-zero", power, count = top.len())
}

pub(crate) fn reversed(top: &[Number]) -> Text {
    let first = top.first().cloned().unwrap_or(Number::ZERO);
    let last = top.last().cloned().unwrap_or(Number::ZERO);
    text!("mistake-reversed", first, last)
}

pub(crate) fn no_multiply(sum: &Math, point: &Number) -> Text {
    text!("mistake-no-multiply", sum, point)
}

pub(crate) fn multiplied_top_row(coefficient: &Number, point: &Number) -> Text {
    text!("mistake-multiplied-top-row", coefficient, point)
}

pub(crate) fn without_zeros(top: &[Number]) -> Vec<Number> {
    let present = top.iter().filter(|coefficient| !coefficient.is_zero());
    present.cloned().collect()
}

/// The bottom row that each slip of the scheme gives, and what to say of it.
pub(crate) fn slipped_rows(top: &[Number], point: &Number) -> Vec<(Slip, Vec<Number>, Text)> {
    let [first, second, ..] = top else {
        return Vec::new();
    };

    let backwards: Vec<_> = top.iter().rev().cloned().collect();
    let sum = math![first, Symbol::Plus, second.to_math().as_operand()];

    let zeros_left_out = scheme::row(&without_zeros(top), point);
    let at_opposite = scheme::row(top, &-point);
    let from_lowest = scheme::row(&backwards, point);
    let only_added = scheme::row(top, &Number::ONE);

    let products_from_top = top.windows(2).map(|pair| &pair[0] * point + &pair[1]);
    let by_top_row = once(first.clone()).chain(products_from_top).collect();
    let top_row_says = multiplied_top_row(second, point);

    vec![
        (Slip::MissingZero, zeros_left_out, missing_zero(top)),
        (Slip::SignOfC, at_opposite, sign_of_c(point)),
        (Slip::Reversed, from_lowest, reversed(top)),
        (Slip::NoMultiply, only_added, no_multiply(&sum, point)),
        (Slip::MultipliedTopRow, by_top_row, top_row_says),
    ]
}

/// The slips of the scheme, for a kind whose answer follows from the bottom row.
pub(crate) fn scheme_mistakes(
    top: &[Number],
    point: &Number,
    answer_from: impl Fn(Vec<Number>) -> Option<AnswerKey>,
) -> Vec<Mistake> {
    slipped_rows(top, point)
        .into_iter()
        .filter_map(|(slip, row, says)| Some(slip.gives(answer_from(row)?, says)))
        .collect()
}
