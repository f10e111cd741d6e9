//! Exact mathematics. Nothing here reads, prints or rounds unasked.

pub mod budget;
mod factor;
mod gcd;
mod int_poly;
pub mod integer;
mod modular;
mod number;
mod poly;
mod radical;
mod rational;
mod real;
mod roots;
pub mod scheme;
mod set;
mod split;
pub mod sturm;
#[cfg(test)]
pub mod testing;

pub use budget::Limit;
pub use factor::Power;
pub use int_poly::IntPoly;
pub use integer::Int;
pub use number::Number;
pub use poly::Poly;
pub use radical::Radical;
pub use rational::Rational;
pub use real::Real;
pub use roots::{Domain, Factorisation, Root, RootValue, candidates, discriminant};
pub use set::{Piece, RealSet, Relation};
pub use split::split;
