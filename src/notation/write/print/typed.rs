//! A typed expression, shown back as it was understood.

use super::charge_for_printing;
use crate::math;
use crate::notation::syntax::expr::{Expr, Literal, Node, Operator, Sign};
use crate::notation::syntax::token::Digits;
use crate::notation::write::math::{Atom, Math, Symbol, ToMath};

/// Each fraction bar holds all that came before it, so a product with more divisions is written on
/// one line.
const MOST_BARS: usize = 4;

/// A period gets its leading zeros back up to this many digits.
const LONGEST_PADDED_PERIOD: usize = 1000;

impl Expr {
    /// The expression as it was understood, in the shape it was typed.
    pub fn math(&self, variable: char) -> Math {
        match &self.node {
            Node::Literal(literal) => literal_math(literal),
            Node::Variable => variable.to_math(),
            Node::Letter(letter) | Node::Parameter(letter) => letter.to_math(),
            Node::Imaginary => 'i'.to_math(),
            Node::Root(index, radicand) => Math::root(*index, &radicand.bare().math(variable)),
            Node::Power(base, exponent) => {
                base.math(variable).raised(&exponent.bare().math(variable))
            }
            Node::Group(inner) => inner.math(variable).bracketed(),
            Node::Sum(terms) => sum_math(terms, variable),
            Node::Product(factors) => product_math(factors, variable),
        }
    }
}

fn literal_math(literal: &Literal) -> Math {
    match literal {
        Literal::Digits(digits) => digits_math(digits),
        Literal::Repeating(start, period) => repeating_math(start, period),
        Literal::Mixed { whole, top, bottom } => {
            math![whole, Symbol::Space, Math::fraction(top, bottom)]
        }
    }
}

fn digits_math(digits: &Digits) -> Math {
    let Some(places) = digits.places else {
        return digits.units.to_math();
    };

    charge_for_printing(&digits.units);
    let units = digits.units.clone();
    Math::of(Atom::Decimal { units, places })
}

fn repeating_math(start: &Digits, period: &Digits) -> Math {
    // A decimal with no places is printed without its point, which 0.(3) needs.
    let point = match start.places {
        Some(0) => math![Symbol::DecimalPoint],
        _ => math![],
    };

    let width = period.count.min(LONGEST_PADDED_PERIOD);
    let digits = period.units.to_string();
    let period = Math::upright(format!("{digits:0>width$}"));

    math![digits_math(start), point, period.bracketed()]
}

fn sum_math(terms: &[(Sign, Expr)], variable: char) -> Math {
    let mut sum = Math::default();

    for (sign, term) in terms {
        let sign = if sum.is_empty() {
            first_sign(*sign)
        } else {
            later_sign(*sign)
        };
        let term = term.math(variable).as_operand();
        sum = sum.then(&sign).then(&term);
    }
    sum
}

fn first_sign(sign: Sign) -> Math {
    match sign {
        Sign::Plus => math![],
        Sign::Minus => math![Symbol::Negative],
        Sign::PlusMinus | Sign::MinusPlus => math![Symbol::PositiveNegative],
    }
}

fn later_sign(sign: Sign) -> Math {
    match sign {
        Sign::Plus => math![Symbol::Plus],
        Sign::Minus => math![Symbol::Minus],
        Sign::PlusMinus | Sign::MinusPlus => math![Symbol::PlusMinus],
    }
}

fn product_math(factors: &[(Operator, Expr)], variable: char) -> Math {
    let divisions = factors
        .iter()
        .filter(|(operator, _)| *operator == Operator::Divide);
    let has_bars = divisions.count() <= MOST_BARS;

    let mut product = Math::default();
    for (operator, factor) in factors {
        let operand = || factor.math(variable).as_operand();
        if product.is_empty() {
            product = operand();
            continue;
        }

        product = match operator {
            Operator::Divide if has_bars => {
                let bottom = factor.bare().math(variable);
                Math::fraction(&unbracketed(&product), &bottom)
            }
            Operator::Divide => product.then(&Symbol::DividedBy).then(&operand()),
            Operator::Times => {
                let next = operand();
                let has_dot = !has_bars || needs_dot(&product, &next, factor);
                multiplied(product, has_dot, &next)
            }
        };
    }
    product
}

/// Whether `next`, which shows `factor`, would be misread straight after `product`.
fn needs_dot(product: &Math, next: &Math, factor: &Expr) -> bool {
    match (product.0.last(), next.0.first()) {
        (_, Some(Atom::Whole(_) | Atom::Decimal { .. })) => true,
        (Some(Atom::Whole(_) | Atom::Decimal { .. }), Some(Atom::Symbol(_))) => {
            !factor.has_variable()
        }
        _ => false,
    }
}

fn multiplied(mut product: Math, has_dot: bool, next: &Math) -> Math {
    if let [Atom::Fraction(..)] = product.0[..] {
        product = Math::of(Atom::Inline(product));
    }
    if has_dot {
        product = product.then(&Symbol::Times);
    }
    product.then(next)
}

/// A sum needs no brackets over a fraction bar.
fn unbracketed(top: &Math) -> Math {
    if let [Atom::Symbol(Symbol::Open), inside @ .., _] = &top.0[..]
        && top.outermost().count() == 1
    {
        let inside = Math(inside.to_vec());
        if inside.is_sum() {
            return inside;
        }
    }
    top.clone()
}
