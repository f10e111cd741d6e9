//! Which of some numbers are roots.

use super::prelude::*;
use crate::algebra::{Domain, Factorisation, Root};
use crate::marking::judge::missing_roots;
use crate::marking::slips::{missing_zero, without_zeros};
use crate::marking::{Listing, Members};
use crate::problem::dice::{typed, typed_poly};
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
    build: |given| {
        Ok(Box::new(TestRoots {
            subject: given.subject()?,
            among: given.numbers(AMONG)?,
        }))
    },
    generate: Some(generate),
};

struct TestRoots {
    subject: Subject,
    among: Vec<Number>,
}

impl TestRoots {
    fn roots_of(&self, poly: &Poly) -> Members {
        let root = |number: &Number| Root {
            value: number.clone().into(),
            multiplicity: poly.multiplicity(number).max(1),
        };
        Members::new(
            self.among
                .iter()
                .filter(|number| poly.at(number).is_zero())
                .map(root)
                .collect(),
            Listing::Tested(self.subject.poly.clone()),
        )
    }
}

impl Method for TestRoots {
    fn question(&self) -> Text {
        text!(
            "question-test-roots",
            among = Math::list(&self.among),
            poly = self.subject.named()
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Members(self.roots_of(&self.subject.poly)))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let (right, top) = (
            self.roots_of(&self.subject.poly),
            self.subject.poly.highest_first(),
        );
        let flipped = text!("mistake-tested-opposite");
        let mut mistakes = vec![
            Slip::SignOfC.gives(
                AnswerKey::Members(self.roots_of(&self.subject.poly.mirrored())),
                flipped,
            ),
            Slip::MissingZero.gives(
                AnswerKey::Members(self.roots_of(&Poly::from_highest(without_zeros(&top)))),
                missing_zero(&top),
            ),
        ];
        // Listing too few says little about how they were tested, so that has a slip of its own.
        mistakes.retain(|mistake| matches!(&mistake.key, AnswerKey::Members(own) if own.wanted.iter().any(|root| right.wanted.iter().all(|known| known.value != root.value))));
        mistakes.extend((right.wanted.len() > 1).then(|| {
            Slip::MissingRoots.gives(right.with(right.wanted[1..].to_vec()), missing_roots())
        }));
        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let mut table = Table::new(working, &self.subject.poly, self.subject.variable);
        for point in &self.among {
            let value = table.row(working, point, Then::Stay);
            working
                .step(test_result(point, &value))
                .from(table.last_cell());
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let poly = dice.rooted_poly(level);
    let roots = Factorisation::new(&poly)
        .roots(Domain::Rationals)
        .unwrap_or_default();
    let mut among: Vec<_> = roots
        .iter()
        .filter_map(|root| root.value.as_exact().cloned())
        .collect();
    dice.shuffle(&mut among);
    among.truncate(level.of([1, 2, 2, 2, 2]));
    among.extend(
        dice.distinct(6, 3)
            .into_iter()
            .filter(|number| !poly.at(number).is_zero())
            .take(level.of([1, 1, 2, 2, 2])),
    );
    among.sort_by(Number::compare);
    vec![(POLY, typed_poly(&poly)), (AMONG, typed(among))]
}
