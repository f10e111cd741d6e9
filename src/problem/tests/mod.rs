//! Tests of whole problems, and the helpers that they share.

mod cells;
mod docs;
mod generated;
mod junk;
mod kinds;
mod laws;
mod options;
mod routes;
mod school_answers;
mod school_laws;
mod steps;

use super::{Draft, Fault, Kind, Problem};
use crate::locale::{Language, Locale};
use crate::working::{Drawing, Moment, Wanted, Working};

fn try_problem(kind: Kind, inputs: &[(&str, &str)]) -> Result<Problem, Fault> {
    Problem::new(Draft::from_names(kind, Language::ENGLISH, inputs).unwrap())
}

fn problem(kind: Kind, inputs: &[(&str, &str)]) -> Problem {
    try_problem(kind, inputs).unwrap()
}

fn answer(kind: Kind, inputs: &[(&str, &str)]) -> String {
    problem(kind, inputs).answer().unwrap().bare()
}

fn english() -> Locale {
    Locale::new(Language::ENGLISH)
}

/// The finished working as plain text.
fn page(problem: &Problem) -> String {
    let working = problem.working(&[]);
    let finished = Moment::still(working.steps.len());

    let drawing = Drawing::new(&working, english(), 200);
    drawing.plain(&working, finished).join("\n")
}

/// What each step asks of the student.
fn asked(working: &Working) -> impl Iterator<Item = &Wanted> {
    let asks = working.steps.iter().filter_map(|step| step.ask.as_ref());
    asks.map(|ask| &ask.wanted)
}
