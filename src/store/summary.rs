//! What has been practised and scored, gathered for display.

use super::progress::Progress;
use crate::algebra::Rational;
use crate::locale::{Language, Text};
use crate::notation::ToMath;
use crate::text;
use crate::tutor::{Day, Profile, Report, Skill, Test, points};
use jiff::civil::{Date, date};
use jiff::tz::TimeZone;
use jiff::{Timestamp, ToSpan};
use rusqlite::{Row, Transaction, params};

const FIRST_DAY: Date = date(1970, 1, 1);
/// A stored day is cut down to this, so that it is always a date.
const LAST_DAY: Day = 1_000_000;
const HOURS_A_DAY: i64 = 24;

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
    local_date(at).duration_since(FIRST_DAY).as_hours() / HOURS_A_DAY
}

pub(super) fn record_test(transaction: &Transaction, test: &PastTest) -> rusqlite::Result<()> {
    let insert =
        "INSERT INTO tests (at, pack, title, score, total, passed) VALUES (?, ?, ?, ?, ?, ?)";
    let values = params![
        test.at.as_second(),
        test.pack,
        test.title,
        test.score.to_math().bare(),
        test.total.to_math().bare(),
        test.passed,
    ];

    transaction.execute(insert, values)?;
    Ok(())
}

/// Marks are stored as text, so that they stay exact. What cannot be read counts as 0.
fn read_marks(row: &Row, column: usize) -> rusqlite::Result<Rational> {
    let stored: String = row.get(column)?;
    let number = Language::ENGLISH.reader().number(&stored).ok();

    let marks = number.and_then(|number| number.as_rational().cloned());
    Ok(marks.unwrap_or(Rational::ZERO))
}

impl PastTest {
    pub(super) fn new(test: &Test, report: &Report, at: Timestamp) -> Self {
        Self {
            at,
            pack: test.pack.id.clone(),
            title: test.sitting.title.clone(),
            score: report.score.clone(),
            total: report.total.clone(),
            passed: report.passed,
        }
    }

    fn from_row(row: &Row) -> rusqlite::Result<Self> {
        Ok(Self {
            at: Timestamp::from_second(row.get(0)?).unwrap_or_default(),
            pack: row.get(1)?,
            title: row.get(2)?,
            score: read_marks(row, 3)?,
            total: read_marks(row, 4)?,
            passed: row.get(5)?,
        })
    }

    pub(crate) fn date(&self) -> Date {
        local_date(self.at)
    }

    pub(crate) fn share(&self) -> Rational {
        if self.total.is_zero() {
            return Rational::ZERO;
        }
        &self.score / &self.total
    }

    pub(crate) fn headline(&self) -> Text {
        Report::headline_of(&self.score, &self.total, self.passed)
    }

    pub(crate) fn best_so_far(&self) -> Text {
        let score = points(&self.score);
        let total = points(&self.total);
        text!("best-so-far", score, total)
    }
}

impl Progress {
    /// The latest `most` tests, the oldest first.
    pub(crate) fn tests(&mut self, most: u32) -> Vec<PastTest> {
        let query =
            "SELECT at, pack, title, score, total, passed FROM tests ORDER BY id DESC LIMIT ?";
        let mut tests: Vec<_> = self.read(|connection| {
            let mut query = connection.prepare(query)?;
            query.query_map([most], PastTest::from_row)?.collect()
        });

        tests.reverse();
        tests
    }

    pub(crate) fn summary(&mut self, today: Day) -> Summary {
        let query = "SELECT count(*) FROM answers";
        let answers: u32 =
            self.read(|connection| connection.query_row(query, [], |row| row.get(0)));

        Summary {
            today,
            answers: answers as usize,
            profile: self.profile().checked_against(today),
            tests: self.tests(u32::MAX),
        }
    }
}

impl Summary {
    pub(crate) fn due_date(skill: &Skill) -> Date {
        let due = skill.due.clamp(0, LAST_DAY);
        FIRST_DAY.saturating_add(due.days())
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
