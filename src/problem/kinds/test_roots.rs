//! Which of some numbers are roots.

use super::prelude::*;
use crate::algebra::{Domain, Factorisation, Root};
use crate::marking::judge::missing_roots;
use crate::marking::slips::{missing_zero, without_zeros};
use crate::marking::{Listing, Members};
use crate::problem::routes::hunt::test_result;

const AMONG: Input = Input::new("among", InputType::Maths, || text!("input-among"));

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-test-roots"),
    idea: || text!("idea-test-roots"),
    lesson: "rational-roots",
    stage: Stage::Then,
    is_core: true,
    inputs: &[
        POLY.with_example("x^3 - 7x + 6"),
        AMONG.with_example("-3; -1; 2"),
    ],
    build,
    generate: Some(generate),
};

struct TestRoots {
    subject: Subject,
    among: Vec<Number>,
}

fn build(given: &mut Given) -> Built {
    let subject = given.subject()?;
    let among = given.numbers(AMONG)?;

    Ok(Box::new(TestRoots { subject, among }))
}

/// Whether a number that is no root was `found`.
fn has_false_root(found: &Members, right: &Members) -> bool {
    let is_right = |root: &Root| right.wanted.iter().any(|known| known.value == root.value);
    !found.wanted.iter().all(is_right)
}

impl TestRoots {
    /// Those of the numbers that are roots of `poly`.
    fn roots_of(&self, poly: &Poly) -> Members {
        let mut roots = Vec::new();
        for number in &self.among {
            if poly.at(number).is_zero() {
                roots.push(Root {
                    value: number.clone().into(),
                    multiplicity: poly.multiplicity(number).max(1),
                });
            }
        }

        Members::new(roots, Listing::Tested(self.subject.poly.clone()))
    }
}

impl Method for TestRoots {
    fn question(&self) -> Text {
        let among = Math::list(&self.among);
        text!("question-test-roots", among, poly = self.subject.named())
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Members(self.roots_of(&self.subject.poly)))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let poly = &self.subject.poly;
        let right = self.roots_of(poly);
        let mut mistakes = Vec::new();

        let opposites = self.roots_of(&poly.mirrored());
        if has_false_root(&opposites, &right) {
            let says = text!("mistake-tested-opposite");
            mistakes.push(Slip::SignOfC.gives(AnswerKey::Members(opposites), says));
        }

        let top = poly.highest_first();
        let zeros_skipped = self.roots_of(&Poly::from_highest(without_zeros(&top)));
        if has_false_root(&zeros_skipped, &right) {
            let says = missing_zero(&top);
            mistakes.push(Slip::MissingZero.gives(AnswerKey::Members(zeros_skipped), says));
        }

        // Listing too few says little about how they were tested, so that has a slip of its own.
        if right.wanted.len() > 1 {
            let too_few = right.with(right.wanted[1..].to_vec());
            mistakes.push(Slip::MissingRoots.gives(too_few, missing_roots()));
        }

        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let mut table = Table::new(working, &self.subject.poly, self.subject.variable);

        for point in &self.among {
            let value = table.row(working, point, Then::Stay);
            let says = test_result(point, &value);
            working.step(says).from(table.last_cell());
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let poly = dice.rooted_poly(level);
    let factors = Factorisation::new(&poly);
    let roots = factors.roots(Domain::Rationals).unwrap_or_default();

    let exact = roots.iter().filter_map(|root| root.value.as_exact());
    let mut among: Vec<_> = exact.cloned().collect();
    dice.shuffle(&mut among);
    among.truncate(level.of([1, 2, 2, 2, 2]));

    let small = dice.distinct(6, 3).into_iter();
    let decoys = small.filter(|number| !poly.at(number).is_zero());
    among.extend(decoys.take(level.of([1, 1, 2, 2, 2])));
    among.sort_by(Number::compare);

    vec![(POLY, typed_poly(&poly)), (AMONG, typed(among))]
}
