//! `horner solve`.

use super::{Ran, Status, batch, print, print_json, problem, prose};
use crate::locale::Locale;
use crate::problem::Problem;
use crate::working::Content;
use clap::ArgMatches;
use serde::Serialize;

#[derive(Serialize)]
struct Solution {
    kind: &'static str,
    answer: Option<String>,
    exact: bool,
    /// Why there is no answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<Step>>,
}

#[derive(Serialize)]
struct Step {
    message: String,
    /// The maths that the step writes down.
    cells: Vec<String>,
}

fn solution(problem: &Problem, locale: Locale) -> Solution {
    Solution {
        kind: problem.kind().name(),
        answer: problem.answer().ok().map(|answer| answer.bare()),
        exact: problem.answer_key().is_some_and(|key| key.is_exact()),
        message: problem
            .answer()
            .err()
            .map(|reason| prose(locale).say(reason)),
        steps: None,
    }
}

fn steps(problem: &Problem, locale: Locale) -> Vec<Step> {
    let working = problem.working(&[]);
    let maths = |cell| {
        if let Content::Math(math) = &working.get(cell).content {
            Some(math.bare())
        } else {
            None
        }
    };
    working
        .steps
        .iter()
        .map(|step| Step {
            message: prose(locale).say(&step.says),
            cells: step.fills().filter_map(maths).collect(),
        })
        .collect()
}

pub(super) fn run(matches: &ArgMatches, locale: Locale) -> Ran {
    if matches.get_flag("batch") {
        return batch::run(locale, |problem, _, locale| Ok(solution(problem, locale)));
    }
    let problem = problem::problem(matches, locale.language)?;
    if matches.get_flag("json") {
        print_json(&Solution {
            steps: Some(steps(&problem, locale)),
            ..solution(&problem, locale)
        })?;
    } else if matches.get_flag("latex") {
        print(crate::export::latex_working(&problem, locale)?.trim_end())?;
    } else {
        print(&crate::plain::solution(&problem, locale).join("\n"))?;
    }
    Ok(Status::Done)
}
