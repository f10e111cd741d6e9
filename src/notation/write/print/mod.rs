//! Values and typed expressions as maths to show. Whatever is printed here reads back the same.

pub(in crate::notation) mod filled;
mod lettered;
mod number;
mod poly;
mod radical;
mod set;
mod typed;

use super::math::{Atom, Math, Symbol};
use crate::algebra::{Int, budget, integer};
use num_traits::Signed;

fn signed(is_negative: bool, mut size: Math) -> Math {
    if is_negative {
        size.0.insert(0, Atom::Symbol(Symbol::Negative));
    }
    size
}

/// A whole number without its sign.
fn digits(whole: &Int) -> Atom {
    charge_for_printing(whole);
    Atom::Whole(whole.abs())
}

/// Printing is charged here, where the number is still inside a computation that can be refused.
fn charge_for_printing(whole: &Int) {
    let words = integer::words(whole);
    budget::spend(words.pow(2) + 150 * words);
}
