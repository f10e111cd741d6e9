//! Seeded numbers and polynomials, written so that both the tutor and gp read them.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

pub(crate) struct Dice(Xoshiro256PlusPlus);

/// Coefficients, highest first, multiplied out.
pub(crate) fn product(a: &[i64], b: &[i64]) -> Vec<i64> {
    let mut cells = vec![0; a.len() + b.len() - 1];
    for (i, x) in a.iter().enumerate() {
        cells[i..]
            .iter_mut()
            .zip(b)
            .for_each(|(cell, y)| *cell += x * y);
    }
    cells
}

/// The polynomial with these coefficients, highest first.
pub(crate) fn written(coefficients: &[impl ToString]) -> String {
    let times = |c: &str, power: &str| match c {
        "1" | "-1" => c.replace('1', power),
        _ => format!("{c}*{power}"),
    };
    let terms = coefficients
        .iter()
        .rev()
        .map(ToString::to_string)
        .enumerate()
        .rev()
        .filter(|term| term.1 != "0");
    let terms = terms.map(|(power, c)| match power {
        0 => c,
        1 => times(&c, "x"),
        _ => times(&c, &format!("x^{power}")),
    });
    terms.collect::<Vec<_>>().join(" + ").replace("+ -", "- ")
}

impl Dice {
    pub(crate) fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// Both ends included.
    pub(crate) fn between(&mut self, low: i64, high: i64) -> i64 {
        low + (self.0.next_u64() % (high - low + 1) as u64) as i64
    }

    pub(crate) fn nonzero(&mut self, size: i64) -> i64 {
        self.between(1, size) * self.pick(&[-1, 1])
    }

    pub(crate) fn one_in(&mut self, count: i64) -> bool {
        self.between(1, count) == 1
    }

    pub(crate) fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.between(1, items.len() as i64) as usize - 1].clone()
    }

    pub(crate) fn several<T>(
        &mut self,
        least: i64,
        most: i64,
        mut draw: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        (0..self.between(least, most)).map(|_| draw(self)).collect()
    }

    pub(crate) fn coefficients(&mut self, degree: i64, size: i64) -> Vec<i64> {
        [
            vec![self.nonzero(size)],
            self.several(degree, degree, |dice| dice.between(-size, size)),
        ]
        .concat()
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

    pub(crate) fn surd(&mut self, is_real: bool) -> String {
        let roots = ["sqrt(2)", "sqrt(3)", "sqrt(5)", "sqrt(12)", "I", "sqrt(-3)"];
        let root = self.pick(&roots[..if is_real { 4 } else { 6 }]);
        format!("({} + {}*{root})", self.fraction(), self.fraction()).replace("+ -", "- ")
    }

    pub(crate) fn number(&mut self) -> String {
        match self.between(0, 11) {
            0 => "0".to_owned(),
            1 | 2 => self.surd(false),
            3 => format!("{} + {}", self.surd(false), self.surd(false)),
            _ => self.fraction(),
        }
    }

    /// Written out, with fractions, absent powers and now and then a long number.
    pub(crate) fn poly(&mut self, least_degree: i64, most_degree: i64) -> String {
        let lower = self.several(least_degree, most_degree, |dice| {
            match dice.between(0, 40) {
                0..=7 => "0".to_owned(),
                8 => dice.nonzero(1 << 61).to_string(),
                _ => dice.fraction(),
            }
        });
        written(&[vec![self.fraction()], lower].concat())
    }

    /// A product with rational, repeated, surd and unwritable roots, and some numbers that may be among them.
    pub(crate) fn rich_poly(&mut self) -> (String, Vec<String>) {
        let mut numbers = vec![self.fraction()];
        let factors = self.several(1, 4, |dice| {
            let (a, b, c) = (dice.between(1, 4), dice.between(-6, 6), dice.nonzero(7));
            let factor = match dice.between(0, 13) {
                0..=5 => {
                    numbers.push(format!("{b}/{a}"));
                    vec![a, -b]
                }
                6..=8 => {
                    numbers.push(format!("({} + sqrt({}))/{}", -b, b * b - 4 * a * c, 2 * a));
                    vec![a, b, c]
                }
                9 => vec![a, 0, b, 0, c],
                10 => vec![1, 0, -2 * (b + c), 0, (b - c).pow(2)],
                11 => vec![dice.between(1, 99_999), dice.nonzero(999_999)],
                _ => {
                    let degree = dice.between(3, 6);
                    dice.coefficients(degree, 6)
                }
            };
            format!("({})^{}", written(&factor), dice.pick(&[1, 1, 1, 1, 2, 3]))
        });
        (
            format!("{}*{}", self.fraction(), factors.join("*")),
            numbers,
        )
    }
}
