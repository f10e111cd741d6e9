//! The polynomial in powers of x − c.

use super::prelude::*;
use crate::algebra::scheme;
use crate::marking::PolyForm;
use crate::marking::slips::{missing_zero, sign_of_c, without_zeros};
use crate::problem::input::AT;
use crate::working::CellId;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-taylor"),
    idea: || text!("idea-taylor"),
    lesson: "derivatives",
    stage: Stage::Then,
    is_core: false,
    inputs: &[POLY.with_example("2x^3 - 3x^2 + 5"), AT.with_example("2")],
    build,
    generate: Some(generate),
};

struct Taylor {
    subject: Subject,
    point: Number,
}

/// The last number of one row of the staircase.
pub(super) struct Remainder {
    pub value: Number,
    pub cell: Option<CellId>,
}

fn build(given: &mut Given) -> Built {
    let subject = given.subject()?;
    let point = given.number(AT)?;

    Ok(Box::new(Taylor { subject, point }))
}

/// The scheme again on each quotient, until `is_done` with the remainders so far or nothing is
/// left.
pub(super) fn staircase(
    working: &mut Working,
    subject: &Subject,
    point: &Number,
    is_done: impl Fn(&[Remainder]) -> bool,
) -> Vec<Remainder> {
    let mut table = Table::new(working, &subject.poly, subject.variable);
    let mut remainders = Vec::new();

    while remainders.len() <= subject.poly.degree() && !is_done(&remainders) {
        let point_cell = table.begin_row(working, point);
        let says = if remainders.is_empty() {
            text!("row-point", point)
        } else {
            text!("staircase-again", point)
        };
        working.step(says);

        let value = table.fill_row(working, point, point_cell, Then::Descend);
        let cell = table.last_cell();
        remainders.push(Remainder { value, cell });
    }

    remainders
}

impl Taylor {
    /// P(x + c), whose coefficients are the answer's.
    fn shifted(&self) -> Poly {
        scheme::shift(&self.subject.poly, &self.point)
    }

    fn answer_key(&self, shifted: Poly) -> AnswerKey {
        AnswerKey::Poly(shifted, PolyForm::InPowersOf(self.point.clone()))
    }

    /// x − c.
    fn base(&self) -> Math {
        self.subject.show(&Poly::linear(&self.point))
    }

    /// A slip's answer as a list of coefficients, and as a polynomial.
    fn in_both_forms(&self, slip: Slip, shifted: Poly, says: Text) -> [Mistake; 2] {
        let coefficients = AnswerKey::Numbers(shifted.highest_first());
        [
            slip.gives(coefficients, says.clone()),
            slip.gives(self.answer_key(shifted), says),
        ]
    }
}

impl Method for Taylor {
    fn aim(&self) -> Aim {
        Aim::Powers(self.point.clone())
    }

    fn question(&self) -> Text {
        let poly = self.subject.named();
        text!("question-taylor", poly, base = self.base())
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.answer_key(self.shifted()))
    }

    fn also_right(&self) -> Vec<AnswerKey> {
        vec![AnswerKey::Numbers(self.shifted().highest_first())]
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let point = &self.point;
        let top = self.subject.poly.highest_first();

        let zeros_skipped = scheme::shift(&Poly::from_highest(without_zeros(&top)), point);
        let at_opposite = scheme::shift(&self.subject.poly, &-point);
        let backwards = Poly::new(self.shifted().highest_first());
        let first_row = Poly::from_highest(scheme::row(&top, point));

        let slipped = [
            self.in_both_forms(Slip::MissingZero, zeros_skipped, missing_zero(&top)),
            self.in_both_forms(Slip::SignOfC, at_opposite, sign_of_c(point)),
            self.in_both_forms(Slip::Reversed, backwards, text!("mistake-staircase-order")),
            self.in_both_forms(Slip::StoppedEarly, first_row, text!("mistake-one-row")),
        ];
        slipped.into_iter().flatten().collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let remainders = staircase(working, &self.subject, &self.point, |_| false);

        working.conclude();
        let says = text!("taylor-read", base = self.base());
        let cells = remainders.iter().filter_map(|remainder| remainder.cell);
        working.step(says).from(cells);
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let point = if level == Level::One {
        Number::from(dice.between(1, 2))
    } else {
        Number::from(dice.nonzero(level.of([1, 2, 2, 2, 3])))
    };
    let poly = dice.poly(level, level.of([2, 3, 3, 4, 4]));

    vec![(POLY, typed_poly(&poly)), (AT, typed([point]))]
}
