//! The greatest common divisor, by Euclid's divisions.

use super::prelude::*;
use crate::marking::PolyForm;
use std::cmp::Reverse;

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
    let subject = given.subject()?;
    let other = given.poly(WITH)?;

    if !other.is_rational() {
        return Err(WITH.fault(text!("poly-not-rational")));
    }
    if subject.poly.is_zero() && other.is_zero() {
        return Err(WITH.fault(text!("gcd-of-zeros")));
    }

    Ok(Box::new(Gcd { subject, other }))
}

/// The two polynomials, the higher first, and the remainders that are not 0, scaled to small whole
/// numbers.
fn remainders(first: &Poly, second: &Poly) -> Vec<Poly> {
    let mut chain = vec![first.clone(), second.clone()];
    chain.sort_by_key(|poly| (poly.is_zero(), Reverse(poly.degree())));

    while let [.., dividend, divisor] = &chain[..]
        && !divisor.is_zero()
    {
        let remainder = dividend.primitive().pseudo_remainder(&divisor.primitive());
        let (_, scaled) = remainder.into_primitive();
        chain.push(Poly::from(&scaled));
    }

    // The loop ends on the remainder 0.
    chain.pop();
    chain
}

/// Writes out Euclid's divisions.
pub(super) fn euclid(working: &mut Working, first: &Poly, second: &Poly, variable: char) {
    for [dividend, divisor] in remainders(first, second).array_windows() {
        write_division(working, dividend, divisor, variable);
    }
}

fn write_division(working: &mut Working, dividend: &Poly, divisor: &Poly, variable: char) {
    let show = |poly: &Poly| Math::poly(poly, variable);
    let (quotient, remainder) = dividend.div_rem(divisor);
    let identity = Math::identity(divisor, &quotient, &remainder, variable);

    let dividend = show(dividend);
    let divisor = show(divisor);
    let prompt = text!("ask-remainder", dividend, divisor);
    working.line(dividend.equals(&identity));

    let scaled = Poly::from(&remainder.primitive());
    let says = if remainder.is_zero() {
        text!("euclid-end", divisor)
    } else if scaled == remainder {
        text!("euclid-step", remainder = show(&remainder))
    } else {
        let scaled = show(&scaled);
        text!("euclid-scaled", remainder = show(&remainder), scaled)
    };

    let hint = quotient_hint(&quotient, variable);
    let wanted = Wanted::Multiple(remainder, variable);
    working.step(says).ask(prompt, hint, wanted);
}

pub(super) fn quotient_hint(quotient: &Poly, variable: char) -> Text {
    text!("hint-remainder", quotient = Math::poly(quotient, variable))
}

impl Method for Gcd {
    fn question(&self) -> Text {
        let first = self.subject.statement.math();
        let second = self.subject.show(&self.other);
        text!("question-gcd", first, second)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let gcd = self.subject.poly.gcd(&self.other);
        Ok(AnswerKey::Poly(gcd, PolyForm::Multiple))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let stopped_at = |member| {
            let answer_key = AnswerKey::Poly(member, PolyForm::Multiple);
            Slip::StoppedEarly.gives(answer_key, text!("mistake-euclid-early"))
        };

        let chain = remainders(&self.subject.poly, &self.other);
        chain.into_iter().skip(1).map(stopped_at).collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let variable = self.subject.variable;
        euclid(working, &self.subject.poly, &self.other, variable);

        working.conclude();
        working.step(text!("gcd-monic"));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let linear = |root: i64| Poly::linear(&root.into()).primitive();

    let degree = level.of([1, 1, 1, 2, 2]);
    let tail = dice.full_poly(degree - 1, 3);
    let sign = dice.pick(&[1, -1]);
    let common = Poly::monomial(Number::ONE, degree) + tail.scaled(&sign.into());

    // Euclid's divisions run backwards, so that every quotient is whole.
    let mut lower = common.primitive();
    let mut higher = lower.times(&linear(dice.nonzero(3)));
    for _ in 0..level.of([1, 1, 2, 1, 2]) {
        let quotient = linear(dice.between(-2, 2));
        let scale = dice.nonzero(level.of([1, 3, 2, 3, 2]));
        let dividend = higher.times(&quotient).plus(&scale.into(), &lower);

        lower = higher;
        higher = dividend;
    }

    vec![
        (POLY, typed_poly(&Poly::from(&higher))),
        (WITH, typed_poly(&Poly::from(&lower))),
    ]
}
