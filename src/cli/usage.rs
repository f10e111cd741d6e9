//! Help, the manual page, completions, and the words for a command line that cannot be understood.

use super::{Ran, Status, arguments, print};
use crate::locale::{Locale, Text};
use crate::problem::suggest;
use crate::text;
use clap::error::{ContextKind, ErrorKind};
use clap::{ArgMatches, Command};
use std::ffi::OsString;
use std::io::Write;

pub(super) fn completions(matches: &ArgMatches, locale: Locale) -> Ran {
    let mut script = Vec::new();
    if let Some(&shell) = matches.get_one::<clap_complete::Shell>("shell") {
        clap_complete::generate(
            shell,
            &mut arguments::command(Some(locale)),
            "horner",
            &mut script,
        );
    }
    std::io::stdout().write_all(&script)?;
    Ok(Status::Done)
}

/// One page, with a section for each command.
pub(super) fn manual(locale: Locale) -> Ran {
    let mut command = arguments::command(Some(locale));
    command.build();
    let out = &mut std::io::stdout();
    let page = clap_mangen::Man::new(command.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_options_section(out)?;
    let leaves = command.get_subcommands().flat_map(|own| {
        if own.has_subcommands() {
            own.get_subcommands().collect()
        } else {
            vec![own]
        }
    });
    for leaf in leaves {
        use clap_mangen::roff::{Roff, bold, roman};
        let mut section = Roff::new();
        section.control(
            "SH",
            [leaf
                .get_bin_name()
                .unwrap_or(leaf.get_name())
                .to_uppercase()
                .as_str()],
        );
        section.text([roman(
            leaf.get_about()
                .map(ToString::to_string)
                .unwrap_or_default(),
        )]);
        for argument in leaf
            .get_arguments()
            .filter(|argument| !argument.is_global_set())
        {
            section
                .control("TP", [])
                .text([bold(argument.to_string())])
                .text([roman(
                    argument
                        .get_help()
                        .map(ToString::to_string)
                        .unwrap_or_default(),
                )]);
        }
        for line in leaf
            .get_after_help()
            .map(ToString::to_string)
            .unwrap_or_default()
            .lines()
        {
            section.control("PP", []).text([roman(line)]);
        }
        section.to_writer(out)?;
    }
    Ok(Status::Done)
}

/// The innermost command that the words name.
fn named<'a>(command: &'a Command, words: &[OsString]) -> &'a Command {
    words.iter().skip(1).fold(command, |command, word| {
        command.find_subcommand(word).unwrap_or(command)
    })
}

pub(super) fn unknown_flag(word: &str, command: &Command) -> Option<Text> {
    let name = word
        .strip_prefix("--")
        .filter(|name| name.starts_with(char::is_alphabetic))?
        .split('=')
        .next()?;
    let known = || {
        command
            .get_arguments()
            .filter_map(|argument| argument.get_long())
            .collect::<Vec<_>>()
            .into_iter()
    };
    known()
        .all(|known| known != name)
        .then(|| text!("usage-unknown-flag", name).and(&suggest(name, known())))
}

/// Prints the help that was asked for, or says what is wrong with the words.
pub(super) fn explain(words: &[OsString], locale: Locale) -> Ran {
    let mut command = arguments::command(Some(locale));
    let Err(error) = command.try_get_matches_from_mut(words) else {
        return Ok(Status::Done);
    };
    command.build();
    let command = named(&command, words);
    let context = |kind: ContextKind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (
        context(ContextKind::InvalidArg),
        context(ContextKind::InvalidValue),
    );
    let commands = || {
        command
            .get_subcommands()
            .map(Command::get_name)
            .collect::<Vec<_>>()
            .into_iter()
    };
    let reason = match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => {
            print(error.to_string().trim_end())?;
            return Ok(Status::Done);
        }
        ErrorKind::InvalidSubcommand => {
            let name = context(ContextKind::InvalidSubcommand);
            text!("usage-unknown-command", name).and(&suggest(&name, commands()))
        }
        ErrorKind::MissingSubcommand => suggest("", commands()),
        _ if let Some(unknown) = words
            .iter()
            .find_map(|word| unknown_flag(word.to_str()?, command)) =>
        {
            unknown
        }
        ErrorKind::UnknownArgument => text!("usage-extra-word", argument),
        ErrorKind::MissingRequiredArgument => text!("usage-missing", argument),
        ErrorKind::ArgumentConflict => text!(
            "usage-conflict",
            argument,
            other = context(ContextKind::PriorArg)
        ),
        ErrorKind::InvalidUtf8 => text!("usage-encoding"),
        _ if value.is_empty() => text!("usage-no-value", argument),
        _ => {
            let help = command
                .get_arguments()
                .find(|known| known.to_string() == argument)
                .and_then(|known| known.get_help());
            text!(
                "usage-bad-value",
                argument,
                value,
                help = help.map(ToString::to_string).unwrap_or_default()
            )
        }
    };
    Err(reason
        .and(&text!(
            "usage-see-help",
            command = command.get_bin_name().unwrap_or("horner")
        ))
        .into())
}
