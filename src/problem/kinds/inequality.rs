//! Where a polynomial is above or below 0.

use super::prelude::*;
use crate::algebra::Power;
use crate::algebra::{Domain, Factorisation, Real, Relation};
use crate::marking::places_to_tell_apart;
use crate::problem::dice::typed_poly;
use crate::problem::routes::hunt::Hunt;
use crate::working::Plot;
use std::cmp::Ordering;

const RELATION: Input = Input::word("relation", &["<", "<=", ">", ">=", "≤", "≥"], || {
    text!("input-relation")
});

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-inequality"),
    idea: || text!("idea-inequality"),
    lesson: "inequalities",
    stage: Stage::Then,
    is_core: true,
    inputs: &[POLY.with_example("x^4 - 2x^2 - 3x - 2 < 0"), RELATION],
    build,
    generate: Some(generate),
};

struct Inequality {
    subject: Subject,
    factors: Factorisation,
    relation: Relation,
}

fn build(given: &mut Given) -> Built {
    let subject = given.subject_or_inequality()?;
    let key = given
        .has(RELATION)
        .then(|| given.word(RELATION))
        .transpose()?;
    let relation = match (
        subject
            .statement
            .inequality
            .as_ref()
            .map(|written| written.1),
        key,
    ) {
        (Some(written), Some(key)) if written != key => {
            return Err(RELATION.fault(text!("relation-differs")));
        }
        (written, key) => written.or(key),
    };
    let relation = relation.ok_or_else(|| RELATION.fault(text!("relation-missing")))?;
    Ok(Box::new(Inequality {
        factors: Factorisation::new(&subject.poly),
        subject,
        relation,
    }))
}

impl Inequality {
    fn against_zero(&self, side: Math) -> Math {
        math![side, Symbol::Compare(self.relation), 0usize]
    }

    fn chart(&self, working: &mut Working) {
        let (roots, signs) = self.factors.signs();
        let places = places_to_tell_apart(&roots);
        let label = |at: usize| match at {
            _ if at % 2 == 1 => Math::real(&roots[at / 2], places),
            _ => math![],
        };
        let header = working.cells(
            std::iter::once(self.subject.variable.to_math()).chain((0..signs.len()).map(label)),
        );
        working.grid(header);
        let mut plot = Plot::new(
            &self.subject.poly,
            working.steps.len() + self.factors.factors.len() + 1,
        );
        plot.points = roots
            .iter()
            .map(|root| ((root.to_f64(), 0.0), working.steps.len()))
            .collect();
        working.plot = Some(plot);
        working.step(text!("chart-roots"));
        for factor in &self.factors.factors {
            let own = Factorisation {
                constant: Number::ONE,
                factors: vec![factor.clone()],
            };
            let shown = Math::factors(&own, self.subject.variable);
            let row = working.cells(
                std::iter::once(shown.clone())
                    .chain(signs_along(&own, &roots).iter().map(Ordering::to_math)),
            );
            working.grid_row(row);
            working.step(text!("chart-factor", factor = shown));
        }
        let constant = self.factors.constant.clone();
        if constant.sign().is_lt() {
            let row = working.cells(
                std::iter::once(constant.to_math())
                    .chain(signs.iter().map(|_| Ordering::Less.to_math())),
            );
            working.grid_row(row);
        }
        let row = working
            .cells(std::iter::once(self.subject.name()).chain(signs.iter().map(Ordering::to_math)));
        working.grid_total(row);
        working.step(text!("chart-product")).ask(
            text!(
                "ask-chart",
                name = self.subject.name(),
                count = roots.len() + 1
            ),
            text!("hint-chart", lead = self.subject.poly.lead()),
            Wanted::Signs(signs.into_iter().step_by(2).collect()),
        );
    }
}

/// The sign of one factor on each gap and root of the whole product.
fn signs_along(factor: &Factorisation, all_roots: &[Real]) -> Vec<Ordering> {
    let (own_roots, own_signs) = factor.signs();
    let (mut signs, mut passed) = (vec![own_signs[0]], 0);
    for root in all_roots {
        let is_own = usize::from(own_roots.get(passed) == Some(root));
        signs.push(own_signs[2 * passed + is_own]);
        passed += is_own;
        signs.push(own_signs[2 * passed]);
    }
    signs
}

impl Method for Inequality {
    fn question(&self) -> Text {
        let variable = self.subject.variable;
        let inequality = match &self.subject.statement.inequality {
            Some((left, relation, right)) => {
                math![
                    left.math(variable),
                    Symbol::Compare(*relation),
                    right.math(variable)
                ]
            }
            None => self.against_zero(self.subject.statement.math()),
        };
        text!("question-inequality", inequality)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Set(self.factors.solve(self.relation)))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let (other_ends, ends) = match self.relation {
            Relation::Less | Relation::Greater => (
                if self.relation == Relation::Less {
                    Relation::AtMost
                } else {
                    Relation::AtLeast
                },
                text!("mistake-ends-included"),
            ),
            _ => (
                if self.relation == Relation::AtMost {
                    Relation::Less
                } else {
                    Relation::Greater
                },
                text!("mistake-ends-excluded"),
            ),
        };
        let opposite = text!(
            "mistake-opposite-side",
            wanted = self.against_zero(self.subject.name())
        );
        let all_odd = Factorisation {
            factors: self
                .factors
                .factors
                .iter()
                .map(|factor| Power::new(factor.base.clone(), 1))
                .collect(),
            ..self.factors.clone()
        };
        let mirrored = Factorisation::new(
            &self
                .subject
                .poly
                .mirrored()
                .scaled(&Number::from(-1).pow(self.subject.poly.degree())),
        );
        vec![
            Slip::Endpoints.gives(AnswerKey::Set(self.factors.solve(other_ends)), ends),
            Slip::OppositeSide.gives(
                AnswerKey::Set(self.factors.solve(self.relation.reversed())),
                opposite.clone(),
            ),
            Slip::OppositeSide.gives(
                AnswerKey::Set(self.factors.solve(other_ends.reversed())),
                opposite,
            ),
            Slip::EvenRoot.gives(
                AnswerKey::Set(all_odd.solve(self.relation)),
                text!("mistake-even-root"),
            ),
            Slip::RootSign.gives(
                AnswerKey::Set(mirrored.solve(self.relation)),
                text!("mistake-root-sign", variable = self.subject.variable),
            ),
        ]
    }

    fn work(&self, working: &mut Working, decisions: &[Decision]) {
        if self
            .subject
            .statement
            .inequality
            .as_ref()
            .is_some_and(|written| written.2.poly() != Some(Poly::ZERO))
        {
            working.line(
                self.against_zero(
                    self.subject
                        .name()
                        .equals(&self.subject.show(&self.subject.poly)),
                ),
            );
            working.step(text!("inequality-one-side"));
        }
        Hunt {
            subject: &self.subject,
            factors: &self.factors,
            known: None,
            domain: Domain::Reals,
            factoring: true,
        }
        .work(working, decisions);
        working.go_on();
        self.chart(working);
        working.conclude();
        working.step(text!(
            "inequality-read",
            wanted = self.against_zero(self.subject.name())
        ));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let lead = if level >= Level::Three {
        dice.pick(&[1, 1, -1])
    } else {
        1
    };
    let poly = dice.rooted_poly(level).scaled(&lead.into());
    vec![
        (POLY, typed_poly(&poly)),
        (RELATION, dice.pick(&RELATION.words()[..4]).to_owned()),
    ]
}
