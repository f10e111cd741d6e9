//! The figures of a working, and the one plain shape that every writer draws tables from.

use super::CellId;
use crate::locale::Layout;

#[derive(Clone, Debug)]
pub(crate) enum Figure {
    Scheme(Scheme),
    Grid(Vec<SheetRow>),
    Lines(Vec<CellId>),
}

#[derive(Clone, Debug)]
pub(crate) struct Scheme {
    pub(super) header: Vec<CellId>,
    pub(super) top: Vec<CellId>,
    pub(super) rows: Vec<SchemeRow>,
    /// How many rows it has depends on the answer, as in a hunt for roots.
    pub is_search: bool,
}

#[derive(Clone, Debug)]
pub(super) struct SchemeRow {
    pub(super) point: CellId,
    /// From the second column on.
    pub(super) products: Vec<CellId>,
    pub(super) results: Vec<CellId>,
    pub(super) struck: bool,
}

/// A table with a bar after its first column.
pub(super) type Sheet = Vec<SheetRow>;

#[derive(Clone, Debug, Default)]
pub(crate) struct SheetRow {
    pub cells: Vec<Option<CellId>>,
    pub rule_above: bool,
    /// A second bar stands before the last cell, which is a remainder.
    pub bar_before_last: bool,
    /// The try that this row belongs to failed.
    pub struck: bool,
    /// Holds the powers over the columns.
    pub is_header: bool,
    /// The row is on show from when this cell is, though it may be empty still.
    pub opens_with: Option<CellId>,
}

impl Figure {
    /// `None` for lines, which are no table.
    pub(crate) fn sheet(&self, layout: Layout) -> Option<Sheet> {
        match self {
            Self::Scheme(scheme) => Some(scheme.sheet(layout)),
            Self::Grid(rows) => Some(rows.clone()),
            Self::Lines(_) => None,
        }
    }
}

impl Scheme {
    fn sheet(&self, layout: Layout) -> Sheet {
        let row = |start: &[Option<CellId>], cells: &[CellId]| SheetRow {
            cells: start
                .iter()
                .copied()
                .chain(cells.iter().copied().map(Some))
                .collect(),
            bar_before_last: layout == Layout::Ruffini && start.len() + cells.len() > 2,
            ..SheetRow::default()
        };
        let mut sheet = Vec::new();
        if !self.header.is_empty() {
            sheet.push(SheetRow {
                is_header: true,
                bar_before_last: false,
                ..row(&[None], &self.header)
            });
        }
        sheet.push(row(&[None], &self.top));
        for (
            index,
            SchemeRow {
                point,
                products,
                results,
                struck,
            },
        ) in self.rows.iter().enumerate()
        {
            let (struck, opens_with, two_row) = (*struck, Some(*point), layout == Layout::TwoRow);
            if !two_row {
                sheet.push(SheetRow {
                    struck,
                    opens_with,
                    ..row(&[Some(*point), None], products)
                });
            }
            let results = row(&[two_row.then_some(*point)], results);
            sheet.push(SheetRow {
                struck,
                opens_with,
                rule_above: !two_row || index == 0,
                bar_before_last: results.cells.len() > 2,
                ..results
            });
        }
        sheet
    }
}
