//! The registry. Each kind has one file: its inputs, working, answer, slips and generator.
//!
//! Every file has the same order: constants and inputs, `SPEC`, the problem's struct, `build`,
//! helpers, `impl Method` and `generate`.
//!
//! Teachers' seeds and old hand-ins depend on the order of the draws in each `generate`, and on the
//! order and content of each `mistakes`. In a released kind, neither may change.

mod base;
mod bounds;
mod candidates;
mod choice;
mod count;
mod custom;
mod derivative;
mod descartes;
mod divide;
mod evaluate;
mod expand;
mod factor;
mod from_roots;
mod gcd;
mod inequality;
mod interpolate;
mod is_factor;
mod multiplicity;
mod nest;
mod newton;
mod parameter;
mod remainder;
mod roots;
mod square_free;
mod sturm;
mod taylor;
mod test_roots;
mod unknowns;
mod vieta;

use super::kind::Spec;

/// Declares `Kind`, and ties each variant to the `SPEC` of its module.
macro_rules! kinds {
    ($($kind:ident $module:ident,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        #[derive(strum::EnumString, strum::IntoStaticStr, strum::VariantArray)]
        #[serde(rename_all = "kebab-case")]
        #[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
        pub enum Kind {
            $($kind,)+
        }

        impl Kind {
            pub(super) fn spec(self) -> &'static Spec {
                match self {
                    $(Self::$kind => &$module::SPEC,)+
                }
            }
        }
    };
}

// Scripts pick from menus by number, so a new kind goes after the other skills.
kinds! {
    Expand expand,
    Nest nest,
    Count count,
    Evaluate evaluate,
    Divide divide,
    Parameter parameter,
    Base base,
    TestRoots test_roots,
    Candidates candidates,
    Roots roots,
    Factor factor,
    FromRoots from_roots,
    Inequality inequality,
    Derivative derivative,
    Taylor taylor,
    Multiplicity multiplicity,
    Gcd gcd,
    SquareFree square_free,
    Bounds bounds,
    Sturm sturm,
    Newton newton,
    Interpolate interpolate,
    Remainder remainder,
    IsFactor is_factor,
    Unknowns unknowns,
    Descartes descartes,
    Vieta vieta,
    Choice choice,
    Custom custom,
}

/// What nearly every kind needs.
mod prelude {
    pub(super) use crate::algebra::{Lettered, Number, Poly};
    pub(super) use crate::locale::Text;
    pub(super) use crate::marking::{AnswerKey, Mistake, Slip};
    pub(super) use crate::notation::{Math, Shape, Symbol, ToMath};
    pub(super) use crate::problem::dice::{typed, typed_poly};
    pub(super) use crate::problem::given::Given;
    pub(super) use crate::problem::input::{self, POLY};
    pub(super) use crate::problem::kind::{Built, Generated, Method, Spec, Stage};
    pub(super) use crate::problem::task::Aim;
    pub(super) use crate::problem::{Dice, Input, InputType, Level, Route, Subject};
    pub(super) use crate::working::{Decision, Table, Then, Wanted, Working};
    pub(super) use crate::{math, text};
    pub(super) use std::iter::once;
}

pub(super) use inequality::signs_along;
