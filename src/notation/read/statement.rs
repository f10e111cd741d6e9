//! A problem's polynomial. Here a doubtful comma takes the language's own reading.
//!
//! ```text
//! statement   = [label ("=" | ":")] (written out | listed) ["="]
//! label       = name [digits] "(" name ")" | letter
//! written out = sum [("=" | relation) sum]
//! listed      = list | "[" list "]"              the coefficients, highest first
//! ```

use super::lexemes::Lexemes;
use super::{Reader, Shape, USUAL_VARIABLE, implied};
use crate::algebra::budget::{Limit, MAX_DEGREE};
use crate::algebra::{Int, Number, Poly, Relation};
use crate::notation::syntax::expr::{Expr, Node, Sign};
use crate::notation::syntax::token::{Bracket, Lexeme, Token, span_of, unwrapped};
use crate::notation::syntax::value::Scope;
use crate::notation::syntax::{lexer, parser};
use crate::notation::{Cause, Math, Read, Span};

/// A problem's polynomial, as it was stated.
#[derive(Clone, Debug)]
pub struct Statement {
    /// With any parameter at 0.
    pub poly: Poly,
    pub variable: char,
    /// `None` when the coefficients were listed.
    pub expr: Option<Expr>,
    /// The sign and the two sides of an inequality.
    pub inequality: Option<(Expr, Relation, Expr)>,
    pub parameter: Option<char>,
}

impl Statement {
    /// A polynomial with no typed shape of its own.
    fn of_poly(poly: Poly, variable: char) -> Self {
        Self {
            poly,
            variable,
            expr: None,
            inequality: None,
            parameter: None,
        }
    }

    /// The polynomial in the shape it was typed.
    pub fn math(&self) -> Math {
        match &self.expr {
            Some(expr) => expr.math(self.variable),
            None => Math::poly(&self.poly, self.variable),
        }
    }
}

impl Reader {
    /// A polynomial, an equation or an inequality. One more letter than the variable is taken if
    /// `with_parameter`.
    pub fn statement(&self, text: &str, with_parameter: bool) -> Read<Statement> {
        let mut lexemes = lexer::lex(text, self)?;
        if lexemes.tokens().any(ends_label) {
            lexemes = without_label(&lexemes).to_vec();
        }

        // Where one letter may be a parameter, the variable cannot be guessed.
        let variable = match self.variable {
            Some(variable) => variable,
            None if with_parameter => USUAL_VARIABLE,
            None => likely_variable(&lexemes),
        };
        let reader = self.with_variable(variable);
        reader.mark_variable(&mut lexemes);

        let parameter = if with_parameter {
            letters(&lexemes).next()
        } else {
            None
        };
        if let Some(stray) = stray_letter(&lexemes, parameter) {
            return Err(Cause::WrongLetter { variable }.at(&stray.span));
        }

        if lexemes.has(&Token::Variable) {
            reader.first_reading(&lexemes, &Shape::Formula, |reading| {
                reader.written_out(reading, parameter)
            })
        } else {
            reader.first_reading(&lexemes, &Shape::ANY_NUMBERS, |reading| {
                reader.listed(reading)
            })
        }
    }

    /// The lexer may have run before the variable was known, and left it as a mere letter.
    pub(super) fn mark_variable(&self, lexemes: &mut [Lexeme]) {
        for lexeme in lexemes {
            if matches!(lexeme.token, Token::Letter(letter) if self.is_variable(letter)) {
                lexeme.token = Token::Variable;
            }
        }
    }

    /// Coefficients, highest first; a single number is a constant, and may stand in an inequality.
    fn listed(&self, lexemes: &[Lexeme]) -> Read<Statement> {
        let inside = match unwrapped(lexemes) {
            Some(inside) if lexemes[0].token == Token::Open(Bracket::Square) => inside,
            _ => lexemes,
        };
        if !inside.is_list() && unwrapped(inside).is_none() {
            return self.written_out(lexemes, None);
        }

        let coefficients = self.number_list(inside)?;
        if coefficients.len() > MAX_DEGREE + 1 {
            return Err(Cause::Limit(Limit::Degree).at(&span_of(lexemes)));
        }

        let poly = Poly::from_highest(coefficients);
        Ok(Statement::of_poly(poly, self.variable_or_usual()))
    }

    fn written_out(&self, lexemes: &[Lexeme], parameter: Option<char>) -> Read<Statement> {
        let is_relation = |token: &Token| matches!(token, Token::Equals | Token::Compare(_));

        let mut inequality = None;
        let expr = if let Some(at) = lexemes.tokens().position(is_relation) {
            let [left, right] = sides(lexemes, at)?;
            if let Token::Compare(relation) = lexemes[at].token {
                inequality = Some((left.clone(), relation, right.clone()));
            }
            difference(left, right, span_of(lexemes))
        } else {
            parser::expression(lexemes)?
        };

        if parameter.is_some() && expr.degree_in_parameter() > 1 {
            return Err(Cause::ParameterNotLinear.at(&expr.span));
        }

        let scope = Scope {
            parameter: parameter.map(|_| Number::ZERO),
            ..self.scope()
        };
        Ok(Statement {
            poly: scope.poly(&expr)?,
            variable: self.variable_or_usual(),
            expr: Some(expr),
            inequality,
            parameter,
        })
    }
}

pub(super) fn ends_label(token: &Token) -> bool {
    matches!(token, Token::Equals | Token::Colon)
}

/// Drops a leading "W(x) =" or "y =", and a trailing "=".
pub(super) fn without_label(mut lexemes: &[Lexeme]) -> &[Lexeme] {
    if let [rest @ .., last] = lexemes
        && last.token == Token::Equals
    {
        lexemes = rest;
    }

    let Some(at) = lexemes.tokens().position(ends_label) else {
        return lexemes;
    };
    let left = &lexemes[..at];
    let right = &lexemes[at + 1..];

    if is_label_of(left, right) {
        right
    } else {
        lexemes
    }
}

/// Whether `left` only names `right`, and is no side of an equation.
fn is_label_of(left: &[Lexeme], right: &[Lexeme]) -> bool {
    use Token::{Close, Letter, Number, Open, Subscript};

    let tokens = left.tokens().filter(|token| !matches!(token, Subscript(_)));
    match tokens.collect::<Vec<_>>()[..] {
        [name, Open(_), argument, Close(_)] | [name, Number(_), Open(_), argument, Close(_)] => {
            name.is_name() && argument.is_name() && name != argument
        }
        // "P = 5" and "y = 2x" have labels, but "t = 5" and "t = t²" are equations.
        [name @ Letter(letter)] => {
            let is_capital = letter.is_uppercase() && *letter != 'X';
            !right.has(name) && (is_capital || right.tokens().any(Token::is_name))
        }
        _ => false,
    }
}

pub(super) fn letters(lexemes: &[Lexeme]) -> impl Iterator<Item = char> {
    lexemes.tokens().filter_map(|token| match token {
        Token::Letter(letter) => Some(*letter),
        _ => None,
    })
}

/// x wherever it appears, and otherwise the first letter.
fn likely_variable(lexemes: &[Lexeme]) -> char {
    if letters(lexemes).any(|letter| letter.eq_ignore_ascii_case(&USUAL_VARIABLE)) {
        return USUAL_VARIABLE;
    }
    letters(lexemes).next().unwrap_or(USUAL_VARIABLE)
}

/// The first letter that is neither the variable nor the parameter.
fn stray_letter(lexemes: &[Lexeme], parameter: Option<char>) -> Option<&Lexeme> {
    lexemes
        .iter()
        .find(|lexeme| matches!(lexeme.token, Token::Letter(letter) if Some(letter) != parameter))
}

/// The expressions on both sides of the sign at `at`.
pub(super) fn sides(lexemes: &[Lexeme], at: usize) -> Read<[Expr; 2]> {
    let left = &lexemes[..at];
    let right = &lexemes[at + 1..];
    if left.is_empty() || right.is_empty() {
        return Err(Cause::Unexpected.at(&lexemes[at].span));
    }

    Ok([parser::expression(left)?, parser::expression(right)?])
}

/// Everything moved to the left side.
pub(super) fn difference(left: Expr, right: Expr, span: Span) -> Expr {
    if right.whole().is_some_and(Int::is_zero) {
        return left;
    }

    let mut terms = implied::terms_of(&left);
    terms.push((Sign::Minus, right));

    let node = Node::Sum(terms);
    Expr { node, span }
}
