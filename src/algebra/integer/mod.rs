//! Whole numbers of any size: metered operations, and factoring as far as it is cheap.

mod primes;

pub(crate) use primes::{divisors, prime_factors, take_out_squares};

use super::budget::{self, Limit, MAX_CHARACTERS};
use dashu_base::{BitTest, Gcd};
use num_traits::{Signed, ToPrimitive};

/// Small values are kept inline, so classroom arithmetic never allocates.
pub(crate) type Int = dashu_int::IBig;

/// No number may be longer than an answer may be: a digit takes a little over 3.3 bits.
const MAX_BITS: usize = MAX_CHARACTERS * 10 / 3;

pub(crate) fn bits(n: &Int) -> usize {
    let (_, words) = n.as_sign_words();
    match words {
        [] => 0,
        [lower @ .., top] => lower.len() * dashu_int::Word::BITS as usize + top.bit_len(),
    }
}

/// The size in 64-bit words, the same on every platform.
#[inline]
pub(crate) fn words(n: &Int) -> usize {
    let (_, native_words) = n.as_sign_words();
    size_of_val(native_words).div_ceil(8).max(1)
}

#[inline]
pub(crate) fn charge_product(a: &Int, b: &Int) {
    let a_words = words(a);
    let b_words = words(b);

    let quadratic = a_words.saturating_mul(b_words) / 2;
    let linear = 12 * (a_words + b_words);
    budget::spend(quadratic.saturating_add(linear));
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
    let linear = 100 * a.min(b);
    budget::spend(quadratic.saturating_add(linear));
}

pub(crate) fn gcd(a: &Int, b: &Int) -> Int {
    if a.is_zero() || b.is_zero() {
        return (a + b).abs();
    }

    charge_gcd(words(a), words(b));
    Gcd::gcd(a, b).into()
}

pub(crate) fn lcm(a: &Int, b: &Int) -> Int {
    let common = gcd(a, b);
    times(&quotient(a, &common), b)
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
    let size = base_bits.saturating_sub(1).saturating_mul(exponent);
    if size > MAX_BITS {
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

pub(crate) fn small_residue(n: &Int, modulus: u64) -> u64 {
    residue(n, &modulus.into()).to_u64().unwrap_or(0)
}

/// Whether each binary digit is 1, the highest first, as raising to a power by squaring needs them.
pub(super) fn binary_digits(n: u64) -> impl Iterator<Item = bool> {
    let length = u64::BITS - n.leading_zeros();
    (0..length).rev().map(move |bit| (n >> bit) & 1 == 1)
}
