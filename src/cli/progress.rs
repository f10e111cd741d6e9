//! `horner progress`.

use super::{Ran, Status, activity, complain, print_json};
use crate::export::progress_csv;
use crate::session::Desk;
use crate::store::Summary;
use crate::tutor::points_as_json;
use clap::ArgMatches;
use serde_json::json;
use std::io::{self, Write};

pub(super) fn run(matches: &ArgMatches, desk: &mut Desk) -> Ran {
    if !matches.get_flag("json") && !matches.get_flag("csv") {
        activity::in_lines(desk, &mut super::Unheeded, |console| console.progress())?;
        return Ok(Status::Done);
    }
    let summary = desk.summary();
    desk.take_notices()
        .iter()
        .for_each(|notice| complain(&desk.locale.say(notice)));
    if matches.get_flag("csv") {
        io::stdout().write_all(&progress_csv(&summary, desk.locale)?)?;
        return Ok(Status::Done);
    }
    let skills = summary
        .profile
        .skills
        .iter()
        .map(|(kind, skill)| json!({ "kind": kind, "level": skill.level, "due": Summary::due_date(skill) }));
    let slips = summary
        .profile
        .frequent_slips()
        .into_iter()
        .map(|(slip, record)| json!({ "slip": slip, "count": record.count }));
    let tests = summary.tests.iter().map(|test| json!({ "pack": test.pack, "score": points_as_json(&test.score), "total": points_as_json(&test.total), "passed": test.passed, "at": test.at }));
    print_json(
        &json!({ "answers": summary.answers, "skills": skills.collect::<Vec<_>>(), "slips": slips.collect::<Vec<_>>(), "tests": tests.collect::<Vec<_>>() }),
    )?;
    Ok(Status::Done)
}
