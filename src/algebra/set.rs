//! Finite unions of intervals and points.

use super::{Real, budget};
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
            let changes_here = around[0] != around[1] || around[1] != around[2];
            if changes_here {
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
        let inside = [Ordering::Less, Ordering::Equal, Ordering::Greater].map(wanted);
        Self::new(vec![cut], &inside)
    }

    pub fn cuts(&self) -> &[Real] {
        &self.cuts
    }

    pub fn is_empty(&self) -> bool {
        self.inside == [false]
    }

    /// The set of the points that `keep` wants, when told whether each of the two sets has them.
    pub fn combine(&self, other: &Self, keep: impl Fn(bool, bool) -> bool) -> Self {
        let mut mine = Walk::new(self);
        let mut theirs = Walk::new(other);

        let mut cuts = Vec::new();
        let mut inside = vec![keep(mine.has_gap(), theirs.has_gap())];

        while let Some((cut, order)) = leftmost(mine.next_cut(), theirs.next_cut()) {
            budget::spend(200);
            cuts.push(cut.clone());

            // For a set that has no cut here, the point lies in a gap.
            let is_in_mine = if order.is_le() {
                mine.pass_cut()
            } else {
                mine.has_gap()
            };
            let is_in_theirs = if order.is_ge() {
                theirs.pass_cut()
            } else {
                theirs.has_gap()
            };

            inside.push(keep(is_in_mine, is_in_theirs));
            inside.push(keep(mine.has_gap(), theirs.has_gap()));
        }

        Self::new(cuts, &inside)
    }

    pub fn contains(&self, point: &Real) -> bool {
        let cuts_before = self.cuts.partition_point(|cut| cut.compare(point).is_lt());
        let is_cut = self.cuts.get(cuts_before) == Some(point);
        self.inside[2 * cuts_before + usize::from(is_cut)]
    }

    /// Whether the two differ in single points at most.
    pub fn has_same_gaps(&self, other: &Self) -> bool {
        let difference = self.combine(other, |a, b| a != b);
        let mut gaps = difference.inside.iter().step_by(2);
        gaps.all(|&differs| !differs)
    }

    pub fn pieces(&self) -> Vec<Piece<'_>> {
        let mut pieces = Vec::new();
        let mut first = 0;

        for run in self.inside.chunk_by(bool::eq) {
            let last = first + run.len() - 1;
            if self.inside[first] {
                pieces.push(self.piece(first, last));
            }
            first = last + 1;
        }

        pieces
    }

    /// The piece that covers the entries of `inside` from `first` to `last`.
    fn piece(&self, first: usize, last: usize) -> Piece<'_> {
        let starts_at_cut = first % 2 == 1;
        let ends_at_cut = last % 2 == 1;
        if first == last && starts_at_cut {
            return Piece::Point(&self.cuts[first / 2]);
        }

        let low = first.checked_sub(1).map(|before| &self.cuts[before / 2]);
        let high = self.cuts.get(last / 2);

        Piece::Interval(
            low.map(|cut| (cut, starts_at_cut)),
            high.map(|cut| (cut, ends_at_cut)),
        )
    }
}

/// A walk along a set from left to right, which always stands in a gap.
struct Walk<'a> {
    set: &'a RealSet,
    cuts_passed: usize,
}

impl<'a> Walk<'a> {
    fn new(set: &'a RealSet) -> Self {
        Self {
            set,
            cuts_passed: 0,
        }
    }

    /// Whether the set has the gap in which the walk stands.
    fn has_gap(&self) -> bool {
        self.set.inside[2 * self.cuts_passed]
    }

    fn next_cut(&self) -> Option<&'a Real> {
        self.set.cuts.get(self.cuts_passed)
    }

    /// Steps over the next cut, and says whether the set has it.
    fn pass_cut(&mut self) -> bool {
        let has_cut = self.set.inside[2 * self.cuts_passed + 1];
        self.cuts_passed += 1;
        has_cut
    }
}

/// The cut that comes first, and how `a` stands to `b`. No cut counts as one far to the right.
fn leftmost<'a>(a: Option<&'a Real>, b: Option<&'a Real>) -> Option<(&'a Real, Ordering)> {
    match (a, b) {
        (Some(a), Some(b)) => {
            let order = a.compare(b);
            let first = if order.is_gt() { b } else { a };
            Some((first, order))
        }
        (Some(a), None) => Some((a, Ordering::Less)),
        (None, Some(b)) => Some((b, Ordering::Greater)),
        (None, None) => None,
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
        let line = RealSet::constant(true);
        let left = ray(1, Relation::Less);

        let merged = left.combine(&ray(1, Relation::AtLeast), |a, b| a || b);
        assert_eq!(merged, line);

        let holed = left.combine(&ray(1, Relation::Greater), |a, b| a || b);
        assert_eq!(holed.pieces().len(), 2);
        assert!(!holed.contains(&Real::Exact(1.into())));
        assert!(holed.has_same_gaps(&line));
    }
}
