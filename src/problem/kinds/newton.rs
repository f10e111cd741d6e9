//! Newton's method, with the scheme for the value and the derivative.

use super::derivative::derivative_name;
use super::prelude::*;
use crate::algebra::budget::MAX_DIGITS;
use crate::algebra::{Rational, Real};
use crate::notation::value_at;
use crate::working::Plot;

const MOST_STEPS: usize = 100;
/// Unrounded iterates grow by a factor of the degree at each step. Past this size they are cut.
const EXACT_BITS: usize = 20_000;
/// An iterate that is cut keeps this many more places than are asked for.
const GUARD_PLACES: usize = 300;
/// The numbers in a step are shown to this many more places than are asked for.
const EXTRA_SHOWN_PLACES: usize = 2;
/// The guess that meets a flat tangent is quoted to at least this many places.
const LEAST_QUOTED_PLACES: usize = 4;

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
type StepRule = fn(&Number, Number, Number) -> Option<Number>;

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    let start = given.number(START)?;
    let steps = given.count(STEPS)?;
    let digits = given.count(DIGITS)?;
    if !start.is_real() {
        return Err(START.fault(text!("read-real-wanted")));
    }

    let round = |guess| rounded(&guess, digits).into();
    let iterates = iterate(&subject.poly, &start, steps, newton, round);

    let last = iterates.len() - 1;
    if last < steps {
        let stuck = Math::short_decimal(&iterates[last], digits.max(LEAST_QUOTED_PLACES));
        let slope = derivative_name(1, &stuck).equals(&0usize);
        return Err(START.fault(text!("newton-flat", step = last + 1, slope)));
    }

    Ok(Box::new(Newton {
        subject,
        iterates,
        digits,
    }))
}

fn newton(guess: &Number, value: Number, slope: Number) -> Option<Number> {
    if slope.is_zero() {
        return None;
    }
    Some(guess - &(value / slope))
}

/// A faulty step: the correction is added.
fn added(guess: &Number, value: Number, slope: Number) -> Option<Number> {
    newton(guess, -value, slope)
}

/// A faulty step: the slope is divided by the value.
fn inverted(guess: &Number, value: Number, slope: Number) -> Option<Number> {
    newton(guess, slope, value)
}

fn rounded(number: &Number, places: usize) -> Rational {
    Real::Exact(number.clone()).rounded(places)
}

/// The start and the iterates, as far as the rule can be followed.
fn iterate(
    poly: &Poly,
    start: &Number,
    steps: usize,
    rule: StepRule,
    tidy: impl Fn(Number) -> Number,
) -> Vec<Number> {
    let derivative = poly.derivative();
    let mut iterates = vec![start.clone()];

    for index in 0..steps {
        let guess = &iterates[index];
        let Some(next) = rule(guess, poly.at(guess), derivative.at(guess)) else {
            break;
        };
        iterates.push(tidy(next));
    }

    iterates
}

impl Newton {
    fn steps(&self) -> usize {
        self.iterates.len() - 1
    }

    fn answer_key(&self, iterate: &Number) -> AnswerKey {
        AnswerKey::Decimal(rounded(iterate, self.digits), self.digits)
    }

    fn show(&self, number: &Number) -> Math {
        Math::short_decimal(number, self.digits + EXTRA_SHOWN_PLACES)
    }

    /// The last iterate, if nothing is rounded after the one at `index`.
    fn unrounded_from(&self, index: usize) -> Option<Number> {
        let cut = |guess: Number| {
            if guess.bits() > EXACT_BITS {
                rounded(&guess, GUARD_PLACES + self.digits).into()
            } else {
                guess
            }
        };

        let start = &self.iterates[index];
        let steps = self.steps() - index;
        let iterates = iterate(&self.subject.poly, start, steps, newton, cut);
        iterates.into_iter().nth(steps)
    }

    /// The answer of a student who follows `rule` in every step.
    fn answer_by(&self, rule: StepRule) -> Option<AnswerKey> {
        let start = &self.iterates[0];
        let round = |guess| rounded(&guess, self.digits).into();
        let iterates = iterate(&self.subject.poly, start, self.steps(), rule, round);

        let last = iterates.get(self.steps())?;
        Some(self.answer_key(last))
    }

    fn table(&self, working: &mut Working) -> Table {
        let Subject { poly, variable, .. } = &self.subject;
        Table::with_places(working, poly, *variable, Some(self.digits))
    }

    /// Two rows at the iterate at `index`. Gives the sum that leads to the next one.
    fn write_rows(&self, working: &mut Working, plot: &mut Plot, index: usize) -> Math {
        let mut table = self.table(working);
        // The top row is the same each time, so it is asked only once.
        if index > 0
            && let Some(step) = working.steps.last_mut()
        {
            step.ask = None;
        }

        let guess = &self.iterates[index];
        let value = self.show(&table.row(working, guess, Then::Descend));
        let slope = self.show(&table.row(working, guess, Then::Descend));

        let x = guess.to_f64();
        let y = self.subject.poly.at(guess).to_f64();
        plot.points.push(((x, y), working.steps.len()));
        plot.tangents.push((x, working.steps.len()));

        let guess = self.show(guess);
        let correction = math![value.as_operand(), Symbol::DividedBy, slope.as_operand()];
        let value = value_at(&guess).equals(&value);
        let slope = derivative_name(1, &guess).equals(&slope);
        let says = text!("newton-rows", value, slope);
        working.step(says).from(table.last_cell());

        math![guess, Symbol::Minus, correction]
    }

    /// The iterate at `index`, from its `sum`. The last one is the answer, and so is not asked.
    fn write_iterate(&self, working: &mut Working, index: usize, sum: &Math) {
        let is_last = index == self.steps();
        if is_last {
            working.conclude();
        }

        let digits = self.digits;
        let iterate = &self.iterates[index];
        let name = self.subject.variable.to_math().indexed(index);
        let decimal = Math::decimal(&rounded(iterate, digits), digits);
        let about = math![Symbol::About, decimal];
        working.line(name.clone().equals(sum).equals(&about));

        let step = working.step(text!("newton-next", name));
        if !is_last {
            let prompt = text!("ask-newton", name, digits);
            let hint = text!("hint-work-out", sum);
            step.ask(prompt, hint, Wanted::Near(iterate.clone(), digits));
        }
    }

    /// One more row, at the last iterate, whose quotient has nearly the other roots.
    fn write_deflation(&self, working: &mut Working) {
        let last = &self.iterates[self.steps()];
        let mut table = self.table(working);
        let rest = self.show(&table.row(working, last, Then::Stay));

        let variable = self.subject.variable;
        let quotient = Math::rounded_poly(&table.quotient(), variable, self.digits);
        working.line(Math::call(&'Q', &variable).equals(&math![Symbol::About, quotient]));

        let says = text!("newton-deflate", rest);
        working.step(says).from(table.row_cells());
    }
}

impl Method for Newton {
    fn question(&self) -> Text {
        let name = self.subject.variable.to_math().indexed(0);
        let start = name.equals(&Math::decimal_if_exact(&self.iterates[0]));

        let steps = self.steps();
        let poly = self.subject.named();
        text!("question-newton", steps, poly, start, digits = self.digits)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.answer_key(&self.iterates[self.steps()]))
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Rounded)
    }

    fn also_right(&self) -> Vec<AnswerKey> {
        let never_rounded = self.unrounded_from(0);
        // The last step may also be left unrounded after the earlier ones were rounded.
        let last_unrounded = self.unrounded_from(self.steps() - 1);

        let mut answer_keys = Vec::new();
        for last in [never_rounded, last_unrounded].into_iter().flatten() {
            answer_keys.push(self.answer_key(&last));
            answer_keys.push(AnswerKey::number(last.clone()));
            answer_keys.push(AnswerKey::Near(last, self.digits + 1));
        }
        answer_keys
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let mut mistakes = Vec::new();

        if let Some(answer_key) = self.answer_by(added) {
            mistakes.push(Slip::NewtonAdded.gives(answer_key, text!("mistake-newton-added")));
        }
        if let Some(answer_key) = self.answer_by(inverted) {
            mistakes.push(Slip::NewtonInverted.gives(answer_key, text!("mistake-newton-inverted")));
        }

        if self.steps() > 1 {
            let step = self.steps() - 1;
            let earlier = self.answer_key(&self.iterates[step]);
            mistakes.push(Slip::StoppedEarly.gives(earlier, text!("mistake-newton-early", step)));
        }

        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let mut plot = Plot::new(&self.subject.poly, 0);
        for index in 0..self.steps() {
            let sum = self.write_rows(working, &mut plot, index);
            self.write_iterate(working, index + 1, &sum);
        }
        working.plot = Some(plot);

        self.write_deflation(working);
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let start = if level <= Level::Two {
        Number::from(dice.between(1, 3))
    } else {
        Number::from(dice.nonzero(2))
    };

    // Near a flat tangent the step would shoot far past the root.
    let fair_steepness = 4..=level.of([10, 25, 25, 25, 50]);
    let (shape, steepness) = loop {
        let shape = dice.poly(level, level.of([2, 3, 3, 3, 4]));
        if let Some(slope) = shape.derivative().at(&start).as_integer()
            && let Ok(slope) = i64::try_from(slope)
            && fair_steepness.contains(&slope.abs())
        {
            break (shape, slope.abs());
        }
    };

    // The constant term puts a root beside the start, but not so near that a second step changes
    // nothing.
    let size = dice.between((steepness / 6).max(1), steepness / 4);
    let offset = Number::from(size * dice.pick(&[1, -1]));
    let poly = &shape - &Poly::constant(shape.at(&start) + offset);

    let steps = level.of([1, 1, 1, 2, 2]);
    let digits = level.of([2, 2, 4, 2, 3]);
    vec![
        (POLY, typed_poly(&poly)),
        (START, typed([start])),
        (STEPS, steps.to_string()),
        (DIGITS, digits.to_string()),
    ]
}
