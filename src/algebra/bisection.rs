//! Counting real roots without Sturm's chain: Descartes' rule, on ever smaller intervals.
//!
//! On an interval, a polynomial's Bernstein coefficients change sign at least as often as it has
//! roots inside, and exactly as often once that is 0 or 1.

use super::integer::{self, Int};
use super::sturm::{Chain, Place, count_changes, sign_at};
use super::{IntPoly, Number, Poly, budget, scheme};

/// Roots that lie very close together take many halvings, and then the chain is quicker.
const ALLOWANCE: u64 = budget::PROBLEM / 20;

/// The number of roots of a square-free polynomial from `left` to `right`, both included.
pub(crate) fn count_roots(square_free: &IntPoly, left: &Place, right: &Place) -> usize {
    let inside = budget::if_affordable(ALLOWANCE, || roots_inside(square_free, left, right));
    let Some(inside) = inside.flatten() else {
        return Chain::new(square_free).count(left, right);
    };

    inside
        + [left, right]
            .into_iter()
            .filter(|end| sign_at(square_free, end).is_eq())
            .count()
}

/// `None` unless the ends are rational or infinite, and apart.
fn roots_inside(poly: &IntPoly, left: &Place, right: &Place) -> Option<usize> {
    let from = |start: &Number| {
        start
            .as_rational()
            .map(|_| scheme::shift(&Poly::from(poly), start))
    };

    Some(match (left, right) {
        (Place::FarLeft, Place::FarRight) => {
            let whole = Poly::from(poly);
            positive_roots(&whole)
                + positive_roots(&whole.mirrored())
                + usize::from(poly.constant_term().is_zero())
        }
        (Place::At(start), Place::FarRight) => positive_roots(&from(start)?),
        (Place::FarLeft, Place::At(end)) => positive_roots(&from(end)?.mirrored()),
        (Place::At(start), Place::At(end))
            if end.as_rational().is_some() && start.compare(end).is_lt() =>
        {
            let width = end - start;
            let shifted = from(start)?;
            let stretched = shifted
                .lowest_first()
                .iter()
                .enumerate()
                .map(|(power, coefficient)| coefficient * &width.pow(power));

            roots_below_one(Poly::new(stretched.collect()).primitive().lowest_first())
        }
        _ => return None,
    })
}

/// The roots above 1 are the inverses of those below 1 of the reversed polynomial.
fn positive_roots(poly: &Poly) -> usize {
    let mut coefficients = poly.primitive().lowest_first().to_vec();
    let below_one = roots_below_one(&coefficients);
    let is_one_a_root = coefficients.iter().sum::<Int>().is_zero();

    coefficients.reverse();
    below_one + usize::from(is_one_a_root) + roots_below_one(&coefficients)
}

/// Strictly between 0 and 1.
fn roots_below_one(lowest_first: &[Int]) -> usize {
    let mut count = 0;
    let mut open = vec![bernstein(lowest_first)];

    while let Some(coefficients) = open.pop() {
        let changes = count_changes(
            coefficients
                .iter()
                .map(|coefficient| coefficient.cmp(&Int::ZERO)),
        );
        if changes <= 1 {
            count += changes;
            continue;
        }

        let [left, right] = halves(coefficients);
        count += usize::from(right[0].is_zero());
        open.extend([left, right]);
    }
    count
}

/// Adds its right neighbour to each of `cells` but the last.
fn add_neighbours(cells: &mut [Int]) {
    budget::spend(cells.len() * (10 + integer::words(&cells[0])));

    for at in 1..cells.len() {
        let (before, from) = cells.split_at_mut(at);
        before[at - 1] += &from[0];
    }
}

/// On the interval from 0 to 1, times some positive number.
fn bernstein(lowest_first: &[Int]) -> Vec<Int> {
    let degree = lowest_first.len() - 1;

    let mut binomials = vec![Int::ONE];
    for k in 0..degree {
        binomials.push(&binomials[k] * (degree - k) / (k + 1));
    }
    let common = binomials
        .iter()
        .fold(Int::ONE, |common, binomial| integer::lcm(&common, binomial));

    // Each coefficient over its binomial is a difference of the ones that are wanted.
    let scaled =
        |(coefficient, binomial): (&Int, &Int)| integer::times(coefficient, &(&common / binomial));
    let mut differences: Vec<_> = lowest_first.iter().zip(&binomials).map(scaled).collect();

    let mut coefficients = Vec::with_capacity(degree + 1);
    for length in (1..=degree + 1).rev() {
        coefficients.push(differences[0].clone());
        add_neighbours(&mut differences[..length]);
    }
    coefficients
}

/// The coefficients on both halves of the interval, by de Casteljau's means, times 2 to the degree.
fn halves(mut cells: Vec<Int>) -> [Vec<Int>; 2] {
    let degree = cells.len() - 1;

    let mut left = Vec::with_capacity(degree + 1);
    for last in (0..=degree).rev() {
        left.push(&cells[0] << last);
        add_neighbours(&mut cells[..=last]);
        cells[last] <<= last;
    }
    [left, cells]
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn it_counts_as_sturms_chain_does(
            coefficients in prop::collection::vec(-9..=9, 1..8),
            halves_of_roots in prop::collection::vec(-6..=6, 0..4),
            start in -6..=6,
            width in 0..8,
        ) {
            let half = |whole: i32| Number::fraction(whole, 2);
            let roots: Vec<_> = halves_of_roots.into_iter().map(half).collect();
            let poly = Poly::new(coefficients.into_iter().map(Number::from).collect()) * Poly::from_roots(&roots);
            prop_assume!(!poly.is_zero());

            let square_free = poly.square_free().primitive();
            for left in [Place::FarLeft, Place::At(half(start))] {
                for right in [Place::At(half(start + width)), Place::FarRight] {
                    prop_assert_eq!(count_roots(&square_free, &left, &right), Chain::new(&square_free).count(&left, &right));
                }
            }
        }
    }
}
