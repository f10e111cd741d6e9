//! A fault in a pack: its place, and how it is shown.

use super::remarks::Remark;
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

/// How far a text has been counted in lines and columns.
struct Position {
    byte: usize,
    line: usize,
    column: usize,
    /// In bytes.
    line_start: usize,
}

impl Position {
    const START: Self = Self {
        byte: 0,
        line: 1,
        column: 1,
        line_start: 0,
    };

    fn advance_to(&mut self, byte: usize, text: &str) {
        for character in text[self.byte..byte].chars() {
            self.byte += character.len_utf8();

            if character == '\n' {
                self.line += 1;
                self.column = 1;
                self.line_start = self.byte;
            } else {
                self.column += 1;
            }
        }
    }
}

/// Turns places in bytes into lines and columns, in one pass.
pub(super) fn locate(text: &str, mut remarks: Vec<Remark>) -> Vec<PackFault> {
    remarks.sort_by_key(|remark| remark.place.start);

    let mut position = Position::START;
    let mut located = Vec::new();
    for remark in remarks {
        let start = text.floor_char_boundary(remark.place.start);
        position.advance_to(start, text);
        located.push(PackFault::new(remark, &position, text));
    }

    located
}

/// The byte at which the character at `index` starts, or the end if there is none.
pub(super) fn byte_of_character(text: &str, index: usize) -> usize {
    let character = text.char_indices().nth(index);
    character.map_or(text.len(), |(byte, _)| byte)
}

impl PackFault {
    fn new(remark: Remark, position: &Position, text: &str) -> Self {
        let line_so_far = &text[position.line_start..position.byte];
        let before: Vec<_> = line_so_far.chars().rev().take(QUOTED).collect();
        let after: String = text[position.byte..]
            .chars()
            .take_while(|&character| character != '\n')
            .take(QUOTED)
            .collect();

        let underlined = after
            .char_indices()
            .take_while(|&(byte, _)| byte < remark.place.len())
            .count();
        let underline = before.len()..before.len() + underlined;

        let quote: String = before.into_iter().rev().chain(after.chars()).collect();
        Self {
            line: position.line,
            column: position.column,
            message: remark.message,
            quote: harmless(&quote),
            underline,
        }
    }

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
        let start = byte_of_character(&self.quote, self.underline.start);
        let end = byte_of_character(&self.quote, self.underline.end);
        let snippet = Snippet::source(self.quote.as_str())
            .line_start(self.line)
            .annotation(AnnotationKind::Primary.span(start..end));

        let summary = locale.say(&self.summary(file));
        let title = Level::ERROR.no_name().primary_title(summary);

        Renderer::plain().render(&[title.element(snippet)])
    }
}
