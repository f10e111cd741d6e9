//! Converting a numeral from one base to another.

use super::prelude::*;
use crate::algebra::budget::MAX_DIGITS;
use crate::algebra::{Limit, Rational, integer};
use crate::notation::Numeral;
use crate::problem::dice::typed;

/// Rows of repeated multiplication that are shown before the rest is left to the same rule.
const MOST_ROWS: usize = 40;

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
    let [from, to] = [FROM, TO].map(|input| given.count(input).map(|base| base as u32));
    let from = from?;
    let numeral = given.read(NUMBER, |_, text| Numeral::read(text, from))?;
    if numeral.whole.len() + numeral.fraction.len() + numeral.period.len() > MAX_DIGITS {
        return Err(NUMBER.fault(Limit::Digits.into()));
    }
    Ok(Box::new(Base { numeral, to: to? }))
}

/// Runs the scheme on digits, and gives the last number.
fn digit_table(
    working: &mut Working,
    digits: impl Iterator<Item = u32>,
    point: &Number,
    says: Text,
) -> Number {
    let top: Vec<Number> = digits.map(Number::from).collect();
    let mut table = Table::open(
        working,
        top.iter().cloned().map(Poly::constant).collect(),
        None,
        'x',
        None,
    );
    let inputs = text!("hint-digits");
    working.step(says.clone()).ask(
        text!("ask-digits", how = says).and(&inputs),
        text!("hint-digit-count", count = top.len()),
        Wanted::TopRow(top),
    );
    table.row(working, point, Then::Stay)
}

impl Base {
    fn key(&self, value: &Rational) -> AnswerKey {
        AnswerKey::Numeral(Numeral::new(value, self.to))
    }

    fn to_ten(&self, working: &mut Working) {
        let (numeral, base) = (&self.numeral, Number::from(self.numeral.base));
        if numeral.whole != [0] || numeral.fraction.len() + numeral.period.len() == 0 {
            digit_table(
                working,
                numeral.whole.iter().copied(),
                &base,
                text!("base-whole"),
            );
        }
        if !numeral.fraction.is_empty() {
            let says = text!("base-fraction");
            digit_table(
                working,
                numeral.fraction.iter().rev().copied().chain([0]),
                &base.recip(),
                says,
            );
        }
        if self.to == 10 {
            working.conclude();
        }
        let mut line = numeral.to_math().indexed(numeral.base as usize);
        if !numeral.period.is_empty() {
            let before = Numeral {
                period: Vec::new(),
                ..numeral.clone()
            }
            .value();
            line = line.equals(&before.to_math().plus((numeral.value() - before).to_math()));
        }
        working.line(line.equals(&numeral.value()));
        let has_two_rows = numeral.whole != [0] && !numeral.fraction.is_empty();
        let says = if has_two_rows {
            text!("base-value")
        } else {
            text!("base-value-of-row")
        };
        working.step(if numeral.period.is_empty() {
            says
        } else {
            says.and(&text!("base-period"))
        });
    }

    fn header(working: &mut Working, operation: Math) {
        let cells = [
            None,
            Some(working.cell(operation)),
            Some(working.words(text!("base-digit"))),
        ];
        working.grid(cells);
    }

    fn by_division(&self, working: &mut Working) {
        let (mut left, base) = (self.numeral.value().abs().floor(), self.to as usize);
        Self::header(working, math![Symbol::DividedBy, base]);
        working.step(text!("base-divide", base));
        while !left.is_zero() {
            let (quotient, digit) = (
                &left / base,
                integer::small_residue(&left, self.to.into()) as u32,
            );
            let row = working.cells([left.to_math(), quotient.to_math(), Numeral::spell(&[digit])]);
            working.grid_row(row);
            working
                .step(Text::of(&left.to_math().equals(&math![
                    quotient,
                    Symbol::Times,
                    base,
                    Symbol::Plus,
                    digit as usize
                ])))
                .ask(
                    text!("ask-base-remainder", number = left, base),
                    text!(
                        "hint-work-out",
                        sum = math![left, Symbol::Minus, quotient, Symbol::Times, base]
                    ),
                    Wanted::Number(digit.into()),
                );
            left = quotient;
        }
    }

    fn by_multiplication(&self, working: &mut Working, mut left: Rational, digits: usize) {
        let base = self.to as usize;
        Self::header(working, math![Symbol::Times, base]);
        working.step(text!("base-multiply", base));
        for _ in 0..digits.min(MOST_ROWS) {
            let product = &left * &Rational::from(base);
            let digit = product.floor();
            let sum = math![left, Symbol::Times, base];
            let row = working.cells([
                left.to_math(),
                product.to_math(),
                Numeral::spell(&[u32::try_from(&digit).unwrap_or(0)]),
            ]);
            working.grid_row(row);
            let prompt = text!("ask-base-whole", product = sum);
            working.step(Text::of(&sum.clone().equals(&product))).ask(
                prompt,
                text!("hint-work-out", sum),
                Wanted::Number(digit.clone().into()),
            );
            left = product - Rational::from(digit);
        }
        if digits > MOST_ROWS {
            working.step(text!("base-goes-on", digits));
        }
    }
}

impl Method for Base {
    fn question(&self) -> Text {
        text!(
            "question-base",
            numeral = self.numeral.to_math(),
            from = self.numeral.base as usize,
            to = self.to as usize
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.key(&self.numeral.value()))
    }

    fn also_right(&self) -> Vec<AnswerKey> {
        (self.to == 10 && self.numeral.base != 10)
            .then(|| AnswerKey::number(self.numeral.value()))
            .into_iter()
            .collect()
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let backwards = |numeral: &Numeral| Numeral {
            whole: numeral.whole.iter().rev().copied().collect(),
            ..numeral.clone()
        };
        let mut mistakes = Vec::new();
        if self.to != 10 {
            let written = backwards(&Numeral::new(&self.numeral.value(), self.to));
            mistakes.push(Slip::Reversed.gives(
                self.key(&written.value()),
                text!("mistake-remainders-order"),
            ));
        }
        if self.numeral.base != 10 {
            let no_zeros = Numeral {
                whole: self
                    .numeral
                    .whole
                    .iter()
                    .copied()
                    .filter(|&digit| digit != 0)
                    .collect(),
                ..self.numeral.clone()
            };
            mistakes.extend([
                Slip::Reversed.gives(
                    self.key(&backwards(&self.numeral).value()),
                    text!("mistake-digits-order"),
                ),
                Slip::MissingZero.gives(self.key(&no_zeros.value()), text!("mistake-digit-zero")),
                Slip::NoMultiply.gives(
                    self.key(&self.numeral.whole.iter().sum::<u32>().into()),
                    text!("mistake-digit-sum", base = self.numeral.base as usize),
                ),
            ]);
        }
        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        if self.numeral.base != 10 {
            self.to_ten(working);
        }
        let size = self.numeral.value().abs();
        if self.to != 10 && size >= Rational::ONE {
            self.by_division(working);
        }
        if self.to != 10 && !size.is_integer() {
            let written = Numeral::new(&size, self.to);
            self.by_multiplication(
                working,
                &size - &size.floor().into(),
                written.fraction.len() + written.period.len(),
            );
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let (from, to) = dice.pick(level.of([
        &[(2, 10), (3, 10)][..],
        &[(2, 10), (5, 10), (8, 10)],
        &[(10, 2), (10, 5), (16, 10)],
        &[(3, 2), (7, 5), (16, 8), (10, 16)],
        &[(2, 10), (10, 2)],
    ]));
    let (least, most) = level.of([(5, 31), (32, 200), (30, 250), (60, 400), (1, 12)]);
    let mut value = Rational::from(dice.between(least, most));
    if level == Level::Five {
        value = value
            + if from == 2 {
                Rational::new(2 * dice.between(0, 3) + 1, 8)
            } else {
                Rational::new(dice.between(1, 9), 10)
            };
    }
    vec![
        (NUMBER, typed([Numeral::new(&value, from)])),
        (FROM, from.to_string()),
        (TO, to.to_string()),
    ]
}
