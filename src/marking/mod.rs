//! From typed text to a verdict: answer keys, the judges, and the catalogue of slips. No kind is known here.

mod answer_key;
pub mod judge;
mod marker;
pub mod slips;
mod steps;

pub use answer_key::{
    AnswerKey, Gap, Listing, Members, PolyForm, places_to_tell_apart, simple_root,
};
pub use marker::{Marker, Marking, Preview, Verdict, example, mark_option};
pub use slips::{Mistake, Slip};
pub use steps::Target;
