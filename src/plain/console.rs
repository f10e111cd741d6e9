//! Lines in and lines out.

use crate::locale::{NO_BREAK, Text};
use crate::session::Desk;
use crate::text;
use std::io::{self, BufRead, Read, Write};
use std::time::Duration;

/// Room for several inputs of the greatest length, in any encoding.
const LONGEST_LINE: u64 = 2_000_000;
/// A line that goes on for this many more pieces is taken to have no end.
const PIECES_SKIPPED: usize = 50;

const BYTE_ORDER_MARK: char = '\u{feff}';

pub(crate) struct Console<'a> {
    pub desk: &'a mut Desk,
    pub input: &'a mut dyn BufRead,
    pub output: &'a mut dyn Write,
    /// Whether a person is typing, who can be asked again.
    pub is_interactive: bool,
}

/// Reads a line into `line`, of which only the start is kept if it is too long. Gives `false` at
/// the end of input.
pub(crate) fn read_line(
    input: &mut (impl BufRead + ?Sized),
    line: &mut Vec<u8>,
) -> io::Result<bool> {
    line.clear();
    let length = input.take(LONGEST_LINE).read_until(b'\n', line)?;

    if length as u64 == LONGEST_LINE && !line.ends_with(b"\n") {
        skip_rest_of_line(input)?;
    }
    Ok(length > 0)
}

fn skip_rest_of_line(input: &mut (impl BufRead + ?Sized)) -> io::Result<()> {
    let mut piece = Vec::new();

    for _ in 0..PIECES_SKIPPED {
        piece.clear();
        let length = input.take(LONGEST_LINE).read_until(b'\n', &mut piece)?;
        if length == 0 || piece.ends_with(b"\n") {
            return Ok(());
        }
    }

    Err(io::ErrorKind::FileTooLarge.into())
}

/// A typed word such as ":hint", which may come without its colon.
pub(super) fn command(typed: &str) -> String {
    if typed == ":q" {
        "quit".to_owned()
    } else {
        typed.trim_start_matches(':').to_lowercase()
    }
}

/// Waits for the terminal to have a line. Where that cannot be asked, it is taken to have one.
#[cfg(unix)]
pub(super) fn has_line_within(patience: Duration) -> bool {
    use rustix::event::{PollFd, PollFlags, poll};

    let stdin = io::stdin();
    let mut watched = [PollFd::new(&stdin, PollFlags::IN)];
    let timeout = patience.try_into().ok();

    poll(&mut watched, timeout.as_ref()) != Ok(0)
}

#[cfg(not(unix))]
pub(super) fn has_line_within(_: Duration) -> bool {
    true
}

impl Console<'_> {
    pub(crate) fn line(&mut self, line: &str) -> io::Result<()> {
        writeln!(self.output, "{}", line.replace(NO_BREAK, " "))
    }

    pub(crate) fn say(&mut self, text: &Text) -> io::Result<()> {
        self.line(&self.desk.locale.say(text))
    }

    /// Says each on a line of its own.
    pub(super) fn say_each(&mut self, texts: &[Text]) -> io::Result<()> {
        for text in texts {
            self.say(text)?;
        }
        Ok(())
    }

    /// Says something after an empty line.
    pub(crate) fn heading(&mut self, text: &Text) -> io::Result<()> {
        self.line("")?;
        self.say(text)
    }

    /// Tells of any trouble with saving, apart from the results.
    pub(crate) fn notices(&mut self) {
        for notice in self.desk.take_notices() {
            // With nowhere to complain to, there is nothing more to be done.
            let _ = writeln!(io::stderr(), "{}", self.desk.locale.say(&notice));
        }
    }

    pub(super) fn prompt(&mut self) -> io::Result<()> {
        self.notices();

        if self.is_interactive {
            write!(self.output, "> ")?;
        }
        self.output.flush()
    }

    /// The next line, or `None` at the end of input.
    pub(crate) fn read(&mut self) -> io::Result<Option<String>> {
        self.prompt()?;
        self.next_line()
    }

    pub(super) fn next_line(&mut self) -> io::Result<Option<String>> {
        let mut bytes = Vec::new();
        if !read_line(self.input, &mut bytes)? {
            return Ok(None);
        }

        let line = String::from_utf8_lossy(&bytes);
        let typed = line.trim().trim_start_matches(BYTE_ORDER_MARK);
        Ok(Some(typed.to_owned()))
    }

    pub(crate) fn ask(&mut self, prompt: &Text) -> io::Result<Option<String>> {
        self.say(prompt)?;
        self.read()
    }

    /// Like `ask`, where an empty line goes back and so gives `None` too.
    pub(super) fn ask_or_go_back(&mut self, prompt: &Text) -> io::Result<Option<String>> {
        let typed = self.ask(prompt)?;
        Ok(typed.filter(|typed| !typed.is_empty()))
    }

    /// Lists numbered choices and gives the one that is picked. An empty line goes back.
    pub(crate) fn choose<T>(
        &mut self,
        title: &Text,
        mut choices: Vec<(Text, T)>,
    ) -> io::Result<Option<T>> {
        self.heading(title)?;
        for (index, (label, _)) in choices.iter().enumerate() {
            let label = self.desk.locale.say(label);
            self.line(&format!("{}. {label}", index + 1))?;
        }

        let prompt = text!("plain-choose", count = choices.len());
        while let Some(typed) = self.ask_or_go_back(&prompt)? {
            if let Ok(number) = typed.trim_end_matches('.').parse::<usize>()
                && (1..=choices.len()).contains(&number)
            {
                let (_, picked) = choices.swap_remove(number - 1);
                return Ok(Some(picked));
            }

            if !self.is_interactive {
                break;
            }
        }

        Ok(None)
    }
}
