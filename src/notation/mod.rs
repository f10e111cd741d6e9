//! Text to maths in `read`, and maths to text in `write`, over the `syntax` that they share.

mod read;
mod syntax;
mod write;

pub(crate) use read::{
    Answer, Assignment, Calling, Claim, Condition, Counts, Cue, Formula, LetteredStatement, Link,
    ListItem, Listed, Member, Mention, Misreading, Numeral, Passage, ReadAs, Reader, Reading,
    Reason, Relations, Role, Says, Scalar, SetExpr, Shape, Side, Sought, Standing, Statement,
    ValueAt, YesOrNo,
};
pub(crate) use syntax::expr::Expr;
pub(crate) use syntax::form;
pub(crate) use syntax::letters::{Ratio, with_stand_ins};
pub(crate) use syntax::term::Term;
pub(crate) use syntax::token::Word;
pub(crate) use write::math::math;
pub(crate) use write::math::{Math, Spoken, Symbol, ToMath, value_at};
pub(crate) use write::print::filled::{Filling, Values};
pub(crate) use write::render::{Conventions, GREEK, Script, Words};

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
    /// As in 7^1/3.
    FractionalPower,
    /// As in 5/x + 2, where x + 2 is the divisor.
    BareDivisor,
    /// A decimal with dots after it, and no period to be seen.
    TrailsOff,
    /// A range that does not say whether its ends belong to it.
    EndsUnsure,
    /// The p and the q, and not yet their fractions.
    CandidatesUnworked,
    /// As in a = 3, b = -1 for a quotient.
    CoefficientsNamed,
    /// As in the roots 1-4.
    Unparted,
    /// As in the root 4^2, where multiplicities are asked for.
    PowerOrCount,
    /// What stands beside the answer is neither a name nor maths that can be checked.
    NoLabel,
    /// As the y in "x = 1, y = 2".
    StrayLabel,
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
    ConditionWanted,
    YesOrNoWanted,
    /// A count of roots that is called neither positive nor negative.
    SideWanted,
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

    /// For an error in a part of a text that starts at `start`.
    pub(crate) fn moved_by(self, start: usize) -> Self {
        self.cause
            .at(&(self.span.start + start..self.span.end + start))
    }
}

type Read<T> = Result<T, ReadError>;
