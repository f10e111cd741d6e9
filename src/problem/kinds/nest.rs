//! The nested form.

use super::prelude::*;
use crate::marking::PolyForm;
use crate::marking::slips::{missing_zero, reversed, without_zeros};
use crate::problem::dice::typed_poly;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-nest"),
    idea: || text!("idea-nest"),
    lesson: "nesting",
    stage: Stage::Last,
    is_core: false,
    inputs: &[POLY.with_example("2x^3 + 3x^2 + 5x + 1")],
    build: |given| Ok(Box::new(Nest(given.subject()?))),
    generate: Some(|dice, level| {
        vec![(
            POLY,
            typed_poly(&dice.poly(level, level.of([2, 3, 3, 4, 5]))),
        )]
    }),
};

struct Nest(Subject);

impl Method for Nest {
    fn question(&self) -> Text {
        text!("question-nest", poly = self.0.named())
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Poly(self.0.poly.clone(), PolyForm::Nested))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let top = self.0.poly.highest_first();
        vec![
            Slip::MissingZero.gives(
                AnswerKey::Poly(Poly::from_highest(without_zeros(&top)), PolyForm::Nested),
                missing_zero(&top),
            ),
            Slip::Reversed.gives(
                AnswerKey::Poly(Poly::new(top.clone()), PolyForm::Nested),
                reversed(&top),
            ),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let (poly, variable, degree) = (&self.0.poly, self.0.variable, self.0.poly.degree());
        let inside = |levels: usize| Poly::new(poly.lowest_first()[levels..].to_vec());
        for levels in 0..degree.max(1) {
            let close = |inner: Math, power: usize| {
                math![inner.bracketed(), variable].plus(poly.coefficient(power).to_math())
            };
            let form = (0..levels).rev().fold(self.0.show(&inside(levels)), close);
            let count = levels + (degree - levels) * (degree - levels + 1) / 2;
            if levels + 1 >= degree {
                working.conclude();
            }
            working.line_of_words(text!("nest-line", form, count));
            if levels == 0 {
                working.step(text!("nest-start", count));
                continue;
            }
            let from = self
                .0
                .show(&(inside(levels - 1) - Poly::constant(poly.coefficient(levels - 1))));
            working.step(text!("nest-level", variable, from)).ask(
                text!("ask-nest", variable, from),
                text!("hint-nest"),
                Wanted::Poly(inside(levels), variable),
            );
        }
    }
}
