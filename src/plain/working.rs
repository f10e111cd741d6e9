//! A working as text: as figures on a page, or told step by step.

use super::Console;
use crate::locale::{Locale, Text, harmless};
use crate::notation::Span;
use crate::pack::Question;
use crate::problem::Problem;
use crate::working::{Drawing, Moment, Working};
use std::io;
use std::ops::Range;
use unicode_width::UnicodeWidthStr;

/// Characters quoted on either side of a fault.
const CONTEXT: usize = 36;

/// The question, any options, the reasons, and the figures, which end in the answer.
pub(crate) fn solution(problem: &Problem, locale: Locale) -> Vec<String> {
    let working = problem.working(&[]);
    let question = Question::from(problem.clone());
    let options = question
        .option_lines()
        .into_iter()
        .map(|line| locale.say(&line));
    let figures = Drawing::new(&working, locale, usize::MAX)
        .plain(&working, Moment::still(working.steps.len()));
    let reasons = working.reasons(|reason| {
        let said = locale.say(reason);
        (!figures.contains(&said)).then_some(said)
    });
    let reasons = reasons
        .into_iter()
        .enumerate()
        .map(|(index, reason)| format!("{}. {reason}", index + 1));
    let blocks = [
        std::iter::once(locale.say(&question.text()))
            .chain(options)
            .collect(),
        reasons.collect(),
        figures,
    ];
    blocks
        .into_iter()
        .filter(|block: &Vec<String>| !block.is_empty())
        .collect::<Vec<_>>()
        .join(&String::new())
}

/// What was typed, with carets under the place that could not be read.
pub(crate) fn pointer(typed: &str, span: &Span) -> [String; 2] {
    let part = |from: usize, to: usize| {
        harmless(
            &typed
                .chars()
                .skip(from)
                .take(to.saturating_sub(from))
                .collect::<String>(),
        )
    };
    let end = span.end.min(span.start + CONTEXT);
    let (before, inside) = (
        part(span.start.saturating_sub(CONTEXT), span.start),
        part(span.start, end),
    );
    [
        format!("  {before}{inside}{}", part(end, end + CONTEXT)),
        format!(
            "  {}{}",
            " ".repeat(before.width()),
            "^".repeat(inside.width().max(1))
        ),
    ]
}

impl Console<'_> {
    /// Tells steps in sentences and short lists, which a screen reader can follow where it could not a table.
    pub(super) fn narrate(&mut self, working: &Working, steps: Range<usize>) -> io::Result<()> {
        let locale = self.desk.locale;
        for (index, step) in working
            .steps
            .iter()
            .enumerate()
            .take(steps.end)
            .skip(steps.start)
        {
            let says = locale.say(&step.says);
            self.line(&says)?;
            let row_start = step
                .scheme
                .as_ref()
                .filter(|cell| cell.ends_row)
                .map(|cell| index - cell.column);
            let cells: Vec<_> = match (&step.scheme, row_start) {
                (None, _) => working.news(step),
                (_, Some(start)) => working.steps[start..=index]
                    .iter()
                    .filter_map(|step| Some(step.scheme.as_ref()?.result))
                    .collect(),
                _ => Vec::new(),
            };
            let cells = cells
                .into_iter()
                .map(|cell| locale.say(&working.get(cell).content.text()))
                .filter(|cell| !cell.is_empty());
            let line = cells.collect::<Vec<_>>().join("; ");
            if !says.contains(&line) {
                self.line(&format!("  {line}"))?;
            }
        }
        Ok(())
    }

    pub(super) fn pose(&mut self, question: &Question) -> io::Result<()> {
        self.say(&question.text())?;
        for line in question.option_lines() {
            self.say(&line)?;
        }
        Ok(())
    }

    pub(super) fn point_at(
        &mut self,
        typed: &str,
        span: Option<&Span>,
        message: &Text,
    ) -> io::Result<()> {
        span.into_iter()
            .flat_map(|span| pointer(typed, span))
            .try_for_each(|line| self.line(&line))?;
        self.say(message)
    }

    pub(crate) fn watch(&mut self, problem: &Problem) -> io::Result<()> {
        self.pose(&problem.clone().into())?;
        let working = problem.working(&[]);
        self.narrate(&working, 0..working.steps.len())
    }
}
