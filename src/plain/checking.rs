//! Check my working, a line at a time.

use std::io;

use super::console::{Console, command};
use crate::locale::{Locale, harmless};
use crate::problem::{Checker, Line, Problem};
use crate::text;

/// The line with its mark, and under it what is said of it. An empty line has nothing said.
pub(crate) fn marked_line(number: usize, line: &Line, locale: Locale) -> Vec<String> {
    if line.typed.trim().is_empty() {
        return vec![format!("{number:>3}")];
    }

    let mark = locale.glyphs(line.mark.glyph());
    vec![
        format!("{number:>3} {mark} {}", harmless(&line.typed)),
        format!("      {}", locale.say(&line.message)),
    ]
}

impl Console<'_> {
    pub(super) fn check_working(&mut self, problem: &Problem) -> io::Result<()> {
        let mut checker = match Checker::new(problem.clone(), self.desk.locale.language) {
            Ok(checker) => checker,
            Err(reason) => return self.say(&reason),
        };
        self.heading(&problem.question())?;
        self.say(&text!("checking-ask").and(&text!("plain-checking-help")))?;

        while let Some(typed) = self.read()?.filter(|typed| !typed.is_empty()) {
            match command(&typed).as_str() {
                "quit" => break,
                "hint" | "help" | "?" => self.say(&checker.hint())?,
                "undo" => {
                    checker.take_back();
                    self.say_last_line(&checker)?;
                }
                _ => match self.desk.check_line(&mut checker, &typed) {
                    Ok(()) => self.say_last_line(&checker)?,
                    Err(refusal) => self.say(&refusal)?,
                },
            }
        }

        if self.desk.finish_checking(&mut checker) {
            self.say_last_line(&checker)?;
        }
        self.say(&checker.summary())
    }

    fn say_last_line(&mut self, checker: &Checker) -> io::Result<()> {
        let Some(last) = checker.lines.last() else {
            return Ok(());
        };

        for line in marked_line(checker.lines.len(), last, self.desk.locale) {
            self.line(&line)?;
        }
        Ok(())
    }
}
