//! One exercise, built from what was stated.

use super::PackBuilder;
use super::problem::Surroundings;
use super::script::{Part, Script, Stem};
use super::words::Words;
use crate::algebra::{Domain, Rational};
use crate::pack::remarks::{ByteRange, Remarks};
use crate::pack::shape::exercise::{
    ExerciseTable, StatedExercise, StatedOptions, StatedPart, StatedProblem, StatedRandom,
    StatedSetting, StatedTask,
};
use crate::pack::shape::script::StatedScript;
use crate::pack::shape::{Optional, WithPlace};
use crate::pack::{Exercise, Format, Offer, Setting, identity};
use crate::problem::{Kind, Level, Problem, suggest};
use crate::text;
use std::rc::Rc;

/// Each question of a generated exercise has a copy of its id, if that is no longer than this.
const LONGEST_REPEATED_ID: usize = 1000;

const NUMBERS: [&str; 4] = ["integers", "rationals", "reals", "complex"];

/// What an exercise asks, and how it is answered.
struct Asked {
    setting: Setting,
    offer: Offer,
    /// The author's own options as they were typed, for the identity.
    listed: Vec<String>,
}

/// A part whose shape is sound.
enum Read {
    Written(Box<Part>),
    Random(Box<(Asked, Words, Rational)>),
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
        self.remarks.faults.extend(table.misnamed);
        let id = self.placed(table.id);

        let mut parts = Vec::new();
        let mut is_whole = true;
        for stated in table.parts {
            let (part, is_sure) = self.remarks.accept(stated).map_or((None, false), |stated| {
                self.read_part(stated, table.script.stem.is_some())
            });
            is_whole &= is_sure;
            parts.extend(part);
        }

        let (asked, words, marks) = self.asked(parts, table.script).filter(|_| is_whole)?;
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
            marks,
            words,
        })
    }

    fn id_to_show(
        &mut self,
        id: WithPlace<String>,
        setting: &Setting,
    ) -> Option<WithPlace<String>> {
        let is_repeated = setting.count() > 1;
        if is_repeated && id.value.chars().count() > LONGEST_REPEATED_ID {
            let too_long = text!("pack-id-too-long", most = LONGEST_REPEATED_ID);
            self.remarks.notice(id.place, too_long);
            return None;
        }

        Some(id)
    }

    /// Also gives whether it is as the author meant it, and not made up to look for further faults.
    fn read_part(&mut self, stated: StatedPart, is_one_of_several: bool) -> (Option<Read>, bool) {
        let has_misnamed_entry = !stated.misnamed.is_empty();
        if is_one_of_several {
            self.remarks.faults.extend(stated.misnamed);
        }

        let marks = self.marks(stated.marks);
        let mut words = Words {
            title: self.placed(stated.title),
            hint: self.placed(stated.hint),
            ask: self.placed(stated.ask),
            name: self.name(stated.name),
            unit: self.unit(stated.unit),
            prompt: None,
        };

        let task = self.remarks.accept(stated.task);
        let is_sure = task.is_some() && marks.is_some();
        let surroundings = Surroundings {
            place: &stated.place,
            has_misnamed_entry: has_misnamed_entry || task.is_none(),
        };
        let Some(task) = task.or_else(|| self.likeliest(stated.guesses, &surroundings)) else {
            return (None, false);
        };

        words.prompt = self.placed(task.prompt);
        let marks = marks.unwrap_or(Rational::ONE);
        let read = match self.remarks.accept(task.setting) {
            Some(StatedSetting::Fixed(problem)) => Some(Read::Written(Box::new(Part {
                kind: task.kind,
                has_misnamed_entry: surroundings.has_misnamed_entry,
                place: stated.place,
                has_own_poly: stated.has_own_poly,
                problem,
                words,
                marks,
            }))),
            Some(StatedSetting::Random(random)) => self
                .random(task.kind, random)
                .map(|asked| Read::Random(Box::new((asked, words, marks)))),
            None => None,
        };

        let is_sure = is_sure && read.is_some();
        (read, is_sure)
    }

    /// Of the kinds that may have been meant, the one that finds the fewest faults.
    fn likeliest(
        &self,
        guesses: Vec<StatedTask>,
        surroundings: &Surroundings,
    ) -> Option<StatedTask> {
        let faults = |guess: &StatedTask| {
            let mut remarks = Remarks::default();
            let mut trial = PackBuilder {
                remarks: &mut remarks,
                ..*self
            };

            match &guess.setting {
                Ok(StatedSetting::Fixed(problem)) => {
                    let is_set = trial
                        .fixed(guess.kind, problem.clone(), surroundings)
                        .is_some();
                    (remarks.faults.len(), !is_set)
                }
                Ok(StatedSetting::Random(_)) => (0, false),
                Err(faults) => (faults.len(), true),
            }
        };
        guesses.into_iter().min_by_key(faults)
    }

    fn asked(
        &mut self,
        parts: Vec<Read>,
        stated: StatedScript,
    ) -> Option<(Asked, Words, Rational)> {
        let has_letters = stated.letters.is_some();
        let count = self.placed(stated.count);
        if let Some(count) = &count
            && !has_letters
            && count.value > 1
        {
            self.remarks
                .fault(count.place.clone(), text!("let-count-alone"));
        }

        let letters = stated
            .letters
            .and_then(|letters| self.remarks.accept(letters));
        let are_letters_lost = has_letters && letters.is_none();
        let letters = self.letters(
            letters.unwrap_or_default(),
            if are_letters_lost {
                Vec::new()
            } else {
                stated.require
            },
        );

        let mut written = Vec::new();
        for part in parts {
            match part {
                Read::Written(part) => written.push(*part),
                Read::Random(random) => return Some(*random),
            }
        }
        if written.is_empty() || are_letters_lost {
            return None;
        }

        let marks = written
            .iter()
            .fold(Rational::ZERO, |sum, part| sum + &part.marks);
        let words = written[0].words.clone();
        if self.format == Format::One {
            let Part {
                kind,
                place,
                has_misnamed_entry,
                problem,
                ..
            } = written.pop()?;
            return Some((
                self.fixed(
                    kind,
                    problem,
                    &Surroundings {
                        place: &place,
                        has_misnamed_entry,
                    },
                )?,
                words,
                marks,
            ));
        }

        let stem = match stated.stem {
            Some(stem) => Some(Stem {
                prompt: self.placed(stem.prompt),
                inputs: self.remarks.accept(stem.inputs).unwrap_or_default(),
            }),
            None => None,
        };
        let script = Script {
            letters,
            count: count.filter(|_| has_letters).map_or(1, |count| count.value),
            stem,
            parts: written,
            language: self.language,
        };
        let sample = self.sample(&script)?;

        let asked = Asked {
            offer: sample.parts[0].offer.clone(),
            listed: sample.parts[0].listed.clone(),
            setting: Setting::Written {
                script: Rc::new(script),
                sample,
            },
        };
        Some((asked, words, marks))
    }

    fn fixed(
        &mut self,
        kind: Kind,
        stated: StatedProblem,
        surroundings: &Surroundings,
    ) -> Option<Asked> {
        let problem = self.problem(kind, &stated.inputs, surroundings)?;
        let (offer, listed) = self.offer(&problem, stated)?;

        Some(Asked {
            setting: Setting::Fixed(problem),
            offer,
            listed,
        })
    }

    /// How a problem is answered, and the author's own options as they were typed.
    pub(super) fn offer(
        &mut self,
        problem: &Problem,
        stated: StatedProblem,
    ) -> Option<(Offer, Vec<String>)> {
        if let Some(expect) = stated.expect
            && let Some(expect) = self.remarks.accept(expect)
        {
            self.check_expected(problem, expect);
        }

        Some(match self.remarks.accept(stated.options.transpose())? {
            None => (Offer::Typed, Vec::new()),
            Some(StatedOptions::Generated(count)) => (Offer::Generated(count.value), Vec::new()),
            Some(StatedOptions::Listed(options)) => {
                let listed = options
                    .value
                    .iter()
                    .flatten()
                    .map(|option| option.text.clone())
                    .collect();
                (
                    Offer::Listed(self.listed_options(problem, options)?),
                    listed,
                )
            }
        })
    }

    fn numbers(&mut self, entry: Optional<String>) -> Option<Domain> {
        let WithPlace { value, place } = self.placed(entry)?;
        let unknown = text!(
            "value-unknown",
            typed = value.chars().take(40).collect::<String>(),
            input = "numbers"
        );

        value.to_lowercase().parse().ok().or_else(|| {
            self.remarks
                .refuse(place, unknown.and(&suggest(&value, NUMBERS.into_iter())))
        })
    }

    fn random(&mut self, kind: Kind, stated: StatedRandom) -> Option<Asked> {
        self.remarks.faults.extend(stated.misnamed);

        let level = self.count_or_one(stated.level);
        let count = self.count_or_one(stated.count);
        let numbers = self.numbers(stated.numbers);
        let setting = Setting::Random {
            kind,
            level: Level::ALL[level? - 1],
            count: count?,
            numbers,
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
