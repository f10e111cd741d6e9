//! Telling whether two spellings are one student's name.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// The letters that Unicode does not take for a plain one with an accent.
const STRUCK_LETTERS: [(char, char); 4] = [('ł', 'l'), ('ø', 'o'), ('đ', 'd'), ('ı', 'i')];

/// In small letters, with no accents.
pub(super) fn plain(name: &str) -> String {
    let unstruck = |letter: char| {
        STRUCK_LETTERS
            .iter()
            .find(|(struck, _)| *struck == letter)
            .map_or(letter, |&(_, plain)| plain)
    };
    name.to_lowercase()
        .nfd()
        .filter(|&letter| !is_combining_mark(letter))
        .map(unstruck)
        .collect()
}

fn words(name: &str) -> Vec<String> {
    let composed: String = name.to_lowercase().nfc().collect();
    composed
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

fn in_any_order(name: &str) -> String {
    let mut words = words(name);
    words.sort();
    words.join(" ")
}

/// Some names, each in the forms that it is looked for by, the strictest first.
#[derive(Default)]
pub(super) struct Names(Vec<[String; 3]>);

fn forms(name: &str) -> [String; 3] {
    [
        words(name).join(" "),
        in_any_order(name),
        in_any_order(&plain(name)),
    ]
}

impl Names {
    pub(super) fn new<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        Self(names.into_iter().map(forms).collect())
    }

    /// The place of the one name that this is, whatever the order of its words and its accents.
    pub(super) fn find(&self, name: &str) -> Option<usize> {
        for (strictness, form) in forms(name).iter().enumerate() {
            let mut places = (0..self.0.len()).filter(|&place| self.0[place][strictness] == *form);

            if let Some(first) = places.next() {
                return places.next().is_none().then_some(first);
            }
        }
        None
    }

    /// Among those at `places`.
    pub(super) fn nearest(&self, name: &str, places: impl Iterator<Item = usize>) -> Option<usize> {
        let [as_written, _, loose] = forms(&name.chars().take(100).collect::<String>());

        places.min_by_key(|&place| {
            let [own, _, own_loose] = &self.0[place];
            strsim::damerau_levenshtein(&as_written, own)
                .min(strsim::damerau_levenshtein(&loose, own_loose))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_found_in_any_order_but_never_by_a_guess() {
        let names = Names::new(["Student Ł", "Student A B", "Student B A"]);

        assert_eq!(names.find("l,  STUDENT"), Some(0));
        assert_eq!(names.find("student b a"), Some(2));
        assert_eq!(names.find("A B Student"), None);
        assert_eq!(names.find("Studnet Ł"), None);
        assert_eq!(names.nearest("Studnet Ł", 0..3), Some(0));
    }
}
