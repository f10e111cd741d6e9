//! The members of a chain, and what each one is.

use super::Account;
use crate::algebra::integer;
use crate::algebra::{Number, Poly};
use crate::math;
use crate::notation::read::chain::{is_approximately, is_equals};
use crate::notation::read::double_signs::sign_choices;
use crate::notation::read::label::{
    Label, count_names, has_call_of_subject, has_call_of_variable, is_formula, is_wordy,
};
use crate::notation::read::lexemes::Lexemes;
use crate::notation::read::{Scalar, Shape};
use crate::notation::syntax::parser;
use crate::notation::syntax::token::{
    self, Bracket, Lexeme, Token, Word, outermost, span_of, unwrapped,
};
use crate::notation::syntax::value::Value;
use crate::notation::{Cause, Expr, Math, Read, ReadError, Symbol};

/// Factorials up to this one are worked out, as in 3!·2 = 12.
const LARGEST_FACTORIAL: usize = 200;

/// A member, and how it is joined to the one before.
#[derive(Clone, Copy)]
pub(super) struct Link<'l> {
    pub lexemes: &'l [Lexeme],
    pub is_approximate: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Working,
    BesideAnswer,
}

pub(super) enum Member<'l> {
    Label(Label<'l>),
    /// In letters that the problem does not have, so that it cannot be checked.
    Formula,
    Maths(Maths),
}

/// A member that has been worked out.
pub(super) struct Maths {
    pub expr: Expr,
    pub shown: Math,
    /// More than one where it has a ±.
    pub values: Vec<Value>,
    pub is_approximate: bool,
    /// What is divided by what, if it may be the division that a question asks for.
    pub division: Option<(Poly, Poly)>,
}

/// Empty members are left out, since a text may begin with "=" or have "==".
pub(super) fn links_of(clause: &[Lexeme]) -> Vec<Link<'_>> {
    let joints = outermost(clause).filter(|(_, token)| is_equals(token) || is_approximately(token));
    let ends = joints.map(|(at, _)| at).chain([clause.len()]);

    let mut links = Vec::new();
    let mut start = 0;
    for end in ends {
        if start < end {
            let is_approximate = clause.token_before(start).is_some_and(is_approximately);
            links.push(Link {
                lexemes: &clause[start..end],
                is_approximate,
            });
        }
        start = end + 1;
    }
    links
}

impl Maths {
    pub(super) fn has_variable(&self) -> bool {
        self.expr.has_variable()
    }

    /// Its value, if it is one polynomial.
    pub(super) fn poly(&self) -> Option<Poly> {
        match &self.values[..] {
            [only] => only.clone().into_poly().ok(),
            _ => None,
        }
    }

    /// Its values, if each is a number with square roots at most.
    pub(super) fn numbers(&self) -> Option<Vec<Number>> {
        self.values
            .iter()
            .cloned()
            .map(Value::into_number)
            .collect()
    }
}

/// Works out 3!, and takes (2)3 for a product. Both have a place only in working.
fn as_in_working(lexemes: &[Lexeme]) -> Vec<Lexeme> {
    let mut worked: Vec<Lexeme> = Vec::new();
    for lexeme in lexemes {
        if lexeme.token == Token::Factorial
            && let Some(Lexeme {
                token: Token::Number(digits),
                ..
            }) = worked.last_mut()
            && let Some(Ok(count @ ..=LARGEST_FACTORIAL)) = digits.as_whole().map(usize::try_from)
        {
            digits.units = integer::factorial(count);
            continue;
        }

        if matches!(lexeme.token, Token::Number(_))
            && worked.last_token() == Some(&Token::Close(Bracket::Round))
        {
            worked.push(Lexeme {
                token: Token::Times,
                ..lexeme.clone()
            });
        }
        worked.push(lexeme.clone());
    }
    worked
}

/// The two sides of the one division sign, as in "x² + 1 : x + 2" with no brackets.
fn loose_division(lexemes: &[Lexeme]) -> Option<(Poly, Poly)> {
    let [top, bottom] = token::split(lexemes, |token| *token == Token::Divide)[..] else {
        return None;
    };

    let poly = |side| parser::expression(side).ok()?.poly();
    poly(top).zip(poly(bottom))
}

/// The error for a member that is neither a label nor maths.
pub(super) fn no_label(lexemes: &[Lexeme]) -> ReadError {
    match lexemes.iter().find(|lexeme| is_wordy(lexeme)) {
        Some(word) => Cause::UnknownWord.at(&word.span),
        None => Cause::NoLabel.at(&span_of(lexemes)),
    }
}

impl Account<'_> {
    /// A formula in other letters is let stand. But one with a single letter, such as 2y or −m, has a
    /// place only in working: beside the answer it would change what the answer says.
    pub(super) fn member<'l>(&self, link: Link<'l>, place: Place) -> Read<Member<'l>> {
        let lexemes = link.lexemes;
        if let Some(label) = Label::of(lexemes) {
            if label.name().is_some_and(is_wordy) && !self.labels_with_words {
                return Err(no_label(lexemes));
            }
            return Ok(Member::Label(label));
        }

        let (other_names, all_names) = count_names(lexemes);
        // As in (P, Q) for a gcd, or {x₁, x₂}.
        if all_names > 1
            && unwrapped(lexemes).is_some_and(<[Lexeme]>::is_list)
            && !lexemes.iter().any(is_wordy)
        {
            return Ok(Member::Formula);
        }
        if other_names == 0 {
            return self.maths(link).map(Member::Maths);
        }

        let is_in_one_letter = all_names == 1 && !has_call_of_subject(lexemes);
        let counts_by_degree = *self.shape == Shape::Count;
        let may_be_in_one_letter = place == Place::Working || counts_by_degree;

        let may_stand = other_names > 1
            || has_call_of_variable(lexemes)
            || is_in_one_letter && may_be_in_one_letter;
        if may_stand && (is_formula(lexemes) || is_multiple(lexemes)) {
            return Ok(Member::Formula);
        }
        Err(no_label(lexemes))
    }

    pub(super) fn maths(&self, link: Link) -> Read<Maths> {
        let primes = link
            .lexemes
            .tokens()
            .rev()
            .take_while(|token| **token == Token::Prime)
            .count();
        let lexemes = as_in_working(&link.lexemes[..link.lexemes.len() - primes]);
        if lexemes.is_empty() {
            return Err(no_label(link.lexemes));
        }

        let expr = parser::expression(&lexemes)?;
        let mut shown = expr.math(self.reader.variable_or_usual());
        let mut values = Vec::new();
        for choice in sign_choices(expr.clone())? {
            values.push(self.reader.scope().value(&choice)?);
        }

        for _ in 0..primes {
            shown = math![shown, Symbol::Prime];
            for value in &mut values {
                let poly = value
                    .clone()
                    .into_poly()
                    .map_err(|cause| cause.at(&expr.span))?;
                *value = Value::from_poly(poly.derivative());
            }
        }

        let division = match (self.shape, &values[0]) {
            (Shape::Division { .. }, Value::Ratio(top, bottom)) => {
                loose_division(&lexemes).or_else(|| Some((top.clone(), bottom.clone())))
            }
            (Shape::Division { .. }, _) => loose_division(&lexemes),
            _ => None,
        };
        Ok(Maths {
            expr,
            shown,
            values,
            is_approximate: link.is_approximate,
            division,
        })
    }

    /// The number in the brackets of a label such as P(2). `None` where they hold letters or ∞.
    pub(super) fn point(&self, argument: &[Lexeme]) -> Read<Option<Scalar>> {
        let (_, names) = count_names(argument);
        if names > 0 || argument.has_word(Word::Infinity) {
            return Ok(None);
        }
        self.reader.scalar(parser::expression(argument)?).map(Some)
    }
}

/// Such as 2t.
fn is_multiple(lexemes: &[Lexeme]) -> bool {
    matches!(
        lexemes,
        [
            Lexeme {
                token: Token::Number(_),
                ..
            },
            Lexeme {
                token: Token::Letter(_),
                ..
            }
        ]
    )
}
