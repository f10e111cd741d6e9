//! The polynomial in powers of x − c.

use super::prelude::*;
use crate::algebra::scheme;
use crate::marking::PolyForm;
use crate::marking::slips::{missing_zero, sign_of_c, without_zeros};
use crate::problem::dice::{typed, typed_poly};
use crate::problem::input::AT;
use crate::working::CellId;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-taylor"),
    idea: || text!("idea-taylor"),
    lesson: "derivatives",
    stage: Stage::Then,
    is_core: false,
    inputs: &[POLY.with_example("2x^3 - 3x^2 + 5"), AT.with_example("2")],
    build: |given| {
        Ok(Box::new(Taylor {
            subject: given.subject()?,
            point: given.number(AT)?,
        }))
    },
    generate: Some(generate),
};

struct Taylor {
    subject: Subject,
    point: Number,
}

type Remainder = (Number, Option<CellId>);

/// The scheme again on each quotient, until `is_done` with the remainders so far or nothing is left.
pub(super) fn staircase(
    working: &mut Working,
    subject: &Subject,
    point: &Number,
    is_done: impl Fn(&[Remainder]) -> bool,
) -> Vec<Remainder> {
    let mut table = Table::new(working, &subject.poly, subject.variable);
    let mut remainders = Vec::new();
    while remainders.len() <= subject.poly.degree() && !is_done(&remainders) {
        let cell = table.begin_row(working, point);
        working.step(match remainders.is_empty() {
            true => text!("row-point", point),
            false => text!("staircase-again", point),
        });
        remainders.push((
            table.fill_row(working, point, cell, Then::Descend),
            table.last_cell(),
        ));
    }
    remainders
}

impl Taylor {
    fn key(&self, shifted: Poly) -> AnswerKey {
        AnswerKey::Poly(shifted, PolyForm::InPowersOf(self.point.clone()))
    }

    fn base(&self) -> Math {
        self.subject.show(&Poly::linear(&self.point))
    }
}

impl Method for Taylor {
    fn question(&self) -> Text {
        text!(
            "question-taylor",
            poly = self.subject.named(),
            base = self.base()
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.key(scheme::shift(&self.subject.poly, &self.point)))
    }

    fn also_right(&self) -> Vec<AnswerKey> {
        vec![AnswerKey::Numbers(
            scheme::shift(&self.subject.poly, &self.point).highest_first(),
        )]
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let (poly, point, top) = (
            &self.subject.poly,
            &self.point,
            self.subject.poly.highest_first(),
        );
        let slipped = [
            (
                Slip::MissingZero,
                scheme::shift(&Poly::from_highest(without_zeros(&top)), point),
                missing_zero(&top),
            ),
            (
                Slip::SignOfC,
                scheme::shift(poly, &-point),
                sign_of_c(point),
            ),
            (
                Slip::Reversed,
                Poly::new(scheme::shift(poly, point).highest_first()),
                text!("mistake-staircase-order"),
            ),
            (
                Slip::StoppedEarly,
                Poly::from_highest(scheme::row(&top, point)),
                text!("mistake-one-row"),
            ),
        ];
        let both_forms = |(slip, shifted, says): (Slip, Poly, Text)| {
            [
                slip.gives(AnswerKey::Numbers(shifted.highest_first()), says.clone()),
                slip.gives(self.key(shifted), says),
            ]
        };
        slipped.into_iter().flat_map(both_forms).collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let remainders = staircase(working, &self.subject, &self.point, |_| false);
        working.conclude();
        working
            .step(text!("taylor-read", base = self.base()))
            .from(remainders.iter().filter_map(|remainder| remainder.1));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let point = if level == Level::One {
        dice.between(1, 2)
    } else {
        dice.nonzero(level.of([1, 2, 2, 2, 3]))
    };
    vec![
        (
            POLY,
            typed_poly(&dice.poly(level, level.of([2, 3, 3, 4, 4]))),
        ),
        (AT, typed([Number::from(point)])),
    ]
}
