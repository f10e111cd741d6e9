//! A marked paper: what each answer earned, the score, and what to learn from the misses.

use std::collections::BTreeSet;

use super::attempt::Standing;
use super::credit;
use super::known_markings::KnownMarkings;
use super::remedy::SlipExample;
use super::review::{Answered, Event, Outcome};
use crate::algebra::{Number, Rational};
use crate::locale::{Language, Text};
use crate::marking::{Marking, Verdict};
use crate::notation::Math;
use crate::pack::{Pack, Question};
use crate::problem::{Draft, Kind};
use crate::text;

/// Of a longer answer that could not be read, only the start is quoted.
const QUOTED: usize = 200;

#[derive(Clone)]
pub(crate) struct MarkedQuestion {
    pub question: Question,
    pub typed: String,
    /// `None` if it was skipped.
    pub marking: Option<Marking>,
    pub earned: Rational,
    /// It is right from the student's own answer to an earlier part.
    pub follows: bool,
}

#[derive(Clone)]
pub(crate) struct Report {
    pub rows: Vec<MarkedQuestion>,
    pub score: Rational,
    pub total: Rational,
    pub passed: bool,
    /// That the answers were typed in.
    language: Language,
}

/// Marks as they are shown. They are rounded down, so that a fail never looks like a pass.
pub(crate) fn points(marks: &Rational) -> Math {
    let hundredths = (marks * &Rational::from(100)).floor();
    Math::short_decimal(&Number::fraction(hundredths, 100), 2)
}

/// Marks as a JSON number, whole where they are whole.
pub(crate) fn points_as_json(marks: &Rational) -> serde_json::Value {
    points(marks).bare().parse().unwrap_or_default()
}

impl MarkedQuestion {
    /// `earlier` are the parts of its exercise before it.
    fn new(
        pack: &Pack,
        question: &Question,
        typed: String,
        earlier: &[Self],
        language: Language,
        known: &mut KnownMarkings,
    ) -> Self {
        let mut marking = known.mark(question, &typed, language);

        let is_miss = marking
            .as_ref()
            .is_some_and(|marking| marking.verdict == Verdict::Wrong);
        let followed = if is_miss && pack.rules.partial {
            credit::follow_through(question, &typed, earlier, language)
        } else {
            None
        };
        let follows = followed.is_some();
        marking = followed.or(marking);

        let earned = marking.as_ref().map_or(Rational::ZERO, |marking| {
            credit::earned(pack, question, marking)
        });
        Self {
            question: question.clone(),
            typed,
            marking,
            earned,
            follows,
        }
    }

    /// What it earned, of its marks.
    pub(crate) fn marks(&self) -> Text {
        text!(
            "marks-of",
            earned = points(&self.earned),
            marks = points(&self.question.marks)
        )
    }

    pub(crate) fn is_right(&self) -> bool {
        let marking = self.marking.as_ref();
        marking.is_some_and(|marking| marking.verdict == Verdict::Right)
    }

    /// Whether it was answered, but could not be read or was past a limit.
    pub(crate) fn is_unmarked(&self) -> bool {
        let marking = self.marking.as_ref();
        marking.is_some_and(|marking| marking.verdict == Verdict::Unreadable)
    }

    /// The student's answer as it was understood.
    pub(crate) fn given(&self) -> Text {
        let Some(marking) = &self.marking else {
            return text!("test-skipped");
        };

        if let Some(options) = &self.question.options
            && let Some(chosen) = self.question.chosen(&self.typed)
        {
            return options.line(chosen);
        }

        if let Some(read) = &marking.read {
            return Text::of(read);
        }

        let quoted: String = self.typed.chars().take(QUOTED).collect();
        Text::of(&quoted)
    }

    /// `None` if it was skipped.
    fn events(&self, language: Language) -> Option<[Event; 2]> {
        let marking = self.marking.as_ref()?;
        let kind = self.question.problem.kind();
        let outcome = if self.is_right() {
            Outcome::Unaided
        } else {
            Outcome::Missed
        };

        let answered = Event::Answered(Answered {
            example: SlipExample::of(&self.question, Standing::direct(), &self.typed, language)
                .filter(|_| marking.slip.is_some()),
            ..Answered::new(kind, &self.typed, marking)
        });
        let finished = Event::Finished {
            kind,
            outcome,
            level: None,
            aimed_at: None,
        };
        Some([answered, finished])
    }
}

impl Report {
    /// Marks `answers` as they were typed. Missing ones count as skipped.
    pub(crate) fn new(
        pack: &Pack,
        questions: &[Question],
        answers: &[String],
        language: Language,
    ) -> Self {
        let known = &mut KnownMarkings::default();
        Self::of_class(pack, questions, answers, language, known)
    }

    /// The same for one of many papers, which share what is `known`.
    pub(super) fn of_class(
        pack: &Pack,
        questions: &[Question],
        answers: &[String],
        language: Language,
        known: &mut KnownMarkings,
    ) -> Self {
        let mut rows = Vec::with_capacity(questions.len());
        for (index, question) in questions.iter().enumerate() {
            let typed = answers.get(index).cloned().unwrap_or_default();
            let earlier = &rows[index.saturating_sub(question.part.unwrap_or(0))..];
            rows.push(MarkedQuestion::new(
                pack, question, typed, earlier, language, known,
            ));
        }

        let earnings = rows.iter().map(|row| &row.earned);
        let score = earnings.fold(Rational::ZERO, |score, earned| score + earned);
        let passed = score >= pack.rules.pass;

        Self {
            rows,
            score,
            total: pack.total(),
            passed,
            language,
        }
    }

    pub(crate) fn headline(&self) -> Text {
        Self::headline_of(&self.score, &self.total, self.passed)
    }

    pub(crate) fn headline_of(score: &Rational, total: &Rational, passed: bool) -> Text {
        let score = points(score);
        let total = points(total);

        if passed {
            text!("test-passed", score, total)
        } else {
            text!("test-failed", score, total)
        }
    }

    pub(crate) fn events(&self) -> Vec<Event> {
        let of_each_row = self.rows.iter().filter_map(|row| row.events(self.language));
        of_each_row.flatten().collect()
    }

    pub(crate) fn misses(&self) -> Vec<Draft> {
        self.rows
            .iter()
            .filter(|row| !row.is_right())
            .map(|row| row.question.problem.draft().clone())
            .collect()
    }

    /// The ids of the lessons behind the misses.
    pub(crate) fn lessons(&self) -> Vec<&'static str> {
        let kinds: BTreeSet<_> = self.misses().iter().map(|draft| draft.kind).collect();

        let mut lessons = Vec::new();
        for lesson in kinds.into_iter().map(Kind::lesson) {
            if !lessons.contains(&lesson) {
                lessons.push(lesson);
            }
        }
        lessons
    }
}
