//! Quotient and remainder.

use super::prelude::*;
use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{Limit, scheme};
use crate::marking::LetteredDivision;
use crate::marking::slips::scheme_mistakes;
use crate::problem::input::BY;
use crate::problem::routes::ROUTE;
use crate::problem::routes::division::Division;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-divide"),
    idea: || text!("idea-divide"),
    lesson: "division",
    stage: Stage::First,
    is_core: true,
    inputs: &[
        POLY.with_example("2x^3 - 3x^2 + 5"),
        BY.with_example("x - 2"),
        ROUTE.among(&["scheme", "long"]),
    ],
    build,
    generate: Some(generate),
};

struct Divide {
    subject: Subject,
    divisor: Poly,
    route: Route,
}

struct DivideWithLetters {
    division: Division,
    route: Route,
}

fn build(given: &mut Given) -> Built {
    let route = given.route()?;

    if let Ok(subject) = given.subject()
        && let Ok(divisor) = given.poly(BY)
        && !divisor.is_zero()
    {
        if route != Route::Usual {
            Division::of(&subject, &divisor).route(route)?;
        }
        return Ok(Box::new(Divide {
            subject,
            divisor,
            route,
        }));
    }

    let division = Division::read(given, Division::read_divisor);
    if let Ok(division) = division.as_ref()
        && division.dividend.degree_in(division.variable) <= MAX_DEGREE
    {
        division.route(route)?;
        return Ok(Box::new(DivideWithLetters {
            division: division.clone(),
            route,
        }));
    }

    // A power that is too high for a quotient is refused as for any other kind.
    let too_high = given
        .subject()
        .err()
        .filter(|fault| fault.message == Limit::Degree.into());
    Err(too_high
        .or(division.err())
        .unwrap_or_else(|| POLY.fault(Limit::Degree.into())))
}

/// The point where a linear divisor is 0.
pub(super) fn root_of(divisor: &Poly) -> Number {
    -divisor.monic().coefficient(0)
}

/// qx − p, for the root p/q.
pub(super) fn whole_divisor(root: &Number) -> Poly {
    Poly::from(&Poly::linear(root).primitive())
}

fn by_scheme(working: &mut Working, division: &Division, quotient: &Lettered) {
    let variable = division.variable;
    let table = division.by_table(working);
    working.conclude();

    let lead = division.divisor.lead(variable).constant_term();
    let row = division.show(&quotient.scaled(&lead));
    table.read_as_division(working, variable, text!("divide-meaning", row));

    if !lead.is_one() {
        let rescaled = math![
            row.as_factor(),
            Symbol::DividedBy,
            lead.to_math().as_operand()
        ];
        working.line(rescaled.equals(&division.show(quotient)));

        let monic = division.show(&division.divisor.scaled(&lead.recip()));
        working.step(text!("divide-rescale", monic, lead));
    }
}

fn by_long_division(working: &mut Working, division: &Division) {
    division.by_long_division(working);
    working.conclude();
    working.step(text!("long-end"));

    if let Some(point) = division.point()
        && division.dividend.degree_in(division.variable) > 0
    {
        let top = division.dividend.highest_first(division.variable);
        let mut table = Table::open::<Lettered>(working, &top, Some(division.variable), None);
        working.step(text!("long-in-table"));

        table.row(working, &point, Then::Stay);
        working
            .step(text!("long-same-numbers"))
            .from(table.row_cells());

        // The table is only shown beside the division, and is no move of it.
        working.moves.pop();
    }
}

fn write_division(working: &mut Working, division: &Division, route: Route) {
    let (quotient, remainder) = division
        .dividend
        .div_rem(&division.divisor, division.variable);

    if division.point().is_some() && division.route(route) != Ok(Route::Long) {
        by_scheme(working, division, &quotient);
    } else {
        by_long_division(working, division);
    }

    let mut identity = math![
        division.show(&division.divisor).bracketed(),
        division.show(&quotient).bracketed()
    ];
    if !remainder.is_zero() {
        identity = identity.plus(division.show(&remainder));
    }
    working.line(division.name().equals(&identity));
    working.step(text!("divide-check"));
}

fn lettered_answer(division: &Division, quotient: Lettered, remainder: Lettered) -> AnswerKey {
    AnswerKey::LetteredDivision(Box::new(LetteredDivision {
        quotient,
        remainder,
        divisor: division.divisor.clone(),
        alphabet: division.alphabet(),
    }))
}

impl Method for DivideWithLetters {
    fn question(&self) -> Text {
        let division = &self.division;
        text!(
            "question-divide",
            poly = division.stated,
            divisor = division.show(&division.divisor)
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let division = &self.division;
        let (quotient, remainder) = division
            .dividend
            .div_rem(&division.divisor, division.variable);
        Ok(lettered_answer(division, quotient, remainder))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let division = &self.division;
        let Some(point) = division.point() else {
            return Vec::new();
        };

        let (quotient, remainder) = division
            .dividend
            .div_rem(&-&division.at_opposite().divisor, division.variable);
        let says = text!("mistake-sign-of-c", used = -&point, point);
        vec![Slip::SignOfC.gives(lettered_answer(division, quotient, remainder), says)]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        write_division(working, &self.division, self.route);
    }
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
}

impl Method for Divide {
    fn aim(&self) -> Aim {
        Aim::Division(self.divisor.clone())
    }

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
        write_division(
            working,
            &Division::of(&self.subject, &self.divisor),
            self.route,
        );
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
