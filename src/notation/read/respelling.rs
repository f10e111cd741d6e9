//! Notations in an answer that may mean two things. The text is read as it stands, and also as
//! each rule here respells it.
//!
//! ```text
//! 2·75 → 2.75             1,125 → 1.125, in English       2.500 → 2500, in the others
//! root(3)(7) → ∛7         root(3, 5) → ∛5 or the fifth root of 3
//! x = 2: 9 → x = 2 ⇒ 9    [1:4] and [1-4] → [1; 4]        x − 1, x + 2 → (x − 1)(x + 2)
//! x₁,₂ = 2; 3 → x = 2; 3  ±1, 2, 3 → ±(1, 2, 3)           (4, 0), (5, 0) → 4, 5
//! a₀ = 6, a₁ = 5 → a₁ = 5, a₀ = 6
//! 4(2), 4 ×2, {4: 2} and (4, 2) → 4, twice               (1, 2), (2, 6) → P(1) = 2, P(2) = 6
//! ```

use super::chain::{LONGEST_LABEL, conclusion, is_equals, label_length};
use super::commas::{append, is_group_of_three, may_lead_groups};
use super::label::Label;
use super::lexemes::{Lexemes, as_count};
use super::number_spellings::exact_remark;
use super::preamble::opens_with_discriminant;
use super::spelt::{Rewrite, Spelt};
use super::{Listed, Reader, Shape};
use crate::notation::syntax::token::{
    self, Bracket, Digits, Lexeme, Token, Word, outermost, unwrapped,
};

const MULTIPLICITY: Token = Token::Word(Word::Multiplicity);

impl Reader {
    pub(super) fn respellings(
        &self,
        lexemes: &[Lexeme],
        typed: &[char],
        shape: &Shape,
    ) -> Vec<Vec<Lexeme>> {
        let text = Spelt { lexemes, typed };
        let thousands = if self.decimal_comma {
            point_of_thousands
        } else {
            comma_before_three
        };

        let mut copies = vec![
            text.rewritten(|at| raised_point(text, at)),
            text.rewritten(|at| exact_remark(text, at, shape)),
            text.rewritten(|at| thousands(text, at)),
            text.rewritten(|at| latex_thousands(text, at).filter(|_| !self.decimal_comma)),
            text.rewritten(|at| root_with_index(text, at, IndexAt::First)),
            text.rewritten(|at| root_with_index(text, at, IndexAt::Second)),
        ];
        match *shape {
            Shape::Set => copies.push(text.rewritten(|at| range(text, at))),
            Shape::Factors(_) => copies.push(listed_factors(lexemes)),
            Shape::List {
                of: Listed::Candidates,
                ..
            } => copies.push(one_sign_for_all(lexemes)),
            Shape::List { of, .. } => copies.extend([
                text.rewritten(|at| shared_indices(text, at)),
                text.rewritten(|at| count_after_root(text, at, of)),
                pairs(lexemes, of),
            ]),
            Shape::Numbers(2..) => copies.push(by_falling_index(text)),
            Shape::ValuesAt(ref points) if points.len() > 1 => copies.extend([
                text.rewritten(|at| colon_after_value(text, at)),
                points_of_graph(lexemes),
            ]),
            _ => copies.push(text.rewritten(|at| colon_after_value(text, at))),
        }
        copies.into_iter().flatten().collect()
    }
}

/// The digits on both sides of the lexeme after `at`, as one decimal.
fn as_decimal(text: Spelt, at: usize) -> Option<Rewrite> {
    text.token(at)?.whole()?;
    text.token(at + 2)?.whole()?;
    if !text.is_tight_after(at, 2) {
        return None;
    }

    let decimals = text.lexemes.digits(at + 2)?;
    let mut decimal = text.lexemes.digits(at)?.clone();
    append(&mut decimal, decimals);
    decimal.places = Some(decimals.count);
    Some(Rewrite::of(3, [Token::Number(decimal)]))
}

/// The British decimal point.
pub(super) fn raised_point(text: Spelt, at: usize) -> Option<Rewrite> {
    if !text.is_typed(at + 1, "·") {
        return None;
    }
    as_decimal(text, at)
}

fn comma_before_three(text: Spelt, at: usize) -> Option<Rewrite> {
    let follows_comma =
        text.lexemes.token_before(at) == Some(&Token::Comma) && text.lexemes.is_tight(at);
    if follows_comma
        || text.token(at + 1) != Some(&Token::Comma)
        || !is_group_of_three(text.lexemes.digits(at + 2)?)
    {
        return None;
    }
    as_decimal(text, at)
}

fn point_of_thousands(text: Spelt, at: usize) -> Option<Rewrite> {
    let digits = text
        .lexemes
        .digits(at)
        .filter(|digits| digits.places == Some(3))?;

    let lead = Digits {
        units: &digits.units / 1000,
        count: digits.count - 3,
        places: None,
    };
    let whole = Digits {
        places: None,
        ..digits.clone()
    };
    may_lead_groups(&lead).then(|| Rewrite::of(1, [Token::Number(whole)]))
}

/// LaTeX's 3{,}375, which the lexer takes for a decimal.
fn latex_thousands(text: Spelt, at: usize) -> Option<Rewrite> {
    let typed = text.typed.get(text.lexemes[at].span.clone())?;
    point_of_thousands(text, at).filter(|_| typed.contains(&','))
}

/// Programs differ on which argument of root(a, b) is the index.
#[derive(Clone, Copy, PartialEq)]
enum IndexAt {
    First,
    Second,
}

fn root_with_index(text: Spelt, at: usize, index_at: IndexAt) -> Option<Rewrite> {
    if text.token(at) != Some(&Token::Word(Word::Root)) {
        return None;
    }
    let root = |index: &Token| as_count(index).filter(|&index| index >= 2).map(Token::Root);

    let ahead: Vec<_> = text.lexemes[at + 1..].tokens().take(5).collect();
    match (&ahead[..], index_at) {
        ([Token::Open(_), index, Token::Close(_), Token::Open(_), ..], IndexAt::First) => {
            Some(Rewrite::of(4, [root(index)?]))
        }
        (
            [
                Token::Open(_),
                index,
                Token::Comma,
                radicand,
                Token::Close(_),
            ],
            IndexAt::First,
        )
        | (
            [
                Token::Open(_),
                radicand,
                Token::Comma,
                index,
                Token::Close(_),
            ],
            IndexAt::Second,
        ) => Some(Rewrite::of(6, [root(index)?, (*radicand).clone()])),
        _ => None,
    }
}

/// A colon or a dash between the ends of an interval.
fn range(text: Spelt, at: usize) -> Option<Rewrite> {
    let is_colon = text.is_typed(at, ":")
        && (text.lexemes.follows_operand(at)
            || text.lexemes.token_before(at) == Some(&Token::Word(Word::Infinity)));

    let is_dash = text.token(at) == Some(&Token::Minus)
        && at >= 2
        && matches!(
            text.lexemes[at - 2..].tokens().take(5).collect::<Vec<_>>()[..],
            [
                Token::Open(_),
                Token::Number(_),
                _,
                Token::Number(_),
                Token::Close(_)
            ]
        );

    (is_colon || is_dash).then(|| Rewrite::of(1, [Token::Semicolon]))
}

/// A colon that is spaced as in prose, where the lexer saw a division.
fn colon_after_value(text: Spelt, at: usize) -> Option<Rewrite> {
    let is_prose =
        text.is_typed(at, ":") && text.lexemes.is_tight(at) && !text.lexemes.is_tight(at + 1);
    if !is_prose || text.token(at) != Some(&Token::Divide) {
        return None;
    }

    let mut before = text.lexemes[..at].tokens().rev().take(LONGEST_LABEL);
    before
        .any(is_equals)
        .then(|| Rewrite::of(1, [Token::Word(Word::Therefore)]))
}

/// Several indices may name the values that follow, and not one repeated root.
fn shared_indices(text: Spelt, at: usize) -> Option<Rewrite> {
    let length = label_length(&text.lexemes[at..])?;
    let label = &text.lexemes[at..at + length];

    let has_several = label
        .tokens()
        .any(|token| matches!(token, Token::Subscript(2..) | Token::Comma | Token::Divide));
    let is_discriminant = matches!(
        Label::of(&label[..length - 1]),
        Some(Label::Discriminant(_))
    );
    (has_several && !is_discriminant).then(|| Rewrite::of(length - 1, [label[0].token.clone()]))
}

/// The count in 4(2), 4 ×2 and 4: 2.
fn count_after_root(text: Spelt, at: usize, of: Listed) -> Option<Rewrite> {
    if !text.lexemes.follows_operand(at) {
        return None;
    }
    let count = text.token(at + 1).filter(|count| count.whole().is_some())?;

    let is_bracketed = text.token(at) == Some(&Token::Open(Bracket::Round))
        && text.token(at + 2) == Some(&Token::Close(Bracket::Round));
    let is_in_braces = text.token(0) == Some(&Token::Open(Bracket::Curly));
    let is_entry = text.is_typed(at, ":")
        && (is_in_braces || !text.lexemes.is_tight(at + 1) || of == Listed::RootsWithMultiplicity);

    let length = if is_bracketed { 3 } else { 2 };
    let is_count = is_bracketed || is_entry || text.is_typed(at, "×");
    (is_count && text.ends_item(at + length))
        .then(|| Rewrite::of(length, [MULTIPLICITY, count.clone()]))
}

/// Where the list of values begins, after any working and any label that heads it.
fn after_heading(lexemes: &[Lexeme]) -> usize {
    let list = conclusion(lexemes);
    let before_list = outermost(list).take_while(|(_, token)| !token.separates());
    let last_equals = before_list.filter(|(_, token)| is_equals(token)).last();

    let start = lexemes.len() - list.len() + last_equals.map_or(0, |(at, _)| at + 1);
    let words = lexemes[start..]
        .tokens()
        .take_while(|token| matches!(token, Token::Word(_)));
    start + words.count()
}

fn beside(lexeme: &Lexeme, token: Token) -> Lexeme {
    Lexeme {
        token,
        span: lexeme.span.clone(),
        spaced: false,
    }
}

/// The lexemes in round brackets.
fn bracketed(lexemes: &[Lexeme]) -> Option<Vec<Lexeme>> {
    let open = beside(lexemes.first()?, Token::Open(Bracket::Round));
    let close = beside(lexemes.last()?, Token::Close(Bracket::Round));
    Some([&[open], lexemes, &[close]].concat())
}

/// Nobody gives both signs to the first candidate alone.
fn one_sign_for_all(lexemes: &[Lexeme]) -> Option<Vec<Lexeme>> {
    let start = lexemes
        .tokens()
        .position(|token| matches!(token, Token::Number(_)))?;
    let (before, list) = lexemes.split_at(start);

    let has = |sign: &Token, word| before.has(sign) || before.has_word(word);
    let has_both_signs = before.has(&Token::PlusMinus)
        || has(&Token::Plus, Word::Plus) && has(&Token::Minus, Word::Minus);
    if !has_both_signs || list.tokens().any(Token::is_sign) || !list.is_list() {
        return None;
    }

    Some([before, &bracketed(list)?].concat())
}

/// Factors that are listed stand for their product.
fn listed_factors(lexemes: &[Lexeme]) -> Option<Vec<Lexeme>> {
    let start = after_heading(lexemes);
    let list = &lexemes[start..];
    if opens_with_discriminant(lexemes) {
        return None;
    }

    // Between two digits a comma is more likely a decimal one.
    let divides = |&(at, token): &(usize, &Token)| {
        let is_decimal = list.digits(at + 1).is_some()
            && list.is_tight(at + 1)
            && list.token_before(at).and_then(Token::whole).is_some();
        token.separates() && !is_decimal
    };
    let mut ends: Vec<_> = outermost(list).filter(divides).map(|(at, _)| at).collect();
    if ends.is_empty() {
        return None;
    }
    ends.push(list.len());

    let mut product = lexemes[..start].to_vec();
    let mut from = 0;
    for end in ends {
        let factor = &list[from..end];
        from = end + 1;

        if unwrapped(factor).is_some() {
            product.extend_from_slice(factor);
        } else {
            product.extend(bracketed(factor).unwrap_or_default());
        }
    }
    Some(product)
}

/// In "a0 = 6, a1 = 5, a2 = 1" the index may be the power, and then the highest comes last.
fn by_falling_index(text: Spelt) -> Option<Vec<Lexeme>> {
    let items = token::split(text.lexemes, Token::separates);

    let mut start = 0;
    for (index, item) in items.iter().enumerate() {
        if label_length(item) != Some(3) || !text.is_index(start + 1, index) {
            return None;
        }
        start += item.len() + 1;
    }

    let reversed: Vec<_> = items.into_iter().rev().collect();
    Some(reversed.join(&beside(text.lexemes.first()?, Token::Semicolon)))
}

/// Points on the axis, or roots that are each paired with their multiplicity.
fn pairs(lexemes: &[Lexeme], of: Listed) -> Option<Vec<Lexeme>> {
    let start = after_heading(lexemes);
    let mut list = &lexemes[start..];
    if let Some(inside) = unwrapped(list)
        && inside.opens_and_closes()
    {
        list = inside;
    }

    // Braces hold a set of roots, and so do square brackets that stand alone.
    let is_pair = |item: &[Lexeme]| match item.token(0) {
        Some(Token::Open(Bracket::Curly)) => false,
        Some(Token::Open(Bracket::Square)) => item.len() < lexemes.len() - start,
        _ => true,
    };

    let mut found = Vec::new();
    for item in token::split(list, Token::separates) {
        if item.is_empty() {
            continue;
        }
        let [root @ .., separator, second] = unwrapped(item)? else {
            return None;
        };
        if !separator.token.separates() || !is_pair(item) {
            return None;
        }
        found.push((root, second, as_count(&second.token)?));
    }

    let are_points = found.iter().all(|&(_, _, second)| second == 0);
    // One pair by itself is two roots, unless a multiplicity is asked for.
    let may_be_counts = found.len() > 1 || of == Listed::RootsWithMultiplicity;
    let are_counts = may_be_counts && found.iter().all(|&(_, _, second)| second > 0);
    if found.is_empty() || !are_points && !are_counts {
        return None;
    }

    let mut respelt = lexemes[..start].to_vec();
    for (root, second, _) in found {
        respelt.extend_from_slice(root);
        if are_counts {
            respelt.extend([beside(second, MULTIPLICITY), second.clone()]);
        }
        respelt.push(beside(second, Token::Semicolon));
    }
    Some(respelt)
}

/// Values that are each given with their point, as in (1, 2).
fn points_of_graph(lexemes: &[Lexeme]) -> Option<Vec<Lexeme>> {
    let mut respelt = Vec::new();

    for item in token::split(lexemes, Token::separates) {
        let [point, value] = token::split(unwrapped(item)?, Token::separates)[..] else {
            return None;
        };

        respelt.push(beside(point.first()?, Token::Letter('P')));
        respelt.extend(bracketed(point)?);
        respelt.push(beside(value.first()?, Token::Equals));
        respelt.extend_from_slice(value);
        respelt.push(beside(value.last()?, Token::Semicolon));
    }
    Some(respelt)
}
