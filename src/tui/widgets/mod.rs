//! The parts that screens share.

mod answer;
mod field;
mod figures;
mod graph;
mod list;
mod nest;

pub use answer::AnswerBox;
pub use field::TextField;
pub use figures::Figures;
pub use graph::Graph;
pub use list::List;
pub use nest::nest_lines;
