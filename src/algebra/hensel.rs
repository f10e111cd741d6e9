//! Hensel lifting: from factors modulo a prime to factors modulo a high power of it.

use super::IntPoly;
use super::integer::{self, Int};
use super::modular::{self, Prime, Residues};

/// The way from a prime up to one of its powers.
pub(super) struct Lifting {
    prime: Prime,
    /// The prime first, and each of the others at most the square of the one before.
    moduli: Vec<Int>,
}

impl Lifting {
    /// Up to the lowest power that is above `bound`.
    pub(super) fn past(bound: &Int, prime: Prime) -> Self {
        let base = Int::from(prime.value);
        let mut power = base.clone();
        let mut exponent = 1_usize;
        while power <= *bound {
            power = integer::times(&power, &base);
            exponent += 1;
        }

        let exponents = std::iter::successors(Some(exponent), |&above| {
            (above > 1).then(|| above.div_ceil(2))
        });
        let mut moduli: Vec<_> = exponents
            .map(|exponent| integer::power(&base, exponent))
            .collect();
        moduli.reverse();
        Self { prime, moduli }
    }

    /// The power at which the lifting ends.
    pub(super) fn modulus(&self) -> &Int {
        &self.moduli[self.moduli.len() - 1]
    }

    /// The monic factors of `poly` modulo that power, from those modulo the prime.
    pub(super) fn lift(&self, poly: &IntPoly, factors: &[Residues]) -> Vec<IntPoly> {
        let lead = self.prime.residue(&poly.lead());
        if factors.len() == 1 {
            return vec![self.monic(poly, lead)];
        }

        let (left, right) = factors.split_at(factors.len() / 2);
        let left_product = self.product(lead, left);
        let right_product = self.product(1, right);

        let mut halves = Halves::new(&left_product, &right_product, self.prime);
        for modulus in &self.moduli[1..] {
            halves = halves.with_factors_lifted(poly, modulus);
            if modulus != self.modulus() {
                halves = halves.with_cofactors_lifted(modulus);
            }
        }

        let mut lifted = self.lift(&halves.g, left);
        lifted.extend(self.lift(&halves.h, right));
        lifted
    }

    /// Divides by the lead, whose inverse is lifted by Newton's method.
    fn monic(&self, poly: &IntPoly, lead_residue: u64) -> IntPoly {
        let mut inverse = Int::from(self.prime.inverse(lead_residue));
        for modulus in &self.moduli {
            let refined = &inverse * (2 - poly.lead() * &inverse);
            inverse = integer::residue(&refined, modulus);
        }

        poly.map(|c| integer::residue(&integer::times(c, &inverse), self.modulus()))
    }

    fn product(&self, lead: u64, factors: &[Residues]) -> Residues {
        let mut product = vec![lead];
        for factor in factors {
            product = self.prime.times(&product, factor);
        }
        product
    }
}

/// A polynomial as g·h modulo some m, with h monic and s·g + t·h = 1.
struct Halves {
    g: IntPoly,
    h: IntPoly,
    s: IntPoly,
    t: IntPoly,
}

impl Halves {
    fn new(g: &[u64], h: &[u64], prime: Prime) -> Self {
        let (s, t) = prime.bezout(g, h);

        Self {
            g: modular::lift(g),
            h: modular::lift(h),
            s: modular::lift(&s),
            t: modular::lift(&t),
        }
    }

    /// With g·h equal to `poly` modulo `modulus`, which divides m².
    fn with_factors_lifted(self, poly: &IntPoly, modulus: &Int) -> Self {
        let Self { g, h, s, t } = self;

        let error = reduce(&poly.subtract(&g.times(&h)), modulus);
        let (quotient, remainder) = div_rem(&s.times(&error), &h, modulus);

        let g = g.add(&t.times(&error)).add(&quotient.times(&g));
        let g = reduce(&g, modulus);
        let h = reduce(&h.add(&remainder), modulus);

        Self { g, h, s, t }
    }

    /// With s·g + t·h equal to 1 again, which only a further step needs.
    fn with_cofactors_lifted(self, modulus: &Int) -> Self {
        let Self { g, h, s, t } = self;

        let sum = s.times(&g).add(&t.times(&h));
        let error = reduce(&sum.subtract(&IntPoly::constant(Int::ONE)), modulus);
        let (quotient, remainder) = div_rem(&s.times(&error), &h, modulus);

        let s = reduce(&s.subtract(&remainder), modulus);
        let t = t.subtract(&t.times(&error)).subtract(&quotient.times(&g));
        let t = reduce(&t, modulus);

        Self { g, h, s, t }
    }
}

fn reduce(poly: &IntPoly, modulus: &Int) -> IntPoly {
    poly.map(|c| integer::residue(c, modulus))
}

fn div_rem(poly: &IntPoly, monic: &IntPoly, modulus: &Int) -> (IntPoly, IntPoly) {
    let next_term = |top: Int| Some(integer::residue(&top, modulus));
    let division = reduce(poly, modulus).divide_with(monic, next_term);
    division.unwrap_or((IntPoly::ZERO, IntPoly::ZERO))
}
