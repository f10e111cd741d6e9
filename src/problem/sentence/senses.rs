//! Words whose sense depends on their neighbours.

use super::piece::Piece;
use super::wording::{Part, What};
use crate::notation::Cue;

pub(super) fn settle(parts: &mut [Part]) {
    for at in 0..parts.len() {
        if is_solution_as_noun(parts, at) || is_solution_in_claim(parts, at) {
            parts[at].what = What::Cue(Cue::Root);
        }
        if let Some(count) = multiplicity_before_root(&parts[at..]) {
            parts[at].what = What::Cue(count);
            parts[at + 1].what = What::Cue(Cue::Root);
        }
    }

    // Most unknown words are passed over. These may name another problem, so they are not.
    for at in 0..parts.len() {
        let is_unknown = matches!(parts[at].what, What::UnknownWord);
        if is_unknown
            && (is_asked_for(parts, at)
                || qualifies_what_is_sought(parts, at)
                || opens_last_clause(parts, at))
        {
            parts[at].what = What::Cue(Cue::Beyond);
        }
    }
}

/// "2 is a solution" and "2 satisfies" give no order to solve.
fn is_solution_as_noun(parts: &[Part], at: usize) -> bool {
    if parts[at].cue() != Some(Cue::Solve) {
        return false;
    }

    let is_article = |part: &&Part| matches!(part.cue(), Some(Cue::Filler | Cue::One));
    let previous = parts[..at].iter().rev().find(|part| !is_article(part));
    matches!(
        previous.map(|part| &part.what),
        Some(What::Cue(Cue::Is) | What::Piece(Piece::Number(_) | Piece::Place(_)))
    )
}

/// Nor does "show that … has one solution", where no new clause has begun since the maths.
fn is_solution_in_claim(parts: &[Part], at: usize) -> bool {
    let Some(maths) = parts[..at].iter().rposition(|part| part.piece().is_some()) else {
        return false;
    };

    let claims = |part: &Part| matches!(part.cue(), Some(Cue::Show | Cue::Whether));
    let opens_clause = |part: &Part| {
        matches!(
            part.what,
            What::Comma | What::Stop | What::Cue(Cue::And | Cue::Then | Cue::Find)
        )
    };
    parts[at].cue() == Some(Cue::Solve)
        && parts[..maths].iter().any(claims)
        && !parts[maths..at].iter().any(opens_clause)
}

/// "Of multiplicity 2 at 5" is "a double root at 5".
fn multiplicity_before_root(parts: &[Part]) -> Option<Cue> {
    let [word, count, next, ..] = parts else {
        return None;
    };
    if word.cue() != Some(Cue::Multiplicity) || next.cue() != Some(Cue::At) {
        return None;
    }

    match count.piece()? {
        Piece::Number(count) if count.text == "1" => Some(Cue::Filler),
        Piece::Number(count) if count.text == "2" => Some(Cue::Double),
        Piece::Number(count) if count.text == "3" => Some(Cue::Triple),
        _ => None,
    }
}

/// Whether it is the first word to tell anything after the order: "find the discriminant".
fn is_asked_for(parts: &[Part], at: usize) -> bool {
    use Cue::{And, Complex, Evaluate, Filler, Find, Integers, Is, Rationals, Reals};

    let tells = |part: &Part| {
        !matches!(
            part.cue(),
            Some(And | Complex | Evaluate | Filler | Integers | Is | Rationals | Reals)
        )
    };
    let Some(order) = parts[..at].iter().rposition(tells) else {
        return parts[..at].iter().any(|part| part.cue() == Some(Evaluate));
    };

    // A later one in the same sentence is mostly a "which".
    let mut earlier = parts[..order]
        .iter()
        .rev()
        .take_while(|part| !matches!(part.what, What::Stop));
    parts[order].cue() == Some(Find) && !earlier.any(|part| part.cue() == Some(Find))
}

/// Whether it opens a clause after the last of the maths, and so may be one more order: "and add them".
fn opens_last_clause(parts: &[Part], at: usize) -> bool {
    let has_maths = |parts: &[Part]| parts.iter().any(|part| part.piece().is_some());
    let previous = parts[..at]
        .iter()
        .rfind(|part| part.cue() != Some(Cue::Filler));

    has_maths(&parts[..at])
        && !has_maths(&parts[at..])
        && matches!(
            previous.map(|part| &part.what),
            Some(What::Stop | What::Cue(Cue::And | Cue::Then))
        )
}

/// As in "the mean of the roots", "radice quadrata" and "the ninth derivative".
fn qualifies_what_is_sought(parts: &[Part], at: usize) -> bool {
    let is_sought = |part: &Part| matches!(part.cue(), Some(Cue::Root | Cue::Derivative));

    let next = parts[at + 1..]
        .iter()
        .find(|part| part.cue() != Some(Cue::Filler));
    next.is_some_and(is_sought) || parts[..at].last().is_some_and(is_sought)
}
