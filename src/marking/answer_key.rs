//! The answer key: what is right, in which form, and how it is written.

use std::cmp::Ordering;

use crate::algebra::{
    Domain, Factorisation, Lettered, Number, Poly, Rational, Real, RealSet, Root, RootValue,
};
use crate::math;
use crate::notation::{
    Counts, Listed, Math, Numeral, Reason, Shape, Spoken, Symbol, ToMath, YesOrNo, with_stand_ins,
};

/// A root with no closed form is shown to this many places, or more if another root is that close.
const PLACES: usize = 4;

#[derive(Clone, Debug)]
pub enum AnswerKey {
    /// In order.
    Numbers(Vec<Number>),
    /// A number that was rounded to so many places.
    Decimal(Rational, usize),
    /// Anything within one unit of the last of so many places.
    Near(Number, usize),
    /// Anything this near to a real number.
    Within {
        value: Number,
        tolerance: Number,
    },
    /// A number with a higher root in it, and how that is written.
    Radical(Real, Math),
    Members(Members),
    Poly(Poly, PolyForm),
    Factors(Factorisation, Domain),
    Division {
        quotient: Poly,
        remainder: Poly,
        divisor: Poly,
    },
    Lettered(Lettered, Alphabet),
    LetteredDivision(Box<LetteredDivision>),
    /// For two letters or more. Each solution has a value for each of them.
    Solutions {
        letters: Vec<char>,
        wanted: Vec<Vec<Number>>,
    },
    Divides(Box<Divides>),
    YesOrNo(bool),
    Counts(Counts),
    Set(RealSet),
    Numeral(Numeral),
    Signs(Vec<Ordering>),
    Option {
        correct: usize,
        count: usize,
    },
}

/// A set of numbers, in any order.
#[derive(Clone, Debug)]
pub struct Members {
    /// Sorted.
    pub wanted: Vec<Root>,
    /// Those that may be listed or left out.
    pub optional: Vec<Root>,
    pub asks_multiplicity: bool,
    pub of: Listing,
}

#[derive(Clone, Debug)]
pub enum Listing {
    Candidates,
    /// Of this number.
    Divisors(Number),
    Roots(Poly, Domain),
    /// The roots among some given numbers.
    Tested(Poly),
    /// The roots in a stretch of the line.
    Between(Poly),
    /// What meets a problem's conditions: a letter's values, or those of an expression.
    Values(Option<char>),
    /// Two numbers with a given sum and product.
    Pair,
}

/// The letters that an answer may hold.
#[derive(Clone, Debug)]
pub struct Alphabet {
    pub variable: char,
    pub letters: Vec<char>,
}

#[derive(Clone, Debug)]
pub struct LetteredDivision {
    pub quotient: Lettered,
    pub remainder: Lettered,
    pub divisor: Lettered,
    pub alphabet: Alphabet,
}

/// Whether one polynomial divides another, and why.
#[derive(Clone, Debug)]
pub struct Divides {
    pub dividend: Lettered,
    pub divisor: Lettered,
    pub remainder: Lettered,
    pub reasoning: Reasoning,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reasoning {
    Optional,
    Asked,
    /// For the answer of a slip, which a bare yes or no would match by chance.
    Telltale,
}

impl Divides {
    fn math(&self, variable: char) -> Math {
        let reason = Reason::Value {
            point: self.divisor.root_in(variable),
            equal: vec![self.remainder.clone()],
            unequal: Vec::new(),
            rounded: Vec::new(),
        };

        YesOrNo {
            says: Some(self.remainder.is_zero()),
            reasons: vec![reason],
            mentions: Vec::new(),
        }
        .math(variable)
    }
}

#[derive(Clone, Debug)]
pub enum PolyForm {
    Expanded,
    /// Expanded, and right times any number but 0.
    Multiple,
    /// Expanded, and right times any positive number.
    PositiveMultiple,
    Any,
    Nested,
    /// At least so many factors that are not constants.
    Product(usize),
    /// The answer key's polynomial is the one in x − c.
    InPowersOf(Number),
}

impl Members {
    pub fn new(mut wanted: Vec<Root>, of: Listing) -> Self {
        wanted.sort_by(|a, b| a.value.compare(&b.value));
        wanted.dedup_by(|a, b| a.value == b.value);

        Self {
            wanted,
            optional: Vec::new(),
            asks_multiplicity: false,
            of,
        }
    }

    /// The same question with other members.
    pub fn with(&self, wanted: impl IntoIterator<Item = Root>) -> AnswerKey {
        let others = Self::new(wanted.into_iter().collect(), self.of.clone());

        AnswerKey::Members(Self {
            optional: self.optional.clone(),
            asks_multiplicity: self.asks_multiplicity,
            ..others
        })
    }

    fn reals(&self) -> Vec<Real> {
        let real = |root: &Root| match &root.value {
            RootValue::Real(real) => Some(real.clone()),
            RootValue::Complex(_) => None,
        };
        self.wanted.iter().filter_map(real).collect()
    }

    fn exact(&self) -> impl DoubleEndedIterator<Item = &Number> {
        self.wanted.iter().filter_map(|root| root.value.as_exact())
    }

    fn listed(&self) -> Listed {
        match self.of {
            Listing::Candidates | Listing::Divisors(_) => Listed::Candidates,
            _ if self.asks_multiplicity => Listed::RootsWithMultiplicity,
            _ => Listed::Roots,
        }
    }

    fn may_be_complex(&self) -> bool {
        matches!(self.of, Listing::Roots(_, Domain::Complex))
            || self.reals().len() < self.wanted.len()
    }

    /// Whether each member has its negative beside it.
    fn is_symmetric(&self) -> bool {
        let mirrored = self.exact().rev().map(|number| -number);
        mirrored.eq(self.exact().cloned())
    }

    fn math(&self) -> Math {
        if matches!(self.of, Listing::Candidates) && self.is_symmetric() {
            let positive = self.exact().filter(|number| number.sign().is_gt());
            return Math::list(positive.map(|number| math![Symbol::PositiveNegative, number]));
        }

        let places = places_to_tell_apart(&self.reals());
        let shown = self.wanted.iter().map(|root| self.show(root, places));
        match self.of {
            Listing::Values(Some(letter)) if !self.wanted.is_empty() => {
                Math::either(shown.map(|value| letter.to_math().equals(&value)))
            }
            _ => Math::list(shown),
        }
    }

    fn show(&self, root: &Root, places: usize) -> Math {
        let value = match &root.value {
            RootValue::Real(real) => Math::real(real, places),
            RootValue::Complex(number) => number.to_math(),
        };

        let is_noted = self.asks_multiplicity && root.multiplicity > 1;
        value.with_multiplicity(is_noted.then_some(root.multiplicity))
    }
}

pub(crate) fn simple_root(number: Number) -> Root {
    Root {
        value: number.into(),
        multiplicity: 1,
    }
}

/// Enough decimal places for no two of the rising `reals` to look alike.
pub(crate) fn places_to_tell_apart(reals: &[Real]) -> usize {
    let look_alike = |pair: &[Real], places: usize| {
        let is_rounded = pair.iter().any(|real| real.as_exact().is_none());
        is_rounded && pair[0].rounded(places) == pair[1].rounded(places)
    };

    let mut places = PLACES;
    while reals.windows(2).any(|pair| look_alike(pair, places)) {
        places += places / 2;
    }
    places
}

/// (x − c), ready to be raised to a power.
pub(super) fn shifted_variable(point: &Number, variable: char) -> Math {
    Math::poly(&Poly::linear(point), variable).as_factor()
}

impl AnswerKey {
    /// An option is answered by its letter.
    pub const MOST_OPTIONS: usize = 26;

    pub fn number(value: impl Into<Number>) -> Self {
        Self::Numbers(vec![value.into()])
    }

    pub fn expanded(poly: Poly) -> Self {
        Self::Poly(poly, PolyForm::Expanded)
    }

    /// A polynomial that may have letters in it, and is read as plainly as it can be.
    pub fn in_letters(value: Lettered, alphabet: &Alphabet) -> Self {
        match value.as_poly(alphabet.variable) {
            Some(poly) if alphabet.letters.is_empty() => Self::expanded(poly),
            _ => Self::Lettered(value, alphabet.clone()),
        }
    }

    /// The letters of an answer to it, where they are not just the problem's variable.
    pub(super) fn alphabet(&self) -> Option<Alphabet> {
        match self {
            Self::Lettered(_, alphabet) => Some(alphabet.clone()),
            Self::LetteredDivision(division) => Some(division.alphabet.clone()),
            &Self::Members(Members {
                of: Listing::Values(Some(variable)),
                ..
            }) => Some(Alphabet {
                variable,
                letters: Vec::new(),
            }),
            _ => None,
        }
    }

    pub(crate) fn shape(&self) -> Shape {
        match self {
            Self::Numbers(numbers) => Shape::Numbers(numbers.len()),
            Self::Decimal(..) | Self::Near(..) | Self::Within { .. } => Shape::Rounded,
            Self::Radical(..) => Shape::Numbers(1),
            Self::Members(members) => Shape::List {
                may_be_complex: members.may_be_complex(),
                of: members.listed(),
            },
            Self::Poly(..) | Self::Factors(..) | Self::Lettered(..) => Shape::Formula,
            Self::LetteredDivision(division) => Shape::Division {
                divisor: with_stand_ins(&division.divisor, division.alphabet.variable),
            },
            Self::Solutions { letters, .. } => Shape::Solutions(letters.clone()),
            Self::Divides(_) | Self::YesOrNo(_) => Shape::YesOrNo,
            Self::Counts(_) => Shape::Counts,
            Self::Division { divisor, .. } => Shape::Division {
                divisor: divisor.clone(),
            },
            Self::Set(_) => Shape::Set,
            Self::Numeral(numeral) => Shape::Numeral { base: numeral.base },
            Self::Signs(_) => Shape::Signs,
            Self::Option { count, .. } => Shape::Option { count: *count },
        }
    }

    /// The exact forms of the roots that it shows as decimals, where a schoolbook has them.
    pub fn exact_forms(&self) -> Option<Math> {
        let reals = match self {
            Self::Members(members) => members.reals(),
            Self::Set(set) => set.cuts().to_vec(),
            _ => return None,
        };

        let places = places_to_tell_apart(&reals);
        let forms: Vec<_> = reals
            .iter()
            .filter_map(|real| Math::radical_and_decimal(real, places))
            .collect();
        (!forms.is_empty()).then(|| Math::list(forms))
    }

    pub fn is_exact(&self) -> bool {
        match self {
            Self::Members(members) => members.exact().count() == members.wanted.len(),
            Self::Set(set) => set.cuts().iter().all(|cut| cut.as_exact().is_some()),
            _ => true,
        }
    }

    pub fn math(&self, variable: char) -> Math {
        match self {
            Self::Numbers(numbers) => Math::list(numbers),
            Self::Decimal(value, places) => Math::decimal(value, *places),
            Self::Near(value, places) => Math::short_decimal(value, *places),
            Self::Radical(_, math) => math.clone(),
            Self::Within { value, .. } => Math::decimal_if_exact(value),
            Self::YesOrNo(true) => Symbol::Word(Spoken::Yes).to_math(),
            Self::YesOrNo(false) => Symbol::Word(Spoken::No).to_math(),
            Self::Members(members) => members.math(),
            Self::Poly(poly, PolyForm::Nested) => {
                Math::nested(&poly.highest_first(), &variable.to_math())
            }
            Self::Poly(poly, PolyForm::InPowersOf(point)) => {
                Math::in_powers_of(poly, &shifted_variable(point, variable))
            }
            Self::Poly(poly, PolyForm::Product(_)) => {
                Math::factors(&Factorisation::new(poly), variable)
            }
            Self::Poly(poly, _) => Math::poly(poly, variable),
            Self::Factors(product, _) => Math::factors(product, variable),
            Self::Division {
                quotient,
                remainder,
                ..
            } => {
                let quotient = Math::poly(quotient, variable);
                let remainder = Math::poly(remainder, variable);
                Math::division(&quotient, &remainder)
            }
            Self::Lettered(value, _) => Math::lettered(value, variable),
            Self::LetteredDivision(division) => Math::division(
                &Math::lettered(&division.quotient, variable),
                &Math::lettered(&division.remainder, variable),
            ),
            Self::Solutions { letters, wanted } => Math::either(wanted.iter().map(|values| {
                let assignments = letters.iter().zip(values);
                Math::list(assignments.map(|(letter, value)| letter.to_math().equals(value)))
            })),
            Self::Divides(divides) => divides.math(variable),
            Self::Counts(counts) => counts.math(),
            Self::Set(set) => {
                let places = places_to_tell_apart(set.cuts());
                Math::set(set, |end| Math::real(end, places))
            }
            Self::Numeral(numeral) => numeral.to_math(),
            Self::Signs(signs) => Math::joined(signs, Symbol::Space),
            Self::Option { correct, .. } => Math::option(*correct),
        }
    }
}
