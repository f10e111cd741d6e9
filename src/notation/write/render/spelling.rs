//! How each symbol is spelt.

use super::{Conventions, Script};
use crate::algebra::Relation;
use crate::notation::Symbol;

pub(super) fn spelling(symbol: Symbol, script: Script, conventions: Conventions) -> &'static str {
    let [unicode, ascii, latex] = spellings(symbol, conventions);
    match script {
        Script::Unicode | Script::MathMl => unicode,
        Script::Ascii | Script::Bare => ascii,
        Script::Latex => latex,
    }
}

/// A symbol in Unicode, ASCII and LaTeX.
fn spellings(symbol: Symbol, conventions: Conventions) -> [&'static str; 3] {
    match symbol {
        Symbol::Plus => [" + "; 3],
        Symbol::Minus => [" − ", " - ", " - "],
        Symbol::PlusMinus => [" ± ", " +- ", r" \pm "],
        Symbol::Positive => ["+"; 3],
        Symbol::Negative => ["−", "-", "-"],
        Symbol::PositiveNegative => ["±", "+-", r"\pm "],
        Symbol::Times => ["·", "*", r" \cdot "],
        Symbol::DividedBy if conventions.decimal_comma => [" : "; 3],
        Symbol::DividedBy => [" ÷ ", " / ", r" \div "],
        Symbol::Fold => ["×", "x", r"{\times}"],
        Symbol::Equals => [" = "; 3],
        Symbol::ApproximatelyEquals => [" ≈ ", " ~ ", r" \approx "],
        Symbol::About => ["≈", "~", r"\approx "],
        Symbol::NotEqual => [" ≠ ", " != ", r" \neq "],
        Symbol::Compare(Relation::Less) => [" < "; 3],
        Symbol::Compare(Relation::Greater) => [" > "; 3],
        Symbol::Compare(Relation::AtMost) => [" ≤ ", " <= ", r" \leq "],
        Symbol::Compare(Relation::AtLeast) => [" ≥ ", " >= ", r" \geq "],
        Symbol::Open => ["("; 3],
        Symbol::Close => [")"; 3],
        Symbol::OpenIncluded if conventions.angle_brackets => ["⟨", "<", r"\langle "],
        Symbol::CloseIncluded if conventions.angle_brackets => ["⟩", ">", r"\rangle "],
        Symbol::OpenIncluded => ["["; 3],
        Symbol::CloseIncluded => ["]"; 3],
        Symbol::OpenSet => ["{", "{", r"\{"],
        Symbol::CloseSet => ["}", "}", r"\}"],
        Symbol::Bar => ["|"; 3],
        Symbol::In => [" ∈ ", " in ", r" \in "],
        Symbol::Union => [" ∪ ", " U ", r" \cup "],
        Symbol::Infinity => ["∞", "inf", r"\infty"],
        Symbol::Empty => ["∅", "{}", r"\emptyset"],
        Symbol::Reals => ["ℝ", "(-inf, inf)", r"\mathbb{R}"],
        Symbol::PairSeparator if !conventions.decimal_comma => [", "; 3],
        Symbol::ListSeparator | Symbol::PairSeparator => ["; ", "; ", r";\; "],
        Symbol::DecimalPoint if conventions.decimal_comma => [",", ",", "{,}"],
        Symbol::DecimalPoint => ["."; 3],
        Symbol::Space => [" ", " ", r"\,"],
        Symbol::Prime => ["′", "'", "'"],
        Symbol::Factorial => ["!"; 3],
        Symbol::Omega => ["ω", "w", r"\omega "],
        Symbol::Ellipsis => ["…", "...", r"\ldots "],
        // The conventions hold these.
        Symbol::Name | Symbol::Word(_) => [""; 3],
    }
}
