//! Writing hand-ins, never at the cost of a paper that is there.

use super::Desk;
use crate::locale::Text;
use crate::store::{cannot_read, check_writable, read_limited, write_new, write_whole};
use crate::text;
use crate::tutor::{HandIn, Test};
use std::path::{Path, PathBuf};

/// The same student's hand-in for the same pack, if `path` holds one. Any other file is refused,
/// unless it is empty.
fn earlier_hand_in(path: &Path, pack: &str, student: &str) -> Result<Option<HandIn>, Text> {
    if !path.is_file() {
        return Ok(None);
    }

    let there = read_limited(path, HandIn::MAX_BYTES).map_err(|error| cannot_read(path, &error))?;
    if there.is_empty() {
        return Ok(None);
    }

    if let Ok(earlier) = HandIn::from_bytes(&there)
        && earlier.pack == pack
        && HandIn::same_name(&earlier.student) == HandIn::same_name(student)
    {
        return Ok(Some(earlier));
    }
    Err(text!("hand-in-would-replace", path))
}

/// A name for a hand-in that is not taken in the current folder.
fn free_path(pack: &str, student: &str) -> PathBuf {
    let mut path = PathBuf::from(HandIn::file_name(pack, student));
    let mut copy = 1;

    while path.symlink_metadata().is_ok() {
        copy += 1;
        path = HandIn::file_name(pack, &format!("{copy} {student}")).into();
    }
    path
}

/// What to say of a file that now holds `json`.
fn written(path: &Path, json: &str) -> Text {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let written = text!("hand-in-written", path);

    if json.len() > HandIn::MAX_BYTES {
        return written.and(&text!("hand-in-ungradable", most = HandIn::MAX_MEGABYTES));
    }
    written
}

/// Writes `hand_in` together with the sittings that `path` already holds.
fn add_to(path: &Path, hand_in: HandIn) -> Result<Text, Text> {
    let Some(earlier) = earlier_hand_in(path, &hand_in.pack, &hand_in.student)? else {
        let json = hand_in.to_json();
        write_whole(path, json.as_bytes())?;
        return Ok(written(path, &json));
    };

    let which_counts = if hand_in.is_blank() && !earlier.is_blank() {
        text!("hand-in-earlier-counts")
    } else {
        text!("hand-in-later-counts")
    };

    let json = earlier.followed_by(hand_in).to_json();
    if json.len() > HandIn::MAX_BYTES {
        return Err(text!("hand-in-full", path, most = HandIn::MAX_MEGABYTES));
    }

    write_whole(path, json.as_bytes())?;
    Ok(written(path, &json).and(&which_counts))
}

impl Desk {
    /// Whether a hand-in could be written to `path`. Warns if it would outrank one that is there.
    pub(super) fn check_hand_in(
        &mut self,
        path: &Path,
        pack: &str,
        student: &str,
    ) -> Result<(), Text> {
        let earlier = earlier_hand_in(path, pack, student)?;
        check_writable(path)?;

        if earlier.is_some_and(|earlier| !earlier.is_blank()) {
            self.notices.push(text!("hand-in-sat-before", path));
        }
        Ok(())
    }

    /// Writes the hand-in that was asked for at the start, if one was. If its place has gone, the
    /// current folder is tried, so that the answers are not lost.
    pub(super) fn hand_in(&self, test: &Test) -> Option<Result<Text, Text>> {
        let student = test.sitting.student.as_deref()?;
        let path = test.sitting.hand_in.as_deref()?;

        let mut written = add_to(path, HandIn::new(test, student, self.now()));
        if let Err(trouble) = &mut written
            && let Ok(instead) = self.write_hand_in_here(test, student)
        {
            *trouble = trouble.and(&instead);
        }
        Some(written)
    }

    /// Writes a hand-in to the current folder, under a name that is not taken.
    pub(super) fn write_hand_in_here(&self, test: &Test, student: &str) -> Result<Text, Text> {
        let path = free_path(&test.pack.id, student);
        let json = HandIn::new(test, student, self.now()).to_json();

        write_new(&path, json.as_bytes())?;
        Ok(written(&path, &json))
    }
}
