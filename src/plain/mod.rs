//! The same activities as lines of text, for pipes, screen readers and dumb terminals.

mod checking;
mod console;
mod explore;
mod learn;
mod menu;
mod practice;
mod progress;
mod slips;
mod test;
mod working;

pub(crate) use console::{Console, read_line};
pub(crate) use working::{pointer, solution};

pub(crate) use checking::marked_line;
