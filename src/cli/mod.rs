//! The command line: one file for each command.

mod activity;
mod arguments;
mod batch;
mod check;
mod cores;
mod export;
mod failure;
mod faults;
mod grade;
mod output;
mod pack;
mod pack_check;
mod problem;
mod progress;
mod sentence;
mod solve;
mod usage;
mod wildcards;
mod working;

use crate::algebra::budget;
use crate::locale::{Language, Layout};
use crate::session::Desk;
use crate::store::Home;
use clap::ArgMatches;
use failure::Failure;
use std::ffi::OsString;
use std::process::ExitCode;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Done = 0,
    /// A wrong answer, a failed test, a faulty pack.
    No = 1,
    Unusable = 2,
}

type Ran = Result<Status, Failure>;

fn has_flag(words: &[OsString], flag: &str) -> bool {
    words.iter().any(|word| word == flag)
}

/// The last value of a flag, found without the parser so that even its complaints come in the
/// right language.
fn early_value(words: &[OsString], flag: &str) -> Option<String> {
    let words: Vec<_> = words.iter().map(|word| word.to_string_lossy()).collect();

    words
        .iter()
        .enumerate()
        .rev()
        .find_map(|(at, word)| match word.strip_prefix(flag)? {
            "" => words.get(at + 1).map(ToString::to_string),
            rest => rest.strip_prefix('=').map(str::to_owned),
        })
}

/// The flags come before the saved settings, and those before the system.
fn desk(words: &[OsString]) -> Desk {
    let seed = early_value(words, "--seed").and_then(|seed| seed.parse().ok());
    let mut desk = Desk::new(Home::find(), seed);

    if let Some(code) = early_value(words, "--lang")
        && let Some(language) = Language::from_code(&code)
    {
        desk.locale.language = language;
        desk.locale.layout = desk.settings.layout.unwrap_or(language.layout());
    }
    if let Some(name) = early_value(words, "--layout")
        && let Ok(layout) = name.parse::<Layout>()
    {
        desk.locale.layout = layout;
    }
    desk.locale.ascii |= has_flag(words, "--ascii");

    desk
}

fn dispatch(matches: &ArgMatches, desk: &mut Desk) -> Ran {
    match matches.subcommand() {
        Some(("solve", matches)) => solve::run(matches, desk.locale),
        Some(("check", matches)) => check::run(matches, desk.locale),
        Some(("pack", matches)) => pack::run(matches, desk),
        Some(("grade", matches)) => grade::run(matches, desk),
        Some(("progress", matches)) => progress::run(matches, desk),
        Some(("completions", matches)) => usage::completions(matches, desk.locale),
        Some(("man", _)) => usage::manual(desk.locale),
        Some((name, matches)) => activity::run(name, matches, desk),
        None => activity::run("", matches, desk),
    }
}

fn parse_and_run(words: &[OsString], desk: &mut Desk) -> Ran {
    let matches = arguments::command_for(words)
        .try_get_matches_from(words)
        .or_else(|_| arguments::command(None).try_get_matches_from(words));
    let Ok(matches) = matches else {
        return usage::explain(words, desk.locale);
    };

    // A limit that nothing nearer caught is still a refusal, and not a crash.
    budget::caught(|| dispatch(&matches, desk)).map_err(|limit| Failure::Said(limit.into()))?
}

/// A write past the system's limit on files then fails like any other, and does not kill.
#[cfg(unix)]
fn survive_file_size_limit() {
    let unheeded = std::sync::Arc::default();
    let _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, unheeded);
}

/// Runs the program on the words of its command line, and gives its exit status.
#[must_use]
pub fn run() -> ExitCode {
    #[cfg(unix)]
    survive_file_size_limit();

    let words: Vec<_> = std::env::args_os().collect();
    let mut desk = desk(&words);
    let words = sentence::as_flag(words, desk.home.as_ref());

    let status = match parse_and_run(&words, &mut desk) {
        Ok(status) => status,
        Err(failure) if failure.is_closed_pipe() => Status::Done,
        Err(failure) => {
            if has_flag(&words, "--json") {
                failure.print_as_json(desk.locale);
            } else {
                failure.tell(desk.locale);
            }
            Status::Unusable
        }
    };
    ExitCode::from(status as u8)
}
