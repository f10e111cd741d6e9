//! Writing a number in another base.

use crate::notation::Cue::{Base, Binary, Decimal, From, Hexadecimal, Octal};
use crate::problem::sentence::piece::Piece;
use crate::problem::sentence::wording::{Wording, number};
use crate::problem::{Draft, Kind};

pub(super) fn base(wording: &mut Wording) -> Option<Draft> {
    let bases = take_bases(wording);
    let numerals = wording.pieces(|piece| match piece {
        Piece::Numeral(text) => Some(text.clone()),
        Piece::Number(typed) | Piece::Expression(typed) => Some(typed.text.clone()),
        _ => None,
    });
    let (at, numeral) = numerals.into_iter().next()?;
    wording.take_at(at);

    let index = index_of(&numeral);
    let is_source = |place: usize| place < at || follows_from(wording, place);
    let (from, to) = match (&bases[..], &index) {
        ([], Some(from)) => (from.as_str(), "10"),
        ([(place, from)], None) if is_source(*place) => (from.as_str(), "10"),
        ([(_, to)], None) => ("10", to.as_str()),
        ([(_, to), (place, from)], _) if follows_from(wording, *place) => {
            (from.as_str(), to.as_str())
        }
        ([(_, to)], Some(from)) | ([(_, from), (_, to)], _) => (from.as_str(), to.as_str()),
        _ => return None,
    };
    wording.draft(
        Kind::Base,
        &[("number", &numeral), ("from", from), ("to", to)],
    )
}

/// Each base that is named, with its place in the sentence, in their order.
fn take_bases(wording: &mut Wording) -> Vec<(usize, String)> {
    let named = [
        (Binary, "2"),
        (Octal, "8"),
        (Decimal, "10"),
        (Hexadecimal, "16"),
    ];

    let mut bases = Vec::new();
    for (cue, base) in named {
        for at in wording.places_of(&[cue]) {
            wording.take_at(at);
            bases.push((at, base.to_owned()));
        }
    }
    for (at, typed) in wording.pieces(number) {
        if at > 0 && wording.parts[at - 1].cue() == Some(Base) {
            wording.take_at(at);
            bases.push((at, typed.text));
        }
    }
    wording.take(&[Base]);

    bases.sort();
    bases
}

/// "From binary", or "from base 2".
fn follows_from(wording: &Wording, place: usize) -> bool {
    wording.follows(place, From) || place > 1 && wording.parts[place - 2].cue() == Some(From)
}

/// The base that a numeral carries as its index.
fn index_of(numeral: &str) -> Option<String> {
    let digit_of = |glyph: char| "₀₁₂₃₄₅₆₇₈₉".chars().position(|own| own == glyph);
    let lowered: String = numeral
        .chars()
        .filter_map(digit_of)
        .map(|digit| digit.to_string())
        .collect();

    match numeral.split_once('_') {
        Some((_, index)) => Some(index.trim_matches(['{', '}']).to_owned()),
        None => (!lowered.is_empty()).then_some(lowered),
    }
}
