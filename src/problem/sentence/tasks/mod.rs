//! The tasks that a sentence may set. Each takes the cues and the maths that it makes sense of.

mod about_roots;
mod building;
mod division;
mod numerals;
mod solving;
mod values;

use super::piece::{Piece, Typed};
use super::wording::{Wording, number};
use crate::algebra::{Domain, Factorisation};
use crate::notation::Cue::{
    self, And, Between, Complex, Factor, Factorise, Find, Integers, Linear, No, Not, Or, Rationals,
    Reals, Root, Show, Solve, Then, Zero,
};
use crate::problem::input::{EITHER, OVER};
use crate::problem::{Draft, InputValue, Kind};

type Task = fn(&mut Wording) -> Option<Draft>;

pub(super) const ALL: [Task; 22] = [
    division::divide,
    division::remainder,
    division::described_remainder,
    division::is_factor,
    values::is_root,
    building::unknowns,
    values::evaluate,
    solving::roots,
    solving::factor,
    solving::inequality,
    about_roots::candidates,
    about_roots::descartes,
    about_roots::count_of_roots,
    about_roots::vieta,
    building::from_roots,
    solving::rewrite,
    values::taylor,
    values::derivative,
    values::multiplicity,
    division::gcd,
    numerals::base,
    building::interpolate,
];

const ROOTS: [Cue; 3] = [Root, Zero, Solve];

/// A sentence that names no numbers means the real ones.
pub(super) fn with_usual_numbers(mut draft: Draft) -> Draft {
    if draft.kind == Kind::Roots {
        draft
            .values
            .entry(OVER.name)
            .or_insert(InputValue::Typed(EITHER.to_owned()));
    }
    draft
}

/// Takes an "and then factor it" or "hence solve it", after a task that leaves a polynomial to do so.
pub(super) fn sequels(wording: &mut Wording, first: Kind) -> Vec<Kind> {
    let mut kinds = Vec::new();
    let goes_on = wording.has(&[Then, And]) || wording.places_of(&[Find]).len() > 1;

    if first == Kind::Unknowns && wording.take(&[Factor, Factorise, Linear]) {
        kinds.push(Kind::Factor);
    }
    if matches!(first, Kind::Unknowns | Kind::Factor) && goes_on && wording.take(&ROOTS) {
        kinds.push(Kind::Roots);
    }
    kinds
}

fn texts(all: &[Typed]) -> String {
    all.iter()
        .map(|typed| typed.text.as_str())
        .collect::<Vec<_>>()
        .join("; ")
}

/// Takes the subject, if it has no letter but the variable.
fn plain_subject(wording: &mut Wording) -> Option<Typed> {
    let subject = wording.take_subject()?;
    (subject.value.letters().len() < 2).then_some(subject)
}

/// The degree that a word such as "cubic" names.
fn named_degree(wording: &Wording) -> Option<usize> {
    wording.parts.iter().find_map(|part| part.cue()?.degree())
}

/// The widest kind of number that is named.
fn over(wording: &Wording) -> Option<&'static str> {
    let named = [
        (Complex, "complex"),
        (Reals, "reals"),
        (Rationals, "rationals"),
        (Integers, "integers"),
    ];
    named
        .into_iter()
        .find(|&(cue, _)| wording.has(&[cue]))
        .map(|(_, word)| word)
}

/// The narrowest kind of number over which `subject` has only linear factors.
fn where_it_splits(subject: &Typed, variable: char) -> Option<&'static str> {
    let poly = subject.value.as_poly(variable)?;
    if !poly.is_rational() {
        return None;
    }

    let factors = Factorisation::new(&poly);
    let splits = |domain| match factors.over(domain) {
        Ok(product) => product
            .factors
            .iter()
            .all(|factor| factor.base.degree() == 1),
        Err(_) => false,
    };

    let named = [
        (Domain::Rationals, "rationals"),
        (Domain::Reals, "reals"),
        (Domain::Complex, "complex"),
    ];
    let (_, word) = named.into_iter().find(|&(domain, _)| splits(domain))?;
    Some(word)
}

/// The inputs that are there.
fn inputs<'a>(all: &[(&'a str, Option<&'a str>)]) -> Vec<(&'a str, &'a str)> {
    all.iter()
        .filter_map(|&(name, typed)| Some((name, typed?)))
        .collect()
}

fn take_between(wording: &mut Wording) -> Option<String> {
    let interval = wording.take_first(|piece| match piece {
        Piece::Pair(pair) => Some(pair.clone()),
        _ => None,
    });
    if interval.is_some() {
        wording.take(&[Between]);
        return interval;
    }

    // Neither end is taken unless both are there.
    let mut rest = wording.clone();
    let low = rest.take_number_for(Between)?;
    let high = rest.take_first(number)?;
    *wording = rest;
    Some(format!("{low}; {}", high.text))
}

/// "Whether or not" and "show that it is not" ask the same as they do without the "not".
fn take_harmless_negation(wording: &mut Wording) {
    if wording.has(&[Show, Or]) {
        wording.take(&[Not, No]);
    }
}
