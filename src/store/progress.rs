//! The progress database. Whatever goes wrong with its file, the tutor says so once and goes on in memory.

use super::files::{cause, make_folder_for};
use super::summary::{day_of, record_test};
use crate::locale::Text;
use crate::problem::Level;
use crate::text;
use crate::tutor::{
    Bookmark, Day, Event, Outcome, Profile, Report, Sitting, Skill, SlipRecord, Test,
};
use jiff::Timestamp;
use rusqlite::{
    Connection, ErrorCode, OptionalExtension, Transaction, TransactionBehavior, params,
};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::collections::HashMap;
use std::path::PathBuf;
use std::time::Duration;

/// Entry n takes a database from version n to n + 1. A released entry is never changed.
pub(super) const MIGRATIONS: &[&str] = &["
    CREATE TABLE answers (
        id INTEGER PRIMARY KEY, at INTEGER NOT NULL, kind TEXT NOT NULL, typed TEXT NOT NULL,
        verdict TEXT NOT NULL, slip TEXT, is_step INTEGER NOT NULL);
    CREATE TABLE skills (
        kind TEXT PRIMARY KEY, level INTEGER NOT NULL, streak INTEGER NOT NULL, interval INTEGER NOT NULL,
        due INTEGER NOT NULL) WITHOUT ROWID;
    CREATE TABLE slips (
        slip TEXT PRIMARY KEY, kind TEXT NOT NULL, count INTEGER NOT NULL, open INTEGER NOT NULL) WITHOUT ROWID;
    CREATE TABLE solved (
        pack TEXT, exercise TEXT, outcome TEXT NOT NULL, PRIMARY KEY (pack, exercise)) WITHOUT ROWID;
    CREATE TABLE tests (
        id INTEGER PRIMARY KEY, at INTEGER NOT NULL, pack TEXT NOT NULL, title TEXT NOT NULL, score TEXT NOT NULL,
        total TEXT NOT NULL, passed INTEGER NOT NULL);
    CREATE TABLE unfinished (name TEXT PRIMARY KEY, at INTEGER NOT NULL, state TEXT NOT NULL) WITHOUT ROWID;
"];

/// Long enough for a classroom of tutors to take turns on one network drive.
const PATIENCE: Duration = Duration::from_secs(20);

#[derive(Debug)]
pub(super) enum Trouble {
    Newer,
    Damaged,
    Other(Text),
}

impl From<rusqlite::Error> for Trouble {
    fn from(error: rusqlite::Error) -> Self {
        match error.sqlite_error_code() {
            Some(ErrorCode::DiskFull) => Self::Other(text!("cause-disk-full")),
            Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen | ErrorCode::PermissionDenied) => {
                Self::Other(text!("cause-not-allowed"))
            }
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => {
                Self::Other(text!("cause-busy"))
            }
            Some(ErrorCode::SystemIoFailure) => Self::Other(text!("cause-disk-error")),
            _ => Self::Damaged,
        }
    }
}

pub(crate) struct Progress {
    /// `None` once it has had to go on in memory.
    path: Option<PathBuf>,
    connection: Option<Connection>,
    is_checked: bool,
    /// Taken by whoever tells the user.
    pub notice: Option<Text>,
}

fn version(connection: &Connection) -> rusqlite::Result<usize> {
    connection
        .query_row("PRAGMA user_version", [], |row| row.get::<_, u32>(0))
        .map(|version| version as usize)
}

/// Brings a database up to date, in one transaction, so that many tutors may start at once.
pub(super) fn migrate(connection: &mut Connection, migrations: &[&str]) -> Result<(), Trouble> {
    if version(connection)? < migrations.len() {
        let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        let from = version(&transaction)?;
        if from == 0
            && transaction.query_row("SELECT count(*) > 0 FROM sqlite_schema", [], |row| {
                row.get(0)
            })?
        {
            return Err(Trouble::Damaged);
        }
        migrations
            .iter()
            .skip(from)
            .try_for_each(|migration| transaction.execute_batch(migration))?;
        transaction.pragma_update(None, "user_version", migrations.len().max(from) as u32)?;
        transaction.commit()?;
    }
    if version(connection)? > migrations.len() {
        Err(Trouble::Newer)
    } else {
        Ok(())
    }
}

impl Progress {
    pub(crate) fn new(path: Option<PathBuf>) -> Self {
        let notice = path.is_none().then(|| text!("no-home"));
        Self {
            path,
            connection: None,
            is_checked: false,
            notice,
        }
    }

    fn connect(&mut self) -> Result<&mut Connection, Trouble> {
        if self.connection.is_none() {
            self.path
                .iter()
                .try_for_each(|path| make_folder_for(path))
                .map_err(|error| Trouble::Other(cause(&error)))?;
            let mut connection = self
                .path
                .as_ref()
                .map_or_else(Connection::open_in_memory, Connection::open)?;
            connection.busy_timeout(PATIENCE)?;
            migrate(&mut connection, MIGRATIONS)?;
            self.connection = Some(connection);
        }
        self.connection.as_mut().ok_or(Trouble::Damaged)
    }

    fn run<T: Default>(&mut self, work: impl Fn(&mut Self) -> Result<T, Trouble>) -> T {
        work(self).unwrap_or_else(|trouble| {
            self.connection = None;
            let Some(path) = self.path.take() else {
                return T::default();
            };
            self.notice = Some(match trouble {
                Trouble::Newer => text!("progress-newer", path),
                Trouble::Damaged => text!("progress-damaged", path),
                Trouble::Other(cause) => text!("progress-unsaved", path, cause),
            });
            work(self).unwrap_or_default()
        })
    }

    /// Reading creates nothing.
    pub(super) fn read<T: Default>(
        &mut self,
        query: impl Fn(&Connection) -> rusqlite::Result<T>,
    ) -> T {
        let is_absent =
            self.connection.is_none() && self.path.as_ref().is_some_and(|path| !path.exists());
        if is_absent {
            T::default()
        } else {
            self.run(|progress| Ok(query(progress.connect()?)?))
        }
    }

    /// One synced transaction.
    pub(super) fn write(&mut self, change: impl Fn(&Transaction) -> rusqlite::Result<()>) {
        self.run(|progress| {
            // Damage can lie in pages that no query has met. It is looked for before the first write, not at the start.
            let check = |connection: &Connection| {
                connection.query_row("PRAGMA quick_check(1)", [], |row| row.get::<_, String>(0))
            };
            if !progress.is_checked && check(progress.connect()?)? != "ok" {
                return Err(Trouble::Damaged);
            }
            progress.is_checked = true;
            let transaction = progress
                .connect()?
                .transaction_with_behavior(TransactionBehavior::Immediate)?;
            change(&transaction)?;
            Ok(transaction.commit()?)
        });
    }

    pub(crate) fn profile(&mut self) -> Profile {
        self.read(profile)
    }

    pub(crate) fn solved(&mut self, pack: &str) -> HashMap<String, Outcome> {
        self.read(|connection| {
            connection
                .prepare("SELECT exercise, outcome FROM solved WHERE pack = ?")?
                .query_map([pack], |row| {
                    Ok((
                        row.get(0)?,
                        row.get::<_, String>(1)?.parse().unwrap_or(Outcome::Helped),
                    ))
                })?
                .collect()
        })
    }

    /// Saves what happened in practice together with the place that was reached.
    pub(crate) fn save_practice(
        &mut self,
        events: &[Event],
        place: &Unfinished<Bookmark>,
        now: Timestamp,
    ) {
        self.write(|transaction| {
            record(transaction, events, now, day_of(now))?;
            place.keep(transaction, now)
        });
    }

    pub(crate) fn save_sitting(&mut self, sitting: &Unfinished<Sitting>, now: Timestamp) {
        self.write(|transaction| sitting.keep(transaction, now));
    }

    /// Saves a marked test, and with it forgets the sitting that is kept under `kept_as`.
    pub(crate) fn save_result(
        &mut self,
        test: &Test,
        report: &Report,
        kept_as: Option<&str>,
        now: Timestamp,
    ) {
        self.write(|transaction| {
            record(transaction, &report.events(), now, day_of(now))?;
            record_test(transaction, &test.pack.id, &test.sitting.title, report, now)?;
            if let Some(name) = kept_as {
                Unfinished::<Sitting> { name, state: None }.keep(transaction, now)?;
            }
            Ok(())
        });
    }

    pub(crate) fn start_over(&mut self, pack: &str) {
        self.write(|transaction| {
            transaction
                .execute("DELETE FROM solved WHERE pack = ?", [pack])
                .map(drop)
        });
    }

    /// The latest of the things left unfinished whose names begin with `prefix`.
    pub(crate) fn unfinished<T: DeserializeOwned>(&mut self, prefix: &str) -> Option<T> {
        let query = "SELECT state FROM unfinished WHERE substr(name, 1, length(?1)) = ?1 ORDER BY at DESC LIMIT 1";
        let state: Option<String> = self.read(|connection| {
            connection
                .query_row(query, [prefix], |row| row.get(0))
                .optional()
        });
        serde_json::from_str(&state?).ok()
    }
}

/// Kinds and slips that this version does not know are passed over, and stay in the file.
fn profile(connection: &Connection) -> rusqlite::Result<Profile> {
    let mut profile = Profile::default();
    let count =
        |row: &rusqlite::Row, column: usize| row.get::<_, u32>(column).map(|count| count as usize);
    let mut skills =
        connection.prepare_cached("SELECT kind, level, streak, interval, due FROM skills")?;
    for row in skills.query_map([], |row| {
        let level = Level::try_from(row.get::<_, u8>(1)?).unwrap_or(Level::One);
        Ok((
            row.get::<_, String>(0)?,
            Skill {
                level,
                streak: count(row, 2)?,
                interval: row.get::<_, i32>(3)?.into(),
                due: row.get::<_, i32>(4)?.into(),
            },
        ))
    })? {
        let (kind, skill) = row?;
        profile
            .skills
            .extend(kind.parse().ok().map(|kind| (kind, skill)));
    }
    let mut slips = connection.prepare_cached("SELECT slip, kind, count, open FROM slips")?;
    for row in slips.query_map([], |row| {
        Ok((
            row.get::<_, String>(0)?,
            row.get::<_, String>(1)?,
            count(row, 2)?,
            count(row, 3)?,
        ))
    })? {
        let (slip, kind, count, open) = row?;
        profile.slips.extend(
            slip.parse().ok().zip(
                kind.parse()
                    .ok()
                    .map(|kind| SlipRecord { kind, count, open }),
            ),
        );
    }
    Ok(profile)
}

/// The profile is read again inside the transaction, so that tutors running side by side add to it in turn.
fn record(
    transaction: &Transaction,
    events: &[Event],
    now: Timestamp,
    today: Day,
) -> rusqlite::Result<()> {
    let before = profile(transaction)?;
    let mut after = before.clone();
    for event in events {
        after.apply(event, today);
        match event {
            Event::Answered(answer) => transaction.execute(
                "INSERT INTO answers (at, kind, typed, verdict, slip, is_step) VALUES (?, ?, ?, ?, ?, ?)",
                params![
                    now.as_second(),
                    answer.kind.name(),
                    answer.typed,
                    <&str>::from(answer.verdict),
                    answer.slip.map(|slip| slip.name()),
                    answer.is_step
                ],
            )?,
            Event::Solved { pack, exercise, outcome } => transaction.execute(
                "INSERT OR REPLACE INTO solved VALUES (?, ?, ?)",
                params![pack, exercise, <&str>::from(outcome)],
            )?,
            Event::Finished { .. } => 0,
        };
    }
    for (kind, skill) in after
        .skills
        .iter()
        .filter(|(kind, skill)| before.skills.get(kind) != Some(skill))
    {
        let values = params![
            kind.name(),
            u8::from(skill.level),
            skill.streak as i64,
            skill.interval,
            skill.due
        ];
        transaction.execute(
            "INSERT OR REPLACE INTO skills VALUES (?, ?, ?, ?, ?)",
            values,
        )?;
    }
    for (slip, record) in after
        .slips
        .iter()
        .filter(|(slip, record)| before.slips.get(slip) != Some(record))
    {
        transaction.execute(
            "INSERT OR REPLACE INTO slips VALUES (?, ?, ?, ?)",
            params![
                slip.name(),
                record.kind.name(),
                record.count as i64,
                record.open as i64
            ],
        )?;
    }
    Ok(())
}

/// Work that can be taken up again, and the name that it is kept under.
pub(crate) struct Unfinished<'a, T> {
    pub name: &'a str,
    /// `None` forgets what is kept under the name.
    pub state: Option<&'a T>,
}

impl<T: Serialize> Unfinished<'_, T> {
    fn keep(&self, transaction: &Transaction, now: Timestamp) -> rusqlite::Result<()> {
        let json = self
            .state
            .and_then(|state| serde_json::to_string(state).ok());
        match json {
            Some(json) => transaction.execute(
                "INSERT OR REPLACE INTO unfinished VALUES (?, ?, ?)",
                params![self.name, now.as_millisecond(), json],
            )?,
            None => transaction.execute("DELETE FROM unfinished WHERE name = ?", [self.name])?,
        };
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::locale::{Language, Locale};
    use crate::marking::Verdict;
    use crate::problem::Kind;
    use crate::tutor::Answered;
    use tempfile::tempdir;

    const VERSION_1: &[u8] = include_bytes!("../../tests/samples/progress-1.sqlite");

    fn save_an_answer(progress: &mut Progress, typed: String) {
        let answered = Answered {
            kind: Kind::Roots,
            typed,
            verdict: Verdict::Right,
            slip: None,
            is_step: false,
        };
        let place = Unfinished {
            name: "",
            state: None,
        };
        progress.save_practice(&[Event::Answered(answered)], &place, Timestamp::UNIX_EPOCH);
    }

    #[test]
    fn a_full_or_read_only_disk_loses_nothing_that_was_saved() {
        for (pragma, reason) in [
            ("PRAGMA max_page_count = 1", "the disk is full"),
            ("PRAGMA query_only = true", "not allowed"),
        ] {
            let folder = tempdir().unwrap();
            let path = folder.path().join("progress.sqlite");
            let mut stuck = Progress::new(Some(path.clone()));
            save_an_answer(&mut stuck, "1".to_owned());

            stuck.read(|connection| connection.execute_batch(pragma));
            save_an_answer(&mut stuck, "2".repeat(99_999));

            let notice = Locale::new(Language::ENGLISH).say(&stuck.notice.unwrap());
            assert!(notice.contains(reason), "{notice}");
            assert_eq!(Progress::new(Some(path)).summary(0).answers, 1);
        }
    }

    #[test]
    fn a_migration_keeps_the_data_and_one_that_fails_changes_nothing() {
        let folder = tempdir().unwrap();
        let path = folder.path().join("copy.sqlite");
        std::fs::write(&path, VERSION_1).unwrap();
        let mut connection = Connection::open(&path).unwrap();
        let step = "ALTER TABLE answers ADD COLUMN seconds INTEGER NOT NULL DEFAULT 5";
        assert!(migrate(&mut connection, &[MIGRATIONS, &[step, "nonsense"]].concat()).is_err());
        assert_eq!(std::fs::read(&path).unwrap(), VERSION_1);

        migrate(&mut connection, &[MIGRATIONS, &[step]].concat()).unwrap();
        assert_eq!(
            connection.query_row("SELECT sum(seconds) FROM answers", [], |row| row.get(0)),
            Ok(5 * 9)
        );
        assert!(matches!(
            migrate(&mut connection, MIGRATIONS),
            Err(Trouble::Newer)
        ));
    }
}
