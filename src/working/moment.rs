//! How far a working has been filled, and what is happening to it.

use super::CellId;
use crate::locale::Locale;

/// How far the step after the finished ones has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Beat {
    /// No step is singled out.
    Still,
    /// It has not begun, and the last finished step is lit up.
    Done,
    /// The student is asked for it.
    Asked,
    /// Its product is on the way up the diagonal.
    Travelling,
    /// Its product stands in place.
    Arrived,
    /// Its sum is on the way down.
    Dropping,
    /// So many of the powers under the row have turned into terms.
    Turning(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tick {
    Right,
    Wrong,
    /// Right from the student's own wrong number.
    Follows,
    /// It is typed, and not checked yet.
    Unmarked,
    /// The cursor is in it.
    Current,
}

/// What a student wrote in a cell, and how it stands.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub cell: CellId,
    pub typed: String,
    pub tick: Tick,
}

#[derive(Clone, Copy)]
pub(crate) struct Moment<'a> {
    pub finished: usize,
    pub beat: Beat,
    /// A student's own entries, shown in the place of these cells.
    pub entries: &'a [Entry],
}

impl Entry {
    /// With the mark that says how it stands.
    pub(crate) fn marked(&self, locale: Locale) -> String {
        let mark = match self.tick {
            Tick::Right => "✓",
            Tick::Wrong => "✗",
            Tick::Follows => "~",
            Tick::Unmarked => " ",
            Tick::Current => return format!("[{}]", self.typed),
        };
        format!("{}{}", self.typed, locale.glyphs(mark))
    }
}

impl Moment<'_> {
    pub(crate) fn still(finished: usize) -> Self {
        Self {
            finished,
            beat: Beat::Still,
            entries: &[],
        }
    }

    /// The step that is singled out.
    pub(crate) fn active(&self) -> Option<usize> {
        match self.beat {
            Beat::Still => None,
            Beat::Done => self.finished.checked_sub(1),
            Beat::Asked | Beat::Travelling | Beat::Arrived | Beat::Dropping | Beat::Turning(_) => {
                Some(self.finished)
            }
        }
    }
}
