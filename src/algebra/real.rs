//! Real algebraic numbers, in whichever form they are known, with an exact order.

use super::integer::{self, Int};
use super::sturm::{Chain, Place, sign_at};
use super::{IntPoly, Number, Poly, Radical, Rational};
use std::cmp::Ordering;

#[derive(Clone, Debug)]
pub enum Real {
    Exact(Number),
    Radical(Radical),
    /// The only root between `low` and `high` of an irreducible polynomial of degree 2 or more.
    Isolated {
        poly: IntPoly,
        low: Rational,
        high: Rational,
    },
}

impl Real {
    /// The real roots of an irreducible polynomial of degree 2 or more, from left to right.
    pub fn roots_of(poly: &IntPoly) -> Vec<Self> {
        let intervals = Chain::new(poly).isolate().into_iter();
        intervals
            .map(|(low, high)| Self::Isolated {
                poly: poly.clone(),
                low,
                high,
            })
            .collect()
    }

    pub fn as_exact(&self) -> Option<&Number> {
        if let Self::Exact(number) = self {
            Some(number)
        } else {
            None
        }
    }

    pub fn negated(&self) -> Self {
        match self {
            Self::Exact(number) => Self::Exact(-number),
            Self::Radical(radical) => Self::Radical(radical.negated()),
            Self::Isolated { poly, low, high } => Self::Isolated {
                poly: Poly::from(poly).mirrored().primitive(),
                low: -high,
                high: -low,
            },
        }
    }

    fn halve(&mut self) {
        if let Self::Isolated { poly, low, high } = self {
            let middle = low.midpoint(high);
            let end = if poly.sign_at(&middle) == poly.sign_at(low) {
                low
            } else {
                high
            };
            *end = middle;
        }
    }

    fn compare_to(&self, fraction: &Rational) -> Ordering {
        self.compare(&Self::Exact(fraction.clone().into()))
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Exact(a), Self::Exact(b)) => (a - b).sign(),
            (Self::Radical(a), Self::Radical(b)) => a.compare(b),
            (Self::Radical(a), Self::Exact(b)) => a.plus(&Radical::from_number(&-b)).sign(),
            (Self::Isolated { low, .. }, _) if other.is_at_most(low) => Ordering::Greater,
            (Self::Isolated { high, .. }, _) if other.compare_to(high).is_ge() => Ordering::Less,
            (Self::Isolated { poly, low, .. }, _) => match other.sign_of(poly) {
                Ordering::Equal => Ordering::Equal,
                sign if sign == poly.sign_at(low) => Ordering::Greater,
                _ => Ordering::Less,
            },
            _ => other.compare(self).reverse(),
        }
    }

    fn is_at_most(&self, fraction: &Rational) -> bool {
        self.compare_to(fraction).is_le()
    }

    /// The sign of an irreducible polynomial at this number.
    fn sign_of(&self, irreducible: &IntPoly) -> Ordering {
        match self {
            Self::Exact(number) => sign_at(irreducible, &Place::At(number.clone())),
            Self::Radical(radical)
                if radical
                    .as_single_root()
                    .is_some_and(|root| root.is_defined_by(irreducible)) =>
            {
                Ordering::Equal
            }
            Self::Radical(radical) => {
                let step = |value: Radical, c: &Int| {
                    value
                        .times(radical)
                        .plus(&Radical::rational(c.clone().into()))
                };
                irreducible
                    .lowest_first()
                    .iter()
                    .rev()
                    .fold(Radical::rational(Rational::ZERO), step)
                    .sign()
            }
            Self::Isolated { poly, .. } if poly == irreducible => Ordering::Equal,
            Self::Isolated { .. } => {
                // Different irreducible polynomials share no root, so the interval can be shrunk clear of them.
                let (chain, mut narrow) = (Chain::new(irreducible), self.clone());
                while let Self::Isolated { low, high, .. } = &narrow {
                    let [left, right] = [low, high].map(|end| Place::At(end.clone().into()));
                    if chain.count(&left, &right) == 0 {
                        return irreducible.sign_at(low);
                    }
                    narrow.halve();
                }
                Ordering::Equal
            }
        }
    }

    /// Correctly rounded, with halves away from zero.
    pub fn rounded(&self, places: usize) -> Rational {
        let unit = Rational::new(1, integer::power(&10.into(), places));
        let mut narrow = self.clone();
        let mut precision = 64 + 4 * places;
        loop {
            let (low, high) = match &narrow {
                Self::Exact(number) => number.enclosure(precision),
                Self::Isolated { low, high, .. } => (low.clone(), high.clone()),
                Self::Radical(radical) => {
                    return self.nearest(radical.approximation().rounded(places), &unit);
                }
            };
            if low.rounded(places) == high.rounded(places) {
                return low.rounded(places);
            }
            narrow.halve();
            precision += 64;
        }
    }

    /// Walks from a near guess to the nearest multiple of `unit`.
    fn nearest(&self, mut guess: Rational, unit: &Rational) -> Rational {
        let half = unit * &Rational::new(1, 2);
        while self.compare_to(&(&guess + &half)).is_ge() {
            guess = guess + unit;
        }
        while self.compare_to(&(&guess - &half)).is_lt() {
            guess = guess - unit;
        }
        guess
    }

    /// The least whole number that is not below this one.
    pub fn ceil(&self) -> Int {
        let near = self.rounded(0);
        near.floor() + i32::from(!self.is_at_most(&near))
    }

    /// For drawing only.
    pub fn to_f64(&self) -> f64 {
        self.rounded(9).to_f64()
    }
}

impl PartialEq for Real {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Exact(a), Self::Exact(b)) => a == b,
            _ => self.compare(other).is_eq(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::poly;

    fn roots(coefficients: &[i64]) -> Vec<Real> {
        Real::roots_of(&poly(coefficients).primitive())
    }

    #[test]
    fn a_cube_root_is_the_root_of_its_cubic_and_of_no_other() {
        let typed = Real::Radical(Radical::rational(2.into()).root(3).unwrap());
        assert_eq!(roots(&[1, 0, 0, -2])[0], typed);
        assert_eq!(roots(&[1, 0, 0, -3])[0].compare(&typed), Ordering::Greater);
        assert_eq!(typed.rounded(4), Rational::new(12599, 10000));
        assert_eq!(
            roots(&[1, 0, 0, -2])[0].rounded(6),
            Rational::new(1_259_921, 1_000_000)
        );
    }

    #[test]
    fn a_high_root_is_known_as_the_root_of_its_binomial() {
        let typed = Real::Radical(Radical::rational((-2).into()).root(61).unwrap());
        let binomial = |constant| roots(&[vec![1], vec![0; 60], vec![constant]].concat()).remove(0);
        let compared = |constant| {
            crate::algebra::budget::within(200_000_000, || binomial(constant).compare(&typed))
        };
        assert_eq!(
            [2, -2, 3].map(compared),
            [Ordering::Equal, Ordering::Greater, Ordering::Less].map(Ok)
        );
    }

    #[test]
    fn isolated_roots_are_ordered() {
        let three = roots(&[1, 0, -3, 1]);
        assert_eq!(three[1].compare(&three[2]), Ordering::Less);
        assert_eq!(three[1], three[1].negated().negated());
        assert_eq!(
            roots(&[1_000_000, 0, 0, -2_000_001])[0].compare(&roots(&[1, 0, 0, -2])[0]),
            Ordering::Greater
        );
    }
}
