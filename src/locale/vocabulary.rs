//! The words of all languages that an answer may hold. Every one is accepted in every language.

use super::folders::FOLDERS;
use crate::notation::Word;
use std::collections::HashMap;
use std::sync::LazyLock;
use unicode_normalization::UnicodeNormalization;

const LONGEST_WORD: usize = 60;

/// A key that ends in `*` is a stem.
static WORDS: LazyLock<HashMap<String, Word>> = LazyLock::new(|| {
    entries()
        .map(|(word, meaning)| (folded(word), meaning))
        .collect()
});

fn entries() -> impl Iterator<Item = (&'static str, Word)> {
    let files = FOLDERS.dirs().filter_map(|folder| {
        folder
            .get_file(folder.path().join("words.txt"))?
            .contents_utf8()
    });
    let lines = files
        .flat_map(str::lines)
        .filter_map(|line| line.split_once(':'));
    let known = lines.filter_map(|(meaning, words)| Some((meaning.parse::<Word>().ok()?, words)));
    known.flat_map(|(meaning, words)| words.split_whitespace().map(move |word| (word, meaning)))
}

/// Students often leave the accents off. A single letter keeps its own, which is all that tells "è" from "e".
fn folded(word: &str) -> String {
    if word.chars().count() == 1 {
        return word.to_lowercase();
    }
    word.to_lowercase()
        .replace('ł', "l")
        .nfd()
        .filter(|letter| !unicode_normalization::char::is_combining_mark(*letter))
        .collect()
}

pub(super) fn look_up(word: &str) -> Option<Word> {
    if word.len() > LONGEST_WORD {
        return None;
    }
    let word = folded(word);
    let by_stem = || {
        (1..=word.len())
            .rev()
            .find_map(|length| WORDS.get(&format!("{}*", word.get(..length)?)))
    };
    WORDS.get(&word).or_else(by_stem).copied()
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
