//! The moves that a working is a chain of.

use crate::locale::Text;
use crate::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Move {
    GivenFactors,
    CommonFactor,
    PerfectSquare,
    PerfectCube,
    DifferenceOfSquares,
    Cubes,
    SquareRoot,
    Trinomial,
    Formula,
    Grouping,
    Substitution,
    Scheme,
    LongDivision,
    Direct,
}

impl Move {
    /// A few words that fit into a sentence.
    pub(crate) fn title(self) -> Text {
        match self {
            Self::GivenFactors => text!("move-given-factors"),
            Self::CommonFactor => text!("move-common-factor"),
            Self::PerfectSquare => text!("move-perfect-square"),
            Self::PerfectCube => text!("move-perfect-cube"),
            Self::DifferenceOfSquares => text!("move-difference-of-squares"),
            Self::Cubes => text!("move-cubes"),
            Self::SquareRoot => text!("move-square-root"),
            Self::Trinomial => text!("move-trinomial"),
            Self::Formula => text!("move-formula"),
            Self::Grouping => text!("move-grouping"),
            Self::Substitution => text!("move-substitution"),
            Self::Scheme => text!("move-scheme"),
            Self::LongDivision => text!("move-long-division"),
            Self::Direct => text!("move-direct"),
        }
    }
}
