//! A class's hand-ins, each marked afresh against the teacher's own pack.

use super::hand_in::HandIn;
use super::test::{Marked, Report};
use crate::algebra::Rational;
use crate::locale::Text;
use crate::marking::{Slip, Verdict};
use crate::pack::{Pack, Question};
use crate::text;
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

/// Papers are kept for their seed to come up again, until they hold this many questions.
const MOST_KEPT_QUESTIONS: usize = 10_000;
/// Of a longer name, a message quotes only the start.
const QUOTED: usize = 60;

pub(crate) struct Grading<'a> {
    pack: &'a Pack,
    fingerprint: String,
    /// The seed that the teacher set for the whole class.
    seed: Option<u64>,
    papers: HashMap<u64, Rc<[Question]>>,
    /// In the file's order, which a shuffled paper does not keep. Only their ids and titles hold for every student.
    pub questions: Vec<Question>,
    /// By [`HandIn::same_name`].
    students: BTreeMap<String, Graded>,
}

pub(crate) struct Graded {
    pub student: String,
    pub file: String,
    pub seed: u64,
    /// From start to finish by the student's clock, breaks included.
    pub minutes: i64,
    pub score: Rational,
    pub passed: bool,
    /// One for each of [`Grading::questions`].
    pub answers: Vec<GradedAnswer>,
}

pub(crate) struct GradedAnswer {
    pub typed: String,
    /// `None` if it was skipped.
    pub verdict: Option<Verdict>,
    pub slip: Option<Slip>,
    pub earned: Rational,
}

pub(crate) struct SlipCount {
    pub slip: Slip,
    pub times: usize,
    pub students: usize,
}

fn quoted(name: &str) -> String {
    name.chars().take(QUOTED).collect()
}

impl From<Marked> for GradedAnswer {
    fn from(
        Marked {
            typed,
            marking,
            earned,
            ..
        }: Marked,
    ) -> Self {
        let (verdict, slip) = marking
            .map(|marking| (marking.verdict, marking.slip))
            .unzip();
        Self {
            typed,
            verdict,
            slip: slip.flatten(),
            earned,
        }
    }
}

impl<'a> Grading<'a> {
    pub(crate) fn new(pack: &'a Pack, seed: Option<u64>) -> Self {
        let (fingerprint, questions) = (pack.fingerprint(), pack.questions(0));
        Self {
            pack,
            fingerprint,
            seed,
            papers: HashMap::new(),
            questions,
            students: BTreeMap::new(),
        }
    }

    fn paper(&mut self, seed: u64) -> Rc<[Question]> {
        let seed = if self.pack.varies() { seed } else { 0 };
        if self.papers.len() * self.questions.len() > MOST_KEPT_QUESTIONS {
            self.papers.clear();
        }
        self.papers
            .entry(seed)
            .or_insert_with(|| self.pack.paper(seed).into())
            .clone()
    }

    fn admit(&self, hand_in: &HandIn) -> Result<(), Text> {
        let (found, wanted) = (hand_in.answers.len(), self.questions.len());
        if hand_in.fingerprint != self.fingerprint {
            return Err(match hand_in.pack == self.pack.id {
                true => text!("grade-other-version"),
                false => text!("grade-other-pack", pack = quoted(&hand_in.pack)),
            });
        }
        if found != wanted {
            return Err(text!("grade-answer-count", found, wanted));
        }
        if hand_in.student.trim().is_empty() {
            return Err(text!("grade-no-name"));
        }
        match self.students.get(&HandIn::same_name(&hand_in.student)) {
            Some(earlier) => Err(text!(
                "grade-duplicate",
                student = quoted(&hand_in.student),
                other = earlier.file
            )),
            None => Ok(()),
        }
    }

    /// A student who picks the seed can pick a classmate's variant.
    fn doubt_about_seed(&self, file: &str, hand_in: &HandIn) -> Option<Text> {
        let expected = self
            .seed
            .unwrap_or_else(|| HandIn::seed_of(&hand_in.student));
        if !self.pack.varies() || hand_in.seed == expected {
            return None;
        }
        let (seed, expected) = (hand_in.seed.to_string(), expected.to_string());
        Some(match self.seed {
            Some(_) => text!("grade-seed-not-as-given", file, seed, expected),
            None => text!(
                "grade-seed-not-by-name",
                file,
                seed,
                expected,
                student = quoted(&hand_in.student)
            ),
        })
    }

    /// Grades one hand-in, and gives anything that the teacher should know about it; or else why it is left out.
    pub(crate) fn add(&mut self, file: &str, hand_in: &HandIn) -> Result<Option<Text>, Text> {
        self.admit(hand_in)?;
        let report = Report::new(
            self.pack,
            &self.paper(hand_in.seed),
            &hand_in.answers,
            hand_in.language,
        );
        let mut rows: HashMap<_, _> = report
            .rows
            .into_iter()
            .map(|row| (row.question.identity.clone(), row))
            .collect();
        let answers = self
            .questions
            .iter()
            .filter_map(|question| Some(rows.remove(&question.identity)?.into()));
        let graded = Graded {
            student: hand_in.student.trim().to_owned(),
            file: file.to_owned(),
            seed: hand_in.seed,
            minutes: hand_in
                .finished
                .duration_since(hand_in.started)
                .as_mins()
                .max(0),
            score: report.score,
            passed: report.passed,
            answers: answers.collect(),
        };
        self.students
            .insert(HandIn::same_name(&hand_in.student), graded);
        Ok(self.doubt_about_seed(file, hand_in))
    }

    pub(crate) fn total(&self) -> Rational {
        self.pack.total()
    }

    /// By name, with an accented letter beside its plain one.
    pub(crate) fn students(&self) -> Vec<&Graded> {
        use unicode_normalization::UnicodeNormalization;
        use unicode_normalization::char::is_combining_mark;
        let mut students: Vec<_> = self.students.iter().collect();
        students.sort_by_cached_key(|(name, _)| {
            name.nfd()
                .filter(|&c| !is_combining_mark(c))
                .collect::<String>()
        });
        students.into_iter().map(|(_, graded)| graded).collect()
    }

    pub(crate) fn mean(&self) -> Rational {
        let sum = self
            .students
            .values()
            .fold(Rational::ZERO, |sum, graded| sum + &graded.score);
        sum / Rational::from(self.students.len().max(1))
    }

    /// How many students had the question at `index` right.
    pub(crate) fn right(&self, index: usize) -> usize {
        let answers = self
            .students
            .values()
            .filter_map(|graded| graded.answers.get(index));
        answers
            .filter(|answer| answer.verdict == Some(Verdict::Right))
            .count()
    }

    /// The commonest first.
    pub(crate) fn slips(&self) -> Vec<SlipCount> {
        let count = |&slip: &Slip| {
            let made = |graded: &Graded| {
                graded
                    .answers
                    .iter()
                    .filter(|answer| answer.slip == Some(slip))
                    .count()
            };
            let by_student = self.students.values().map(made).filter(|&times| times > 0);
            SlipCount {
                slip,
                times: by_student.clone().sum(),
                students: by_student.count(),
            }
        };
        let all = <Slip as strum::VariantArray>::VARIANTS.iter().map(count);
        let mut slips: Vec<_> = all.filter(|count| count.times > 0).collect();
        slips.sort_by_key(|count| std::cmp::Reverse((count.times, count.students)));
        slips
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::seeded;
    use crate::pack::Loaded;
    use proptest::prelude::*;

    const PACK: &[u8] = include_bytes!("../../tests/samples/format-1/week-3.toml");
    const HAND_IN: &[u8] = include_bytes!("../../tests/samples/format-1/hand-in.json");

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn a_mutated_hand_in_is_left_out_or_scored_within_the_total(
            at in 0..HAND_IN.len(),
            removed in 0..4usize,
            put in "[\\[\\]\",;0-9a-x^/\\\\ř-]{0,4}",
        ) {
            let pack = Loaded::from_bytes(PACK, "").pack.unwrap();
            let (mut grading, mut bytes) = (Grading::new(&pack, None), HAND_IN.to_vec());
            bytes.splice(at..(at + removed).min(HAND_IN.len()), put.bytes());
            let added = HandIn::from_bytes(&bytes).and_then(|hand_in| grading.add("file", &hand_in));
            prop_assert_eq!(grading.students().len(), usize::from(added.is_ok()));
            prop_assert!((Rational::ZERO..=pack.total()).contains(&grading.mean()));
        }
    }
}
