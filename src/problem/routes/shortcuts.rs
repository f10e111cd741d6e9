//! The rules by which a polynomial is factored by sight.
//!
//! Each takes one with whole coefficients, no common factor, a positive lead and a constant term.

use num_integer::Integer;

use crate::algebra::{Factorisation, Number, Poly, Power, integer};
use crate::locale::Text;
use crate::notation::{Math, Symbol, ToMath, math};
use crate::text;
use crate::working::Move;

/// In the order in which a teacher looks for them.
const RULES: [fn(&Sight) -> Option<Shortcut>; 7] = [
    perfect_square,
    perfect_cube,
    difference_of_squares,
    cubes,
    trinomial,
    grouping,
    substitution,
];

pub(crate) struct Shortcut {
    pub by: Move,
    /// The polynomial, written so that the pattern shows.
    pub pattern: Option<Math>,
    /// Its factors may split further.
    pub product: Factorisation,
    /// Names the pattern, and gives none of its numbers away.
    pub says: Text,
    /// For a trinomial, the two numbers with its sum and product.
    pub pair: Option<[Number; 2]>,
}

/// A polynomial as it is looked at.
struct Sight<'a> {
    poly: &'a Poly,
    variable: char,
    /// Those that are not 0, the highest first.
    terms: Vec<Poly>,
}

/// The first rule that fits.
pub(crate) fn find(poly: &Poly, variable: char) -> Option<Shortcut> {
    if poly.degree() < 2 {
        return None;
    }

    let sight = Sight {
        poly,
        variable,
        terms: terms_of(poly),
    };
    RULES.iter().find_map(|rule| rule(&sight))
}

pub(crate) fn terms_of(poly: &Poly) -> Vec<Poly> {
    let terms = poly.lowest_first().iter().enumerate().rev();
    let written = terms.filter(|(_, coefficient)| !coefficient.is_zero());

    written
        .map(|(power, coefficient)| Poly::monomial(coefficient.clone(), power))
        .collect()
}

/// The term whose power of this index is `term`. An odd root keeps the sign.
pub(crate) fn root_of_term(term: &Poly, index: usize) -> Option<Poly> {
    let coefficient = term.lead();
    let is_negative = coefficient.sign().is_lt();
    if !term.degree().is_multiple_of(index) || is_negative && index.is_multiple_of(2) {
        return None;
    }

    let size = if is_negative {
        -coefficient
    } else {
        coefficient
    };
    let root = Number::from(integer::exact_root(size.as_integer()?, index)?);
    Some(Poly::monomial(
        if is_negative { -root } else { root },
        term.degree() / index,
    ))
}

fn product_of(factors: impl IntoIterator<Item = (Poly, usize)>) -> Factorisation {
    let factors = factors
        .into_iter()
        .map(|(base, exponent)| Power::new(base, exponent));
    Factorisation {
        constant: Number::ONE,
        factors: factors.collect(),
    }
}

impl Shortcut {
    fn new(by: Move, pattern: Option<Math>, product: Factorisation, says: Text) -> Self {
        Self {
            by,
            pattern,
            product,
            says,
            pair: None,
        }
    }
}

impl Sight<'_> {
    fn show(&self, poly: &Poly) -> Math {
        Math::poly(poly, self.variable)
    }

    /// A power of a term, with the term's sign in front.
    fn power(&self, term: &Poly, exponent: usize) -> Math {
        if term.lead().sign().is_lt() {
            return math![Symbol::Negative, self.power(&-term, exponent)];
        }

        let is_bare = term.degree() == 0 || term.degree() == 1 && term.lead().is_one();
        let base = if is_bare {
            self.show(term)
        } else {
            self.show(term).bracketed()
        };
        base.power(exponent)
    }

    /// The roots of the first and the last term.
    fn ends(&self, index: usize) -> Option<[Poly; 2]> {
        Some([
            root_of_term(self.terms.first()?, index)?,
            root_of_term(self.terms.last()?, index)?,
        ])
    }
}

fn perfect_square(sight: &Sight) -> Option<Shortcut> {
    let [_, middle, _] = &sight.terms[..] else {
        return None;
    };
    let [first, last] = sight.ends(2)?;
    let base = if middle.lead().sign().is_lt() {
        &first - &last
    } else {
        &first + &last
    };
    if base.pow(2) != *sight.poly {
        return None;
    }

    let two = Number::from(if middle.lead().sign().is_lt() { -2 } else { 2 });
    let doubled = math![
        two,
        Symbol::Times,
        sight.show(&first),
        Symbol::Times,
        sight.show(&last)
    ];
    let pattern = Math::sum([sight.power(&first, 2), doubled, sight.power(&last, 2)]);

    Some(Shortcut::new(
        Move::PerfectSquare,
        Some(pattern),
        product_of([(base, 2)]),
        text!("sight-perfect-square"),
    ))
}

fn perfect_cube(sight: &Sight) -> Option<Shortcut> {
    let [_, _, _, _] = &sight.terms[..] else {
        return None;
    };
    let [first, last] = sight.ends(3)?;
    let base = first + last;
    if base.pow(3) != *sight.poly {
        return None;
    }

    Some(Shortcut::new(
        Move::PerfectCube,
        None,
        product_of([(base, 3)]),
        text!("sight-perfect-cube"),
    ))
}

fn difference_of_squares(sight: &Sight) -> Option<Shortcut> {
    let [first, last] = &sight.terms[..] else {
        return None;
    };
    let first = root_of_term(first, 2)?;
    let last = root_of_term(&-last, 2)?;

    let pattern = Math::sum([sight.power(&first, 2), sight.power(&-&last, 2)]);
    let product = product_of([(&first - &last, 1), (first + last, 1)]);
    Some(Shortcut::new(
        Move::DifferenceOfSquares,
        Some(pattern),
        product,
        text!("sight-difference-of-squares"),
    ))
}

fn cubes(sight: &Sight) -> Option<Shortcut> {
    let [_, _] = &sight.terms[..] else {
        return None;
    };
    let [first, last] = sight.ends(3)?;

    let says = if last.lead().sign().is_lt() {
        text!("sight-difference-of-cubes")
    } else {
        text!("sight-sum-of-cubes")
    };
    let pattern = Math::sum([sight.power(&first, 3), sight.power(&last, 3)]);
    let quadratic = first.pow(2) - &first * &last + last.pow(2);

    Some(Shortcut::new(
        Move::Cubes,
        Some(pattern),
        product_of([(first + last, 1), (quadratic, 1)]),
        says,
    ))
}

fn trinomial(sight: &Sight) -> Option<Shortcut> {
    if sight.poly.degree() != 2 || sight.terms.len() != 3 {
        return None;
    }

    let product = Factorisation::new(sight.poly);
    let [left, right] = &product.factors[..] else {
        return None;
    };
    let pair = [
        left.base.coefficient(0) * right.base.lead(),
        right.base.coefficient(0) * left.base.lead(),
    ];

    // With a lead that is not 1, the two numbers split the middle term for grouping.
    let (pattern, says) = if sight.poly.lead().is_one() {
        (None, text!("sight-trinomial", variable = sight.variable))
    } else {
        let middle = pair.clone().map(|part| Poly::monomial(part, 1));
        let terms = [&sight.terms[0], &middle[0], &middle[1], &sight.terms[2]];
        (
            Some(Math::sum(terms.map(|term| sight.show(term)))),
            text!("sight-split-middle"),
        )
    };
    Some(Shortcut {
        pair: Some(pair),
        ..Shortcut::new(Move::Trinomial, pattern, product, says)
    })
}

fn grouping(sight: &Sight) -> Option<Shortcut> {
    let [first, second, third, fourth] = &sight.terms[..] else {
        return None;
    };
    let shared = Poly::from(&(third + fourth).primitive());

    let (front, rest) = (first + second).div_rem(&shared);
    if !rest.is_zero() || terms_of(&front).len() != 1 {
        return None;
    }

    let back = third.lead() / shared.lead();
    let bracket = sight.show(&shared).bracketed();
    let pattern = math![sight.show(&front), bracket].plus(Math::term(&back, bracket));

    let product = product_of([(shared, 1), (front + Poly::constant(back), 1)]);
    Some(Shortcut::new(
        Move::Grouping,
        Some(pattern),
        product,
        text!("sight-grouping"),
    ))
}

fn substitution(sight: &Sight) -> Option<Shortcut> {
    let step = sight
        .terms
        .iter()
        .fold(0, |step, term| term.degree().gcd(&step));
    if step < 2 {
        return None;
    }

    let lowered = Poly::new(
        sight
            .poly
            .lowest_first()
            .iter()
            .step_by(step)
            .cloned()
            .collect(),
    );
    let in_letter = Factorisation::new(&lowered);
    if matches!(in_letter.factors[..], [Power { exponent: 1, .. }]) {
        return None;
    }

    let letter = if sight.variable == 'u' { 't' } else { 'u' };
    let power = Poly::monomial(Number::ONE, step);
    let pattern = Math::poly(&lowered, letter).equals(&Math::factors(&in_letter, letter));
    let says = text!(
        "sight-substitution",
        substitution = letter.to_math().equals(&sight.show(&power))
    );

    let product = product_of(
        in_letter
            .factors
            .iter()
            .map(|factor| (factor.base.compose(&power), factor.exponent)),
    );
    Some(Shortcut::new(
        Move::Substitution,
        Some(pattern),
        product,
        says,
    ))
}
