//! Line breaking.

use crate::locale::NO_BREAK;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// A longer formula may break before any of its signs.
const LONGEST_HELD: usize = 16;

const SIGNS: [&str; 6] = ["+", "−", "-", "=", "±", "≈"];

/// Breaks text into lines no wider than `width`, at spaces where it can.
pub(crate) fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut wrapper = Wrapper {
        width,
        lines: Vec::new(),
        line: String::new(),
        used: 0,
    };

    for paragraph in text.split('\n') {
        wrapper.add_paragraph(paragraph);
    }
    wrapper.lines
}

struct Wrapper {
    width: usize,
    lines: Vec<String>,
    /// The line being filled, and how wide it is so far.
    line: String,
    used: usize,
}

impl Wrapper {
    fn add_paragraph(&mut self, paragraph: &str) {
        for (index, word) in words(paragraph, self.width).iter().enumerate() {
            let fits_after_space = self.used + 1 + word.width() <= self.width;
            if index > 0 && fits_after_space {
                self.add_character(' ');
            } else if self.used > 0 {
                self.end_line();
            }

            for character in word.chars() {
                self.add_character(character);
            }
        }

        self.end_line();
    }

    /// A word that is wider than a line breaks wherever it must.
    fn add_character(&mut self, character: char) {
        let size = character.width().unwrap_or(0);
        if self.used > 0 && self.used + size > self.width {
            self.end_line();
        }

        match character {
            NO_BREAK => self.line.push(' '),
            _ => self.line.push(character),
        }
        self.used += size;
    }

    fn end_line(&mut self) {
        self.lines.push(std::mem::take(&mut self.line));
        self.used = 0;
    }
}

/// A word, with the sign before it if it has one.
struct Chunk {
    text: String,
    is_signed: bool,
}

/// The words of a paragraph. A sign stays with what follows it, and a short formula stays whole.
fn words(paragraph: &str, width: usize) -> Vec<String> {
    let chunks = chunks(paragraph);
    let mut words = Vec::new();

    for formula in chunks.chunk_by(|_, next| next.is_signed) {
        let parts: Vec<_> = formula.iter().map(|chunk| chunk.text.clone()).collect();
        let whole = parts.join(&NO_BREAK.to_string());

        if whole.width() <= width.min(LONGEST_HELD) {
            words.push(whole);
        } else {
            words.extend(parts);
        }
    }
    words
}

fn chunks(paragraph: &str) -> Vec<Chunk> {
    let mut chunks = Vec::new();
    let mut words = paragraph.split(' ');

    while let Some(word) = words.next() {
        let mut text = word.to_owned();
        let is_signed = SIGNS.contains(&word);
        if is_signed && let Some(operand) = words.next() {
            text.push(NO_BREAK);
            text.push_str(operand);
        }

        chunks.push(Chunk { text, is_signed });
    }
    chunks
}

#[cfg(test)]
mod tests {
    use super::wrap;

    #[test]
    fn short_formulas_are_not_torn_apart() {
        assert_eq!(
            wrap("such as (x - 1)(x + 2) here", 19),
            ["such as", "(x - 1)(x + 2) here"]
        );
        assert_eq!(wrap("a number a + bi", 12), ["a number", "a + bi"]);
        assert_eq!(wrap("1000 + 2000 + 3000", 13), ["1000 + 2000", "+ 3000"]);
        assert_eq!(wrap("1 + 2 + 3 + 4", 6), ["1 + 2", "+ 3", "+ 4"]);
    }
}
