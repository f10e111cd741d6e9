//! What is found wrong with a pack. Reading notes every fault and goes on.

use crate::locale::Text;
use std::ops::Range;

/// Past this many, a file is not looked at any further.
pub(super) const MOST_FAULTS: usize = 10_000;

/// A place in the file's text.
pub(super) type ByteRange = Range<usize>;

/// A fault or a notice, before its line and column are known.
#[derive(Clone)]
pub(super) struct Remark {
    pub place: ByteRange,
    pub message: Text,
}

impl Remark {
    pub(super) fn new(place: ByteRange, message: Text) -> Self {
        Self { place, message }
    }
}

#[derive(Default)]
pub(super) struct Remarks {
    pub faults: Vec<Remark>,
    pub notices: Vec<Remark>,
}

impl Remarks {
    pub(super) fn fault(&mut self, place: ByteRange, message: Text) {
        self.faults.push(Remark::new(place, message));
    }

    pub(super) fn notice(&mut self, place: ByteRange, message: Text) {
        self.notices.push(Remark::new(place, message));
    }

    /// Notes a fault, and gives the `None` that the caller goes on with.
    pub(super) fn refuse<T>(&mut self, place: ByteRange, message: Text) -> Option<T> {
        self.fault(place, message);
        None
    }

    /// Gives the value, or notes the faults that stand in its place.
    pub(super) fn accept<T>(&mut self, value: Result<T, Vec<Remark>>) -> Option<T> {
        match value {
            Ok(value) => Some(value),
            Err(faults) => {
                self.faults.extend(faults);
                None
            }
        }
    }

    /// Takes back some of the faults that were noted after the first `kept`.
    pub(super) fn withdraw_after(
        &mut self,
        kept: usize,
        mut is_doubtful: impl FnMut(&Remark) -> bool,
    ) {
        let mut later = self.faults.split_off(kept);
        later.retain(|fault| !is_doubtful(fault));
        self.faults.append(&mut later);
    }
}
