//! Newton's method, with the scheme for the value and the derivative.

use super::derivative::derivative_name;
use super::prelude::*;
use crate::algebra::budget::MAX_DIGITS;
use crate::algebra::{Rational, Real};
use crate::notation::value_at;
use crate::problem::dice::{typed, typed_poly};
use crate::working::Plot;

const MOST_STEPS: usize = 100;
/// Unrounded iterates grow by a factor of the degree at each step. Past this size they are cut to the next limit.
const EXACT_BITS: usize = 20_000;
const GUARD_PLACES: usize = 300;

const START: Input = Input::new("start", InputType::Maths, || text!("input-start"));
const STEPS: Input = Input::count("steps", 1..=MOST_STEPS, || text!("input-steps")).by_default("1");
const DIGITS: Input =
    Input::count("digits", 0..=MAX_DIGITS, || text!("input-digits")).by_default("4");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-newton"),
    idea: || text!("idea-newton"),
    lesson: "newton",
    stage: Stage::Then,
    is_core: false,
    inputs: &[
        POLY.with_example("x^3 - 2x - 5"),
        START.with_example("2"),
        STEPS.with_example("2"),
        DIGITS,
    ],
    build,
    generate: Some(generate),
};

struct Newton {
    subject: Subject,
    /// The start, then each rounded iterate.
    iterates: Vec<Number>,
    digits: usize,
}

/// One step from a guess, its value and its slope. `None` where it would divide by 0.
type Rule = fn(&Number, Number, Number) -> Option<Number>;
const NEWTON: Rule = |guess, value, slope| (!slope.is_zero()).then(|| guess - &(value / slope));

fn rounded(number: &Number, places: usize) -> Rational {
    Real::Exact(number.clone()).rounded(places)
}

/// The iterates, as far as the rule can be followed.
fn iterate(
    poly: &Poly,
    start: &Number,
    steps: usize,
    rule: Rule,
    tidy: impl Fn(Number) -> Number,
) -> Vec<Number> {
    let derivative = poly.derivative();
    let next = |guess: &Number| rule(guess, poly.at(guess), derivative.at(guess)).map(&tidy);
    let mut iterates = vec![start.clone()];
    while let Some(guess) = iterates
        .last()
        .filter(|_| iterates.len() <= steps)
        .and_then(next)
    {
        iterates.push(guess);
    }
    iterates
}

fn build(given: &mut Given) -> Built {
    let (subject, start) = (given.nonzero_subject()?, given.number(START)?);
    let (steps, digits) = (given.count(STEPS)?, given.count(DIGITS)?);
    if !start.is_real() {
        return Err(START.fault(text!("read-real-wanted")));
    }
    let iterates = iterate(&subject.poly, &start, steps, NEWTON, |guess| {
        rounded(&guess, digits).into()
    });
    if let Some(stuck) = iterates.last().filter(|_| iterates.len() <= steps) {
        let slope = derivative_name(1, &Math::short_decimal(stuck, digits.max(4))).equals(&0usize);
        return Err(START.fault(text!("newton-flat", step = iterates.len(), slope)));
    }
    Ok(Box::new(Newton {
        subject,
        iterates,
        digits,
    }))
}

impl Newton {
    fn steps(&self) -> usize {
        self.iterates.len() - 1
    }

    fn key(&self, iterate: &Number) -> AnswerKey {
        AnswerKey::Decimal(rounded(iterate, self.digits), self.digits)
    }

    fn show(&self, number: &Number) -> Math {
        Math::short_decimal(number, self.digits + 2)
    }
}

impl Method for Newton {
    fn question(&self) -> Text {
        let start = self
            .subject
            .variable
            .to_math()
            .indexed(0)
            .equals(&Math::decimal_if_exact(&self.iterates[0]));
        text!(
            "question-newton",
            steps = self.steps(),
            poly = self.subject.named(),
            start,
            digits = self.digits
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.key(&self.iterates[self.steps()]))
    }

    fn also_right(&self) -> Vec<AnswerKey> {
        let cut = |guess: Number| {
            if guess.bits() > EXACT_BITS {
                rounded(&guess, GUARD_PLACES + self.digits).into()
            } else {
                guess
            }
        };
        let unrounded = iterate(
            &self.subject.poly,
            &self.iterates[0],
            self.steps(),
            NEWTON,
            cut,
        );
        // The last step may also be left unrounded after the earlier ones were rounded.
        let last_step = iterate(
            &self.subject.poly,
            &self.iterates[self.steps() - 1],
            1,
            NEWTON,
            cut,
        );
        let keys = |last: &Number| {
            [
                self.key(last),
                AnswerKey::number(last.clone()),
                AnswerKey::Near(last.clone(), self.digits + 1),
            ]
        };
        unrounded
            .get(self.steps())
            .into_iter()
            .chain(last_step.get(1))
            .flat_map(keys)
            .collect()
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Rounded)
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let by = |rule: Rule| {
            iterate(
                &self.subject.poly,
                &self.iterates[0],
                self.steps(),
                rule,
                |guess| rounded(&guess, self.digits).into(),
            )
            .get(self.steps())
            .map(|last| self.key(last))
        };
        let slipped = [
            (
                Slip::NewtonAdded,
                by(|guess, value, slope| NEWTON(guess, -value, slope)),
                text!("mistake-newton-added"),
            ),
            (
                Slip::NewtonInverted,
                by(|guess, value, slope| NEWTON(guess, slope, value)),
                text!("mistake-newton-inverted"),
            ),
            (
                Slip::StoppedEarly,
                (self.steps() > 1).then(|| self.key(&self.iterates[self.steps() - 1])),
                text!("mistake-newton-early", step = self.steps() - 1),
            ),
        ];
        slipped
            .into_iter()
            .filter_map(|(slip, key, says)| Some(slip.gives(key?, says)))
            .collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let (poly, variable) = (&self.subject.poly, self.subject.variable);
        let name = |index: usize| variable.to_math().indexed(index);
        let mut plot = Plot::new(poly, 0);
        for (index, pair) in self.iterates.windows(2).enumerate() {
            let (guess, shown) = (&pair[0], self.show(&pair[0]));
            let mut table = Table::with_places(working, poly, variable, Some(self.digits));
            if let Some(step) = working.steps.last_mut().filter(|_| index > 0) {
                step.ask = None;
            }
            let value = self.show(&table.row(working, guess, Then::Descend));
            let slope = self.show(&table.row(working, guess, Then::Descend));
            plot.points.push((
                (guess.to_f64(), poly.at(guess).to_f64()),
                working.steps.len(),
            ));
            plot.tangents.push((guess.to_f64(), working.steps.len()));
            let sum = math![
                shown,
                Symbol::Minus,
                value.as_operand(),
                Symbol::DividedBy,
                slope.as_operand()
            ];
            working
                .step(text!(
                    "newton-rows",
                    value = value_at(&shown).equals(&value),
                    slope = derivative_name(1, &shown).equals(&slope)
                ))
                .from(table.last_cell());
            let is_last = index + 1 == self.steps();
            if is_last {
                working.conclude();
            }
            working.line(name(index + 1).equals(&sum).equals(&math![
                Symbol::About,
                Math::decimal(&rounded(&pair[1], self.digits), self.digits)
            ]));
            let step = working.step(text!("newton-next", name = name(index + 1)));
            if !is_last {
                let prompt = text!("ask-newton", name = name(index + 1), digits = self.digits);
                step.ask(
                    prompt,
                    text!("hint-work-out", sum),
                    Wanted::Near(pair[1].clone(), self.digits),
                );
            }
        }
        working.plot = Some(plot);
        let last = &self.iterates[self.steps()];
        let mut table = Table::with_places(working, poly, variable, Some(self.digits));
        let rest = self.show(&table.row(working, last, Then::Stay));
        let quotient = Math::rounded_poly(&table.quotient(), variable, self.digits);
        working.line(Math::call(&'Q', &variable).equals(&math![Symbol::About, quotient]));
        working
            .step(text!("newton-deflate", rest))
            .from(table.row_cells());
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let start = Number::from(if level <= Level::Two {
        dice.between(1, 3)
    } else {
        dice.nonzero(2)
    });
    // Near a flat tangent the step would shoot far past the root.
    let (shape, slope) = loop {
        let shape = dice.poly(level, level.of([2, 3, 3, 3, 4]));
        let slope = shape
            .derivative()
            .at(&start)
            .as_integer()
            .and_then(|slope| i64::try_from(slope).ok());
        if let Some(slope) = slope
            .map(i64::abs)
            .filter(|slope| (4..=level.of([10, 25, 25, 25, 50])).contains(slope))
        {
            break (shape, slope);
        }
    };
    // The constant term puts a root beside the start, but not so near that a second step changes nothing.
    let value = dice.between((slope / 6).max(1), slope / 4) * dice.pick(&[1, -1]);
    let poly = &shape - &Poly::constant(shape.at(&start) + Number::from(value));
    let (steps, digits) = level.of([(1, 2), (1, 2), (1, 4), (2, 2), (2, 3)]);
    vec![
        (POLY, typed_poly(&poly)),
        (START, typed([start])),
        (STEPS, steps.to_string()),
        (DIGITS, digits.to_string()),
    ]
}
