//! Finding and reading the hand-ins.

use crate::locale::Text;
use crate::store::{cannot_read, read_limited};
use crate::text;
use crate::tutor::HandIn;
use std::fs::DirEntry;
use std::io;
use std::path::{Path, PathBuf};

/// A school's system often unpacks into a folder for each student. The limit also ends a loop of
/// links.
const DEEPEST: usize = 3;

pub(super) enum Found {
    HandIn(PathBuf, Box<HandIn>),
    PassedOver(Text),
    Unreadable(Text),
}

impl Found {
    pub(super) fn student(&self) -> Option<&str> {
        match self {
            Self::HandIn(_, hand_in) => Some(&hand_in.student),
            _ => None,
        }
    }
}

fn is_json_file(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default();
    path.is_file() && ending.eq_ignore_ascii_case("json")
}

/// What a folder holds, in the order of the names.
fn listing(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut entries = folder.read_dir()?.collect::<io::Result<Vec<_>>>()?;

    // macOS leaves a hidden twin of every file in an archive.
    entries.retain(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    entries.sort_by_key(DirEntry::file_name);
    Ok(entries.iter().map(DirEntry::path).collect())
}

/// A file that was named, or the files under a folder.
pub(super) fn find(path: &Path, depth: usize) -> Vec<Found> {
    if !path.is_dir() {
        if depth == 0 || is_json_file(path) {
            return vec![read(path)];
        }
        return vec![Found::PassedOver(text!("grade-not-json", file = path))];
    }
    if depth > DEEPEST {
        return vec![Found::PassedOver(text!("grade-too-deep", file = path))];
    }

    match listing(path) {
        Ok(paths) => paths
            .iter()
            .flat_map(|path| find(path, depth + 1))
            .collect(),
        Err(error) => vec![Found::Unreadable(cannot_read(path, &error))],
    }
}

fn read(path: &Path) -> Found {
    let bytes = match read_limited(path, HandIn::MAX_BYTES) {
        Ok(bytes) => bytes,
        Err(error) => return Found::Unreadable(cannot_read(path, &error)),
    };

    match HandIn::from_bytes(&bytes) {
        Ok(hand_in) => Found::HandIn(path.to_owned(), Box::new(hand_in)),
        Err(reason) => Found::Unreadable(text!("grade-left-out", file = path, reason)),
    }
}
