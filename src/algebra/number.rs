//! Exact numbers: sums of rational multiples of square roots and i.

use super::budget;
use super::integer::{self, Int};
use super::rational::{Rational, owned_operators};
use num_traits::Signed;
use std::cmp::Ordering;

/// Roots of different square-free numbers are linearly independent, so equal numbers are stored alike.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Number {
    rational: Rational,
    /// Pairs of a square-free radicand and its non-zero coefficient, real ones first. √−3 is i√3.
    surds: Vec<(Int, Rational)>,
}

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

    fn from_terms(terms: impl IntoIterator<Item = (Int, Rational)>) -> Self {
        let mut sum = Self::ZERO;
        for (radicand, coefficient) in terms {
            if radicand.is_one() {
                sum.rational = &sum.rational + &coefficient;
                continue;
            }
            budget::spend(250 + 4 * sum.surds.len());
            let order = |radicand: &Int| (radicand.is_negative(), radicand.abs());
            match sum
                .surds
                .binary_search_by_key(&order(&radicand), |surd| order(&surd.0))
            {
                Ok(at) => sum.surds[at].1 = &sum.surds[at].1 + &coefficient,
                Err(at) => sum.surds.insert(at, (radicand, coefficient)),
            }
        }
        sum.surds.retain(|surd| !surd.1.is_zero());
        sum
    }

    /// The non-zero terms as (radicand, coefficient), the rational one first with radicand 1.
    pub fn terms(&self) -> impl Iterator<Item = (Int, Rational)> + '_ {
        let rational = (!self.rational.is_zero()).then(|| (Int::ONE, self.rational.clone()));
        rational.into_iter().chain(self.surds.iter().cloned())
    }

    pub fn as_rational(&self) -> Option<&Rational> {
        self.surds.is_empty().then_some(&self.rational)
    }

    pub fn as_integer(&self) -> Option<&Int> {
        self.as_rational()
            .filter(|rational| rational.is_integer())
            .map(Rational::numer)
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
        self.surds.last().is_none_or(|surd| surd.0.is_positive())
    }

    pub fn bits(&self) -> usize {
        let surds = self
            .surds
            .iter()
            .map(|(radicand, coefficient)| integer::bits(radicand) + coefficient.bits());
        self.rational.bits() + surds.sum::<usize>()
    }

    pub fn real_part(&self) -> Self {
        Self::from_terms(self.terms().filter(|term| term.0.is_positive()))
    }

    pub fn imaginary_part(&self) -> Self {
        Self::from_terms(
            self.terms()
                .filter(|term| term.0.is_negative())
                .map(|(radicand, c)| (-radicand, c)),
        )
    }

    pub fn complex_conjugate(&self) -> Self {
        self.flipped(&Int::NEG_ONE)
    }

    /// A number p such that every radicand is either a multiple of p or coprime to it; −1 stands for i.
    fn pivot(&self) -> Option<Int> {
        if !self.is_real() {
            return Some(Int::NEG_ONE);
        }
        let first = self.surds.first()?.0.clone();
        Some(self.surds.iter().fold(first, |pivot, surd| {
            let common = integer::gcd(&pivot, &surd.0);
            if common.is_one() { pivot } else { common }
        }))
    }

    /// The number with the sign of √pivot changed.
    fn flipped(&self, pivot: &Int) -> Self {
        let holds = |radicand: &Int| match pivot.is_negative() {
            true => radicand.is_negative(),
            false => integer::divides(pivot, radicand),
        };
        Self::from_terms(self.terms().map(|(radicand, c)| {
            if holds(&radicand) {
                (radicand, -c)
            } else {
                (radicand, c)
            }
        }))
    }

    /// The number itself and the others that every rational polynomial with this root has as roots.
    pub fn conjugates(&self) -> Vec<Self> {
        let mut pivots = vec![Int::NEG_ONE];
        for (radicand, _) in &self.surds {
            pivots.extend(
                integer::prime_factors(radicand)
                    .unwrap_or_else(|| budget::refuse(budget::Limit::Radicand)),
            );
        }
        let mut found = vec![self.clone()];
        for pivot in &pivots {
            for index in 0..found.len() {
                let conjugate = found[index].flipped(pivot);
                if !found.contains(&conjugate) {
                    found.push(conjugate);
                }
            }
            if found.len() > budget::MAX_DEGREE {
                budget::refuse(budget::Limit::Degree);
            }
        }
        found
    }

    /// Must not be called on 0.
    pub fn recip(&self) -> Self {
        let Some(pivot) = self.pivot() else {
            return self.rational.recip().into();
        };
        let conjugate = self.flipped(&pivot);
        (self * &conjugate).recip() * conjugate
    }

    pub fn pow(&self, exponent: usize) -> Self {
        integer::check_power(self.bits(), exponent);
        if let Some(rational) = self.as_rational() {
            return rational.pow(exponent).into();
        }
        (0..usize::BITS - exponent.leading_zeros())
            .rev()
            .fold(Self::ONE, |power, bit| {
                let square = &power * &power;
                if exponent >> bit & 1 == 1 {
                    square * self
                } else {
                    square
                }
            })
    }

    /// The principal square root, when it is a number of this type.
    pub fn sqrt(&self) -> Option<Self> {
        let root = self.some_sqrt(5)?;
        let leading = Some(root.real_part())
            .filter(|part| !part.is_zero())
            .unwrap_or_else(|| root.imaginary_part());
        Some(if leading.sign().is_lt() { -root } else { root })
    }

    fn some_sqrt(&self, depth: usize) -> Option<Self> {
        let Some(pivot) = self.pivot() else {
            if self.is_zero() {
                return Some(Self::ZERO);
            }
            let (top_outside, top) = integer::take_out_squares(self.rational.numer())?;
            let (bottom_outside, bottom) = integer::take_out_squares(self.rational.denom())?;
            let coefficient = Rational::new(top_outside, bottom_outside * &bottom);
            return Some(Self::from_terms([(
                top * bottom * self.rational.numer().signum(),
                coefficient,
            )]));
        };
        // If the number is (u + v)² and its conjugate is (u − v)², then their product is (u² − v²)².
        let conjugate = self.flipped(&pivot);
        let norm = (self * &conjugate).some_sqrt(depth.checked_sub(1)?)?;
        let u =
            ((self + &conjugate + &norm + &norm) * Self::fraction(1, 4)).some_sqrt(depth - 1)?;
        if u.is_zero() {
            return None;
        }
        let root = (self - &conjugate) / (Self::from(4) * &u) + u;
        (&root * &root == *self).then_some(root)
    }

    /// Fractions below and above the real part, which close in as `precision` grows.
    pub fn enclosure(&self, precision: usize) -> (Rational, Rational) {
        let (mut low, mut high) = (self.rational.clone(), self.rational.clone());
        for (radicand, coefficient) in self.surds.iter().filter(|surd| surd.0.is_positive()) {
            let floor = integer::floor_root(&(radicand << (2 * precision)), 2);
            let ends = [&floor + 1, floor]
                .map(|end| Rational::new(end, Int::ONE << precision) * coefficient);
            low = low + (&ends[0]).min(&ends[1]);
            high = high + (&ends[0]).max(&ends[1]);
        }
        (low, high)
    }

    /// The sign of the real part.
    pub fn sign(&self) -> Ordering {
        let mut precision = 32;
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
        difference
            .sign()
            .then_with(|| difference.imaginary_part().sign())
    }

    /// The real part, for drawing only.
    pub fn to_f64(&self) -> f64 {
        self.enclosure(64).0.to_f64()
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
        match (self.as_rational(), other.as_rational()) {
            (Some(a), Some(b)) => (a + b).into(),
            _ => Number::from_terms(self.terms().chain(other.terms())),
        }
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
        Number::from_terms(self.terms().flat_map(|(a, p)| {
            other.terms().map(move |(b, q)| {
                let common = integer::gcd(&a, &b);
                let radicand = integer::times(
                    &integer::quotient(&a, &common),
                    &integer::quotient(&b, &common),
                );
                let outside = if a.is_negative() && b.is_negative() {
                    -common
                } else {
                    common
                };
                (radicand, &p * &q * Rational::whole(outside))
            })
        }))
    }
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
            surds: self.surds.iter().map(|(r, c)| (r.clone(), -c)).collect(),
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
