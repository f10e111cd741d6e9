//! `horner check`.

use super::output::{print, print_json, prose};
use super::{Failure, Ran, Status, batch, problem};
use crate::locale::Locale;
use crate::marking::{Marking, Slip, Verdict};
use crate::notation::Math;
use crate::plain::pointer;
use crate::problem::Problem;
use crate::problem::input::OVER;
use crate::text;
use clap::ArgMatches;
use serde::Serialize;

#[derive(Serialize)]
struct Checked {
    verdict: Verdict,
    read: Option<String>,
    slip: Option<Slip>,
    message: String,
    /// Where an unreadable answer could not be read.
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<usize>,
}

fn mark(problem: &Problem, answer: Option<&str>, locale: Locale) -> Result<Marking, Failure> {
    if let Err(reason) = problem.answer() {
        return Err(OVER.fault(reason.clone()).into());
    }

    let answer = answer.ok_or_else(|| text!("usage-missing", argument = "answer"))?;
    Ok(problem.mark(answer, locale.language))
}

fn json(marking: &Marking, locale: Locale) -> Checked {
    Checked {
        verdict: marking.verdict,
        read: marking.read.as_ref().map(Math::bare),
        slip: marking.slip,
        message: prose(locale).say(&marking.message),
        column: marking.span.as_ref().map(|span| span.start + 1),
    }
}

fn lines(marking: &Marking, typed: &str, locale: Locale) -> Vec<String> {
    let message = match marking.verdict {
        Verdict::Wrong => text!("check-wrong").and(&marking.message),
        Verdict::Unreadable => text!("check-unreadable").and(&marking.message),
        Verdict::Right | Verdict::Unfinished => marking.message.clone(),
    };

    let mut lines = vec![locale.say(&message)];
    if let Some(read) = &marking.read {
        lines.push(locale.say(&text!("check-read-as", read)));
    }
    if let Some(span) = &marking.span {
        lines.extend(pointer(typed, span));
    }
    lines
}

pub(super) fn run(matches: &ArgMatches, locale: Locale) -> Ran {
    if matches.get_flag("batch") {
        return batch::run(locale, |problem, answer, locale| {
            Ok(json(&mark(problem, answer, locale)?, locale))
        });
    }

    let problem = problem::problem(matches, locale.language)?;
    let answer = problem::word(matches, "answer");
    let marking = mark(&problem, answer, locale)?;

    if matches.get_flag("json") {
        print_json(&json(&marking, locale))?;
    } else {
        print(&lines(&marking, answer.unwrap_or_default(), locale).join("\n"))?;
    }

    Ok(match marking.verdict {
        Verdict::Right => Status::Done,
        Verdict::Unfinished | Verdict::Wrong => Status::No,
        Verdict::Unreadable => Status::Unusable,
    })
}
