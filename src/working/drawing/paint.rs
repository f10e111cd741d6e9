//! One line of a drawing at one moment. The spans carry meanings, not colours.

use std::ops::Range;

use super::{Drawing, DrawnSheet, Shows};
use crate::locale::{Layout, NO_BREAK};
use crate::working::{Bar, Beat, CellId, Entry, Moment, SchemeStep, SheetRow, Tick, Working};
use unicode_width::UnicodeWidthStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Plain,
    Faint,
    Operand,
    Result,
    Right,
    Wrong,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Painted {
    pub text: String,
    pub role: Role,
    /// The cell of a table that it shows.
    pub cell: Option<CellId>,
}

impl Painted {
    fn new(text: impl Into<String>, role: Role) -> Self {
        let text = text.into();
        Self {
            text,
            role,
            cell: None,
        }
    }

    /// A cell that the active step works from.
    fn operand(text: &str) -> Self {
        Self::new(format!("({text})"), Role::Operand)
    }

    /// The cell that the active step comes to.
    fn result(text: &str) -> Self {
        Self::new(format!("[{text}]"), Role::Result)
    }

    /// With a space in the place of a closing mark, so that the digits do not move.
    fn unmarked(text: String, role: Role) -> Self {
        Self::new(text + " ", role)
    }
}

/// Spans placed from left to right.
#[derive(Default)]
struct Pen {
    spans: Vec<Painted>,
    at: usize,
}

impl Pen {
    fn put(&mut self, span: Painted) {
        self.at += span.text.width();
        self.spans.push(span);
    }

    fn fill(&mut self, to: usize, filler: &str) {
        let filling = filler.repeat(to.saturating_sub(self.at));
        self.put(Painted::new(filling, Role::Faint));
    }
}

/// Something drawn on a rule: a bar that crosses it, or an arrow.
struct RuleMark {
    at: usize,
    span: Painted,
}

impl Drawing {
    pub(crate) fn line(&self, working: &Working, line: usize, moment: Moment) -> Vec<Painted> {
        match self.lines[line].shows {
            Shows::Gap => Vec::new(),
            Shows::Text(cell, ref text) => vec![Painted::new(text, role(working, cell, moment))],
            Shows::Rule { sheet, row } => self.rule(working, &self.sheets[sheet], row, moment),
            Shows::Row { sheet, row } => self.row(working, &self.sheets[sheet], row, moment),
        }
    }

    /// Everything on show, as bare text.
    pub(crate) fn plain(&self, working: &Working, moment: Moment) -> Vec<String> {
        let mut lines = Vec::new();

        for line in self.shown(moment) {
            let spans = self.line(working, line, moment);
            let text: String = spans.into_iter().map(|span| span.text).collect();
            lines.push(text.trim_end().to_owned());
        }
        lines
    }

    fn glyphs(&self, glyphs: &str, role: Role) -> Painted {
        Painted::new(self.locale.glyphs(glyphs), role)
    }

    fn row(
        &self,
        working: &Working,
        sheet: &DrawnSheet,
        row: usize,
        moment: Moment,
    ) -> Vec<Painted> {
        let row = &sheet.rows[row];
        let mut pen = Pen::default();

        for (column, &cell) in row.cells.iter().enumerate() {
            if has_bar_before(row, column) {
                pen.fill(sheet.ends[column - 1], " ");
                pen.put(self.glyphs("│", Role::Faint));
            }

            if let Some(cell) = cell {
                let mut span = if row.is_footer() {
                    self.label(working, row, column, moment)
                } else {
                    self.marked(working, cell, row, moment)
                };
                span.cell = Some(cell);

                let mut start = sheet.ends[column].saturating_sub(span.text.width());
                if row.is_footer() {
                    start = start.max(sheet.ends[column - 1] + 1);
                }
                pen.fill(start, " ");
                pen.put(span);
            }
        }

        if is_crossed_out(working, row, moment) {
            pen.put(self.glyphs(" ✗", Role::Wrong));
        }
        pen.spans
    }

    /// What stands under a column: its power, until that has turned into its term.
    fn label(&self, working: &Working, row: &SheetRow, column: usize, moment: Moment) -> Painted {
        let (Some(term), Some(power)) = (row.cells[column], row.stand_ins[column]) else {
            return Painted::new("", Role::Faint);
        };
        let text = |cell| self.text(cell).replace(NO_BREAK, " ");

        let step = working.get(term).step;
        let has_turned = match moment.beat {
            Beat::Turning(turned) if step == moment.finished => column <= turned,
            _ => step < moment.finished,
        };

        if has_turned {
            Painted::unmarked(text(term), role(working, term, moment))
        } else {
            Painted::unmarked(text(power), Role::Faint)
        }
    }

    /// A cell's text with the marks on either side of it.
    fn marked(&self, working: &Working, cell: CellId, row: &SheetRow, moment: Moment) -> Painted {
        if let Some(entry) = moment.entries.iter().find(|entry| entry.cell == cell) {
            return self.ticked(entry);
        }

        let text = self.text(cell).replace(NO_BREAK, " ");
        if row.is_header && moment.beat == Beat::Asked {
            return Painted::unmarked(text, Role::Faint);
        }

        let scheme = active_scheme_step(working, moment);
        let is_product = scheme.is_some_and(|scheme| scheme.product == Some(cell));
        let is_result = scheme.is_some_and(|scheme| scheme.result == cell);

        match moment.beat {
            Beat::Arrived | Beat::Dropping | Beat::Done if is_product => {
                return Painted::operand(&text);
            }

            // With no row for products, a product waits in the place of its sum.
            Beat::Arrived | Beat::Dropping if is_result => {
                if self.locale.layout == Layout::TwoRow
                    && let Some(product) = scheme.and_then(|scheme| scheme.product)
                {
                    return Painted::operand(self.text(product));
                }
            }
            _ => {}
        }

        if working.get(cell).step >= moment.finished && !is_given(working, cell, row, moment) {
            return self.unfilled(working, cell);
        }

        match role(working, cell, moment) {
            Role::Result if moment.beat == Beat::Asked => Painted::unmarked(text, Role::Plain),
            Role::Result if is_result => Painted::result(&text),
            Role::Operand if scheme.is_some() => Painted::operand(&text),
            Role::Plain if is_faded(working, row, moment) => Painted::unmarked(text, Role::Faint),
            role => Painted::unmarked(text, role),
        }
    }

    /// What the student wrote, and how it stands.
    fn ticked(&self, entry: &Entry) -> Painted {
        let role = match entry.tick {
            Tick::Right => Role::Right,
            Tick::Wrong => Role::Wrong,
            Tick::Follows => Role::Operand,
            Tick::Unmarked | Tick::Current => Role::Result,
        };
        Painted::new(entry.marked(self.locale), role)
    }

    /// A dot keeps the place of a cell that is still to come, unless that is only a product.
    fn unfilled(&self, working: &Working, cell: CellId) -> Painted {
        let step = &working.steps[working.get(cell).step];
        if let Some(scheme) = &step.scheme
            && scheme.result != cell
        {
            return Painted::new(" ", Role::Faint);
        }

        let dot = if self.locale.ascii { ". " } else { "· " };
        Painted::new(dot, Role::Faint)
    }

    /// The rule above `row`.
    fn rule(
        &self,
        working: &Working,
        sheet: &DrawnSheet,
        row: usize,
        moment: Moment,
    ) -> Vec<Painted> {
        let above = &sheet.rows[row - 1];
        let below = &sheet.rows[row];
        if let Some(columns) = &below.short_rule {
            return self.short_rule(sheet, columns, below.bar);
        }

        let columns = if below.bar_before_last {
            below.cells.len()
        } else {
            below.cells.len().max(above.cells.len())
        };

        let mut marks = vec![self.crossing(sheet.ends[0])];
        let has_second_bar = above.bar_before_last && below.bar_before_last;
        if has_second_bar && self.locale.layout == Layout::Ruffini {
            marks.push(self.crossing(sheet.ends[columns - 2]));
        }

        if let Some(scheme) = active_scheme_step(working, moment)
            && below.cells.contains(&Some(scheme.result))
            && let Some(arrow) = self.arrow(scheme, sheet, moment.beat)
        {
            let covered = arrow.at..arrow.at + arrow.span.text.width();
            marks.retain(|mark| !covered.contains(&mark.at));
            marks.push(arrow);
        }
        marks.sort_by_key(|mark| mark.at);

        let dash = self.locale.glyphs("─");
        let mut pen = Pen::default();
        for mark in marks {
            pen.fill(mark.at, &dash);
            pen.put(mark.span);
        }

        pen.fill(sheet.ends[columns - 1], &dash);
        pen.spans
    }

    /// It starts from the row's bar, if there is one.
    fn short_rule(&self, sheet: &DrawnSheet, columns: &Range<usize>, bar: Bar) -> Vec<Painted> {
        let mut pen = Pen::default();
        pen.fill(sheet.ends[columns.start - 1], " ");

        let start = match bar {
            Bar::AfterLabel => "┌",
            Bar::Before(_) => "├",
            Bar::Absent => " ",
        };
        pen.put(self.glyphs(start, Role::Faint));
        pen.fill(sheet.ends[columns.end - 1], &self.locale.glyphs("─"));
        pen.spans
    }

    fn crossing(&self, at: usize) -> RuleMark {
        let span = self.glyphs("┼", Role::Faint);
        RuleMark { at, span }
    }

    /// Shows a product going up through the rule, or a sum coming down.
    fn arrow(&self, scheme: &SchemeStep, sheet: &DrawnSheet, beat: Beat) -> Option<RuleMark> {
        let column_start = sheet.ends[scheme.column];
        let column_end = sheet.ends[scheme.column + 1];

        match (beat, scheme.product) {
            (Beat::Travelling, Some(product)) => {
                let text = format!("{}{}", self.text(product), self.locale.glyphs("↗"));
                Some(RuleMark {
                    at: column_start.saturating_sub(1),
                    span: Painted::new(text, Role::Operand),
                })
            }
            (Beat::Arrived | Beat::Done, Some(_)) => Some(RuleMark {
                at: column_start + 1,
                span: self.glyphs("↗", Role::Operand),
            }),
            (Beat::Dropping, _) | (Beat::Done, None) => Some(RuleMark {
                at: column_end - 2,
                span: self.glyphs("↓", Role::Operand),
            }),
            _ => None,
        }
    }
}

/// The part that a cell plays in the active step.
fn role(working: &Working, cell: CellId, moment: Moment) -> Role {
    let Some(active) = moment.active() else {
        return Role::Plain;
    };
    let Some(step) = working.steps.get(active) else {
        return Role::Plain;
    };

    if working.get(cell).step == active {
        Role::Result
    } else if moment.beat != Beat::Asked && step.from.contains(&cell) {
        Role::Operand
    } else {
        Role::Plain
    }
}

/// Whether the cell of a grid only tells the student which row is theirs to fill.
fn is_given(working: &Working, cell: CellId, row: &SheetRow, moment: Moment) -> bool {
    let step = working.get(cell).step;
    let Some(ask) = &working.steps[step].ask else {
        return false;
    };
    if moment.beat != Beat::Asked || step != moment.finished || ask.blanks.is_empty() {
        return false;
    }

    let has_blanks = row
        .cells
        .iter()
        .flatten()
        .any(|own| ask.blanks.contains(own));
    !has_blanks || row.cells[0] == Some(cell)
}

fn active_scheme_step<'a>(working: &'a Working, moment: Moment) -> Option<&'a SchemeStep> {
    let step = working.steps.get(moment.active()?)?;
    step.scheme.as_ref()
}

fn has_bar_before(row: &SheetRow, column: usize) -> bool {
    let is_first_bar = match row.bar {
        Bar::AfterLabel => column == 1 && !row.is_header,
        Bar::Before(own) => column == own,
        Bar::Absent => false,
    };
    let is_remainder = row.bar_before_last && column + 1 == row.cells.len();
    is_first_bar || is_remainder
}

/// A line through a failed row would hide its minus signs, so it fades and gets a cross instead.
fn is_faded(working: &Working, row: &SheetRow, moment: Moment) -> bool {
    if row.is_header {
        return true;
    }

    let is_left_behind = |&cell: &CellId| working.get(cell).step + 1 < moment.finished;
    let is_all_done = moment.finished == working.steps.len();
    row.struck && (is_all_done || row.cells.iter().flatten().all(is_left_behind))
}

/// Whether the row holds the results of a failed try, and the last of them is on show.
fn is_crossed_out(working: &Working, row: &SheetRow, moment: Moment) -> bool {
    let Some(&Some(last)) = row.cells.last() else {
        return false;
    };

    let holds_results = row.bar_before_last && row.cells.get(1).is_some_and(Option::is_some);
    row.struck && holds_results && working.get(last).step < moment.finished
}
