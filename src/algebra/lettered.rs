//! Polynomials in several letters. They are sparse, so a huge power costs no more than a small one.

use std::collections::{BTreeMap, BTreeSet};

use super::budget::{self, Limit, MAX_DEGREE, MAX_POWER};
use super::rational::owned_operators;
use super::{Number, Poly};

const COST_OF_TERM: usize = 200;
/// Each letter of a term is copied and compared many times on its way into a sum.
const COST_OF_LETTER: usize = 300;
/// A product of more pairs of terms is too long for any answer, and is not begun.
const MOST_PAIRS: usize = 100_000;

/// The power of each letter in a term. None is 0.
pub(crate) type Powers = BTreeMap<char, usize>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lettered {
    /// No coefficient is 0.
    terms: BTreeMap<Powers, Number>,
}

owned_operators!(Lettered: Add add, Sub sub, Mul mul);

fn power_in(powers: &Powers, letter: char) -> usize {
    powers.get(&letter).copied().unwrap_or(0)
}

impl Lettered {
    pub const ZERO: Self = Self {
        terms: BTreeMap::new(),
    };

    pub fn of_terms(terms: impl IntoIterator<Item = (Powers, Number)>) -> Self {
        let mut collected = BTreeMap::new();
        for (mut powers, coefficient) in terms {
            budget::spend(COST_OF_TERM + COST_OF_LETTER * powers.len());
            powers.retain(|_, power| *power > 0);

            let sum = collected.entry(powers).or_insert(Number::ZERO);
            *sum = &*sum + &coefficient;
        }

        collected.retain(|_, coefficient| !coefficient.is_zero());
        Self { terms: collected }
    }

    pub fn constant(value: impl Into<Number>) -> Self {
        Self::of_terms([(Powers::new(), value.into())])
    }

    pub fn letter(letter: char) -> Self {
        Self::power_of(letter, 1)
    }

    pub fn power_of(letter: char, power: usize) -> Self {
        Self::of_terms([([(letter, power)].into(), Number::ONE)])
    }

    pub fn from_poly(poly: &Poly, variable: char) -> Self {
        let terms = poly.lowest_first().iter().cloned().enumerate();
        Self::of_terms(terms.map(|(power, coefficient)| ([(variable, power)].into(), coefficient)))
    }

    /// The polynomial in `variable` that has this top row.
    pub fn from_highest(row: &[Self], variable: char) -> Self {
        let variable = Self::letter(variable);
        row.iter()
            .fold(Self::ZERO, |sum, coefficient| sum * &variable + coefficient)
    }

    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&Powers, &Number)> {
        self.terms.iter()
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn letters(&self) -> BTreeSet<char> {
        self.terms.keys().flat_map(Powers::keys).copied().collect()
    }

    /// The term with no letter.
    pub fn constant_term(&self) -> Number {
        self.terms
            .get(&Powers::new())
            .cloned()
            .unwrap_or(Number::ZERO)
    }

    pub fn as_number(&self) -> Option<Number> {
        self.terms
            .keys()
            .all(Powers::is_empty)
            .then(|| self.constant_term())
    }

    /// `None` if it has another letter too.
    pub fn as_poly(&self, variable: char) -> Option<Poly> {
        let numbers: Option<Vec<_>> = self
            .highest_first(variable)
            .iter()
            .map(Self::as_number)
            .collect();
        numbers.map(Poly::from_highest)
    }

    pub fn degree_in(&self, letter: char) -> usize {
        self.terms
            .keys()
            .map(|powers| power_in(powers, letter))
            .max()
            .unwrap_or(0)
    }

    /// The coefficient of each power of `letter` that is there.
    pub fn by_powers_of(&self, letter: char) -> BTreeMap<usize, Self> {
        let mut parts = BTreeMap::<usize, Self>::new();
        for (powers, coefficient) in &self.terms {
            budget::spend(COST_OF_TERM);

            let mut others = powers.clone();
            let power = others.remove(&letter).unwrap_or(0);
            parts
                .entry(power)
                .or_default()
                .terms
                .insert(others, coefficient.clone());
        }
        parts
    }

    pub fn coefficient(&self, letter: char, power: usize) -> Self {
        self.by_powers_of(letter).remove(&power).unwrap_or_default()
    }

    pub fn lead(&self, letter: char) -> Self {
        self.coefficient(letter, self.degree_in(letter))
    }

    /// The scheme's top row: never empty, with a 0 for each absent power.
    pub fn highest_first(&self, variable: char) -> Vec<Self> {
        let degree = self.degree_in(variable);
        if degree > MAX_DEGREE {
            budget::refuse(Limit::Degree);
        }

        let mut parts = self.by_powers_of(variable);
        (0..=degree)
            .rev()
            .map(|power| parts.remove(&power).unwrap_or_default())
            .collect()
    }

    pub fn map(&self, change: impl Fn(&Number) -> Number) -> Self {
        Self::of_terms(
            self.terms()
                .map(|(powers, coefficient)| (powers.clone(), change(coefficient))),
        )
    }

    pub fn scaled(&self, factor: &Number) -> Self {
        self.map(|coefficient| coefficient * factor)
    }

    /// With each letter exchanged for another, no two for the same.
    pub fn renamed(&self, name: impl Fn(char) -> char) -> Self {
        let renamed = |powers: &Powers| {
            powers
                .iter()
                .map(|(&letter, &power)| (name(letter), power))
                .collect()
        };
        Self::of_terms(
            self.terms()
                .map(|(powers, coefficient)| (renamed(powers), coefficient.clone())),
        )
    }

    pub fn pow(&self, exponent: usize) -> Self {
        if let Some(number) = self.as_number() {
            return Self::constant(number.pow(exponent));
        }
        if self.terms.len() > 1 && exponent > MAX_DEGREE {
            budget::refuse(Limit::Degree);
        }

        self.pow_reduced(exponent, |product| product)
    }

    /// By repeated squaring, with every product put through `reduce`.
    fn pow_reduced(&self, exponent: usize, reduce: impl Fn(Self) -> Self) -> Self {
        let mut power = Self::constant(1);
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            power = reduce(&power * &power);
            if exponent >> bit & 1 == 1 {
                power = reduce(power * self);
            }
        }
        power
    }

    /// With `value` in the place of `letter`.
    pub fn at(&self, letter: char, value: &Self) -> Self {
        let parts = self.by_powers_of(letter).into_iter();
        parts.fold(Self::ZERO, |sum, (power, coefficient)| {
            sum + coefficient * value.pow(power)
        })
    }

    pub fn derivative(&self, letter: char) -> Self {
        Self::of_terms(self.terms().map(|(powers, coefficient)| {
            let power = power_in(powers, letter);

            let mut lowered = powers.clone();
            lowered.insert(letter, power.saturating_sub(1));
            (lowered, coefficient * &power.into())
        }))
    }

    /// Whether one can divide by it, which takes a lead that is a number and not 0.
    pub fn is_divisor_in(&self, variable: char) -> bool {
        !self.is_zero() && self.lead(variable).as_number().is_some()
    }

    /// Where it is 0, if it is a linear divisor.
    pub fn root_in(&self, variable: char) -> Option<Self> {
        if self.degree_in(variable) != 1 {
            return None;
        }

        let lead = self.lead(variable).as_number()?;
        Some(self.coefficient(variable, 0).scaled(&-lead.recip()))
    }

    /// Quotient and remainder, by one that [`Self::is_divisor_in`] the variable.
    pub fn div_rem(&self, divisor: &Self, variable: char) -> (Self, Self) {
        let mut quotient = Self::ZERO;
        let mut rest = self.clone();

        while let Some(term) = rest.next_in_quotient(divisor, variable) {
            rest = rest - &term * divisor;
            quotient = quotient + term;
        }
        (quotient, rest)
    }

    /// What long division writes into the quotient next, unless it is over.
    pub fn next_in_quotient(&self, divisor: &Self, variable: char) -> Option<Self> {
        if self.is_zero() {
            return None;
        }

        let power = self
            .degree_in(variable)
            .checked_sub(divisor.degree_in(variable))?;
        let scale = divisor.lead(variable).as_number()?.recip();
        Some(self.lead(variable).scaled(&scale) * Self::power_of(variable, power))
    }

    /// The remainder alone, for which no power is too high.
    pub fn remainder(&self, divisor: &Self, variable: char) -> Self {
        let reduce = |product: Self| {
            let (_, rest) = product.div_rem(divisor, variable);
            rest
        };

        let mut sum = Self::ZERO;
        for (power, coefficient) in self.by_powers_of(variable) {
            sum = sum + coefficient * Self::letter(variable).pow_reduced(power, reduce);
        }
        reduce(sum)
    }
}

impl From<&Number> for Lettered {
    fn from(number: &Number) -> Self {
        Self::constant(number.clone())
    }
}

impl From<&Self> for Lettered {
    fn from(value: &Self) -> Self {
        value.clone()
    }
}

impl std::ops::Add for &Lettered {
    type Output = Lettered;

    fn add(self, other: Self) -> Lettered {
        Lettered::of_terms(self.terms.clone().into_iter().chain(other.terms.clone()))
    }
}

impl std::ops::Sub for &Lettered {
    type Output = Lettered;

    fn sub(self, other: Self) -> Lettered {
        self + &-other
    }
}

impl std::ops::Mul for &Lettered {
    type Output = Lettered;

    fn mul(self, other: Self) -> Lettered {
        if self.terms.len() * other.terms.len() > MOST_PAIRS {
            budget::refuse(Limit::Work);
        }

        let products = self.terms().flat_map(|(left, factor)| {
            other
                .terms()
                .map(move |(right, coefficient)| (added(left, right), factor * coefficient))
        });
        Lettered::of_terms(products)
    }
}

fn added(left: &Powers, right: &Powers) -> Powers {
    let mut sum = left.clone();
    for (&letter, power) in right {
        let total = sum.entry(letter).or_default();
        *total += power;

        if *total > MAX_POWER {
            budget::refuse(Limit::Power);
        }
    }
    sum
}

impl std::ops::Neg for &Lettered {
    type Output = Lettered;

    fn neg(self) -> Lettered {
        self.map(|coefficient| -coefficient)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn in_x_and_a() -> impl Strategy<Value = Lettered> {
        let term = (0..5usize, 0..3usize, -6..6i64);
        let of = |(x, a, coefficient)| ([('x', x), ('a', a)].into(), Number::from(coefficient));
        prop::collection::vec(term.prop_map(of), 0..6).prop_map(Lettered::of_terms)
    }

    proptest! {
        #[test]
        fn a_division_multiplies_back(dividend in in_x_and_a(), tail in in_x_and_a()) {
            let divisor = Lettered::power_of('x', tail.degree_in('x') + 1).scaled(&2.into()) + tail;
            let (quotient, remainder) = dividend.div_rem(&divisor, 'x');

            prop_assert!(remainder.degree_in('x') < divisor.degree_in('x'));
            prop_assert_eq!(&dividend.remainder(&divisor, 'x'), &remainder);
            prop_assert_eq!(quotient * divisor + remainder, dividend);
        }

        #[test]
        fn the_remainder_by_a_linear_divisor_is_the_value(poly in in_x_and_a(), times in -3..3i64) {
            let point = Lettered::letter('a').scaled(&times.into());
            let divisor = Lettered::letter('x') - &point;

            prop_assert_eq!(poly.remainder(&divisor, 'x'), poly.at('x', &point));
        }
    }

    #[test]
    fn the_millionth_power_has_a_remainder() {
        let divisor = Lettered::power_of('x', 2) + Lettered::constant(1);
        let remainder = Lettered::power_of('x', MAX_POWER - 1).remainder(&divisor, 'x');

        assert_eq!(remainder, -&Lettered::letter('x'));
    }
}
