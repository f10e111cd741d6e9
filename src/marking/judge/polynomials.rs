//! Polynomials and divisions.

use super::{Finding, Judge, Parts, wrong};
use crate::algebra::{Number, Poly, scheme};
use crate::locale::Text;
use crate::marking::PolyForm;
use crate::notation::{Expr, Formula, Math, form};
use crate::text;

/// The quotient or the remainder, but not both.
pub(super) const HALF_A_DIVISION: Parts = Parts {
    right: 1,
    extra: 0,
    wanted: 2,
};

pub(super) fn not_polynomial() -> Finding {
    wrong(text!("wrong-not-polynomial"))
}

/// `wanted` with the lead of `typed`, if `form` allows that multiple of it.
fn rescaled(wanted: &Poly, form: &PolyForm, typed: &Poly) -> Option<Poly> {
    let takes_multiples = matches!(form, PolyForm::Multiple | PolyForm::PositiveMultiple);
    if !takes_multiples || typed.is_zero() || wanted.is_zero() {
        return None;
    }

    let scale = typed.lead() / wanted.lead();
    let takes_any = matches!(form, PolyForm::Multiple);
    let is_allowed = takes_any || (scale.is_real() && scale.sign().is_gt());
    is_allowed.then(|| wanted.scaled(&scale))
}

fn in_factors(expr: &Expr, least: usize) -> Finding {
    let mut count = 0;
    for (factor, exponent) in form::factors(expr).unwrap_or_default() {
        if factor.poly().is_some_and(|poly| poly.degree() > 0) {
            count += exponent;
        }
    }

    if count < least {
        Finding::Unfinished(text!("left-product"))
    } else {
        Finding::Right
    }
}

impl Judge {
    /// Where two unequal polynomials part.
    fn differs(self, wanted: &Poly, typed: &Poly) -> Text {
        if wanted.degree() != typed.degree() {
            return text!("wrong-degree", degree = typed.degree());
        }

        let power = (wanted - typed).degree();
        if power == 0 {
            return text!("wrong-constant");
        }

        let term = Math::monomial(&Number::ONE, self.variable, power);
        text!("wrong-coefficient", term)
    }

    pub(super) fn polynomial(self, wanted: &Poly, form: &PolyForm, typed: &Formula) -> Finding {
        let Some(poly) = &typed.poly else {
            return not_polynomial();
        };
        if let PolyForm::InPowersOf(point) = form {
            return self.in_powers_of(point, wanted, poly, &typed.expr);
        }

        let multiple = rescaled(wanted, form, poly);
        let wanted = multiple.as_ref().unwrap_or(wanted);
        if poly != wanted {
            let says = match form {
                PolyForm::Product(_) => {
                    text!("wrong-product", product = Math::poly(poly, self.variable))
                }
                _ => self.differs(wanted, poly),
            };
            return wrong(says);
        }

        match form {
            PolyForm::Any => Finding::Right,
            PolyForm::Product(least) => in_factors(&typed.expr, *least),
            PolyForm::Nested => self.nested(&typed.expr),
            _ => self.finished([&typed.expr]),
        }
    }

    /// `wanted` is a polynomial in x − `point`, and `typed` is the value of `expr` in x.
    fn in_powers_of(self, point: &Number, wanted: &Poly, typed: &Poly, expr: &Expr) -> Finding {
        let shifted = scheme::shift(typed, point);
        let linear = Poly::linear(point);
        let base = Math::poly(&linear, self.variable);

        if shifted != *wanted {
            let power = (&shifted - wanted).degree();
            return wrong(text!("wrong-shifted-coefficient", base, power));
        }
        if !form::is_in_powers_of(expr, &linear) {
            return Finding::Unfinished(text!("left-powers", base));
        }

        self.reduced(expr)
    }

    fn nested(self, expr: &Expr) -> Finding {
        let Some(part) = form::not_nested(expr) else {
            return self.reduced(expr);
        };

        let part = self.show(part);
        Finding::Unfinished(text!("left-nest", part, variable = self.variable))
    }

    /// For a form that keeps its brackets, where only the numbers have to be finished.
    fn reduced(self, expr: &Expr) -> Finding {
        let flaw = form::unreduced(expr).or_else(|| form::unworked(expr));
        self.right_unless(flaw)
    }

    /// `typed` is the student's quotient, and `rest` the remainder unless it was left out.
    pub(super) fn division(
        self,
        [quotient, remainder, divisor]: [&Poly; 3],
        typed: &Formula,
        rest: Option<&Formula>,
    ) -> Finding {
        let zero = Poly::ZERO;
        let typed_remainder = rest.map_or(Some(&zero), |rest| rest.poly.as_ref());
        let (Some(typed_quotient), Some(typed_remainder)) = (&typed.poly, typed_remainder) else {
            let divisor = Math::poly(divisor, self.variable);
            return wrong(text!("wrong-denominator", divisor));
        };

        let has_quotient = typed_quotient == quotient;
        let has_remainder = typed_remainder == remainder;
        if has_quotient && has_remainder {
            let parts = std::iter::once(typed).chain(rest);
            return self.finished(parts.map(|part| &part.expr));
        }

        // The two still add up to the dividend, so the division only stopped early.
        if (typed_quotient - quotient) * divisor + typed_remainder == *remainder {
            let remainder = Math::poly(typed_remainder, self.variable);
            return Finding::Unfinished(text!("left-divide", remainder));
        }

        if has_quotient {
            let says = match rest {
                Some(_) => text!("wrong-remainder"),
                None => text!("wrong-no-remainder"),
            };
            return wrong(says).earning(HALF_A_DIVISION);
        }

        let detail = self.differs(quotient, typed_quotient);
        let finding = wrong(text!("wrong-quotient", detail));
        if has_remainder && rest.is_some() {
            return finding.earning(HALF_A_DIVISION);
        }
        finding
    }
}
