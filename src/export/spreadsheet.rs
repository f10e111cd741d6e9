//! CSV that a spreadsheet opens as it was meant: accents intact, numbers as numbers, and text
//! never as a formula.

use super::failed;
use super::inert::inert;
use super::tables::{flags, yes_or_no};
use crate::algebra::Rational;
use crate::locale::{Locale, Text};
use crate::store::Summary;
use crate::text;
use crate::tutor::{Adjustment, Graded, GradedAnswer, Grading, local_time, points};
use std::fmt::Display;
use std::iter::once;

/// Without it Excel reads the file in the system's legacy encoding.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Where the cells of each section start in the table of progress.
const DATE_COLUMN: usize = 2;
const LEVEL_COLUMN: usize = 6;
const TIMES_COLUMN: usize = 8;
const PROGRESS_COLUMNS: usize = 9;

#[derive(Clone)]
enum Datum {
    Words(Text),
    Marks(Rational),
    /// A count or a date, which the spreadsheet should read as one.
    Value(String),
    Empty,
}

fn value(value: impl Display) -> Datum {
    Datum::Value(format!("{value}"))
}

impl Datum {
    fn written(self, locale: Locale) -> String {
        match self {
            Self::Words(words) => inert(&locale.say(&words)),
            Self::Marks(marks) => locale.math(&points(&marks)),
            Self::Value(value) => value,
            Self::Empty => String::new(),
        }
    }
}

fn csv(
    header: impl IntoIterator<Item = Text>,
    rows: impl IntoIterator<Item = Vec<Datum>>,
    mut locale: Locale,
) -> Result<Vec<u8>, Text> {
    locale.ascii = false;

    // Where the comma is the decimal mark, spreadsheets expect semicolons between cells.
    let has_decimal_comma = locale.language.conventions().decimal_comma;
    let delimiter = if has_decimal_comma { b';' } else { b',' };

    // The first heading is one word, and stays bare. To a parser that keeps the byte-order mark, a
    // quote after it would be part of the column's name, or an error.
    let mut header = header.into_iter();
    let mut start = Vec::from(BYTE_ORDER_MARK);
    if let Some(heading) = header.next() {
        start.extend(locale.say(&heading).bytes());
        start.push(delimiter);
    }

    // A spreadsheet may split on commas, semicolons and spaces all at once, but not within quotes.
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::Always)
        .flexible(true)
        .from_writer(start);

    let other_headings = header.map(Datum::Words).collect();
    for row in once(other_headings).chain(rows) {
        let cells = row.into_iter().map(|datum| datum.written(locale));
        writer.write_record(cells).map_err(failed)?;
    }

    writer.into_inner().map_err(failed)
}

/// A row for each student: the result, the marks for each question, and the answers as typed.
pub(crate) fn grades_csv(grading: &Grading, locale: Locale) -> Result<Vec<u8>, Text> {
    let mut header = vec![
        text!("column-student"),
        text!("column-score"),
        text!("column-total"),
        text!("column-passed"),
        text!("column-minutes"),
        text!("column-seed"),
        text!("column-file"),
    ];

    let ids = || grading.questions.iter().map(|question| &question.id);
    header.extend(ids().map(|id| text!("column-marks-for", id)));
    header.extend(ids().map(|id| text!("column-answer-to", id)));

    // Scripts count the columns, so later ones go at the end.
    header.extend([
        text!("column-finished"),
        text!("column-late"),
        text!("column-over-time"),
        text!("column-sittings"),
        text!("column-adjusted"),
        text!("column-to-look-at"),
        text!("column-notes"),
    ]);

    let mut rows: Vec<_> = grading
        .students()
        .into_iter()
        .map(|graded| student_row(graded, grading, locale))
        .collect();
    for name in grading.missing() {
        let mut row = vec![Datum::Words(Text::of(&name))];
        row.resize(header.len() - 1, Datum::Empty);
        row.push(Datum::Words(text!("flag-missing")));
        rows.push(row);
    }
    csv(header, rows, locale)
}

fn student_row(graded: &Graded, grading: &Grading, locale: Locale) -> Vec<Datum> {
    let mut row = vec![
        Datum::Words(Text::of(&graded.student)),
        Datum::Marks(graded.score()),
        Datum::Marks(grading.total()),
        Datum::Words(yes_or_no(grading.has_passed(graded))),
        value(graded.minutes),
        value(graded.seed),
        Datum::Words(Text::of(&graded.file)),
    ];

    for answer in &graded.answers {
        row.push(match answer.adjustment {
            Some(Adjustment::Void) => Datum::Empty,
            _ => Datum::Marks(answer.earned.clone()),
        });
    }
    for answer in &graded.answers {
        row.push(Datum::Words(Text::of(&answer.typed)));
    }

    let ids_where = |applies: fn(&GradedAnswer) -> bool| {
        let answers = grading
            .questions
            .iter()
            .zip(&graded.answers)
            .filter(|(_, answer)| applies(answer));
        let ids: Vec<_> = answers.map(|(question, _)| question.id.as_str()).collect();
        Datum::Words(Text::of(&ids.join("; ")))
    };

    row.extend([
        value(local_time(graded.finished)),
        Datum::Words(yes_or_no(graded.is_late)),
        Datum::Words(yes_or_no(graded.is_over_time)),
        value(graded.sittings()),
        ids_where(|answer| answer.adjustment.is_some()),
        ids_where(GradedAnswer::wants_a_look),
        Datum::Words(flags(graded, locale)),
    ]);
    row
}

/// Tests, skills and slips in one table, each with the columns that apply to it.
pub(crate) fn progress_csv(summary: &Summary, locale: Locale) -> Result<Vec<u8>, Text> {
    let header: [Text; PROGRESS_COLUMNS] = [
        text!("column-section"),
        text!("column-title"),
        text!("column-date"),
        text!("column-score"),
        text!("column-total"),
        text!("column-passed"),
        text!("column-level"),
        text!("column-due"),
        text!("column-times"),
    ];
    let mut rows = Vec::new();

    for test in &summary.tests {
        let labels = [text!("progress-tests"), Text::of(&test.title)];
        let cells = [
            value(test.date()),
            Datum::Marks(test.score.clone()),
            Datum::Marks(test.total.clone()),
            Datum::Words(yes_or_no(test.passed)),
        ];
        rows.push(progress_row(labels, DATE_COLUMN, cells));
    }

    for (kind, skill) in &summary.profile.skills {
        let labels = [text!("progress-skills"), kind.title()];
        let cells = [value(skill.level.number()), value(Summary::due_date(skill))];
        rows.push(progress_row(labels, LEVEL_COLUMN, cells));
    }

    for (slip, record) in summary.profile.frequent_slips() {
        let labels = [text!("progress-slips"), slip.title()];
        rows.push(progress_row(labels, TIMES_COLUMN, [value(record.count)]));
    }

    csv(header, rows, locale)
}

/// A section and a title, and then `cells` from `first_column` on.
fn progress_row(
    labels: [Text; 2],
    first_column: usize,
    cells: impl IntoIterator<Item = Datum>,
) -> Vec<Datum> {
    let mut row = Vec::from(labels.map(Datum::Words));

    row.resize(first_column, Datum::Empty);
    row.extend(cells);
    row.resize(PROGRESS_COLUMNS, Datum::Empty);
    row
}
