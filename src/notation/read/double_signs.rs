//! The values that an expression with ± in it stands for.

use crate::algebra::Limit;
use crate::notation::syntax::expr::{Expr, Sign};
use crate::notation::{Cause, Read};

/// More double signs than this in one number would stand for too many values.
const MAX_DOUBLE_SIGNS: usize = 8;

/// Every choice of the ± signs. They are independent, unless a ∓ ties them together.
pub(super) fn sign_choices(mut expr: Expr) -> Read<Vec<Expr>> {
    let mut count = 0;
    let mut are_tied = false;
    expr.for_each_double_sign(&mut |sign| {
        count += 1;
        are_tied |= *sign == Sign::MinusPlus;
    });

    if count == 0 {
        return Ok(vec![expr]);
    }
    if count > MAX_DOUBLE_SIGNS {
        return Err(Cause::Limit(Limit::Work).at(&expr.span));
    }

    let every_mask = 0..1 << count;
    let masks = if are_tied {
        vec![0, every_mask.end - 1]
    } else {
        every_mask.collect()
    };
    let choices = masks.into_iter().map(|mask| with_signs_chosen(&expr, mask));
    Ok(choices.collect())
}

/// The expression with each double sign made single. Bit k of `mask` asks for the lower half of
/// sign k.
fn with_signs_chosen(expr: &Expr, mut mask: usize) -> Expr {
    let mut chosen = expr.clone();
    chosen.for_each_double_sign(&mut |sign| {
        let takes_lower = mask & 1 == 1;
        mask >>= 1;

        *sign = match (*sign, takes_lower) {
            (Sign::PlusMinus, true) | (Sign::MinusPlus, false) => Sign::Minus,
            _ => Sign::Plus,
        };
    });
    chosen
}

impl Expr {
    /// Itself, or each expression that its ± signs stand for.
    pub(crate) fn each_sign(&self) -> Vec<Self> {
        sign_choices(self.clone()).unwrap_or_default()
    }
}
