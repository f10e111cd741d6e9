//! From typed text to a verdict: answer keys, the judges, and the catalogue of slips.
//!
//! No kind is known here.

mod answer_key;
mod catalogue;
mod gaps;
pub(crate) mod judge;
mod marker;
pub(crate) mod slips;
mod steps;

pub(crate) use answer_key::{
    Alphabet, AnswerKey, Divides, LetteredDivision, Listing, Members, PolyForm, Reasoning,
    places_to_tell_apart, simple_root,
};
pub(crate) use catalogue::{Mistake, Slip};
pub(crate) use gaps::{Gap, GapValue};
pub use marker::Verdict;
pub(crate) use marker::{Marker, Marking, Preview, example, mark_option};
pub(crate) use steps::{RowMarking, Target};
