//! Whether an expression is finished, and if not, which part of it still needs work.

use super::expr::{Expr, Literal, Node, Operator, Sign};
use super::value::{Scope, Value};
use crate::algebra::{Int, Number, Poly, Rational, integer};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Flaw<'a> {
    Reduces(&'a Expr),
    RootSimplifies(&'a Expr),
    WorkOut(&'a Expr),
    MultiplyOut(&'a Expr),
    Collect(&'a Expr, &'a Expr),
}

type Checked<'a> = Result<(), Flaw<'a>>;

/// A factor of a term, and whether it stands below the bar.
struct Factor<'a> {
    expr: &'a Expr,
    below: bool,
}

/// Flattens a term through its brackets and signs, and counts its minus signs.
fn flatten<'a>(expr: &'a Expr, below: bool, factors: &mut Vec<Factor<'a>>) -> usize {
    match &expr.bare().node {
        Node::Sum(terms) if terms.len() == 1 => {
            usize::from(terms[0].0 == Sign::Minus) + flatten(&terms[0].1, below, factors)
        }
        Node::Product(parts) => parts
            .iter()
            .map(|(op, part)| flatten(part, below != (*op == Operator::Divide), factors))
            .sum(),
        _ => {
            factors.push(Factor {
                expr: expr.bare(),
                below,
            });
            0
        }
    }
}

fn factors_of(term: &Expr) -> Vec<Factor<'_>> {
    let mut factors = Vec::new();
    flatten(term, false, &mut factors);
    factors
}

fn number(expr: &Expr) -> Option<Number> {
    Scope::default()
        .value(expr)
        .ok()
        .and_then(Value::into_number)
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

/// The base and the exponent of a whole power; anything else is its own first power.
fn as_power(expr: &Expr) -> (&Expr, usize) {
    let Node::Power(base, exponent) = &expr.bare().node else {
        return (expr.bare(), 1);
    };
    exponent
        .whole()
        .and_then(|n| usize::try_from(n).ok())
        .map_or((expr.bare(), 1), |count| (base.bare(), count))
}

/// Checks a number or a polynomial: no brackets left to open, like terms collected, and every number reduced.
pub(crate) fn collected(expr: &Expr) -> Checked<'_> {
    collected_with(expr, false)
}

/// The same for a factor, where a root may keep its own sign, as in x − (−3).
pub(crate) fn collected_factor(expr: &Expr) -> Checked<'_> {
    collected_with(expr, expr.has_variable())
}

fn collected_with(expr: &Expr, signed_roots: bool) -> Checked<'_> {
    let terms = expr.terms();
    let mut seen: Vec<((usize, Int), &Expr)> = Vec::new();
    for &(sign, term) in &terms {
        let mut factors = Vec::new();
        let is_root = signed_roots && matches!(term.node, Node::Group(_)) && !term.has_variable();
        let minuses =
            flatten(term, false, &mut factors) + usize::from(sign == Sign::Minus && !is_root);
        finished_term(term, &factors)?;
        if minuses > 1 {
            return Err(Flaw::WorkOut(expr));
        }
        let Some(value) = term.poly() else { continue };
        let mut likeness: Vec<_> = value
            .lead()
            .terms()
            .map(|(radicand, _)| (value.degree(), radicand))
            .collect();
        likeness.extend(term.whole().filter(|n| n.is_zero()).map(|_| (0, Int::ONE)));
        for key in likeness {
            crate::algebra::budget::spend(4 * seen.len());
            if let Some((_, earlier)) = seen.iter().find(|(known, _)| *known == key) {
                return Err(if expr.has_variable() {
                    Flaw::Collect(earlier, term)
                } else {
                    Flaw::WorkOut(expr)
                });
            }
            seen.push((key, term));
        }
    }
    Ok(())
}

/// A finished term has at most one each of: a number above the bar, one below, a root, i, a power of the
/// variable, and a bracketed sum of roots.
fn finished_term<'a>(term: &'a Expr, factors: &[Factor<'a>]) -> Checked<'a> {
    let (mut above, mut under, mut root, mut unit, mut power, mut sum) =
        (None, None, None, None, None, None);
    for factor in factors {
        let slot = match &factor.expr.node {
            Node::Literal(_) if factor.below => &mut under,
            Node::Literal(_) => &mut above,
            _ if radicand(factor.expr).is_some() && !factor.expr.has_variable() => &mut root,
            _ if factor.below => return Err(Flaw::WorkOut(term)),
            Node::Imaginary => &mut unit,
            _ if matches!(as_power(factor.expr).0.node, Node::Variable) => &mut power,
            _ if factor.expr.has_variable() => return Err(Flaw::MultiplyOut(term)),
            Node::Sum(_) => &mut sum,
            _ => return Err(Flaw::WorkOut(factor.expr)),
        };
        if slot.replace(factor).is_some() {
            return Err(Flaw::WorkOut(term));
        }
    }
    let literal =
        |factor: Option<&Factor>| factor.and_then(|f| number(f.expr)?.as_rational().cloned());
    let mut top = literal(above).unwrap_or(Rational::ONE);
    if let Some(Factor {
        expr:
            mixed @ Expr {
                node: Node::Literal(Literal::Mixed { top, bottom, .. }),
                ..
            },
        ..
    }) = above
        && (top >= bottom || !integer::gcd(top, bottom).is_one())
    {
        return Err(Flaw::Reduces(mixed));
    }
    if let Some(root) = root {
        finished_root(root.expr)?;
        let square = number(root.expr).map(|root| root.pow(2));
        let cancels = |square: &Number| (Number::from(top.clone()) / square).as_integer().is_some();
        if root.below && square.is_some_and(|square| !square.is_zero() && cancels(&square)) {
            return Err(Flaw::Reduces(term));
        }
    }
    if let Some(sum) = sum {
        collected(sum.expr)?;
        if root.is_some() || !top.is_one() {
            return Err(Flaw::MultiplyOut(term));
        }
        let content = |value: Number| {
            Poly::new(value.terms().map(|(_, c)| c.into()).collect())
                .cleared()
                .0
        };
        top = number(sum.expr).map_or(top, content);
    }
    let reduces = |bottom: Rational| {
        !top.is_integer()
            || !bottom.is_integer()
            || bottom.is_one()
            || !integer::gcd(top.numer(), bottom.numer()).is_one()
    };
    if literal(under).is_some_and(reduces) {
        Err(Flaw::Reduces(term))
    } else {
        Ok(())
    }
}

fn finished_root(root: &Expr) -> Checked<'_> {
    let Some(inner) = radicand(root) else {
        return Ok(());
    };
    collected(inner)?;
    let Some(fraction) = number(inner).and_then(|value| value.as_rational().cloned()) else {
        return Ok(());
    };
    let square_free =
        |n: &Int| integer::take_out_squares(n).is_none_or(|(outside, _)| outside.is_one());
    let finished = fraction.sign().is_gt()
        && !fraction.is_one()
        && square_free(fraction.numer())
        && square_free(fraction.denom());
    if finished {
        Ok(())
    } else {
        Err(Flaw::RootSimplifies(root))
    }
}

/// The factors of a product with their exponents, numbers too. `Err` is a part that is no polynomial.
pub(crate) fn factors(expr: &Expr) -> Result<Vec<(&Expr, usize)>, &Expr> {
    let mut found = Vec::new();
    for factor in factors_of(expr) {
        let (base, exponent) = as_power(factor.expr);
        if factor.below && factor.expr.has_variable() || base.poly().is_none() {
            return Err(factor.expr);
        }
        if std::ptr::eq(base, factor.expr) {
            found.push((base, 1));
        } else {
            found.extend(
                factors(base)?
                    .into_iter()
                    .map(|(inner, count)| (inner, count.saturating_mul(exponent))),
            );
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

/// The first part that is not yet nested: each level may add one number to one multiple of the variable.
pub(crate) fn not_nested(expr: &Expr) -> Option<&Expr> {
    let (multiples, numbers): (Vec<_>, Vec<_>) = expr
        .terms()
        .into_iter()
        .map(|t| t.1)
        .partition(|t| t.has_variable());
    let ([] | [_], [] | [_]) = (&multiples[..], &numbers[..]) else {
        return Some(expr);
    };
    let factors = multiples
        .first()
        .map_or(Vec::new(), |multiple| factors_of(multiple));
    let (variables, others): (Vec<_>, Vec<_>) = factors
        .iter()
        .filter(|f| f.expr.has_variable())
        .partition(|f| {
            matches!(
                as_power(f.expr),
                (
                    Expr {
                        node: Node::Variable,
                        ..
                    },
                    1
                )
            )
        });
    match others[..] {
        [] => None,
        [inner] if matches!(inner.expr.node, Node::Sum(_)) && !variables.is_empty() => {
            not_nested(inner.expr)
        }
        [inner] => Some(inner.expr),
        _ => Some(expr),
    }
}

/// Whether the expression is a sum of numbers times different powers of `base`.
pub(crate) fn is_in_powers_of(expr: &Expr, base: &Poly) -> bool {
    let exponent = |term: &Expr| match &factors_of(term)
        .into_iter()
        .filter(|f| f.expr.has_variable())
        .collect::<Vec<_>>()[..]
    {
        [] => Some(0),
        [only] => Some(as_power(only.expr))
            .filter(|(found, _)| found.poly().as_ref() == Some(base))
            .map(|(_, n)| n),
        _ => None,
    };
    // A last coefficient such as 1 + √2 needs no brackets, and is then several terms.
    let irrational = |term: &Expr| {
        !term.has_variable() && number(term).is_some_and(|n| n.as_rational().is_none())
    };
    let terms = expr
        .terms()
        .into_iter()
        .filter(|(_, term)| !irrational(term));
    let exponents: Option<Vec<_>> = terms.map(|(_, term)| exponent(term)).collect();
    let distinct =
        |all: Vec<usize>| all.iter().collect::<std::collections::BTreeSet<_>>().len() == all.len();
    exponents.is_some_and(distinct) || expr.poly().as_ref() == Some(base)
}

/// The first number in a formula that is still to be worked out, such as the coefficient in (1 + 1)x.
pub(crate) fn unworked(expr: &Expr) -> Option<Flaw<'_>> {
    if expr.has_variable() {
        expr.children().into_iter().find_map(unworked)
    } else {
        collected(expr).err()
    }
}

/// The first fraction or root anywhere in the expression that could be written more simply.
pub(crate) fn unreduced(expr: &Expr) -> Option<Flaw<'_>> {
    let own = matches!(
        expr.node,
        Node::Product(_) | Node::Root(..) | Node::Literal(_)
    )
    .then(|| collected(expr).err());
    let own = own
        .flatten()
        .filter(|flaw| matches!(flaw, Flaw::Reduces(_) | Flaw::RootSimplifies(_)));
    own.or_else(|| expr.children().into_iter().find_map(unreduced))
}
