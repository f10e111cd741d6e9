//! An expression in the shape it was typed, since form is marked as well as value.

use super::token::Digits;
use crate::algebra::{Int, Rational};
use crate::notation::Span;

#[derive(Clone, Debug)]
pub struct Expr {
    pub(in crate::notation) node: Node,
    pub(in crate::notation) span: Span,
}

#[derive(Clone, Debug)]
pub(in crate::notation) enum Node {
    Literal(Literal),
    Variable,
    /// A letter that is not the variable.
    Letter(char),
    Imaginary,
    /// A lone signed term is a sum too.
    Sum(Vec<(Sign, Expr)>),
    Product(Vec<(Operator, Expr)>),
    Power(Box<Expr>, Box<Expr>),
    Root(usize, Box<Expr>),
    Group(Box<Expr>),
}

#[derive(Clone, Debug)]
pub(in crate::notation) enum Literal {
    Digits(Digits),
    /// A decimal and its repeating part, as in 0.1(6).
    Repeating(Digits, Digits),
    Mixed {
        whole: Int,
        top: Int,
        bottom: Int,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::notation) enum Sign {
    Plus,
    Minus,
    PlusMinus,
    MinusPlus,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::notation) enum Operator {
    Times,
    Divide,
}

impl Literal {
    /// `None` for a mixed number over 0.
    pub(crate) fn value(&self) -> Option<Rational> {
        let ten_to = |exponent| crate::algebra::integer::power(&10.into(), exponent);
        Some(match self {
            Self::Digits(digits) => digits.value(),
            Self::Repeating(start, period) => {
                let nines = (ten_to(period.count) - 1) * ten_to(start.places.unwrap_or(0));
                start.value() + Rational::new(period.units.clone(), nines)
            }
            Self::Mixed { bottom, .. } if bottom.is_zero() => return None,
            Self::Mixed { whole, top, bottom } => {
                Rational::new(whole * bottom + top, bottom.clone())
            }
        })
    }
}

impl Expr {
    pub(in crate::notation) fn children(&self) -> Vec<&Self> {
        match &self.node {
            Node::Sum(terms) => terms.iter().map(|term| &term.1).collect(),
            Node::Product(factors) => factors.iter().map(|factor| &factor.1).collect(),
            Node::Power(base, exponent) => vec![base, exponent],
            Node::Root(_, inner) | Node::Group(inner) => vec![inner],
            _ => Vec::new(),
        }
    }

    pub(in crate::notation) fn has_variable(&self) -> bool {
        matches!(self.node, Node::Variable) || self.children().into_iter().any(Self::has_variable)
    }

    pub fn has_decimal(&self) -> bool {
        self.decimal_places().is_some() || self.children().into_iter().any(Self::has_decimal)
    }

    /// The expression without the brackets round all of it.
    pub(in crate::notation) fn bare(&self) -> &Self {
        if let Node::Group(inner) = &self.node {
            inner.bare()
        } else {
            self
        }
    }

    pub(in crate::notation) fn terms(&self) -> Vec<(Sign, &Self)> {
        match &self.bare().node {
            Node::Sum(terms) => terms.iter().map(|(sign, term)| (*sign, term)).collect(),
            _ => vec![(Sign::Plus, self.bare())],
        }
    }

    /// Visits the ± and ∓ signs from left to right.
    pub(in crate::notation) fn for_each_double_sign(&mut self, visit: &mut impl FnMut(&mut Sign)) {
        match &mut self.node {
            Node::Sum(terms) => {
                for (sign, term) in terms {
                    if matches!(sign, Sign::PlusMinus | Sign::MinusPlus) {
                        visit(sign);
                    }
                    term.for_each_double_sign(visit);
                }
            }
            Node::Product(factors) => factors
                .iter_mut()
                .for_each(|factor| factor.1.for_each_double_sign(visit)),
            Node::Power(inner, _) | Node::Root(_, inner) | Node::Group(inner) => {
                inner.for_each_double_sign(visit)
            }
            _ => {}
        }
    }

    /// How many decimal places it has, when it is a plain decimal with or without a sign.
    pub fn decimal_places(&self) -> Option<usize> {
        match &self.bare().node {
            Node::Literal(Literal::Digits(digits)) => digits.places,
            Node::Sum(terms) if terms.len() == 1 => terms[0].1.decimal_places(),
            _ => None,
        }
    }

    /// The highest power in which a letter other than the variable is written; 2 stands for anything worse.
    pub fn degree_in_parameter(&self) -> usize {
        let degrees = self.children().into_iter().map(Self::degree_in_parameter);
        match &self.node {
            Node::Letter(_) => 1,
            Node::Sum(_) | Node::Group(_) => degrees.max().unwrap_or(0),
            Node::Product(factors) => degrees
                .zip(factors)
                .map(|(degree, f)| {
                    if f.0 == Operator::Divide {
                        2 * degree
                    } else {
                        degree
                    }
                })
                .sum(),
            Node::Power(_, exponent) if exponent.whole().is_some_and(Int::is_one) => degrees.sum(),
            _ => 2 * degrees.sum::<usize>().min(1),
        }
        .min(2)
    }

    /// Its value, when it is nothing but digits.
    pub(in crate::notation) fn whole(&self) -> Option<&Int> {
        match &self.bare().node {
            Node::Literal(Literal::Digits(Digits {
                units,
                places: None,
                ..
            })) => Some(units),
            _ => None,
        }
    }
}
