//! A working's figures as the templates take them: filled in for a key, or blank for a worksheet.

use super::Format;
use super::typesetter::Typesetter;
use crate::locale::{Layout, Text};
use crate::text;
use crate::working::{CellId, Content, Figure, SheetRow, Working};
use serde::Serialize;

/// TeX shrinks a table to the page, and past this many characters nobody could read it.
const WIDEST: usize = 300;
/// TeX does not break a table across pages, so a taller one is cut into several.
const TALLEST: usize = 30;
/// A blank table with more columns leaves no room to write in.
const MOST_BLANK_COLUMNS: usize = 17;
const MOST_BLANK_TABLES: usize = 4;
const MOST_BLANK_TRIES: usize = 8;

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
    /// Something is written here, by the key or by the student.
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

fn table(sheet: &[SheetRow], text: impl Fn(&SheetRow, CellId) -> String) -> Table {
    let columns = columns(sheet);
    let row = |row: &SheetRow| {
        let cell = |(column, cell): (usize, &Option<CellId>)| Typeset {
            text: cell.map(|cell| text(row, cell)).unwrap_or_default(),
            is_used: cell.is_some(),
            bar_before: row.bar_before_last && column + 1 == row.cells.len(),
        };
        let cells = row
            .cells
            .iter()
            .enumerate()
            .map(cell)
            .chain(std::iter::repeat(Typeset::default()));
        Row {
            cells: cells.take(columns).collect(),
            rule_above: row.rule_above,
            struck: row.struck,
            is_header: row.is_header,
        }
    };
    Table {
        columns,
        rows: sheet.iter().map(row).collect(),
    }
}

fn filled(sheet: &[SheetRow], working: &Working, setter: &Typesetter) -> Vec<Block> {
    let text = |cell: CellId| working.get(cell).content.text();
    let set = |sheet: &[SheetRow]| Block::Table(table(sheet, |_, cell| setter.text(&text(cell))));
    let width = |column: usize| {
        let cells = sheet.iter().filter_map(|row| *row.cells.get(column)?);
        2 + cells
            .map(|cell| setter.locale.say(&text(cell)).chars().count())
            .max()
            .unwrap_or(0)
    };
    match setter.format {
        Format::Latex if (0..columns(sheet)).map(width).sum::<usize>() > WIDEST => {
            vec![Block::Line(setter.text(&text!("sheet-table-too-wide")))]
        }
        Format::Latex => sheet.chunks(TALLEST).map(set).collect(),
        Format::Html | Format::Moodle => vec![set(sheet)],
    }
}

/// The lines of a working without its tables.
pub(super) fn lines(working: &Working) -> impl Iterator<Item = &Content> {
    let lines = working.figures.iter().flat_map(|figure| {
        if let Figure::Lines(lines) = figure {
            &lines[..]
        } else {
            &[]
        }
    });
    lines.map(|&cell| &working.get(cell).content)
}

/// `answer` takes the place of the working's own last line.
pub(super) fn solution(working: &Working, answer: &Text, setter: &Typesetter) -> Solution {
    let written: Vec<_> = lines(working).map(Content::text).collect();
    let reasons =
        working.reasons(|reason| (!written.contains(reason)).then(|| setter.text(reason)));
    let blocks = |figure: &Figure| match figure {
        Figure::Lines(lines) => lines
            .iter()
            .map(|&cell| Block::Line(setter.text(&working.get(cell).content.text())))
            .collect(),
        _ => filled(
            &figure.sheet(setter.locale.layout).unwrap_or_default(),
            working,
            setter,
        ),
    };
    let mut blocks: Vec<_> = working.figures.iter().flat_map(blocks).collect();
    blocks.pop();
    Solution {
        reasons,
        blocks,
        answer: setter.text(answer),
    }
}

/// The rows of a search show how many tries fail and how many roots there are. In their place come copies of the
/// first try, as many as the degree alone suggests.
fn without_outcome(sheet: &[SheetRow], layout: Layout) -> Vec<SheetRow> {
    let (top, tries) = sheet.split_at(
        sheet
            .iter()
            .take_while(|row| row.opens_with.is_none())
            .count(),
    );
    let one_try = tries
        .iter()
        .take(if layout == Layout::TwoRow { 1 } else { 2 });
    let rows = top
        .iter()
        .chain(std::iter::repeat_n(one_try, columns(sheet).min(MOST_BLANK_TRIES)).flatten());
    let plain = |(index, row): (usize, &SheetRow)| SheetRow {
        struck: false,
        bar_before_last: false,
        rule_above: row.rule_above && (layout != Layout::TwoRow || index == top.len()),
        ..row.clone()
    };
    rows.enumerate().map(plain).collect()
}

/// The scheme's tables with nothing in them but the powers. Other grids are left to the student, since their very
/// shape can be the answer: a sign chart has a column for each root.
pub(super) fn blank_tables(working: &Working, setter: &Typesetter) -> Vec<Table> {
    let layout = setter.locale.layout;
    let sheet = |figure: &Figure| match figure {
        Figure::Scheme(scheme) if scheme.is_search => {
            Some(without_outcome(&figure.sheet(layout)?, layout))
        }
        Figure::Scheme(_) => figure.sheet(layout),
        Figure::Grid(_) | Figure::Lines(_) => None,
    };
    let text = |row: &SheetRow, cell| match row.is_header {
        true => setter.text(&working.get(cell).content.text()),
        false => String::new(),
    };
    let sheets = working.figures.iter().filter_map(sheet);
    let fitting =
        sheets.filter(|sheet| columns(sheet) <= MOST_BLANK_COLUMNS && sheet.len() <= TALLEST);
    fitting
        .take(MOST_BLANK_TABLES)
        .map(|sheet| table(&sheet, text))
        .collect()
}
