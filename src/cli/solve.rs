//! `horner solve`.

use super::output::{print, print_json, prose};
use super::{Ran, Status, batch, problem};
use crate::locale::Locale;
use crate::marking::AnswerKey;
use crate::notation::Math;
use crate::problem::Problem;
use crate::working::{Content, Move, Working};
use clap::ArgMatches;
use serde::Serialize;

#[derive(Serialize)]
struct SolutionJson {
    kind: &'static str,
    answer: Option<String>,
    exact: bool,
    /// Why there is no answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<StepJson>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    moves: Option<Vec<Move>>,
}

#[derive(Serialize)]
struct StepJson {
    message: String,
    /// The maths that the step writes down.
    cells: Vec<String>,
}

fn solution(problem: &Problem, locale: Locale) -> SolutionJson {
    let answer = problem.answer();

    SolutionJson {
        kind: problem.kind().name(),
        answer: answer.ok().map(Math::bare),
        exact: problem.answer_key().is_some_and(AnswerKey::is_exact),
        message: answer.err().map(|reason| prose(locale).say(reason)),
        steps: None,
        moves: None,
    }
}

fn steps(working: &Working, locale: Locale) -> Vec<StepJson> {
    let maths = |cell| match &working.get(cell).content {
        Content::Math(math) => Some(math.bare()),
        Content::Words(_) => None,
    };

    let steps = working.steps.iter().map(|step| StepJson {
        message: prose(locale).say(&step.says),
        cells: step.fills().filter_map(maths).collect(),
    });
    steps.collect()
}

pub(super) fn run(matches: &ArgMatches, locale: Locale) -> Ran {
    if matches.get_flag("batch") {
        return batch::run(locale, |problem, _, locale| Ok(solution(problem, locale)));
    }

    let problem = problem::problem(matches, locale.language)?;
    if matches.get_flag("json") {
        let mut solution = solution(&problem, locale);
        let working = problem.working(&[]);
        solution.steps = Some(steps(&working, locale));
        solution.moves = Some(working.moves);
        print_json(&solution)?;
    } else if matches.get_flag("latex") {
        print(crate::export::latex_working(&problem, locale)?.trim_end())?;
    } else {
        print(&crate::plain::solution(&problem, locale).join("\n"))?;
    }
    Ok(Status::Done)
}
