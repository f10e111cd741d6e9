//! Characters to tokens, tokens to an expression that keeps its typed shape, and what that is
//! worth.

pub(super) mod expr;
pub(crate) mod form;
pub(super) mod letters;
pub(super) mod lexer;
pub(super) mod parser;
pub(super) mod symbols;
pub(super) mod term;
pub(super) mod token;
pub(super) mod value;
