//! What a question tells the reader about the answer that it expects.

use super::Sought;
use crate::algebra::{Number, Poly};
use std::cmp::Ordering;

/// The sort of answer that a question takes.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    /// So many numbers, in order.
    Numbers(usize),
    /// A polynomial's values at these points, in order unless they are labelled as in "P(2) = 9".
    ValuesAt(Vec<Number>),
    /// How many, also in words: "none", "double".
    Count,
    /// A number that is asked for in decimals.
    Rounded,
    /// A number that |x| stays on this side of.
    Bound(Ordering),
    /// Any number of numbers, perhaps with multiplicities.
    List {
        may_be_complex: bool,
        of: Listed,
    },
    /// The value of this letter.
    Unknown(char),
    /// Values for these letters, which are in alphabetical order.
    Solutions(Vec<char>),
    /// The value of an expression, perhaps with those of its letters.
    Sought(Box<Sought>),
    /// Perhaps with a reason.
    YesOrNo,
    /// How many positive and how many negative roots there may be.
    Counts,
    Formula,
    /// A formula, where "irreducible" stands for this polynomial.
    Factors(Poly),
    Division {
        divisor: Poly,
    },
    Set,
    Numeral {
        base: u32,
    },
    Signs,
    Option {
        count: usize,
    },
}

/// What the numbers of a list are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Listed {
    Roots,
    RootsWithMultiplicity,
    Candidates,
}

impl Shape {
    /// The shape of the lists in a problem, such as its coefficients.
    pub(super) const ANY_NUMBERS: Self = Self::List {
        may_be_complex: true,
        of: Listed::Roots,
    };

    /// How many numbers it takes, if that is fixed.
    pub(super) fn count(&self) -> Option<usize> {
        match self {
            Self::Numbers(count) => Some(*count),
            Self::ValuesAt(points) => Some(points.len()),
            Self::Count | Self::Rounded | Self::Bound(_) | Self::Unknown(_) => Some(1),
            _ => None,
        }
    }

    pub(super) fn takes_list(&self) -> bool {
        matches!(self, Self::List { .. } | Self::Solutions(_))
            || self.count().is_some_and(|count| count > 1)
    }

    pub(super) fn takes_candidates(&self) -> bool {
        matches!(
            self,
            Self::List {
                of: Listed::Candidates,
                ..
            }
        )
    }

    pub(super) fn takes_formula(&self) -> bool {
        matches!(
            self,
            Self::Formula | Self::Factors(_) | Self::Division { .. }
        )
    }

    /// Whether the answer is what solves an equation.
    pub(super) fn seeks_unknown(&self) -> bool {
        matches!(self, Self::List { .. } | Self::Unknown(_))
    }

    /// Whether an "i" that reads well as "and" is worth reading as the imaginary unit too.
    pub(super) fn may_be_imaginary(&self) -> bool {
        match self {
            Self::List { may_be_complex, .. } => *may_be_complex,
            Self::Division { .. } => true,
            _ => self.count().is_some(),
        }
    }
}
