//! The questions that a pack gives under a seed.

use super::{Exercise, FreshProblems, Offer, Pack, Question, Setting};
use crate::algebra::budget;
use crate::locale::Text;
use crate::problem::{Dice, Problem};
use crate::text;

/// The work allowed on all the generated options of one paper.
const WORK_ON_OPTIONS: u64 = 2 * budget::PROBLEM;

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
        self.deal(seed).questions
    }

    /// The questions as a test asks them under `seed`.
    pub(crate) fn paper(&self, seed: u64) -> Vec<Question> {
        let mut questions = self.questions(seed);
        if self.rules.shuffle {
            Dice::new(seed, "order").shuffle(&mut questions);
        }
        questions
    }

    pub(super) fn shortages(&self, seed: u64) -> Vec<Shortage<'_>> {
        self.deal(seed).shortages
    }

    fn deal(&self, seed: u64) -> Deal<'_> {
        let work = self.work_on_each_questions_options();
        let mut deal = Deal::default();

        for exercise in &self.exercises {
            let mut dice = Dice::new(seed, &exercise.identity);
            let problems = deal.problems(exercise, &mut dice);

            for (index, problem) in problems.into_iter().enumerate() {
                let options = exercise.options(&problem, &self.rules, &mut dice, work);
                let question = Question::from_exercise(exercise, index, problem, options);
                deal.add(exercise, question);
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

impl<'a> Deal<'a> {
    fn problems(&mut self, exercise: &'a Exercise, dice: &mut Dice) -> Vec<Problem> {
        match exercise.setting {
            Setting::Fixed(ref problem) => vec![problem.clone()],
            Setting::Random { kind, level, count } => {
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
        }
    }

    fn add(&mut self, exercise: &'a Exercise, question: Question) {
        let options = question.options.as_ref();
        if let Offer::Generated(count) = exercise.offer
            && options.is_none_or(|options| options.list.len() < count)
        {
            let message = text!("pack-too-few-options", count);
            self.shortages.push(Shortage { exercise, message });
        }

        self.questions.push(question);
    }
}
