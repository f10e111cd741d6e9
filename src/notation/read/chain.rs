//! The labels and the working that may stand round a value.
//!
//! ```text
//! working = [anything "⇒"] conclusion
//! chain   = {anything equals} member | member "=" capital [bracket anything bracket]
//! member  = value ["≈" rounded] | [name] "≈" rounded
//! label   = name {index | "′" | bracket anything bracket} (equals | "≈")
//! equals  = "=" | ":" | "∈" | "⇒"
//! ```

use super::lexemes::Lexemes;
use crate::notation::syntax::token::{self, Lexeme, Token, Word, outermost, unwrapped};
use crate::notation::{Cause, Read};

/// No more tokens than this are searched for the other end of a label.
pub(super) const LONGEST_LABEL: usize = 12;

pub(super) fn is_equals(token: &Token) -> bool {
    matches!(
        token,
        Token::Equals | Token::Colon | Token::Word(Word::In | Word::Therefore)
    )
}

pub(super) fn is_therefore(token: &Token) -> bool {
    *token == Token::Word(Word::Therefore)
}

pub(super) fn is_approximately(token: &Token) -> bool {
    *token == Token::Approximately
}

/// What follows the last "so" or ⇒.
pub(super) fn conclusion(lexemes: &[Lexeme]) -> &[Lexeme] {
    match lexemes.tokens().rposition(is_therefore) {
        Some(at) if at + 1 < lexemes.len() => &lexemes[at + 1..],
        _ => lexemes,
    }
}

/// What follows the last equals sign outside brackets, whatever it is.
pub(super) fn right_side(lexemes: &[Lexeme]) -> &[Lexeme] {
    token::split(lexemes, is_equals).pop().unwrap_or_default()
}

/// The end of a chain a = b = c. A rounded value after an exact one is only a remark on it.
pub(super) fn last_member(lexemes: &[Lexeme]) -> Read<&[Lexeme]> {
    let member = match token::split(lexemes, is_equals)[..] {
        // The label may come last, as in 9 = P(2).
        [value, label] if is_capital_label(label) && !value.is_empty() => value,
        [.., member] => member,
        [] => lexemes,
    };

    let value = match token::split(member, is_approximately)[..] {
        [exact @ [first, ..], _] if !first.token.is_name() => exact,
        [.., rounded] => rounded,
        [] => member,
    };

    if value.is_empty()
        && let Some(last) = lexemes.last()
    {
        return Err(Cause::EndsEarly.at(&last.span));
    }
    Ok(value)
}

/// Whether the lexemes are a capital name and perhaps its argument, as "P(2)" is.
fn is_capital_label(lexemes: &[Lexeme]) -> bool {
    let [name, argument @ ..] = lexemes else {
        return false;
    };

    let is_capital = matches!(name.token, Token::Letter(letter) if letter.is_uppercase());
    is_capital && (argument.is_empty() || unwrapped(argument).is_some())
}

/// The length of the label that `lexemes` begin with, such as "x₁ =" or "P(2) =".
pub(super) fn label_length(lexemes: &[Lexeme]) -> Option<usize> {
    if !lexemes.token(0)?.is_name() {
        return None;
    }

    let goes_with_name = |at: usize, token: &Token| match token {
        Token::Subscript(_) | Token::Prime | Token::Open(_) | Token::Close(_) => true,
        // Indices typed on the line, as in "x1,2".
        Token::Number(_) | Token::Comma | Token::Divide => lexemes.is_tight(at),
        _ => false,
    };
    let mut after_name = outermost(lexemes).skip(1).take(LONGEST_LABEL);
    let (at, sign) = after_name.find(|&(at, token)| !goes_with_name(at, token))?;

    (is_equals(sign) || is_approximately(sign)).then_some(at + 1)
}

/// What is in the brackets of a label such as "P(2) =".
fn label_argument(item: &[Lexeme]) -> Option<&[Lexeme]> {
    let label = &item[..label_length(item)?];
    match label {
        [name, argument @ .., _equals] if name.token != Token::Variable => unwrapped(argument),
        _ => None,
    }
}

/// The arguments of all the labels that an item begins with, as in "P(1) = P(2) =".
pub(super) fn label_arguments(mut item: &[Lexeme]) -> Vec<&[Lexeme]> {
    let mut arguments = Vec::new();
    while let Some(length) = label_length(item) {
        arguments.extend(label_argument(item));
        item = &item[length..];
    }
    arguments
}

/// How many roots the labels of an item name: two in "x₁ = x₂ = 1" and in "x₁,₂ = 1".
pub(super) fn roots_named(item: &[Lexeme]) -> usize {
    let mut labels = token::split(item, is_equals);
    // The last member is the value.
    labels.pop();

    labels.into_iter().filter_map(index_count).sum()
}

/// How many indices follow a name, if nothing else does.
fn index_count(label: &[Lexeme]) -> Option<usize> {
    let (name, indices) = label.split_first()?;
    if !name.token.is_name() {
        return None;
    }

    let counts = indices.tokens().map(|token| match token {
        Token::Subscript(count) => Some(*count),
        Token::Number(_) => Some(1),
        Token::Comma | Token::Divide => Some(0),
        _ => None,
    });
    counts.sum()
}
