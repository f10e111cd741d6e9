//! The progress database. Whatever goes wrong with its file, the tutor says so once and goes on in
//! memory.

use super::files::{cause, make_folder_for};
use crate::locale::Text;
use crate::text;
use rusqlite::{Connection, ErrorCode, Transaction, TransactionBehavior};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Entry n takes a database from version n to n + 1. A released entry is never changed.
const MIGRATIONS: &[&str] = &["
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

pub(crate) struct Progress {
    /// `None` once it has had to go on in memory.
    path: Option<PathBuf>,
    connection: Option<Connection>,
    is_checked: bool,
    /// Taken by whoever tells the user.
    pub notice: Option<Text>,
}

#[derive(Debug)]
enum Trouble {
    Newer,
    Damaged,
    Other(Text),
}

impl From<rusqlite::Error> for Trouble {
    fn from(error: rusqlite::Error) -> Self {
        let cause = match error.sqlite_error_code() {
            Some(ErrorCode::DiskFull) => text!("cause-disk-full"),
            Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen | ErrorCode::PermissionDenied) => {
                text!("cause-not-allowed")
            }
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => text!("cause-busy"),
            Some(ErrorCode::SystemIoFailure) => text!("cause-disk-error"),
            _ => return Self::Damaged,
        };
        Self::Other(cause)
    }
}

impl Trouble {
    fn notice(self, path: &Path) -> Text {
        match self {
            Self::Newer => text!("progress-newer", path),
            Self::Damaged => text!("progress-damaged", path),
            Self::Other(cause) => text!("progress-unsaved", path, cause),
        }
    }
}

fn version(connection: &Connection) -> rusqlite::Result<usize> {
    let version: u32 = connection.query_row("PRAGMA user_version", [], |row| row.get(0))?;
    Ok(version as usize)
}

fn has_tables(connection: &Connection) -> rusqlite::Result<bool> {
    let query = "SELECT count(*) > 0 FROM sqlite_schema";
    connection.query_row(query, [], |row| row.get(0))
}

fn is_sound(connection: &Connection) -> rusqlite::Result<bool> {
    let finding: String = connection.query_row("PRAGMA quick_check(1)", [], |row| row.get(0))?;
    Ok(finding == "ok")
}

/// Brings a database up to date, in one transaction, so that many tutors may start at once.
fn migrate(connection: &mut Connection, migrations: &[&str]) -> Result<(), Trouble> {
    let latest = migrations.len();

    if version(connection)? < latest {
        let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;

        // Read again, since another tutor may have come first.
        let from = version(&transaction)?;
        if from == 0 && has_tables(&transaction)? {
            return Err(Trouble::Damaged);
        }

        for migration in migrations.iter().skip(from) {
            transaction.execute_batch(migration)?;
        }
        transaction.pragma_update(None, "user_version", latest.max(from) as u32)?;
        transaction.commit()?;
    }

    if version(connection)? > latest {
        return Err(Trouble::Newer);
    }
    Ok(())
}

/// In memory if there is no `path`.
fn open(path: Option<&Path>) -> Result<Connection, Trouble> {
    let mut connection = match path {
        Some(path) => {
            make_folder_for(path).map_err(|error| Trouble::Other(cause(&error)))?;
            Connection::open(path)?
        }
        None => Connection::open_in_memory()?,
    };

    connection.busy_timeout(PATIENCE)?;
    migrate(&mut connection, MIGRATIONS)?;
    Ok(connection)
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
        let connection = match self.connection.take() {
            Some(connection) => connection,
            None => open(self.path.as_deref())?,
        };
        Ok(self.connection.insert(connection))
    }

    /// Does `work`, and if the file gives trouble does it again in memory.
    fn run<T: Default>(&mut self, work: impl Fn(&mut Self) -> Result<T, Trouble>) -> T {
        let trouble = match work(self) {
            Ok(done) => return done,
            Err(trouble) => trouble,
        };

        self.connection = None;
        let Some(path) = self.path.take() else {
            return T::default();
        };

        self.notice = Some(trouble.notice(&path));
        work(self).unwrap_or_default()
    }

    /// Reading creates nothing.
    pub(super) fn read<T: Default>(
        &mut self,
        query: impl Fn(&Connection) -> rusqlite::Result<T>,
    ) -> T {
        if self.connection.is_none()
            && let Some(path) = &self.path
            && !path.exists()
        {
            return T::default();
        }

        self.run(|progress| {
            let connection = progress.connect()?;
            Ok(query(connection)?)
        })
    }

    /// One synced transaction.
    pub(super) fn write(&mut self, change: impl Fn(&Transaction) -> rusqlite::Result<()>) {
        self.run(|progress| progress.try_write(&change));
    }

    fn try_write(
        &mut self,
        change: impl Fn(&Transaction) -> rusqlite::Result<()>,
    ) -> Result<(), Trouble> {
        // Damage can lie in pages that no query has met. It is looked for before the first write,
        // not at the start.
        if !self.is_checked && !is_sound(self.connect()?)? {
            return Err(Trouble::Damaged);
        }
        self.is_checked = true;

        let connection = self.connect()?;
        let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        change(&transaction)?;
        transaction.commit()?;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::locale::{Language, Locale};
    use crate::marking::Verdict;
    use crate::problem::Kind;
    use crate::store::Unfinished;
    use crate::tutor::{Answered, Event};
    use jiff::Timestamp;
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

        let failing = [MIGRATIONS, &[step, "nonsense"]].concat();
        assert!(migrate(&mut connection, &failing).is_err());
        assert_eq!(std::fs::read(&path).unwrap(), VERSION_1);

        let sound = [MIGRATIONS, &[step]].concat();
        migrate(&mut connection, &sound).unwrap();
        let sum = connection.query_row("SELECT sum(seconds) FROM answers", [], |row| row.get(0));
        assert_eq!(sum, Ok(5 * 9));

        let by_this_version = migrate(&mut connection, MIGRATIONS);
        assert!(matches!(by_this_version, Err(Trouble::Newer)));
    }
}
