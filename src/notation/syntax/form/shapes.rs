//! The shapes that an answer may be asked for in: a product, a sum, nested, or in powers of a base.

use super::{FlatTerm, Side, as_power, number};
use crate::algebra::Poly;
use crate::notation::syntax::expr::{Expr, Node, Sign};
use std::collections::BTreeSet;

/// The factors of a product with their exponents, numbers too. `Err` is a part that is no
/// polynomial.
pub(crate) fn factors(expr: &Expr) -> Result<Vec<(&Expr, usize)>, &Expr> {
    let mut found = Vec::new();

    for factor in FlatTerm::of(expr).factors {
        let (base, exponent) = as_power(factor.expr);
        let divides_by_variable = factor.side == Side::Below && factor.expr.has_variable();
        if divides_by_variable || base.poly().is_none() {
            return Err(factor.expr);
        }

        let is_own_base = std::ptr::eq(base, factor.expr);
        if is_own_base {
            found.push((base, 1));
            continue;
        }

        for (inner, count) in factors(base)? {
            found.push((inner, count.saturating_mul(exponent)));
        }
    }
    Ok(found)
}

/// The terms of a sum, each with whether it is subtracted.
pub(crate) fn terms(expr: &Expr) -> Vec<(bool, &Expr)> {
    expr.terms()
        .into_iter()
        .map(|(sign, term)| (sign == Sign::Minus, term))
        .collect()
}

/// The first part that is not yet nested: each level may add one number to one multiple of the
/// variable.
pub(crate) fn not_nested(expr: &Expr) -> Option<&Expr> {
    let terms = expr.terms().into_iter().map(|(_, term)| term);
    let (multiples, numbers): (Vec<_>, Vec<_>) = terms.partition(|term| term.has_variable());
    if multiples.len() > 1 || numbers.len() > 1 {
        return Some(expr);
    }

    let factors = factors_with_variable(multiples.first()?);
    let (variables, others): (Vec<_>, Vec<_>) = factors.partition(|factor| is_variable(factor));

    match others[..] {
        [] => None,
        [inner] if matches!(inner.node, Node::Sum(_)) && !variables.is_empty() => not_nested(inner),
        [inner] => Some(inner),
        _ => Some(expr),
    }
}

/// Whether the expression is a sum of numbers times different powers of `base`.
pub(crate) fn is_in_powers_of(expr: &Expr, base: &Poly) -> bool {
    // A last coefficient such as 1 + √2 needs no brackets, and is then several terms.
    let exponents: Option<Vec<_>> = expr
        .terms()
        .into_iter()
        .filter(|(_, term)| !is_irrational_number(term))
        .map(|(_, term)| exponent_of(base, term))
        .collect();

    if let Some(exponents) = exponents {
        let distinct: BTreeSet<_> = exponents.iter().collect();
        if distinct.len() == exponents.len() {
            return true;
        }
    }
    expr.poly().as_ref() == Some(base)
}

/// The power of `base` that `term` is a multiple of.
fn exponent_of(base: &Poly, term: &Expr) -> Option<usize> {
    let mut factors = factors_with_variable(term);
    let Some(only) = factors.next() else {
        return Some(0);
    };
    if factors.next().is_some() {
        return None;
    }

    let (found, exponent) = as_power(only);
    (found.poly()? == *base).then_some(exponent)
}

fn factors_with_variable(term: &Expr) -> impl Iterator<Item = &Expr> {
    let factors = FlatTerm::of(term).factors.into_iter();
    factors
        .map(|factor| factor.expr)
        .filter(|expr| expr.has_variable())
}

/// The variable by itself, or to the first power.
fn is_variable(expr: &Expr) -> bool {
    let (base, exponent) = as_power(expr);
    matches!(base.node, Node::Variable) && exponent == 1
}

fn is_irrational_number(term: &Expr) -> bool {
    !term.has_variable() && number(term).is_some_and(|value| value.as_rational().is_none())
}
