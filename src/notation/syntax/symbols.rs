//! What each character and LaTeX command stands for.

use super::token::{Bracket, Token, Word};
use crate::algebra::Relation;
use std::ops::RangeInclusive;

pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
pub(crate) const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// Unicode's styled alphabets, one after another. Each has A to Z and then a to z.
const STYLED_LETTERS: RangeInclusive<char> = '\u{1d400}'..='\u{1d6a3}';

/// The wide forms of ASCII from `!` to `~`.
const FULL_WIDTH: RangeInclusive<char> = '\u{ff01}'..='\u{ff5e}';

/// Symbols of several characters, a longer one before its beginning. `None` is markup with no
/// meaning.
pub(crate) const DIGRAPHS: &[(&str, Option<Token>)] = &[
    ("**", Some(Token::Caret)),
    ("...", Some(Token::Ellipsis)),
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
        '-' | '−' | '–' | '—' | '‐' | '‑' | '‒' | '₋' | '―' | '﹣' | '˗' | '⁃' | '➖' => {
            Token::Minus
        }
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
        '…' => Token::Ellipsis,
        '∆' => Token::Word(Word::Discriminant),
        '∪' | '⋃' => Token::Word(Word::Union),
        '∨' => Token::Word(Word::Or),
        '∧' | '&' => Token::Word(Word::And),
        '∈' | '∊' | '€' | 'ϵ' | 'ε' | 'є' => Token::Word(Word::In),
        '∖' => Token::Word(Word::Except),
        '∞' => Token::Word(Word::Infinity),
        '∅' | 'Ø' | 'ø' | '⌀' | '∄' => Token::Word(Word::Nothing),
        '∀' | 'ℝ' => Token::Word(Word::All),
        'ⅈ' => Token::Imaginary,
        _ => return vulgar_fraction(character),
    })
}

fn vulgar_fraction(character: char) -> Option<Token> {
    Some(match character {
        '½' => Token::Vulgar(1, 2),
        '⅓' => Token::Vulgar(1, 3),
        '⅔' => Token::Vulgar(2, 3),
        '¼' => Token::Vulgar(1, 4),
        '¾' => Token::Vulgar(3, 4),
        '⅕' => Token::Vulgar(1, 5),
        '⅖' => Token::Vulgar(2, 5),
        '⅗' => Token::Vulgar(3, 5),
        '⅘' => Token::Vulgar(4, 5),
        '⅙' => Token::Vulgar(1, 6),
        '⅚' => Token::Vulgar(5, 6),
        '⅐' => Token::Vulgar(1, 7),
        '⅛' => Token::Vulgar(1, 8),
        '⅜' => Token::Vulgar(3, 8),
        '⅝' => Token::Vulgar(5, 8),
        '⅞' => Token::Vulgar(7, 8),
        '⅑' => Token::Vulgar(1, 9),
        '⅒' => Token::Vulgar(1, 10),
        _ => return None,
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
        "dots" | "ldots" | "cdots" => '…',
        "Delta" => '∆',
        "cup" => '∪',
        "cap" => '∩',
        "vee" | "lor" => '∨',
        "wedge" | "land" => '∧',
        "in" => '∈',
        "notin" => '∉',
        "implies" | "iff" | "Rightarrow" | "Leftrightarrow" | "Longrightarrow" | "rightarrow"
        | "to" | "therefore" => '⇒',
        "equiv" => '=',
        "colon" | "mid" => '|',
        "setminus" | "backslash" | "smallsetminus" => '∖',
        "emptyset" | "varnothing" | "nexists" => '∅',
        "forall" | "R" => 'ℝ',
        "langle" => '⟨',
        "rangle" => '⟩',
        "lbrace" => '{',
        "rbrace" => '}',
        "lbrack" => '[',
        "rbrack" => ']',
        _ => return None,
    })
}

/// Folds the styled letters that equation editors paste, such as 𝑥, full-width forms, and marks
/// that mean nothing.
pub(crate) fn plain(character: char) -> char {
    const ALPHABET: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    if character.is_ascii() {
        return if means_nothing(character) {
            ' '
        } else {
            character
        };
    }

    if let Some(place) = place_in(&STYLED_LETTERS, character) {
        return char::from(ALPHABET[place % ALPHABET.len()]);
    }
    if let Some(place) = place_in(&FULL_WIDTH, character) {
        return char::from(b'!' + place as u8);
    }

    match character {
        // The Cyrillic letter that looks like x.
        '\u{445}' => 'x',
        _ if means_nothing(character) => ' ',
        _ => character,
    }
}

fn means_nothing(character: char) -> bool {
    let is_quote_or_dollar = matches!(character, '"' | '“' | '”' | '„' | '$');

    // Soft hyphens, joiners and marks of direction come along when text is pasted.
    let is_invisible = matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}');
    is_quote_or_dollar || is_invisible
}

fn place_in(block: &RangeInclusive<char>, character: char) -> Option<usize> {
    if !block.contains(&character) {
        return None;
    }
    Some(character as usize - *block.start() as usize)
}
