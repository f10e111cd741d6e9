//! Maths as it is shown: built from exact values, and rendered as Unicode, ASCII, LaTeX or
//! `MathML`.

pub(super) mod math;
mod print;
pub(super) mod render;
