//! Seeded randomness for generators.
//!
//! A seed is a promise to teachers, so only the raw stream of a named generator is used. Ranges and
//! shuffles are done here, where no upgrade can change them.

use crate::algebra::{Number, Poly};
use crate::notation::{Math, ToMath};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

/// A drawn seed is below this, so that it is short enough to type, and exact in any JSON reader.
const SEEDS: u64 = 1_000_000_000;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize,
)]
#[serde(try_from = "u8", into = "u8")]
pub enum Level {
    One = 1,
    Two,
    Three,
    Four,
    Five,
}

impl Level {
    pub const ALL: [Self; 5] = [Self::One, Self::Two, Self::Three, Self::Four, Self::Five];

    pub fn number(self) -> usize {
        self as usize
    }

    /// The next level, or the last one again.
    pub fn up(self) -> Self {
        match self {
            Self::One => Self::Two,
            Self::Two => Self::Three,
            Self::Three => Self::Four,
            Self::Four | Self::Five => Self::Five,
        }
    }

    /// The level before, or the first one again.
    pub fn down(self) -> Self {
        match self {
            Self::One | Self::Two => Self::One,
            Self::Three => Self::Two,
            Self::Four => Self::Three,
            Self::Five => Self::Four,
        }
    }

    /// The entry for this level.
    pub fn of<T: Copy>(self, by_level: [T; 5]) -> T {
        by_level[self.number() - 1]
    }
}

impl TryFrom<u8> for Level {
    type Error = u8;

    fn try_from(number: u8) -> Result<Self, u8> {
        let mut levels = Self::ALL.into_iter();
        levels.find(|&level| level as u8 == number).ok_or(number)
    }
}

impl From<Level> for u8 {
    fn from(level: Level) -> Self {
        level as Self
    }
}

#[derive(Clone)]
pub(crate) struct Dice(Xoshiro256PlusPlus);

impl Dice {
    /// Each `purpose` has a stream of its own under one seed.
    pub(crate) fn new(seed: u64, purpose: &str) -> Self {
        let digest = Sha256::new()
            .chain_update(seed.to_le_bytes())
            .chain_update(purpose)
            .finalize();
        Self(Xoshiro256PlusPlus::from_seed(digest.into()))
    }

    pub(crate) fn seed(&mut self) -> u64 {
        self.0.next_u64() % SEEDS
    }

    pub(crate) fn below(&mut self, count: usize) -> usize {
        (self.0.next_u64() % count.max(1) as u64) as usize
    }

    pub(crate) fn between(&mut self, least: i64, most: i64) -> i64 {
        let count = (most - least + 1) as usize;
        least + self.below(count) as i64
    }

    pub(crate) fn coin(&mut self) -> bool {
        self.below(2) == 1
    }

    pub(crate) fn pick<T: Clone>(&mut self, from: &[T]) -> T {
        from[self.below(from.len())].clone()
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for end in (1..items.len()).rev() {
            items.swap(end, self.below(end + 1));
        }
    }

    fn sign(&mut self) -> i64 {
        self.pick(&[1, -1])
    }

    pub(super) fn nonzero(&mut self, size: i64) -> i64 {
        self.between(1, size) * self.sign()
    }

    /// Different whole numbers, none of them 0.
    pub(super) fn distinct(&mut self, count: usize, size: i64) -> Vec<Number> {
        let nonzero = (-size..=size).filter(|&number| number != 0);
        let mut all: Vec<_> = nonzero.map(Number::from).collect();

        self.shuffle(&mut all);
        all.truncate(count);
        all
    }

    /// A fraction that is not whole, with a denominator of 2 or 3.
    pub(super) fn fraction(&mut self) -> Number {
        let (top, bottom) = self.pick(&[(1, 2), (3, 2), (1, 3), (2, 3)]);
        Number::fraction(top * self.sign(), bottom)
    }

    /// A polynomial with no absent power and a small positive lead.
    pub(super) fn full_poly(&mut self, degree: usize, size: i64) -> Poly {
        let lead = self.between(1, size.min(3));
        let rest = (0..degree).map(|_| self.nonzero(size));

        let coefficients = std::iter::once(lead).chain(rest);
        Poly::from_highest(coefficients.map(Number::from))
    }

    /// A polynomial with one absent power between its ends, of degree 2 or more.
    pub(super) fn gappy_poly(&mut self, degree: usize, size: i64) -> Poly {
        let mut coefficients = self.full_poly(degree, size).into_lowest_first();
        let absent = 1 + self.below(degree - 1);

        coefficients[absent] = Number::ZERO;
        Poly::new(coefficients)
    }

    /// The polynomial that a level's scheme is run on.
    pub(super) fn poly(&mut self, level: Level, degree: usize) -> Poly {
        if level >= Level::Three {
            self.gappy_poly(degree, 7)
        } else {
            self.full_poly(degree, level.of([5, 6, 7, 7, 7]))
        }
    }

    /// The point that a level's scheme is run at.
    pub(super) fn point(&mut self, level: Level) -> Number {
        let point = match level {
            Level::One => self.between(2, 3),
            Level::Two => self.pick(&[-2, -1, 2, 3]),
            _ => self.pick(&[-3, -2, 2, 3]),
        };
        point.into()
    }

    /// A monic quadratic with no rational root: its roots are a ± √b, or a ± bi.
    pub(super) fn quadratic(&mut self, has_real_roots: bool) -> Poly {
        let centre = self.between(-2, 2);
        let offset_squared = if has_real_roots {
            self.pick(&[2, 3, 5])
        } else {
            self.pick(&[-1, -1, -4, -2, -3])
        };

        let coefficients = [1, -2 * centre, centre * centre - offset_squared];
        Poly::from_highest(coefficients.map(Number::from))
    }

    /// A polynomial built from pleasant roots. Level 3 brings 0 and repeats, 4 fractions, and 5
    /// roots and i.
    pub(super) fn rooted_poly(&mut self, level: Level) -> Poly {
        let count = level.of([2, 3, 3, 2, 2]);
        let size = level.of([6, 4, 4, 3, 3]);
        let mut roots = self.distinct(count, size);

        if level == Level::Three {
            let repeat_or_zero = [roots[0].clone(), roots[0].clone(), Number::ZERO];
            roots.push(self.pick(&repeat_or_zero));
        }
        if level == Level::Four {
            roots.push(self.fraction());
        }
        if level >= Level::Four && self.coin() {
            roots.push(roots[0].clone());
        }

        let mut poly = Poly::from_roots(&roots);
        if level == Level::Five {
            let has_real_roots = self.coin();
            poly = poly * self.quadratic(has_real_roots);
        }

        Poly::from(&poly.primitive())
    }
}

/// Generated values are written as a teacher would type them.
pub(super) fn typed_poly(poly: &Poly) -> String {
    Math::poly(poly, 'x').bare()
}

pub(super) fn typed<T: ToMath>(values: impl IntoIterator<Item = T>) -> String {
    Math::list(values).bare()
}
