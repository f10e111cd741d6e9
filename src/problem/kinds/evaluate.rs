//! The value at one point or several.

use super::prelude::*;
use crate::algebra::scheme;
use crate::marking::slips::slipped_rows;
use crate::notation::value_at;
use crate::problem::dice::{typed, typed_poly};
use crate::problem::input::AT;

/// A slip in a single row is looked for among no more points than this.
const FEW_POINTS: usize = 10;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-evaluate"),
    idea: || text!("idea-evaluate"),
    lesson: "table",
    stage: Stage::First,
    is_core: true,
    inputs: &[POLY.with_example("2x^3 - 3x^2 + 5"), AT.with_example("2")],
    build: |given| {
        Ok(Box::new(Evaluate {
            subject: given.subject()?,
            points: given.numbers(AT)?,
        }))
    },
    generate: Some(generate),
};

struct Evaluate {
    subject: Subject,
    points: Vec<Number>,
}

impl Evaluate {
    fn values(&self) -> Vec<Number> {
        self.points
            .iter()
            .map(|point| self.subject.poly.at(point))
            .collect()
    }
}

impl Method for Evaluate {
    fn question(&self) -> Text {
        let at = self
            .subject
            .variable
            .to_math()
            .equals(&Math::list(&self.points));
        text!(
            "question-evaluate",
            count = self.points.len(),
            poly = self.subject.named(),
            at
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Numbers(self.values()))
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::ValuesAt(self.points.clone()))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let top = self.subject.poly.highest_first();
        let rows: Vec<_> = self
            .points
            .iter()
            .map(|point| slipped_rows(&top, point))
            .collect();
        let (right, mut everywhere, mut once) = (self.values(), Vec::new(), Vec::new());
        for (index, (slip, _, _)) in rows[0].iter().enumerate() {
            let values: Vec<_> = rows
                .iter()
                .map(|slipped| scheme::meaning(slipped[index].1.clone()).1)
                .collect();
            let differing: Vec<_> = (0..values.len())
                .filter(|&at| values[at] != right[at])
                .collect();
            everywhere.extend(differing.first().map(|&at| {
                slip.gives(
                    AnswerKey::Numbers(values.clone()),
                    rows[at][index].2.clone(),
                )
            }));
            for &at in differing
                .iter()
                .filter(|_| (2..=FEW_POINTS).contains(&values.len()))
            {
                let mut mixed = right.clone();
                mixed[at] = values[at].clone();
                once.push(slip.gives(AnswerKey::Numbers(mixed), rows[at][index].2.clone()));
            }
        }
        [everywhere, once].concat()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let mut table =
            Table::new(working, &self.subject.poly, self.subject.variable).with_nested_form();
        let mut results = Vec::new();
        for point in &self.points {
            let cell = table.begin_row(working, point);
            let prompt = text!("ask-point-value", value = value_at(point));
            let inputs = text!("hint-point-value", variable = self.subject.variable);
            working.step(text!("row-point", point)).ask(
                prompt,
                inputs,
                Wanted::Point(point.clone()),
            );
            results.push((
                value_at(point).equals(&table.fill_row(working, point, cell, Then::Stay)),
                table.last_cell(),
            ));
        }
        working.conclude();
        working.line(Math::list(results.iter().map(|result| &result.0)));
        working
            .step(text!("evaluate-last"))
            .from(results.iter().filter_map(|result| result.1));
        if let ([point], 1..) = (&self.points[..], self.subject.poly.degree()) {
            let divisor = Poly::linear(point);
            working.line(self.subject.name().equals(&Math::identity(
                &divisor,
                &table.quotient(),
                &table.last_entry(),
                self.subject.variable,
            )));
            working
                .step(text!(
                    "evaluate-quotient",
                    divisor = self.subject.show(&divisor)
                ))
                .from(table.row_cells());
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let (poly, point) = match level {
        Level::Four => {
            let point = dice.fraction();
            let divisor = Poly::from(&Poly::linear(&point).primitive());
            (
                divisor * dice.full_poly(3, 4) + Poly::constant(dice.nonzero(9)),
                point,
            )
        }
        Level::Five => {
            let unit = dice.pick(&[-1, 2, 3]);
            (
                dice.gappy_poly(3, 4),
                Number::from(dice.between(-1, 1))
                    + Number::from(unit).sqrt().unwrap_or(Number::ONE),
            )
        }
        _ => (dice.poly(level, level.number() + 1), dice.point(level)),
    };
    vec![(POLY, typed_poly(&poly)), (AT, typed([point]))]
}
