//! Lines that are not TOML, and advice on how to mend them.

use super::remarks::{ByteRange, Remarks};
use super::shape::SHARED_ENTRIES;
use crate::locale::Text;
use crate::text;
use std::collections::BTreeSet;

/// More lines than this that are not TOML mean that the file is something else.
const MOST_BROKEN_LINES: usize = 100;
/// One line may give the parser many errors.
const MOST_ERRORS: usize = 20 * MOST_BROKEN_LINES;

/// The start of a line is looked for this many bytes before an error.
const LOOK_BACK: usize = 2000;
/// Advice goes by this many characters of a line.
const LONGEST_LINE: usize = 4000;
/// Of a longer value, advice quotes only the start.
const QUOTED: usize = 60;

const CURLY_QUOTES: [char; 7] = ['“', '”', '„', '‘', '’', '«', '»'];

/// The lines of a file that are not TOML.
pub(super) struct BrokenLines<'a> {
    text: &'a str,
    starts: BTreeSet<usize>,
}

impl<'a> BrokenLines<'a> {
    /// Notes one fault for each line that has errors.
    pub(super) fn find(text: &'a str, errors: &[toml::de::Error], remarks: &mut Remarks) -> Self {
        let mut starts = BTreeSet::new();

        for error in errors.iter().take(MOST_ERRORS) {
            let place = place_of(error, text);
            let start = line_start(text, place.start);

            if starts.len() < MOST_BROKEN_LINES && starts.insert(start) {
                let line = first_line(&text[start..]);
                remarks.fault(place, advice(&line, &text[..start], error.message()));
            }
        }

        Self { text, starts }
    }

    /// Whether a byte is on one of them.
    pub(super) fn contain(&self, byte: usize) -> bool {
        let Some(&start) = self.starts.range(..=byte).next_back() else {
            return false;
        };

        let between = self.text.get(start..byte);
        between.is_some_and(|between| !between.contains('\n'))
    }

    pub(super) fn any_starts_in(&self, bytes: ByteRange) -> bool {
        self.starts.range(bytes).next().is_some()
    }
}

/// An error at the very end belongs to the last line that has anything on it.
fn place_of(error: &toml::de::Error, text: &str) -> ByteRange {
    let span = error.span().unwrap_or(0..0);
    let last = text.trim_end().len();

    let start = text.floor_char_boundary(span.start.min(last));
    start..span.end.max(start)
}

fn line_start(text: &str, byte: usize) -> usize {
    let earliest = text.ceil_char_boundary(byte.saturating_sub(LOOK_BACK));
    match text[earliest..byte].rfind('\n') {
        Some(newline) => earliest + newline + 1,
        None => earliest,
    }
}

fn first_line(text: &str) -> String {
    text.chars()
        .take_while(|&character| character != '\n')
        .take(LONGEST_LINE)
        .collect()
}

/// Says what is wrong with a line, and how to mend it. `cause` is the parser's own message.
fn advice(line: &str, above: &str, cause: &str) -> Text {
    if cause.contains("duplicate") {
        return advice_on_duplicate(line, above);
    }

    let value = line.split_once('=').map(|(_, value)| value.trim());
    let lacks_quotes = value.is_none_or(|value| value.matches('"').count() < 2);
    if line.contains(CURLY_QUOTES) && lacks_quotes {
        return text!("toml-curly-quotes");
    }

    let may_be_escape = cause.contains("unicode") || cause.contains("multi-line basic");
    if cause.contains("escape") || (may_be_escape && line.contains('\\')) {
        return text!("toml-backslash").and(&text!("toml-keep-backslash"));
    }
    if let Some(bare) = value.and_then(bare_value) {
        return advice_on_bare_value(bare);
    }

    if line.matches('"').count() % 2 == 1 {
        text!("toml-unclosed")
    } else {
        text!("toml-other")
    }
}

/// An exercise's second title or id may be meant for the pack.
fn advice_on_duplicate(line: &str, above: &str) -> Text {
    let twice = text!("toml-duplicate");
    let key = line.split('=').next().unwrap_or_default();
    let key = key.trim().to_lowercase();

    if SHARED_ENTRIES.contains(&key.as_str()) && above.contains("[[") {
        twice.and(&text!("pack-maybe-of-pack"))
    } else {
        twice
    }
}

/// A value without its comment, if it has no quotes at all.
fn bare_value(value: &str) -> Option<&str> {
    let bare = value.split('#').next()?.trim();
    if bare.is_empty() || bare.contains(['"', '\'']) {
        return None;
    }

    Some(bare)
}

fn advice_on_bare_value(value: &str) -> Text {
    if matches!(value.to_lowercase().as_str(), "true" | "false") {
        return text!("toml-lower-case");
    }
    if value.starts_with(['[', '{']) {
        return text!("toml-list");
    }

    let quoted: String = value.chars().take(QUOTED).collect();
    text!("toml-unquoted", value = quoted)
}
