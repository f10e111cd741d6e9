//! The polynomial with the same roots, each once.

use super::derivative::derivative_name;
use super::gcd::euclid;
use super::prelude::*;
use crate::marking::PolyForm;
use crate::problem::dice::typed_poly;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-square-free"),
    idea: || text!("idea-square-free"),
    lesson: "repeated-roots",
    stage: Stage::Then,
    is_core: false,
    inputs: &[POLY.with_example("x^3 - 3x + 2")],
    build: |given| Ok(Box::new(SquareFree(given.nonzero_subject()?))),
    generate: Some(generate),
};

struct SquareFree(Subject);

impl Method for SquareFree {
    fn question(&self) -> Text {
        text!("question-square-free", poly = self.0.named())
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Poly(
            self.0.poly.square_free(),
            PolyForm::Multiple,
        ))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let common = self.0.poly.gcd(&self.0.poly.derivative());
        let only_simple = self.0.poly.square_free().div_rem(&common.square_free()).0;
        vec![
            Slip::RepeatedPart.gives(
                AnswerKey::Poly(common, PolyForm::Multiple),
                text!("mistake-repeated-part"),
            ),
            Slip::MissingRoots.gives(
                AnswerKey::Poly(only_simple, PolyForm::Multiple),
                text!("mistake-dropped-repeats"),
            ),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let (poly, variable) = (&self.0.poly, self.0.variable);
        let (derivative, name) = (poly.derivative(), derivative_name(1, &variable));
        working.line(name.clone().equals(&self.0.show(&derivative)));
        working.step(text!("square-free-derivative")).ask(
            text!("ask-derivative", name),
            text!("derivative-rule"),
            Wanted::Poly(derivative.clone(), variable),
        );
        euclid(
            working,
            poly,
            &Poly::from(&derivative.primitive()),
            variable,
        );
        working.conclude();
        let common = poly.gcd(&derivative);
        working.line(
            math![
                self.0.name(),
                Symbol::DividedBy,
                self.0.show(&common).as_factor()
            ]
            .equals(&self.0.show(&poly.div_rem(&common).0)),
        );
        let says = text!("square-free-divide");
        working.step(if poly.lead().is_one() {
            says
        } else {
            says.and(&text!("gcd-monic"))
        });
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let counts: &[usize] = level.of([&[2, 1], &[2, 1], &[3, 1], &[2, 2], &[3, 2]]);
    let mut roots = dice.distinct(2, level.of([3, 4, 3, 3, 3]));
    if level == Level::One && dice.coin() {
        roots[1] = Number::ZERO;
    }
    let lead = Poly::constant(if level > Level::One {
        dice.pick(&[1, 2, -1])
    } else {
        1
    });
    vec![(
        POLY,
        typed_poly(&roots.iter().zip(counts).fold(lead, |poly, (root, count)| {
            poly * Poly::linear(root).pow(*count)
        })),
    )]
}
