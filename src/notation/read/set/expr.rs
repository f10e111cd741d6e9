//! A typed set of real numbers, and the set that it stands for.

use crate::algebra::{Real, RealSet, Relation, RootValue};
use crate::notation::Scalar;
use std::cmp::Ordering;

/// A set as it was written. Its ends are kept as typed, since a decimal may stand for a root.
#[derive(Clone, Debug)]
pub(crate) enum SetExpr {
    /// The whole line, or nothing.
    Constant(bool),
    /// All x on these sides of an end.
    Around(Box<Scalar>, Sides),
    /// Worked out from left to right.
    Joined(Box<SetExpr>, Vec<(Joint, SetExpr)>),
}

/// Which of the three parts that a number cuts the line into belong to a set.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sides {
    below: bool,
    at: bool,
    above: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Joint {
    Or,
    And,
    Except,
    /// "or" in x < 1, x > 2, but "and" in x > 1, x < 2, where "or" would say nothing.
    Comma,
}

impl Sides {
    pub(super) const POINT: Self = Self {
        below: false,
        at: true,
        above: false,
    };
    pub(super) const ALL_BUT_POINT: Self = Self {
        below: true,
        at: false,
        above: true,
    };

    /// The sides on which x stands in this relation to the end.
    pub(super) fn of(relation: Relation) -> Self {
        Self {
            below: relation.holds(Ordering::Less),
            at: relation.holds(Ordering::Equal),
            above: relation.holds(Ordering::Greater),
        }
    }

    /// Whether an x that compares so with the end belongs.
    pub(super) fn include(self, side: Ordering) -> bool {
        match side {
            Ordering::Less => self.below,
            Ordering::Equal => self.at,
            Ordering::Greater => self.above,
        }
    }
}

impl Joint {
    fn apply(self, left: &RealSet, right: &RealSet) -> RealSet {
        let either = left.combine(right, |a, b| a || b);
        let both = left.combine(right, |a, b| a && b);

        match self {
            Self::Comma if either == RealSet::constant(true) && !both.is_empty() => both,
            Self::Or | Self::Comma => either,
            Self::And => both,
            Self::Except => left.combine(right, |a, b| a && !b),
        }
    }
}

impl SetExpr {
    pub(super) const ALL: Self = Self::Constant(true);
    pub(super) const EMPTY: Self = Self::Constant(false);

    pub(super) fn around(end: Scalar, sides: Sides) -> Self {
        Self::Around(Box::new(end), sides)
    }

    pub(super) fn with(self, joint: Joint, other: Self) -> Self {
        self.with_all(vec![(joint, other)])
    }

    pub(super) fn with_all(self, others: Vec<(Joint, Self)>) -> Self {
        Self::Joined(Box::new(self), others)
    }

    pub(crate) fn ends(&self) -> Vec<&Scalar> {
        match self {
            Self::Constant(_) => Vec::new(),
            Self::Around(end, _) => vec![end],
            Self::Joined(first, rest) => {
                let mut ends = first.ends();
                ends.extend(rest.iter().flat_map(|(_, part)| part.ends()));
                ends
            }
        }
    }

    /// The set, with `meaning` saying which number each typed end stands for.
    pub(crate) fn evaluate(&self, meaning: &mut impl FnMut(&Scalar, &Real) -> Real) -> RealSet {
        match self {
            Self::Constant(inside) => RealSet::constant(*inside),
            Self::Around(end, sides) => {
                let RootValue::Real(real) = &end.value else {
                    return RealSet::constant(false);
                };
                RealSet::around(meaning(end, real), |side| sides.include(side))
            }
            Self::Joined(first, rest) => {
                let mut set = first.evaluate(meaning);
                for (joint, part) in rest {
                    set = joint.apply(&set, &part.evaluate(meaning));
                }
                set
            }
        }
    }
}
