//! A scored self-test: no feedback until it is handed in.

use super::review::{Answered, Event, Outcome};
use crate::algebra::{Number, Rational, budget};
use crate::locale::{Language, Text};
use crate::marking::{Marking, Verdict};
use crate::notation::Math;
use crate::pack::{Pack, Question};
use crate::problem::{Draft, Kind, Level};
use crate::text;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::time::Duration;

/// Marking one paper may take the work of two problems, and this much more for each question.
const WORK_PER_QUESTION: u64 = 2_000_000;

/// How to find a test's pack again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum PackName {
    /// A path or an id.
    Named(String),
    Fresh(Vec<(Kind, Level)>),
}

/// A test in progress, as it is kept in case of an interruption.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sitting {
    pub pack: PackName,
    /// In words, so that the home screen need not open the pack.
    pub title: String,
    pub fingerprint: String,
    pub seed: u64,
    pub student: Option<String>,
    /// Where to write the hand-in.
    pub hand_in: Option<PathBuf>,
    /// The language that the answers are typed in.
    pub language: Language,
    pub started: Timestamp,
    pub used: Duration,
    pub current: usize,
    pub answers: Vec<String>,
    pub flagged: BTreeSet<usize>,
}

pub(crate) struct Test {
    pub pack: Pack,
    pub questions: Vec<Question>,
    pub sitting: Sitting,
    pub is_resumed: bool,
}

#[derive(Clone)]
pub(crate) struct Marked {
    pub question: Question,
    pub typed: String,
    /// `None` if it was skipped.
    pub marking: Option<Marking>,
    pub earned: Rational,
}

#[derive(Clone)]
pub(crate) struct Report {
    pub rows: Vec<Marked>,
    pub score: Rational,
    pub total: Rational,
    pub passed: bool,
}

/// Marks as they are shown. They are rounded down, so that a fail never looks like a pass.
pub(crate) fn points(marks: &Rational) -> Math {
    Math::short_decimal(
        &Number::fraction((marks * &Rational::from(100)).floor(), 100),
        2,
    )
}

/// Marks as a JSON number, whole where they are whole.
pub(crate) fn points_as_json(marks: &Rational) -> serde_json::Value {
    points(marks).bare().parse().unwrap_or_default()
}

/// The pass mark and the time limit.
pub(crate) fn terms(pack: &Pack) -> Text {
    let terms = text!(
        "test-terms",
        pass = points(&pack.rules.pass),
        total = points(&pack.total())
    );
    match pack.rules.time_limit {
        Some(limit) => terms.and(&text!(
            "test-minutes",
            minutes = limit.as_secs().div_ceil(60) as usize
        )),
        None => terms,
    }
}

impl Test {
    pub(crate) fn new(pack: Pack, mut sitting: Sitting) -> Self {
        let (questions, is_resumed) = (pack.paper(sitting.seed), !sitting.answers.is_empty());
        sitting.answers.resize(questions.len(), String::new());
        sitting.current = sitting.current.min(questions.len().saturating_sub(1));
        Self {
            pack,
            questions,
            sitting,
            is_resumed,
        }
    }

    pub(crate) fn time_left(&self) -> Option<Duration> {
        self.pack
            .rules
            .time_limit
            .map(|limit| limit.saturating_sub(self.sitting.used))
    }

    /// The time left, in words.
    pub(crate) fn clock(&self) -> Option<Text> {
        let seconds = self.time_left()?.as_millis().div_ceil(1000);
        Some(text!(
            "test-time-left",
            time = format!("{}:{:02}", seconds / 60, seconds % 60)
        ))
    }

    pub(crate) fn is_out_of_time(&self) -> bool {
        self.time_left().is_some_and(|left| left.is_zero())
    }

    /// Whether a teacher could have the pack to mark it against.
    pub(crate) fn can_be_graded(&self) -> bool {
        matches!(self.sitting.pack, PackName::Named(_))
    }

    pub(crate) fn unanswered(&self) -> usize {
        self.sitting
            .answers
            .iter()
            .filter(|answer| answer.trim().is_empty())
            .count()
    }

    pub(crate) fn terms(&self) -> Text {
        terms(&self.pack)
    }

    pub(crate) fn mark(&self) -> Report {
        Report::new(
            &self.pack,
            &self.questions,
            &self.sitting.answers,
            self.sitting.language,
        )
    }
}

impl Marked {
    pub(crate) fn is_right(&self) -> bool {
        self.marking
            .as_ref()
            .is_some_and(|marking| marking.verdict == Verdict::Right)
    }

    /// The student's answer as it was understood.
    pub(crate) fn given(&self) -> Text {
        match (
            &self.marking,
            self.question
                .options
                .as_ref()
                .zip(self.question.chosen(&self.typed)),
        ) {
            (None, _) => text!("test-skipped"),
            (_, Some((options, chosen))) => options.line(chosen),
            (
                Some(Marking {
                    read: Some(read), ..
                }),
                _,
            ) => Text::of(read),
            _ => Text::of(&self.typed.chars().take(200).collect::<String>()),
        }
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
        let mut markings = Vec::new();
        let typed = |index: usize| answers.get(index).cloned().unwrap_or_default();
        // Past the budget each further marking says so by itself, at once.
        let _ = budget::within(
            2 * budget::PROBLEM + WORK_PER_QUESTION * questions.len() as u64,
            || {
                for (index, question) in questions.iter().enumerate() {
                    markings.push((!typed(index).trim().is_empty()).then(|| {
                        budget::caught(|| question.mark(&typed(index), language))
                            .unwrap_or_else(Marking::past)
                    }));
                }
            },
        );
        markings.resize(questions.len(), None);
        let row = |(index, (question, marking)): (usize, (&Question, Option<Marking>))| {
            let counted = marking
                .as_ref()
                .filter(|marking| pack.rules.partial || marking.verdict == Verdict::Right);
            let earned = counted.map_or(Rational::ZERO, |marking| &marking.share * &question.marks);
            Marked {
                question: question.clone(),
                typed: typed(index),
                marking,
                earned,
            }
        };
        let rows: Vec<_> = questions
            .iter()
            .zip(markings)
            .enumerate()
            .map(row)
            .collect();
        let score = rows
            .iter()
            .fold(Rational::ZERO, |score, row| score + &row.earned);
        Self {
            rows,
            passed: score >= pack.rules.pass,
            score,
            total: pack.total(),
        }
    }

    pub(crate) fn headline(&self) -> Text {
        Self::headline_of(&self.score, &self.total, self.passed)
    }

    pub(crate) fn headline_of(score: &Rational, total: &Rational, passed: bool) -> Text {
        let (score, total) = (points(score), points(total));
        match passed {
            true => text!("test-passed", score, total),
            false => text!("test-failed", score, total),
        }
    }

    pub(crate) fn events(&self) -> Vec<Event> {
        let of_row = |row: &Marked| {
            let (kind, Marking { verdict, slip, .. }) =
                (row.question.problem.kind(), row.marking.as_ref()?);
            let outcome = if row.is_right() {
                Outcome::Unaided
            } else {
                Outcome::Missed
            };
            let answered = Answered {
                kind,
                typed: row.typed.clone(),
                verdict: *verdict,
                slip: *slip,
                is_step: false,
            };
            Some([
                Event::Answered(answered),
                Event::Finished {
                    kind,
                    outcome,
                    level: None,
                    aimed_at: None,
                },
            ])
        };
        self.rows.iter().filter_map(of_row).flatten().collect()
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
            lessons.extend((!lessons.contains(&lesson)).then_some(lesson));
        }
        lessons
    }
}
