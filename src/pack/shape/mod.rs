//! The first stage: TOML to plain structs of what was stated, each value with its place.
//!
//! Nothing here is read as maths, and nothing is reported yet. A value of the wrong shape is kept
//! as its faults, which the second stage reports if it comes to that value: there is no use in
//! faulting the options of a problem that cannot be set.

pub(super) mod entries;
pub(super) mod exercise;
mod misplaced;
pub(super) mod script;
pub(super) mod value;
mod version;

pub(super) use misplaced::SHARED_ENTRIES;
pub(super) use value::{Optional, Shaped, TypedMaths, WithPlace};

use super::remarks::{MOST_FAULTS, Remark};
use super::syntax::BrokenLines;
use super::{Format, MAX_EXERCISES};
use crate::locale::{Language, Phrase};
use crate::text;
use entries::{Entries, find_entry};
use exercise::{StatedExercise, StatedMarks};
use toml::de::{DeTable, DeValue};
use value::{TomlValue, misshapen};

pub(super) const PACK_ENTRIES: [&str; 8] = [
    "format",
    "id",
    "title",
    "author",
    "language",
    "test",
    "exercise",
    "instructions",
];
pub(super) const TEST_ENTRIES: [&str; 7] = [
    "pass", "minutes", "shuffle", "partial", "step", "reveal", "due",
];

const HIGHEST_FORMAT: usize = 1_000_000;
const LONGEST_ID: usize = 60;
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "conin$", "conout$"];
const NOT_IN_FILE_NAMES: &str = r#"/\:*?"<>|"#;

pub(super) struct StatedPack<'a> {
    /// The entries that are unknown, or given twice.
    pub misnamed: Vec<Remark>,
    /// Notices of entries that are sound, but seem to be in the wrong table.
    pub strays: Vec<Remark>,
    pub language: Optional<Language>,
    pub id: Optional<String>,
    pub title: Optional<Phrase>,
    pub author: Optional<Phrase>,
    pub instructions: Optional<Phrase>,
    /// In the file's order, up to the one that fills the list of faults.
    pub exercises: Shaped<Vec<StatedExercise>>,
    /// One for each exercise up to the limit, whether it was read or not.
    pub marks: Vec<StatedMarks<'a>>,
    pub test: Option<Shaped<StatedTest>>,
}

#[derive(Default)]
pub(super) struct StatedTest {
    pub misnamed: Vec<Remark>,
    pub shuffle: Optional<bool>,
    pub partial: Optional<bool>,
    pub minutes: Optional<String>,
    pub pass: Optional<String>,
    pub step: Optional<String>,
    pub reveal: Optional<bool>,
    pub due: Optional<String>,
}

/// The version of the format, which decides whether the rest is read at all.
pub(super) fn format(root: &DeTable) -> Optional<usize> {
    let item = find_entry(root, "format")?;
    Some(value::count(item, 1..=HIGHEST_FORMAT))
}

pub(super) fn pack<'a>(
    root: &DeTable,
    text: &'a str,
    broken_lines: &BrokenLines,
    format: Format,
) -> StatedPack<'a> {
    let mut entries = Entries::new(root, &format.known(PACK_ENTRIES));

    // [[Exercise]] and [[exercise]] are two lists to TOML, and one here.
    let mut items = Vec::new();
    for (name, list) in root {
        if name.get_ref().trim().eq_ignore_ascii_case("exercise") {
            entries.misnamed.retain(|fault| fault.place != name.span());

            match list.get_ref() {
                DeValue::Array(several) => items.extend(several.iter()),
                _ => items.push(list),
            }
        }
    }
    items.sort_by_key(|item| item.span().start);

    let within_limit = items.iter().take(MAX_EXERCISES);
    let marks = within_limit
        .map(|item| StatedMarks::of(item, text))
        .collect();

    StatedPack {
        language: entries.get("language").map(value::language),
        id: entries.get("id").map(|item| id(item, format)),
        title: entries.get("title").map(value::phrase),
        author: entries.get("author").map(value::phrase),
        instructions: entries.get("instructions").map(value::phrase),
        exercises: exercises(&items, broken_lines, format),
        marks,
        test: entries.get("test").map(|item| test(item, format)),
        strays: misplaced::strays(root, &items, text),
        misnamed: entries.misnamed,
    }
}

/// An id is also a file's name, on every platform.
pub(super) fn is_fit_id(id: &str) -> bool {
    let is_unfit =
        |character: char| character.is_control() || NOT_IN_FILE_NAMES.contains(character);

    (1..=LONGEST_ID).contains(&id.chars().count())
        && !id.starts_with(['.', '-'])
        && !id.contains(is_unfit)
}

/// Whether Windows keeps the name for a device, with or without an ending.
pub(crate) fn is_device_name(name: &str) -> bool {
    let stem = name
        .split('.')
        .next()
        .unwrap_or(name)
        .trim_end()
        .to_lowercase();
    let port = stem
        .strip_prefix("com")
        .or_else(|| stem.strip_prefix("lpt"));

    let is_port = port
        .is_some_and(|number| number.chars().count() == 1 && number.starts_with(char::is_numeric));
    is_port || DEVICES.contains(&stem.as_str())
}

fn id(item: TomlValue, format: Format) -> Shaped<WithPlace<String>> {
    let id = value::word(item)?;
    if !is_fit_id(&id.value) {
        return misshapen(item, text!("pack-bad-id"));
    }
    // Format 1 has always taken these.
    if format == Format::Two && is_device_name(&id.value) {
        return misshapen(item, text!("pack-id-is-device", id = id.value));
    }

    Ok(id)
}

fn exercises(
    items: &[TomlValue],
    broken_lines: &BrokenLines,
    format: Format,
) -> Shaped<Vec<StatedExercise>> {
    if let Some(extra) = items.get(MAX_EXERCISES) {
        return misshapen(extra, text!("pack-too-many", most = MAX_EXERCISES));
    }

    let mut exercises = Vec::new();
    let mut misnamed = 0;
    for (index, item) in items.iter().enumerate() {
        let next = items.get(index + 1);
        let end = next.map_or(usize::MAX, |next| next.span().start);

        let exercise = StatedExercise {
            place: item.span(),
            has_broken_line: broken_lines.any_starts_in(item.span().start..end),
            table: exercise::table(item, format),
        };
        misnamed += exercise.misnamed_count();
        exercises.push(exercise);

        // Each of them costs a search for the nearest known name.
        if misnamed >= MOST_FAULTS {
            break;
        }
    }

    Ok(exercises)
}

fn test(item: TomlValue, format: Format) -> Shaped<StatedTest> {
    let entries = Entries::of(item, &format.known(TEST_ENTRIES))?;

    Ok(StatedTest {
        shuffle: entries.get("shuffle").map(value::flag),
        partial: entries.get("partial").map(value::flag),
        minutes: entries.get("minutes").map(value::word),
        pass: entries.get("pass").map(value::word),
        step: entries.get("step").map(value::word),
        reveal: entries.get("reveal").map(value::flag),
        due: entries.get("due").map(value::date),
        misnamed: entries.misnamed,
    })
}
