//! An answer key as boxes to fill in, for a quiz that cannot read a formula.

use super::answer_key::shifted_variable;
use super::{AnswerKey, Listing, PolyForm};
use crate::algebra::{Number, Poly, Rational};
use crate::locale::Text;
use crate::notation::{Math, Numeral, Symbol, ToMath};
use crate::{math, text};

/// One number of an answer, for a quiz that has a box for each.
pub struct Gap {
    pub before: Math,
    pub value: GapValue,
    pub after: Math,
}

pub enum GapValue {
    Exact(Rational),
    /// To so many places.
    Rounded(Rational, usize),
    Within {
        value: Rational,
        tolerance: Rational,
    },
    Numeral(Numeral),
}

impl Gap {
    /// `None` unless the value is rational.
    fn exact(before: Math, value: &Number, after: Math) -> Option<Self> {
        Some(Self {
            before,
            value: GapValue::Exact(value.as_rational()?.clone()),
            after,
        })
    }
}

impl AnswerKey {
    /// The answer as boxes for rational numbers, when it has one fixed shape of that sort.
    ///
    /// The boxes must not tell a degree that is part of the answer. So a divisor of the problem's
    /// polynomial gets them up to the degree of that polynomial, which `given_degree` finds.
    pub fn gaps(&self, variable: char, given_degree: impl FnOnce() -> usize) -> Option<Vec<Gap>> {
        let letter = variable.to_math();

        match self {
            Self::Numbers(numbers) => list(numbers),
            Self::Decimal(value, places) => Some(vec![Gap {
                before: math![],
                value: GapValue::Rounded(value.clone(), *places),
                after: math![],
            }]),
            Self::Within { value, tolerance } => Some(vec![Gap {
                before: math![],
                value: GapValue::Within {
                    value: value.as_rational()?.clone(),
                    tolerance: tolerance.as_rational()?.abs(),
                },
                after: math![],
            }]),
            Self::Members(members) => match (&members.of, &members.wanted[..]) {
                (Listing::Values(Some(letter)), [only]) => {
                    assignments(&[*letter], &[only.value.as_exact()?.clone()])
                }
                _ => None,
            },
            Self::Solutions { letters, wanted } => match &wanted[..] {
                [only] => assignments(letters, only),
                _ => None,
            },
            Self::Numeral(numeral) => Some(vec![Gap {
                before: math![],
                value: GapValue::Numeral(numeral.clone()),
                after: Math::upright("").indexed(numeral.base as usize),
            }]),
            Self::Poly(poly, PolyForm::Expanded | PolyForm::Any) => {
                terms(math![], poly, poly.degree(), &letter)
            }
            Self::Poly(poly, PolyForm::Multiple) => {
                let highest = given_degree().max(poly.degree());
                terms(math![], &poly.monic(), highest, &letter)
            }
            Self::Poly(poly, PolyForm::InPowersOf(point)) => {
                let base = shifted_variable(point, variable);
                terms(math![], poly, poly.degree(), &base)
            }
            Self::Division {
                quotient,
                remainder,
                divisor,
            } => division(quotient, remainder, divisor, &letter),
            _ => None,
        }
    }

    /// What a student must know to type the one answer that the gaps take.
    pub fn how_to_fill_gaps(&self) -> Text {
        match self {
            Self::Numeral(_) => text!("moodle-how-to-fill-numeral"),
            Self::Within { .. } => text!("moodle-how-to-fill-decimal"),
            Self::Poly(_, PolyForm::Multiple) => {
                text!("moodle-how-to-fill-monic").and(&text!("moodle-how-to-fill"))
            }
            _ => text!("moodle-how-to-fill"),
        }
    }
}

fn list(numbers: &[Number]) -> Option<Vec<Gap>> {
    let mut gaps = Vec::new();
    let mut before = math![];

    for number in numbers {
        gaps.push(Gap::exact(before, number, math![])?);
        before = math![Symbol::ListSeparator];
    }
    Some(gaps)
}

fn assignments(letters: &[char], values: &[Number]) -> Option<Vec<Gap>> {
    let mut gaps = list(values)?;

    for (gap, &letter) in gaps.iter_mut().zip(letters) {
        gap.before = math![&gap.before, Math::label(letter)];
    }
    Some(gaps)
}

/// A gap for the coefficient of each power of `base` from `highest` down, with `label` before the
/// first.
fn terms(label: Math, poly: &Poly, highest: usize, base: &Math) -> Option<Vec<Gap>> {
    let mut gaps = Vec::new();
    let mut before = label;

    for power in (0..=highest).rev() {
        let after = match power {
            0 => math![],
            _ => base.clone().power(power),
        };

        gaps.push(Gap::exact(before, &poly.coefficient(power), after)?);
        before = math![Symbol::Plus];
    }
    Some(gaps)
}

/// The remainder gets a gap for every power that it could have.
fn division(quotient: &Poly, remainder: &Poly, divisor: &Poly, base: &Math) -> Option<Vec<Gap>> {
    let remainder_label = math![Symbol::ListSeparator, Math::label('R')];
    let highest = divisor.degree().saturating_sub(1);

    let mut gaps = terms(Math::label('Q'), quotient, quotient.degree(), base)?;
    gaps.extend(terms(remainder_label, remainder, highest, base)?);
    Some(gaps)
}
