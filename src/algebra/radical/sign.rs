//! A radical's exact sign: its bounds close in until they leave 0 out, or only 0 fits between them.

use super::{Operation, Radical};
use crate::algebra::integer::{self, Int, times};
use crate::algebra::{Rational, budget};
use num_integer::Integer;
use num_traits::Signed;
use std::cmp::Ordering;

/// The bits after the point with which the search for a sign starts.
const FIRST_PRECISION: usize = 64;
/// The bits after the point that are right in an approximation.
const APPROXIMATION_BITS: usize = 64;

/// The bits that bound the conjugates of a numerator and a denominator: u and l in the separation
/// bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt.
#[derive(Clone, Copy)]
struct Height {
    top: usize,
    bottom: usize,
}

impl Height {
    fn of(constant: &Rational) -> Self {
        Self {
            top: integer::bits(constant.numer()),
            bottom: integer::bits(constant.denom()),
        }
    }

    fn plus(self, other: Self) -> Self {
        let left = self.top.saturating_add(other.bottom);
        let right = self.bottom.saturating_add(other.top);

        Self {
            top: left.max(right).saturating_add(1),
            bottom: self.bottom.saturating_add(other.bottom),
        }
    }

    fn times(self, other: Self) -> Self {
        Self {
            top: self.top.saturating_add(other.top),
            bottom: self.bottom.saturating_add(other.bottom),
        }
    }

    fn recip(self) -> Self {
        Self {
            top: self.bottom,
            bottom: self.top,
        }
    }

    /// The n-th root of a/b is that of a·bⁿ⁻¹, over b.
    fn root(self, index: usize) -> Self {
        let moved_up = self.bottom.saturating_mul(index - 1);

        Self {
            top: self.top.saturating_add(moved_up).div_ceil(index),
            bottom: self.bottom,
        }
    }
}

/// Bounds on a value, in units of 2^−precision.
struct Bounds {
    low: Int,
    high: Int,
}

impl Bounds {
    fn of(constant: &Rational, precision: usize) -> Self {
        let scale = Rational::whole(Int::ONE << precision);
        let low = (constant * &scale).floor();
        let high = &low + 1;
        Self { low, high }
    }

    fn plus(&self, other: &Self) -> Self {
        Self {
            low: &self.low + &other.low,
            high: &self.high + &other.high,
        }
    }

    fn times(&self, other: &Self, precision: usize) -> Self {
        let mut products = [
            times(&self.low, &other.low),
            times(&self.low, &other.high),
            times(&self.high, &other.low),
            times(&self.high, &other.high),
        ];
        products.sort();

        let [least, .., greatest] = products;
        Self {
            low: (least >> precision) - 1,
            high: (greatest >> precision) + 1,
        }
    }

    /// `None` while the value is not clear of 0.
    fn recip(&self, precision: usize) -> Option<Self> {
        if !times(&self.low, &self.high).is_positive() {
            return None;
        }

        let one = Int::ONE << (2 * precision);
        Some(Self {
            low: one.div_floor(&self.high),
            high: one.div_floor(&self.low) + 1,
        })
    }

    fn root(&self, index: usize, precision: usize) -> Self {
        budget::spend(precision.saturating_mul(index));

        let floor_root = |end: &Int| {
            let scaled = end.max(&Int::ZERO) << (precision * (index - 1));
            integer::floor_root(&scaled, index)
        };

        Self {
            low: floor_root(&self.low),
            high: floor_root(&self.high) + 1,
        }
    }

    fn width_bits(&self) -> usize {
        integer::bits(&(&self.high - &self.low))
    }
}

impl Radical {
    /// A number of bits b such that the value is 0 or at least 2⁻ᵇ in size.
    fn separation(&self) -> usize {
        let mut known: Vec<Height> = Vec::new();
        let mut degree: usize = 1;

        for operation in &self.program {
            let height = match *operation {
                Operation::Constant(ref constant) => Height::of(constant),
                Operation::Add(a, b) => known[a].plus(known[b]),
                Operation::Multiply(a, b) => known[a].times(known[b]),
                Operation::Invert(a) => known[a].recip(),
                Operation::Root { of, index } => {
                    degree = degree.saturating_mul(index);
                    known[of].root(index)
                }
            };
            known.push(height);
        }

        let Height { top, bottom } = known[self.value_position()];
        top.saturating_mul(degree - 1).saturating_add(bottom)
    }

    /// `None` while a divisor is not clear of 0.
    fn bounds(&self, precision: usize) -> Option<Bounds> {
        budget::spend(precision);

        let mut known: Vec<Bounds> = Vec::new();
        for operation in &self.program {
            let bounds = match *operation {
                Operation::Constant(ref constant) => Bounds::of(constant, precision),
                Operation::Add(a, b) => known[a].plus(&known[b]),
                Operation::Multiply(a, b) => known[a].times(&known[b], precision),
                Operation::Invert(a) => known[a].recip(precision)?,
                Operation::Root { of, index } => known[of].root(index, precision),
            };
            known.push(bounds);
        }

        known.pop()
    }

    pub fn sign(&self) -> Ordering {
        let separation = self.separation();

        let mut precision = FIRST_PRECISION;
        loop {
            if let Some(bounds) = self.bounds(precision) {
                if bounds.low.is_positive() {
                    return Ordering::Greater;
                }
                if bounds.high.is_negative() {
                    return Ordering::Less;
                }
                if bounds.width_bits().saturating_add(separation) < precision {
                    return Ordering::Equal;
                }
            }

            precision *= 2;
        }
    }

    /// A fraction within 2⁻⁶⁴ of the value.
    pub fn approximation(&self) -> Rational {
        let mut precision = 2 * APPROXIMATION_BITS;
        loop {
            if let Some(bounds) = self.bounds(precision)
                && bounds.width_bits() + APPROXIMATION_BITS < precision
            {
                return Rational::new(bounds.low, Int::ONE << precision);
            }

            precision *= 2;
        }
    }
}
