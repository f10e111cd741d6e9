//! Whole answers and whole problems: what stands around the expressions.

mod division;
mod list;
mod numeral;
mod phrases;
mod plain;
mod problem;
mod readings;
mod set;
mod set_expr;
mod single;
#[cfg(test)]
mod tests;

pub(crate) use numeral::Numeral;
pub(crate) use problem::Statement;
pub(crate) use set_expr::SetExpr;

use super::syntax::expr::Expr;
use super::syntax::token::{self, Lexeme, Token, Word};
use super::syntax::value::{Scope, Value};
use super::syntax::{lexer, parser};
use super::{Cause, Math, Read, Symbol};
use crate::algebra::{Number, Poly, Real, RootValue};
use crate::math;
use std::cmp::Ordering;

/// What is needed to read a text: the language's habits, and the problem's letter.
#[derive(Clone, Copy, Debug)]
pub struct Reader {
    pub(super) decimal_comma: bool,
    pub(super) vocabulary: fn(&str) -> Option<Word>,
    pub(super) variable: Option<char>,
    role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Role {
    Problem,
    Answer,
}

/// The sort of answer that a question takes.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// So many numbers, in order.
    Numbers(usize),
    /// A polynomial's values at these points, in order unless they are labelled as in "P(2) = 9".
    ValuesAt(Vec<Number>),
    /// How many, also in words: "none", "double".
    Count,
    /// A number that is asked for in decimals.
    Rounded,
    /// A number that |x| stays on this side of.
    Bound(Ordering),
    /// Any number of numbers, perhaps with multiplicities.
    List {
        may_be_complex: bool,
    },
    Formula,
    /// A formula, where "irreducible" stands for this polynomial.
    Factors(Poly),
    Division {
        divisor: Poly,
    },
    Set,
    Numeral {
        base: u32,
    },
    Signs,
    Option {
        count: usize,
    },
}

#[derive(Clone, Debug)]
pub struct Scalar {
    pub expr: Expr,
    pub value: RootValue,
}

#[derive(Clone, Debug)]
pub struct ListItem {
    pub scalar: Scalar,
    pub multiplicity: Option<usize>,
    /// Called repeated, with no count.
    pub is_repeated: bool,
}

#[derive(Clone, Debug)]
pub struct Formula {
    pub expr: Expr,
    /// `None` when it is a quotient that is no polynomial.
    pub poly: Option<Poly>,
}

/// One way to read what was typed.
#[derive(Clone, Debug)]
pub enum Answer {
    List(Vec<ListItem>),
    Formula(Formula),
    /// No remainder stands for 0. One that is no polynomial had the wrong denominator.
    Division {
        quotient: Formula,
        remainder: Option<Formula>,
    },
    Set(SetExpr),
    Numeral(Numeral),
    Signs(Vec<Ordering>),
    Option(usize),
}

impl Shape {
    /// How many numbers it takes, if that is fixed.
    fn count(&self) -> Option<usize> {
        match self {
            Self::Numbers(count) => Some(*count),
            Self::ValuesAt(points) => Some(points.len()),
            Self::Count | Self::Rounded | Self::Bound(_) => Some(1),
            _ => None,
        }
    }

    fn takes_list(&self) -> bool {
        matches!(self, Self::List { .. }) || self.count().is_some_and(|count| count > 1)
    }
}

impl From<Scalar> for ListItem {
    fn from(scalar: Scalar) -> Self {
        Self {
            scalar,
            multiplicity: None,
            is_repeated: false,
        }
    }
}

impl Scalar {
    pub fn number(&self) -> Option<&Number> {
        self.value.as_exact()
    }
}

impl Reader {
    /// A reader of problems, which finds the variable by itself.
    pub fn new(decimal_comma: bool, vocabulary: fn(&str) -> Option<Word>) -> Self {
        Self {
            decimal_comma,
            vocabulary,
            variable: None,
            role: Role::Problem,
        }
    }

    pub fn with_variable(self, variable: char) -> Self {
        Self {
            variable: Some(variable),
            ..self
        }
    }

    pub(super) fn is_problem(&self) -> bool {
        self.role == Role::Problem
    }

    pub(super) fn is_variable(&self, letter: char) -> bool {
        self.variable
            .is_some_and(|variable| variable.to_lowercase().eq(letter.to_lowercase()))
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
        let reader = Self {
            role: Role::Answer,
            ..*self
        };
        if text.trim().is_empty() {
            return Err(Cause::Empty.at(&(0..0)));
        }
        let lexemes = match shape {
            Shape::Numeral { base } => {
                return Ok(vec![Answer::Numeral(Numeral::read(text, *base)?)]);
            }
            Shape::Option { count } => {
                return option(text, *count).map(|index| vec![Answer::Option(index)]);
            }
            Shape::Signs => return signs(text).map(|signs| vec![Answer::Signs(signs)]),
            _ => lexer::lex(text, &reader)?,
        };
        let mut ways = phrases::settle(lexemes, shape)
            .into_iter()
            .filter(|way| !way.is_empty())
            .map(|way| reader.each_reading(&way, shape, |lexemes| reader.in_shape(lexemes, shape)));
        let first = ways
            .next()
            .ok_or_else(|| Cause::UnknownWord.at(&(0..text.chars().count())))?;
        let mut answers = match (first, ways.next()) {
            (Ok(first), Some(Ok(second))) => [first, second].concat(),
            (Err(_), Some(Ok(second))) => second,
            (first, _) => first?,
        };
        let fits = |answer: &Answer| matches!(answer, Answer::List(list) if Some(list.len()) == shape.count());
        if answers.iter().any(fits) {
            answers.retain(fits);
        }
        Ok(answers)
    }

    fn in_shape(&self, lexemes: &[Lexeme], shape: &Shape) -> Read<Vec<Answer>> {
        Ok(match shape {
            _ if shape.count() == Some(1) => self
                .one_number(lexemes, shape)?
                .into_iter()
                .map(|entry| Answer::List(vec![entry]))
                .collect(),
            Shape::ValuesAt(points) => vec![Answer::List(self.values_at(lexemes, points)?)],
            Shape::List { .. } => vec![Answer::List(self.members(lexemes)?)],
            Shape::Numbers(_) => vec![Answer::List(self.list(lexemes)?)],
            Shape::Division { divisor } => self.division(lexemes, divisor)?,
            Shape::Set => vec![Answer::Set(self.set(lexemes)?)],
            _ => vec![Answer::Formula(self.formula_answer(lexemes, shape)?)],
        })
    }

    /// The place of an "i" that may be the Polish "and" as well as the imaginary unit.
    pub fn doubtful_i(&self, text: &str) -> Option<super::Span> {
        let lexemes = lexer::lex(
            text,
            &Self {
                role: Role::Answer,
                ..*self
            },
        )
        .ok()?;
        (0..lexemes.len())
            .find(|&at| readings::may_be_and(&lexemes, at))
            .map(|at| lexemes[at].span.clone())
    }

    fn scalar(&self, expr: Expr) -> Read<Scalar> {
        let scope = Scope {
            variable: None,
            ..self.scope()
        };
        let value = match scope.value(&expr)? {
            _ if expr.has_variable() => None,
            Value::Radical(radical) => Some(RootValue::Real(Real::Radical(radical))),
            other => other.into_number().map(RootValue::from),
        };
        Ok(Scalar {
            value: value.ok_or_else(|| Cause::NumberWanted.at(&expr.span))?,
            expr,
        })
    }

    fn formula(&self, lexemes: &[Lexeme]) -> Read<Formula> {
        self.formula_of(parser::expression(last_member(lexemes)?)?)
    }

    /// The polynomial as if it had been typed the way the tutor prints it.
    fn printed(&self, poly: &Poly) -> Read<Formula> {
        self.formula(&lexer::lex(
            &Math::poly(poly, self.variable.unwrap_or('x')).bare(),
            self,
        )?)
    }

    fn formula_answer(&self, lexemes: &[Lexeme], shape: &Shape) -> Read<Formula> {
        let has = |word: Word| {
            lexemes
                .iter()
                .any(|lexeme| lexeme.token == Token::Word(word))
        };
        if let Shape::Factors(whole) = shape
            && has(if has(Word::Nothing) {
                Word::Reducible
            } else {
                Word::Irreducible
            })
            && lexemes
                .iter()
                .all(|lexeme| matches!(lexeme.token, Token::Word(_) | Token::Letter(_)))
        {
            return self.printed(whole);
        }
        let formula = self.formula(without_zero_side(lexemes))?;
        // When the side comes to 0 as well, the "= 0" is the end of a chain after all.
        if formula.poly.as_ref().is_some_and(Poly::is_zero) {
            self.formula(lexemes)
        } else {
            Ok(formula)
        }
    }

    fn formula_of(&self, expr: Expr) -> Read<Formula> {
        let poly = match self.scope().value(&expr)? {
            Value::Ratio(..) => None,
            other => Some(other.into_poly().map_err(|cause| cause.at(&expr.span))?),
        };
        Ok(Formula { expr, poly })
    }
}

fn is_equals(token: &Token) -> bool {
    matches!(
        token,
        Token::Equals | Token::Colon | Token::Word(Word::In | Word::Therefore)
    )
}

/// Whether the lexemes are a capital name and perhaps its argument, as "P(2)" is.
fn is_label(lexemes: &[Lexeme]) -> bool {
    let [
        Lexeme {
            token: Token::Letter(name),
            ..
        },
        argument @ ..,
    ] = lexemes
    else {
        return false;
    };
    name.is_uppercase() && (argument.is_empty() || token::unwrapped(argument).is_some())
}

/// The end of a chain a = b = c. A rounded value after an exact one is only a remark on it.
fn last_member(lexemes: &[Lexeme]) -> Read<&[Lexeme]> {
    let member = match token::split(lexemes, is_equals)[..] {
        // The label may come last, as in 9 = P(2).
        [value, label] if is_label(label) && !value.is_empty() => value,
        [.., member] => member,
        [] => lexemes,
    };
    let member = match token::split(member, |token| *token == Token::Approximately)[..] {
        [exact @ [first, ..], _] if !first.token.is_name() => exact,
        [.., rounded] => rounded,
        [] => member,
    };
    match (member, lexemes.last()) {
        ([], Some(last)) => Err(Cause::EndsEarly.at(&last.span)),
        _ => Ok(member),
    }
}

/// Drops the "= 0" that is left after an equation is factored.
fn without_zero_side(lexemes: &[Lexeme]) -> &[Lexeme] {
    let [side @ .., equals, zero] = lexemes else {
        return lexemes;
    };
    let is_zero = equals.token == Token::Equals && zero.token.whole().is_some_and(|n| n.is_zero());
    let names = |lexeme: &Lexeme| {
        matches!(
            lexeme.token,
            Token::Letter(_) | Token::UnknownWord | Token::Prime
        )
    };
    if is_zero
        && last_member(side).is_ok_and(|member| !member.is_empty() && !member.iter().any(names))
    {
        side
    } else {
        lexemes
    }
}

fn option(text: &str, count: usize) -> Read<usize> {
    let letter = text
        .trim_matches(|c: char| c.is_whitespace() || "().:".contains(c))
        .to_ascii_lowercase();
    match letter.as_bytes() {
        [letter @ b'a'..=b'z'] if usize::from(letter - b'a') < count => {
            Ok(usize::from(letter - b'a'))
        }
        _ => Err(Cause::OptionWanted { count }.at(&(0..text.chars().count()))),
    }
}

fn signs(text: &str) -> Read<Vec<Ordering>> {
    let marks = text
        .chars()
        .enumerate()
        .filter(|(_, mark)| !mark.is_whitespace() && !",;".contains(*mark));
    marks
        .map(|(at, mark)| match mark {
            '+' => Ok(Ordering::Greater),
            '-' | '−' | '–' => Ok(Ordering::Less),
            '0' => Ok(Ordering::Equal),
            _ => Err(Cause::SignsWanted.at(&(at..at + 1))),
        })
        .collect()
}

impl Answer {
    /// The expressions in it, for a look at their form.
    pub fn expressions(&self) -> Vec<&Expr> {
        match self {
            Self::List(entries) => entries.iter().map(|entry| &entry.scalar.expr).collect(),
            Self::Formula(formula) => vec![&formula.expr],
            Self::Division {
                quotient,
                remainder,
            } => std::iter::once(quotient)
                .chain(remainder)
                .map(|f| &f.expr)
                .collect(),
            Self::Set(set) => set.ends().into_iter().map(|end| &end.expr).collect(),
            _ => Vec::new(),
        }
    }

    /// The answer as it was understood.
    pub fn math(&self, variable: char) -> Math {
        match self {
            Self::List(entries) => Math::list(entries.iter().map(|entry| {
                entry
                    .scalar
                    .expr
                    .math(variable)
                    .with_multiplicity(entry.multiplicity)
            })),
            Self::Formula(formula) => formula.expr.math(variable),
            Self::Division {
                quotient,
                remainder,
            } => Math::division(
                &quotient.expr.math(variable),
                &remainder
                    .as_ref()
                    .map_or(math![0usize], |r| r.expr.math(variable)),
            ),
            Self::Set(set) => {
                let ends = set.ends();
                let as_typed = |real: &Real| {
                    ends.iter()
                        .find(|end| matches!(&end.value, RootValue::Real(value) if value == real))
                };
                Math::set(&set.evaluate(&mut |_, real| real.clone()), |real| {
                    as_typed(real).map_or(math![real], |end| end.expr.math(variable))
                })
            }
            Self::Numeral(numeral) => math![numeral],
            Self::Signs(signs) => Math::joined(signs, Symbol::Space),
            Self::Option(index) => Math::option(*index),
        }
    }
}

impl Math {
    pub fn with_multiplicity(self, multiplicity: Option<usize>) -> Self {
        match multiplicity {
            Some(count) => math![self, Symbol::Space, math![count, Symbol::Fold].bracketed()],
            None => self,
        }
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

    /// The letter of an option.
    pub fn option(index: usize) -> Self {
        Self::upright(('a'..='z').nth(index).unwrap_or('?'))
    }
}
