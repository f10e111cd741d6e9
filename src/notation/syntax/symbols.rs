//! What each character and LaTeX command stands for.

use super::token::{Bracket, Token, Word};
use crate::algebra::Relation;

/// The fractions that are one character, then their tops and their bottoms.
const VULGAR: &str = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
const TOPS: [u8; 18] = [1, 1, 2, 1, 3, 1, 2, 3, 4, 1, 5, 1, 1, 3, 5, 7, 1, 1];
const BOTTOMS: [u8; 18] = [2, 3, 3, 4, 4, 5, 5, 5, 5, 6, 6, 7, 8, 8, 8, 8, 9, 10];

/// Symbols of several characters, a longer one before its beginning. `None` is markup with no meaning.
pub(crate) const DIGRAPHS: &[(&str, Option<Token>)] = &[
    ("**", Some(Token::Caret)),
    ("(+/-)", Some(Token::PlusMinus)),
    ("+/−", Some(Token::PlusMinus)),
    ("+/-", Some(Token::PlusMinus)),
    ("+-", Some(Token::PlusMinus)),
    ("+−", Some(Token::PlusMinus)),
    ("<=>", Some(Token::Word(Word::Therefore))),
    ("==>", Some(Token::Word(Word::Therefore))),
    ("->", Some(Token::Word(Word::Therefore))),
    ("<=", Some(Token::Compare(Relation::AtMost))),
    (">=", Some(Token::Compare(Relation::AtLeast))),
    ("=<", Some(Token::Compare(Relation::AtMost))),
    ("=>", Some(Token::Compare(Relation::AtLeast))),
    ("<>", Some(Token::NotEqual)),
    ("!=", Some(Token::NotEqual)),
    ("=/=", Some(Token::NotEqual)),
    ("||", Some(Token::Word(Word::Or))),
    ("&&", Some(Token::Word(Word::And))),
    (r"{\times}", Some(Token::Times)),
    ("[tex]", None),
    ("[/tex]", None),
];

pub(crate) fn symbol(character: char) -> Option<Token> {
    Some(match character {
        '+' | '⁺' | '₊' => Token::Plus,
        '-' | '−' | '–' | '—' | '‐' | '‑' | '‒' | '₋' => Token::Minus,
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
        '=' | '≡' => Token::Equals,
        '!' => Token::Factorial,
        '⇒' | '⇔' | '→' | '⟹' | '⟺' | '∴' => Token::Word(Word::Therefore),
        '∉' => Token::Word(Word::NotIn),
        '~' | '≈' | '≐' | '≃' | '≅' => Token::Approximately,
        '≠' => Token::NotEqual,
        '<' => Token::Compare(Relation::Less),
        '>' => Token::Compare(Relation::Greater),
        '≤' | '⩽' | '≦' => Token::Compare(Relation::AtMost),
        '≥' | '⩾' | '≧' => Token::Compare(Relation::AtLeast),
        '\'' | '′' | '″' | '‴' | '’' | '´' | '`' => Token::Prime,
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
        _ if character.is_ascii() => return None,
        _ => {
            return VULGAR
                .chars()
                .position(|glyph| glyph == character)
                .map(|at| Token::Vulgar(TOPS[at], BOTTOMS[at]));
        }
    })
}

/// The character that a LaTeX command stands for; a space for those that only change the look.
pub(crate) fn latex_character(command: &str) -> Option<char> {
    Some(match command {
        "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "quad" | "qquad"
        | "displaystyle" => ' ',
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
        "notin" => '∉',
        "implies" | "iff" | "Rightarrow" | "Leftrightarrow" | "Longrightarrow" | "rightarrow"
        | "to" | "therefore" => '⇒',
        "equiv" => '=',
        "colon" => '|',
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

/// Folds the styled letters that equation editors paste, such as 𝑥, full-width forms, and marks that mean nothing.
pub(crate) fn plain(character: char) -> char {
    match u32::from(character) {
        code @ 0x1d400..=0x1d6a3 => {
            let letter = ((code - 0x1d400) % 52) as u8;
            char::from(if letter < 26 {
                b'A' + letter
            } else {
                b'a' + letter - 26
            })
        }
        code @ 0xff01..=0xff5e => char::from((code - 0xfee0) as u8),
        // The Cyrillic letter that looks like x.
        0x445 => 'x',
        0x22 | 0x201c..=0x201e | 0x200b | 0xfeff | 0x2060..=0x2063 | 0x24 => ' ',
        _ => character,
    }
}
