//! Exercise packs: from TOML to problems, with located faults.

mod decode;
mod exercise;
mod fault;
mod load;
mod question;
mod source;
#[cfg(test)]
mod tests;

pub(crate) use fault::PackFault;
pub(crate) use load::Loaded;
pub(crate) use question::{Options, Question};

use crate::algebra::{Rational, budget};
use crate::locale::{Phrase, Text};
use crate::problem::{Dice, Kind, Level, Problem};
use crate::text;
use include_dir::{Dir, include_dir};
use sha2::{Digest, Sha256};
use std::collections::HashSet;
use std::time::Duration;

/// The newest version of the format that this program reads.
pub(crate) const FORMAT: usize = 1;
pub(crate) const MAX_BYTES: usize = 10_000_000;
pub(crate) const MAX_EXERCISES: usize = 10_000;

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
    /// Where it stands in the file, in bytes.
    span: std::ops::Range<usize>,
    setting: Setting,
    offer: Offer,
    marks: Rational,
    title: Option<Phrase>,
    prompt: Option<Phrase>,
    hint: Option<Phrase>,
}

#[derive(Clone, Debug)]
enum Setting {
    Fixed(Problem),
    Random {
        kind: Kind,
        level: Level,
        count: usize,
    },
}

#[derive(Clone, Debug)]
enum Offer {
    Typed,
    Listed(Options),
    Generated(usize),
}

fn digest(text: &str, bytes: usize) -> String {
    Sha256::digest(text)
        .iter()
        .take(bytes)
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

impl Exercise {
    fn count(&self) -> usize {
        if let Setting::Random { count, .. } = self.setting {
            count
        } else {
            1
        }
    }
}

/// Generates problems, none of them twice.
#[derive(Default)]
pub(crate) struct FreshProblems {
    seen: HashSet<String>,
    /// So that a long pack does not search a used-up level again for every exercise.
    used_up: HashSet<(Kind, usize)>,
}

impl FreshProblems {
    fn is_new(&mut self, problem: &Problem) -> bool {
        self.seen.insert(format!("{:?}", problem.draft()))
    }

    /// A new problem that `accept` takes.
    pub(crate) fn find(
        &mut self,
        kind: Kind,
        level: Level,
        dice: &mut Dice,
        accept: impl Fn(&Problem) -> bool,
    ) -> Option<Problem> {
        Problem::generate(kind, level, dice, |problem| {
            accept(problem) && self.is_new(problem)
        })
    }

    /// A new problem. When `level` has none left it is raised, and at the top the problems start over.
    pub(crate) fn next(
        &mut self,
        kind: Kind,
        level: &mut Level,
        dice: &mut Dice,
    ) -> Option<Problem> {
        for _ in 0..=Level::ALL.len() {
            let is_open = !self.used_up.contains(&(kind, level.number()));
            if let Some(problem) = is_open
                .then(|| self.find(kind, *level, dice, |_| true))
                .flatten()
            {
                return Some(problem);
            }
            if *level == Level::Five {
                self.seen.clear();
            } else {
                self.used_up.insert((kind, level.number()));
            }
            *level = level.up();
        }
        None
    }
}

impl Pack {
    pub(crate) fn built_in_ids() -> impl Iterator<Item = &'static str> + Clone {
        let mut ids: Vec<_> = BUILT_IN
            .files()
            .filter_map(|file| file.path().file_stem()?.to_str())
            .collect();
        ids.sort_by_key(|id| (!id.starts_with("core"), *id));
        ids.into_iter()
    }

    pub(crate) fn built_in(id: &str) -> Option<Loaded> {
        BUILT_IN
            .get_file(format!("{id}.toml"))
            .map(|file| Loaded::from_bytes(file.contents(), id))
    }

    /// A test with one generated problem for each entry.
    pub(crate) fn fresh(skills: &[(Kind, Level)]) -> Self {
        let exercise = |(index, &(kind, level)): (usize, &(Kind, Level))| Exercise {
            id: (index + 1).to_string(),
            is_named: false,
            identity: format!("{}-{}-{index}", kind.name(), level.number()),
            span: 0..0,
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
        };
        let rules = Rules {
            pass: (3 * skills.len()).div_ceil(5).into(),
            time_limit: None,
            shuffle: false,
            partial: false,
        };
        let exercises = skills.iter().enumerate().map(exercise).collect();
        Self {
            id: "fresh".to_owned(),
            title: text!("fresh-test"),
            author: None,
            rules,
            is_test: true,
            exercises,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.exercises.iter().map(Exercise::count).sum()
    }

    pub(crate) fn total(&self) -> Rational {
        self.exercises
            .iter()
            .fold(Rational::ZERO, |total, exercise| {
                total + &exercise.marks * &exercise.count().into()
            })
    }

    /// Whether the seed makes any difference.
    pub(crate) fn varies(&self) -> bool {
        let varies = |exercise: &Exercise| {
            matches!(exercise.setting, Setting::Random { .. })
                || matches!(exercise.offer, Offer::Generated(_))
        };
        self.rules.shuffle || self.exercises.iter().any(varies)
    }

    /// Changes with anything that changes which questions are asked or what they are worth, but not with wording,
    /// comments, the pass mark or the way the file is saved.
    pub(crate) fn fingerprint(&self) -> String {
        let lines = self.exercises.iter().map(|exercise| {
            format!(
                "{} {}/{}\n",
                exercise.identity,
                exercise.marks.numer(),
                exercise.marks.denom()
            )
        });
        digest(
            &format!("{}\n{}", self.rules.shuffle, lines.collect::<String>()),
            12,
        )
    }

    /// The questions under `seed`, in the file's order.
    pub(crate) fn questions(&self, seed: u64) -> Vec<Question> {
        self.questions_and_shortages(seed).0
    }

    /// Also gives the exercises that had too few different problems or options.
    fn questions_and_shortages(&self, seed: u64) -> (Vec<Question>, Vec<(&Exercise, Text)>) {
        let (mut fresh, mut questions, mut shortages) =
            (FreshProblems::default(), Vec::new(), Vec::new());
        let with_options = self
            .exercises
            .iter()
            .filter(|exercise| matches!(exercise.offer, Offer::Generated(_)));
        let work_each =
            2 * budget::PROBLEM / with_options.map(Exercise::count).sum::<usize>().max(1) as u64;
        for exercise in &self.exercises {
            let mut dice = Dice::new(seed, &exercise.identity);
            let problems = match exercise.setting {
                Setting::Fixed(ref problem) => vec![problem.clone()],
                Setting::Random { kind, level, count } => {
                    let (mut reached, known) = (level, fresh.seen.len());
                    let problems = (0..count)
                        .filter_map(|_| fresh.next(kind, &mut reached, &mut dice))
                        .collect();
                    if reached != level || fresh.seen.len() != known + count {
                        shortages.push((exercise, text!("pack-too-few-problems", count)));
                    }
                    problems
                }
            };
            for (index, problem) in problems.into_iter().enumerate() {
                let question = Question::from_exercise(
                    exercise,
                    index,
                    problem,
                    &mut dice,
                    self.rules.shuffle,
                    work_each,
                );
                if let Offer::Generated(count) = exercise.offer
                    && question
                        .options
                        .as_ref()
                        .is_none_or(|options| options.list.len() < count)
                {
                    shortages.push((exercise, text!("pack-too-few-options", count)));
                }
                questions.push(question);
            }
        }
        (questions, shortages)
    }

    /// The questions as a test asks them under `seed`.
    pub(crate) fn paper(&self, seed: u64) -> Vec<Question> {
        let mut questions = self.questions(seed);
        if self.rules.shuffle {
            Dice::new(seed, "order").shuffle(&mut questions);
        }
        questions
    }
}
