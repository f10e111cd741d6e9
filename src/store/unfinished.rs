//! Practice and tests that were left halfway, kept as JSON under a name.

use super::progress::Progress;
use crate::tutor::Sitting;
use jiff::Timestamp;
use rusqlite::{OptionalExtension, Transaction, params};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Work that can be taken up again, and the name that it is kept under.
pub(crate) struct Unfinished<'a, T> {
    pub name: &'a str,
    /// `None` forgets what is kept under the name.
    pub state: Option<&'a T>,
}

pub(super) fn forget(transaction: &Transaction, name: &str) -> rusqlite::Result<()> {
    transaction.execute("DELETE FROM unfinished WHERE name = ?", [name])?;
    Ok(())
}

impl<T: Serialize> Unfinished<'_, T> {
    pub(super) fn keep(&self, transaction: &Transaction, now: Timestamp) -> rusqlite::Result<()> {
        let Some(Ok(json)) = self.state.map(serde_json::to_string) else {
            return forget(transaction, self.name);
        };

        let insert = "INSERT OR REPLACE INTO unfinished VALUES (?, ?, ?)";
        transaction.execute(insert, params![self.name, now.as_millisecond(), json])?;
        Ok(())
    }
}

impl Progress {
    pub(crate) fn save_sitting(&mut self, sitting: &Unfinished<Sitting>, now: Timestamp) {
        self.write(|transaction| sitting.keep(transaction, now));
    }

    /// The latest of the things left unfinished whose names begin with `prefix`.
    pub(crate) fn unfinished<T: DeserializeOwned>(&mut self, prefix: &str) -> Option<T> {
        let query = "SELECT state FROM unfinished WHERE substr(name, 1, length(?1)) = ?1 \
                     ORDER BY at DESC LIMIT 1";
        let json: String = self.read(|connection| {
            let latest = connection.query_row(query, [prefix], |row| row.get(0));
            latest.optional()
        })?;

        serde_json::from_str(&json).ok()
    }
}
