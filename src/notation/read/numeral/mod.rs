//! Numerals in any base, with a repeating part in brackets.

mod chain;
mod parse;

use crate::algebra::budget::{self, Limit, MAX_CHARACTERS};
use crate::algebra::{Int, Rational, integer};
use crate::math;
use crate::notation::{Math, Symbol, ToMath};
use std::collections::BTreeMap;

/// Ten digits and twenty-six letters.
const LARGEST_BASE: u32 = 36;
/// The characters that are no digits: a sign, a point and two brackets.
const MOST_MARKS: usize = 4;

#[derive(Clone, Debug, PartialEq)]
pub struct Numeral {
    pub base: u32,
    pub negative: bool,
    pub whole: Vec<u32>,
    pub fraction: Vec<u32>,
    pub period: Vec<u32>,
}

impl Numeral {
    pub fn new(value: &Rational, base: u32) -> Self {
        let size = value.abs();
        let whole = whole_digits(size.floor(), base);

        // Long division, until it comes out or a remainder comes round again.
        let mut fraction = Vec::new();
        let mut first_seen_at = BTreeMap::new();
        let mut remainder = integer::residue(size.numer(), size.denom());
        while !remainder.is_zero() && !first_seen_at.contains_key(&remainder) {
            if whole.len() + fraction.len() + MOST_MARKS > MAX_CHARACTERS {
                budget::refuse(Limit::Characters);
            }
            first_seen_at.insert(remainder.clone(), fraction.len());

            remainder *= base;
            fraction.push(as_digit(integer::quotient(&remainder, size.denom())));
            remainder = integer::residue(&remainder, size.denom());
        }

        let period = match first_seen_at.get(&remainder) {
            Some(&start) => fraction.split_off(start),
            None => Vec::new(),
        };
        Self {
            base,
            negative: value.sign().is_lt(),
            whole,
            fraction,
            period,
        }
    }

    pub fn value(&self) -> Rational {
        let base = Int::from(self.base);
        let scale = integer::power(&base, self.fraction.len());

        let whole = Rational::from(value_of_digits(&self.whole, &base));
        let fraction = Rational::new(value_of_digits(&self.fraction, &base), scale.clone());
        let mut size = whole + fraction;

        // In base ten, 0.(12) is 12/99.
        if !self.period.is_empty() {
            let period = value_of_digits(&self.period, &base);
            let nines = integer::power(&base, self.period.len()) - 1;
            size = size + Rational::new(period, nines * scale);
        }

        if self.negative { -size } else { size }
    }

    pub fn spell(digits: &[u32]) -> Math {
        let glyphs = digits
            .iter()
            .map(|&digit| char::from_digit(digit, LARGEST_BASE).unwrap_or('?'))
            .map(|glyph| glyph.to_ascii_uppercase());
        Math::upright(glyphs.collect::<String>())
    }
}

/// Highest first, and a single 0 for zero.
fn whole_digits(mut left: Int, base: u32) -> Vec<u32> {
    let mut digits = Vec::new();
    while !left.is_zero() || digits.is_empty() {
        digits.push(as_digit(integer::residue(&left, &base.into())));
        left /= base;
    }

    digits.reverse();
    digits
}

fn as_digit(below_base: Int) -> u32 {
    u32::try_from(below_base).unwrap_or(0)
}

fn value_of_digits(digits: &[u32], base: &Int) -> Int {
    digits.iter().fold(Int::ZERO, |value, digit| {
        integer::times(&value, base) + digit
    })
}

impl ToMath for Numeral {
    fn to_math(&self) -> Math {
        let sign = if self.negative {
            math![Symbol::Negative]
        } else {
            math![]
        };
        let mut math = math![sign, Self::spell(&self.whole)];

        if !self.fraction.is_empty() || !self.period.is_empty() {
            math = math![math, Symbol::DecimalPoint, Self::spell(&self.fraction)];
        }
        if !self.period.is_empty() {
            math = math.then(&Self::spell(&self.period).bracketed());
        }
        math
    }
}
