//! Converting a numeral from one base to another.

use super::prelude::*;
use crate::algebra::budget::MAX_DIGITS;
use crate::algebra::{Limit, Rational, integer};
use crate::notation::{Numeral, ReadAs};

/// Rows of repeated multiplication that are shown before the rest is left to the same rule.
const MOST_ROWS: usize = 40;
/// The base that all arithmetic is written in, so every conversion passes through it.
const DECIMAL: u32 = 10;

const NUMBER: Input = Input::new("number", InputType::Maths, || text!("input-number"));
const FROM: Input = Input::count("from", 2..=36, || text!("input-from")).by_default("10");
const TO: Input = Input::count("to", 2..=36, || text!("input-to")).by_default("10");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-base"),
    idea: || text!("idea-base"),
    lesson: "bases",
    stage: Stage::Last,
    is_core: false,
    inputs: &[NUMBER.with_example("101101"), FROM.with_example("2"), TO],
    build,
    generate: Some(generate),
};

struct Base {
    numeral: Numeral,
    to: u32,
}

fn build(given: &mut Given) -> Built {
    let from = given.count(FROM)? as u32;
    let numeral = given.read(NUMBER, |_, text| Numeral::read(text, from))?;
    given.note_doubt(NUMBER, ReadAs::Numeral);
    if numeral.whole.len() + places(&numeral) > MAX_DIGITS {
        return Err(NUMBER.fault(Limit::Digits.into()));
    }

    let to = given.count(TO)? as u32;
    Ok(Box::new(Base { numeral, to }))
}

/// The count of digits after the point, with a period written once.
fn places(numeral: &Numeral) -> usize {
    numeral.fraction.len() + numeral.period.len()
}

/// The numeral with its whole part read from the right.
fn backwards(numeral: &Numeral) -> Numeral {
    let mut backwards = numeral.clone();
    backwards.whole.reverse();
    backwards
}

/// Runs the scheme on digits.
fn digit_table(
    working: &mut Working,
    digits: impl Iterator<Item = u32>,
    point: &Number,
    says: Text,
) {
    let top: Vec<Number> = digits.map(Number::from).collect();
    let mut table = Table::open::<Number>(working, &top, None, None);

    let prompt = text!("ask-digits", how = says).and(&text!("hint-digits"));
    let hint = text!("hint-digit-count", count = top.len());
    working.step(says).ask(prompt, hint, Wanted::TopRow(top));

    table.row(working, point, Then::Stay);
}

/// Starts a grid in which each row does `operation` once, and gives a digit.
fn digit_grid(working: &mut Working, operation: Math) {
    let operation = working.cell(operation);
    let digit = working.words(text!("base-digit"));
    working.grid([None, Some(operation), Some(digit)]);
}

impl Base {
    fn answer_key(&self, value: &Rational) -> AnswerKey {
        AnswerKey::Numeral(Numeral::new(value, self.to))
    }

    /// The numeral's value, from one table for each side of its point.
    fn by_scheme(&self, working: &mut Working) {
        let numeral = &self.numeral;
        let base = Number::from(numeral.base);
        let has_whole = numeral.whole != [0];
        let has_fraction = !numeral.fraction.is_empty();

        if has_whole || places(numeral) == 0 {
            let digits = numeral.whole.iter().copied();
            digit_table(working, digits, &base, text!("base-whole"));
        }
        if has_fraction {
            let digits = numeral.fraction.iter().rev().copied().chain([0]);
            digit_table(working, digits, &base.recip(), text!("base-fraction"));
        }

        let mut says = if has_whole && has_fraction {
            text!("base-value")
        } else {
            text!("base-value-of-row")
        };
        if !numeral.period.is_empty() {
            says = says.and(&text!("base-period"));
        }

        if self.to == DECIMAL {
            working.conclude();
        }
        working.line(self.value_line());
        working.step(says);
    }

    /// The numeral equals its value, with a term of its own for a period.
    fn value_line(&self) -> Math {
        let numeral = &self.numeral;
        let value = numeral.value();
        let mut line = numeral.to_math().indexed(numeral.base as usize);

        if !numeral.period.is_empty() {
            let mut without_period = numeral.clone();
            without_period.period.clear();

            let before = without_period.value();
            let repeating = &value - &before;
            line = line.equals(&before.to_math().plus(repeating.to_math()));
        }

        line.equals(&value)
    }

    /// The digits of the whole part, the last one first.
    fn by_division(&self, working: &mut Working) {
        let base = self.to as usize;
        digit_grid(working, math![Symbol::DividedBy, base]);
        working.step(text!("base-divide", base));

        let mut left = self.numeral.value().abs().floor();
        while !left.is_zero() {
            let quotient = &left / base;
            let digit = integer::small_residue(&left, self.to.into()) as u32;
            let row = working.cells([left.to_math(), quotient.to_math(), Numeral::spell(&[digit])]);
            working.grid_row(row);

            let divided = math![quotient, Symbol::Times, base, Symbol::Plus, digit as usize];
            let says = Text::of(&left.to_math().equals(&divided));
            let prompt = text!("ask-base-remainder", number = left, base);
            let sum = math![left, Symbol::Minus, quotient, Symbol::Times, base];
            let hint = text!("hint-work-out", sum);
            let wanted = Wanted::Number(digit.into());
            working.step(says).ask(prompt, hint, wanted);

            left = quotient;
        }
    }

    /// So many `digits` after the point, of a fraction below 1.
    fn by_multiplication(&self, working: &mut Working, mut left: Rational, digits: usize) {
        let base = self.to as usize;
        digit_grid(working, math![Symbol::Times, base]);
        working.step(text!("base-multiply", base));

        for _ in 0..digits.min(MOST_ROWS) {
            let product = &left * &Rational::from(base);
            let digit = product.floor();
            let spelt = Numeral::spell(&[u32::try_from(&digit).unwrap_or(0)]);
            let row = working.cells([left.to_math(), product.to_math(), spelt]);
            working.grid_row(row);

            let sum = math![left, Symbol::Times, base];
            let prompt = text!("ask-base-whole", product = sum);
            let hint = text!("hint-work-out", sum);
            let says = Text::of(&sum.equals(&product));
            let wanted = Wanted::Number(digit.clone().into());
            working.step(says).ask(prompt, hint, wanted);

            left = product - Rational::from(digit);
        }

        if digits > MOST_ROWS {
            working.step(text!("base-goes-on", digits));
        }
    }

    /// The slips on the way from the numeral to its value.
    fn reading_mistakes(&self) -> [Mistake; 3] {
        let numeral = &self.numeral;
        let reversed = self.answer_key(&backwards(numeral).value());

        let mut without_zeros = numeral.clone();
        without_zeros.whole.retain(|&digit| digit != 0);
        let zeros_skipped = self.answer_key(&without_zeros.value());

        let digit_sum: u32 = numeral.whole.iter().sum();
        let only_added = self.answer_key(&digit_sum.into());
        let base = numeral.base as usize;

        [
            Slip::Reversed.gives(reversed, text!("mistake-digits-order")),
            Slip::MissingZero.gives(zeros_skipped, text!("mistake-digit-zero")),
            Slip::NoMultiply.gives(only_added, text!("mistake-digit-sum", base)),
        ]
    }
}

impl Method for Base {
    fn aim(&self) -> Aim {
        Aim::Numeral(self.numeral.clone(), self.to)
    }

    fn question(&self) -> Text {
        let numeral = self.numeral.to_math();
        let from = self.numeral.base as usize;
        let to = self.to as usize;
        text!("question-base", numeral, from, to)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.answer_key(&self.numeral.value()))
    }

    fn copied(&self) -> Option<Math> {
        Some(self.numeral.to_math())
    }

    fn also_right(&self) -> Vec<AnswerKey> {
        if self.to == DECIMAL && self.numeral.base != DECIMAL {
            vec![AnswerKey::number(self.numeral.value())]
        } else {
            Vec::new()
        }
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let mut mistakes = Vec::new();

        if self.to != DECIMAL {
            let right = Numeral::new(&self.numeral.value(), self.to);
            let reversed = self.answer_key(&backwards(&right).value());
            mistakes.push(Slip::Reversed.gives(reversed, text!("mistake-remainders-order")));
        }
        if self.numeral.base != DECIMAL {
            mistakes.extend(self.reading_mistakes());
        }

        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        if self.numeral.base != DECIMAL {
            self.by_scheme(working);
        }
        if self.to == DECIMAL {
            return;
        }

        let size = self.numeral.value().abs();
        if size >= Rational::ONE {
            self.by_division(working);
        }
        if !size.is_integer() {
            let digits = places(&Numeral::new(&size, self.to));
            let fraction = &size - &size.floor().into();
            self.by_multiplication(working, fraction, digits);
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let conversions: &[(u32, u32)] = level.of([
        &[(2, 10), (3, 10)],
        &[(2, 10), (5, 10), (8, 10)],
        &[(10, 2), (10, 5), (16, 10)],
        &[(3, 2), (7, 5), (16, 8), (10, 16)],
        &[(2, 10), (10, 2)],
    ]);
    let (from, to) = dice.pick(conversions);

    let (least, most) = level.of([(5, 31), (32, 200), (30, 250), (60, 400), (1, 12)]);
    let mut value = Rational::from(dice.between(least, most));
    if level == Level::Five {
        let fraction = if from == 2 {
            Rational::new(2 * dice.between(0, 3) + 1, 8)
        } else {
            Rational::new(dice.between(1, 9), 10)
        };
        value = value + fraction;
    }

    vec![
        (NUMBER, typed([Numeral::new(&value, from)])),
        (FROM, from.to_string()),
        (TO, to.to_string()),
    ]
}
