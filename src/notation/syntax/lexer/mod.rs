//! Characters to tokens: keyboard spellings, Unicode, LaTeX and words all end up alike.

mod latex;
mod words;

pub(crate) use words::is_greek;

use super::symbols::{DIGRAPHS, SUBSCRIPTS, SUPERSCRIPTS, plain, symbol};
use super::token::{Digits, Lexeme, Token, too_deep};
use crate::algebra::Int;
use crate::algebra::budget::{self, Limit, MAX_CHARACTERS, MAX_DIGITS};
use crate::notation::{Cause, Read, Reader};

const COST_OF_CHARACTER: usize = 150;

/// Most texts have fewer lexemes than this.
const USUAL_LEXEMES: usize = 64;

/// How many lexemes a label such as "P(2)" may have before its colon.
const LONGEST_CALL: usize = 12;

/// Further digits are not read, since the exponent is past every limit already. It still fits an
/// `i128`.
const LONGEST_SUPERSCRIPT: usize = 30;

const DIGITS_IN_WORD: usize = 18;

/// What `peek` sees past the last character.
const END: char = '\0';

struct Lexer<'a> {
    reader: &'a Reader,
    characters: Vec<char>,
    at: usize,
    /// Whether space has come since the last lexeme.
    spaced: bool,
    lexemes: Vec<Lexeme>,
}

pub(crate) fn lex(text: &str, reader: &Reader) -> Read<Vec<Lexeme>> {
    let typed = text.trim_end().chars().take(MAX_CHARACTERS + 1);
    let mut characters = Vec::with_capacity(text.len().min(MAX_CHARACTERS + 1));
    characters.extend(typed.map(plain));
    if characters.len() > MAX_CHARACTERS {
        let first_too_many = MAX_CHARACTERS..MAX_CHARACTERS + 1;
        return Err(Cause::Limit(Limit::Characters).at(&first_too_many));
    }
    budget::spend(COST_OF_CHARACTER * characters.len());

    let lexemes = Lexer::new(characters, reader).run()?;
    if let Some(span) = too_deep(&lexemes) {
        return Err(Cause::Limit(Limit::Depth).at(&span));
    }
    Ok(lexemes)
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

/// Spares most characters the search through all the digraphs.
fn may_open_digraph(first: char, second: char) -> bool {
    match first {
        '(' => second == '+',
        '[' => true,
        ')' => false,
        _ => first.is_ascii_punctuation() && !second.is_ascii_alphanumeric() && second != ' ',
    }
}

/// The digits on both sides of a point, as one whole number.
fn value_of(whole: &[char], decimals: &[char]) -> Int {
    let digits = whole.iter().chain(decimals);
    if whole.len() + decimals.len() <= DIGITS_IN_WORD {
        return digits
            .fold(0_u64, |value, &digit| {
                10 * value + u64::from(digit) - u64::from('0')
            })
            .into();
    }

    let digits: String = digits.collect();
    charge_for_parsing(&digits);
    digits.parse().unwrap_or_default()
}

/// Reading digits as one number takes quadratic time.
fn charge_for_parsing(digits: &str) {
    budget::spend(digits.len().pow(2) / 100);
}

impl<'a> Lexer<'a> {
    fn new(characters: Vec<char>, reader: &'a Reader) -> Self {
        let lexemes = Vec::with_capacity(characters.len().min(USUAL_LEXEMES));
        Self {
            reader,
            characters,
            at: 0,
            spaced: false,
            lexemes,
        }
    }

    fn run(mut self) -> Read<Vec<Lexeme>> {
        while !self.is_at_end() {
            let start = self.at;
            let Some(token) = self.token()? else {
                self.spaced = true;
                continue;
            };

            self.lexemes.push(Lexeme {
                token,
                span: start..self.at,
                spaced: self.spaced,
            });
            self.spaced = false;
        }
        Ok(self.lexemes)
    }

    fn is_at_end(&self) -> bool {
        self.at >= self.characters.len()
    }

    fn peek(&self, ahead: usize) -> char {
        self.characters.get(self.at + ahead).copied().unwrap_or(END)
    }

    /// Whether `text` starts `from` characters ahead.
    fn comes(&self, from: usize, text: &str) -> bool {
        text.chars()
            .zip(from..)
            .all(|(character, ahead)| self.peek(ahead) == character)
    }

    fn skip(&mut self, text: &str) -> bool {
        let found = self.comes(0, text);
        if found {
            self.at += text.chars().count();
        }
        found
    }

    /// The length of the run that starts `from` characters ahead.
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

    /// The tokens so far, the latest first.
    fn looking_back(&self) -> impl Iterator<Item = &Token> {
        self.lexemes.iter().rev().map(|lexeme| &lexeme.token)
    }

    /// `None` for space, and for markup that counts as space.
    fn token(&mut self) -> Read<Option<Token>> {
        if self.starts_number() {
            return self.number().map(Some);
        }

        let character = self.peek(0);
        if character == ' ' {
            self.at += 1;
            return Ok(None);
        }

        if may_open_digraph(character, self.peek(1)) {
            for (spelling, token) in DIGRAPHS {
                if spelling.starts_with(character) && self.skip(spelling) {
                    return Ok(token.clone());
                }
            }
        }

        if !character.is_ascii() && (SUPERSCRIPTS.contains(&character) || character == '⁻') {
            return Ok(Some(self.superscript()));
        }
        if words::is_letter(character) {
            return Ok(Some(self.word()));
        }
        self.punctuation()
    }

    fn punctuation(&mut self) -> Read<Option<Token>> {
        let start = self.at;
        let character = self.peek(0);
        self.at += 1;

        let ends_line = character == '\n' && !self.lexemes.is_empty();
        if character.is_whitespace() && !ends_line {
            return Ok(None);
        }

        Ok(match character {
            '\\' => self.latex(),
            // The sign in ℝ₊ means the same on any level.
            '_' if matches!(self.peek(0), '+' | '-') => None,
            '_' | '₀'..='₉' => Some(self.subscript(character)),
            '.' => self.after_point(),
            ':' if self.colon_ends_label() => Some(Token::Colon),
            ':' => Some(Token::Divide),
            _ => match symbol(character) {
                Some(token) => Some(token),
                None => return Err(Cause::Unexpected.at(&(start..self.at))),
            },
        })
    }

    /// What a point means that is no decimal point.
    fn after_point(&mut self) -> Option<Token> {
        let is_doubled = self.peek(0) == '.' && self.peek(1) != '.';
        if is_doubled {
            self.at += 1;
            return Some(Token::Semicolon);
        }

        // A full stop at the end closes a sentence; elsewhere it is the dot of a product.
        if self.is_at_end() {
            return None;
        }
        Some(Token::Times)
    }

    /// A colon divides, unless it follows a name or a word, or is spaced as in "P(2): 9".
    fn colon_ends_label(&self) -> bool {
        let Some(previous) = self.previous() else {
            return true;
        };
        if previous.is_name() || matches!(previous, Token::Word(_) | Token::Subscript(_)) {
            return true;
        }

        let is_spaced_as_label = !self.spaced && self.peek(0) == ' ';
        is_spaced_as_label && self.follows_call()
    }

    /// Whether something like P(2) or P'(2) has just ended.
    fn follows_call(&self) -> bool {
        let mut before = self.looking_back().take(LONGEST_CALL);
        matches!(before.next(), Some(Token::Close(_)))
            && before.any(|token| matches!(token, Token::Open(_)))
            && matches!(before.next(), Some(Token::Letter(_) | Token::Prime))
    }

    /// A point before a digit is a decimal point, unless it follows the letter of a label such as
    /// "r.5".
    fn starts_number(&self) -> bool {
        if self.peek(0) != '.' {
            return is_digit(self.peek(0));
        }

        let follows_r = self.previous().is_some_and(|token| token.is_letter('r'));
        let ends_label = follows_r && !self.spaced;
        is_digit(self.peek(1)) && !ends_label
    }

    fn number(&mut self) -> Read<Token> {
        let start = self.at;
        let mut count = self.count(0, is_digit);
        self.at += count;

        let whole = start..self.at;
        let mut decimals = 0..0;
        let mut places = None;
        if self.skip_decimal_point() {
            decimals = self.at..self.at + self.count(0, is_digit);
            self.at = decimals.end;
            places = Some(decimals.len());
            count += decimals.len();
        }

        if self.reader.is_problem() && count > MAX_DIGITS {
            return Err(Cause::Limit(Limit::Digits).at(&(start..self.at)));
        }

        Ok(Token::Number(Digits {
            units: value_of(&self.characters[whole], &self.characters[decimals]),
            count,
            places,
        }))
    }

    /// A bare comma before digits may part a list, so here it counts only before a period.
    fn skip_decimal_point(&mut self) -> bool {
        let is_point = match self.peek(0) {
            '.' => is_digit(self.peek(1)) || self.period_follows_point(),
            ',' => self.period_follows_point(),
            '{' => return self.skip("{,}"),
            _ => false,
        };

        if is_point {
            self.at += 1;
        }
        is_point
    }

    /// Whether repeating digits come straight after the next character, as in 0.(3).
    fn period_follows_point(&self) -> bool {
        if self.peek(1) == '(' {
            let length = self.count(2, is_digit);
            return length > 0 && self.peek(2 + length) == ')';
        }
        self.comes(1, r"\overline") || self.comes(1, r"\bar")
    }

    /// An exponent, or the index of a root as in ³√2.
    fn superscript(&mut self) -> Token {
        let sign = if self.skip("⁻") { -1 } else { 1 };
        let start = self.at;
        self.at += self.count(0, |character| SUPERSCRIPTS.contains(&character));
        if self.at == start {
            return Token::Minus;
        }

        let mut size: i128 = 0;
        for glyph in self.characters[start..self.at]
            .iter()
            .take(LONGEST_SUPERSCRIPT)
        {
            let digit = SUPERSCRIPTS.iter().position(|known| known == glyph);
            size = size * 10 + digit.unwrap_or(0) as i128;
        }
        let exponent = Int::from(size * sign);

        if let Ok(index @ 2..) = usize::try_from(&exponent)
            && !self.follows_operand()
            && self.skip("√")
        {
            return Token::Root(index);
        }
        Token::Superscript(exponent)
    }

    fn follows_operand(&self) -> bool {
        !self.spaced && self.previous().is_some_and(Token::ends_operand)
    }

    /// The rest of a subscript that `first` began.
    fn subscript(&mut self, first: char) -> Token {
        if self.skip("{") {
            let inside = self.take(|character| character != '}');
            self.skip("}");
            let separators = inside.matches([',', ';', '/']).count();
            return Token::Subscript(separators + 1);
        }

        if first == '_' {
            self.take(char::is_alphanumeric);
            return Token::Subscript(1);
        }

        let is_low = |character| SUBSCRIPTS.contains(&character);
        let mut indices = 1;
        self.take(is_low);
        while is_low(self.peek(1)) && self.skip(",") {
            self.take(is_low);
            indices += 1;
        }
        Token::Subscript(indices)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_digraph_is_passed_over() {
        for (spelling, _) in DIGRAPHS {
            let characters: Vec<_> = spelling.chars().collect();
            assert!(may_open_digraph(characters[0], characters[1]), "{spelling}");
        }
    }
}
