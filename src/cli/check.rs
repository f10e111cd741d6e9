//! `horner check`.

use super::output::{print, print_json, prose};
use super::{Failure, Ran, Status, batch, problem, working};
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
    explanations: Vec<Vec<Slip>>,
    message: String,
    /// Where an unreadable answer could not be read.
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<usize>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Reply {
    Answer(Checked),
    Working(working::Checked),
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
        explanations: marking.explanations.clone(),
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
        return batch::run(locale, |problem, written, locale| {
            match (&written.answer, &written.working) {
                (Some(_), Some(_)) => {
                    Err(text!("usage-conflict", argument = "working", other = "answer").into())
                }
                (None, Some(lines)) => Ok(Reply::Working(working::json(
                    &working::mark(problem, lines, locale)?,
                    locale,
                ))),
                (answer, None) => Ok(Reply::Answer(json(
                    &mark(problem, answer.as_deref(), locale)?,
                    locale,
                ))),
            }
        });
    }

    let problem = problem::problem(matches, locale.language)?;
    if let Some(typed) = problem::word(matches, "working") {
        return working::run(&problem, typed, matches.get_flag("json"), locale).map(status);
    }

    let answer = problem::word(matches, "answer");
    let marking = mark(&problem, answer, locale)?;

    if matches.get_flag("json") {
        print_json(&json(&marking, locale))?;
    } else {
        let mut lines = lines(&marking, answer.unwrap_or_default(), locale);
        if marking.verdict == Verdict::Wrong
            && marking.slip.is_none()
            && problem.kind().has_checked_working()
        {
            lines.push(locale.say(&text!("offer-checking-flag")));
        }
        print(&lines.join("\n"))?;
    }

    Ok(status(marking.verdict))
}

fn status(verdict: Verdict) -> Status {
    match verdict {
        Verdict::Right => Status::Done,
        Verdict::Unfinished | Verdict::Wrong => Status::No,
        Verdict::Unreadable => Status::Unusable,
    }
}
