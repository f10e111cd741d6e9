mod generated;
mod kinds;
mod steps;

use super::{Draft, Fault, Kind, Problem};
use crate::locale::{Language, Locale};
use crate::working::{Wanted, Working};

fn try_problem(kind: Kind, keys: &[(&str, &str)]) -> Result<Problem, Fault> {
    Problem::new(Draft::from_names(kind, Language::ENGLISH, keys).unwrap())
}

fn problem(kind: Kind, keys: &[(&str, &str)]) -> Problem {
    try_problem(kind, keys).unwrap()
}

fn answer(kind: Kind, keys: &[(&str, &str)]) -> String {
    problem(kind, keys).answer().unwrap().bare()
}

fn english() -> Locale {
    Locale::new(Language::ENGLISH)
}

/// What each step asks of the student.
fn asked(working: &Working) -> impl Iterator<Item = &Wanted> {
    working
        .steps
        .iter()
        .filter_map(|step| step.ask.as_ref())
        .map(|ask| &ask.wanted)
}
