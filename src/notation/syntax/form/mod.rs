//! Whether an expression is finished, and if not, which part of it still needs work.

mod finished;
mod shapes;

pub(crate) use finished::{Flaw, collected, collected_factor, unreduced, unworked};
pub(crate) use shapes::{factors, is_in_powers_of, not_nested, terms};

use super::expr::{Expr, Node, Operator, Sign};
use super::value::Scope;
use crate::algebra::Number;

/// A side of the fraction bar.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    Above,
    Below,
}

impl Side {
    /// Where a factor ends up that `operator` joins on on this side.
    fn after(self, operator: Operator) -> Self {
        match (operator, self) {
            (Operator::Times, _) => self,
            (Operator::Divide, Self::Above) => Self::Below,
            (Operator::Divide, Self::Below) => Self::Above,
        }
    }
}

#[derive(Clone, Copy)]
struct TermFactor<'a> {
    expr: &'a Expr,
    side: Side,
}

/// A term flattened through its brackets and signs.
#[derive(Default)]
struct FlatTerm<'a> {
    factors: Vec<TermFactor<'a>>,
    minus_signs: usize,
}

impl<'a> FlatTerm<'a> {
    fn of(term: &'a Expr) -> Self {
        let mut flat = Self::default();
        flat.add(term, Side::Above);
        flat
    }

    fn add(&mut self, expr: &'a Expr, side: Side) {
        let expr = expr.bare();

        match &expr.node {
            Node::Sum(terms) if let [(sign, operand)] = &terms[..] => {
                if *sign == Sign::Minus {
                    self.minus_signs += 1;
                }
                self.add(operand, side);
            }
            Node::Product(parts) => {
                for (operator, part) in parts {
                    self.add(part, side.after(*operator));
                }
            }
            _ => self.factors.push(TermFactor { expr, side }),
        }
    }
}

fn number(expr: &Expr) -> Option<Number> {
    let value = Scope::default().value(expr).ok()?;
    value.into_number()
}

/// The base and the exponent of a whole power; anything else is its own first power.
fn as_power(expr: &Expr) -> (&Expr, usize) {
    let expr = expr.bare();

    if let Node::Power(base, exponent) = &expr.node
        && let Some(exponent) = exponent.whole()
        && let Ok(exponent) = usize::try_from(exponent)
    {
        return (base.bare(), exponent);
    }
    (expr, 1)
}
