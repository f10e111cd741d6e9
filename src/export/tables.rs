//! A class's results as tables for the terminal.

use crate::locale::{Locale, Text};
use crate::text;
use crate::tutor::{Grading, points};
use unicode_width::UnicodeWidthStr;

const MOST_SLIPS: usize = 10;
/// One overlong name must not push every row off the screen.
const LONGEST_CELL: usize = 60;

pub(super) fn yes_or_no(yes: bool) -> Text {
    if yes {
        text!("cell-yes")
    } else {
        text!("cell-no")
    }
}

/// The first `worded` columns are set to the left, and the rest to the right.
fn aligned<const N: usize>(
    header: [Text; N],
    rows: impl Iterator<Item = [Text; N]>,
    worded: usize,
    locale: Locale,
) -> String {
    let say = |text: Text| {
        locale
            .say(&text)
            .replace('\n', " ")
            .chars()
            .take(LONGEST_CELL)
            .collect::<String>()
    };
    let rows: Vec<_> = std::iter::once(header)
        .chain(rows)
        .map(|row| row.map(say))
        .collect();
    let widths: [usize; N] = std::array::from_fn(|column| {
        rows.iter()
            .map(|row| row[column].width())
            .max()
            .unwrap_or(0)
    });
    let cell = |(column, text): (usize, &String)| {
        let padding = " ".repeat(widths[column] - text.width());
        if column < worded {
            format!("{text}{padding}")
        } else {
            format!("{padding}{text}")
        }
    };
    let line = |row: &[String; N]| {
        row.iter()
            .enumerate()
            .map(cell)
            .collect::<Vec<_>>()
            .join("  ")
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}

/// By student, by question, and the commonest slips.
pub(crate) fn grade_tables(grading: &Grading, locale: Locale) -> String {
    let (students, total, slips) = (
        grading.students(),
        points(&grading.total()),
        grading.slips(),
    );
    let graded = students.len();
    let by_student = students.iter().map(|student| {
        let score = format!(
            "{}/{}",
            locale.math(&points(&student.score)),
            locale.math(&total)
        );
        [
            Text::of(&student.student),
            Text::of(&score),
            yes_or_no(student.passed),
            Text::of(&student.minutes.to_string()),
        ]
    });
    let by_question = grading
        .questions
        .iter()
        .enumerate()
        .map(|(index, question)| {
            let right = grading.right(index);
            let (share, rate) = (
                format!("{right}/{graded}"),
                format!("{}%", (100 * right + graded / 2) / graded.max(1)),
            );
            [
                Text::of(&question.id),
                question.title(),
                Text::of(&share),
                Text::of(&rate),
            ]
        });
    let by_slip = slips.iter().take(MOST_SLIPS);
    let by_slip = by_slip.map(|count| {
        [
            count.slip.title(),
            Text::of(&count.times),
            Text::of(&count.students),
        ]
    });
    let passed = students.iter().filter(|student| student.passed).count();

    let student_header = [
        text!("column-student"),
        text!("column-score"),
        text!("column-passed"),
        text!("column-minutes"),
    ];
    let question_header = [
        text!("column-question"),
        text!("column-title"),
        text!("column-right"),
        text!("column-rate"),
    ];
    let slip_header = [
        text!("grade-slips"),
        text!("column-times"),
        text!("column-students"),
    ];
    let tables = [
        Some(aligned(student_header, by_student, 1, locale)),
        Some(aligned(question_header, by_question, 2, locale)),
        (!slips.is_empty()).then(|| aligned(slip_header, by_slip, 1, locale)),
        Some(locale.say(&text!(
            "grade-summary",
            graded,
            passed,
            mean = points(&grading.mean()),
            total
        ))),
    ];
    tables
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join("\n\n")
}
