//! Sets of real numbers.

use super::numbers::{TypedNumber, is_close, stands_for};
use super::{Finding, Judge, Parts, wrong};
use crate::algebra::{Int, Piece, Real, RealSet, RootValue};
use crate::marking::Slip;
use crate::notation::{Scalar, SetExpr};
use crate::text;

impl Judge {
    pub(super) fn set(self, wanted: &RealSet, typed: &SetExpr) -> Finding {
        let set = as_meant(typed, wanted);
        let ends = typed.ends();

        if set == *wanted {
            let numbers = ends.into_iter().map(|end| TypedNumber {
                scalar: end,
                has_exact_form: is_exact_cut(end, wanted),
            });
            return self.finished_numbers(numbers);
        }

        let finding = match nearly_a_cut(&ends, &set, wanted) {
            Some((end, cut)) => self.rounded(end, &cut),
            None => counterexample(&set, wanted),
        };
        finding.earning(pieces_right(&set, wanted))
    }
}

/// The typed set, with each decimal that stands for a cut of `wanted` taken as that cut.
fn as_meant(typed: &SetExpr, wanted: &RealSet) -> RealSet {
    let mut last_used = None;

    typed.evaluate(&mut |end, real| {
        let is_meant = |cut: &&Real| *cut == real || stands_for(end, cut);
        let mut meant = wanted.cuts().iter().filter(is_meant);

        // Two ends may round alike, so an equal decimal after the first goes to the next of them.
        let unused = meant.clone().find(|cut| Some(*cut) != last_used);
        last_used = unused.or_else(|| meant.next());
        last_used.unwrap_or(real).clone()
    })
}

fn cut_values(set: &RealSet) -> impl Iterator<Item = RootValue> {
    set.cuts().iter().cloned().map(RootValue::Real)
}

fn is_cut(end: &Scalar, set: &RealSet) -> bool {
    cut_values(set).any(|cut| cut == end.value)
}

fn is_exact_cut(end: &Scalar, set: &RealSet) -> bool {
    let mut exact = set.cuts().iter().filter(|cut| cut.as_exact().is_some());
    exact.any(|cut| end.value == RootValue::Real(cut.clone()))
}

/// An end that shapes the typed `set` and is only close to a cut of `wanted`, with that cut.
fn nearly_a_cut<'a>(
    ends: &[&'a Scalar],
    set: &RealSet,
    wanted: &RealSet,
) -> Option<(&'a Scalar, RootValue)> {
    for &end in ends {
        if is_cut(end, set)
            && !is_cut(end, wanted)
            && let Some(cut) = cut_values(wanted).find(|cut| is_close(end, cut))
        {
            return Some((end, cut));
        }
    }
    None
}

/// Names a number that is in only one of the two sets.
fn counterexample(set: &RealSet, wanted: &RealSet) -> Finding {
    let difference = set.combine(wanted, |a, b| a != b);
    let Some(point) = witness(&difference) else {
        return wrong(text!("wrong-plain"));
    };

    let says = if set.contains(&point) {
        text!("wrong-set-extra", point)
    } else {
        text!("wrong-set-missing", point)
    };

    let is_wanted_cut = |cut| wanted.cuts().contains(cut);
    if set.has_same_gaps(wanted) && difference.cuts().iter().all(is_wanted_cut) {
        return wrong(says).named(Slip::Endpoints);
    }
    wrong(says)
}

fn pieces_right(set: &RealSet, wanted: &RealSet) -> Parts {
    let typed = set.pieces();
    let wanted = wanted.pieces();

    Parts {
        right: typed.iter().filter(|piece| wanted.contains(piece)).count(),
        extra: typed.len().saturating_sub(wanted.len()),
        wanted: wanted.len(),
    }
}

/// A simple number in the set.
fn witness(set: &RealSet) -> Option<Real> {
    let whole = |number: Int| Real::Exact(number.into());

    let point = match set.pieces().into_iter().next()? {
        Piece::Point(point) => point.clone(),
        Piece::Interval(None, None) => whole(0.into()),
        Piece::Interval(None, Some((high, _))) => whole(high.ceil() - 1),
        Piece::Interval(Some((low, _)), None) => whole(low.ceil() + 1),
        Piece::Interval(Some((low, _)), Some((high, _))) => short_decimal_between(low, high),
    };
    Some(point)
}

fn short_decimal_between(low: &Real, high: &Real) -> Real {
    let mut places = 0;

    loop {
        let middle = low.rounded(places + 1).midpoint(&high.rounded(places + 1));
        let point = Real::Exact(middle.rounded(places).into());

        if low.compare(&point).is_lt() && point.compare(high).is_lt() {
            return point;
        }
        places += 1;
    }
}
