//! The nested form.

use super::prelude::*;
use crate::marking::PolyForm;
use crate::marking::slips::{missing_zero, reversed, without_zeros};

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-nest"),
    idea: || text!("idea-nest"),
    lesson: "nesting",
    stage: Stage::Last,
    is_core: false,
    inputs: &[POLY.with_example("2x^3 + 3x^2 + 5x + 1")],
    build,
    generate: Some(generate),
};

struct Nesting {
    subject: Subject,
}

fn build(given: &mut Given) -> Built {
    let subject = given.subject()?;
    Ok(Box::new(Nesting { subject }))
}

fn answer_key(poly: Poly) -> AnswerKey {
    AnswerKey::Poly(poly, PolyForm::Nested)
}

impl Nesting {
    /// What stands in the innermost bracket, once the variable is taken out `depth` times.
    fn inside(&self, depth: usize) -> Poly {
        Poly::new(self.subject.poly.lowest_first()[depth..].to_vec())
    }

    /// The polynomial with `depth` brackets.
    fn form(&self, depth: usize) -> Math {
        let mut form = self.subject.show(&self.inside(depth));

        for power in (0..depth).rev() {
            let coefficient = self.subject.poly.coefficient(power).to_math();
            form = math![form.bracketed(), self.subject.variable].plus(coefficient);
        }
        form
    }

    /// One for each bracket, and those of the innermost one worked out term by term.
    fn multiplications(&self, depth: usize) -> usize {
        let degree_inside = self.subject.poly.degree() - depth;
        depth + degree_inside * (degree_inside + 1) / 2
    }

    /// The step that takes the variable out once more, and so reaches `depth`.
    fn take_out_variable(&self, working: &mut Working, depth: usize) {
        let variable = self.subject.variable;
        let constant = Poly::constant(self.subject.poly.coefficient(depth - 1));
        let from = self.subject.show(&(self.inside(depth - 1) - constant));

        let says = text!("nest-level", variable, from);
        let prompt = text!("ask-nest", variable, from);
        let wanted = Wanted::Poly(self.inside(depth), variable);
        working.step(says).ask(prompt, text!("hint-nest"), wanted);
    }
}

impl Method for Nesting {
    fn question(&self) -> Text {
        text!("question-nest", poly = self.subject.named())
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(answer_key(self.subject.poly.clone()))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let top = self.subject.poly.highest_first();
        let zeros_skipped = answer_key(Poly::from_highest(without_zeros(&top)));
        let backwards = answer_key(Poly::new(top.clone()));

        vec![
            Slip::MissingZero.gives(zeros_skipped, missing_zero(&top)),
            Slip::Reversed.gives(backwards, reversed(&top)),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let deepest = self.subject.poly.degree().saturating_sub(1);

        for depth in 0..=deepest {
            if depth == deepest {
                working.conclude();
            }

            let count = self.multiplications(depth);
            working.line_of_words(text!("nest-line", form = self.form(depth), count));

            if depth == 0 {
                working.step(text!("nest-start", count));
            } else {
                self.take_out_variable(working, depth);
            }
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let poly = dice.poly(level, level.of([2, 3, 3, 4, 5]));
    vec![(POLY, typed_poly(&poly))]
}
