//! Polynomials in one variable over the exact numbers.

use super::budget::{self, Limit, MAX_DEGREE};
use super::integer::{self, Int};
use super::rational::owned_operators;
use super::{IntPoly, Number, Rational, gcd, scheme};

/// Coefficients from the constant term up, the last one never 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Poly(Vec<Number>);

owned_operators!(Poly: Add add, Sub sub, Mul mul);

impl Poly {
    pub const ZERO: Self = Self(Vec::new());

    pub fn new(mut lowest_first: Vec<Number>) -> Self {
        while lowest_first.last().is_some_and(Number::is_zero) {
            lowest_first.pop();
        }
        budget::spend(40 + 10 * lowest_first.len());
        Self(lowest_first)
    }

    pub fn from_highest(coefficients: impl IntoIterator<Item = Number>) -> Self {
        let mut coefficients: Vec<_> = coefficients.into_iter().collect();
        coefficients.reverse();
        Self::new(coefficients)
    }

    pub fn constant(value: impl Into<Number>) -> Self {
        Self::new(vec![value.into()])
    }

    pub fn monomial(coefficient: Number, power: usize) -> Self {
        let mut coefficients = vec![Number::ZERO; power];
        coefficients.push(coefficient);
        Self::new(coefficients)
    }

    /// x − root.
    pub fn linear(root: &Number) -> Self {
        Self(vec![-root, Number::ONE])
    }

    pub fn from_roots<'a>(roots: impl IntoIterator<Item = &'a Number>) -> Self {
        roots.into_iter().fold(Self::constant(1), |product, root| {
            product * Self::linear(root)
        })
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// 0 for every constant, the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn lowest_first(&self) -> &[Number] {
        &self.0
    }

    pub fn into_lowest_first(self) -> Vec<Number> {
        self.0
    }

    /// The scheme's top row: never empty, with a 0 for each absent power.
    pub fn highest_first(&self) -> Vec<Number> {
        (0..=self.degree())
            .rev()
            .map(|power| self.coefficient(power))
            .collect()
    }

    pub fn coefficient(&self, power: usize) -> Number {
        self.0.get(power).cloned().unwrap_or(Number::ZERO)
    }

    pub fn lead(&self) -> Number {
        self.coefficient(self.degree())
    }

    /// The highest power of x that divides the polynomial.
    pub fn lowest_power(&self) -> usize {
        self.0.iter().position(|c| !c.is_zero()).unwrap_or(0)
    }

    pub fn is_rational(&self) -> bool {
        self.0.iter().all(|c| c.as_rational().is_some())
    }

    pub fn is_real(&self) -> bool {
        self.0.iter().all(Number::is_real)
    }

    pub fn map(&self, change: impl FnMut(&Number) -> Number) -> Self {
        Self::new(self.0.iter().map(change).collect())
    }

    pub fn scaled(&self, factor: &Number) -> Self {
        self.map(|c| c * factor)
    }

    pub fn monic(&self) -> Self {
        if self.is_zero() {
            Self::ZERO
        } else {
            self.scaled(&self.lead().recip())
        }
    }

    /// P(−x).
    pub fn mirrored(&self) -> Self {
        Self::new(
            self.0
                .iter()
                .enumerate()
                .map(|(power, c)| if power % 2 == 1 { -c } else { c.clone() })
                .collect(),
        )
    }

    /// Q with P(x) = Q(x²), when P has even powers alone.
    pub fn in_squares(&self) -> Option<Self> {
        (self.mirrored() == *self).then(|| Self::new(self.0.iter().step_by(2).cloned().collect()))
    }

    pub fn at(&self, point: &Number) -> Number {
        self.0
            .iter()
            .rev()
            .fold(Number::ZERO, |value, c| value * point + c)
    }

    /// P(inner).
    pub fn compose(&self, inner: &Self) -> Self {
        self.0.iter().rev().fold(Self::ZERO, |value, c| {
            value * inner + Self::constant(c.clone())
        })
    }

    pub fn derivative(&self) -> Self {
        Self::new(
            self.0
                .iter()
                .enumerate()
                .skip(1)
                .map(|(power, c)| c * &power.into())
                .collect(),
        )
    }

    pub fn pow(&self, exponent: usize) -> Self {
        if self.degree() == 0 {
            return Self::constant(self.lead().pow(exponent));
        }
        if self.degree().saturating_mul(exponent) > MAX_DEGREE {
            budget::refuse(Limit::Degree);
        }
        if !self.is_rational() {
            return (0..exponent).fold(Self::constant(1), |power, _| power * self);
        }
        let (content, whole) = self.cleared();
        let power =
            (0..exponent).fold(IntPoly::new(vec![Int::ONE]), |power, _| power.times(&whole));
        Self::from(&power).scaled(&content.pow(exponent).into())
    }

    /// Quotient and remainder. The divisor must not be 0.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let scale = divisor.lead().recip();
        let mut rest = self.0.clone();
        let mut quotient = Vec::new();
        while rest.len() > divisor.degree() {
            let term = rest.pop().unwrap_or(Number::ZERO) * &scale;
            for (cell, c) in rest.iter_mut().rev().zip(divisor.0.iter().rev().skip(1)) {
                *cell = &*cell - &(&term * c);
            }
            quotient.push(term);
        }
        (Self::from_highest(quotient), Self::new(rest))
    }

    /// How many times x − point divides the polynomial, which must not be 0.
    pub fn multiplicity(&self, point: &Number) -> usize {
        let mut row = scheme::row(&self.highest_first(), point);
        let mut count = 0;
        while row.pop().is_some_and(|rest| rest.is_zero()) {
            count += 1;
            row = scheme::row(&row, point);
        }
        count
    }

    /// A factor and a whole polynomial whose product this is; the latter is primitive with a positive lead.
    /// Irrational parts of coefficients are not expected here and count as 0.
    pub fn cleared(&self) -> (Rational, IntPoly) {
        let zero = Rational::ZERO;
        let rationals = || self.0.iter().map(|c| c.as_rational().unwrap_or(&zero));
        let fractions = rationals().filter(|c| !c.is_integer());
        let denominator = fractions.fold(Int::ONE, |common, c| integer::lcm(&common, c.denom()));
        let whole = rationals()
            .map(|c| integer::times(c.numer(), &integer::quotient(&denominator, c.denom())));
        let (content, primitive) = IntPoly::new(whole.collect()).into_primitive();
        (Rational::new(content, denominator), primitive)
    }

    /// The multiple with whole coefficients that share no factor, and a positive lead.
    pub fn primitive(&self) -> IntPoly {
        let (_, primitive) = self.cleared();
        primitive
    }

    /// The monic greatest common divisor of two rational polynomials.
    pub fn gcd(&self, other: &Self) -> Self {
        Self::from(&gcd::gcd(&self.primitive(), &other.primitive())).monic()
    }

    /// The monic polynomial with the same roots, each once. The polynomial must be rational and not 0.
    pub fn square_free(&self) -> Self {
        Self::from(&gcd::square_free(&self.primitive())).monic()
    }
}

impl From<&IntPoly> for Poly {
    fn from(whole: &IntPoly) -> Self {
        Self::new(
            whole
                .lowest_first()
                .iter()
                .cloned()
                .map(Number::from)
                .collect(),
        )
    }
}

impl std::ops::Add for &Poly {
    type Output = Poly;
    fn add(self, other: Self) -> Poly {
        Poly::new(
            (0..self.0.len().max(other.0.len()))
                .map(|k| self.coefficient(k) + other.coefficient(k))
                .collect(),
        )
    }
}

impl std::ops::Sub for &Poly {
    type Output = Poly;
    fn sub(self, other: Self) -> Poly {
        self + &-other
    }
}

impl std::ops::Mul for &Poly {
    type Output = Poly;
    fn mul(self, other: Self) -> Poly {
        if self.0.len().min(other.0.len()) > 4 && self.is_rational() && other.is_rational() {
            let ((a, left), (b, right)) = (self.cleared(), other.cleared());
            return Poly::from(&left.times(&right)).scaled(&(a * b).into());
        }
        let mut product = vec![Number::ZERO; self.0.len() + other.0.len()];
        for (i, a) in self.0.iter().enumerate().filter(|term| !term.1.is_zero()) {
            for (cell, b) in product[i..].iter_mut().zip(&other.0) {
                *cell = &*cell + &(a * b);
            }
        }
        Poly::new(product)
    }
}

impl std::ops::Neg for &Poly {
    type Output = Poly;
    fn neg(self) -> Poly {
        self.map(|c| -c)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::{poly, polynomial, seeded};
    use proptest::prelude::*;

    #[test]
    fn division_by_a_quadratic() {
        assert_eq!(
            poly(&[1, 3, 0, -4, 1]).div_rem(&poly(&[1, 0, 1])),
            (poly(&[1, 3, -1]), poly(&[-7, 2]))
        );
    }

    proptest! {
        #![proptest_config(seeded(100))]
        #[test]
        fn quotient_and_remainder_add_up(p in polynomial(8), d in polynomial(5)) {
            let (q, r) = p.div_rem(&d);
            prop_assert!(r.is_zero() || r.degree() < d.degree());
            prop_assert_eq!(q * d + r, p);
        }

        #[test]
        fn the_modular_gcd_is_euclids(a in polynomial(4), b in polynomial(4), common in polynomial(3)) {
            let (a, b) = (a * &common, b * &common);
            let (mut x, mut y) = (a.clone(), b.clone());
            while !y.is_zero() {
                (x, y) = (y.clone(), x.div_rem(&y).1);
            }
            prop_assert_eq!(a.gcd(&b), Poly::monic(&x));
        }
    }
}
