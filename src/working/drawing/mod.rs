//! A working as lines of characters: where everything stands, and which lines are on show.

mod paint;
mod wrap;

pub(crate) use paint::{Painted, Role};
pub(crate) use wrap::wrap;

use super::{CellId, Content, Figure, Moment, SheetRow, Working};
use crate::locale::Locale;
use std::ops::Range;
use unicode_width::UnicodeWidthStr;

/// A column has room for a bar, and for a mark on either side of its widest cell.
const COLUMN_PADDING: usize = 3;

enum Line {
    Gap,
    Text(CellId, String),
    Rule { sheet: usize, row: usize },
    Row { sheet: usize, row: usize },
}

/// Everything about the look of a working that does not change while it is filled.
pub(crate) struct Drawing {
    locale: Locale,
    texts: Vec<String>,
    /// Each table, with where each of its columns ends.
    sheets: Vec<(Vec<SheetRow>, Vec<usize>)>,
    /// Each line, with the step that first shows it.
    lines: Vec<(Line, usize)>,
}

impl Drawing {
    /// Lines of maths are wrapped at `width`. Tables keep their own width.
    pub(crate) fn new(working: &Working, locale: Locale, width: usize) -> Self {
        let text = |content: &Content| match content {
            Content::Math(math) => locale.math(math),
            Content::Words(words) => locale.say_unbroken(words),
        };
        let texts = working
            .cells
            .iter()
            .map(|cell| text(&cell.content))
            .collect();
        let mut drawing = Self {
            locale,
            texts,
            sheets: Vec::new(),
            lines: Vec::new(),
        };
        for figure in &working.figures {
            let start = drawing.lines.len();
            if let Figure::Lines(cells) = figure {
                cells
                    .iter()
                    .for_each(|&cell| drawing.add_text(cell, working.get(cell).step, width));
            } else if let Some(rows) = figure.sheet(locale.layout) {
                drawing.add_sheet(rows, working);
            }
            if let Some(&(_, step)) = drawing.lines.get(start).filter(|_| start > 0) {
                drawing.lines.insert(start, (Line::Gap, step));
            }
        }
        drawing
    }

    fn add_text(&mut self, cell: CellId, step: usize, width: usize) {
        let text = &self.texts[cell.0];
        let parts = wrap(
            text,
            if text.width() <= width {
                width
            } else {
                width.saturating_sub(4)
            },
        );
        let indented = parts.into_iter().enumerate().map(|(index, part)| {
            if index == 0 {
                part
            } else {
                format!("    {part}")
            }
        });
        self.lines
            .extend(indented.map(|part| (Line::Text(cell, part), step)));
    }

    fn add_sheet(&mut self, rows: Vec<SheetRow>, working: &Working) {
        let columns = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let widest = |column: usize| {
            rows.iter()
                .filter_map(|row| *row.cells.get(column)?)
                .map(|cell| self.texts[cell.0].width())
                .max()
        };
        let widths: Vec<_> = (0..columns)
            .map(|column| widest(column).unwrap_or(1) + COLUMN_PADDING)
            .collect();
        let air = usize::from(widths.iter().sum::<usize>() + 2 * columns < 56)
            + usize::from(widths.iter().sum::<usize>() + columns < 70);
        let ends = widths.iter().enumerate().scan(0, |end, (column, width)| {
            *end += if column == 0 { width - 1 } else { width + air };
            Some(*end)
        });
        let sheet = self.sheets.len();
        for (row, drawn) in rows.iter().enumerate() {
            let step = drawn
                .opens_with
                .iter()
                .chain(drawn.cells.iter().flatten())
                .map(|&cell| working.get(cell).step)
                .min()
                .unwrap_or(0);
            self.lines.extend(
                drawn
                    .rule_above
                    .then_some((Line::Rule { sheet, row }, step)),
            );
            self.lines.push((Line::Row { sheet, row }, step));
        }
        let ends = ends.collect();
        self.sheets.push((rows, ends));
    }

    /// The widest line once everything is filled in.
    pub(crate) fn width(&self) -> usize {
        let texts = self.lines.iter().filter_map(|line| {
            if let Line::Text(_, text) = &line.0 {
                Some(text.width())
            } else {
                None
            }
        });
        texts.fold(self.table_width(), usize::max)
    }

    pub(crate) fn table_width(&self) -> usize {
        self.sheets
            .iter()
            .filter_map(|sheet| Some(sheet.1.last()? + 2))
            .max()
            .unwrap_or(0)
    }

    pub(crate) fn height(&self) -> usize {
        self.lines.len()
    }

    pub(crate) fn is_table(&self, line: usize) -> bool {
        matches!(self.lines[line].0, Line::Rule { .. } | Line::Row { .. })
    }

    /// The line of the top row that the active cell is worked under.
    pub(crate) fn line_above(&self, working: &Working, moment: Moment) -> Option<usize> {
        let step = working
            .steps
            .get(moment.active()?)
            .filter(|step| step.scheme.is_some())?;
        self.place(*step.from.first()?).map(|(line, _)| line)
    }

    /// The lines on show, as numbers for [`Self::line`].
    pub(crate) fn shown(&self, moment: Moment) -> Vec<usize> {
        (0..self.lines.len())
            .filter(|&line| self.lines[line].1 < moment.finished)
            .collect()
    }

    /// The line and the columns of what the active step fills, or else of the latest thing on show.
    pub(crate) fn focus(&self, working: &Working, moment: Moment) -> Option<(usize, Range<usize>)> {
        let last = moment
            .active()
            .unwrap_or(moment.finished)
            .min(working.steps.len().checked_sub(1)?);
        let on_show = |cell: CellId| {
            self.place(cell)
                .filter(|(line, _)| self.lines[*line].1 < moment.finished)
        };
        working.steps[..=last]
            .iter()
            .rev()
            .take(4)
            .find_map(|step| {
                let (line, columns) = on_show(step.fills().last()?)?;
                // A step that fills a whole row is read from its start.
                Some((line, if step.scheme.is_some() { columns } else { 0..1 }))
            })
    }

    fn place(&self, cell: CellId) -> Option<(usize, Range<usize>)> {
        self.lines
            .iter()
            .enumerate()
            .rev()
            .find_map(|(index, (line, _))| match *line {
                Line::Text(own, _) if own == cell => Some((index, 0..1)),
                Line::Row { sheet, row } => {
                    let (rows, ends) = &self.sheets[sheet];
                    let column = rows[row].cells.iter().position(|own| *own == Some(cell))?;
                    Some((
                        index,
                        column.checked_sub(2).map_or(0, |before| ends[before])..ends[column],
                    ))
                }
                _ => None,
            })
    }
}
