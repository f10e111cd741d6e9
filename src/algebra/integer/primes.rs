//! Factoring whole numbers, as far as it is cheap.

use super::{Int, bits, divides, exact_root, gcd, power, residue, times, words};
use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::UBig;
use num_traits::Signed;

const TRIAL_DIVISION_END: u32 = 2000;
/// Of what trial division leaves, a longer part is given up on unless it is a square.
const MOST_BITS: usize = 256;

/// These bases settle the Miller–Rabin test for every number below 3·10²⁴.
const BASES: [i32; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
/// Every number of this many bits is below that bound.
const SETTLED_BITS: usize = 81;

const RHO_STEPS: usize = 400_000;
/// The most steps that share one gcd.
const RHO_BATCH: usize = 32;

/// The Miller–Rabin test. `None` is all that is said of a number that passes it but is too large
/// for the bases to settle.
fn is_prime(n: &Int) -> Option<bool> {
    let below = n - Int::ONE;
    let twos = below.trailing_zeros().unwrap_or(0);
    let odd = (&below >> twos).unsigned_abs();

    for base in BASES {
        let mut value = power_mod(base, &odd, n);
        let mut passes = value.is_one();
        for _ in 0..twos {
            passes |= value == below;
            value = residue(&times(&value, &value), n);
        }

        if !passes {
            return Some(false);
        }
    }

    (bits(n) <= SETTLED_BITS).then_some(true)
}

fn power_mod(base: i32, exponent: &UBig, modulus: &Int) -> Int {
    let mut power = Int::ONE;
    for bit in (0..exponent.bit_len()).rev() {
        power = times(&power, &power);
        if exponent.bit(bit) {
            power *= base;
        }
        power = residue(&power, modulus);
    }
    power
}

/// A proper divisor by Pollard's rho method, if a short search finds one.
fn find_divisor(n: &Int) -> Option<Int> {
    (1..4).find_map(|shift| rho_walk(n, shift))
}

/// One try of the rho method, which follows x² + `shift` at two speeds.
fn rho_walk(n: &Int, shift: i32) -> Option<Int> {
    let next = |x: &Int| residue(&(times(x, x) + shift), n);
    let rounds = RHO_STEPS / words(n).pow(2) / RHO_BATCH;

    let mut slow = Int::from(2);
    let mut fast = Int::from(2);
    for round in 0..rounds {
        // Short batches at first, or small factors would all be caught at once.
        let batch = RHO_BATCH.min(1 + round / 16);

        let mut product = Int::ONE;
        for _ in 0..batch {
            slow = next(&slow);
            fast = next(&next(&fast));

            let gap = &slow - &fast;
            product = residue(&times(&product, &gap), n);
        }

        let common = gcd(&product, n);
        if !common.is_one() {
            return (common != *n).then_some(common);
        }
    }

    None
}

/// Divides out the small primes, and returns them with repeats and the rest of |n|.
fn small_primes(n: &Int) -> (Vec<Int>, Int) {
    let odd_numbers = (3..TRIAL_DIVISION_END).step_by(2);
    let trials = std::iter::once(2).chain(odd_numbers).map(Int::from);

    let mut primes = Vec::new();
    let mut rest = n.abs();
    for trial in trials {
        if &trial * &trial > rest {
            if !rest.is_one() {
                primes.push(rest);
            }
            return (primes, Int::ONE);
        }

        while divides(&trial, &rest) {
            rest /= &trial;
            primes.push(trial.clone());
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
            continue;
        }

        if let Some(root) = exact_root(&part, 2) {
            open.extend([root.clone(), root]);
        } else if bits(&part) > MOST_BITS {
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
    for repeats in primes.chunk_by(Int::eq) {
        let prime = &repeats[0];
        outside *= power(prime, repeats.len() / 2);
        inside *= power(prime, repeats.len() % 2);
    }

    Some((outside, inside))
}

/// The positive divisors of |n| > 0 in order, unless there are more than `most` or n is too hard to
/// factor.
pub(crate) fn divisors(n: &Int, most: usize) -> Option<Vec<Int>> {
    let primes = prime_factors(n)?;

    let mut found = vec![Int::ONE];
    for repeats in primes.chunk_by(Int::eq) {
        let known = found.len();
        if known * (repeats.len() + 1) > most {
            return None;
        }

        let prime = &repeats[0];
        for index in 0..known * repeats.len() {
            found.push(times(&found[index], prime));
        }
    }

    found.sort();
    Some(found)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::seeded;
    use proptest::prelude::*;

    #[test]
    fn a_square_of_a_large_prime_is_taken_out() {
        let p = Int::from(1_000_003);
        let q = Int::from(998_244_353);

        let n = &p * &p * &q * 8;
        assert_eq!(take_out_squares(&n), Some((p * 2, q * 2)));
    }

    #[test]
    fn a_product_of_two_huge_primes_is_given_up_on() {
        let p = Int::from(10_000_000_000_000_000_051u64);
        let q = Int::from(10_000_000_000_000_000_087u64);

        assert_eq!(prime_factors(&(p * q)), None);
    }

    /// Shares no code with what it checks.
    fn is_prime_by_trial(n: &Int) -> bool {
        let n = i64::try_from(n).unwrap();
        n > 1 && (2..=n.isqrt()).all(|divisor| n % divisor != 0)
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn divisors_are_those_found_by_trial(n in 1..5000i32) {
            let tried: Vec<Int> = (1..=n).filter(|d| n % d == 0).map(Int::from).collect();
            prop_assert_eq!(divisors(&n.into(), 1000), Some(tried));
        }

        #[test]
        fn prime_factors_multiply_back(n in 1..1_000_000_000_000i64) {
            let primes = prime_factors(&n.into()).unwrap();
            prop_assert_eq!(primes.iter().product::<Int>(), n.into());

            for prime in primes {
                prop_assert!(is_prime_by_trial(&prime), "{} is not prime", prime);
            }
        }
    }
}
