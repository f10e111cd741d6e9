//! How wide the columns of a table are.

use unicode_width::UnicodeWidthStr;

use super::Drawing;
use crate::working::{CellId, SheetRow};

/// A column has room for a bar, and for a mark on either side of its widest cell.
const COLUMN_PADDING: usize = 3;
/// A table gets two more spaces in each column if it stays narrower than the first of these, and
/// one more if it stays narrower than the second. Only within that are its columns made even.
const NARROW_TABLE: usize = 50;
const WIDE_TABLE: usize = 70;
/// In a window of these widths a table that stays within half of it gets three more.
const WIDE_WINDOW: std::ops::Range<usize> = 110..usize::MAX;

const USUAL_OVERHANG: usize = 4;

impl Drawing {
    pub(super) fn column_ends(&self, rows: &[SheetRow], window: usize) -> Vec<usize> {
        let columns = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let own = (0..columns).map(|column| self.column_width(rows, column));
        let widths = evened(own.collect());
        let air = air_in_columns(&widths, window);

        let mut ends = Vec::with_capacity(columns);
        for width in widths {
            let end = match ends.last() {
                Some(start) => start + width + air,
                // The first column has no bar before it.
                None => width - 1,
            };
            ends.push(end);
        }

        ends
    }

    fn column_width(&self, rows: &[SheetRow], column: usize) -> usize {
        let is_inside = |row: &&SheetRow| !row.is_footer() || column + 1 < row.cells.len();
        let cells = rows
            .iter()
            .filter(is_inside)
            .filter_map(|row| *row.cells.get(column)?);
        let widest = cells.map(|cell: CellId| self.text(cell).width()).max();

        // Long division has no marks round its cells, and many columns.
        let is_long_division = rows.iter().any(|row| row.short_rule.is_some());
        widest.unwrap_or(1) + COLUMN_PADDING - usize::from(is_long_division)
    }

    /// The word under the remainder does not widen its column, and may reach past it.
    pub(super) fn overhang(&self, rows: &[SheetRow], ends: &[usize]) -> usize {
        let footer = rows.iter().find(|row| row.is_footer());
        let Some(word) = footer.and_then(|row| *row.cells.last()?) else {
            return 0;
        };
        let [.., start, end] = ends else {
            return 0;
        };

        (start + 1 + self.text(word).width()).saturating_sub(*end)
    }
}

/// Every column after the first as wide as the widest, so that none tells the size of its answer.
fn evened(mut widths: Vec<usize>) -> Vec<usize> {
    if let [first, rest @ ..] = &mut widths[..]
        && let Some(&widest) = rest.iter().max()
        && *first + widest * rest.len() < WIDE_TABLE
    {
        rest.fill(widest);
    }

    widths
}

/// How many more spaces each column can afford.
fn air_in_columns(widths: &[usize], window: usize) -> usize {
    let room = window.saturating_sub(USUAL_OVERHANG);
    let tight: usize = widths.iter().sum();
    let width_with = |air: usize| tight + air * widths.len();

    if WIDE_WINDOW.contains(&window) && width_with(3) < window / 2 {
        3
    } else if width_with(2) < NARROW_TABLE.min(room) {
        2
    } else {
        usize::from(width_with(1) < WIDE_TABLE.min(room))
    }
}
