//! Polynomials in one variable over the exact numbers.

use super::budget::{self, Limit, MAX_DEGREE};
use super::integer::Int;
use super::rational::owned_operators;
use super::{IntPoly, Number, Rational, gcd, scheme};

/// When both factors have more coefficients than this, clearing their denominators pays.
const SHORT_FACTOR: usize = 4;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Poly {
    /// From the constant term up, the last one never 0.
    coefficients: Vec<Number>,
}

owned_operators!(Poly: Add add, Sub sub, Mul mul);

impl Poly {
    pub const ZERO: Self = Self {
        coefficients: Vec::new(),
    };

    pub fn new(mut lowest_first: Vec<Number>) -> Self {
        while lowest_first.last().is_some_and(Number::is_zero) {
            lowest_first.pop();
        }

        budget::spend(40 + 10 * lowest_first.len());
        Self {
            coefficients: lowest_first,
        }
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
        let coefficients = vec![-root, Number::ONE];
        Self { coefficients }
    }

    pub fn from_roots<'a>(roots: impl IntoIterator<Item = &'a Number>) -> Self {
        let factors = roots.into_iter().map(Self::linear);
        factors.fold(Self::constant(1), |product, factor| product * factor)
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// 0 for every constant, the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn lowest_first(&self) -> &[Number] {
        &self.coefficients
    }

    pub fn into_lowest_first(self) -> Vec<Number> {
        self.coefficients
    }

    /// The scheme's top row: never empty, with a 0 for each absent power.
    pub fn highest_first(&self) -> Vec<Number> {
        let powers = (0..=self.degree()).rev();
        powers.map(|power| self.coefficient(power)).collect()
    }

    pub fn coefficient(&self, power: usize) -> Number {
        let stored = self.coefficients.get(power);
        stored.cloned().unwrap_or(Number::ZERO)
    }

    pub fn lead(&self) -> Number {
        self.coefficient(self.degree())
    }

    /// The highest power of x that divides the polynomial.
    pub fn lowest_power(&self) -> usize {
        let lowest = self.coefficients.iter().position(|c| !c.is_zero());
        lowest.unwrap_or(0)
    }

    pub fn is_rational(&self) -> bool {
        self.coefficients.iter().all(|c| c.as_rational().is_some())
    }

    pub fn is_real(&self) -> bool {
        self.coefficients.iter().all(Number::is_real)
    }

    pub fn map(&self, change: impl FnMut(&Number) -> Number) -> Self {
        Self::new(self.coefficients.iter().map(change).collect())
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
        let terms = self.coefficients.iter().enumerate();
        let mirrored = terms.map(|(power, c)| if power % 2 == 1 { -c } else { c.clone() });
        Self::new(mirrored.collect())
    }

    /// Q with P(x) = Q(x²), when P has even powers alone.
    pub fn in_squares(&self) -> Option<Self> {
        if self.mirrored() != *self {
            return None;
        }

        let even = self.coefficients.iter().step_by(2);
        Some(Self::new(even.cloned().collect()))
    }

    pub fn at(&self, point: &Number) -> Number {
        let mut value = Number::ZERO;
        for coefficient in self.coefficients.iter().rev() {
            value = value * point + coefficient;
        }
        value
    }

    /// P(inner).
    pub fn compose(&self, inner: &Self) -> Self {
        let mut value = Self::ZERO;
        for coefficient in self.coefficients.iter().rev() {
            value = value * inner + Self::constant(coefficient.clone());
        }
        value
    }

    pub fn derivative(&self) -> Self {
        let terms = self.coefficients.iter().enumerate().skip(1);
        let derived = terms.map(|(power, c)| c * &power.into());
        Self::new(derived.collect())
    }

    pub fn pow(&self, exponent: usize) -> Self {
        if self.degree() == 0 {
            return Self::constant(self.lead().pow(exponent));
        }
        if self.degree().saturating_mul(exponent) > MAX_DEGREE {
            budget::refuse(Limit::Degree);
        }
        if exponent == 1 {
            return self.clone();
        }
        if !self.is_rational() {
            return (0..exponent).fold(Self::constant(1), |power, _| power * self);
        }

        let (content, whole) = self.cleared();
        let mut power = IntPoly::constant(Int::ONE);
        for _ in 0..exponent {
            power = power.times(&whole);
        }

        Self::from(&power).scaled(&content.pow(exponent).into())
    }

    /// Quotient and remainder. The divisor must not be 0.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let scale = divisor.lead().recip();
        let mut rest = self.coefficients.clone();
        let mut quotient = Vec::new();

        while rest.len() > divisor.degree() {
            let top = rest.pop().unwrap_or(Number::ZERO);
            let term = top * &scale;

            let below_lead = divisor.coefficients.iter().rev().skip(1);
            for (cell, coefficient) in rest.iter_mut().rev().zip(below_lead) {
                *cell = &*cell - &(&term * coefficient);
            }
            quotient.push(term);
        }

        (Self::from_highest(quotient), Self::new(rest))
    }

    /// How many times x − point divides the polynomial, which must not be 0.
    pub fn multiplicity(&self, point: &Number) -> usize {
        let mut row = scheme::row(&self.highest_first(), point);
        let mut count = 0;

        while let Some(remainder) = row.pop()
            && remainder.is_zero()
        {
            count += 1;
            row = scheme::row(&row, point);
        }

        count
    }

    /// A factor and a whole polynomial whose product this is; the latter is primitive with a
    /// positive lead. Irrational coefficients are not expected here and count as 0.
    pub fn cleared(&self) -> (Rational, IntPoly) {
        let zero = Rational::ZERO;
        let coefficients = self.coefficients.iter();
        let rationals = coefficients.map(|c| c.as_rational().unwrap_or(&zero));

        let fractions = rationals.clone().filter(|c| !c.is_integer());
        let denominator = Rational::common_denominator(fractions);

        let numerators = rationals.map(|c| c.numerator_over(&denominator));
        let (content, primitive) = IntPoly::new(numerators.collect()).into_primitive();
        (Rational::new(content, denominator), primitive)
    }

    /// The multiple with whole coefficients that share no factor, and a positive lead.
    pub fn primitive(&self) -> IntPoly {
        let (_, primitive) = self.cleared();
        primitive
    }

    /// The monic greatest common divisor of two rational polynomials.
    pub fn gcd(&self, other: &Self) -> Self {
        let whole = gcd::gcd(&self.primitive(), &other.primitive());
        Self::from(&whole).monic()
    }

    /// The monic polynomial with the same roots, each once. This one must be rational and not 0.
    pub fn square_free(&self) -> Self {
        let whole = gcd::square_free(&self.primitive());
        Self::from(&whole).monic()
    }

    /// The product of two rational polynomials, worked in whole numbers.
    fn times_cleared(&self, other: &Self) -> Self {
        let (left_content, left) = self.cleared();
        let (right_content, right) = other.cleared();

        let product = Self::from(&left.times(&right));
        let content = left_content * right_content;
        product.scaled(&content.into())
    }
}

impl From<&IntPoly> for Poly {
    fn from(whole: &IntPoly) -> Self {
        let coefficients = whole.lowest_first().iter().cloned();
        Self::new(coefficients.map(Number::from).collect())
    }
}

impl std::ops::Add for &Poly {
    type Output = Poly;
    fn add(self, other: Self) -> Poly {
        let length = self.coefficients.len().max(other.coefficients.len());
        let sums = (0..length).map(|power| self.coefficient(power) + other.coefficient(power));
        Poly::new(sums.collect())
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
        let left = &self.coefficients;
        let right = &other.coefficients;

        let are_long = left.len().min(right.len()) > SHORT_FACTOR;
        if are_long && self.is_rational() && other.is_rational() {
            return self.times_cleared(other);
        }

        let mut product = vec![Number::ZERO; left.len() + right.len()];
        for (power, a) in left.iter().enumerate() {
            if a.is_zero() {
                continue;
            }
            for (cell, b) in product[power..].iter_mut().zip(right) {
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
        let (quotient, remainder) = poly(&[1, 3, 0, -4, 1]).div_rem(&poly(&[1, 0, 1]));

        assert_eq!(quotient, poly(&[1, 3, -1]));
        assert_eq!(remainder, poly(&[-7, 2]));
    }

    fn euclids_gcd(mut a: Poly, mut b: Poly) -> Poly {
        while !b.is_zero() {
            let (_, remainder) = a.div_rem(&b);
            a = b;
            b = remainder;
        }
        a.monic()
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn quotient_and_remainder_add_up(dividend in polynomial(8), divisor in polynomial(5)) {
            let (quotient, remainder) = dividend.div_rem(&divisor);

            prop_assert!(remainder.is_zero() || remainder.degree() < divisor.degree());
            prop_assert_eq!(quotient * divisor + remainder, dividend);
        }

        #[test]
        fn the_modular_gcd_is_euclids(
            a in polynomial(4),
            b in polynomial(4),
            common in polynomial(3),
        ) {
            let a = a * &common;
            let b = b * &common;

            prop_assert_eq!(a.gcd(&b), euclids_gcd(a, b));
        }
    }
}
