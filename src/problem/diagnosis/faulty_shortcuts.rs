//! The faulty form of each shortcut of factoring.

use super::factoring::Factoring;
use crate::algebra::{Factorisation, Number, Poly, Rational, integer};
use crate::marking::Slip;
use crate::notation::Math;
use crate::problem::routes::shortcuts::{Shortcut, root_of_term, terms_of};
use crate::text;
use crate::working::Move;

/// A number with more divisors has too many wrong pairs to try.
const MOST_DIVISORS: usize = 16;

/// A wrong pair with the right sum has no number larger than this.
const LARGEST_IN_PAIR: i64 = 12;

/// px + q.
fn linear(lead: &Number, constant: &Number) -> Poly {
    Poly::new(vec![constant.clone(), lead.clone()])
}

/// Each way to write a whole number as a product of two, the first of them positive.
fn factor_pairs(number: &Number) -> Vec<[Number; 2]> {
    let divisors = number
        .as_integer()
        .and_then(|whole| integer::divisors(whole, MOST_DIVISORS));
    let firsts = divisors
        .unwrap_or_default()
        .into_iter()
        .map(|divisor| Number::from(Rational::whole(divisor)));

    firsts
        .map(|first| [first.clone(), number / &first])
        .collect()
}

/// The brackets that give a quadratic's first and last terms, and another middle one.
fn with_right_ends(poly: &Poly) -> Vec<[Poly; 2]> {
    let mut middles = vec![poly.coefficient(1), -poly.coefficient(1)];
    let mut pairs = Vec::new();

    for [p, r] in factor_pairs(&poly.lead()) {
        for [q, s] in factor_pairs(&poly.coefficient(0))
            .into_iter()
            .flat_map(|[q, s]| [[-&q, -&s], [q, s]])
        {
            let middle = &p * &s + &q * &r;
            if !middles.contains(&middle) {
                middles.push(middle);
                pairs.push([linear(&p, &q), linear(&r, &s)]);
            }
        }
    }
    pairs
}

/// The brackets that give a monic quadratic's middle term, and another last one.
fn with_right_sum(poly: &Poly) -> Vec<[Poly; 2]> {
    let sum = poly.coefficient(1);
    let firsts = (-LARGEST_IN_PAIR..=LARGEST_IN_PAIR)
        .map(Number::from)
        .filter(|_| poly.lead().is_one());

    let mut pairs: Vec<_> = firsts.map(|first| [&sum - &first, first]).collect();
    pairs.retain(|[second, first]| {
        first.compare(second).is_le()
            && !(first * second).is_zero()
            && first * second != poly.coefficient(0)
    });
    pairs
        .into_iter()
        .map(|pair| pair.map(|constant| linear(&Number::ONE, &constant)))
        .collect()
}

impl Factoring<'_, '_> {
    /// The factors that a faulty form of the shortcut's rule gives, if this run takes one.
    pub(super) fn faulty(&mut self, poly: &Poly, shortcut: &Shortcut) -> Option<Vec<Poly>> {
        match shortcut.by {
            _ if self.run.is_spent() => None,
            Move::DifferenceOfSquares | Move::PerfectSquare => self.halved(poly, shortcut.by),
            Move::Cubes => self.cube_formula(poly),
            Move::Trinomial => self.wrong_pair(poly, shortcut.pair.as_ref()?),
            Move::Grouping => self.grouping_sign(&shortcut.product),
            _ => None,
        }
    }

    fn halved(&mut self, poly: &Poly, by: Move) -> Option<Vec<Poly>> {
        let terms = terms_of(poly);
        let size = if by == Move::PerfectSquare {
            poly.coefficient(0)
        } else {
            -poly.coefficient(0)
        };
        let first = root_of_term(terms.first()?, 2)?;
        let half = Poly::constant(&size / &Number::from(2));

        let halved_first = Poly::monomial(poly.lead() / Number::from(2), first.degree());
        let forms = [
            Some(first),
            Some(halved_first).filter(|_| !poly.lead().is_one()),
        ]
        .into_iter()
        .flatten();
        let first = self.run.makes_one_of(Slip::HalvedForRoot, forms, |_| {
            text!("cause-halved", number = size)
        })?;

        Some(match by {
            Move::PerfectSquare if terms[1].lead().sign().is_lt() => vec![first - half; 2],
            Move::PerfectSquare => vec![first + half; 2],
            _ => vec![&first - &half, first + half],
        })
    }

    fn cube_formula(&mut self, poly: &Poly) -> Option<Vec<Poly>> {
        let [first, last] = &terms_of(poly)[..] else {
            return None;
        };
        let a = root_of_term(first, 3)?;
        let b = root_of_term(last, 3)?;
        let [square, middle, end] = [a.pow(2), &a * &b, b.pow(2)];
        let unsquared = Poly::monomial(a.lead(), square.degree());
        let size_of_b = if b.lead().sign().is_lt() {
            -&b
        } else {
            b.clone()
        };

        let forms = [
            [&a + &b, &square + &middle + &end],
            [&a + &b, &square - &middle - &end],
            [&a + &b, &square + &middle - &end],
            [&a - &b, &square + &middle + &end],
            [&a - &b, &square - &middle + &end],
            [&a + &b, &square - &middle - &middle + &end],
            [&a + &b, &square + &middle + &middle + &end],
            [&a + &b, &square + &end],
            [&a + &b, &square - &middle + size_of_b],
            [&a + &b, unsquared - &middle + &end],
        ];
        let says = if b.lead().sign().is_lt() {
            text!("sight-difference-of-cubes")
        } else {
            text!("sight-sum-of-cubes")
        };
        self.run
            .makes_one_of(Slip::CubeFormula, forms, |_| {
                text!("cause-cube-formula").and(&says)
            })
            .map(Vec::from)
    }

    fn wrong_pair(&mut self, poly: &Poly, pair: &[Number; 2]) -> Option<Vec<Poly>> {
        let variable = self.variable;
        let lead = poly.lead();
        let multiplied = |[left, right]: &[Poly; 2]| {
            let brackets = Math::poly(left, variable)
                .bracketed()
                .then(&Math::poly(right, variable).bracketed());
            brackets.equals(&Math::poly(&(left * right), variable))
        };

        if !lead.is_one() {
            let right = Factorisation::new(poly).factors;
            let constants = [right[0].base.coefficient(0), right[1].base.coefficient(0)];
            let forms = [pair, &constants]
                .map(|numbers| numbers.clone().map(|number| linear(&lead, &number)));

            let says = |form: &[Poly; 2]| text!("cause-lead-twice", product = multiplied(form));
            if let Some(form) = self.run.makes_one_of(Slip::LeadInBothBrackets, forms, says) {
                return Some(form.into());
            }
        }

        let product_only =
            self.run
                .makes_one_of(Slip::PairProductOnly, with_right_ends(poly), |form| {
                    text!("cause-product-only", product = multiplied(form))
                });
        let form = product_only.or_else(|| {
            self.run
                .makes_one_of(Slip::PairSumOnly, with_right_sum(poly), |form| {
                    text!("cause-sum-only", product = multiplied(form))
                })
        });
        form.map(Vec::from)
    }

    fn grouping_sign(&mut self, product: &Factorisation) -> Option<Vec<Poly>> {
        let [shared, other] = &product.factors[..] else {
            return None;
        };
        let turned = |poly: &Poly| poly - &Poly::constant(Number::from(2) * poly.coefficient(0));

        let forms = [
            vec![shared.base.clone(), turned(&other.base)],
            vec![turned(&shared.base), other.base.clone()],
        ];
        self.run
            .makes_one_of(Slip::GroupingSign, forms, |_| text!("cause-grouping-sign"))
    }
}
