//! Polynomials: multiplied out, nested or in factors.

use super::{digits, signed};
use crate::algebra::{Factorisation, Int, Number, Poly, Power, Real};
use crate::math;
use crate::notation::write::math::{Atom, Math, Symbol, ToMath};
use num_traits::Signed;

/// Room for the atoms of a usual factor.
const ATOMS_IN_FACTOR: usize = 8;

/// The powers and coefficients of the terms that are written, the highest first.
fn written_terms(poly: &Poly) -> impl Iterator<Item = (usize, &Number)> {
    let terms = poly.lowest_first().iter().enumerate().rev();
    terms.filter(|(_, coefficient)| !coefficient.is_zero())
}

impl Math {
    /// `coefficient` times `rest`, with a 1 left out.
    pub fn term(coefficient: &Number, mut rest: Self) -> Self {
        let mut number = coefficient.to_math();
        if rest.is_empty() {
            return number;
        }

        // A sum keeps its first sign inside its brackets.
        let is_sum = number.is_sum();
        let is_negative = number.is_negative() && !is_sum;
        if is_negative {
            number.0.remove(0);
        }

        let multiplier = match &number.0[..] {
            [Atom::Whole(whole)] if whole.is_one() => Self::default(),
            [Atom::Fraction(..)] => Self::of(Atom::Inline(number)),
            _ if is_sum => number.bracketed(),
            _ => number,
        };

        rest.0.splice(..0, multiplier.0);
        signed(is_negative, rest)
    }

    pub fn monomial(coefficient: &Number, variable: char, power: usize) -> Self {
        if power == 0 {
            return coefficient.to_math();
        }
        Self::term(coefficient, variable.to_math().power(power))
    }

    pub fn poly(poly: &Poly, variable: char) -> Self {
        Self::in_powers_of(poly, &variable.to_math())
    }

    /// The polynomial with `base` in the place of its variable.
    pub fn in_powers_of(poly: &Poly, base: &Self) -> Self {
        // A term has a sign, a number and an exponent besides its base. There is room for brackets
        // too, since growing is most of what printing costs.
        let atoms_in_term = 3 + base.0.len();
        let room = atoms_in_term * poly.lowest_first().len() + 2;
        let mut sum = Self(Vec::with_capacity(room));

        for (power, coefficient) in written_terms(poly) {
            sum = match coefficient.as_integer() {
                Some(whole) => sum.plus_whole_term(whole, base, power),
                None if power == 0 => sum.plus(coefficient.to_math()),
                None => sum.plus(Self::term(coefficient, base.clone().power(power))),
            };
        }
        sum.or_zero()
    }

    /// Adds the commonest sort of term straight to a sum, without a `Math` of its own.
    fn plus_whole_term(mut self, coefficient: &Int, base: &Self, power: usize) -> Self {
        match (self.is_empty(), coefficient.is_negative()) {
            (true, false) => {}
            (true, true) => self.0.push(Atom::Symbol(Symbol::Negative)),
            (false, false) => self.0.push(Atom::Symbol(Symbol::Plus)),
            (false, true) => self.0.push(Atom::Symbol(Symbol::Minus)),
        }

        if power == 0 || !coefficient.abs().is_one() {
            self.0.push(digits(coefficient));
        }

        if power == 0 {
            return self;
        }
        self.then(base).power(power)
    }

    /// A real polynomial with its coefficients rounded to decimals.
    pub fn rounded_poly(poly: &Poly, variable: char, places: usize) -> Self {
        let rounded = poly.map(|exact| Real::Exact(exact.clone()).rounded(places).into());
        let terms = written_terms(&rounded)
            .map(|(power, coefficient)| Self::decimal_term(coefficient, variable, power, places));
        Self::sum(terms)
    }

    fn decimal_term(coefficient: &Number, variable: char, power: usize, places: usize) -> Self {
        if coefficient.as_integer().is_some() {
            return Self::monomial(coefficient, variable, power);
        }

        let decimal = Self::short_decimal(coefficient, places);
        if power == 0 {
            return decimal;
        }
        math![decimal, variable.to_math().power(power)]
    }

    /// (divisor)(quotient) + remainder.
    pub fn identity(divisor: &Poly, quotient: &Poly, remainder: &Poly, variable: char) -> Self {
        let divisor = Self::poly(divisor, variable).bracketed();
        let quotient = Self::poly(quotient, variable).bracketed();
        let product = math![divisor, quotient];

        if remainder.is_zero() {
            return product;
        }
        product.plus(Self::poly(remainder, variable))
    }

    /// ((2x + 3)x + 5)x + 1 for the top row `coefficients`, with `times` after each bracket.
    pub fn nested(coefficients: &[Number], times: &Self) -> Self {
        let (lead, second, rest) = match coefficients {
            [] => return Self::default(),
            [constant] => return constant.to_math(),
            [lead, second, rest @ ..] => (lead, second, rest),
        };

        let first_product = match times.0[0] {
            Atom::Letter(_) => Self::term(lead, times.clone()),
            _ => math![lead.to_math().as_factor(), times],
        };
        let innermost = first_product.plus(second.to_math().as_factor());

        let opening_brackets = Self(vec![Atom::Symbol(Symbol::Open); rest.len()]);
        let mut nested = opening_brackets.then(&innermost);
        for coefficient in rest {
            let product = nested.then(&Symbol::Close).then(times);
            nested = product.plus(coefficient.to_math().as_factor());
        }
        nested
    }

    pub fn factors(product: &Factorisation, variable: char) -> Self {
        let variable = variable.to_math();
        let is_one_factor = matches!(product.factors[..], [Power { exponent: 1, .. }]);
        let stands_alone = is_one_factor && product.constant.is_one();

        // A bare x goes first, where it cannot be taken for a times sign.
        let all = product.factors.iter();
        let bare = all.clone().filter(|factor| factor.base.lowest_power() > 0);
        let others = all.filter(|factor| factor.base.lowest_power() == 0);

        let mut atoms = Vec::with_capacity(ATOMS_IN_FACTOR * product.factors.len());
        for factor in bare.chain(others) {
            let mut printed = Self::in_powers_of(&factor.base, &variable);
            if !stands_alone && printed.0.len() > 1 {
                printed = printed.bracketed();
            }
            atoms.extend(printed.power(factor.exponent).0);
        }

        Self::term(&product.constant, Self(atoms))
    }
}
