//! The polynomial that a problem is about.

use super::given::Given;
use super::input::POLY;
use super::{Draft, Fault, Kind, Problem};
use crate::algebra::Poly;
use crate::locale::Language;
use crate::notation::{Math, Statement, Symbol};

/// A problem's polynomial.
#[derive(Clone, Debug)]
pub(crate) struct Subject {
    pub poly: Poly,
    pub variable: char,
    pub statement: Statement,
}

impl Problem {
    /// `None` if it is not about a polynomial.
    pub(crate) fn subject(&self) -> Option<Subject> {
        Given::new(self.draft()).ok()?.subject().ok()
    }
}

impl Subject {
    /// A polynomial by itself, which must not be 0.
    pub(crate) fn read(typed: &str, language: Language) -> Result<Self, Fault> {
        let draft = Draft::new(Kind::Roots, language, [(POLY, typed.to_owned())]);
        let mut given = Given::new(&draft)?;
        let subject = given.nonzero_subject()?;

        match given.into_doubts().first() {
            Some(doubt) => Err(doubt.fault()),
            None => Ok(subject),
        }
    }

    pub(crate) fn show(&self, poly: &Poly) -> Math {
        Math::poly(poly, self.variable)
    }

    /// P(x).
    pub(crate) fn name(&self) -> Math {
        Math::call(&Symbol::Name, &self.variable)
    }

    /// P(x) = …, as it was stated.
    pub(crate) fn named(&self) -> Math {
        self.name().equals(&self.statement.math())
    }
}
