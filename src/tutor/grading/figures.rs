//! What a grading comes to.

use super::{Graded, GradedAnswer, Grading, names};
use crate::algebra::Rational;
use crate::marking::{Slip, Verdict};
use crate::pack::Question;
use crate::tutor::HandIn;
use std::cmp::Reverse;
use strum::VariantArray;

pub(crate) struct SlipCount<'a> {
    pub slip: Slip,
    pub times: usize,
    pub students: Vec<&'a Graded>,
}

impl Grading<'_> {
    pub(crate) fn is_void(&self, question: &Question) -> bool {
        self.terms.adjustments.void.contains(&question.id)
    }

    pub(crate) fn total(&self) -> Rational {
        let counting = self
            .questions
            .iter()
            .filter(|question| !self.is_void(question));
        counting.fold(Rational::ZERO, |total, question| total + &question.marks)
    }

    /// It falls in proportion with the total.
    pub(crate) fn pass(&self) -> Rational {
        if self.terms.adjustments.void.is_empty() {
            return self.pack.rules.pass.clone();
        }
        &self.pack.rules.exact_pass * &self.total() / self.pack.total()
    }

    pub(crate) fn has_passed(&self, graded: &Graded) -> bool {
        graded.score() >= self.pass()
    }

    fn sort_key(&self, name: &str) -> Vec<u32> {
        self.terms
            .language
            .sort_key(&HandIn::same_name(name), names::plain)
    }

    /// By name, as the teacher's language sorts them.
    pub(crate) fn students(&self) -> Vec<&Graded> {
        let mut students: Vec<_> = self.students.iter().collect();
        students.sort_by_cached_key(|(name, _)| self.sort_key(name));
        students.into_iter().map(|(_, graded)| graded).collect()
    }

    /// Those on the class list who have not handed in.
    pub(crate) fn missing(&self) -> Vec<&str> {
        let listed = self.terms.class.iter().flat_map(|class| &class.students);

        let mut missing: Vec<_> = listed
            .filter(|name| !self.students.contains_key(&HandIn::same_name(name)))
            .map(String::as_str)
            .collect();
        missing.sort_by_cached_key(|name| self.sort_key(name));
        missing
    }

    pub(crate) fn mean(&self) -> Rational {
        let sum = self
            .students
            .values()
            .fold(Rational::ZERO, |sum, graded| sum + graded.score());
        sum / Rational::from(self.students.len().max(1))
    }

    fn answers_to(&self, index: usize) -> impl Iterator<Item = &GradedAnswer> {
        self.students
            .values()
            .filter_map(move |graded| graded.answers.get(index))
    }

    /// How many students had the question at `index` right.
    pub(crate) fn right(&self, index: usize) -> usize {
        self.answers_to(index)
            .filter(|answer| answer.verdict == Some(Verdict::Right))
            .count()
    }

    /// The share of its marks that the class earned.
    pub(crate) fn share_earned(&self, index: usize) -> Rational {
        let earned = self
            .answers_to(index)
            .fold(Rational::ZERO, |sum, answer| sum + &answer.earned);
        earned / (Rational::from(self.students.len().max(1)) * &self.questions[index].marks)
    }

    /// The unreadable and unfinished answers, question by question.
    pub(crate) fn to_look_at(&self) -> Vec<(&Question, &Graded, &GradedAnswer)> {
        let students = self.students();

        let mut answers = Vec::new();
        for (index, question) in self.questions.iter().enumerate() {
            answers.extend(
                students
                    .iter()
                    .map(|&graded| (question, graded, &graded.answers[index])),
            );
        }
        answers.retain(|(_, _, answer)| answer.wants_a_look());
        answers
    }

    /// The commonest first.
    pub(crate) fn slips(&self) -> Vec<SlipCount<'_>> {
        let everyone = self.students();
        let count = |&slip: &Slip| {
            let students: Vec<_> = everyone
                .iter()
                .copied()
                .filter(|graded| graded.times_made(slip) > 0)
                .collect();
            SlipCount {
                slip,
                times: students.iter().map(|graded| graded.times_made(slip)).sum(),
                students,
            }
        };

        let mut slips: Vec<_> = Slip::VARIANTS
            .iter()
            .map(count)
            .filter(|count| count.times > 0)
            .collect();
        slips.sort_by_key(|count| Reverse((count.times, count.students.len())));
        slips
    }
}
