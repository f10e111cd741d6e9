//! Real numbers written with higher or nested roots, such as ∛2 and √(1 + √2), and their exact sign.

use super::integer::{self, Int, times};
use super::{IntPoly, Number, Rational, budget};
use num_integer::Integer;
use num_traits::Signed;
use std::cmp::Ordering;

/// A straight-line program: each operation names earlier ones by position, and the last is the value.
/// Equal operations are kept once, which keeps the degree in the separation bound low.
#[derive(Clone, Debug)]
pub struct Radical(Vec<Operation>);

#[derive(Clone, Debug, PartialEq)]
enum Operation {
    Constant(Rational),
    Add(usize, usize),
    Multiply(usize, usize),
    Invert(usize),
    /// Of a positive number.
    Root(usize, usize),
}

/// The `index`-th root of |radicand|, with the radicand's sign. Two of these are found equal by their powers, where
/// the separation bound would ask for millions of digits.
#[derive(Clone)]
pub(super) struct SingleRoot {
    radicand: Rational,
    index: usize,
}

impl SingleRoot {
    const MOST_BITS: usize = 20_000;

    /// Both radicands and their common index, unless they would be long.
    fn under_one_index(&self, other: &Self) -> Option<(Rational, Rational, usize)> {
        let index = (self.index / self.index.gcd(&other.index)).checked_mul(other.index)?;
        let raised = |root: &Self| {
            let exponent = index / root.index;
            let is_short = root.radicand.bits().saturating_mul(exponent) <= Self::MOST_BITS;
            is_short.then(|| root.radicand.abs().pow(exponent - 1) * &root.radicand)
        };
        Some((raised(self)?, raised(other)?, index))
    }

    fn times(&self, other: &Self) -> Option<Self> {
        self.under_one_index(other).map(|(a, b, index)| Self {
            radicand: a * b,
            index,
        })
    }

    /// Whether `poly` is the axⁿ − b that defines this root.
    pub(super) fn is_defined_by(&self, poly: &IntPoly) -> bool {
        let power = if self.index.is_odd() {
            self.radicand.clone()
        } else {
            self.radicand.abs()
        };
        poly.degree() == self.index
            && poly.lowest_first()[1..self.index].iter().all(Int::is_zero)
            && Rational::new(-poly.constant_term(), poly.lead()) == power
    }
}

impl Radical {
    pub fn rational(value: Rational) -> Self {
        Self(vec![Operation::Constant(value)])
    }

    /// The real part of `number`.
    pub fn from_number(number: &Number) -> Self {
        if let Some(rational) = number.as_rational() {
            return Self::rational(rational.clone());
        }
        number.real_part().terms().fold(
            Self::rational(Rational::ZERO),
            |sum, (radicand, coefficient)| {
                let root = if radicand.is_one() {
                    Self::rational(Rational::ONE)
                } else {
                    Self::rational(radicand.into()).then(|a| Operation::Root(a, 2))
                };
                sum.plus(&root.times(&Self::rational(coefficient)))
            },
        )
    }

    fn then(mut self, operation: impl FnOnce(usize) -> Operation) -> Self {
        self.0.push(operation(self.0.len() - 1));
        self
    }

    fn joined(&self, other: &Self, operation: fn(usize, usize) -> Operation) -> Self {
        budget::spend(20 * self.0.len() * (other.0.len() + 2));
        let (mut program, mut moved) = (self.0.clone(), Vec::<usize>::new());
        for step in &other.0 {
            let step = match step {
                Operation::Constant(_) => step.clone(),
                Operation::Add(a, b) => Operation::Add(moved[*a], moved[*b]),
                Operation::Multiply(a, b) => Operation::Multiply(moved[*a], moved[*b]),
                Operation::Invert(a) => Operation::Invert(moved[*a]),
                Operation::Root(a, index) => Operation::Root(moved[*a], *index),
            };
            let at = program
                .iter()
                .position(|known| *known == step)
                .unwrap_or(program.len());
            program.extend((at == program.len()).then_some(step));
            moved.push(at);
        }
        program.push(operation(self.0.len() - 1, moved[moved.len() - 1]));
        Self(program)
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.joined(other, Operation::Add)
    }

    pub fn times(&self, other: &Self) -> Self {
        self.joined(other, Operation::Multiply)
    }

    pub fn negated(&self) -> Self {
        self.times(&Self::rational((-1).into()))
    }

    /// `None` for 0.
    pub fn recip(&self) -> Option<Self> {
        self.sign()
            .is_ne()
            .then(|| self.clone().then(Operation::Invert))
    }

    /// The real root; `None` for an even root of a negative number.
    pub fn root(&self, index: usize) -> Option<Self> {
        match self.sign() {
            Ordering::Greater => Some(self.clone().then(|a| Operation::Root(a, index))),
            Ordering::Equal => Some(Self::rational(Rational::ZERO)),
            Ordering::Less if index % 2 == 1 => Some(self.negated().root(index)?.negated()),
            Ordering::Less => None,
        }
    }

    /// The value as one root of a fraction, if it is a product of such roots.
    pub(super) fn as_single_root(&self) -> Option<SingleRoot> {
        let mut known: Vec<SingleRoot> = Vec::new();
        let constant = |radicand: Rational| SingleRoot { radicand, index: 1 };
        for operation in &self.0 {
            known.push(match *operation {
                Operation::Constant(ref c) => constant(c.clone()),
                Operation::Add(a, b) if known[a].radicand.is_zero() => known[b].clone(),
                Operation::Add(a, b) if a == b => known[a].times(&constant(2.into()))?,
                Operation::Add(..) => return None,
                Operation::Multiply(a, b) => known[a].times(&known[b])?,
                Operation::Invert(a) => SingleRoot {
                    radicand: known[a].radicand.recip(),
                    index: known[a].index,
                },
                Operation::Root(a, index) => SingleRoot {
                    index: known[a].index.checked_mul(index)?,
                    ..known[a].clone()
                },
            });
        }
        known.pop()
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        let by_powers = || {
            self.as_single_root()?
                .under_one_index(&other.as_single_root()?)
        };
        by_powers().map_or_else(|| self.plus(&other.negated()).sign(), |(a, b, _)| a.cmp(&b))
    }

    /// A number of bits b such that the value is 0 or at least 2⁻ᵇ in size: the bound of Burnikel, Funke,
    /// Mehlhorn, Schirra and Schmitt, in which u and l bound the conjugates of a numerator and a denominator.
    fn separation(&self) -> usize {
        let (mut sizes, mut degree) = (Vec::<(usize, usize)>::new(), 1usize);
        for operation in &self.0 {
            let sum = usize::saturating_add;
            sizes.push(match *operation {
                Operation::Constant(ref c) => (integer::bits(c.numer()), integer::bits(c.denom())),
                Operation::Add(a, b) => {
                    let ((ua, la), (ub, lb)) = (sizes[a], sizes[b]);
                    (sum(sum(ua, lb).max(sum(la, ub)), 1), sum(la, lb))
                }
                Operation::Multiply(a, b) => {
                    (sum(sizes[a].0, sizes[b].0), sum(sizes[a].1, sizes[b].1))
                }
                Operation::Invert(a) => (sizes[a].1, sizes[a].0),
                Operation::Root(a, index) => {
                    degree = degree.saturating_mul(index);
                    (
                        sum(sizes[a].0, sizes[a].1.saturating_mul(index - 1)).div_ceil(index),
                        sizes[a].1,
                    )
                }
            });
        }
        sizes
            .last()
            .map_or(0, |(u, l)| u.saturating_mul(degree - 1).saturating_add(*l))
    }

    /// Bounds on the value in units of 2^−precision, unless a divisor is not yet clear of 0.
    fn bounds(&self, precision: usize) -> Option<(Int, Int)> {
        budget::spend(precision);
        let mut known: Vec<(Int, Int)> = Vec::new();
        for operation in &self.0 {
            known.push(match *operation {
                Operation::Constant(ref c) => {
                    let low = (c * &Rational::whole(Int::ONE << precision)).floor();
                    (low.clone(), low + 1)
                }
                Operation::Add(a, b) => (&known[a].0 + &known[b].0, &known[a].1 + &known[b].1),
                Operation::Multiply(a, b) => {
                    let ((a, b), (c, d)) = (&known[a], &known[b]);
                    let mut products = [times(a, c), times(a, d), times(b, c), times(b, d)];
                    products.sort();
                    (
                        (&products[0] >> precision) - 1,
                        (&products[3] >> precision) + 1,
                    )
                }
                Operation::Invert(a) => {
                    let (low, high) = &known[a];
                    let one = times(low, high)
                        .is_positive()
                        .then(|| Int::ONE << (2 * precision))?;
                    (one.div_floor(high), one.div_floor(low) + 1)
                }
                Operation::Root(a, index) => {
                    budget::spend(precision.saturating_mul(index));
                    let root = |n: &Int| {
                        integer::floor_root(
                            &(n.max(&Int::ZERO) << (precision * (index - 1))),
                            index,
                        )
                    };
                    (root(&known[a].0), root(&known[a].1) + 1)
                }
            });
        }
        known.pop()
    }

    pub fn sign(&self) -> Ordering {
        let (separation, mut precision) = (self.separation(), 64);
        loop {
            if let Some((low, high)) = self.bounds(precision) {
                if low.is_positive() || high.is_negative() {
                    return low.cmp(&Int::ZERO);
                }
                if integer::bits(&(high - low)).saturating_add(separation) < precision {
                    return Ordering::Equal;
                }
            }
            precision *= 2;
        }
    }

    /// A fraction within 2⁻⁶⁴ of the value.
    pub fn approximation(&self) -> Rational {
        let mut precision = 128;
        loop {
            match self.bounds(precision) {
                Some((low, high)) if integer::bits(&(&high - &low)) + 64 < precision => {
                    return Rational::new(low, Int::ONE << precision);
                }
                _ => precision *= 2,
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::root;

    #[test]
    fn high_roots_are_compared_by_their_powers() {
        let high = |n: i64, index| Radical::rational(n.into()).root(index).unwrap();
        let twice = high(7, 199).plus(&high(7, 199));
        let compared = |other: Radical| budget::within(1_000_000, || twice.compare(&other));
        assert_eq!(
            compared(high(49, 398).times(&Radical::rational(2.into()))),
            Ok(Ordering::Equal)
        );
        assert_eq!(
            compared(high(8, 199).times(&Radical::rational(2.into()))),
            Ok(Ordering::Less)
        );
        assert_eq!(
            compared(high(-7, 199).times(&Radical::rational(2.into()))),
            Ok(Ordering::Greater)
        );
    }

    #[test]
    fn a_disguised_whole_number_is_recognised() {
        let cube_root = |n: Number| Radical::from_number(&n).root(3).unwrap();
        let one = cube_root(Number::from(2) + root(5)).plus(&cube_root(Number::from(2) - root(5)));
        assert_eq!(
            one.plus(&Radical::rational((-1).into())).sign(),
            Ordering::Equal
        );
        let nearly = Rational::new(1, Int::from(10).pow(60)) - Rational::ONE;
        assert_eq!(
            one.plus(&Radical::rational(nearly)).sign(),
            Ordering::Greater
        );
    }
}
