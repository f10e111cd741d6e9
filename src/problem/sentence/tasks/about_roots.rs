//! What can be told of the roots without finding them.

use super::{ROOTS, inputs, over, plain_subject, take_between, where_it_splits};
use crate::notation::Cue::{
    self, And, Bound, Candidates, Cubes, Descartes, HowMany, Integers, Negative, Positive, Product,
    Reciprocals, Root, Solve, Squares, Sum, Vieta, Zero,
};
use crate::problem::sentence::piece::{Piece, Typed};
use crate::problem::sentence::wording::Wording;
use crate::problem::{Draft, Kind};

pub(super) fn candidates(wording: &mut Wording) -> Option<Draft> {
    if !wording.take(&[Candidates]) {
        return None;
    }

    let subject = plain_subject(wording)?;
    wording.take(&ROOTS);

    let over = over(wording).filter(|&word| word == "integers");
    wording.draft(
        Kind::Candidates,
        &inputs(&[("poly", Some(&*subject.text)), ("over", over)]),
    )
}

pub(super) fn descartes(wording: &mut Wording) -> Option<Draft> {
    let counts_both =
        wording.has(&[Positive]) && wording.has(&[Negative]) && wording.has(&[HowMany, Candidates]);
    if !wording.take(&[Descartes]) && !counts_both {
        return None;
    }

    wording.take(&[
        Positive, Negative, HowMany, Candidates, Bound, Root, Zero, Solve,
    ]);
    let subject = plain_subject(wording)?;
    wording.draft(Kind::Descartes, &[("poly", &subject.text)])
}

pub(super) fn count_of_roots(wording: &mut Wording) -> Option<Draft> {
    if over(wording) != Some("reals") || !wording.take(&[HowMany]) || !wording.take(&ROOTS) {
        return None;
    }

    let subject = plain_subject(wording)?;
    let between = take_between(wording);

    // The count includes both ends.
    let is_closed = |ends: &str| ends.starts_with(['[', '⟨']) && ends.ends_with([']', '⟩']);
    if !between.as_deref().is_none_or(is_closed) {
        return None;
    }

    let all = [
        ("poly", Some(&*subject.text)),
        ("between", between.as_deref()),
    ];
    wording.draft(Kind::Sturm, &inputs(&all))
}

pub(super) fn vieta(wording: &mut Wording) -> Option<Draft> {
    let subject = wording.take_subject()?;
    let is_named = wording.take(&[Root, Zero, Solve, Vieta]);
    if !is_named || is_of_some_roots(wording, &subject) {
        return None;
    }

    let mut asked = wording.take_pieces(|piece| match piece {
        Piece::OfRoots(text) => Some(text.clone()),
        _ => None,
    });
    asked.retain(|text| !only_names_a_root(text));

    let count = subject.value.degree_in(wording.variable);
    for at in wording.places_of(&[Sum, Product]) {
        asked.push(take_sum_or_product(wording, at, count)?);
    }

    if asked.is_empty() {
        return None;
    }
    wording.draft(
        Kind::Vieta,
        &[("poly", &subject.text), ("find", &asked.join("; "))],
    )
}

/// The formulas are about all the roots, and not only the real or the whole ones.
fn is_of_some_roots(wording: &Wording, subject: &Typed) -> bool {
    if wording.has(&[Integers]) {
        return true;
    }

    match over(wording) {
        None | Some("complex") => false,
        named => {
            let needed = where_it_splits(subject, wording.variable);
            needed != Some("rationals") && needed != named
        }
    }
}

/// As α and x₁ do in "the roots are α and β".
fn only_names_a_root(text: &str) -> bool {
    let has_operation = text.contains(['+', '-', '/', '^', '(', '²', '*', '·', '=']);
    let is_root = |letter: &char| *letter == 'x' || letter.is_alphabetic() && !letter.is_ascii();

    !has_operation && text.chars().filter(is_root).count() < 2
}

/// The "sum of the squares", or the like, that starts at `at`, for `count` roots.
fn take_sum_or_product(wording: &mut Wording, at: usize, count: usize) -> Option<String> {
    // "The sum of two of the roots" is not that of all.
    let is_fewer = |cue: Cue| {
        cue.number()
            .is_some_and(|number| number > 0 && number != count)
    };
    if wording.cues_after(at).any(|(_, cue)| is_fewer(cue)) {
        return None;
    }

    let of = wording
        .cues_after(at)
        .take_while(|&(_, cue)| !matches!(cue, And | Sum | Product))
        .find(|&(_, cue)| matches!(cue, Squares | Cubes | Reciprocals));
    let is_sum = wording.parts[at].cue() == Some(Sum);
    wording.take_at(at);

    let Some((place, cue)) = of else {
        return Some(if is_sum { "sum" } else { "product" }.to_owned());
    };
    if !is_sum {
        return None;
    }
    wording.take_at(place);

    let term = |index| match cue {
        Squares => format!("x{index}^2"),
        Cubes => format!("x{index}^3"),
        _ => format!("1/x{index}"),
    };
    let terms: Vec<_> = (1..=count).map(term).collect();
    Some(terms.join(" + "))
}
