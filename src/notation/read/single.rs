//! One number.
//!
//! ```text
//! number = [working "⇒"] (single ["(" decimal ")"] | count | bound)
//! single = {label} ["remainder" | "R" | "multiplicity"] value {"," | ";"}
//! count  = nothing | "double" | digits ["-"] "times"      where a count is asked for
//! bound  = "|x|" relation single                          where a bound is asked for
//! ```

use super::chain::{conclusion, is_approximately, last_member, right_side};
use super::lexemes::{Lexemes, as_count};
use super::nothing::says_nothing;
use super::{ListItem, Reader, Shape};
use crate::algebra::RootValue;
use crate::notation::syntax::parser;
use crate::notation::syntax::token::{
    self, Digits, Lexeme, Token, Word, outermost, span_of, unwrapped,
};
use crate::notation::{Cause, Read};
use std::cmp::Ordering;

impl Reader {
    /// The readings of an answer that is one number.
    pub(super) fn one_number(&self, lexemes: &[Lexeme], shape: &Shape) -> Read<Vec<ListItem>> {
        let mut lexemes = conclusion(lexemes);
        if let Shape::Bound(side) = shape {
            lexemes = without_modulus(lexemes, *side);
        }

        if let Shape::Count = shape
            && let Some(count) = count_in_words(lexemes)
        {
            let in_digits = Lexeme {
                token: Token::Number(Digits::whole(count)),
                span: span_of(lexemes),
                spaced: false,
            };
            return Ok(vec![self.single(&[in_digits])?]);
        }

        let value = self.before_decimal_remark(lexemes).unwrap_or(lexemes);
        let mut readings = vec![self.single(value)?];

        // Where it is to be rounded, either side of "a ≈ b" will do.
        if let Shape::Rounded = shape
            && let [exact, rounded] = token::split(right_side(lexemes), is_approximately)[..]
            && !exact.is_empty()
            && let Ok(rounded) = self.single(rounded)
        {
            readings.push(rounded);
        }
        Ok(readings)
    }

    /// One number, perhaps labelled.
    pub(super) fn single(&self, lexemes: &[Lexeme]) -> Read<ListItem> {
        let lexemes = without_final_punctuation(lexemes);
        if let Some((at, _)) = outermost(lexemes).find(|(_, token)| token.separates()) {
            return Err(Cause::OneNumberWanted.at(&lexemes[at].span));
        }

        let value = without_noun(last_member(lexemes)?);
        let expr = parser::expression(value)?;
        Ok(self.scalar(expr)?.into())
    }

    /// The 3/4 of "3/4 (0.75)". The bracket is no factor when it is spaced and says the same again.
    fn before_decimal_remark<'a>(&self, lexemes: &'a [Lexeme]) -> Option<&'a [Lexeme]> {
        let openings = outermost(lexemes).filter(|(_, token)| matches!(token, Token::Open(_)));
        let (at, _) = openings.last()?;
        if at == 0 || lexemes.is_tight(at) {
            return None;
        }

        let (before, bracket) = lexemes.split_at(at);
        let value = self.single(before).ok()?.scalar;
        let remark = self.single(unwrapped(bracket)?).ok()?.scalar;
        let RootValue::Real(real) = &value.value else {
            return None;
        };

        let rounded = real.rounded(remark.expr.decimal_places()?);
        let says_the_same = remark.number()?.as_rational() == Some(&rounded);
        says_the_same.then_some(before)
    }
}

/// The count that words such as "none" and "twice" state.
fn count_in_words(lexemes: &[Lexeme]) -> Option<usize> {
    if says_nothing(lexemes) {
        return Some(0);
    }

    let tokens: Vec<_> = lexemes.tokens().collect();
    match tokens[..] {
        [Token::Word(word)] => word.multiplicity(),
        [count, times] if stands_for_times(times) => as_count(count),
        [count, Token::Minus, Token::Word(Word::Fold)] => as_count(count),
        _ => None,
    }
}

fn stands_for_times(token: &Token) -> bool {
    matches!(
        token,
        Token::Word(Word::Fold) | Token::Variable | Token::Times
    )
}

/// Drops the "|x| ≤" before a bound, if it keeps |x| on the right `side`.
fn without_modulus(lexemes: &[Lexeme], side: Ordering) -> &[Lexeme] {
    if let [open, name, close, sign, bound @ ..] = lexemes
        && open.token == Token::Bar
        && name.token.is_name()
        && close.token == Token::Bar
        && matches!(sign.token, Token::Compare(relation) if relation.holds(side))
        && !bound.is_empty()
    {
        return bound;
    }
    lexemes
}

fn without_final_punctuation(mut lexemes: &[Lexeme]) -> &[Lexeme] {
    while let [rest @ .., last] = lexemes
        && matches!(last.token, Token::Comma | Token::Semicolon)
        && !rest.is_empty()
    {
        lexemes = rest;
    }
    lexemes
}

/// Drops the word from "remainder 5", "R 5" and "multiplicity 2".
fn without_noun(member: &[Lexeme]) -> &[Lexeme] {
    let [first, second, ..] = member else {
        return member;
    };

    let is_word = matches!(
        first.token,
        Token::Word(Word::Remainder | Word::Multiplicity)
    );
    let is_initial = first.token.is_letter('r') && second.token.whole().is_some();
    if is_word || is_initial {
        return &member[1..];
    }
    member
}
