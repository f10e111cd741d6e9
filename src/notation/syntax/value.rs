//! What an expression is worth.

use super::expr::{Expr, Node, Operator, Sign};
use super::letters::stand_in;
use crate::algebra::budget::{self, Limit, MAX_DEGREE, MAX_DIGITS};
use crate::algebra::{Int, Number, Poly, Radical, Rational, integer};
use crate::notation::{Cause, Read};
use num_traits::Signed;

const COST_OF_NODE: usize = 60;

/// A number of no more bits than this is surely within the limit on digits.
const SURELY_SHORT_BITS: usize = 600;

/// A higher power is refused as too long to write, before it is computed.
const MAX_EXPONENT: usize = 1 << 24;

const MAX_ROOT_INDEX: usize = 2 * MAX_DEGREE;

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
    if number.bits() <= SURELY_SHORT_BITS {
        return false;
    }

    number.terms().any(|(radicand, coefficient)| {
        let parts = [&radicand, coefficient.numer(), coefficient.denom()];
        parts.into_iter().any(is_too_long)
    })
}

fn is_too_long(whole: &Int) -> bool {
    integer::bits(whole) > SURELY_SHORT_BITS && whole.abs() >= Int::from(10).pow(MAX_DIGITS)
}

/// The exponent of the variable itself, if that is a whole number within the limit.
fn plain_power(base: &Expr, exponent: &Expr) -> Option<usize> {
    let power = usize::try_from(exponent.whole()?).ok()?;
    (matches!(base.node, Node::Variable) && power <= MAX_DEGREE).then_some(power)
}

fn check_degree(degree: usize) -> Result<usize, Cause> {
    if degree > MAX_DEGREE {
        return Err(Cause::Limit(Limit::Degree));
    }
    Ok(degree)
}

impl Value {
    fn constant(number: Number) -> Self {
        Self::Term(number, 0)
    }

    pub(in crate::notation) fn from_poly(poly: Poly) -> Self {
        if poly.degree() == 0 {
            Self::constant(poly.lead())
        } else {
            Self::Poly(poly)
        }
    }

    fn from_ratio(top: Poly, bottom: Poly) -> Worth {
        // Either may be a product of two that are within the limit, and may yet cancel.
        let degree = top.degree().max(bottom.degree());
        check_degree(degree / 2)?;
        if bottom.is_zero() {
            return Err(Cause::DivisionByZero);
        }

        let (quotient, remainder) = top.div_rem(&bottom);
        if !remainder.is_zero() {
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

    /// The polynomial that is 0 where it is.
    pub(in crate::notation) fn into_top(self) -> Result<Poly, Cause> {
        let (top, _) = self.into_ratio()?;
        Ok(top)
    }

    /// Its top and its bottom.
    fn into_ratio(self) -> Result<(Poly, Poly), Cause> {
        match self {
            Self::Ratio(top, bottom) => Ok((top, bottom)),
            other => Ok((other.into_poly()?, Poly::constant(1))),
        }
    }

    fn into_radical(self) -> Result<Radical, Cause> {
        if let Self::Radical(radical) = self {
            return Ok(radical);
        }

        match self.into_number() {
            Some(number) if number.is_real() => Ok(Radical::from_number(&number)),
            _ => Err(Cause::Undecidable),
        }
    }

    fn is_radical(&self) -> bool {
        matches!(self, Self::Radical(_))
    }

    pub(crate) fn plus(self, other: Self) -> Worth {
        if self.is_radical() || other.is_radical() {
            let sum = self.into_radical()?.plus(&other.into_radical()?);
            return Ok(Self::Radical(sum));
        }

        match (self, other) {
            (Self::Term(left, power), Self::Term(right, other_power)) if power == other_power => {
                Ok(Self::Term(left + right, power))
            }
            (left @ (Self::Poly(_) | Self::Term(..)), Self::Term(coefficient, power)) => {
                let sum = add_term(left.into_poly()?, coefficient, power);
                Ok(Self::from_poly(sum))
            }
            (left @ (Self::Poly(_) | Self::Term(..)), Self::Poly(right)) => {
                Ok(Self::from_poly(left.into_poly()? + right))
            }
            (left, right) => left.plus_as_ratios(right),
        }
    }

    fn plus_as_ratios(self, other: Self) -> Worth {
        let (top, bottom) = self.into_ratio()?;
        let (other_top, other_bottom) = other.into_ratio()?;
        if bottom == other_bottom {
            return Self::from_ratio(top + other_top, bottom);
        }

        let sum = top * &other_bottom + other_top * &bottom;
        Self::from_ratio(sum, bottom * other_bottom)
    }

    pub(crate) fn times(self, other: Self) -> Worth {
        if self.is_radical() || other.is_radical() {
            let product = self.into_radical()?.times(&other.into_radical()?);
            return Ok(Self::Radical(product));
        }

        match (self, other) {
            (Self::Term(one, power), Self::Term(other, other_power))
            | (Self::Term(other, power), Self::Term(one, other_power))
                if one.is_one() =>
            {
                Ok(Self::Term(other, check_degree(power + other_power)?))
            }
            (Self::Term(left, power), Self::Term(right, other_power)) => {
                Ok(Self::Term(left * right, check_degree(power + other_power)?))
            }
            (Self::Ratio(top, bottom), other) | (other, Self::Ratio(top, bottom)) => {
                let (other_top, other_bottom) = other.into_ratio()?;
                Self::from_ratio(top * other_top, bottom * other_bottom)
            }
            (left, right) => {
                let left = left.into_poly()?;
                let right = right.into_poly()?;
                check_degree(left.degree() + right.degree())?;
                Ok(Self::from_poly(left * right))
            }
        }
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
            Self::Term(number, 0) if !number.is_zero() => Ok(Self::constant(number.recip())),
            Self::Radical(radical) => {
                let recip = radical.recip().ok_or(Cause::DivisionByZero)?;
                Ok(Self::Radical(recip))
            }
            other => {
                let (top, bottom) = other.into_ratio()?;
                Self::from_ratio(bottom, top)
            }
        }
    }

    fn whole_power(self, exponent: &Int) -> Worth {
        let size = usize::try_from(exponent.abs()).unwrap_or(usize::MAX);
        let power = self.pow(size)?;

        if exponent.is_negative() {
            power.recip()
        } else {
            Ok(power)
        }
    }

    fn pow(self, exponent: usize) -> Worth {
        if let Self::Term(coefficient, power) = &self {
            let degree = check_degree(power.saturating_mul(exponent))?;
            if coefficient.is_one() {
                return Ok(Self::Term(Number::ONE, degree));
            }
        }
        if exponent > MAX_EXPONENT {
            return Err(Cause::Limit(Limit::Characters));
        }

        match self {
            Self::Term(coefficient, power) => {
                Ok(Self::Term(coefficient.pow(exponent), power * exponent))
            }
            Self::Radical(base) => {
                let one = Radical::rational(Rational::ONE);
                let power = (0..exponent).fold(one, |power, _| power.times(&base));
                Ok(Self::Radical(power))
            }
            other => {
                let (top, bottom) = other.into_ratio()?;
                let degree = top.degree().max(bottom.degree());
                check_degree(degree.saturating_mul(exponent))?;
                Self::from_ratio(top.pow(exponent), bottom.pow(exponent))
            }
        }
    }

    fn root(self, index: usize) -> Worth {
        if index > MAX_ROOT_INDEX {
            return Err(Cause::Undecidable);
        }

        if !self.is_radical() {
            let number = self.clone().into_number().ok_or(Cause::NotPolynomial)?;
            if let Some(root) = exact_root(&number, index) {
                return Ok(Self::constant(root));
            }
            if index == 2 && number.as_rational().is_some() {
                return Err(Cause::Limit(Limit::Radicand));
            }
        }

        let root = self.into_radical()?.root(index);
        root.map(Self::Radical).ok_or(Cause::Undecidable)
    }
}

/// Adds in place, which is much cheaper than adding a monomial.
fn add_term(poly: Poly, coefficient: Number, power: usize) -> Poly {
    let mut coefficients = poly.into_lowest_first();
    if coefficients.len() <= power {
        coefficients.resize(power + 1, Number::ZERO);
    }

    let cell = &mut coefficients[power];
    *cell = if cell.is_zero() {
        coefficient
    } else {
        coefficient + &*cell
    };
    Poly::new(coefficients)
}

fn exact_root(number: &Number, index: usize) -> Option<Number> {
    if index == 2 {
        return number.sqrt();
    }

    if index.is_multiple_of(2) {
        let square = exact_root(number, index / 2)?;
        if !square.is_real() || square.sign().is_lt() {
            return None;
        }
        return square.sqrt();
    }

    let fraction = number.as_rational()?;
    let size = fraction.abs();
    let top = integer::exact_root(size.numer(), index)?;
    let bottom = integer::exact_root(size.denom(), index)?;

    let root = Number::fraction(top, bottom);
    Some(if fraction.sign().is_lt() { -root } else { root })
}

impl Scope {
    pub(crate) fn value(&self, expr: &Expr) -> Read<Value> {
        budget::spend(COST_OF_NODE);

        let worth = match &expr.node {
            Node::Literal(literal) => match literal.value() {
                Some(rational) => Ok(Value::constant(rational.into())),
                None => Err(Cause::DivisionByZero),
            },
            Node::Variable => Ok(Value::Term(Number::ONE, 1)),
            Node::Imaginary => Ok(Value::constant(Number::i())),
            Node::Letter(_) => self.letter(),
            Node::Parameter(letter) => Ok(Value::constant(stand_in(*letter))),
            Node::Root(index, radicand) => self.value(radicand)?.root(*index),
            Node::Power(base, exponent) if let Some(power) = plain_power(base, exponent) => {
                Ok(Value::Term(Number::ONE, power))
            }
            Node::Power(base, exponent) => self.power(self.value(base)?, self.value(exponent)?),
            Node::Group(inner) => return self.value(inner),
            Node::Sum(terms) => return self.sum(terms, expr),
            Node::Product(factors) => return self.product(factors, expr),
        };
        worth.map_err(|cause| cause.at(&expr.span))
    }

    /// The value of a letter that is not the variable.
    fn letter(&self) -> Worth {
        if let Some(parameter) = &self.parameter {
            return Ok(Value::constant(parameter.clone()));
        }

        match self.variable {
            Some(variable) => Err(Cause::WrongLetter { variable }),
            None => Err(Cause::NumberWanted),
        }
    }

    fn sum(&self, terms: &[(Sign, Expr)], whole: &Expr) -> Read<Value> {
        let mut sum = Value::constant(Number::ZERO);

        for (sign, term) in terms {
            let value = self.value(term)?;
            let worth = match sign {
                Sign::Plus => sum.plus(value),
                Sign::Minus => sum.plus(value.negated()),
                Sign::PlusMinus | Sign::MinusPlus => Err(Cause::OneNumberWanted),
            };
            sum = worth.map_err(|cause| cause.at(&whole.span))?;
        }
        Ok(sum)
    }

    fn product(&self, factors: &[(Operator, Expr)], whole: &Expr) -> Read<Value> {
        let (mut product, rest) = match factors {
            [(Operator::Times, first), rest @ ..] => (self.value(first)?, rest),
            all => (Value::constant(Number::ONE), all),
        };

        for (operator, factor) in rest {
            let mut value = self.value(factor)?;
            if *operator == Operator::Divide {
                value = value.recip().map_err(|cause| cause.at(&factor.span))?;
            }

            let worth = product.times(value);
            product = worth.map_err(|cause| cause.at(&whole.span))?;
        }
        Ok(product)
    }

    fn power(&self, base: Value, exponent: Value) -> Worth {
        let exponent = exponent.into_number().ok_or(Cause::NotPolynomial)?;
        let exponent = exponent.as_rational().ok_or(Cause::Undecidable)?;
        let index = usize::try_from(exponent.denom()).map_err(|_| Cause::Undecidable)?;

        let root = if index == 1 { base } else { base.root(index)? };
        let power = root.whole_power(exponent.numer())?;

        if self.is_problem
            && let Value::Term(coefficient, _) = &power
            && has_too_many_digits(coefficient)
        {
            return Err(Cause::Limit(Limit::Digits));
        }
        Ok(power)
    }

    pub(crate) fn poly(&self, expr: &Expr) -> Read<Poly> {
        let value = self.value(expr)?;
        value.into_poly().map_err(|cause| cause.at(&expr.span))
    }
}

impl Expr {
    /// Its value as a polynomial, if it is one.
    pub fn poly(&self) -> Option<Poly> {
        Scope::default().poly(self).ok()
    }

    /// Its value when the letter besides the variable stands for `parameter`.
    pub fn poly_with(&self, parameter: Number) -> Option<Poly> {
        let scope = Scope {
            parameter: Some(parameter),
            ..Scope::default()
        };
        scope.poly(self).ok()
    }
}
