//! Long division, laid out as each country writes it.

use super::{Bar, CellId, SheetRow};
use crate::locale::Layout;
use std::ops::Range;

/// A cell for each power that is written, from the highest power of the dividend down.
type Terms = Vec<Option<CellId>>;

#[derive(Clone, Debug)]
pub(crate) struct LongDivision {
    pub dividend: Terms,
    pub divisor: CellId,
    /// ": (divisor) =", for the layout that has it all on one line.
    pub divisor_in_line: CellId,
    pub quotient: Terms,
    /// What is subtracted in each round, and what that leaves.
    pub rounds: Vec<[Terms; 2]>,
}

fn row(label: Option<CellId>, terms: &Terms) -> SheetRow {
    SheetRow {
        cells: [&[label], &terms[..]].concat(),
        bar: Bar::Absent,
        ..SheetRow::default()
    }
}

/// The columns from the first term to the last.
fn used_columns(terms: &Terms) -> Range<usize> {
    let first = terms.iter().position(Option::is_some).unwrap_or(0);
    let last = terms.iter().rposition(Option::is_some).unwrap_or(0);
    first + 1..last + 2
}

impl LongDivision {
    pub(super) fn sheet(&self, layout: Layout) -> Vec<SheetRow> {
        let mut rows = vec![row(None, &self.dividend)];
        for [multiple, rest] in &self.rounds {
            rows.push(row(None, multiple));
            rows.push(SheetRow {
                rule_above: true,
                short_rule: Some(used_columns(multiple)),
                ..row(None, rest)
            });
        }

        match layout {
            Layout::ThreeRow => self.put_under_bracket(&mut rows),
            Layout::TwoRow => self.put_in_line(&mut rows[0]),
            Layout::Ruffini => self.put_in_corner(&mut rows),
        }
        rows
    }

    fn quotient_terms(&self) -> impl Iterator<Item = Option<CellId>> {
        self.quotient.iter().flatten().copied().map(Some)
    }

    /// The divisor at the left, and the quotient over a rule.
    fn put_under_bracket(&self, rows: &mut Vec<SheetRow>) {
        rows[0].cells[0] = Some(self.divisor);
        rows[0].bar = Bar::AfterLabel;
        rows[0].rule_above = true;
        rows[0].short_rule = Some(1..self.dividend.len() + 1);

        rows.insert(
            0,
            SheetRow {
                opens_with: Some(self.divisor),
                ..row(None, &self.quotient)
            },
        );
    }

    /// Dividend : divisor = quotient.
    fn put_in_line(&self, first: &mut SheetRow) {
        first.cells.push(Some(self.divisor_in_line));
        first.cells.extend(self.quotient_terms());
    }

    /// The divisor behind a bar at the right, and the quotient under it.
    fn put_in_corner(&self, rows: &mut [SheetRow]) {
        let corner = self.dividend.len() + 1;
        rows[0].cells.push(Some(self.divisor));
        rows[0].bar = Bar::Before(corner);

        if let Some(second) = rows.get_mut(1) {
            second.cells.extend(self.quotient_terms());
            second.bar = Bar::Before(corner);
            second.rule_above = true;
            second.short_rule = Some(corner..second.cells.len());
        }
    }
}
