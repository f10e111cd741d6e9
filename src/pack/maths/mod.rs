//! The second stage: from what was stated to a pack.
//!
//! It builds the problems, holds `expect` and listed options against the engine, and gives each
//! exercise its identity. It knows no TOML. The first stage's faults are reported as it comes to
//! them, so that one run tells of both sorts.

mod exercise;
mod filling;
pub(super) mod letters;
mod marks;
mod options;
mod problem;
pub(super) mod script;
pub(super) mod words;

use super::identity::{self, Repeats};
use super::remarks::{ByteRange, MOST_FAULTS, Remarks};
use super::shape::exercise::StatedExercise;
use super::shape::{Optional, StatedPack, is_fit_id};
use super::{Exercise, Format, MAX_BYTES, MAX_EXERCISES, Pack, total_marks};
use crate::algebra::budget;
use crate::locale::{Language, Text};
use crate::text;
use std::collections::HashSet;

/// The work allowed on a pack is that of two problems, and some more for each exercise.
const WORK_PER_PACK: u64 = 2 * budget::PROBLEM;
const WORK_PER_EXERCISE: u64 = 200_000;

/// Builds the parts of one pack. A part that has a fault is `None`, and the fault is noted.
struct PackBuilder<'a> {
    /// The file, for finding a place inside a value.
    text: &'a str,
    language: Language,
    format: Format,
    remarks: &'a mut Remarks,
}

/// The exercises so far, which outlast running out of work.
#[derive(Default)]
struct Gathered {
    exercises: Vec<Exercise>,
    /// The ids that the author gave.
    ids: HashSet<String>,
    /// The exercise that was begun last.
    reached: ByteRange,
}

/// `name` is the id unless the file gives one. The pack is whole only if no fault was noted.
pub(super) fn pack(
    stated: StatedPack,
    text: &str,
    name: &str,
    format: Format,
    remarks: &mut Remarks,
) -> Option<Pack> {
    let mut builder = PackBuilder {
        text,
        language: Language::ENGLISH,
        format,
        remarks,
    };
    builder.pack(stated, name)
}

fn id_from_name(name: &str) -> String {
    if is_fit_id(name) {
        name.to_owned()
    } else {
        identity::of_unfit_name(name)
    }
}

impl PackBuilder<'_> {
    fn pack(&mut self, stated: StatedPack, name: &str) -> Option<Pack> {
        self.remarks.faults.extend(stated.misnamed);
        self.remarks.notices.extend(stated.strays);
        let language = self.optional(stated.language);
        self.language = language.unwrap_or_default();

        let id = self.optional(stated.id);
        let id = id.unwrap_or_else(|| id_from_name(name));
        let title = match self.general_words(stated.title) {
            Some(title) => Text::of(&title),
            None => Text::of(&id),
        };
        let author = self.optional(stated.author);
        let instructions = self.general_words(stated.instructions);

        let count = stated.marks.len();
        let faults_before = self.remarks.faults.len();
        if count == 0 && faults_before == 0 {
            return self.remarks.refuse(0..0, text!("pack-empty"));
        }

        let listed = self.remarks.accept(stated.exercises).unwrap_or_default();
        let work = WORK_PER_PACK + WORK_PER_EXERCISE * count as u64;
        let exercises = self.exercises(listed, work);

        // An exercise with a fault still has its marks.
        let is_whole = self.remarks.faults.len() == faults_before && exercises.len() == count;
        let total = if is_whole {
            total_marks(&exercises)
        } else {
            self.stated_total(&stated.marks)
        };

        let is_test = stated.test.is_some();
        let test = stated.test.and_then(|test| self.remarks.accept(test));
        let rules = self.rules(test.unwrap_or_default(), &total, &exercises);

        Some(Pack {
            format: self.format,
            language,
            id,
            title,
            author,
            instructions,
            rules,
            is_test,
            exercises,
        })
    }

    /// The value of an entry, unless it is left out or has a fault.
    fn optional<T>(&mut self, entry: Optional<T>) -> Option<T> {
        let placed = self.remarks.accept(entry?)?;
        Some(placed.value)
    }

    /// The sound exercises, as far as `work` reaches.
    fn exercises(&mut self, stated: Vec<StatedExercise>, work: u64) -> Vec<Exercise> {
        let mut gathered = Gathered::default();
        let outcome = budget::within(work, || self.gather(stated, &mut gathered));
        if outcome.is_err() {
            let too_much = text!("pack-too-much-work");
            self.remarks.fault(gathered.reached, too_much);
        }

        // An exercise that goes by its number gives way to one that has that number as its id.
        for exercise in &mut gathered.exercises {
            if !exercise.is_named && gathered.ids.contains(&exercise.id) {
                exercise.id.insert(0, '#');
            }
        }

        gathered.exercises
    }

    fn gather(&mut self, exercises: Vec<StatedExercise>, gathered: &mut Gathered) {
        let mut repeats = Repeats::default();
        let mut questions = 0;
        let mut written_out = 0;
        let lengths = self.lengths(&exercises);

        for (index, stated) in exercises.into_iter().enumerate() {
            if self.remarks.faults.len() >= MOST_FAULTS {
                return;
            }

            // If the exercise before used up the work, this stops the reading there.
            budget::spend(1);
            gathered.reached = stated.place.clone();

            let Some(mut exercise) = self.exercise(stated, index + 1) else {
                continue;
            };
            exercise.identity = repeats.distinct(exercise.identity);

            if exercise.is_named && !gathered.ids.insert(exercise.id.clone()) {
                let same_id = text!("pack-same-id", id = exercise.id);
                self.remarks.fault(exercise.place.clone(), same_id);
            }

            questions += exercise.count();
            written_out += lengths[index] as u64 * exercise.setting.count() as u64;
            if let Some(excess) = self.excess(questions, written_out) {
                self.remarks.fault(gathered.reached.clone(), excess);

                // What is left is not worth trying under many seeds.
                gathered.exercises.clear();
                return;
            }

            gathered.exercises.push(exercise);
        }
    }

    /// How many bytes of the file each exercise takes.
    fn lengths(&self, exercises: &[StatedExercise]) -> Vec<usize> {
        let starts = exercises.iter().map(|exercise| exercise.place.start);
        let ends = starts.clone().skip(1).chain([self.text.len()]);

        let lengths = starts
            .zip(ends)
            .map(|(start, end)| end.saturating_sub(start));
        lengths.collect()
    }

    /// In format 2 each variant has its own copy of the words, so a small file can fill any memory.
    fn excess(&self, questions: usize, written_out: u64) -> Option<Text> {
        if questions > MAX_EXERCISES {
            return Some(text!("pack-too-many", most = MAX_EXERCISES));
        }

        let is_too_large = self.format == Format::Two && written_out > MAX_BYTES as u64;
        is_too_large.then(|| text!("variants-too-large", megabytes = MAX_BYTES / 1_000_000))
    }
}
