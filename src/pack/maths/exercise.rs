//! One exercise, built from what was stated.

use super::PackBuilder;
use super::problem::Surroundings;
use crate::pack::remarks::ByteRange;
use crate::pack::shape::exercise::{
    ExerciseTable, StatedExercise, StatedOptions, StatedProblem, StatedRandom, StatedSetting,
};
use crate::pack::shape::{Optional, WithPlace};
use crate::pack::{Exercise, Offer, Setting, identity};
use crate::problem::{Kind, Level};
use crate::text;

/// Each question of a generated exercise has a copy of its id, if that is no longer than this.
const LONGEST_REPEATED_ID: usize = 1000;

/// What an exercise asks, and how it is answered.
struct Asked {
    setting: Setting,
    offer: Offer,
    /// The author's own options as they were typed, for the identity.
    listed: Vec<String>,
}

impl PackBuilder<'_> {
    /// `number` is its id unless it states one.
    pub(super) fn exercise(&mut self, stated: StatedExercise, number: usize) -> Option<Exercise> {
        let faults_before = self.remarks.faults.len();
        let table = self.remarks.accept(stated.table);
        let exercise = table.and_then(|table| self.exercise_from(table, &stated.place, number));

        // What seems to be missing may be on the line that could not be read.
        if stated.has_broken_line {
            self.remarks
                .withdraw_after(faults_before, |fault| fault.place == stated.place);
        }

        exercise
    }

    fn exercise_from(
        &mut self,
        table: ExerciseTable,
        place: &ByteRange,
        number: usize,
    ) -> Option<Exercise> {
        let has_misnamed_entry = !table.misnamed.is_empty();
        self.remarks.faults.extend(table.misnamed);

        let id = table.id.and_then(|id| self.remarks.accept(id));
        let marks = self.marks(table.marks);
        let title = self.optional(table.title);
        let hint = self.optional(table.hint);

        let task = self.remarks.accept(table.task)?;
        let kind = task.kind.value;
        let prompt = self.optional(task.prompt);

        let surroundings = Surroundings {
            place,
            has_misnamed_entry,
        };
        let asked = match self.remarks.accept(task.setting)? {
            StatedSetting::Fixed(problem) => self.fixed(kind, problem, &surroundings)?,
            StatedSetting::Random(random) => self.random(kind, random)?,
        };

        let identity = identity::of_exercise(
            id.as_ref().map(|id| id.value.as_str()),
            &asked.setting,
            &asked.offer,
            &asked.listed,
            self.language,
        );

        let id = id.and_then(|id| self.id_to_show(id, &asked.setting));

        Some(Exercise {
            is_named: id.is_some(),
            place: id.as_ref().map_or(place, |id| &id.place).clone(),
            id: id.map_or(number.to_string(), |id| id.value),
            identity,
            setting: asked.setting,
            offer: asked.offer,
            marks: marks?,
            title,
            prompt,
            hint,
        })
    }

    fn id_to_show(
        &mut self,
        id: WithPlace<String>,
        setting: &Setting,
    ) -> Option<WithPlace<String>> {
        let is_repeated = matches!(setting, Setting::Random { count: 2.., .. });
        if is_repeated && id.value.chars().count() > LONGEST_REPEATED_ID {
            let too_long = text!("pack-id-too-long", most = LONGEST_REPEATED_ID);
            self.remarks.notice(id.place, too_long);
            return None;
        }

        Some(id)
    }

    fn fixed(
        &mut self,
        kind: Kind,
        stated: StatedProblem,
        surroundings: &Surroundings,
    ) -> Option<Asked> {
        let problem = self.problem(kind, &stated.inputs, surroundings)?;

        if let Some(expect) = stated.expect
            && let Some(expect) = self.remarks.accept(expect)
        {
            self.check_expected(&problem, expect);
        }

        let mut listed = Vec::new();
        let offer = match self.remarks.accept(stated.options.transpose())? {
            None => Offer::Typed,
            Some(StatedOptions::Generated(count)) => Offer::Generated(count.value),
            Some(StatedOptions::Listed(options)) => {
                let sound = options.value.iter().flatten();
                listed.extend(sound.map(|option| option.text.clone()));
                Offer::Listed(self.listed_options(&problem, options)?)
            }
        };

        Some(Asked {
            setting: Setting::Fixed(problem),
            offer,
            listed,
        })
    }

    fn random(&mut self, kind: Kind, stated: StatedRandom) -> Option<Asked> {
        self.remarks.faults.extend(stated.misnamed);

        let level = self.count_or_one(stated.level);
        let count = self.count_or_one(stated.count);
        let setting = Setting::Random {
            kind,
            level: Level::ALL[level? - 1],
            count: count?,
        };

        let offer = match self.remarks.accept(stated.options.transpose())? {
            None => Offer::Typed,
            Some(count) => Offer::Generated(count.value),
        };

        Some(Asked {
            setting,
            offer,
            listed: Vec::new(),
        })
    }

    fn count_or_one(&mut self, entry: Optional<usize>) -> Option<usize> {
        if entry.is_none() {
            return Some(1);
        }
        self.optional(entry)
    }
}
