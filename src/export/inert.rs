//! Text that a spreadsheet leaves as it is. Quotes do not see to that: it looks inside them for
//! formulas, numbers and dates.

use crate::locale::{Language, Locale, Text};
use crate::text;
use std::sync::LazyLock;

/// Excel holds no more than 32,767 characters in a cell.
const LONGEST_CELL: usize = 30_000;
/// Excel shows a longer number with an exponent.
const MOST_DIGITS: usize = 11;
/// A month may be cut down to this many letters.
const SHORTEST_ABBREVIATION: usize = 3;

/// What starts a formula, or an error such as #N/A.
const FORMULA_STARTS: [char; 9] = ['=', '+', '-', '@', '#', '＝', '＋', '－', '＠'];
/// The marks in numbers, dates, times, percentages and sums of money.
const MARKS_IN_VALUES: &str = "+-−.,'’/:()%$€£¥";
const ROMAN_MONTHS: [&str; 12] = [
    "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii",
];

// The spreadsheet's language need not be that of the export, so these hold every language's words.
static WORDS_IN_VALUES: LazyLock<Vec<String>> =
    LazyLock::new(|| in_every_language(&text!("spreadsheet-words-in-values")));
static TRUTH_VALUES: LazyLock<Vec<String>> =
    LazyLock::new(|| in_every_language(&text!("spreadsheet-truth-values")));

fn in_every_language(list: &Text) -> Vec<String> {
    let mut words = Vec::new();

    for language in Language::all() {
        let said = Locale::new(language).say(list);
        words.extend(said.split_whitespace().map(str::to_owned));
    }
    words
}

/// One line, with an apostrophe before what would be run or converted.
pub(super) fn inert(text: &str) -> String {
    let line = text.trim().replace('\n', " ");
    let text: String = line.chars().take(LONGEST_CELL).collect();

    if text.starts_with(FORMULA_STARTS) || would_be_converted(&text.to_lowercase()) {
        format!("'{text}")
    } else {
        text
    }
}

fn would_be_converted(text: &str) -> bool {
    if TRUTH_VALUES.iter().any(|word| word == text) || is_like_roman_date(text) {
        return true;
    }
    is_like_value(text) && !is_shown_as_typed(text)
}

/// To a Czech or Polish spreadsheet, x-1 is a day in October. It leaves x - 1 and 2x-1 alone.
fn is_like_roman_date(text: &str) -> bool {
    let (months, others): (Vec<_>, Vec<_>) = text
        .split([' ', '.', ',', '/', '-'])
        .filter(|part| !part.is_empty())
        .partition(|part| ROMAN_MONTHS.contains(part));
    let is_number = |part: &&str| part.bytes().all(|byte| byte.is_ascii_digit());

    let has_parts = months.len() == 1 && !others.is_empty() && others.iter().all(is_number);
    has_parts && !text.contains(" - ")
}

fn is_like_value(text: &str) -> bool {
    let fits = |character: char| {
        character.is_alphanumeric()
            || character.is_whitespace()
            || MARKS_IN_VALUES.contains(character)
    };
    let mut words = text
        .split(|character: char| !character.is_alphabetic())
        .filter(|word| !word.is_empty());

    text.contains(char::is_numeric) && text.chars().all(fits) && words.all(is_word_in_value)
}

fn is_word_in_value(word: &str) -> bool {
    let may_be_abbreviation = word.chars().count() >= SHORTEST_ABBREVIATION;

    WORDS_IN_VALUES
        .iter()
        .any(|known| known == word || (may_be_abbreviation && known.starts_with(word)))
}

/// A short whole number becomes a number, but looks the same.
fn is_shown_as_typed(text: &str) -> bool {
    let is_whole = text.bytes().all(|byte| byte.is_ascii_digit());
    let has_leading_zero = text.len() > 1 && text.starts_with('0');

    is_whole && !has_leading_zero && text.len() <= MOST_DIGITS
}
