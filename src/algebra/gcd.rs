//! Greatest common divisors, found modulo several primes so that the numbers stay small.

use super::IntPoly;
use super::integer::{self, Int};
use super::modular::{self, Prime};

/// The primitive gcd of two primitive polynomials.
pub(super) fn gcd(a: &IntPoly, b: &IntPoly) -> IntPoly {
    if a.is_zero() || b.is_zero() {
        return if a.is_zero() { b.clone() } else { a.clone() };
    }
    let lead = integer::gcd(&a.lead(), &b.lead());
    let (mut known, mut modulus) = (IntPoly::new(Vec::new()), Int::ONE);
    for prime in Prime::among((9..1u32 << 31).rev().step_by(2).map(u64::from)) {
        let image = prime.gcd(&prime.reduce(a), &prime.reduce(b));
        let image = modular::lift(&prime.scaled(&image, integer::small_residue(&lead, prime.0)));
        // An unlucky prime loses the lead, or shows a common factor that is not there.
        if image.is_zero() || !known.is_zero() && image.degree() > known.degree() {
            continue;
        }
        if image.degree() == 0 {
            break;
        }
        if image.degree() < known.degree() {
            (known, modulus) = (IntPoly::new(Vec::new()), Int::ONE);
        }
        let gap = prime.reduce(&image.plus(&Int::NEG_ONE, &known));
        if gap.is_empty() {
            let guess = known.clone().into_primitive().1;
            if a.divide_exactly(&guess).is_some() && b.divide_exactly(&guess).is_some() {
                return guess;
            }
        }
        let step = prime.scaled(
            &gap,
            prime.inverse(integer::small_residue(&modulus, prime.0)),
        );
        known = known.plus(&modulus, &modular::lift(&step));
        modulus *= prime.0;
        known = known.map(|c| integer::centred(c, &modulus));
    }
    IntPoly::new(vec![Int::ONE])
}

/// The primitive polynomial with the same roots, each once.
pub(super) fn square_free(poly: &IntPoly) -> IntPoly {
    poly.divide_exactly(&gcd(poly, &poly.derivative().into_primitive().1))
        .unwrap_or_else(|| poly.clone())
}
