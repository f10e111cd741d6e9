//! Complete factoring over the rationals: factor modulo a prime, lift, and recombine (Zassenhaus).

use super::integer::{self, Int};
use super::modular::{Group, PRIME_END, Prime};
use super::{IntPoly, Poly, budget, gcd, hensel};
use num_traits::{Signed, ToPrimitive};

/// Up to this size of the outer coefficients, trying every p/q is quicker than the modular method.
const SMALL_END: i32 = 10_000;
const FIRST_PRIME: u64 = 11;

/// Below this degree, the first prime will do.
const SHOPPING_DEGREE: usize = 8;

/// The search for a better prime ends after so many that have ruled no degree out.
const MOST_IDLE_PRIMES: usize = 2;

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

/// The factors found so far, and what they leave.
struct Factoring {
    found: Vec<Power<IntPoly>>,
    rest: IntPoly,
}

impl Factoring {
    /// Divides by `factor` as often as it goes, which may be never.
    fn divide_out(&mut self, factor: IntPoly) {
        let mut exponent = 0;
        while let Some(quotient) = self.rest.divide_exactly(&factor) {
            self.rest = quotient;
            exponent += 1;
        }

        if exponent > 0 {
            self.found.push(Power::new(factor, exponent));
        }
    }
}

/// The irreducible factors of a primitive polynomial with a positive lead, with multiplicities.
pub(super) fn irreducible_factors(poly: &IntPoly) -> Vec<Power<IntPoly>> {
    let mut factoring = Factoring {
        found: Vec::new(),
        rest: poly.clone(),
    };

    if poly.constant_term().is_zero() {
        let x = IntPoly::new(vec![Int::ZERO, Int::ONE]);
        factoring.divide_out(x);
    }

    let linear = likely_linear_factors(&factoring.rest);
    let no_linear_left = linear.is_some();
    for factor in linear.unwrap_or_default() {
        factoring.divide_out(factor);
    }

    let others = match factoring.rest.degree() {
        0 => Vec::new(),
        2 | 3 if no_linear_left => vec![factoring.rest.clone()],
        _ => split_square_free(gcd::square_free(&factoring.rest), no_linear_left),
    };
    for factor in others {
        factoring.divide_out(factor);
    }

    factoring.found
}

/// Every qx − p that divides the polynomial, and perhaps a few more, when the outer coefficients
/// are small.
fn likely_linear_factors(poly: &IntPoly) -> Option<Vec<IntPoly>> {
    let tops = small_divisors(&poly.constant_term())?;
    let bottoms = small_divisors(&poly.lead())?;

    let highest_first = poly.lowest_first().iter().rev();
    let coefficients: Vec<i64> = highest_first.map(Int::to_i64).collect::<Option<_>>()?;
    budget::spend(4 * tops.len() * bottoms.len() * coefficients.len());

    let mut factors = Vec::new();
    for &q in &bottoms {
        for p in tops.iter().flat_map(|&top| [top, -top]) {
            if may_vanish(&coefficients, p, q) && num_integer::gcd(p, q) == 1 {
                factors.push(IntPoly::new(vec![(-p).into(), q.into()]));
            }
        }
    }
    Some(factors)
}

/// The positive divisors of a small number.
fn small_divisors(n: &Int) -> Option<Vec<i64>> {
    let n = n.abs().to_i32()?;
    if n > SMALL_END {
        return None;
    }

    let lower = (1..=n.isqrt()).filter(|divisor| n % divisor == 0);
    let pairs = lower.flat_map(|divisor| [divisor, n / divisor]);
    let mut divisors: Vec<_> = pairs.map(i64::from).collect();

    // The root of a square has come twice.
    divisors.dedup();
    Some(divisors)
}

/// Whether p/q may be a root. A value of 0 is also 0 modulo 2⁶⁴, so overflow can only add a
/// suspect, which division then rules out.
fn may_vanish(highest_first: &[i64], p: i64, q: i64) -> bool {
    let mut value: i64 = 0;
    let mut scale: i64 = 1;

    for coefficient in highest_first {
        let term = coefficient.wrapping_mul(scale);
        value = value.wrapping_mul(p).wrapping_add(term);
        scale = scale.wrapping_mul(q);
    }

    value == 0
}

/// A square-free polynomial modulo a prime, with its factors grouped by degree.
struct Image {
    prime: Prime,
    groups: Vec<Group>,
}

impl Image {
    /// `None` if the prime lowers the degree, or makes a factor repeat.
    fn new(poly: &IntPoly, derivative: &IntPoly, prime: Prime, highest: usize) -> Option<Self> {
        let residues = prime.reduce(poly);
        if residues.len() != poly.degree() + 1 {
            return None;
        }

        let repeated = prime.gcd(&residues, &prime.reduce(derivative));
        if repeated.len() != 1 {
            return None;
        }

        let groups = prime.group_by_degree(&prime.monic(&residues), highest);
        Some(Self { prime, groups })
    }

    /// Recombining takes time exponential in the number of factors, so this shops around for a prime.
    ///
    /// A true factor's degree is a sum of the degrees modulo every prime. `None` if that leaves none.
    fn with_few_factors(poly: &IntPoly, lowest_degree: usize) -> Option<Self> {
        let derivative = poly.derivative();
        let mut possible: Vec<_> = (lowest_degree..=poly.degree() / 2).collect();
        let mut best: Option<Self> = None;
        let mut idle = 0;

        for prime in Prime::among((FIRST_PRIME..PRIME_END).step_by(2)) {
            let Some(image) = Self::new(poly, &derivative, prime, *possible.last()?) else {
                continue;
            };

            let is_sum = image.sums_of_degrees(poly.degree());
            let count_before = possible.len();
            possible.retain(|&degree| is_sum[degree]);
            idle += usize::from(possible.len() == count_before);

            if best
                .as_ref()
                .is_none_or(|best| image.factor_count() < best.factor_count())
            {
                best = Some(image);
            }
            if !possible.is_empty() && (idle > MOST_IDLE_PRIMES || poly.degree() < SHOPPING_DEGREE)
            {
                break;
            }
        }
        best
    }

    /// For each number up to `most`, whether some of the factors have that degree together.
    fn sums_of_degrees(&self, most: usize) -> Vec<bool> {
        let mut is_sum = vec![false; most + 1];
        is_sum[0] = true;

        for group in &self.groups {
            for _ in 0..group.factor_count() {
                for sum in (group.degree..=most).rev() {
                    is_sum[sum] |= is_sum[sum - group.degree];
                }
            }
        }
        is_sum
    }

    fn factor_count(&self) -> usize {
        self.groups.iter().map(Group::factor_count).sum()
    }
}

fn split_square_free(poly: IntPoly, no_linear_left: bool) -> Vec<IntPoly> {
    let lowest_degree = if no_linear_left { 2 } else { 1 };
    let Some(Image { prime, groups }) = Image::with_few_factors(&poly, lowest_degree) else {
        return vec![poly];
    };

    let factors: Vec<_> = groups
        .into_iter()
        .flat_map(|group| prime.split_group(group))
        .collect();

    // Mignotte: no coefficient of a factor is above 2ⁿ times the sum of the polynomial's.
    let size: Int = poly.lowest_first().iter().map(Signed::abs).sum();
    let bound = (size * poly.lead()) << (poly.degree() + 1);

    let lifting = hensel::Lifting::past(&bound, prime);
    let lifted = lifting.lift(&poly, &factors);
    recombine(poly, lifted, lifting.modulus())
}

/// Finds the sets of modular factors whose products are true factors, the smallest sets first.
fn recombine(mut rest: IntPoly, mut lifted: Vec<IntPoly>, modulus: &Int) -> Vec<IntPoly> {
    let mut factors = Vec::new();
    let mut chosen = vec![0];

    while 2 * chosen.len() <= lifted.len() {
        let parts = chosen.iter().map(|&index| &lifted[index]);
        let Some((factor, quotient)) = true_factor(&rest, parts, modulus) else {
            choose_next(&mut chosen, lifted.len());
            continue;
        };

        factors.push(factor);
        rest = quotient;

        for &index in chosen.iter().rev() {
            lifted.remove(index);
        }
        chosen = (0..chosen.len()).collect();
    }

    factors.push(rest);
    factors
}

/// Moves on to the next set of indices below `count`: one of the same size, or else the first that
/// is larger.
fn choose_next(chosen: &mut Vec<usize>, count: usize) {
    let size = chosen.len();
    let can_rise = |place: usize| chosen[place] + size - place < count;
    let Some(place) = (0..size).rfind(|&place| can_rise(place)) else {
        *chosen = (0..=size).collect();
        return;
    };

    chosen[place] += 1;
    for later in place + 1..size {
        chosen[later] = chosen[later - 1] + 1;
    }
}

/// The factor that the modular `parts` make together and its quotient, if they make one.
fn true_factor<'a>(
    poly: &IntPoly,
    parts: impl Iterator<Item = &'a IntPoly> + Clone,
    modulus: &Int,
) -> Option<(IntPoly, IntPoly)> {
    let centred = |n: &Int| integer::centred(n, modulus);

    // The constant term alone rules out nearly every wrong set.
    let mut constant = poly.lead();
    for part in parts.clone() {
        constant = centred(&integer::times(&constant, &part.constant_term()));
    }
    if constant.is_zero() || !integer::divides(&constant, &(poly.lead() * poly.constant_term())) {
        return None;
    }

    let mut product = IntPoly::constant(poly.lead());
    for part in parts {
        product = product.times(part).map(centred);
    }

    let factor = product.without_content();
    let quotient = poly.divide_exactly(&factor)?;
    Some((factor, quotient))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::{poly, polynomial, seeded};
    use proptest::collection::vec;
    use proptest::prelude::*;

    fn degrees(poly: &Poly) -> Vec<usize> {
        let factors = irreducible_factors(&poly.primitive());

        let mut degrees: Vec<_> = factors.iter().map(|factor| factor.base.degree()).collect();
        degrees.sort_unstable();
        degrees
    }

    #[test]
    fn factors_without_rational_roots() {
        assert_eq!(degrees(&poly(&[1, 0, 0, 1, 0, 0, -6])), [3, 3]);
        assert_eq!(degrees(&poly(&[1, 0, -10, 0, 1])), [4]);

        let binomial = Poly::monomial(1.into(), 30) - poly(&[1]);
        assert_eq!(degrees(&binomial), [1, 1, 2, 2, 4, 4, 8, 8]);
    }

    /// By Eisenstein's criterion at 2, each of these is irreducible.
    fn eisenstein() -> impl Strategy<Value = Poly> {
        let draws = (0..4i64, vec(-9..9i64, 0..5), -90_000..90_000i64);

        draws.prop_map(|(lead, middle, last)| {
            let mut coefficients = vec![2 * lead + 1];
            coefficients.extend(middle.iter().map(|c| 2 * c));
            coefficients.push(4 * last + 2);
            poly(&coefficients)
        })
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn factors_multiply_back(a in polynomial(4), b in polynomial(3), c in polynomial(2)) {
            let whole = (a * b * &c * &c).primitive();

            let mut product = poly(&[1]);
            for factor in irreducible_factors(&whole) {
                product = product * Poly::from(&factor.base).pow(factor.exponent);
            }

            prop_assert_eq!(product, Poly::from(&whole));
        }

        #[test]
        fn factors_cannot_be_split_further(parts in vec(eisenstein(), 1..5)) {
            let product = parts.iter().fold(poly(&[1]), |product, part| product * part);
            let found = irreducible_factors(&product.primitive());

            let count: usize = found.iter().map(|factor| factor.exponent).sum();
            prop_assert_eq!(count, parts.len());

            for part in parts {
                prop_assert!(found.iter().any(|factor| factor.base == part.primitive()));
            }
        }
    }
}
