//! A quotient and a remainder.
//!
//! ```text
//! division = (parts | "(" parts ")" | fraction | identity | quotient) [x "≠" sum]
//! parts    = quotient (separator | "|" | ["+"] mark) remainder     either may be labelled
//!          | quotient "(" mark remainder ")"
//!          | mark remainder separator quotient
//! mark     = "R" | "remainder"
//! fraction = quotient "+" remainder "/" divisor
//! identity = divisor "·" quotient "+" remainder
//! ```

use super::account::Account;
use super::chain::{conclusion, is_equals, label_length};
use super::claim::Says;
use super::double_signs::sign_choices;
use super::implied::{negated, sum, terms_of};
use super::lexemes::Lexemes;
use super::{Answer, Formula, Reader};
use crate::algebra::Poly;
use crate::math;
use crate::notation::Symbol;
use crate::notation::syntax::expr::{Expr, Node, Operator, Sign};
use crate::notation::syntax::parser;
use crate::notation::syntax::token::{Lexeme, Token, Word, outermost, unwrapped};
use crate::notation::syntax::value::Value;
use crate::notation::{Cause, Read};

impl Reader {
    pub(super) fn division(
        &self,
        lexemes: &[Lexeme],
        divisor: &Poly,
        account: &mut Account,
    ) -> Read<Vec<Answer>> {
        let mut lexemes = self.without_exclusion(lexemes, divisor, account)?;
        let working = &lexemes[..lexemes.len() - conclusion(lexemes).len()];
        if self.is_thorough() && (working.is_list() || working.has(&Token::Equals)) {
            lexemes = account.conclusion(lexemes)?;
        }

        let lexemes = without_brackets(lexemes);
        if let Some(at) = start_of_second_part(&lexemes) {
            return Ok(vec![self.as_two_parts(&lexemes, at, divisor, account)?]);
        }

        let whole = self.part(&lexemes, account)?;
        if let Some(answer) = self.as_fraction(&whole.expr, divisor)? {
            return Ok(vec![answer]);
        }

        // What looks like the identity may still be a quotient that leaves no remainder.
        let identity = self.as_identity(&whole.expr, divisor)?;
        let quotient_alone = Answer::Division {
            quotient: whole,
            remainder: None,
        };
        Ok(identity.into_iter().chain([quotient_alone]).collect())
    }

    /// Takes off a final "x ≠ 2", which must name a number at which the divisor is 0.
    fn without_exclusion<'l>(
        &self,
        lexemes: &'l [Lexeme],
        divisor: &Poly,
        account: &mut Account,
    ) -> Read<&'l [Lexeme]> {
        let Some(sign) = lexemes.tokens().position(|token| *token == Token::NotEqual) else {
            return Ok(lexemes);
        };
        if lexemes.token_before(sign) != Some(&Token::Variable) {
            return Ok(lexemes);
        }

        let mut before = &lexemes[..sign - 1];
        let mut excluded = &lexemes[sign + 1..];
        if let [rest @ .., open] = before
            && matches!(open.token, Token::Open(_))
            && let [inside @ .., close] = excluded
            && matches!(close.token, Token::Close(_))
        {
            before = rest;
            excluded = inside;
        }
        if before.is_empty() || excluded.is_empty() {
            return Ok(lexemes);
        }

        let variable = self.variable_or_usual();
        for choice in sign_choices(parser::expression(excluded)?)? {
            let point = self.scalar(choice)?;
            if !point
                .number()
                .is_some_and(|point| divisor.at(point).is_zero())
            {
                let shown = math![variable, Symbol::NotEqual, point.expr.math(variable)];
                account.claim(shown.clone(), Says::Falsehood(shown));
            }
        }
        Ok(before)
    }

    /// The formula of one part, without the words and punctuation round it.
    fn part(&self, lexemes: &[Lexeme], account: &mut Account) -> Read<Formula> {
        let formula = trimmed(lexemes);
        if formula.is_empty()
            && let Some(last) = lexemes.last()
        {
            return Err(Cause::EndsEarly.at(&last.span));
        }
        self.formula(formula, account)
    }

    /// "x + 2, R 5", where the second part begins at `at`.
    fn as_two_parts(
        &self,
        lexemes: &[Lexeme],
        at: usize,
        divisor: &Poly,
        account: &mut Account,
    ) -> Read<Answer> {
        let (mut first, second) = lexemes.split_at(at);

        // The plus in "x + 2 + R 5" only joins the parts.
        if first.last_token() == Some(&Token::Plus) && marks_remainder(&second[0].token) {
            first = &first[..at - 1];
        }

        let mut quotient = self.part(first, account)?;
        let mut remainder = self.part(second, account)?;
        if marks_remainder(&lexemes[0].token) {
            std::mem::swap(&mut quotient, &mut remainder);
        }

        // "x + 2 R 5/(x − 1)" gives the remainder over its divisor.
        if remainder.poly.is_none() {
            remainder = self.times_divisor(&remainder.expr, divisor)?;
        }
        Ok(with_remainder(quotient, remainder))
    }

    /// "x + 2 + 5/(x − 1)", if any term is such a fraction.
    fn as_fraction(&self, whole: &Expr, divisor: &Poly) -> Read<Option<Answer>> {
        let (fractions, others): (Vec<_>, Vec<_>) = terms_of(whole)
            .into_iter()
            .partition(|(_, term)| has_variable_below(term) || term.poly().is_none());
        if fractions.is_empty() {
            return Ok(None);
        }

        let remainder = self.times_divisor(&sum(fractions, &whole.span), divisor)?;
        let quotient = self.formula_of(sum(others, &whole.span))?;
        Ok(Some(with_remainder(quotient, remainder)))
    }

    /// "(x − 1)(x + 2) + 5", if any term has the divisor as a factor.
    fn as_identity(&self, whole: &Expr, divisor: &Poly) -> Read<Option<Answer>> {
        let mut terms = terms_of(whole);
        let found = terms.iter().enumerate().find_map(|(at, (_, term))| {
            let cofactor = without_factor(term, divisor, Operator::Times)?;
            Some((at, cofactor))
        });
        let Some((at, cofactor)) = found else {
            return Ok(None);
        };
        let (sign, _) = terms.remove(at);

        // The sign of −(x − 1)(x + 2) belongs to the quotient, which needs no more work for it.
        let unsigned = sum(vec![(Sign::Plus, cofactor)], &whole.span);
        let mut quotient = self.formula_of(unsigned)?;
        if sign == Sign::Minus {
            quotient = self.formula_of(negated(&quotient.expr))?;
        }

        let rest = match &terms[..] {
            [(Sign::Minus, bracket)] => negated(bracket),
            _ => sum(terms, &whole.span),
        };
        let remainder = self.formula_of(rest)?;
        Ok(Some(with_remainder(quotient, remainder)))
    }

    /// The remainder that a fraction over the divisor stands for.
    fn times_divisor(&self, fraction: &Expr, divisor: &Poly) -> Read<Formula> {
        if let [(sign, term)] = fraction.terms()[..]
            && let Some(top) = without_factor(term.bare(), divisor, Operator::Divide)
        {
            let remainder = match sign {
                Sign::Minus => negated(&top),
                _ => top.bare().clone(),
            };
            return self.formula_of(remainder);
        }

        let value = self.scope().value(fraction)?;
        let product = value.times(Value::Poly(divisor.clone()));
        match product.and_then(Value::into_poly) {
            // Written over a multiple of the divisor, the remainder has no typed form of its own.
            Ok(poly) => self.printed(&poly),
            Err(_) => Ok(Formula {
                expr: fraction.clone(),
                poly: None,
            }),
        }
    }
}

fn with_remainder(quotient: Formula, remainder: Formula) -> Answer {
    Answer::Division {
        quotient,
        remainder: Some(remainder),
    }
}

fn marks_remainder(token: &Token) -> bool {
    *token == Token::Word(Word::Remainder) || token.is_letter('r')
}

/// Whether the token may stand before a part without being any of its formula.
fn leads_part(token: &Token) -> bool {
    marks_remainder(token)
        || token.separates()
        || matches!(
            token,
            Token::Word(Word::Quotient) | Token::Times | Token::Bar
        )
}

/// Whether the token shows that the part before it is over.
fn starts_part(token: &Token) -> bool {
    marks_remainder(token)
        || token.separates()
        || token.is_letter('q')
        || matches!(token, Token::Word(Word::Quotient) | Token::Bar)
}

/// Drops the words and punctuation round one part.
fn trimmed(mut part: &[Lexeme]) -> &[Lexeme] {
    while let [first, rest @ ..] = part
        && leads_part(&first.token)
        && !opens_label(part)
    {
        part = rest;
    }

    while let [rest @ .., last] = part
        && last.token.separates()
    {
        part = rest;
    }
    part
}

/// Whether the R of "R(x) =" or "R =" comes first, which stays so that the label is whole.
fn opens_label(part: &[Lexeme]) -> bool {
    label_length(part).is_some()
}

/// Drops the brackets from "(x, 5)" and from "x (R 5)".
fn without_brackets(lexemes: &[Lexeme]) -> Vec<Lexeme> {
    let mut lexemes = match unwrapped(lexemes) {
        Some(inside) if inside.is_list() => inside.to_vec(),
        _ => lexemes.to_vec(),
    };

    let opens_remainder = |at: usize| {
        matches!(lexemes[at].token, Token::Open(_))
            && lexemes.token(at + 1).is_some_and(marks_remainder)
    };
    if let Some(at) = (1..lexemes.len()).find(|&at| opens_remainder(at))
        && matches!(lexemes.last_token(), Some(Token::Close(_)))
    {
        lexemes.pop();
        lexemes.remove(at);
    }
    lexemes
}

/// Where the second part begins, with the separator or the words that lead it.
fn start_of_second_part(lexemes: &[Lexeme]) -> Option<usize> {
    let first_formula = lexemes.tokens().position(|token| !leads_part(token))?;

    let (start, _) = outermost(lexemes).find(|&(at, token)| {
        at > first_formula
            && (starts_part(token) || is_label_after_value(lexemes, at))
            && !is_equals(&lexemes[at - 1].token)
    })?;

    let is_only_punctuation = lexemes[start..].tokens().all(Token::separates);
    (!is_only_punctuation).then_some(start)
}

/// Whether a letter such as the z of "x + 2 z = 5" stands at `at`.
fn is_label_after_value(lexemes: &[Lexeme], at: usize) -> bool {
    matches!(lexemes[at].token, Token::Letter(_))
        && lexemes[at].spaced
        && lexemes.follows_operand(at)
        && lexemes.token(at + 1).is_some_and(is_equals)
}

fn has_variable_below(term: &Expr) -> bool {
    let Node::Product(factors) = &term.bare().node else {
        return false;
    };
    factors
        .iter()
        .any(|(operator, factor)| *operator == Operator::Divide && factor.has_variable())
}

/// The rest of a product that has the divisor as a factor, above or below the bar as `side` says.
fn without_factor(term: &Expr, divisor: &Poly, side: Operator) -> Option<Expr> {
    let Node::Product(factors) = &term.node else {
        return None;
    };
    let at = factors.iter().position(|(operator, factor)| {
        *operator == side && factor.poly().as_ref() == Some(divisor)
    })?;

    // With no bracket at all, 2x is a term of a polynomial and not 2 times the divisor x.
    let has_bracket = factors
        .iter()
        .any(|(_, factor)| matches!(factor.node, Node::Group(_)));
    if side == Operator::Times && !has_bracket {
        return None;
    }

    let mut rest = factors.clone();
    rest.remove(at);
    match &rest[..] {
        [(Operator::Times, only)] => Some(only.clone()),
        [(Operator::Times, _), ..] => Some(Expr {
            node: Node::Product(rest),
            span: term.span.clone(),
        }),
        _ => None,
    }
}
