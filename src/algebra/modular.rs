//! Polynomials modulo a prime below 2³¹, and their factors.

use super::integer::{self, Int};
use super::{IntPoly, budget};

/// Residues from the constant term up, the last one never 0.
pub(super) type Residues = Vec<u64>;

#[derive(Clone, Copy)]
pub(super) struct Prime(pub u64);

fn trimmed(mut residues: Residues) -> Residues {
    while residues.last() == Some(&0) {
        residues.pop();
    }
    residues
}

pub(super) fn lift(residues: &[u64]) -> IntPoly {
    IntPoly::new(residues.iter().map(|&c| Int::from(c)).collect())
}

impl Prime {
    /// The primes among `odd_numbers`, which must lie between 8 and 2³¹.
    pub(super) fn among(odd_numbers: impl Iterator<Item = u64>) -> impl Iterator<Item = Self> {
        // These four bases make the Miller–Rabin test exact in this range.
        odd_numbers.map(Self).filter(|&candidate| {
            let below = candidate.0 - 1;
            [2, 3, 5, 7].into_iter().all(|base| {
                let start = candidate.power(base, below >> below.trailing_zeros());
                let squares = std::iter::successors(Some(start), |x| Some(x * x % candidate.0));
                start == 1
                    || squares
                        .take(below.trailing_zeros() as usize)
                        .any(|x| x == below)
            })
        })
    }

    fn power(self, base: u64, exponent: u64) -> u64 {
        budget::spend(200);
        (0..u64::BITS - exponent.leading_zeros())
            .rev()
            .fold(1, |power, bit| {
                let square = power * power % self.0;
                if exponent >> bit & 1 == 1 {
                    square * base % self.0
                } else {
                    square
                }
            })
    }

    pub(super) fn inverse(self, residue: u64) -> u64 {
        self.power(residue, self.0 - 2)
    }

    pub(super) fn reduce(self, poly: &IntPoly) -> Residues {
        trimmed(
            poly.lowest_first()
                .iter()
                .map(|c| integer::small_residue(c, self.0))
                .collect(),
        )
    }

    pub(super) fn scaled(self, poly: &[u64], factor: u64) -> Residues {
        trimmed(poly.iter().map(|c| c * factor % self.0).collect())
    }

    pub(super) fn monic(self, poly: &[u64]) -> Residues {
        self.scaled(poly, self.inverse(poly.last().copied().unwrap_or(1)))
    }

    fn minus(self, a: &[u64], b: &[u64]) -> Residues {
        let at = |poly: &[u64], k: usize| poly.get(k).copied().unwrap_or(0);
        trimmed(
            (0..a.len().max(b.len()))
                .map(|k| (at(a, k) + self.0 - at(b, k)) % self.0)
                .collect(),
        )
    }

    /// Adds `factor` times `terms` to `cells`. The quotient is estimated, which spares a division per cell.
    fn add_multiple(self, cells: &mut [u64], factor: u64, terms: &[u64]) {
        budget::spend(10 + 2 * terms.len());
        let estimate = (factor << 32) / self.0;
        for (cell, term) in cells.iter_mut().zip(terms) {
            let sum = *cell + factor * term - ((estimate * term) >> 32) * self.0;
            let sum = sum.min(sum.wrapping_sub(self.0));
            *cell = sum.min(sum.wrapping_sub(self.0));
        }
    }

    pub(super) fn times(self, a: &[u64], b: &[u64]) -> Residues {
        let mut product = vec![0; a.len() + b.len()];
        for (i, &factor) in a.iter().enumerate() {
            self.add_multiple(&mut product[i..], factor, b);
        }
        trimmed(product)
    }

    fn div_rem(self, a: &[u64], divisor: &[u64]) -> (Residues, Residues) {
        let Some((&lead, lower)) = divisor.split_last() else {
            return (Vec::new(), a.to_vec());
        };
        let scale = if lead == 1 { 1 } else { self.inverse(lead) };
        let mut rest = a.to_vec();
        let mut quotient = vec![0; a.len().saturating_sub(lower.len())];
        for (power, term) in quotient.iter_mut().enumerate().rev() {
            *term = rest.pop().unwrap_or(0) * scale % self.0;
            self.add_multiple(&mut rest[power..], (self.0 - *term) % self.0, lower);
        }
        (quotient, trimmed(rest))
    }

    /// The monic greatest common divisor.
    pub(super) fn gcd(self, a: &[u64], b: &[u64]) -> Residues {
        let (mut a, mut b) = (a.to_vec(), b.to_vec());
        while !b.is_empty() {
            let rest = self.div_rem(&a, &b).1;
            a = std::mem::replace(&mut b, rest);
        }
        self.monic(&a)
    }

    /// s and t with s·a + t·b = 1, for coprime a and b.
    pub(super) fn bezout(self, a: &[u64], b: &[u64]) -> (Residues, Residues) {
        let (mut old, mut new) = ([a.to_vec(), vec![1], vec![]], [b.to_vec(), vec![], vec![1]]);
        while !new[0].is_empty() {
            let quotient = self.div_rem(&old[0], &new[0]).0;
            let next = [0, 1, 2].map(|k| self.minus(&old[k], &self.times(&quotient, &new[k])));
            old = std::mem::replace(&mut new, next);
        }
        let scale = self.inverse(old[0][0]);
        (self.scaled(&old[1], scale), self.scaled(&old[2], scale))
    }

    fn power_mod(self, base: &[u64], exponent: u64, modulus: &[u64]) -> Residues {
        let product = |a: &[u64], b: &[u64]| self.div_rem(&self.times(a, b), modulus).1;
        (0..u64::BITS - exponent.leading_zeros())
            .rev()
            .fold(vec![1], |power, bit| {
                let square = product(&power, &power);
                if exponent >> bit & 1 == 1 {
                    product(&square, base)
                } else {
                    square
                }
            })
    }

    /// For a monic square-free polynomial: each degree with the product of the factors that have it.
    pub(super) fn group_by_degree(self, poly: &[u64]) -> Vec<(usize, Residues)> {
        let (mut rest, mut frobenius, mut groups) = (poly.to_vec(), vec![0, 1], Vec::new());
        let mut degree = 1;
        while 2 * degree < rest.len() {
            frobenius = self.power_mod(&frobenius, self.0, &rest);
            let group = self.gcd(&rest, &self.minus(&frobenius, &[0, 1]));
            if group.len() > 1 {
                rest = self.div_rem(&rest, &group).0;
                groups.push((degree, group));
            }
            degree += 1;
        }
        groups.extend((rest.len() > 1).then(|| (rest.len() - 1, rest)));
        groups
    }

    /// Splits a product of factors of one degree, by the method of Cantor and Zassenhaus.
    pub(super) fn split_group(self, degree: usize, group: Residues) -> Vec<Residues> {
        let (mut open, mut factors) = (vec![group], Vec::new());
        let mut noise: u64 = 1;
        while let Some(part) = open.pop() {
            if part.len() == degree + 1 {
                factors.push(part);
                continue;
            }
            let mut next_noise = || {
                noise = noise
                    .wrapping_mul(6_364_136_223_846_793_005)
                    .wrapping_add(1);
                (noise >> 33) % self.0
            };
            let mut image = trimmed((1..part.len()).map(|_| next_noise()).collect());
            let mut norm = image.clone();
            for _ in 1..degree {
                image = self.power_mod(&image, self.0, &part);
                norm = self.div_rem(&self.times(&norm, &image), &part).1;
            }
            let half = self.gcd(
                &part,
                &self.minus(&self.power_mod(&norm, (self.0 - 1) / 2, &part), &[1]),
            );
            let other_half = self.div_rem(&part, &half).0;
            open.extend([half, other_half].into_iter().filter(|half| half.len() > 1));
        }
        factors
    }
}
