//! The shape of an exercise's own letters and of its parts.

use super::entries::Entries;
use super::exercise::{self, OWN_ENTRIES, StatedInput, StatedPart};
use super::value::{self, Optional, Shaped, TomlValue, TypedMaths, WithPlace, misshapen};
use crate::locale::Phrase;
use crate::pack::remarks::Remark;
use crate::pack::{Format, MAX_EXERCISES};
use crate::problem::{InputName, Kind};
use crate::text;
use std::collections::BTreeMap;

/// A part goes by a letter.
const MOST_PARTS: usize = 26;

/// What a part takes over from its exercise, besides the inputs.
pub(super) const INHERITED: [&str; 5] = ["kind", "title", "hint", "name", "unit"];

const OF_WHOLE_ONLY: [&str; 6] = ["id", "let", "require", "count", "part", "random"];
const OF_PART_ONLY: [&str; 5] = ["marks", "ask", "expect", "options", "random"];

pub(in crate::pack) struct StatedScript {
    pub letters: Option<Shaped<Vec<Shaped<StatedLetter>>>>,
    pub require: Vec<Shaped<TypedMaths>>,
    pub count: Optional<usize>,
    /// What stands above the parts, if there are any.
    pub stem: Option<StatedStem>,
}

pub(in crate::pack) struct StatedStem {
    pub prompt: Optional<Phrase>,
    pub inputs: Shaped<BTreeMap<InputName, StatedInput>>,
}

pub(in crate::pack) struct StatedLetter {
    pub name: WithPlace<String>,
    /// A range or an expression alone, or the items of a list.
    pub choices: Vec<TypedMaths>,
}

pub(super) fn of(entries: &Entries) -> StatedScript {
    let require = entries.get("require").into_iter().flat_map(value::items);
    let stem = || StatedStem {
        prompt: entries.get("prompt").map(value::phrase),
        inputs: exercise::inputs(Kind::Custom, entries),
    };

    StatedScript {
        letters: entries.get("let").map(letters),
        require: require.map(value::typed_maths).collect(),
        count: entries
            .get("count")
            .map(|item| value::count(item, 1..=MAX_EXERCISES)),
        stem: entries.get("part").is_some().then(stem),
    }
}

fn letters(item: TomlValue) -> Shaped<Vec<Shaped<StatedLetter>>> {
    let Some(table) = item.get_ref().as_table() else {
        return misshapen(item, text!("let-table-wanted"));
    };

    let mut letters = Vec::new();
    for (written, choices) in table {
        let name = WithPlace {
            value: written.get_ref().trim().to_owned(),
            place: written.span(),
        };
        let choices = value::items(choices)
            .into_iter()
            .map(value::typed_maths)
            .collect::<Shaped<_>>();

        letters.push(choices.map(|choices| StatedLetter { name, choices }));
    }
    Ok(letters)
}

/// What the `exercise` has and should not goes into `misplaced`.
pub(super) fn parts<'a>(
    list: TomlValue<'a>,
    exercise: &Entries<'a>,
    misplaced: &mut Vec<Remark>,
) -> Vec<Shaped<StatedPart>> {
    let items = value::items(list);
    if !(1..=MOST_PARTS).contains(&items.len()) {
        return vec![misshapen(list, text!("part-count", most = MOST_PARTS))];
    }

    let part = |item: TomlValue<'a>| {
        let mut entries = Entries::of(item, &exercise::entry_names())?;
        let mut part = exercise::part(item, &mut entries, Some(exercise), Format::Two);

        for key in OF_WHOLE_ONLY {
            let fault = if key == "random" {
                text!("part-not-random")
            } else {
                text!("part-of-whole-only", key)
            };
            part.misnamed.extend(
                entries
                    .place_of_name(key)
                    .map(|place| Remark::new(place, fault)),
            );
        }
        Ok(part)
    };
    let parts: Vec<Shaped<_>> = items.into_iter().map(part).collect();

    let kinds: Option<Vec<_>> = parts
        .iter()
        .map(|part| Some(part.as_ref().ok()?.task.as_ref().ok()?.kind))
        .collect();
    for key in exercise.names() {
        let is_unused = !OWN_ENTRIES.contains(&key)
            && key != "poly"
            && kinds
                .as_ref()
                .is_some_and(|kinds| !kinds.iter().any(|kind| kind.takes_named(key)));

        let fault = match key {
            "random" => text!("part-not-random"),
            _ if OF_PART_ONLY.contains(&key) => text!("part-of-part-only", key),
            _ if is_unused => text!("part-input-unused", key),
            _ => continue,
        };
        misplaced.extend(
            exercise
                .place_of_name(key)
                .map(|place| Remark::new(place, fault)),
        );
    }
    parts
}
