//! Whole numbers of any size: metered operations, and factoring as far as it is cheap.

use super::budget::{self, Limit, MAX_CHARACTERS};
use dashu_base::{BitTest, Gcd, UnsignedAbs};
use num_traits::{Signed, ToPrimitive};

/// Small values are kept inline, so classroom arithmetic never allocates.
pub(crate) type Int = dashu_int::IBig;

const TRIAL_DIVISION_END: u32 = 2000;
const RHO_STEPS: usize = 400_000;
/// No number may be longer than an answer may be: a digit takes a little over 3.3 bits.
const MAX_BITS: usize = MAX_CHARACTERS * 10 / 3;

pub(crate) fn bits(n: &Int) -> usize {
    match n.as_sign_words().1 {
        [] => 0,
        [lower @ .., top] => lower.len() * dashu_int::Word::BITS as usize + top.bit_len(),
    }
}

/// The size in 64-bit words, the same on every platform.
#[inline]
pub(crate) fn words(n: &Int) -> usize {
    (size_of_val(n.as_sign_words().1).div_ceil(8)).max(1)
}

#[inline]
pub(crate) fn charge_product(a: &Int, b: &Int) {
    let (a, b) = (words(a), words(b));
    budget::spend((a.saturating_mul(b) / 2).saturating_add(12 * (a + b)));
}

#[inline]
pub(crate) fn times(a: &Int, b: &Int) -> Int {
    charge_product(a, b);
    a * b
}

pub(crate) fn quotient(a: &Int, b: &Int) -> Int {
    charge_product(a, b);
    a / b
}

pub(crate) fn divides(divisor: &Int, n: &Int) -> bool {
    charge_product(divisor, n);
    (n % divisor).is_zero()
}

/// The remainder from 0 up to, but without, a positive `modulus`.
pub(crate) fn residue(n: &Int, modulus: &Int) -> Int {
    charge_product(n, modulus);
    let rest = n % modulus;
    if rest.is_negative() {
        rest + modulus
    } else {
        rest
    }
}

/// The remainder that is nearest to 0.
pub(crate) fn centred(n: &Int, modulus: &Int) -> Int {
    let rest = residue(n, modulus);
    if &rest << 1 > *modulus {
        rest - modulus
    } else {
        rest
    }
}

/// Charges for the gcd of two numbers of these sizes in words.
pub(crate) fn charge_gcd(a: usize, b: usize) {
    let quadratic = a.saturating_mul(b).saturating_mul(3);
    budget::spend(quadratic.saturating_add(100 * a.min(b)));
}

pub(crate) fn gcd(a: &Int, b: &Int) -> Int {
    if a.is_zero() || b.is_zero() {
        return (a + b).abs();
    }
    charge_gcd(words(a), words(b));
    Gcd::gcd(a, b).into()
}

pub(crate) fn lcm(a: &Int, b: &Int) -> Int {
    times(&quotient(a, &gcd(a, b)), b)
}

pub(crate) fn power(base: &Int, exponent: usize) -> Int {
    let size = bits(base).saturating_sub(1).saturating_mul(exponent);
    if size > 8 * MAX_BITS {
        budget::refuse(Limit::Characters);
    }
    budget::spend(30 + (size / 64).pow(2) / 4);
    base.pow(exponent)
}

/// Refuses a power whose digits could not be printed, before it is computed.
pub(crate) fn check_power(base_bits: usize, exponent: usize) {
    if base_bits.saturating_sub(1).saturating_mul(exponent) > MAX_BITS {
        budget::refuse(Limit::Characters);
    }
}

/// The `index`-th root of a number that is not negative, rounded down.
pub(crate) fn floor_root(n: &Int, index: usize) -> Int {
    budget::spend(words(n).pow(2).saturating_mul(2 * index) + 200);
    if n.is_zero() {
        Int::ZERO
    } else {
        n.nth_root(index)
    }
}

pub(crate) fn exact_root(n: &Int, index: usize) -> Option<Int> {
    let root = floor_root(n, index);
    (power(&root, index) == *n).then_some(root)
}

pub(crate) fn factorial(n: usize) -> Int {
    (1..=n).fold(Int::ONE, |product, k| times(&product, &k.into()))
}

/// The Miller–Rabin test. These bases settle every number below 3·10²⁴, and `None` is all that is said of
/// larger ones that pass.
fn is_prime(n: &Int) -> Option<bool> {
    let below = n - Int::ONE;
    let twos = below.trailing_zeros().unwrap_or(0);
    let odd = (&below >> twos).unsigned_abs();
    for base in [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41] {
        let mut x = (0..odd.bit_len()).rev().fold(Int::ONE, |x, bit| {
            let square = times(&x, &x);
            residue(&if odd.bit(bit) { square * base } else { square }, n)
        });
        let mut passes = x.is_one();
        for _ in 0..twos {
            passes |= x == below;
            x = residue(&times(&x, &x), n);
        }
        if !passes {
            return Some(false);
        }
    }
    (bits(n) <= 81).then_some(true)
}

/// A proper divisor by Pollard's rho method, if a short search finds one.
fn find_divisor(n: &Int) -> Option<Int> {
    const BATCH: usize = 32;
    (1..4).find_map(|shift| {
        let next = |x: &Int| residue(&(times(x, x) + shift), n);
        let (mut slow, mut fast) = (Int::from(2), Int::from(2));
        for round in 0..RHO_STEPS / words(n).pow(2) / BATCH {
            let mut product = Int::ONE;
            // Short batches at first, or small factors would all be caught at once.
            for _ in 0..BATCH.min(1 + round / 16) {
                (slow, fast) = (next(&slow), next(&next(&fast)));
                product = residue(&times(&product, &(&slow - &fast)), n);
            }
            let common = gcd(&product, n);
            if !common.is_one() {
                return (common != *n).then_some(common);
            }
        }
        None
    })
}

/// Divides out the small primes, and returns them with repeats and the rest of |n|.
fn small_primes(n: &Int) -> (Vec<Int>, Int) {
    let (mut primes, mut rest) = (Vec::new(), n.abs());
    for p in std::iter::once(2)
        .chain((3..TRIAL_DIVISION_END).step_by(2))
        .map(Int::from)
    {
        if &p * &p > rest {
            primes.extend((!rest.is_one()).then_some(rest));
            return (primes, Int::ONE);
        }
        while divides(&p, &rest) {
            rest /= &p;
            primes.push(p.clone());
        }
    }
    (primes, rest)
}

/// The prime factors of |n| > 0 in order with repeats, or `None` when they are out of reach.
pub(crate) fn prime_factors(n: &Int) -> Option<Vec<Int>> {
    let (mut primes, rest) = small_primes(n);
    let mut open = vec![rest];
    while let Some(part) = open.pop() {
        if part.is_one() {
        } else if let Some(root) = exact_root(&part, 2) {
            open.extend([root.clone(), root]);
        } else if bits(&part) > 256 {
            return None;
        } else if is_prime(&part)? {
            primes.push(part);
        } else {
            let divisor = find_divisor(&part)?;
            open.extend([&part / &divisor, divisor]);
        }
    }
    primes.sort();
    Some(primes)
}

/// Writes n > 0 as a²·b with no square left in b, and gives (a, b).
pub(crate) fn take_out_squares(n: &Int) -> Option<(Int, Int)> {
    let (mut primes, rest) = small_primes(n);
    let mut outside = exact_root(&rest, 2).unwrap_or(Int::ONE);
    if outside.is_one() && !rest.is_one() {
        primes.extend(prime_factors(&rest)?);
    }
    let mut inside = Int::ONE;
    for run in primes.chunk_by(Int::eq) {
        outside *= power(&run[0], run.len() / 2);
        inside *= power(&run[0], run.len() % 2);
    }
    Some((outside, inside))
}

/// The positive divisors of |n| > 0 in order, unless there are more than `most` or n is too hard to factor.
pub(crate) fn divisors(n: &Int, most: usize) -> Option<Vec<Int>> {
    let mut found = vec![Int::ONE];
    for run in prime_factors(n)?.chunk_by(Int::eq) {
        let known = found.len();
        if known * (run.len() + 1) > most {
            return None;
        }
        for index in 0..known * run.len() {
            found.push(times(&found[index], &run[0]));
        }
    }
    found.sort();
    Some(found)
}

pub(crate) fn small_residue(n: &Int, modulus: u64) -> u64 {
    residue(n, &modulus.into()).to_u64().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn a_square_of_a_large_prime_is_taken_out() {
        let (p, q) = (Int::from(1_000_003), Int::from(998_244_353));
        assert_eq!(take_out_squares(&(&p * &p * &q * 8)), Some((p * 2, q * 2)));
    }

    #[test]
    fn a_product_of_two_huge_primes_is_given_up_on() {
        let n = Int::from(10_000_000_000_000_000_051u64) * Int::from(10_000_000_000_000_000_087u64);
        assert_eq!(prime_factors(&n), None);
    }

    proptest! {
        #![proptest_config(crate::algebra::testing::seeded(200))]
        #[test]
        fn divisors_are_those_found_by_trial(n in 1..5000i32) {
            let tried: Vec<Int> = (1..=n).filter(|d| n % d == 0).map(Int::from).collect();
            prop_assert_eq!(divisors(&n.into(), 1000), Some(tried));
        }

        #[test]
        fn prime_factors_multiply_back(n in 1..1_000_000_000_000i64) {
            let product = prime_factors(&n.into()).map(|primes| primes.iter().product::<Int>());
            prop_assert_eq!(product, Some(n.into()));
        }
    }
}
