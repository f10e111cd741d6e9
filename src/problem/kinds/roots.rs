//! All the roots, over some kind of number.

use super::prelude::*;
use crate::algebra::{Domain, Factorisation, Root};
use crate::locale::domain_name;
use crate::marking::judge::missing_roots;
use crate::marking::{Listing, Members};
use crate::problem::dice::typed_poly;
use crate::problem::input::KNOWN;
use crate::problem::routes::hunt::Hunt;

const OVER: Input = input::OVER
    .among(&["complex", "integers", "rationals", "reals"])
    .by_default("complex");
const MULTIPLICITY: Input = Input::new("multiplicity", InputType::Flag, || {
    text!("input-multiplicity")
});

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-roots"),
    idea: || text!("idea-roots"),
    lesson: "rational-roots",
    stage: Stage::Then,
    is_core: true,
    inputs: &[
        POLY.with_example("x^4 - x^3 - 7x^2 + x + 6"),
        OVER,
        KNOWN,
        MULTIPLICITY,
    ],
    build,
    generate: Some(generate),
};

struct Roots {
    subject: Subject,
    factors: Factorisation,
    domain: Domain,
    known: Option<Number>,
    asks_multiplicity: bool,
}

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    let domain = given.word(OVER)?;
    let (known, asks_multiplicity) = (given.known_root(&subject.poly)?, given.flag(MULTIPLICITY)?);
    Ok(Box::new(Roots {
        factors: Factorisation::new(&subject.poly),
        subject,
        domain,
        known,
        asks_multiplicity,
    }))
}

/// Adds a known root to a question.
pub(super) fn with_known(question: Text, known: Option<&Number>) -> Text {
    known.map_or(question.clone(), |known| {
        question.and(&text!("question-known", known))
    })
}

impl Method for Roots {
    fn question(&self) -> Text {
        let question = text!(
            "question-roots",
            poly = self.subject.named(),
            over = domain_name(self.domain)
        );
        let question = with_known(question, self.known.as_ref());
        if self.asks_multiplicity {
            question.and(&text!("question-multiplicities"))
        } else {
            question
        }
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let wanted = self
            .factors
            .roots(self.domain)
            .map_err(|left| text!("roots-unwritable", factor = self.subject.show(&left)))?;
        let optional = self
            .known
            .iter()
            .filter(|known| self.domain.holds(known))
            .map(|known| Root {
                value: known.clone().into(),
                multiplicity: self.subject.poly.multiplicity(known),
            });
        let of = Listing::Roots(self.subject.poly.clone(), self.domain);
        Ok(AnswerKey::Members(Members {
            wanted,
            optional: optional.collect(),
            asks_multiplicity: self.asks_multiplicity,
            of,
        }))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let Ok(AnswerKey::Members(right)) = self.solve() else {
            return Vec::new();
        };
        let is_zero = |root: &&Root| root.value.as_exact().is_some_and(Number::is_zero);
        let flipped = |keep: &[Root]| {
            right
                .wanted
                .iter()
                .map(|root| {
                    if keep.contains(root) {
                        root.clone()
                    } else {
                        Root {
                            value: root.value.negated(),
                            ..*root
                        }
                    }
                })
                .collect::<Vec<_>>()
        };
        let sign = text!("mistake-root-sign", variable = self.subject.variable);
        let mut mistakes = vec![
            Slip::LostZeroRoot.gives(
                right.with(right.wanted.iter().filter(|root| !is_zero(root)).cloned()),
                lost_zero_root(self.subject.variable),
            ),
            Slip::RootSign.gives(right.with(flipped(&[])), sign.clone()),
            Slip::RootSign.gives(right.with(flipped(&right.optional)), sign),
        ];
        let fewer = right
            .wanted
            .iter()
            .rposition(|root| !is_zero(&root) && !right.optional.contains(root))
            .filter(|_| right.wanted.len() > 1);
        mistakes.extend(fewer.map(|at| {
            Slip::MissingRoots.gives(
                right.with([&right.wanted[..at], &right.wanted[at + 1..]].concat()),
                missing_roots(),
            )
        }));
        mistakes
    }

    fn work(&self, working: &mut Working, decisions: &[Decision]) {
        Hunt {
            subject: &self.subject,
            factors: &self.factors,
            known: self.known.as_ref(),
            domain: self.domain,
            factoring: false,
        }
        .work(working, decisions);
        let repeated = self
            .factors
            .factors
            .iter()
            .any(|factor| factor.exponent > 1);
        if repeated && self.domain >= Domain::Rationals {
            working.conclude();
            let product = Math::factors(&self.factors, self.subject.variable);
            if product.bare() != self.subject.statement.math().bare() {
                working.line(self.subject.name().equals(&product));
            }
            working.step(text!("roots-repeated"));
        }
    }
}

pub(super) fn lost_zero_root(variable: char) -> Text {
    text!("mistake-lost-zero-root", variable)
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let over = level.of(["integers", "integers", "rationals", "rationals", "complex"]);
    let mut inputs = vec![
        (POLY, typed_poly(&dice.rooted_poly(level))),
        (OVER, over.to_owned()),
    ];
    inputs.extend((level == Level::Four).then(|| (MULTIPLICITY, true.to_string())));
    inputs
}
