//! Lines in and lines out.

use crate::locale::{NO_BREAK, Text};
use crate::session::Desk;
use crate::text;
use std::io::{self, BufRead, Read, Write};
use std::time::Duration;

/// Room for several keys of the greatest length, in any encoding.
const LONGEST_LINE: u64 = 2_000_000;
/// A line that goes on for this many more pieces is taken to have no end.
const PIECES_SKIPPED: usize = 50;

pub(crate) struct Console<'a> {
    pub desk: &'a mut Desk,
    pub input: &'a mut dyn BufRead,
    pub output: &'a mut dyn Write,
    /// Whether a person is typing, who can be asked again.
    pub is_interactive: bool,
}

/// Reads a line into `line`, of which only the start is kept if it is too long. Gives `false` at the end of input.
pub(crate) fn read_line(
    input: &mut (impl BufRead + ?Sized),
    line: &mut Vec<u8>,
) -> io::Result<bool> {
    line.clear();
    let length = input.take(LONGEST_LINE).read_until(b'\n', line)?;
    if length as u64 == LONGEST_LINE && !line.ends_with(b"\n") {
        let mut rest = Vec::new();
        for _ in 0..PIECES_SKIPPED {
            rest.clear();
            if input.take(LONGEST_LINE).read_until(b'\n', &mut rest)? == 0 || rest.ends_with(b"\n")
            {
                return Ok(true);
            }
        }
        return Err(io::ErrorKind::FileTooLarge.into());
    }
    Ok(length > 0)
}

/// A typed word such as ":hint", which may come without its colon.
pub(super) fn command(typed: &str) -> String {
    if typed == ":q" {
        "quit".to_owned()
    } else {
        typed.trim_start_matches(':').to_lowercase()
    }
}

impl Console<'_> {
    pub(crate) fn line(&mut self, line: &str) -> io::Result<()> {
        writeln!(self.output, "{}", line.replace(NO_BREAK, " "))
    }

    pub(crate) fn say(&mut self, text: &Text) -> io::Result<()> {
        self.line(&self.desk.locale.say(text))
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

    /// Waits for the terminal to have a line. Where that cannot be asked, it is taken to have one.
    #[cfg(unix)]
    pub(super) fn has_line_within(&self, patience: Duration) -> bool {
        use rustix::event::{PollFd, PollFlags, poll};
        poll(
            &mut [PollFd::new(&io::stdin(), PollFlags::IN)],
            patience.try_into().ok().as_ref(),
        ) != Ok(0)
    }

    #[cfg(not(unix))]
    pub(super) fn has_line_within(&self, _: Duration) -> bool {
        true
    }

    /// The next line, or `None` at the end of input.
    pub(crate) fn read(&mut self) -> io::Result<Option<String>> {
        self.prompt()?;
        self.next_line()
    }

    pub(super) fn next_line(&mut self) -> io::Result<Option<String>> {
        let mut line = Vec::new();
        Ok(read_line(self.input, &mut line)?.then(|| {
            String::from_utf8_lossy(&line)
                .trim()
                .trim_start_matches('\u{feff}')
                .to_owned()
        }))
    }

    pub(crate) fn ask(&mut self, prompt: &Text) -> io::Result<Option<String>> {
        self.say(prompt)?;
        self.read()
    }

    /// Lists numbered choices and gives the one that is picked. An empty line goes back.
    pub(crate) fn choose<T>(
        &mut self,
        title: &Text,
        mut choices: Vec<(Text, T)>,
    ) -> io::Result<Option<T>> {
        self.heading(title)?;
        for (index, (label, _)) in choices.iter().enumerate() {
            self.line(&format!("{}. {}", index + 1, self.desk.locale.say(label)))?;
        }
        let prompt = text!("plain-choose", count = choices.len());
        while let Some(typed) = self.ask(&prompt)?.filter(|typed| !typed.is_empty()) {
            match typed.trim_end_matches('.').parse::<usize>() {
                Ok(number) if (1..=choices.len()).contains(&number) => {
                    return Ok(Some(choices.swap_remove(number - 1).1));
                }
                _ if !self.is_interactive => break,
                _ => {}
            }
        }
        Ok(None)
    }
}
