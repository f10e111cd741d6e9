//! Long division, by any divisor.

use std::ops::RangeInclusive;

use super::division::Division;
use crate::algebra::Lettered;
use crate::notation::{Math, Symbol, math};
use crate::text;
use crate::working::{CellId, Figure, LongDivision, Move, Wanted, Working};

/// How a row of terms is written.
#[derive(Clone, Copy, PartialEq)]
enum Row {
    Plain,
    Subtracted,
}

impl Division {
    /// Ends with the last subtraction.
    pub(crate) fn by_long_division(&self, working: &mut Working) {
        let degree = self.dividend.degree_in(self.variable);
        let divisor = self.show(&self.divisor);

        working.make_move(Move::LongDivision);
        let mut figure = LongDivision {
            dividend: self.terms(working, &self.dividend, 0..=degree, Row::Plain),
            divisor_in_line: working.cell(math![
                Symbol::DividedBy,
                divisor.as_operand(),
                Symbol::Equals
            ]),
            divisor: working.cell(divisor),
            quotient: vec![None; degree + 1],
            rounds: Vec::new(),
        };
        working.step(text!("long-start"));

        let mut rest = self.dividend.clone();
        while let Some(term) = rest.next_in_quotient(&self.divisor, self.variable) {
            rest = self.cancel_lead(working, &mut figure, &rest, &term);
        }
        working.figures.push(Figure::Long(figure));
    }

    /// One round: the quotient's next `term`, then what is left of `rest`.
    fn cancel_lead(
        &self,
        working: &mut Working,
        figure: &mut LongDivision,
        rest: &Lettered,
        term: &Lettered,
    ) -> Lettered {
        let variable = self.variable;
        let lead_term = |poly: &Lettered| {
            Math::lettered_term(&poly.lead(variable), variable, poly.degree_in(variable))
                .as_operand()
        };
        let wanted = |value: &Lettered| Wanted::Lettered(value.clone(), self.letters.clone());

        let power = term.degree_in(variable);
        let column = figure.quotient.len() - 1 - power;
        figure.quotient[column] =
            Some(working.cell(signed(self.show(term), !figure.rounds.is_empty())));

        let multiple = term * &self.divisor;
        let multiple_row = self.terms(
            working,
            &multiple,
            power..=rest.degree_in(variable),
            Row::Subtracted,
        );

        let ratio = math![lead_term(rest), Symbol::DividedBy, lead_term(&self.divisor)];
        let hint = text!("hint-long-term", ratio);
        let says = text!(
            "long-term",
            ratio = ratio.equals(&self.show(term)),
            multiple = self.show(&multiple)
        );
        working
            .step(says)
            .ask(text!("ask-long-term"), hint, wanted(term));

        let left = rest - &multiple;
        let left_row = self.terms(working, &left, 0..=left.degree_in(variable), Row::Plain);

        let sum = math![
            self.show(rest).as_factor(),
            Symbol::Minus,
            self.show(&multiple).as_operand()
        ];
        working
            .step(text!("long-subtract", rest = self.show(&left)))
            .from(multiple_row.iter().flatten().copied())
            .ask(
                text!("ask-long-subtract"),
                text!("hint-work-out", sum),
                wanted(&left),
            );

        figure.rounds.push([multiple_row, left_row]);
        left
    }

    /// A row that is blank outside the columns of `powers`.
    fn terms(
        &self,
        working: &mut Working,
        poly: &Lettered,
        powers: RangeInclusive<usize>,
        row: Row,
    ) -> Vec<Option<CellId>> {
        let mut cells = Vec::new();

        for power in (0..=self.dividend.degree_in(self.variable)).rev() {
            if !powers.contains(&power) {
                cells.push(None);
                continue;
            }

            let is_first = power == *powers.end();
            let mut term = signed(
                Math::lettered_term(
                    &poly.coefficient(self.variable, power),
                    self.variable,
                    power,
                ),
                !is_first,
            );
            if row == Row::Subtracted && is_first {
                term = math![Symbol::Negative, Symbol::Open, term];
            }
            if row == Row::Subtracted && power == *powers.start() {
                term = term.then(&Symbol::Close);
            }
            cells.push(Some(working.cell(term)));
        }
        cells
    }
}

/// A term that follows another has its plus written.
fn signed(term: Math, follows: bool) -> Math {
    if follows && !term.is_negative() {
        math![Symbol::Positive, term]
    } else {
        term
    }
}
