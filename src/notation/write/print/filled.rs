//! A typed expression with numbers in the place of some letters, written as a teacher would:
//! with no 1x, no + −3 and no 0x².

use crate::algebra::Number;
use crate::algebra::budget::{self, Limit, MAX_DEGREE};
use crate::math;
use crate::notation::syntax::expr::{Expr, Node, Operator, Sign};
use crate::notation::{Cause, Math, Read, Symbol, ToMath};
use std::collections::BTreeMap;

/// The numbers that some letters stand for.
pub(crate) type Values = BTreeMap<char, Filling>;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Filling {
    pub number: Number,
    /// It was written as a decimal, and is shown as one.
    pub is_decimal: bool,
}

/// A number times whatever could not be worked out.
#[derive(Clone)]
struct Product {
    number: Number,
    /// Each with its exponent.
    above: Vec<(Math, usize)>,
    below: Vec<Math>,
    has_double_sign: bool,
}

struct Filler<'a> {
    values: &'a Values,
    variable: char,
    uses_decimals: bool,
}

impl Filling {
    pub(crate) fn math(&self) -> Math {
        if self.is_decimal {
            Math::decimal_if_exact(&self.number)
        } else {
            self.number.to_math()
        }
    }
}

impl Product {
    fn of_number(number: Number) -> Self {
        Self {
            number,
            above: Vec::new(),
            below: Vec::new(),
            has_double_sign: false,
        }
    }

    fn of_factor(factor: Math, exponent: usize) -> Self {
        Self {
            above: vec![(factor, exponent)],
            ..Self::of_number(Number::ONE)
        }
    }

    fn is_number(&self) -> bool {
        self.above.is_empty() && self.below.is_empty() && !self.has_double_sign
    }

    fn multiply(&mut self, other: Self) {
        self.number = &self.number * &other.number;
        self.below.extend(other.below);
        self.has_double_sign |= other.has_double_sign;

        for (factor, exponent) in other.above {
            match self.above.iter_mut().find(|(own, _)| *own == factor) {
                Some((_, own_exponent)) => *own_exponent += exponent,
                None => self.above.push((factor, exponent)),
            }
        }
    }
}

impl Expr {
    pub(in crate::notation) fn math_with(&self, values: &Values, variable: char) -> Read<Math> {
        let uses_decimals = self.has_decimal()
            || values.iter().any(|(&letter, value)| {
                value.is_decimal && self.has_any_of(&|own| own == letter, variable)
            });

        let filler = Filler {
            values,
            variable,
            uses_decimals,
        };
        Ok(filler.sum_math(&filler.terms(self)?))
    }

    fn has_any_of(&self, is_meant: &dyn Fn(char) -> bool, variable: char) -> bool {
        self.as_letter(variable).is_some_and(is_meant)
            || self
                .children()
                .into_iter()
                .any(|child| child.has_any_of(is_meant, variable))
    }
}

impl Filler<'_> {
    /// Without those that are 0. Plain numbers are added up only beside a letter, since a question
    /// may well ask for their sum.
    fn terms(&self, expr: &Expr) -> Read<Vec<Product>> {
        let Node::Sum(signed) = &expr.node else {
            return Ok(vec![self.product(expr)?]);
        };

        let mut terms = Vec::new();
        for (sign, term) in signed {
            let mut term = self.product(term)?;
            match sign {
                Sign::Plus => {}
                Sign::Minus => term.number = -term.number,
                Sign::PlusMinus | Sign::MinusPlus => term.has_double_sign = true,
            }
            terms.push(term);
        }

        if !terms.iter().all(Product::is_number) {
            add_up_numbers(&mut terms);
        }
        terms.retain(|term| !term.number.is_zero());
        Ok(terms)
    }

    /// The whole of it as one factor.
    fn product(&self, expr: &Expr) -> Read<Product> {
        budget::spend(100);
        if let Some(value) = expr
            .as_letter(self.variable)
            .and_then(|letter| self.values.get(&letter))
        {
            return Ok(Product::of_number(value.number.clone()));
        }

        Ok(match &expr.node {
            Node::Literal(literal) => Product::of_number(
                literal
                    .value()
                    .ok_or_else(|| Cause::DivisionByZero.at(&expr.span))?
                    .into(),
            ),
            Node::Group(inner) => self.product(inner)?,
            Node::Sum(_) => self.bracket(self.terms(expr)?),
            Node::Product(factors) => self.product_of(factors)?,
            Node::Power(base, exponent) => self.power(base, exponent)?,
            Node::Root(index, radicand) => {
                let radicand = self.bare_math(radicand)?;
                Product::of_factor(Math::root(*index, &radicand), 1)
            }
            _ => Product::of_factor(expr.math(self.variable), 1),
        })
    }

    fn bracket(&self, mut terms: Vec<Product>) -> Product {
        add_up_numbers(&mut terms);

        match &terms[..] {
            [] => Product::of_number(Number::ZERO),
            [only] if !only.has_double_sign => only.clone(),
            _ => Product::of_factor(self.sum_math(&terms).bracketed(), 1),
        }
    }

    /// For a place that needs no brackets.
    fn bare_math(&self, expr: &Expr) -> Read<Math> {
        let mut terms = self.terms(expr.bare())?;
        add_up_numbers(&mut terms);
        Ok(self.sum_math(&terms))
    }

    fn product_of(&self, factors: &[(Operator, Expr)]) -> Read<Product> {
        let mut product = Product::of_number(Number::ONE);

        for (operator, factor) in factors {
            let next = self.product(factor)?;
            if *operator == Operator::Times {
                product.multiply(next);
            } else if next.number.is_zero() {
                return Err(Cause::DivisionByZero.at(&factor.span));
            } else if next.is_number() {
                product.number = &product.number / &next.number;
            } else {
                product.below.push(self.bare_math(factor)?);
            }
        }
        Ok(product)
    }

    fn power(&self, base: &Expr, exponent: &Expr) -> Read<Product> {
        let mut product = self.product(base)?;
        let raised_to = self.product(exponent)?;

        let count = raised_to
            .number
            .as_count()
            .filter(|_| raised_to.is_number());
        let Some(count) = count.filter(|_| product.below.is_empty()) else {
            let base = self.term_math(&product);
            let base = if base.size() > 1 && !base.is_bracketed() {
                base.bracketed()
            } else {
                base
            };
            return Ok(Product::of_factor(
                base.raised(&self.bare_math(exponent)?),
                1,
            ));
        };

        if count > MAX_DEGREE && !product.number.is_one() {
            return Err(Cause::Limit(Limit::Degree).at(&exponent.span));
        }
        product.number = product.number.pow(count.min(MAX_DEGREE));
        for (_, own) in &mut product.above {
            *own = own.saturating_mul(count);
        }
        product.above.retain(|&(_, own)| own > 0);
        Ok(product)
    }

    fn sum_math(&self, terms: &[Product]) -> Math {
        let mut sum = Math::default();

        for term in terms {
            let math = self.term_math(term);
            sum = match (term.has_double_sign, sum.is_empty()) {
                (false, _) => sum.plus(math),
                (true, true) => math![Symbol::PositiveNegative, math.as_operand()],
                (true, false) => math![sum, Symbol::PlusMinus, math.as_operand()],
            };
        }
        sum.or_zero()
    }

    fn term_math(&self, term: &Product) -> Math {
        if term.number.is_zero() {
            return 0usize.to_math();
        }

        // A lone letter stands before the brackets.
        let mut factors = term.above.clone();
        factors.sort_by_key(|(factor, _)| factor.is_bracketed());
        let rest = factors
            .into_iter()
            .fold(Math::default(), |rest, (factor, exponent)| {
                rest.then(&factor.power(exponent))
            });

        let decimal = Math::decimal_if_exact(&term.number);
        let is_decimal = self.uses_decimals
            && term.number.as_integer().is_none()
            && decimal != term.number.to_math();
        let top = if is_decimal {
            decimal.then(&rest)
        } else {
            Math::term(&term.number, rest)
        };

        term.below
            .iter()
            .fold(top, |top, bottom| Math::fraction(&top, bottom))
    }
}

/// Puts their sum in the place of the last of them.
fn add_up_numbers(terms: &mut Vec<Product>) {
    let Some(last) = terms.iter().rposition(Product::is_number) else {
        return;
    };

    let numbers = terms.iter().filter(|term| term.is_number());
    let sum = numbers.fold(Number::ZERO, |sum, term| sum + &term.number);
    let place = terms[..last]
        .iter()
        .filter(|term| !term.is_number())
        .count();

    terms.retain(|term| !term.is_number());
    if !sum.is_zero() {
        terms.insert(place, Product::of_number(sum));
    }
}
