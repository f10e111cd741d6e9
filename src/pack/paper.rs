//! The questions that a pack gives under a seed.

use std::collections::{HashMap, HashSet};

use super::markup::Markup;
use super::maths::script::{Draw, Drawn, Script};
use super::remarks::Remark;
use super::{Exercise, Format, FreshProblems, Offer, Pack, Question, Setting};
use crate::algebra::{Domain, budget};
use crate::locale::Text;
use crate::notation::Values;
use crate::problem::input::POLY;
use crate::problem::{Dice, Kind, Level, Problem, Telling};
use crate::text;

/// The work allowed on all the generated options of one paper.
const WORK_ON_OPTIONS: u64 = 2 * budget::PROBLEM;

/// The work allowed on all the draws of one exercise.
const WORK_ON_DRAWS: u64 = budget::PROBLEM;

/// An exercise that had too few different problems or options.
pub(super) struct Shortage<'a> {
    pub exercise: &'a Exercise,
    pub message: Text,
}

/// What one seed gives.
#[derive(Default)]
struct Deal<'a> {
    fresh: FreshProblems,
    questions: Vec<Question>,
    shortages: Vec<Shortage<'a>>,
}

impl Pack {
    /// The questions under `seed`, in the file's order.
    pub(crate) fn questions(&self, seed: u64) -> Vec<Question> {
        self.deal(seed, &HashMap::new()).questions
    }

    /// The same, but a question whose id is in `given` has those values for its letters, as far as
    /// they still make a sound problem.
    pub(crate) fn questions_with(
        &self,
        seed: u64,
        given: &HashMap<String, Values>,
    ) -> Vec<Question> {
        self.deal(seed, given).questions
    }

    /// The questions as a test asks them under `seed`. The parts of an exercise stay together.
    pub(crate) fn paper(&self, seed: u64) -> Vec<Question> {
        let questions = self.questions(seed);
        if !self.rules.shuffle {
            return questions;
        }

        let mut exercises: Vec<_> = Question::by_exercise(&questions).collect();
        Dice::new(seed, "order").shuffle(&mut exercises);
        exercises.concat()
    }

    pub(super) fn shortages(&self, seed: u64) -> Vec<Shortage<'_>> {
        self.deal(seed, &HashMap::new()).shortages
    }

    fn deal(&self, seed: u64, given: &HashMap<String, Values>) -> Deal<'_> {
        let work = self.work_on_each_questions_options();
        let mut deal = Deal::default();

        for exercise in &self.exercises {
            let mut dice = Dice::new(seed, &exercise.identity);

            for (index, draw) in deal
                .draws(exercise, self, &mut dice)
                .into_iter()
                .enumerate()
            {
                let draw = exercise.redrawn(index, draw, given);

                for (place, part) in draw.parts.iter().enumerate() {
                    let options = part
                        .offer
                        .options(&part.problem, &self.rules, &mut dice, work);
                    deal.add(
                        exercise,
                        &part.offer,
                        Question::from_draw(exercise, index, &draw, place, options),
                    );
                }
            }
        }
        deal
    }

    fn work_on_each_questions_options(&self) -> u64 {
        let questions: usize = self
            .exercises
            .iter()
            .filter(|exercise| exercise.has_generated_options())
            .map(Exercise::count)
            .sum();

        WORK_ON_OPTIONS / questions.max(1) as u64
    }
}

impl Exercise {
    /// A problem with the exercise's words round it. A fault in those is the exercise's shortage.
    fn worded(&self, problem: Problem, pack: &Pack, faults: &mut Vec<Remark>) -> Draw {
        let worded = match pack.format {
            Format::One => self.words.as_written(),
            Format::Two => {
                let draft = problem.draft();
                let inputs = draft
                    .values
                    .keys()
                    .filter_map(|&name| Some((name, draft.typed(name)?.to_owned())))
                    .collect();
                self.words.filled(
                    &Markup {
                        language: pack.language.unwrap_or_default(),
                        values: &Values::new(),
                        inputs: &inputs,
                    },
                    None,
                    faults,
                )
            }
        };

        let is_drawn = matches!(self.setting, Setting::Random { .. })
            && problem.draft().typed(POLY.name).is_some();
        if is_drawn
            && worded.staging.telling == Telling::Hidden
            && let Some(ask) = &self.words.ask
        {
            faults.push(Remark::new(
                ask.place.clone(),
                text!("random-ask-hides", poly = "{poly}"),
            ));
        }

        let problem = problem
            .clone()
            .staged(worded.staging.clone())
            .unwrap_or(problem);
        Draw {
            values: Values::new(),
            stem: None,
            parts: vec![Drawn {
                problem,
                offer: self.offer.clone(),
                listed: Vec::new(),
                worded,
            }],
        }
    }

    fn redrawn(&self, index: usize, draw: Draw, given: &HashMap<String, Values>) -> Draw {
        let Setting::Written { script, .. } = &self.setting else {
            return draw;
        };
        let Some(own) =
            (0..draw.parts.len()).find_map(|place| given.get(&self.id_of(index, place)))
        else {
            return draw;
        };

        let values = script.letters.retaken(own, &draw.values);
        values
            .and_then(|values| script.with_values(values))
            .unwrap_or(draw)
    }
}

impl<'a> Deal<'a> {
    fn draws(&mut self, exercise: &'a Exercise, pack: &Pack, dice: &mut Dice) -> Vec<Draw> {
        let problems = match exercise.setting {
            Setting::Written {
                ref script,
                ref sample,
            } => return self.written(exercise, script, sample, dice),
            Setting::Fixed(ref problem) => vec![problem.clone()],
            Setting::Random {
                kind,
                level,
                count,
                numbers: None,
            } => self.generated(exercise, (kind, level), count, dice),
            Setting::Random {
                kind,
                level,
                count,
                numbers: Some(numbers),
            } => self.held_to(numbers, exercise, (kind, level), count, dice),
        };

        let mut faults = Vec::new();
        let draws = problems
            .into_iter()
            .map(|problem| exercise.worded(problem, pack, &mut faults))
            .collect();
        self.shortages
            .extend(faults.into_iter().take(1).map(|fault| Shortage {
                exercise,
                message: fault.message,
            }));
        draws
    }

    /// Where no new variant comes up, the sample stands in.
    fn written(
        &mut self,
        exercise: &'a Exercise,
        script: &Script,
        sample: &Draw,
        dice: &mut Dice,
    ) -> Vec<Draw> {
        if script.letters.is_empty() {
            return vec![sample.clone()];
        }

        let mut seen = HashSet::new();
        let next = || script.draw(dice, |draw| script.count == 1 || seen.insert(draw.looks()));
        let bounded = || std::iter::from_fn(next).take(script.count).collect();
        let afforded: Option<Vec<_>> = budget::if_affordable(WORK_ON_DRAWS, bounded);
        let is_too_much = afforded.is_none();
        let mut draws = afforded.unwrap_or_default();

        if draws.len() < script.count {
            let message = if script.count == 1 {
                text!("require-seldom-met")
            } else if is_too_much {
                text!("variants-too-much-work", count = script.count)
            } else {
                text!(
                    "let-too-few-variants",
                    count = script.count,
                    found = draws.len()
                )
            };
            self.shortages.push(Shortage { exercise, message });
        }
        draws.resize(script.count, sample.clone());
        draws
    }

    fn generated(
        &mut self,
        exercise: &'a Exercise,
        (kind, level): (Kind, Level),
        count: usize,
        dice: &mut Dice,
    ) -> Vec<Problem> {
        let given_before = self.fresh.given();
        let mut reached = level;
        let problems = (0..count)
            .filter_map(|_| self.fresh.next(kind, &mut reached, dice))
            .collect();

        let are_all_new = self.fresh.given() == given_before + count;
        if reached != level || !are_all_new {
            let message = text!("pack-too-few-problems", count);
            self.shortages.push(Shortage { exercise, message });
        }
        problems
    }

    /// Where the level has too few problems within `numbers`, the easier levels make up the count.
    fn held_to(
        &mut self,
        numbers: Domain,
        exercise: &'a Exercise,
        (kind, level): (Kind, Level),
        count: usize,
        dice: &mut Dice,
    ) -> Vec<Problem> {
        let mut problems = Vec::new();

        for &easier in Level::ALL[..level.number()].iter().rev() {
            let next = || {
                self.fresh
                    .find(kind, easier, dice, |problem| {
                        problem.held_to(numbers).is_some()
                    })?
                    .held_to(numbers)
            };
            let wanted = count - problems.len();
            problems.extend(std::iter::from_fn(next).take(wanted));
        }

        let missing = count - problems.len();
        if missing > 0 {
            self.shortages.push(Shortage {
                exercise,
                message: text!("random-numbers-unfit"),
            });
            problems.extend(self.generated(exercise, (kind, level), missing, dice));
        }
        problems
    }

    fn add(&mut self, exercise: &'a Exercise, offer: &Offer, question: Question) {
        let options = question.options.as_ref();
        if let &Offer::Generated(count) = offer
            && options.is_none_or(|options| options.list.len() < count)
        {
            let message = text!("pack-too-few-options", count);
            self.shortages.push(Shortage { exercise, message });
        }
        self.questions.push(question);
    }
}
