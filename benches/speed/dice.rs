//! Seeded numbers and polynomials, written so that both the tutor and gp read them.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

const ROOTS: [&str; 6] = ["sqrt(2)", "sqrt(3)", "sqrt(5)", "sqrt(12)", "I", "sqrt(-3)"];

pub(crate) struct Dice(Xoshiro256PlusPlus);

/// A product with rational, repeated, surd and unwritable roots.
pub(crate) struct RichPoly {
    pub poly: String,
    /// Some numbers that may be among its roots.
    pub numbers: Vec<String>,
}

/// Coefficients, highest first, multiplied out.
pub(crate) fn product(left: &[i64], right: &[i64]) -> Vec<i64> {
    let mut cells = vec![0; left.len() + right.len() - 1];
    for (column, a) in left.iter().enumerate() {
        for (cell, b) in cells[column..].iter_mut().zip(right) {
            *cell += a * b;
        }
    }
    cells
}

/// The polynomial with these coefficients, highest first.
pub(crate) fn written(coefficients: &[impl ToString]) -> String {
    let powers = (0..coefficients.len()).rev();

    let mut terms = Vec::new();
    for (coefficient, power) in coefficients.iter().zip(powers) {
        let coefficient = coefficient.to_string();
        if coefficient != "0" {
            terms.push(term(coefficient, power));
        }
    }

    terms.join(" + ").replace("+ -", "- ")
}

fn term(coefficient: String, power: usize) -> String {
    let letter = match power {
        0 => return coefficient,
        1 => "x".to_owned(),
        _ => format!("x^{power}"),
    };

    match coefficient.as_str() {
        "1" => letter,
        "-1" => format!("-{letter}"),
        _ => format!("{coefficient}*{letter}"),
    }
}

impl Dice {
    pub(crate) fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// Both ends included.
    pub(crate) fn between(&mut self, low: i64, high: i64) -> i64 {
        let choices = (high - low + 1) as u64;
        low + (self.0.next_u64() % choices) as i64
    }

    pub(crate) fn nonzero(&mut self, size: i64) -> i64 {
        self.between(1, size) * self.pick(&[-1, 1])
    }

    pub(crate) fn one_in(&mut self, count: i64) -> bool {
        self.between(1, count) == 1
    }

    pub(crate) fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        let index = self.between(0, items.len() as i64 - 1);
        items[index as usize].clone()
    }

    pub(crate) fn several<T>(
        &mut self,
        least: i64,
        most: i64,
        mut draw: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        let count = self.between(least, most);
        (0..count).map(|_| draw(self)).collect()
    }

    pub(crate) fn coefficients(&mut self, degree: i64, size: i64) -> Vec<i64> {
        let lead = self.nonzero(size);
        let lower = self.several(degree, degree, |dice| dice.between(-size, size));
        [vec![lead], lower].concat()
    }

    /// Not 0, and mostly whole.
    pub(crate) fn fraction(&mut self) -> String {
        let top = self.nonzero(9);
        if self.one_in(3) {
            format!("{top}/{}", self.between(2, 7))
        } else {
            top.to_string()
        }
    }

    /// Real or complex.
    pub(crate) fn surd(&mut self) -> String {
        let root = self.pick(&ROOTS);
        let rational = self.fraction();
        let coefficient = self.fraction();

        format!("({rational} + {coefficient}*{root})").replace("+ -", "- ")
    }

    pub(crate) fn number(&mut self) -> String {
        match self.between(0, 11) {
            0 => "0".to_owned(),
            1 | 2 => self.surd(),
            3 => format!("{} + {}", self.surd(), self.surd()),
            _ => self.fraction(),
        }
    }

    /// Written out, with fractions, absent powers and now and then a long number.
    pub(crate) fn poly(&mut self, least_degree: i64, most_degree: i64) -> String {
        let lower = self.several(least_degree, most_degree, Self::lower_coefficient);
        let lead = self.fraction();
        written(&[vec![lead], lower].concat())
    }

    fn lower_coefficient(&mut self) -> String {
        match self.between(0, 40) {
            0..=7 => "0".to_owned(),
            8 => self.nonzero(1 << 61).to_string(),
            _ => self.fraction(),
        }
    }

    pub(crate) fn rich_poly(&mut self) -> RichPoly {
        let mut numbers = vec![self.fraction()];
        let powers = self.several(1, 4, |dice| {
            let base = written(&dice.factor(&mut numbers));
            let exponent = dice.pick(&[1, 1, 1, 1, 2, 3]);
            format!("({base})^{exponent}")
        });

        let constant = self.fraction();
        let poly = format!("{constant}*{}", powers.join("*"));
        RichPoly { poly, numbers }
    }

    /// A factor's coefficients. If it is a small linear or quadratic one, a root joins `roots`.
    fn factor(&mut self, roots: &mut Vec<String>) -> Vec<i64> {
        let a = self.between(1, 4);
        let b = self.between(-6, 6);
        let c = self.nonzero(7);

        match self.between(0, 13) {
            0..=5 => {
                roots.push(format!("{b}/{a}"));
                vec![a, -b]
            }
            6..=8 => {
                let discriminant = b * b - 4 * a * c;
                roots.push(format!("({} + sqrt({discriminant}))/{}", -b, 2 * a));
                vec![a, b, c]
            }
            9 => vec![a, 0, b, 0, c],
            // Its roots are ±√b ± √c.
            10 => vec![1, 0, -2 * (b + c), 0, (b - c).pow(2)],
            11 => vec![self.between(1, 99_999), self.nonzero(999_999)],
            _ => {
                let degree = self.between(3, 6);
                self.coefficients(degree, 6)
            }
        }
    }
}
