//! The answer key: what is right, in which form, and how it is written.

use crate::algebra::{
    Domain, Factorisation, Number, Poly, Rational, Real, RealSet, Root, RootValue,
};
use crate::math;
use crate::notation::{Math, Numeral, Shape, Symbol, ToMath};
use std::cmp::Ordering;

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
    Roots(Poly, Domain),
    /// The roots among some given numbers.
    Tested(Poly),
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
    /// The key's polynomial is the one in x − c.
    InPowersOf(Number),
}

/// One number of an answer, for a quiz that has a box for each.
pub struct Gap {
    pub before: Math,
    pub value: Rational,
    pub after: Math,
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
        AnswerKey::Members(Self {
            optional: self.optional.clone(),
            asks_multiplicity: self.asks_multiplicity,
            ..Self::new(wanted.into_iter().collect(), self.of.clone())
        })
    }

    fn reals(&self) -> Vec<Real> {
        let real = |root: &Root| {
            if let RootValue::Real(real) = &root.value {
                Some(real.clone())
            } else {
                None
            }
        };
        self.wanted.iter().filter_map(real).collect()
    }

    fn math(&self) -> Math {
        let numbers = || self.wanted.iter().filter_map(|root| root.value.as_exact());
        if matches!(self.of, Listing::Candidates)
            && numbers().rev().map(|n| -n).eq(numbers().cloned())
        {
            return Math::list(
                numbers()
                    .filter(|n| n.sign().is_gt())
                    .map(|n| math![Symbol::PositiveNegative, n]),
            );
        }
        let places = places_to_tell_apart(&self.reals());
        Math::list(self.wanted.iter().map(|root| {
            let value = match &root.value {
                RootValue::Real(real) => Math::real(real, places),
                RootValue::Complex(number) => number.to_math(),
            };
            value.with_multiplicity(
                Some(root.multiplicity).filter(|&count| self.asks_multiplicity && count > 1),
            )
        }))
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
    let inexact = || {
        reals
            .windows(2)
            .filter(|pair| pair.iter().any(|real| real.as_exact().is_none()))
    };
    let mut places = PLACES;
    while inexact().any(|pair| pair[0].rounded(places) == pair[1].rounded(places)) {
        places += places / 2;
    }
    places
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

    pub fn shape(&self) -> Shape {
        match self {
            Self::Numbers(numbers) => Shape::Numbers(numbers.len()),
            Self::Decimal(..) | Self::Near(..) | Self::Radical(..) => Shape::Numbers(1),
            Self::Members(Members {
                of: Listing::Roots(_, Domain::Complex),
                ..
            }) => Shape::List {
                may_be_complex: true,
            },
            Self::Members(members) => Shape::List {
                may_be_complex: members.reals().len() < members.wanted.len(),
            },
            Self::Poly(..) | Self::Factors(..) => Shape::Formula,
            Self::Division { divisor, .. } => Shape::Division {
                divisor: divisor.clone(),
            },
            Self::Set(_) => Shape::Set,
            Self::Numeral(numeral) => Shape::Numeral { base: numeral.base },
            Self::Signs(_) => Shape::Signs,
            Self::Option { count, .. } => Shape::Option { count: *count },
        }
    }

    pub fn is_exact(&self) -> bool {
        match self {
            Self::Members(members) => members
                .wanted
                .iter()
                .all(|root| root.value.as_exact().is_some()),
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
            Self::Members(members) => members.math(),
            Self::Poly(poly, PolyForm::Nested) => {
                Math::nested(&poly.highest_first(), &variable.to_math())
            }
            Self::Poly(poly, PolyForm::InPowersOf(point)) => Math::in_powers_of(
                poly,
                &Math::poly(&Poly::linear(point), variable).as_factor(),
            ),
            Self::Poly(poly, _) => Math::poly(poly, variable),
            Self::Factors(product, _) => Math::factors(product, variable),
            Self::Division {
                quotient,
                remainder,
                ..
            } => Math::division(
                &Math::poly(quotient, variable),
                &Math::poly(remainder, variable),
            ),
            Self::Set(set) => {
                let places = places_to_tell_apart(set.cuts());
                Math::set(set, |end| Math::real(end, places))
            }
            Self::Numeral(numeral) => numeral.to_math(),
            Self::Signs(signs) => Math::joined(signs, Symbol::Space),
            Self::Option { correct, .. } => Math::option(*correct),
        }
    }

    /// The answer as boxes for rational numbers, when it has one fixed shape of that sort.
    pub fn gaps(&self, variable: char) -> Option<Vec<Gap>> {
        let gap = |before: Math, value: &Number, after: Math| {
            Some(Gap {
                before,
                value: value.as_rational()?.clone(),
                after,
            })
        };
        let terms = |label: Math, poly: &Poly, base: &Math| -> Option<Vec<Gap>> {
            let term = |power: usize| {
                let before = if power == poly.degree() {
                    label.clone()
                } else {
                    math![Symbol::Plus]
                };
                gap(
                    before,
                    &poly.coefficient(power),
                    if power == 0 {
                        math![]
                    } else {
                        base.clone().power(power)
                    },
                )
            };
            (0..=poly.degree()).rev().map(term).collect()
        };
        let separated = |index: usize| {
            if index == 0 {
                math![]
            } else {
                math![Symbol::ListSeparator]
            }
        };
        match self {
            Self::Numbers(numbers) => numbers
                .iter()
                .enumerate()
                .map(|(index, n)| gap(separated(index), n, math![]))
                .collect(),
            Self::Decimal(value, _) => Some(vec![gap(math![], &value.clone().into(), math![])?]),
            Self::Poly(poly, PolyForm::Expanded | PolyForm::Any) => {
                terms(math![], poly, &variable.to_math())
            }
            Self::Poly(poly, PolyForm::InPowersOf(point)) => terms(
                math![],
                poly,
                &Math::poly(&Poly::linear(point), variable).as_factor(),
            ),
            Self::Division {
                quotient,
                remainder,
                ..
            } => {
                let second = terms(
                    math![Symbol::ListSeparator, Math::label('R')],
                    remainder,
                    &variable.to_math(),
                )?;
                Some(
                    terms(Math::label('Q'), quotient, &variable.to_math())?
                        .into_iter()
                        .chain(second)
                        .collect(),
                )
            }
            _ => None,
        }
    }
}
