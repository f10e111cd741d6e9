//! Sets of real numbers, as unions of intervals and points.

use crate::algebra::{Piece, Real, RealSet};
use crate::math;
use crate::notation::{Math, Symbol, ToMath};

impl Math {
    /// A set, with `end` writing each of its ends and points.
    pub fn set(set: &RealSet, end: impl Fn(&Real) -> Self) -> Self {
        if set.is_empty() {
            return Symbol::Empty.to_math();
        }

        let pieces = set.pieces();
        let printed = pieces.iter().map(|piece| piece_math(piece, &end));
        Self::joined(printed, Symbol::Union)
    }
}

fn piece_math(piece: &Piece, end: impl Fn(&Real) -> Math) -> Math {
    let (low, high) = match *piece {
        Piece::Point(point) => return math![Symbol::OpenSet, end(point), Symbol::CloseSet],
        Piece::Interval(None, None) => return Symbol::Reals.to_math(),
        Piece::Interval(low, high) => (low, high),
    };

    let (opening, from) = match low {
        Some((place, true)) => (Symbol::OpenIncluded, end(place)),
        Some((place, false)) => (Symbol::Open, end(place)),
        None => (Symbol::Open, math![Symbol::Negative, Symbol::Infinity]),
    };
    let (to, closing) = match high {
        Some((place, true)) => (end(place), Symbol::CloseIncluded),
        Some((place, false)) => (end(place), Symbol::Close),
        None => (math![Symbol::Infinity], Symbol::Close),
    };

    math![opening, from, Symbol::PairSeparator, to, closing]
}
