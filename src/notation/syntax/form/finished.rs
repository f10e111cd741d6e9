//! Whether brackets are opened, like terms collected and numbers reduced.

use super::{FlatTerm, Side, TermFactor, as_power, number};
use crate::algebra::{Int, Number, Poly, Rational, budget, integer};
use crate::notation::syntax::expr::{Expr, Literal, Node, Sign};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Flaw<'a> {
    Reduces(&'a Expr),
    RootSimplifies(&'a Expr),
    WorkOut(&'a Expr),
    MultiplyOut(&'a Expr),
    Collect(&'a Expr, &'a Expr),
}

type Checked<'a> = Result<(), Flaw<'a>>;

/// Whether a number in brackets may keep its own sign, as in x − (−3).
#[derive(Clone, Copy, PartialEq)]
enum SignedRoots {
    Allowed,
    Refused,
}

/// What like terms have in common.
#[derive(PartialEq)]
struct Likeness {
    degree: usize,
    radicand: Int,
}

/// Checks a number or a polynomial: no brackets left to open, like terms collected, and every
/// number reduced.
pub(crate) fn collected(expr: &Expr) -> Checked<'_> {
    collected_with(expr, SignedRoots::Refused)
}

/// The same for a factor, where a root may keep its own sign, as in x − (−3).
pub(crate) fn collected_factor(expr: &Expr) -> Checked<'_> {
    if expr.has_variable() {
        collected_with(expr, SignedRoots::Allowed)
    } else {
        collected(expr)
    }
}

/// The first number in a formula that is still to be worked out, such as the coefficient in
/// (1 + 1)x.
pub(crate) fn unworked(expr: &Expr) -> Option<Flaw<'_>> {
    if expr.has_variable() {
        expr.children().into_iter().find_map(unworked)
    } else {
        collected(expr).err()
    }
}

/// The first fraction or root anywhere in the expression that could be written more simply.
pub(crate) fn unreduced(expr: &Expr) -> Option<Flaw<'_>> {
    if let Node::Product(_) | Node::Root(..) | Node::Literal(_) = expr.node
        && let Err(flaw @ (Flaw::Reduces(_) | Flaw::RootSimplifies(_))) = collected(expr)
    {
        return Some(flaw);
    }
    expr.children().into_iter().find_map(unreduced)
}

fn collected_with(expr: &Expr, signed_roots: SignedRoots) -> Checked<'_> {
    let mut seen: Vec<(Likeness, &Expr)> = Vec::new();

    for (sign, term) in expr.terms() {
        let flat = FlatTerm::of(term);
        finished_term(term, &flat.factors)?;

        let keeps_own_sign = signed_roots == SignedRoots::Allowed
            && matches!(term.node, Node::Group(_))
            && !term.has_variable();
        let is_negated = sign == Sign::Minus && !keeps_own_sign;
        if flat.minus_signs + usize::from(is_negated) > 1 {
            return Err(Flaw::WorkOut(expr));
        }

        for likeness in likenesses(term) {
            budget::spend(4 * seen.len());
            match seen.iter().find(|(known, _)| *known == likeness) {
                Some((_, earlier)) if expr.has_variable() => {
                    return Err(Flaw::Collect(earlier, term));
                }
                Some(_) => return Err(Flaw::WorkOut(expr)),
                None => seen.push((likeness, term)),
            }
        }
    }
    Ok(())
}

/// A term such as (1 + √2)x has more than one.
fn likenesses(term: &Expr) -> Vec<Likeness> {
    let Some(value) = term.poly() else {
        return Vec::new();
    };

    let degree = value.degree();
    let mut likenesses: Vec<_> = value
        .lead()
        .terms()
        .map(|(radicand, _)| Likeness { degree, radicand })
        .collect();

    // A written 0 has no terms, but is like any other whole number.
    if term.whole().is_some_and(Int::is_zero) {
        likenesses.push(Likeness {
            degree: 0,
            radicand: Int::ONE,
        });
    }
    likenesses
}

/// A finished term has at most one of each of these.
#[derive(Default)]
struct Slots<'a> {
    number_above: Option<TermFactor<'a>>,
    number_below: Option<TermFactor<'a>>,
    root: Option<TermFactor<'a>>,
    imaginary_unit: Option<TermFactor<'a>>,
    power_of_variable: Option<TermFactor<'a>>,
    sum_of_roots: Option<TermFactor<'a>>,
}

impl<'a> Slots<'a> {
    fn fill(term: &'a Expr, factors: &[TermFactor<'a>]) -> Result<Self, Flaw<'a>> {
        let mut slots = Self::default();

        for &factor in factors {
            let slot = slots.slot_for(factor, term)?;
            if slot.is_some() {
                return Err(Flaw::WorkOut(term));
            }
            *slot = Some(factor);
        }
        Ok(slots)
    }

    fn slot_for(
        &mut self,
        factor: TermFactor<'a>,
        term: &'a Expr,
    ) -> Result<&mut Option<TermFactor<'a>>, Flaw<'a>> {
        let TermFactor { expr, side } = factor;

        if let Node::Literal(_) = expr.node {
            return Ok(match side {
                Side::Above => &mut self.number_above,
                Side::Below => &mut self.number_below,
            });
        }
        if radicand(expr).is_some() && !expr.has_variable() {
            return Ok(&mut self.root);
        }

        // Nothing else may stay below the bar.
        if side == Side::Below {
            return Err(Flaw::WorkOut(term));
        }

        let (base, _) = as_power(expr);
        if let Node::Variable = base.node {
            return Ok(&mut self.power_of_variable);
        }
        if expr.has_variable() {
            return Err(Flaw::MultiplyOut(term));
        }

        match expr.node {
            Node::Imaginary => Ok(&mut self.imaginary_unit),
            Node::Sum(_) => Ok(&mut self.sum_of_roots),
            _ => Err(Flaw::WorkOut(expr)),
        }
    }
}

fn finished_term<'a>(term: &'a Expr, factors: &[TermFactor<'a>]) -> Checked<'a> {
    let slots = Slots::fill(term, factors)?;

    let written_top = slots.number_above.and_then(|above| rational(above.expr));
    let mut top = written_top.unwrap_or(Rational::ONE);
    if let Some(above) = slots.number_above
        && is_unreduced_mixed_number(above.expr)
    {
        return Err(Flaw::Reduces(above.expr));
    }

    if let Some(root) = slots.root {
        finished_root(root.expr)?;
        if root_cancels(&top, root) {
            return Err(Flaw::Reduces(term));
        }
    }

    if let Some(sum) = slots.sum_of_roots {
        collected(sum.expr)?;
        if slots.root.is_some() || !top.is_one() {
            return Err(Flaw::MultiplyOut(term));
        }
        if let Some(value) = number(sum.expr) {
            top = common_factor(&value);
        }
    }

    if let Some(below) = slots.number_below
        && let Some(bottom) = rational(below.expr)
        && fraction_reduces(&top, &bottom)
    {
        return Err(Flaw::Reduces(term));
    }
    Ok(())
}

fn finished_root(root: &Expr) -> Checked<'_> {
    let Some(inner) = radicand(root) else {
        return Ok(());
    };
    collected(inner)?;

    let Some(fraction) = rational(inner) else {
        return Ok(());
    };
    let is_finished = fraction.sign().is_gt()
        && !fraction.is_one()
        && is_square_free(fraction.numer())
        && is_square_free(fraction.denom());

    if !is_finished {
        return Err(Flaw::RootSimplifies(root));
    }
    Ok(())
}

/// What stands under a square root, written either way.
fn radicand(expr: &Expr) -> Option<&Expr> {
    match &expr.node {
        Node::Root(2, inner) => Some(inner),
        Node::Power(base, exponent) if number(exponent) == Some(Number::fraction(1, 2)) => {
            Some(base)
        }
        _ => None,
    }
}

fn rational(expr: &Expr) -> Option<Rational> {
    number(expr)?.as_rational().cloned()
}

fn is_square_free(whole: &Int) -> bool {
    integer::take_out_squares(whole).is_none_or(|(outside, _)| outside.is_one())
}

fn is_unreduced_mixed_number(expr: &Expr) -> bool {
    let Node::Literal(Literal::Mixed { top, bottom, .. }) = &expr.node else {
        return false;
    };
    top >= bottom || !integer::gcd(top, bottom).is_one()
}

/// Whether a root below the bar goes into the number above it, as in 2/√2.
fn root_cancels(top: &Rational, root: TermFactor) -> bool {
    let Some(value) = number(root.expr) else {
        return false;
    };

    let square = value.pow(2);
    if root.side == Side::Above || square.is_zero() {
        return false;
    }

    let quotient = Number::from(top.clone()) / &square;
    quotient.as_integer().is_some()
}

/// What the terms of a sum of roots share: 2 in 2 + 4√3.
fn common_factor(sum: &Number) -> Rational {
    let coefficients = sum.terms().map(|(_, coefficient)| coefficient.into());
    let (content, _) = Poly::new(coefficients.collect()).cleared();
    content
}

fn fraction_reduces(top: &Rational, bottom: &Rational) -> bool {
    !top.is_integer()
        || !bottom.is_integer()
        || bottom.is_one()
        || !integer::gcd(top.numer(), bottom.numer()).is_one()
}
