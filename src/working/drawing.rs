//! A working as lines of characters, at any moment of its filling. The spans carry meanings, not colours.

use super::{CellId, Content, Figure, SheetRow, Working};
use crate::locale::{Layout, Locale, NO_BREAK, Text};
use std::ops::Range;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// A column has room for a bar, and for a mark on either side of its widest cell.
const COLUMN_PADDING: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    Faint,
    Input,
    Result,
    Right,
    Wrong,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub text: String,
    pub role: Role,
}

/// How far the step after the finished ones has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Beat {
    /// No step is singled out.
    Still,
    /// It has not begun, and the last finished step is lit up.
    Done,
    /// The student is asked for it.
    Asked,
    /// Its product is on the way up the diagonal.
    Travelling,
    /// Its product stands in place.
    Arrived,
    /// Its sum is on the way down.
    Dropping,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tick {
    Right,
    Wrong,
    /// Right from the student's own wrong number.
    Follows,
}

#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub finished: usize,
    pub beat: Beat,
    /// A student's own entries, shown in the place of these cells.
    pub entries: &'a [(CellId, String, Tick)],
}

impl Moment<'_> {
    pub fn still(finished: usize) -> Self {
        Self { finished, beat: Beat::Still, entries: &[] }
    }

    /// The step that is singled out.
    pub fn active(&self) -> Option<usize> {
        match self.beat {
            Beat::Still => None,
            Beat::Done => self.finished.checked_sub(1),
            _ => Some(self.finished),
        }
    }
}

enum Line {
    Gap,
    Text(CellId, String),
    Rule { sheet: usize, row: usize },
    Row { sheet: usize, row: usize },
}

/// Everything about the look of a working that does not change while it is filled.
pub struct Drawing {
    locale: Locale,
    texts: Vec<String>,
    /// Each table, with where each of its columns ends.
    sheets: Vec<(Vec<SheetRow>, Vec<usize>)>,
    /// Each line, with the step that first shows it.
    lines: Vec<(Line, usize)>,
}

/// Breaks text into lines no wider than `width`, at spaces where it can.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.split('\n') {
        let (mut line, mut used) = (String::new(), 0);
        for (index, word) in paragraph.split(' ').enumerate() {
            if index > 0 && used + 1 + word.width() <= width {
                line.push(' ');
                used += 1;
            } else if used > 0 {
                lines.push(std::mem::take(&mut line));
                used = 0;
            }
            for character in word.chars() {
                let size = character.width().unwrap_or(0);
                if used > 0 && used + size > width {
                    lines.push(std::mem::take(&mut line));
                    used = 0;
                }
                line.push(if character == NO_BREAK { ' ' } else { character });
                used += size;
            }
        }
        lines.push(line);
    }
    lines
}

/// Spans placed from left to right.
#[derive(Default)]
struct Pen {
    spans: Vec<Span>,
    at: usize,
}

impl Pen {
    fn put(&mut self, text: String, role: Role) {
        self.at += text.width();
        self.spans.push(Span { text, role });
    }

    fn fill(&mut self, to: usize, filler: &str) {
        self.put(filler.repeat(to.saturating_sub(self.at)), Role::Faint);
    }
}

impl Drawing {
    /// Lines of maths are wrapped at `width`. Tables keep their own width.
    pub fn new(working: &Working, locale: Locale, width: usize) -> Self {
        let text = |content: &Content| match content {
            Content::Math(math) => locale.math(math),
            Content::Words(words) => locale.say_unbroken(words),
        };
        let texts = working.cells.iter().map(|cell| text(&cell.content)).collect();
        let mut drawing = Self { locale, texts, sheets: Vec::new(), lines: Vec::new() };
        for figure in &working.figures {
            let start = drawing.lines.len();
            if let Figure::Lines(cells) = figure {
                cells.iter().for_each(|&cell| drawing.add_text(cell, working.get(cell).step, width));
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
        // A formula breaks before a sign, so that no term is torn apart.
        let terms = [" + ", " − ", " - ", " = "]
            .iter()
            .fold(text.clone(), |text, sign| text.replace(sign, &format!("{}{NO_BREAK}", sign.trim_end())));
        let parts = wrap(&terms, if text.width() <= width { width } else { width.saturating_sub(4) });
        let indented =
            parts.into_iter().enumerate().map(|(index, part)| if index == 0 { part } else { format!("    {part}") });
        self.lines.extend(indented.map(|part| (Line::Text(cell, part), step)));
    }

    fn add_sheet(&mut self, rows: Vec<SheetRow>, working: &Working) {
        let columns = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let widest = |column: usize| {
            rows.iter().filter_map(|row| *row.cells.get(column)?).map(|cell| self.texts[cell.0].width()).max()
        };
        let widths: Vec<_> = (0..columns).map(|column| widest(column).unwrap_or(1) + COLUMN_PADDING).collect();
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
            self.lines.extend(drawn.rule_above.then_some((Line::Rule { sheet, row }, step)));
            self.lines.push((Line::Row { sheet, row }, step));
        }
        let ends = ends.collect();
        self.sheets.push((rows, ends));
    }

    /// The widest line once everything is filled in.
    pub fn width(&self) -> usize {
        let texts = self
            .lines
            .iter()
            .filter_map(|line| if let Line::Text(_, text) = &line.0 { Some(text.width()) } else { None });
        texts.fold(self.table_width(), usize::max)
    }

    pub fn table_width(&self) -> usize {
        self.sheets.iter().filter_map(|sheet| Some(sheet.1.last()? + 2)).max().unwrap_or(0)
    }

    pub fn height(&self) -> usize {
        self.lines.len()
    }

    pub fn is_table(&self, line: usize) -> bool {
        matches!(self.lines[line].0, Line::Rule { .. } | Line::Row { .. })
    }

    /// The line of the top row that the active cell is worked under.
    pub fn line_above(&self, working: &Working, moment: Moment) -> Option<usize> {
        let step = working.steps.get(moment.active()?).filter(|step| step.scheme.is_some())?;
        self.place(*step.from.first()?).map(|(line, _)| line)
    }

    /// The lines on show, as numbers for [`Self::line`].
    pub fn shown(&self, moment: Moment) -> Vec<usize> {
        (0..self.lines.len()).filter(|&line| self.lines[line].1 < moment.finished).collect()
    }

    /// The line and the columns of what the active step fills, or else of the latest thing on show.
    pub fn focus(&self, working: &Working, moment: Moment) -> Option<(usize, Range<usize>)> {
        let last = moment.active().unwrap_or(moment.finished).min(working.steps.len().checked_sub(1)?);
        let on_show = |cell: CellId| self.place(cell).filter(|(line, _)| self.lines[*line].1 < moment.finished);
        working.steps[..=last].iter().rev().take(4).find_map(|step| {
            let (line, columns) = on_show(step.fills().last()?)?;
            // A step that fills a whole row is read from its start.
            Some((line, if step.scheme.is_some() { columns } else { 0..1 }))
        })
    }

    fn place(&self, cell: CellId) -> Option<(usize, Range<usize>)> {
        self.lines.iter().enumerate().rev().find_map(|(index, (line, _))| match *line {
            Line::Text(own, _) if own == cell => Some((index, 0..1)),
            Line::Row { sheet, row } => {
                let (rows, ends) = &self.sheets[sheet];
                let column = rows[row].cells.iter().position(|own| *own == Some(cell))?;
                Some((index, column.checked_sub(2).map_or(0, |before| ends[before])..ends[column]))
            }
            _ => None,
        })
    }

    pub fn line(&self, working: &Working, line: usize, moment: Moment) -> Vec<Span> {
        match &self.lines[line].0 {
            Line::Gap => Vec::new(),
            Line::Text(cell, text) => vec![Span { text: text.clone(), role: self.role(working, *cell, moment) }],
            &Line::Rule { sheet, row } => self.rule(working, sheet, row, moment),
            &Line::Row { sheet, row } => self.row(working, sheet, row, moment),
        }
    }

    /// Everything on show, as bare text.
    pub fn plain(&self, working: &Working, moment: Moment) -> Vec<String> {
        let text = |line| self.line(working, line, moment).into_iter().map(|span| span.text).collect::<String>();
        self.shown(moment).into_iter().map(|line| text(line).trim_end().to_owned()).collect()
    }

    fn role(&self, working: &Working, cell: CellId, moment: Moment) -> Role {
        match moment.active().and_then(|active| Some((active, working.steps.get(active)?))) {
            Some((active, _)) if working.get(cell).step == active => Role::Result,
            Some((_, step)) if moment.beat != Beat::Asked && step.from.contains(&cell) => Role::Input,
            _ => Role::Plain,
        }
    }

    /// A cell's text with the marks on either side of it.
    fn marked(&self, working: &Working, cell: CellId, row: &SheetRow, moment: Moment) -> (String, Role) {
        if let Some((_, typed, tick)) = moment.entries.iter().find(|entry| entry.0 == cell) {
            let (mark, role) = match tick {
                Tick::Right => ("✓", Role::Right),
                Tick::Wrong => ("✗", Role::Wrong),
                Tick::Follows => ("~", Role::Input),
            };
            return (format!("{typed}{}", self.locale.glyphs(mark)), role);
        }
        let (text, step) = (self.texts[cell.0].replace(NO_BREAK, " "), working.get(cell).step);
        let scheme = moment.active().and_then(|active| working.steps.get(active)?.scheme.as_ref());
        let is_product = scheme.is_some_and(|scheme| scheme.product == Some(cell));
        let is_result = scheme.is_some_and(|scheme| scheme.result == cell);
        let travelling_product =
            scheme.and_then(|scheme| scheme.product).filter(|_| self.locale.layout == Layout::TwoRow);
        let finished_row = row.cells.iter().flatten().all(|&own| working.get(own).step + 1 < moment.finished)
            || moment.finished == working.steps.len();
        match (self.role(working, cell, moment), moment.beat) {
            (_, Beat::Arrived | Beat::Dropping | Beat::Done) if is_product => (format!("({text})"), Role::Input),
            (_, Beat::Asked) if is_result => ("[?]".to_owned(), Role::Result),
            (_, Beat::Arrived | Beat::Dropping) if is_result && let Some(product) = travelling_product => {
                (format!("({})", self.texts[product.0]), Role::Input)
            }
            _ if step >= moment.finished => {
                let is_sum = working.steps[step].scheme.as_ref().is_none_or(|scheme| scheme.result == cell);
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
            (Role::Plain, _) if row.is_header || row.struck && finished_row => (text + " ", Role::Faint),
            (role, _) => (text + " ", role),
        }
    }

    fn row(&self, working: &Working, sheet: usize, row: usize, moment: Moment) -> Vec<Span> {
        let (row, ends) = (&self.sheets[sheet].0[row], &self.sheets[sheet].1);
        let mut pen = Pen::default();
        for (column, cell) in row.cells.iter().enumerate() {
            if column == 1 && !row.is_header || row.bar_before_last && column + 1 == row.cells.len() {
                pen.fill(ends[column - 1], " ");
                pen.put(self.locale.glyphs("│"), Role::Faint);
            }
            if let Some((text, role)) = cell.map(|cell| self.marked(working, cell, row, moment)) {
                pen.fill(ends[column].saturating_sub(text.width()), " ");
                pen.put(text, role);
            }
        }
        let last = row.cells.last().copied().flatten().map(|cell| working.get(cell).step);
        let is_results = row.bar_before_last && row.cells.get(1).is_some_and(Option::is_some);
        if row.struck && is_results && last.is_some_and(|step| step < moment.finished) {
            pen.put(self.locale.glyphs(" ✗"), Role::Wrong);
        }
        pen.spans
    }

    fn rule(&self, working: &Working, sheet: usize, row: usize, moment: Moment) -> Vec<Span> {
        let (rows, ends) = &self.sheets[sheet];
        let (dash, cross) = (self.locale.glyphs("─"), self.locale.glyphs("┼"));
        let columns = rows[row]
            .cells
            .len()
            .max(rows[row - 1].cells.len().min(ends.len()) * usize::from(!rows[row].bar_before_last));
        let mut marks = vec![(ends[0], cross.clone(), Role::Faint)];
        if rows[row].bar_before_last && rows[row - 1].bar_before_last && self.locale.layout == Layout::Ruffini {
            marks.push((ends[columns - 2], cross, Role::Faint));
        }
        let scheme = moment.active().and_then(|active| working.steps.get(active)?.scheme.as_ref());
        if let Some(scheme) = scheme.filter(|scheme| rows[row].cells.contains(&Some(scheme.result))) {
            let (before, own) = (ends[scheme.column], ends[scheme.column + 1]);
            let arrow = self.locale.glyphs("↗");
            let mark = match (moment.beat, scheme.product) {
                (Beat::Travelling, Some(product)) => {
                    Some((before.saturating_sub(1), format!("{}{arrow}", self.texts[product.0])))
                }
                (Beat::Arrived | Beat::Done, Some(_)) => Some((before + 1, arrow)),
                (Beat::Dropping, _) | (Beat::Done, None) => Some((own - 2, self.locale.glyphs("↓"))),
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

impl Content {
    pub fn text(&self) -> Text {
        match self {
            Self::Math(math) => Text::of(math),
            Self::Words(words) => words.clone(),
        }
    }
}
