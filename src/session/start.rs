//! How an activity starts, and why one cannot.

use crate::locale::Text;
use crate::problem::{Draft, Fault};
use crate::store::Opened;

/// What becomes of work that was left unfinished.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Begin {
    Afresh,
    WhereLeft,
}

/// A menu only tells the reason. The command line also points at the place.
pub(crate) enum CannotStart {
    FaultyPack(Box<Opened>),
    /// In the student's own problem.
    Problem(Box<Fault>, Draft),
    Said(Text),
}

impl CannotStart {
    pub(crate) fn reason(&self) -> Text {
        match self {
            Self::FaultyPack(opened) => opened.first_fault(),
            Self::Problem(fault, _) => fault.message.clone(),
            Self::Said(reason) => reason.clone(),
        }
    }
}

impl From<Text> for CannotStart {
    fn from(reason: Text) -> Self {
        Self::Said(reason)
    }
}

impl std::fmt::Debug for CannotStart {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.reason().fmt(out)
    }
}
