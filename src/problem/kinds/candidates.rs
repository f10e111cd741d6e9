//! The numbers that could be rational roots.

use super::prelude::*;
use crate::algebra::{self, Domain, Int, IntPoly, Root, integer};
use crate::marking::{Listing, Members, simple_root};
use crate::problem::dice::typed_poly;
use crate::problem::routes::hunt::take_out_common;

/// A longer list would be past the limit on an answer's length.
const MOST: usize = 10_000;

const OVER: Input = input::OVER
    .among(&["rationals", "integers"])
    .by_default("rationals");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-candidates"),
    idea: || text!("idea-candidates"),
    lesson: "rational-roots",
    stage: Stage::Then,
    is_core: true,
    inputs: &[POLY.with_example("2x^3 + x^2 - 7x - 6"), OVER],
    build,
    generate: Some(generate),
};

struct Candidates {
    subject: Subject,
    domain: Domain,
    /// The polynomial without its common factor and any power of the variable.
    reduced: IntPoly,
    members: Members,
}

fn listed(lead: Int, constant: Int, domain: Domain) -> Option<Vec<Root>> {
    let ends = IntPoly::new(vec![
        constant,
        if domain == Domain::Integers {
            Int::ONE
        } else {
            lead
        },
    ]);
    Some(
        algebra::candidates(&ends, MOST)?
            .into_iter()
            .map(|candidate| simple_root(candidate.into()))
            .collect(),
    )
}

fn build(given: &mut Given) -> Built {
    let (subject, domain) = (given.nonzero_subject()?, given.word(OVER)?);
    let power = subject.poly.lowest_power();
    let reduced = IntPoly::new(subject.poly.primitive().lowest_first()[power..].to_vec());
    let too_many = || POLY.fault(text!("candidates-too-many", most = MOST));
    let mut members = Members::new(
        listed(reduced.lead(), reduced.constant_term(), domain).ok_or_else(too_many)?,
        Listing::Candidates,
    );
    members
        .optional
        .extend((power > 0).then(|| simple_root(Number::ZERO)));
    Ok(Box::new(Candidates {
        subject,
        domain,
        reduced,
        members,
    }))
}

impl Method for Candidates {
    fn question(&self) -> Text {
        match self.domain {
            Domain::Integers => text!("question-candidates-integer", poly = self.subject.named()),
            _ => text!("question-candidates", poly = self.subject.named()),
        }
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Members(self.members.clone()))
    }

    fn also_right(&self) -> Vec<AnswerKey> {
        let common = self.subject.poly.cleared().0.numer().clone();
        let before = listed(
            self.reduced.lead() * &common,
            self.reduced.constant_term() * &common,
            self.domain,
        );
        before
            .map(|wanted| self.members.with(wanted))
            .into_iter()
            .collect()
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let (lead, constant) = (self.reduced.lead(), self.reduced.constant_term());
        let only = |keep: fn(&Number) -> bool| {
            self.members.with(
                self.members
                    .wanted
                    .iter()
                    .filter(|root| root.value.as_exact().is_some_and(keep))
                    .cloned(),
            )
        };
        let swapped = listed(constant.clone(), lead.clone(), self.domain).unwrap_or_default();
        vec![
            Slip::PQSwapped.gives(
                self.members.with(swapped),
                text!("mistake-p-q-swapped", constant, lead),
            ),
            Slip::MissingNegatives.gives(
                only(|n| n.sign().is_gt()),
                text!("mistake-missing-negatives"),
            ),
            Slip::MissingFractions.gives(
                only(|n| n.as_integer().is_some()),
                text!("mistake-missing-fractions", lead),
            ),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        take_out_common(working, &self.subject);
        let mut list = |letter: char, number: Int, says: Text| {
            let divisors = integer::divisors(&number, MOST).unwrap_or_default();
            working.line(letter.to_math().equals(&Math::list(&divisors)));
            working.step(says).ask(
                text!("ask-divisors", number),
                text!("hint-divisors"),
                Wanted::Divisors(divisors.into_iter().map(Number::from).collect()),
            );
        };
        let (lead, constant) = (self.reduced.lead(), self.reduced.constant_term());
        list('p', constant.clone(), text!("candidates-p", constant));
        if self.domain == Domain::Rationals && !lead.is_one() {
            list('q', lead.clone(), text!("candidates-q", lead));
            working.step(text!("candidates-all"));
        } else {
            working.step(text!("candidates-whole"));
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let lead: i64 = dice.pick(level.of([&[1][..], &[1], &[2, 3, 5], &[2, 3, 4], &[4, 6]]));
    let constant = dice.pick(level.of([
        &[2, 3, 4, 5, 6, 7][..],
        &[6, 8, 9, 10, 12, 15],
        &[1, 2, 3, 5, 7],
        &[4, 6, 9, 10],
        &[3, 5, 6, 10],
    ])) * dice.pick(&[1, -1]);
    let middle = dice.poly(level, level.of([2, 3, 3, 4, 4])).highest_first();
    let mut poly = Poly::from_highest(
        [
            &[lead.into()],
            &middle[1..middle.len() - 1],
            &[constant.into()],
        ]
        .concat(),
    );
    if level == Level::Five && dice.coin() {
        poly = poly.scaled(&Number::fraction(1, 2));
    }
    vec![(POLY, typed_poly(&poly))]
}
