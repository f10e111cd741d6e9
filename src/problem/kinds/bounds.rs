//! Bounds on the size of every root.

use super::prelude::*;
use crate::algebra::{Domain, Factorisation, Radical, Rational, Real, Relation, budget, integer};
use crate::marking::{Listing, Members};
use crate::problem::dice::typed_poly;
use std::cmp::Ordering;

const RULES: [Rule; 5] = [
    Rule::Cauchy,
    Rule::Sum,
    Rule::Max,
    Rule::Lower,
    Rule::Radical,
];

const RULE: Input = Input::word(
    "rule",
    &["cauchy", "sum", "max", "lower", "radical"],
    || text!("input-rule"),
)
.by_default("cauchy");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-bounds"),
    idea: || text!("idea-bounds"),
    lesson: "bounds",
    stage: Stage::Then,
    is_core: false,
    inputs: &[POLY.with_example("2x^3 - 3x^2 - 11x + 6"), RULE],
    build,
    generate: Some(generate),
};

#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
enum Rule {
    Cauchy,
    Lower,
    Sum,
    Max,
    Radical,
}

struct Bounds {
    subject: Subject,
    rule: Rule,
    /// |a₀| to |aₙ|.
    sizes: Vec<Rational>,
}

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    if subject.poly.degree() == 0 {
        return Err(POLY.fault(text!("bounds-constant")));
    }
    let sizes = subject
        .poly
        .lowest_first()
        .iter()
        .filter_map(Number::as_rational)
        .map(Rational::abs)
        .collect();
    Ok(Box::new(Bounds {
        subject,
        rule: given.word(RULE)?,
        sizes,
    }))
}

fn largest(values: impl IntoIterator<Item = Rational>) -> Rational {
    values.into_iter().max().unwrap_or(Rational::ZERO)
}

/// Twice the `index`-th root, with the index as low as it goes.
fn twice_root(radicand: &Rational, index: usize) -> AnswerKey {
    let exact = |part: usize| {
        Some(Rational::new(
            integer::exact_root(radicand.numer(), part)?,
            integer::exact_root(radicand.denom(), part)?,
        ))
    };
    let lowered = (1..=index)
        .rev()
        .filter(|&part| index.is_multiple_of(part))
        .find_map(|part| Some((exact(part)?, index / part)));
    let (radicand, index) = lowered.unwrap_or_else(|| (radicand.clone(), index));
    let plain = if index == 1 {
        Some(radicand.clone().into())
    } else {
        Number::from(radicand.clone()).sqrt().filter(|_| index == 2)
    };
    match (plain, Radical::rational(radicand.clone()).root(index)) {
        (None, Some(root)) => AnswerKey::Radical(
            Real::Radical(root.plus(&root)),
            math![2usize, Math::root(index, &radicand)],
        ),
        (plain, _) => AnswerKey::number(plain.unwrap_or(Number::ZERO) * Number::from(2)),
    }
}

impl Rule {
    fn name(self) -> Text {
        match self {
            Self::Cauchy => text!("rule-cauchy"),
            Self::Lower => text!("rule-lower"),
            Self::Sum => text!("rule-sum"),
            Self::Max => text!("rule-max"),
            Self::Radical => text!("rule-radical"),
        }
    }

    fn formula(self) -> Text {
        match self {
            Self::Cauchy => text!("rule-cauchy-is"),
            Self::Lower => text!("rule-lower-is"),
            Self::Sum => text!("rule-sum-is"),
            Self::Max => text!("rule-max-is"),
            Self::Radical => text!("rule-radical-is"),
        }
    }
}

impl Bounds {
    /// |aⱼ/aₙ| for j < n.
    fn ratios(&self) -> Vec<Rational> {
        let degree = self.sizes.len() - 1;
        self.sizes[..degree]
            .iter()
            .map(|size| size / &self.sizes[degree])
            .collect()
    }

    /// The bound, and the sum that gives it.
    fn bound(&self, rule: Rule) -> (AnswerKey, Math) {
        let (ratios, one) = (self.ratios(), Rational::ONE);
        let max = |parts: Vec<Rational>| {
            (
                AnswerKey::number(largest(parts.clone())),
                Math::call(&Math::upright("max"), &Math::list(parts)),
            )
        };
        match rule {
            Rule::Cauchy => (
                AnswerKey::number(&one + &largest(ratios.clone())),
                math![one, Symbol::Plus, largest(ratios)],
            ),
            Rule::Lower if self.sizes[0].is_zero() => (AnswerKey::number(0), math![0usize]),
            Rule::Lower => {
                let ratio = largest(self.sizes[1..].to_vec()) / &self.sizes[0];
                (
                    AnswerKey::number((&one + &ratio).recip()),
                    Math::fraction(&one, &math![one, Symbol::Plus, ratio]),
                )
            }
            Rule::Sum => max(vec![
                one,
                ratios.iter().fold(Rational::ZERO, |sum, ratio| sum + ratio),
            ]),
            Rule::Max => max(std::iter::once(ratios[0].clone())
                .chain(ratios.get(1).map(|_| one + largest(ratios[1..].to_vec())))
                .collect()),
            Rule::Radical => {
                let roots = ratios.into_iter().rev().zip(1..);
                let (radicand, index) = roots
                    .max_by(|(a, m), (b, n)| a.pow(*n).cmp(&b.pow(*m)))
                    .unwrap_or((Rational::ZERO, 1));
                (
                    twice_root(&radicand, index),
                    math![
                        2usize,
                        Symbol::Times,
                        if index == 1 {
                            radicand.to_math()
                        } else {
                            Math::root(index, &radicand)
                        }
                    ],
                )
            }
        }
    }
}

impl Method for Bounds {
    fn question(&self) -> Text {
        text!(
            "question-bounds",
            poly = self.subject.named(),
            rule = self.rule.name(),
            formula = self.rule.formula()
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.bound(self.rule).0)
    }

    fn also_right(&self) -> Vec<AnswerKey> {
        match self.bound(self.rule).0 {
            _ if self.rule != Rule::Radical => Vec::new(),
            AnswerKey::Radical(real, _) => vec![AnswerKey::number(real.ceil())],
            AnswerKey::Numbers(mut exact) => {
                vec![AnswerKey::number(Real::Exact(exact.remove(0)).ceil())]
            }
            _ => Vec::new(),
        }
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Bound(if self.rule == Rule::Lower {
            Ordering::Greater
        } else {
            Ordering::Less
        }))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let mut mistakes = Vec::new();
        if self.rule == Rule::Cauchy {
            let unscaled = largest(self.sizes[..self.sizes.len() - 1].to_vec()) + Rational::ONE;
            mistakes.push(Slip::MissingOne.gives(
                AnswerKey::number(largest(self.ratios())),
                text!("mistake-missing-one"),
            ));
            mistakes.push(Slip::NotRescaled.gives(
                AnswerKey::number(unscaled),
                text!("mistake-bound-lead", lead = self.subject.poly.lead()),
            ));
        }
        let other = |rule: Rule| {
            Slip::OtherMethod.gives(
                self.bound(rule).0,
                text!(
                    "mistake-other-rule",
                    other = rule.name(),
                    rule = self.rule.name()
                ),
            )
        };
        mistakes.extend(RULES.map(other));
        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let (degree, ratios) = (self.subject.poly.degree(), self.ratios());
        let size = |inner: Math| math![Symbol::Bar, inner, Symbol::Bar];
        let header = working.cells(
            std::iter::once(math!['j']).chain((0..=degree).rev().map(|power| power.to_math())),
        );
        working.grid(header);
        let label = Some(working.words(text!("bounds-sizes-label")));
        let sizes = working.cells(self.sizes.iter().rev());
        working.grid_row(std::iter::once(label).chain(sizes));
        working.step(text!("bounds-sizes")).ask(
            text!("ask-sizes"),
            text!(
                "hint-top-row",
                highest = Math::monomial(&Number::ONE, self.subject.variable, degree),
                count = degree + 1
            ),
            Wanted::TopRow(self.sizes.iter().rev().cloned().map(Number::from).collect()),
        );
        let label = Some(working.words(text!("bounds-ratios-label")));
        let cells = working.cells(ratios.iter().rev());
        working.grid_row([label, None].into_iter().chain(cells));
        working.step(text!("bounds-ratios"));
        working.conclude();
        for rule in RULES {
            let (bound, sum) = self.bound(rule);
            let relation = Symbol::Compare(if rule == Rule::Lower {
                Relation::AtLeast
            } else {
                Relation::AtMost
            });
            let value = bound.math(self.subject.variable);
            let worked = if sum == value {
                sum
            } else {
                sum.equals(&value)
            };
            let bound = math![size(self.subject.variable.to_math()), relation, worked];
            working.line_of_words(text!("bounds-line", rule = rule.name(), bound));
            working.step(text!(
                "bounds-line",
                rule = rule.name(),
                bound = rule.formula()
            ));
        }
        let roots = budget::within(budget::PROBLEM / 4, || {
            let factors = Factorisation::new(&self.subject.poly);
            let listed = |domain: Domain| {
                Some(
                    AnswerKey::Members(Members::new(
                        factors.roots(domain).ok()?,
                        Listing::Tested(Poly::ZERO),
                    ))
                    .math(self.subject.variable),
                )
            };
            listed(Domain::Complex)
                .map(|roots| text!("bounds-roots", roots))
                .or_else(|| listed(Domain::Reals).map(|roots| text!("bounds-real-roots", roots)))
        });
        if let Ok(Some(roots)) = roots {
            working.line_of_words(roots);
            working.step(text!("bounds-compare"));
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let poly = dice.poly(level, level.of([2, 3, 3, 4, 4]));
    let poly = if level == Level::One {
        &poly + &Poly::monomial(Number::ONE - poly.lead(), 2)
    } else {
        poly
    };
    let rules = &RULE.words()[level.of([0, 0, 0, 1, 3])..level.of([1, 1, 3, 4, 5])];
    vec![
        (POLY, typed_poly(&poly)),
        (RULE, dice.pick(rules).to_owned()),
    ]
}
