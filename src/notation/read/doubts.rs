//! What an answer may have been meant to say, but does not. It is read as it stands, and before it
//! is called wrong the student is asked.
//!
//! ```text
//! 7^1/3              the whole fraction as the power
//! x + 3 - 5/x + 2    the whole divisor under the bar
//! ±1, ±2 / ±1, ±3    every p over every q
//! 0.83…              any digits may follow
//! 1-4                two roots, with nothing between them
//! a = 3, b = -1      the quotient's coefficients
//! 4^2                a root and its multiplicity
//! 1..4, between      either end may belong to the set or not
//! ```

use super::lexemes::Lexemes;
use super::number_spellings::repeating;
use super::spelt::{REACH, Spelt};
use super::{Listed, Shape};
use crate::algebra::{Int, Poly};
use crate::notation::syntax::parser;
use crate::notation::syntax::token::{Lexeme, Token, Word, outermost, span_of};
use crate::notation::{Cause, ReadError};

pub(super) fn find(lexemes: &[Lexeme], typed: &[char], shape: &Shape) -> Option<ReadError> {
    let text = Spelt { lexemes, typed };
    if let Some(at) = (0..lexemes.len()).find(|&at| is_fractional_power(text, at)) {
        return Some(Cause::FractionalPower.at(&span_of(&lexemes[at + 1..at + 4])));
    }

    let trails_off = |at: usize| {
        repeating(text, at)
            .filter(|rewrite| rewrite.tokens.len() == 1)
            .map(|rewrite| at + rewrite.length - 1)
    };
    if let Some(dots) = (0..lexemes.len()).find_map(trails_off) {
        return Some(Cause::TrailsOff.at(&lexemes[dots].span));
    }

    match shape {
        Shape::Division { divisor } => {
            bare_divisor(lexemes, divisor).or_else(|| named_coefficients(lexemes))
        }
        Shape::Set => unsure_ends(text),
        _ if shape.takes_candidates() => list_over_list(lexemes),
        Shape::List { of, .. } => unparted(text).or_else(|| power_as_count(text, *of)),
        _ => None,
    }
}

/// Nobody calls a quotient a and its remainder b.
fn named_coefficients(lexemes: &[Lexeme]) -> Option<ReadError> {
    let is_named = |letter| {
        let mut pairs = lexemes.windows(2);
        pairs.any(|pair| pair[0].token.is_letter(letter) && pair[1].token == Token::Equals)
    };

    let are_numbers = !lexemes.has(&Token::Variable);
    (is_named('a') && is_named('b') && are_numbers)
        .then(|| Cause::CoefficientsNamed.at(&span_of(lexemes)))
}

/// Nobody gives a root as a bare difference of whole numbers.
fn unparted(text: Spelt) -> Option<ReadError> {
    let is_whole_or_minus = |token: &Token| token.whole().is_some() || *token == Token::Minus;
    let lexemes = text.lexemes;
    if !lexemes.tokens().all(is_whole_or_minus)
        || !text.is_tight_after(0, lexemes.len().saturating_sub(1))
    {
        return None;
    }

    let minus = (1..lexemes.len()).find(|&at| lexemes[at].token == Token::Minus)?;
    Some(Cause::Unparted.at(&lexemes[minus].span))
}

/// Nor as a power of one.
fn power_as_count(text: Spelt, of: Listed) -> Option<ReadError> {
    let is_whole = |at: usize| text.token(at).and_then(Token::whole).is_some();
    let end_of_power = |at: usize| match text.token(at + 1)? {
        Token::Caret if is_whole(at + 2) => Some(at + 3),
        Token::Superscript(_) => Some(at + 2),
        _ => None,
    };

    let power = (0..text.lexemes.len())
        .filter(|&at| is_whole(at))
        .find_map(|at| {
            let end = end_of_power(at).filter(|&end| text.ends_item(end))?;
            Some(&text.lexemes[at..end])
        })?;

    let is_in_formula =
        |token: &Token| matches!(token, Token::Open(_) | Token::Root(_) | Token::Plus);
    let is_listed = !text.lexemes.tokens().any(is_in_formula);
    (is_listed && of == Listed::RootsWithMultiplicity)
        .then(|| Cause::PowerOrCount.at(&span_of(power)))
}

/// Nobody writes the power 1 and then divides.
pub(super) fn is_fractional_power(text: Spelt, at: usize) -> bool {
    text.token(at) == Some(&Token::Caret)
        && text
            .token(at + 1)
            .and_then(Token::whole)
            .is_some_and(Int::is_one)
        && text.token(at + 2) == Some(&Token::Divide)
        && text.lexemes.digits(at + 3).is_some()
}

fn bare_divisor(lexemes: &[Lexeme], divisor: &Poly) -> Option<ReadError> {
    let mut bars = outermost(lexemes).filter(|(_, token)| **token == Token::Divide);

    bars.find_map(|(at, _)| {
        let below = &lexemes[at + 1..];
        if below.len() < 2 || below.len() > REACH || below.opens_and_closes() {
            return None;
        }

        let is_divisor = parser::expression(below).ok()?.poly()? == *divisor;
        is_divisor.then(|| Cause::BareDivisor.at(&span_of(below)))
    })
}

fn unsure_ends(text: Spelt) -> Option<ReadError> {
    let lexemes = text.lexemes;
    let has_brackets = lexemes
        .tokens()
        .any(|token| matches!(token, Token::Open(_) | Token::Compare(_)));

    let is_unsure = |&at: &usize| match lexemes[at].token {
        Token::Word(Word::Between) => !lexemes.has_word(Word::Inclusive),
        Token::Semicolon => !has_brackets && text.is_typed(at, ".."),
        _ => false,
    };
    let at = (0..lexemes.len()).find(is_unsure)?;
    Some(Cause::EndsUnsure.at(&lexemes[at].span))
}

/// One bar that is spaced or has a ± after it, in a list that has no other.
fn list_over_list(lexemes: &[Lexeme]) -> Option<ReadError> {
    let bars: Vec<_> = (0..lexemes.len())
        .filter(|&at| lexemes[at].token == Token::Divide)
        .collect();
    let [at] = bars[..] else {
        return None;
    };

    let stands_apart = !lexemes.is_tight(at)
        || matches!(
            lexemes.token(at + 1),
            Some(Token::PlusMinus | Token::Open(_))
        );
    stands_apart.then(|| Cause::CandidatesUnworked.at(&lexemes[at].span))
}
