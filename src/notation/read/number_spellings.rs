//! Ways to write a number that have only one sensible meaning, turned into the usual ones.
//!
//! ```text
//! 2e3 → 2000            2\frac34 → 2¾         0.333… → 0.(3)      0.6 recurring → 0.(6)
//! 1/3 (0.33) → 1/3 ≈ 0.33
//! ```
//!
//! Only 0.33 (1/3) → 0.33 ≈ 1/3 is a second reading, since it may also be a product.

use super::Shape;
use super::lexemes::{Lexemes, as_count};
use super::spelt::{REACH, Rewrite, Spelt};
use crate::algebra::{Int, integer};
use crate::notation::syntax::token::{Bracket, Digits, Token, Word, ten_to};

/// No power of ten in a classroom is higher, and 1e999999 would fill the memory.
const LARGEST_EXPONENT: usize = 1000;
/// A longer run of decimals is not searched for a period.
const MOST_DECIMALS: usize = 200;

/// 2e3 and 1.5E-2.
pub(super) fn power_of_ten(text: Spelt, at: usize) -> Option<Rewrite> {
    let digits = text.lexemes.digits(at)?;
    let is_e = text.is_typed(at + 1, "e") || text.is_typed(at + 1, "E");
    if !is_e || text.token(at + 1) == Some(&Token::Variable) {
        return None;
    }

    let sign = text
        .token(at + 2)
        .filter(|token| matches!(token, Token::Plus | Token::Minus));
    let length = 3 + usize::from(sign.is_some());
    let exponent = as_count(text.token(at + length - 1)?)?;
    if !text.is_tight_after(at, length - 1) {
        return None;
    }
    if exponent > LARGEST_EXPONENT {
        return Some(Rewrite::of(length, [Token::UnknownWord]));
    }

    let places = digits.places.unwrap_or(0);
    let (shift, places) = match sign {
        Some(Token::Minus) => (0, places + exponent),
        _ => (
            exponent.saturating_sub(places),
            places.saturating_sub(exponent),
        ),
    };
    let number = Digits {
        units: integer::times(&digits.units, &ten_to(shift)),
        count: (digits.count + shift).max(places + 1),
        places: (places > 0).then_some(places),
    };
    Some(Rewrite::of(length, [Token::Number(number)]))
}

/// The fraction of 2\frac34 or 2\frac3{4}, where LaTeX takes one digit for an argument.
pub(super) fn mixed_frac(text: Spelt, at: usize) -> Option<Rewrite> {
    text.lexemes.token_before(at)?.whole()?;
    if text.token(at) != Some(&Token::Frac) {
        return None;
    }

    let argument = |at: usize| match (text.token(at)?, text.token(at + 2)) {
        (Token::Open(Bracket::Curly), Some(Token::Close(Bracket::Curly))) => {
            Some((as_count(text.token(at + 1)?)?, 3))
        }
        (Token::Number(digits), _) if digits.count == 1 => Some((as_count(text.token(at)?)?, 1)),
        _ => None,
    };

    let (top, bottom, length) = if text
        .lexemes
        .digits(at + 1)
        .is_some_and(|digits| digits.count == 2)
    {
        let both = as_count(text.token(at + 1)?)?;
        (both / 10, both % 10, 2)
    } else {
        let (top, top_length) = argument(at + 1)?;
        let (bottom, bottom_length) = argument(at + 1 + top_length)?;
        (top, bottom, 1 + top_length + bottom_length)
    };

    // With both arguments in braces, the parser reads it by itself.
    let vulgar = Token::Vulgar(u8::try_from(top).ok()?, u8::try_from(bottom).ok()?);
    (top < bottom && length < 7).then(|| Rewrite::of(length, [vulgar]))
}

/// How many of the last decimals are one period, where the digits show it twice. A lone digit
/// after others must come three times, since 1.2599… is no 1.26.
fn period_length(decimals: &[u8]) -> Option<usize> {
    (1..=decimals.len() / 2).find(|&length| {
        let periods = decimals.rchunks(length);
        let last = &decimals[decimals.len() - length..];
        let repeats = periods.take_while(|period| *period == last).count();

        repeats >= 3 || repeats == 2 && (length > 1 || decimals.len() == 2)
    })
}

/// 0.333… and "0.6 recurring", also with a decimal comma.
pub(super) fn repeating(text: Spelt, at: usize) -> Option<Rewrite> {
    let mut digits = text.lexemes.digits(at)?.clone();
    let mut length = 1;
    if digits.places.is_none()
        && text.token(at + 1) == Some(&Token::Comma)
        && text.is_tight_after(at, 2)
    {
        let decimals = text.lexemes.digits(at + 2)?;
        super::commas::append(&mut digits, decimals);
        digits.places = Some(decimals.count);
        length = 3;
    }

    let is_in_words = text.token(at + length) == Some(&Token::Word(Word::Recurring));
    if !is_in_words && text.token(at + length) != Some(&Token::Ellipsis) {
        return None;
    }

    let places = digits
        .places
        .filter(|&places| (1..=MOST_DECIMALS).contains(&places))?;
    let decimals = format!("{:0>places$}", (&digits.units % ten_to(places)).to_string());
    let count = match period_length(decimals.as_bytes()) {
        Some(count) => count,
        None if is_in_words && places == 1 => 1,
        None if is_in_words => return None,
        // It only says that the decimals go on.
        None => return Some(Rewrite::of(length + 1, [Token::Number(digits)])),
    };

    let units: Int = &digits.units % ten_to(count);
    let period = Digits {
        units,
        count,
        places: None,
    };
    Some(Rewrite::of(
        length + 1,
        [Token::Number(digits), Token::Period(period)],
    ))
}

/// The bracket in "1/3 (0.33)" is no factor: it is spaced, holds a decimal and ends its item.
pub(super) fn decimal_remark(text: Spelt, at: usize, shape: &Shape) -> Option<Rewrite> {
    let opens = text.token(at) == Some(&Token::Open(Bracket::Round));
    let takes_numbers = !shape.takes_formula() && *shape != Shape::Set;
    if !opens || !takes_numbers || text.lexemes.is_tight(at) || !text.lexemes.follows_operand(at) {
        return None;
    }

    let is_inside = |token: &&Token| {
        token.is_sign()
            || matches!(
                token,
                Token::Number(_) | Token::Comma | Token::Equals | Token::Approximately
            )
    };
    let inside: Vec<_> = text.lexemes[at + 1..]
        .tokens()
        .take(REACH)
        .take_while(is_inside)
        .collect();
    let close = at + 1 + inside.len();
    if text.token(close) != Some(&Token::Close(Bracket::Round)) || !text.ends_item(close + 1) {
        return None;
    }

    let (before, decimal) = match &inside[..] {
        [
            before @ ..,
            Token::Number(whole),
            Token::Comma,
            Token::Number(decimals),
        ] if text.is_tight_after(close - 3, 2) => {
            let mut decimal = whole.clone();
            super::commas::append(&mut decimal, decimals);
            decimal.places = Some(decimals.count);
            (before, decimal)
        }
        [before @ .., Token::Number(decimal)] if decimal.places.is_some() => {
            (before, decimal.clone())
        }
        _ => return None,
    };
    if before
        .iter()
        .any(|token| matches!(token, Token::Number(_) | Token::Comma))
    {
        return None;
    }

    let mut tokens = vec![Token::Approximately];
    tokens.extend(
        before
            .iter()
            .copied()
            .filter(|token| token.is_sign())
            .cloned(),
    );
    tokens.push(Token::Number(decimal));
    Some(Rewrite::of(inside.len() + 2, tokens))
}

/// The bracket in "0.33 (1/3)", which follows a decimal, holds a fraction and ends its item.
pub(super) fn exact_remark(text: Spelt, at: usize, shape: &Shape) -> Option<Rewrite> {
    use Token::{Close, Divide, Minus, Number, Open};

    let follows_decimal = match text.lexemes[..at].last()?.token {
        Number(ref digits) => digits.places.is_some() || is_after_decimal_comma(text, at - 1),
        _ => false,
    };
    let takes_numbers = !shape.takes_formula() && *shape != Shape::Set;
    if !follows_decimal || !takes_numbers || text.lexemes.is_tight(at) {
        return None;
    }

    let ahead: Vec<_> = text.lexemes[at..].tokens().take(6).collect();
    let length = match ahead[..] {
        [
            Open(Bracket::Round),
            Number(_),
            Divide,
            Number(_),
            Close(Bracket::Round),
            ..,
        ] => 5,
        [
            Open(Bracket::Round),
            Minus,
            Number(_),
            Divide,
            Number(_),
            Close(Bracket::Round),
        ] => 6,
        _ => return None,
    };

    let fraction = ahead[1..length - 1].iter().copied().cloned();
    let tokens: Vec<_> = [Token::Approximately].into_iter().chain(fraction).collect();
    text.ends_item(at + length)
        .then(|| Rewrite::of(length, tokens))
}

fn is_after_decimal_comma(text: Spelt, at: usize) -> bool {
    at >= 2
        && text.lexemes.digits(at - 2).is_some()
        && text.token(at - 1) == Some(&Token::Comma)
        && text.is_tight_after(at - 2, 2)
}
