//! Real numbers written with higher or nested roots, such as ∛2 and √(1 + √2).

mod sign;
mod single_root;

use super::{Number, Rational, budget};
use std::cmp::Ordering;

/// A straight-line program: each operation names earlier ones by position, and the last is the
/// value. Equal operations are kept once, which keeps the degree in the separation bound low.
#[derive(Clone, Debug)]
pub struct Radical {
    program: Vec<Operation>,
}

#[derive(Clone, Debug, PartialEq)]
enum Operation {
    Constant(Rational),
    Add(usize, usize),
    Multiply(usize, usize),
    Invert(usize),
    /// Of a positive number.
    Root {
        of: usize,
        index: usize,
    },
}

impl Operation {
    /// The same operation in another program, where its operands have these positions.
    fn moved(&self, positions: &[usize]) -> Self {
        match *self {
            Self::Constant(_) => self.clone(),
            Self::Add(a, b) => Self::Add(positions[a], positions[b]),
            Self::Multiply(a, b) => Self::Multiply(positions[a], positions[b]),
            Self::Invert(a) => Self::Invert(positions[a]),
            Self::Root { of, index } => Self::Root {
                of: positions[of],
                index,
            },
        }
    }
}

impl Radical {
    pub fn rational(value: Rational) -> Self {
        let program = vec![Operation::Constant(value)];
        Self { program }
    }

    /// The real part of `number`.
    pub fn from_number(number: &Number) -> Self {
        if let Some(rational) = number.as_rational() {
            return Self::rational(rational.clone());
        }

        let mut sum = Self::rational(Rational::ZERO);
        for (radicand, coefficient) in number.real_part().terms() {
            let root = if radicand.is_one() {
                Self::rational(Rational::ONE)
            } else {
                Self::rational(radicand.into()).positive_root(2)
            };

            let term = root.times(&Self::rational(coefficient));
            sum = sum.plus(&term);
        }
        sum
    }

    fn value_position(&self) -> usize {
        self.program.len() - 1
    }

    /// Applies one more operation to the value.
    fn then(mut self, operation: impl FnOnce(usize) -> Operation) -> Self {
        self.program.push(operation(self.value_position()));
        self
    }

    /// The value must be positive.
    fn positive_root(self, index: usize) -> Self {
        self.then(|of| Operation::Root { of, index })
    }

    /// Both programs in one, which ends by applying `operation` to their values.
    fn joined(&self, other: &Self, operation: fn(usize, usize) -> Operation) -> Self {
        budget::spend(20 * self.program.len() * (other.program.len() + 2));

        let mut program = self.program.clone();
        let mut positions = Vec::new();
        for step in &other.program {
            let step = step.moved(&positions);
            if let Some(position) = program.iter().position(|known| *known == step) {
                positions.push(position);
            } else {
                positions.push(program.len());
                program.push(step);
            }
        }

        let left = self.value_position();
        let right = positions[other.value_position()];
        program.push(operation(left, right));
        Self { program }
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
        if self.sign().is_eq() {
            return None;
        }
        Some(self.clone().then(Operation::Invert))
    }

    /// The real root; `None` for an even root of a negative number.
    pub fn root(&self, index: usize) -> Option<Self> {
        match self.sign() {
            Ordering::Greater => Some(self.clone().positive_root(index)),
            Ordering::Equal => Some(Self::rational(Rational::ZERO)),
            Ordering::Less if index % 2 == 1 => Some(self.negated().root(index)?.negated()),
            Ordering::Less => None,
        }
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        if let Some(order) = self.compare_by_powers(other) {
            return order;
        }

        self.plus(&other.negated()).sign()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Int;
    use crate::algebra::testing::root;

    fn whole(n: i64) -> Radical {
        Radical::rational(n.into())
    }

    #[test]
    fn high_roots_are_compared_by_their_powers() {
        let high = whole(7).root(199).unwrap();
        let twice = high.plus(&high);

        for (radicand, index, expected) in [
            (49, 398, Ordering::Equal),
            (8, 199, Ordering::Less),
            (-7, 199, Ordering::Greater),
        ] {
            let other = whole(radicand).root(index).unwrap().times(&whole(2));
            let order = budget::within(1_000_000, || twice.compare(&other));
            assert_eq!(order, Ok(expected), "root {index} of {radicand}");
        }
    }

    #[test]
    fn a_disguised_whole_number_is_recognised() {
        let cube_root = |n: Number| Radical::from_number(&n).root(3).unwrap();
        let first = cube_root(Number::from(2) + root(5));
        let second = cube_root(Number::from(2) - root(5));

        let one = first.plus(&second);
        assert_eq!(one.plus(&whole(-1)).sign(), Ordering::Equal);

        let tiny = Rational::new(1, Int::from(10).pow(60));
        let nearly_minus_one = Radical::rational(tiny - Rational::ONE);
        assert_eq!(one.plus(&nearly_minus_one).sign(), Ordering::Greater);
    }
}
