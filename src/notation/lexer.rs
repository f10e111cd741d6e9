//! Characters to tokens: keyboard spellings, Unicode, LaTeX and words all end up alike.

use super::token::{Bracket, Digits, Lexeme, Token, Word, too_deep};
use super::{Cause, Read, Reader};
use crate::algebra::budget::{self, Limit, MAX_CHARACTERS, MAX_DIGITS};
use crate::algebra::{Int, Relation};

pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const VULGAR: &str = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
const VULGAR_VALUES: [(u8, u8); 18] = [
    (1, 2),
    (1, 3),
    (2, 3),
    (1, 4),
    (3, 4),
    (1, 5),
    (2, 5),
    (3, 5),
    (4, 5),
    (1, 6),
    (5, 6),
    (1, 7),
    (1, 8),
    (3, 8),
    (5, 8),
    (7, 8),
    (1, 9),
    (1, 10),
];

/// Symbols of several characters, a longer one before its beginning. `None` is markup with no meaning.
const DIGRAPHS: [(&str, Option<Token>); 15] = [
    ("**", Some(Token::Caret)),
    ("+/-", Some(Token::PlusMinus)),
    ("+-", Some(Token::PlusMinus)),
    ("+−", Some(Token::PlusMinus)),
    ("<=", Some(Token::Compare(Relation::AtMost))),
    (">=", Some(Token::Compare(Relation::AtLeast))),
    ("=<", Some(Token::Compare(Relation::AtMost))),
    ("=>", Some(Token::Compare(Relation::AtLeast))),
    ("<>", Some(Token::NotEqual)),
    ("!=", Some(Token::NotEqual)),
    ("=/=", Some(Token::NotEqual)),
    ("||", Some(Token::Word(Word::Or))),
    ("&&", Some(Token::Word(Word::And))),
    ("[tex]", None),
    ("[/tex]", None),
];

fn symbol(character: char) -> Option<Token> {
    Some(match character {
        '+' | '＋' => Token::Plus,
        '-' | '−' | '–' | '—' | '‐' | '‑' | '‒' | '－' => Token::Minus,
        '±' => Token::PlusMinus,
        '∓' => Token::MinusPlus,
        '*' | '·' | '⋅' | '×' | '∙' | '•' | '∗' => Token::Times,
        '/' | '÷' | '⁄' | '∕' => Token::Divide,
        '^' | 'ˆ' => Token::Caret,
        '√' => Token::Root(2),
        '∛' => Token::Root(3),
        '∜' => Token::Root(4),
        '(' => Token::Open(Bracket::Round),
        ')' => Token::Close(Bracket::Round),
        '[' => Token::Open(Bracket::Square),
        ']' => Token::Close(Bracket::Square),
        '{' => Token::Open(Bracket::Curly),
        '}' => Token::Close(Bracket::Curly),
        '⟨' | '\u{2329}' | '\u{3008}' | '‹' => Token::Open(Bracket::Angle),
        '⟩' | '\u{232a}' | '\u{3009}' | '›' => Token::Close(Bracket::Angle),
        '|' | '∣' => Token::Bar,
        ',' => Token::Comma,
        ';' | '\n' => Token::Semicolon,
        '=' => Token::Equals,
        '~' | '≈' | '≐' | '≃' | '≅' => Token::Approximately,
        '≠' => Token::NotEqual,
        '<' => Token::Compare(Relation::Less),
        '>' => Token::Compare(Relation::Greater),
        '≤' | '⩽' | '≦' => Token::Compare(Relation::AtMost),
        '≥' | '⩾' | '≧' => Token::Compare(Relation::AtLeast),
        '\'' | '′' | '″' | '‴' | '’' | '´' => Token::Prime,
        '∩' => Token::Intersection,
        '∪' | '⋃' => Token::Word(Word::Union),
        '∨' => Token::Word(Word::Or),
        '∧' | '&' => Token::Word(Word::And),
        '∈' | '∊' | '€' | 'ϵ' | 'ε' | 'є' => Token::Word(Word::In),
        '∖' => Token::Word(Word::Except),
        '∞' => Token::Word(Word::Infinity),
        '∅' | 'Ø' | 'ø' | '⌀' | '∄' => Token::Word(Word::Nothing),
        '∀' | 'ℝ' => Token::Word(Word::All),
        'ⅈ' => Token::Imaginary,
        _ => return None,
    })
}

/// The character that a LaTeX command stands for; a space for those that only change the look.
fn latex_character(command: &str) -> Option<char> {
    Some(match command {
        "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "quad" | "qquad" | "displaystyle" => ' ',
        "cdot" | "times" | "ast" => '·',
        "div" => '/',
        "pm" => '±',
        "mp" => '∓',
        "sqrt" => '√',
        "le" | "leq" | "leqslant" => '≤',
        "ge" | "geq" | "geqslant" => '≥',
        "lt" => '<',
        "gt" => '>',
        "ne" | "neq" => '≠',
        "approx" | "doteq" => '≈',
        "infty" => '∞',
        "cup" => '∪',
        "cap" => '∩',
        "vee" | "lor" => '∨',
        "wedge" | "land" => '∧',
        "in" => '∈',
        "setminus" | "backslash" | "smallsetminus" => '∖',
        "emptyset" | "varnothing" | "nexists" => '∅',
        "forall" | "R" => 'ℝ',
        "langle" => '⟨',
        "rangle" => '⟩',
        "lbrace" => '{',
        "rbrace" => '}',
        "lbrack" => '[',
        "rbrack" => ']',
        "mid" => '|',
        _ => return None,
    })
}

/// Folds the styled letters that equation editors paste, such as 𝑥, and spaces of every width.
fn plain(character: char) -> char {
    match u32::from(character) {
        code @ 0x1d400..=0x1d6a3 => {
            let letter = ((code - 0x1d400) % 52) as u8;
            char::from(if letter < 26 { b'A' + letter } else { b'a' + letter - 26 })
        }
        0x200b | 0xfeff | 0x2060..=0x2063 | 0x24 => ' ',
        _ => character,
    }
}

struct Lexer<'a> {
    reader: &'a Reader,
    characters: Vec<char>,
    at: usize,
    spaced: bool,
    lexemes: Vec<Lexeme>,
}

pub fn lex(text: &str, reader: &Reader) -> Read<Vec<Lexeme>> {
    let characters: Vec<char> = text.trim_end().chars().take(MAX_CHARACTERS + 1).map(plain).collect();
    if characters.len() > MAX_CHARACTERS {
        return Err(Cause::Limit(Limit::Characters).at(&(MAX_CHARACTERS..MAX_CHARACTERS + 1)));
    }
    budget::spend(150 * characters.len());
    let lexemes = Vec::with_capacity(characters.len().min(64));
    let mut lexer = Lexer { reader, characters, at: 0, spaced: false, lexemes };
    while lexer.at < lexer.characters.len() {
        let start = lexer.at;
        match lexer.token()? {
            Some(token) => {
                let spaced = std::mem::take(&mut lexer.spaced);
                lexer.lexemes.push(Lexeme { token, span: start..lexer.at, spaced });
            }
            None => lexer.spaced = true,
        }
    }
    too_deep(&lexer.lexemes).map_or(Ok(lexer.lexemes), |span| Err(Cause::Limit(Limit::Depth).at(&span)))
}

impl Lexer<'_> {
    fn peek(&self, ahead: usize) -> char {
        self.characters.get(self.at + ahead).copied().unwrap_or('\0')
    }

    fn skip(&mut self, text: &str) -> bool {
        let found = text.chars().enumerate().all(|(ahead, character)| self.peek(ahead) == character);
        self.at += if found { text.chars().count() } else { 0 };
        found
    }

    fn count(&self, from: usize, belongs: impl Fn(char) -> bool) -> usize {
        self.characters.iter().skip(self.at + from).take_while(|&&character| belongs(character)).count()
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
        if character.is_ascii_digit() || character == '.' && self.peek(1).is_ascii_digit() && !self.point_multiplies() {
            return self.number().map(Some);
        }
        if let Some((_, token)) = DIGRAPHS.iter().find(|(text, _)| text.starts_with(character) && self.skip(text)) {
            return Ok(token.clone());
        }
        if SUPERSCRIPTS.contains(&character) || character == '⁻' {
            return Ok(Some(self.superscript()));
        }
        if character.is_alphabetic() && symbol(character).is_none() {
            return Ok(self.word());
        }
        self.at += 1;
        Ok(match character {
            _ if character.is_whitespace() && (character != '\n' || self.lexemes.is_empty()) => None,
            '\\' => self.latex(),
            '_' | '₀'..='₉' => Some(self.subscript(start)),
            // A full stop at the end closes a sentence; elsewhere it is the dot of a product.
            '.' => (self.at < self.characters.len()).then_some(Token::Times),
            ':' if self.previous().is_none_or(|token| token.is_name() || matches!(token, Token::Word(_))) => {
                Some(Token::Colon)
            }
            ':' => Some(Token::Divide),
            _ => {
                let vulgar = || VULGAR.chars().zip(VULGAR_VALUES).find(|(glyph, _)| *glyph == character);
                let token = symbol(character).or_else(|| vulgar().map(|(_, (top, bottom))| Token::Vulgar(top, bottom)));
                Some(token.ok_or_else(|| Cause::Unexpected.at(&(start..self.at)))?)
            }
        })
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
        let period_follows = self.peek(1) == '(' && period > 0 && self.peek(2 + period) == ')';
        let mut places = None;
        let point =
            self.peek(0) == '.' && self.peek(1).is_ascii_digit() || matches!(self.peek(0), '.' | ',') && period_follows;
        if point && self.skip(if self.peek(0) == '.' { "." } else { "," }) || self.skip("{,}") {
            let decimals = self.take(digit);
            places = Some(decimals.len());
            digits += &decimals;
        }
        if self.reader.is_problem() && digits.len() > MAX_DIGITS {
            return Err(Cause::Limit(Limit::Digits).at(&(start..self.at)));
        }
        budget::spend(digits.len().pow(2) / 100);
        let units = digits.parse::<u64>().map_or_else(|_| digits.parse().unwrap_or_default(), Int::from);
        Ok(Token::Number(Digits { units, count: digits.len(), places }))
    }

    fn superscript(&mut self) -> Token {
        let sign = if self.skip("⁻") { -1 } else { 1 };
        let digits = self.take(|character| SUPERSCRIPTS.contains(&character));
        let value = |glyph| SUPERSCRIPTS.iter().position(|&known| known == glyph).unwrap_or(0);
        let exponent = digits.chars().take(30).fold(Int::ZERO, |exponent, glyph| exponent * 10 + value(glyph)) * sign;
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
            indices += self.take(|character| character != '}').matches([',', ';', '/']).count();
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
            "text" | "textrm" | "mathrm" | "mathbb" | "mathbf" | "mbox" | "operatorname" | "boxed" => {
                self.drop_braces();
                None
            }
            "" if self.peek(0) == '{' && self.follows_set() && !self.closes_escaped() => {
                Some(Token::Word(Word::Except))
            }
            "" if matches!(self.peek(0), '{' | '}') => None,
            "" if matches!(self.peek(0), ' ' | '(' | '[') && self.follows_set() => Some(Token::Word(Word::Except)),
            "" => {
                self.at += usize::from(matches!(self.peek(0), ',' | ';' | '!' | ':' | '(' | ')' | '[' | ']'));
                None
            }
            _ => latex_character(&command).map_or(Some(Token::UnknownWord), symbol),
        }
    }

    /// Whether a backslash here may be the difference of two sets, as in R \ {1}.
    fn follows_set(&self) -> bool {
        let closes = |token: &Token| {
            matches!(token, Token::Word(Word::All) | Token::Close(_) | Token::Compare(Relation::Greater))
        };
        self.previous().is_some_and(|token| token.is_letter('r') || closes(token))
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
                return [self.at, at].into_iter().for_each(|brace| self.characters[brace] = ' ');
            }
        }
    }

    fn word(&mut self) -> Option<Token> {
        let start = self.at;
        let word = self.take(|character| character.is_alphabetic() && symbol(character).is_none());
        let length = self.at - start;
        budget::spend(20 * length);
        let meaning = if length > 1 || self.may_be_a_word(self.characters[start]) { self.meaning(&word) } else { None };
        match meaning {
            Some(Word::SquareRoot) => return Some(Token::Root(2)),
            Some(Word::CubeRoot) => return Some(Token::Root(3)),
            Some(meaning) => {
                self.skip(".");
                if meaning == Word::Filler {
                    self.skip(":");
                }
                return (meaning != Word::Filler).then_some(Token::Word(meaning));
            }
            None => {}
        }
        // Otherwise it is a product of letters, such as "ix" or "isqrt", and is taken one at a time.
        let letters = word.to_lowercase().replace("sqrt", "");
        let is_factor = |letter: char| letter == 'i' || self.reader.is_variable(letter);
        if length > 1 && !(letters.chars().all(is_factor) || self.reader.is_problem() && letters.chars().count() <= 2) {
            return Some(Token::UnknownWord);
        }
        self.at = start;
        if self.skip("sqrt") {
            return Some(Token::Root(2));
        }
        self.at += 1;
        Some(match self.characters[start] {
            letter if self.reader.is_variable(letter) => Token::Variable,
            'i' | 'I' => Token::Imaginary,
            letter => Token::Letter(letter),
        })
    }

    /// A single letter is a word only between two other things, and never when it is the variable.
    fn may_be_a_word(&self, letter: char) -> bool {
        let next = self.peek(self.count(0, char::is_whitespace));
        let between = self.previous().is_some_and(|token| !token.separates()) && !matches!(next, '=' | '\0');
        between && !self.reader.is_problem() && self.reader.variable != Some(letter)
    }

    fn meaning(&self, word: &str) -> Option<Word> {
        let in_problems = |meaning: &Word| matches!(meaning, Word::SquareRoot | Word::CubeRoot | Word::Infinity);
        (self.reader.vocabulary)(word).filter(|meaning| !self.reader.is_problem() || in_problems(meaning))
    }
}
