//! Text to maths in `read`, and maths to text in `write`, over the `syntax` that they share.

mod read;
mod syntax;
mod write;

pub(crate) use read::{
    Answer, Formula, ListItem, Numeral, Reader, Scalar, SetExpr, Shape, Statement,
};
pub(crate) use syntax::expr::Expr;
pub(crate) use syntax::form;
pub(crate) use syntax::token::Word;
pub(crate) use write::math::math;
pub(crate) use write::math::{Math, Symbol, ToMath, value_at};
pub(crate) use write::render::{Conventions, Script};

use crate::algebra::Limit;
use std::ops::Range;

/// A place in a text, counted in characters from 0.
pub(crate) type Span = Range<usize>;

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

    fn at_character(self, at: usize) -> ReadError {
        self.at(&(at..at + 1))
    }

    fn at_all_of(self, text: &str) -> ReadError {
        self.at(&(0..text.chars().count()))
    }
}

impl ReadError {
    fn empty() -> Self {
        Cause::Empty.at(&(0..0))
    }
}

type Read<T> = Result<T, ReadError>;
