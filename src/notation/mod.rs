//! Text to maths, and maths to text.

mod expr;
pub mod form;
mod lexer;
mod math;
mod parser;
mod print;
mod read;
mod render;
mod symbols;
mod token;
mod value;

pub use expr::Expr;
pub use math::{Math, Symbol, ToMath};
pub use read::{Answer, Entry, Formula, Numeral, Reader, Scalar, SetExpr, Shape, Statement};
pub use render::{Conventions, Script};
pub use token::Word;

use crate::algebra::Limit;
use std::ops::Range;

/// A place in a text, counted in characters from 0.
pub type Span = Range<usize>;

/// Why a text could not be read, and where.
#[derive(Clone, Debug, PartialEq)]
pub struct ReadError {
    pub cause: Cause,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    Empty,
    /// The text at the span has no place there.
    Unexpected,
    UnknownWord,
    EndsEarly,
    Unclosed,
    Unopened,
    /// As in (x + 2)3.
    ProductOrPower,
    /// The Polish "i".
    AndOrImaginary,
    DivisionByZero,
    WrongLetter {
        variable: char,
    },
    NumberWanted,
    OneNumberWanted,
    RealWanted,
    NotPolynomial,
    ParameterNotLinear,
    Undecidable,
    BackwardInterval,
    PairWanted,
    OptionWanted {
        count: usize,
    },
    SignsWanted,
    BadDigit {
        base: u32,
    },
    Limit(Limit),
}

impl Cause {
    fn at(self, span: &Span) -> ReadError {
        ReadError {
            cause: self,
            span: span.clone(),
        }
    }
}

type Read<T> = Result<T, ReadError>;
