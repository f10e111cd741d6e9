//! Maths as it is shown: built from exact values, and rendered as Unicode, ASCII, LaTeX or `MathML`.

pub mod math;
mod print;
pub mod render;
