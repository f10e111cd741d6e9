//! `horner grade`.

mod files;
mod json;
mod report;

use self::files::Found;
use super::export::resolved;
use super::output::{complain, print, print_json};
use super::problem::word;
use super::{Ran, Status, faults, wildcards};
use crate::export::{grade_tables, grades_csv};
use crate::locale::{Locale, Text};
use crate::pack::{Adjustments, MAX_BYTES, Pack, PackFault};
use crate::session::Desk;
use crate::store::{Opened, cannot_read, read_limited, write_whole};
use crate::text;
use crate::tutor::{ClassList, Grading, HandIn, Keep, Terms};
use clap::ArgMatches;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[derive(Clone, Copy)]
enum Form {
    Tables,
    Json,
    Csv,
}

fn path_of<'a>(matches: &'a ArgMatches, flag: &str) -> Option<&'a Path> {
    matches.get_one::<PathBuf>(flag).map(PathBuf::as_path)
}

/// A file that is named with no flag for its form goes by its ending.
fn form(matches: &ArgMatches) -> Result<Form, Text> {
    let output = path_of(matches, "output");
    let ends_in = |ending: &str| {
        output
            .and_then(Path::extension)
            .is_some_and(|own| own.eq_ignore_ascii_case(ending))
    };

    match output {
        _ if matches.get_flag("json") => Ok(Form::Json),
        _ if matches.get_flag("csv") || ends_in("csv") => Ok(Form::Csv),
        _ if ends_in("json") => Ok(Form::Json),
        Some(_) => Err(text!("grade-output-form")),
        None => Ok(Form::Tables),
    }
}

/// The marks must not take the place of anything that they are worked out from.
fn check_output(matches: &ArgMatches, opened: &Opened) -> Result<(), Text> {
    let Some(path) = path_of(matches, "output") else {
        return Ok(());
    };

    let inputs = [
        opened.path.as_deref(),
        path_of(matches, "class"),
        path_of(matches, "adjust"),
    ];
    let is_input = inputs
        .into_iter()
        .flatten()
        .any(|input| resolved(input) == resolved(path));
    let is_hand_in = path.is_file()
        && read_limited(path, HandIn::MAX_BYTES)
            .is_ok_and(|bytes| HandIn::from_bytes(&bytes).is_ok());

    if is_input || is_hand_in {
        Err(text!("grade-output-is-input", path))
    } else {
        Ok(())
    }
}

fn class_list(
    path: &Path,
    pack: &Pack,
    found: &[Found],
    locale: Locale,
) -> Result<ClassList, Text> {
    let bytes =
        read_limited(path, ClassList::MAX_BYTES).map_err(|error| cannot_read(path, &error))?;
    let handed_in: Vec<_> = found.iter().filter_map(Found::student).collect();

    ClassList::from_bytes(&bytes, pack.language.unwrap_or(locale.language), &handed_in)
        .map_err(|fault| text!("class-fault", path, fault))
}

/// Tells each fault of the adjustments, and gives what that means.
fn refusal(faults: &[PackFault], file: &str, locale: Locale) -> Text {
    for fault in faults {
        complain(&(fault.report(file, locale) + "\n"));
    }
    text!("adjust-has-faults", file)
}

fn adjustments(path: &Path, pack: &Pack, locale: Locale) -> Result<Adjustments, Text> {
    let bytes = read_limited(path, MAX_BYTES).map_err(|error| cannot_read(path, &error))?;
    if bytes.len() > MAX_BYTES {
        return Err(cannot_read(path, &io::ErrorKind::FileTooLarge.into()));
    }
    Adjustments::from_bytes(&bytes, pack, locale.language)
        .map_err(|faults| refusal(&faults, &path.to_string_lossy(), locale))
}

fn terms(
    matches: &ArgMatches,
    pack: &Pack,
    found: &[Found],
    locale: Locale,
) -> Result<Terms, Text> {
    Ok(Terms {
        seed: matches.get_one("seed").copied(),
        keep: word(matches, "keep").and_then(|which| which.parse::<Keep>().ok()),
        class: path_of(matches, "class")
            .map(|path| class_list(path, pack, found, locale))
            .transpose()?,
        adjustments: path_of(matches, "adjust")
            .map(|path| adjustments(path, pack, locale))
            .transpose()?
            .unwrap_or_default(),
        language: locale.language,
        is_for_report: matches.contains_id("report"),
    })
}

/// Gives what the teacher should know, and whether any file was left out.
fn grade_all(grading: &mut Grading, found: Vec<Found>) -> (Vec<Text>, Status) {
    let mut notices = Vec::new();
    let mut status = Status::Done;

    for file in found {
        let outcome = match file {
            Found::HandIn(path, hand_in) => grading
                .add(&path.to_string_lossy(), &hand_in)
                .map_err(|reason| text!("grade-left-out", file = path, reason)),
            Found::PassedOver(notice) => Ok(Some(notice)),
            Found::Unreadable(reason) => Err(reason),
        };

        match outcome {
            Ok(notice) => notices.extend(notice),
            Err(reason) => {
                notices.push(reason);
                status = Status::No;
            }
        }
    }

    if !grading.displaced.is_empty() {
        status = Status::No;
    }
    notices.append(&mut grading.displaced);
    (notices, status)
}

fn give_marks(grading: &Grading, form: Form, output: Option<&Path>, locale: Locale) -> Ran {
    match (form, output) {
        (Form::Json, None) => print_json(&json::students(grading))?,
        (Form::Csv, None) => io::stdout().write_all(&grades_csv(grading, locale)?)?,
        (Form::Json, Some(path)) => write_whole(
            path,
            format!("{:#}\n", serde_json::Value::from(json::students(grading))).as_bytes(),
        )?,
        (Form::Csv, Some(path)) => write_whole(path, &grades_csv(grading, locale)?)?,
        (Form::Tables, _) => {
            print(&grade_tables(grading, locale))?;
            return Ok(Status::Done);
        }
    }

    if !grading.missing().is_empty() {
        complain(&locale.say(&text!(
            "grade-missing",
            names = grading.missing().join("; ")
        )));
    }
    if let Some(path) = output {
        complain(&locale.say(&text!("export-written", path)));
    }
    Ok(Status::Done)
}

pub(super) fn run(matches: &ArgMatches, desk: &Desk) -> Ran {
    let locale = desk.locale;
    let tell = |notices: &[Text]| {
        for notice in notices {
            complain(&locale.say(notice));
        }
    };

    let opened = Opened::find(
        word(matches, "pack").unwrap_or_default(),
        desk.home.as_ref(),
    )?;
    let Some(pack) = faults::sound(&opened, locale) else {
        return Ok(Status::Unusable);
    };
    let form = form(matches)?;
    check_output(matches, &opened)?;

    let paths = matches.get_many::<PathBuf>("hand-ins").unwrap_or_default();
    let found: Vec<_> = paths
        .flat_map(|path| wildcards::expanded(path))
        .flat_map(|path| files::find(&path, 0))
        .collect();
    let mut grading = Grading::new(pack, terms(matches, pack, &found, locale)?);

    let (mut notices, status) = grade_all(&mut grading, found);
    tell(&notices);
    if grading.students().is_empty() {
        return Err(text!("grade-nothing").into());
    }

    let adjustments_file = path_of(matches, "adjust")
        .unwrap_or(Path::new(""))
        .to_string_lossy();
    let faults = grading.finish();
    if !faults.is_empty() {
        return Err(refusal(&faults, &adjustments_file, locale).into());
    }

    let of_the_whole = grading.notices(&adjustments_file);
    tell(&of_the_whole);
    notices.extend(of_the_whole);

    if let Some(folder) = path_of(matches, "report") {
        tell(&[report::write(folder, &grading, &notices, locale)?]);
    }
    give_marks(&grading, form, path_of(matches, "output"), locale)?;
    Ok(status)
}
