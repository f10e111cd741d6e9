//! Whether one polynomial is a factor of another, or a number a root of it.

use super::divide::whole_divisor;
use super::prelude::*;
use super::remainder::slipped_remainders;
use crate::marking::{Divides, Reasoning};
use crate::problem::Fault;
use crate::problem::input::{AT, BY};
use crate::problem::routes::ROUTE;
use crate::problem::routes::division::Division;

const REASON: Input = Input::new("reason", InputType::Flag, || text!("input-reason"))
    .listed(|| text!("label-reason"), input::no_or_yes);

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-is-factor"),
    idea: || text!("idea-is-factor"),
    lesson: "remainder-theorem",
    stage: Stage::Last,
    is_core: false,
    inputs: &[
        POLY.with_example("2x^3 + 5x^2 - x - 1"),
        BY.with_example("2x - 1"),
        AT,
        REASON,
        ROUTE.among(&["scheme", "direct", "long"]),
    ],
    build,
    generate: Some(generate),
};

struct IsFactor {
    division: Division,
    /// It asks about the divisor's root, and not about the divisor.
    is_about_root: bool,
    reasoning: Reasoning,
    route: Route,
}

fn build(given: &mut Given) -> Built {
    let division = Division::read(given, read_divisor)?;
    refuse_if_undecided(&division)?;

    let route = division.route(given.route()?)?;
    let reasoning = if given.flag(REASON)? {
        Reasoning::Asked
    } else {
        Reasoning::Optional
    };

    Ok(Box::new(IsFactor {
        division,
        is_about_root: given.has(AT),
        reasoning,
        route,
    }))
}

/// Neither yes nor no is true where the letters may or may not make the remainder 0.
fn refuse_if_undecided(division: &Division) -> Result<(), Fault> {
    let variable = division.variable;
    let has_letters = |poly: &Lettered| poly.letters().iter().any(|&letter| letter != variable);
    if !has_letters(&division.dividend) && !has_letters(&division.divisor) {
        return Ok(());
    }

    let remainder = division.remainder();
    let is_never_zero = |part: &Lettered| part.as_number().is_some_and(|number| !number.is_zero());
    if remainder.is_zero() || remainder.by_powers_of(variable).values().any(is_never_zero) {
        return Ok(());
    }

    let letters = remainder
        .letters()
        .into_iter()
        .filter(|&letter| letter != variable);
    Err(POLY.fault(text!(
        "is-factor-depends",
        letters = Math::list(letters),
        remainder = division.show(&remainder)
    )))
}

fn read_divisor(given: &Given) -> Result<Lettered, Fault> {
    if given.has(AT) && given.has(BY) {
        return Err(AT.fault(text!("is-factor-both")));
    }
    if given.has(AT) {
        return Ok(Lettered::from_poly(
            &Poly::linear(&given.number(AT)?),
            given.variable,
        ));
    }

    let divisor = Division::read_divisor(given)?;
    if divisor.degree_in(given.variable) == 0 {
        return Err(BY.fault(text!("is-factor-constant")));
    }
    Ok(divisor)
}

fn answer_key(division: &Division, remainder: Lettered, reasoning: Reasoning) -> AnswerKey {
    AnswerKey::Divides(Box::new(Divides {
        dividend: division.dividend.clone(),
        divisor: division.divisor.clone(),
        remainder,
        reasoning,
    }))
}

impl IsFactor {
    /// The point, if the question is about that.
    fn root(&self) -> Option<Lettered> {
        self.division.point().filter(|_| self.is_about_root)
    }
}

impl Method for IsFactor {
    fn aim(&self) -> Aim {
        Aim::of_division(&self.division, Aim::Remainder)
    }

    fn question(&self) -> Text {
        let division = &self.division;
        let poly = division.name().equals(&division.stated);

        let question = match self.root() {
            Some(point) => text!("question-is-root", point, poly),
            None => text!(
                "question-is-factor",
                divisor = division.show(&division.divisor),
                poly
            ),
        };
        if self.reasoning == Reasoning::Asked {
            question.and(&text!("question-reason"))
        } else {
            question
        }
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(answer_key(
            &self.division,
            self.division.remainder(),
            self.reasoning,
        ))
    }

    fn found(&self) -> Option<Poly> {
        let division = &self.division;
        division
            .dividend
            .as_poly(division.variable)
            .filter(|_| division.remainder().is_zero())
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let mut mistakes = slipped_remainders(&self.division, |division, remainder| {
            answer_key(division, remainder, Reasoning::Telltale)
        });

        // A slip that changes nothing would be blamed for a wrong conclusion.
        let right = self.division.remainder();
        let is_harmless = |answer_key: &AnswerKey| matches!(answer_key, AnswerKey::Divides(slipped) if slipped.remainder == right && slipped.divisor == self.division.divisor);
        mistakes.retain(|mistake| !is_harmless(&mistake.answer_key));
        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let division = &self.division;
        division.find_remainder(working, self.route);

        let divisor = division.show(&division.divisor);
        working.step(match (self.root(), division.remainder().is_zero()) {
            (Some(point), true) => text!("is-root-yes", point),
            (Some(point), false) => text!("is-root-no", point),
            (None, true) => text!("is-factor-yes", divisor),
            (None, false) => text!("is-factor-no", divisor),
        });
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let divisor = match level {
        Level::One | Level::Two | Level::Three => Poly::linear(&dice.point(level)),
        Level::Four => whole_divisor(&dice.fraction()),
        Level::Five => dice.quadratic(true),
    };
    let remainder = if dice.coin() { 0 } else { dice.nonzero(6) };
    let poly = &divisor * &dice.full_poly(level.of([2, 2, 3, 2, 2]), 4) + Poly::constant(remainder);

    let mut inputs = vec![(POLY, typed_poly(&poly)), (BY, typed_poly(&divisor))];
    // A bare yes or no would be right by a toss of a coin.
    inputs.push((REASON, true.to_string()));
    inputs
}
