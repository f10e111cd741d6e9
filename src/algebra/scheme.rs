//! The Horner scheme, and the methods that are the scheme run many times.

use super::integer::{self, Int, times};
use super::{Number, Poly, Rational};

/// The scheme's bottom row under `top`, which has the highest power first.
pub(crate) fn row(top: &[Number], point: &Number) -> Vec<Number> {
    let mut cells: Vec<Number> = Vec::with_capacity(top.len());

    for above in top {
        let cell = match cells.last() {
            Some(previous) => previous * point + above,
            None => above.clone(),
        };
        cells.push(cell);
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
    if let Some(point) = point.as_rational()
        && poly.is_rational()
        && !poly.is_zero()
    {
        return shift_cleared(poly, point);
    }

    poly.compose(&Poly::linear(&-point))
}

/// With point = p/q, the staircase of qⁿ·P(x/q) at p stays in whole numbers.
fn shift_cleared(poly: &Poly, point: &Rational) -> Poly {
    let (content, whole) = poly.cleared();

    let next_power = |power: &Int| Some(times(power, point.denom()));
    let powers_of_q = std::iter::successors(Some(Int::ONE), next_power);
    let scales: Vec<Int> = powers_of_q.take(whole.degree() + 1).collect();

    let top = whole.lowest_first().iter().rev();
    let mut cells: Vec<Int> = top.zip(&scales).map(|(c, scale)| times(c, scale)).collect();

    for end in (1..cells.len()).rev() {
        for column in 1..=end {
            let product = times(&cells[column - 1], point.numer());
            cells[column] += product;
        }
    }

    let unscaled = |(cell, scale)| Number::from(Rational::new(cell, scale) * &content);
    Poly::from_highest(cells.into_iter().zip(scales).map(unscaled))
}

/// The polynomial of least degree through rational points with different x, by Lagrange's formula.
pub(crate) fn interpolate(points: &[(Rational, Rational)]) -> Poly {
    // Stretching x by the common denominator makes every node whole.
    let stretch = Rational::common_denominator(points.iter().map(|(x, _)| x));
    let stretched = |x: &Rational| times(x.numer(), &(&stretch / x.denom()));
    let nodes: Vec<Int> = points.iter().map(|(x, _)| stretched(x)).collect();

    let omega = omega(&nodes);
    let weights: Vec<Rational> = points
        .iter()
        .zip(&nodes)
        .map(|((_, y), node)| y / &omega_slope(&nodes, node).into())
        .collect();
    let denominator = Rational::common_denominator(&weights);

    // The scheme divides ω by each x − node, and the quotients are added up with their weights.
    let mut sum = vec![Int::ZERO; nodes.len()];
    for (node, weight) in nodes.iter().zip(&weights) {
        let weight = weight.numerator_over(&denominator);

        let mut cell = Int::ZERO;
        for (total, above) in sum.iter_mut().zip(&omega) {
            cell = times(&cell, node) + above;
            *total += times(&cell, &weight);
        }
    }

    let unstretched = sum.iter().rev().enumerate().map(|(power, total)| {
        let numerator = times(total, &integer::power(&stretch, power));
        Number::fraction(numerator, denominator.clone())
    });
    Poly::new(unstretched.collect())
}

/// ω, the product of all x − node, with the highest power first.
fn omega(nodes: &[Int]) -> Vec<Int> {
    let mut cells = vec![Int::ONE];

    for node in nodes {
        cells.push(Int::ZERO);
        for column in (1..cells.len()).rev() {
            let product = times(&cells[column - 1], node);
            cells[column] -= product;
        }
    }

    cells
}

/// ω′ at one of the nodes.
fn omega_slope(nodes: &[Int], node: &Int) -> Int {
    let others = nodes.iter().filter(|other| *other != node);
    others.fold(Int::ONE, |product, other| times(&product, &(node - other)))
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
        fn the_staircase_times_k_factorial_is_the_derivative(
            p in polynomial(7),
            c in fraction(),
            k in 0..8usize,
        ) {
            let remainder = shift(&p, &c).coefficient(k);
            let factorial = Number::from(integer::factorial(k));
            let derivative = (0..k).fold(p, |derived, _| derived.derivative());

            prop_assert_eq!(remainder * factorial, derivative.at(&c));
        }

        #[test]
        fn an_interpolant_passes_through_its_points(
            numerators in prop::collection::btree_map(-9..9i64, -9..9i64, 1..8),
        ) {
            let points: Vec<_> = numerators
                .into_iter()
                .map(|(x, y)| (Rational::new(x, 6), Rational::new(y, 2)))
                .collect();

            let interpolant = interpolate(&points);
            prop_assert!(interpolant.degree() < points.len());

            for (x, y) in points {
                prop_assert_eq!(interpolant.at(&x.into()), y.into());
            }
        }
    }
}
