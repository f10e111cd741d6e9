//! Greatest common divisors, found modulo several primes so that the numbers stay small.

use super::IntPoly;
use super::integer::{self, Int};
use super::modular::{self, Prime};

/// The primitive gcd of two primitive polynomials.
pub(super) fn gcd(a: &IntPoly, b: &IntPoly) -> IntPoly {
    if a.is_zero() {
        return b.clone();
    }
    if b.is_zero() {
        return a.clone();
    }

    let lead = integer::gcd(&a.lead(), &b.lead());
    let divides_both =
        |guess: &IntPoly| a.divide_exactly(guess).is_some() && b.divide_exactly(guess).is_some();

    // The multiple of the gcd that has this lead, modulo the product of the primes so far.
    let mut known = IntPoly::ZERO;
    let mut modulus = Int::ONE;

    for prime in Prime::largest_first() {
        let monic = prime.gcd(&prime.reduce(a), &prime.reduce(b));
        let image = modular::lift(&prime.scaled(&monic, prime.residue(&lead)));

        // An unlucky prime loses the lead, or shows a common factor that is not there.
        let shows_too_much = !known.is_zero() && image.degree() > known.degree();
        if image.is_zero() || shows_too_much {
            continue;
        }
        if image.degree() == 0 {
            break;
        }

        // A lower degree shows that all the primes before were unlucky.
        if image.degree() < known.degree() {
            known = IntPoly::ZERO;
            modulus = Int::ONE;
        }

        let gap = prime.reduce(&image.subtract(&known));
        if gap.is_empty() {
            let guess = known.clone().without_content();
            if divides_both(&guess) {
                return guess;
            }
        }

        // Chinese remainders: a multiple of the modulus closes the gap, and spoils no other prime.
        let inverse = prime.inverse(prime.residue(&modulus));
        let step = modular::lift(&prime.scaled(&gap, inverse));
        known = known.plus(&modulus, &step);

        modulus *= prime.value;
        known = known.map(|c| integer::centred(c, &modulus));
    }

    IntPoly::constant(Int::ONE)
}

/// The primitive polynomial with the same roots, each once.
pub(super) fn square_free(poly: &IntPoly) -> IntPoly {
    let derivative = poly.derivative().without_content();
    let repeated = gcd(poly, &derivative);

    let quotient = poly.divide_exactly(&repeated);
    quotient.unwrap_or_else(|| poly.clone())
}
