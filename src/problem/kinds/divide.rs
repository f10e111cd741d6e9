//! Quotient and remainder.

use super::prelude::*;
use crate::algebra::scheme;
use crate::marking::slips::scheme_mistakes;
use crate::problem::dice::typed_poly;
use crate::problem::input::BY;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-divide"),
    idea: || text!("idea-divide"),
    lesson: "division",
    stage: Stage::First,
    is_core: true,
    inputs: &[
        POLY.with_example("2x^3 - 3x^2 + 5"),
        BY.with_example("x - 2"),
    ],
    build,
    generate: Some(generate),
};

struct Divide {
    subject: Subject,
    divisor: Poly,
}

fn build(given: &mut Given) -> Built {
    let (subject, divisor) = (given.subject()?, given.poly(BY)?);
    if divisor.is_zero() {
        return Err(BY.fault(text!("divide-by-zero")));
    }
    Ok(Box::new(Divide { subject, divisor }))
}

/// Writes the root of a linear divisor at the left of a new row, and fills the row.
pub(super) fn divisor_row(
    working: &mut Working,
    table: &mut Table,
    divisor: &Poly,
    variable: char,
) -> Number {
    let (point, divisor) = (
        -divisor.monic().coefficient(0),
        Math::poly(divisor, variable),
    );
    let cell = table.begin_row(working, &point);
    working.step(text!("divide-point", divisor, point)).ask(
        text!("ask-point-divisor", divisor),
        text!(
            "hint-point-divisor",
            equation = divisor.clone().equals(&0usize)
        ),
        Wanted::Point(point.clone()),
    );
    table.fill_row(working, &point, cell, Then::Stay)
}

impl Divide {
    fn key(&self, quotient: Poly, remainder: Poly) -> AnswerKey {
        AnswerKey::Division {
            quotient,
            remainder,
            divisor: self.divisor.clone(),
        }
    }

    fn by_scheme(&self, working: &mut Working) {
        let mut table = Table::new(working, &self.subject.poly, self.subject.variable);
        divisor_row(working, &mut table, &self.divisor, self.subject.variable);
        working.conclude();
        let (row, lead) = (self.subject.show(&table.quotient()), self.divisor.lead());
        working
            .step(text!("divide-meaning", row))
            .from(table.row_cells());
        if !lead.is_one() {
            let quotient = self.subject.show(&table.quotient().scaled(&lead.recip()));
            working.line(
                math![
                    row.as_factor(),
                    Symbol::DividedBy,
                    lead.to_math().as_operand()
                ]
                .equals(&quotient),
            );
            let monic = self.subject.show(&self.divisor.monic());
            working.step(text!("divide-rescale", monic, lead));
        }
    }

    /// Long division, with a column for each power.
    fn by_long_division(&self, working: &mut Working) {
        let (degree, variable) = (self.subject.poly.degree(), self.subject.variable);
        let row = |working: &mut Working,
                   label: Math,
                   poly: &Poly,
                   powers: std::ops::RangeInclusive<usize>| {
            let label = Some(working.cell(label));
            let cells = (0..=degree).rev().map(|power| {
                powers
                    .contains(&power)
                    .then(|| working.cell(poly.coefficient(power)))
            });
            std::iter::once(label).chain(cells).collect::<Vec<_>>()
        };
        let header = working.cells(
            (0..=degree)
                .rev()
                .map(|power| Math::monomial(&Number::ONE, variable, power)),
        );
        working.grid(std::iter::once(None).chain(header));
        let first = row(working, math![], &self.subject.poly, 0..=degree);
        working.grid_row(first);
        working.step(text!("long-start"));
        let mut rest = self.subject.poly.clone();
        while !rest.is_zero() && rest.degree() >= self.divisor.degree() {
            let (top, power) = (rest.degree(), rest.degree() - self.divisor.degree());
            let term = Poly::monomial(rest.lead() / self.divisor.lead(), power);
            let (multiple, shown) = (&term * &self.divisor, self.subject.show(&term));
            let lead_term =
                |poly: &Poly| Math::monomial(&poly.lead(), variable, poly.degree()).as_operand();
            let ratio = math![
                lead_term(&rest),
                Symbol::DividedBy,
                lead_term(&self.divisor)
            ];
            let cells = row(working, shown.clone(), &multiple, power..=top);
            working.grid_row(cells.clone());
            working
                .step(text!(
                    "long-term",
                    ratio = ratio.clone().equals(&shown),
                    multiple = self.subject.show(&multiple)
                ))
                .ask(
                    text!("ask-long-term"),
                    text!("hint-long-term", ratio),
                    Wanted::Poly(term, variable),
                );
            let difference = math![
                self.subject.show(&rest).as_factor(),
                Symbol::Minus,
                self.subject.show(&multiple).as_operand()
            ];
            rest = rest - multiple;
            let left = row(working, math![], &rest, 0..=top.saturating_sub(1));
            working.grid_total(left);
            working
                .step(text!("long-subtract", rest = self.subject.show(&rest)))
                .from(cells.into_iter().flatten())
                .ask(
                    text!("ask-long-subtract"),
                    text!("hint-work-out", sum = difference),
                    Wanted::Poly(rest.clone(), variable),
                );
        }
        working.conclude();
        working.step(text!("long-end"));
    }
}

impl Method for Divide {
    fn question(&self) -> Text {
        text!(
            "question-divide",
            poly = self.subject.statement.math(),
            divisor = self.subject.show(&self.divisor)
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let (quotient, remainder) = self.subject.poly.div_rem(&self.divisor);
        Ok(self.key(quotient, remainder))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let (quotient, remainder) = self.subject.poly.div_rem(&self.divisor);
        let (lead, degree) = (self.divisor.lead(), self.subject.poly.degree());
        let raised = &quotient * &Poly::monomial(Number::ONE, self.divisor.degree());
        let mut mistakes = vec![
            Slip::QuotientDegree.gives(
                self.key(raised, remainder.clone()),
                text!("mistake-quotient-degree", degree),
            ),
            Slip::NotRescaled.gives(
                self.key(quotient.scaled(&lead), remainder),
                text!(
                    "mistake-not-rescaled",
                    monic = self.subject.show(&self.divisor.monic()),
                    lead
                ),
            ),
        ];
        if self.divisor.degree() == 1 {
            mistakes.extend(scheme_mistakes(
                &self.subject.poly.highest_first(),
                &-self.divisor.monic().coefficient(0),
                |row| {
                    let (quotient, remainder) = scheme::meaning(row);
                    Some(self.key(quotient.scaled(&lead.recip()), Poly::constant(remainder)))
                },
            ));
        }
        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        if self.divisor.degree() == 1 && self.subject.poly.degree() > 0 {
            self.by_scheme(working)
        } else {
            self.by_long_division(working)
        }
        let (quotient, remainder) = self.subject.poly.div_rem(&self.divisor);
        working.line(self.subject.name().equals(&Math::identity(
            &self.divisor,
            &quotient,
            &remainder,
            self.subject.variable,
        )));
        working.step(text!("divide-check"));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let (poly, divisor) = match level {
        Level::Four => {
            let divisor = Poly::from(&Poly::linear(&dice.fraction()).primitive());
            (
                &divisor * &dice.full_poly(3, 4) + Poly::constant(dice.between(-9, 9)),
                divisor,
            )
        }
        Level::Five => {
            let divisor =
                Poly::from_highest([1, dice.between(-2, 2), dice.nonzero(3)].map(Number::from));
            (
                &divisor * &dice.full_poly(2, 4) + dice.full_poly(1, 6),
                divisor,
            )
        }
        _ => (
            dice.poly(level, level.number() + 1),
            Poly::linear(&dice.point(level)),
        ),
    };
    vec![(POLY, typed_poly(&poly)), (BY, typed_poly(&divisor))]
}
