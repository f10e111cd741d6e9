//! A fault in a pack: its place, and how it is shown.

use crate::locale::{Locale, Text, harmless};
use crate::text;
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use std::ops::Range;

/// Of a longer line, only this many characters round the fault are quoted.
const QUOTED: usize = 200;

#[derive(Clone, Debug)]
pub(crate) struct PackFault {
    /// Counted from 1, like the column.
    pub line: usize,
    pub column: usize,
    pub message: Text,
    quote: String,
    /// In characters of the quote.
    underline: Range<usize>,
}

/// Turns places in bytes into lines and columns, in one pass.
pub(super) fn locate(text: &str, mut faults: Vec<(Range<usize>, Text)>) -> Vec<PackFault> {
    faults.sort_by_key(|fault| fault.0.start);
    let (mut line, mut line_start, mut column, mut scanned) = (1, 0, 0, 0);
    let located = faults.into_iter().map(|(span, message)| {
        let start = text.floor_char_boundary(span.start);
        for (offset, character) in text[scanned..start].char_indices() {
            (line, line_start, column) = if character == '\n' {
                (line + 1, scanned + offset + 1, 0)
            } else {
                (line, line_start, column + 1)
            };
        }
        scanned = start;
        let mut before: Vec<_> = text[line_start..start].chars().rev().take(QUOTED).collect();
        before.reverse();
        let after = text[start..]
            .char_indices()
            .take_while(|(_, character)| *character != '\n')
            .take(QUOTED);
        let length = after
            .clone()
            .filter(|(offset, _)| *offset < span.len())
            .count();
        let underline = before.len()..before.len() + length;
        let quote = harmless(
            &before
                .into_iter()
                .chain(after.map(|(_, character)| character))
                .collect::<String>(),
        );
        PackFault {
            line,
            column: column + 1,
            message,
            quote,
            underline,
        }
    });
    located.collect()
}

impl PackFault {
    /// The fault on one line.
    pub(crate) fn summary(&self, file: &str) -> Text {
        text!(
            "pack-fault-at",
            file,
            line = self.line,
            column = self.column,
            message = self.message
        )
    }

    /// The fault with its line quoted and underlined.
    pub(crate) fn report(&self, file: &str, locale: Locale) -> String {
        let byte = |characters: usize| {
            self.quote
                .char_indices()
                .nth(characters)
                .map_or(self.quote.len(), |(at, _)| at)
        };
        let underline =
            AnnotationKind::Primary.span(byte(self.underline.start)..byte(self.underline.end));
        let snippet = Snippet::source(self.quote.as_str())
            .line_start(self.line)
            .annotation(underline);
        let title = Level::ERROR
            .no_name()
            .primary_title(locale.say(&self.summary(file)));
        Renderer::plain().render(&[title.element(snippet)])
    }
}

/// Says what is wrong with a line that is not TOML, and how to mend it.
pub(super) fn syntax_advice(line: &str, cause: &str) -> Text {
    let value = line.split_once('=').map(|(_, value)| value.trim());
    let bare = value
        .map(|value| value.split('#').next().unwrap_or(value).trim())
        .filter(|value| !value.is_empty() && !value.contains(['"', '\'']));
    match bare {
        _ if cause.contains("duplicate") => text!("toml-duplicate"),
        _ if line.contains(['“', '”', '„', '‘', '’', '«', '»'])
            && value.is_none_or(|value| value.matches('"').count() < 2) =>
        {
            text!("toml-curly-quotes")
        }
        _ if cause.contains("escape") || cause.contains("unicode") && line.contains('\\') => {
            text!("toml-backslash")
        }
        Some(value) if ["true", "false"].contains(&value.to_lowercase().as_str()) => {
            text!("toml-lower-case")
        }
        Some(value) if value.starts_with(['[', '{']) => text!("toml-list"),
        Some(value) => text!(
            "toml-unquoted",
            value = value.chars().take(60).collect::<String>()
        ),
        None if line.matches('"').count() % 2 == 1 => text!("toml-unclosed"),
        None => text!("toml-other"),
    }
}
