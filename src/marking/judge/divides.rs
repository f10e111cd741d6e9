//! Whether something is a factor, and the reason that is given for it.

use super::numbers::is_near;
use super::{Finding, Judge, wrong};
use crate::algebra::{Lettered, Number, Poly};
use crate::marking::{Divides, Reasoning, Slip};
use crate::notation::{Calling, Expr, Math, Mention, Reason, YesOrNo, form};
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

/// Whether `typed` is `value`, or that rounded. A 0 is never rounded, since all turns on it.
fn stands_for(typed: &Lettered, value: &Lettered, rounded: &[(Number, usize)]) -> bool {
    let is_rounded = |(number, places): &(Number, usize)| {
        typed.as_number().as_ref() == Some(number)
            && !number.is_zero()
            && value
                .as_number()
                .is_some_and(|value| is_near(&value, *places, number))
    };
    typed == value || rounded.iter().any(is_rounded)
}

impl Judge {
    pub(super) fn divides(self, wanted: &Divides, typed: &YesOrNo) -> Finding {
        let is_proved = self.is_proved(wanted, &typed.reasons);

        // A proof may take the divisor's own factors one by one.
        let (parts, others): (Vec<_>, Vec<_>) = typed
            .mentions
            .iter()
            .partition(|mention| self.is_part(wanted, &mention.value));
        let off_topic = others.iter().find_map(|mention| {
            self.off_topic(wanted, &mention.value)
                .or_else(|| self.miscalled(wanted, mention, !parts.is_empty()))
        });
        let false_reason = || {
            typed
                .reasons
                .iter()
                .find_map(|reason| self.false_reason(wanted, reason))
        };
        if let Some(finding) = off_topic.or_else(false_reason) {
            return finding;
        }

        if !is_proved && let Some(finding) = self.of_parts(wanted, typed, &parts) {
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
            _ => Finding::Incomplete(text!("left-reason")),
        }
    }

    /// Whether it is a factor of the divisor, and of a lower degree.
    fn is_part(self, wanted: &Divides, value: &Lettered) -> bool {
        let variable = self.variable;
        (1..wanted.divisor.degree_in(variable)).contains(&value.degree_in(variable))
            && value.is_divisor_in(variable)
            && wanted.divisor.remainder(value, variable).is_zero()
    }

    /// The finding on a conclusion that is only about `parts` of the divisor.
    fn of_parts(self, wanted: &Divides, typed: &YesOrNo, parts: &[&Mention]) -> Option<Finding> {
        let variable = self.variable;
        let is_about_whole = |mention: &Mention| {
            mention.calling != Some(Calling::Dividend) && self.is_divisor(wanted, &mention.value)
        };
        if parts.is_empty() || typed.mentions.iter().any(is_about_whole) {
            return None;
        }

        let is_true = |part: &&Mention| {
            let divides = wanted.remainder.remainder(&part.value, variable).is_zero();
            typed.says.is_none_or(|is_so| is_so == divides)
        };
        if wanted.reasoning == Reasoning::Telltale || !parts.iter().all(is_true) {
            return Some(wrong(text!("wrong-yes-or-no")));
        }

        let divisor = Math::lettered(&wanted.divisor, variable);
        Some(Finding::Incomplete(text!("left-whole-divisor", divisor)))
    }

    /// But for a constant.
    fn is_divisor(self, wanted: &Divides, value: &Lettered) -> bool {
        value.degree_in(self.variable) == wanted.divisor.degree_in(self.variable)
            && value.remainder(&wanted.divisor, self.variable).is_zero()
    }

    /// What is wrong with what it is called. With `has_parts`, the divisor may have factors too.
    fn miscalled(self, wanted: &Divides, mention: &Mention, has_parts: bool) -> Option<Finding> {
        let is_number = mention.value.degree_in(self.variable) == 0;
        let is_divisor = self.is_divisor(wanted, &mention.value);

        let is_turned = match mention.calling? {
            Calling::Factor if is_number => return Some(wrong(text!("wrong-root-or-factor"))),
            Calling::Root if is_divisor => return Some(wrong(text!("wrong-root-or-factor"))),
            Calling::Root => false,
            Calling::Factor => !is_divisor,
            Calling::Dividend => is_divisor && !has_parts && mention.value != wanted.dividend,
        };

        let divisor = Math::lettered(&wanted.divisor, self.variable);
        is_turned.then(|| wrong(text!("wrong-way-round", divisor)))
    }

    /// What is wrong with naming `mention`, unless it is the divisor, its root or the polynomial.
    fn off_topic(self, wanted: &Divides, mention: &Lettered) -> Option<Finding> {
        let variable = self.variable;
        if mention.degree_in(variable) == 0 {
            return self.wrong_point(wanted, mention);
        }

        if self.is_divisor(wanted, mention) || *mention == wanted.dividend {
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
            Reason::Derivative {
                order,
                point,
                value,
            } => {
                if let Some(finding) = self.wrong_point(wanted, point) {
                    return Some(finding);
                }
                self.derivative(&wanted.dividend, *order)
                    .at(self.variable, point)
                    == *value
            }
            Reason::Value {
                point,
                equal,
                unequal,
                rounded,
            } => {
                let mut value = wanted.remainder.clone();
                if let Some(point) = point {
                    if let Some(finding) = self.wrong_point(wanted, point) {
                        return Some(finding);
                    }
                    value = value.at(self.variable, point);
                }

                let is_value = |typed: &Lettered| stands_for(typed, &value, rounded);
                if equal.last().is_some_and(is_value) && !equal.iter().all(is_value) {
                    return Some(wrong(text!("wrong-sum-on-the-way")));
                }
                equal.iter().all(is_value) && !unequal.contains(&value)
            }
        };

        (!is_true).then(|| wrong(text!("wrong-claim", claim = reason.math(self.variable))))
    }

    fn derivative(self, poly: &Lettered, order: usize) -> Lettered {
        (0..order).fold(poly.clone(), |poly, _| poly.derivative(self.variable))
    }

    /// Whether `point` is a root of the divisor more than `times` times.
    fn is_repeated(self, wanted: &Divides, point: &Lettered, times: usize) -> bool {
        (0..=times).all(|order| {
            self.derivative(&wanted.divisor, order)
                .at(self.variable, point)
                .is_zero()
        })
    }

    /// Whether these reasons, which are true, settle the question.
    fn is_proved(self, wanted: &Divides, reasons: &[Reason]) -> bool {
        let mut roots = Vec::new();

        for reason in reasons {
            match reason {
                Reason::Identity(expr) if self.shows_division(wanted, expr) => return true,
                Reason::Derivative {
                    order,
                    point,
                    value,
                } if self.is_repeated(wanted, point, *order) => {
                    if !value.is_zero() {
                        return true;
                    }
                    if !roots.contains(&(point, *order)) {
                        roots.push((point, *order));
                    }
                }
                Reason::Identity(_) | Reason::Quotient(_) | Reason::Derivative { .. } => {}
                Reason::Value {
                    point: Some(point),
                    equal,
                    ..
                } if equal.contains(&Lettered::ZERO) => {
                    if !roots.contains(&(point, 0)) {
                        roots.push((point, 0));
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

        // A factor of higher degree needs a 0 at each of its roots, as often as it has them.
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
