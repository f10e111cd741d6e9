//! What has been practised and scored, gathered for display.

use super::progress::Progress;
use crate::algebra::Rational;
use crate::locale::{Language, Text};
use crate::notation::ToMath;
use crate::text;
use crate::tutor::{Day, Profile, Report, Skill, points};
use jiff::civil::{Date, date};
use jiff::tz::TimeZone;
use jiff::{Timestamp, ToSpan};
use rusqlite::{Transaction, params};

const FIRST_DAY: Date = date(1970, 1, 1);

pub(crate) struct PastTest {
    pub at: Timestamp,
    pub pack: String,
    pub title: String,
    pub score: Rational,
    pub total: Rational,
    pub passed: bool,
}

pub(crate) struct Summary {
    pub today: Day,
    pub answers: usize,
    pub profile: Profile,
    /// The oldest first.
    pub tests: Vec<PastTest>,
}

fn local_date(at: Timestamp) -> Date {
    TimeZone::system().to_datetime(at).date()
}

pub(crate) fn day_of(at: Timestamp) -> Day {
    local_date(at).duration_since(FIRST_DAY).as_hours() / 24
}

pub(super) fn record_test(
    transaction: &Transaction,
    pack: &str,
    title: &str,
    report: &Report,
    now: Timestamp,
) -> rusqlite::Result<()> {
    let values = params![
        now.as_second(),
        pack,
        title,
        report.score.to_math().bare(),
        report.total.to_math().bare(),
        report.passed
    ];
    transaction
        .execute(
            "INSERT INTO tests (at, pack, title, score, total, passed) VALUES (?, ?, ?, ?, ?, ?)",
            values,
        )
        .map(drop)
}

impl PastTest {
    pub(crate) fn date(&self) -> Date {
        local_date(self.at)
    }

    pub(crate) fn share(&self) -> Rational {
        if self.total.is_zero() {
            Rational::ZERO
        } else {
            &self.score / &self.total
        }
    }

    pub(crate) fn headline(&self) -> Text {
        Report::headline_of(&self.score, &self.total, self.passed)
    }

    pub(crate) fn best_so_far(&self) -> Text {
        text!(
            "best-so-far",
            score = points(&self.score),
            total = points(&self.total)
        )
    }
}

impl Progress {
    /// The latest `most` tests, the oldest first.
    pub(crate) fn tests(&mut self, most: u32) -> Vec<PastTest> {
        let marks = |text: String| {
            Language::ENGLISH
                .reader()
                .number(&text)
                .ok()
                .and_then(|marks| marks.as_rational().cloned())
                .unwrap_or(Rational::ZERO)
        };
        let query =
            "SELECT at, pack, title, score, total, passed FROM tests ORDER BY id DESC LIMIT ?";
        let mut tests: Vec<_> = self.read(|connection| {
            let test = |row: &rusqlite::Row| {
                let at = Timestamp::from_second(row.get(0)?).unwrap_or_default();
                Ok(PastTest {
                    at,
                    pack: row.get(1)?,
                    title: row.get(2)?,
                    score: marks(row.get(3)?),
                    total: marks(row.get(4)?),
                    passed: row.get(5)?,
                })
            };
            connection
                .prepare(query)?
                .query_map([most], test)?
                .collect()
        });
        tests.reverse();
        tests
    }

    pub(crate) fn summary(&mut self, today: Day) -> Summary {
        let answers: u32 = self.read(|connection| {
            connection.query_row("SELECT count(*) FROM answers", [], |row| row.get(0))
        });
        Summary {
            today,
            answers: answers as usize,
            profile: self.profile(),
            tests: self.tests(u32::MAX),
        }
    }
}

impl Summary {
    pub(crate) fn due_date(skill: &Skill) -> Date {
        FIRST_DAY.saturating_add(skill.due.clamp(0, 1_000_000).days())
    }

    pub(crate) fn due(&self, skill: &Skill) -> Text {
        match usize::try_from(skill.due - self.today) {
            Ok(days @ 1..) => text!("due-in", days),
            _ => text!("due-now"),
        }
    }

    pub(crate) fn headline(&self) -> Text {
        match self.answers {
            0 => text!("progress-empty"),
            answers => text!("progress-answers", answers),
        }
    }
}
