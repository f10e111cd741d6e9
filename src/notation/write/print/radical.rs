//! The schoolbook's form of a root that square roots of numbers do not reach, such as ∛2.

use crate::algebra::{Number, Poly, Real, scheme, split};
use crate::math;
use crate::notation::{Math, Symbol, ToMath};

/// With coefficients this small, so many places tell any two of the roots apart.
const MOST_BITS: usize = 40;
const PLACES: usize = 60;

/// What stands under the root sign, for a polynomial whose root near `near` is a single root sign.
fn radicand(monic: &Poly, near: &Number) -> Option<(usize, Number)> {
    let degree = monic.degree();
    if (1..degree).all(|power| monic.coefficient(power).is_zero()) {
        let power = -monic.coefficient(0);
        let size = if power.sign().is_lt() { -power } else { power };
        return Some((degree, size));
    }

    let in_squares = monic
        .in_squares()
        .filter(|quadratic| quadratic.degree() == 2)?;
    let squares = split(&in_squares)
        .into_iter()
        .filter(|part| part.degree() == 1)
        .map(|part| -part.coefficient(0));
    let distance = |square: &Number| (square - &near.pow(2)).pow(2);

    let square = squares.min_by(|one, other| distance(one).compare(&distance(other)))?;
    Some((2, square))
}

impl Math {
    /// For c ± ⁿ√a and c ± √(a + √b). `None` for any other root, and for one that is exact as it is.
    pub fn radical(real: &Real) -> Option<Self> {
        let Real::Isolated { poly, .. } = real else {
            return None;
        };
        let monic = Poly::from(poly).monic();
        if monic
            .lowest_first()
            .iter()
            .any(|number| number.bits() > MOST_BITS)
        {
            return None;
        }

        let degree = monic.degree();
        let centre = -monic.coefficient(degree - 1) / Number::from(degree);
        let offset = Number::from(real.rounded(PLACES)) - &centre;
        let (index, radicand) = radicand(&scheme::shift(&monic, &centre), &offset)?;

        let mut root = Self::root(index, &radicand);
        if offset.sign().is_lt() {
            root = math![Symbol::Negative, root];
        }

        Some(if centre.is_zero() {
            root
        } else {
            centre.to_math().plus(root)
        })
    }

    /// As `∛2 ≈ 1.2599`.
    pub fn radical_and_decimal(real: &Real, places: usize) -> Option<Self> {
        Some(Self::radical(real)?.equals(&Self::real(real, places)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_root_has_its_schoolbook_form_and_no_other_root_gets_one() {
        for (row, forms) in [
            (&[1, 0, 0, -2][..], &[Some("2^(1/3)")][..]),
            (&[2, 0, 0, 1], &[Some("-(1/2)^(1/3)")]),
            (
                &[1, -4, 6, -4, -2],
                &[Some("1 - 3^(1/4)"), Some("1 + 3^(1/4)")],
            ),
            (
                &[1, 0, -2, 0, -1],
                &[Some("-sqrt(1 + sqrt(2))"), Some("sqrt(1 + sqrt(2))")],
            ),
            (&[1, 0, -3, 1], &[None; 3]),
        ] {
            let poly = Poly::from_highest(row.iter().copied().map(Number::from));
            let roots = Real::roots_of(&poly.primitive());
            let written: Vec<_> = roots
                .iter()
                .map(|root| Math::radical(root).map(|math| math.bare()))
                .collect();

            assert_eq!(
                written.iter().map(Option::as_deref).collect::<Vec<_>>(),
                forms
            );
        }
    }
}
