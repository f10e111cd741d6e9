//! The progress database. While another program locks its file, changes wait. Whatever else goes
//! wrong with it, the tutor says so once and goes on in memory.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::{Connection, ErrorCode, Transaction, TransactionBehavior, ffi};

use super::change::Change;
use super::files::{cause, make_folder_for};
use super::sharing::share;
use crate::locale::Text;
use crate::text;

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
", "
    CREATE TABLE goal (goal TEXT NOT NULL);
    CREATE TABLE lessons_read (lesson TEXT PRIMARY KEY) WITHOUT ROWID;
    CREATE TABLE done_unaided (kind TEXT PRIMARY KEY) WITHOUT ROWID;
    INSERT INTO done_unaided SELECT kind FROM skills WHERE level > 1 OR streak > 0;
", "
    CREATE TABLE slip_examples (slip TEXT PRIMARY KEY, example TEXT NOT NULL) WITHOUT ROWID;
"];

/// Long enough for a classroom of tutors to take turns on one network drive.
const PATIENCE: Duration = Duration::from_secs(20);
/// Once a lock has outlasted all patience, each later try takes no longer than this.
const GLANCE: Duration = Duration::from_millis(20);

pub(crate) struct Progress {
    /// `None` once it has had to go on in memory.
    path: Option<PathBuf>,
    connection: Option<Connection>,
    is_checked: bool,
    /// Not written yet, the oldest first.
    waiting: Vec<Change>,
    /// From a wait in vain until the file has caught up.
    is_locked_out: bool,
    pub patience: Duration,
    /// Taken by whoever tells the user.
    pub notices: Vec<Text>,
}

#[derive(Debug)]
enum Trouble {
    Locked,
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
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => return Self::Locked,
            Some(ErrorCode::SystemIoFailure) => text!("cause-disk-error"),
            _ => return Self::Damaged,
        };
        Self::Other(cause)
    }
}

impl Trouble {
    fn notice(self, path: &Path) -> Text {
        match self {
            Self::Locked => text!("progress-locked", path),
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

/// The folder is synced after the commit has taken effect, and not every file system can do that.
fn commit(transaction: Transaction) -> rusqlite::Result<()> {
    match transaction.commit() {
        Err(rusqlite::Error::SqliteFailure(failure, _))
            if failure.extended_code.get() == ffi::SQLITE_IOERR_DIR_FSYNC =>
        {
            Ok(())
        }
        committed => committed,
    }
}

/// Brings a database up to date, in one transaction, so that many tutors may start at once.
fn migrate(connection: &mut Connection, migrations: &[&str]) -> Result<(), Trouble> {
    let latest = migrations.len();

    if version(connection)? < latest {
        let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;

        // Read again, since another tutor may have come first.
        let from = version(&transaction)?;
        if from == 0 && has_tables(&transaction)? || !is_sound(&transaction)? {
            return Err(Trouble::Damaged);
        }

        for migration in migrations.iter().skip(from) {
            transaction.execute_batch(migration)?;
        }
        transaction.pragma_update(None, "user_version", latest.max(from) as u32)?;
        commit(transaction)?;
    }

    if version(connection)? > latest {
        return Err(Trouble::Newer);
    }
    Ok(())
}

fn open_file(path: &Path) -> Result<Connection, Trouble> {
    make_folder_for(path).map_err(|error| Trouble::Other(cause(&error)))?;

    // SQLite would make a file that only its owner can write.
    if File::create_new(path).is_ok() {
        share(path);
    }
    Ok(Connection::open(path)?)
}

/// In memory if there is no `path`.
fn open(path: Option<&Path>, patience: Duration) -> Result<Connection, Trouble> {
    let mut connection = match path {
        Some(path) => open_file(path)?,
        None => Connection::open_in_memory()?,
    };
    connection.busy_timeout(patience)?;

    // With less, a power cut can bring the journal back, and that undoes the last commit.
    connection.pragma_update(None, "synchronous", "EXTRA")?;

    match migrate(&mut connection, MIGRATIONS) {
        Err(Trouble::Other(_)) if version(&connection)? > 0 => migrate_in_memory(&connection)?,
        migrated => migrated?,
    }
    Ok(connection)
}

/// An older file that cannot be written to can still be read. This needs every later migration to
/// do no more than add tables.
fn migrate_in_memory(connection: &Connection) -> rusqlite::Result<()> {
    connection.pragma_update(None, "temp_store", "MEMORY")?;

    for migration in MIGRATIONS.iter().skip(version(connection)?) {
        connection.execute_batch(&migration.replace("CREATE TABLE", "CREATE TEMP TABLE"))?;
    }
    Ok(())
}

impl Progress {
    pub(crate) fn new(path: Option<PathBuf>) -> Self {
        let mut notices = Vec::new();
        if path.is_none() {
            notices.push(text!("no-home"));
        }

        Self {
            path,
            connection: None,
            is_checked: false,
            waiting: Vec::new(),
            is_locked_out: false,
            patience: PATIENCE,
            notices,
        }
    }

    /// Whether what is read may be incomplete.
    pub(crate) fn is_locked_out(&self) -> bool {
        self.is_locked_out
    }

    pub(super) fn waiting(&self) -> &[Change] {
        &self.waiting
    }

    fn connect(&mut self) -> Result<&mut Connection, Trouble> {
        let patience = if self.is_locked_out {
            GLANCE
        } else {
            self.patience
        };

        let connection = match self.connection.take() {
            Some(connection) => connection,
            None => open(self.path.as_deref(), patience)?,
        };
        connection.busy_timeout(patience)?;
        Ok(self.connection.insert(connection))
    }

    fn tell(&mut self, notice: impl FnOnce(&Path) -> Text) {
        if let Some(path) = &self.path {
            self.notices.push(notice(path));
        }
    }

    /// Does `work`. If the file gives any trouble but a lock, does it again in memory.
    fn run<T: Default>(&mut self, work: impl Fn(&mut Self) -> Result<T, Trouble>) -> T {
        match work(self) {
            Ok(done) => done,
            Err(Trouble::Locked) => {
                if !self.is_locked_out {
                    self.is_locked_out = true;
                    self.tell(|path| Trouble::Locked.notice(path));
                }
                T::default()
            }
            Err(trouble) => {
                self.leave_file(trouble);
                work(self).unwrap_or_default()
            }
        }
    }

    fn leave_file(&mut self, trouble: Trouble) {
        self.tell(|path| trouble.notice(path));
        self.connection = None;
        self.path = None;
    }

    /// Reading creates nothing.
    pub(super) fn read<T: Default>(
        &mut self,
        query: impl Fn(&Connection) -> rusqlite::Result<T>,
    ) -> T {
        self.write_waiting();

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

    pub(super) fn enqueue(&mut self, change: Change) {
        self.waiting.retain(|earlier| !change.supersedes(earlier));
        self.waiting.push(change);
    }

    /// One synced transaction, which also takes in whatever was waiting.
    pub(super) fn write(&mut self, changes: impl IntoIterator<Item = Change>) {
        for change in changes {
            self.enqueue(change);
        }
        self.write_waiting();
    }

    fn write_waiting(&mut self) {
        if !self.waiting.is_empty() {
            self.run(Self::try_write);
        }
    }

    fn try_write(&mut self) -> Result<(), Trouble> {
        // Damage can lie in pages that no query has met. It is looked for before the first write,
        // not at the start.
        if !self.is_checked && !is_sound(self.connect()?)? {
            return Err(Trouble::Damaged);
        }
        self.is_checked = true;

        let changes = std::mem::take(&mut self.waiting);
        if let Err(trouble) = self.apply(&changes) {
            self.waiting = changes;
            return Err(trouble);
        }

        if self.is_locked_out {
            self.is_locked_out = false;
            self.tell(|_| text!("progress-caught-up"));
        }
        Ok(())
    }

    fn apply(&mut self, changes: &[Change]) -> Result<(), Trouble> {
        let connection = self.connect()?;
        let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;

        for change in changes {
            change.apply(&transaction)?;
        }
        Ok(commit(transaction)?)
    }

    /// The last try for whatever is still waiting, with full patience.
    pub(crate) fn close(&mut self) {
        if self.waiting.is_empty() {
            return;
        }

        let was_locked_out = std::mem::take(&mut self.is_locked_out);
        match self.try_write() {
            Ok(()) if was_locked_out => self.tell(|_| text!("progress-caught-up")),
            Ok(()) => {}
            Err(Trouble::Locked) => self.tell(|path| text!("progress-still-locked", path)),
            Err(trouble) => self.leave_file(trouble),
        }
        self.waiting.clear();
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
            example: None,
        };
        let place = Unfinished {
            name: "",
            state: None,
        };

        let events = vec![Event::Answered(answered)];
        progress.save_practice(events, &place, Timestamp::UNIX_EPOCH);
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

            let notice = Locale::new(Language::ENGLISH).say(&stuck.notices[0]);
            assert!(notice.contains(reason), "{notice}");
            assert_eq!(Progress::new(Some(path)).summary(0).answers, 1);
        }
    }

    fn setting(progress: &mut Progress, name: &str) -> u32 {
        progress.read(|connection| connection.pragma_query_value(None, name, |row| row.get(0)))
    }

    #[test]
    fn a_commit_is_synced_down_to_its_folder() {
        const EXTRA: u32 = 3;

        let folder = tempdir().unwrap();
        let mut progress = Progress::new(Some(folder.path().join("progress.sqlite")));
        save_an_answer(&mut progress, "1".to_owned());

        assert_eq!(setting(&mut progress, "synchronous"), EXTRA);
    }

    #[test]
    fn a_lock_is_waited_for_in_full_only_once() {
        let folder = tempdir().unwrap();
        let path = folder.path().join("progress.sqlite");
        let mut progress = Progress::new(Some(path.clone()));
        save_an_answer(&mut progress, "1".to_owned());

        let other = Connection::open(path).unwrap();
        other.execute_batch("BEGIN IMMEDIATE").unwrap();
        progress.patience = Duration::ZERO;
        save_an_answer(&mut progress, "2".to_owned());

        progress.patience = PATIENCE;
        assert_eq!(setting(&mut progress, "busy_timeout"), 20);

        drop(other);
        assert_eq!(setting(&mut progress, "busy_timeout"), 20_000);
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

    #[test]
    fn an_older_file_that_cannot_be_written_to_is_read_with_its_new_tables() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("progress.sqlite");
        std::fs::write(&path, VERSION_1).unwrap();

        let read_only = rusqlite::OpenFlags::SQLITE_OPEN_READ_ONLY;
        let mut connection = Connection::open_with_flags(&path, read_only).unwrap();
        assert!(matches!(
            migrate(&mut connection, MIGRATIONS),
            Err(Trouble::Other(_))
        ));
        migrate_in_memory(&connection).unwrap();

        let query = "SELECT count(*) > 0 FROM done_unaided";
        assert_eq!(connection.query_row(query, [], |row| row.get(0)), Ok(true));
    }
}
