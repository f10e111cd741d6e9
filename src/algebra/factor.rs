//! Complete factoring over the rationals: factor modulo a prime, lift, and recombine (Zassenhaus).

use super::Poly;
use super::integer::{self, Int};
use super::modular::{self, Prime, Residues};
use super::{IntPoly, budget, gcd};
use num_traits::{Signed, ToPrimitive};

/// Up to this size of the outer coefficients, trying every p/q is quicker than the modular method.
const SMALL_END: i64 = 10_000;

/// A factor, and how many times it comes.
#[derive(Clone, Debug, PartialEq)]
pub struct Power<P = Poly> {
    pub base: P,
    pub exponent: usize,
}

impl<P> Power<P> {
    pub fn new(base: P, exponent: usize) -> Self {
        Self { base, exponent }
    }
}

/// The irreducible factors of a primitive polynomial with a positive lead, with their multiplicities.
pub(super) fn irreducible_factors(poly: &IntPoly) -> Vec<Power<IntPoly>> {
    let mut rest = poly.clone();
    let mut factors = Vec::new();
    let mut divide_out = |rest: &mut IntPoly, factor: IntPoly| {
        let mut count = 0;
        while let Some(quotient) = rest.divide_exactly(&factor) {
            (*rest, count) = (quotient, count + 1);
        }
        if count > 0 {
            factors.push(Power::new(factor, count));
        }
    };
    if rest.constant_term().is_zero() {
        divide_out(&mut rest, IntPoly::new(vec![Int::ZERO, Int::ONE]));
    }
    let linear = likely_linear_factors(&rest);
    let no_linear_left = linear.is_some();
    linear
        .into_iter()
        .flatten()
        .for_each(|factor| divide_out(&mut rest, factor));
    let others = match rest.degree() {
        0 => Vec::new(),
        2 | 3 if no_linear_left => vec![rest.clone()],
        _ => split_square_free(gcd::square_free(&rest)),
    };
    others
        .into_iter()
        .for_each(|factor| divide_out(&mut rest, factor));
    factors
}

/// Every qx − p that divides the polynomial, and perhaps a few more, when the outer coefficients are small.
fn likely_linear_factors(poly: &IntPoly) -> Option<Vec<IntPoly>> {
    let divisors = |n: Int| {
        let n = n.abs().to_i32().filter(|&n| i64::from(n) <= SMALL_END)?;
        let lower = (1..=n.isqrt()).filter(|d| n % d == 0);
        Some(
            lower
                .flat_map(|d| [d, n / d])
                .map(i64::from)
                .collect::<Vec<_>>(),
        )
    };
    let (tops, bottoms) = (divisors(poly.constant_term())?, divisors(poly.lead())?);
    let coefficients: Vec<i64> = poly
        .lowest_first()
        .iter()
        .rev()
        .map(Int::to_i64)
        .collect::<Option<_>>()?;
    budget::spend(4 * tops.len() * bottoms.len() * coefficients.len());
    // A value of 0 is also 0 modulo 2⁶⁴, so overflow can only add a suspect, which division then rules out.
    let vanishes = |p: i64, q: i64| {
        let step = |(value, scale): (i64, i64), c: &i64| {
            (
                value.wrapping_mul(p).wrapping_add(c.wrapping_mul(scale)),
                scale.wrapping_mul(q),
            )
        };
        coefficients.iter().fold((0, 1), step).0 == 0
    };
    let pairs = bottoms
        .iter()
        .flat_map(|&q| tops.iter().flat_map(move |&p| [(p, q), (-p, q)]));
    let roots = pairs.filter(|&(p, q)| vanishes(p, q) && num_integer::gcd(p, q) == 1);
    Some(
        roots
            .map(|(p, q)| IntPoly::new(vec![(-p).into(), q.into()]))
            .collect(),
    )
}

fn split_square_free(poly: IntPoly) -> Vec<IntPoly> {
    let derivative = poly.derivative();
    let images = Prime::among((11..1 << 31).step_by(2)).filter_map(|prime| {
        let image = prime.reduce(&poly);
        let faithful = image.len() == poly.degree() + 1
            && prime.gcd(&image, &prime.reduce(&derivative)).len() == 1;
        faithful.then(|| (prime, prime.group_by_degree(&prime.monic(&image))))
    });
    // Recombining takes time exponential in the number of factors, so higher degrees shop around for a prime.
    let count = |groups: &[(usize, Residues)]| {
        groups
            .iter()
            .map(|(degree, g)| (g.len() - 1) / degree)
            .sum::<usize>()
    };
    let best = images
        .take((1 + poly.degree() / 8).min(5))
        .min_by_key(|(_, groups)| count(groups));
    let Some((prime, groups)) = best.filter(|(_, groups)| count(groups) > 1) else {
        return vec![poly];
    };
    let factors: Vec<_> = groups
        .into_iter()
        .flat_map(|(degree, group)| prime.split_group(degree, group))
        .collect();
    // Mignotte: no coefficient of a factor is above 2ⁿ times the sum of the polynomial's.
    let size: Int = poly.lowest_first().iter().map(Signed::abs).sum();
    let bound = (size * poly.lead()) << (poly.degree() + 1);
    let mut moduli = vec![Int::from(prime.0)];
    while let Some(last) = moduli.last().filter(|last| **last <= bound) {
        moduli.push(integer::times(last, last));
    }
    let lifted = lift_all(&poly, &factors, prime, &moduli);
    recombine(poly, lifted, &moduli[moduli.len() - 1])
}

/// Monic factors modulo the last of `moduli`, each of which is the square of the one before.
fn lift_all(poly: &IntPoly, factors: &[Residues], prime: Prime, moduli: &[Int]) -> Vec<IntPoly> {
    let lead = integer::small_residue(&poly.lead(), prime.0);
    if factors.len() == 1 {
        let refine =
            |inverse: Int, m: &Int| integer::residue(&(&inverse * (2 - poly.lead() * &inverse)), m);
        let inverse = moduli.iter().fold(prime.inverse(lead).into(), refine);
        return vec![
            poly.map(|c| integer::residue(&integer::times(c, &inverse), &moduli[moduli.len() - 1])),
        ];
    }
    let (left, right) = factors.split_at(factors.len() / 2);
    let product = |start: u64, factors: &[Residues]| {
        factors.iter().fold(vec![start], |p, f| prime.times(&p, f))
    };
    let (g, h) = (product(lead, left), product(1, right));
    let (s, t) = prime.bezout(&g, &h);
    let start = [g, h, s, t].map(|residues| modular::lift(&residues));
    let [g, h, ..] = moduli[1..]
        .iter()
        .fold(start, |state, modulus| hensel_step(poly, state, modulus));
    [
        lift_all(&g, left, prime, moduli),
        lift_all(&h, right, prime, moduli),
    ]
    .concat()
}

/// From f = g·h and s·g + t·h = 1 modulo m, with h monic, to the same modulo `modulus` = m².
fn hensel_step(f: &IntPoly, [g, h, s, t]: [IntPoly; 4], modulus: &Int) -> [IntPoly; 4] {
    let reduce = |poly: IntPoly| poly.map(|c| integer::residue(c, modulus));
    let divide = |poly: IntPoly, monic: &IntPoly| {
        let division = reduce(poly).divide_with(monic, |top| Some(integer::residue(&top, modulus)));
        division.unwrap_or_else(|| (IntPoly::new(Vec::new()), IntPoly::new(Vec::new())))
    };
    let (plus, minus) = (&Int::ONE, &Int::NEG_ONE);
    let error = reduce(f.plus(minus, &g.times(&h)));
    let (q, r) = divide(s.times(&error), &h);
    let (g, h) = (
        reduce(g.plus(plus, &t.times(&error)).plus(plus, &q.times(&g))),
        reduce(h.plus(plus, &r)),
    );
    let error = reduce(
        s.times(&g)
            .plus(plus, &t.times(&h))
            .plus(minus, &IntPoly::new(vec![Int::ONE])),
    );
    let (q, r) = divide(s.times(&error), &h);
    let (s, t) = (
        reduce(s.plus(minus, &r)),
        reduce(t.plus(minus, &t.times(&error)).plus(minus, &q.times(&g))),
    );
    [g, h, s, t]
}

/// Finds the sets of modular factors whose products are true factors, the smallest sets first.
fn recombine(mut rest: IntPoly, mut lifted: Vec<IntPoly>, modulus: &Int) -> Vec<IntPoly> {
    let mut factors = Vec::new();
    let mut chosen = vec![0];
    while 2 * chosen.len() <= lifted.len() {
        if let Some((factor, quotient)) =
            true_factor(&rest, chosen.iter().map(|&k| &lifted[k]), modulus)
        {
            factors.push(factor);
            rest = quotient;
            chosen.iter().rev().for_each(|&k| drop(lifted.remove(k)));
            chosen = (0..chosen.len()).collect();
            continue;
        }
        let size = chosen.len();
        match (0..size).rfind(|&k| chosen[k] + size - k < lifted.len()) {
            Some(k) => drop(chosen.splice(k.., chosen[k] + 1..=chosen[k] + size - k)),
            None => chosen = (0..=size).collect(),
        }
    }
    factors.push(rest);
    factors
}

fn true_factor<'a>(
    poly: &IntPoly,
    parts: impl Iterator<Item = &'a IntPoly> + Clone,
    modulus: &Int,
) -> Option<(IntPoly, IntPoly)> {
    // The constant term alone rules out nearly every wrong set.
    let constant = parts.clone().fold(poly.lead(), |c, p| {
        integer::centred(&integer::times(&c, &p.constant_term()), modulus)
    });
    if constant.is_zero() || !integer::divides(&constant, &(poly.lead() * poly.constant_term())) {
        return None;
    }
    let start = IntPoly::new(vec![poly.lead()]);
    let product = parts.fold(start, |product, part| {
        product.times(part).map(|c| integer::centred(c, modulus))
    });
    let factor = product.into_primitive().1;
    poly.divide_exactly(&factor)
        .map(|quotient| (factor, quotient))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Poly;
    use crate::algebra::testing::{poly, polynomial, seeded};
    use proptest::prelude::*;

    fn degrees(poly: &Poly) -> Vec<usize> {
        let mut degrees: Vec<_> = irreducible_factors(&poly.primitive())
            .iter()
            .map(|f| f.base.degree())
            .collect();
        degrees.sort_unstable();
        degrees
    }

    #[test]
    fn factors_without_rational_roots() {
        assert_eq!(degrees(&poly(&[1, 0, 0, 1, 0, 0, -6])), [3, 3]);
        assert_eq!(degrees(&poly(&[1, 0, -10, 0, 1])), [4]);
        assert_eq!(
            degrees(&(Poly::monomial(1.into(), 30) - poly(&[1]))),
            [1, 1, 2, 2, 4, 4, 8, 8]
        );
    }

    /// By Eisenstein's criterion at 2, each of these is irreducible.
    fn eisenstein() -> impl Strategy<Value = Poly> {
        (
            0..4i64,
            prop::collection::vec(-9..9i64, 0..5),
            -90_000..90_000i64,
        )
            .prop_map(|(lead, middle, last)| {
                poly(
                    &[
                        vec![2 * lead + 1],
                        middle.iter().map(|c| 2 * c).collect(),
                        vec![4 * last + 2],
                    ]
                    .concat(),
                )
            })
    }

    proptest! {
        #![proptest_config(seeded(60))]
        #[test]
        fn factors_multiply_back(a in polynomial(4), b in polynomial(3), c in polynomial(2)) {
            let whole = (a * b * &c * &c).primitive();
            let powers = irreducible_factors(&whole).into_iter().map(|f| Poly::from(&f.base).pow(f.exponent));
            prop_assert_eq!(powers.fold(poly(&[1]), |p, f| p * f), Poly::from(&whole));
        }

        #[test]
        fn factors_cannot_be_split_further(parts in prop::collection::vec(eisenstein(), 1..5)) {
            let found = irreducible_factors(&parts.iter().fold(poly(&[1]), |p, f| p * f).primitive());
            prop_assert_eq!(found.iter().map(|f| f.exponent).sum::<usize>(), parts.len());
            prop_assert!(parts.iter().all(|part| found.iter().any(|f| f.base == part.primitive())));
        }
    }
}
