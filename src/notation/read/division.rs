//! A quotient and a remainder.
//!
//! ```text
//! division = quotient [(separator | "R" | "remainder") remainder]     either part may be labelled
//!          | quotient "+" remainder "/" divisor
//!          | divisor "·" quotient "+" remainder
//! ```

use super::{Answer, Formula, Reader};
use crate::algebra::Poly;
use crate::notation::syntax::expr::{Expr, Literal, Node, Operator, Sign};
use crate::notation::syntax::token::{Digits, Lexeme, Token, Word, outermost, unwrapped};
use crate::notation::syntax::value::Value;
use crate::notation::{Cause, Read};

fn marks_remainder(token: &Token) -> bool {
    *token == Token::Word(Word::Remainder) || token.is_letter('r')
}

fn leads_part(token: &Token) -> bool {
    marks_remainder(token)
        || token.separates()
        || matches!(
            token,
            Token::Word(Word::Quotient) | Token::Times | Token::Bar
        )
}

/// Drops the words and punctuation round one part.
fn trimmed(mut part: &[Lexeme]) -> &[Lexeme] {
    while let [first, rest @ ..] = part
        && leads_part(&first.token)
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

/// Where the second part begins, in the lexemes without the brackets of "(x, 5)" or "(R 5)".
fn parts(lexemes: &[Lexeme]) -> (Vec<Lexeme>, Option<usize>) {
    let is_pair = |inside: &&[Lexeme]| outermost(inside).any(|(_, token)| token.separates());
    let mut lexemes = unwrapped(lexemes)
        .filter(is_pair)
        .unwrap_or(lexemes)
        .to_vec();
    let opens_remark = |at: usize| {
        matches!(lexemes[at].token, Token::Open(_))
            && lexemes
                .get(at + 1)
                .is_some_and(|next| marks_remainder(&next.token))
    };
    if let Some(at) = (1..lexemes.len()).find(|&at| opens_remark(at))
        && lexemes
            .pop_if(|last| matches!(last.token, Token::Close(_)))
            .is_some()
    {
        lexemes.remove(at);
    }
    let starts_part = |token: &Token| {
        token.separates()
            || marks_remainder(token)
            || matches!(token, Token::Word(Word::Quotient) | Token::Bar)
            || token.is_letter('q')
    };
    let is_label = |at: usize| {
        matches!(
            lexemes[at],
            Lexeme {
                token: Token::Letter(_),
                spaced: true,
                ..
            }
        ) && lexemes[at - 1].token.ends_operand()
            && lexemes
                .get(at + 1)
                .is_some_and(|next| super::is_equals(&next.token))
    };
    let first = lexemes
        .iter()
        .position(|lexeme| !leads_part(&lexeme.token))
        .unwrap_or(lexemes.len());
    let second = outermost(&lexemes).find(|(at, token)| {
        *at > first
            && (starts_part(token) || is_label(*at))
            && !super::is_equals(&lexemes[at - 1].token)
    });
    let second = second
        .map(|(at, _)| at)
        .filter(|&at| lexemes[at..].iter().any(|lexeme| !lexeme.token.separates()));
    (lexemes, second)
}

fn sum(like: &Expr, terms: Vec<(Sign, Expr)>) -> Expr {
    let zero = Node::Literal(Literal::Digits(Digits::whole(0)));
    let node = match &terms[..] {
        [] => zero,
        [(Sign::Plus, only)] => only.bare().node.clone(),
        _ => Node::Sum(terms),
    };
    Expr {
        node,
        span: like.span.clone(),
    }
}

impl Reader {
    pub(super) fn division(&self, lexemes: &[Lexeme], divisor: &Poly) -> Read<Vec<Answer>> {
        let (lexemes, second) = parts(lexemes);
        let part = |part: &[Lexeme]| match (trimmed(part), part.last()) {
            ([], Some(last)) => Err(Cause::EndsEarly.at(&last.span)),
            (part, _) => self.formula(part),
        };
        if let Some(at) = second {
            // The plus in "x + 2 + R 5" only joins the parts.
            let end = at
                - usize::from(
                    lexemes[at - 1].token == Token::Plus && marks_remainder(&lexemes[at].token),
                );
            let (mut quotient, mut remainder) = (part(&lexemes[..end])?, part(&lexemes[at..])?);
            if marks_remainder(&lexemes[0].token) {
                std::mem::swap(&mut quotient, &mut remainder);
            }
            // "x + 2 R 5/(x − 1)" gives the remainder over its divisor.
            if remainder.poly.is_none() {
                remainder = self.times_divisor(&remainder.expr, divisor)?;
            }
            return Ok(vec![Answer::Division {
                quotient,
                remainder: Some(remainder),
            }]);
        }
        let whole = part(&lexemes)?;
        let terms: Vec<_> = whole
            .expr
            .terms()
            .into_iter()
            .map(|(sign, term)| (sign, term.clone()))
            .collect();
        let (fractions, others): (Vec<_>, Vec<_>) = terms
            .iter()
            .cloned()
            .partition(|(_, term)| has_variable_below(term) || term.poly().is_none());
        if !fractions.is_empty() {
            let remainder = self.times_divisor(&sum(&whole.expr, fractions), divisor)?;
            return Ok(vec![Answer::Division {
                quotient: self.formula_of(sum(&whole.expr, others))?,
                remainder: Some(remainder),
            }]);
        }
        let mut readings = Vec::new();
        if let Some((at, quotient)) = terms
            .iter()
            .enumerate()
            .find_map(|(at, (_, term))| Some((at, without_factor(term, divisor, Operator::Times)?)))
        {
            let mut rest = terms.clone();
            let sign = rest.remove(at).0;
            // The sign of −(x − 1)(x + 2) belongs to the quotient, which needs no more work for it.
            let mut quotient = self.formula_of(sum(&whole.expr, vec![(Sign::Plus, quotient)]))?;
            if sign == Sign::Minus {
                quotient = self.formula_of(negated(&quotient.expr))?;
            }
            let remainder = match &rest[..] {
                [(Sign::Minus, bracket)] => negated(bracket),
                _ => sum(&whole.expr, rest),
            };
            readings.push(Answer::Division {
                quotient,
                remainder: Some(self.formula_of(remainder)?),
            });
        }
        readings.push(Answer::Division {
            quotient: whole,
            remainder: None,
        });
        Ok(readings)
    }

    /// The remainder that a fraction over the divisor stands for.
    fn times_divisor(&self, fraction: &Expr, divisor: &Poly) -> Read<Formula> {
        if let [(sign, term)] = fraction.terms()[..]
            && let Some(top) = without_factor(term.bare(), divisor, Operator::Divide)
        {
            return self.formula_of(if sign == Sign::Minus {
                negated(&top)
            } else {
                top.bare().clone()
            });
        }
        let product = self
            .scope()
            .value(fraction)?
            .times(Value::Poly(divisor.clone()))
            .ok();
        let poly = product.and_then(|product| product.into_poly().ok());
        let Some(poly) = poly else {
            return Ok(Formula {
                expr: fraction.clone(),
                poly: None,
            });
        };
        // Written over a multiple of the divisor, the remainder has no typed form of its own.
        self.printed(&poly)
    }
}

fn negated(expr: &Expr) -> Expr {
    let flip = |(sign, term): (Sign, &Expr)| {
        (
            if sign == Sign::Minus {
                Sign::Plus
            } else {
                Sign::Minus
            },
            term.clone(),
        )
    };
    sum(expr, expr.terms().into_iter().map(flip).collect())
}

fn has_variable_below(term: &Expr) -> bool {
    let below = |(operator, factor): &(Operator, Expr)| {
        *operator == Operator::Divide && factor.has_variable()
    };
    matches!(&term.bare().node, Node::Product(factors) if factors.iter().any(below))
}

/// The rest of a product that has the divisor as a factor, above or below the bar as `operator` says.
fn without_factor(term: &Expr, divisor: &Poly, operator: Operator) -> Option<Expr> {
    let Node::Product(factors) = &term.node else {
        return None;
    };
    let at = factors
        .iter()
        .position(|(op, factor)| *op == operator && factor.poly().as_ref() == Some(divisor))?;
    // With no bracket at all, 2x is a term of a polynomial and not 2 times the divisor x.
    let bracketed = operator == Operator::Divide
        || factors
            .iter()
            .any(|(_, factor)| matches!(factor.node, Node::Group(_)));
    let mut rest = factors.clone();
    rest.remove(at);
    match &rest[..] {
        _ if !bracketed => None,
        [(Operator::Times, only)] => Some(only.clone()),
        [(Operator::Times, _), ..] => Some(Expr {
            node: Node::Product(rest),
            span: term.span.clone(),
        }),
        _ => None,
    }
}
