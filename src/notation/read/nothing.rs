//! The ways to say that there is no such number.
//!
//! ```text
//! nothing = prose ("none" | "∅" | "∉") prose | {label "="} "{" ["∅"] "}"
//! prose   = {word | letter | "," | "="}
//! ```

use super::chain::is_equals;
use super::label::Label;
use super::lexemes::Lexemes;
use crate::notation::syntax::token::{self, Bracket, Lexeme, Token, Word, unwrapped};

/// Whether the lexemes say "none" and nothing else of substance, as "x ∈ ∅" and "no real x" do.
pub(super) fn says_nothing(lexemes: &[Lexeme]) -> bool {
    says_so_in_words(lexemes) || ends_in_empty_braces(lexemes)
}

fn says_so_in_words(lexemes: &[Lexeme]) -> bool {
    let is_prose = |token: &Token| match token {
        Token::Word(Word::Except | Word::Union) => false,
        Token::Word(_) | Token::Variable | Token::Letter(_) | Token::Comma => true,
        other => is_equals(other),
    };

    // "x ∉ ℝ" says so too, but "x ∉ ∅" says the opposite.
    let denies = lexemes.has_word(Word::Nothing) != lexemes.has_word(Word::NotIn);
    denies && lexemes.tokens().all(is_prose)
}

fn ends_in_empty_braces(lexemes: &[Lexeme]) -> bool {
    if lexemes.last_token() != Some(&Token::Close(Bracket::Curly)) || lexemes.is_list() {
        return false;
    }

    let mut members = token::split(lexemes, is_equals);
    let last = members.pop().unwrap_or_default();
    if members.iter().any(|member| Label::of(member).is_none()) {
        return false;
    }

    match unwrapped(last) {
        Some([]) => true,
        Some([only]) => only.token == Token::Word(Word::Nothing),
        _ => false,
    }
}
