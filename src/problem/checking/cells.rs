//! A typed line as the cells of a row, with or without the corner.

use crate::algebra::Lettered;
use crate::notation::Reader;

pub(super) const BARS: [char; 4] = ['|', '│', '┃', '⌋'];

pub(super) type Cells = Vec<Lettered>;

pub(super) struct Row {
    pub corner: Option<Lettered>,
    pub cells: Cells,
    /// It cannot be a sum or a list of roots instead.
    pub is_sure: bool,
}

fn is_in_compound_cell(character: char) -> bool {
    character.is_alphabetic() || character == '√'
}

/// A row's words, with a sign that stands alone joined to its number.
pub(super) fn words(text: &str) -> Vec<String> {
    // Cells with letters or surds have spaces of their own, and wider ones between them.
    let has_letters = text.contains(is_in_compound_cell) && text.trim().contains("  ");
    let spaced = text
        .replace(BARS, "  ")
        .replace([';', '\t'], "  ")
        .replace(", ", "  ");
    if has_letters {
        return spaced
            .split("  ")
            .map(str::trim)
            .filter(|word| !word.is_empty())
            .map(str::to_owned)
            .collect();
    }

    let mut words: Vec<String> = Vec::new();
    for word in spaced.split_whitespace() {
        match words.last_mut() {
            Some(sign) if matches!(sign.as_str(), "-" | "−" | "+") => sign.push_str(word),
            _ => words.push(word.to_owned()),
        }
    }
    words
}

pub(super) fn read_row(typed: &str, reader: &Reader, letters: &[char]) -> Option<Row> {
    let line = typed
        .trim()
        .trim_end_matches(['✗', '✓', ' '])
        .replacen(" / ", " | ", 1)
        .replace(['↓', '_'], " ");
    let cell = |word: &String| {
        let value = reader.lettered(word).ok()?.value;
        (!word.contains('=')
            && value
                .letters()
                .iter()
                .all(|letter| letters.contains(letter)))
        .then_some(value)
    };

    let (corner, rest) = match line.split_once(BARS) {
        Some((corner, rest)) if !corner.trim().is_empty() && words(corner).len() == 1 => {
            (Some(cell(&words(corner)[0])?), rest)
        }
        Some((corner, rest))
            if corner.contains(['√', 'i'])
                && !corner.trim().contains("  ")
                && words(rest).len() > 1 =>
        {
            (Some(cell(&corner.trim().to_owned())?), rest)
        }
        _ => (None, line.as_str()),
    };
    let words = words(rest);
    let cells: Vec<_> = words.iter().map(cell).collect::<Option<_>>()?;

    let has_bar = line.contains(BARS);
    let has_bare_gap = words
        .iter()
        .skip(1)
        .any(|word| !word.starts_with(['-', '−', '+']))
        && !rest.contains([',', ';']);
    (cells.len() > 1 || has_bar && (corner.is_some() || !cells.is_empty())).then_some(Row {
        corner,
        cells,
        is_sure: has_bar || has_bare_gap,
    })
}
