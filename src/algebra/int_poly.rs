//! Polynomials with whole coefficients, in which the long loops run.

use super::Rational;
use super::integer::{self, Int, times};
use num_traits::Signed;
use std::cmp::Ordering;

/// Coefficients from the constant term up, the last one never 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntPoly(Vec<Int>);

impl IntPoly {
    pub fn new(mut lowest_first: Vec<Int>) -> Self {
        while lowest_first.last().is_some_and(Int::is_zero) {
            lowest_first.pop();
        }
        Self(lowest_first)
    }

    pub fn lowest_first(&self) -> &[Int] {
        &self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn lead(&self) -> Int {
        self.0.last().cloned().unwrap_or_default()
    }

    pub fn constant_term(&self) -> Int {
        self.0.first().cloned().unwrap_or_default()
    }

    pub fn map(&self, change: impl FnMut(&Int) -> Int) -> Self {
        Self::new(self.0.iter().map(change).collect())
    }

    /// The common factor, signed as the lead is, and what is left.
    pub fn into_primitive(self) -> (Int, Self) {
        let mut content = Int::ZERO;
        for c in self.0.iter().rev() {
            content = integer::gcd(&content, c);
            if content.is_one() {
                break;
            }
        }
        content *= self.lead().signum();
        let primitive = if content.is_one() {
            self
        } else {
            self.map(|c| integer::quotient(c, &content))
        };
        (content, primitive)
    }

    pub fn derivative(&self) -> Self {
        Self::new(
            self.0
                .iter()
                .enumerate()
                .skip(1)
                .map(|(power, c)| times(c, &power.into()))
                .collect(),
        )
    }

    /// This polynomial plus `factor` times `other`.
    pub fn plus(&self, factor: &Int, other: &Self) -> Self {
        let mut sum = self.0.clone();
        sum.resize(sum.len().max(other.0.len()), Int::ZERO);
        sum.iter_mut()
            .zip(&other.0)
            .for_each(|(cell, c)| *cell += times(factor, c));
        Self::new(sum)
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = vec![Int::ZERO; self.0.len() + other.0.len()];
        for (i, a) in self.0.iter().enumerate() {
            product[i..]
                .iter_mut()
                .zip(&other.0)
                .for_each(|(cell, b)| *cell += times(a, b));
        }
        Self::new(product)
    }

    /// Long division in which `term` turns the top coefficient that is left into the quotient's next one.
    pub(super) fn divide_with(
        &self,
        divisor: &Self,
        term: impl Fn(Int) -> Option<Int>,
    ) -> Option<(Self, Self)> {
        let mut rest = self.0.clone();
        let mut quotient = Vec::with_capacity(rest.len());
        while rest.len() > divisor.degree() {
            let next = term(rest.pop()?)?;
            rest.iter_mut()
                .rev()
                .zip(divisor.0.iter().rev().skip(1))
                .for_each(|(cell, c)| *cell -= times(&next, c));
            quotient.push(next);
        }
        quotient.reverse();
        Some((Self::new(quotient), Self::new(rest)))
    }

    /// The quotient, if it is whole and nothing remains. The divisor must not be 0.
    pub fn divide_exactly(&self, divisor: &Self) -> Option<Self> {
        let lead = divisor.lead();
        let (quotient, rest) = self.divide_with(divisor, |top| {
            integer::divides(&lead, &top).then(|| top / &lead)
        })?;
        rest.is_zero().then_some(quotient)
    }

    /// The remainder times |lead of the divisor| to the power of one more than the gap in degree.
    pub fn pseudo_remainder(&self, divisor: &Self) -> Self {
        let lead = divisor.lead();
        let scale = integer::power(
            &lead.abs(),
            (self.degree() + 1).saturating_sub(divisor.degree()),
        );
        let division = self
            .map(|c| times(c, &scale))
            .divide_with(divisor, |top| Some(integer::quotient(&top, &lead)));
        division.map_or(Self(Vec::new()), |(_, rest)| rest)
    }

    pub fn sign_at(&self, point: &Rational) -> Ordering {
        let (mut value, mut scale) = (Int::ZERO, Int::ONE);
        for c in self.0.iter().rev() {
            value = times(&value, point.numer()) + times(c, &scale);
            scale = times(&scale, point.denom());
        }
        value.cmp(&Int::ZERO)
    }

    /// A power of 2 that is above |x| for every root x.
    pub fn root_bound(&self) -> Int {
        let lead_bits = integer::bits(&self.lead());
        let gaps = self.0.iter().rev().enumerate().skip(1);
        let widest = gaps
            .map(|(k, c)| (integer::bits(c) + 1).saturating_sub(lead_bits).div_ceil(k))
            .max();
        Int::ONE << (widest.unwrap_or(0) + 1)
    }
}
