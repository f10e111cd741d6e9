//! Fractions of any size.

use super::budget;
use super::integer::{self, Int, times};
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::Signed;
use std::cmp::Ordering;

/// A reduced fraction whose arithmetic is metered and skips reducing when both sides are whole.
#[derive(Clone, Debug)]
pub struct Rational(Ratio<Int>);

/// Derives the by-value forms of the operators from the by-reference ones.
macro_rules! owned_operators {
    ($type:ty: $($operator:ident $method:ident),+) => {$(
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
    )+
        impl std::ops::Neg for $type {
            type Output = $type;
            fn neg(self) -> $type {
                -&self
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
        let (numerator, denominator) = (numerator.into(), denominator.into());
        if denominator.is_one() {
            return Self::whole(numerator);
        }
        let common = integer::gcd(&numerator, &denominator) * denominator.signum();
        Self(Ratio::new_raw(numerator / &common, denominator / &common))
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
        Self(Ratio::new_raw(self.numer().abs(), self.denom().clone()))
    }

    /// Must not be called on 0.
    pub fn recip(&self) -> Self {
        Self(Ratio::new_raw(
            self.denom() * self.numer().signum(),
            self.numer().abs(),
        ))
    }

    pub fn pow(&self, exponent: usize) -> Self {
        Self(Ratio::new_raw(
            integer::power(self.numer(), exponent),
            integer::power(self.denom(), exponent),
        ))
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
        let scaled = times(self.numer(), &integer::power(&10.into(), places)).abs();
        integer::quotient(&((scaled << 1) + self.denom()), &(self.denom() << 1))
            * self.numer().signum()
    }

    pub fn rounded(&self, places: usize) -> Self {
        Self::new(
            self.in_decimal_units(places),
            integer::power(&10.into(), places),
        )
    }

    pub fn bits(&self) -> usize {
        integer::bits(self.numer()).max(integer::bits(self.denom()))
    }

    /// For drawing only.
    pub fn to_f64(&self) -> f64 {
        let excess = self.bits().saturating_sub(1000);
        (self.numer() >> excess).to_f64().value() / (self.denom() >> excess).to_f64().value()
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
        times(self.numer(), other.denom()).cmp(&times(other.numer(), self.denom()))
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
        if self.denom() == other.denom() {
            budget::spend(20 + 12 * integer::words(self.numer()));
            return Rational::new(self.numer() + other.numer(), self.denom().clone());
        }
        let numerator = times(self.numer(), other.denom()) + times(other.numer(), self.denom());
        let denominator = times(self.denom(), other.denom());
        if self.is_integer() || other.is_integer() {
            return Rational(Ratio::new_raw(numerator, denominator));
        }
        Rational::new(numerator, denominator)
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
        // Cancelling crosswise keeps the gcds small when one side is.
        let left = Rational::new(self.numer().clone(), other.denom().clone());
        let right = Rational::new(other.numer().clone(), self.denom().clone());
        let numerator = times(left.numer(), right.numer());
        let denominator = if numerator.is_zero() {
            Int::ONE
        } else {
            times(left.denom(), right.denom())
        };
        Rational(Ratio::new_raw(numerator, denominator))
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
        Rational(Ratio::new_raw(-self.numer(), self.denom().clone()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn halves_round_away_from_zero() {
        assert_eq!(Rational::new(25, 1000).rounded(2), Rational::new(3, 100));
        assert_eq!(Rational::new(-25, 1000).rounded(2), Rational::new(-3, 100));
        assert_eq!(Rational::new(-24, 1000).rounded(2), Rational::new(-2, 100));
    }

    proptest! {
        #![proptest_config(crate::algebra::testing::seeded(500))]
        #[test]
        fn shortcuts_agree_with_plain_fractions(a in -20..20i64, b in 1..9i64, c in -20..20i64, d in 1..9i64) {
            let (x, y) = (Rational::new(a, b), Rational::new(c, d));
            prop_assert_eq!(&x + &y, Rational::new(a * d + c * b, b * d));
            prop_assert_eq!(&x * &y, Rational::new(a * c, b * d));
            prop_assert_eq!(x.cmp(&y), Ratio::new(a, b).cmp(&Ratio::new(c, d)));
        }
    }
}
