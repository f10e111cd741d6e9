//! The figures of a working, and the one plain shape that every writer draws tables from.

use std::ops::Range;

use super::{CellId, LongDivision};
use crate::locale::Layout;

#[derive(Clone, Debug)]
pub(crate) enum Figure {
    Scheme(Scheme),
    Grid(Vec<SheetRow>),
    Long(LongDivision),
    Lines(Vec<CellId>),
}

#[derive(Clone, Debug)]
pub(crate) struct Scheme {
    pub(super) header: Vec<CellId>,
    pub(super) top: Vec<CellId>,
    pub(super) rows: Vec<SchemeRow>,
    /// How many rows it has depends on the answer, as in a hunt for roots.
    pub is_search: bool,
    pub(super) footer: Vec<Label>,
}

/// Under a cell of the bottom row: its power, until the row is read and that becomes its term.
#[derive(Clone, Copy, Debug)]
pub(super) struct Label {
    pub(super) power: CellId,
    pub(super) term: CellId,
}

#[derive(Clone, Debug)]
pub(super) struct SchemeRow {
    pub(super) point: CellId,
    /// The top row that it is worked under.
    pub(super) above: Vec<CellId>,
    /// From the second column on.
    pub(super) products: Vec<CellId>,
    pub(super) results: Vec<CellId>,
    pub(super) struck: bool,
}

/// A table with a bar after its first column.
pub(super) type Sheet = Vec<SheetRow>;

#[derive(Clone, Debug, Default)]
#[expect(
    clippy::struct_excessive_bools,
    reason = "each is a separate trait of the look, and they combine"
)]
pub(crate) struct SheetRow {
    pub cells: Vec<Option<CellId>>,
    pub rule_above: bool,
    /// The columns that the rule spans, if it is not all of them.
    pub short_rule: Option<Range<usize>>,
    pub bar: Bar,
    /// A second bar stands before the last cell, which is a remainder.
    pub bar_before_last: bool,
    /// The try that this row belongs to failed.
    pub struck: bool,
    /// Holds the powers over the columns, or the terms under them.
    pub is_header: bool,
    /// Under a table, what stands in each column until its own cell is filled.
    pub stand_ins: Vec<Option<CellId>>,
    /// The row is on show from when this cell is, though it may be empty still.
    pub opens_with: Option<CellId>,
    pub life: Life,
}

/// Where a row's first bar stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Bar {
    #[default]
    AfterLabel,
    Before(usize),
    Absent,
}

/// A failed try is written out until the next one begins, and from then on is one line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Life {
    #[default]
    Stays,
    /// Until it is this cell's turn.
    Until(CellId),
    /// From when it is this cell's turn.
    From(CellId),
}

impl Figure {
    /// The finished table. `None` for lines, which are no table.
    pub(crate) fn sheet(&self, layout: Layout) -> Option<Sheet> {
        let mut sheet = self.every_row(layout)?;
        sheet.retain(|row| !matches!(row.life, Life::Until(_)));
        Some(sheet)
    }

    /// With the rows that are only on show for a while.
    pub(crate) fn every_row(&self, layout: Layout) -> Option<Sheet> {
        match self {
            Self::Scheme(scheme) => Some(scheme.sheet(layout)),
            Self::Grid(rows) => Some(rows.clone()),
            Self::Long(division) => Some(division.sheet(layout)),
            Self::Lines(_) => None,
        }
    }
}

impl SheetRow {
    pub(crate) fn is_footer(&self) -> bool {
        !self.stand_ins.is_empty()
    }

    /// `cells`, after those that `start` the row.
    fn of(start: &[Option<CellId>], cells: &[CellId]) -> Self {
        let rest = cells.iter().copied().map(Some);
        Self {
            cells: start.iter().copied().chain(rest).collect(),
            ..Self::default()
        }
    }

    /// Whether a last column can be set apart from a first one, after the point's.
    fn has_remainder(&self) -> bool {
        self.cells.len() > 2
    }
}

impl Scheme {
    pub(super) fn labels(&self) -> impl Iterator<Item = CellId> {
        let under = self
            .footer
            .iter()
            .flat_map(|label| [label.power, label.term]);
        self.header.iter().copied().chain(under)
    }

    fn footer_row(&self) -> Option<SheetRow> {
        if self.footer.is_empty() {
            return None;
        }

        let terms: Vec<_> = self.footer.iter().map(|label| label.term).collect();
        let powers = self.footer.iter().map(|label| Some(label.power));

        Some(SheetRow {
            is_header: true,
            stand_ins: std::iter::once(None).chain(powers).collect(),
            opens_with: Some(self.rows.last()?.point),
            ..SheetRow::of(&[None], &terms)
        })
    }

    fn sheet(&self, layout: Layout) -> Sheet {
        let mut sheet = Vec::new();

        if !self.header.is_empty() {
            let mut header = SheetRow::of(&[None], &self.header);
            header.is_header = true;
            sheet.push(header);
        }

        let mut top = SheetRow::of(&[None], &self.top);
        top.bar_before_last = layout == Layout::Ruffini && top.has_remainder();
        sheet.push(top);

        for (index, row) in self.rows.iter().enumerate() {
            if layout == Layout::TwoRow {
                let mut results = row.results_row(Some(row.point));
                results.rule_above = index == 0;
                sheet.push(results);
            } else {
                sheet.extend(self.with_products(index, layout));
            }
        }

        sheet.extend(self.footer_row());
        sheet
    }

    /// The rows of one try, in which every sum stands under its own two terms.
    fn with_products(&self, index: usize, layout: Layout) -> Sheet {
        let row = &self.rows[index];
        let mut rows = Vec::new();

        let is_under_its_top = self.rows[..index]
            .last()
            .is_none_or(|last| last.results.starts_with(&row.above));
        if !is_under_its_top {
            rows.push(row.repeated_top_row(layout));
        }
        rows.push(row.products_row(layout));
        rows.push(SheetRow {
            rule_above: true,
            ..row.results_row(None)
        });

        if row.struck
            && let Some(next) = self.rows.get(index + 1)
        {
            for written_out in &mut rows {
                written_out.life = Life::Until(next.point);
            }
            rows.push(SheetRow {
                life: Life::From(next.point),
                ..row.results_row(Some(row.point))
            });
        }
        rows
    }
}

impl SchemeRow {
    fn repeated_top_row(&self, layout: Layout) -> SheetRow {
        let mut row = SheetRow::of(&[None], &self.above);
        row.opens_with = Some(self.point);
        row.bar_before_last = layout == Layout::Ruffini && row.has_remainder();
        row
    }

    fn products_row(&self, layout: Layout) -> SheetRow {
        let mut row = self.part(&[Some(self.point), None], &self.products);
        row.bar_before_last = layout == Layout::Ruffini && row.has_remainder();
        row
    }

    fn results_row(&self, label: Option<CellId>) -> SheetRow {
        let mut row = self.part(&[label], &self.results);
        row.bar_before_last = row.has_remainder();
        row
    }

    /// One of the rows of the sheet that show this try.
    fn part(&self, start: &[Option<CellId>], cells: &[CellId]) -> SheetRow {
        SheetRow {
            struck: self.struck,
            opens_with: Some(self.point),
            ..SheetRow::of(start, cells)
        }
    }
}
