//! The numbers that a problem is given. Here a doubtful comma takes the language's own reading.
//!
//! ```text
//! number  = single
//! numbers = list
//! pairs   = points | bracket points bracket
//! points  = point {[separator] point}
//! point   = bracket number separator number bracket
//! stretch = ends | bracket ends bracket
//! ```

use super::account::Account;
use super::lexemes::Lexemes;
use super::set::End;
use super::{Reader, Scalar, Shape, phrases};
use crate::algebra::Number;
use crate::algebra::budget::{self, Limit, MAX_DEGREE};
use crate::algebra::sturm::Place;
use crate::notation::syntax::lexer;
use crate::notation::syntax::token::{Lexeme, Token, outermost, span_of, unwrapped};
use crate::notation::syntax::value::has_too_many_digits;
use crate::notation::{Cause, Read, ReadError};
use std::cmp::Ordering;

const COST_OF_COPY: usize = 5000;
const COST_OF_COPIED_BIT: usize = 10;

impl Reader {
    pub fn number(&self, text: &str) -> Read<Number> {
        let lexemes = lexer::lex(text, self)?;
        self.first_reading(&lexemes, &Shape::Numbers(1), |reading| {
            exact(&self.single(reading)?.scalar)
        })
    }

    pub fn numbers(&self, text: &str) -> Read<Vec<Number>> {
        // Words join a list here as they do in an answer, so they are looked up as for one.
        let lexemes = lexer::lex(text, &self.for_answers())?;
        let ways = phrases::settle(lexemes, &Shape::ANY_NUMBERS);
        let likeliest = ways.into_iter().next().unwrap_or_default();

        self.first_reading(&likeliest, &Shape::ANY_NUMBERS, |reading| {
            self.number_list(reading)
        })
    }

    /// Points, as "(0, 1); (1, 3)" or "[[0, 1], [1, 3]]".
    pub fn pairs(&self, text: &str) -> Read<Vec<(Number, Number)>> {
        let lexemes = lexer::lex(text, self)?;
        self.first_reading(&lexemes, &Shape::Formula, |reading| self.points(reading))
    }

    /// Two ends, as "−3; 0" or "[0, ∞)".
    pub fn stretch(&self, text: &str) -> Read<[Place; 2]> {
        let lexemes = lexer::lex(text, self)?;
        self.first_reading(&lexemes, &Shape::Set, |reading| {
            let [left, right] = self.ends(without_interval_brackets(reading))?.map(place);
            Ok([left?, right?])
        })
    }

    /// The numbers of a list, each as often as its multiplicity says.
    pub(super) fn number_list(&self, lexemes: &[Lexeme]) -> Read<Vec<Number>> {
        if lexemes.is_empty() {
            return Err(ReadError::empty());
        }

        let mut numbers = Vec::new();
        let account = &mut Account::new(self, &Shape::ANY_NUMBERS, lexemes);
        for entry in self.list(lexemes, account)? {
            let number = exact(&entry.scalar)?;
            let count = entry.multiplicity.unwrap_or(1).min(MAX_DEGREE + 1);

            // A few characters ask for all these copies, so they are charged for their memory.
            let copies = count.saturating_sub(1);
            budget::spend(copies * (COST_OF_COPY + COST_OF_COPIED_BIT * number.bits()));
            numbers.extend(std::iter::repeat_n(number, count));
        }
        Ok(numbers)
    }

    fn points(&self, lexemes: &[Lexeme]) -> Read<Vec<(Number, Number)>> {
        let mut rest = match unwrapped(lexemes) {
            Some(inside) if inside.opens_and_closes() => inside,
            _ => lexemes,
        };

        let mut points = Vec::new();
        loop {
            let (point, after) = split_after_bracket(rest);
            points.push(self.point(point)?);

            rest = match after {
                [separator, rest @ ..] if separator.token.separates() => rest,
                _ => after,
            };
            if rest.is_empty() {
                return Ok(points);
            }
        }
    }

    fn point(&self, lexemes: &[Lexeme]) -> Read<(Number, Number)> {
        if let Some(inside) = unwrapped(lexemes)
            && let [x, y] = &self.number_list(inside)?[..]
        {
            return Ok((x.clone(), y.clone()));
        }
        Err(Cause::PairWanted.at(&span_of(lexemes)))
    }
}

/// Its value, if the engine can compute with it.
fn exact(scalar: &Scalar) -> Read<Number> {
    let span = &scalar.expr.span;
    let Some(number) = scalar.number() else {
        return Err(Cause::Undecidable.at(span));
    };

    if has_too_many_digits(number) {
        return Err(Cause::Limit(Limit::Digits).at(span));
    }
    Ok(number.clone())
}

fn place(end: End) -> Read<Place> {
    match end {
        End::At(scalar) => Ok(Place::At(exact(&scalar)?)),
        End::Infinite(Ordering::Less) => Ok(Place::FarLeft),
        End::Infinite(_) => Ok(Place::FarRight),
    }
}

/// Cuts after the first bracket that closes at the outermost level, or else at the end.
fn split_after_bracket(lexemes: &[Lexeme]) -> (&[Lexeme], &[Lexeme]) {
    let closing = outermost(lexemes).find(|(_, token)| matches!(token, Token::Close(_)));
    let end = closing.map_or(lexemes.len(), |(at, _)| at + 1);
    lexemes.split_at(end)
}

/// Drops the brackets round all of it, which need not be of one kind.
fn without_interval_brackets(lexemes: &[Lexeme]) -> &[Lexeme] {
    if lexemes.opens_and_closes() && outermost(lexemes).count() == 2 {
        return &lexemes[1..lexemes.len() - 1];
    }
    lexemes
}
