//! What practice and tests leave in the database: answers, solved exercises and the profile.

use std::collections::{BTreeMap, HashMap};

use jiff::Timestamp;
use rusqlite::{Connection, OptionalExtension, Result, Row, Transaction, params};

use super::change::Change;
use super::progress::Progress;
use super::summary::{PastTest, day_of};
use super::ticks::tick_skill;
use super::unfinished::Unfinished;
use crate::marking::Slip;
use crate::problem::{Kind, Level};
use crate::tutor::{
    Answered, Bookmark, Event, Outcome, Profile, Report, Skill, SlipExample, SlipRecord, Test,
};

impl Progress {
    pub(crate) fn profile(&mut self) -> Profile {
        self.read(read_profile)
    }

    /// How each exercise of a pack came out, by its identity.
    pub(crate) fn solved(&mut self, pack: &str) -> HashMap<String, Outcome> {
        self.read(|connection| read_solved(connection, pack))
    }

    /// The latest time that the slip was made.
    pub(crate) fn example_of(&mut self, slip: Slip) -> Option<SlipExample> {
        let query = "SELECT example FROM slip_examples WHERE slip = ?";
        let json: Option<String> = self.read(|connection| {
            connection
                .query_row(query, [slip.name()], |row| row.get(0))
                .optional()
        });

        serde_json::from_str(&json?).ok()
    }

    pub(crate) fn start_over(&mut self, pack: &str) {
        let pack = pack.to_owned();
        self.write([Change::StartOver { pack }]);
    }

    /// Saves what happened in practice together with the place that was reached.
    pub(crate) fn save_practice(
        &mut self,
        events: Vec<Event>,
        place: &Unfinished<Bookmark>,
        now: Timestamp,
    ) {
        let happened = Change::Happened { events, at: now };
        self.write([happened, place.change(now)]);
    }

    pub(crate) fn save_events(&mut self, events: Vec<Event>, at: Timestamp) {
        self.write([Change::Happened { events, at }]);
    }

    /// Saves a marked test, and with it forgets its sitting if that is kept under `kept_as`.
    pub(crate) fn save_result(
        &mut self,
        test: &Test,
        report: &Report,
        kept_as: String,
        now: Timestamp,
    ) {
        let events = report.events();
        let happened = Change::Happened { events, at: now };
        let scored = Change::Scored(PastTest::new(test, report, now));
        let finished = Change::FinishSitting {
            name: kept_as,
            started: test.sitting.started,
        };

        self.write([happened, scored, finished]);
    }

    /// For a test whose result the student is not to see.
    pub(crate) fn finish_sitting(&mut self, test: &Test, kept_as: String) {
        self.write([Change::FinishSitting {
            name: kept_as,
            started: test.sitting.started,
        }]);
    }
}

pub(super) fn start_over(transaction: &Transaction, pack: &str) -> Result<()> {
    transaction.execute("DELETE FROM solved WHERE pack = ?", [pack])?;
    Ok(())
}

fn read_solved(connection: &Connection, pack: &str) -> Result<HashMap<String, Outcome>> {
    let mut query = connection.prepare("SELECT exercise, outcome FROM solved WHERE pack = ?")?;
    let mut rows = query.query([pack])?;

    let mut solved = HashMap::new();
    while let Some(row) = rows.next()? {
        let exercise = row.get(0)?;
        let outcome: String = row.get(1)?;
        solved.insert(exercise, outcome.parse().unwrap_or(Outcome::Helped));
    }
    Ok(solved)
}

/// Kinds and slips that this version does not know are passed over, and stay in the file.
fn read_profile(connection: &Connection) -> Result<Profile> {
    Ok(Profile {
        skills: read_skills(connection)?,
        slips: read_slips(connection)?,
    })
}

fn read_skills(connection: &Connection) -> Result<BTreeMap<Kind, Skill>> {
    let mut query =
        connection.prepare_cached("SELECT kind, level, streak, interval, due FROM skills")?;
    let mut rows = query.query([])?;

    let mut skills = BTreeMap::new();
    while let Some(row) = rows.next()? {
        let kind: String = row.get(0)?;
        let level: u8 = row.get(1)?;
        let skill = Skill {
            level: Level::try_from(level).unwrap_or(Level::One),
            streak: read_count(row, 2)?,
            interval: read_days(row, 3)?,
            due: read_days(row, 4)?,
        };

        if let Ok(kind) = kind.parse() {
            skills.insert(kind, skill);
        }
    }
    Ok(skills)
}

fn read_slips(connection: &Connection) -> Result<BTreeMap<Slip, SlipRecord>> {
    let mut query = connection.prepare_cached("SELECT slip, kind, count, open FROM slips")?;
    let mut rows = query.query([])?;

    let mut slips = BTreeMap::new();
    while let Some(row) = rows.next()? {
        let slip: String = row.get(0)?;
        let kind: String = row.get(1)?;
        let count = read_count(row, 2)?;
        let open = read_count(row, 3)?;

        if let Ok(slip) = slip.parse()
            && let Ok(kind) = kind.parse()
        {
            slips.insert(slip, SlipRecord { kind, count, open });
        }
    }
    Ok(slips)
}

fn read_count(row: &Row, column: usize) -> Result<usize> {
    let count: u32 = row.get(column)?;
    Ok(count as usize)
}

fn read_days(row: &Row, column: usize) -> Result<i64> {
    let days: i32 = row.get(column)?;
    Ok(days.into())
}

/// The profile is read again inside the transaction, so that tutors running side by side add to it
/// in turn.
pub(super) fn record(transaction: &Transaction, events: &[Event], now: Timestamp) -> Result<()> {
    let today = day_of(now);
    let before = read_profile(transaction)?.checked_against(today);

    let mut after = before.clone();
    for event in events {
        after.apply(event, today);
        record_event(transaction, event, now)?;
    }

    for (&kind, skill) in &after.skills {
        if before.skills.get(&kind) != Some(skill) {
            record_skill(transaction, kind, skill)?;
        }
    }

    for (&slip, record) in &after.slips {
        if before.slips.get(&slip) != Some(record) {
            record_slip(transaction, slip, record)?;
        }
    }
    Ok(())
}

fn record_event(transaction: &Transaction, event: &Event, now: Timestamp) -> Result<()> {
    match event {
        Event::Answered(answered) => record_answer(transaction, answered, now),
        Event::Solved {
            pack,
            exercise,
            outcome,
        } => {
            let insert = "INSERT OR REPLACE INTO solved VALUES (?, ?, ?)";
            transaction.execute(insert, params![pack, exercise, <&str>::from(outcome)])?;
            Ok(())
        }
        Event::Finished {
            kind,
            outcome: Outcome::Unaided,
            ..
        } => tick_skill(transaction, *kind),
        // It is kept only in what it does to the profile.
        Event::Finished { .. } => Ok(()),
    }
}

fn record_answer(transaction: &Transaction, answered: &Answered, now: Timestamp) -> Result<()> {
    let insert =
        "INSERT INTO answers (at, kind, typed, verdict, slip, is_step) VALUES (?, ?, ?, ?, ?, ?)";
    let values = params![
        now.as_second(),
        answered.kind.name(),
        answered.typed,
        <&str>::from(answered.verdict),
        answered.slip.map(Slip::name),
        answered.is_step,
    ];
    transaction.execute(insert, values)?;

    if let Some(slip) = answered.slip
        && let Some(example) = &answered.example
        && let Ok(json) = serde_json::to_string(example)
    {
        let insert = "INSERT OR REPLACE INTO slip_examples VALUES (?, ?)";
        transaction.execute(insert, [slip.name(), &json])?;
    }

    Ok(())
}

fn record_skill(transaction: &Transaction, kind: Kind, skill: &Skill) -> Result<()> {
    let insert = "INSERT OR REPLACE INTO skills VALUES (?, ?, ?, ?, ?)";
    let values = params![
        kind.name(),
        u8::from(skill.level),
        skill.streak as i64,
        skill.interval,
        skill.due,
    ];

    transaction.execute(insert, values)?;
    Ok(())
}

fn record_slip(transaction: &Transaction, slip: Slip, record: &SlipRecord) -> Result<()> {
    let insert = "INSERT OR REPLACE INTO slips VALUES (?, ?, ?, ?)";
    let values = params![
        slip.name(),
        record.kind.name(),
        record.count as i64,
        record.open as i64,
    ];

    transaction.execute(insert, values)?;
    Ok(())
}
