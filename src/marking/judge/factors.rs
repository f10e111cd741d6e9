//! Factorisations.

use super::polynomials::not_polynomial;
use super::{Finding, Judge, Parts, wrong};
use crate::algebra::{Domain, Factorisation, Number, Poly, Power};
use crate::locale::domain_name;
use crate::marking::Slip;
use crate::notation::{Expr, Formula, Math, form};
use crate::text;

/// One factor of the product that was typed.
struct TypedFactor<'a> {
    expr: &'a Expr,
    value: Poly,
    exponent: usize,
}

impl<'a> TypedFactor<'a> {
    /// `None` for a factor that is no polynomial.
    fn new(expr: &'a Expr, exponent: usize) -> Option<Self> {
        Some(Self {
            expr,
            value: expr.poly()?,
            exponent,
        })
    }

    fn lies_in(&self, domain: Domain) -> bool {
        let coefficients = self.value.lowest_first();
        coefficients.iter().all(|number| domain.holds(number))
    }

    fn divides(&self, product: &Poly) -> bool {
        let (_, remainder) = product.div_rem(&self.value);
        remainder.is_zero()
    }

    /// Whether rounding the coefficients of a true factor to two places could have given it.
    fn is_rounded_from(&self, wanted: &Factorisation) -> bool {
        let is_near = |factor: &Power| {
            let errors = factor.base.monic() - self.value.monic();
            errors.lowest_first().iter().all(is_under_a_hundredth)
        };
        self.expr.has_decimal() && wanted.factors.iter().any(is_near)
    }
}

fn is_under_a_hundredth(error: &Number) -> bool {
    let size_squared = error * &error.complex_conjugate();
    size_squared
        .compare(&Number::fraction(1, 100 * 100))
        .is_lt()
}

/// Those that are not constants.
fn proper<'f, 'a>(factors: &'f [TypedFactor<'a>]) -> impl Iterator<Item = &'f TypedFactor<'a>> {
    factors.iter().filter(|factor| factor.value.degree() > 0)
}

/// A factor is right if it is there with its whole exponent, in one place or in several.
fn factors_right(wanted: &Factorisation, typed: &[TypedFactor], strangers: usize) -> Parts {
    let is_there = |power: &&Power| {
        let copies = proper(typed).filter(|factor| factor.value.monic() == power.base.monic());
        copies.map(|factor| factor.exponent).sum::<usize>() == power.exponent
    };

    let right = wanted.factors.iter().filter(is_there).count();
    let missing = wanted.factors.len() - right;

    Parts {
        right,
        extra: strangers.saturating_sub(missing),
        wanted: wanted.factors.len(),
    }
}

impl Judge {
    pub(super) fn factors(
        self,
        wanted: &Factorisation,
        domain: Domain,
        typed: &Formula,
    ) -> Finding {
        let Some(poly) = &typed.poly else {
            return not_polynomial();
        };

        let parts = form::factors(&typed.expr);
        let factors: Vec<_> = parts
            .iter()
            .flatten()
            .filter_map(|&(expr, exponent)| TypedFactor::new(expr, exponent))
            .collect();

        let product = wanted.product();
        let outside = factors.iter().find(|factor| !factor.lies_in(domain));
        if *poly == product && outside.is_none() {
            return match parts {
                Ok(_) => self.fully_factored(&factors, domain),
                Err(part) => {
                    Finding::Unfinished(text!("left-not-polynomial", part = self.show(part)))
                }
            };
        }

        let strangers: Vec<_> = proper(&factors)
            .filter(|factor| !factor.divides(&product))
            .collect();

        let finding = if let Some(stranger) = strangers.first()
            && stranger.is_rounded_from(wanted)
        {
            let typed = self.show(stranger.expr);
            wrong(text!("wrong-rounded", typed)).named(Slip::Rounded)
        } else if let Some(stranger) = strangers.first()
            && proper(&factors).count() > 1
        {
            wrong(text!("wrong-not-factor", part = self.show(stranger.expr)))
        } else if let Some(outside) = outside {
            let part = self.show(outside.expr);
            let over = domain_name(domain);
            wrong(text!("wrong-factor-outside", part, over))
        } else {
            let product = Math::poly(poly, self.variable);
            wrong(text!("wrong-product", product))
        };

        finding.earning(factors_right(wanted, &factors, strangers.len()))
    }

    /// The product is right, so only its form is left to look at.
    fn fully_factored(self, factors: &[TypedFactor], domain: Domain) -> Finding {
        let splits = |factor: &&TypedFactor| !Factorisation::is_irreducible(&factor.value, domain);
        if let Some(factor) = proper(factors).find(splits) {
            let part = self.show(factor.expr);
            return Finding::Unfinished(text!("left-factors", part, over = domain_name(domain)));
        }

        let flaw = factors
            .iter()
            .find_map(|factor| form::collected_factor(factor.expr).err());
        self.right_unless(flaw)
    }
}
