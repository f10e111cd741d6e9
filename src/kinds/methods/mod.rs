//! One file per kind: its keys, working, answer, slips and generator.

pub mod base;
pub mod bounds;
pub mod candidates;
pub mod choice;
pub mod count;
pub mod derivative;
pub mod divide;
pub mod evaluate;
pub mod expand;
pub mod factor;
pub mod from_roots;
pub mod gcd;
pub mod inequality;
pub mod interpolate;
pub mod multiplicity;
pub mod nest;
pub mod newton;
pub mod parameter;
pub mod roots;
pub mod square_free;
pub mod sturm;
pub mod taylor;
pub mod test_roots;

/// What nearly every kind needs.
mod prelude {
    pub(super) use crate::algebra::{Number, Poly};
    pub(super) use crate::kinds::draft::{Given, Subject};
    pub(super) use crate::kinds::slips::{Mistake, Slip};
    pub(super) use crate::kinds::{Built, Dice, Field, Generated, Key, Level, Method, Spec};
    pub(super) use crate::locale::Text;
    pub(super) use crate::notation::{Math, Shape, Symbol, ToMath};
    pub(super) use crate::working::{Choice, Table, Then, Wanted, Working};
    pub(super) use crate::{math, text};
}
