//! Real algebraic numbers, in whichever form they are known, with an exact order.

use super::integer::{self, Int};
use super::sturm::{Chain, Place, sign_at};
use super::{IntPoly, Number, Poly, Radical, Rational};
use std::cmp::Ordering;

/// A decimal place takes less than this.
const BITS_PER_PLACE: usize = 4;
/// Each try at rounding has this many more bits to spare.
const SPARE_BITS: usize = 64;
const PLACES_DRAWN: usize = 9;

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
        let root_between = |(low, high)| Self::Isolated {
            poly: poly.clone(),
            low,
            high,
        };

        let intervals = Chain::new(poly).isolate();
        intervals.into_iter().map(root_between).collect()
    }

    pub fn as_exact(&self) -> Option<&Number> {
        match self {
            Self::Exact(number) => Some(number),
            Self::Radical(_) | Self::Isolated { .. } => None,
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

    /// Keeps the half of an isolating interval that holds the root.
    fn halve(&mut self) {
        let Self::Isolated { poly, low, high } = self else {
            return;
        };

        let middle = low.midpoint(high);
        if poly.sign_at(&middle) == poly.sign_at(low) {
            *low = middle;
        } else {
            *high = middle;
        }
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Exact(a), Self::Exact(b)) => (a - b).sign(),
            (Self::Radical(a), Self::Radical(b)) => a.compare(b),
            (Self::Radical(a), Self::Exact(b)) => a.plus(&Radical::from_number(&-b)).sign(),
            (Self::Isolated { poly, low, high }, _) => {
                other.compare_to_root(poly, low, high).reverse()
            }
            _ => other.compare(self).reverse(),
        }
    }

    fn compare_to(&self, fraction: &Rational) -> Ordering {
        self.compare(&Self::Exact(fraction.clone().into()))
    }

    /// Compares with the only root of `poly` between `low` and `high`.
    fn compare_to_root(&self, poly: &IntPoly, low: &Rational, high: &Rational) -> Ordering {
        if self.compare_to(low).is_le() {
            return Ordering::Less;
        }
        if self.compare_to(high).is_ge() {
            return Ordering::Greater;
        }

        // Between the two ends, the sign changes at the root alone.
        let sign = self.sign_of(poly);
        if sign.is_eq() {
            Ordering::Equal
        } else if sign == poly.sign_at(low) {
            Ordering::Less
        } else {
            Ordering::Greater
        }
    }

    /// The sign of an irreducible polynomial at this number.
    fn sign_of(&self, irreducible: &IntPoly) -> Ordering {
        match self {
            Self::Exact(number) => sign_at(irreducible, &Place::At(number.clone())),
            Self::Radical(radical) => sign_at_radical(irreducible, radical),
            Self::Isolated { poly, .. } if poly == irreducible => Ordering::Equal,
            Self::Isolated { .. } => self.sign_of_another(irreducible),
        }
    }

    /// Different irreducible polynomials share no root, so the interval of an isolated root can be
    /// shrunk clear of those of another.
    fn sign_of_another(&self, irreducible: &IntPoly) -> Ordering {
        let chain = Chain::new(irreducible);

        let mut narrow = self.clone();
        while let Self::Isolated { low, high, .. } = &narrow {
            let left = Place::At(low.clone().into());
            let right = Place::At(high.clone().into());
            if chain.count(&left, &right) == 0 {
                return irreducible.sign_at(low);
            }

            narrow.halve();
        }

        Ordering::Equal
    }

    /// Correctly rounded, with halves away from zero.
    pub fn rounded(&self, places: usize) -> Rational {
        let unit = Rational::new(1, integer::power(&10.into(), places));
        let mut narrow = self.clone();
        let mut precision = BITS_PER_PLACE * places + SPARE_BITS;

        loop {
            let (low, high) = match &narrow {
                Self::Exact(number) => number.enclosure(precision),
                Self::Isolated { low, high, .. } => (low.clone(), high.clone()),
                Self::Radical(radical) => {
                    let guess = radical.approximation().rounded(places);
                    return self.nearest(guess, &unit);
                }
            };
            if low.rounded(places) == high.rounded(places) {
                return low.rounded(places);
            }

            narrow.halve();
            precision += SPARE_BITS;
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
        let nearest = self.rounded(0);
        let was_rounded_down = self.compare_to(&nearest).is_gt();
        nearest.floor() + i32::from(was_rounded_down)
    }

    /// For drawing only.
    pub fn to_f64(&self) -> f64 {
        self.rounded(PLACES_DRAWN).to_f64()
    }
}

fn sign_at_radical(poly: &IntPoly, point: &Radical) -> Ordering {
    if point.is_defined_by(poly) {
        return Ordering::Equal;
    }

    let mut value = Radical::rational(Rational::ZERO);
    for coefficient in poly.lowest_first().iter().rev() {
        let coefficient = Radical::rational(coefficient.clone().into());
        value = value.times(point).plus(&coefficient);
    }
    value.sign()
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
    use crate::algebra::budget;
    use crate::algebra::testing::poly;

    fn roots(coefficients: &[i64]) -> Vec<Real> {
        Real::roots_of(&poly(coefficients).primitive())
    }

    fn first_root(coefficients: &[i64]) -> Real {
        roots(coefficients).remove(0)
    }

    fn radical(radicand: i64, index: usize) -> Real {
        let radicand = Radical::rational(radicand.into());
        Real::Radical(radicand.root(index).unwrap())
    }

    #[test]
    fn a_cube_root_is_the_root_of_its_cubic_and_of_no_other() {
        let typed = radical(2, 3);
        let of_two = first_root(&[1, 0, 0, -2]);
        let of_three = first_root(&[1, 0, 0, -3]);

        assert_eq!(of_two, typed);
        assert_eq!(of_three.compare(&typed), Ordering::Greater);

        assert_eq!(typed.rounded(4), Rational::new(12599, 10000));
        assert_eq!(of_two.rounded(6), Rational::new(1_259_921, 1_000_000));
    }

    #[test]
    fn a_high_root_is_known_as_the_root_of_its_binomial() {
        let typed = radical(-2, 61);

        for (constant, expected) in [
            (2, Ordering::Equal),
            (-2, Ordering::Greater),
            (3, Ordering::Less),
        ] {
            let binomial = [vec![1], vec![0; 60], vec![constant]].concat();
            let order = budget::within(200_000_000, || first_root(&binomial).compare(&typed));
            assert_eq!(order, Ok(expected), "x^61 + {constant}");
        }
    }

    #[test]
    fn isolated_roots_are_ordered() {
        let three = roots(&[1, 0, -3, 1]);
        assert_eq!(three[1].compare(&three[2]), Ordering::Less);
        assert_eq!(three[1], three[1].negated().negated());

        let cube_root = first_root(&[1, 0, 0, -2]);
        let just_above = first_root(&[1_000_000, 0, 0, -2_000_001]);
        assert_eq!(just_above.compare(&cube_root), Ordering::Greater);
    }
}
