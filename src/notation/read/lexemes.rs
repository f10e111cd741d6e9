//! The questions that every grammar here asks of a run of lexemes.

use crate::notation::syntax::token::{Digits, Lexeme, Token, Word, outermost};

/// A position past either end is no fault: there is simply no token there.
pub(super) trait Lexemes {
    fn tokens(&self) -> impl DoubleEndedIterator<Item = &Token> + ExactSizeIterator;

    fn token(&self, at: usize) -> Option<&Token>;

    /// Whether a token stands at `at` with no space before it.
    fn is_tight(&self, at: usize) -> bool;

    /// Whether a separator stands outside all brackets.
    fn is_list(&self) -> bool;

    fn token_before(&self, at: usize) -> Option<&Token> {
        self.token(at.checked_sub(1)?)
    }

    fn last_token(&self) -> Option<&Token> {
        self.tokens().next_back()
    }

    fn digits(&self, at: usize) -> Option<&Digits> {
        match self.token(at)? {
            Token::Number(digits) => Some(digits),
            _ => None,
        }
    }

    fn has(&self, wanted: &Token) -> bool {
        self.tokens().any(|token| token == wanted)
    }

    fn has_word(&self, word: Word) -> bool {
        self.has(&Token::Word(word))
    }

    /// Whether a value may end just before `at`.
    fn follows_operand(&self, at: usize) -> bool {
        self.token_before(at).is_some_and(Token::ends_operand)
    }

    /// Whether it begins with an opening bracket and ends with a closing one, of whatever kinds.
    fn opens_and_closes(&self) -> bool {
        matches!(self.token(0), Some(Token::Open(_)))
            && matches!(self.last_token(), Some(Token::Close(_)))
    }
}

impl Lexemes for [Lexeme] {
    fn tokens(&self) -> impl DoubleEndedIterator<Item = &Token> + ExactSizeIterator {
        self.iter().map(|lexeme| &lexeme.token)
    }

    fn token(&self, at: usize) -> Option<&Token> {
        self.get(at).map(|lexeme| &lexeme.token)
    }

    fn is_tight(&self, at: usize) -> bool {
        self.get(at).is_some_and(|lexeme| !lexeme.spaced)
    }

    fn is_list(&self) -> bool {
        outermost(self).any(|(_, token)| token.separates())
    }
}

/// The whole number that a token is, if it is small enough to count with.
pub(super) fn as_count(token: &Token) -> Option<usize> {
    usize::try_from(token.whole()?).ok()
}
