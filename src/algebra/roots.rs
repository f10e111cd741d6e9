//! Roots, the kinds of number among which they are sought, and the candidates for rational ones.

use super::{IntPoly, Number, Poly, Rational, Real, integer};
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

/// Candidates are tried by absolute value, the positive one first.
pub(super) fn trial_order(a: &Rational, b: &Rational) -> Ordering {
    let by_size = a.abs().cmp(&b.abs());
    by_size.then_with(|| b.cmp(a))
}

/// Every ±p/q with p dividing the constant term, which must not be 0, and q the lead, in the order
/// of trial. `None` when there are more than about `most`.
pub(crate) fn candidates(poly: &IntPoly, most: usize) -> Option<Vec<Rational>> {
    let tops = integer::divisors(&poly.constant_term(), most)?;
    let bottoms = integer::divisors(&poly.lead(), 2 * most / tops.len())?;

    let mut all = Vec::new();
    for p in &tops {
        for q in &bottoms {
            let fraction = Rational::new(p.clone(), q.clone());
            all.extend([-&fraction, fraction]);
        }
    }

    all.sort_by(trial_order);
    all.dedup();
    (all.len() <= most).then_some(all)
}

pub(crate) fn discriminant(quadratic: &Poly) -> Number {
    let a = quadratic.coefficient(2);
    let b = quadratic.coefficient(1);
    let c = quadratic.coefficient(0);

    b.pow(2) - Number::from(4) * a * c
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::poly;

    #[test]
    fn candidates_come_in_the_order_of_trial() {
        let fractions = [(1, 2), (-1, 2), (1, 1), (-1, 1), (2, 1), (-2, 1)];
        let expected = fractions.map(|(p, q)| Rational::new(p, q));

        let found = candidates(&poly(&[2, 1, 2]).primitive(), 100);
        assert_eq!(found, Some(expected.to_vec()));
    }
}
