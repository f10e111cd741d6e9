//! An answer as the search compares it: its value, whatever its form.

use crate::algebra::{Factorisation, Number, Poly, Real, RealSet, RootValue, scheme};
use crate::marking::{AnswerKey, Listing, PolyForm};
use crate::notation::{Answer, Math, Numeral, Reason, Scalar, ToMath};
use crate::problem::task::{Aim, Task};

#[derive(Clone, Debug, PartialEq)]
pub(in crate::problem) enum Value {
    /// In order.
    Numbers(Vec<Number>),
    /// Sorted, and each once.
    Roots(Vec<Number>),
    Poly(Poly),
    /// The quotient and the remainder.
    Division(Poly, Poly),
    /// With the numbers that it is written with, which an empty set does not show.
    Set {
        set: RealSet,
        ends: Vec<Real>,
    },
}

impl Value {
    pub(in crate::problem) fn roots(mut numbers: Vec<Number>) -> Self {
        numbers.sort_by(Number::compare);
        numbers.dedup();
        Self::Roots(numbers)
    }

    pub(in crate::problem) fn set(set: RealSet) -> Self {
        Self::Set {
            ends: set.cuts().to_vec(),
            set,
        }
    }

    /// A remainder by a linear divisor is a number.
    pub(super) fn remainder(remainder: Poly, divisor: &Poly) -> Self {
        if divisor.degree() == 1 {
            Self::Numbers(vec![remainder.coefficient(0)])
        } else {
            Self::Poly(remainder)
        }
    }

    /// Whether a run that ends in this value has arrived at what was `typed`.
    pub(super) fn explains(&self, typed: &Self) -> bool {
        match (self, typed) {
            (
                Self::Set { set, ends },
                Self::Set {
                    set: typed,
                    ends: typed_ends,
                },
            ) => set == typed && ends.iter().all(|end| typed_ends.contains(end)),
            _ => self == typed,
        }
    }

    pub(super) fn of_key(answer_key: &AnswerKey, task: &Task) -> Option<Self> {
        Some(match answer_key {
            AnswerKey::Numbers(numbers) => Self::Numbers(numbers.clone()),
            AnswerKey::Solutions { wanted, .. } if let [only] = &wanted[..] => {
                Self::Numbers(only.clone())
            }
            AnswerKey::Members(members) => {
                let numbers: Option<_> = members
                    .wanted
                    .iter()
                    .map(|root| root.value.as_exact().cloned())
                    .collect();
                if matches!(members.of, Listing::Values(_)) && members.wanted.len() == 1 {
                    Self::Numbers(numbers?)
                } else {
                    Self::roots(numbers?)
                }
            }
            AnswerKey::Poly(poly, PolyForm::Expanded | PolyForm::Any) => Self::Poly(poly.clone()),
            AnswerKey::Lettered(value, _) => Self::Poly(value.as_poly(task.variable)?),
            _ => return None,
        })
    }

    pub(in crate::problem) fn of_answer(answer: &Answer, task: &Task) -> Option<Self> {
        Some(match answer {
            Answer::List(items) => {
                let numbers: Option<Vec<_>> = items
                    .iter()
                    .map(|item| item.scalar.number().cloned())
                    .collect();
                match &task.aim {
                    Aim::Roots(_) | Aim::Candidates => Self::roots(numbers?),
                    Aim::Powers(point) => {
                        Self::Poly(scheme::shift(&Poly::from_highest(numbers?), &-point))
                    }
                    _ => Self::Numbers(numbers?),
                }
            }
            Answer::Formula(formula) => Self::Poly(formula.poly.clone()?),
            Answer::Division {
                quotient,
                remainder,
            } => {
                let remainder = remainder
                    .as_ref()
                    .map_or(Some(Poly::ZERO), |remainder| remainder.poly.clone());
                Self::Division(quotient.poly.clone()?, remainder?)
            }
            Answer::Set(typed) => {
                let real = |end: &Scalar| match &end.value {
                    RootValue::Real(real) => Some(real.clone()),
                    RootValue::Complex(_) => None,
                };
                Self::Set {
                    set: typed.evaluate(&mut |_, real| real.clone()),
                    ends: typed.ends().into_iter().filter_map(real).collect(),
                }
            }
            Answer::Numeral(numeral) => Self::Numbers(vec![numeral.value().into()]),
            Answer::Solutions(solutions) if let [only] = &solutions[..] => {
                let mut values = only.clone();
                values.sort_by_key(|assignment| assignment.letter);
                Self::Numbers(
                    values
                        .iter()
                        .map(|assignment| assignment.value.number().cloned())
                        .collect::<Option<_>>()?,
                )
            }
            Answer::YesOrNo(said) => match (&said.reasons[..], &task.aim) {
                ([Reason::Value { equal, .. }], Aim::Remainder(divisor)) => {
                    Self::remainder(equal.last()?.as_poly(task.variable)?, divisor)
                }
                _ => return None,
            },
            _ => return None,
        })
    }

    /// As a student would write it. `None` for a set that does not show its own ends.
    pub(super) fn math(&self, task: &Task) -> Option<Math> {
        let show = |poly: &Poly| Math::poly(poly, task.variable);

        Some(match (self, &task.aim) {
            (Self::Numbers(numbers), Aim::Numeral(_, base)) => {
                Numeral::new(numbers.first()?.as_rational()?, *base).to_math()
            }
            (Self::Numbers(numbers) | Self::Roots(numbers), _) => Math::list(numbers),
            (Self::Poly(poly), Aim::Factors(_)) if poly.is_rational() => {
                Math::factors(&Factorisation::new(poly), task.variable)
            }
            (Self::Poly(poly), Aim::Powers(point)) => AnswerKey::Poly(
                scheme::shift(poly, point),
                PolyForm::InPowersOf(point.clone()),
            )
            .math(task.variable),
            (Self::Poly(poly), _) => show(poly),
            (Self::Division(quotient, remainder), _) => {
                Math::division(&show(quotient), &show(remainder))
            }
            (Self::Set { set, ends }, _)
                if set.cuts().len() == ends.len()
                    && ends.iter().all(|end| end.as_exact().is_some()) =>
            {
                AnswerKey::Set(set.clone()).math(task.variable)
            }
            (Self::Set { .. }, _) => return None,
        })
    }
}
