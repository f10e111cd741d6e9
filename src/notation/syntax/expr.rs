//! An expression in the shape it was typed, since form is marked as well as value.

use super::token::{Digits, ten_to};
use crate::algebra::{Int, Rational};
use crate::notation::Span;

/// The degree in a parameter that stands for anything worse than linear.
const NOT_LINEAR: usize = 2;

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
    /// A letter that is worked out as its stand-in, and judged exactly afterwards.
    Parameter(char),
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
        match self {
            Self::Digits(digits) => Some(digits.value()),
            Self::Repeating(start, period) => {
                let nines = ten_to(period.count) - 1;
                let shift = ten_to(start.places.unwrap_or(0));
                let tail = Rational::new(period.units.clone(), nines * shift);
                Some(start.value() + tail)
            }
            Self::Mixed { bottom, .. } if bottom.is_zero() => None,
            Self::Mixed { whole, top, bottom } => {
                Some(Rational::new(whole * bottom + top, bottom.clone()))
            }
        }
    }
}

impl Expr {
    pub(in crate::notation) fn children(&self) -> Vec<&Self> {
        match &self.node {
            Node::Sum(terms) => terms.iter().map(|(_, term)| term).collect(),
            Node::Product(factors) => factors.iter().map(|(_, factor)| factor).collect(),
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
        match &self.node {
            Node::Group(inner) => inner.bare(),
            _ => self,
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
            Node::Product(factors) => {
                for (_, factor) in factors {
                    factor.for_each_double_sign(visit);
                }
            }
            Node::Power(inner, _) | Node::Root(_, inner) | Node::Group(inner) => {
                inner.for_each_double_sign(visit);
            }
            _ => {}
        }
    }

    /// How many decimal places it has, when it is a plain decimal with or without a sign.
    pub fn decimal_places(&self) -> Option<usize> {
        match &self.bare().node {
            Node::Literal(Literal::Digits(digits)) => digits.places,
            Node::Sum(terms) if let [(_, operand)] = &terms[..] => operand.decimal_places(),
            _ => None,
        }
    }

    /// The highest power in which a letter other than the variable is written; 2 stands for
    /// anything worse.
    pub fn degree_in_parameter(&self) -> usize {
        let degrees = self.children().into_iter().map(Self::degree_in_parameter);

        let degree = match &self.node {
            Node::Letter(_) => 1,
            Node::Sum(_) | Node::Group(_) => degrees.max().unwrap_or(0),
            Node::Product(factors) => factors.iter().map(degree_as_factor).sum(),
            Node::Power(_, exponent) if exponent.whole().is_some_and(Int::is_one) => degrees.sum(),
            // Under a root or in a power, any parameter at all is too much.
            _ => NOT_LINEAR * degrees.sum::<usize>(),
        };
        degree.min(NOT_LINEAR)
    }

    /// Its value, when it is nothing but digits.
    pub(in crate::notation) fn whole(&self) -> Option<&Int> {
        match &self.bare().node {
            Node::Literal(Literal::Digits(digits)) => digits.as_whole(),
            _ => None,
        }
    }
}

/// What a factor adds to its product's degree in the parameter.
fn degree_as_factor((operator, factor): &(Operator, Expr)) -> usize {
    let degree = factor.degree_in_parameter();
    match operator {
        Operator::Times => degree,
        Operator::Divide => NOT_LINEAR * degree,
    }
}
