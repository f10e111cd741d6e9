//! `horner check --working`.

use std::io;

use serde::Serialize;

use super::failure::Failure;
use super::output::{print, print_json, prose};
use crate::locale::Locale;
use crate::marking::{Slip, Verdict};
use crate::plain::{marked_line, read_line};
use crate::problem::{Checker, MOST_LINES, Mark, Problem};

#[derive(Serialize)]
pub(super) struct Checked {
    verdict: Verdict,
    /// Counted from 1.
    first_wrong: Option<usize>,
    /// That of the first wrong line.
    slip: Option<Slip>,
    message: String,
    lines: Vec<CheckedLine>,
}

#[derive(Serialize)]
struct CheckedLine {
    mark: Mark,
    message: String,
    slip: Option<Slip>,
}

pub(super) fn mark(
    problem: &Problem,
    lines: &[String],
    locale: Locale,
) -> Result<Checker, Failure> {
    Ok(Checker::of_lines(
        problem.clone(),
        lines.iter().map(String::as_str),
        locale.language,
    )?)
}

pub(super) fn json(checker: &Checker, locale: Locale) -> Checked {
    let first_wrong = checker.first_wrong();
    let lines = checker.lines.iter().map(|line| CheckedLine {
        mark: line.mark,
        message: prose(locale).say(&line.message),
        slip: line.slip,
    });

    Checked {
        verdict: checker.verdict(),
        first_wrong,
        slip: first_wrong.and_then(|number| checker.lines[number - 1].slip),
        message: prose(locale).say(&checker.summary()),
        lines: lines.collect(),
    }
}

/// One line more than the limit is read, so that the refusal can be given.
fn from_standard_input() -> io::Result<Vec<String>> {
    let mut input = io::stdin().lock();
    let mut bytes = Vec::new();
    let mut lines = Vec::new();

    while lines.len() <= MOST_LINES && read_line(&mut input, &mut bytes)? {
        let line = String::from_utf8_lossy(&bytes);
        lines.push(line.trim_start_matches('\u{feff}').trim_end().to_owned());
    }
    Ok(lines)
}

pub(super) fn run(
    problem: &Problem,
    typed: &str,
    is_json: bool,
    locale: Locale,
) -> Result<Verdict, Failure> {
    let lines = if typed == "-" {
        from_standard_input()?
    } else {
        typed.lines().map(str::to_owned).collect()
    };
    let checker = mark(problem, &lines, locale)?;

    if is_json {
        print_json(&json(&checker, locale))?;
    } else {
        let marked = (1..)
            .zip(&checker.lines)
            .flat_map(|(number, line)| marked_line(number, line, locale));
        let all: Vec<_> = marked.chain([locale.say(&checker.summary())]).collect();
        print(&all.join("\n"))?;
    }
    Ok(checker.verdict())
}
