//! One number.
//!
//! ```text
//! number = [working "⇒"] (single | count | bound)
//! single = {label} ["remainder" | "R" | "multiplicity"] value {"," | ";"}
//! count  = nothing | "double" | digits ["-"] "times"      where a count is asked for
//! bound  = "|x|" relation single                          where a bound is asked for
//! ```

use super::account::Account;
use super::chain::{conclusion, last_member};
use super::label::Label;
use super::lexemes::{Lexemes, as_count};
use super::list::items;
use super::nothing::says_nothing;
use super::{Answer, ListItem, Reader, Shape};
use crate::notation::syntax::parser;
use crate::notation::syntax::token::{Digits, Lexeme, Token, Word, outermost, span_of};
use crate::notation::{Cause, Read};
use std::cmp::Ordering;

impl Reader {
    /// The readings of an answer that is one number.
    pub(super) fn one_number(
        &self,
        lexemes: &[Lexeme],
        account: &mut Account,
    ) -> Read<Vec<Answer>> {
        let shape = account.shape();
        let alone = |item: ListItem| Answer::List(vec![item]);

        if *shape == Shape::Count
            && let Some(count) = count_in_words(conclusion(lexemes))
        {
            let in_digits = Lexeme {
                token: Token::Number(Digits::whole(count)),
                span: span_of(account.conclusion(lexemes)?),
                spaced: false,
            };
            return Ok(vec![alone(self.single(&[in_digits])?)]);
        }

        let mut lexemes = without_final_punctuation(lexemes);
        if let Shape::Bound(side) = shape
            && let Some(bound) = after_modulus(conclusion(lexemes), *side)
        {
            account.conclusion(lexemes)?;
            lexemes = bound;
        }
        if self.is_thorough() {
            lexemes = after_equations(lexemes, account)?;
        }
        refuse_list(conclusion(lexemes))?;

        let Some(chosen) = account.value_or_equation(lexemes)? else {
            return Ok(vec![Answer::List(Vec::new())]);
        };
        let mut answers = vec![alone(self.single(chosen.exact)?)];

        // Where it is to be rounded, either side of "a ≈ b" will do.
        if *shape == Shape::Rounded
            && let Some(rounded) = chosen.rounded
        {
            answers.push(alone(self.single(rounded)?));
        }
        Ok(answers)
    }

    /// One number in a problem, or one that has been taken out of its chain.
    pub(super) fn single(&self, lexemes: &[Lexeme]) -> Read<ListItem> {
        let lexemes = without_final_punctuation(lexemes);
        refuse_list(lexemes)?;

        let value = without_noun(last_member(lexemes)?);
        let expr = parser::expression(value)?;
        Ok(self.scalar(expr)?.into())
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

/// What follows the "|x| ≤" before a bound, if it keeps |x| on the right `side`.
fn after_modulus(lexemes: &[Lexeme], side: Ordering) -> Option<&[Lexeme]> {
    if let [open, name, close, sign, bound @ ..] = lexemes
        && open.token == Token::Bar
        && name.token.is_name()
        && close.token == Token::Bar
        && matches!(sign.token, Token::Compare(relation) if relation.holds(side))
        && !bound.is_empty()
    {
        return Some(bound);
    }
    None
}

/// Takes the working from "x = 2, P(x) = 9" and "2m = 4, m = 2", where the problem can check it.
fn after_equations<'l>(lexemes: &'l [Lexeme], account: &mut Account) -> Read<&'l [Lexeme]> {
    let Some((at, _)) = outermost(lexemes)
        .filter(|(_, token)| token.separates())
        .last()
    else {
        return Ok(lexemes);
    };
    let working = &lexemes[..at];
    let answer = &lexemes[at + 1..];

    let is_checked = match account.shape() {
        // An "x = 2" at the end is the point, and not the value there.
        Shape::ValuesAt(_) => !matches!(Label::of_item(answer), Some(Label::Unknown)),
        other => matches!(other, Shape::Unknown(_)),
    };

    let is_equation = |item: &&[Lexeme]| item.has(&Token::Variable) && item.has(&Token::Equals);
    let has_other_word = lexemes.has_word(Word::Or) || lexemes.has_word(Word::Therefore);
    if !is_checked
        || has_other_word
        || !answer.has(&Token::Equals)
        || !items(working).iter().all(is_equation)
    {
        return Ok(lexemes);
    }

    account.working(working)?;
    Ok(answer)
}

fn refuse_list(lexemes: &[Lexeme]) -> Read<()> {
    match outermost(lexemes).find(|(_, token)| token.separates()) {
        Some((at, _)) => Err(Cause::OneNumberWanted.at(&lexemes[at].span)),
        None => Ok(()),
    }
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
pub(super) fn without_noun(member: &[Lexeme]) -> &[Lexeme] {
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
