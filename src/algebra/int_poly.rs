//! Polynomials with whole coefficients, in which the long loops run.

use super::Rational;
use super::integer::{self, Int, times};
use num_traits::Signed;
use std::cmp::Ordering;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntPoly {
    /// From the constant term up, the last one never 0.
    coefficients: Vec<Int>,
}

impl IntPoly {
    pub(super) const ZERO: Self = Self {
        coefficients: Vec::new(),
    };

    pub fn new(mut lowest_first: Vec<Int>) -> Self {
        while lowest_first.last().is_some_and(Int::is_zero) {
            lowest_first.pop();
        }

        Self {
            coefficients: lowest_first,
        }
    }

    pub(super) fn constant(value: Int) -> Self {
        Self::new(vec![value])
    }

    pub fn lowest_first(&self) -> &[Int] {
        &self.coefficients
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn lead(&self) -> Int {
        self.coefficients.last().cloned().unwrap_or_default()
    }

    pub fn constant_term(&self) -> Int {
        self.coefficients.first().cloned().unwrap_or_default()
    }

    /// The root of a polynomial of degree 1.
    pub(super) fn linear_root(&self) -> Rational {
        Rational::new(-self.constant_term(), self.lead())
    }

    pub fn map(&self, change: impl FnMut(&Int) -> Int) -> Self {
        Self::new(self.coefficients.iter().map(change).collect())
    }

    /// The common factor, signed as the lead is, and what is left.
    pub fn into_primitive(self) -> (Int, Self) {
        let mut content = Int::ZERO;
        for coefficient in self.coefficients.iter().rev() {
            content = integer::gcd(&content, coefficient);
            if content.is_one() {
                break;
            }
        }

        content *= self.lead().signum();
        if content.is_one() {
            return (content, self);
        }

        let primitive = self.map(|c| integer::quotient(c, &content));
        (content, primitive)
    }

    /// The multiple with a positive lead whose coefficients share no factor.
    pub(super) fn without_content(self) -> Self {
        let (_, primitive) = self.into_primitive();
        primitive
    }

    pub fn derivative(&self) -> Self {
        let terms = self.coefficients.iter().enumerate().skip(1);
        let derived = terms.map(|(power, c)| times(c, &power.into()));
        Self::new(derived.collect())
    }

    /// This polynomial plus `factor` times `other`.
    pub fn plus(&self, factor: &Int, other: &Self) -> Self {
        let length = self.coefficients.len().max(other.coefficients.len());
        let mut sum = self.coefficients.clone();
        sum.resize(length, Int::ZERO);

        for (cell, coefficient) in sum.iter_mut().zip(&other.coefficients) {
            *cell += times(factor, coefficient);
        }
        Self::new(sum)
    }

    pub(super) fn add(&self, other: &Self) -> Self {
        self.plus(&Int::ONE, other)
    }

    pub(super) fn subtract(&self, other: &Self) -> Self {
        self.plus(&Int::NEG_ONE, other)
    }

    pub fn times(&self, other: &Self) -> Self {
        let length = self.coefficients.len() + other.coefficients.len();
        let mut product = vec![Int::ZERO; length];

        for (power, a) in self.coefficients.iter().enumerate() {
            for (cell, b) in product[power..].iter_mut().zip(&other.coefficients) {
                *cell += times(a, b);
            }
        }
        Self::new(product)
    }

    /// Long division, in which `next_term` turns the top coefficient that is left into the
    /// quotient's next one.
    pub(super) fn divide_with(
        &self,
        divisor: &Self,
        next_term: impl Fn(Int) -> Option<Int>,
    ) -> Option<(Self, Self)> {
        let mut rest = self.coefficients.clone();
        let mut quotient = Vec::with_capacity(rest.len());

        while rest.len() > divisor.degree() {
            let top = rest.pop()?;
            let term = next_term(top)?;

            let below_lead = divisor.coefficients.iter().rev().skip(1);
            for (cell, coefficient) in rest.iter_mut().rev().zip(below_lead) {
                *cell -= times(&term, coefficient);
            }
            quotient.push(term);
        }

        quotient.reverse();
        Some((Self::new(quotient), Self::new(rest)))
    }

    /// The quotient, if it is whole and nothing remains. The divisor must not be 0.
    pub fn divide_exactly(&self, divisor: &Self) -> Option<Self> {
        // Most divisions that fail would only do so in their last step.
        let constant = divisor.constant_term();
        if !constant.is_zero() && !integer::divides(&constant, &self.constant_term()) {
            return None;
        }

        let lead = divisor.lead();
        let whole_term = |top: Int| {
            if lead.is_one() {
                return Some(top);
            }
            integer::divides(&lead, &top).then(|| top / &lead)
        };

        let (quotient, remainder) = self.divide_with(divisor, whole_term)?;
        remainder.is_zero().then_some(quotient)
    }

    /// The remainder times |lead of the divisor| to the power of one more than the gap in degree.
    pub fn pseudo_remainder(&self, divisor: &Self) -> Self {
        let lead = divisor.lead();
        let steps = (self.degree() + 1).saturating_sub(divisor.degree());
        let scale = integer::power(&lead.abs(), steps);
        let scaled = self.map(|c| times(c, &scale));

        let division = scaled.divide_with(divisor, |top| Some(integer::quotient(&top, &lead)));
        division.map_or(Self::ZERO, |(_, remainder)| remainder)
    }

    pub fn sign_at(&self, point: &Rational) -> Ordering {
        // At p/q, the scheme for qⁿ times the value stays in whole numbers.
        let mut value = Int::ZERO;
        let mut scale = Int::ONE;

        for coefficient in self.coefficients.iter().rev() {
            value = times(&value, point.numer()) + times(coefficient, &scale);
            scale = times(&scale, point.denom());
        }

        value.cmp(&Int::ZERO)
    }

    /// A power of 2 that is above |x| for every root x.
    pub fn root_bound(&self) -> Int {
        let lead_bits = integer::bits(&self.lead());

        // Twice the largest k-th root of |aₙ₋ₖ/aₙ|, with each rounded up to a power of 2.
        let mut root_bits = 0;
        for (k, coefficient) in self.coefficients.iter().rev().enumerate().skip(1) {
            let ratio_bits = (integer::bits(coefficient) + 1).saturating_sub(lead_bits);
            root_bits = root_bits.max(ratio_bits.div_ceil(k));
        }

        Int::ONE << (root_bits + 1)
    }
}
