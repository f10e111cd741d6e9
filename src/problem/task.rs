//! What a problem asks, in the terms that the search for mistakes and the marking of lines work in.

use super::input::POLY;
use super::routes::conditions::Conditions;
use super::routes::division::Division;
use super::{Kind, Problem};
use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{Domain, Lettered, Number, Poly, Relation};
use crate::marking::AnswerKey;
use crate::notation::{Member, Numeral, Side, Term};

#[derive(Clone)]
pub(crate) struct Task {
    pub aim: Aim,
    /// With everything moved to the left side. It is 0 where the aim has no plain polynomial.
    pub poly: Poly,
    /// What stood on the right side of an equation or an inequality.
    pub right_side: Poly,
    pub variable: char,
}

#[derive(Clone)]
pub(crate) enum Aim {
    Values(Vec<Number>),
    /// By this divisor.
    Division(Poly),
    Remainder(Poly),
    Factors(Domain),
    Roots(Domain),
    Signs(Relation),
    Expansion(Term),
    /// From all of these roots.
    FromRoots(Vec<Number>),
    /// Of x minus this.
    Powers(Number),
    Letters(Box<Letters>),
    /// This numeral, in that base.
    Numeral(Numeral, u32),
    Candidates,
    Other,
}

#[derive(Clone)]
pub(crate) struct Letters {
    pub poly: Lettered,
    pub conditions: Conditions,
    pub unknown: Vec<char>,
}

impl Aim {
    /// For a division, unless it has letters or is too long for a table.
    pub(super) fn of_division(division: &Division, aim: fn(Poly) -> Self) -> Self {
        let is_plain = division.letters.is_empty()
            && division.dividend.degree_in(division.variable) <= MAX_DEGREE;
        division
            .divisor
            .as_poly(division.variable)
            .filter(|_| is_plain)
            .map_or(Self::Other, aim)
    }
}

impl Letters {
    /// Those that its conditions are about.
    pub(crate) fn points(&self) -> Vec<Lettered> {
        let point = |side: &Side| match side {
            Side::At { point, .. } => Some(point.clone()),
            _ => None,
        };
        self.conditions.sides().filter_map(point).collect()
    }
}

impl Task {
    pub(crate) fn new(aim: Aim, poly: Poly, variable: char) -> Self {
        Self {
            aim,
            poly,
            right_side: Poly::ZERO,
            variable,
        }
    }
}

impl Kind {
    /// Whether a student's own working of it can be marked line by line.
    pub(crate) fn has_checked_working(self) -> bool {
        use Kind::{
            Base, Divide, Evaluate, Expand, Factor, FromRoots, Inequality, IsFactor, Parameter,
            Remainder, Roots, Taylor, Unknowns,
        };
        matches!(
            self,
            Base | Divide
                | Evaluate
                | Expand
                | Factor
                | FromRoots
                | Inequality
                | IsFactor
                | Parameter
                | Remainder
                | Roots
                | Taylor
                | Unknowns
        )
    }
}

impl Problem {
    pub(super) fn task(&self) -> Task {
        let aim = self.0.method.aim();
        let poly = match (&aim, self.answer_key()) {
            (Aim::FromRoots(_), Some(AnswerKey::Poly(built, _))) => built.clone(),
            _ => self.facts().poly.unwrap_or_default(),
        };

        Task {
            aim,
            poly,
            right_side: self.right_side().unwrap_or_default(),
            variable: self.variable(),
        }
    }

    fn right_side(&self) -> Option<Poly> {
        let typed = self
            .draft()
            .typed(POLY.name)
            .filter(|typed| typed.contains(['=', '<', '>', '≤', '≥']))?;
        let reader = self
            .draft()
            .language
            .reader()
            .with_variable(self.variable());

        match &reader.relations(typed).ok()?.members[..] {
            [Member::Expr(left), Member::Expr(right)] => left.poly().and(right.poly()),
            _ => None,
        }
    }
}
