//! The greatest common divisor, by Euclid's divisions.

use super::prelude::*;
use crate::marking::PolyForm;
use crate::problem::dice::typed_poly;

const WITH: Input = Input::new("with", InputType::Maths, || text!("input-with"));

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-gcd"),
    idea: || text!("idea-gcd"),
    lesson: "repeated-roots",
    stage: Stage::Then,
    is_core: false,
    inputs: &[
        POLY.with_example("x^3 - 7x + 6"),
        WITH.with_example("x^2 + 2x - 3"),
    ],
    build,
    generate: Some(generate),
};

struct Gcd {
    subject: Subject,
    other: Poly,
}

fn build(given: &mut Given) -> Built {
    let (subject, other) = (given.subject()?, given.poly(WITH)?);
    if !other.is_rational() {
        return Err(WITH.fault(text!("poly-not-rational")));
    }
    if subject.poly.is_zero() && other.is_zero() {
        return Err(WITH.fault(text!("gcd-of-zeros")));
    }
    Ok(Box::new(Gcd { subject, other }))
}

/// The two polynomials, the higher first, and the remainders that are not 0, scaled to small whole numbers.
fn remainders(first: &Poly, second: &Poly) -> Vec<Poly> {
    let mut chain = vec![first.clone(), second.clone()];
    chain.sort_by_key(|poly| (poly.is_zero(), std::cmp::Reverse(poly.degree())));
    while let [.., dividend, divisor] = &chain[..]
        && !divisor.is_zero()
    {
        chain.push(Poly::from(
            &dividend
                .primitive()
                .pseudo_remainder(&divisor.primitive())
                .into_primitive()
                .1,
        ));
    }
    chain.pop();
    chain
}

/// Writes out Euclid's divisions.
pub(super) fn euclid(working: &mut Working, first: &Poly, second: &Poly, variable: char) {
    let show = |poly: &Poly| Math::poly(poly, variable);
    for pair in remainders(first, second).windows(2) {
        let (dividend, divisor) = (show(&pair[0]), show(&pair[1]));
        let (quotient, remainder) = pair[0].div_rem(&pair[1]);
        let scaled = Poly::from(&remainder.primitive());
        working.line(
            dividend
                .clone()
                .equals(&Math::identity(&pair[1], &quotient, &remainder, variable)),
        );
        let says = match remainder.is_zero() {
            true => text!("euclid-end", divisor),
            false if scaled == remainder => text!("euclid-step", remainder = show(&remainder)),
            false => text!(
                "euclid-scaled",
                remainder = show(&remainder),
                scaled = show(&scaled)
            ),
        };
        working.step(says).ask(
            text!("ask-remainder", dividend, divisor),
            quotient_hint(&quotient, variable),
            Wanted::Multiple(remainder, variable),
        );
    }
}

pub(super) fn quotient_hint(quotient: &Poly, variable: char) -> Text {
    text!("hint-remainder", quotient = Math::poly(quotient, variable))
}

impl Method for Gcd {
    fn question(&self) -> Text {
        text!(
            "question-gcd",
            first = self.subject.statement.math(),
            second = self.subject.show(&self.other)
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Poly(
            self.subject.poly.gcd(&self.other),
            PolyForm::Multiple,
        ))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let says = text!("mistake-euclid-early");
        let chain = remainders(&self.subject.poly, &self.other);
        chain
            .into_iter()
            .skip(1)
            .map(|member| {
                Slip::StoppedEarly.gives(AnswerKey::Poly(member, PolyForm::Multiple), says.clone())
            })
            .collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        euclid(
            working,
            &self.subject.poly,
            &self.other,
            self.subject.variable,
        );
        working.conclude();
        working.step(text!("gcd-monic"));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    // Euclid's divisions run backwards, so that every quotient is whole.
    let degree = level.of([1, 1, 1, 2, 2]);
    let common = Poly::monomial(Number::ONE, degree)
        + dice
            .full_poly(degree - 1, 3)
            .scaled(&dice.pick(&[1, -1]).into());
    let mut lower = common.primitive();
    let mut higher = lower.times(&Poly::linear(&dice.nonzero(3).into()).primitive());
    for _ in 0..level.of([1, 1, 2, 1, 2]) {
        let next = higher
            .times(&Poly::linear(&dice.between(-2, 2).into()).primitive())
            .plus(&dice.nonzero(level.of([1, 3, 2, 3, 2])).into(), &lower);
        lower = std::mem::replace(&mut higher, next);
    }
    vec![
        (POLY, typed_poly(&Poly::from(&higher))),
        (WITH, typed_poly(&Poly::from(&lower))),
    ]
}
