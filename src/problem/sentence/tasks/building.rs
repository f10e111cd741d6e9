//! Finding a polynomial, or its letters, from what is said of it.

use super::{ROOTS, inputs, named_degree, texts};
use crate::marking::AnswerKey;
use crate::notation::Cue::{Constant, Degree, Find, Interpolate, Lead, Quotient, Simple, Through};
use crate::problem::sentence::conditions::{take_conditions, take_multiplicity};
use crate::problem::sentence::piece::Piece;
use crate::problem::sentence::wording::{Wording, number};
use crate::problem::{Draft, Kind, Problem};
use crate::text;

pub(super) fn unknowns(wording: &mut Wording) -> Option<Draft> {
    let subject = wording.take_subject()?;
    let (stated, given) = match subject.text.split_once('=') {
        Some((left, right)) if right.contains(wording.variable) && !wording.has(&ROOTS) => {
            (left, format!("P = {}", right.trim()))
        }
        _ => (subject.text.as_str(), take_conditions(wording)?),
    };

    let mut asked = wording.take_pieces(|piece| match piece {
        Piece::Expression(typed) => Some(typed.text.clone()),
        _ => None,
    });
    let asks_in_words = wording.has(&[Find]) && !wording.has(&[Quotient]);
    if asked.is_empty() && !asks_in_words {
        return None;
    }

    // A letter by itself only says what is to be found.
    asked.retain(|text| text.chars().count() > 1);
    if asked.len() > 1 {
        return None;
    }

    let all = [
        ("poly", Some(stated.trim())),
        ("given", Some(&*given)),
        ("find", asked.first().map(String::as_str)),
    ];
    let draft = wording.draft(Kind::Unknowns, &inputs(&all))?;
    match Problem::new(draft.clone()) {
        Err(fault) if fault.message == text!("unknowns-no-letter") => None,
        _ => Some(draft),
    }
}

pub(super) fn from_roots(wording: &mut Wording) -> Option<Draft> {
    if wording.first_poly().is_some() || !wording.take(&ROOTS) {
        return None;
    }

    wording.take(&[Simple]);
    let degree = take_degree(wording);
    let lead = wording.take_number_for(Lead);
    let through = take_point(wording);

    let mut roots = Vec::new();
    while let Some((at, root)) = wording.pieces(number).into_iter().next() {
        wording.take_at(at);
        roots.extend(vec![root; take_multiplicity(wording, at)]);
    }
    if roots.is_empty() {
        return None;
    }

    let roots = texts(&roots);
    let all = [
        ("roots", Some(&*roots)),
        ("lead", lead.as_deref()),
        ("through", through.as_deref()),
    ];
    let draft = wording.draft(Kind::FromRoots, &inputs(&all))?;

    // A higher degree than the roots need would leave the polynomial open.
    if let Some(degree) = degree
        && let Ok(problem) = Problem::new(draft.clone())
        && let Some(AnswerKey::Poly(found, _)) = problem.answer_key()
        && found.degree().to_string() != degree
    {
        return None;
    }
    Some(draft)
}

pub(super) fn interpolate(wording: &mut Wording) -> Option<Draft> {
    if !wording.take(&[Interpolate, Through]) {
        return None;
    }

    let degree = take_degree(wording);
    let points = wording.take_pieces(as_point);
    if points.len() < 2 {
        return None;
    }

    let settled = (points.len() - 1).to_string();
    if degree.is_some_and(|degree| degree != settled) {
        return None;
    }
    wording.draft(Kind::Interpolate, &[("points", &points.join("; "))])
}

/// "Of degree 3", or "cubic".
fn take_degree(wording: &mut Wording) -> Option<String> {
    let written = wording.take_number_for(Degree);
    written.or_else(|| Some(named_degree(wording)?.to_string()))
}

fn take_point(wording: &mut Wording) -> Option<String> {
    if let Some(value) = wording.take_number_for(Constant) {
        return Some(format!("(0; {value})"));
    }

    wording.take(&[Through]);
    wording.take_first(as_point)
}

/// "(1, 2)", or "P(1) = 2".
fn as_point(piece: &Piece) -> Option<String> {
    match piece {
        Piece::Pair(point) if point.contains(';') => Some(point.clone()),
        Piece::Pair(point) => Some(point.replacen(',', ";", 1)),
        Piece::Condition(condition) if !condition.contains(['\'', '′']) => {
            let (call, value) = condition.split_once('=')?;
            let (_, point) = call.trim().strip_suffix(')')?.split_once('(')?;
            Some(format!("({point}; {})", value.trim()))
        }
        _ => None,
    }
}
