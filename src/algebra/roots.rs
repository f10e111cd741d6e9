//! A rational polynomial's factors and roots over each kind of number.

use super::{
    IntPoly, Number, Poly, Power, Rational, Real, RealSet, Relation, factor, integer, split,
};
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Domain {
    Integers,
    Rationals,
    Reals,
    Complex,
}

impl Domain {
    pub fn holds(self, number: &Number) -> bool {
        match self {
            Self::Integers => number.as_integer().is_some(),
            Self::Rationals => number.as_rational().is_some(),
            Self::Reals => number.is_real(),
            Self::Complex => true,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum RootValue {
    Real(Real),
    Complex(Number),
}

impl RootValue {
    pub fn as_exact(&self) -> Option<&Number> {
        match self {
            Self::Real(real) => real.as_exact(),
            Self::Complex(number) => Some(number),
        }
    }

    pub fn negated(&self) -> Self {
        match self {
            Self::Real(real) => Self::Real(real.negated()),
            Self::Complex(number) => Self::Complex(-number),
        }
    }

    /// Real roots from left to right, then the others.
    pub fn compare(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Real(a), Self::Real(b)) => a.compare(b),
            (Self::Complex(a), Self::Complex(b)) => a.compare(b),
            (Self::Real(_), Self::Complex(_)) => Ordering::Less,
            (Self::Complex(_), Self::Real(_)) => Ordering::Greater,
        }
    }
}

impl From<Number> for RootValue {
    fn from(number: Number) -> Self {
        if number.is_real() {
            Self::Real(Real::Exact(number))
        } else {
            Self::Complex(number)
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Root {
    pub value: RootValue,
    pub multiplicity: usize,
}

/// A number times powers of polynomials.
#[derive(Clone, Debug, PartialEq)]
pub struct Factorisation {
    pub constant: Number,
    pub factors: Vec<Power>,
}

/// Candidates are tried by absolute value, the positive one first.
fn trial_order(a: &Rational, b: &Rational) -> Ordering {
    a.abs().cmp(&b.abs()).then_with(|| b.cmp(a))
}

/// Every ±p/q with p dividing the constant term, which must not be 0, and q the lead, in the order of trial.
/// `None` when there are more than about `most`.
pub(crate) fn candidates(poly: &IntPoly, most: usize) -> Option<Vec<Rational>> {
    let tops = integer::divisors(&poly.constant_term(), most)?;
    let bottoms = integer::divisors(&poly.lead(), 2 * most / tops.len())?;
    let fractions = tops
        .iter()
        .flat_map(|p| bottoms.iter().map(|q| Rational::new(p.clone(), q.clone())));
    let mut all: Vec<_> = fractions
        .flat_map(|fraction| [-&fraction, fraction])
        .collect();
    all.sort_by(trial_order);
    all.dedup();
    (all.len() <= most).then_some(all)
}

impl Factorisation {
    /// The factors over the rationals, with whole coefficients. The polynomial must be rational.
    pub fn new(poly: &Poly) -> Self {
        let (content, whole) = poly.cleared();
        let mut factors = if whole.is_zero() {
            Vec::new()
        } else {
            factor::irreducible_factors(&whole)
        };
        let root = |linear: &IntPoly| Rational::new(-linear.constant_term(), linear.lead());
        factors.sort_by(|Power { base: a, .. }, Power { base: b, .. }| {
            match (a.degree(), b.degree()) {
                (1, 1) => trial_order(&root(a), &root(b)),
                (m, n) => m.cmp(&n).then_with(|| {
                    a.lowest_first()
                        .iter()
                        .rev()
                        .cmp(b.lowest_first().iter().rev())
                }),
            }
        });
        Self {
            constant: content.into(),
            factors: factors
                .iter()
                .map(|factor| Power::new((&factor.base).into(), factor.exponent))
                .collect(),
        }
    }

    pub fn product(&self) -> Poly {
        self.factors
            .iter()
            .fold(Poly::constant(self.constant.clone()), |product, factor| {
                product * factor.base.pow(factor.exponent)
            })
    }

    /// The factors over `domain`, or the rational factor that square roots cannot split that far.
    pub fn over(&self, domain: Domain) -> Result<Self, Poly> {
        let mut finer = Self {
            constant: self.constant.clone(),
            factors: Vec::new(),
        };
        for Power {
            base: factor,
            exponent: count,
        } in &self.factors
        {
            if domain <= Domain::Rationals || Self::is_irreducible(factor, domain) {
                finer.factors.push(Power::new(factor.clone(), *count));
                continue;
            }
            let parts = if domain == Domain::Reals {
                pair_conjugates(split(factor))
            } else {
                split(factor)
            };
            if !parts.iter().all(|part| Self::is_irreducible(part, domain)) {
                return Err(factor.clone());
            }
            finer.constant = finer.constant * factor.lead().pow(*count);
            finer
                .factors
                .extend(parts.into_iter().map(|part| Power::new(part, *count)));
        }
        Ok(finer)
    }

    /// For a polynomial whose coefficients lie in `domain`. Constants count as irreducible.
    pub fn is_irreducible(poly: &Poly, domain: Domain) -> bool {
        match (poly.degree(), domain) {
            (0 | 1, _) => true,
            (_, Domain::Integers | Domain::Rationals) => {
                matches!(Self::new(poly).factors[..], [Power { exponent: 1, .. }])
            }
            (2, Domain::Reals) => discriminant(poly).sign().is_lt(),
            _ => false,
        }
    }

    /// The roots in `domain` in order, or the rational factor whose complex roots cannot be written.
    pub fn roots(&self, domain: Domain) -> Result<Vec<Root>, Poly> {
        let mut roots = Vec::new();
        for Power {
            base: factor,
            exponent: count,
        } in self
            .factors
            .iter()
            .filter(|f| domain >= Domain::Reals || f.base.degree() == 1)
        {
            let parts = split(factor);
            let values: Vec<RootValue> = if parts.len() == factor.degree() {
                let numbers = parts.iter().map(|linear| -linear.coefficient(0));
                numbers
                    .filter(|number| domain.holds(number))
                    .map(RootValue::from)
                    .collect()
            } else {
                let real = Real::roots_of(&factor.primitive());
                if domain == Domain::Complex && real.len() < factor.degree() {
                    return Err(factor.clone());
                }
                real.into_iter().map(RootValue::Real).collect()
            };
            roots.extend(values.into_iter().map(|value| Root {
                value,
                multiplicity: *count,
            }));
        }
        roots.sort_by(|a, b| a.value.compare(&b.value));
        Ok(roots)
    }

    /// The real roots from left to right, with their multiplicities.
    pub fn real_roots(&self) -> Vec<(Real, usize)> {
        let roots = self.roots(Domain::Reals).unwrap_or_default().into_iter();
        let real = |root: Root| {
            if let RootValue::Real(real) = root.value {
                Some((real, root.multiplicity))
            } else {
                None
            }
        };
        roots.filter_map(real).collect()
    }

    /// The real roots, and the product's sign on each gap and root in turn.
    pub fn signs(&self) -> (Vec<Real>, Vec<Ordering>) {
        let roots = self.real_roots();
        let mut signs = vec![self.constant.sign()];
        for (_, multiplicity) in roots.iter().rev() {
            let right = signs[signs.len() - 1];
            signs.extend([
                Ordering::Equal,
                if multiplicity % 2 == 1 {
                    right.reverse()
                } else {
                    right
                },
            ]);
        }
        signs.reverse();
        (roots.into_iter().map(|root| root.0).collect(), signs)
    }

    /// Where the product stands in `relation` to 0.
    pub fn solve(&self, relation: Relation) -> RealSet {
        let (cuts, signs) = self.signs();
        RealSet::new(
            cuts,
            &signs
                .into_iter()
                .map(|sign| relation.holds(sign))
                .collect::<Vec<_>>(),
        )
    }
}

pub(crate) fn discriminant(quadratic: &Poly) -> Number {
    quadratic.coefficient(1).pow(2)
        - Number::from(4) * quadratic.coefficient(2) * quadratic.coefficient(0)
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
        let cubic = Factorisation::new(&poly(&[1, -1, 0, -2, 2]));
        assert_eq!(cubic.roots(Domain::Complex), Err(poly(&[1, 0, 0, -2])));
        assert_eq!(cubic.over(Domain::Reals), Err(poly(&[1, 0, 0, -2])));
        assert_eq!(cubic.roots(Domain::Reals).unwrap().len(), 2);
    }

    #[test]
    fn candidates_come_in_the_order_of_trial() {
        let expected =
            [(1, 2), (-1, 2), (1, 1), (-1, 1), (2, 1), (-2, 1)].map(|(p, q)| Rational::new(p, q));
        assert_eq!(
            candidates(&poly(&[2, 1, 2]).primitive(), 100),
            Some(expected.to_vec())
        );
    }

    proptest! {
        #![proptest_config(seeded(60))]
        #[test]
        fn real_and_complex_factors_multiply_back(a in polynomial(2), b in polynomial(2), c in polynomial(2)) {
            let product = a * b * c.compose(&poly(&[1, 0, 0]));
            for domain in [Domain::Reals, Domain::Complex] {
                if let Ok(finer) = Factorisation::new(&product).over(domain) {
                    prop_assert_eq!(&finer.product(), &product);
                }
            }
        }
    }
}
