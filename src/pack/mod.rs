//! Exercise packs: from TOML to problems, with located faults.
//!
//! A file is read in two stages. `shape` turns its TOML into plain structs of what was stated, and
//! `maths` builds the problems from those and holds the author's claims against the engine.

mod decode;
mod escapes;
mod fault;
mod fresh_problems;
mod identity;
mod load;
mod maths;
mod paper;
mod question;
mod remarks;
mod shape;
mod syntax;
#[cfg(test)]
mod tests;
mod wording;

pub(crate) use fault::PackFault;
pub(crate) use fresh_problems::FreshProblems;
pub(crate) use load::Loaded;
pub(crate) use question::{Options, Question};

use crate::algebra::Rational;
use crate::locale::{Phrase, Text};
use crate::problem::{Kind, Level, Problem};
use crate::text;
use include_dir::{Dir, include_dir};
use remarks::ByteRange;
use std::time::Duration;

/// The newest version of the format that this program reads.
pub(crate) const FORMAT: usize = 1;
pub(crate) const MAX_BYTES: usize = 10_000_000;
pub(crate) const MAX_EXERCISES: usize = 10_000;

/// The share of the marks that a pass takes, unless a pack says otherwise.
const USUAL_PASS_PERCENT: usize = 60;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises");

#[derive(Clone, Debug)]
pub(crate) struct Pack {
    pub id: String,
    pub title: Text,
    pub author: Option<Phrase>,
    pub rules: Rules,
    /// Whether it has a `[test]` table, and so is meant to be scored.
    pub is_test: bool,
    exercises: Vec<Exercise>,
}

#[derive(Clone, Debug)]
pub(crate) struct Rules {
    /// The marks that a pass takes.
    pub pass: Rational,
    pub time_limit: Option<Duration>,
    pub shuffle: bool,
    pub partial: bool,
}

#[derive(Clone, Debug)]
struct Exercise {
    id: String,
    /// The id is the author's, and not just its number.
    is_named: bool,
    /// Stays the same for as long as the exercise does, wherever it is moved.
    identity: String,
    /// Where it stands in the file.
    place: ByteRange,
    setting: Setting,
    offer: Offer,
    marks: Rational,
    title: Option<Phrase>,
    prompt: Option<Phrase>,
    hint: Option<Phrase>,
}

/// Where an exercise's problems come from.
#[derive(Clone, Debug)]
enum Setting {
    Fixed(Problem),
    Random {
        kind: Kind,
        level: Level,
        count: usize,
    },
}

/// How an exercise is answered: by typing, or by picking one of some options.
#[derive(Clone, Debug)]
enum Offer {
    Typed,
    Listed(Options),
    Generated(usize),
}

impl Exercise {
    /// The exercise at `index` in a test of fresh problems.
    fn fresh(kind: Kind, level: Level, index: usize) -> Self {
        Self {
            id: (index + 1).to_string(),
            is_named: false,
            identity: identity::of_fresh_exercise(kind, level, index),
            place: 0..0,
            setting: Setting::Random {
                kind,
                level,
                count: 1,
            },
            offer: Offer::Typed,
            marks: Rational::ONE,
            title: None,
            prompt: None,
            hint: None,
        }
    }

    /// How many questions it gives.
    fn count(&self) -> usize {
        match self.setting {
            Setting::Fixed(_) => 1,
            Setting::Random { count, .. } => count,
        }
    }

    fn has_generated_options(&self) -> bool {
        matches!(self.offer, Offer::Generated(_))
    }

    fn varies(&self) -> bool {
        matches!(self.setting, Setting::Random { .. }) || self.has_generated_options()
    }
}

fn total_marks(exercises: &[Exercise]) -> Rational {
    let mut total = Rational::ZERO;
    for exercise in exercises {
        let count = Rational::from(exercise.count());
        total = total + &exercise.marks * &count;
    }
    total
}

impl Pack {
    /// The core packs come first.
    pub(crate) fn built_in_ids() -> impl Iterator<Item = &'static str> + Clone {
        let mut ids: Vec<_> = BUILT_IN
            .files()
            .filter_map(|file| file.path().file_stem()?.to_str())
            .collect();

        ids.sort_by_key(|id| (!id.starts_with("core"), *id));
        ids.into_iter()
    }

    pub(crate) fn built_in(id: &str) -> Option<Loaded> {
        let file = BUILT_IN.get_file(format!("{id}.toml"))?;
        Some(Loaded::from_bytes(file.contents(), id))
    }

    /// A test with one generated problem for each skill.
    pub(crate) fn fresh(skills: &[(Kind, Level)]) -> Self {
        let exercises = skills
            .iter()
            .enumerate()
            .map(|(index, &(kind, level))| Exercise::fresh(kind, level, index))
            .collect();

        let pass = (USUAL_PASS_PERCENT * skills.len()).div_ceil(100);
        let rules = Rules {
            pass: pass.into(),
            time_limit: None,
            shuffle: false,
            partial: false,
        };

        Self {
            id: "fresh".to_owned(),
            title: text!("fresh-test"),
            author: None,
            rules,
            is_test: true,
            exercises,
        }
    }

    /// How many questions it asks.
    pub(crate) fn len(&self) -> usize {
        self.exercises.iter().map(Exercise::count).sum()
    }

    pub(crate) fn total(&self) -> Rational {
        total_marks(&self.exercises)
    }

    /// Whether the seed makes any difference.
    pub(crate) fn varies(&self) -> bool {
        self.rules.shuffle || self.exercises.iter().any(Exercise::varies)
    }
}
