//! The activities, as state machines with no input or output. The screens and plain mode both
//! drive them.

mod attempt;
mod credit;
mod grading;
mod hand_in;
mod known_markings;
mod lesson;
mod path;
mod player;
mod practice;
mod remedy;
mod report;
mod review;
mod spot;
mod test;
#[cfg(test)]
mod tests;
mod workbench;

pub(crate) use attempt::{Attempt, Feedback, Help, Reached, Tone};
pub(crate) use grading::{
    Adjustment, ClassList, Graded, GradedAnswer, Grading, Keep, Listing, Terms,
};
pub(crate) use hand_in::HandIn;
pub(crate) use lesson::{Block, Lesson, LessonPage};
pub(crate) use path::{Goal, Path, Stop};
pub(crate) use player::Player;
pub(crate) use practice::{Bookmark, Plan, Practice, Round};
pub(crate) use remedy::{Remedy, Side, SlipExample};
pub(crate) use report::{MarkedQuestion, Report, points, points_as_json};
pub(crate) use review::{Answered, Day, Event, Outcome, Profile, Skill, SlipRecord};
pub(crate) use spot::{Search, Spot};
pub(crate) use test::{PackName, Sitting, Test, local_time, terms};
pub(crate) use workbench::{Move, Workbench};
