//! The file that a student hands in. It holds the answers as typed and no score, so a teacher marks it afresh.

use super::test::Test;
use crate::locale::{Language, Text};
use crate::problem::Dice;
use crate::text;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

const FORMAT: u64 = 1;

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
}

impl HandIn {
    pub(crate) const MAX_BYTES: usize = 10_000_000;

    pub(crate) fn new(test: &Test, student: &str, finished: Timestamp) -> Self {
        let sitting = test.sitting.clone();
        let (pack, student) = (test.pack.id.clone(), student.trim().to_owned());
        Self {
            format: FORMAT,
            pack,
            fingerprint: sitting.fingerprint,
            student,
            seed: sitting.seed,
            language: sitting.language,
            started: sitting.started,
            finished,
            answers: sitting.answers,
        }
    }

    pub(crate) fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    pub(crate) fn from_bytes(bytes: &[u8]) -> Result<Self, Text> {
        #[derive(Deserialize)]
        struct Version {
            format: u64,
        }
        if bytes.len() > Self::MAX_BYTES {
            return Err(text!(
                "hand-in-too-large",
                most = Self::MAX_BYTES / 1_000_000
            ));
        }
        // Mail programs and Notepad may have saved it again with a byte-order mark.
        let text = encoding_rs::UTF_8.decode(bytes).0;
        let damaged = |error: serde_json::Error| {
            text!(
                "hand-in-damaged",
                line = error.line(),
                column = error.column()
            )
        };
        if serde_json::from_str::<Version>(&text)
            .map_err(damaged)?
            .format
            > FORMAT
        {
            return Err(text!("hand-in-newer"));
        }
        serde_json::from_str(&text).map_err(damaged)
    }

    /// A file name that says whose it is.
    pub(crate) fn file_name(pack: &str, student: &str) -> String {
        let words: Vec<_> = student
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect();
        format!(
            "{pack}-{}.json",
            words.join("-").chars().take(40).collect::<String>()
        )
    }

    /// The seed that gives a student their own variant.
    pub(crate) fn seed_of(student: &str) -> u64 {
        Dice::new(0, &Self::same_name(student)).seed()
    }

    /// A name as it is compared: the same whatever its case, spacing and encoding of accents.
    pub(crate) fn same_name(student: &str) -> String {
        unicode_normalization::UnicodeNormalization::nfc(
            student
                .to_lowercase()
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
                .chars(),
        )
        .collect()
    }
}
