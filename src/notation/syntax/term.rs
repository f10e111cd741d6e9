//! An expression as a tree to rewrite. `Expr` is what was typed; this keeps only how it is built.

use super::expr::{Expr, Node, Operator, Sign};
use super::value::Scope;
use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{Number, Poly};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Term {
    Number(Number),
    Variable,
    Negative(Box<Term>),
    Sum(Vec<Term>),
    Product(Vec<Term>),
    Power(Box<Term>, usize),
}

impl Term {
    /// A polynomial as the sum of its terms.
    pub(crate) fn of_poly(poly: &Poly) -> Self {
        let written = poly
            .lowest_first()
            .iter()
            .enumerate()
            .rev()
            .filter(|(_, coefficient)| !coefficient.is_zero());

        Self::Sum(
            written
                .map(|(power, coefficient)| {
                    Self::Product(vec![
                        Self::Number(coefficient.clone()),
                        Self::Power(Box::new(Self::Variable), power),
                    ])
                })
                .collect(),
        )
    }

    pub(crate) fn poly(&self) -> Poly {
        match self {
            Self::Number(number) => Poly::constant(number.clone()),
            Self::Variable => Poly::monomial(Number::ONE, 1),
            Self::Negative(inner) => -&inner.poly(),
            Self::Sum(terms) => terms.iter().fold(Poly::ZERO, |sum, term| sum + term.poly()),
            Self::Product(factors) => factors
                .iter()
                .fold(Poly::constant(1), |product, factor| product * factor.poly()),
            Self::Power(base, exponent) => base.poly().pow(*exponent),
        }
    }

    /// The value of each part of it, and of each two neighbours in a product.
    pub(crate) fn parts(&self) -> Vec<Poly> {
        let mut parts = vec![self.poly()];

        match self {
            Self::Number(_) | Self::Variable => {}
            Self::Negative(inner) => parts.extend(inner.parts()),
            Self::Sum(terms) => parts.extend(terms.iter().flat_map(Self::parts)),
            Self::Product(factors) => {
                parts.extend(factors.iter().flat_map(Self::parts));
                parts.extend(
                    factors
                        .windows(2)
                        .map(|pair| pair[0].poly() * pair[1].poly()),
                );
            }
            Self::Power(base, exponent) => parts.extend(
                base.parts()
                    .into_iter()
                    .chain((2..*exponent).map(|power| base.poly().pow(power))),
            ),
        }
        parts
    }
}

impl Expr {
    /// `None` unless it is built of numbers and the variable, as a polynomial is.
    pub(crate) fn term(&self) -> Option<Term> {
        let number = |expr: &Self| Scope::default().value(expr).ok()?.into_number();

        Some(match &self.node {
            Node::Variable => Term::Variable,
            Node::Group(inner) => inner.term()?,
            Node::Sum(terms) => {
                let signed = |(sign, term): &(Sign, Self)| match sign {
                    Sign::Plus => term.term(),
                    Sign::Minus => Some(Term::Negative(Box::new(term.term()?))),
                    Sign::PlusMinus | Sign::MinusPlus => None,
                };
                Term::Sum(terms.iter().map(signed).collect::<Option<_>>()?)
            }
            Node::Product(factors) => {
                let joined = |(operator, factor): &(Operator, Self)| match operator {
                    Operator::Times => factor.term(),
                    Operator::Divide => number(factor)
                        .filter(|bottom| !bottom.is_zero())
                        .map(|bottom| Term::Number(bottom.recip())),
                };
                Term::Product(factors.iter().map(joined).collect::<Option<_>>()?)
            }
            Node::Power(base, exponent)
                if let Some(exponent @ ..=MAX_DEGREE) = number(exponent)?.as_count() =>
            {
                Term::Power(Box::new(base.term()?), exponent)
            }
            _ => Term::Number(number(self)?),
        })
    }
}
