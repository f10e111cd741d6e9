//! A problem from the words of a command.

use super::{Failure, arguments, usage};
use crate::locale::{Language, Text};
use crate::problem::{Draft, Homework, Input, InputType, Kind, Problem};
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

    Ok(Draft::new(kind, language, flags(matches)))
}

fn flags(matches: &ArgMatches) -> impl Iterator<Item = (Input, String)> {
    Input::of_flags().filter_map(|input| Some((input, typed(matches, input)?.to_owned())))
}

/// The problems of a sentence. A flag beside it takes the place of what the sentence says.
pub(super) fn homework(
    sentence: &str,
    flags: impl Iterator<Item = (Input, String)>,
    language: Language,
) -> Result<Homework, Failure> {
    let mut homework = Homework::read(sentence, language)
        .map_err(|unclear| Failure::in_sentence(&unclear, sentence))?;

    let mut draft = homework.problems[0].draft().clone();
    let changes = Draft::new(draft.kind, language, flags).values;
    if !changes.is_empty() {
        draft.values.extend(changes);
        homework.problems[0] =
            Problem::typed(draft.clone()).map_err(|fault| Failure::in_draft(fault, &draft))?;
    }
    Ok(homework)
}

/// `None` if the command has no sentence.
pub(super) fn homework_in(
    matches: &ArgMatches,
    language: Language,
) -> Result<Option<Homework>, Failure> {
    word(matches, "text")
        .map(|sentence| homework(sentence, flags(matches), language))
        .transpose()
}

pub(super) fn problem(matches: &ArgMatches, language: Language) -> Result<Problem, Failure> {
    if let Some(homework) = homework_in(matches, language)? {
        return homework.only().map_err(|unclear| unclear.in_full().into());
    }

    let draft = draft(matches, language)?;
    Problem::typed(draft.clone()).map_err(|fault| Failure::in_draft(fault, &draft))
}
