//! Radicals that are one root of a fraction. Two of these are found equal by their powers, where
//! the separation bound would ask for millions of digits.

use super::{Operation, Radical};
use crate::algebra::{Int, IntPoly, Rational};
use num_integer::Integer;
use std::cmp::Ordering;

/// No radicand is raised to a power that is longer than this.
const MOST_BITS: usize = 20_000;

/// The `index`-th root of |radicand|, with the radicand's sign.
#[derive(Clone)]
struct SingleRoot {
    radicand: Rational,
    index: usize,
}

impl SingleRoot {
    fn rational(radicand: Rational) -> Self {
        Self { radicand, index: 1 }
    }

    fn common_index(&self, other: &Self) -> Option<usize> {
        let shared = self.index.gcd(&other.index);
        (self.index / shared).checked_mul(other.index)
    }

    /// The radicand of the same number under a multiple of its index, unless it would be long.
    fn radicand_under(&self, index: usize) -> Option<Rational> {
        let exponent = index / self.index;
        if self.radicand.bits().saturating_mul(exponent) > MOST_BITS {
            return None;
        }

        Some(self.radicand.abs().pow(exponent - 1) * &self.radicand)
    }

    fn times(&self, other: &Self) -> Option<Self> {
        let index = self.common_index(other)?;
        let radicand = self.radicand_under(index)? * other.radicand_under(index)?;
        Some(Self { radicand, index })
    }

    fn recip(&self) -> Self {
        Self {
            radicand: self.radicand.recip(),
            index: self.index,
        }
    }

    fn root(&self, index: usize) -> Option<Self> {
        Some(Self {
            index: self.index.checked_mul(index)?,
            radicand: self.radicand.clone(),
        })
    }

    fn is_defined_by(&self, poly: &IntPoly) -> bool {
        if poly.degree() != self.index {
            return false;
        }

        let inner = &poly.lowest_first()[1..self.index];
        if !inner.iter().all(Int::is_zero) {
            return false;
        }

        let power = Rational::new(-poly.constant_term(), poly.lead());
        if self.index.is_odd() {
            power == self.radicand
        } else {
            power == self.radicand.abs()
        }
    }
}

impl Radical {
    /// The value as one root of a fraction, if it is a product of such roots.
    fn as_single_root(&self) -> Option<SingleRoot> {
        let mut known: Vec<SingleRoot> = Vec::new();

        for operation in &self.program {
            let value = match *operation {
                Operation::Constant(ref constant) => SingleRoot::rational(constant.clone()),
                Operation::Add(a, b) if known[a].radicand.is_zero() => known[b].clone(),
                Operation::Add(a, b) if a == b => {
                    known[a].times(&SingleRoot::rational(2.into()))?
                }
                Operation::Add(..) => return None,
                Operation::Multiply(a, b) => known[a].times(&known[b])?,
                Operation::Invert(a) => known[a].recip(),
                Operation::Root { of, index } => known[of].root(index)?,
            };
            known.push(value);
        }

        known.pop()
    }

    /// The order, if both are single roots and their powers are short.
    pub(super) fn compare_by_powers(&self, other: &Self) -> Option<Ordering> {
        let left = self.as_single_root()?;
        let right = other.as_single_root()?;

        let index = left.common_index(&right)?;
        let left_power = left.radicand_under(index)?;
        let right_power = right.radicand_under(index)?;
        Some(left_power.cmp(&right_power))
    }

    /// Whether this is a single root, and `poly` the axⁿ − b that defines it.
    pub(in crate::algebra) fn is_defined_by(&self, poly: &IntPoly) -> bool {
        let root = self.as_single_root();
        root.is_some_and(|root| root.is_defined_by(poly))
    }
}
