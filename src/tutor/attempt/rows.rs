//! Which cells of the table a text is meant for: one, the rest of the row, or all of the row.

use std::ops::Range;

use super::{Attempt, Part};
use crate::locale::{Language, Locale, Text};
use crate::marking::{Target, Verdict};
use crate::notation::ToMath;
use crate::working::{CellId, Recipe, Step, Tick, Wanted};

/// How the step's cell is made, if it asks for a plain cell of the scheme.
pub(super) fn recipe(step: &Step) -> Option<&Recipe> {
    match &step.ask.as_ref()?.wanted {
        Wanted::Cell(recipe) => Some(recipe),
        _ => None,
    }
}

impl Attempt {
    /// The steps of the row that `step` is in.
    pub(super) fn scheme_row(&self, step: usize) -> Option<Range<usize>> {
        let steps = &self.working.steps;
        let start = step - steps.get(step)?.scheme.as_ref()?.column;
        let inside = steps[start..]
            .iter()
            .take_while(|step| step.is_inside_row());

        Some(start..start + inside.count() + 1)
    }

    /// The same, if all of them are plain cells.
    pub(super) fn row_round(&self, step: usize) -> Option<Range<usize>> {
        let row = self.scheme_row(step)?;

        let steps = &self.working.steps[row.clone()];
        let is_plain = steps.iter().all(|step| recipe(step).is_some());
        is_plain.then_some(row)
    }

    /// The steps that `typed` answers, where `step` is the first that is open.
    pub(super) fn steps_meant(&self, step: usize, typed: &str, language: Language) -> Range<usize> {
        let cell = step..step + 1;
        let Some(row) = self.row_round(step).filter(|row| row.len() > 1) else {
            return cell;
        };
        let rest = step..row.end;

        // "2 1/2" is one mixed number if that is the cell, and otherwise two numbers.
        if self.verdict(cell.clone(), typed, language) == Some(Verdict::Right) {
            return cell;
        }

        let Some(whole) = self.target(row.clone()) else {
            return cell;
        };
        let has = |count| whole.numbers(typed, language, count).is_some();
        if rest.len() > 1 && has(rest.len()) {
            return rest;
        }
        if has(row.len()) {
            return row;
        }

        match whole.count_in(typed, language) {
            Some(2..) => rest,
            _ => cell,
        }
    }

    /// What marks these steps: one that asks for something, or cells of one row.
    pub(super) fn target(&self, steps: Range<usize>) -> Option<Target> {
        let variable = self.question.problem.variable();

        match self.working.steps.get(steps)? {
            [only] => Some(Target::step(&only.ask.as_ref()?.wanted, variable)),
            cells => {
                let recipes = cells.iter().filter_map(recipe).cloned();
                let skipped = cells.first()?.scheme.as_ref()?.column;
                Some(Target::row(recipes.collect(), skipped, variable))
            }
        }
    }

    pub(super) fn verdict(
        &self,
        steps: Range<usize>,
        typed: &str,
        language: Language,
    ) -> Option<Verdict> {
        Some(self.target(steps)?.mark(typed, language).marking.verdict)
    }

    /// The cells of the scheme that `steps` fill.
    pub(super) fn result_cells(&self, steps: Range<usize>) -> Vec<CellId> {
        self.working.steps[steps]
            .iter()
            .filter_map(|step| step.scheme.as_ref())
            .map(|scheme| scheme.result)
            .collect()
    }

    /// Does rightly what `typed` was a wrong try at, and gives what should have been typed.
    pub(in crate::tutor) fn put_right(&mut self, typed: &str, locale: Locale) -> Text {
        let meant = self
            .asked()
            .map(|(asked, _)| self.steps_meant(asked.start, typed, locale.language));
        let Some(right) = meant
            .and_then(|steps| self.target(steps))
            .map(|target| target.answer())
        else {
            self.give_up();
            return self.question.answer();
        };

        self.submit(&locale.math(&right), locale);
        Text::of(&right)
    }

    /// Puts a wrong top row, or a wrong number at the left, into its cells. Practice leaves them empty.
    pub(in crate::tutor) fn show_setting_up(&mut self, typed: &str, locale: Locale) -> Option<()> {
        let (steps, ask) = self.asked()?;
        if !matches!(ask.wanted, Wanted::TopRow(_) | Wanted::Point(_)) {
            return None;
        }

        let target = self.target(steps)?;
        let count = target.count_in(typed, locale.language)?;
        let numbers = target.numbers(typed, locale.language, count)?;
        let cells = self.open_cells(count);

        let ticked = cells.iter().zip(numbers).map(|(&cell, number)| {
            let shown = number.to_math();
            let right = locale.say(&self.working.get(cell).content.text());
            let tick = if locale.math(&shown) == right {
                Tick::Unmarked
            } else {
                Tick::Wrong
            };
            (shown, tick)
        });
        let ticked = ticked.collect();
        self.enter_as_typed(&cells, ticked, locale);
        Some(())
    }

    /// The cells of the table that `count` numbers would go into, from left to right.
    pub(crate) fn open_cells(&self, count: usize) -> Vec<CellId> {
        let Some((steps, ask)) = self.asked() else {
            return Vec::new();
        };

        if self.part == Part::Product
            && count <= 1
            && let Some(product) = self.product()
        {
            return vec![product.cell];
        }
        if !ask.blanks.is_empty() {
            return ask.blanks.clone();
        }
        if let Some(row) = self.row_round(steps.start) {
            let start = if count == row.len() {
                row.start
            } else {
                steps.start
            };
            return self.result_cells(start..row.end);
        }
        match ask.wanted {
            Wanted::TopRow(_) | Wanted::Point(_) | Wanted::Candidate { .. } => {
                self.working.news(&self.working.steps[steps.start])
            }
            _ => self.result_cells(steps),
        }
    }
}
