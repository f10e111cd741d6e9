//! A class's results as tables for the terminal.

use crate::locale::{Locale, Text};
use crate::marking::Verdict;
use crate::text;
use crate::tutor::{Graded, Grading, local_time, points};
use std::iter::once;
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

#[derive(Clone, Copy)]
enum Align {
    Left,
    Right,
}

fn cell(text: &Text, locale: Locale) -> String {
    let line = locale.say(text).replace('\n', " ");
    line.chars().take(LONGEST_CELL).collect()
}

fn padded(text: &str, width: usize, align: Align) -> String {
    let padding = " ".repeat(width - text.width());
    match align {
        Align::Left => format!("{text}{padding}"),
        Align::Right => format!("{padding}{text}"),
    }
}

fn aligned<const N: usize>(
    header: [Text; N],
    rows: impl Iterator<Item = [Text; N]>,
    aligns: [Align; N],
    locale: Locale,
) -> String {
    let said = |row: [Text; N]| row.map(|text| cell(&text, locale));
    let rows: Vec<_> = once(header).chain(rows).map(said).collect();

    let widths: [usize; N] = std::array::from_fn(|column| {
        let widths = rows.iter().map(|row| row[column].width());
        widths.max().unwrap_or(0)
    });

    let mut lines = Vec::new();
    for row in &rows {
        let cells: [String; N] =
            std::array::from_fn(|column| padded(&row[column], widths[column], aligns[column]));
        lines.push(cells.join("  ").trim_end().to_owned());
    }
    lines.join("\n")
}

/// What stands out about a sitting.
pub(super) fn flags(graded: &Graded, locale: Locale) -> Text {
    let flags: Vec<_> = graded.flags().iter().map(|flag| locale.say(flag)).collect();
    Text::of(&flags.join(", "))
}

fn by_student(grading: &Grading, students: &[&Graded], locale: Locale) -> String {
    let header = [
        text!("column-student"),
        text!("column-score"),
        text!("column-passed"),
        text!("column-minutes"),
        text!("column-finished"),
        text!("column-notes"),
    ];
    let aligns = [
        Align::Left,
        Align::Right,
        Align::Right,
        Align::Right,
        Align::Left,
        Align::Left,
    ];
    let total = locale.math(&points(&grading.total()));

    let rows = students.iter().map(|graded| {
        let score = locale.math(&points(&graded.score()));
        [
            Text::of(&graded.student),
            Text::of(&format!("{score}/{total}")),
            yes_or_no(grading.has_passed(graded)),
            Text::of(&graded.minutes.to_string()),
            Text::of(&local_time(graded.finished)),
            flags(graded, locale),
        ]
    });
    aligned(header, rows, aligns, locale)
}

/// `None` if there is nothing to look at.
fn to_look_at(grading: &Grading, locale: Locale) -> Option<String> {
    let answers = grading.to_look_at();
    if answers.is_empty() {
        return None;
    }

    let header = [
        text!("column-question"),
        text!("column-student"),
        text!("column-why"),
        text!("column-answer"),
    ];
    let rows = answers.into_iter().map(|(question, graded, answer)| {
        let why = if answer.verdict == Some(Verdict::Unfinished) {
            text!("look-unfinished")
        } else {
            text!("look-unreadable")
        };
        [
            Text::of(&question.id),
            Text::of(&graded.student),
            why,
            Text::of(&answer.typed),
        ]
    });

    let table = aligned(header, rows, [Align::Left; 4], locale);
    Some(format!(
        "{}\n{table}",
        locale.say(&text!("grade-to-look-at"))
    ))
}

fn by_question(grading: &Grading, graded: usize, locale: Locale) -> String {
    let header = [
        text!("column-question"),
        text!("column-title"),
        text!("column-right"),
        text!("column-rate"),
    ];
    let aligns = [Align::Left, Align::Left, Align::Right, Align::Right];

    let questions = grading.questions.iter().enumerate();
    let rows = questions.map(|(index, question)| {
        let right = grading.right(index);
        let rounded_percent = (100 * right + graded / 2) / graded.max(1);
        [
            Text::of(&question.id),
            if grading.is_void(question) {
                text!(
                    "title-with-note",
                    title = question.title(),
                    note = text!("adjusted-void")
                )
            } else {
                question.title()
            },
            Text::of(&format!("{right}/{graded}")),
            Text::of(&format!("{rounded_percent}%")),
        ]
    });

    aligned(header, rows, aligns, locale)
}

/// `None` if nobody made a slip that has a name.
fn by_slip(grading: &Grading, locale: Locale) -> Option<String> {
    let slips = grading.slips();
    if slips.is_empty() {
        return None;
    }

    let header = [
        text!("grade-slips"),
        text!("column-times"),
        text!("column-students"),
    ];
    let aligns = [Align::Left, Align::Right, Align::Right];

    let rows = slips.iter().take(MOST_SLIPS).map(|count| {
        [
            count.slip.title(),
            Text::of(&count.times),
            Text::of(&count.students.len()),
        ]
    });

    Some(aligned(header, rows, aligns, locale))
}

pub(super) fn summary(grading: &Grading) -> Text {
    let students = grading.students();
    let graded = students.len();
    let passed = students
        .iter()
        .filter(|student| grading.has_passed(student))
        .count();
    let mean = points(&grading.mean());
    let total = points(&grading.total());

    text!("grade-summary", graded, passed, mean, total)
}

/// By student, by question, and the commonest slips.
pub(crate) fn grade_tables(grading: &Grading, locale: Locale) -> String {
    let students = grading.students();

    let mut parts = vec![
        by_student(grading, &students, locale),
        by_question(grading, students.len(), locale),
    ];
    parts.extend(by_slip(grading, locale));
    parts.extend(to_look_at(grading, locale));
    if !grading.missing().is_empty() {
        parts.push(locale.say(&text!(
            "grade-missing",
            names = grading.missing().join("; ")
        )));
    }
    parts.push(locale.say(&summary(grading)));

    parts.join("\n\n")
}
