//! The pieces that typed maths is made of, whichever way each was spelt.

use crate::algebra::budget::MAX_DEPTH;
use crate::algebra::{Int, Rational, Relation, integer};
use crate::notation::Span;

/// What a word of any language means to the grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Word {
    Or,
    And,
    Union,
    Except,
    In,
    /// Only the symbol ∉ has this meaning.
    NotIn,
    Is,
    Not,
    /// "different from", but also "different roots".
    Different,
    /// What follows is the conclusion: "so", ⇒.
    Therefore,
    Nothing,
    All,
    /// The whole line by itself, and otherwise a mere adjective.
    Real,
    Plus,
    Minus,
    Zero,
    One,
    Two,
    Three,
    Four,
    Five,
    Six,
    Between,
    /// With both its ends.
    Inclusive,
    /// Of a decimal.
    Recurring,
    Discriminant,
    Irreducible,
    Reducible,
    Infinity,
    Quotient,
    Remainder,
    /// Before its count: "multiplicity 2".
    Multiplicity,
    /// After its count: "2 times".
    Fold,
    Single,
    Double,
    Triple,
    Quadruple,
    Repeated,
    Each,
    /// A root of the polynomial, or the sign √.
    Root,
    SquareRoot,
    CubeRoot,
    /// Adds nothing to the meaning: "the", "root", "answer".
    Filler,
}

impl Word {
    /// The number that a word such as "two" spells.
    pub(in crate::notation) fn number(self) -> Option<usize> {
        match self {
            Self::Zero => Some(0),
            Self::One => Some(1),
            Self::Two => Some(2),
            Self::Three => Some(3),
            Self::Four => Some(4),
            Self::Five => Some(5),
            Self::Six => Some(6),
            _ => None,
        }
    }

    /// The multiplicity that a word such as "double" states.
    pub(in crate::notation) fn multiplicity(self) -> Option<usize> {
        match self {
            Self::Single => Some(1),
            Self::Double => Some(2),
            Self::Triple => Some(3),
            Self::Quadruple => Some(4),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
}

/// A run of digits, perhaps with a decimal point.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Digits {
    /// All the digits as one whole number.
    pub units: Int,
    pub count: usize,
    /// How many follow the point, if there is one.
    pub places: Option<usize>,
}

impl Digits {
    pub(crate) fn whole(units: impl Into<Int>) -> Self {
        Self {
            units: units.into(),
            count: 1,
            places: None,
        }
    }

    /// Its value, unless it has a decimal point.
    pub(in crate::notation) fn as_whole(&self) -> Option<&Int> {
        self.places.is_none().then_some(&self.units)
    }

    pub(crate) fn value(&self) -> Rational {
        match self.places {
            None => self.units.clone().into(),
            Some(places) => Rational::new(self.units.clone(), ten_to(places)),
        }
    }

    pub(crate) fn has_leading_zero(&self) -> bool {
        self.count > 1 && self.places.is_none() && self.units < ten_to(self.count - 1)
    }
}

pub(in crate::notation) fn ten_to(exponent: usize) -> Int {
    integer::power(&10.into(), exponent)
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Token {
    Number(Digits),
    /// Repeating decimals under a bar.
    Period(Digits),
    /// One character such as ½.
    Vulgar(u8, u8),
    Variable,
    Imaginary,
    Letter(char),
    /// One of the problem's own letters in an answer, where it stands for a number and names nothing.
    Parameter(char),
    Word(Word),
    UnknownWord,
    Superscript(Int),
    /// With the number of indices in it: two in x₁,₂.
    Subscript(usize),
    Prime,
    /// Has a place only in the working before an answer.
    Factorial,
    Plus,
    Minus,
    PlusMinus,
    MinusPlus,
    Times,
    Divide,
    Caret,
    Root(usize),
    /// LaTeX's `\frac`.
    Frac,
    Open(Bracket),
    Close(Bracket),
    Bar,
    Comma,
    Semicolon,
    /// After a label; any other colon divides.
    Colon,
    Equals,
    Approximately,
    NotEqual,
    Compare(Relation),
    Intersection,
    /// After decimals that go on.
    Ellipsis,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lexeme {
    pub token: Token,
    pub span: Span,
    /// Whether space comes before it.
    pub spaced: bool,
}

impl Token {
    pub(crate) fn whole(&self) -> Option<&Int> {
        match self {
            Self::Number(digits) => digits.as_whole(),
            _ => None,
        }
    }

    pub(crate) fn is_name(&self) -> bool {
        matches!(
            self,
            Self::Variable | Self::Letter(_) | Self::UnknownWord | Self::Word(Word::Discriminant)
        )
    }

    pub(crate) fn is_letter(&self, lower_case: char) -> bool {
        matches!(self, Self::Letter(letter) if letter.to_ascii_lowercase() == lower_case)
    }

    pub(crate) fn ends_operand(&self) -> bool {
        use Token::{Close, Imaginary, Number, Parameter, Superscript, Variable, Vulgar};
        matches!(
            self,
            Number(_)
                | Vulgar(..)
                | Variable
                | Parameter(_)
                | Imaginary
                | Superscript(_)
                | Close(_)
        )
    }

    pub(crate) fn is_sign(&self) -> bool {
        matches!(
            self,
            Self::Plus | Self::Minus | Self::PlusMinus | Self::MinusPlus
        )
    }

    pub(crate) fn is_operator(&self) -> bool {
        self.is_sign() || matches!(self, Self::Times | Self::Divide | Self::Caret)
    }

    pub(crate) fn separates(&self) -> bool {
        matches!(
            self,
            Self::Comma | Self::Semicolon | Self::Word(Word::Or | Word::And)
        )
    }
}

/// The span from the first lexeme to the last.
pub(crate) fn span_of(lexemes: &[Lexeme]) -> Span {
    match (lexemes.first(), lexemes.last()) {
        (Some(first), Some(last)) => first.span.start..last.span.end,
        _ => 0..0,
    }
}

/// The lexemes outside all brackets, with their positions. A bracket itself counts as outside.
pub(crate) fn outermost(lexemes: &[Lexeme]) -> impl Iterator<Item = (usize, &Token)> {
    let mut depth = 0usize;
    let tokens = lexemes.iter().map(|lexeme| &lexeme.token);

    tokens.enumerate().filter(move |(_, token)| {
        let depth_before = depth;
        depth = depth_after(token, depth);
        depth_before == 0 || depth == 0
    })
}

/// The place of the first bracket that is past the limit on depth.
pub(crate) fn too_deep(lexemes: &[Lexeme]) -> Option<Span> {
    if lexemes.len() <= MAX_DEPTH {
        return None;
    }

    let mut depth = 0;
    for lexeme in lexemes {
        depth = depth_after(&lexeme.token, depth);
        if depth > MAX_DEPTH {
            return Some(lexeme.span.clone());
        }
    }
    None
}

/// How many brackets are open after `token`. One that was never opened closes nothing.
fn depth_after(token: &Token, depth: usize) -> usize {
    match token {
        Token::Open(_) => depth + 1,
        Token::Close(_) => depth.saturating_sub(1),
        _ => depth,
    }
}

/// Splits at the outermost tokens for which `divides` holds.
pub(crate) fn split(lexemes: &[Lexeme], divides: impl Fn(&Token) -> bool) -> Vec<&[Lexeme]> {
    let mut parts = Vec::new();
    let mut start = 0;

    for (at, token) in outermost(lexemes) {
        if divides(token) {
            parts.push(&lexemes[start..at]);
            start = at + 1;
        }
    }

    parts.push(&lexemes[start..]);
    parts
}

/// What is inside, when one pair of brackets holds everything.
pub(crate) fn unwrapped(lexemes: &[Lexeme]) -> Option<&[Lexeme]> {
    let [first, inside @ .., last] = lexemes else {
        return None;
    };
    let Token::Open(bracket) = first.token else {
        return None;
    };
    if last.token != Token::Close(bracket) {
        return None;
    }

    // In (a)(b) the first bracket closes before the end.
    let (closes_at, _) = outermost(lexemes).nth(1)?;
    (closes_at == lexemes.len() - 1).then_some(inside)
}
