//! A working's figures as the templates take them: filled in for an answer key, or blank for a
//! worksheet.

use super::Format;
use super::typesetter::Typesetter;
use crate::locale::{Layout, Locale, Text};
use crate::problem::Problem;
use crate::text;
use crate::working::{Bar, CellId, Content, Figure, SheetRow, Working};
use serde::Serialize;

/// TeX shrinks a table to the page, and past this many characters nobody could read it.
const WIDEST: usize = 300;
/// The room beside a column's text, in characters.
const COLUMN_PADDING: usize = 2;
/// TeX does not break a table across pages, so a taller one is cut into several.
const TALLEST: usize = 30;
/// A blank table with more columns leaves no room to write in.
const MOST_BLANK_COLUMNS: usize = 17;

/// With more rows, blank paper serves better.
const MOST_BLANK_ROWS: usize = 8;

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Block {
    Line(String),
    Table(Table),
}

#[derive(Serialize)]
pub(super) struct Table {
    columns: usize,
    rows: Vec<Row>,
}

#[derive(Serialize)]
struct Row {
    /// As many as the table has columns.
    cells: Vec<Typeset>,
    rule_above: bool,
    struck: bool,
    is_header: bool,
}

#[derive(Clone, Default, Serialize)]
struct Typeset {
    text: String,
    /// Something is written here, by the answer key or by the student.
    is_used: bool,
    bar_before: bool,
}

#[derive(Serialize)]
pub(super) struct Solution {
    reasons: Vec<String>,
    blocks: Vec<Block>,
    answer: String,
}

fn columns(sheet: &[SheetRow]) -> usize {
    sheet.iter().map(|row| row.cells.len()).max().unwrap_or(0)
}

fn table(sheet: &[SheetRow], markup: impl Fn(&SheetRow, CellId) -> String) -> Table {
    let columns = columns(sheet);
    let rows = sheet
        .iter()
        .map(|row| table_row(row, columns, |cell| markup(row, cell)));

    Table {
        columns,
        rows: rows.collect(),
    }
}

fn table_row(row: &SheetRow, columns: usize, markup: impl Fn(CellId) -> String) -> Row {
    let mut cells = Vec::new();
    for (column, cell) in row.cells.iter().enumerate() {
        let is_last = column + 1 == row.cells.len();
        cells.push(Typeset {
            text: cell.map(&markup).unwrap_or_default(),
            is_used: cell.is_some(),
            bar_before: row.bar_before_last && is_last || row.bar == Bar::Before(column),
        });
    }
    cells.resize(columns, Typeset::default());

    Row {
        cells,
        rule_above: row.rule_above,
        struck: row.struck,
        is_header: row.is_header,
    }
}

fn cell_markup(cell: CellId, working: &Working, setter: &Typesetter) -> String {
    setter.text(&working.get(cell).content.text())
}

/// In characters of plain text.
fn width(sheet: &[SheetRow], working: &Working, locale: Locale) -> usize {
    let cell_width = |cell: CellId| {
        let text = working.get(cell).content.text();
        locale.say(&text).chars().count()
    };
    let column_width = |column: usize| {
        let cells = sheet.iter().filter_map(|row| *row.cells.get(column)?);
        COLUMN_PADDING + cells.map(cell_width).max().unwrap_or(0)
    };

    (0..columns(sheet)).map(column_width).sum()
}

fn filled(sheet: &[SheetRow], working: &Working, setter: &Typesetter) -> Vec<Block> {
    let markup = |_: &SheetRow, cell| cell_markup(cell, working, setter);
    let block = |sheet: &[SheetRow]| Block::Table(table(sheet, markup));

    match setter.format {
        Format::Latex if width(sheet, working, setter.locale) > WIDEST => {
            vec![Block::Line(setter.text(&text!("sheet-table-too-wide")))]
        }
        Format::Latex => sheet.chunks(TALLEST).map(block).collect(),
        Format::Html | Format::Moodle => vec![block(sheet)],
    }
}

fn blocks(figure: &Figure, working: &Working, setter: &Typesetter) -> Vec<Block> {
    if let Figure::Lines(lines) = figure {
        let line = |&cell| Block::Line(cell_markup(cell, working, setter));
        return lines.iter().map(line).collect();
    }

    let sheet = figure.sheet(setter.locale.layout).unwrap_or_default();
    filled(&sheet, working, setter)
}

/// The lines of a working without its tables.
pub(super) fn lines(working: &Working) -> impl Iterator<Item = &Content> {
    let cells = working.figures.iter().flat_map(|figure| match figure {
        Figure::Lines(lines) => lines.as_slice(),
        Figure::Scheme(_) | Figure::Grid(_) | Figure::Long(_) => &[],
    });
    cells.map(|&cell| &working.get(cell).content)
}

/// `answer` takes the place of the working's own last line.
pub(super) fn solution(working: &Working, answer: &Text, setter: &Typesetter) -> Solution {
    let written: Vec<_> = lines(working).map(Content::text).collect();
    let reasons = working.reasons(|reason| {
        let is_new = !written.contains(reason);
        is_new.then(|| setter.text(reason))
    });

    let mut blocks: Vec<_> = working
        .figures
        .iter()
        .flat_map(|figure| blocks(figure, working, setter))
        .collect();
    blocks.pop();

    Solution {
        reasons,
        blocks,
        answer: setter.text(answer),
    }
}

/// The rows of a search show how many tries fail and how many roots there are. In their place come
/// copies of the first try, as many as the degree alone suggests.
fn without_outcome(sheet: &[SheetRow], layout: Layout) -> Vec<SheetRow> {
    let is_top = |row: &&SheetRow| row.opens_with.is_none();
    let (top, tries) = sheet.split_at(sheet.iter().take_while(is_top).count());

    let is_two_row = layout == Layout::TwoRow;
    let rows_per_try = if is_two_row { 1 } else { 2 };

    let mut rows = top.to_vec();
    for _ in 0..columns(sheet).min(MOST_BLANK_ROWS.saturating_sub(top.len()) / rows_per_try) {
        rows.extend(tries.iter().take(rows_per_try).cloned());
    }

    for (index, row) in rows.iter_mut().enumerate() {
        row.struck = false;
        row.bar_before_last = false;

        // That layout has one rule, under the top row.
        if is_two_row && index != top.len() {
            row.rule_above = false;
        }
    }
    rows
}

/// Only a scheme has one. Other grids are left to the student, since their very shape can be the
/// answer: a sign chart has a column for each root.
fn blank_sheet(figure: &Figure, layout: Layout) -> Option<Vec<SheetRow>> {
    let Figure::Scheme(scheme) = figure else {
        return None;
    };

    let mut sheet = figure.every_row(layout)?;
    sheet.retain(|row| !row.is_footer());
    if scheme.is_search {
        sheet = without_outcome(&sheet, layout);
    }

    let fits = columns(&sheet) <= MOST_BLANK_COLUMNS && sheet.len() <= MOST_BLANK_ROWS;
    fits.then_some(sheet)
}

/// The first table with nothing in it but the powers. There is none for a problem in its author's
/// words, or where it would show that a factor has been taken out first.
pub(super) fn blank_table(
    problem: &Problem,
    working: &Working,
    setter: &Typesetter,
) -> Option<Table> {
    if problem.staging().ask.is_some() {
        return None;
    }
    let sheet = working
        .figures
        .iter()
        .find_map(|figure| blank_sheet(figure, setter.locale.layout))?;

    // There is a column for the corner, and one for each coefficient.
    if problem
        .subject()
        .is_some_and(|subject| columns(&sheet) != subject.poly.degree() + 2)
    {
        return None;
    }

    let header_only = |row: &SheetRow, cell| {
        if row.is_header {
            cell_markup(cell, working, setter)
        } else {
            String::new()
        }
    };
    Some(table(&sheet, header_only))
}
