//! The note that says how many times a root counts. It may stand anywhere in the root's item.
//!
//! ```text
//! note   = ["−"] (remark | "(" remark ")")
//! remark = ["each"] (stated | "repeated") ["each"]
//! stated = "double" | "triple" | …
//!        | "multiplicity" ["=" | ":"] count
//!        | count ["-"] "times"
//!        | count "x" | "x" count | letter "=" count     in brackets, after the root
//!        | "(" count ")" | "x" count                    after a space, at the very end
//! ```

use super::lexemes::{Lexemes, as_count};
use crate::notation::syntax::token::{Bracket, Lexeme, Token, Word};
use std::ops::Range;

const EACH: Token = Token::Word(Word::Each);
const FOLD: Token = Token::Word(Word::Fold);
const REPEATED: Token = Token::Word(Word::Repeated);
const OPEN: Token = Token::Open(Bracket::Round);
const CLOSE: Token = Token::Close(Bracket::Round);

pub(super) struct MultiplicityNote {
    /// `None` for "repeated".
    pub count: Option<usize>,
    /// Whether it is about all the roots so far, and not only the last.
    pub is_for_each: bool,
}

/// The tokens at the heart of a note: their positions in the item, and the count that they state.
struct Remark {
    place: Range<usize>,
    count: Option<usize>,
}

impl Remark {
    /// `None` unless `count` is a whole number.
    fn counted(place: Range<usize>, count: &Lexeme) -> Option<Self> {
        let count = Some(as_count(&count.token)?);
        Some(Self { place, count })
    }
}

/// What is left of an item without its note, and the note.
pub(super) fn take_note(item: &[Lexeme]) -> (Vec<Lexeme>, Option<MultiplicityNote>) {
    let Some(Remark { place, count }) = find_remark(item) else {
        return (item.to_vec(), None);
    };

    // The note grows outwards from the remark: over "each", then brackets, then a dash.
    let Range { mut start, mut end } = place;
    let mut is_for_each = false;
    if item.token_before(start) == Some(&EACH) {
        start -= 1;
        is_for_each = true;
    }
    if item.token(end) == Some(&EACH) {
        end += 1;
        is_for_each = true;
    }

    if item.token_before(start) == Some(&OPEN) && item.token(end) == Some(&CLOSE) {
        start -= 1;
        end += 1;
    }
    if item.token_before(start) == Some(&Token::Minus) {
        start -= 1;
    }

    let mut rest = [&item[..start], &item[end..]].concat();
    rest.retain(|lexeme| lexeme.token != REPEATED);
    (rest, Some(MultiplicityNote { count, is_for_each }))
}

/// The first remark that states a count, or failing that the word "repeated".
fn find_remark(item: &[Lexeme]) -> Option<Remark> {
    if let Some(stated) = (0..item.len()).find_map(|at| stated_at(item, at)) {
        return Some(stated);
    }

    let at = item.tokens().position(|token| *token == REPEATED)?;
    Some(Remark {
        place: at..at + 1,
        count: None,
    })
}

fn stated_at(item: &[Lexeme], at: usize) -> Option<Remark> {
    match item[at].token {
        Token::Word(Word::Multiplicity) => count_after_word(item, at),
        Token::Word(word) => Some(Remark {
            place: at..at + 1,
            count: Some(word.multiplicity()?),
        }),
        Token::Number(_) => count_before_word(item, at),
        Token::Open(Bracket::Round) if at > 0 => {
            count_in_brackets(item, at + 1).or_else(|| count_at_end(item, at))
        }
        Token::Variable => count_at_end(item, at),
        _ => None,
    }
}

/// "multiplicity 2" and "multiplicity: 2".
fn count_after_word(item: &[Lexeme], at: usize) -> Option<Remark> {
    match &item[at..] {
        [_word, sign, count, ..] if matches!(sign.token, Token::Equals | Token::Colon) => {
            Remark::counted(at..at + 3, count)
        }
        [_word, count, ..] => Remark::counted(at..at + 2, count),
        _ => None,
    }
}

/// "2 times" and "2-fold".
fn count_before_word(item: &[Lexeme], at: usize) -> Option<Remark> {
    match &item[at..] {
        [count, word, ..] if word.token == FOLD => Remark::counted(at..at + 2, count),
        [count, dash, word, ..] if dash.token == Token::Minus && word.token == FOLD => {
            Remark::counted(at..at + 3, count)
        }
        _ => None,
    }
}

/// "(2x)", "(x2)" and "(k = 2)", where `at` is just inside the bracket.
fn count_in_brackets(item: &[Lexeme], at: usize) -> Option<Remark> {
    match &item[at..] {
        [count, cross, close, ..] if is_cross(&cross.token) && close.token == CLOSE => {
            Remark::counted(at..at + 2, count)
        }
        [cross, count, close, ..] if is_cross(&cross.token) && close.token == CLOSE => {
            Remark::counted(at..at + 2, count)
        }
        [name, equals, count, close, ..]
            if matches!(name.token, Token::Letter(_))
                && equals.token == Token::Equals
                && close.token == CLOSE =>
        {
            Remark::counted(at..at + 3, count)
        }
        _ => None,
    }
}

fn is_cross(token: &Token) -> bool {
    matches!(token, Token::Variable | Token::Times) || token.is_letter('x')
}

/// A spaced "(2)" or "x2" at the very end is no factor, as nobody leaves a root so.
fn count_at_end(item: &[Lexeme], at: usize) -> Option<Remark> {
    if item.is_tight(at) || !item.follows_operand(at) {
        return None;
    }

    let count = match &item[at..] {
        [open, count, close] if open.token == OPEN && close.token == CLOSE => count,
        [cross, count] if cross.token == Token::Variable => count,
        _ => return None,
    };
    Remark::counted(at..item.len(), count)
}
