//! The scheme run with each of its own slips, and what is said of them.

use super::{AnswerKey, Mistake, Slip};
use crate::algebra::{Number, scheme};
use crate::locale::Text;
use crate::notation::{Math, Symbol, ToMath};
use crate::{math, text};
use std::iter::once;

pub(crate) fn sign_of_c(point: &Number) -> Text {
    text!("mistake-sign-of-c", used = -point, point)
}

pub(crate) fn missing_zero(top: &[Number]) -> Text {
    let absent = top.iter().position(Number::is_zero);
    let power = absent.map_or(0, |column| top.len() - 1 - column);
    text!("mistake-missing-zero", power, count = top.len())
}

pub(crate) fn reversed(top: &[Number]) -> Text {
    let first = top.first().cloned().unwrap_or(Number::ZERO);
    let last = top.last().cloned().unwrap_or(Number::ZERO);
    text!("mistake-reversed", first, last)
}

pub(crate) fn no_multiply(sum: &Math, point: &Number) -> Text {
    text!("mistake-no-multiply", sum, point)
}

pub(crate) fn multiplied_top_row(coefficient: &Number, point: &Number) -> Text {
    text!("mistake-multiplied-top-row", coefficient, point)
}

pub(crate) fn without_zeros(top: &[Number]) -> Vec<Number> {
    let present = top.iter().filter(|coefficient| !coefficient.is_zero());
    present.cloned().collect()
}

/// The bottom row that each slip of the scheme gives, and what to say of it.
pub(crate) fn slipped_rows(top: &[Number], point: &Number) -> Vec<(Slip, Vec<Number>, Text)> {
    let [first, second, ..] = top else {
        return Vec::new();
    };

    let backwards: Vec<_> = top.iter().rev().cloned().collect();
    let sum = math![first, Symbol::Plus, second.to_math().as_operand()];

    let zeros_left_out = scheme::row(&without_zeros(top), point);
    let at_opposite = scheme::row(top, &-point);
    let from_lowest = scheme::row(&backwards, point);
    let only_added = scheme::row(top, &Number::ONE);

    let products_from_top = top.windows(2).map(|pair| &pair[0] * point + &pair[1]);
    let by_top_row = once(first.clone()).chain(products_from_top).collect();
    let top_row_says = multiplied_top_row(second, point);

    vec![
        (Slip::MissingZero, zeros_left_out, missing_zero(top)),
        (Slip::SignOfC, at_opposite, sign_of_c(point)),
        (Slip::Reversed, from_lowest, reversed(top)),
        (Slip::NoMultiply, only_added, no_multiply(&sum, point)),
        (Slip::MultipliedTopRow, by_top_row, top_row_says),
    ]
}

/// The slips of the scheme, for a kind whose answer follows from the bottom row.
pub(crate) fn scheme_mistakes(
    top: &[Number],
    point: &Number,
    answer_from: impl Fn(Vec<Number>) -> Option<AnswerKey>,
) -> Vec<Mistake> {
    slipped_rows(top, point)
        .into_iter()
        .filter_map(|(slip, row, says)| Some(slip.gives(answer_from(row)?, says)))
        .collect()
}
