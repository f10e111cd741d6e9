//! Finite unions of intervals and points.

use super::Real;
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]
pub enum Relation {
    #[strum(serialize = "<")]
    Less,
    #[strum(serialize = "<=", serialize = "≤")]
    AtMost,
    #[strum(serialize = ">")]
    Greater,
    #[strum(serialize = ">=", serialize = "≥")]
    AtLeast,
}

impl Relation {
    /// Whether a value with this sign stands in the relation to 0.
    pub fn holds(self, sign: Ordering) -> bool {
        match self {
            Self::Less => sign.is_lt(),
            Self::AtMost => sign.is_le(),
            Self::Greater => sign.is_gt(),
            Self::AtLeast => sign.is_ge(),
        }
    }

    /// The relation with its two sides swapped.
    pub fn reversed(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::Greater => Self::Less,
            Self::AtLeast => Self::AtMost,
        }
    }
}

/// The line cut at the points where membership changes, so equal sets are stored alike.
#[derive(Clone, Debug, PartialEq)]
pub struct RealSet {
    cuts: Vec<Real>,
    /// For the gap before the first cut, that cut, the next gap, and so on.
    inside: Vec<bool>,
}

/// A part of a set. An end is its place and whether it belongs; no end means infinity.
#[derive(PartialEq)]
pub enum Piece<'a> {
    Point(&'a Real),
    Interval(Option<(&'a Real, bool)>, Option<(&'a Real, bool)>),
}

impl RealSet {
    /// `cuts` rise, and `inside` has an entry for each gap and cut in turn.
    pub fn new(cuts: Vec<Real>, inside: &[bool]) -> Self {
        let mut set = Self::constant(inside[0]);
        for (cut, around) in cuts.into_iter().zip(inside.windows(3).step_by(2)) {
            if around[0] != around[1] || around[1] != around[2] {
                set.cuts.push(cut);
                set.inside.extend(&around[1..]);
            }
        }
        set
    }

    /// The whole line, or nothing.
    pub fn constant(inside: bool) -> Self {
        Self {
            cuts: Vec::new(),
            inside: vec![inside],
        }
    }

    /// All x for which x − cut has a sign that is `wanted`.
    pub fn around(cut: Real, wanted: impl Fn(Ordering) -> bool) -> Self {
        Self::new(
            vec![cut],
            &[Ordering::Less, Ordering::Equal, Ordering::Greater].map(wanted),
        )
    }

    pub fn cuts(&self) -> &[Real] {
        &self.cuts
    }

    pub fn is_empty(&self) -> bool {
        self.inside == [false]
    }

    pub fn combine(&self, other: &Self, keep: impl Fn(bool, bool) -> bool) -> Self {
        let (mut cuts, mut inside) = (Vec::new(), vec![keep(self.inside[0], other.inside[0])]);
        let (mut mine, mut theirs) = (0, 0);
        loop {
            let (order, cut) = match (self.cuts.get(mine), other.cuts.get(theirs)) {
                (Some(a), Some(b)) => match a.compare(b) {
                    Ordering::Greater => (Ordering::Greater, b),
                    order => (order, a),
                },
                (Some(a), None) => (Ordering::Less, a),
                (None, Some(b)) => (Ordering::Greater, b),
                (None, None) => return Self::new(cuts, &inside),
            };
            super::budget::spend(200);
            let (my_step, their_step) = (usize::from(order.is_le()), usize::from(order.is_ge()));
            cuts.push(cut.clone());
            inside.push(keep(
                self.inside[2 * mine + my_step],
                other.inside[2 * theirs + their_step],
            ));
            (mine, theirs) = (mine + my_step, theirs + their_step);
            inside.push(keep(self.inside[2 * mine], other.inside[2 * theirs]));
        }
    }

    pub fn contains(&self, point: &Real) -> bool {
        let before = self.cuts.partition_point(|cut| cut.compare(point).is_lt());
        self.inside[2 * before + usize::from(self.cuts.get(before) == Some(point))]
    }

    /// Whether the two differ in single points at most.
    pub fn has_same_gaps(&self, other: &Self) -> bool {
        !self
            .combine(other, |a, b| a != b)
            .inside
            .iter()
            .step_by(2)
            .any(|&differs| differs)
    }

    pub fn pieces(&self) -> Vec<Piece<'_>> {
        let (mut pieces, mut start) = (Vec::new(), 0);
        for run in self.inside.chunk_by(bool::eq) {
            let end = start + run.len() - 1;
            if run[0] && start == end && start % 2 == 1 {
                pieces.push(Piece::Point(&self.cuts[start / 2]));
            } else if run[0] {
                let low = start
                    .checked_sub(1)
                    .map(|before| (&self.cuts[before / 2], start % 2 == 1));
                pieces.push(Piece::Interval(
                    low,
                    self.cuts.get(end / 2).map(|cut| (cut, end % 2 == 1)),
                ));
            }
            start = end + 1;
        }
        pieces
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ray(at: i64, relation: Relation) -> RealSet {
        RealSet::around(Real::Exact(at.into()), |sign| relation.holds(sign))
    }

    #[test]
    fn touching_intervals_merge_only_when_the_point_belongs() {
        let left = ray(1, Relation::Less);
        assert_eq!(
            left.combine(&ray(1, Relation::AtLeast), |a, b| a || b),
            RealSet::constant(true)
        );
        let holed = left.combine(&ray(1, Relation::Greater), |a, b| a || b);
        assert_eq!(holed.pieces().len(), 2);
        assert!(!holed.contains(&Real::Exact(1.into())));
        assert!(holed.has_same_gaps(&RealSet::constant(true)));
    }
}
