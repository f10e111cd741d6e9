//! Whole answers and whole problems: what stands around the expressions.
//!
//! An answer goes through these stages, and the [`Shape`] that its question takes guides all but
//! the first.
//!
//! 1. The lexer turns the text into lexemes.
//! 2. [`spellings`] turns notations such as 2e3 into the usual ones, and [`respelling`] makes a
//!    copy for each notation that may mean two things, such as 2·75.
//! 3. [`phrases`] settles the words: it drops some, and turns others into symbols.
//! 4. [`readings`] makes one copy of the lexemes for each way to take a doubtful comma, space,
//!    pair of signs or "i".
//! 5. The shape's grammar runs on every copy: [`single`], [`list`], [`formula`], [`division`] or
//!    [`set`]. Each cuts the lexemes into expressions, and hands those to the parser. Whatever
//!    stands round them goes to the [`account`], and so does a [`preamble`].
//! 6. [`doubts`] notes what the text may have been meant to say, but does not.
//!
//! A [`numeral`] and the [`marks`] need no lexer, and are read from their characters. What is said in
//! sentences, such as [`yes_no`] and [`counts`], is first cut into words and maths by [`prose`].
//!
//! A problem is read by [`statement`] and [`problem`], which keep only the likeliest reading.
//! [`misreading`] finds where that reading may not be the one that was meant.

mod account;
mod answer;
mod chain;
mod claim;
mod commas;
mod conditions;
mod counts;
mod cue;
mod division;
mod double_signs;
mod doubts;
mod formula;
mod implied;
mod label;
mod lettered;
mod lexemes;
mod list;
mod marks;
mod misreading;
mod multiplicity;
mod nothing;
mod number_spellings;
mod numeral;
mod phrases;
mod preamble;
mod problem;
mod prose;
mod readings;
mod reasons;
mod relations;
mod respelling;
mod roots;
mod set;
mod shape;
mod single;
mod solutions;
mod sought;
mod spellings;
mod spelt;
mod statement;
mod template;
#[cfg(test)]
mod tests;
mod yes_no;

pub(crate) use answer::{Answer, Formula, ListItem, Scalar};
pub(crate) use claim::{Claim, Reading, Says, Standing, ValueAt};
pub(crate) use conditions::{Condition, Side};
pub(crate) use counts::Counts;
pub(crate) use cue::Cue;
pub(crate) use lettered::LetteredStatement;
pub(crate) use misreading::{Misreading, ReadAs};
pub(crate) use numeral::Numeral;
pub(crate) use prose::{Passage, Role};
pub(crate) use reasons::Reason;
pub(crate) use relations::{Link, Member, Relations};
pub(crate) use set::SetExpr;
pub(crate) use shape::{Listed, Shape};
pub(crate) use solutions::Assignment;
pub(crate) use sought::Sought;
pub(crate) use statement::Statement;
pub(crate) use yes_no::{Calling, Mention, YesOrNo};

use super::syntax::expr::Expr;
use super::syntax::letters::Letters;
use super::syntax::lexer;
use super::syntax::token::{Lexeme, Word};
use super::syntax::value::{Scope, Value};
use super::{Cause, Read, ReadError, Span};
use crate::algebra::budget::MAX_CHARACTERS;
use crate::algebra::{Limit, Real, RootValue};
use account::Account;

/// The variable of a problem that names no other.
const USUAL_VARIABLE: char = 'x';

/// What is needed to read a text: the language's habits, and the problem's letter.
#[derive(Clone, Copy, Debug)]
pub struct Reader {
    pub(super) decimal_comma: bool,
    pub(super) vocabulary: fn(&str) -> Option<Word>,
    cues: fn(&str) -> Option<Cue>,
    pub(super) variable: Option<char>,
    pub(super) letters: Letters,
    purpose: Purpose,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Purpose {
    Problem,
    Answer,
    /// An answer that an author or the tutor wrote as an option. It is taken to the letter, and only
    /// the end of a chain is looked at. Which option is right must never change, since a hand-in
    /// holds only its letter.
    Option,
}

impl Reader {
    /// A reader of problems, which finds the variable by itself.
    pub fn new(
        decimal_comma: bool,
        vocabulary: fn(&str) -> Option<Word>,
        cues: fn(&str) -> Option<Cue>,
    ) -> Self {
        Self {
            decimal_comma,
            vocabulary,
            cues,
            variable: None,
            letters: Letters::None,
            purpose: Purpose::Problem,
        }
    }

    pub fn with_variable(self, variable: char) -> Self {
        Self {
            variable: Some(variable),
            ..self
        }
    }

    /// For answers that may hold these letters.
    pub(crate) fn with_letters(self, letters: &[char]) -> Self {
        Self {
            letters: Letters::only(letters),
            ..self
        }
    }

    /// For maths that is read once, as a problem is, and may hold any letter.
    fn with_any_letters(self) -> Self {
        Self {
            letters: Letters::Any,
            purpose: Purpose::Problem,
            ..self
        }
    }

    pub(crate) fn for_options(self) -> Self {
        Self {
            purpose: Purpose::Option,
            ..self
        }
    }

    fn for_answers(self) -> Self {
        match self.purpose {
            Purpose::Problem => Self {
                purpose: Purpose::Answer,
                ..self
            },
            Purpose::Answer | Purpose::Option => self,
        }
    }

    /// Whether every token is accounted for, and every plausible reading tried.
    fn is_thorough(&self) -> bool {
        self.purpose == Purpose::Answer
    }

    pub(super) fn is_problem(&self) -> bool {
        self.purpose == Purpose::Problem
    }

    pub(super) fn is_variable(&self, letter: char) -> bool {
        self.variable.is_some_and(|variable| {
            variable == letter || variable.to_lowercase().eq(letter.to_lowercase())
        })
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
    pub(crate) fn answer(&self, text: &str, shape: &Shape) -> Read<Vec<Reading>> {
        if text.trim().is_empty() {
            return Err(ReadError::empty());
        }
        within_length(text.trim_end())?;

        let reader = self.for_answers();
        let reading = match *shape {
            Shape::Numeral { base } => reader.numeral(text, base)?,
            Shape::Option { count } => Answer::Option(marks::option(text, count)?).into(),
            Shape::Signs => Answer::Signs(marks::signs(text)?).into(),
            Shape::YesOrNo => Answer::YesOrNo(self.yes_or_no(text)?).into(),
            Shape::Counts => Answer::Counts(self.counts(text)?).into(),
            Shape::Solutions(ref letters) => return reader.solutions(text, letters, shape),
            Shape::Sought(ref sought) if reader.is_thorough() => return self.sought(text, sought),
            Shape::Sought(ref sought) => return self.answer(text, &sought.shape),
            Shape::Unknown(letter) if reader.is_thorough() => {
                return reader.with_variable(letter).lexed_answer(text, shape);
            }
            _ => return reader.lexed_answer(text, shape),
        };
        Ok(vec![reading])
    }

    /// The readings of a `list` of values, perhaps of none, that was picked out of `text`.
    fn with_claims(
        &self,
        list: &str,
        shape: &Shape,
        claims: &[Claim],
        text: &str,
    ) -> Read<Vec<Reading>> {
        // A place in the list is no place in the text.
        let mut readings = if list.is_empty() && !claims.is_empty() {
            vec![Answer::List(Vec::new()).into()]
        } else {
            self.answer(list, shape)
                .map_err(|error| match error.cause {
                    Cause::Limit(_) => error.cause.at_all_of(text),
                    _ => Cause::NumberWanted.at_all_of(text),
                })?
        };

        for reading in &mut readings {
            reading.claims.extend_from_slice(claims);
            if let Some(doubt) = &mut reading.doubt {
                doubt.span = 0..text.chars().count();
            }
        }
        Ok(readings)
    }

    fn lexed_answer(&self, text: &str, shape: &Shape) -> Read<Vec<Reading>> {
        let mut lexemes = lexer::lex(text, self)?;
        let mut copies = Vec::new();
        let mut doubt = None;
        if self.is_thorough() {
            let typed: Vec<char> = text.chars().collect();
            doubt = doubts::find(&lexemes, &typed, shape);
            lexemes = spellings::usual(&lexemes, &typed, shape);
            copies = self.respellings(&lexemes, &typed, shape);
        }

        // Each copy is a way to take the text, and so is each way to settle its words.
        let mut readings = Vec::new();
        let mut first_error = None;
        for copy in std::iter::once(lexemes).chain(copies) {
            for way in phrases::settle(copy, shape) {
                if way.is_empty() {
                    continue;
                }
                match self.each_reading(&way, shape, |lexemes| self.in_shape(lexemes, shape)) {
                    Ok(found) => readings.extend(found),
                    Err(error) => first_error = first_error.or(Some(error)),
                }
            }
        }
        if readings.is_empty() {
            return Err(doubt
                .or(first_error)
                .unwrap_or_else(|| Cause::UnknownWord.at_all_of(text)));
        }

        let has_right_count = |reading: &Reading| match &reading.answer {
            Answer::List(list) => shape.count() == Some(list.len()),
            _ => false,
        };
        if readings.iter().any(has_right_count) {
            readings.retain(has_right_count);
        }

        readings[0].doubt = doubt;
        Ok(readings)
    }

    /// Runs the grammar of `shape` on one reading, or failing that on what its working leaves.
    fn in_shape(&self, lexemes: &[Lexeme], shape: &Shape) -> Read<Vec<Reading>> {
        let new_account = || Account::new(self, shape, lexemes);
        let whole = self.by_grammar(lexemes, &mut new_account());

        if whole.is_err()
            && self.is_thorough()
            && let Some(parted) = preamble::part(lexemes, shape)
            && let mut account = new_account()
            && account.working(parted.working).is_ok()
            && let Ok(readings) = self.by_grammar(parted.answer, &mut account)
        {
            return Ok(readings);
        }
        whole
    }

    fn by_grammar(&self, lexemes: &[Lexeme], account: &mut Account) -> Read<Vec<Reading>> {
        let shape = account.shape();

        let answers = match shape {
            Shape::List { .. } => return self.roots(lexemes, account),
            _ if shape.count() == Some(1) => self.one_number(lexemes, account)?,
            Shape::Division { divisor } => self.division(lexemes, divisor, account)?,
            Shape::ValuesAt(points) => {
                vec![Answer::List(self.values_at(lexemes, points, account)?)]
            }
            Shape::Numbers(_) => vec![Answer::List(self.list(lexemes, account)?)],
            Shape::Set => vec![Answer::Set(self.set(lexemes, account)?)],
            Shape::Factors(whole) => vec![Answer::Formula(self.factors(lexemes, whole, account)?)],
            _ => vec![Answer::Formula(self.formula_answer(lexemes, account)?)],
        };
        Ok(answers
            .into_iter()
            .map(|answer| account.reading(answer))
            .collect())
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

/// Words are cut off at the limit, so a longer text must not reach their readers.
fn within_length(text: &str) -> Read<()> {
    if text.len() > MAX_CHARACTERS && text.chars().nth(MAX_CHARACTERS).is_some() {
        return Err(Cause::Limit(Limit::Characters).at_character(MAX_CHARACTERS));
    }
    Ok(())
}
