//! Exact numbers: sums of rational multiples of square roots and i.

mod conjugate;

use super::budget;
use super::integer::{self, Int};
use super::rational::{Rational, owned_operators};
use num_traits::Signed;
use std::cmp::Ordering;

/// The bits after the point with which the search for a sign starts.
const FIRST_PRECISION: usize = 32;
/// More bits than a float holds.
const FLOAT_PRECISION: usize = 64;

/// Roots of different square-free numbers are linearly independent, so equal numbers are stored
/// alike.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Number {
    rational: Rational,
    /// The real ones first.
    surds: Vec<Surd>,
}

/// A multiple of a square root.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Surd {
    /// Square-free. √−3 is i√3.
    radicand: Int,
    /// Never 0 in a finished number.
    coefficient: Rational,
}

impl Surd {
    fn is_real(&self) -> bool {
        self.radicand.is_positive()
    }

    fn bits(&self) -> usize {
        integer::bits(&self.radicand) + self.coefficient.bits()
    }

    fn negated(&self) -> Self {
        Self {
            radicand: self.radicand.clone(),
            coefficient: -&self.coefficient,
        }
    }
}

/// A radicand and its coefficient. The radicand of a rational term is 1.
type Term = (Int, Rational);

owned_operators!(Number: Add add, Sub sub, Mul mul, Div div);

impl Number {
    pub const ZERO: Self = Self {
        rational: Rational::ZERO,
        surds: Vec::new(),
    };
    pub const ONE: Self = Self {
        rational: Rational::ONE,
        surds: Vec::new(),
    };

    pub fn i() -> Self {
        Self::from_terms([(Int::NEG_ONE, Rational::ONE)])
    }

    pub fn fraction(numerator: impl Into<Int>, denominator: impl Into<Int>) -> Self {
        Rational::new(numerator, denominator).into()
    }

    fn from_terms(terms: impl IntoIterator<Item = Term>) -> Self {
        let mut sum = Self::ZERO;
        for (radicand, coefficient) in terms {
            if radicand.is_one() {
                sum.rational = &sum.rational + &coefficient;
            } else {
                sum.add_surd(Surd {
                    radicand,
                    coefficient,
                });
            }
        }

        sum.surds.retain(|surd| !surd.coefficient.is_zero());
        sum
    }

    /// Keeps the surds in order, but may leave a coefficient of 0.
    fn add_surd(&mut self, surd: Surd) {
        budget::spend(250 + 4 * self.surds.len());

        let order = |surd: &Surd| (surd.radicand.is_negative(), surd.radicand.abs());
        match self.surds.binary_search_by_key(&order(&surd), order) {
            Ok(index) => {
                let alike = &mut self.surds[index];
                alike.coefficient = &alike.coefficient + &surd.coefficient;
            }
            Err(index) => self.surds.insert(index, surd),
        }
    }

    /// The non-zero terms as (radicand, coefficient), the rational one first with radicand 1.
    pub fn terms(&self) -> impl Iterator<Item = Term> + '_ {
        let rational = if self.rational.is_zero() {
            None
        } else {
            Some((Int::ONE, self.rational.clone()))
        };

        let as_term = |surd: &Surd| (surd.radicand.clone(), surd.coefficient.clone());
        rational.into_iter().chain(self.surds.iter().map(as_term))
    }

    pub fn as_rational(&self) -> Option<&Rational> {
        self.surds.is_empty().then_some(&self.rational)
    }

    pub fn as_integer(&self) -> Option<&Int> {
        let rational = self.as_rational()?;
        rational.is_integer().then(|| rational.numer())
    }

    pub fn as_count(&self) -> Option<usize> {
        usize::try_from(self.as_integer()?).ok()
    }

    pub fn is_zero(&self) -> bool {
        self.surds.is_empty() && self.rational.is_zero()
    }

    pub fn is_one(&self) -> bool {
        self.surds.is_empty() && self.rational.is_one()
    }

    pub fn is_real(&self) -> bool {
        self.surds.last().is_none_or(Surd::is_real)
    }

    pub fn bits(&self) -> usize {
        let surd_bits: usize = self.surds.iter().map(Surd::bits).sum();
        self.rational.bits() + surd_bits
    }

    pub fn real_part(&self) -> Self {
        let real = self.terms().filter(|(radicand, _)| radicand.is_positive());
        Self::from_terms(real)
    }

    pub fn imaginary_part(&self) -> Self {
        let imaginary = self.terms().filter(|(radicand, _)| radicand.is_negative());
        let without_i = imaginary.map(|(radicand, coefficient)| (-radicand, coefficient));
        Self::from_terms(without_i)
    }

    pub fn pow(&self, exponent: usize) -> Self {
        integer::check_power(self.bits(), exponent);
        if let Some(rational) = self.as_rational() {
            return rational.pow(exponent).into();
        }

        let mut power = Self::ONE;
        for is_one in integer::binary_digits(exponent as u64) {
            power = &power * &power;
            if is_one {
                power = power * self;
            }
        }
        power
    }

    /// Fractions below and above the real part, which close in as `precision` grows.
    pub fn enclosure(&self, precision: usize) -> (Rational, Rational) {
        let mut low = self.rational.clone();
        let mut high = self.rational.clone();

        for surd in self.surds.iter().filter(|surd| surd.is_real()) {
            let scaled = &surd.radicand << (2 * precision);
            let floor = integer::floor_root(&scaled, 2);

            let term = |root: Int| Rational::new(root, Int::ONE << precision) * &surd.coefficient;
            let outer = term(&floor + 1);
            let inner = term(floor);

            low = low + Ord::min(&outer, &inner);
            high = high + Ord::max(&outer, &inner);
        }

        (low, high)
    }

    /// The sign of the real part.
    pub fn sign(&self) -> Ordering {
        let mut precision = FIRST_PRECISION;
        loop {
            let (low, high) = self.enclosure(precision);
            if low.sign() == high.sign() {
                return low.sign();
            }
            precision *= 2;
        }
    }

    /// Orders by real part, then by imaginary part.
    pub fn compare(&self, other: &Self) -> Ordering {
        let difference = self - other;
        let by_real_part = difference.sign();
        by_real_part.then_with(|| difference.imaginary_part().sign())
    }

    /// The real part, for drawing only.
    pub fn to_f64(&self) -> f64 {
        let (low, _) = self.enclosure(FLOAT_PRECISION);
        low.to_f64()
    }
}

impl<T: Into<Rational>> From<T> for Number {
    fn from(rational: T) -> Self {
        Self {
            rational: rational.into(),
            surds: Vec::new(),
        }
    }
}

impl std::ops::Add for &Number {
    type Output = Number;
    fn add(self, other: Self) -> Number {
        if let (Some(a), Some(b)) = (self.as_rational(), other.as_rational()) {
            return (a + b).into();
        }

        Number::from_terms(self.terms().chain(other.terms()))
    }
}

impl std::ops::Sub for &Number {
    type Output = Number;
    fn sub(self, other: Self) -> Number {
        self + &-other
    }
}

impl std::ops::Mul for &Number {
    type Output = Number;
    fn mul(self, other: Self) -> Number {
        if let (Some(a), Some(b)) = (self.as_rational(), other.as_rational()) {
            return (a * b).into();
        }

        let row = |left: Term| other.terms().map(move |right| term_product(&left, &right));
        Number::from_terms(self.terms().flat_map(row))
    }
}

/// p√a times q√b. What a and b share comes out of the root, which keeps the radicand square-free.
fn term_product((a, p): &Term, (b, q): &Term) -> Term {
    let common = integer::gcd(a, b);
    let rest_of_a = integer::quotient(a, &common);
    let rest_of_b = integer::quotient(b, &common);
    let radicand = integer::times(&rest_of_a, &rest_of_b);

    let has_i_twice = a.is_negative() && b.is_negative();
    let outside = if has_i_twice { -common } else { common };

    (radicand, p * q * Rational::whole(outside))
}

impl std::ops::Div for &Number {
    type Output = Number;
    fn div(self, other: Self) -> Number {
        std::ops::Mul::mul(self, &other.recip())
    }
}

impl std::ops::Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        Number {
            rational: -&self.rational,
            surds: self.surds.iter().map(Surd::negated).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::{number, root, seeded};
    use proptest::prelude::*;

    #[test]
    fn roots_multiply_and_collect() {
        assert_eq!(root(8), Number::from(2) * root(2));
        assert_eq!(root(-2) * root(-3), -root(6));
        assert_eq!((Number::from(5) + root(24)).sqrt(), Some(root(2) + root(3)));
        assert_eq!((Number::ONE + root(2)).sqrt(), None);
    }

    #[test]
    fn a_tiny_difference_has_its_sign() {
        let close = Number::fraction(1_023_286_908_188_737i64, 723_573_111_879_672i64);
        assert_eq!((&close - &root(2)).sign(), Ordering::Greater);
    }

    #[test]
    fn a_sum_of_two_roots_has_four_conjugates() {
        assert_eq!((root(6) + root(10)).conjugates().len(), 4);
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn division_undoes_multiplication(a in number(), b in number()) {
            prop_assume!(!b.is_zero());
            prop_assert_eq!(&a * &b / b, a);
        }

        #[test]
        fn a_square_has_its_root(a in number()) {
            let found = (&a * &a).sqrt();
            prop_assert!(found == Some(-&a) || found == Some(a));
        }
    }
}
