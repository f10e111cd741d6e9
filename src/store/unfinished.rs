//! Practice and tests that were left halfway, kept as JSON under a name.

use super::change::Change;
use super::progress::Progress;
use crate::tutor::Sitting;
use jiff::Timestamp;
use rusqlite::{Connection, OptionalExtension, Result, Transaction, params};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Work that can be taken up again, and the name that it is kept under.
pub(crate) struct Unfinished<'a, T> {
    pub name: &'a str,
    /// `None` forgets what is kept under the name.
    pub state: Option<&'a T>,
}

struct Kept {
    name: String,
    json: String,
}

impl<T: Serialize> Unfinished<'_, T> {
    pub(super) fn change(&self, at: Timestamp) -> Change {
        let name = self.name.to_owned();

        match self.state.map(serde_json::to_string) {
            Some(Ok(json)) => Change::Keep { name, json, at },
            _ => Change::Forget { name },
        }
    }
}

/// What is kept last is the latest, even after something that a wrong clock put in the future.
pub(super) fn keep(transaction: &Transaction, name: &str, json: &str, at: Timestamp) -> Result<()> {
    let insert = "INSERT OR REPLACE INTO unfinished \
                  SELECT ?1, max(?2, coalesce(max(at) + 1, 0)), ?3 FROM unfinished";
    transaction.execute(insert, params![name, at.as_millisecond(), json])?;
    Ok(())
}

pub(super) fn forget(transaction: &Transaction, name: &str) -> Result<()> {
    transaction.execute("DELETE FROM unfinished WHERE name = ?", [name])?;
    Ok(())
}

fn is_sitting(json: &str, started: Timestamp) -> bool {
    serde_json::from_str::<Sitting>(json).is_ok_and(|sitting| sitting.started == started)
}

/// Another sitting of the same test, such as one fed from a pipe, leaves an interrupted one alone.
pub(super) fn finish_sitting(
    transaction: &Transaction,
    name: &str,
    started: Timestamp,
) -> Result<()> {
    let query = "SELECT state FROM unfinished WHERE name = ?";
    let kept = transaction.query_row(query, [name], |row| row.get::<_, String>(0));

    if kept
        .optional()?
        .is_some_and(|json| is_sitting(&json, started))
    {
        forget(transaction, name)?;
    }
    Ok(())
}

/// The latest first.
fn read_kept(connection: &Connection, prefix: &str, most: usize) -> Result<Vec<Kept>> {
    let query = "SELECT name, state FROM unfinished WHERE substr(name, 1, length(?1)) = ?1 \
                 ORDER BY at DESC LIMIT ?2";
    let mut query = connection.prepare(query)?;

    let rows = query.query_map(params![prefix, most as i64], |row| {
        let name = row.get(0)?;
        let json = row.get(1)?;
        Ok(Kept { name, json })
    })?;
    rows.collect()
}

/// Does to the list what the change will do to the table.
fn foresee(list: &mut Vec<Kept>, change: &Change) {
    match change {
        Change::Keep { name, json, .. } => {
            list.retain(|kept| kept.name != *name);

            let name = name.clone();
            let json = json.clone();
            list.insert(0, Kept { name, json });
        }
        Change::Forget { name } => list.retain(|kept| kept.name != *name),
        Change::FinishSitting { name, started } => {
            list.retain(|kept| kept.name != *name || !is_sitting(&kept.json, *started));
        }
        Change::Happened { .. }
        | Change::Scored(_)
        | Change::Aim(_)
        | Change::LessonRead(_)
        | Change::StartOver { .. } => {}
    }
}

impl Progress {
    pub(crate) fn save_sitting(&mut self, sitting: &Unfinished<Sitting>, now: Timestamp) {
        self.write([sitting.change(now)]);
    }

    /// Leaves the sitting to be saved with the next write, or at the end of the run.
    pub(crate) fn save_sitting_later(&mut self, sitting: &Unfinished<Sitting>, now: Timestamp) {
        self.enqueue(sitting.change(now));
    }

    /// The latest of the things left unfinished whose names begin with `prefix`, whether it has
    /// been written yet or not.
    pub(crate) fn unfinished<T: DeserializeOwned>(&mut self, prefix: &str) -> Option<T> {
        // Each waiting change can take one off the list.
        let most = self.waiting().len() + 1;
        let mut list = self.read(|connection| read_kept(connection, prefix, most));

        for change in self.waiting() {
            foresee(&mut list, change);
        }

        let latest = list.iter().find(|kept| kept.name.starts_with(prefix))?;
        serde_json::from_str(&latest.json).ok()
    }
}
