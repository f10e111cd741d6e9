//! Entries in the wrong table. To TOML, a line belongs to the last header above it.

use super::entries::find_entry;
use super::exercise::{self, RANDOM_ENTRIES};
use super::value::TomlValue;
use super::{PACK_ENTRIES, TEST_ENTRIES, version};
use crate::locale::Text;
use crate::pack::remarks::{ByteRange, Remark};
use crate::problem::suggest;
use crate::text;
use toml::de::DeTable;

/// The entries that both a pack and an exercise may have.
pub(in crate::pack) const SHARED_ENTRIES: [&str; 2] = ["id", "title"];

/// Where an entry belongs, if it is not `known` in its table but is in another.
pub(super) fn advice(key: &str, known: &[&str]) -> Option<Text> {
    if let Some(advice) = version::advice(key, known) {
        return Some(advice);
    }
    if key == "test" || TEST_ENTRIES.contains(&key) {
        return Some(text!("pack-belongs-to-test", key));
    }
    if SHARED_ENTRIES.contains(&key) {
        return Some(text!("pack-belongs-to-either", key));
    }
    if PACK_ENTRIES.contains(&key) {
        return Some(text!("pack-belongs-at-top", key));
    }

    let elsewhere = if RANDOM_ENTRIES.contains(&key) {
        text!("pack-maybe-of-random")
    } else if exercise::entry_names().contains(&key) {
        text!("pack-maybe-of-exercise")
    } else {
        return None;
    };

    // Words such as "order" or "count" may as well be a guess at one of this table's names.
    let unknown = text!("pack-unknown-key", key);
    let nearest = suggest(key, known.iter().copied());
    Some(unknown.and(&elsewhere).and(&nearest))
}

/// A notice for a title or id that the pack lacks and its last exercise ends with, unless that is
/// how this author writes exercises.
pub(super) fn strays(root: &DeTable, exercises: &[TomlValue], text: &str) -> Vec<Remark> {
    let Some((&last, others)) = exercises.split_last() else {
        return Vec::new();
    };
    let Some(tail) = Tail::of(last, text) else {
        return Vec::new();
    };
    let ends_file = root.keys().all(|key| key.span().start < tail.start);

    let mut notices = Vec::new();
    for (key, place) in &tail.entries {
        let mut others = others.iter();
        let is_stray = if tail.is_set_apart {
            !others.any(|other| has_set_apart(other, key, text))
        } else {
            ends_file && !others.any(|other| exercise::entry_of(other, key).is_some())
        };

        if is_stray && find_entry(root, key).is_none() {
            notices.push(Remark::new(place.clone(), text!("pack-stray-entry", key)));
        }
    }

    notices
}

/// The last lines of an exercise, as far as they could be the pack's.
struct Tail {
    start: usize,
    /// Each of [`SHARED_ENTRIES`] among them, with the place of its name.
    entries: Vec<(&'static str, ByteRange)>,
    /// Whether a blank line parts them from the rest.
    is_set_apart: bool,
}

impl Tail {
    fn of(exercise: TomlValue, text: &str) -> Option<Self> {
        // Between braces, nothing lands by accident.
        let has_header = text.get(exercise.span())?.starts_with('[');
        if !has_header {
            return None;
        }

        let mut keys: Vec<_> = exercise.get_ref().as_table()?.keys().collect();
        keys.sort_by_key(|key| key.span().start);

        let mut start = None;
        let mut entries = Vec::new();
        for key in keys.into_iter().rev() {
            let name = key.get_ref().trim().to_lowercase();
            if !PACK_ENTRIES.contains(&name.as_str()) && !TEST_ENTRIES.contains(&name.as_str()) {
                break;
            }
            if !begins_line(text.get(..key.span().start)?) {
                break;
            }

            start = Some(key.span().start);
            if let Some(shared) = SHARED_ENTRIES.into_iter().find(|&shared| shared == name) {
                entries.push((shared, key.span()));
            }
        }

        let start = start?;
        Some(Self {
            start,
            entries,
            is_set_apart: follows_blank_line(&text[..start]),
        })
    }
}

fn has_set_apart(exercise: TomlValue, key: &str, text: &str) -> bool {
    let Some(tail) = Tail::of(exercise, text) else {
        return false;
    };
    tail.is_set_apart && tail.entries.iter().any(|&(name, _)| name == key)
}

fn begins_line(before: &str) -> bool {
    before.trim_end_matches([' ', '\t']).ends_with('\n')
}

/// Comments may stand in between.
fn follows_blank_line(before: &str) -> bool {
    let mut lines_above = before.rsplit('\n').skip(1).map(str::trim);
    lines_above.find(|line| !line.starts_with('#')) == Some("")
}
