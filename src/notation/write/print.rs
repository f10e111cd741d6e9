//! Values and typed expressions as maths to show. Whatever is printed here reads back the same.

use super::math::{Atom, Math, Symbol, ToMath};
use crate::algebra::Power;
use crate::algebra::{
    Factorisation, Int, Number, Piece, Poly, Rational, Real, RealSet, budget, integer,
};
use crate::math;
use crate::notation::syntax::expr::{Expr, Literal, Node, Operator, Sign};
use crate::notation::syntax::token::Digits;
use num_traits::Signed;
use std::cmp::Ordering;

/// Each fraction bar holds all that came before it, so a product with more divisions is written on one line.
const MOST_BARS: usize = 4;

fn signed(negative: bool, mut size: Math) -> Math {
    if negative {
        size.0.insert(0, Atom::Symbol(Symbol::Negative));
    }
    size
}

fn digits(n: &Int) -> Atom {
    // Printing is charged here, where the number is still inside a computation that can be refused.
    budget::spend(integer::words(n).pow(2) + 150 * integer::words(n));
    Atom::Whole(n.abs())
}

impl ToMath for Int {
    fn to_math(&self) -> Math {
        signed(self.is_negative(), Math::of(digits(self)))
    }
}

impl ToMath for Rational {
    fn to_math(&self) -> Math {
        surd(&Int::ONE, self)
    }
}

fn surd(radicand: &Int, coefficient: &Rational) -> Math {
    let mut top = Vec::new();
    top.extend(
        (radicand.is_one() || !coefficient.numer().abs().is_one())
            .then(|| digits(coefficient.numer())),
    );
    top.extend(radicand.is_negative().then_some(Atom::Letter('i')));
    top.extend((!radicand.abs().is_one()).then(|| Atom::Root(2, radicand.abs().to_math())));
    let size = if coefficient.is_integer() {
        Math(top)
    } else {
        Math::of(Atom::Fraction(Math(top), coefficient.denom().to_math()))
    };
    signed(coefficient.sign().is_lt(), size)
}

impl ToMath for Number {
    fn to_math(&self) -> Math {
        if let Some(rational) = self.as_rational() {
            return rational.to_math();
        }
        let terms: Vec<_> = self.terms().collect();
        let denominator = terms[0].1.denom();
        if terms.len() > 1
            && !denominator.is_one()
            && terms.iter().all(|term| term.1.denom() == denominator)
        {
            return Math::fraction(&(self * &denominator.clone().into()), denominator);
        }
        Math::sum(
            terms
                .iter()
                .map(|(radicand, coefficient)| surd(radicand, coefficient)),
        )
    }
}

impl ToMath for Ordering {
    fn to_math(&self) -> Math {
        match self {
            Self::Less => Symbol::Negative.to_math(),
            Self::Equal => 0usize.to_math(),
            Self::Greater => Symbol::Positive.to_math(),
        }
    }
}

impl ToMath for Real {
    fn to_math(&self) -> Math {
        Math::real(self, 4)
    }
}

impl Math {
    pub fn decimal(value: &Rational, places: usize) -> Self {
        let units = value.in_decimal_units(places);
        signed(
            units.is_negative(),
            Self::of(Atom::Decimal {
                units: units.abs(),
                places,
            }),
        )
    }

    /// Exact where it can be, and otherwise marked as rounded.
    pub fn real(real: &Real, places: usize) -> Self {
        real.as_exact().map_or_else(
            || math![Symbol::About, Self::decimal(&real.rounded(places), places)],
            Number::to_math,
        )
    }

    /// A real number as a decimal of at most `places`, marked if it had to be rounded.
    pub fn short_decimal(number: &Number, places: usize) -> Self {
        let rounded = Real::Exact(number.clone()).rounded(places);
        if number.as_rational() != Some(&rounded) {
            return math![Symbol::About, Self::decimal(&rounded, places)];
        }
        Self::decimal(
            &rounded,
            (0..places)
                .find(|&fewer| rounded.rounded(fewer) == rounded)
                .unwrap_or(places),
        )
    }

    /// A decimal if a short one is exact, and otherwise the number as it is.
    pub fn decimal_if_exact(number: &Number) -> Self {
        const PLACES: usize = 12;
        let is_short = number
            .as_rational()
            .is_some_and(|rational| rational.rounded(PLACES) == *rational);
        if is_short {
            Self::short_decimal(number, PLACES)
        } else {
            number.to_math()
        }
    }

    /// A real polynomial with its coefficients rounded to decimals.
    pub fn rounded_poly(poly: &Poly, variable: char, places: usize) -> Self {
        let rounded = poly.map(|c| Real::Exact(c.clone()).rounded(places).into());
        let terms = rounded
            .lowest_first()
            .iter()
            .enumerate()
            .rev()
            .filter(|term| !term.1.is_zero());
        Self::sum(terms.map(|(power, c)| match c.as_integer() {
            None if power > 0 => math![
                Self::short_decimal(c, places),
                variable.to_math().power(power)
            ],
            None => Self::short_decimal(c, places),
            Some(_) => Self::monomial(c, variable, power),
        }))
    }

    /// (divisor)(quotient) + remainder.
    pub fn identity(divisor: &Poly, quotient: &Poly, remainder: &Poly, variable: char) -> Self {
        let product = math![
            Self::poly(divisor, variable).bracketed(),
            Self::poly(quotient, variable).bracketed()
        ];
        if remainder.is_zero() {
            product
        } else {
            product.plus(Self::poly(remainder, variable))
        }
    }

    /// `coefficient` times `rest`, with a 1 left out.
    pub fn term(coefficient: &Number, mut rest: Self) -> Self {
        let mut term = coefficient.to_math();
        if rest.is_empty() {
            return term;
        }
        let negative = term.is_negative() && !term.is_sum();
        term.0.drain(..usize::from(negative));
        let term = match &term.0[..] {
            [Atom::Whole(n)] if n.is_one() => Self::default(),
            [Atom::Fraction(..)] => Self::of(Atom::Inline(term)),
            _ if term.is_sum() => term.bracketed(),
            _ => term,
        };
        rest.0.splice(..0, term.0);
        signed(negative, rest)
    }

    pub fn monomial(coefficient: &Number, variable: char, power: usize) -> Self {
        Self::term(
            coefficient,
            if power == 0 {
                Self::default()
            } else {
                variable.to_math().power(power)
            },
        )
    }

    pub fn poly(poly: &Poly, variable: char) -> Self {
        Self::in_powers_of(poly, &variable.to_math())
    }

    /// The polynomial with `base` in the place of its variable.
    pub fn in_powers_of(poly: &Poly, base: &Self) -> Self {
        // There is room for brackets too, since growing is most of what printing costs.
        let mut sum = Self(Vec::with_capacity(
            (3 + base.0.len()) * poly.lowest_first().len() + 2,
        ));
        for (power, c) in poly
            .lowest_first()
            .iter()
            .enumerate()
            .rev()
            .filter(|term| !term.1.is_zero())
        {
            sum = match c.as_integer() {
                Some(whole) if power == 0 => sum.with_sign_of(whole).with_size_of(whole),
                Some(whole) if whole.abs().is_one() => {
                    sum.with_sign_of(whole).then(base).power(power)
                }
                Some(whole) => sum
                    .with_sign_of(whole)
                    .with_size_of(whole)
                    .then(base)
                    .power(power),
                None if power == 0 => sum.plus(c.to_math()),
                None => sum.plus(Self::term(c, base.clone().power(power))),
            };
        }
        if sum.is_empty() {
            0usize.to_math()
        } else {
            sum
        }
    }

    /// A sum so far, with the sign of its next term.
    fn with_sign_of(self, next: &Int) -> Self {
        match (self.is_empty(), next.is_negative()) {
            (true, false) => self,
            (true, true) => self.then(&Symbol::Negative),
            (false, false) => self.then(&Symbol::Plus),
            (false, true) => self.then(&Symbol::Minus),
        }
    }

    fn with_size_of(mut self, n: &Int) -> Self {
        self.0.push(digits(n));
        self
    }

    /// ((2x + 3)x + 5)x + 1 for the top row `coefficients`, with `times` after each bracket.
    pub fn nested(coefficients: &[Number], times: &Self) -> Self {
        let Some((lead, rest)) = coefficients.split_first() else {
            return Self::default();
        };
        let mut levels = rest.iter().map(|c| c.to_math().as_factor());
        let Some(first) = levels.next() else {
            return lead.to_math();
        };
        let start = match times.0[0] {
            Atom::Letter(_) => Self::term(lead, times.clone()),
            _ => math![lead.to_math().as_factor(), times],
        };
        let opening = Self(vec![Atom::Symbol(Symbol::Open); rest.len() - 1]);
        levels.fold(opening.then(&start.plus(first)), |inner, c| {
            inner.then(&Symbol::Close).then(times).plus(c)
        })
    }

    pub fn factors(product: &Factorisation, variable: char) -> Self {
        let alone =
            product.constant.is_one() && matches!(product.factors[..], [Power { exponent: 1, .. }]);
        let (mut factors, base) = (
            Self(Vec::with_capacity(8 * product.factors.len())),
            variable.to_math(),
        );
        // A bare x goes first, where it cannot be taken for a times sign.
        let those = |bare: bool| {
            product
                .factors
                .iter()
                .filter(move |factor| (factor.base.lowest_power() > 0) == bare)
        };
        for Power {
            base: factor,
            exponent: count,
        } in those(true).chain(those(false))
        {
            let printed = Self::in_powers_of(factor, &base);
            factors.0.extend(
                if alone || printed.0.len() == 1 {
                    printed
                } else {
                    printed.bracketed()
                }
                .power(*count)
                .0,
            );
        }
        Self::term(&product.constant, factors)
    }

    /// A set, with `end` writing each of its ends and points.
    pub fn set(set: &RealSet, end: impl Fn(&Real) -> Self) -> Self {
        let piece = |piece: Piece| match piece {
            Piece::Point(point) => math![Symbol::OpenSet, end(point), Symbol::CloseSet],
            Piece::Interval(None, None) => Symbol::Reals.to_math(),
            Piece::Interval(low, high) => math![
                if low.is_some_and(|low| low.1) {
                    Symbol::OpenIncluded
                } else {
                    Symbol::Open
                },
                low.map_or(math![Symbol::Negative, Symbol::Infinity], |low| end(low.0)),
                Symbol::PairSeparator,
                high.map_or(math![Symbol::Infinity], |high| end(high.0)),
                if high.is_some_and(|high| high.1) {
                    Symbol::CloseIncluded
                } else {
                    Symbol::Close
                },
            ],
        };
        if set.is_empty() {
            Symbol::Empty.to_math()
        } else {
            Self::joined(set.pieces().into_iter().map(piece), Symbol::Union)
        }
    }
}

fn literal_digits(digits: &Digits) -> Math {
    digits.places.map_or(digits.units.to_math(), |places| {
        Math::of(Atom::Decimal {
            units: digits.units.clone(),
            places,
        })
    })
}

impl Expr {
    /// The expression as it was understood, in the shape it was typed.
    pub fn math(&self, variable: char) -> Math {
        match &self.node {
            Node::Literal(Literal::Digits(digits)) => literal_digits(digits),
            Node::Literal(Literal::Repeating(start, period)) => {
                let point = if start.places == Some(0) {
                    math![Symbol::DecimalPoint]
                } else {
                    math![]
                };
                let digits = format!(
                    "{:0>width$}",
                    period.units.to_string(),
                    width = period.count.min(1000)
                );
                math![
                    literal_digits(start),
                    point,
                    Math::upright(digits).bracketed()
                ]
            }
            Node::Literal(Literal::Mixed { whole, top, bottom }) => {
                math![whole, Symbol::Space, Math::fraction(top, bottom)]
            }
            Node::Variable => variable.to_math(),
            Node::Letter(letter) => letter.to_math(),
            Node::Imaginary => 'i'.to_math(),
            Node::Root(index, radicand) => Math::root(*index, &radicand.bare().math(variable)),
            Node::Power(base, exponent) => {
                base.math(variable).raised(&exponent.bare().math(variable))
            }
            Node::Group(inner) => inner.math(variable).bracketed(),
            Node::Sum(terms) => terms.iter().fold(Math::default(), |sum, (sign, term)| {
                let sign = match (sign, sum.is_empty()) {
                    (Sign::Plus, true) => math![],
                    (Sign::Plus, false) => math![Symbol::Plus],
                    (Sign::Minus, true) => math![Symbol::Negative],
                    (Sign::Minus, false) => math![Symbol::Minus],
                    (_, true) => math![Symbol::PositiveNegative],
                    (_, false) => math![Symbol::PlusMinus],
                };
                sum.then(&sign).then(&term.math(variable).as_operand())
            }),
            Node::Product(factors) => product_math(factors, variable),
        }
    }
}

fn product_math(factors: &[(Operator, Expr)], variable: char) -> Math {
    let has_bars = factors
        .iter()
        .filter(|factor| factor.0 == Operator::Divide)
        .count()
        <= MOST_BARS;
    factors
        .iter()
        .fold(Math::default(), |product, (operator, factor)| {
            let next = || factor.math(variable).as_operand();
            match (operator, &product.0[..]) {
                (_, []) => next(),
                (Operator::Divide, _) if has_bars => {
                    Math::fraction(&product.unbracketed(), &factor.bare().math(variable))
                }
                (Operator::Divide, _) => product.then(&Symbol::DividedBy).then(&next()),
                (Operator::Times, atoms) => {
                    let next = next();
                    let dot = match (atoms.last(), next.0.first()) {
                        (_, Some(Atom::Whole(_) | Atom::Decimal { .. })) => true,
                        (Some(Atom::Whole(_) | Atom::Decimal { .. }), Some(Atom::Symbol(_))) => {
                            !factor.has_variable()
                        }
                        _ => false,
                    };
                    let product = if let [Atom::Fraction(..)] = atoms {
                        Math::of(Atom::Inline(product))
                    } else {
                        product
                    };
                    if dot || !has_bars {
                        product.then(&Symbol::Times)
                    } else {
                        product
                    }
                    .then(&next)
                }
            }
        })
}

impl Math {
    fn unbracketed(&self) -> Self {
        match &self.0[..] {
            [Atom::Symbol(Symbol::Open), inner @ .., _]
                if self.outermost().count() == 1 && Self(inner.to_vec()).is_sum() =>
            {
                Self(inner.to_vec())
            }
            _ => self.clone(),
        }
    }
}
