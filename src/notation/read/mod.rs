//! Whole answers and whole problems: what stands around the expressions.
//!
//! An answer goes through four stages, and the [`Shape`] that its question takes guides the last
//! three.
//!
//! 1. The lexer turns the text into lexemes.
//! 2. [`phrases`] settles the words: it drops some, and turns others into symbols.
//! 3. [`readings`] makes one copy of the lexemes for each way to take a doubtful comma, space,
//!    pair of signs or "i".
//! 4. The shape's grammar runs on every copy: [`single`], [`list`], [`formula`], [`division`] or
//!    [`set`]. Each cuts the lexemes into expressions, and hands those to the parser.
//!
//! A [`numeral`] and the [`marks`] need no lexer, and are read from their characters.
//!
//! A problem is read by [`statement`] and [`problem`], which keep only the likeliest reading, and
//! try the shortcut in [`plain`] first.

mod answer;
mod chain;
mod commas;
mod division;
mod double_signs;
mod formula;
mod implied;
mod lexemes;
mod list;
mod marks;
mod multiplicity;
mod nothing;
mod numeral;
mod phrases;
mod plain;
mod problem;
mod readings;
mod set;
mod shape;
mod single;
mod statement;
#[cfg(test)]
mod tests;

pub(crate) use answer::{Answer, Formula, ListItem, Scalar};
pub(crate) use numeral::Numeral;
pub(crate) use set::SetExpr;
pub(crate) use shape::Shape;
pub(crate) use statement::Statement;

use super::syntax::expr::Expr;
use super::syntax::lexer;
use super::syntax::token::{Lexeme, Word};
use super::syntax::value::{Scope, Value};
use super::{Cause, Read, ReadError, Span};
use crate::algebra::{Real, RootValue};

/// The variable of a problem that names no other.
const USUAL_VARIABLE: char = 'x';

/// What is needed to read a text: the language's habits, and the problem's letter.
#[derive(Clone, Copy, Debug)]
pub struct Reader {
    pub(super) decimal_comma: bool,
    pub(super) vocabulary: fn(&str) -> Option<Word>,
    pub(super) variable: Option<char>,
    purpose: Purpose,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Purpose {
    Problem,
    Answer,
}

impl Reader {
    /// A reader of problems, which finds the variable by itself.
    pub fn new(decimal_comma: bool, vocabulary: fn(&str) -> Option<Word>) -> Self {
        Self {
            decimal_comma,
            vocabulary,
            variable: None,
            purpose: Purpose::Problem,
        }
    }

    pub fn with_variable(self, variable: char) -> Self {
        Self {
            variable: Some(variable),
            ..self
        }
    }

    fn for_answers(self) -> Self {
        Self {
            purpose: Purpose::Answer,
            ..self
        }
    }

    pub(super) fn is_problem(&self) -> bool {
        self.purpose == Purpose::Problem
    }

    pub(super) fn is_variable(&self, letter: char) -> bool {
        self.variable
            .is_some_and(|variable| variable.to_lowercase().eq(letter.to_lowercase()))
    }

    fn variable_or_usual(&self) -> char {
        self.variable.unwrap_or(USUAL_VARIABLE)
    }

    fn scope(&self) -> Scope {
        Scope {
            variable: self.variable,
            parameter: None,
            is_problem: self.is_problem(),
        }
    }

    /// Every reading of an answer that fits `shape`, the likeliest first. There is at least one.
    pub fn answer(&self, text: &str, shape: &Shape) -> Read<Vec<Answer>> {
        if text.trim().is_empty() {
            return Err(ReadError::empty());
        }

        let answer = match *shape {
            Shape::Numeral { base } => Answer::Numeral(Numeral::read(text, base)?),
            Shape::Option { count } => Answer::Option(marks::option(text, count)?),
            Shape::Signs => Answer::Signs(marks::signs(text)?),
            _ => return self.for_answers().lexed_answer(text, shape),
        };
        Ok(vec![answer])
    }

    fn lexed_answer(&self, text: &str, shape: &Shape) -> Read<Vec<Answer>> {
        let lexemes = lexer::lex(text, self)?;
        let mut outcomes = phrases::settle(lexemes, shape)
            .into_iter()
            .filter(|way| !way.is_empty())
            .map(|way| self.each_reading(&way, shape, |reading| self.in_shape(reading, shape)));

        // The words settle in at most two ways, and either may be the one that was meant.
        let Some(first) = outcomes.next() else {
            return Err(Cause::UnknownWord.at_all_of(text));
        };
        let mut answers = match (first, outcomes.next()) {
            (Ok(first), Some(Ok(second))) => [first, second].concat(),
            (Err(_), Some(Ok(second))) => second,
            (first, _) => first?,
        };

        let has_right_count = |answer: &Answer| match answer {
            Answer::List(list) => shape.count() == Some(list.len()),
            _ => false,
        };
        if answers.iter().any(has_right_count) {
            answers.retain(has_right_count);
        }
        Ok(answers)
    }

    /// Runs the grammar of `shape` on one reading.
    fn in_shape(&self, lexemes: &[Lexeme], shape: &Shape) -> Read<Vec<Answer>> {
        if shape.count() == Some(1) {
            let numbers = self.one_number(lexemes, shape)?;
            let lists = numbers.into_iter().map(|number| Answer::List(vec![number]));
            return Ok(lists.collect());
        }

        let answer = match shape {
            Shape::Division { divisor } => return self.division(lexemes, divisor),
            Shape::ValuesAt(points) => Answer::List(self.values_at(lexemes, points)?),
            Shape::List { .. } => Answer::List(self.roots(lexemes)?),
            Shape::Numbers(_) => Answer::List(self.list(lexemes)?),
            Shape::Set => Answer::Set(self.set(lexemes)?),
            Shape::Factors(whole) => Answer::Formula(self.factors(lexemes, whole)?),
            _ => Answer::Formula(self.formula_answer(lexemes)?),
        };
        Ok(vec![answer])
    }

    /// The place of an "i" that may be the Polish "and" as well as the imaginary unit.
    pub fn doubtful_i(&self, text: &str) -> Option<Span> {
        let lexemes = lexer::lex(text, &self.for_answers()).ok()?;
        let at = readings::doubtful_ands(&lexemes).next()?;
        Some(lexemes[at].span.clone())
    }

    /// An expression with its value, which must be a number.
    fn scalar(&self, expr: Expr) -> Read<Scalar> {
        let scope = Scope {
            variable: None,
            ..self.scope()
        };
        let value = scope.value(&expr)?;

        let not_a_number = || Cause::NumberWanted.at(&expr.span);
        if expr.has_variable() {
            return Err(not_a_number());
        }

        let value = match value {
            Value::Radical(radical) => RootValue::Real(Real::Radical(radical)),
            other => other.into_number().ok_or_else(not_a_number)?.into(),
        };
        Ok(Scalar { expr, value })
    }
}
