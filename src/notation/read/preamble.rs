//! Working that only a comma parts from the answer, and a condition that follows the answer.
//!
//! ```text
//! text      = statement {separator statement} separator answer
//!           | answer separator variable "=" sum
//! statement = a chain with a label that the marker can check: Δ, P′(x), P(2), x₁
//! ```
//!
//! This is tried only on a text that cannot be read as an answer by itself.

use super::Shape;
use super::label::Label;
use super::lexemes::Lexemes;
use super::list::items;
use crate::notation::syntax::token::{Lexeme, Token, outermost};

pub(super) struct Parted<'l> {
    pub working: &'l [Lexeme],
    pub answer: &'l [Lexeme],
}

pub(super) fn part<'l>(lexemes: &'l [Lexeme], shape: &Shape) -> Option<Parted<'l>> {
    before_answer(lexemes, shape).or_else(|| after_answer(lexemes, shape))
}

/// The places of the separators, but for a comma that may be inside a number.
fn separators(lexemes: &[Lexeme]) -> impl Iterator<Item = usize> {
    let is_sure = |&(at, token): &(usize, &Token)| {
        let may_be_decimal =
            *token == Token::Comma && lexemes.is_tight(at + 1) && lexemes.digits(at + 1).is_some();
        matches!(token, Token::Comma | Token::Semicolon)
            && !may_be_decimal
            && at + 1 < lexemes.len()
    };
    outermost(lexemes).filter(is_sure).map(|(at, _)| at)
}

fn before_answer<'l>(lexemes: &'l [Lexeme], shape: &Shape) -> Option<Parted<'l>> {
    let mut start = 0;
    for end in separators(lexemes) {
        if !is_statement(&lexemes[start..end], shape) {
            break;
        }
        start = end + 1;
    }

    let answer = &lexemes[start..];
    // A bare number may be a second answer, as in "x = 1, 2".
    let may_be_bare = shape.count().is_none();
    if start == 0 || !may_be_bare && Label::of_item(answer).is_none() {
        return None;
    }
    Some(Parted {
        working: &lexemes[..start - 1],
        answer,
    })
}

/// The "x = 2" of "5 when x = 2".
fn after_answer<'l>(lexemes: &'l [Lexeme], shape: &Shape) -> Option<Parted<'l>> {
    let at = separators(lexemes).last()?;
    let answer = &lexemes[..at];
    let condition = &lexemes[at + 1..];

    let sets_variable = |item| matches!(Label::of_item(item), Some(Label::Unknown));
    let has_point = matches!(shape, Shape::ValuesAt(_) | Shape::Numbers(1));
    let is_condition = has_point && sets_variable(condition) && !sets_variable(answer);
    is_condition.then_some(Parted {
        working: condition,
        answer,
    })
}

fn is_statement(item: &[Lexeme], shape: &Shape) -> bool {
    if items(item).len() != 1 {
        return false;
    }

    // Where roots are asked for, this is an equation that has none, as in "x² = −4, no real roots".
    let Some(label) = Label::of_item(item) else {
        return matches!(shape, Shape::List { .. })
            && item.has(&Token::Variable)
            && item.has(&Token::Equals);
    };

    match label {
        Label::Discriminant(_) => true,
        Label::Call { order, .. } => order > 0 && label.calls_subject(),
        Label::Name(_) => label.is_letter('D') && !matches!(shape, Shape::Division { .. }),
        // The roots on the way to a set or to factors, and the steps on the way to a root.
        Label::Unknown => {
            let has_index = item
                .token(1)
                .is_some_and(|token| matches!(token, Token::Subscript(_) | Token::Number(_)));
            has_index && matches!(shape, Shape::Set | Shape::Factors(_) | Shape::Rounded)
        }
    }
}

pub(super) fn opens_with_discriminant(lexemes: &[Lexeme]) -> bool {
    let label = items(lexemes).first().and_then(|item| Label::of_item(item));
    label.is_some_and(|label| matches!(label, Label::Discriminant(_)) || label.is_letter('D'))
}
