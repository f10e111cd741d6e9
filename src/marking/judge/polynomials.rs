//! Polynomials, factorisations and divisions.

use super::{Finding, Judge, wrong};
use crate::algebra::{Domain, Factorisation, Number, Poly, scheme};
use crate::locale::Text;
use crate::locale::domain_name;
use crate::marking::{PolyForm, Slip};
use crate::notation::{Formula, Math, form};
use crate::text;

fn not_polynomial() -> Text {
    text!("wrong-not-polynomial")
}

/// Whether rounding the coefficients of a factor to two places could have given `typed`.
fn is_nearly_a_factor(typed: &Poly, wanted: &Factorisation) -> bool {
    let is_small = |error: &Number| {
        (error * &error.complex_conjugate())
            .compare(&Number::fraction(1, 10_000))
            .is_lt()
    };
    wanted.factors.iter().any(|factor| {
        (factor.base.monic() - typed.monic())
            .lowest_first()
            .iter()
            .all(is_small)
    })
}

impl Judge {
    fn differs(&self, wanted: &Poly, typed: &Poly) -> Text {
        match (wanted - typed).degree() {
            _ if wanted.degree() != typed.degree() => {
                text!("wrong-degree", degree = typed.degree())
            }
            0 => text!("wrong-constant"),
            power => text!(
                "wrong-coefficient",
                term = Math::monomial(&Number::ONE, self.variable, power)
            ),
        }
    }

    pub(super) fn polynomial(&self, wanted: &Poly, form: &PolyForm, typed: &Formula) -> Finding {
        let Some(poly) = &typed.poly else {
            return wrong(not_polynomial());
        };
        let (poly, wanted) = match form {
            PolyForm::InPowersOf(point) => (scheme::shift(poly, point), wanted.clone()),
            PolyForm::Multiple | PolyForm::PositiveMultiple
                if !poly.is_zero() && !wanted.is_zero() =>
            {
                let scale = poly.lead() / wanted.lead();
                let allowed =
                    matches!(form, PolyForm::Multiple) || scale.is_real() && scale.sign().is_gt();
                (
                    poly.clone(),
                    if allowed {
                        wanted.scaled(&scale)
                    } else {
                        wanted.clone()
                    },
                )
            }
            _ => (poly.clone(), wanted.clone()),
        };
        let reduced =
            || self.unless(form::unreduced(&typed.expr).or_else(|| form::unworked(&typed.expr)));
        match form {
            PolyForm::InPowersOf(point) => {
                let base = Math::poly(&Poly::linear(point), self.variable);
                match (&poly - &wanted).degree() {
                    power if poly != wanted => {
                        wrong(text!("wrong-shifted-coefficient", base, power))
                    }
                    _ if form::is_in_powers_of(&typed.expr, &Poly::linear(point)) => reduced(),
                    _ => Finding::Unfinished(text!("left-powers", base)),
                }
            }
            _ if poly != wanted => wrong(self.differs(&wanted, &poly)),
            PolyForm::Any => Finding::Right,
            PolyForm::Nested => form::not_nested(&typed.expr).map_or_else(reduced, |part| {
                Finding::Unfinished(text!(
                    "left-nest",
                    part = self.show(part),
                    variable = self.variable
                ))
            }),
            _ => self.finished([&typed.expr]),
        }
    }

    pub(super) fn factors(
        &self,
        wanted: &Factorisation,
        domain: Domain,
        typed: &Formula,
    ) -> Finding {
        let Some(poly) = &typed.poly else {
            return wrong(not_polynomial());
        };
        let parts = form::factors(&typed.expr);
        let values: Vec<_> = parts
            .iter()
            .flatten()
            .filter_map(|&(expr, count)| Some((expr, expr.poly()?, count)))
            .collect();
        let product = wanted.product();
        let outside = values
            .iter()
            .find(|(_, value, _)| !value.lowest_first().iter().all(|c| domain.holds(c)));
        let proper = || values.iter().filter(|(_, value, _)| value.degree() > 0);
        if *poly == product && outside.is_none() {
            let splits =
                || proper().find(|(_, value, _)| !Factorisation::is_irreducible(value, domain));
            return match (
                parts,
                self.unless(
                    values
                        .iter()
                        .find_map(|value| form::collected_factor(value.0).err()),
                ),
            ) {
                (Err(part), _) => {
                    Finding::Unfinished(text!("left-not-polynomial", part = self.show(part)))
                }
                (_, _) if let Some((part, ..)) = splits() => Finding::Unfinished(text!(
                    "left-factors",
                    part = self.show(part),
                    over = domain_name(domain)
                )),
                (_, finding) => finding,
            };
        }
        let stranger = proper().find(|(_, value, _)| !product.div_rem(value).1.is_zero());
        let rounded = stranger
            .filter(|(part, value, _)| part.has_decimal() && is_nearly_a_factor(value, wanted));
        let says = match (outside, stranger) {
            _ if let Some((part, ..)) = rounded => text!("wrong-rounded", typed = self.show(part)),
            (_, Some((part, ..))) if proper().count() > 1 => {
                text!("wrong-not-factor", part = self.show(part))
            }
            (Some((part, ..)), _) => text!(
                "wrong-factor-outside",
                part = self.show(part),
                over = domain_name(domain)
            ),
            _ => text!("wrong-product", product = Math::poly(poly, self.variable)),
        };
        let count_of = |factor: &Poly| {
            proper()
                .filter(|(_, value, _)| value.monic() == factor.monic())
                .map(|value| value.2)
                .sum::<usize>()
        };
        let right = wanted
            .factors
            .iter()
            .filter(|factor| count_of(&factor.base) == factor.exponent)
            .count();
        let extra = proper()
            .filter(|(_, value, _)| !product.div_rem(value).1.is_zero())
            .count()
            .saturating_sub(wanted.factors.len() - right);
        let finding = wrong(says).earning(right, extra, wanted.factors.len());
        if rounded.is_some() {
            finding.named(Slip::Rounded)
        } else {
            finding
        }
    }

    pub(super) fn division(
        &self,
        [quotient, remainder, divisor]: [&Poly; 3],
        typed: &Formula,
        rest: Option<&Formula>,
    ) -> Finding {
        let (Some(typed_quotient), Some(typed_remainder)) = (
            &typed.poly,
            rest.map_or(Some(Poly::ZERO), |rest| rest.poly.clone()),
        ) else {
            return wrong(text!(
                "wrong-denominator",
                divisor = Math::poly(divisor, self.variable)
            ));
        };
        match (typed_quotient == quotient, typed_remainder == *remainder) {
            (true, true) => {
                self.finished(std::iter::once(typed).chain(rest).map(|part| &part.expr))
            }
            _ if (typed_quotient - quotient) * divisor + &typed_remainder == *remainder => {
                Finding::Unfinished(text!(
                    "left-divide",
                    remainder = Math::poly(&typed_remainder, self.variable)
                ))
            }
            (true, false) if rest.is_none() => wrong(text!("wrong-no-remainder")).earning(1, 0, 2),
            (true, false) => wrong(text!("wrong-remainder")).earning(1, 0, 2),
            (false, same) => wrong(text!(
                "wrong-quotient",
                detail = self.differs(quotient, typed_quotient)
            ))
            .earning(usize::from(same && rest.is_some()), 0, 2),
        }
    }
}
