//! A polynomial at a point: its value, its derivatives, and whether the point is a root.

use super::{ROOTS, inputs, named_degree, plain_subject, take_harmless_negation, texts};
use crate::notation::Cue::{
    At, Between, Derivative, Evaluate, Expand, Find, Five, Four, Multiplicity, One, Powers, Scheme,
    Second, Show, Third,
};
use crate::notation::ToMath;
use crate::problem::sentence::piece::Piece;
use crate::problem::sentence::wording::{Wording, number, poly};
use crate::problem::{Draft, Kind};

pub(super) fn evaluate(wording: &mut Wording) -> Option<Draft> {
    let subject = wording.take_first(poly)?;
    let mut points = wording.take_pieces(|piece| match piece {
        Piece::Call { order: 0, point } => point.clone(),
        _ => None,
    });

    let has_place = wording.has_piece(|piece| matches!(piece, Piece::Place(_)));
    if has_place || wording.has(&[Evaluate, At]) {
        let numbers = wording.take_pieces(number);
        points.extend(numbers.into_iter().map(|typed| typed.text));
    }

    let is_asked = wording.has(&[Evaluate, Find, Scheme]) || wording.has_only_known_words();
    if points.is_empty() || !is_asked {
        return None;
    }
    wording.draft(
        Kind::Evaluate,
        &[("poly", &subject.text), ("at", &points.join("; "))],
    )
}

pub(super) fn is_root(wording: &mut Wording) -> Option<Draft> {
    if !wording.is_yes_or_no() || !wording.take(&ROOTS) {
        return None;
    }

    let subject = plain_subject(wording)?;
    match &wording.take_pieces(number)[..] {
        [] => None,
        [only] => {
            take_harmless_negation(wording);
            let all = [
                ("poly", Some(&*subject.text)),
                ("at", Some(&*only.text)),
                ("reason", wording.has(&[Show]).then_some("true")),
            ];
            wording.draft(Kind::IsFactor, &inputs(&all))
        }
        several => {
            wording.take(&[Between]);
            wording.draft(
                Kind::TestRoots,
                &[("poly", &subject.text), ("among", &texts(several))],
            )
        }
    }
}

pub(super) fn multiplicity(wording: &mut Wording) -> Option<Draft> {
    // With a word for the other roots, it is those that are wanted.
    if wording.places_of(&ROOTS).len() > 1 || !wording.take(&[Multiplicity]) {
        return None;
    }
    wording.take(&ROOTS);

    let subject = plain_subject(wording)?;
    let at = wording.take_first(number)?;
    wording.draft(
        Kind::Multiplicity,
        &[("poly", &subject.text), ("at", &at.text)],
    )
}

pub(super) fn derivative(wording: &mut Wording) -> Option<Draft> {
    let call = wording.take_first(|piece| match piece {
        Piece::Call { order, point } if *order > 0 => Some((*order, point.clone())),
        _ => None,
    });
    if !wording.take(&[Derivative]) && call.is_none() {
        return None;
    }

    let subject = wording.take_first(poly)?;
    let (order, at) = match call {
        Some(call) => call,
        None => (take_order(wording)?, take_place(wording)),
    };

    let order = order.to_string();
    let all = [
        ("poly", Some(&*subject.text)),
        ("at", at.as_deref()),
        ("order", Some(&*order)),
    ];
    wording.draft(Kind::Derivative, &inputs(&all))
}

/// Which derivative is named. `None` if several are.
fn take_order(wording: &mut Wording) -> Option<usize> {
    let ordinals = [(One, 1), (Second, 2), (Third, 3), (Four, 4), (Five, 5)];
    let mut orders = Vec::new();
    for (cue, order) in ordinals {
        if wording.take(&[cue]) {
            orders.push(order);
        }
    }

    match orders[..] {
        [] => Some(1),
        [order] => Some(order),
        _ => None,
    }
}

/// "At 2", or "x = 2".
fn take_place(wording: &mut Wording) -> Option<String> {
    let is_place = |at: usize| {
        wording.follows(at, At) || matches!(wording.parts[at].piece(), Some(Piece::Place(_)))
    };
    let numbers = wording.pieces(number);
    let (at, typed) = numbers.into_iter().find(|&(at, _)| is_place(at))?;

    wording.take_at(at);
    Some(typed.text)
}

pub(super) fn taylor(wording: &mut Wording) -> Option<Draft> {
    if !wording.take(&[Powers]) {
        return None;
    }
    wording.take(&[Expand]);

    // A Taylor polynomial of a lower degree is only a part of the expansion.
    let subject = plain_subject(wording)?;
    let variable = wording.variable;
    if named_degree(wording).is_some_and(|degree| degree < subject.value.degree_in(variable)) {
        return None;
    }

    let at = wording.take_first(|piece| centre(piece, variable))?;
    wording.draft(Kind::Taylor, &[("poly", &subject.text), ("at", &at)])
}

/// The 2 of "about 2", or of "in powers of x − 2".
fn centre(piece: &Piece, variable: char) -> Option<String> {
    if let Some(point) = number(piece) {
        return Some(point.text);
    }

    let base = poly(piece)?.value;
    if !base.lead(variable).as_number()?.is_one() {
        return None;
    }
    Some(base.root_in(variable)?.to_math().bare())
}
