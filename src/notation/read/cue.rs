//! What a word in a sentence tells about the maths round it. Each language lists its own in cues.txt.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Cue {
    // What is to be done.
    Divide,
    Quotient,
    Remainder,
    Divisible,
    /// A verb, whose subject is the factor. Otherwise it tells what `Divisible` does.
    Divides,
    /// A noun, which names the factor. Otherwise it tells what `Divisible` does.
    Divisor,
    Factor,
    Factorise,
    Linear,
    Solve,
    Root,
    Candidates,
    Evaluate,
    Expand,
    Nest,
    Powers,
    Derivative,
    Multiplicity,
    Gcd,
    SquareFree,
    Bound,
    Interpolate,
    Polynomial,
    Quadratic,
    Cubic,
    Quartic,
    Quintic,
    Base,
    Binary,
    Octal,
    Decimal,
    Hexadecimal,
    Vieta,
    Sum,
    Product,
    Squares,
    Cubes,
    Reciprocals,
    Descartes,
    HowMany,
    Positive,
    Negative,

    // Over which numbers.
    Integers,
    Rationals,
    Reals,
    Complex,

    // By which route.
    Long,
    Scheme,
    Direct,
    Shortest,

    // What the maths beside it is.
    By,
    At,
    From,
    Given,
    Degree,
    Lead,
    Constant,
    Through,
    Between,
    Simple,
    Double,
    Triple,
    Same,
    Second,
    Third,

    // How the clauses hang together.
    Find,
    Whether,
    Show,
    Yes,
    No,
    Not,
    NotDivisible,
    Because,
    Then,
    And,
    Or,
    Is,

    // Small numbers. Zero may also be a root.
    Zero,
    One,
    Two,
    Three,
    Four,
    Five,
    Six,

    /// Asks for something that the tutor does not do: "largest", "integrate".
    Beyond,
    /// Its number is about the sheet and not the problem: "exercise 4", "3 marks".
    Exercise,
    /// Adds nothing to the meaning.
    Filler,
}

impl Cue {
    /// The number that it spells.
    pub(crate) fn number(self) -> Option<usize> {
        let numbers = [
            Self::Zero,
            Self::One,
            Self::Two,
            Self::Three,
            Self::Four,
            Self::Five,
            Self::Six,
        ];
        numbers.iter().position(|&number| number == self)
    }

    /// The degree of the polynomials that it names.
    pub(crate) fn degree(self) -> Option<usize> {
        match self {
            Self::Quadratic => Some(2),
            Self::Cubic => Some(3),
            Self::Quartic => Some(4),
            Self::Quintic => Some(5),
            _ => None,
        }
    }
}
