//! The shape of one `[[exercise]]`.

use super::entries::{Entries, find_entry};
use super::script::{self, StatedScript};
use super::value::{self, Optional, Shaped, TomlValue, TypedMaths, WithPlace, misshapen};
use crate::locale::Phrase;
use crate::marking::AnswerKey;
use crate::pack::remarks::{ByteRange, Remark};
use crate::pack::{Format, MAX_EXERCISES};
use crate::problem::input::POLY;
use crate::problem::{Input, InputName, InputType, Kind, Level};
use crate::text;
use std::collections::BTreeMap;
use toml::de::DeValue;

/// The entries of an exercise besides the inputs of its problem.
pub(in crate::pack) const OWN_ENTRIES: [&str; 16] = [
    "id", "kind", "title", "marks", "prompt", "hint", "expect", "options", "random", "ask", "name",
    "unit", "let", "require", "count", "part",
];
pub(in crate::pack) const RANDOM_ENTRIES: [&str; 3] = ["level", "count", "numbers"];

const FEWEST_OPTIONS: usize = 2;
const MOST_GENERATED_OPTIONS: usize = 8;

pub(in crate::pack) struct StatedExercise {
    pub place: ByteRange,
    /// Whether one of its lines is not TOML.
    pub has_broken_line: bool,
    pub table: Shaped<ExerciseTable>,
}

pub(in crate::pack) struct ExerciseTable {
    /// The entries that are unknown, given twice, or out of place.
    pub misnamed: Vec<Remark>,
    pub id: Optional<String>,
    pub script: StatedScript,
    /// An exercise that has no parts of its own is its one part.
    pub parts: Vec<Shaped<StatedPart>>,
}

pub(in crate::pack) struct StatedPart {
    pub place: ByteRange,
    pub misnamed: Vec<Remark>,
    pub marks: Optional<String>,
    pub title: Optional<Phrase>,
    pub hint: Optional<Phrase>,
    pub ask: Optional<Phrase>,
    pub name: Optional<String>,
    pub unit: Optional<String>,
    /// Whether it states a polynomial itself, and does not inherit one.
    pub has_own_poly: bool,
    pub task: Shaped<StatedTask>,
    /// Where the kind is unknown, the task as each kind would have it that may have been meant.
    pub guesses: Vec<StatedTask>,
}

/// The entries whose meaning depends on the exercise's kind.
pub(in crate::pack) struct StatedTask {
    pub kind: Kind,
    pub prompt: Optional<Phrase>,
    pub setting: Shaped<StatedSetting>,
}

pub(in crate::pack) enum StatedSetting {
    Fixed(StatedProblem),
    Random(StatedRandom),
}

#[derive(Clone)]
pub(in crate::pack) struct StatedProblem {
    pub inputs: BTreeMap<InputName, StatedInput>,
    pub expect: Option<Shaped<TypedMaths>>,
    pub options: Option<Shaped<StatedOptions>>,
}

#[derive(Clone)]
pub(in crate::pack) enum StatedInput {
    Typed(TypedMaths),
    Words(WithPlace<Vec<Phrase>>),
}

#[derive(Clone)]
pub(in crate::pack) enum StatedOptions {
    Listed(WithPlace<Vec<Shaped<TypedMaths>>>),
    Generated(WithPlace<usize>),
}

pub(in crate::pack) struct StatedRandom {
    /// The entries that do not belong beside `random`, or in it.
    pub misnamed: Vec<Remark>,
    pub level: Optional<usize>,
    pub count: Optional<usize>,
    pub numbers: Optional<String>,
    pub options: Optional<usize>,
}

/// An exercise's `marks` and `count` as they are written, which even one with a fault has.
pub(in crate::pack) struct StatedMarks<'a> {
    /// Of each part.
    pub marks: Vec<Option<&'a str>>,
    pub count: Option<&'a str>,
}

impl StatedExercise {
    pub(super) fn misnamed_count(&self) -> usize {
        let Ok(table) = &self.table else {
            return 0;
        };

        let mut count = table.misnamed.len();
        for part in table.parts.iter().flatten() {
            count += part.misnamed.len();
            if let Ok(task) = &part.task
                && let Ok(StatedSetting::Random(random)) = &task.setting
            {
                count += random.misnamed.len();
            }
        }
        count
    }
}

impl<'a> StatedMarks<'a> {
    pub(super) fn of(exercise: TomlValue, text: &'a str) -> Self {
        let written = |item: TomlValue| {
            let written = text.get(item.span())?;
            Some(written.trim_matches(['"', '\'']))
        };

        let parts = entry_of(exercise, "part").map_or_else(|| vec![exercise], value::items);
        let marks = parts
            .into_iter()
            .map(|part| entry_of(part, "marks").and_then(written));
        let count = entry_of(entry_of(exercise, "random").unwrap_or(exercise), "count");

        Self {
            marks: marks.collect(),
            count: count.and_then(written),
        }
    }
}

pub(super) fn entry_of<'a>(item: TomlValue<'a>, name: &str) -> Option<TomlValue<'a>> {
    find_entry(item.get_ref().as_table()?, name)
}

/// Every entry that an exercise of some kind may have.
pub(super) fn entry_names() -> Vec<&'static str> {
    let input_names = Input::all()
        .iter()
        .map(|input| input.name.as_str())
        .filter(|name| !OWN_ENTRIES.contains(name));

    OWN_ENTRIES.into_iter().chain(input_names).collect()
}

pub(super) fn table(item: TomlValue, format: Format) -> Shaped<ExerciseTable> {
    let mut entries = Entries::of(item, &format.known(entry_names()))?;
    let mut misnamed = entries.misnamed.clone();

    // Without its letters or parts, the rest of the exercise would only seem faulty.
    if format == Format::One
        && ["let", "part"]
            .iter()
            .any(|name| entry_of(item, name).is_some())
    {
        return Err(misnamed);
    }

    let parts = match entries.get("part") {
        Some(list) => script::parts(list, &entries, &mut misnamed),
        None => vec![Ok(part(item, &mut entries, None, format))],
    };

    Ok(ExerciseTable {
        misnamed,
        id: entries.get("id").map(value::word),
        script: script::of(&entries),
        parts,
    })
}

/// `entries` takes over from those of the whole `exercise` what the part's kind has a use for.
pub(super) fn part<'a>(
    item: TomlValue,
    entries: &mut Entries<'a>,
    exercise: Option<&Entries<'a>>,
    format: Format,
) -> StatedPart {
    let has_own_poly = entries.get(POLY.name.as_str()).is_some();
    if let Some(exercise) = exercise {
        entries.inherit(exercise, |name| script::INHERITED.contains(&name));
    }

    let task_of = |kind: Kind| {
        let mut entries = entries.clone();
        if let Some(exercise) = exercise {
            entries.inherit(exercise, |name| name != "prompt" && kind.takes_named(name));
        }
        task(kind, &entries, format)
    };

    let kind = kind(item, entries, format);
    let guesses = if kind.is_err() {
        guessed_kinds(entries)
    } else {
        Vec::new()
    };

    StatedPart {
        place: item.span(),
        misnamed: entries.misnamed.clone(),
        marks: entries.get("marks").map(value::word),
        title: entries.get("title").map(value::phrase),
        hint: entries.get("hint").map(value::phrase),
        ask: entries.get("ask").map(value::phrase),
        name: entries.get("name").map(value::word),
        unit: entries.get("unit").map(value::word),
        has_own_poly,
        task: kind.map(task_of),
        guesses: guesses.into_iter().map(task_of).collect(),
    }
}

/// The kind with the nearest name, or else each that takes all the inputs.
fn guessed_kinds(entries: &Entries) -> Vec<Kind> {
    let Some(Ok(typed)) = entries.get("kind").map(value::word) else {
        return Vec::new();
    };
    if let Some(nearest) = Kind::nearest(&typed.value) {
        return vec![nearest];
    }

    let takes_all = |kind: &Kind| {
        entries
            .names()
            .all(|name| OWN_ENTRIES.contains(&name) || kind.takes_named(name))
    };
    Kind::by_themselves().filter(takes_all).collect()
}

fn task(kind: Kind, entries: &Entries, format: Format) -> StatedTask {
    let prompt = own_entry(entries, "prompt", kind).map(value::phrase);

    let setting = match entries.get("random") {
        Some(item) => random(item, kind, entries, format).map(StatedSetting::Random),
        None => problem(kind, entries).map(StatedSetting::Fixed),
    };
    StatedTask {
        kind,
        prompt,
        setting,
    }
}

fn kind(exercise: TomlValue, entries: &Entries, format: Format) -> Shaped<Kind> {
    let Some(item) = entries.get("kind") else {
        // It is most likely the misspelt entry, which has its own fault.
        if !entries.misnamed.is_empty() {
            return Err(Vec::new());
        }
        return misshapen(exercise, text!("pack-kind-missing"));
    };

    let name = value::word(item)?.value;
    match Kind::from_name(&name) {
        Ok(Kind::Custom) if format == Format::One => {
            misshapen(item, text!("pack-needs-format-2", key = name))
        }
        Ok(kind) => Ok(kind),
        Err(unknown) => misshapen(item, unknown),
    }
}

/// Whether the exercise itself has this entry, and not its problem.
fn is_own(name: &str, kind: Kind) -> bool {
    OWN_ENTRIES.contains(&name) && !kind.takes_named(name)
}

fn own_entry<'a>(entries: &Entries<'a>, name: &str, kind: Kind) -> Option<TomlValue<'a>> {
    if is_own(name, kind) {
        entries.get(name)
    } else {
        None
    }
}

/// Every input that an exercise of this kind could state, whether the kind takes it or not.
fn possible_inputs(kind: Kind) -> impl Iterator<Item = Input> {
    let all = Input::all().iter().copied();
    all.filter(move |input| !is_own(input.name.as_str(), kind))
}

pub(super) fn inputs(kind: Kind, entries: &Entries) -> Shaped<BTreeMap<InputName, StatedInput>> {
    let mut inputs = BTreeMap::new();
    let mut faults = Vec::new();
    for declared in possible_inputs(kind) {
        let Some(item) = entries.get(declared.name.as_str()) else {
            continue;
        };

        match input(item, declared) {
            Ok(stated) => {
                inputs.insert(declared.name, stated);
            }
            Err(in_input) => faults.extend(in_input),
        }
    }
    if faults.is_empty() {
        Ok(inputs)
    } else {
        Err(faults)
    }
}

fn problem(kind: Kind, entries: &Entries) -> Shaped<StatedProblem> {
    Ok(StatedProblem {
        inputs: inputs(kind, entries)?,
        expect: entries.get("expect").map(value::typed_maths),
        options: own_entry(entries, "options", kind).map(options),
    })
}

fn input(item: TomlValue, declared: Input) -> Shaped<StatedInput> {
    let phrase = |item: TomlValue| value::phrase(item).map(|phrase| phrase.value);

    let phrases = match (declared.takes, item.get_ref()) {
        (InputType::Phrase, _) => vec![phrase(item)?],
        (InputType::Phrases, DeValue::Array(items)) => {
            items.iter().map(phrase).collect::<Shaped<_>>()?
        }
        _ => {
            let text = value::stated(item)?.typed_for(declared);
            return Ok(StatedInput::Typed(TypedMaths::new(text, item)));
        }
    };

    Ok(StatedInput::Words(WithPlace::new(phrases, item)))
}

fn options(item: TomlValue) -> Shaped<StatedOptions> {
    let Some(items) = item.get_ref().as_array() else {
        return option_count(item).map(StatedOptions::Generated);
    };

    let most = AnswerKey::MOST_OPTIONS;
    if !(FEWEST_OPTIONS..=most).contains(&items.len()) {
        return misshapen(item, text!("options-count", most));
    }

    let listed = items.iter().map(value::typed_maths).collect();
    Ok(StatedOptions::Listed(WithPlace::new(listed, item)))
}

fn option_count(item: TomlValue) -> Shaped<WithPlace<usize>> {
    value::count(item, FEWEST_OPTIONS..=MOST_GENERATED_OPTIONS)
}

fn random(item: TomlValue, kind: Kind, exercise: &Entries, format: Format) -> Shaped<StatedRandom> {
    if !kind.has_generator() {
        return misshapen(item, text!("no-generator", kind = kind.name()));
    }

    let mut faults = beside_random(kind, exercise);
    let mut entries = match Entries::of(item, &format.known(RANDOM_ENTRIES)) {
        Ok(entries) => entries,
        Err(no_table) => {
            faults.extend(no_table);
            return Err(faults);
        }
    };
    faults.append(&mut entries.misnamed);

    let up_to = |name, most| entries.get(name).map(|item| value::count(item, 1..=most));
    Ok(StatedRandom {
        misnamed: faults,
        level: up_to("level", Level::ALL.len()),
        count: up_to("count", MAX_EXERCISES),
        numbers: entries.get("numbers").map(value::word),
        options: own_entry(exercise, "options", kind).map(option_count),
    })
}

/// A fault for each entry that a generated exercise makes up for itself.
fn beside_random(kind: Kind, exercise: &Entries) -> Vec<Remark> {
    let input_names = possible_inputs(kind).map(|input| input.name.as_str());

    let mut faults = Vec::new();
    for name in input_names.chain(["expect", "let", "require"]) {
        if let Some(place) = exercise.place_of_name(name) {
            faults.push(Remark::new(place, text!("pack-beside-random", key = name)));
        }
    }

    faults
}
