//! Numbers, exact or as decimals.

use super::{digits, signed};
use crate::algebra::{Int, Number, Rational, Real};
use crate::math;
use crate::notation::write::math::{Atom, Math, Symbol, ToMath};
use num_traits::Signed;
use std::cmp::Ordering;

/// The decimal places of a number that cannot be written exactly, unless others are asked for.
const USUAL_PLACES: usize = 4;

/// A decimal of more places than this is no longer short.
const SHORT_PLACES: usize = 12;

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

/// `coefficient` times the square root of `radicand`, as in −3i√2/4.
fn surd(radicand: &Int, coefficient: &Rational) -> Math {
    let mut top = Vec::new();
    if radicand.is_one() || !coefficient.numer().abs().is_one() {
        top.push(digits(coefficient.numer()));
    }
    if radicand.is_negative() {
        top.push(Atom::Letter('i'));
    }

    let under_root = radicand.abs();
    if !under_root.is_one() {
        top.push(Atom::Root(2, under_root.to_math()));
    }

    let mut size = Math(top);
    if !coefficient.is_integer() {
        let bottom = coefficient.denom().to_math();
        size = Math::of(Atom::Fraction(size, bottom));
    }
    signed(coefficient.sign().is_lt(), size)
}

impl ToMath for Number {
    fn to_math(&self) -> Math {
        if let Some(rational) = self.as_rational() {
            return rational.to_math();
        }

        let terms: Vec<_> = self.terms().collect();
        if let Some(denominator) = shared_denominator(&terms) {
            let top = self * &denominator.clone().into();
            return Math::fraction(&top, denominator);
        }

        let surds = terms
            .iter()
            .map(|(radicand, coefficient)| surd(radicand, coefficient));
        Math::sum(surds)
    }
}

/// The denominator of several terms that can stand over one bar, as in (1 + √5)/2.
fn shared_denominator(terms: &[(Int, Rational)]) -> Option<&Int> {
    let mut denominators = terms.iter().map(|(_, coefficient)| coefficient.denom());
    let first = denominators.next()?;
    if terms.len() == 1 || first.is_one() {
        return None;
    }

    denominators.all(|other| other == first).then_some(first)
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
        Math::real(self, USUAL_PLACES)
    }
}

impl Math {
    pub fn decimal(value: &Rational, places: usize) -> Self {
        let units = value.in_decimal_units(places);
        let size = Self::of(Atom::Decimal {
            units: units.abs(),
            places,
        });
        signed(units.is_negative(), size)
    }

    /// Exact where it can be, and otherwise marked as rounded.
    pub fn real(real: &Real, places: usize) -> Self {
        if let Some(exact) = real.as_exact() {
            return exact.to_math();
        }

        let rounded = real.rounded(places);
        math![Symbol::About, Self::decimal(&rounded, places)]
    }

    /// A real number as a decimal of at most `places`, marked if it had to be rounded.
    pub fn short_decimal(number: &Number, places: usize) -> Self {
        let rounded = Real::Exact(number.clone()).rounded(places);
        if number.as_rational() != Some(&rounded) {
            return math![Symbol::About, Self::decimal(&rounded, places)];
        }

        let fewest = (0..places).find(|&fewer| rounded.rounded(fewer) == rounded);
        Self::decimal(&rounded, fewest.unwrap_or(places))
    }

    /// A decimal if a short one is exact, and otherwise the number as it is.
    pub fn decimal_if_exact(number: &Number) -> Self {
        if let Some(rational) = number.as_rational()
            && rational.rounded(SHORT_PLACES) == *rational
        {
            return Self::short_decimal(number, SHORT_PLACES);
        }
        number.to_math()
    }
}
