//! Identities and fingerprints. This file is frozen: nothing that it computes may ever change.
//!
//! Progress is kept under an exercise's identity, which also seeds its dice, and a hand-in names
//! its pack by the fingerprint. One byte more or less in what is hashed here would lose students'
//! progress, change their papers and orphan their hand-ins. `session::tests::frozen` pins the
//! results.

use super::maths::script::Script;
use super::shape::exercise::{StatedInput, StatedOptions};
use super::{Exercise, Offer, Pack, Question, Setting};
use crate::locale::{Language, Locale};
use crate::problem::{Draft, InputValue, Kind, Level};
use sha2::{Digest, Sha256};
use std::collections::HashMap;

const PACK_ID_BYTES: usize = 4;
const IDENTITY_BYTES: usize = 8;
const FINGERPRINT_BYTES: usize = 12;

impl Pack {
    /// Changes with anything that changes which questions are asked or what they are worth, but not
    /// with wording, comments, the pass mark or the way the file is saved.
    pub(crate) fn fingerprint(&self) -> String {
        let shuffle = self.rules.shuffle;
        let lines: String = self.exercises.iter().map(fingerprint_line).collect();

        digest(&format!("{shuffle}\n{lines}"), FINGERPRINT_BYTES)
    }
}

impl Question {
    /// Changes with the problem that the student is given, however that came about.
    pub(crate) fn content(&self) -> String {
        let draft = self.problem.draft();
        digest(
            &format!("{}\n{}", draft.kind.name(), content(draft)),
            IDENTITY_BYTES,
        )
    }

    /// Changes with what the student reads. It only helps to find a question in a mended pack, and
    /// so may differ between releases.
    pub(crate) fn wording(&self) -> String {
        let words = Locale::new(Language::ENGLISH).say(&self.text());
        digest(&words, IDENTITY_BYTES)
    }
}

fn fingerprint_line(exercise: &Exercise) -> String {
    let identity = &exercise.identity;
    let marks = &exercise.marks;
    format!("{identity} {}/{}\n", marks.numer(), marks.denom())
}

/// The id of a pack that states none, and whose file's name cannot be one.
pub(super) fn of_unfit_name(name: &str) -> String {
    digest(name, PACK_ID_BYTES)
}

/// `listed` holds the author's own options as they were typed, if there are any.
pub(super) fn of_exercise(
    id: Option<&str>,
    setting: &Setting,
    offer: &Offer,
    listed: &[String],
    language: Language,
) -> String {
    let id = id.unwrap_or("");
    if let Setting::Written { script, sample } = setting {
        // One that format 1 could have set keeps the identity that it would have there.
        if script.letters.is_empty() && script.stem.is_none() {
            let fixed = Setting::Fixed(sample.parts[0].problem.clone());
            return of_exercise(Some(id), &fixed, offer, listed, language);
        }

        let parts: Vec<_> = (0..script.parts.len())
            .map(|index| of_part(script, index))
            .collect();
        let hashed = format!("{id}\n{}\n{}", script.count, parts.join("\n"));
        return digest(&hashed, IDENTITY_BYTES);
    }

    let kind = match setting {
        Setting::Fixed(problem) => problem.kind().name(),
        Setting::Written { .. } => "",
        Setting::Random { kind, .. } => kind.name(),
    };

    let content = match setting {
        Setting::Fixed(problem) => content(problem.draft()),
        Setting::Written { .. } => String::new(),
        Setting::Random {
            level,
            count,
            numbers: None,
            ..
        } => format!("random {} {count}", level.number()),
        Setting::Random {
            level,
            count,
            numbers: Some(numbers),
            ..
        } => format!("random {} {count} {}", level.number(), *numbers as usize),
    };

    let options = match offer {
        Offer::Typed => String::new(),
        Offer::Generated(count) => count.to_string(),
        Offer::Listed(_) => {
            let essences = listed.iter().map(|typed| essence(typed, language));
            essences.collect::<Vec<_>>().join("\n")
        }
    };

    let hashed = format!("{id}\n{kind}\n{content}\n{options}");
    digest(&hashed, IDENTITY_BYTES)
}

/// What one part asks as it is written, before any values are put in.
fn of_part(script: &Script, index: usize) -> String {
    let part = &script.parts[index];
    let mut lines = script.letters.texts();
    lines.push(part.kind.name().to_owned());

    for (name, input) in &part.problem.inputs {
        match input {
            StatedInput::Typed(typed) => lines.push(format!("{} {}", name.as_str(), typed.text)),
            StatedInput::Words(_) if name.as_str() == "explain" => {}
            StatedInput::Words(phrases) => lines.extend(
                phrases
                    .value
                    .iter()
                    .map(|phrase| phrase.in_language(script.language).to_owned()),
            ),
        }
    }

    match &part.problem.options {
        Some(Ok(StatedOptions::Generated(count))) => lines.push(count.value.to_string()),
        Some(Ok(StatedOptions::Listed(listed))) => lines.extend(
            listed
                .value
                .iter()
                .flatten()
                .map(|option| option.text.clone()),
        ),
        _ => {}
    }

    let essences: Vec<_> = lines
        .iter()
        .map(|line| essence(line, script.language))
        .collect();
    essences.join("\n")
}

pub(super) fn of_fresh_exercise(kind: Kind, level: Level, index: usize) -> String {
    format!("{}-{}-{index}", kind.name(), level.number())
}

/// The id or identity of what an exercise sets the time at `index`, from the exercise's own.
pub(super) fn of_question(name: &str, exercise: &Exercise, index: usize) -> String {
    if exercise.setting.count() > 1 {
        format!("{name}.{}", index + 1)
    } else {
        name.to_owned()
    }
}

/// The same for one of its parts.
pub(super) fn of_part_of(name: &str, index: usize) -> String {
    format!("{name}.{}", char::from(b'a' + index as u8))
}

/// Tells apart the exercises of one pack that are the same.
#[derive(Default)]
pub(super) struct Repeats(HashMap<String, usize>);

impl Repeats {
    /// The first keeps its identity, and each later one adds how many came before it.
    pub(super) fn distinct(&mut self, identity: String) -> String {
        let seen = self.0.entry(identity.clone()).or_default();
        let earlier = *seen;
        *seen += 1;

        if earlier == 0 {
            identity
        } else {
            format!("{identity}+{earlier}")
        }
    }
}

/// What a fixed problem asks, whatever the spacing and the wording.
fn content(draft: &Draft) -> String {
    let mut content = String::new();

    for (name, value) in &draft.values {
        match value {
            InputValue::Typed(typed) => {
                content.push_str(name.as_str());
                content.push(' ');
                content.push_str(&essence(typed, draft.language));
                content.push('\n');
            }
            InputValue::Words(_) if name.as_str() == "explain" => {}
            InputValue::Words(phrases) => {
                for phrase in phrases {
                    content.push_str(phrase.in_language(draft.language));
                    content.push('\n');
                }
            }
        }
    }

    content
}

/// Typed maths without what cannot change its meaning. A space between digits can, and so can the
/// language where there is a comma between them.
fn essence(typed: &str, language: Language) -> String {
    let is_digit = |character: char| character.is_ascii_digit();
    let typed = typed.to_lowercase().replace(['−', '–'], "-");

    let mut essence = String::new();
    for word in typed.split_whitespace() {
        if essence.ends_with(is_digit) && word.starts_with(is_digit) {
            essence.push(' ');
        }
        essence.push_str(word);
    }

    let has_doubtful_comma = typed
        .as_bytes()
        .windows(3)
        .any(|three| matches!(three, [b'0'..=b'9', b',', b'0'..=b'9']));
    if has_doubtful_comma && language.conventions().decimal_comma {
        essence.push_str(" decimal");
    }

    essence
}

/// The first `bytes` of the text's SHA-256, in hexadecimal.
fn digest(text: &str, bytes: usize) -> String {
    let hash = Sha256::digest(text);
    hash.iter().take(bytes).copied().map(hexadecimal).collect()
}

fn hexadecimal(byte: u8) -> String {
    format!("{byte:02x}")
}
