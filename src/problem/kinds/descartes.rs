//! Descartes' rule of signs.

use super::prelude::*;
use crate::notation::{Counts, value_at};

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-descartes"),
    idea: || text!("idea-descartes"),
    lesson: "coefficients",
    stage: Stage::Last,
    is_core: false,
    inputs: &[POLY.with_example("x^3 - 2x^2 - 5x + 6")],
    build,
    generate: Some(generate),
};

struct Descartes {
    subject: Subject,
}

fn build(given: &mut Given) -> Built {
    Ok(Box::new(Descartes {
        subject: given.nonzero_subject()?,
    }))
}

/// Zeros are passed over.
fn sign_changes(poly: &Poly) -> usize {
    let mut signs: Vec<_> = poly
        .lowest_first()
        .iter()
        .map(Number::sign)
        .filter(|sign| sign.is_ne())
        .collect();
    signs.dedup();
    signs.len().saturating_sub(1)
}

fn answer_key(positive: usize, negative: usize) -> AnswerKey {
    AnswerKey::Counts(Counts::by_descartes(positive, negative))
}

/// A row of coefficients, and under it their signs and how often those change.
fn write_side(working: &mut Working, name: &Math, poly: &Poly, says: Text, prompt: Text) {
    let top = poly.highest_first();
    let row = working.cells(once(name.clone()).chain(top.iter().map(Number::to_math)));
    working.grid_total(row.clone());
    working
        .step(says.clone())
        .ask(prompt, says, Wanted::Numbers(top.clone()))
        .in_cells(row.into_iter().flatten().skip(1));

    let sign = |number: &Number| {
        if number.is_zero() {
            math![]
        } else {
            number.sign().to_math()
        }
    };
    let signs = working.cells(once(math![]).chain(top.iter().map(sign)));
    working.grid_row(signs);

    let count = sign_changes(poly);
    working.line_of_words(text!("descartes-changes", name, count));
    working.step(text!("descartes-count")).ask(
        text!("ask-descartes-count", name),
        text!("descartes-count"),
        Wanted::Number(count.into()),
    );
}

impl Method for Descartes {
    fn question(&self) -> Text {
        text!("question-descartes", poly = self.subject.named())
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let poly = &self.subject.poly;
        Ok(answer_key(
            sign_changes(poly),
            sign_changes(&poly.mirrored()),
        ))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let poly = &self.subject.poly;
        let positive = sign_changes(poly);
        let negative = sign_changes(&poly.mirrored());

        vec![
            Slip::SidesSwapped.gives(
                answer_key(negative, positive),
                text!("mistake-sides-swapped"),
            ),
            Slip::SignsNotTurned.gives(
                answer_key(positive, positive),
                text!("mistake-signs-not-turned"),
            ),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let Subject { poly, variable, .. } = &self.subject;
        let powers = (0..=poly.degree())
            .rev()
            .map(|power| Math::monomial(&Number::ONE, *variable, power));
        let header = working.cells(powers);
        working.grid(once(None).chain(header));

        let prompt = text!("ask-top-row", poly = self.subject.show(poly));
        write_side(
            working,
            &self.subject.name(),
            poly,
            text!("top-row-with-zeros"),
            prompt,
        );

        let name = value_at(&math![Symbol::Negative, variable]);
        write_side(
            working,
            &name,
            &poly.mirrored(),
            text!("descartes-mirror"),
            text!("ask-descartes-mirror", name),
        );

        working.conclude();
        working.step(text!("descartes-rule"));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let poly = dice.poly(level, level.of([2, 3, 4, 5, 6]));
    vec![(POLY, typed_poly(&poly))]
}
