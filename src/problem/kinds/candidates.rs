//! The numbers that could be rational roots.

use super::prelude::*;
use crate::algebra::{self, Domain, Int, IntPoly, Root, integer};
use crate::marking::{Listing, Members, simple_root};
use crate::problem::routes::factoring::take_out_common;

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

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    let domain = given.word(OVER)?;

    let lowest_power = subject.poly.lowest_power();
    let primitive = subject.poly.primitive();
    let reduced = IntPoly::new(primitive.lowest_first()[lowest_power..].to_vec());
    let Some(wanted) = listed(reduced.lead(), reduced.constant_term(), domain) else {
        return Err(POLY.fault(text!("candidates-too-many", most = MOST)));
    };

    let mut members = Members::new(wanted, Listing::Candidates);
    if lowest_power > 0 {
        members.optional.push(simple_root(Number::ZERO));
    }

    Ok(Box::new(Candidates {
        subject,
        domain,
        reduced,
        members,
    }))
}

/// The candidates of any polynomial with these two ends, unless they are too many.
fn listed(lead: Int, constant: Int, domain: Domain) -> Option<Vec<Root>> {
    let lead = match domain {
        Domain::Integers => Int::ONE,
        _ => lead,
    };
    let ends = IntPoly::new(vec![constant, lead]);

    let candidates = algebra::candidates(&ends, MOST)?.into_iter();
    Some(candidates.map(Number::from).map(simple_root).collect())
}

fn write_divisors(working: &mut Working, letter: char, number: &Int, says: Text) {
    let divisors = integer::divisors(number, MOST).unwrap_or_default();
    working.line(letter.to_math().equals(&Math::list(&divisors)));

    let prompt = text!("ask-divisors", number);
    let hint = text!("hint-divisors");
    let wanted = Wanted::Divisors(divisors.into_iter().map(Number::from).collect());
    working.step(says).ask(prompt, hint, wanted);
}

impl Candidates {
    /// The answer with only some of its candidates.
    fn only(&self, keep: fn(&Number) -> bool) -> AnswerKey {
        let all = self.members.wanted.iter();
        let kept = all.filter(|root| root.value.as_exact().is_some_and(keep));
        self.members.with(kept.cloned())
    }
}

impl Method for Candidates {
    fn aim(&self) -> Aim {
        Aim::Candidates
    }

    fn question(&self) -> Text {
        let poly = self.subject.named();
        match self.domain {
            Domain::Integers => text!("question-candidates-integer", poly),
            _ => text!("question-candidates", poly),
        }
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Members(self.members.clone()))
    }

    /// The longer list that comes of leaving the common factor in.
    fn also_right(&self) -> Vec<AnswerKey> {
        let (common, _) = self.subject.poly.cleared();
        let lead = self.reduced.lead() * common.numer();
        let constant = self.reduced.constant_term() * common.numer();

        match listed(lead, constant, self.domain) {
            Some(wanted) => vec![self.members.with(wanted)],
            None => Vec::new(),
        }
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let lead = self.reduced.lead();
        let constant = self.reduced.constant_term();

        let upside_down = listed(constant.clone(), lead.clone(), self.domain);
        let swapped = self.members.with(upside_down.unwrap_or_default());
        let positive = self.only(|number| number.sign().is_gt());
        let whole = self.only(|number| number.as_integer().is_some());

        vec![
            Slip::PQSwapped.gives(swapped, text!("mistake-p-q-swapped", constant, lead)),
            Slip::MissingNegatives.gives(positive, text!("mistake-missing-negatives")),
            Slip::MissingFractions.gives(whole, text!("mistake-missing-fractions", lead)),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        take_out_common(working, &self.subject.poly, &self.subject);

        let constant = self.reduced.constant_term();
        write_divisors(working, 'p', &constant, text!("candidates-p", constant));

        let lead = self.reduced.lead();
        if self.domain == Domain::Rationals && !lead.is_one() {
            write_divisors(working, 'q', &lead, text!("candidates-q", lead));
            working.step(text!("candidates-all"));
        } else {
            working.step(text!("candidates-whole"));
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let leads: &[i64] = level.of([&[1], &[1], &[2, 3, 5], &[2, 3, 4], &[4, 6]]);
    let constants: &[i64] = level.of([
        &[2, 3, 4, 5, 6, 7],
        &[6, 8, 9, 10, 12, 15],
        &[1, 2, 3, 5, 7],
        &[4, 6, 9, 10],
        &[3, 5, 6, 10],
    ]);
    let lead = dice.pick(leads);
    let constant = dice.pick(constants) * dice.pick(&[1, -1]);

    let degree = level.of([2, 3, 3, 4, 4]);
    let mut coefficients = dice.poly(level, degree).into_lowest_first();
    coefficients[0] = constant.into();
    coefficients[degree] = lead.into();

    let mut poly = Poly::new(coefficients);
    if level == Level::Five && dice.coin() {
        poly = poly.scaled(&Number::fraction(1, 2));
    }

    vec![(POLY, typed_poly(&poly))]
}
