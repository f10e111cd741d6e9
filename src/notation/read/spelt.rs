//! Looking at lexemes together with how they were typed, and rewriting them by a rule.

use super::lexemes::Lexemes;
use crate::algebra::budget;
use crate::notation::syntax::token::{Lexeme, Token, span_of};

/// What one pass is charged.
const COST_OF_LEXEME: usize = 30;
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
