//! The parts that screens share.

mod answer;
mod field;
mod figures;
mod graph;
mod list;
mod nest;
mod paper;

pub(super) use answer::AnswerBox;
pub(super) use field::{Edit, Focus, TextField};
pub(super) use figures::Figures;
pub(super) use graph::Graph;
pub(super) use list::List;
pub(super) use nest::nest_lines;
pub(super) use paper::Paper;
