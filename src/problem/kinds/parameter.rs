//! The value of a letter that makes a division leave a given remainder.

use super::divide::{root_of, whole_divisor};
use super::prelude::*;
use crate::marking::slips::sign_of_c;
use crate::notation::{Condition, Side, value_at};
use crate::problem::Fault;
use crate::problem::input::BY;
use crate::problem::routes::conditions::{Conditions, known};
use crate::problem::routes::direct;
use crate::problem::routes::division::divisor_row;
use crate::problem::task::Letters;

const REMAINDER: Input =
    Input::new("remainder", InputType::Maths, || text!("input-remainder")).by_default("0");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-parameter"),
    idea: || text!("idea-parameter"),
    lesson: "division",
    stage: Stage::Last,
    is_core: false,
    inputs: &[
        POLY.with_example("x^3 + mx - 6"),
        BY.with_example("x - 2"),
        REMAINDER,
        direct::ROUTE,
    ],
    build,
    generate: Some(generate),
};

/// The polynomial is `subject.poly` + letter · `slope`.
struct Parameter {
    subject: Subject,
    letter: char,
    slope: Poly,
    divisor: Poly,
    remainder: Number,
    route: Route,
}

fn build(given: &mut Given) -> Built {
    let subject =
        given
            .subject_with_parameter()
            .map_err(|fault| match given.lettered_subject() {
                Ok(statement) if statement.variable == 'x' => Fault {
                    message: fault.message.and(&text!("parameter-use-unknowns")),
                    ..fault
                },
                _ => fault,
            })?;
    let divisor = given.poly(BY)?;

    let expr = subject.statement.expr.as_ref();
    let at_one = expr.and_then(|expr| expr.poly_with(Number::ONE));
    let (Some(letter), Some(at_one)) = (subject.statement.parameter, at_one) else {
        return Err(POLY.fault(text!("parameter-missing")));
    };
    if divisor.degree() != 1 {
        return Err(BY.fault(text!("parameter-divisor")));
    }

    let remainder = given.number(REMAINDER)?;
    let slope = at_one - &subject.poly;
    let problem = Parameter {
        subject,
        letter,
        slope,
        divisor,
        remainder,
        route: given.route()?,
    };

    if let Err(reason) = problem.solve() {
        return Err(BY.fault(reason));
    }
    Ok(Box::new(problem))
}

/// The polynomial as typed, with the letter m for the coefficient of the `hidden` power.
fn typed_with_letter(poly: &Poly, hidden: usize) -> String {
    let mut terms = Vec::new();

    for power in (0..=poly.degree()).rev() {
        let coefficient = poly.coefficient(power);
        if power == hidden {
            terms.push(match power {
                0 => math!['m'],
                _ => math!['m', 'x'].power(power),
            });
        } else if !coefficient.is_zero() {
            terms.push(Math::monomial(&coefficient, 'x', power));
        }
    }

    Math::sum(terms).bare()
}

impl Parameter {
    /// The letter's value that leaves `remainder` at `point`, unless the letter drops out there.
    fn value(&self, point: &Number, remainder: &Number) -> Option<AnswerKey> {
        let slope = self.slope.at(point);
        if slope.is_zero() {
            return None;
        }

        let shortfall = remainder - &self.subject.poly.at(point);
        Some(AnswerKey::number(shortfall / slope))
    }

    fn poly(&self) -> Lettered {
        let in_variable = |poly| Lettered::from_poly(poly, self.subject.variable);
        in_variable(&self.subject.poly) + in_variable(&self.slope) * Lettered::letter(self.letter)
    }
}

impl Method for Parameter {
    fn aim(&self) -> Aim {
        let left = Side::At {
            order: 0,
            point: Lettered::constant(root_of(&self.divisor)),
        };
        let right = known(Lettered::from(&self.remainder));
        let conditions = Conditions {
            all: vec![Condition { left, right }],
            variable: self.subject.variable,
        };

        Aim::Letters(Box::new(Letters {
            poly: self.poly(),
            conditions,
            unknown: vec![self.letter],
        }))
    }

    fn question(&self) -> Text {
        let letter = self.letter;
        let poly = self.subject.named();
        let divisor = self.subject.show(&self.divisor);

        if self.remainder.is_zero() {
            return text!("question-parameter", letter, poly, divisor);
        }
        text!(
            "question-parameter-remainder",
            letter,
            poly,
            divisor,
            remainder = self.remainder
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let value = self.value(&root_of(&self.divisor), &self.remainder);
        value.ok_or_else(|| text!("parameter-drops-out", letter = self.letter))
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Unknown(self.letter))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let point = root_of(&self.divisor);
        let mut mistakes = Vec::new();

        if let Some(divides_exactly) = self.value(&point, &Number::ZERO) {
            let says = text!("mistake-ignored-remainder", remainder = self.remainder);
            mistakes.push(Slip::IgnoredRemainder.gives(divides_exactly, says));
        }
        if let Some(at_opposite) = self.value(&-&point, &self.remainder) {
            mistakes.push(Slip::SignOfC.gives(at_opposite, sign_of_c(&point)));
        }

        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let letter = self.letter;
        let variable = self.subject.variable;
        let point = Lettered::constant(root_of(&self.divisor));
        let value = self.poly().at(variable, &point);

        let remainder = &self.remainder;
        if self.route == Route::Direct {
            direct::put_in(working, &value_at(&point), &self.poly(), variable, &point);
            direct::add_up(working, &value_at(&point), &value);

            working.line(value.to_math().equals(remainder));
            working.step(text!("parameter-value", remainder, letter));
            return;
        }

        let mut table = Table::open::<Lettered>(
            working,
            &self.poly().highest_first(variable),
            Some(variable),
            None,
        );
        working.step(text!("parameter-top", letter));
        divisor_row(
            working,
            &mut table,
            &Lettered::from_poly(&self.divisor, variable),
            variable,
        );

        working.line(value.to_math().equals(remainder));
        working
            .step(text!("parameter-equation", remainder, letter))
            .from(table.last_cell());
    }

    fn found(&self) -> Option<Poly> {
        let AnswerKey::Numbers(values) = self.solve().ok()? else {
            return None;
        };
        Some(&self.subject.poly + &self.slope.scaled(&values[0]))
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let point = if level == Level::Five {
        dice.fraction()
    } else {
        dice.point(level)
    };
    let remainder = if level >= Level::Three {
        dice.nonzero(9)
    } else {
        0
    };

    let degree = level.of([2, 3, 3, 4, 4]);
    let divisor = whole_divisor(&point);
    let quotient = dice.full_poly(degree - 1, 4);
    let poly = &divisor * &quotient + Poly::constant(remainder);

    let hidden = if level == Level::One {
        dice.below(2)
    } else {
        1 + dice.below(degree - 1)
    };

    vec![
        (POLY, typed_with_letter(&poly, hidden)),
        (BY, typed_poly(&divisor)),
        (REMAINDER, remainder.to_string()),
    ]
}
