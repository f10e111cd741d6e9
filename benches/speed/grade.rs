//! Marking a year group's hand-ins.

use crate::report::Report;

pub fn run(_: &mut Report) {}
