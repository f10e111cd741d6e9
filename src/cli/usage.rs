//! Help, the manual page, completions, and the words for a command line that cannot be understood.

use super::output::print;
use super::{Ran, Status, arguments};
use crate::locale::{Locale, Text};
use crate::problem::suggest;
use crate::text;
use clap::builder::StyledStr;
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgMatches, Command};
use clap_complete::Shell;
use clap_mangen::roff::{Roff, bold, roman};
use std::ffi::OsString;
use std::io::{self, Write};

pub(super) fn completions(matches: &ArgMatches, locale: Locale) -> Ran {
    let mut script = Vec::new();
    if let Some(&shell) = matches.get_one::<Shell>("shell") {
        let mut command = arguments::command(Some(locale));
        clap_complete::generate(shell, &mut command, "horner", &mut script);
    }

    io::stdout().write_all(&script)?;
    Ok(Status::Done)
}

fn unstyled(help: Option<&StyledStr>) -> String {
    help.map(ToString::to_string).unwrap_or_default()
}

fn manual_section(command: &Command) -> Roff {
    let name = command.get_bin_name().unwrap_or(command.get_name());
    let mut section = Roff::new();
    section.control("SH", [name.to_uppercase().as_str()]);
    section.text([roman(unstyled(command.get_about()))]);

    for argument in command.get_arguments() {
        if !argument.is_global_set() {
            section.control("TP", []);
            section.text([bold(argument.to_string())]);
            section.text([roman(unstyled(argument.get_help()))]);
        }
    }

    for line in unstyled(command.get_after_help()).lines() {
        section.control("PP", []).text([roman(line)]);
    }
    section
}

/// One page, with a section for each command.
pub(super) fn manual(locale: Locale) -> Ran {
    let mut horner = arguments::command(Some(locale));
    horner.build();

    let out = &mut io::stdout();
    let page = clap_mangen::Man::new(horner.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_options_section(out)?;

    for command in horner.get_subcommands() {
        if !command.has_subcommands() {
            manual_section(command).to_writer(out)?;
        }
        for inner in command.get_subcommands() {
            manual_section(inner).to_writer(out)?;
        }
    }
    Ok(Status::Done)
}

/// The innermost command that the words name.
fn named<'a>(mut command: &'a Command, words: &[OsString]) -> &'a Command {
    for word in words.iter().skip(1) {
        command = command.find_subcommand(word).unwrap_or(command);
    }
    command
}

pub(super) fn unknown_flag(word: &str, command: &Command) -> Option<Text> {
    let name = word.strip_prefix("--")?.split('=').next()?;
    let known: Vec<_> = command.get_arguments().filter_map(Arg::get_long).collect();
    if !name.starts_with(char::is_alphabetic) || known.contains(&name) {
        return None;
    }

    Some(text!("usage-unknown-flag", name).and(&suggest(name, known.into_iter())))
}

/// The parser's complaint, in our own words.
fn reason(error: &clap::Error, command: &Command, words: &[OsString]) -> Text {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let commands: Vec<_> = command.get_subcommands().map(Command::get_name).collect();

    if error.kind() == ErrorKind::InvalidSubcommand {
        let name = context(ContextKind::InvalidSubcommand);
        return text!("usage-unknown-command", name).and(&suggest(&name, commands.into_iter()));
    }
    if error.kind() == ErrorKind::MissingSubcommand {
        return suggest("", commands.into_iter());
    }

    let mut flags = words.iter().filter_map(|word| word.to_str());
    if let Some(unknown) = flags.find_map(|word| unknown_flag(word, command)) {
        return unknown;
    }

    let argument = context(ContextKind::InvalidArg);
    let value = context(ContextKind::InvalidValue);
    match error.kind() {
        ErrorKind::UnknownArgument => text!("usage-extra-word", argument),
        ErrorKind::MissingRequiredArgument => text!("usage-missing", argument),
        ErrorKind::ArgumentConflict => {
            let other = context(ContextKind::PriorArg);
            text!("usage-conflict", argument, other)
        }
        ErrorKind::InvalidUtf8 => text!("usage-encoding"),
        _ if value.is_empty() => text!("usage-no-value", argument),
        _ => {
            let mut known = command.get_arguments();
            let meant = known.find(|known| known.to_string() == argument);
            let help = unstyled(meant.and_then(Arg::get_help));
            text!("usage-bad-value", argument, value, help)
        }
    }
}

/// Prints the help that was asked for, or says what is wrong with the words.
pub(super) fn explain(words: &[OsString], locale: Locale) -> Ran {
    let mut horner = arguments::command(Some(locale));
    let Err(error) = horner.try_get_matches_from_mut(words) else {
        return Ok(Status::Done);
    };
    if matches!(
        error.kind(),
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion
    ) {
        print(error.to_string().trim_end())?;
        return Ok(Status::Done);
    }

    horner.build();
    let command = named(&horner, words);
    let name = command.get_bin_name().unwrap_or("horner");

    let see_help = text!("usage-see-help", command = name);
    Err(reason(&error, command, words).and(&see_help).into())
}
