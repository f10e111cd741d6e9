//! Characters to tokens: keyboard spellings, Unicode, LaTeX and words all end up alike.

use super::symbols::{DIGRAPHS, latex_character, plain, symbol};
use super::token::{Digits, Lexeme, Token, Word, too_deep};
use crate::algebra::budget::{self, Limit, MAX_CHARACTERS, MAX_DIGITS};
use crate::algebra::{Int, Relation};
use crate::notation::{Cause, Read, Reader};

pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

struct Lexer<'a> {
    reader: &'a Reader,
    characters: Vec<char>,
    at: usize,
    spaced: bool,
    lexemes: Vec<Lexeme>,
}

pub(crate) fn lex(text: &str, reader: &Reader) -> Read<Vec<Lexeme>> {
    let characters: Vec<char> = text
        .trim_end()
        .chars()
        .take(MAX_CHARACTERS + 1)
        .map(plain)
        .collect();
    if characters.len() > MAX_CHARACTERS {
        return Err(Cause::Limit(Limit::Characters).at(&(MAX_CHARACTERS..MAX_CHARACTERS + 1)));
    }
    budget::spend(150 * characters.len());
    let lexemes = Vec::with_capacity(characters.len().min(64));
    let mut lexer = Lexer {
        reader,
        characters,
        at: 0,
        spaced: false,
        lexemes,
    };
    while lexer.at < lexer.characters.len() {
        let start = lexer.at;
        match lexer.token()? {
            Some(token) => {
                let spaced = std::mem::take(&mut lexer.spaced);
                lexer.lexemes.push(Lexeme {
                    token,
                    span: start..lexer.at,
                    spaced,
                });
            }
            None => lexer.spaced = true,
        }
    }
    too_deep(&lexer.lexemes).map_or(Ok(lexer.lexemes), |span| {
        Err(Cause::Limit(Limit::Depth).at(&span))
    })
}

impl Lexer<'_> {
    fn peek(&self, ahead: usize) -> char {
        self.characters
            .get(self.at + ahead)
            .copied()
            .unwrap_or('\0')
    }

    fn comes(&self, from: usize, text: &str) -> bool {
        text.chars()
            .zip(from..)
            .all(|(character, ahead)| self.peek(ahead) == character)
    }

    fn skip(&mut self, text: &str) -> bool {
        let found = self.comes(0, text);
        self.at += if found { text.chars().count() } else { 0 };
        found
    }

    fn count(&self, from: usize, belongs: impl Fn(char) -> bool) -> usize {
        self.characters
            .iter()
            .skip(self.at + from)
            .take_while(|&&character| belongs(character))
            .count()
    }

    fn take(&mut self, belongs: impl Fn(char) -> bool) -> String {
        let start = self.at;
        self.at += self.count(0, belongs);
        self.characters[start..self.at].iter().collect()
    }

    fn previous(&self) -> Option<&Token> {
        self.lexemes.last().map(|lexeme| &lexeme.token)
    }

    fn token(&mut self) -> Read<Option<Token>> {
        let (start, character) = (self.at, self.peek(0));
        if character.is_ascii_digit()
            || character == '.' && self.peek(1).is_ascii_digit() && !self.point_multiplies()
        {
            return self.number().map(Some);
        }
        if let Some((_, token)) = DIGRAPHS
            .iter()
            .find(|(text, _)| text.starts_with(character) && self.skip(text))
        {
            return Ok(token.clone());
        }
        if SUPERSCRIPTS.contains(&character) || character == '⁻' {
            return Ok(Some(self.superscript()));
        }
        if character.is_alphabetic() && symbol(character).is_none() {
            return Ok(Some(self.word()));
        }
        self.at += 1;
        Ok(match character {
            _ if character.is_whitespace() && (character != '\n' || self.lexemes.is_empty()) => {
                None
            }
            '\\' => self.latex(),
            // The sign in ℝ₊ means the same on any level.
            '_' if matches!(self.peek(0), '+' | '-') => None,
            '_' | '₀'..='₉' => Some(self.subscript(start)),
            '.' if self.peek(0) == '.' && self.peek(1) != '.' && self.skip(".") => {
                Some(Token::Semicolon)
            }
            // A full stop at the end closes a sentence; elsewhere it is the dot of a product.
            '.' => (self.at < self.characters.len()).then_some(Token::Times),
            ':' if self.colon_ends_label() => Some(Token::Colon),
            ':' => Some(Token::Divide),
            _ => Some(symbol(character).ok_or_else(|| Cause::Unexpected.at(&(start..self.at)))?),
        })
    }

    /// A colon divides, unless it follows a name or a word, or is spaced as in "P(2): 9".
    fn colon_ends_label(&self) -> bool {
        let after_call = || {
            let mut before = self
                .lexemes
                .iter()
                .rev()
                .take(12)
                .map(|lexeme| &lexeme.token);
            matches!(before.next(), Some(Token::Close(_)))
                && before.any(|token| matches!(token, Token::Open(_)))
                && matches!(before.next(), Some(Token::Letter(_) | Token::Prime))
        };
        self.previous().is_none_or(|token| {
            token.is_name() || matches!(token, Token::Word(_) | Token::Subscript(_))
        }) || !self.spaced && self.peek(0) == ' ' && after_call()
    }

    /// A point before a digit is a decimal point, unless it follows the letter of a label such as "r.5".
    fn point_multiplies(&self) -> bool {
        !self.spaced && self.previous().is_some_and(|token| token.is_letter('r'))
    }

    fn number(&mut self) -> Read<Token> {
        let start = self.at;
        let digit = |character: char| character.is_ascii_digit();
        let mut digits = self.take(digit);
        let period = self.count(2, digit);
        let period_follows = self.peek(1) == '(' && period > 0 && self.peek(2 + period) == ')'
            || self.comes(1, r"\overline")
            || self.comes(1, r"\bar");
        let mut places = None;
        let point = self.peek(0) == '.' && self.peek(1).is_ascii_digit()
            || matches!(self.peek(0), '.' | ',') && period_follows;
        if point && self.skip(if self.peek(0) == '.' { "." } else { "," }) || self.skip("{,}") {
            let decimals = self.take(digit);
            places = Some(decimals.len());
            digits += &decimals;
        }
        if self.reader.is_problem() && digits.len() > MAX_DIGITS {
            return Err(Cause::Limit(Limit::Digits).at(&(start..self.at)));
        }
        budget::spend(digits.len().pow(2) / 100);
        let units = digits
            .parse::<u64>()
            .map_or_else(|_| digits.parse().unwrap_or_default(), Int::from);
        Ok(Token::Number(Digits {
            units,
            count: digits.len(),
            places,
        }))
    }

    fn superscript(&mut self) -> Token {
        let sign = if self.skip("⁻") { -1 } else { 1 };
        let digits = self.take(|character| SUPERSCRIPTS.contains(&character));
        let value = |glyph| {
            SUPERSCRIPTS
                .iter()
                .position(|&known| known == glyph)
                .unwrap_or(0)
        };
        let exponent = digits
            .chars()
            .take(30)
            .fold(Int::ZERO, |exponent, glyph| exponent * 10 + value(glyph))
            * sign;
        match usize::try_from(&exponent) {
            Ok(index @ 2..) if !self.follows_operand() && self.skip("√") => Token::Root(index),
            _ if digits.is_empty() => Token::Minus,
            _ => Token::Superscript(exponent),
        }
    }

    fn follows_operand(&self) -> bool {
        !self.spaced && self.previous().is_some_and(Token::ends_operand)
    }

    fn subscript(&mut self, start: usize) -> Token {
        let low = |character| matches!(character, '₀'..='₉');
        let mut indices = 1;
        if self.skip("{") {
            indices += self
                .take(|character| character != '}')
                .matches([',', ';', '/'])
                .count();
            self.skip("}");
        } else if self.characters[start] == '_' {
            self.take(char::is_alphanumeric);
        } else {
            self.take(low);
            while low(self.peek(1)) && self.skip(",") {
                self.take(low);
                indices += 1;
            }
        }
        Token::Subscript(indices)
    }

    fn latex(&mut self) -> Option<Token> {
        let command = self.take(|character| character.is_ascii_alphabetic());
        match command.as_str() {
            "frac" | "dfrac" | "tfrac" => Some(Token::Frac),
            "overline" | "bar" => Some(self.period()),
            "text" | "textrm" | "mathrm" | "mathbb" | "mathbf" | "mbox" | "operatorname"
            | "boxed" => {
                self.drop_braces();
                None
            }
            "" if self.skip("\\") => Some(Token::Semicolon),
            "" if self.peek(0) == '{' && self.follows_set() && !self.closes_escaped() => {
                Some(Token::Word(Word::Except))
            }
            "" if matches!(self.peek(0), '{' | '}') => None,
            "" if matches!(self.peek(0), ' ' | '(' | '[') && self.follows_set() => {
                Some(Token::Word(Word::Except))
            }
            "" => {
                self.at += usize::from(matches!(
                    self.peek(0),
                    ',' | ';' | '!' | ':' | '(' | ')' | '[' | ']'
                ));
                None
            }
            _ => latex_character(&command).map_or(Some(Token::UnknownWord), symbol),
        }
    }

    fn period(&mut self) -> Token {
        let braced = self.skip("{");
        let digits = self.take(|character| character.is_ascii_digit());
        budget::spend(digits.len().pow(2) / 100);
        match digits.parse() {
            Ok(units) if !braced || self.skip("}") => Token::Period(Digits {
                units,
                count: digits.len(),
                places: None,
            }),
            _ => Token::UnknownWord,
        }
    }

    /// Whether a backslash here may be the difference of two sets, as in R \ {1}.
    fn follows_set(&self) -> bool {
        let closes = |token: &Token| {
            matches!(
                token,
                Token::Word(Word::All) | Token::Close(_) | Token::Compare(Relation::Greater)
            )
        };
        // The sign of ℝ⁺ is part of its name.
        let mut before = self.lexemes.iter().rev().map(|lexeme| &lexeme.token);
        match before.next() {
            Some(Token::Plus) => before
                .next()
                .is_some_and(|token| token.is_letter('r') || *token == Token::Word(Word::All)),
            last => last.is_some_and(|token| token.is_letter('r') || closes(token)),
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
        if self.peek(0) != '{' {
            return;
        }
        let mut depth = 0;
        for at in self.at..self.characters.len() {
            budget::spend(2);
            depth += i32::from(self.characters[at] == '{') - i32::from(self.characters[at] == '}');
            if depth == 0 {
                return [self.at, at]
                    .into_iter()
                    .for_each(|brace| self.characters[brace] = ' ');
            }
        }
    }

    fn word(&mut self) -> Token {
        let start = self.at;
        let is_letter = |character: char| character.is_alphabetic() && symbol(character).is_none();
        let mut word = self.take(is_letter);
        // An apostrophe inside a word is no prime.
        if word.len() > 1 && matches!(self.peek(0), '\'' | '’') && is_letter(self.peek(1)) {
            self.at += 1;
            word += &self.take(is_letter);
        }
        let length = self.at - start;
        budget::spend(20 * length);
        match self
            .meaning(&word)
            .filter(|&meaning| length > 1 || self.may_be_a_word(self.characters[start], meaning))
        {
            Some(Word::SquareRoot) => Token::Root(2),
            Some(Word::CubeRoot) => Token::Root(3),
            Some(meaning) => {
                self.skip(".");
                if matches!(meaning, Word::Filler | Word::Root | Word::Is) {
                    self.skip(":");
                }
                Token::Word(meaning)
            }
            None => self.first_of_run(start, &word),
        }
    }

    /// Takes the first piece of letters that were run together: factors as in "ix" and "isqrt", or a joining
    /// word and the variable as in "x=1vx=2" and "xeR".
    fn first_of_run(&mut self, start: usize, word: &str) -> Token {
        let letters = word.to_lowercase().replace("sqrt", "");
        let is_variable = |letter: char| self.reader.is_variable(letter);
        let joins = |part: &str| {
            self.meaning(part)
                .filter(|meaning| matches!(meaning, Word::Or | Word::And))
        };
        let are_factors = letters
            .chars()
            .all(|letter| letter == 'i' || is_variable(letter))
            || self.at - start == 1
            || self.reader.is_problem() && letters.chars().count() <= 2;
        if !are_factors {
            if let Some(meaning) = word.strip_suffix(is_variable).and_then(joins) {
                self.at -= 1;
                return Token::Word(meaning);
            }
            let (head, is_membership) = (self.characters[start], |rest: &str| {
                matches!(rest, "e" | "eR")
            });
            if word == "eR" && self.previous() == Some(&Token::Variable) {
                self.at = start + 1;
                return Token::Word(Word::In);
            } else if !(is_variable(head) && is_membership(&word[head.len_utf8()..])) {
                return Token::UnknownWord;
            }
        }
        self.at = start;
        if self.skip("sqrt") {
            return Token::Root(2);
        }
        self.at += 1;
        match self.characters[start] {
            letter if self.reader.is_variable(letter) => Token::Variable,
            'i' | 'I' => Token::Imaginary,
            'j' if !self.reader.is_problem() => Token::Imaginary,
            letter => Token::Letter(letter),
        }
    }

    /// A single letter is a word only between two other things, and never when it is the variable.
    fn may_be_a_word(&self, letter: char, meaning: Word) -> bool {
        let gap = self.count(0, char::is_whitespace);
        let stands_apart = self.spaced && gap > 0 && self.peek(gap).is_alphanumeric();
        let between = self
            .previous()
            .is_some_and(|token| !token.is_operator() && (stands_apart || !token.separates()))
            && !matches!(self.peek(gap), '=' | '\0');
        between && (meaning != Word::Filler || stands_apart) && self.reader.variable != Some(letter)
    }

    fn meaning(&self, word: &str) -> Option<Word> {
        let in_problems =
            |meaning: &Word| matches!(meaning, Word::SquareRoot | Word::CubeRoot | Word::Infinity);
        (self.reader.vocabulary)(word)
            .filter(|meaning| !self.reader.is_problem() || in_problems(meaning))
    }
}
