//! The words of all languages that an answer may hold. Every one is accepted in every language.

use super::folders::{FOLDERS, text_in};
use crate::notation::Word;
use std::collections::HashMap;
use std::sync::LazyLock;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// In bytes. A longer run of letters is not looked up.
const LONGEST_WORD: usize = 60;

/// A word that ends in `*` is a stem.
static WORDS: LazyLock<HashMap<String, Word>> = LazyLock::new(|| {
    entries()
        .map(|(word, meaning)| (folded(word), meaning))
        .collect()
});

/// Each word of each language, with its meaning.
fn entries() -> impl Iterator<Item = (&'static str, Word)> {
    FOLDERS
        .dirs()
        .filter_map(|folder| text_in(folder, "words.txt"))
        .flat_map(str::lines)
        .filter_map(entries_in_line)
        .flatten()
}

/// Reads a line of the form "meaning: word word …". Any other is a comment.
fn entries_in_line(line: &str) -> Option<impl Iterator<Item = (&str, Word)>> {
    let (meaning, words) = line.split_once(':')?;
    let meaning: Word = meaning.parse().ok()?;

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

pub(super) fn look_up(word: &str) -> Option<Word> {
    if word.len() > LONGEST_WORD {
        return None;
    }

    let word = folded(word);
    WORDS.get(&word).copied().or_else(|| by_longest_stem(&word))
}

fn by_longest_stem(word: &str) -> Option<Word> {
    let mut stems = (1..=word.len())
        .rev()
        .filter_map(|length| word.get(..length));
    stems.find_map(|stem| WORDS.get(&format!("{stem}*")).copied())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_word_means_two_things() {
        for (word, meaning) in entries() {
            assert_eq!(WORDS[&folded(word)], meaning, "{word}");
        }
    }

    #[test]
    fn the_longest_stem_wins_with_or_without_accents() {
        assert_eq!(look_up("NASOBNOSTI"), Some(Word::Multiplicity));
        assert_eq!(look_up("násobný"), Some(Word::Fold));
        assert_eq!(look_up("banana"), None);
    }
}
