//! The command line: one file for each command.

mod activity;
mod arguments;
mod batch;
mod check;
mod export;
mod faults;
mod grade;
mod pack;
mod problem;
mod progress;
mod solve;
mod usage;

use crate::algebra::budget;
use crate::locale::{Language, Layout, Locale, Text};
use crate::problem::{Draft, Fault, InputName};
use crate::session::Desk;
use crate::store::{Home, cause};
use crate::text;
use clap::ArgMatches;
use serde::Serialize;
use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Done = 0,
    /// A wrong answer, a failed test, a faulty pack.
    No = 1,
    Unusable = 2,
}

enum Failure {
    Output(io::Error),
    Said(Text),
    /// A fault in a problem, with the text that it is in.
    Problem(Fault, Option<String>),
}

type Ran = Result<Status, Failure>;

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<Text> for Failure {
    fn from(text: Text) -> Self {
        Self::Said(text)
    }
}

#[derive(Serialize)]
struct ErrorJson {
    key: Option<&'static str>,
    column: Option<usize>,
    message: String,
}

impl Failure {
    fn in_draft(fault: Fault, draft: &Draft) -> Self {
        let typed = fault
            .input
            .and_then(|input| draft.typed(input))
            .map(str::to_owned);
        Self::Problem(fault, typed)
    }

    fn json(&self, locale: Locale) -> ErrorJson {
        let (fault, message) = match self {
            Self::Problem(fault, _) => (Some(fault), fault.message.clone()),
            Self::Said(text) => (None, text.clone()),
            Self::Output(error) if error.kind() == io::ErrorKind::FileTooLarge => {
                (None, crate::algebra::Limit::Characters.into())
            }
            Self::Output(error) => (None, text!("stream-failed", cause = cause(error))),
        };
        let (key, span) = fault.map_or((None, None), |fault| {
            (fault.input.map(InputName::as_str), fault.span.as_ref())
        });
        ErrorJson {
            key,
            column: span.map(|span| span.start + 1),
            message: prose(locale).say(&message),
        }
    }

    fn tell(&self, locale: Locale) {
        let json = self.json(locale);
        let message = locale.glyphs(&json.message);
        complain(
            &json
                .key
                .map_or(message.clone(), |key| format!("{key}: {message}")),
        );
        if let Self::Problem(
            Fault {
                span: Some(span), ..
            },
            Some(typed),
        ) = self
        {
            complain(&crate::plain::pointer(typed, span).join("\n"));
        }
    }
}

/// Sentences in JSON do not depend on what the terminal can show.
fn prose(locale: Locale) -> Locale {
    Locale {
        ascii: false,
        ..locale
    }
}

/// Writes to standard error, where there is nothing to be done about a failure.
fn complain(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// Standard output for a command whose status, or hand-in, must not depend on whether anyone reads on.
struct Unheeded;

impl Write for Unheeded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        io::stdout()
            .write(bytes)
            .or_else(|error| unless_closed(error).map(|()| bytes.len()))
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush().or_else(unless_closed)
    }
}

fn unless_closed(error: io::Error) -> io::Result<()> {
    if error.kind() == io::ErrorKind::BrokenPipe {
        Ok(())
    } else {
        Err(error)
    }
}

fn print(line: &str) -> io::Result<()> {
    writeln!(Unheeded, "{line}")
}

fn print_json(value: &impl Serialize) -> io::Result<()> {
    // JSON allows some control characters that a terminal would obey.
    let json = serde_json::to_string(value)?;
    let escaped = |character: char| {
        if character.is_control() {
            format!("\\u{:04x}", u32::from(character))
        } else {
            character.to_string()
        }
    };
    print(&if json.contains(char::is_control) {
        json.chars().map(escaped).collect()
    } else {
        json
    })
}

/// The value of a flag, found without the parser so that even its complaints come in the right language.
fn early_value(words: &[OsString], flag: &str) -> Option<String> {
    let words: Vec<_> = words.iter().map(|word| word.to_string_lossy()).collect();
    words
        .iter()
        .enumerate()
        .rev()
        .find_map(|(at, word)| match word.strip_prefix(flag)? {
            "" => words.get(at + 1).map(|value| value.to_string()),
            rest => rest.strip_prefix('=').map(str::to_owned),
        })
}

/// The flags come before the saved settings, and those before the system.
fn desk(words: &[OsString]) -> Desk {
    let mut desk = Desk::new(
        Home::find(),
        early_value(words, "--seed").and_then(|seed| seed.parse().ok()),
    );
    if let Some(language) = early_value(words, "--lang").and_then(|code| Language::from_code(&code))
    {
        desk.locale = Locale {
            language,
            layout: desk.settings.layout.unwrap_or(language.layout()),
            ..desk.locale
        };
    }
    desk.locale.layout = early_value(words, "--layout")
        .and_then(|name| name.parse::<Layout>().ok())
        .unwrap_or(desk.locale.layout);
    desk.locale.ascii |= words.iter().any(|word| word == "--ascii");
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

/// Runs the program on the words of its command line, and gives its exit status.
#[must_use]
pub fn run() -> ExitCode {
    let words: Vec<_> = std::env::args_os().collect();
    let mut desk = desk(&words);
    // The help texts are only put in when they are needed, which keeps the start quick.
    let ran = match arguments::command(None).try_get_matches_from(&words) {
        Ok(matches) => {
            // A limit that nothing nearer caught is still a refusal, and not a crash.
            let ran = budget::caught(|| dispatch(&matches, &mut desk));
            ran.unwrap_or_else(|limit| Err(Failure::Said(limit.into())))
        }
        Err(_) => usage::explain(&words, desk.locale),
    };
    let status = ran.unwrap_or_else(|failure| {
        match failure {
            Failure::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => {
                return Status::Done;
            }
            _ if words.iter().any(|word| word == "--json") => drop(print_json(
                &serde_json::json!({ "error": failure.json(desk.locale) }),
            )),
            _ => failure.tell(desk.locale),
        }
        Status::Unusable
    });
    ExitCode::from(status as u8)
}
