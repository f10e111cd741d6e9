//! Characters to tokens, tokens to an expression that keeps its typed shape, and what that is worth.

pub mod expr;
pub mod form;
pub mod lexer;
pub mod parser;
pub mod symbols;
pub mod token;
pub mod value;
