//! Exact mathematics. Nothing here reads, prints or rounds unasked.

mod bisection;
pub(crate) mod budget;
mod factor;
mod factorisation;
mod gcd;
mod hensel;
mod int_poly;
pub(crate) mod integer;
mod lettered;
mod modular;
mod number;
mod poly;
mod radical;
mod rational;
mod real;
mod roots;
pub(crate) mod scheme;
mod set;
mod split;
pub(crate) mod sturm;
pub(crate) mod symmetric;
mod system;
#[cfg(test)]
pub(crate) mod testing;

pub(crate) use bisection::count_roots;
pub(crate) use budget::Limit;
pub(crate) use factor::Power;
pub(crate) use factorisation::Factorisation;
pub(crate) use int_poly::IntPoly;
pub(crate) use integer::Int;
pub(crate) use lettered::{Lettered, Powers};
pub(crate) use number::Number;
pub(crate) use poly::Poly;
pub(crate) use radical::Radical;
pub(crate) use rational::Rational;
pub(crate) use real::Real;
pub(crate) use roots::{Domain, Root, RootValue, candidates, discriminant};
pub(crate) use set::{Piece, RealSet, Relation};
pub(crate) use split::split;
pub(crate) use system::{System, Unsolved};
