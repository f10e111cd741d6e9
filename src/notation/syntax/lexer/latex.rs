//! What follows a backslash: a LaTeX command, an escaped character, or a set to take away.

use super::{Lexer, charge_for_parsing, is_digit};
use crate::algebra::{Relation, budget};
use crate::notation::syntax::symbols::{latex_character, symbol};
use crate::notation::syntax::token::{Digits, Token, Word};

impl Lexer<'_> {
    /// `None` for what only changes the look.
    pub(super) fn latex(&mut self) -> Option<Token> {
        let command = self.take(|character| character.is_ascii_alphabetic());

        match command.as_str() {
            "" => self.escape(),
            "frac" | "dfrac" | "tfrac" => Some(Token::Frac),
            "overline" | "bar" => Some(self.period()),
            "text" | "textrm" | "mathrm" | "mathbb" | "mathbf" | "mbox" | "operatorname"
            | "boxed" => {
                self.drop_braces();
                None
            }
            _ => match latex_character(&command) {
                Some(character) => symbol(character),
                None => Some(Token::UnknownWord),
            },
        }
    }

    /// A backslash with no letter after it.
    fn escape(&mut self) -> Option<Token> {
        if self.skip("\\") {
            return Some(Token::Semicolon);
        }

        let is_difference = match self.peek(0) {
            '{' => self.follows_set() && !self.closes_escaped(),
            ' ' | '(' | '[' => self.follows_set(),
            _ => false,
        };
        if is_difference {
            return Some(Token::Word(Word::Except));
        }

        // Spacing and the marks round a formula go. An escaped brace stays, to be read as a brace.
        if matches!(self.peek(0), ',' | ';' | '!' | ':' | '(' | ')' | '[' | ']') {
            self.at += 1;
        }
        None
    }

    /// The repeating digits under a bar.
    fn period(&mut self) -> Token {
        let is_braced = self.skip("{");
        let digits = self.take(is_digit);

        charge_for_parsing(&digits);
        let Ok(units) = digits.parse() else {
            return Token::UnknownWord;
        };
        if is_braced && !self.skip("}") {
            return Token::UnknownWord;
        }

        Token::Period(Digits {
            units,
            count: digits.len(),
            places: None,
        })
    }

    /// Whether a backslash here may be the difference of two sets, as in R \ {1}.
    fn follows_set(&self) -> bool {
        let names_reals = |token: &Token| token.is_letter('r') || *token == Token::Word(Word::All);
        let mut before = self.looking_back();

        match before.next() {
            // The sign of ℝ⁺ is part of its name.
            Some(Token::Plus) => before.next().is_some_and(names_reals),
            Some(Token::Close(_) | Token::Compare(Relation::Greater)) => true,
            last => last.is_some_and(names_reals),
        }
    }

    /// Whether the next closing brace is LaTeX's `\}`.
    fn closes_escaped(&self) -> bool {
        let inside = self.count(0, |character| character != '}');
        budget::spend(inside);
        self.characters[self.at + inside - 1] == '\\'
    }

    /// Blanks the braces round the argument of a command that only sets a font.
    fn drop_braces(&mut self) {
        self.take(char::is_whitespace);

        if self.peek(0) == '{'
            && let Some(closing) = self.closing_brace()
        {
            self.characters[self.at] = ' ';
            self.characters[closing] = ' ';
        }
    }

    /// Where the brace that opens here is closed.
    fn closing_brace(&self) -> Option<usize> {
        let mut depth = 0;
        for at in self.at..self.characters.len() {
            budget::spend(2);
            match self.characters[at] {
                '{' => depth += 1,
                '}' => depth -= 1,
                _ => {}
            }

            if depth == 0 {
                return Some(at);
            }
        }
        None
    }
}
