//! A write to the database as a value, so that it can wait until the file is free.

use super::records::{record, start_over};
use super::summary::{PastTest, record_test};
use super::ticks::{aim, tick_lesson};
use super::unfinished::{finish_sitting, forget, keep};
use crate::tutor::{Event, Goal};
use jiff::Timestamp;
use rusqlite::Transaction;

pub(super) enum Change {
    Happened {
        events: Vec<Event>,
        at: Timestamp,
    },
    Scored(PastTest),
    Aim(Option<Goal>),
    /// By its id.
    LessonRead(&'static str),
    StartOver {
        pack: String,
    },
    Keep {
        name: String,
        json: String,
        at: Timestamp,
    },
    Forget {
        name: String,
    },
    /// Forgets what is kept under the name only if it is the sitting that began at `started`.
    FinishSitting {
        name: String,
        started: Timestamp,
    },
}

impl Change {
    pub(super) fn apply(&self, transaction: &Transaction) -> rusqlite::Result<()> {
        match self {
            Self::Happened { events, at } => record(transaction, events, *at),
            Self::Scored(test) => record_test(transaction, test),
            Self::Aim(goal) => aim(transaction, *goal),
            Self::LessonRead(id) => tick_lesson(transaction, id),
            Self::StartOver { pack } => start_over(transaction, pack),
            Self::Keep { name, json, at } => keep(transaction, name, json, *at),
            Self::Forget { name } => forget(transaction, name),
            Self::FinishSitting { name, started } => finish_sitting(transaction, name, *started),
        }
    }

    /// Whether `earlier` need not be written once this is.
    pub(super) fn supersedes(&self, earlier: &Self) -> bool {
        match (self, earlier) {
            (Self::Keep { name, .. }, Self::Keep { name: kept_as, .. }) => name == kept_as,
            _ => false,
        }
    }
}
