//! Answers in single characters: the letter of an option, and a row of signs.
//!
//! ```text
//! option = {punctuation} letter {punctuation}
//! signs  = {"+" | "−" | "0" | "," | ";"}
//! ```

use crate::notation::{Cause, Read};
use std::cmp::Ordering;

/// The index of one of `count` options.
pub(super) fn option(text: &str, count: usize) -> Read<usize> {
    let is_punctuation = |mark: char| mark.is_whitespace() || "().:".contains(mark);
    let bare = text.trim_matches(is_punctuation).to_ascii_lowercase();

    if let [letter @ b'a'..=b'z'] = bare.as_bytes() {
        let index = usize::from(letter - b'a');
        if index < count {
            return Ok(index);
        }
    }
    Err(Cause::OptionWanted { count }.at_all_of(text))
}

pub(super) fn signs(text: &str) -> Read<Vec<Ordering>> {
    let mut signs = Vec::new();
    for (at, mark) in text.chars().enumerate() {
        if mark.is_whitespace() || matches!(mark, ',' | ';') {
            continue;
        }

        let sign = match mark {
            '+' => Ordering::Greater,
            '-' | '−' | '–' => Ordering::Less,
            '0' => Ordering::Equal,
            _ => return Err(Cause::SignsWanted.at_character(at)),
        };
        signs.push(sign);
    }
    Ok(signs)
}
