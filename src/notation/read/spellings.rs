//! Notations in an answer that have only one sensible meaning, turned into the usual ones.
//!
//! ```text
//! a~+~b → a + b         a => b → a ⇒ b        P″ → P′′
//! between 1 and 2 → (1; 2)                    1) x = 3 2) x = 4 → x = 3; x = 4
//! ```
//!
//! Those of numbers are in [`super::number_spellings`].

use super::Shape;
use super::lexemes::Lexemes;
use super::number_spellings::{decimal_remark, mixed_frac, power_of_ten, repeating};
use super::spelt::{REACH, Rewrite, Spelt};
use crate::algebra::Relation;
use crate::notation::syntax::token::{Bracket, Lexeme, Token, Word};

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
