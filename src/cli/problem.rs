//! A problem from the words of a command.

use super::{Failure, arguments, usage};
use crate::locale::{Language, Text};
use crate::problem::{Draft, Input, InputType, Kind, Problem};
use crate::text;
use clap::ArgMatches;

/// The value of an argument, if the command has one of that name and it was given.
pub(super) fn word<'a>(matches: &'a ArgMatches, id: &str) -> Option<&'a str> {
    let value = matches.try_get_one::<String>(id).ok()?;
    value.map(String::as_str)
}

fn typed(matches: &ArgMatches, input: Input) -> Option<&str> {
    let name = input.name.as_str();
    match input.takes {
        InputType::Flag => matches.get_flag(name).then_some("true"),
        InputType::Subject => word(matches, "polynomial").or(word(matches, name)),
        _ => word(matches, name),
    }
}

/// POLY may begin with a minus sign, so a mistyped flag can land in its place.
fn mistyped_flag(matches: &ArgMatches) -> Option<Text> {
    let stray = word(matches, "polynomial").filter(|poly| poly.starts_with("--"))?;

    let mut command = arguments::command(None);
    command.build();
    usage::unknown_flag(stray, command.find_subcommand("check")?)
}

pub(super) fn draft(matches: &ArgMatches, language: Language) -> Result<Draft, Failure> {
    if let Some(unknown) = mistyped_flag(matches) {
        return Err(unknown.into());
    }

    let name = word(matches, "kind").ok_or_else(|| text!("usage-missing", argument = "KIND"))?;
    let kind = Kind::from_name(name)?;

    let inputs = Input::all().iter();
    let values = inputs.filter_map(|&input| Some((input, typed(matches, input)?.to_owned())));
    Ok(Draft::new(kind, language, values))
}

pub(super) fn problem(matches: &ArgMatches, language: Language) -> Result<Problem, Failure> {
    let draft = draft(matches, language)?;
    Problem::typed(draft.clone()).map_err(|fault| Failure::in_draft(fault, &draft))
}
