//! What a text says besides its answer: labels with a meaning, equations and working.
//!
//! The reader does not know the problem, so it hands these on for the marker to hold against it.

use super::{Answer, Scalar};
use crate::algebra::{Lettered, Number, Poly, Relation};
use crate::notation::{Math, ReadError};

/// One way to read a text.
#[derive(Clone, Debug)]
pub(crate) struct Reading {
    pub answer: Answer,
    pub claims: Vec<Claim>,
    /// Something else that the text may mean, to be asked about before it is called wrong.
    pub doubt: Option<ReadError>,
}

#[derive(Clone, Debug)]
pub(crate) struct Claim {
    /// As it was written.
    pub shown: Math,
    pub says: Says,
}

#[derive(Clone, Debug)]
pub(crate) enum Says {
    /// What is false whatever the problem, such as 2 + 2 = 5. It begins with this member.
    Falsehood(Math),
    ValueAt(Box<ValueAt>),
    /// This polynomial is 0.
    Equation(Poly, Standing),
    /// This expression in the unknown letters is 0.
    OfLetters(Lettered),
    SumOfRoots(Number),
    ProductOfRoots(Number),
    /// This polynomial stands so to 0.
    Inequality(Poly, Relation),
    /// The division that was asked for is that of the first polynomial by the second.
    Division(Poly, Poly),
    Discriminant(Number),
    /// The discriminant stands so to 0.
    DiscriminantSign(Relation),
    /// The derivative of this order is this polynomial.
    Derivative(usize, Poly),
    /// This number is a p of the candidates p/q.
    DividesConstant(Number),
    /// This number is a q of the candidates p/q.
    DividesLead(Number),
}

/// A statement such as P′(2) = 9.
#[derive(Clone, Debug)]
pub(crate) struct ValueAt {
    /// Whether the function has one of the usual names of the problem's polynomial.
    pub is_of_subject: bool,
    /// Which derivative.
    pub order: usize,
    pub point: Number,
    pub value: Scalar,
    /// Whether it is the label of the answer, and not a part of the working.
    pub labels_answer: bool,
}

/// What part an equation has in a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    /// It stands in the place of the numbers that solve it.
    Unsolved,
    /// It leads to the answer, and its unknown is what is asked for.
    AboutAnswer,
    /// It is in the polynomial's variable, while something else is asked for.
    AboutVariable,
}

impl From<Answer> for Reading {
    fn from(answer: Answer) -> Self {
        Self {
            answer,
            claims: Vec::new(),
            doubt: None,
        }
    }
}

impl Reading {
    /// The equations that stand in the place of numbers.
    pub(crate) fn unsolved(&self) -> impl Iterator<Item = (&Poly, &Math)> {
        self.claims.iter().filter_map(|claim| match &claim.says {
            Says::Equation(poly, Standing::Unsolved) => Some((poly, &claim.shown)),
            _ => None,
        })
    }

    /// Whether it tells of the unknown letters or of the roots, and gives no value for what is asked.
    pub(crate) fn is_only_on_the_way(&self) -> bool {
        let is_step = |claim: &Claim| {
            matches!(
                claim.says,
                Says::OfLetters(_) | Says::SumOfRoots(_) | Says::ProductOfRoots(_)
            )
        };
        matches!(&self.answer, Answer::List(items) if items.is_empty())
            && self.claims.iter().any(is_step)
    }

    /// The answer as it was understood.
    pub(crate) fn math(&self, variable: char) -> Math {
        if self.is_only_on_the_way() {
            return Math::list(self.claims.iter().map(|claim| &claim.shown));
        }

        let mut parts: Vec<_> = self.unsolved().map(|(_, shown)| shown.clone()).collect();

        let has_no_numbers = matches!(&self.answer, Answer::List(items) if items.is_empty());
        if parts.is_empty() {
            return self.answer.math(variable);
        }
        if !has_no_numbers {
            parts.push(self.answer.math(variable));
        }
        Math::list(parts)
    }
}
