//! A working as text: as figures on a page, or told step by step.

use super::Console;
use crate::locale::{Locale, Text, harmless};
use crate::notation::Span;
use crate::pack::Question;
use crate::problem::Problem;
use crate::working::{CellId, Drawing, Moment, Working};
use std::io;
use std::ops::Range;
use unicode_width::UnicodeWidthStr;

/// Characters quoted on either side of a fault.
const CONTEXT: usize = 36;

/// The question, any options, the reasons, and the figures, which end in the answer.
pub(crate) fn solution(problem: &Problem, locale: Locale) -> Vec<String> {
    let working = problem.working(&[]);
    let question = Question::from(problem.clone());

    let drawing = Drawing::new(&working, locale, usize::MAX);
    let figures = drawing.plain(&working, Moment::still(working.steps.len()));
    let reasons = numbered_reasons(&working, &figures, locale);

    let mut lines = vec![locale.say(&question.text())];
    for option in question.option_lines() {
        lines.push(locale.say(&option));
    }

    for block in [reasons, figures] {
        if !block.is_empty() {
            lines.push(String::new());
            lines.extend(block);
        }
    }

    lines
}

/// The reasons that the figures do not already show.
fn numbered_reasons(working: &Working, figures: &[String], locale: Locale) -> Vec<String> {
    let reasons = working.reasons(|reason| {
        let said = locale.say(reason);
        (!figures.contains(&said)).then_some(said)
    });

    reasons
        .into_iter()
        .enumerate()
        .map(|(index, reason)| format!("{}. {reason}", index + 1))
        .collect()
}

/// What was typed, with carets under the place that could not be read.
pub(crate) fn pointer(typed: &str, span: &Span) -> [String; 2] {
    let end = span.end.min(span.start + CONTEXT);
    let before = excerpt(typed, span.start.saturating_sub(CONTEXT)..span.start);
    let inside = excerpt(typed, span.start..end);
    let after = excerpt(typed, end..end + CONTEXT);

    let indent = " ".repeat(before.width());
    let carets = "^".repeat(inside.width().max(1));

    [
        format!("  {before}{inside}{after}"),
        format!("  {indent}{carets}"),
    ]
}

fn excerpt(typed: &str, characters: Range<usize>) -> String {
    let from_start = typed.chars().skip(characters.start);
    let excerpt: String = from_start.take(characters.len()).collect();
    harmless(&excerpt)
}

/// The cells that are read out after a step. A row of the scheme is read out whole, at its end.
fn cells_to_tell(working: &Working, index: usize) -> Vec<CellId> {
    let step = &working.steps[index];
    let Some(cell) = &step.scheme else {
        return working.news(step);
    };
    if !cell.ends_row {
        return Vec::new();
    }

    let row = &working.steps[index - cell.column..=index];
    row.iter()
        .filter_map(|step| step.scheme.as_ref())
        .map(|cell| cell.result)
        .collect()
}

impl Console<'_> {
    /// Tells steps in sentences and short lists, which a screen reader can follow where it could
    /// not a table.
    pub(super) fn narrate(&mut self, working: &Working, steps: Range<usize>) -> io::Result<()> {
        let locale = self.desk.locale;
        let end = steps.end.min(working.steps.len());

        for index in steps.start..end {
            let says = locale.say(&working.steps[index].says);
            self.line(&says)?;

            let cells: Vec<_> = cells_to_tell(working, index)
                .into_iter()
                .map(|cell| locale.say(&working.get(cell).content.text()))
                .filter(|cell| !cell.is_empty())
                .collect();

            let list = cells.join("; ");
            if !says.contains(&list) {
                self.line(&format!("  {list}"))?;
            }
        }

        Ok(())
    }

    pub(super) fn pose(&mut self, question: &Question) -> io::Result<()> {
        self.say(&question.text())?;
        self.say_each(&question.option_lines())
    }

    pub(super) fn point_at(
        &mut self,
        typed: &str,
        span: Option<&Span>,
        message: &Text,
    ) -> io::Result<()> {
        if let Some(span) = span {
            for line in pointer(typed, span) {
                self.line(&line)?;
            }
        }

        self.say(message)
    }

    pub(crate) fn watch(&mut self, problem: &Problem) -> io::Result<()> {
        self.pose(&Question::from(problem.clone()))?;

        let working = problem.working(&[]);
        self.narrate(&working, 0..working.steps.len())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::locale::Language;
    use crate::marking::Verdict;
    use crate::problem::{Checker, Dice, Kind, Level, Mark};

    #[test]
    fn every_line_of_a_printed_working_is_marked_right() {
        let mut faults = Vec::new();

        for kind in Kind::skills().filter(|kind| kind.has_checked_working()) {
            for (seed, language) in (0..).zip(Language::all()) {
                for level in Level::ALL {
                    let mut dice = Dice::new(seed, kind.name());
                    let problem = Problem::generate(kind, level, &mut dice, |_| true).unwrap();
                    let working = problem.working(&[]);
                    let drawing = Drawing::new(&working, Locale::new(language), usize::MAX);
                    let figures = drawing.plain(&working, Moment::still(working.steps.len()));

                    let question = Locale::new(language).say(&problem.question());
                    let checker =
                        Checker::of_lines(problem, figures.iter().map(String::as_str), language)
                            .unwrap();
                    let claims = checker
                        .lines
                        .iter()
                        .filter(|line| line.typed.contains(char::is_alphanumeric));
                    faults.extend(
                        claims.filter(|line| line.mark != Mark::Right).map(|line| {
                            format!("{} {} @ {question}", line.mark.glyph(), line.typed)
                        }),
                    );

                    if checker.verdict() != Verdict::Right {
                        faults.push(format!("{:?} @ {question}", checker.verdict()));
                    }
                }
            }
        }
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }
}
