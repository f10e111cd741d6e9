//! Expressions that a text implies without spelling them out, such as the −2 in |x| < 2.
//!
//! Each takes the span of the text that it stands for, so that an error still has a place.

use crate::notation::Span;
use crate::notation::syntax::expr::{Expr, Literal, Node, Sign};
use crate::notation::syntax::token::Digits;

pub(super) fn zero(span: Span) -> Expr {
    let node = Node::Literal(Literal::Digits(Digits::whole(0)));
    Expr { node, span }
}

/// The expression with a minus before it.
pub(super) fn with_minus(expr: &Expr) -> Expr {
    Expr {
        node: Node::Sum(vec![(Sign::Minus, expr.clone())]),
        span: expr.span.clone(),
    }
}

/// The expression with the sign of each term turned round.
pub(super) fn negated(expr: &Expr) -> Expr {
    let mut terms = terms_of(expr);
    for (sign, _) in &mut terms {
        *sign = match sign {
            Sign::Minus => Sign::Plus,
            _ => Sign::Minus,
        };
    }

    sum(terms, &expr.span)
}

/// The terms, copied so that they can be regrouped.
pub(super) fn terms_of(expr: &Expr) -> Vec<(Sign, Expr)> {
    let terms = expr.terms().into_iter();
    terms.map(|(sign, term)| (sign, term.clone())).collect()
}

/// The terms as one would write them: 0 for none, and a lone one without its plus or brackets.
pub(super) fn sum(terms: Vec<(Sign, Expr)>, span: &Span) -> Expr {
    let span = span.clone();
    let node = match &terms[..] {
        [] => return zero(span),
        [(Sign::Plus, only)] => only.bare().node.clone(),
        _ => Node::Sum(terms),
    };
    Expr { node, span }
}
