//! Results go to standard output, and everything else to standard error.

use crate::locale::Locale;
use crate::session::Desk;
use serde::Serialize;
use std::fmt::Write as _;
use std::io::{self, ErrorKind, Write};

/// Standard output for a command whose status, or hand-in, must not depend on whether anyone
/// reads on.
pub(super) struct Unheeded;

impl Write for Unheeded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match io::stdout().write(bytes) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(bytes.len()),
            written => written,
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match io::stdout().flush() {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            flushed => flushed,
        }
    }
}

/// Sentences in JSON do not depend on what the terminal can show.
pub(super) fn prose(locale: Locale) -> Locale {
    Locale {
        ascii: false,
        ..locale
    }
}

/// Writes to standard error, where there is nothing to be done about a failure.
pub(super) fn complain(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub(super) fn tell_notices(desk: &mut Desk) {
    for notice in desk.take_notices() {
        complain(&desk.locale.say(&notice));
    }
}

pub(super) fn print(line: &str) -> io::Result<()> {
    writeln!(Unheeded, "{line}")
}

pub(super) fn print_json(value: &impl Serialize) -> io::Result<()> {
    let json = serde_json::to_string(value)?;

    // JSON allows some control characters that a terminal would obey.
    let mut harmless = String::with_capacity(json.len());
    for character in json.chars() {
        if character.is_control() {
            let code = u32::from(character);
            write!(harmless, "\\u{code:04x}").map_err(io::Error::other)?;
        } else {
            harmless.push(character);
        }
    }
    print(&harmless)
}
