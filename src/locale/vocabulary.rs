//! The words of all languages that an answer or a sentence may hold. Every one is accepted in
//! every language.

use super::folders::{FOLDERS, text_in};
use crate::notation::{Cue, Word};
use std::collections::HashMap;
use std::str::FromStr;
use std::sync::LazyLock;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// In bytes. A longer run of letters is not looked up.
const LONGEST_WORD: usize = 60;

/// A word that ends in `*` is a stem.
struct Vocabulary<T>(HashMap<String, T>);

static WORDS: LazyLock<Vocabulary<Word>> = LazyLock::new(|| Vocabulary::of("words.txt"));
static CUES: LazyLock<Vocabulary<Cue>> = LazyLock::new(|| Vocabulary::of("cues.txt"));

impl<T: Copy + FromStr> Vocabulary<T> {
    fn of(file: &str) -> Self {
        Self(
            entries(file)
                .map(|(word, meaning)| (folded(word), meaning))
                .collect(),
        )
    }

    fn look_up(&self, word: &str) -> Option<T> {
        if word.len() > LONGEST_WORD {
            return None;
        }

        let word = folded(word);
        self.0
            .get(&word)
            .copied()
            .or_else(|| self.by_longest_stem(&word))
    }

    /// Only the last word of a phrase can be cut short.
    fn by_longest_stem(&self, word: &str) -> Option<T> {
        let shortest = word.rfind('_').map_or(1, |joint| joint + 2);
        let mut stems = (shortest..=word.len())
            .rev()
            .filter_map(|length| word.get(..length));

        stems.find_map(|stem| self.0.get(&format!("{stem}*")).copied())
    }
}

/// Each word in each language's `file`, with its meaning.
fn entries<T: Copy + FromStr>(file: &str) -> impl Iterator<Item = (&'static str, T)> {
    FOLDERS
        .dirs()
        .filter_map(move |folder| text_in(folder, file))
        .flat_map(str::lines)
        .filter_map(entries_in_line)
        .flatten()
}

/// Reads a line of the form "meaning: word word …". Any other is a comment.
fn entries_in_line<T: Copy + FromStr>(line: &str) -> Option<impl Iterator<Item = (&str, T)>> {
    let (meaning, words) = line.split_once(':')?;
    let meaning: T = meaning.parse().ok()?;

    Some(words.split_whitespace().map(move |word| (word, meaning)))
}

/// Students often leave the accents off. A single letter keeps its own, which is all that tells
/// "è" from "e".
fn folded(word: &str) -> String {
    let lower_case = word.to_lowercase();
    if word.chars().count() == 1 {
        return lower_case;
    }

    // The stroke of ł is no combining mark.
    lower_case
        .replace('ł', "l")
        .nfd()
        .filter(|&character| !is_combining_mark(character))
        .collect()
}

pub(super) fn word(typed: &str) -> Option<Word> {
    WORDS.look_up(typed)
}

/// The words of a phrase are joined by `_`.
pub(super) fn cue(typed: &str) -> Option<Cue> {
    CUES.look_up(typed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_word_means_two_things() {
        for (word, meaning) in entries::<Word>("words.txt") {
            assert_eq!(WORDS.0[&folded(word)], meaning, "{word}");
        }
        for (word, meaning) in entries::<Cue>("cues.txt") {
            assert_eq!(CUES.0[&folded(word)], meaning, "{word}");
        }
    }

    #[test]
    fn the_longest_stem_wins_with_or_without_accents() {
        assert_eq!(word("NASOBNOSTI"), Some(Word::Multiplicity));
        assert_eq!(word("násobný"), Some(Word::Fold));
        assert_eq!(word("banana"), None);
    }

    #[test]
    fn every_line_of_cues_has_a_known_meaning() {
        let files = FOLDERS
            .dirs()
            .filter_map(|folder| text_in(folder, "cues.txt"));
        for line in files
            .flat_map(str::lines)
            .filter(|line| !line.is_empty() && !line.starts_with('#'))
        {
            assert!(entries_in_line::<Cue>(line).is_some(), "{line}");
        }
    }
}
