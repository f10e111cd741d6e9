//! One reading of an answer held against one key.

mod members;
mod numbers;
mod polynomials;
mod sets;

pub(crate) use members::missing_roots;

use super::{AnswerKey, Slip};
use crate::algebra::Rational;
use crate::locale::Text;
use crate::notation::form::{self, Flaw};
use crate::notation::{Answer, Expr, Math};
use crate::text;

#[derive(Clone, Debug)]
pub(crate) enum Finding {
    Right,
    Unfinished(Text),
    /// With the share of the marks that its right parts earn.
    Wrong {
        says: Text,
        slip: Option<Slip>,
        share: Rational,
    },
}

fn wrong(says: Text) -> Finding {
    Finding::Wrong {
        says,
        slip: None,
        share: Rational::ZERO,
    }
}

/// For an answer about which nothing can be said but whether it is right.
fn plainly(right: bool) -> Finding {
    if right {
        Finding::Right
    } else {
        wrong(text!("wrong-plain"))
    }
}

impl Finding {
    pub(crate) fn is_wrong(&self) -> bool {
        matches!(self, Self::Wrong { .. })
    }

    fn named(self, name: Slip) -> Self {
        if let Self::Wrong { says, share, .. } = self {
            Self::Wrong {
                says,
                slip: Some(name),
                share,
            }
        } else {
            self
        }
    }

    /// Each part that should not be there cancels a right one, so guessing does not pay.
    fn earning(self, right: usize, extra: usize, of: usize) -> Self {
        let Self::Wrong { says, slip, .. } = self else {
            return self;
        };
        Self::Wrong {
            says,
            slip,
            share: Rational::new(right.saturating_sub(extra).min(of.max(1) - 1), of.max(1)),
        }
    }
}

pub(crate) struct Judge {
    pub variable: char,
}

impl Judge {
    fn show(&self, expr: &Expr) -> Math {
        expr.math(self.variable)
    }

    pub(crate) fn flaw(&self, flaw: Flaw) -> Text {
        match flaw {
            Flaw::Reduces(part) => text!("left-reduces", part = self.show(part)),
            Flaw::RootSimplifies(part) => text!("left-root", part = self.show(part)),
            Flaw::WorkOut(part) => text!("left-work-out", part = self.show(part)),
            Flaw::MultiplyOut(part) => text!("left-multiply-out", part = self.show(part)),
            Flaw::Collect(first, second) => text!(
                "left-collect",
                first = self.show(first),
                second = self.show(second)
            ),
        }
    }

    /// `Right` if every expression is finished.
    fn finished<'a>(&self, exprs: impl IntoIterator<Item = &'a Expr>) -> Finding {
        self.unless(exprs.into_iter().try_for_each(form::collected).err())
    }

    /// `Right` unless there is a flaw.
    fn unless(&self, flaw: Option<Flaw>) -> Finding {
        flaw.map_or(Finding::Right, |flaw| Finding::Unfinished(self.flaw(flaw)))
    }

    /// `None` when the answer was read in another key's shape.
    pub(crate) fn judge(&self, key: &AnswerKey, answer: &Answer) -> Option<Finding> {
        Some(match (key, answer) {
            (AnswerKey::Numbers(wanted), Answer::List(typed)) => self.numbers(wanted, typed),
            (AnswerKey::Decimal(value, places), Answer::List(typed)) => {
                self.decimal(value, *places, typed)
            }
            (AnswerKey::Near(value, places), Answer::List(typed)) => {
                numbers::near(value, *places, &typed.first()?.scalar)
            }
            (AnswerKey::Radical(value, _), Answer::List(typed)) => {
                self.radical(value, &typed.first()?.scalar)
            }
            (AnswerKey::Members(members), Answer::List(typed)) => self.members(members, typed),
            (AnswerKey::Poly(poly, form), Answer::Formula(typed)) => {
                self.polynomial(poly, form, typed)
            }
            (AnswerKey::Factors(product, domain), Answer::Formula(typed)) => {
                self.factors(product, *domain, typed)
            }
            (
                AnswerKey::Division {
                    quotient,
                    remainder,
                    divisor,
                },
                Answer::Division {
                    quotient: typed,
                    remainder: rest,
                },
            ) => self.division([quotient, remainder, divisor], typed, rest.as_ref()),
            (AnswerKey::Set(set), Answer::Set(typed)) => self.set(set, typed),
            (AnswerKey::Numeral(wanted), Answer::Numeral(typed)) => numbers::numeral(wanted, typed),
            (AnswerKey::Signs(wanted), Answer::Signs(typed)) => {
                match wanted.iter().zip(typed).position(|(a, b)| a != b) {
                    _ if wanted.len() != typed.len() => {
                        wrong(text!("wrong-sign-count", count = wanted.len()))
                    }
                    Some(index) => wrong(text!("wrong-sign", place = index + 1)),
                    None => Finding::Right,
                }
            }
            (AnswerKey::Option { correct, .. }, Answer::Option(typed)) if correct == typed => {
                Finding::Right
            }
            (AnswerKey::Option { .. }, Answer::Option(_)) => wrong(text!("wrong-option")),
            _ => return None,
        })
    }
}
