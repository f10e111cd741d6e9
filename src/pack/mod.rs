//! Exercise packs: from TOML to problems, with located faults.
//!
//! A file is read in two stages. `shape` turns its TOML into plain structs of what was stated, and
//! `maths` builds the problems from those and holds the author's claims against the engine.

mod adjustments;
mod decode;
mod escapes;
mod fault;
mod fresh_problems;
mod identity;
mod load;
mod markup;
mod maths;
mod paper;
mod question;
mod remarks;
mod shape;
mod stretches;
mod syntax;
#[cfg(test)]
mod tests;
mod wording;

pub(crate) use adjustments::{Accepted, Adjustments};
pub(crate) use decode::decoded_texts;
pub(crate) use fault::PackFault;
pub(crate) use fresh_problems::FreshProblems;
pub(crate) use load::Loaded;
pub(crate) use question::{Options, Question};
pub(crate) use shape::is_device_name;

use self::maths::script::{Draw, Script};
use self::maths::words::Words;
use crate::algebra::{Domain, Rational};
use crate::locale::{Language, Phrase, Text};
use crate::problem::{Kind, Level, Problem};
use crate::text;
use include_dir::{Dir, include_dir};
use jiff::Timestamp;
use remarks::ByteRange;
use std::rc::Rc;
use std::time::Duration;

/// The newest version of the format that this program reads.
pub(crate) const FORMAT: usize = 2;
pub(crate) const MAX_BYTES: usize = 10_000_000;
pub(crate) const MAX_EXERCISES: usize = 10_000;

/// The share of the marks that a pass takes, unless a pack says otherwise.
const USUAL_PASS_PERCENT: usize = 60;

/// How the names start of the packs that are for teachers to copy, and not on a student's menu.
const EXAMPLES: &str = "example-";

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises");

/// A format 1 pack keeps its text, its draws and its rules of marking exactly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Format {
    One,
    Two,
}

#[derive(Clone, Debug)]
pub(crate) struct Pack {
    pub format: Format,
    /// If it names one.
    pub language: Option<Language>,
    pub id: String,
    pub title: Text,
    pub author: Option<Phrase>,
    pub instructions: Option<Phrase>,
    pub rules: Rules,
    /// Whether it has a `[test]` table, and so is meant to be scored.
    pub is_test: bool,
    exercises: Vec<Exercise>,
}

#[derive(Clone, Debug)]
pub(crate) struct Rules {
    /// The marks that a pass takes.
    pub pass: Rational,
    /// The same, before it is rounded up to a score that can occur.
    pub exact_pass: Rational,
    pub time_limit: Option<Duration>,
    pub shuffle: bool,
    pub partial: bool,
    /// What a question's partial marks are rounded down to a multiple of.
    pub step: Option<Rational>,
    /// Whether a student sees their score and the answers after handing in.
    pub reveal: bool,
    pub due: Option<Timestamp>,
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
    /// That of its first part, like the words.
    offer: Offer,
    words: Words,
    /// Of all its parts together.
    marks: Rational,
}

/// Where an exercise's problems come from.
#[derive(Clone, Debug)]
enum Setting {
    /// In format 1.
    Fixed(Problem),
    /// In format 2, with a draw that is known to be sound.
    Written {
        script: Rc<Script>,
        sample: Rc<Draw>,
    },
    Random {
        kind: Kind,
        level: Level,
        count: usize,
        numbers: Option<Domain>,
    },
}

impl Setting {
    /// How often it is set, each time with all its parts.
    fn count(&self) -> usize {
        match self {
            Self::Fixed(_) => 1,
            Self::Written { script, .. } => script.count,
            Self::Random { count, .. } => *count,
        }
    }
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
                numbers: None,
            },
            offer: Offer::Typed,
            marks: Rational::ONE,
            words: Words::default(),
        }
    }

    /// How many questions it gives.
    fn count(&self) -> usize {
        match &self.setting {
            Setting::Written { script, .. } => script.count * script.parts.len(),
            other => other.count(),
        }
    }

    fn has_whole_marks(&self) -> bool {
        match &self.setting {
            Setting::Written { script, .. } => {
                script.parts.iter().all(|part| part.marks.is_integer())
            }
            _ => self.marks.is_integer(),
        }
    }

    fn has_generated_options(&self) -> bool {
        let is_generated = |offer: &Offer| matches!(offer, Offer::Generated(_));

        match &self.setting {
            Setting::Written { sample, .. } => {
                sample.parts.iter().any(|part| is_generated(&part.offer))
            }
            _ => is_generated(&self.offer),
        }
    }

    fn varies(&self) -> bool {
        let is_drawn = match &self.setting {
            Setting::Fixed(_) => false,
            Setting::Written { script, .. } => !script.letters.is_empty(),
            Setting::Random { .. } => true,
        };
        is_drawn || self.has_generated_options()
    }
}

fn total_marks(exercises: &[Exercise]) -> Rational {
    let mut total = Rational::ZERO;
    for exercise in exercises {
        let count = Rational::from(exercise.setting.count());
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
            .filter(|id| !id.starts_with(EXAMPLES))
            .collect();

        ids.sort_by_key(|id| (!id.starts_with("core"), *id));
        ids.into_iter()
    }

    pub(crate) fn built_in(id: &str) -> Option<Loaded> {
        if id.starts_with(EXAMPLES) {
            return None;
        }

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
            exact_pass: pass.into(),
            time_limit: None,
            shuffle: false,
            partial: false,
            step: None,
            reveal: true,
            due: None,
        };

        Self {
            format: Format::One,
            language: None,
            id: "fresh".to_owned(),
            title: text!("fresh-test"),
            author: None,
            instructions: None,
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

    /// Whether a student needs its questions' ids, to talk about them with a teacher.
    pub(crate) fn shows_ids(&self) -> bool {
        Self::built_in_ids().all(|id| id != self.id)
    }

    /// Whether the seed makes any difference.
    pub(crate) fn varies(&self) -> bool {
        self.rules.shuffle || self.exercises.iter().any(Exercise::varies)
    }
}
