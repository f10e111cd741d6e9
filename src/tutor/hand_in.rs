//! The file that a student hands in. It holds the answers as typed and no score, so a teacher marks
//! it afresh.

use std::collections::BTreeMap;

use super::test::Test;
use crate::locale::{Language, Text};
use crate::pack::Question;
use crate::problem::Dice;
use crate::text;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

const FORMAT: u64 = 1;
const MEGABYTE: usize = 1_000_000;
/// Of a longer name, a file's name holds only so many characters.
const LONGEST_NAME: usize = 40;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct HandIn {
    format: u64,
    pub pack: String,
    pub fingerprint: String,
    pub student: String,
    pub seed: u64,
    pub language: Language,
    pub started: Timestamp,
    pub finished: Timestamp,
    /// In the order the questions were asked; an empty one was skipped.
    pub answers: Vec<String>,
    /// One for each answer, so that it can be graded against a mended pack. Older hand-ins have none.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub questions: Vec<Asked>,
    /// The sittings that do not count, by when they began. Each is a whole hand-in.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    other_sittings: Vec<HandIn>,
}

/// What a question was, without its answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Asked {
    pub id: String,
    pub identity: String,
    /// See [`Question::content`].
    pub content: String,
    /// See [`Question::wording`].
    #[serde(default)]
    pub wording: String,
    /// Those of its letters.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub values: BTreeMap<char, String>,
    /// The words of the option that was picked.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub option: Option<String>,
}

/// Read first and alone, since a newer format may have changed all the rest.
#[derive(Deserialize)]
struct Version {
    format: u64,
}

fn damaged(error: &serde_json::Error) -> Text {
    let line = error.line();
    let column = error.column();
    text!("hand-in-damaged", line, column)
}

impl Asked {
    pub(super) fn new(question: &Question, typed: &str) -> Self {
        Self {
            id: question.id.clone(),
            identity: question.identity.clone(),
            content: question.content(),
            wording: question.wording(),
            values: question
                .values
                .iter()
                .map(|(&letter, value)| (letter, value.math().bare()))
                .collect(),
            option: question
                .chosen(typed)
                .and_then(|chosen| question.option_words().into_iter().nth(chosen)),
        }
    }
}

impl HandIn {
    pub(crate) const MAX_MEGABYTES: usize = 10;
    pub(crate) const MAX_BYTES: usize = Self::MAX_MEGABYTES * MEGABYTE;

    pub(crate) fn new(test: &Test, student: &str, finished: Timestamp) -> Self {
        let sitting = &test.sitting;
        Self {
            format: FORMAT,
            pack: test.pack.id.clone(),
            fingerprint: sitting.fingerprint.clone(),
            student: student.trim().to_owned(),
            seed: sitting.seed,
            language: sitting.language,
            started: sitting.started,
            finished,
            answers: sitting.answers.clone(),
            questions: test
                .questions
                .iter()
                .zip(&sitting.answers)
                .map(|(question, typed)| Asked::new(question, typed))
                .collect(),
            other_sittings: Vec::new(),
        }
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.answers.iter().all(|answer| answer.trim().is_empty())
    }

    /// The one that counts by itself comes first.
    pub(crate) fn sittings(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.other_sittings)
    }

    pub(crate) fn sittings_with_answers(&self) -> usize {
        self.sittings()
            .filter(|sitting| !sitting.is_blank())
            .count()
    }

    /// One hand-in with all the sittings of both. The later counts, unless it alone is blank.
    pub(crate) fn followed_by(self, later: Self) -> Self {
        let (mut counting, mut other) = if later.is_blank() && !self.is_blank() {
            (self, later)
        } else {
            (later, self)
        };

        let others = &mut counting.other_sittings;
        others.append(&mut other.other_sittings);
        others.push(other);
        others.sort_by_key(|sitting| sitting.started);
        counting
    }

    pub(crate) fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    pub(crate) fn from_bytes(bytes: &[u8]) -> Result<Self, Text> {
        if bytes.len() > Self::MAX_BYTES {
            return Err(text!("hand-in-too-large", most = Self::MAX_MEGABYTES));
        }

        // Mail programs and Notepad may have saved it again with a byte-order mark.
        let (json, ..) = encoding_rs::UTF_8.decode(bytes);

        let version: Version = serde_json::from_str(&json).map_err(|error| damaged(&error))?;
        if version.format > FORMAT {
            return Err(text!("hand-in-newer"));
        }

        serde_json::from_str(&json).map_err(|error| damaged(&error))
    }

    /// A file name that says whose it is.
    pub(crate) fn file_name(pack: &str, student: &str) -> String {
        Self::file_stem(pack, student) + ".json"
    }

    /// Of the name, it keeps only the letters and digits.
    pub(crate) fn file_stem(pack: &str, student: &str) -> String {
        let words: Vec<_> = student
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect();

        let name: String = words.join("-").chars().take(LONGEST_NAME).collect();
        format!("{pack}-{name}")
    }

    /// The seed that gives a student their own variant.
    pub(crate) fn seed_of(student: &str) -> u64 {
        Dice::new(0, &Self::same_name(student)).seed()
    }

    /// A name as it is compared: the same whatever its case, spacing and encoding of accents.
    pub(crate) fn same_name(student: &str) -> String {
        let lowercase = student.to_lowercase();
        let words: Vec<_> = lowercase.split_whitespace().collect();
        words.join(" ").nfc().collect()
    }
}
