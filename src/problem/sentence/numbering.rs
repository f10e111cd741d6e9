//! The number and the marks of an exercise, which get copied with it: "3. (a) … [2 marks]".

use crate::locale::Language;
use crate::notation::{Cue, Passage};

/// The sentence with spaces in their place, so that all else stays where it was.
pub(super) fn blanked(sentence: &str, language: Language) -> String {
    let mut rest = sentence.trim_start();
    while let Some(after) = after_heading(rest, language) {
        rest = after.trim_start();
    }

    let heading = &sentence[..sentence.len() - rest.len()];
    " ".repeat(heading.chars().count()) + before_marks(rest, language).unwrap_or(rest)
}

fn first_cue(text: &str, language: Language) -> Option<Cue> {
    let word = text.split_whitespace().next()?;
    language
        .reader()
        .passages(word)
        .first()
        .and_then(Passage::cue)
}

fn is_number(word: &str) -> bool {
    let digits = word.trim_end_matches(['.', ')', ':']);
    !digits.is_empty()
        && digits
            .chars()
            .all(|digit| digit.is_ascii_digit() || digit == '.')
}

/// What follows an "Exercise 4", a "4." or an "(a)" at the start.
fn after_heading(text: &str, language: Language) -> Option<&str> {
    let (word, rest) = text.split_once(' ')?;
    let opens = |rest: &str| rest.starts_with(|first: char| first.is_uppercase() || first == '(');

    if first_cue(word, language) == Some(Cue::Exercise) {
        let (number, rest) = rest.split_once(' ')?;
        let is_closed = number.ends_with(['.', ')', ':']) || rest.starts_with(char::is_uppercase);
        return (is_number(number) && is_closed).then_some(rest);
    }

    // In Czech, "2. derivace" is the second derivative.
    let is_ordinal = !opens(rest) || first_cue(rest, language) == Some(Cue::Derivative);
    let is_numbered =
        is_number(word) && (word.ends_with(')') || word.ends_with('.') && !is_ordinal);
    let is_lettered = match word.as_bytes() {
        [b'a'..=b'h', b')'] => true,
        [b'(', b'a'..=b'h', b')'] => first_cue(rest, language).is_some(),
        _ => false,
    };
    (is_numbered || is_lettered).then_some(rest)
}

/// What comes before a "[3 marks]" at the end.
fn before_marks(text: &str, language: Language) -> Option<&str> {
    let unclosed = text.trim_end().strip_suffix([']', ')'])?;
    let (before, marks) = unclosed.rsplit_once(['[', '('])?;
    let (number, unit) = marks.split_once(' ')?;

    let is_unit = !unit.contains(' ') && first_cue(unit, language) == Some(Cue::Exercise);
    (is_number(number) && is_unit).then_some(before)
}
