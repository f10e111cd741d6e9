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
    Some(vec![
        Poly::linear(&(&centre - &offset)),
        Poly::linear(&(centre + offset)),
    ])
}

fn split_in_squares(monic: &Poly) -> Option<Vec<Poly>> {
    let parts = split(&monic.in_squares()?);
    let square = Poly::monomial(Number::ONE, 2);
    (parts.len() > 1).then(|| {
        parts
            .iter()
            .flat_map(|part| split(&part.compose(&square)))
            .collect()
    })
}

/// Descartes' method: y⁴ + py² + qy + r is (y² + ky + m)(y² − ky + n) when k² is a root of the resolvent.
fn split_quartic(monic: &Poly) -> Option<Vec<Poly>> {
    let centre = monic.coefficient(3) * Number::fraction(-1, 4);
    let depressed = monic.compose(&Poly::linear(&-&centre));
    let [r, q, p] = [0, 1, 2].map(|power| depressed.coefficient(power));
    let resolvent = Poly::new(vec![
        -(&q * &q),
        &p * &p - Number::from(4) * r,
        &p + &p,
        Number::ONE,
    ]);
    let linear = factor::irreducible_factors(&resolvent.primitive())
        .into_iter()
        .filter(|f| f.base.degree() == 1);
    let squares = linear
        .map(|factor::Power { base: f, .. }| Number::fraction(-f.constant_term(), f.lead()))
        .filter(|z| !z.is_zero());
    let by_resolvent = squares.filter_map(|z| {
        let k = z.sqrt()?;
        let quadratic = |k: Number| {
            Poly::new(vec![
                (&p + &z - &q / &k) * Number::fraction(1, 2),
                k,
                Number::ONE,
            ])
        };
        Some([split(&quadratic(-&k)), split(&quadratic(k))].concat())
    });
    let parts = by_resolvent
        .chain(split_in_squares(&depressed))
        .max_by_key(Vec::len)?;
    Some(
        parts
            .iter()
            .map(|part| part.compose(&Poly::linear(&centre)))
            .collect(),
    )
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
        assert_eq!(split(&poly(&[1, 0, 0, -2])), [poly(&[1, 0, 0, -2])]);
        assert_eq!(
            split(&poly(&[1, 0, 4, 0, 2]))
                .iter()
                .map(Poly::degree)
                .collect::<Vec<_>>(),
            [2, 2]
        );
        assert_eq!(split(&poly(&[1, 0, 0, 0, -1, 0, 0, 0, 1])).len(), 8);
    }
}
