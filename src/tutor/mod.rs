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

pub(crate) use attempt::{Help, Tone};
pub(crate) use grading::{Graded, Grading};
pub(crate) use hand_in::HandIn;
pub(crate) use lesson::{Block, Lesson, Page as LessonPage};
pub(crate) use player::Player;
pub(crate) use practice::{Bookmark, Plan, Practice};
#[cfg(test)]
pub(crate) use review::Answered;
pub(crate) use review::{Day, Event, Outcome, Profile, Skill, SlipRecord};
pub(crate) use test::{PackName, Report, Sitting, Test, points, points_as_json, terms};
pub(crate) use workbench::{Move, Workbench};
