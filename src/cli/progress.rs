//! `horner progress`.

use super::output::{Unheeded, print_json, tell_notices};
use super::{Ran, Status, activity};
use crate::export::progress_csv;
use crate::session::Desk;
use crate::store::Summary;
use crate::tutor::points_as_json;
use clap::ArgMatches;
use serde_json::{Value, json};
use std::io::{self, Write};

fn as_json(summary: &Summary) -> Value {
    let mut skills = Vec::new();
    for (kind, skill) in &summary.profile.skills {
        let due = Summary::due_date(skill);
        skills.push(json!({ "kind": kind, "level": skill.level, "due": due }));
    }

    let mut slips = Vec::new();
    for (slip, record) in summary.profile.frequent_slips() {
        slips.push(json!({ "slip": slip, "count": record.count }));
    }

    let mut tests = Vec::new();
    for test in &summary.tests {
        tests.push(json!({
            "pack": test.pack,
            "score": points_as_json(&test.score),
            "total": points_as_json(&test.total),
            "passed": test.passed,
            "at": test.at,
        }));
    }

    json!({ "answers": summary.answers, "skills": skills, "slips": slips, "tests": tests })
}

pub(super) fn run(matches: &ArgMatches, desk: &mut Desk) -> Ran {
    if !matches.get_flag("json") && !matches.get_flag("csv") {
        #[expect(
            clippy::redundant_closure_for_method_calls,
            reason = "the method's path is not general over lifetimes"
        )]
        activity::in_lines(desk, &mut Unheeded, |console| console.progress())?;
        return Ok(Status::Done);
    }

    let summary = desk.summary();
    tell_notices(desk);

    if matches.get_flag("csv") {
        io::stdout().write_all(&progress_csv(&summary, desk.locale)?)?;
    } else {
        print_json(&as_json(&summary))?;
    }
    Ok(Status::Done)
}
