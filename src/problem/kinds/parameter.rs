//! The value of a letter that makes a division leave a given remainder.

use super::divide::divisor_row;
use super::prelude::*;
use crate::marking::slips::sign_of_c;
use crate::problem::dice::typed_poly;
use crate::problem::input::BY;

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
}

fn build(given: &mut Given) -> Built {
    let (subject, divisor) = (given.subject_with_parameter()?, given.poly(BY)?);
    let at_one = subject
        .statement
        .expr
        .as_ref()
        .and_then(|expr| expr.poly_with(Number::ONE));
    let (Some(letter), Some(at_one)) = (subject.statement.parameter, at_one) else {
        return Err(POLY.fault(text!("parameter-missing")));
    };
    if divisor.degree() != 1 {
        return Err(BY.fault(text!("parameter-divisor")));
    }
    let remainder = given.number(REMAINDER)?;
    let problem = Parameter {
        slope: at_one - &subject.poly,
        subject,
        letter,
        divisor,
        remainder,
    };
    if problem
        .value(&problem.point(), &problem.remainder)
        .is_none()
    {
        return Err(BY.fault(text!("parameter-drops-out", letter)));
    }
    Ok(Box::new(problem))
}

impl Parameter {
    fn point(&self) -> Number {
        -self.divisor.monic().coefficient(0)
    }

    fn value(&self, point: &Number, remainder: &Number) -> Option<AnswerKey> {
        Some(self.slope.at(point))
            .filter(|slope| !slope.is_zero())
            .map(|slope| AnswerKey::number((remainder - &self.subject.poly.at(point)) / slope))
    }
}

impl Method for Parameter {
    fn question(&self) -> Text {
        let (letter, poly, divisor) = (
            self.letter,
            self.subject.named(),
            self.subject.show(&self.divisor),
        );
        match self.remainder.is_zero() {
            true => text!("question-parameter", letter, poly, divisor),
            false => text!(
                "question-parameter-remainder",
                letter,
                poly,
                divisor,
                remainder = self.remainder
            ),
        }
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        self.value(&self.point(), &self.remainder)
            .ok_or_else(|| text!("parameter-drops-out", letter = self.letter))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let point = self.point();
        let ignored = text!("mistake-ignored-remainder", remainder = self.remainder);
        let slipped = [
            (
                Slip::IgnoredRemainder,
                self.value(&point, &Number::ZERO),
                ignored,
            ),
            (
                Slip::SignOfC,
                self.value(&-&point, &self.remainder),
                sign_of_c(&point),
            ),
        ];
        slipped
            .into_iter()
            .filter_map(|(slip, key, says)| Some(slip.gives(key?, says)))
            .collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let degree = self.subject.poly.degree().max(self.slope.degree());
        let top = (0..=degree)
            .rev()
            .map(|power| {
                Poly::new(vec![
                    self.subject.poly.coefficient(power),
                    self.slope.coefficient(power),
                ])
            })
            .collect();
        let mut table = Table::open(working, top, Some(self.subject.variable), self.letter, None);
        working.step(text!("parameter-top", letter = self.letter));
        divisor_row(working, &mut table, &self.divisor, self.subject.variable);
        working.line(Math::poly(&table.last_entry(), self.letter).equals(&self.remainder));
        working
            .step(text!(
                "parameter-equation",
                remainder = self.remainder,
                letter = self.letter
            ))
            .from(table.last_cell());
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let degree = level.of([2, 3, 3, 4, 4]);
    let point = if level == Level::Five {
        dice.fraction()
    } else {
        dice.point(level)
    };
    let divisor = Poly::from(&Poly::linear(&point).primitive());
    let remainder = if level >= Level::Three {
        dice.nonzero(9)
    } else {
        0
    };
    let poly = &divisor * &dice.full_poly(degree - 1, 4) + Poly::constant(remainder);
    let hidden = if level == Level::One {
        dice.below(2)
    } else {
        1 + dice.below(degree - 1)
    };
    let term = |power: usize| match Math::monomial(&poly.coefficient(power), 'x', power) {
        _ if power == hidden => Some(math![
            'm',
            if power > 0 {
                'x'.to_math().power(power)
            } else {
                math![]
            }
        ]),
        term => (!poly.coefficient(power).is_zero()).then_some(term),
    };
    vec![
        (POLY, Math::sum((0..=degree).rev().filter_map(term)).bare()),
        (BY, typed_poly(&divisor)),
        (REMAINDER, remainder.to_string()),
    ]
}
