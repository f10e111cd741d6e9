//! What an expression is worth.

use super::expr::{Expr, Node, Operator, Sign};
use crate::algebra::budget::{self, Limit, MAX_DEGREE, MAX_DIGITS};
use crate::algebra::{Int, Number, Poly, Radical, Rational, integer};
use crate::notation::{Cause, Read};

#[derive(Clone, Debug)]
pub(crate) enum Value {
    /// A coefficient and a power of the variable. Most of what is typed is no more than this.
    Term(Number, usize),
    Poly(Poly),
    /// A quotient that does not come out even.
    Ratio(Poly, Poly),
    Radical(Radical),
}

/// How the letters and the limits stand while an expression is worked out.
#[derive(Clone, Default)]
pub(crate) struct Scope {
    pub variable: Option<char>,
    /// The value of the one other letter that is allowed.
    pub parameter: Option<Number>,
    pub is_problem: bool,
}

type Worth = Result<Value, Cause>;

pub(crate) fn has_too_many_digits(number: &Number) -> bool {
    let too_long = |n: &Int| {
        integer::bits(n) > 600 && num_traits::Signed::abs(n) >= Int::from(10).pow(MAX_DIGITS)
    };
    number.bits() > 600
        && number
            .terms()
            .any(|(radicand, c)| [&radicand, c.numer(), c.denom()].into_iter().any(too_long))
}

fn check_degree(degree: usize) -> Result<usize, Cause> {
    if degree > MAX_DEGREE {
        Err(Cause::Limit(Limit::Degree))
    } else {
        Ok(degree)
    }
}

impl Value {
    fn from_poly(poly: Poly) -> Self {
        if poly.degree() == 0 {
            Self::Term(poly.lead(), 0)
        } else {
            Self::Poly(poly)
        }
    }

    fn from_ratio(top: Poly, bottom: Poly) -> Worth {
        check_degree(top.degree().max(bottom.degree()) / 2)?;
        if bottom.is_zero() {
            return Err(Cause::DivisionByZero);
        }
        let (quotient, rest) = top.div_rem(&bottom);
        if !rest.is_zero() {
            return Ok(Self::Ratio(top, bottom));
        }
        check_degree(quotient.degree())?;
        Ok(Self::from_poly(quotient))
    }

    pub(crate) fn into_number(self) -> Option<Number> {
        match self {
            Self::Term(number, power) if power == 0 || number.is_zero() => Some(number),
            _ => None,
        }
    }

    pub(crate) fn into_poly(self) -> Result<Poly, Cause> {
        match self {
            Self::Term(coefficient, power) => Ok(Poly::monomial(coefficient, power)),
            Self::Poly(poly) => Ok(poly),
            Self::Ratio(..) => Err(Cause::NotPolynomial),
            Self::Radical(_) => Err(Cause::Undecidable),
        }
    }

    fn into_ratio(self) -> Result<(Poly, Poly), Cause> {
        match self {
            Self::Ratio(top, bottom) => Ok((top, bottom)),
            other => Ok((other.into_poly()?, Poly::constant(1))),
        }
    }

    fn into_radical(self) -> Result<Radical, Cause> {
        match self {
            Self::Radical(radical) => Ok(radical),
            other => other
                .into_number()
                .filter(Number::is_real)
                .map(|n| Radical::from_number(&n))
                .ok_or(Cause::Undecidable),
        }
    }

    fn is_radical(&self) -> bool {
        matches!(self, Self::Radical(_))
    }

    pub(crate) fn plus(self, other: Self) -> Worth {
        Ok(match (self, other) {
            (Self::Term(a, m), Self::Term(b, n)) if m == n => Self::Term(a + b, m),
            (a, b) if a.is_radical() || b.is_radical() => {
                Self::Radical(a.into_radical()?.plus(&b.into_radical()?))
            }
            (a @ (Self::Poly(_) | Self::Term(..)), Self::Term(b, power)) => {
                let mut coefficients = a.into_poly()?.into_lowest_first();
                coefficients.resize(coefficients.len().max(power + 1), Number::ZERO);
                coefficients[power] = b + &coefficients[power];
                Self::from_poly(Poly::new(coefficients))
            }
            (a @ (Self::Poly(_) | Self::Term(..)), Self::Poly(b)) => {
                Self::from_poly(a.into_poly()? + b)
            }
            (a, b) => {
                let ((a, b), (c, d)) = (a.into_ratio()?, b.into_ratio()?);
                if b == d {
                    Self::from_ratio(a + c, b)?
                } else {
                    Self::from_ratio(a * &d + c * &b, b * d)?
                }
            }
        })
    }

    pub(crate) fn times(self, other: Self) -> Worth {
        Ok(match (self, other) {
            (Self::Term(a, m), Self::Term(b, n)) => Self::Term(a * b, check_degree(m + n)?),
            (a, b) if a.is_radical() || b.is_radical() => {
                Self::Radical(a.into_radical()?.times(&b.into_radical()?))
            }
            (a @ Self::Ratio(..), b) | (b, a @ Self::Ratio(..)) => {
                let ((a, b), (c, d)) = (a.into_ratio()?, b.into_ratio()?);
                Self::from_ratio(a * c, b * d)?
            }
            (a, b) => {
                let (a, b) = (a.into_poly()?, b.into_poly()?);
                check_degree(a.degree() + b.degree())?;
                Self::from_poly(a * b)
            }
        })
    }

    pub(crate) fn negated(self) -> Self {
        match self {
            Self::Term(coefficient, power) => Self::Term(-coefficient, power),
            Self::Poly(poly) => Self::Poly(-poly),
            Self::Ratio(top, bottom) => Self::Ratio(-top, bottom),
            Self::Radical(radical) => Self::Radical(radical.negated()),
        }
    }

    fn recip(self) -> Worth {
        match self {
            Self::Term(number, 0) if !number.is_zero() => Ok(Self::Term(number.recip(), 0)),
            Self::Radical(radical) => radical
                .recip()
                .map(Self::Radical)
                .ok_or(Cause::DivisionByZero),
            other => other
                .into_ratio()
                .and_then(|(top, bottom)| Self::from_ratio(bottom, top)),
        }
    }

    fn whole_power(self, exponent: &Int) -> Worth {
        let size = usize::try_from(num_traits::Signed::abs(exponent))
            .unwrap_or(usize::MAX - usize::from(!num_integer::Integer::is_odd(exponent)));
        let power = match self {
            Self::Term(_, power) if power.saturating_mul(size) > MAX_DEGREE => {
                return Err(Cause::Limit(Limit::Degree));
            }
            Self::Term(coefficient, power) if coefficient.is_one() => {
                Self::Term(coefficient, power * size)
            }
            _ if size > 1 << 24 => return Err(Cause::Limit(Limit::Characters)),
            Self::Term(coefficient, power) => Self::Term(coefficient.pow(size), power * size),
            Self::Radical(base) => Self::Radical(
                (0..size).fold(Radical::rational(Rational::ONE), |power, _| {
                    power.times(&base)
                }),
            ),
            other => {
                let (top, bottom) = other.into_ratio()?;
                check_degree(top.degree().max(bottom.degree()).saturating_mul(size))?;
                Self::from_ratio(top.pow(size), bottom.pow(size))?
            }
        };
        if *exponent < Int::ZERO {
            power.recip()
        } else {
            Ok(power)
        }
    }

    fn root(self, index: usize) -> Worth {
        if index > 2 * MAX_DEGREE {
            return Err(Cause::Undecidable);
        }
        if !self.is_radical() {
            let number = self.clone().into_number().ok_or(Cause::NotPolynomial)?;
            if let Some(root) = exact_root(&number, index) {
                return Ok(Self::Term(root, 0));
            }
            if index == 2 && number.as_rational().is_some() {
                return Err(Cause::Limit(Limit::Radicand));
            }
        }
        self.into_radical()?
            .root(index)
            .map(Self::Radical)
            .ok_or(Cause::Undecidable)
    }
}

fn exact_root(number: &Number, index: usize) -> Option<Number> {
    if index == 2 {
        return number.sqrt();
    }
    if index.is_multiple_of(2) {
        return exact_root(number, index / 2)
            .filter(|root| root.is_real() && root.sign().is_ge())?
            .sqrt();
    }
    let fraction = number.as_rational()?;
    let size = fraction.abs();
    let root = Number::fraction(
        integer::exact_root(size.numer(), index)?,
        integer::exact_root(size.denom(), index)?,
    );
    Some(if fraction.sign().is_lt() { -root } else { root })
}

impl Scope {
    pub(crate) fn value(&self, expr: &Expr) -> Read<Value> {
        budget::spend(60);
        let here = |cause: Cause| cause.at(&expr.span);
        match &expr.node {
            Node::Literal(literal) => literal
                .value()
                .map(|n| Value::Term(n.into(), 0))
                .ok_or(here(Cause::DivisionByZero)),
            Node::Variable => Ok(Value::Term(Number::ONE, 1)),
            Node::Imaginary => Ok(Value::Term(Number::i(), 0)),
            Node::Letter(_) => {
                self.parameter
                    .clone()
                    .map(|value| Value::Term(value, 0))
                    .ok_or_else(|| {
                        here(self.variable.map_or(Cause::NumberWanted, |variable| {
                            Cause::WrongLetter { variable }
                        }))
                    })
            }
            Node::Group(inner) => self.value(inner),
            Node::Root(index, radicand) => self.value(radicand)?.root(*index).map_err(here),
            Node::Power(base, exponent) => self
                .power(self.value(base)?, self.value(exponent)?)
                .map_err(here),
            Node::Sum(terms) => {
                terms
                    .iter()
                    .try_fold(Value::Term(Number::ZERO, 0), |sum, (sign, term)| {
                        let value = self.value(term)?;
                        match sign {
                            Sign::Plus => sum.plus(value),
                            Sign::Minus => sum.plus(value.negated()),
                            Sign::PlusMinus | Sign::MinusPlus => Err(Cause::OneNumberWanted),
                        }
                        .map_err(here)
                    })
            }
            Node::Product(factors) => factors.iter().try_fold(
                Value::Term(Number::ONE, 0),
                |product, (operator, factor)| {
                    let value = self.value(factor)?;
                    let value = if *operator == Operator::Divide {
                        value.recip()
                    } else {
                        Ok(value)
                    };
                    product
                        .times(value.map_err(|cause| cause.at(&factor.span))?)
                        .map_err(here)
                },
            ),
        }
    }

    fn power(&self, base: Value, exponent: Value) -> Worth {
        let exponent = exponent.into_number().ok_or(Cause::NotPolynomial)?;
        let exponent = exponent.as_rational().ok_or(Cause::Undecidable)?;
        let index = usize::try_from(exponent.denom()).map_err(|_| Cause::Undecidable)?;
        let power =
            if index == 1 { base } else { base.root(index)? }.whole_power(exponent.numer())?;
        match &power {
            Value::Term(number, _) if self.is_problem && has_too_many_digits(number) => {
                Err(Cause::Limit(Limit::Digits))
            }
            _ => Ok(power),
        }
    }

    pub(crate) fn poly(&self, expr: &Expr) -> Read<Poly> {
        self.value(expr)?
            .into_poly()
            .map_err(|cause| cause.at(&expr.span))
    }
}

impl Expr {
    /// Its value as a polynomial, if it is one.
    pub fn poly(&self) -> Option<Poly> {
        Scope::default().poly(self).ok()
    }

    /// Its value when the letter besides the variable stands for `parameter`.
    pub fn poly_with(&self, parameter: Number) -> Option<Poly> {
        Scope {
            parameter: Some(parameter),
            ..Scope::default()
        }
        .poly(self)
        .ok()
    }
}
