//! Derivatives: at a point by the scheme, or term by term.

use super::prelude::*;
use super::taylor::staircase;
use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{integer, scheme};
use crate::marking::slips::{missing_zero, reversed, sign_of_c, without_zeros};
use crate::problem::input::AT;

/// A higher order is written as a number.
const MOST_PRIMES: usize = 3;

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
    let subject = given.subject()?;
    let point = given.optional_number(AT)?;
    let order = given.count(ORDER)?;

    Ok(Box::new(Derivative {
        subject,
        point,
        order,
    }))
}

/// P′(argument), or with the order in brackets from the fourth on.
pub(super) fn derivative_name(order: usize, argument: &impl ToMath) -> Math {
    let name = math![Symbol::Name];
    let marked = if order > MOST_PRIMES {
        name.raised(&order.to_math().bracketed())
    } else {
        (0..order).fold(name, |name, _| name.then(&Symbol::Prime))
    };

    Math::call(&marked, argument)
}

/// A derivative at the point, from the staircase's remainder of that order.
fn times_factorial(remainder: &Number, order: usize) -> Number {
    remainder * &integer::factorial(order).into()
}

/// A faulty derivative: each term is multiplied by its power, and keeps that power.
fn keep_powers(poly: &Poly) -> Poly {
    poly.derivative() * Poly::monomial(Number::ONE, 1)
}

/// A faulty derivative: each power is lowered, and nothing is multiplied by it.
fn only_lower_powers(poly: &Poly) -> Poly {
    Poly::new(poly.lowest_first().iter().skip(1).cloned().collect())
}

impl Derivative {
    /// The answer that comes of applying `rule` to `poly` as many times as the order says.
    fn repeated(&self, poly: &Poly, rule: fn(&Poly) -> Poly) -> AnswerKey {
        let result = (0..self.order).fold(poly.clone(), |poly, _| rule(&poly));

        match &self.point {
            Some(point) => AnswerKey::number(result.at(point)),
            None => AnswerKey::expanded(result),
        }
    }

    fn rule_mistakes(&self) -> Vec<Mistake> {
        let powers_kept = self.repeated(&self.subject.poly, keep_powers);
        let only_lowered = self.repeated(&self.subject.poly, only_lower_powers);

        vec![
            Slip::PowerKept.gives(powers_kept, text!("mistake-power-kept")),
            Slip::NoMultiply.gives(only_lowered, text!("mistake-power-factor")),
        ]
    }

    fn scheme_mistakes(&self, point: &Number) -> Vec<Mistake> {
        let poly = &self.subject.poly;
        let top = poly.highest_first();
        let shifted = scheme::shift(poly, point);
        let mut mistakes = Vec::new();

        let remainder = shifted.coefficient(self.order);
        let factorial = math![self.order, Symbol::Factorial];
        let says = text!("mistake-missing-factorial", remainder, factorial);
        mistakes.push(Slip::MissingFactorial.gives(AnswerKey::number(remainder), says));

        let closed_up = Poly::from_highest(without_zeros(&top));
        let zeros_skipped = self.repeated(&closed_up, Poly::derivative);
        mistakes.push(Slip::MissingZero.gives(zeros_skipped, missing_zero(&top)));

        let opposite = scheme::shift(poly, &-point).coefficient(self.order);
        let at_opposite = AnswerKey::number(times_factorial(&opposite, self.order));
        mistakes.push(Slip::SignOfC.gives(at_opposite, sign_of_c(point)));

        let earlier = self.order.saturating_sub(1);
        let row_short = times_factorial(&shifted.coefficient(earlier), earlier);
        let says = text!("mistake-row-short", found = derivative_name(earlier, point));
        mistakes.push(Slip::StoppedEarly.gives(AnswerKey::number(row_short), says));

        let backwards = self.repeated(&Poly::new(top.clone()), Poly::derivative);
        mistakes.push(Slip::Reversed.gives(backwards, reversed(&top)));

        mistakes
    }

    fn by_scheme(&self, working: &mut Working, point: &Number) {
        let order = self.order;
        let remainders = staircase(working, &self.subject, point, |rows| rows.len() > order);
        let remainder = &remainders[order];

        let factorial = math![order, Symbol::Factorial];
        let mut line = derivative_name(order, point);
        if order > 1 {
            let operand = remainder.value.to_math().as_operand();
            line = line.equals(&math![factorial, Symbol::Times, operand]);
        }
        let says = match order {
            0 => text!("evaluate-last"),
            1 => text!("derivative-two-rows"),
            _ => text!("derivative-factorial", row = order + 1, factorial),
        };

        working.conclude();
        working.line(line.equals(&times_factorial(&remainder.value, order)));
        working.step(says).from(remainder.cell);
    }

    /// One derivative is shown in full, and the way to it only by its results.
    fn term_by_term(&self, working: &mut Working) {
        let mut poly = self.subject.poly.clone();
        let until_zero = poly.degree() + 1;

        for order in 1..=self.order.min(until_zero) {
            let derivative = poly.derivative();
            if order == self.order {
                self.write_in_full(working, &poly, &derivative);
            } else {
                self.write_on_the_way(working, order, &derivative);
            }
            poly = derivative;
        }
    }

    fn write_on_the_way(&self, working: &mut Working, order: usize, derivative: &Poly) {
        let variable = self.subject.variable;
        let name = derivative_name(order, &variable);
        let prompt = text!("ask-derivative", name);
        working.line(name.equals(&self.subject.show(derivative)));

        let rule = text!("derivative-rule");
        let wanted = Wanted::Poly(derivative.clone(), variable);
        working.step(rule.clone()).ask(prompt, rule, wanted);
    }

    fn write_in_full(&self, working: &mut Working, poly: &Poly, derivative: &Poly) {
        for power in (1..=poly.degree()).rev() {
            if !poly.coefficient(power).is_zero() {
                self.write_term(working, poly, power);
            }
        }

        let name = derivative_name(self.order, &self.subject.variable);
        let says = if poly.degree() > 0 {
            text!("derivative-tidy")
        } else {
            text!("derivative-rule")
        };

        working.conclude();
        working.line(name.equals(&self.subject.show(derivative)));
        working.step(says);
    }

    /// The derivative of one term of `poly`. Only the first term's step spells out the rule.
    fn write_term(&self, working: &mut Working, poly: &Poly, power: usize) {
        let variable = self.subject.variable;
        let term = Poly::monomial(poly.coefficient(power), power);
        let derivative = term.derivative();

        let name = math![self.subject.show(&term).bracketed(), Symbol::Prime];
        let mut product = math![term.lead(), Symbol::Times, power];
        if power > 1 {
            product = product.then(&variable.to_math().power(power - 1));
        }

        let prompt = text!("ask-derivative", name);
        let result = self.subject.show(&derivative);
        let line = name.equals(&product).equals(&result);
        let rule = text!("derivative-rule");
        let says = if power == poly.degree() {
            rule.clone()
        } else {
            Text::of(&line)
        };

        let wanted = Wanted::Poly(derivative, variable);
        working.line(line);
        working.step(says).ask(prompt, rule, wanted);
    }
}

impl Method for Derivative {
    fn question(&self) -> Text {
        let argument = match &self.point {
            Some(point) => point.to_math(),
            None => self.subject.variable.to_math(),
        };

        let wanted = derivative_name(self.order, &argument);
        text!("question-derivative", poly = self.subject.named(), wanted)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.repeated(&self.subject.poly, Poly::derivative))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        match &self.point {
            Some(point) => self.scheme_mistakes(point),
            None => self.rule_mistakes(),
        }
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        if let Some(point) = &self.point
            && self.order <= self.subject.poly.degree()
        {
            self.by_scheme(working, point);
        } else {
            self.term_by_term(working);
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let poly = dice.poly(level, level.of([3, 3, 4, 4, 5]));
    let mut inputs = vec![(POLY, typed_poly(&poly))];

    if level >= Level::Two {
        let point = if level >= Level::Three {
            dice.nonzero(2).into()
        } else {
            dice.point(level)
        };
        inputs.push((AT, typed([point])));
    }
    if level >= Level::Four {
        let order = level.number() - 2;
        inputs.push((ORDER, order.to_string()));
    }

    inputs
}
