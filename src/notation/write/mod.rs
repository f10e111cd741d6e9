//! Maths as it is shown: built from exact values, and rendered as Unicode, ASCII, LaTeX or
//! `MathML`.

pub(super) mod math;
pub(super) mod print;
pub(super) mod render;
