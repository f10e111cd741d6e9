//! How many times a number is a root.

use super::divide::whole_divisor;
use super::prelude::*;
use super::taylor::{Remainder, staircase};
use crate::marking::slips::sign_of_c;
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
    build,
    generate: Some(generate),
};

struct Multiplicity {
    subject: Subject,
    point: Number,
}

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    let point = given.number(AT)?;

    Ok(Box::new(Multiplicity { subject, point }))
}

fn ends_in_nonzero(remainders: &[Remainder]) -> bool {
    remainders.last().is_some_and(|last| !last.value.is_zero())
}

impl Method for Multiplicity {
    fn question(&self) -> Text {
        let poly = self.subject.named();
        text!("question-multiplicity", point = self.point, poly)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let count = self.subject.poly.multiplicity(&self.point);
        Ok(AnswerKey::number(count))
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Count)
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let poly = &self.subject.poly;
        let count = poly.multiplicity(&self.point);
        let mut mistakes = Vec::new();

        for found in 1..count {
            let says = text!("mistake-stopped-dividing");
            mistakes.push(Slip::StoppedEarly.gives(AnswerKey::number(found), says));
        }

        let all_rows = AnswerKey::number(count + 1);
        mistakes.push(Slip::OneRowTooMany.gives(all_rows, text!("mistake-one-row-too-many")));

        let at_opposite = AnswerKey::number(poly.multiplicity(&-&self.point));
        mistakes.push(Slip::SignOfC.gives(at_opposite, sign_of_c(&self.point)));

        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let remainders = staircase(working, &self.subject, &self.point, ends_in_nonzero);
        working.mark_as_search();

        working.conclude();
        let cells = remainders.iter().filter_map(|remainder| remainder.cell);
        working.step(text!("multiplicity-count")).from(cells);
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

    let degree: usize = level.of([2, 3, 4, 4, 4]);
    let rest = dice.full_poly(degree.saturating_sub(count).max(1), 3);
    let poly = whole_divisor(&point).pow(count) * rest;

    vec![(POLY, typed_poly(&poly)), (AT, typed([point]))]
}
