//! How many times a number is a root.

use super::prelude::*;
use super::taylor::staircase;
use crate::marking::slips::sign_of_c;
use crate::problem::dice::{typed, typed_poly};
use crate::problem::input::AT;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-multiplicity"),
    idea: || text!("idea-multiplicity"),
    lesson: "repeated-roots",
    stage: Stage::Then,
    is_core: false,
    inputs: &[
        POLY.with_example("x^4 - 4x^3 - 10x^2 + 28x - 15"),
        AT.with_example("1"),
    ],
    build: |given| {
        Ok(Box::new(Multiplicity {
            subject: given.nonzero_subject()?,
            point: given.number(AT)?,
        }))
    },
    generate: Some(generate),
};

struct Multiplicity {
    subject: Subject,
    point: Number,
}

impl Method for Multiplicity {
    fn question(&self) -> Text {
        text!(
            "question-multiplicity",
            point = self.point,
            poly = self.subject.named()
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::number(
            self.subject.poly.multiplicity(&self.point),
        ))
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Count)
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let count = self.subject.poly.multiplicity(&self.point);
        let early = (1..count).map(|found| {
            Slip::StoppedEarly.gives(AnswerKey::number(found), text!("mistake-stopped-dividing"))
        });
        let others = [
            Slip::OneRowTooMany.gives(
                AnswerKey::number(count + 1),
                text!("mistake-one-row-too-many"),
            ),
            Slip::SignOfC.gives(
                AnswerKey::number(self.subject.poly.multiplicity(&-&self.point)),
                sign_of_c(&self.point),
            ),
        ];
        early.chain(others).collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let remainders = staircase(working, &self.subject, &self.point, |rows| {
            rows.last().is_some_and(|last| !last.0.is_zero())
        });
        working.mark_as_search();
        working.conclude();
        working
            .step(text!("multiplicity-count"))
            .from(remainders.iter().filter_map(|remainder| remainder.1));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let point = if level == Level::Five {
        dice.fraction()
    } else {
        dice.nonzero(2).into()
    };
    let (least, most) = level.of([(1, 2), (0, 2), (1, 3), (2, 4), (2, 3)]);
    let count = dice.between(least, most) as usize;
    let rest = dice.full_poly(
        level.of([2usize, 3, 4, 4, 4]).saturating_sub(count).max(1),
        3,
    );
    let poly = Poly::from(&Poly::linear(&point).primitive()).pow(count) * rest;
    vec![(POLY, typed_poly(&poly)), (AT, typed([point]))]
}
