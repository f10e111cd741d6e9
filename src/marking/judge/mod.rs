//! One reading of an answer held against one answer key.

mod claims;
mod counts;
mod divides;
mod factors;
mod letters;
mod members;
mod numbers;
mod polynomials;
mod sets;
mod sought;

pub(crate) use claims::Facts;
pub(crate) use members::missing_roots;

use super::{AnswerKey, Slip};
use crate::algebra::Rational;
use crate::locale::Text;
use crate::notation::form::{self, Flaw};
use crate::notation::{Answer, Expr, Math};
use crate::text;
use std::cmp::Ordering;

#[derive(Clone, Debug)]
pub(crate) enum Finding {
    Right,
    /// Equal to the answer, but not in its form.
    Unfinished(Text),
    /// True as far as it goes, but a part of the answer is missing.
    Incomplete(Text),
    /// Unfinished only in the way that a number is written.
    Untidy(Text),
    /// With the share of the marks that its right parts earn.
    Wrong {
        says: Text,
        slip: Option<Slip>,
        share: Rational,
    },
}

/// How the parts of a wrong answer stand.
#[derive(Clone, Copy)]
struct Parts {
    right: usize,
    /// Those that should not be there.
    extra: usize,
    /// Those of the answer key.
    wanted: usize,
}

fn wrong(says: Text) -> Finding {
    Finding::Wrong {
        says,
        slip: None,
        share: Rational::ZERO,
    }
}

/// For an answer about which nothing can be said but whether it is right.
fn plainly(is_right: bool) -> Finding {
    if is_right {
        Finding::Right
    } else {
        wrong(text!("wrong-plain"))
    }
}

impl Finding {
    pub(crate) fn is_wrong(&self) -> bool {
        matches!(self, Self::Wrong { .. })
    }

    fn named(mut self, name: Slip) -> Self {
        if let Self::Wrong { slip, .. } = &mut self {
            *slip = Some(name);
        }
        self
    }

    fn earning(mut self, parts: Parts) -> Self {
        if let Self::Wrong { share, .. } = &mut self {
            *share = parts.share();
        }
        self
    }
}

impl Parts {
    /// Each part that should not be there cancels a right one, so guessing does not pay. A wrong
    /// answer never earns everything.
    fn share(self) -> Rational {
        let whole = self.wanted.max(1);
        let earned = self.right.saturating_sub(self.extra);
        Rational::new(earned.min(whole - 1), whole)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Judge {
    pub variable: char,
}

impl Judge {
    fn show(self, expr: &Expr) -> Math {
        expr.math(self.variable)
    }

    pub(crate) fn flaw(self, flaw: Flaw) -> Text {
        match flaw {
            Flaw::Reduces(part) => text!("left-reduces", part = self.show(part)),
            Flaw::RootSimplifies(part) => text!("left-root", part = self.show(part)),
            Flaw::WorkOut(part) => text!("left-work-out", part = self.show(part)),
            Flaw::MultiplyOut(part) => text!("left-multiply-out", part = self.show(part)),
            Flaw::Collect(first, second) => {
                let first = self.show(first);
                let second = self.show(second);
                text!("left-collect", first, second)
            }
        }
    }

    /// `Right` if every expression is finished.
    fn finished<'a>(self, exprs: impl IntoIterator<Item = &'a Expr>) -> Finding {
        let mut flaws = exprs
            .into_iter()
            .filter_map(|expr| form::collected(expr).err());
        self.right_unless(flaws.next())
    }

    fn right_unless(self, flaw: Option<Flaw>) -> Finding {
        match flaw {
            Some(flaw @ (Flaw::Reduces(_) | Flaw::RootSimplifies(_) | Flaw::WorkOut(_))) => {
                Finding::Untidy(self.flaw(flaw))
            }
            Some(flaw) => Finding::Unfinished(self.flaw(flaw)),
            None => Finding::Right,
        }
    }

    /// `None` when the answer was read in another answer key's shape, or cannot be decided.
    pub(crate) fn judge(self, answer_key: &AnswerKey, answer: &Answer) -> Option<Finding> {
        let finding = match (answer_key, answer) {
            (AnswerKey::Numbers(wanted), Answer::List(typed)) => self.numbers(wanted, typed),
            (AnswerKey::Decimal(value, places), Answer::List(typed)) => {
                self.decimal(value, *places, typed)
            }
            (AnswerKey::Near(value, places), Answer::List(typed)) => {
                self.near(value, *places, &typed.first()?.scalar)
            }
            (AnswerKey::Within { value, tolerance }, Answer::List(typed)) => {
                numbers::within(value, tolerance, &typed.first()?.scalar)?
            }
            (AnswerKey::YesOrNo(wanted), Answer::YesOrNo(typed)) => plainly(typed.says? == *wanted),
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
            (AnswerKey::Lettered(wanted, _), Answer::Formula(typed)) => {
                self.lettered(wanted, typed)?
            }
            (
                AnswerKey::LetteredDivision(wanted),
                Answer::Division {
                    quotient,
                    remainder,
                },
            ) => self.lettered_division(wanted, quotient, remainder.as_ref())?,
            (AnswerKey::Solutions { letters, wanted }, Answer::Solutions(typed)) => {
                self.solutions(letters, wanted, typed)
            }
            (AnswerKey::Divides(wanted), Answer::YesOrNo(typed)) => self.divides(wanted, typed),
            (AnswerKey::Counts(wanted), Answer::Counts(typed)) => counts::judge(wanted, typed),
            (AnswerKey::Set(set), Answer::Set(typed)) => self.set(set, typed),
            (AnswerKey::Numeral(wanted), Answer::Numeral(typed)) => numbers::numeral(wanted, typed),
            (AnswerKey::Signs(wanted), Answer::Signs(typed)) => signs(wanted, typed),
            (AnswerKey::Option { correct, .. }, Answer::Option(typed)) => option(*correct, *typed),
            _ => return None,
        };
        Some(finding)
    }
}

fn signs(wanted: &[Ordering], typed: &[Ordering]) -> Finding {
    if wanted.len() != typed.len() {
        return wrong(text!("wrong-sign-count", count = wanted.len()));
    }

    match wanted.iter().zip(typed).position(|(a, b)| a != b) {
        Some(index) => wrong(text!("wrong-sign", place = index + 1)),
        None => Finding::Right,
    }
}

fn option(correct: usize, chosen: usize) -> Finding {
    if chosen == correct {
        Finding::Right
    } else {
        wrong(text!("wrong-option"))
    }
}
