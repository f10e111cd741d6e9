//! `horner check`.

use super::{Failure, Ran, Status, batch, print, print_json, problem, prose};
use crate::locale::Locale;
use crate::marking::{Marking, Slip, Verdict};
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
    problem
        .answer()
        .map_err(|reason| Failure::Problem(OVER.fault(reason.clone()), None))?;
    Ok(problem.mark(
        answer.ok_or_else(|| text!("usage-missing", argument = "answer"))?,
        locale.language,
    ))
}

fn json(marking: &Marking, locale: Locale) -> Checked {
    let (read, column) = (
        marking.read.as_ref().map(|read| read.bare()),
        marking.span.as_ref().map(|span| span.start + 1),
    );
    Checked {
        verdict: marking.verdict,
        read,
        slip: marking.slip,
        message: prose(locale).say(&marking.message),
        column,
    }
}

pub(super) fn run(matches: &ArgMatches, locale: Locale) -> Ran {
    if matches.get_flag("batch") {
        return batch::run(locale, |problem, answer, locale| {
            Ok(json(&mark(problem, answer, locale)?, locale))
        });
    }
    let answer = problem::word(matches, "answer");
    let marking = mark(&problem::problem(matches, locale.language)?, answer, locale)?;
    if matches.get_flag("json") {
        print_json(&json(&marking, locale))?;
    } else {
        let message = match marking.verdict {
            Verdict::Wrong => text!("check-wrong").and(&marking.message),
            Verdict::Unreadable => text!("check-unreadable").and(&marking.message),
            _ => marking.message.clone(),
        };
        let read = marking
            .read
            .iter()
            .map(|read| locale.say(&text!("check-read-as", read)));
        let pointer = marking
            .span
            .iter()
            .flat_map(|span| crate::plain::pointer(answer.unwrap_or(""), span));
        print(
            &std::iter::once(locale.say(&message))
                .chain(read)
                .chain(pointer)
                .collect::<Vec<_>>()
                .join("\n"),
        )?;
    }
    Ok(match marking.verdict {
        Verdict::Right => Status::Done,
        Verdict::Unfinished | Verdict::Wrong => Status::No,
        Verdict::Unreadable => Status::Unusable,
    })
}
