//! Sets of real numbers.

use super::numbers::{is_close, stands_for};
use super::{Finding, Judge, wrong};
use crate::algebra::{Int, Piece, Real, RealSet, RootValue};
use crate::marking::Slip;
use crate::notation::{Scalar, SetExpr};
use crate::text;

impl Judge {
    pub(super) fn set(&self, wanted: &RealSet, typed: &SetExpr) -> Finding {
        let mut last_used = None;
        let set = typed.evaluate(&mut |end, real| {
            let mut meant = wanted
                .cuts()
                .iter()
                .filter(|cut| *cut == real || stands_for(end, cut));
            // Two ends may round alike, so an equal decimal after the first goes to the next of them.
            last_used = meant
                .clone()
                .find(|cut| Some(*cut) != last_used)
                .or_else(|| meant.next());
            last_used.unwrap_or(real).clone()
        });
        let ends = typed.ends();
        if set == *wanted {
            let is_plain = |end: &Scalar| {
                wanted.cuts().iter().any(|cut| {
                    cut.as_exact().is_some() && end.value == RootValue::Real(cut.clone())
                })
            };
            return self.finished_numbers(ends.into_iter().map(|end| (end, is_plain(end))));
        }
        let cuts = || wanted.cuts().iter().map(|cut| RootValue::Real(cut.clone()));
        let is_meant = |end: &Scalar| {
            set.cuts()
                .iter()
                .all(|cut| RootValue::Real(cut.clone()) != end.value)
                || cuts().any(|cut| cut == end.value)
        };
        let close = ends
            .iter()
            .filter(|end| !is_meant(end))
            .find_map(|end| Some((end, cuts().find(|cut| is_close(end, cut))?)));
        let difference = set.combine(wanted, |a, b| a != b);
        let finding = match (close, witness(&difference)) {
            (Some((end, cut)), _) => self.rounded(end, &cut),
            (_, Some(point)) => {
                let finding = wrong(match set.contains(&point) {
                    true => text!("wrong-set-extra", point),
                    false => text!("wrong-set-missing", point),
                });
                if set.has_same_gaps(wanted)
                    && difference
                        .cuts()
                        .iter()
                        .all(|cut| wanted.cuts().contains(cut))
                {
                    finding.named(Slip::Endpoints)
                } else {
                    finding
                }
            }
            _ => wrong(text!("wrong-plain")),
        };
        let (typed_pieces, pieces) = (set.pieces(), wanted.pieces());
        let right = typed_pieces
            .iter()
            .filter(|piece| pieces.contains(piece))
            .count();
        finding.earning(
            right,
            typed_pieces.len().saturating_sub(pieces.len()),
            pieces.len(),
        )
    }
}

/// A simple number in the set.
fn witness(set: &RealSet) -> Option<Real> {
    let whole = |n: Int| Real::Exact(n.into());
    Some(match set.pieces().into_iter().next()? {
        Piece::Point(point) => point.clone(),
        Piece::Interval(None, None) => whole(0.into()),
        Piece::Interval(None, Some((high, _))) => whole(high.ceil() - 1),
        Piece::Interval(Some((low, _)), None) => whole(low.ceil() + 1),
        Piece::Interval(Some((low, _)), Some((high, _))) => {
            let between = |places: usize| {
                Real::Exact(
                    low.rounded(places + 1)
                        .midpoint(&high.rounded(places + 1))
                        .rounded(places)
                        .into(),
                )
            };
            (0..)
                .map(between)
                .find(|point| low.compare(point).is_lt() && point.compare(high).is_lt())?
        }
    })
}
