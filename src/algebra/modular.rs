//! Polynomials modulo a prime below 2³¹, and their factors.

use super::integer::{self, Int, binary_digits};
use super::{IntPoly, budget};

/// Below this, a product of two residues fits in a word, with room for a sum.
pub(super) const PRIME_END: u64 = 1 << 31;
/// These four bases make the Miller–Rabin test exact below `PRIME_END`.
const BASES: [u64; 4] = [2, 3, 5, 7];

/// Residues from the constant term up, the last one never 0.
pub(super) type Residues = Vec<u64>;

const ONE: &[u64] = &[1];
const X: &[u64] = &[0, 1];

#[derive(Clone, Copy)]
pub(super) struct Prime {
    pub value: u64,
}

/// The product of all the irreducible factors that have one degree.
pub(super) struct Group {
    pub degree: usize,
    product: Residues,
}

impl Group {
    pub(super) fn factor_count(&self) -> usize {
        (self.product.len() - 1) / self.degree
    }
}

/// Raising to the power of the prime, modulo some polynomial. That is a linear map.
struct Frobenius {
    prime: Prime,
    /// What becomes of each power of x. Half words let several products be worked at once.
    rows: Vec<Vec<u32>>,
}

impl Frobenius {
    fn new(prime: Prime, modulus: &[u64]) -> Self {
        let of_x = prime.power_mod(X, prime.value, modulus);
        let next = |row: &Residues| Some(prime.times_mod(&of_x, row, modulus));

        let rows = std::iter::successors(Some(ONE.to_vec()), next).take(modulus.len());
        Self {
            prime,
            rows: rows
                .map(|row| row.into_iter().map(|cell| cell as u32).collect())
                .collect(),
        }
    }

    fn of(&self, poly: &[u64]) -> Residues {
        budget::spend(self.rows.len().pow(2));
        let batch = (u64::MAX / self.prime.value.pow(2) - 1) as usize;
        let mut sums = vec![0; self.rows.len()];

        // The sums are reduced only as often as a word requires.
        for (factors, rows) in poly.chunks(batch).zip(self.rows.chunks(batch)) {
            for (&factor, row) in factors.iter().zip(rows) {
                for (sum, &cell) in sums.iter_mut().zip(row) {
                    *sum += low_product(factor, cell.into());
                }
            }
            for sum in &mut sums {
                *sum %= self.prime.value;
            }
        }
        trimmed(sums)
    }
}

/// Of two numbers below 2³², said so that the compiler can work several at once.
fn low_product(a: u64, b: u64) -> u64 {
    u64::from(a as u32) * u64::from(b as u32)
}

/// A row of the extended Euclidean algorithm on a and b, in which `rest` is s·a + t·b.
struct Combination {
    rest: Residues,
    s: Residues,
    t: Residues,
}

/// Numbers that look random and are the same in every run, from a linear congruential generator.
struct Noise {
    state: u64,
}

impl Noise {
    const MULTIPLIER: u64 = 6_364_136_223_846_793_005;

    fn residue(&mut self, prime: Prime) -> u64 {
        self.state = self.state.wrapping_mul(Self::MULTIPLIER).wrapping_add(1);
        // The low bits repeat too soon.
        (self.state >> 33) % prime.value
    }
}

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
        let candidates = odd_numbers.map(|value| Self { value });
        candidates.filter(|candidate| BASES.into_iter().all(|base| candidate.passes_test(base)))
    }

    pub(super) fn largest_first() -> impl Iterator<Item = Self> {
        Self::among((9..PRIME_END).rev().step_by(2))
    }

    /// One round of the Miller–Rabin test.
    fn passes_test(self, base: u64) -> bool {
        let below = self.value - 1;
        let twos = below.trailing_zeros();

        let mut power = self.power(base, below >> twos);
        if power == 1 {
            return true;
        }

        for _ in 0..twos {
            if power == below {
                return true;
            }
            power = power * power % self.value;
        }
        false
    }

    fn power(self, base: u64, exponent: u64) -> u64 {
        budget::spend(200);

        let mut power = 1;
        for is_one in binary_digits(exponent) {
            power = power * power % self.value;
            if is_one {
                power = power * base % self.value;
            }
        }
        power
    }

    pub(super) fn inverse(self, residue: u64) -> u64 {
        self.power(residue, self.value - 2)
    }

    pub(super) fn residue(self, n: &Int) -> u64 {
        integer::small_residue(n, self.value)
    }

    pub(super) fn reduce(self, poly: &IntPoly) -> Residues {
        let residues = poly.lowest_first().iter().map(|c| self.residue(c));
        trimmed(residues.collect())
    }

    pub(super) fn scaled(self, poly: &[u64], factor: u64) -> Residues {
        trimmed(poly.iter().map(|c| c * factor % self.value).collect())
    }

    pub(super) fn monic(self, poly: &[u64]) -> Residues {
        let lead = poly.last().copied().unwrap_or(1);
        self.scaled(poly, self.inverse(lead))
    }

    fn minus(self, a: &[u64], b: &[u64]) -> Residues {
        let at = |poly: &[u64], power: usize| poly.get(power).copied().unwrap_or(0);
        let difference = |power| (at(a, power) + self.value - at(b, power)) % self.value;

        let length = a.len().max(b.len());
        trimmed((0..length).map(difference).collect())
    }

    /// Adds `factor` times `terms` to `cells`. The quotient is estimated, which spares a division
    /// per cell.
    fn add_multiple(self, cells: &mut [u64], factor: u64, terms: &[u64]) {
        budget::spend(10 + 2 * terms.len());

        let ratio = (factor << 32) / self.value;
        let lowered = |sum: u64| {
            let less = sum.wrapping_sub(self.value);
            less.wrapping_add(self.value & 0u64.wrapping_sub(less >> 63))
        };

        for (cell, term) in cells.iter_mut().zip(terms) {
            let quotient = low_product(ratio, *term) >> 32;
            let sum = *cell + low_product(factor, *term) - low_product(quotient, self.value);
            // The estimate may be one short, and the cell may add the prime once more.
            *cell = lowered(lowered(sum));
        }
    }

    pub(super) fn times(self, a: &[u64], b: &[u64]) -> Residues {
        let mut product = vec![0; a.len() + b.len()];
        for (power, &factor) in a.iter().enumerate().filter(|&(_, &factor)| factor != 0) {
            self.add_multiple(&mut product[power..], factor, b);
        }
        trimmed(product)
    }

    fn div_rem(self, poly: &[u64], divisor: &[u64]) -> (Residues, Residues) {
        let Some((&lead, lower)) = divisor.split_last() else {
            return (Vec::new(), poly.to_vec());
        };
        let scale = if lead == 1 { 1 } else { self.inverse(lead) };

        let mut rest = poly.to_vec();
        let mut quotient = vec![0; poly.len().saturating_sub(lower.len())];
        for (power, term) in quotient.iter_mut().enumerate().rev() {
            let top = rest.pop().unwrap_or(0);
            *term = top * scale % self.value;

            let negated = (self.value - *term) % self.value;
            self.add_multiple(&mut rest[power..], negated, lower);
        }

        (quotient, trimmed(rest))
    }

    fn quotient(self, poly: &[u64], divisor: &[u64]) -> Residues {
        let (quotient, _) = self.div_rem(poly, divisor);
        quotient
    }

    fn remainder(self, poly: &[u64], divisor: &[u64]) -> Residues {
        let (_, remainder) = self.div_rem(poly, divisor);
        remainder
    }

    /// The monic greatest common divisor.
    pub(super) fn gcd(self, a: &[u64], b: &[u64]) -> Residues {
        let mut old = a.to_vec();
        let mut new = b.to_vec();

        while !new.is_empty() {
            let next = self.remainder(&old, &new);
            old = new;
            new = next;
        }

        self.monic(&old)
    }

    /// s and t with s·a + t·b = 1, for coprime a and b.
    pub(super) fn bezout(self, a: &[u64], b: &[u64]) -> (Residues, Residues) {
        let mut old = Combination {
            rest: a.to_vec(),
            s: ONE.to_vec(),
            t: Vec::new(),
        };
        let mut new = Combination {
            rest: b.to_vec(),
            s: Vec::new(),
            t: ONE.to_vec(),
        };

        while !new.rest.is_empty() {
            let quotient = self.quotient(&old.rest, &new.rest);
            let step = |old: &[u64], new: &[u64]| self.minus(old, &self.times(&quotient, new));

            let next = Combination {
                rest: step(&old.rest, &new.rest),
                s: step(&old.s, &new.s),
                t: step(&old.t, &new.t),
            };
            old = new;
            new = next;
        }

        let scale = self.inverse(old.rest[0]);
        (self.scaled(&old.s, scale), self.scaled(&old.t, scale))
    }

    fn times_mod(self, a: &[u64], b: &[u64], modulus: &[u64]) -> Residues {
        self.remainder(&self.times(a, b), modulus)
    }

    fn power_mod(self, base: &[u64], exponent: u64, modulus: &[u64]) -> Residues {
        let mut power = ONE.to_vec();
        for is_one in binary_digits(exponent) {
            power = self.times_mod(&power, &power, modulus);
            if is_one {
                power = self.times_mod(&power, base, modulus);
            }
        }
        power
    }

    /// The factors of a monic square-free polynomial, multiplied together degree by degree. All those
    /// above the `highest` degree are left together, as if they were one factor.
    pub(super) fn group_by_degree(self, poly: &[u64], highest: usize) -> Vec<Group> {
        let frobenius = Frobenius::new(self, poly);
        let mut groups = Vec::new();
        let mut rest = poly.to_vec();

        // With q = pᵈ, the irreducible factors of x^q − x are those whose degree divides d.
        let mut power = X.to_vec();
        let mut degree = 1;
        while 2 * degree < rest.len() && degree <= highest {
            power = frobenius.of(&power);

            let product = self.gcd(&self.minus(&power, X), &rest);
            if product.len() > 1 {
                rest = self.quotient(&rest, &product);
                groups.push(Group { degree, product });
            }
            degree += 1;
        }

        if rest.len() > 1 {
            groups.push(Group {
                degree: rest.len() - 1,
                product: rest,
            });
        }
        groups
    }

    /// Splits a product of factors of one degree, by the method of Cantor and Zassenhaus.
    pub(super) fn split_group(self, Group { degree, product }: Group) -> Vec<Residues> {
        let mut noise = Noise { state: 1 };
        let mut factors = Vec::new();

        let mut open = vec![product];
        while let Some(part) = open.pop() {
            if part.len() == degree + 1 {
                factors.push(part);
                continue;
            }

            let half = self.random_half(&part, degree, &mut noise);
            let other_half = self.quotient(&part, &half);
            open.extend([half, other_half].into_iter().filter(|half| half.len() > 1));
        }

        factors
    }

    /// The product of some of the factors of `part`, each of which is taken about half of the time.
    fn random_half(self, part: &[u64], degree: usize, noise: &mut Noise) -> Residues {
        let random = (1..part.len()).map(|_| noise.residue(self));
        let mut image = trimmed(random.collect());

        let mut norm = image.clone();
        for _ in 1..degree {
            image = self.power_mod(&image, self.value, part);
            norm = self.times_mod(&norm, &image, part);
        }

        // Modulo each factor the norm is a number, and this power is 1 if that is a square.
        let character = self.power_mod(&norm, (self.value - 1) / 2, part);
        self.gcd(part, &self.minus(&character, ONE))
    }
}
