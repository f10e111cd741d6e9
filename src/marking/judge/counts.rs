//! The possible numbers of positive and negative roots.

use std::collections::BTreeSet;

use super::{Finding, Parts, wrong};
use crate::notation::Counts;
use crate::text;

/// Whether the side is right but for the smaller counts that the rule allows too.
fn stops_short(wanted: &BTreeSet<usize>, typed: &BTreeSet<usize>) -> bool {
    typed.is_subset(wanted) && typed.last() == wanted.last()
}

pub(super) fn judge(wanted: &Counts, typed: &Counts) -> Finding {
    let sides = [
        (
            &wanted.positive,
            &typed.positive,
            text!("wrong-positive-count"),
        ),
        (
            &wanted.negative,
            &typed.negative,
            text!("wrong-negative-count"),
        ),
    ];
    let right = sides
        .iter()
        .filter(|(wanted, typed, _)| wanted == typed)
        .count();

    for (wanted, typed, says) in &sides {
        if !typed.is_empty() && !stops_short(wanted, typed) {
            return wrong(says.clone()).earning(Parts {
                right,
                extra: 0,
                wanted: sides.len(),
            });
        }
    }

    if right == sides.len() {
        Finding::Right
    } else if typed.positive.is_empty() || typed.negative.is_empty() {
        Finding::Incomplete(text!("left-other-side"))
    } else {
        Finding::Incomplete(text!("left-fewer-roots"))
    }
}
