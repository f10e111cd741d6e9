//! `horner grade`.

use super::output::{complain, print, print_json};
use super::problem::word;
use super::{Ran, Status, faults};
use crate::export::{grade_tables, grades_csv};
use crate::locale::Text;
use crate::session::Desk;
use crate::store::{Opened, cannot_read, read_limited};
use crate::text;
use crate::tutor::{Graded, Grading, HandIn, points_as_json};
use clap::ArgMatches;
use serde_json::{Value, json};
use std::fs::DirEntry;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// A school's system often unpacks into a folder for each student. The limit also ends a loop of
/// links.
const DEEPEST: usize = 3;

enum Found {
    File(PathBuf),
    PassedOver(Text),
    Unreadable(Text),
}

fn is_json_file(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default();
    path.is_file() && ending.eq_ignore_ascii_case("json")
}

/// What a folder holds, in the order of the names.
fn listing(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut entries = folder.read_dir()?.collect::<io::Result<Vec<_>>>()?;

    // macOS leaves a hidden twin of every file in an archive.
    entries.retain(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    entries.sort_by_key(DirEntry::file_name);
    Ok(entries.iter().map(DirEntry::path).collect())
}

/// A file that was named, or the files under a folder.
fn find(path: &Path, depth: usize) -> Vec<Found> {
    if !path.is_dir() {
        if depth == 0 || is_json_file(path) {
            return vec![Found::File(path.to_owned())];
        }
        return vec![Found::PassedOver(text!("grade-not-json", file = path))];
    }
    if depth > DEEPEST {
        return vec![Found::PassedOver(text!("grade-too-deep", file = path))];
    }

    match listing(path) {
        Ok(paths) => paths
            .iter()
            .flat_map(|path| find(path, depth + 1))
            .collect(),
        Err(error) => vec![Found::Unreadable(cannot_read(path, &error))],
    }
}

/// Gives anything that the teacher should know about a file, or else why it is left out.
fn grade(grading: &mut Grading, found: Found) -> Result<Option<Text>, Text> {
    let path = match found {
        Found::File(path) => path,
        Found::PassedOver(notice) => return Ok(Some(notice)),
        Found::Unreadable(reason) => return Err(reason),
    };
    let left_out = |reason: Text| text!("grade-left-out", file = path, reason);

    let bytes =
        read_limited(&path, HandIn::MAX_BYTES).map_err(|error| cannot_read(&path, &error))?;
    let hand_in = HandIn::from_bytes(&bytes).map_err(left_out)?;
    grading
        .add(&path.to_string_lossy(), &hand_in)
        .map_err(left_out)
}

fn student_json(graded: &Graded, grading: &Grading, total: &Value) -> Value {
    let mut questions = Vec::new();
    for (question, answer) in grading.questions.iter().zip(&graded.answers) {
        questions.push(json!({
            "id": question.id,
            "answer": answer.typed,
            "verdict": answer.verdict,
            "slip": answer.slip,
            "score": points_as_json(&answer.earned),
        }));
    }

    json!({
        "student": graded.student,
        "score": points_as_json(&graded.score),
        "total": total,
        "passed": graded.passed,
        "minutes": graded.minutes,
        "seed": graded.seed,
        "file": graded.file,
        "questions": questions,
    })
}

fn as_json(grading: &Grading) -> Vec<Value> {
    let total = points_as_json(&grading.total());
    let students = grading.students().into_iter();
    students
        .map(|graded| student_json(graded, grading, &total))
        .collect()
}

pub(super) fn run(matches: &ArgMatches, desk: &Desk) -> Ran {
    let locale = desk.locale;
    let name = word(matches, "pack").unwrap_or_default();
    let opened = Opened::find(name, desk.home.as_ref())?;
    let Some(pack) = faults::sound(&opened, locale) else {
        return Ok(Status::Unusable);
    };

    let mut grading = Grading::new(pack, matches.get_one("seed").copied());
    let mut status = Status::Done;
    let paths = matches.get_many::<PathBuf>("hand-ins").unwrap_or_default();
    for found in paths.flat_map(|path| find(path, 0)) {
        match grade(&mut grading, found) {
            Ok(None) => {}
            Ok(Some(notice)) => complain(&locale.say(&notice)),
            Err(reason) => {
                complain(&locale.say(&reason));
                status = Status::No;
            }
        }
    }
    for reason in &grading.displaced {
        complain(&locale.say(reason));
        status = Status::No;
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
