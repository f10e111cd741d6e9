//! A rational polynomial's factors, roots and signs over each kind of number.

use super::roots::trial_order;
use super::{Domain, IntPoly, Number, Poly, Power, Real, RealSet, Relation, Root, RootValue};
use super::{discriminant, factor, split};
use std::cmp::Ordering;

/// A number times powers of polynomials.
#[derive(Clone, Debug, PartialEq)]
pub struct Factorisation {
    pub constant: Number,
    pub factors: Vec<Power>,
}

impl Factorisation {
    /// The factors over the rationals, with whole coefficients. The polynomial must be rational.
    pub fn new(poly: &Poly) -> Self {
        let (content, whole) = poly.cleared();

        let mut powers = if whole.is_zero() {
            Vec::new()
        } else {
            factor::irreducible_factors(&whole)
        };
        powers.sort_by(|a, b| factor_order(&a.base, &b.base));

        let factors = powers
            .iter()
            .map(|power| Power::new(Poly::from(&power.base), power.exponent))
            .collect();
        Self {
            constant: content.into(),
            factors,
        }
    }

    pub fn product(&self) -> Poly {
        let mut product = Poly::constant(self.constant.clone());
        for factor in &self.factors {
            product = product * factor.base.pow(factor.exponent);
        }
        product
    }

    /// The factors over `domain`, or the rational factor that square roots cannot split that far.
    pub fn over(&self, domain: Domain) -> Result<Self, Poly> {
        let mut constant = self.constant.clone();
        let mut factors = Vec::new();

        for factor in &self.factors {
            let Power { base, exponent } = factor;
            if domain <= Domain::Rationals || Self::is_irreducible(base, domain) {
                factors.push(factor.clone());
                continue;
            }

            let mut parts = split(base);
            if domain == Domain::Reals {
                parts = pair_conjugates(parts);
            }
            if !parts.iter().all(|part| Self::is_irreducible(part, domain)) {
                return Err(base.clone());
            }

            // The parts are monic, so the lead moves to the front.
            constant = constant * base.lead().pow(*exponent);
            factors.extend(parts.into_iter().map(|part| Power::new(part, *exponent)));
        }

        Ok(Self { constant, factors })
    }

    /// For a polynomial whose coefficients lie in `domain`. Constants count as irreducible.
    pub fn is_irreducible(poly: &Poly, domain: Domain) -> bool {
        if poly.degree() <= 1 {
            return true;
        }

        match domain {
            Domain::Integers | Domain::Rationals => {
                let factors = Self::new(poly).factors;
                matches!(factors[..], [Power { exponent: 1, .. }])
            }
            Domain::Reals => poly.degree() == 2 && discriminant(poly).sign().is_lt(),
            Domain::Complex => false,
        }
    }

    /// The roots in `domain` in order, or the rational factor whose complex roots cannot be
    /// written.
    pub fn roots(&self, domain: Domain) -> Result<Vec<Root>, Poly> {
        let mut roots = Vec::new();

        for factor in &self.factors {
            if domain <= Domain::Rationals && factor.base.degree() != 1 {
                continue;
            }
            let Some(values) = roots_of_irreducible(&factor.base, domain) else {
                return Err(factor.base.clone());
            };

            let multiplicity = factor.exponent;
            for value in values {
                roots.push(Root {
                    value,
                    multiplicity,
                });
            }
        }

        roots.sort_by(|a, b| a.value.compare(&b.value));
        Ok(roots)
    }

    /// The real roots from left to right, with their multiplicities.
    pub fn real_roots(&self) -> Vec<(Real, usize)> {
        let as_real = |root: Root| match root.value {
            RootValue::Real(real) => Some((real, root.multiplicity)),
            RootValue::Complex(_) => None,
        };

        let roots = self.roots(Domain::Reals).unwrap_or_default();
        roots.into_iter().filter_map(as_real).collect()
    }

    /// The real roots, and the product's sign on each gap and root in turn.
    pub fn signs(&self) -> (Vec<Real>, Vec<Ordering>) {
        let roots = self.real_roots();

        // Far to the right every factor is positive, so the signs are found from there.
        let mut sign = self.constant.sign();
        let mut signs = vec![sign];
        for (_, multiplicity) in roots.iter().rev() {
            if multiplicity % 2 == 1 {
                sign = sign.reverse();
            }
            signs.extend([Ordering::Equal, sign]);
        }
        signs.reverse();

        let cuts = roots.into_iter().map(|(root, _)| root).collect();
        (cuts, signs)
    }

    /// Where the product stands in `relation` to 0.
    pub fn solve(&self, relation: Relation) -> RealSet {
        let (cuts, signs) = self.signs();
        let inside: Vec<_> = signs.into_iter().map(|sign| relation.holds(sign)).collect();
        RealSet::new(cuts, &inside)
    }
}

/// Linear factors as their roots are tried, then the others by degree and by coefficients.
fn factor_order(a: &IntPoly, b: &IntPoly) -> Ordering {
    if a.degree() == 1 && b.degree() == 1 {
        return trial_order(&a.linear_root(), &b.linear_root());
    }

    let a_from_lead = a.lowest_first().iter().rev();
    let b_from_lead = b.lowest_first().iter().rev();

    let by_degree = a.degree().cmp(&b.degree());
    by_degree.then_with(|| a_from_lead.cmp(b_from_lead))
}

/// `None` when `domain` holds complex roots that cannot be written.
fn roots_of_irreducible(factor: &Poly, domain: Domain) -> Option<Vec<RootValue>> {
    let parts = split(factor);
    if parts.len() == factor.degree() {
        let numbers = parts.iter().map(|linear| -linear.coefficient(0));
        let in_domain = numbers.filter(|number| domain.holds(number));
        return Some(in_domain.map(RootValue::from).collect());
    }

    let real = Real::roots_of(&factor.primitive());
    if domain == Domain::Complex && real.len() < factor.degree() {
        return None;
    }

    Some(real.into_iter().map(RootValue::Real).collect())
}

/// Multiplies each part that is not real by its complex conjugate.
fn pair_conjugates(mut parts: Vec<Poly>) -> Vec<Poly> {
    let mut real = Vec::new();

    parts.reverse();
    while let Some(part) = parts.pop() {
        let conjugate = part.map(Number::complex_conjugate);
        if conjugate == part {
            real.push(part);
        } else {
            parts.retain(|other| *other != conjugate);
            real.push(part * conjugate);
        }
    }

    real
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::{poly, polynomial, seeded};
    use proptest::prelude::*;

    #[test]
    fn an_incomplete_answer_is_never_called_complete() {
        let factors = Factorisation::new(&poly(&[1, -1, 0, -2, 2]));
        let cubic = poly(&[1, 0, 0, -2]);

        assert_eq!(factors.roots(Domain::Complex), Err(cubic.clone()));
        assert_eq!(factors.over(Domain::Reals), Err(cubic));
        assert_eq!(factors.roots(Domain::Reals).unwrap().len(), 2);
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn real_and_complex_factors_multiply_back(
            a in polynomial(2),
            b in polynomial(2),
            c in polynomial(2),
        ) {
            let square = poly(&[1, 0, 0]);
            let product = a * b * c.compose(&square);

            for domain in [Domain::Reals, Domain::Complex] {
                if let Ok(finer) = Factorisation::new(&product).over(domain) {
                    prop_assert_eq!(&finer.product(), &product);
                }
            }
        }
    }
}
