//! One number.
//!
//! ```text
//! single = [working "⇒"] {label "="} ["remainder" | "multiplicity"] value
//! count  = single | nothing | "double" | digits "times"
//! bound  = ["|x|" relation] single
//! ```

use super::list::says_nothing;
use super::{ListItem, Reader, Shape, is_equals, last_member};
use crate::algebra::RootValue;
use crate::notation::syntax::parser;
use crate::notation::syntax::token::{self, Digits, Lexeme, Token, Word, outermost, span_of};
use crate::notation::{Cause, Read};

/// What follows the last "so" or ⇒.
pub(super) fn conclusion(lexemes: &[Lexeme]) -> &[Lexeme] {
    let last = lexemes
        .iter()
        .rposition(|lexeme| lexeme.token == Token::Word(Word::Therefore));
    last.map(|at| &lexemes[at + 1..])
        .filter(|rest| !rest.is_empty())
        .unwrap_or(lexemes)
}

/// The count that words such as "none" and "twice" state.
fn count_in_words(lexemes: &[Lexeme]) -> Option<usize> {
    let tokens: Vec<_> = lexemes.iter().map(|lexeme| &lexeme.token).collect();
    match tokens[..] {
        _ if says_nothing(lexemes) => Some(0),
        [Token::Word(word)] => word.multiplicity(),
        [
            count,
            Token::Word(Word::Fold) | Token::Variable | Token::Times,
        ]
        | [count, Token::Minus, Token::Word(Word::Fold)] => usize::try_from(count.whole()?).ok(),
        _ => None,
    }
}

impl Reader {
    /// One number, perhaps labelled.
    pub(super) fn single(&self, mut lexemes: &[Lexeme]) -> Read<ListItem> {
        while let [rest @ .., last] = lexemes
            && matches!(last.token, Token::Comma | Token::Semicolon)
            && !rest.is_empty()
        {
            lexemes = rest;
        }
        if let Some((at, _)) = outermost(lexemes).find(|(_, token)| token.separates()) {
            return Err(Cause::OneNumberWanted.at(&lexemes[at].span));
        }
        let member = match last_member(lexemes)? {
            [first, rest @ ..]
                if rest.first().is_some_and(|next| match first.token {
                    Token::Word(Word::Remainder | Word::Multiplicity) => true,
                    _ => first.token.is_letter('r') && next.token.whole().is_some(),
                }) =>
            {
                rest
            }
            member => member,
        };
        Ok(self.scalar(parser::expression(member)?)?.into())
    }

    /// Drops the bracket from "3/4 (0.75)". It is no factor when it is spaced and says the same again.
    fn without_decimal_remark<'a>(&self, lexemes: &'a [Lexeme]) -> &'a [Lexeme] {
        let opening = outermost(lexemes)
            .filter(|(_, token)| matches!(token, Token::Open(_)))
            .last();
        let remarked = opening
            .filter(|(at, _)| *at > 0 && lexemes[*at].spaced)
            .and_then(|(at, _)| {
                let (value, remark) = (
                    self.single(&lexemes[..at]).ok()?,
                    self.single(token::unwrapped(&lexemes[at..])?).ok()?,
                );
                let RootValue::Real(real) = &value.scalar.value else {
                    return None;
                };
                let rounded = real.rounded(remark.scalar.expr.decimal_places()?);
                (remark.scalar.number()?.as_rational() == Some(&rounded)).then_some(&lexemes[..at])
            });
        remarked.unwrap_or(lexemes)
    }

    /// The readings of an answer that is one number. Where it is to be rounded, either side of "a ≈ b" will do.
    pub(super) fn one_number(&self, lexemes: &[Lexeme], shape: &Shape) -> Read<Vec<ListItem>> {
        let mut lexemes = conclusion(lexemes);
        match (shape, lexemes) {
            (Shape::Count, _) if let Some(count) = count_in_words(lexemes) => {
                let token = Token::Number(Digits::whole(count));
                return Ok(vec![self.single(&[Lexeme {
                    token,
                    span: span_of(lexemes),
                    spaced: false,
                }])?]);
            }
            (Shape::Bound(side), [open, name, close, sign, rest @ ..])
                if open.token == Token::Bar
                    && name.token.is_name()
                    && close.token == Token::Bar
                    && matches!(sign.token, Token::Compare(relation) if relation.holds(*side))
                    && !rest.is_empty() =>
            {
                lexemes = rest;
            }
            _ => {}
        }
        let mut readings = vec![self.single(self.without_decimal_remark(lexemes))?];
        if let Shape::Rounded = shape
            && let Some(member) = token::split(lexemes, is_equals).pop()
            && let [[_, ..], rounded] =
                token::split(member, |token| *token == Token::Approximately)[..]
        {
            readings.extend(self.single(rounded));
        }
        Ok(readings)
    }
}
