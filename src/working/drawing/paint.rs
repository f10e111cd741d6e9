//! One line of a drawing at one moment. The spans carry meanings, not colours.

use super::{Drawing, Line};
use crate::locale::{Layout, NO_BREAK};
use crate::working::Entry;
use crate::working::{Beat, CellId, Moment, SheetRow, Tick, Working};
use unicode_width::UnicodeWidthStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Plain,
    Faint,
    Input,
    Result,
    Right,
    Wrong,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Painted {
    pub text: String,
    pub role: Role,
}

/// Spans placed from left to right.
#[derive(Default)]
struct Pen {
    spans: Vec<Painted>,
    at: usize,
}

impl Pen {
    fn put(&mut self, text: String, role: Role) {
        self.at += text.width();
        self.spans.push(Painted { text, role });
    }

    fn fill(&mut self, to: usize, filler: &str) {
        self.put(filler.repeat(to.saturating_sub(self.at)), Role::Faint);
    }
}

impl Drawing {
    pub(crate) fn line(&self, working: &Working, line: usize, moment: Moment) -> Vec<Painted> {
        match &self.lines[line].0 {
            Line::Gap => Vec::new(),
            Line::Text(cell, text) => vec![Painted {
                text: text.clone(),
                role: self.role(working, *cell, moment),
            }],
            &Line::Rule { sheet, row } => self.rule(working, sheet, row, moment),
            &Line::Row { sheet, row } => self.row(working, sheet, row, moment),
        }
    }

    /// Everything on show, as bare text.
    pub(crate) fn plain(&self, working: &Working, moment: Moment) -> Vec<String> {
        let text = |line| {
            self.line(working, line, moment)
                .into_iter()
                .map(|span| span.text)
                .collect::<String>()
        };
        self.shown(moment)
            .into_iter()
            .map(|line| text(line).trim_end().to_owned())
            .collect()
    }

    fn role(&self, working: &Working, cell: CellId, moment: Moment) -> Role {
        match moment
            .active()
            .and_then(|active| Some((active, working.steps.get(active)?)))
        {
            Some((active, _)) if working.get(cell).step == active => Role::Result,
            Some((_, step)) if moment.beat != Beat::Asked && step.from.contains(&cell) => {
                Role::Input
            }
            _ => Role::Plain,
        }
    }

    /// A cell's text with the marks on either side of it.
    fn marked(
        &self,
        working: &Working,
        cell: CellId,
        row: &SheetRow,
        moment: Moment,
    ) -> (String, Role) {
        if let Some(Entry { typed, tick, .. }) =
            moment.entries.iter().find(|entry| entry.cell == cell)
        {
            let (mark, role) = match tick {
                Tick::Right => ("✓", Role::Right),
                Tick::Wrong => ("✗", Role::Wrong),
                Tick::Follows => ("~", Role::Input),
            };
            return (format!("{typed}{}", self.locale.glyphs(mark)), role);
        }
        let (text, step) = (
            self.texts[cell.0].replace(NO_BREAK, " "),
            working.get(cell).step,
        );
        let scheme = moment
            .active()
            .and_then(|active| working.steps.get(active)?.scheme.as_ref());
        let is_product = scheme.is_some_and(|scheme| scheme.product == Some(cell));
        let is_result = scheme.is_some_and(|scheme| scheme.result == cell);
        let travelling_product = scheme
            .and_then(|scheme| scheme.product)
            .filter(|_| self.locale.layout == Layout::TwoRow);
        let finished_row = row
            .cells
            .iter()
            .flatten()
            .all(|&own| working.get(own).step + 1 < moment.finished)
            || moment.finished == working.steps.len();
        match (self.role(working, cell, moment), moment.beat) {
            (_, Beat::Arrived | Beat::Dropping | Beat::Done) if is_product => {
                (format!("({text})"), Role::Input)
            }
            (_, Beat::Asked) if is_result => ("[?]".to_owned(), Role::Result),
            (_, Beat::Arrived | Beat::Dropping)
                if is_result && let Some(product) = travelling_product =>
            {
                (format!("({})", self.texts[product.0]), Role::Input)
            }
            _ if step >= moment.finished => {
                let is_sum = working.steps[step]
                    .scheme
                    .as_ref()
                    .is_none_or(|scheme| scheme.result == cell);
                (
                    if !is_sum {
                        " "
                    } else if self.locale.ascii {
                        ". "
                    } else {
                        "· "
                    }
                    .to_owned(),
                    Role::Faint,
                )
            }
            (Role::Result, _) if is_result => (format!("[{text}]"), Role::Result),
            (Role::Input, _) if scheme.is_some() => (format!("({text})"), Role::Input),
            // A line through a failed row would hide its minus signs, so it fades and gets a cross instead.
            (Role::Plain, _) if row.is_header || row.struck && finished_row => {
                (text + " ", Role::Faint)
            }
            (role, _) => (text + " ", role),
        }
    }

    fn row(&self, working: &Working, sheet: usize, row: usize, moment: Moment) -> Vec<Painted> {
        let (row, ends) = (&self.sheets[sheet].0[row], &self.sheets[sheet].1);
        let mut pen = Pen::default();
        for (column, cell) in row.cells.iter().enumerate() {
            if column == 1 && !row.is_header || row.bar_before_last && column + 1 == row.cells.len()
            {
                pen.fill(ends[column - 1], " ");
                pen.put(self.locale.glyphs("│"), Role::Faint);
            }
            if let Some((text, role)) = cell.map(|cell| self.marked(working, cell, row, moment)) {
                pen.fill(ends[column].saturating_sub(text.width()), " ");
                pen.put(text, role);
            }
        }
        let last = row
            .cells
            .last()
            .copied()
            .flatten()
            .map(|cell| working.get(cell).step);
        let is_results = row.bar_before_last && row.cells.get(1).is_some_and(Option::is_some);
        if row.struck && is_results && last.is_some_and(|step| step < moment.finished) {
            pen.put(self.locale.glyphs(" ✗"), Role::Wrong);
        }
        pen.spans
    }

    fn rule(&self, working: &Working, sheet: usize, row: usize, moment: Moment) -> Vec<Painted> {
        let (rows, ends) = &self.sheets[sheet];
        let (dash, cross) = (self.locale.glyphs("─"), self.locale.glyphs("┼"));
        let columns = rows[row].cells.len().max(
            rows[row - 1].cells.len().min(ends.len()) * usize::from(!rows[row].bar_before_last),
        );
        let mut marks = vec![(ends[0], cross.clone(), Role::Faint)];
        if rows[row].bar_before_last
            && rows[row - 1].bar_before_last
            && self.locale.layout == Layout::Ruffini
        {
            marks.push((ends[columns - 2], cross, Role::Faint));
        }
        let scheme = moment
            .active()
            .and_then(|active| working.steps.get(active)?.scheme.as_ref());
        if let Some(scheme) = scheme.filter(|scheme| rows[row].cells.contains(&Some(scheme.result)))
        {
            let (before, own) = (ends[scheme.column], ends[scheme.column + 1]);
            let arrow = self.locale.glyphs("↗");
            let mark = match (moment.beat, scheme.product) {
                (Beat::Travelling, Some(product)) => Some((
                    before.saturating_sub(1),
                    format!("{}{arrow}", self.texts[product.0]),
                )),
                (Beat::Arrived | Beat::Done, Some(_)) => Some((before + 1, arrow)),
                (Beat::Dropping, _) | (Beat::Done, None) => {
                    Some((own - 2, self.locale.glyphs("↓")))
                }
                _ => None,
            };
            if let Some((at, text)) = mark {
                marks.retain(|other| !(at..at + text.width()).contains(&other.0));
                marks.push((at, text, Role::Input));
            }
        }
        marks.sort_by_key(|mark| mark.0);
        let mut pen = Pen::default();
        for (at, text, role) in marks {
            pen.fill(at, &dash);
            pen.put(text, role);
        }
        pen.fill(ends[columns - 1], &dash);
        pen.spans
    }
}
