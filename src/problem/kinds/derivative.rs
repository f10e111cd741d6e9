//! Derivatives: at a point by the scheme, or term by term.

use super::prelude::*;
use super::taylor::staircase;
use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{integer, scheme};
use crate::marking::slips::{missing_zero, reversed, sign_of_c, without_zeros};
use crate::problem::dice::{typed, typed_poly};
use crate::problem::input::AT;

const ORDER: Input =
    Input::count("order", 0..=MAX_DEGREE + 1, || text!("input-order")).by_default("1");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-derivative"),
    idea: || text!("idea-derivative"),
    lesson: "derivatives",
    stage: Stage::Then,
    is_core: false,
    inputs: &[
        POLY.with_example("2x^3 - 3x^2 + 5"),
        AT.with_example("2"),
        ORDER,
    ],
    build,
    generate: Some(generate),
};

struct Derivative {
    subject: Subject,
    point: Option<Number>,
    order: usize,
}

fn build(given: &mut Given) -> Built {
    let (subject, point) = (given.subject()?, given.optional_number(AT)?);
    Ok(Box::new(Derivative {
        subject,
        point,
        order: given.count(ORDER)?,
    }))
}

/// P′(argument), or with the order in brackets from the fourth on.
pub(super) fn derivative_name(order: usize, argument: &impl ToMath) -> Math {
    let name = math![Symbol::Name];
    Math::call(
        &if order > 3 {
            name.raised(&order.to_math().bracketed())
        } else {
            (0..order).fold(name, |name, _| name.then(&Symbol::Prime))
        },
        argument,
    )
}

impl Derivative {
    fn repeated(&self, poly: &Poly, rule: impl Fn(&Poly) -> Poly) -> AnswerKey {
        let result = (0..self.order).fold(poly.clone(), |poly, _| rule(&poly));
        self.point.as_ref().map_or_else(
            || AnswerKey::expanded(result.clone()),
            |point| AnswerKey::number(result.at(point)),
        )
    }

    fn term_by_term(&self, working: &mut Working) {
        let (mut poly, variable) = (self.subject.poly.clone(), self.subject.variable);
        let rule = || text!("derivative-rule");
        for order in 1..=self.order.min(poly.degree() + 1) {
            // One derivative is shown in full, and the way to it only by its results.
            let is_last = order == self.order;
            for power in (1..=poly.degree())
                .rev()
                .filter(|&power| is_last && !poly.coefficient(power).is_zero())
            {
                let term = Poly::monomial(poly.coefficient(power), power);
                let name = math![self.subject.show(&term).bracketed(), Symbol::Prime];
                let lowered = if power > 1 {
                    variable.to_math().power(power - 1)
                } else {
                    math![]
                };
                let product = math![term.lead(), Symbol::Times, power, lowered];
                let line = name
                    .clone()
                    .equals(&product)
                    .equals(&self.subject.show(&term.derivative()));
                working.line(line.clone());
                let says = if power == poly.degree() {
                    rule()
                } else {
                    Text::of(&line)
                };
                working.step(says).ask(
                    text!("ask-derivative", name),
                    rule(),
                    Wanted::Poly(term.derivative(), variable),
                );
            }
            let says = if is_last && poly.degree() > 0 {
                text!("derivative-tidy")
            } else {
                rule()
            };
            poly = poly.derivative();
            if is_last {
                working.conclude();
            }
            let name = derivative_name(order, &variable);
            working.line(name.clone().equals(&self.subject.show(&poly)));
            let step = working.step(says);
            if !is_last {
                step.ask(
                    text!("ask-derivative", name),
                    rule(),
                    Wanted::Poly(poly.clone(), variable),
                );
            }
        }
    }
}

impl Method for Derivative {
    fn question(&self) -> Text {
        let argument = self
            .point
            .as_ref()
            .map_or(self.subject.variable.to_math(), Number::to_math);
        text!(
            "question-derivative",
            poly = self.subject.named(),
            wanted = derivative_name(self.order, &argument)
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.repeated(&self.subject.poly, Poly::derivative))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let (poly, top) = (&self.subject.poly, self.subject.poly.highest_first());
        let Some(point) = &self.point else {
            let lowered =
                |poly: &Poly| Poly::new(poly.lowest_first().iter().skip(1).cloned().collect());
            return vec![
                Slip::PowerKept.gives(
                    self.repeated(poly, |poly| {
                        poly.derivative() * Poly::monomial(Number::ONE, 1)
                    }),
                    text!("mistake-power-kept"),
                ),
                Slip::NoMultiply.gives(self.repeated(poly, lowered), text!("mistake-power-factor")),
            ];
        };
        let (shifted, factorial) = (scheme::shift(poly, point), |order: usize| {
            Number::from(integer::factorial(order))
        });
        let remainder = shifted.coefficient(self.order);
        let earlier = self.order.saturating_sub(1);
        vec![
            Slip::MissingFactorial.gives(
                AnswerKey::number(remainder.clone()),
                text!(
                    "mistake-missing-factorial",
                    remainder,
                    factorial = math![self.order, Symbol::Factorial]
                ),
            ),
            Slip::MissingZero.gives(
                self.repeated(&Poly::from_highest(without_zeros(&top)), Poly::derivative),
                missing_zero(&top),
            ),
            Slip::SignOfC.gives(
                AnswerKey::number(
                    scheme::shift(poly, &-point).coefficient(self.order) * factorial(self.order),
                ),
                sign_of_c(point),
            ),
            Slip::StoppedEarly.gives(
                AnswerKey::number(shifted.coefficient(earlier) * factorial(earlier)),
                text!("mistake-row-short", found = derivative_name(earlier, point)),
            ),
            Slip::Reversed.gives(
                self.repeated(&Poly::new(top.clone()), Poly::derivative),
                reversed(&top),
            ),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let Some(point) = self
            .point
            .as_ref()
            .filter(|_| self.order <= self.subject.poly.degree())
        else {
            return self.term_by_term(working);
        };
        let remainders = staircase(working, &self.subject, point, |remainders| {
            remainders.len() > self.order
        });
        working.conclude();
        let (remainder, cell) = &remainders[self.order];
        let value = remainder * &integer::factorial(self.order).into();
        let name = derivative_name(self.order, point);
        let product = math![
            self.order,
            Symbol::Factorial,
            Symbol::Times,
            remainder.to_math().as_operand()
        ];
        working.line(
            if self.order > 1 {
                name.equals(&product)
            } else {
                name
            }
            .equals(&value),
        );
        working
            .step(match self.order {
                0 => text!("evaluate-last"),
                1 => text!("derivative-two-rows"),
                order => text!(
                    "derivative-factorial",
                    row = order + 1,
                    factorial = math![order, Symbol::Factorial]
                ),
            })
            .from(*cell);
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let mut inputs = vec![(
        POLY,
        typed_poly(&dice.poly(level, level.of([3, 3, 4, 4, 5]))),
    )];
    inputs.extend((level > Level::One).then(|| {
        (
            AT,
            typed([if level >= Level::Three {
                dice.nonzero(2).into()
            } else {
                dice.point(level)
            }]),
        )
    }));
    inputs.extend((level >= Level::Four).then(|| (ORDER, (level.number() - 2).to_string())));
    inputs
}
