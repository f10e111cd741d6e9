//! What an expression is worth when it has more letters than the variable.

use super::expr::{Expr, Node, Operator, Sign};
use super::value::Scope;
use crate::algebra::budget::{MAX_LETTERS, MAX_POWER};
use crate::algebra::{Lettered, Limit, Number, Poly};
use crate::notation::{Cause, Read};

/// The letters that a reader takes besides the variable.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Letters {
    None,
    /// In a problem, which brings its own.
    Any,
    /// In an answer.
    Only([Option<char>; MAX_LETTERS]),
}

/// A quotient, which is not reduced.
#[derive(Clone, Debug)]
pub(crate) struct Ratio {
    pub top: Lettered,
    pub bottom: Lettered,
}

impl Letters {
    pub(crate) fn only(letters: &[char]) -> Self {
        if letters.is_empty() {
            return Self::None;
        }
        Self::Only(std::array::from_fn(|index| letters.get(index).copied()))
    }

    pub(crate) fn names(self, letter: char) -> bool {
        matches!(self, Self::Only(letters) if letters.contains(&Some(letter)))
    }
}

/// A number for the grammars to work with in a letter's place. No verdict of right rests on it.
pub(super) fn stand_in(letter: char) -> Number {
    let code = i64::from(u32::from(letter));
    Number::from(1_000_003 + code.pow(2) * 101)
}

/// `value` as the grammars see it.
pub(crate) fn with_stand_ins(value: &Lettered, variable: char) -> Poly {
    let others = value
        .letters()
        .into_iter()
        .filter(|&letter| letter != variable);
    let put_in =
        |so_far: Lettered, letter| so_far.at(letter, &Lettered::constant(stand_in(letter)));

    others
        .fold(value.clone(), put_in)
        .as_poly(variable)
        .unwrap_or_default()
}

impl Ratio {
    fn whole(top: Lettered) -> Self {
        Self {
            top,
            bottom: Lettered::constant(1),
        }
    }

    fn plus(self, other: Self) -> Self {
        if self.bottom == other.bottom {
            return Self {
                top: self.top + other.top,
                ..self
            };
        }

        Self {
            top: self.top * &other.bottom + other.top * &self.bottom,
            bottom: self.bottom * other.bottom,
        }
    }

    fn times(self, other: Self) -> Self {
        Self {
            top: self.top * other.top,
            bottom: self.bottom * other.bottom,
        }
    }

    fn recip(self) -> Result<Self, Cause> {
        match self.top.as_number() {
            Some(number) if number.is_zero() => Err(Cause::DivisionByZero),
            Some(number) => Ok(Self::whole(self.bottom.scaled(&number.recip()))),
            None => Ok(Self {
                top: self.bottom,
                bottom: self.top,
            }),
        }
    }

    fn power(self, exponent: &Self) -> Result<Self, Cause> {
        let exponent = exponent.polynomial().and_then(|value| value.as_number());
        let exponent = exponent
            .filter(|number| number.as_integer().is_some())
            .ok_or(Cause::NotPolynomial)?;
        if exponent.sign().is_lt() {
            return self
                .recip()?
                .power(&Self::whole(Lettered::constant(-exponent)));
        }

        match exponent.as_count() {
            Some(size @ ..=MAX_POWER) => Ok(Self {
                top: self.top.pow(size),
                bottom: self.bottom.pow(size),
            }),
            _ => Err(Cause::Limit(Limit::Power)),
        }
    }

    /// `None` if there is a letter under the bar.
    pub(crate) fn polynomial(&self) -> Option<Lettered> {
        Some(self.top.scaled(&self.bottom.as_number()?.recip()))
    }
}

impl Expr {
    /// Whether it has the variable or any other letter.
    pub(crate) fn has_letter(&self) -> bool {
        matches!(
            self.node,
            Node::Variable | Node::Letter(_) | Node::Parameter(_)
        ) || self.children().into_iter().any(Self::has_letter)
    }

    /// The letter that is all there is to it.
    pub(crate) fn as_letter(&self, variable: char) -> Option<char> {
        match self.node {
            Node::Variable => Some(variable),
            Node::Letter(letter) | Node::Parameter(letter) => Some(letter),
            _ => None,
        }
    }

    pub(crate) fn lettered(&self, variable: char) -> Read<Lettered> {
        let ratio = self.ratio(variable)?;
        ratio
            .polynomial()
            .ok_or_else(|| Cause::NotPolynomial.at(&self.span))
    }

    pub(crate) fn ratio(&self, variable: char) -> Read<Ratio> {
        let here = |cause: Cause| cause.at(&self.span);
        if let Some(letter) = self.as_letter(variable) {
            return Ok(Ratio::whole(Lettered::letter(letter)));
        }

        match &self.node {
            Node::Group(inner) => inner.ratio(variable),
            Node::Sum(terms) => self.ratio_of_sum(terms, variable),
            Node::Product(factors) => ratio_of_product(factors, variable),
            Node::Power(base, exponent) if self.has_letter() => base
                .ratio(variable)?
                .power(&exponent.ratio(variable)?)
                .map_err(here),
            _ if self.has_letter() => Err(here(Cause::NotPolynomial)),
            _ => {
                let number = Scope::default().value(self)?.into_number();
                let number = number.ok_or_else(|| here(Cause::Undecidable))?;
                Ok(Ratio::whole(Lettered::constant(number)))
            }
        }
    }

    fn ratio_of_sum(&self, terms: &[(Sign, Self)], variable: char) -> Read<Ratio> {
        let mut sum = Ratio::whole(Lettered::ZERO);
        for (sign, term) in terms {
            let mut term = term.ratio(variable)?;
            match sign {
                Sign::Plus => {}
                Sign::Minus => term.top = -&term.top,
                Sign::PlusMinus | Sign::MinusPlus => {
                    return Err(Cause::OneNumberWanted.at(&self.span));
                }
            }
            sum = sum.plus(term);
        }
        Ok(sum)
    }

    /// How many terms are written. More than its value has means that some can be collected.
    pub(crate) fn written_terms(&self) -> usize {
        let counts = self.children().into_iter().map(Self::written_terms);
        match self.node {
            Node::Sum(_) if self.has_letter() => counts.sum(),
            _ => counts.max().unwrap_or(1),
        }
    }
}

fn ratio_of_product(factors: &[(Operator, Expr)], variable: char) -> Read<Ratio> {
    let mut product = Ratio::whole(Lettered::constant(1));
    for (operator, factor) in factors {
        let mut value = factor.ratio(variable)?;
        if *operator == Operator::Divide {
            value = value.recip().map_err(|cause| cause.at(&factor.span))?;
        }
        product = product.times(value);
    }
    Ok(product)
}
