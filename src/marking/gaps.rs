//! An answer key as boxes to fill in, for a quiz that cannot read a formula.

use super::answer_key::shifted_variable;
use super::{AnswerKey, PolyForm};
use crate::algebra::{Number, Poly, Rational};
use crate::math;
use crate::notation::{Math, Symbol, ToMath};

/// One number of an answer, for a quiz that has a box for each.
pub struct Gap {
    pub before: Math,
    pub value: Rational,
    pub after: Math,
}

impl Gap {
    /// `None` unless the value is rational.
    fn new(before: Math, value: &Number, after: Math) -> Option<Self> {
        Some(Self {
            before,
            value: value.as_rational()?.clone(),
            after,
        })
    }
}

impl AnswerKey {
    /// The answer as boxes for rational numbers, when it has one fixed shape of that sort.
    pub fn gaps(&self, variable: char) -> Option<Vec<Gap>> {
        match self {
            Self::Numbers(numbers) => list(numbers),
            Self::Decimal(value, _) => list(&[value.clone().into()]),
            Self::Poly(poly, PolyForm::Expanded | PolyForm::Any) => {
                terms(math![], poly, &variable.to_math())
            }
            Self::Poly(poly, PolyForm::InPowersOf(point)) => {
                terms(math![], poly, &shifted_variable(point, variable))
            }
            Self::Division {
                quotient,
                remainder,
                ..
            } => division(quotient, remainder, &variable.to_math()),
            _ => None,
        }
    }
}

fn list(numbers: &[Number]) -> Option<Vec<Gap>> {
    let mut gaps = Vec::new();
    let mut before = math![];

    for number in numbers {
        gaps.push(Gap::new(before, number, math![])?);
        before = math![Symbol::ListSeparator];
    }
    Some(gaps)
}

/// A gap for the coefficient of each power of `base`, with `label` before the first.
fn terms(label: Math, poly: &Poly, base: &Math) -> Option<Vec<Gap>> {
    let mut gaps = Vec::new();
    let mut before = label;

    for power in (0..=poly.degree()).rev() {
        let after = match power {
            0 => math![],
            _ => base.clone().power(power),
        };

        gaps.push(Gap::new(before, &poly.coefficient(power), after)?);
        before = math![Symbol::Plus];
    }
    Some(gaps)
}

fn division(quotient: &Poly, remainder: &Poly, base: &Math) -> Option<Vec<Gap>> {
    let remainder_label = math![Symbol::ListSeparator, Math::label('R')];

    let mut gaps = terms(Math::label('Q'), quotient, base)?;
    gaps.extend(terms(remainder_label, remainder, base)?);
    Some(gaps)
}
