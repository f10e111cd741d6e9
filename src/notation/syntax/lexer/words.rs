//! A run of letters: a word of some language, or letters that each stand for something.

use super::{END, Lexer};
use crate::algebra::budget;
use crate::notation::syntax::letters::Letters;
use crate::notation::syntax::symbols::symbol;
use crate::notation::syntax::token::{Token, Word};

const COST_OF_LETTER: usize = 20;

/// In a problem with letters, a longer run of them is taken for a word.
const LONGEST_PRODUCT: usize = 3;

/// Some symbols, such as ℝ and Ø, are letters to Unicode.
pub(super) fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic() || character.is_alphabetic() && symbol(character).is_none()
}

pub(crate) fn is_greek(character: char) -> bool {
    ('Α'..='ω').contains(&character)
}

impl Lexer<'_> {
    pub(super) fn word(&mut self) -> Token {
        let start = self.at;

        // The commonest run by far needs no vocabulary.
        let letter = self.peek(0);
        let is_never_a_word = self.reader.is_problem() || self.reader.variable == Some(letter);
        if is_never_a_word && letter.is_ascii() && !is_letter(self.peek(1)) {
            return self.first_factor(start);
        }

        let word = self.letters();
        let length = self.at - start;
        budget::spend(COST_OF_LETTER * length);

        if self.is_in_own_letters(&word) {
            return self.first_factor(start);
        }

        if let Some(meaning) = self.meaning(&word)
            && (length > 1 || self.may_be_a_word(self.characters[start], meaning))
        {
            return self.known_word(meaning);
        }
        self.first_of_run(start, &word)
    }

    fn letters(&mut self) -> String {
        let mut word = self.take(is_letter);

        // An apostrophe inside a word is no prime.
        let has_apostrophe = matches!(self.peek(0), '\'' | '’') && is_letter(self.peek(1));
        if word.len() > 1 && has_apostrophe {
            self.at += 1;
            word += &self.take(is_letter);
        }
        word
    }

    /// Whether the run is a product with one of the problem's letters in it.
    fn is_in_own_letters(&self, word: &str) -> bool {
        let own = self.reader.letters;
        let is_factor =
            |letter| own.names(letter) || letter == 'i' || self.reader.is_variable(letter);

        word.chars().any(|letter| own.names(letter)) && word.chars().all(is_factor)
    }

    /// Whether the letter that was just taken opens a part of the text, as in "q = " or "r(x) = ".
    fn is_label(&self) -> bool {
        let gap = self.count(0, char::is_whitespace);
        let opens_part = self.previous().is_none_or(Token::separates);

        opens_part && (self.peek(gap) == '=' || self.comes(0, "(x)"))
    }

    /// A problem knows only the few words that are maths.
    fn meaning(&self, word: &str) -> Option<Word> {
        let meaning = (self.reader.vocabulary)(word)?;

        let is_maths = matches!(meaning, Word::SquareRoot | Word::CubeRoot | Word::Infinity);
        if self.reader.is_problem() && !is_maths {
            return None;
        }
        Some(meaning)
    }

    /// A single letter is a word only between two other things, and never when it is the variable.
    fn may_be_a_word(&self, letter: char, meaning: Word) -> bool {
        let Some(previous) = self.previous() else {
            return false;
        };

        let gap = self.count(0, char::is_whitespace);
        let next = self.peek(gap);
        if self.reader.variable == Some(letter) || previous.is_operator() {
            return false;
        }
        if matches!(next, '=' | END) {
            return false;
        }

        let stands_apart = self.spaced && gap > 0 && next.is_alphanumeric();
        let must_stand_apart = previous.separates() || meaning == Word::Filler;
        stands_apart || !must_stand_apart
    }

    /// Takes the punctuation that belongs to the word too.
    fn known_word(&mut self, meaning: Word) -> Token {
        match meaning {
            Word::SquareRoot => return Token::Root(2),
            Word::CubeRoot => return Token::Root(3),
            _ => {}
        }

        self.skip(".");
        if matches!(meaning, Word::Filler | Word::Root | Word::Is) {
            self.skip(":");
        }
        Token::Word(meaning)
    }

    /// Takes the first piece of letters that were run together: factors as in "ix" and "isqrt", or
    /// a joining word and the variable as in "x=1vx=2" and "xeR".
    fn first_of_run(&mut self, start: usize, word: &str) -> Token {
        let is_one_letter = self.at - start == 1;
        if is_one_letter || self.are_factors(word) {
            return self.first_factor(start);
        }

        let is_variable = |letter: char| self.reader.is_variable(letter);
        if let Some(joint) = word.strip_suffix(is_variable)
            && let Some(meaning @ (Word::Or | Word::And)) = self.meaning(joint)
        {
            self.at -= 1;
            return Token::Word(meaning);
        }

        // An "e" stands in for ∈: first the variable is taken, and then the "e".
        if word == "eR" && self.previous() == Some(&Token::Variable) {
            self.at = start + 1;
            return Token::Word(Word::In);
        }
        if matches!(word.strip_prefix(is_variable), Some("e" | "eR")) {
            return self.first_factor(start);
        }

        Token::UnknownWord
    }

    fn are_factors(&self, word: &str) -> bool {
        let letters = word.to_lowercase().replace("sqrt", "");
        let is_factor = |letter| letter == 'i' || self.reader.is_variable(letter);

        // A problem may have a parameter before its variable, as in "mx".
        let longest = if self.reader.letters == Letters::Any {
            LONGEST_PRODUCT
        } else {
            2
        };
        let may_hold_parameter = self.reader.is_problem()
            && (letters.chars().count() <= longest || letters.chars().all(is_greek));
        may_hold_parameter || letters.chars().all(is_factor)
    }

    /// Goes back to `start`, and takes one factor only.
    fn first_factor(&mut self, start: usize) -> Token {
        self.at = start;
        if self.peek(0) == 's' && self.skip("sqrt") {
            return Token::Root(2);
        }

        let letter = self.peek(0);
        self.at += 1;
        if self.reader.is_variable(letter) {
            return Token::Variable;
        }

        match letter {
            _ if self.reader.letters.names(letter) && !self.is_label() => Token::Parameter(letter),
            'i' | 'I' => Token::Imaginary,
            'j' if !self.reader.is_problem() => Token::Imaginary,
            _ => Token::Letter(letter),
        }
    }
}
