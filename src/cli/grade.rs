//! `horner grade`.

use super::problem::word;
use super::{Ran, Status, complain, faults, print, print_json};
use crate::export::{grade_tables, grades_csv};
use crate::locale::Text;
use crate::session::Desk;
use crate::store::{Opened, cannot_read, read_limited};
use crate::text;
use crate::tutor::{Graded, Grading, HandIn, points_as_json};
use clap::ArgMatches;
use serde_json::json;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// A school's system often unpacks into a folder for each student. The limit also ends a loop of links.
const DEEPEST: usize = 3;

enum Found {
    File(PathBuf),
    PassedOver(Text),
    Unreadable(Text),
}

/// A file that was named, or what a folder holds, in the order of the names.
fn find(path: &Path, depth: usize) -> Vec<Found> {
    if !path.is_dir() {
        let is_json = path.is_file()
            && path
                .extension()
                .is_some_and(|ending| ending.eq_ignore_ascii_case("json"));
        return vec![match depth == 0 || is_json {
            true => Found::File(path.to_owned()),
            false => Found::PassedOver(text!("grade-not-json", file = path)),
        }];
    }
    if depth > DEEPEST {
        return vec![Found::PassedOver(text!("grade-too-deep", file = path))];
    }
    let mut entries = match path
        .read_dir()
        .and_then(Iterator::collect::<io::Result<Vec<_>>>)
    {
        Ok(entries) => entries,
        Err(error) => return vec![Found::Unreadable(cannot_read(path, &error))],
    };
    // macOS leaves a hidden twin of every file in an archive.
    entries.retain(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    entries.sort_by_key(|entry| entry.file_name());
    entries
        .iter()
        .flat_map(|entry| find(&entry.path(), depth + 1))
        .collect()
}

fn grade(grading: &mut Grading, path: &Path) -> Result<Option<Text>, Text> {
    let bytes = read_limited(path, HandIn::MAX_BYTES).map_err(|error| cannot_read(path, &error))?;
    HandIn::from_bytes(&bytes)
        .and_then(|hand_in| grading.add(&path.to_string_lossy(), &hand_in))
        .map_err(|reason| text!("grade-left-out", file = path, reason))
}

fn as_json(grading: &Grading) -> Vec<serde_json::Value> {
    let total = points_as_json(&grading.total());
    let student = |graded: &Graded| {
        let questions = grading
            .questions
            .iter()
            .zip(&graded.answers)
            .map(|(question, answer)| {
                json!({
                    "id": question.id,
                    "answer": answer.typed,
                    "verdict": answer.verdict,
                    "slip": answer.slip,
                    "score": points_as_json(&answer.earned),
                })
            });
        json!({
            "student": graded.student,
            "score": points_as_json(&graded.score),
            "total": total,
            "passed": graded.passed,
            "minutes": graded.minutes,
            "seed": graded.seed,
            "file": graded.file,
            "questions": questions.collect::<Vec<_>>(),
        })
    };
    grading.students().into_iter().map(student).collect()
}

pub(super) fn run(matches: &ArgMatches, desk: &Desk) -> Ran {
    let locale = desk.locale;
    let opened = Opened::find(
        word(matches, "pack").unwrap_or_default(),
        desk.home.as_ref(),
    )?;
    let Some(pack) = faults::sound(&opened, locale) else {
        return Ok(Status::Unusable);
    };
    let (mut grading, mut status) = (
        Grading::new(pack, matches.get_one("seed").copied()),
        Status::Done,
    );
    for found in matches
        .get_many::<PathBuf>("hand-ins")
        .into_iter()
        .flatten()
        .flat_map(|path| find(path, 0))
    {
        let outcome = match found {
            Found::File(path) => grade(&mut grading, &path),
            Found::PassedOver(notice) => Ok(Some(notice)),
            Found::Unreadable(reason) => Err(reason),
        };
        if outcome.is_err() {
            status = Status::No;
        }
        outcome
            .unwrap_or_else(Some)
            .iter()
            .for_each(|text| complain(&locale.say(text)));
    }
    if grading.students().is_empty() {
        return Err(text!("grade-nothing").into());
    }
    if matches.get_flag("json") {
        print_json(&as_json(&grading))?;
    } else if matches.get_flag("csv") {
        io::stdout().write_all(&grades_csv(&grading, locale)?)?;
    } else {
        print(&grade_tables(&grading, locale))?;
    }
    Ok(status)
}
