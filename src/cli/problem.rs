//! A problem from the words of a command.

use super::{Failure, arguments, usage};
use crate::locale::Language;
use crate::problem::{Draft, Input, InputType, Kind, Problem};
use crate::text;
use clap::ArgMatches;

pub(super) fn word<'a>(matches: &'a ArgMatches, id: &str) -> Option<&'a str> {
    matches
        .try_get_one::<String>(id)
        .ok()
        .flatten()
        .map(String::as_str)
}

pub(super) fn kind(matches: &ArgMatches) -> Result<Kind, Failure> {
    Ok(Kind::from_name(word(matches, "kind").ok_or_else(
        || text!("usage-missing", argument = "KIND"),
    )?)?)
}

pub(super) fn draft(matches: &ArgMatches, language: Language) -> Result<Draft, Failure> {
    // POLY may begin with a minus sign, so a mistyped flag can land in its place.
    if let Some(stray) = word(matches, "polynomial").filter(|poly| poly.starts_with("--")) {
        let mut command = arguments::command(None);
        command.build();
        command
            .find_subcommand("check")
            .and_then(|check| usage::unknown_flag(stray, check))
            .map_or(Ok(()), Err)?;
    }
    let values = Input::all()
        .iter()
        .filter_map(|&input| Some((input, typed(matches, input)?.to_owned())));
    Ok(Draft::new(kind(matches)?, language, values))
}

fn typed(matches: &ArgMatches, input: Input) -> Option<&str> {
    let name = input.name.as_str();
    match input.takes {
        InputType::Flag => matches.get_flag(name).then_some("true"),
        InputType::Subject => word(matches, "polynomial").or(word(matches, name)),
        _ => word(matches, name),
    }
}

pub(super) fn solved(draft: Draft) -> Result<Problem, Failure> {
    Problem::new(draft.clone()).map_err(|fault| Failure::in_draft(fault, &draft))
}

pub(super) fn problem(matches: &ArgMatches, language: Language) -> Result<Problem, Failure> {
    solved(draft(matches, language)?)
}
