//! Solving an equation or an inequality, and writing a polynomial in another form.

use super::{ROOTS, inputs, over, plain_subject, take_between, texts, where_it_splits};
use crate::algebra::Relation;
use crate::notation::Cue::{
    Bound, Divisible, Expand, Factor, Factorise, Find, Given, Integers, Linear, Multiplicity,
    Negative, Nest, Positive, Product, Rationals, Root, Scheme, Show, Solve, SquareFree, Whether,
    Zero,
};
use crate::problem::input::EITHER;
use crate::problem::sentence::conditions::take_multiplicity;
use crate::problem::sentence::piece::Piece;
use crate::problem::sentence::wording::{Wording, number, poly};
use crate::problem::{Draft, Kind};

pub(super) fn roots(wording: &mut Wording) -> Option<Draft> {
    let is_equation = wording.has_piece(|piece| matches!(piece, Piece::Equation(_)));
    let is_claim = wording.has(&[Show, Whether]) || !wording.pieces(number).is_empty();
    if is_claim && wording.is_yes_or_no() {
        return None;
    }

    let subject = plain_subject(wording)?;
    let between = take_between(wording);
    let names_roots = wording.has(&ROOTS);
    let known = take_known(wording);
    let multiplicity = wording.take(&[Multiplicity]);

    // As in "an equation whose roots are the roots of … plus one".
    if known.is_none() && !multiplicity && wording.places_of(&[Root]).len() > 1 {
        return None;
    }

    // "Factor it, given the root 2" and "the multiplicity of the root 2" have used their only word
    // for a root.
    let asks_for_other = multiplicity || wording.has(&[Factor, Factorise]);
    let is_named = wording.take(&ROOTS) || names_roots && known.is_some() && !asks_for_other;
    let is_asked = wording.has(&[Find, Scheme]) || wording.has_only_known_words();
    let is_plain = is_equation && is_asked && !multiplicity;
    if !is_named && !is_plain {
        return None;
    }

    let all = [
        ("poly", Some(&*subject.text)),
        ("over", over(wording).or(Some(EITHER))),
        ("known", known.as_deref()),
        ("between", between.as_deref()),
        ("multiplicity", multiplicity.then_some("true")),
    ];
    wording.draft(Kind::Roots, &inputs(&all))
}

pub(super) fn factor(wording: &mut Wording) -> Option<Draft> {
    let subject = plain_subject(wording)?;
    let known = take_known(wording);

    let is_linear = wording.has(&[Linear]);
    if !wording.take(&[Factor, Factorise, Linear]) {
        return None;
    }
    wording.take(&[Product]);

    let over = match over(wording) {
        Some("integers") | None if is_linear => where_it_splits(&subject, wording.variable),
        Some("integers") => None,
        named => named,
    };
    let all = [
        ("poly", Some(&*subject.text)),
        ("over", over),
        ("known", known.as_deref()),
    ];
    wording.draft(Kind::Factor, &inputs(&all))
}

pub(super) fn inequality(wording: &mut Wording) -> Option<Draft> {
    let is_named = wording.take(&[Solve]) || wording.has(&[Find]) || wording.has_only_known_words();
    if !is_named || wording.has(&[Integers, Rationals, Show]) {
        return None;
    }

    let whole = wording.take_first(|piece| match piece {
        Piece::Inequality(text) => Some(text.clone()),
        _ => None,
    });
    if let Some(whole) = whole {
        return wording.draft(Kind::Inequality, &[("poly", &whole)]);
    }

    let sign = take_sign(wording)?;
    let subject = wording.take_first(poly)?;
    wording.draft(
        Kind::Inequality,
        &[("poly", &subject.text), ("relation", sign)],
    )
}

/// The tasks that need a polynomial and one word.
pub(super) fn rewrite(wording: &mut Wording) -> Option<Draft> {
    let named = [
        (Expand, Kind::Expand),
        (Nest, Kind::Nest),
        (SquareFree, Kind::SquareFree),
        (Bound, Kind::Bounds),
    ];
    let (cue, kind) = named.into_iter().find(|&(cue, _)| wording.has(&[cue]))?;

    // "Expand the product", but not "simplify it to a product".
    if let Some(at) = wording.place_of(&[Product])
        && wording.follows(at, Expand)
    {
        wording.take_at(at);
    }
    wording.take(&[cue]);
    if kind == Kind::Bounds {
        wording.take(&ROOTS);
    }

    let subject = wording.take_first(poly)?;
    wording.draft(kind, &[("poly", &subject.text)])
}

/// Takes the roots or the factor that are given away, and the words that call them so.
fn take_known(wording: &mut Wording) -> Option<String> {
    let labels = [Root, Zero, Solve, Factor, Divisible];
    let mut known = wording.pieces(|piece| number(piece).or_else(|| poly(piece)));
    known.retain(|&(at, _)| {
        let is_given = wording.cues_before(at).any(|(_, cue)| cue == Given);
        is_given || wording.label(at, &labels).is_some()
    });
    let words: Vec<_> = known
        .iter()
        .filter_map(|&(at, _)| wording.label(at, &labels))
        .collect();

    let mut all = Vec::new();
    for (at, typed) in known {
        // It may have gone as the multiplicity of the one before.
        if wording.is_open(at) {
            wording.take_at(at);
            all.extend(vec![typed; take_multiplicity(wording, at)]);
        }
    }
    for (place, _) in words {
        wording.take_at(place);
    }

    let are_factors = all.iter().all(|typed| typed.value.as_number().is_none());
    match all.len() {
        0 => None,
        2.. if are_factors => {
            let factors: Vec<_> = all.iter().map(|factor| factor.text.as_str()).collect();
            Some(format!("({})", factors.join(")(")))
        }
        _ => Some(texts(&all)),
    }
}

/// "P(x) > 0", or "positive".
fn take_sign(wording: &mut Wording) -> Option<&'static str> {
    let written = wording.take_first(|piece| match piece {
        Piece::Sign(relation) => Some(*relation),
        _ => None,
    });

    match written {
        Some(Relation::Less) => Some("<"),
        Some(Relation::AtMost) => Some("<="),
        Some(Relation::Greater) => Some(">"),
        Some(Relation::AtLeast) => Some(">="),
        None if wording.qualifies_roots(&[Positive, Negative]) => None,
        None if wording.take(&[Positive]) => Some(">"),
        None if wording.take(&[Negative]) => Some("<"),
        None => None,
    }
}
