//! Conjugates, and what is found with them: reciprocals and square roots.

use super::Number;
use crate::algebra::Rational;
use crate::algebra::budget::{self, Limit, MAX_DEGREE};
use crate::algebra::integer::{self, Int};
use num_traits::Signed;

/// How many times the search for a square root may go on to the roots of simpler numbers.
const SQRT_DEPTH: usize = 5;

impl Number {
    pub fn complex_conjugate(&self) -> Self {
        self.flipped(&Int::NEG_ONE)
    }

    /// A number p such that every radicand is either a multiple of p or coprime to it; −1 stands
    /// for i. A rational number has none.
    fn pivot(&self) -> Option<Int> {
        if !self.is_real() {
            return Some(Int::NEG_ONE);
        }

        let mut pivot = self.surds.first()?.radicand.clone();
        for surd in &self.surds {
            let common = integer::gcd(&pivot, &surd.radicand);
            if !common.is_one() {
                pivot = common;
            }
        }
        Some(pivot)
    }

    /// The number with the sign of √pivot changed.
    fn flipped(&self, pivot: &Int) -> Self {
        let terms = self.terms().map(|(radicand, coefficient)| {
            if holds_pivot(&radicand, pivot) {
                (radicand, -coefficient)
            } else {
                (radicand, coefficient)
            }
        });
        Self::from_terms(terms)
    }

    /// The number itself, and the other roots of every rational polynomial that has it as a root.
    pub fn conjugates(&self) -> Vec<Self> {
        let mut pivots = vec![Int::NEG_ONE];
        for surd in &self.surds {
            let Some(primes) = integer::prime_factors(&surd.radicand) else {
                budget::refuse(Limit::Radicand);
            };
            pivots.extend(primes);
        }

        let mut found = vec![self.clone()];
        for pivot in &pivots {
            for index in 0..found.len() {
                let conjugate = found[index].flipped(pivot);
                if !found.contains(&conjugate) {
                    found.push(conjugate);
                }
            }

            if found.len() > MAX_DEGREE {
                budget::refuse(Limit::Degree);
            }
        }

        found
    }

    /// Must not be called on 0.
    pub fn recip(&self) -> Self {
        let Some(pivot) = self.pivot() else {
            return self.rational.recip().into();
        };

        let conjugate = self.flipped(&pivot);
        let norm = self * &conjugate;
        norm.recip() * conjugate
    }

    /// The principal square root, when it is a number of this type.
    pub fn sqrt(&self) -> Option<Self> {
        let root = self.some_sqrt(SQRT_DEPTH)?;

        let real_part = root.real_part();
        let sign = if real_part.is_zero() {
            root.imaginary_part().sign()
        } else {
            real_part.sign()
        };

        Some(if sign.is_lt() { -root } else { root })
    }

    /// Either of the two square roots.
    fn some_sqrt(&self, depth: usize) -> Option<Self> {
        let Some(pivot) = self.pivot() else {
            return rational_sqrt(&self.rational);
        };

        // If the number is (u + v)² and its conjugate is (u − v)², their product is (u² − v²)².
        let conjugate = self.flipped(&pivot);
        let norm = self * &conjugate;
        let depth = depth.checked_sub(1)?;
        let difference = norm.some_sqrt(depth)?;

        let u_squared = (self + &conjugate + &difference + &difference) * Self::fraction(1, 4);
        let u = u_squared.some_sqrt(depth)?;
        if u.is_zero() {
            return None;
        }

        let v = (self - &conjugate) / (Self::from(4) * &u);
        let root = v + u;
        (&root * &root == *self).then_some(root)
    }
}

/// Whether √pivot is a factor of √radicand.
fn holds_pivot(radicand: &Int, pivot: &Int) -> bool {
    if pivot.is_negative() {
        radicand.is_negative()
    } else {
        integer::divides(pivot, radicand)
    }
}

/// `None` when the fraction is too hard to factor.
fn rational_sqrt(fraction: &Rational) -> Option<Number> {
    if fraction.is_zero() {
        return Some(Number::ZERO);
    }

    let (top_outside, top) = integer::take_out_squares(fraction.numer())?;
    let (bottom_outside, bottom) = integer::take_out_squares(fraction.denom())?;

    // √(a/b) is √(ab)/b.
    let coefficient = Rational::new(top_outside, bottom_outside * &bottom);
    let radicand = top * bottom * fraction.numer().signum();
    Some(Number::from_terms([(radicand, coefficient)]))
}
