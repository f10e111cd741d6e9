//! What is being typed, laid into the cells of the table.

use super::TextField;
use crate::locale::Locale;
use crate::tutor::Attempt;
use crate::working::{CellId, Entry, Tick, Wanted};
use std::ops::Range;

/// Anything longer is typed in the field.
const LONGEST_IN_CELL: usize = 7;

pub(crate) struct Writing {
    characters: Vec<char>,
    /// Each cell that has been begun, with its characters.
    cells: Vec<(CellId, Range<usize>)>,
    cursor: usize,
}

fn is_numeric(character: char) -> bool {
    character.is_ascii_digit() || "+-−/.,".contains(character)
}

/// The numbers of a row. After a last space comes an empty one.
fn numbers(characters: &[char], has_decimal_comma: bool) -> Vec<Range<usize>> {
    let separates = |at: usize| match characters[at] {
        ' ' | ';' => true,
        ',' => !has_decimal_comma || characters.get(at + 1) == Some(&' '),
        _ => false,
    };

    let mut words = Vec::new();
    let mut start = 0;
    for at in (0..characters.len()).filter(|&at| separates(at)) {
        if at > start {
            words.push(start..at);
        }
        start = at + 1;
    }

    words.push(start..characters.len());
    words
}

/// Signs need nothing between them.
fn signs(characters: &[char]) -> Vec<Range<usize>> {
    let end = characters.len();
    let written = (0..end).filter(|&at| !" ;,".contains(characters[at]));

    written
        .map(|at| at..at + 1)
        .chain(std::iter::once(end..end))
        .collect()
}

impl Writing {
    /// `None` for a text that has no place in the table, such as the answer.
    pub(crate) fn of(attempt: &Attempt, field: &TextField, locale: Locale) -> Option<Self> {
        let (_, ask) = attempt.asked()?;
        let characters: Vec<_> = field.text().chars().collect();

        let words = match ask.wanted {
            Wanted::Signs(_) => signs(&characters),
            _ => numbers(&characters, locale.language.conventions().decimal_comma),
        };
        let written = words.iter().filter(|word| !word.is_empty()).count();
        let cells = attempt.open_cells(written);

        let fits = |word: &Range<usize>| {
            word.len() <= LONGEST_IN_CELL
                && characters[word.clone()].iter().copied().all(is_numeric)
        };
        if cells.is_empty() || written > cells.len() || !words.iter().all(fits) {
            return None;
        }

        Some(Self {
            cells: cells.into_iter().zip(words).collect(),
            cursor: field.cursor(),
            characters,
        })
    }

    /// The cell that the cursor is in, and how many of its characters come after the cursor.
    pub(crate) fn cursor(&self) -> Option<(CellId, usize)> {
        let mut begun = self
            .cells
            .iter()
            .filter(|(_, word)| word.start <= self.cursor);
        let (cell, word) = begun.next_back().or(self.cells.first())?;

        // In an empty cell it stands on the question mark.
        let after = if word.is_empty() {
            1
        } else {
            word.end.saturating_sub(self.cursor).min(word.len())
        };
        Some((*cell, after))
    }

    /// Where in the text the number in `cell` ends.
    pub(crate) fn end_of(&self, cell: CellId) -> Option<usize> {
        let (_, word) = self.cells.iter().find(|(own, _)| *own == cell)?;
        Some(word.end)
    }

    /// What is typed, over the attempt's `own` entries. The first entry for a cell is shown.
    pub(crate) fn over(&self, own: &[Entry], locale: Locale) -> Vec<Entry> {
        let current = self.cursor().map(|(cell, _)| cell);
        let mut entries = Vec::new();

        for (cell, word) in self.cells.iter().filter(|(_, word)| !word.is_empty()) {
            let typed: String = self.characters[word.clone()].iter().collect();
            let tick = if Some(*cell) == current {
                Tick::Current
            } else {
                Tick::Unmarked
            };
            entries.push(Entry {
                cell: *cell,
                typed: locale.glyphs(&typed.replace('-', "−")),
                tick,
            });
        }

        // A wrong number stays in view until it is typed over.
        if let Some(cell) = current {
            let kept = own.iter().find(|entry| entry.cell == cell);
            match kept {
                Some(entry) if entry.tick == Tick::Right => entries.push(Entry {
                    tick: Tick::Current,
                    ..entry.clone()
                }),
                Some(_) => {}
                None => entries.push(Entry {
                    cell,
                    typed: "?".to_owned(),
                    tick: Tick::Current,
                }),
            }
        }

        entries.extend_from_slice(own);
        entries
    }
}
