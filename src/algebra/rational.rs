//! Fractions of any size.

use super::budget;
use super::integer::{self, Int, charge_gcd, times, words};
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::Signed;
use std::cmp::Ordering;

/// A float's exponent holds numbers of this many bits, with room to spare.
const FLOAT_BITS: usize = 1000;

/// A reduced fraction. `Ratio` does the arithmetic; this charges for it, and spares whole numbers
/// the reducing.
#[derive(Clone, Debug)]
pub struct Rational(Ratio<Int>);

/// Derives the by-value forms of the operators from the by-reference ones.
macro_rules! owned_operators {
    ($type:ty: $($operator:ident $method:ident),+) => {
        $(owned_operators!(@binary $type: $operator $method);)+

        impl std::ops::Neg for $type {
            type Output = $type;
            fn neg(self) -> $type {
                -&self
            }
        }
    };

    (@binary $type:ty: $operator:ident $method:ident) => {
        impl std::ops::$operator for $type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                std::ops::$operator::$method(&self, &other)
            }
        }

        impl std::ops::$operator<&$type> for $type {
            type Output = $type;
            fn $method(self, other: &$type) -> $type {
                std::ops::$operator::$method(&self, other)
            }
        }
    };
}
pub(super) use owned_operators;

owned_operators!(Rational: Add add, Sub sub, Mul mul, Div div);

impl Rational {
    pub const ZERO: Self = Self::whole(Int::ZERO);
    pub const ONE: Self = Self::whole(Int::ONE);

    pub const fn whole(n: Int) -> Self {
        Self(Ratio::new_raw(n, Int::ONE))
    }

    /// The denominator must not be 0.
    pub fn new(numerator: impl Into<Int>, denominator: impl Into<Int>) -> Self {
        let numerator = numerator.into();
        let denominator = denominator.into();
        if denominator.is_one() {
            return Self::whole(numerator);
        }

        charge_gcd(words(&numerator), words(&denominator));
        Self(Ratio::new(numerator, denominator))
    }

    pub fn numer(&self) -> &Int {
        self.0.numer()
    }

    pub fn denom(&self) -> &Int {
        self.0.denom()
    }

    pub fn is_zero(&self) -> bool {
        self.numer().is_zero()
    }

    pub fn is_one(&self) -> bool {
        self.is_integer() && self.numer().is_one()
    }

    pub fn is_integer(&self) -> bool {
        self.denom().is_one()
    }

    pub fn sign(&self) -> Ordering {
        self.numer().cmp(&Int::ZERO)
    }

    pub fn abs(&self) -> Self {
        Self(self.0.abs())
    }

    /// Must not be called on 0.
    pub fn recip(&self) -> Self {
        Self(self.0.recip())
    }

    pub fn pow(&self, exponent: usize) -> Self {
        let numerator = integer::power(self.numer(), exponent);
        let denominator = integer::power(self.denom(), exponent);
        Self(Ratio::new_raw(numerator, denominator))
    }

    pub fn floor(&self) -> Int {
        integer::charge_product(self.numer(), self.denom());
        self.numer().div_floor(self.denom())
    }

    pub fn ceil(&self) -> Int {
        -(-self).floor()
    }

    pub fn midpoint(&self, other: &Self) -> Self {
        (self + other) * Self::new(1, 2)
    }

    /// The number in units of the last of `places` decimals, with halves rounded away from zero.
    pub fn in_decimal_units(&self, places: usize) -> Int {
        let scale = integer::power(&10.into(), places);
        let scaled = times(self.numer(), &scale).abs();

        // a/b + 1/2 is (2a + b)/2b.
        let top = (scaled << 1) + self.denom();
        let bottom = self.denom() << 1;
        integer::quotient(&top, &bottom) * self.numer().signum()
    }

    pub fn rounded(&self, places: usize) -> Self {
        let units = self.in_decimal_units(places);
        let scale = integer::power(&10.into(), places);
        Self::new(units, scale)
    }

    pub fn bits(&self) -> usize {
        integer::bits(self.numer()).max(integer::bits(self.denom()))
    }

    /// The least common multiple of the denominators.
    pub(super) fn common_denominator<'a>(fractions: impl IntoIterator<Item = &'a Self>) -> Int {
        let mut common = Int::ONE;
        for fraction in fractions {
            common = integer::lcm(&common, fraction.denom());
        }
        common
    }

    /// The numerator when the fraction is written over a multiple of its denominator.
    pub(super) fn numerator_over(&self, denominator: &Int) -> Int {
        let factor = integer::quotient(denominator, self.denom());
        times(self.numer(), &factor)
    }

    /// Adding a whole number leaves a fraction reduced, so no gcd is needed.
    fn plus_whole(&self, whole: &Int) -> Self {
        let numerator = self.numer() + times(whole, self.denom());
        Self(Ratio::new_raw(numerator, self.denom().clone()))
    }

    /// What a sum or a product costs: its cross products, and the gcd that reduces it.
    fn charge_reduced_with(&self, other: &Self) {
        integer::charge_product(self.numer(), other.denom());
        integer::charge_product(other.numer(), self.denom());

        let top = words(self.numer()) + words(other.numer()) - 1;
        let bottom = words(self.denom()) + words(other.denom()) - 1;
        charge_gcd(top, bottom);
    }

    /// For drawing only.
    pub fn to_f64(&self) -> f64 {
        let excess = self.bits().saturating_sub(FLOAT_BITS);
        let shortened = |n: &Int| (n >> excess).to_f64().value();
        shortened(self.numer()) / shortened(self.denom())
    }
}

impl<T: Into<Int>> From<T> for Rational {
    fn from(n: T) -> Self {
        Self::whole(n.into())
    }
}

impl PartialEq for Rational {
    fn eq(&self, other: &Self) -> bool {
        budget::spend(2);
        self.numer() == other.numer() && self.denom() == other.denom()
    }
}

impl Eq for Rational {}

impl Ord for Rational {
    // `Ratio` compares by recursion, which long numbers could take past the stack.
    fn cmp(&self, other: &Self) -> Ordering {
        let left = times(self.numer(), other.denom());
        let right = times(other.numer(), self.denom());
        left.cmp(&right)
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl std::ops::Add for &Rational {
    type Output = Rational;
    fn add(self, other: Self) -> Rational {
        if self.is_integer() && other.is_integer() {
            budget::spend(20 + 12 * words(self.numer()));
            return Rational::whole(self.numer() + other.numer());
        }
        if other.is_integer() {
            return self.plus_whole(other.numer());
        }
        if self.is_integer() {
            return other.plus_whole(self.numer());
        }

        self.charge_reduced_with(other);
        Rational(&self.0 + &other.0)
    }
}

impl std::ops::Sub for &Rational {
    type Output = Rational;
    fn sub(self, other: Self) -> Rational {
        self + &-other
    }
}

impl std::ops::Mul for &Rational {
    type Output = Rational;
    fn mul(self, other: Self) -> Rational {
        if self.is_integer() && other.is_integer() {
            return Rational::whole(times(self.numer(), other.numer()));
        }

        self.charge_reduced_with(other);
        Rational(&self.0 * &other.0)
    }
}

impl std::ops::Div for &Rational {
    type Output = Rational;
    fn div(self, other: Self) -> Rational {
        std::ops::Mul::mul(self, &other.recip())
    }
}

impl std::ops::Neg for &Rational {
    type Output = Rational;
    fn neg(self) -> Rational {
        Rational(-&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::seeded;
    use proptest::prelude::*;

    #[test]
    fn halves_round_away_from_zero() {
        assert_eq!(Rational::new(25, 1000).rounded(2), Rational::new(3, 100));
        assert_eq!(Rational::new(-25, 1000).rounded(2), Rational::new(-3, 100));
        assert_eq!(Rational::new(-24, 1000).rounded(2), Rational::new(-2, 100));
    }

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn shortcuts_agree_with_plain_fractions(
            a in -20..20i64,
            b in 1..9i64,
            c in -20..20i64,
            d in 1..9i64,
        ) {
            let left = Rational::new(a, b);
            let right = Rational::new(c, d);

            prop_assert_eq!(&left + &right, Rational::new(a * d + c * b, b * d));
            prop_assert_eq!(&left * &right, Rational::new(a * c, b * d));
            prop_assert_eq!(left.cmp(&right), Ratio::new(a, b).cmp(&Ratio::new(c, d)));
        }
    }
}
