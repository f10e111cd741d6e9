//! Notations in an answer that have only one sensible meaning, turned into the usual ones.
//!
//! ```text
//! 2e3 → 2000            2\frac34 → 2¾         0.333… → 0.(3)      0.6 recurring → 0.(6)
//! a~+~b → a + b         a => b → a ⇒ b        1/3 (0.33) → 1/3 ≈ 0.33
//! P″ → P′′              between 1 and 2 → (1; 2)     1) x = 3 2) x = 4 → x = 3; x = 4
//! ```

use super::Shape;
use super::lexemes::{Lexemes, as_count};
use crate::algebra::{Int, Relation, budget, integer};
use crate::notation::syntax::token::{Bracket, Digits, Lexeme, Token, Word, span_of, ten_to};

/// What one pass is charged.
const COST_OF_LEXEME: usize = 30;
/// No power of ten in a classroom is higher, and 1e999999 would fill the memory.
const LARGEST_EXPONENT: usize = 1000;
/// A longer run of decimals is not searched for a period.
const MOST_DECIMALS: usize = 200;
/// How far a rule looks for the other end of what it matches.
pub(super) const REACH: usize = 40;

/// A text's lexemes, with its characters for the rules that must know how a token was spelt.
#[derive(Clone, Copy)]
pub(super) struct Spelt<'a> {
    pub lexemes: &'a [Lexeme],
    pub typed: &'a [char],
}

/// So many lexemes, and the tokens that take their place.
pub(super) struct Rewrite {
    pub length: usize,
    pub tokens: Vec<Token>,
}

impl Rewrite {
    pub(super) fn of(length: usize, tokens: impl Into<Vec<Token>>) -> Self {
        Self {
            length,
            tokens: tokens.into(),
        }
    }
}

impl Spelt<'_> {
    pub(super) fn token(&self, at: usize) -> Option<&Token> {
        self.lexemes.token(at)
    }

    /// Whether the lexeme at `at` was typed as exactly these characters.
    pub(super) fn is_typed(&self, at: usize, spelling: &str) -> bool {
        let characters = self
            .lexemes
            .get(at)
            .and_then(|lexeme| self.typed.get(lexeme.span.clone()));
        characters.is_some_and(|characters| characters.iter().copied().eq(spelling.chars()))
    }

    /// Whether the lexeme at `at` is this index of one digit: 1, _1, _{1} or ₁.
    pub(super) fn is_index(&self, at: usize, index: usize) -> bool {
        let Some(low) = "₀₁₂₃₄₅₆₇₈₉".chars().nth(index) else {
            return false;
        };

        let spellings = [
            index.to_string(),
            format!("_{index}"),
            format!("_{{{index}}}"),
            low.to_string(),
        ];
        spellings.iter().any(|spelling| self.is_typed(at, spelling))
    }

    /// Whether no space comes before any of the `count` lexemes after `at`.
    pub(super) fn is_tight_after(&self, at: usize, count: usize) -> bool {
        (1..=count).all(|ahead| self.lexemes.is_tight(at + ahead))
    }

    /// Whether an item of a list cannot go on at `at`.
    pub(super) fn ends_item(&self, at: usize) -> bool {
        self.token(at)
            .is_none_or(|token| token.separates() || matches!(token, Token::Close(_)))
    }

    /// The lexemes with `rule` applied wherever it fits, or `None` if it fits nowhere.
    pub(super) fn rewritten(&self, rule: impl Fn(usize) -> Option<Rewrite>) -> Option<Vec<Lexeme>> {
        budget::spend(COST_OF_LEXEME * self.lexemes.len());
        let mut at = (0..self.lexemes.len()).find(|&at| rule(at).is_some())?;
        let mut lexemes = self.lexemes[..at].to_vec();

        while at < self.lexemes.len() {
            let Some(Rewrite { length, tokens }) = rule(at) else {
                lexemes.push(self.lexemes[at].clone());
                at += 1;
                continue;
            };

            let span = span_of(&self.lexemes[at..at + length]);
            for (index, token) in tokens.into_iter().enumerate() {
                let spaced = index == 0 && self.lexemes[at].spaced;
                lexemes.push(Lexeme {
                    token,
                    span: span.clone(),
                    spaced,
                });
            }
            at += length;
        }
        Some(lexemes)
    }
}

pub(super) fn usual(lexemes: &[Lexeme], typed: &[char], shape: &Shape) -> Vec<Lexeme> {
    let text = Spelt { lexemes, typed };
    let rule = |at| {
        power_of_ten(text, at)
            .or_else(|| mixed_frac(text, at))
            .or_else(|| repeating(text, at))
            .or_else(|| latex_space(text, at))
            .or_else(|| arrow(text, at, shape))
            .or_else(|| primes(text, at))
            .or_else(|| decimal_remark(text, at, shape))
            .or_else(|| between(text, at, shape))
            .or_else(|| both_roots(text, at, shape))
            .or_else(|| numbering(text, at, shape))
    };
    text.rewritten(rule).unwrap_or_else(|| lexemes.to_vec())
}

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

/// A ~ beside an operator or a word is LaTeX's space, and does not say "about".
fn latex_space(text: Spelt, at: usize) -> Option<Rewrite> {
    if !text.is_typed(at, "~") {
        return None;
    }

    let joins = |token: &Token| {
        token.separates()
            || matches!(
                token,
                Token::Equals | Token::Compare(_) | Token::Times | Token::Word(_)
            )
    };
    let follows_joint = text
        .lexemes
        .token_before(at)
        .is_some_and(|token| joins(token) || token.is_operator());
    let joint_follows = text
        .token(at + 1)
        .is_some_and(|token| joins(token) || token.is_sign() && text.is_typed(at + 2, "~"));

    (follows_joint || joint_follows).then(|| Rewrite::of(1, []))
}

/// => is an arrow, unless it is the only relation of a condition, as in "x => 2".
fn arrow(text: Spelt, at: usize, shape: &Shape) -> Option<Rewrite> {
    if text.token(at) != Some(&Token::Compare(Relation::AtLeast)) || !text.is_typed(at, "=>") {
        return None;
    }

    let is_relation = |token: &Token| {
        matches!(
            token,
            Token::Compare(_) | Token::Equals | Token::Word(Word::In)
        )
    };
    let in_clause = |token: &&Token| !token.separates();
    let mut before = text.lexemes[..at]
        .tokens()
        .rev()
        .take(REACH)
        .take_while(in_clause);
    let mut after = text.lexemes[at + 1..].tokens().take(REACH);

    let may_compare = matches!(shape, Shape::Set | Shape::Bound(_));
    let is_arrow = !may_compare
        || before.any(is_relation)
            && after.any(|token| {
                is_relation(token) || matches!(token, Token::Open(_) | Token::Word(_))
            });
    is_arrow.then(|| Rewrite::of(1, [Token::Word(Word::Therefore)]))
}

/// One mark that stands for several primes. The lexer takes a quotation mark for a space.
fn primes(text: Spelt, at: usize) -> Option<Rewrite> {
    let lexeme = &text.lexemes[at];
    if matches!(lexeme.token, Token::Letter(_))
        && matches!(
            text.typed.get(lexeme.span.end..lexeme.span.end + 2),
            Some(['"' | '”', '('])
        )
    {
        return Some(Rewrite::of(
            1,
            [lexeme.token.clone(), Token::Prime, Token::Prime],
        ));
    }

    let (_, count) = [("″", 2), ("‴", 3)]
        .into_iter()
        .find(|(mark, _)| lexeme.token == Token::Prime && text.is_typed(at, mark))?;
    Some(Rewrite::of(1, vec![Token::Prime; count]))
}

/// The bracket in "1/3 (0.33)" is no factor: it is spaced, holds a decimal and ends its item.
fn decimal_remark(text: Spelt, at: usize, shape: &Shape) -> Option<Rewrite> {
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

/// "x between 1 and 2", whose ends belong to it only if it says "inclusive".
fn between(text: Spelt, at: usize, shape: &Shape) -> Option<Rewrite> {
    let mut start = at;
    if text.token(at) == Some(&Token::Variable) {
        let is_padding =
            |token: &&Token| matches!(token, Token::Word(Word::Filler | Word::Is | Word::In));
        start += 1 + text.lexemes[at + 1..]
            .tokens()
            .take(REACH)
            .take_while(is_padding)
            .count();
    }
    if *shape != Shape::Set || text.token(start) != Some(&Token::Word(Word::Between)) {
        return None;
    }

    let is_end = |token: &&Token| {
        !matches!(
            token,
            Token::Word(_) | Token::Imaginary | Token::Semicolon | Token::Variable
        )
    };
    let end_from = |from: usize| -> Vec<Token> {
        let rest = text.lexemes.get(from..).unwrap_or_default();
        rest.tokens()
            .take(REACH)
            .take_while(is_end)
            .cloned()
            .collect()
    };

    let low = end_from(start + 1);
    let joint = start + 1 + low.len();
    if !matches!(
        text.token(joint)?,
        Token::Word(Word::And) | Token::Imaginary
    ) {
        return None;
    }
    let mut high = end_from(joint + 1);
    let after = joint + 1 + high.len();

    let is_inclusive = text.token(after) == Some(&Token::Word(Word::Inclusive));
    if is_inclusive && high.last() == Some(&Token::Comma) {
        high.pop();
    }
    let bracket = if is_inclusive {
        Bracket::Square
    } else {
        Bracket::Round
    };

    let tokens = [
        vec![Token::Open(bracket)],
        low,
        vec![Token::Semicolon],
        high,
        vec![Token::Close(bracket)],
    ];
    Some(Rewrite::of(
        after + usize::from(is_inclusive) - at,
        tokens.concat(),
    ))
}

/// The x1 + x2 and x1·x2 of Viète's formulas are in two letters, and have no powers.
fn both_roots(text: Spelt, at: usize, shape: &Shape) -> Option<Rewrite> {
    let is_root =
        |at: usize, index| text.token(at) == Some(&Token::Variable) && text.is_index(at + 1, index);
    let operator = text
        .token(at + 2)
        .filter(|token| matches!(token, Token::Plus | Token::Times))?;

    let is_formula = matches!(shape, Shape::List { .. }) && is_root(at, 1) && is_root(at + 3, 2);
    is_formula.then(|| {
        Rewrite::of(
            5,
            [Token::Letter('u'), operator.clone(), Token::Letter('v')],
        )
    })
}

/// The 1) and 2) that number the items of a list.
fn numbering(text: Spelt, at: usize, shape: &Shape) -> Option<Rewrite> {
    let is_numeral = |at: usize| text.lexemes.digits(at).is_some() && text.is_typed(at + 1, ")");
    let opens_item = at == 0
        || !text.lexemes.is_tight(at) && text.lexemes.follows_operand(at)
        || text.lexemes.token_before(at).is_some_and(Token::separates);

    let is_numbering = shape.takes_list()
        && text.is_typed(0, "1")
        && is_numeral(0)
        && is_numeral(at)
        && opens_item;
    is_numbering.then(|| Rewrite::of(2, [Token::Semicolon]))
}
