//! Dividing one polynomial by another: the quotient, the remainder, and whether it goes.

use super::{inputs, take_harmless_negation};
use crate::notation::Cue::{
    Between, By, Divide, Divisible, Factor, Find, Gcd, Given, Long, Quotient, Remainder, Root,
    Scheme, Show, Whether, Zero,
};
use crate::problem::sentence::conditions::take_conditions;
use crate::problem::sentence::piece::{Piece, Typed};
use crate::problem::sentence::wording::{Wording, poly};
use crate::problem::{Draft, Kind, Problem};
use crate::text;

pub(super) fn divide(wording: &mut Wording) -> Option<Draft> {
    if asks_if_it_divides(wording) || asks_only_remainder(wording) {
        return None;
    }

    let ([dividend, divisor], has_sign) = take_division(wording)?;
    let is_named = wording.take(&[Divide, Quotient]) || wording.has(&[Long, Scheme]);
    let is_plain = has_sign && wording.has_only_known_words();
    if !is_named && !is_plain {
        return None;
    }

    wording.take(&[Remainder, Between]);
    wording.draft(
        Kind::Divide,
        &[("poly", &dividend.text), ("by", &divisor.text)],
    )
}

pub(super) fn remainder(wording: &mut Wording) -> Option<Draft> {
    if !asks_only_remainder(wording) {
        return None;
    }

    let ([dividend, divisor], _) = take_division(wording)?;
    wording.take(&[Remainder, Divide, Between]);
    wording.draft(
        Kind::Remainder,
        &[("poly", &dividend.text), ("by", &divisor.text)],
    )
}

/// Of a polynomial that is not written out.
pub(super) fn described_remainder(wording: &mut Wording) -> Option<Draft> {
    let (at, divisor) = divisor_in_question(wording)?;
    let remainders = wording.places_of(&[Remainder]);
    let asking = remainders.into_iter().rfind(|&place| place < at)?;
    wording.take_at(asking);
    wording.take_at(at);

    let has_values = wording.has_piece(|piece| matches!(piece, Piece::Condition(_)));
    if !has_values && !wording.has(&[Remainder, Divisible, Factor, Root, Zero]) {
        return None;
    }

    let given = take_conditions(wording)?;
    let draft = wording.draft(Kind::Remainder, &[("given", &given), ("by", &divisor.text)])?;
    match Problem::new(draft.clone()) {
        Err(fault) if fault.message == text!("remainder-given-letters") => None,
        _ => Some(draft),
    }
}

pub(super) fn is_factor(wording: &mut Wording) -> Option<Draft> {
    if !asks_if_it_divides(wording) || wording.places_of(&[Factor]).len() > 1 {
        return None;
    }

    let ([dividend, divisor], _) = take_division(wording)?;
    if wording.has_piece(|piece| matches!(piece, Piece::Expression(_))) {
        return None;
    }

    let needs_reason = wording.has(&[Remainder, Show]);
    wording.take(&[Remainder, Divide, Divisible, Factor]);
    take_harmless_negation(wording);

    let all = [
        ("poly", Some(&*dividend.text)),
        ("by", Some(&*divisor.text)),
        ("reason", needs_reason.then_some("true")),
    ];
    wording.draft(Kind::IsFactor, &inputs(&all))
}

pub(super) fn gcd(wording: &mut Wording) -> Option<Draft> {
    if !wording.take(&[Gcd]) {
        return None;
    }

    wording.take(&[Between]);

    let first = wording.take_first(poly)?;
    let second = wording.take_first(poly)?;
    wording.draft(Kind::Gcd, &[("poly", &first.text), ("with", &second.text)])
}

/// The dividend and the divisor, and whether a sign between them says that they are.
fn take_division(wording: &mut Wording) -> Option<([Typed; 2], bool)> {
    let written = wording.take_first(|piece| match piece {
        Piece::Division(top, bottom) => Some([top.clone(), bottom.clone()]),
        _ => None,
    });

    match written {
        Some(parts) => Some((parts, true)),
        None => Some(([wording.take_subject()?, wording.take_first(poly)?], false)),
    }
}

fn asks_if_it_divides(wording: &Wording) -> bool {
    // In "divide, and check the result" the division is an order.
    let is_doubted = match (
        wording.place_of(&[Whether, Show]),
        wording.place_of(&[Divide]),
    ) {
        (Some(asking), Some(dividing)) => asking < dividing,
        _ => false,
    };
    let divides = is_doubted && !wording.has(&[By, Quotient, Remainder]);

    wording.is_yes_or_no() && (divides || wording.has(&[Divisible, Factor]))
}

/// "The remainder when … is divided by …", and not "divide, and give the remainder".
fn asks_only_remainder(wording: &Wording) -> bool {
    wording.has(&[Remainder]) && !wording.has(&[Quotient]) && !orders_division(wording)
}

/// Whether it opens with "divide", or with the route by which to do so.
fn orders_division(wording: &Wording) -> bool {
    let Some(at) = wording.place_of(&[Divide]) else {
        return false;
    };

    let before = &wording.parts[..at];
    let names_route = before
        .iter()
        .any(|part| matches!(part.cue(), Some(Scheme | Long)));
    let says_more = before
        .iter()
        .any(|part| part.piece().is_some() || matches!(part.cue(), Some(Remainder | Find | Given)));
    at == 0 || names_route && !says_more
}

/// The last divisor, unless the question comes first: "Find the remainder by …, if …".
fn divisor_in_question(wording: &Wording) -> Option<(usize, Typed)> {
    let mut divisors = wording.pieces(poly);
    divisors.retain(|&(at, _)| wording.follows(at, By));
    let &(first, _) = divisors.first()?;

    let is_asked = wording.place_of(&[Find]).is_some_and(|find| find < first);
    let facts_follow = wording
        .place_of(&[Given])
        .is_some_and(|given| first < given);
    if is_asked && facts_follow {
        divisors.truncate(1);
    }
    divisors.pop()
}
