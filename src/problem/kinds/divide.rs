//! Quotient and remainder.

use super::prelude::*;
use crate::algebra::scheme;
use crate::marking::slips::scheme_mistakes;
use crate::problem::input::BY;
use crate::working::CellId;
use std::ops::RangeInclusive;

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
    let subject = given.subject()?;
    let divisor = given.poly(BY)?;
    if divisor.is_zero() {
        return Err(BY.fault(text!("divide-by-zero")));
    }

    Ok(Box::new(Divide { subject, divisor }))
}

/// The point where a linear divisor is 0.
pub(super) fn root_of(divisor: &Poly) -> Number {
    -divisor.monic().coefficient(0)
}

/// qx − p, for the root p/q.
pub(super) fn whole_divisor(root: &Number) -> Poly {
    Poly::from(&Poly::linear(root).primitive())
}

/// Writes the root of a linear divisor at the left of a new row, and fills the row.
pub(super) fn divisor_row(
    working: &mut Working,
    table: &mut Table,
    divisor: &Poly,
    variable: char,
) {
    let point = root_of(divisor);
    let divisor = Math::poly(divisor, variable);
    let cell = table.begin_row(working, &point);

    let says = text!("divide-point", divisor, point);
    let prompt = text!("ask-point-divisor", divisor);
    let hint = text!("hint-point-divisor", equation = divisor.equals(&0usize));
    let wanted = Wanted::Point(point.clone());
    working.step(says).ask(prompt, hint, wanted);

    table.fill_row(working, &point, cell, Then::Stay);
}

impl Divide {
    fn answer_key(&self, quotient: Poly, remainder: Poly) -> AnswerKey {
        AnswerKey::Division {
            quotient,
            remainder,
            divisor: self.divisor.clone(),
        }
    }

    /// The answer that a bottom row of the scheme stands for.
    fn answer_of_row(&self, row: Vec<Number>) -> AnswerKey {
        let (quotient, remainder) = scheme::meaning(row);
        let rescaled = quotient.scaled(&self.divisor.lead().recip());
        self.answer_key(rescaled, Poly::constant(remainder))
    }

    fn by_scheme(&self, working: &mut Working) {
        let variable = self.subject.variable;
        let mut table = Table::new(working, &self.subject.poly, variable);
        divisor_row(working, &mut table, &self.divisor, variable);

        working.conclude();
        let row = self.subject.show(&table.quotient());
        let says = text!("divide-meaning", row);
        table.read_as_division(working, variable, says);

        let lead = self.divisor.lead();
        if !lead.is_one() {
            let operand = lead.to_math().as_operand();
            let division = math![row.as_factor(), Symbol::DividedBy, operand];
            let quotient = table.quotient().scaled(&lead.recip());
            working.line(division.equals(&self.subject.show(&quotient)));

            let monic = self.subject.show(&self.divisor.monic());
            working.step(text!("divide-rescale", monic, lead));
        }
    }

    /// Long division, with a column for each power.
    fn by_long_division(&self, working: &mut Working) {
        let poly = &self.subject.poly;
        let powers = 0..=poly.degree();

        let heading = |power| Math::monomial(&Number::ONE, self.subject.variable, power);
        let header = working.cells(powers.clone().rev().map(heading));
        working.grid(once(None).chain(header));

        let first = self.long_row(working, math![], poly, powers);
        working.grid_row(first);
        working.step(text!("long-start"));

        let mut rest = poly.clone();
        while !rest.is_zero() && rest.degree() >= self.divisor.degree() {
            rest = self.cancel_lead(working, rest);
        }

        working.conclude();
        working.step(text!("long-end"));
    }

    /// One round of long division: the quotient's next term, then what is left of `rest`.
    fn cancel_lead(&self, working: &mut Working, rest: Poly) -> Poly {
        let variable = self.subject.variable;
        let show = |poly: &Poly| self.subject.show(poly);
        let lead_term =
            |poly: &Poly| Math::monomial(&poly.lead(), variable, poly.degree()).as_operand();

        let top = rest.degree();
        let power = top - self.divisor.degree();
        let term = Poly::monomial(rest.lead() / self.divisor.lead(), power);
        let multiple = &term * &self.divisor;
        let multiple_row = self.long_row(working, show(&term), &multiple, power..=top);
        working.grid_row(multiple_row.clone());

        let divisor_lead = lead_term(&self.divisor);
        let ratio = math![lead_term(&rest), Symbol::DividedBy, divisor_lead];
        let hint = text!("hint-long-term", ratio);
        let ratio = ratio.equals(&show(&term));
        let says = text!("long-term", ratio, multiple = show(&multiple));
        let wanted = Wanted::Poly(term, variable);
        working.step(says).ask(text!("ask-long-term"), hint, wanted);

        let subtracted = show(&multiple).as_operand();
        let sum = math![show(&rest).as_factor(), Symbol::Minus, subtracted];
        let rest = rest - multiple;
        let rest_row = self.long_row(working, math![], &rest, 0..=top.saturating_sub(1));
        working.grid_total(rest_row);

        let hint = text!("hint-work-out", sum);
        let wanted = Wanted::Poly(rest.clone(), variable);
        working
            .step(text!("long-subtract", rest = show(&rest)))
            .from(multiple_row.into_iter().flatten())
            .ask(text!("ask-long-subtract"), hint, wanted);

        rest
    }

    /// A row of long division, which is blank outside the columns of `powers`.
    fn long_row(
        &self,
        working: &mut Working,
        label: Math,
        poly: &Poly,
        powers: RangeInclusive<usize>,
    ) -> Vec<Option<CellId>> {
        let mut row = vec![Some(working.cell(label))];

        for power in (0..=self.subject.poly.degree()).rev() {
            if powers.contains(&power) {
                row.push(Some(working.cell(poly.coefficient(power))));
            } else {
                row.push(None);
            }
        }

        row
    }
}

impl Method for Divide {
    fn question(&self) -> Text {
        let poly = self.subject.statement.math();
        let divisor = self.subject.show(&self.divisor);
        text!("question-divide", poly, divisor)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let (quotient, remainder) = self.subject.poly.div_rem(&self.divisor);
        Ok(self.answer_key(quotient, remainder))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let poly = &self.subject.poly;
        let (quotient, remainder) = poly.div_rem(&self.divisor);
        let mut mistakes = Vec::new();

        let raised = &quotient * &Poly::monomial(Number::ONE, self.divisor.degree());
        let too_high = self.answer_key(raised, remainder.clone());
        let says = text!("mistake-quotient-degree", degree = poly.degree());
        mistakes.push(Slip::QuotientDegree.gives(too_high, says));

        let lead = self.divisor.lead();
        let monic = self.subject.show(&self.divisor.monic());
        let unscaled = self.answer_key(quotient.scaled(&lead), remainder);
        let says = text!("mistake-not-rescaled", monic, lead);
        mistakes.push(Slip::NotRescaled.gives(unscaled, says));

        if self.divisor.degree() == 1 {
            let point = root_of(&self.divisor);
            let answer = |row| Some(self.answer_of_row(row));
            mistakes.extend(scheme_mistakes(&poly.highest_first(), &point, answer));
        }

        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        if self.divisor.degree() == 1 && self.subject.poly.degree() > 0 {
            self.by_scheme(working);
        } else {
            self.by_long_division(working);
        }

        let (quotient, remainder) = self.subject.poly.div_rem(&self.divisor);
        let identity = Math::identity(&self.divisor, &quotient, &remainder, self.subject.variable);
        working.line(self.subject.name().equals(&identity));
        working.step(text!("divide-check"));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let (poly, divisor) = match level {
        Level::One | Level::Two | Level::Three => {
            let poly = dice.poly(level, level.number() + 1);
            let point = dice.point(level);
            (poly, Poly::linear(&point))
        }
        Level::Four => {
            let divisor = whole_divisor(&dice.fraction());
            let quotient = dice.full_poly(3, 4);
            let remainder = Poly::constant(dice.between(-9, 9));
            (&divisor * &quotient + remainder, divisor)
        }
        Level::Five => {
            let coefficients = [1, dice.between(-2, 2), dice.nonzero(3)];
            let divisor = Poly::from_highest(coefficients.map(Number::from));
            let quotient = dice.full_poly(2, 4);
            let remainder = dice.full_poly(1, 6);
            (&divisor * &quotient + remainder, divisor)
        }
    };

    vec![(POLY, typed_poly(&poly)), (BY, typed_poly(&divisor))]
}
