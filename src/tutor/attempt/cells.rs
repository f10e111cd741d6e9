//! Moving about in the table: a cell's product apart from its sum, and going back to an earlier
//! cell.

use super::rows::recipe;
use super::{Attempt, Part, Tone};
use crate::algebra::Number;
use crate::locale::{Layout, Locale, Text};
use crate::marking::{Marking, Verdict};
use crate::notation::{Math, Symbol, ToMath};
use crate::working::{CellId, Tick};
use crate::{math, text};

/// The first half of the open cell's work.
pub(super) struct Product {
    pub cell: CellId,
    pub value: Number,
    factors: Math,
    above: Number,
}

impl Attempt {
    pub(super) fn product(&self) -> Option<Product> {
        let (steps, _) = self.asked()?;
        let step = &self.working.steps[steps.start];
        let recipe = recipe(step)?;
        let previous = &recipe.left.as_ref()?.result;

        Some(Product {
            cell: step.scheme.as_ref()?.product?,
            value: previous * &recipe.point,
            factors: previous.to_math().times(&recipe.point.to_math()),
            above: recipe.above.clone(),
        })
    }

    /// The cell of the product, where the layout has one and it is still empty.
    pub(crate) fn open_product(&self, locale: Locale) -> Option<CellId> {
        if locale.layout == Layout::TwoRow || self.part == Part::Sum {
            return None;
        }

        Some(self.product()?.cell)
    }

    pub(crate) fn ask_product(&mut self, locale: Locale) {
        if self.open_product(locale).is_some() {
            self.part = Part::Product;
        }
    }

    /// The prompt, while the cell is split.
    pub(super) fn part_prompt(&self) -> Option<Text> {
        let Product {
            factors,
            value,
            above,
            ..
        } = self.product()?;

        match self.part {
            Part::Whole => None,
            Part::Product => Some(text!("ask-product", factors)),
            Part::Sum => {
                let sum = math![above, Symbol::Plus, value.to_math().as_operand()];
                Some(text!("ask-sum", sum))
            }
        }
    }

    pub(super) fn take_product(&mut self, typed: &Number, locale: Locale) -> Marking {
        let Some(product) = self.product() else {
            return Marking::right();
        };
        self.entries.retain(|entry| entry.tick == Tick::Right);

        if *typed == product.value {
            self.part = Part::Sum;
            self.enter_right(&[product.cell], locale);
            self.say(
                Tone::Right,
                text!("right-product", multiply = product.factors.equals(typed)),
            );
            return Marking::right();
        }

        let mut says = text!("wrong-cell-product", factors = product.factors, typed);
        if -typed == product.value {
            says = says.and(&text!("wrong-product-sign"));
        }
        let marking = Marking::new(Verdict::Wrong, says);

        self.standing.wrong_steps += 1;
        self.enter_as_typed(
            &[product.cell],
            vec![(typed.to_math(), Tick::Wrong)],
            locale,
        );
        self.report(&marking);
        marking
    }

    /// The cells of the open row that have been reached, and the place of the open one among them.
    pub(crate) fn reached_cells(&self) -> Option<(Vec<CellId>, usize)> {
        let (steps, _) = self.asked()?;
        let row = self.row_round(steps.start)?;

        Some((
            self.result_cells(row.start..self.furthest + 1),
            steps.start - row.start,
        ))
    }

    /// Opens one of the cells that have been reached. What is right already stays written.
    pub(crate) fn go_to_cell(&mut self, cell: CellId, locale: Locale) {
        let Some((cells, open)) = self.reached_cells() else {
            return;
        };
        let Some(column) = cells.iter().position(|&own| own == cell) else {
            return;
        };

        self.entries.retain(|entry| !cells.contains(&entry.cell));
        self.enter_right(&cells[..cells.len() - 1], locale);

        self.standing.finished = self.standing.finished - open + column;
        self.part = Part::Whole;
        self.hints = 0;
        self.feedback = None;
    }
}
