//! CSV that a spreadsheet opens as it was meant: accents intact, numbers as numbers, and text never as a formula.

use super::failed;
use super::tables::yes_or_no;
use crate::algebra::Rational;
use crate::locale::{Locale, Text};
use crate::store::Summary;
use crate::text;
use crate::tutor::{Graded, Grading, points};

/// Without it Excel reads the file in the system's legacy encoding.
const BYTE_ORDER_MARK: &str = "\u{feff}";
/// Excel holds no more than 32,767 characters in a cell.
const LONGEST_CELL: usize = 30_000;

#[derive(Clone)]
enum Datum {
    Words(Text),
    Marks(Rational),
    /// A count or a date, which the spreadsheet should read as one.
    Value(String),
    Empty,
}

fn value(value: impl ToString) -> Datum {
    Datum::Value(value.to_string())
}

/// An apostrophe goes before what would be run as a formula, or turned into a date as 1/2 is.
fn inert(text: &str) -> String {
    let text: String = text
        .trim()
        .replace('\n', " ")
        .chars()
        .take(LONGEST_CELL)
        .collect();
    let is_formula = text.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let is_like_date = text.contains(['/', '-', ':', '.'])
        && text
            .chars()
            .all(|character| character.is_ascii_digit() || " /-:.".contains(character));
    if is_formula || is_like_date {
        format!("'{text}")
    } else {
        text
    }
}

fn csv(rows: impl Iterator<Item = Vec<Datum>>, locale: Locale) -> Result<Vec<u8>, Text> {
    let locale = Locale {
        ascii: false,
        ..locale
    };
    // Where the comma is the decimal mark, spreadsheets expect semicolons between cells.
    let delimiter = if locale.language.conventions().decimal_comma {
        b';'
    } else {
        b','
    };
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::from(BYTE_ORDER_MARK));
    let written = |cell: Datum| match cell {
        Datum::Words(words) => inert(&locale.say(&words)),
        Datum::Marks(marks) => locale.math(&points(&marks)),
        Datum::Value(value) => value,
        Datum::Empty => String::new(),
    };
    rows.into_iter()
        .try_for_each(|row| writer.write_record(row.into_iter().map(written)))
        .map_err(failed)?;
    writer.into_inner().map_err(failed)
}

/// A row for each student: the result, the marks for each question, and the answers as typed.
pub(crate) fn grades_csv(grading: &Grading, locale: Locale) -> Result<Vec<u8>, Text> {
    let ids = || grading.questions.iter().map(|question| &question.id);
    let header = [
        text!("column-student"),
        text!("column-score"),
        text!("column-total"),
        text!("column-passed"),
        text!("column-minutes"),
        text!("column-seed"),
        text!("column-file"),
    ];
    let header = header
        .into_iter()
        .chain(ids().map(|id| text!("column-marks-for", id)));
    let header = header
        .chain(ids().map(|id| text!("column-answer-to", id)))
        .map(Datum::Words)
        .collect();
    let total = grading.total();
    let row = |graded: &Graded| {
        let result = [
            Datum::Words(Text::of(&graded.student)),
            Datum::Marks(graded.score.clone()),
            Datum::Marks(total.clone()),
            Datum::Words(yes_or_no(graded.passed)),
            value(graded.minutes),
            value(graded.seed),
            Datum::Words(Text::of(&graded.file)),
        ];
        let marks = graded
            .answers
            .iter()
            .map(|answer| Datum::Marks(answer.earned.clone()));
        let typed = graded
            .answers
            .iter()
            .map(|answer| Datum::Words(Text::of(&answer.typed)));
        result.into_iter().chain(marks).chain(typed).collect()
    };
    csv(
        std::iter::once(header).chain(grading.students().into_iter().map(row)),
        locale,
    )
}

/// Tests, skills and slips in one table, each with the columns that apply to it.
pub(crate) fn progress_csv(summary: &Summary, locale: Locale) -> Result<Vec<u8>, Text> {
    let header = [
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
    let width = header.len();
    let row = |section: Text, title: Text, skipped: usize, cells: &[Datum]| {
        let mut row = vec![Datum::Words(section), Datum::Words(title)];
        row.extend(std::iter::repeat_n(Datum::Empty, skipped).chain(cells.iter().cloned()));
        row.resize(width, Datum::Empty);
        row
    };
    let tests = summary.tests.iter().map(|test| {
        let (score, total) = (
            Datum::Marks(test.score.clone()),
            Datum::Marks(test.total.clone()),
        );
        let cells = [
            value(test.date()),
            score,
            total,
            Datum::Words(yes_or_no(test.passed)),
        ];
        row(text!("progress-tests"), Text::of(&test.title), 0, &cells)
    });
    let skills = summary.profile.skills.iter().map(|(kind, skill)| {
        row(
            text!("progress-skills"),
            kind.title(),
            4,
            &[value(skill.level.number()), value(Summary::due_date(skill))],
        )
    });
    let slips = summary.profile.frequent_slips().into_iter();
    let slips = slips.map(|(slip, record)| {
        row(
            text!("progress-slips"),
            slip.title(),
            6,
            &[value(record.count)],
        )
    });
    csv(
        std::iter::once(header.map(Datum::Words).into())
            .chain(tests)
            .chain(skills)
            .chain(slips),
        locale,
    )
}

#[cfg(test)]
mod tests {
    use super::inert;

    #[test]
    fn formulas_and_would_be_dates_stay_text() {
        for text in ["=1+1", "+1", "-x", "@SUM(A1)", "＝1", "1/2", "3.5"] {
            assert_eq!(inert(&format!(" {text}")), format!("'{text}"));
        }
        for text in ["Student A", "31", "x - 1", "1; 2", ""] {
            assert_eq!(inert(text), text);
        }
    }
}
