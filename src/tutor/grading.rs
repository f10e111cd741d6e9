//! A class's hand-ins, each marked afresh against the teacher's own pack.

use super::hand_in::HandIn;
use super::report::{MarkedQuestion, Report};
use crate::algebra::Rational;
use crate::locale::Text;
use crate::marking::{Slip, Verdict};
use crate::pack::{Pack, Question};
use crate::text;
use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;
use strum::VariantArray;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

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
    /// In the file's order, which a shuffled paper does not keep. Only their ids and titles hold
    /// for every student.
    pub questions: Vec<Question>,
    /// By [`HandIn::same_name`].
    students: BTreeMap<String, Graded>,
    /// Why each blank file that a later one took the place of is left out after all.
    pub displaced: Vec<Text>,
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

fn without_accents(name: &str) -> String {
    name.nfd().filter(|&c| !is_combining_mark(c)).collect()
}

/// Whoever sits a test again has seen its answers.
fn doubt_about_sittings(file: &str, hand_in: &HandIn) -> Option<Text> {
    let count = hand_in.sittings_with_answers();
    (count > 1).then(|| text!("grade-sat-again", file, count))
}

impl Graded {
    fn is_blank(&self) -> bool {
        self.answers
            .iter()
            .all(|answer| answer.typed.trim().is_empty())
    }

    fn times_made(&self, slip: Slip) -> usize {
        self.answers
            .iter()
            .filter(|answer| answer.slip == Some(slip))
            .count()
    }
}

impl From<MarkedQuestion> for GradedAnswer {
    fn from(row: MarkedQuestion) -> Self {
        let marking = row.marking.as_ref();
        Self {
            typed: row.typed,
            verdict: marking.map(|marking| marking.verdict),
            slip: marking.and_then(|marking| marking.slip),
            earned: row.earned,
        }
    }
}

impl<'a> Grading<'a> {
    pub(crate) fn new(pack: &'a Pack, seed: Option<u64>) -> Self {
        Self {
            pack,
            fingerprint: pack.fingerprint(),
            seed,
            papers: HashMap::new(),
            questions: pack.questions(0),
            students: BTreeMap::new(),
            displaced: Vec::new(),
        }
    }

    /// Grades one hand-in, and gives anything that the teacher should know about it; or else why
    /// it is left out.
    pub(crate) fn add(&mut self, file: &str, hand_in: &HandIn) -> Result<Option<Text>, Text> {
        self.admit(hand_in)?;

        let paper = self.paper(hand_in.seed);
        let report = Report::new(self.pack, &paper, &hand_in.answers, hand_in.language);
        let taken = hand_in.finished.duration_since(hand_in.started);

        let graded = Graded {
            student: hand_in.student.trim().to_owned(),
            file: file.to_owned(),
            seed: hand_in.seed,
            minutes: taken.as_mins().max(0),
            score: report.score,
            passed: report.passed,
            answers: self.in_file_order(report.rows),
        };
        let unmarked = self.unmarked(file, &graded);
        let name = HandIn::same_name(&hand_in.student);
        if let Some(blank) = self.students.insert(name, graded) {
            let reason = text!("grade-blank", other = file);
            let left_out = text!("grade-left-out", file = blank.file, reason);
            self.displaced.push(left_out);
        }

        let doubts = [
            self.doubt_about_seed(file, hand_in),
            doubt_about_sittings(file, hand_in),
            unmarked,
        ];
        Ok(doubts
            .into_iter()
            .flatten()
            .reduce(|all, next| all.and(&next)))
    }

    fn admit(&self, hand_in: &HandIn) -> Result<(), Text> {
        if hand_in.fingerprint != self.fingerprint {
            if hand_in.pack == self.pack.id {
                return Err(text!("grade-other-version"));
            }
            return Err(text!("grade-other-pack", pack = quoted(&hand_in.pack)));
        }

        let found = hand_in.answers.len();
        let wanted = self.questions.len();
        if found != wanted {
            return Err(text!("grade-answer-count", found, wanted));
        }

        if hand_in.student.trim().is_empty() {
            return Err(text!("grade-no-name"));
        }

        self.check_name(hand_in)
    }

    /// Of two files with one name the first counts, unless it alone is blank.
    fn check_name(&self, hand_in: &HandIn) -> Result<(), Text> {
        let name = HandIn::same_name(&hand_in.student);
        let Some(earlier) = self.students.get(&name) else {
            return Ok(());
        };

        if earlier.is_blank() == hand_in.is_blank() {
            let student = quoted(&hand_in.student);
            return Err(text!("grade-duplicate", student, other = earlier.file));
        }
        if hand_in.is_blank() {
            return Err(text!("grade-blank", other = earlier.file));
        }
        Ok(())
    }

    fn paper(&mut self, seed: u64) -> Rc<[Question]> {
        if self.papers.len() * self.questions.len() > MOST_KEPT_QUESTIONS {
            self.papers.clear();
        }

        let seed = if self.pack.varies() { seed } else { 0 };
        self.papers
            .entry(seed)
            .or_insert_with(|| self.pack.paper(seed).into())
            .clone()
    }

    fn in_file_order(&self, rows: Vec<MarkedQuestion>) -> Vec<GradedAnswer> {
        let mut by_identity: HashMap<_, _> = rows
            .into_iter()
            .map(|row| (row.question.identity.clone(), row))
            .collect();

        self.questions
            .iter()
            .filter_map(|question| by_identity.remove(&question.identity))
            .map(GradedAnswer::from)
            .collect()
    }

    /// An answer that could not be marked earns nothing, though it may be right.
    fn unmarked(&self, file: &str, graded: &Graded) -> Option<Text> {
        let rows = self.questions.iter().zip(&graded.answers);
        let unmarked = rows.filter(|(_, answer)| answer.verdict == Some(Verdict::Unreadable));
        let ids: Vec<_> = unmarked.map(|(question, _)| quoted(&question.id)).collect();

        let count = ids.len();
        (count > 0).then(|| text!("grade-unmarked", file, count, questions = ids.join(", ")))
    }

    /// A student who picks the seed can pick a classmate's variant.
    fn doubt_about_seed(&self, file: &str, hand_in: &HandIn) -> Option<Text> {
        let by_name = || HandIn::seed_of(&hand_in.student);
        let expected = self.seed.unwrap_or_else(by_name);
        if !self.pack.varies() || hand_in.seed == expected {
            return None;
        }

        let seed = hand_in.seed.to_string();
        let expected = expected.to_string();
        let doubt = if self.seed.is_some() {
            text!("grade-seed-not-as-given", file, seed, expected)
        } else {
            let student = quoted(&hand_in.student);
            text!("grade-seed-not-by-name", file, seed, expected, student)
        };
        Some(doubt)
    }

    pub(crate) fn total(&self) -> Rational {
        self.pack.total()
    }

    /// By name, with an accented letter beside its plain one.
    pub(crate) fn students(&self) -> Vec<&Graded> {
        let mut students: Vec<_> = self.students.iter().collect();
        students.sort_by_cached_key(|(name, _)| without_accents(name));
        students.into_iter().map(|(_, graded)| graded).collect()
    }

    pub(crate) fn mean(&self) -> Rational {
        let scores = self.students.values().map(|graded| &graded.score);
        let sum = scores.fold(Rational::ZERO, |sum, score| sum + score);
        sum / Rational::from(self.students.len().max(1))
    }

    /// How many students had the question at `index` right.
    pub(crate) fn right(&self, index: usize) -> usize {
        self.students
            .values()
            .filter_map(|graded| graded.answers.get(index))
            .filter(|answer| answer.verdict == Some(Verdict::Right))
            .count()
    }

    /// The commonest first.
    pub(crate) fn slips(&self) -> Vec<SlipCount> {
        let mut slips: Vec<_> = Slip::VARIANTS
            .iter()
            .map(|&slip| self.count(slip))
            .filter(|count| count.times > 0)
            .collect();

        slips.sort_by_key(|count| Reverse((count.times, count.students)));
        slips
    }

    fn count(&self, slip: Slip) -> SlipCount {
        let by_student = self.students.values().map(|graded| graded.times_made(slip));
        SlipCount {
            slip,
            times: by_student.clone().sum(),
            students: by_student.filter(|&times| times > 0).count(),
        }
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
            let mut bytes = HAND_IN.to_vec();
            let end = (at + removed).min(HAND_IN.len());
            bytes.splice(at..end, put.bytes());

            let pack = Loaded::from_bytes(PACK, "").pack.unwrap();
            let mut grading = Grading::new(&pack, None);
            let hand_in = HandIn::from_bytes(&bytes);
            let added = hand_in.and_then(|hand_in| grading.add("file", &hand_in));

            prop_assert_eq!(grading.students().len(), usize::from(added.is_ok()));
            prop_assert!((Rational::ZERO..=pack.total()).contains(&grading.mean()));
        }
    }
}
