//! A working as lines of characters: where everything stands, and which lines are on show.

mod columns;
mod paint;
mod wrap;

pub(crate) use paint::{Painted, Role};
pub(crate) use wrap::wrap;

use super::figure::{Life, Scheme};
use super::{Beat, CellId, Content, Figure, Moment, SheetRow, Working};
use crate::locale::Locale;
use std::ops::Range;
use unicode_width::UnicodeWidthStr;

/// Room for the cross after a failed row.
const CROSS_WIDTH: usize = 2;

/// Before each further line of a text that had to be wrapped.
const INDENT: &str = "    ";

/// How many steps back the focus looks for something on show.
const FOCUS_STEPS: usize = 4;

/// Everything about the look of a working that does not change while it is filled.
pub(crate) struct Drawing {
    locale: Locale,
    /// The text of each cell.
    texts: Vec<String>,
    sheets: Vec<DrawnSheet>,
    lines: Vec<DrawnLine>,
}

struct DrawnSheet {
    rows: Vec<SheetRow>,
    /// Where each column ends.
    ends: Vec<usize>,
    /// How far the word under the last column reaches past it.
    overhang: usize,
}

struct DrawnLine {
    shows: Shows,
    /// The step that first shows it.
    step: usize,
    /// The step from which it stands there empty, for a student who is asked to fill it.
    blank_from: Option<usize>,
    /// The step at which it is taken away again.
    until: Option<usize>,
}

enum Shows {
    Gap,
    Text(CellId, String),
    Rule { sheet: usize, row: usize },
    Row { sheet: usize, row: usize },
}

/// Where a cell is drawn.
struct Spot {
    line: usize,
    columns: Range<usize>,
}

impl Drawing {
    /// Lines of maths are wrapped at `width`. Tables keep their own width.
    pub(crate) fn new(working: &Working, locale: Locale, width: usize) -> Self {
        let texts = working.cells.iter().map(|cell| match &cell.content {
            Content::Math(math) => locale.math(math),
            Content::Words(words) => locale.say_unbroken(words),
        });
        let mut drawing = Self {
            locale,
            texts: texts.collect(),
            sheets: Vec::new(),
            lines: Vec::new(),
        };

        for figure in &working.figures {
            drawing.add_figure(figure, working, width);
        }
        drawing
    }

    fn text(&self, cell: CellId) -> &str {
        &self.texts[cell.0]
    }

    fn add_line(&mut self, shows: Shows, step: usize, until: Option<usize>) {
        self.lines.push(DrawnLine {
            shows,
            step,
            blank_from: None,
            until,
        });
    }

    fn add_figure(&mut self, figure: &Figure, working: &Working, width: usize) {
        let start = self.lines.len();

        if let Figure::Lines(cells) = figure {
            for &cell in cells {
                self.add_text(cell, working.get(cell).step, width);
            }
        } else if let Some(rows) = figure.every_row(self.locale.layout) {
            self.add_sheet(rows, working, width);
        }

        match figure {
            Figure::Scheme(scheme) => self.lay_out_blank(scheme, start, working),
            Figure::Grid(_) => self.lay_out_blank_rows(start, working),
            Figure::Long(_) | Figure::Lines(_) => {}
        }

        // The gap between two figures comes on show with the second.
        if start > 0
            && let Some(first) = self.lines.get(start)
        {
            let gap = DrawnLine {
                shows: Shows::Gap,
                step: first.step,
                blank_from: first.blank_from,
                until: None,
            };
            self.lines.insert(start, gap);
        }
    }

    /// The table's first row is ruled with its top row, and each later one when its turn comes.
    fn lay_out_blank(&mut self, scheme: &Scheme, start: usize, working: &Working) {
        let step_of = |cell: CellId| working.get(cell).step;
        let top = scheme.top.first().copied().map(step_of);
        let first_row = scheme.rows.first().map(|row| step_of(row.point));

        for line in &mut self.lines[start..] {
            line.blank_from = if Some(line.step) == first_row {
                top
            } else {
                Some(line.step)
            };
        }
    }

    /// A row of a grid stands there empty while a student is asked to fill it.
    fn lay_out_blank_rows(&mut self, start: usize, working: &Working) {
        for line in &mut self.lines[start..] {
            let ask = working
                .steps
                .get(line.step)
                .and_then(|step| step.ask.as_ref());
            if ask.is_some_and(|ask| !ask.blanks.is_empty()) {
                line.blank_from = Some(line.step);
            }
        }
    }

    fn add_text(&mut self, cell: CellId, step: usize, width: usize) {
        let text = self.text(cell);
        let room = if text.width() <= width {
            width
        } else {
            width.saturating_sub(INDENT.len())
        };

        for (index, mut part) in wrap(text, room).into_iter().enumerate() {
            if index > 0 {
                part.insert_str(0, INDENT);
            }
            self.add_line(Shows::Text(cell, part), step, None);
        }
    }

    fn add_sheet(&mut self, rows: Vec<SheetRow>, working: &Working, width: usize) {
        let sheet = self.sheets.len();

        for (row, drawn) in rows.iter().enumerate() {
            let (step, until) = match drawn.life {
                Life::Stays => (first_step(drawn, working), None),
                Life::Until(cell) => (first_step(drawn, working), Some(working.get(cell).step)),
                Life::From(cell) => (working.get(cell).step - 1, None),
            };

            if drawn.rule_above {
                self.add_line(Shows::Rule { sheet, row }, step, until);
            }
            self.add_line(Shows::Row { sheet, row }, step, until);
        }

        let ends = self.column_ends(&rows, width);
        let overhang = self.overhang(&rows, &ends);
        self.sheets.push(DrawnSheet {
            rows,
            ends,
            overhang,
        });
    }

    /// The widest line once everything is filled in.
    pub(crate) fn width(&self) -> usize {
        let mut widest = self.table_width();
        for line in &self.lines {
            if let Shows::Text(_, text) = &line.shows {
                widest = widest.max(text.width());
            }
        }
        widest
    }

    pub(crate) fn table_width(&self) -> usize {
        let width = |sheet: &DrawnSheet| Some(sheet.ends.last()? + sheet.overhang.max(CROSS_WIDTH));
        self.sheets.iter().filter_map(width).max().unwrap_or(0)
    }

    pub(crate) fn height(&self) -> usize {
        self.lines
            .iter()
            .filter(|line| line.until.is_none())
            .count()
    }

    pub(crate) fn is_table(&self, line: usize) -> bool {
        let shows = &self.lines[line].shows;
        matches!(shows, Shows::Rule { .. } | Shows::Row { .. })
    }

    /// The line of the top row that the active cell is worked under.
    pub(crate) fn line_above(&self, working: &Working, moment: Moment) -> Option<usize> {
        let step = working.steps.get(moment.active()?)?;
        let (Some(_), Some(&above)) = (&step.scheme, step.from.first()) else {
            return None;
        };
        Some(self.spot(above, moment)?.line)
    }

    /// The lines on show, as numbers for [`Self::line`].
    pub(crate) fn shown(&self, moment: Moment) -> Vec<usize> {
        (0..self.lines.len())
            .filter(|&line| self.is_shown(line, moment))
            .collect()
    }

    fn is_shown(&self, line: usize, moment: Moment) -> bool {
        let line = &self.lines[line];
        let is_waiting = moment.beat == Beat::Asked
            && line.blank_from.is_some_and(|step| step <= moment.finished);
        let is_gone = line.until.is_some_and(|step| step <= moment.finished);

        (line.step < moment.finished || is_waiting) && !is_gone
    }

    /// The line and the columns of what the active step fills, or else of the latest thing on show.
    pub(crate) fn focus(&self, working: &Working, moment: Moment) -> Option<(usize, Range<usize>)> {
        let last = working.steps.len().checked_sub(1)?;
        let latest = moment.active().unwrap_or(moment.finished).min(last);

        for step in working.steps[..=latest].iter().rev().take(FOCUS_STEPS) {
            if let Some(cell) = step.fills().last()
                && let Some(Spot { line, columns }) = self.spot(cell, moment)
            {
                // A step that fills a whole row is read from its start.
                let columns = if step.scheme.is_some() { columns } else { 0..1 };
                return Some((line, columns));
            }
        }
        None
    }

    /// On the last line that shows the cell.
    fn spot(&self, cell: CellId, moment: Moment) -> Option<Spot> {
        let shown = (0..self.lines.len()).filter(|&line| self.is_shown(line, moment));
        shown.rev().find_map(|line| {
            let columns = self.columns_on_line(line, cell)?;
            Some(Spot { line, columns })
        })
    }

    fn columns_on_line(&self, line: usize, cell: CellId) -> Option<Range<usize>> {
        match self.lines[line].shows {
            Shows::Text(own, _) if own == cell => Some(0..1),
            Shows::Row { sheet, row } => self.sheets[sheet].columns_in_row(row, cell),
            _ => None,
        }
    }
}

impl DrawnSheet {
    /// What the cell takes up, with its neighbour on the left.
    fn columns_in_row(&self, row: usize, cell: CellId) -> Option<Range<usize>> {
        let cells = &self.rows[row].cells;
        let column = cells.iter().position(|own| *own == Some(cell))?;

        let start = column.checked_sub(2).map_or(0, |before| self.ends[before]);
        Some(start..self.ends[column])
    }
}

/// The step that first shows a row.
fn first_step(row: &SheetRow, working: &Working) -> usize {
    let step_of = |cell: &CellId| working.get(*cell).step;
    let earliest = || row.cells.iter().flatten().map(step_of).min();
    row.opens_with
        .as_ref()
        .map(step_of)
        .or_else(earliest)
        .unwrap_or(0)
}
