//! The activities, as state machines with no input or output. The screens and plain mode both drive them.

mod attempt;
mod grading;
mod hand_in;
mod lesson;
mod player;
mod practice;
mod review;
mod test;
#[cfg(test)]
mod tests;
mod workbench;

pub use attempt::{Help, Tone};
pub use grading::{Graded, Grading};
pub use hand_in::HandIn;
pub use lesson::{Block, Lesson, Page as LessonPage};
pub use player::Player;
pub use practice::{Bookmark, Plan, Practice};
#[cfg(test)]
pub use review::Answered;
pub use review::{Day, Event, Outcome, Profile, Skill, SlipRecord};
pub use test::{PackName, Report, Sitting, Test, points, points_as_json, terms};
pub use workbench::{Move, Workbench};
