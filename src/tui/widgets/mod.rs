//! The parts that screens share.

mod answer;
mod field;
mod figures;
mod graph;
mod list;
mod marks;
mod nest;
mod paper;
mod so_far;
mod writing;

pub(super) use answer::AnswerBox;
pub(super) use field::{Edit, Focus, TextField};
pub(super) use figures::Figures;
pub(super) use graph::Graph;
pub(super) use list::List;
pub(super) use marks::{outcome_mark, run_status};
pub(super) use nest::nest_lines;
pub(super) use paper::Paper;
pub(super) use so_far::{draw_earlier_steps, draw_found};
pub(super) use writing::Writing;
