//! Expressions that are symmetric in a polynomial's roots, and Vieta's formulas for them.

use super::lettered::Powers;
use super::{Lettered, Number, Poly};

/// The sum of the products of `count` roots at a time, from the coefficients alone.
pub(crate) fn vieta(poly: &Poly, count: usize) -> Number {
    let sign = Number::from(-1).pow(count);
    sign * poly.coefficient(poly.degree() - count) / poly.lead()
}

/// The sum of the products of `count` of the `roots` at a time.
pub(crate) fn elementary(roots: &[char], count: usize) -> Lettered {
    match roots {
        _ if count == 0 => Lettered::constant(1),
        [] => Lettered::ZERO,
        [first, rest @ ..] => {
            Lettered::letter(*first) * elementary(rest, count - 1) + elementary(rest, count)
        }
    }
}

/// `expression` with the k-th of `sums` for the k-th elementary sum of the `roots`. `None` if it is
/// not symmetric in them.
pub(crate) fn in_elementary(
    expression: &Lettered,
    roots: &[char],
    sums: &[char],
) -> Option<Lettered> {
    let exponents = |powers: &Powers| -> Vec<usize> {
        roots
            .iter()
            .map(|root| powers.get(root).copied().unwrap_or(0))
            .collect()
    };

    // Gauss's method: the term that comes first alphabetically is taken away until none is left.
    let mut rest = expression.clone();
    let mut written = Lettered::ZERO;
    while let Some((powers, coefficient)) = rest.terms().max_by_key(|(powers, _)| exponents(powers))
    {
        let exponents = exponents(powers);
        let mut in_roots = Lettered::from(coefficient);
        let mut in_sums = in_roots.clone();

        for (index, exponent) in exponents.iter().enumerate() {
            let power = exponent.checked_sub(exponents.get(index + 1).copied().unwrap_or(0))?;
            in_roots = in_roots * elementary(roots, index + 1).pow(power);
            in_sums = in_sums * Lettered::power_of(sums[index], power);
        }

        rest = rest - in_roots;
        written = written + in_sums;
    }
    Some(written)
}
