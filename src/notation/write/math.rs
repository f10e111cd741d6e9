//! Maths ready to be shown, in no particular script or language yet.

use crate::algebra::{Domain, Int, Relation, budget, integer};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Math(pub(in crate::notation) Vec<Atom>);

#[derive(Clone, Debug, PartialEq)]
pub(in crate::notation) enum Atom {
    /// Never negative, like the digits of a decimal.
    Whole(Int),
    Decimal {
        units: Int,
        places: usize,
    },
    Letter(char),
    /// Digits and letters set upright, such as a numeral in another base.
    Upright(String),
    Symbol(Symbol),
    Fraction(Math, Math),
    Root(usize, Math),
    Superscript(Math),
    Subscript(Math),
    /// Needs brackets on a line of text, but not in print: the 1/2 in (1/2)x.
    Inline(Math),
    /// Helps a reader, and is left out of JSON: the "Q = " before a quotient.
    Label(Math),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symbol {
    Plus,
    Minus,
    PlusMinus,
    /// The signs of a first term.
    Positive,
    Negative,
    PositiveNegative,
    Times,
    DividedBy,
    /// After a multiplicity.
    Fold,
    Equals,
    ApproximatelyEquals,
    /// Before a rounded number.
    About,
    NotEqual,
    Compare(Relation),
    Open,
    Close,
    OpenIncluded,
    CloseIncluded,
    OpenSet,
    CloseSet,
    Bar,
    Union,
    In,
    Infinity,
    Empty,
    Reals,
    ListSeparator,
    PairSeparator,
    DecimalPoint,
    Space,
    Prime,
    Factorial,
    Omega,
    Ellipsis,
    /// The usual name of a polynomial: P, or W in Polish.
    Name,
    Word(Spoken),
}

/// The few words that stand inside maths, in the reader's language.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spoken {
    Yes,
    No,
    Or,
    Positive,
    Negative,
}

pub trait ToMath {
    fn to_math(&self) -> Math;

    /// The commonest parts do this without a `Math` of their own.
    fn append_to(&self, math: &mut Math) {
        math.0.append(&mut self.to_math().0);
    }
}

/// Sets its arguments side by side.
macro_rules! math {
    ($($part:expr),* $(,)?) => {
        $crate::notation::Math::default()$(.then(&$part))*
    };
}
pub(crate) use math;

/// P(point).
pub(crate) fn value_at(point: &impl ToMath) -> Math {
    Math::call(&Symbol::Name, point)
}

impl Math {
    pub(in crate::notation) fn of(atom: Atom) -> Self {
        Self(vec![atom])
    }

    pub fn then(mut self, next: &impl ToMath) -> Self {
        next.append_to(&mut self);
        self
    }

    pub fn joined<T: ToMath>(parts: impl IntoIterator<Item = T>, between: Symbol) -> Self {
        let mut all = Self::default();

        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 {
                between.append_to(&mut all);
            }
            part.append_to(&mut all);
        }
        all
    }

    /// A list, or the empty set.
    pub fn list<T: ToMath>(items: impl IntoIterator<Item = T>) -> Self {
        let list = Self::joined(items, Symbol::ListSeparator);
        if list.is_empty() {
            Symbol::Empty.to_math()
        } else {
            list
        }
    }

    /// Adds terms up, each with its own sign.
    pub fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let sum = terms.into_iter().fold(Self::default(), Self::plus);
        sum.or_zero()
    }

    /// A sum of no terms is written as 0.
    pub(in crate::notation) fn or_zero(self) -> Self {
        if self.is_empty() {
            0usize.to_math()
        } else {
            self
        }
    }

    pub fn plus(mut self, mut term: Self) -> Self {
        if !self.is_empty() {
            if term.is_negative() {
                term.0[0] = Atom::Symbol(Symbol::Minus);
            } else {
                self.0.push(Atom::Symbol(Symbol::Plus));
            }
        }

        self.0.append(&mut term.0);
        self
    }

    /// With a dot between them, and brackets where either needs them.
    pub(crate) fn times(&self, other: &Self) -> Self {
        self.as_factor()
            .then(&Symbol::Times)
            .then(&other.as_operand())
    }

    /// An equation, with ≈ for its sign if the other side is rounded.
    pub fn equals(self, other: &impl ToMath) -> Self {
        let other = other.to_math();
        let is_rounded = other.0.first() == Some(&Atom::Symbol(Symbol::About));
        if !is_rounded {
            return self.then(&Symbol::Equals).then(&other);
        }

        let left = self.without_rounding_marks();
        let right = other.without_rounding_marks();
        math![left, Symbol::ApproximatelyEquals, right]
    }

    fn without_rounding_marks(mut self) -> Self {
        self.0.retain(|atom| *atom != Atom::Symbol(Symbol::About));
        self
    }

    pub fn fraction(top: &impl ToMath, bottom: &impl ToMath) -> Self {
        Self::of(Atom::Fraction(top.to_math(), bottom.to_math()))
    }

    pub fn root(index: usize, radicand: &impl ToMath) -> Self {
        Self::of(Atom::Root(index, radicand.to_math()))
    }

    pub fn upright(text: impl Into<String>) -> Self {
        Self::of(Atom::Upright(text.into()))
    }

    pub fn label(name: char) -> Self {
        Self::of(Atom::Label(math![name, Symbol::Equals]))
    }

    /// `name`(`argument`), as in P(2).
    pub fn call(name: &impl ToMath, argument: &impl ToMath) -> Self {
        math![name, Symbol::Open, argument, Symbol::Close]
    }

    /// The first power is not written.
    pub fn power(self, exponent: usize) -> Self {
        if exponent == 1 {
            return self;
        }
        self.raised(&exponent)
    }

    pub fn raised(mut self, exponent: &impl ToMath) -> Self {
        self.0.push(Atom::Superscript(exponent.to_math()));
        self
    }

    pub fn indexed(self, index: usize) -> Self {
        self.subscripted(&index.to_math())
    }

    pub(in crate::notation) fn subscripted(mut self, index: &Self) -> Self {
        self.0.push(Atom::Subscript(index.clone()));
        self
    }

    pub fn bracketed(mut self) -> Self {
        budget::spend(4 * self.0.len());
        self.0.insert(0, Atom::Symbol(Symbol::Open));
        self.then(&Symbol::Close)
    }

    /// In brackets if it is a sum.
    pub fn as_factor(&self) -> Self {
        if self.is_sum() {
            self.clone().bracketed()
        } else {
            self.clone()
        }
    }

    /// In brackets if it is a sum or has a sign, as it must be after an operator.
    pub fn as_operand(&self) -> Self {
        use Symbol::{About, Negative};

        let is_signed = matches!(
            self.0[..],
            [Atom::Symbol(Negative), ..] | [Atom::Symbol(About), Atom::Symbol(Negative), ..]
        );
        if is_signed {
            self.clone().bracketed()
        } else {
            self.as_factor()
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_negative(&self) -> bool {
        matches!(self.0.first(), Some(Atom::Symbol(Symbol::Negative)))
    }

    /// The atoms outside all round brackets.
    pub(in crate::notation) fn outermost(&self) -> impl Iterator<Item = &Atom> {
        let mut depth = 0;
        self.0.iter().filter(move |atom| {
            match atom {
                Atom::Symbol(Symbol::Open) => depth += 1,
                Atom::Symbol(Symbol::Close) => depth -= 1,
                _ => {}
            }
            depth == 0
        })
    }

    pub(in crate::notation) fn is_sum(&self) -> bool {
        use Symbol::{Minus, Plus, PlusMinus};

        self.outermost()
            .any(|atom| matches!(atom, Atom::Symbol(Plus | Minus | PlusMinus)))
    }

    /// Whether one pair of round brackets holds all of it.
    pub(in crate::notation) fn is_bracketed(&self) -> bool {
        self.0.first() == Some(&Atom::Symbol(Symbol::Open)) && self.outermost().count() == 1
    }

    /// With `new` wherever `old` stood, at any depth.
    pub(crate) fn replaced(&self, old: &Self, new: &Self) -> Self {
        let mut atoms = Vec::with_capacity(self.0.len());
        let mut rest = &self.0[..];

        while let [first, after_first @ ..] = rest {
            if !old.is_empty() && rest.starts_with(&old.0) {
                atoms.extend_from_slice(&new.0);
                rest = &rest[old.0.len()..];
            } else {
                atoms.push(first.replaced(old, new));
                rest = after_first;
            }
        }
        Self(atoms)
    }

    /// The narrowest kind of number that has all those that are written in it.
    pub(crate) fn domain(&self) -> Domain {
        self.0
            .iter()
            .map(Atom::domain)
            .max()
            .unwrap_or(Domain::Integers)
    }

    /// Roughly how many characters it prints as, found without printing it.
    pub fn size(&self) -> usize {
        self.0.iter().map(Atom::size).sum()
    }
}

impl Atom {
    fn replaced(&self, old: &Math, new: &Math) -> Self {
        match self {
            Self::Fraction(top, bottom) => {
                Self::Fraction(top.replaced(old, new), bottom.replaced(old, new))
            }
            Self::Inline(inner) => Self::Inline(inner.replaced(old, new)),
            other => other.clone(),
        }
    }

    fn domain(&self) -> Domain {
        match self {
            Self::Letter('i') => Domain::Complex,
            Self::Root(_, inner) => inner.domain().max(Domain::Reals),
            Self::Symbol(Symbol::About) => Domain::Reals,
            Self::Fraction(top, _) => top.domain().max(Domain::Rationals),
            Self::Decimal { .. } => Domain::Rationals,
            Self::Inline(inner) => inner.domain(),
            _ => Domain::Integers,
        }
    }

    fn size(&self) -> usize {
        match self {
            Self::Whole(whole) => 1 + rough_digit_count(whole),
            Self::Decimal { units, places } => 2 + rough_digit_count(units).max(*places),
            Self::Upright(text) => text.len(),
            Self::Letter(_) | Self::Symbol(_) => 1,
            Self::Fraction(top, bottom) => top.size() + bottom.size() + 1,
            Self::Root(_, inner)
            | Self::Superscript(inner)
            | Self::Subscript(inner)
            | Self::Inline(inner)
            | Self::Label(inner) => inner.size(),
        }
    }
}

/// Ten bits make about three digits.
fn rough_digit_count(whole: &Int) -> usize {
    integer::bits(whole) * 3 / 10
}

impl<T: ToMath> ToMath for &T {
    fn to_math(&self) -> Math {
        (**self).to_math()
    }

    fn append_to(&self, math: &mut Math) {
        (**self).append_to(math);
    }
}

impl ToMath for Math {
    fn to_math(&self) -> Math {
        Self::default().then(self)
    }

    fn append_to(&self, math: &mut Math) {
        // Each copy is kept and may be printed, so it pays for its digits and inner parts too.
        budget::spend(20 * self.0.len() + 10 * self.size());
        math.0.extend_from_slice(&self.0);
    }
}

impl ToMath for Symbol {
    fn to_math(&self) -> Math {
        Math::of(Atom::Symbol(*self))
    }

    fn append_to(&self, math: &mut Math) {
        math.0.push(Atom::Symbol(*self));
    }
}

impl ToMath for char {
    fn to_math(&self) -> Math {
        Math::of(Atom::Letter(*self))
    }
}

impl ToMath for usize {
    fn to_math(&self) -> Math {
        Math::of(Atom::Whole((*self).into()))
    }
}
