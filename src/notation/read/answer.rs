//! An answer once it is read, and how it is shown back to the one who typed it.

use super::{Assignment, Counts, Numeral, SetExpr, YesOrNo};
use crate::algebra::{Number, Poly, Real, RootValue};
use crate::math;
use crate::notation::{Expr, Math, Spoken, Symbol, ToMath};
use std::cmp::Ordering;

/// One way to read what was typed.
#[derive(Clone, Debug)]
pub(crate) enum Answer {
    List(Vec<ListItem>),
    Formula(Formula),
    /// No remainder stands for 0. One that is no polynomial had the wrong denominator.
    Division {
        quotient: Formula,
        remainder: Option<Formula>,
    },
    Set(SetExpr),
    Solutions(Vec<Vec<Assignment>>),
    YesOrNo(YesOrNo),
    Counts(Counts),
    Numeral(Numeral),
    Signs(Vec<Ordering>),
    Option(usize),
}

/// A number as it was typed, with its value.
#[derive(Clone, Debug)]
pub(crate) struct Scalar {
    pub expr: Expr,
    pub value: RootValue,
}

#[derive(Clone, Debug)]
pub(crate) struct ListItem {
    pub scalar: Scalar,
    pub multiplicity: Option<usize>,
    /// Called repeated, with no count.
    pub is_repeated: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Formula {
    pub expr: Expr,
    /// `None` when it is a quotient that is no polynomial.
    pub poly: Option<Poly>,
}

impl Scalar {
    pub(crate) fn number(&self) -> Option<&Number> {
        self.value.as_exact()
    }
}

impl ListItem {
    pub(super) fn new(scalar: Scalar, multiplicity: Option<usize>) -> Self {
        Self {
            scalar,
            multiplicity,
            is_repeated: false,
        }
    }

    fn math(&self, variable: char) -> Math {
        let number = self.scalar.expr.math(variable);
        number.with_multiplicity(self.multiplicity)
    }
}

impl From<Scalar> for ListItem {
    fn from(scalar: Scalar) -> Self {
        Self::new(scalar, None)
    }
}

impl Answer {
    /// The expressions in it, for a look at their form.
    pub(crate) fn expressions(&self) -> Vec<&Expr> {
        match self {
            Self::List(entries) => entries.iter().map(|entry| &entry.scalar.expr).collect(),
            Self::Formula(formula) => vec![&formula.expr],
            Self::Division {
                quotient,
                remainder,
            } => {
                let parts = std::iter::once(quotient).chain(remainder);
                parts.map(|part| &part.expr).collect()
            }
            Self::Set(set) => set.ends().into_iter().map(|end| &end.expr).collect(),
            Self::Solutions(solutions) => solutions
                .iter()
                .flatten()
                .map(|assignment| &assignment.value.expr)
                .collect(),
            Self::Numeral(_)
            | Self::Signs(_)
            | Self::Option(_)
            | Self::YesOrNo(_)
            | Self::Counts(_) => Vec::new(),
        }
    }

    /// The answer as it was understood.
    pub(crate) fn math(&self, variable: char) -> Math {
        match self {
            Self::List(entries) => Math::list(entries.iter().map(|entry| entry.math(variable))),
            Self::Formula(formula) => formula.expr.math(variable),
            Self::Division {
                quotient,
                remainder,
            } => {
                let quotient = quotient.expr.math(variable);
                let remainder = match remainder {
                    Some(remainder) => remainder.expr.math(variable),
                    None => math![0usize],
                };
                Math::division(&quotient, &remainder)
            }
            Self::Set(set) => set_math(set, variable),
            Self::Solutions(solutions) => {
                let shown = |assignment: &Assignment| {
                    assignment
                        .letter
                        .to_math()
                        .equals(&assignment.value.expr.math(variable))
                };
                Math::either(
                    solutions
                        .iter()
                        .map(|solution| Math::list(solution.iter().map(shown))),
                )
            }
            Self::YesOrNo(said) => said.math(variable),
            Self::Counts(counts) => counts.math(),
            Self::Numeral(numeral) => math![numeral],
            Self::Signs(signs) => Math::joined(signs, Symbol::Space),
            Self::Option(index) => Math::option(*index),
        }
    }
}

/// The set that was meant, with each of its ends spelt as it was typed.
fn set_math(set: &SetExpr, variable: char) -> Math {
    let ends = set.ends();
    let as_typed = |real: &Real| {
        let typed = ends
            .iter()
            .find(|end| matches!(&end.value, RootValue::Real(value) if value == real));
        match typed {
            Some(end) => end.expr.math(variable),
            None => math![real],
        }
    };

    let meant = set.evaluate(&mut |_, real| real.clone());
    Math::set(&meant, as_typed)
}

impl Math {
    pub fn with_multiplicity(self, multiplicity: Option<usize>) -> Self {
        let Some(count) = multiplicity else {
            return self;
        };

        let note = math![count, Symbol::Fold].bracketed();
        math![self, Symbol::Space, note]
    }

    pub fn division(quotient: &Self, remainder: &Self) -> Self {
        math![
            Self::label('Q'),
            quotient,
            Symbol::ListSeparator,
            Self::label('R'),
            remainder
        ]
    }

    /// With "or" between them.
    pub fn either<T: ToMath>(choices: impl IntoIterator<Item = T>) -> Self {
        Self::joined(choices, Symbol::Word(Spoken::Or))
    }

    /// The letter of an option.
    pub fn option(index: usize) -> Self {
        let letter = ('a'..='z').nth(index).unwrap_or('?');
        Self::upright(letter)
    }
}
