//! The text of an export as it is written, and the limit on its size.

use super::failed;
use crate::algebra::{Limit, budget};
use crate::locale::Text;
use std::io;

/// For the questions and the answer key together.
pub(super) const MOST_MEGABYTES: usize = 200;
pub(super) const MOST_BYTES: usize = MOST_MEGABYTES * 1_000_000;

/// A buffer that abandons the export sooner than outgrow its room.
pub(super) struct Document {
    bytes: Vec<u8>,
    room: usize,
}

impl Document {
    pub(super) fn with_room(room: usize) -> Self {
        Self {
            bytes: Vec::new(),
            room,
        }
    }

    pub(super) fn push(&mut self, bytes: &[u8]) {
        if self.bytes.len() + bytes.len() > self.room {
            budget::refuse(Limit::Output);
        }
        self.bytes.extend_from_slice(bytes);
    }

    pub(super) fn finish(self) -> Result<String, Text> {
        String::from_utf8(self.bytes).map_err(failed)
    }
}

impl io::Write for Document {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.push(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_document_fills_its_room_and_no_more() {
        let mut document = Document::with_room(5);

        assert_eq!(budget::caught(|| document.push(b"123")), Ok(()));
        assert_eq!(budget::caught(|| document.push(b"45")), Ok(()));
        assert_eq!(budget::caught(|| document.push(b"6")), Err(Limit::Output));
    }
}
