//! The Horner scheme, and the methods that are the scheme run many times.

use super::integer::{self, Int, times};
use super::{Number, Poly, Rational};

/// The scheme's bottom row under `top`, which has the highest power first.
pub(crate) fn row(top: &[Number], point: &Number) -> Vec<Number> {
    let mut cells: Vec<Number> = Vec::with_capacity(top.len());
    for above in top {
        cells.push(
            cells
                .last()
                .map_or_else(|| above.clone(), |previous| previous * point + above),
        );
    }
    cells
}

/// The quotient and the remainder that a bottom row stands for.
pub(crate) fn meaning(mut row: Vec<Number>) -> (Poly, Number) {
    let remainder = row.pop().unwrap_or(Number::ZERO);
    (Poly::from_highest(row), remainder)
}

/// Division by x − point.
pub(crate) fn divide(poly: &Poly, point: &Number) -> (Poly, Number) {
    meaning(row(&poly.highest_first(), point))
}

/// P(x + point), whose coefficients are the staircase's remainders.
pub(crate) fn shift(poly: &Poly, point: &Number) -> Poly {
    let Some(point) = point
        .as_rational()
        .filter(|_| poly.is_rational() && !poly.is_zero())
    else {
        return poly.compose(&Poly::linear(&-point));
    };
    // With point = p/q, the staircase of qⁿ·P(x/q) at p stays in whole numbers.
    let (content, whole) = poly.cleared();
    let scales: Vec<Int> = std::iter::successors(Some(Int::ONE), |q| Some(times(q, point.denom())))
        .take(whole.degree() + 1)
        .collect();
    let mut cells: Vec<Int> = whole
        .lowest_first()
        .iter()
        .rev()
        .zip(&scales)
        .map(|(c, q)| times(c, q))
        .collect();
    for end in (1..cells.len()).rev() {
        for column in 1..=end {
            let product = times(&cells[column - 1], point.numer());
            cells[column] += product;
        }
    }
    Poly::from_highest(
        cells
            .into_iter()
            .zip(scales)
            .map(|(cell, q)| (Rational::new(cell, q) * &content).into()),
    )
}

/// The polynomial of least degree through rational points with different x, by Lagrange's formula.
pub(crate) fn interpolate(points: &[(Rational, Rational)]) -> Poly {
    // Stretching x by the common denominator makes every node whole.
    let stretch = points.iter().fold(Int::ONE, |common, point| {
        integer::lcm(&common, point.0.denom())
    });
    let nodes: Vec<Int> = points
        .iter()
        .map(|(x, _)| times(x.numer(), &(&stretch / x.denom())))
        .collect();
    let mut omega = vec![Int::ONE];
    for node in &nodes {
        omega.push(Int::ZERO);
        for column in (1..omega.len()).rev() {
            let product = times(&omega[column - 1], node);
            omega[column] -= product;
        }
    }
    let slope = |node: &Int| {
        nodes
            .iter()
            .filter(|other| *other != node)
            .fold(Int::ONE, |p, x| times(&p, &(node - x)))
    };
    let weights: Vec<Rational> = points
        .iter()
        .zip(&nodes)
        .map(|(p, node)| &p.1 / &slope(node).into())
        .collect();
    let denominator = weights.iter().fold(Int::ONE, |common, weight| {
        integer::lcm(&common, weight.denom())
    });
    let mut sum = vec![Int::ZERO; nodes.len()];
    for (node, weight) in nodes.iter().zip(&weights) {
        let weight = times(
            weight.numer(),
            &integer::quotient(&denominator, weight.denom()),
        );
        let mut cell = Int::ZERO;
        for (total, above) in sum.iter_mut().zip(&omega) {
            cell = times(&cell, node) + above;
            *total += times(&cell, &weight);
        }
    }
    let unstretched = sum
        .iter()
        .rev()
        .enumerate()
        .map(|(power, c)| times(c, &integer::power(&stretch, power)));
    Poly::new(
        unstretched
            .map(|c| Number::fraction(c, denominator.clone()))
            .collect(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::{fraction, number, poly, polynomial, seeded};
    use proptest::prelude::*;

    #[test]
    fn the_rows_of_the_opening_example() {
        let top = poly(&[1, 4, 2, 3]).highest_first();
        for (point, cells) in [
            (-1, [1, 3, -1, 4]),
            (2, [1, 6, 14, 31]),
            (3, [1, 7, 23, 72]),
        ] {
            assert_eq!(row(&top, &point.into()), cells.map(Number::from));
        }
    }

    proptest! {
        #![proptest_config(seeded(100))]
        #[test]
        fn the_row_is_a_division_with_the_value_as_remainder(p in polynomial(7), c in number()) {
            let (quotient, remainder) = divide(&p, &c);
            prop_assert_eq!(&remainder, &p.at(&c));
            prop_assert_eq!(Poly::linear(&c) * quotient + Poly::constant(remainder), p);
        }

        #[test]
        fn the_staircase_times_k_factorial_is_the_derivative(p in polynomial(7), c in fraction(), k in 0..8usize) {
            let derivative = (0..k).fold(p.clone(), |d, _| d.derivative());
            prop_assert_eq!(shift(&p, &c).coefficient(k) * Number::from(integer::factorial(k)), derivative.at(&c));
        }

        #[test]
        fn an_interpolant_passes_through_its_points(ys in prop::collection::btree_map(-9..9i64, -9..9i64, 1..8)) {
            let points: Vec<_> = ys.iter().map(|(&x, &y)| (Rational::new(x, 6), Rational::new(y, 2))).collect();
            let interpolant = interpolate(&points);
            prop_assert!(interpolant.degree() < points.len());
            for (x, y) in points {
                prop_assert_eq!(interpolant.at(&x.into()), y.into());
            }
        }
    }
}
