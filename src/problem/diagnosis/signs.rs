//! Solving an inequality, with its faulty rules.

use super::{Run, Value, factoring};
use crate::algebra::{Factorisation, Piece, Real, RealSet, Relation};
use crate::marking::Slip;
use crate::problem::task::Task;
use crate::text;

fn ray(end: &Real, relation: Relation) -> RealSet {
    RealSet::around(end.clone(), |sign| relation.holds(sign))
}

/// The sets joined by "and", and the same joined by "or".
fn joined_either_way(sets: &[RealSet]) -> [RealSet; 2] {
    let all = sets.iter().fold(RealSet::constant(true), |all, set| {
        all.combine(set, |a, b| a && b)
    });
    let any = sets.iter().fold(RealSet::constant(false), |any, set| {
        any.combine(set, |a, b| a || b)
    });
    [all, any]
}

fn with_other_ends(relation: Relation) -> Relation {
    match relation {
        Relation::Less => Relation::AtMost,
        Relation::AtMost => Relation::Less,
        Relation::Greater => Relation::AtLeast,
        Relation::AtLeast => Relation::Greater,
    }
}

/// The two bounds of a set that lies between two numbers or outside them, each as a ray.
fn two_bounds(set: &RealSet) -> Option<[RealSet; 2]> {
    let [low, high] = set.cuts() else { return None };
    let is_between = matches!(set.pieces()[..], [Piece::Interval(Some(_), Some(_))]);
    if !is_between
        && !matches!(
            set.pieces()[..],
            [Piece::Interval(None, _), Piece::Interval(_, None)]
        )
    {
        return None;
    }

    let bound = |end: &Real, is_above: bool| {
        RealSet::around(end.clone(), |sign| {
            if sign.is_eq() {
                set.contains(end)
            } else {
                sign.is_gt() == is_above
            }
        })
    };
    Some([bound(low, is_between), bound(high, !is_between)])
}

pub(super) fn solution(
    task: &Task,
    mut relation: Relation,
    way: usize,
    run: &mut Run,
) -> Option<Value> {
    let product = factoring::factors(task, way, run)?.product();
    let is_negative = product.lead().sign().is_lt();

    let says = || match relation {
        Relation::Less | Relation::Greater => text!("mistake-ends-included"),
        _ => text!("mistake-ends-excluded"),
    };
    if run.makes(Slip::Endpoints, says) {
        relation = with_other_ends(relation);
    }
    if is_negative && !run.makes(Slip::NoFlip, || text!("cause-no-flip")) {
        relation = relation.reversed();
    }

    // From here on the lead is positive.
    let factors = Factorisation::new(&product.monic());
    let ends: Vec<_> = factors
        .real_roots()
        .into_iter()
        .map(|(root, _)| root)
        .collect();
    let rays: Vec<_> = ends.iter().map(|end| ray(end, relation)).collect();
    let with_ends = |set| {
        Some(Value::Set {
            set,
            ends: ends.clone(),
        })
    };

    if ends.len() > 1 {
        let is_square = product.degree() == 2 && product.coefficient(1).is_zero();

        if is_square
            && let Some(set) =
                run.makes_one_of(Slip::SquareRootBothSides, joined_either_way(&rays), |_| {
                    text!("cause-root-of-sides")
                })
        {
            return with_ends(set);
        }
        if let Some(set) = run.makes_one_of(Slip::EachFactorAlone, joined_either_way(&rays), |_| {
            text!("cause-each-factor")
        }) {
            return with_ends(set);
        }
    }

    let set = factors.solve(relation);
    let Some(bounds) = two_bounds(&set) else {
        return Some(Value::set(set));
    };

    let [both, either] = joined_either_way(&bounds);
    let (wrongly_joined, says) = if both == set {
        (either, text!("cause-or-for-and"))
    } else {
        (both, text!("cause-and-for-or"))
    };
    if run.makes(Slip::AndOr, || says) {
        return with_ends(wrongly_joined);
    }

    Some(Value::set(
        run.makes_one_of(Slip::OneEndOnly, bounds, |_| text!("cause-one-end"))
            .unwrap_or(set),
    ))
}
