//! Whether something is a factor, and the reason that is given for it.

use super::{Finding, Judge, wrong};
use crate::algebra::{Lettered, Poly};
use crate::marking::{Divides, Reasoning, Slip};
use crate::notation::{Expr, Math, Reason, YesOrNo, form};
use crate::text;

/// Whether some of these powers multiply to `divisor`, but for a constant.
fn is_among(divisor: &Poly, factors: &[(&Expr, usize)]) -> bool {
    let mut left = divisor.clone();

    for (factor, exponent) in factors {
        let Some(factor) = factor.poly().filter(|factor| factor.degree() > 0) else {
            continue;
        };
        for _ in 0..*exponent {
            let (quotient, rest) = left.div_rem(&factor);
            if !rest.is_zero() {
                break;
            }
            left = quotient;
        }
    }
    left.degree() == 0
}

impl Judge {
    pub(super) fn divides(self, wanted: &Divides, typed: &YesOrNo) -> Finding {
        let is_proved = self.is_proved(wanted, &typed.reasons);

        // A proof may take the divisor's own factors one by one.
        let is_part = |mention: &Lettered| {
            mention.degree_in(self.variable) > 0
                && mention.is_divisor_in(self.variable)
                && wanted.divisor.remainder(mention, self.variable).is_zero()
        };
        let off_topic = typed
            .mentions
            .iter()
            .filter(|mention| !(is_proved && is_part(mention)))
            .find_map(|mention| self.off_topic(wanted, mention));
        let false_reason = || {
            typed
                .reasons
                .iter()
                .find_map(|reason| self.false_reason(wanted, reason))
        };
        if let Some(finding) = off_topic.or_else(false_reason) {
            return finding;
        }

        match typed.says {
            Some(is_so) if is_so != wanted.remainder.is_zero() && is_proved => {
                wrong(text!("wrong-conclusion"))
            }
            Some(is_so) if is_so != wanted.remainder.is_zero() => wrong(text!("wrong-yes-or-no")),
            _ if is_proved => Finding::Right,
            _ if wanted.reasoning == Reasoning::Telltale => wrong(text!("wrong-plain")),
            Some(_) if wanted.reasoning == Reasoning::Optional => Finding::Right,
            _ => Finding::Unfinished(text!("left-reason")),
        }
    }

    /// What is wrong with naming `mention`, unless it is the divisor, its root or the polynomial.
    fn off_topic(self, wanted: &Divides, mention: &Lettered) -> Option<Finding> {
        let variable = self.variable;
        if mention.degree_in(variable) == 0 {
            return self.wrong_point(wanted, mention);
        }

        let is_divisor = mention.degree_in(variable) == wanted.divisor.degree_in(variable)
            && mention.remainder(&wanted.divisor, variable).is_zero();
        if is_divisor || *mention == wanted.dividend {
            return None;
        }

        let divisor = Math::lettered(&wanted.divisor, variable);
        Some(wrong(text!(
            "wrong-other-divisor",
            other = Math::lettered(mention, variable),
            divisor
        )))
    }

    fn wrong_point(self, wanted: &Divides, point: &Lettered) -> Option<Finding> {
        let is_root = |point: &Lettered| wanted.divisor.at(self.variable, point).is_zero();
        if is_root(point) {
            return None;
        }

        let divisor = Math::lettered(&wanted.divisor, self.variable);
        let finding = wrong(text!("wrong-reason-point", point, divisor));
        Some(if is_root(&-point) {
            finding.named(Slip::SignOfC)
        } else {
            finding
        })
    }

    fn false_reason(self, wanted: &Divides, reason: &Reason) -> Option<Finding> {
        let is_true = match reason {
            Reason::Identity(expr) => expr
                .lettered(self.variable)
                .is_ok_and(|value| value == wanted.dividend),
            Reason::Quotient(quotient) => {
                quotient * &wanted.divisor + &wanted.remainder == wanted.dividend
            }
            Reason::Value {
                point,
                equal,
                unequal,
            } => {
                let mut value = wanted.remainder.clone();
                if let Some(point) = point {
                    if let Some(finding) = self.wrong_point(wanted, point) {
                        return Some(finding);
                    }
                    value = value.at(self.variable, point);
                }

                if equal.last() == Some(&value) && equal.iter().any(|earlier| *earlier != value) {
                    return Some(wrong(text!("wrong-sum-on-the-way")));
                }
                equal.iter().all(|typed| *typed == value) && !unequal.contains(&value)
            }
        };

        (!is_true).then(|| wrong(text!("wrong-claim", claim = reason.math(self.variable))))
    }

    /// Whether these reasons, which are true, settle the question.
    fn is_proved(self, wanted: &Divides, reasons: &[Reason]) -> bool {
        let mut roots = Vec::new();

        for reason in reasons {
            match reason {
                Reason::Identity(expr) if self.shows_division(wanted, expr) => return true,
                Reason::Identity(_) | Reason::Quotient(_) => {}
                Reason::Value {
                    point: Some(point),
                    equal,
                    ..
                } if equal.contains(&Lettered::ZERO) => {
                    if !roots.contains(&point) {
                        roots.push(point);
                    }
                }
                Reason::Value { equal, unequal, .. } => {
                    // Nearly every slip leaves a remainder that is not 0.
                    let is_enough = wanted.reasoning != Reasoning::Telltale;
                    if !equal.is_empty() || is_enough && unequal.contains(&Lettered::ZERO) {
                        return true;
                    }
                }
            }
        }

        // A factor of higher degree needs a 0 at each of its roots.
        !roots.is_empty() && roots.len() == wanted.divisor.degree_in(self.variable)
    }

    /// Whether it is the divisor times something, plus what can only be the remainder.
    fn shows_division(self, wanted: &Divides, expr: &Expr) -> bool {
        let Some(divisor) = wanted.divisor.as_poly(self.variable) else {
            return false;
        };

        let has_divisor =
            |term: &Expr| form::factors(term).is_ok_and(|factors| is_among(&divisor, &factors));
        let is_small = |term: &Expr| {
            term.poly()
                .is_some_and(|term| term.degree() < divisor.degree())
        };
        form::terms(expr)
            .into_iter()
            .all(|(_, term)| has_divisor(term) || is_small(term))
    }
}
