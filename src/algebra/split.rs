//! Splitting a polynomial further by square roots.

use super::{Number, Poly, factor};

/// Monic factors of a square-free polynomial, linear wherever the formulas here reach.
pub(crate) fn split(poly: &Poly) -> Vec<Poly> {
    let monic = poly.monic();
    let parts = match monic.degree() {
        0 | 1 => None,
        2 => split_quadratic(&monic),
        4 if monic.is_rational() => split_quartic(&monic),
        _ => split_in_squares(&monic),
    };

    parts.unwrap_or_else(|| vec![monic])
}

fn split_quadratic(monic: &Poly) -> Option<Vec<Poly>> {
    let centre = monic.coefficient(1) * Number::fraction(-1, 2);
    let offset = (&centre * &centre - monic.coefficient(0)).sqrt()?;

    let first = &centre - &offset;
    let second = centre + offset;
    Some(vec![Poly::linear(&first), Poly::linear(&second)])
}

fn split_in_squares(monic: &Poly) -> Option<Vec<Poly>> {
    let parts = split(&monic.in_squares()?);
    let square = Poly::monomial(Number::ONE, 2);
    if parts.len() <= 1 {
        return None;
    }

    let finer = parts.iter().flat_map(|part| split(&part.compose(&square)));
    Some(finer.collect())
}

/// Moves the roots so that the cubic term goes, and takes the finest split that is found there.
fn split_quartic(monic: &Poly) -> Option<Vec<Poly>> {
    let centre = monic.coefficient(3) * Number::fraction(-1, 4);
    let depressed = monic.compose(&Poly::linear(&-&centre));

    let by_descartes = rational_roots(&resolvent(&depressed))
        .filter(|root| !root.is_zero())
        .filter_map(|k_squared| split_by_descartes(&depressed, &k_squared));
    let by_squares = split_in_squares(&depressed);
    let finest = by_descartes.chain(by_squares).max_by_key(Vec::len)?;

    let moved_back = |part: &Poly| part.compose(&Poly::linear(&centre));
    Some(finest.iter().map(moved_back).collect())
}

/// For y⁴ + py² + qy + r, this is z³ + 2pz² + (p² − 4r)z − q².
fn resolvent(depressed: &Poly) -> Poly {
    let p = depressed.coefficient(2);
    let q = depressed.coefficient(1);
    let r = depressed.coefficient(0);

    let quadratic = &p + &p;
    let linear = &p * &p - Number::from(4) * r;
    let constant = -(&q * &q);
    Poly::new(vec![constant, linear, quadratic, Number::ONE])
}

fn rational_roots(poly: &Poly) -> impl Iterator<Item = Number> + use<> {
    factor::irreducible_factors(&poly.primitive())
        .into_iter()
        .filter(|factor| factor.base.degree() == 1)
        .map(|linear| linear.base.linear_root().into())
}

/// Descartes' method: y⁴ + py² + qy + r is (y² + ky + m)(y² − ky + n) when k² is a root of the
/// resolvent.
fn split_by_descartes(depressed: &Poly, k_squared: &Number) -> Option<Vec<Poly>> {
    let k = k_squared.sqrt()?;
    let p = depressed.coefficient(2);
    let q = depressed.coefficient(1);

    let quadratic = |k: Number| {
        let constant = (&p + k_squared - &q / &k) * Number::fraction(1, 2);
        Poly::new(vec![constant, k, Number::ONE])
    };

    let mut parts = split(&quadratic(-&k));
    parts.extend(split(&quadratic(k)));
    Some(parts)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::{poly, root};

    #[test]
    fn every_sum_of_two_roots_is_found_again() {
        for number in [
            root(2) + root(3),
            root(2) + root(-1) + Number::ONE,
            root(2) + root(3) + root(6),
        ] {
            let parts = split(&Poly::from_roots(&number.conjugates()));

            assert_eq!(parts.len(), 4);
            assert!(parts.contains(&Poly::linear(&number)));
        }
    }

    #[test]
    fn what_square_roots_cannot_split_is_left() {
        let cubic = poly(&[1, 0, 0, -2]);
        assert_eq!(split(&cubic), [cubic]);

        let quartic = poly(&[1, 0, 4, 0, 2]);
        let degrees: Vec<_> = split(&quartic).iter().map(Poly::degree).collect();
        assert_eq!(degrees, [2, 2]);

        let octic = poly(&[1, 0, 0, 0, -1, 0, 0, 0, 1]);
        assert_eq!(split(&octic).len(), 8);
    }
}
