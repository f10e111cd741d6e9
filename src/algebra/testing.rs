//! Values and strategies that tests share.

use super::{Number, Poly};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1819),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub(crate) fn root(n: i64) -> Number {
    Number::from(n).sqrt().unwrap()
}

/// A polynomial from its coefficients, highest first.
pub(crate) fn poly(coefficients: &[i64]) -> Poly {
    Poly::from_highest(coefficients.iter().map(|&c| c.into()))
}

pub(crate) fn fraction() -> impl Strategy<Value = Number> {
    (-12..12i64, 1..5i64).prop_map(|(top, bottom)| Number::fraction(top, bottom))
}

pub(crate) fn number() -> impl Strategy<Value = Number> {
    let radicand = prop::sample::select(vec![1, 1, 2, 3, 6, -1, -3]);
    let term = (fraction(), radicand).prop_map(|(coefficient, n)| coefficient * root(n));

    let terms = prop::collection::vec(term, 1..4);
    terms.prop_map(|terms| terms.into_iter().fold(Number::ZERO, |sum, term| sum + term))
}

/// A rational polynomial that is not 0.
pub(crate) fn polynomial(max_degree: usize) -> impl Strategy<Value = Poly> {
    prop::collection::vec(fraction(), 1..=max_degree + 1)
        .prop_map(Poly::new)
        .prop_filter("zero", |p| !p.is_zero())
}
