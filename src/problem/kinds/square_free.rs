//! The polynomial with the same roots, each once.

use super::derivative::derivative_name;
use super::gcd::euclid;
use super::prelude::*;
use crate::marking::PolyForm;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-square-free"),
    idea: || text!("idea-square-free"),
    lesson: "repeated-roots",
    stage: Stage::Then,
    is_core: false,
    inputs: &[POLY.with_example("x^3 - 3x + 2")],
    build,
    generate: Some(generate),
};

struct SquareFree {
    subject: Subject,
}

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    Ok(Box::new(SquareFree { subject }))
}

fn answer_key(poly: Poly) -> AnswerKey {
    AnswerKey::Poly(poly, PolyForm::Multiple)
}

impl SquareFree {
    fn write_derivative(&self, working: &mut Working, derivative: &Poly) {
        let variable = self.subject.variable;
        let name = derivative_name(1, &variable);
        let prompt = text!("ask-derivative", name);
        working.line(name.equals(&self.subject.show(derivative)));

        let says = text!("square-free-derivative");
        let hint = text!("derivative-rule");
        let wanted = Wanted::Poly(derivative.clone(), variable);
        working.step(says).ask(prompt, hint, wanted);
    }

    /// Divides by what the polynomial has in `common` with its derivative.
    fn write_division(&self, working: &mut Working, common: &Poly) {
        let poly = &self.subject.poly;
        let (quotient, _) = poly.div_rem(common);

        let divisor = self.subject.show(common).as_factor();
        let division = math![self.subject.name(), Symbol::DividedBy, divisor];
        working.line(division.equals(&self.subject.show(&quotient)));

        let mut says = text!("square-free-divide");
        if !poly.lead().is_one() {
            says = says.and(&text!("gcd-monic"));
        }
        working.step(says);
    }
}

impl Method for SquareFree {
    fn question(&self) -> Text {
        text!("question-square-free", poly = self.subject.named())
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(answer_key(self.subject.poly.square_free()))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let poly = &self.subject.poly;
        let common = poly.gcd(&poly.derivative());
        let (only_simple, _) = poly.square_free().div_rem(&common.square_free());

        vec![
            Slip::RepeatedPart.gives(answer_key(common), text!("mistake-repeated-part")),
            Slip::MissingRoots.gives(answer_key(only_simple), text!("mistake-dropped-repeats")),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let poly = &self.subject.poly;
        let derivative = poly.derivative();
        self.write_derivative(working, &derivative);

        let scaled = Poly::from(&derivative.primitive());
        euclid(working, poly, &scaled, self.subject.variable);

        working.conclude();
        self.write_division(working, &poly.gcd(&derivative));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let mut roots = dice.distinct(2, level.of([3, 4, 3, 3, 3]));
    if level == Level::One && dice.coin() {
        roots[1] = Number::ZERO;
    }

    let lead = if level >= Level::Two {
        dice.pick(&[1, 2, -1])
    } else {
        1
    };

    let multiplicities = level.of([[2, 1], [2, 1], [3, 1], [2, 2], [3, 2]]);
    let mut poly = Poly::constant(lead);
    for (root, multiplicity) in roots.iter().zip(multiplicities) {
        poly = poly * Poly::linear(root).pow(multiplicity);
    }

    vec![(POLY, typed_poly(&poly))]
}
