//! A scored self-test: no feedback until it is handed in.

use super::report::{Report, points};
use crate::locale::{Language, Text, harmless};
use crate::pack::{Pack, Question};
use crate::problem::{Kind, Level};
use crate::text;
use jiff::Timestamp;
use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::time::Duration;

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
    /// Ends the name that it is kept under, if a lock hid whether the usual name was taken.
    #[serde(default)]
    pub suffix: String,
}

pub(crate) struct Test {
    pub pack: Pack,
    pub questions: Vec<Question>,
    pub sitting: Sitting,
    pub is_resumed: bool,
}

/// The pass mark, the time limit and when it is due.
pub(crate) fn terms(pack: &Pack) -> Text {
    let pass = points(&pack.rules.pass);
    let total = points(&pack.total());
    let terms = text!("test-terms", pass, total);

    let minutes = pack.rules.time_limit.map(|limit| {
        text!(
            "test-minutes",
            minutes = limit.as_secs().div_ceil(60) as usize
        )
    });
    let due = pack
        .rules
        .due
        .map(|due| text!("test-due", due = local_time(due)));

    minutes
        .into_iter()
        .chain(due)
        .fold(terms, |all, next| all.and(&next))
}

/// To the minute, by this computer's clock.
pub(crate) fn local_time(moment: Timestamp) -> String {
    moment
        .to_zoned_datetime(TimeZone::system())
        .strftime("%F %H:%M")
        .to_string()
}

impl Sitting {
    /// Goes on in `language`, unless that could change what an answer already says. Then it gives
    /// what the student must know.
    pub(crate) fn continue_in(&mut self, language: Language) -> Option<Text> {
        let had_decimal_comma = self.language.conventions().decimal_comma;
        let reads_alike = had_decimal_comma == language.conventions().decimal_comma;
        let has_comma = self.answers.iter().any(|answer| answer.contains(','));

        if reads_alike || !has_comma {
            self.language = language;
            return None;
        }

        let language = self.language.name();
        if had_decimal_comma {
            Some(text!("test-keeps-decimal-comma", language))
        } else {
            Some(text!("test-keeps-decimal-point", language))
        }
    }
}

impl Test {
    pub(crate) fn new(pack: Pack, mut sitting: Sitting) -> Self {
        let questions = pack.paper(sitting.seed);
        let is_resumed = !sitting.answers.is_empty();

        let last = questions.len().saturating_sub(1);
        sitting.current = sitting.current.min(last);
        sitting.answers.resize(questions.len(), String::new());

        Self {
            pack,
            questions,
            sitting,
            is_resumed,
        }
    }

    pub(crate) fn time_left(&self) -> Option<Duration> {
        let limit = self.pack.rules.time_limit?;
        Some(limit.saturating_sub(self.sitting.used))
    }

    /// The time left, in words.
    pub(crate) fn clock(&self) -> Option<Text> {
        let seconds = self.time_left()?.as_millis().div_ceil(1000);
        let time = format!("{}:{:02}", seconds / 60, seconds % 60);
        Some(text!("test-time-left", time))
    }

    pub(crate) fn is_out_of_time(&self) -> bool {
        self.time_left().is_some_and(|left| left.is_zero())
    }

    /// Whether a teacher could have the pack to mark it against.
    pub(crate) fn can_be_graded(&self) -> bool {
        matches!(self.sitting.pack, PackName::Named(_))
    }

    pub(crate) fn unanswered(&self) -> usize {
        let answers = self.sitting.answers.iter();
        answers.filter(|answer| answer.trim().is_empty()).count()
    }

    /// With the author's instructions.
    pub(crate) fn terms(&self) -> Text {
        match &self.pack.instructions {
            Some(instructions) => Text::of(instructions).and(&terms(&self.pack)),
            None => terms(&self.pack),
        }
    }

    /// The id of the question at `index`, where a student needs it and it is not just its number.
    pub(crate) fn own_id(&self, index: usize) -> Option<&str> {
        let id = &self.questions[index].id;
        (self.pack.shows_ids() && *id != (index + 1).to_string()).then_some(id)
    }

    /// What a question goes by in a list.
    pub(crate) fn label(&self, index: usize) -> String {
        const LONGEST: usize = 16;

        match self.own_id(index) {
            Some(id) => harmless(id).chars().take(LONGEST).collect(),
            None => (index + 1).to_string(),
        }
    }

    /// Where the student is in the test.
    pub(crate) fn place(&self, index: usize) -> Text {
        let place = text!("place-of", place = index + 1, count = self.questions.len());
        match self.own_id(index) {
            Some(id) => text!("place-with-id", place, id),
            None => place,
        }
    }

    pub(crate) fn mark(&self) -> Report {
        let answers = &self.sitting.answers;
        Report::new(&self.pack, &self.questions, answers, self.sitting.language)
    }
}
