//! A product of irreducible factors.

use super::prelude::*;
use super::roots::lost_zero_root;
use crate::algebra::{Domain, Factorisation, Power};
use crate::locale::domain_name;
use crate::problem::input::KNOWN;
use crate::problem::routes::factoring::{self, Factoring};
use crate::problem::routes::known::Known;

const OVER: Input = input::OVER
    .among(&["rationals", "reals", "complex"])
    .by_default("rationals");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-factor"),
    idea: || text!("idea-factor"),
    lesson: "factoring",
    stage: Stage::Then,
    is_core: true,
    inputs: &[
        POLY.with_example("x^3 - 4x^2 + 6x - 4"),
        OVER,
        KNOWN,
        factoring::ROUTE,
    ],
    build,
    generate: Some(generate),
};

struct Factor {
    subject: Subject,
    factors: Factorisation,
    domain: Domain,
    known: Known,
    route: Route,
}

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    let domain = given.word(OVER)?;
    let known = Known::read(given, &subject)?;
    let route = given.route()?;
    let factors = Factorisation::new(&subject.poly);

    Ok(Box::new(Factor {
        subject,
        factors,
        domain,
        known,
        route,
    }))
}

/// The factors with each base changed, and its exponent kept.
fn with_bases(factors: &[Power], change: fn(&Poly) -> Poly) -> Vec<Power> {
    let changed = |factor: &Power| Power::new(change(&factor.base), factor.exponent);
    factors.iter().map(changed).collect()
}

/// The factor with the opposite roots, and the same lead.
fn flipped(base: &Poly) -> Poly {
    if base.degree() % 2 == 1 {
        -base.mirrored()
    } else {
        base.mirrored()
    }
}

fn flipped_if_linear(base: &Poly) -> Poly {
    if base.degree() == 1 {
        flipped(base)
    } else {
        base.clone()
    }
}

/// The ways to lose repeats: every factor only once, then each repeated one once too few.
fn with_fewer_repeats(factors: &[Power]) -> Vec<Vec<Power>> {
    let only_once = |factor: &Power| Power::new(factor.base.clone(), 1);
    let mut ways = vec![factors.iter().map(only_once).collect()];

    for (at, factor) in factors.iter().enumerate() {
        if factor.exponent > 1 {
            let mut fewer = factors.to_vec();
            fewer[at].exponent -= 1;
            ways.push(fewer);
        }
    }

    ways
}

impl Factor {
    fn answer_key(&self, constant: &Number, factors: Vec<Power>) -> AnswerKey {
        let constant = constant.clone();
        AnswerKey::Factors(Factorisation { constant, factors }, self.domain)
    }
}

impl Method for Factor {
    fn aim(&self) -> Aim {
        Aim::Factors(self.domain)
    }

    fn question(&self) -> Text {
        let poly = self.subject.named();
        let over = domain_name(self.domain);
        self.known.after(text!("question-factor", poly, over))
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        match self.factors.over(self.domain) {
            Ok(product) => Ok(AnswerKey::Factors(product, self.domain)),
            Err(unsplit) => {
                let factor = self.subject.show(&unsplit);
                let over = domain_name(self.domain);
                Err(text!("factor-unwritable", factor, over))
            }
        }
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Factors(self.subject.poly.clone()))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let Ok(Factorisation { constant, factors }) = self.factors.over(self.domain) else {
            return Vec::new();
        };
        let variable = self.subject.variable;
        let lead = self.subject.poly.lead();
        let mut mistakes = Vec::new();

        let says = text!("mistake-lost-leading", lead);
        for written in [with_bases(&factors, Poly::monic), factors.clone()] {
            let without_lead = self.answer_key(&Number::ONE, written);
            mistakes.push(Slip::LostLeading.gives(without_lead, says.clone()));
        }

        let mut others = factors.clone();
        others.retain(|factor| factor.base.lowest_power() == 0);
        let without_zero = self.answer_key(&constant, others);
        mistakes.push(Slip::LostZeroRoot.gives(without_zero, lost_zero_root(variable)));

        let says = text!("mistake-factor-sign", variable);
        for flip in [flipped, flipped_if_linear] {
            let wrong_signs = self.answer_key(&constant, with_bases(&factors, flip));
            mistakes.push(Slip::RootSign.gives(wrong_signs, says.clone()));
        }

        let degree = self.subject.poly.degree();
        let says = text!("mistake-lost-multiplicity", degree);
        for fewer in with_fewer_repeats(&factors) {
            // Written with x − r throughout, the same slip leaves the whole lead in front.
            let monic = self.answer_key(&lead, with_bases(&fewer, Poly::monic));
            let whole = self.answer_key(&constant, fewer);
            mistakes.push(Slip::LostMultiplicity.gives(whole, says.clone()));
            mistakes.push(Slip::LostMultiplicity.gives(monic, says.clone()));
        }

        mistakes
    }

    fn work(&self, working: &mut Working, decisions: &[Decision]) {
        let factoring = Factoring {
            subject: &self.subject,
            factors: &self.factors,
            known: &self.known,
            domain: self.domain,
            is_complete: true,
            route: self.route,
        };
        factoring.work(working, decisions);

        working.conclude();
        let variable = self.subject.variable;
        if self.factors.over(self.domain).is_err() {
            let rational_factors = Math::factors(&self.factors, variable);
            working.line(self.subject.name().equals(&rational_factors));
        }
        working.step(text!("factor-collect", variable));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let lead = if level >= Level::Two {
        dice.pick(&[1, 1, 2, -1, 3])
    } else {
        1
    };
    let over = if level == Level::Five {
        dice.pick(&["reals", "complex"])
    } else {
        "rationals"
    };
    let poly = dice.rooted_poly(level).scaled(&lead.into());

    vec![(POLY, typed_poly(&poly)), (OVER, over.to_owned())]
}
