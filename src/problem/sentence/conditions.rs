//! What a sentence says of a polynomial: its factors, remainders, roots and values.

use super::piece::{Piece, Typed};
use super::wording::{self, What, Wording};
use crate::notation::Cue;

const ROOT_CUES: [Cue; 3] = [Cue::Root, Cue::Zero, Cue::Solve];

/// The cues that tell a remainder, a divisor, a factor and a root apart.
const LABELS: [Cue; 7] = [
    Cue::Remainder,
    Cue::Divide,
    Cue::Divisible,
    Cue::Factor,
    Cue::Root,
    Cue::Zero,
    Cue::Solve,
];

/// The conditions of a sentence, as the input `given` spells them.
#[derive(Default)]
struct Gathered {
    conditions: Vec<String>,
    /// Those that leave a remainder, in the order of `remainders`.
    divisors: Vec<String>,
    remainders: Vec<String>,
}

/// How often the root at `at` is one, if the sentence says so. Takes the words that say it.
pub(super) fn take_multiplicity(wording: &mut Wording, at: usize) -> usize {
    let is_count = |(_, cue): &(usize, Cue)| matches!(cue, Cue::Double | Cue::Triple);
    let before = wording
        .cues_before(at)
        .take_while(|&(_, cue)| cue != Cue::And)
        .find(is_count);
    let is_next_ones = |place: usize| {
        wording.cues_after(place).any(|(_, cue)| cue == Cue::Root)
            && wording
                .pieces(wording::number)
                .iter()
                .any(|&(later, _)| later > place)
    };
    let after = wording
        .cues_after(at)
        .find(is_count)
        .filter(|&(place, _)| !is_next_ones(place));

    if let Some((place, cue)) = before
        .filter(|&(place, _)| {
            wording
                .places_of(&[Cue::Double, Cue::Triple])
                .contains(&place)
        })
        .or(after)
    {
        wording.take_at(place);
        return if cue == Cue::Double { 2 } else { 3 };
    }

    let next = wording
        .pieces(wording::number)
        .into_iter()
        .find(|&(later, _)| later > at);
    let Some((place, count)) = next.filter(|&(later, _)| wording.follows(later, Cue::Multiplicity))
    else {
        return 1;
    };
    let Some(count @ 1..=9) = count.value.as_number().and_then(|count| count.as_count()) else {
        return 1;
    };

    let cue = wording
        .cues_before(place)
        .find(|&(_, cue)| cue == Cue::Multiplicity);
    for taken in cue.map(|(own, _)| own).into_iter().chain([place]) {
        wording.take_at(taken);
    }
    count
}

impl Gathered {
    fn add_root(&mut self, wording: &mut Wording, at: usize, root: &Typed) {
        let times = take_multiplicity(wording, at);
        self.conditions
            .extend((0..times).map(|order| format!("P{}({}) = 0", "'".repeat(order), root.text)));
    }

    fn add_divisor(&mut self, divisor: &Typed, is_exact: bool) {
        let modulo = format!("P mod ({})", divisor.text);
        if is_exact {
            self.conditions.push(format!("{modulo} = 0"));
        } else {
            self.divisors.push(modulo);
        }
    }

    /// `None` if the divisors and the remainders do not pair up.
    fn finish(mut self, wording: &mut Wording) -> Option<String> {
        let is_same = wording.take(&[Cue::Same]) || ends_with_are_equal(wording);

        match (&self.divisors[..], &self.remainders[..]) {
            ([_, _, ..], []) if is_same => self.conditions.push(self.divisors.join(" = ")),
            // As in "so that x − 1 and x + 2 divide it".
            (_, []) if !wording.has(&[Cue::Remainder]) => self
                .conditions
                .extend(self.divisors.iter().map(|modulo| format!("{modulo} = 0"))),
            (_, [remainder]) if is_same || self.divisors.len() == 1 => self.conditions.extend(
                self.divisors
                    .iter()
                    .map(|modulo| format!("{modulo} = {remainder}")),
            ),
            (divisors, remainders) if divisors.len() == remainders.len() => {
                let pairs = divisors.iter().zip(remainders);
                self.conditions
                    .extend(pairs.map(|(modulo, remainder)| format!("{modulo} = {remainder}")));
            }
            _ => return None,
        }

        wording.take(&[Cue::Remainder, Cue::Divide, Cue::Divisible]);
        (!self.conditions.is_empty()).then(|| self.conditions.join("; "))
    }
}

/// As in "the remainders are equal", with nothing that they are equal to.
fn ends_with_are_equal(wording: &Wording) -> bool {
    wording.places_of(&[Cue::Is]).into_iter().any(|at| {
        let next = wording.parts.get(at + 1).map(|part| &part.what);
        wording.follows(at, Cue::Is) && matches!(next, None | Some(What::Stop))
    })
}

/// Takes every piece that is left as a part of a condition, as far as the sentence says of which.
pub(super) fn take_conditions(wording: &mut Wording) -> Option<String> {
    let mut gathered = Gathered::default();
    let pieces = wording.pieces(|piece| Some(piece.clone()));
    let labels: Vec<_> = pieces
        .iter()
        .map(|&(at, _)| wording.label(at, &LABELS))
        .collect();

    for ((at, piece), label) in pieces.into_iter().zip(labels) {
        let cue = label.map(|(_, cue)| cue);
        let is_divided_by = wording.follows(at, Cue::By);
        if !wording.is_open(at) {
            continue;
        }

        match &piece {
            Piece::Condition(condition) => gathered.conditions.push(condition.clone()),
            Piece::Number(root) | Piece::Place(root)
                if cue.is_some_and(|cue| ROOT_CUES.contains(&cue)) =>
            {
                gathered.add_root(wording, at, root);
            }
            Piece::Number(remainder) if wording.has(&[Cue::Remainder]) => {
                gathered.remainders.push(remainder.text.clone());
            }
            Piece::Poly(remainder) if !is_divided_by && is_remainder(wording, at, &gathered) => {
                gathered.remainders.push(remainder.text.clone());
            }
            Piece::Poly(divisor) if cue.is_some() || is_divided_by => {
                gathered.add_divisor(divisor, matches!(cue, Some(Cue::Divisible | Cue::Factor)));
            }
            _ => continue,
        }

        wording.take_at(at);
        if let Some((place, Cue::Factor | Cue::Root | Cue::Zero | Cue::Solve)) = label {
            wording.take_at(place);
        }
    }
    gathered.finish(wording)
}

/// Whether the polynomial at `at` is a remainder: it is called so, or a divisor waits for one.
fn is_remainder(wording: &Wording, at: usize, gathered: &Gathered) -> bool {
    let is_awaited =
        gathered.divisors.len() > gathered.remainders.len() && wording.follows(at, Cue::Is);
    wording.has(&[Cue::Remainder]) && (is_awaited || wording.follows(at, Cue::Remainder))
}
