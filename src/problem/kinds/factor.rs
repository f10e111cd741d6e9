//! A product of irreducible factors.

use super::prelude::*;
use super::roots::{lost_zero_root, with_known};
use crate::algebra::Power;
use crate::algebra::{Domain, Factorisation};
use crate::locale::domain_name;
use crate::problem::dice::typed_poly;
use crate::problem::input::KNOWN;
use crate::problem::routes::hunt::Hunt;

const OVER: Input = input::OVER
    .among(&["rationals", "reals", "complex"])
    .by_default("rationals");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-factor"),
    idea: || text!("idea-factor"),
    lesson: "factoring",
    stage: Stage::Then,
    is_core: true,
    inputs: &[POLY.with_example("x^3 - 4x^2 + 6x - 4"), OVER, KNOWN],
    build,
    generate: Some(generate),
};

/// What a slip makes of one factor and its exponent.
type Change<'a> = dyn Fn(&Poly, usize) -> Option<Power> + 'a;

struct Factor {
    subject: Subject,
    factors: Factorisation,
    domain: Domain,
    known: Option<Number>,
}

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    let (domain, known) = (given.word(OVER)?, given.known_root(&subject.poly)?);
    Ok(Box::new(Factor {
        factors: Factorisation::new(&subject.poly),
        subject,
        domain,
        known,
    }))
}

impl Method for Factor {
    fn question(&self) -> Text {
        with_known(
            text!(
                "question-factor",
                poly = self.subject.named(),
                over = domain_name(self.domain)
            ),
            self.known.as_ref(),
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let product = self.factors.over(self.domain).map_err(|left| {
            text!(
                "factor-unwritable",
                factor = self.subject.show(&left),
                over = domain_name(self.domain)
            )
        })?;
        Ok(AnswerKey::Factors(product, self.domain))
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Factors(self.subject.poly.clone()))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let Ok(right) = self.factors.over(self.domain) else {
            return Vec::new();
        };
        let key = |constant: &Number, factors: Vec<Power>| {
            AnswerKey::Factors(
                Factorisation {
                    constant: constant.clone(),
                    factors,
                },
                self.domain,
            )
        };
        let changed = |change: &Change| {
            right
                .factors
                .iter()
                .filter_map(|factor| change(&factor.base, factor.exponent))
                .collect::<Vec<_>>()
        };
        let lead = self.subject.poly.lead();
        let lost_leading = text!("mistake-lost-leading", lead);
        let flip = |factor: &Poly| {
            if factor.degree() % 2 == 1 {
                -factor.mirrored()
            } else {
                factor.mirrored()
            }
        };
        let sign = text!("mistake-factor-sign", variable = self.subject.variable);
        let mut mistakes = vec![
            Slip::LostLeading.gives(
                key(
                    &Number::ONE,
                    changed(&|factor, count| Some(Power::new(factor.monic(), count))),
                ),
                lost_leading.clone(),
            ),
            Slip::LostLeading.gives(key(&Number::ONE, right.factors.clone()), lost_leading),
            Slip::LostZeroRoot.gives(
                key(
                    &right.constant,
                    changed(&|factor, count| {
                        (factor.lowest_power() == 0).then(|| Power::new(factor.clone(), count))
                    }),
                ),
                lost_zero_root(self.subject.variable),
            ),
            Slip::RootSign.gives(
                key(
                    &right.constant,
                    changed(&|factor, count| Some(Power::new(flip(factor), count))),
                ),
                sign.clone(),
            ),
            Slip::RootSign.gives(
                key(
                    &right.constant,
                    changed(&|factor, count| {
                        Some(Power::new(
                            if factor.degree() == 1 {
                                flip(factor)
                            } else {
                                factor.clone()
                            },
                            count,
                        ))
                    }),
                ),
                sign,
            ),
        ];
        let repeated = text!(
            "mistake-lost-multiplicity",
            degree = self.subject.poly.degree()
        );
        let mut fewer = vec![changed(&|factor, _| Some(Power::new(factor.clone(), 1)))];
        for Power { base: short, .. } in right.factors.iter().filter(|factor| factor.exponent > 1) {
            fewer.push(changed(&|factor, count| {
                Some(Power::new(
                    factor.clone(),
                    if factor == short { count - 1 } else { count },
                ))
            }));
        }
        for factors in fewer {
            // Written with x − r throughout, the same slip leaves the whole lead in front.
            let monic = factors
                .iter()
                .map(|factor| Power::new(factor.base.monic(), factor.exponent))
                .collect();
            mistakes.extend(
                [key(&right.constant, factors), key(&lead, monic)]
                    .map(|key| Slip::LostMultiplicity.gives(key, repeated.clone())),
            );
        }
        mistakes
    }

    fn work(&self, working: &mut Working, decisions: &[Decision]) {
        Hunt {
            subject: &self.subject,
            factors: &self.factors,
            known: self.known.as_ref(),
            domain: self.domain,
            factoring: true,
        }
        .work(working, decisions);
        working.conclude();
        if self.factors.over(self.domain).is_err() {
            working.line(
                self.subject
                    .name()
                    .equals(&Math::factors(&self.factors, self.subject.variable)),
            );
        }
        working.step(text!("factor-collect", variable = self.subject.variable));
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
    vec![
        (
            POLY,
            typed_poly(&dice.rooted_poly(level).scaled(&lead.into())),
        ),
        (OVER, over.to_owned()),
    ]
}
