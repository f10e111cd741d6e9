//! A typed set of real numbers, and the set that it stands for.

use super::Scalar;
use crate::algebra::{Real, RealSet, RootValue};

/// A set as it was written. Its ends are kept as typed, since a decimal may stand for a root.
#[derive(Clone, Debug)]
pub enum SetExpr {
    Constant(bool),
    /// All x for which x − end has a sign that is marked, in the order −, 0, +.
    Around(Box<Scalar>, [bool; 3]),
    Joined(Box<SetExpr>, Vec<(Joint, SetExpr)>),
}

#[derive(Clone, Copy, Debug)]
pub enum Joint {
    Or,
    And,
    Except,
    /// "or" in x < 1, x > 2, but "and" in x > 1, x < 2, where "or" would say nothing.
    Comma,
}

impl SetExpr {
    pub(super) fn around(end: Scalar, signs: [bool; 3]) -> Self {
        Self::Around(Box::new(end), signs)
    }

    pub(super) fn with(self, joint: Joint, other: Self) -> Self {
        Self::Joined(Box::new(self), vec![(joint, other)])
    }

    pub fn ends(&self) -> Vec<&Scalar> {
        match self {
            Self::Constant(_) => Vec::new(),
            Self::Around(end, _) => vec![&**end],
            Self::Joined(first, rest) => first
                .ends()
                .into_iter()
                .chain(rest.iter().flat_map(|part| part.1.ends()))
                .collect(),
        }
    }

    /// The set, with `meaning` saying which number each typed end stands for.
    pub fn evaluate(&self, meaning: &mut impl FnMut(&Scalar, &Real) -> Real) -> RealSet {
        match self {
            Self::Constant(inside) => RealSet::constant(*inside),
            Self::Around(end, wanted) => match &end.value {
                RootValue::Real(real) => {
                    RealSet::around(meaning(end, real), |sign| wanted[(sign as i8 + 1) as usize])
                }
                RootValue::Complex(_) => RealSet::constant(false),
            },
            Self::Joined(first, rest) => {
                rest.iter()
                    .fold(first.evaluate(meaning), |set, (joint, part)| {
                        let part = part.evaluate(meaning);
                        let (either, both) = (
                            set.combine(&part, |a, b| a || b),
                            set.combine(&part, |a, b| a && b),
                        );
                        match joint {
                            Joint::Comma
                                if either == RealSet::constant(true) && !both.is_empty() =>
                            {
                                both
                            }
                            Joint::Or | Joint::Comma => either,
                            Joint::And => both,
                            Joint::Except => set.combine(&part, |a, b| a && !b),
                        }
                    })
            }
        }
    }
}
