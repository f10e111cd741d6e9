//! Counting real roots with Sturm's chain.

use super::gcd::quotient_hint;
use super::prelude::*;
use crate::algebra::sturm::{Chain, Place, count_changes, sign_at};
use crate::algebra::{Factorisation, Int, IntPoly, Real};
use crate::problem::dice::{typed, typed_poly};
use crate::working::Plot;
use std::cmp::Ordering;

const BETWEEN: Input = Input::new("between", InputType::Maths, || text!("input-between"));
const CHAIN: Input =
    Input::word("chain", &["standard", "negated"], || text!("input-chain")).by_default("standard");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-sturm"),
    idea: || text!("idea-sturm"),
    lesson: "sturm",
    stage: Stage::Then,
    is_core: false,
    inputs: &[POLY.with_example("x^4 - 4x^3 + 8x - 2"), BETWEEN, CHAIN],
    build,
    generate: Some(generate),
};

struct Sturm {
    subject: Subject,
    ends: [Place; 2],
    /// The chain starts with −P′.
    negated: bool,
    chain: Chain,
}

/// The sign that the derivative has as the chain's second member.
#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
enum ChainStart {
    Standard,
    Negated,
}

fn build(given: &mut Given) -> Built {
    let (subject, ends) = (given.nonzero_subject()?, given.stretch(BETWEEN)?);
    let negated = given.word::<ChainStart>(CHAIN)? == ChainStart::Negated;
    Ok(Box::new(Sturm {
        chain: Chain::new(&subject.poly.square_free().primitive()),
        subject,
        ends,
        negated,
    }))
}

fn place_name(place: &Place) -> Math {
    match place {
        Place::FarLeft => math![Symbol::Negative, Symbol::Infinity],
        Place::At(point) => point.to_math(),
        Place::FarRight => math![Symbol::Infinity],
    }
}

fn changes(members: &[IntPoly], place: &Place) -> usize {
    count_changes(members.iter().map(|member| sign_at(member, place)))
}

impl Sturm {
    /// The chain as it is written, with the members that `flips` picks negated.
    fn members(&self, flips: impl Fn(usize) -> bool) -> Vec<IntPoly> {
        let member = |(index, member): (usize, &IntPoly)| {
            let (content, primitive) = member.clone().into_primitive();
            let flip = (content < Int::ZERO)
                ^ flips(index)
                ^ (self.negated && index % 2 == 1)
                ^ self.subject.poly.lead().sign().is_lt();
            if flip {
                primitive.map(|c| -c)
            } else {
                primitive
            }
        };
        self.chain
            .members()
            .iter()
            .enumerate()
            .map(member)
            .collect()
    }

    fn is_root(&self, place: &Place) -> bool {
        sign_at(&self.chain.members()[0], place).is_eq()
    }

    fn write_chain(&self, working: &mut Working, members: &[Poly]) {
        let (name, variable) = (
            |index: usize| math![Symbol::Name].indexed(index),
            self.subject.variable,
        );
        for (index, member) in members.iter().enumerate() {
            working.line(name(index).equals(&self.subject.show(member)));
            let (says, inputs) = match index {
                0 if member.degree() < self.subject.poly.degree() => {
                    (text!("sturm-square-free"), None)
                }
                0 => (text!("sturm-first"), None),
                1 if self.negated => (
                    text!("sturm-negated-derivative"),
                    Some(text!("derivative-rule")),
                ),
                1 => (text!("sturm-derivative"), Some(text!("derivative-rule"))),
                _ => (
                    text!(
                        "sturm-remainder",
                        dividend = name(index - 2),
                        divisor = name(index - 1)
                    ),
                    Some(quotient_hint(
                        &members[index - 2].div_rem(&members[index - 1]).0,
                        variable,
                    )),
                ),
            };
            let prompt = says.and(&text!("ask-member", name = name(index)));
            let step = working.step(says);
            if let Some(inputs) = inputs {
                step.ask(prompt, inputs, Wanted::Scaled(member.clone(), variable));
            }
        }
    }
}

impl Method for Sturm {
    fn question(&self) -> Text {
        let question = match &self.ends {
            [Place::FarLeft, Place::FarRight] => {
                text!("question-sturm-all", poly = self.subject.named())
            }
            [left, right] => {
                text!(
                    "question-sturm",
                    poly = self.subject.named(),
                    left = place_name(left),
                    right = place_name(right)
                )
            }
        };
        if self.negated {
            question.and(&text!("question-sturm-negated"))
        } else {
            question
        }
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::number(
            self.chain.count(&self.ends[0], &self.ends[1]),
        ))
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Count)
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let [left, right] = &self.ends;
        let count = self.chain.count(left, right);
        let at_ends = self
            .ends
            .iter()
            .filter(|end| self.is_root(end))
            .count()
            .min(count);
        let missed = |missed: usize| {
            Slip::RootAtEnd.gives(
                AnswerKey::number(count - missed),
                text!("mistake-root-at-end"),
            )
        };
        let side = |root: &Real, end: &Place| match end {
            Place::FarLeft => Ordering::Greater,
            Place::At(point) => root.compare(&Real::Exact(point.clone())),
            Place::FarRight => Ordering::Less,
        };
        let roots = Factorisation::new(&self.subject.poly).real_roots();
        let with_repeats: usize = roots
            .iter()
            .filter(|(root, _)| side(root, left).is_ge() && side(root, right).is_le())
            .map(|root| root.1)
            .sum();
        let unnegated = self.members(|index| index % 4 >= 2);
        let others = [
            Slip::CountedRepeats.gives(
                AnswerKey::number(with_repeats),
                text!("mistake-counted-repeats"),
            ),
            Slip::NotNegated.gives(
                AnswerKey::number(changes(&unnegated, left).abs_diff(changes(&unnegated, right))),
                text!("mistake-not-negated"),
            ),
        ];
        (1..=at_ends).map(missed).chain(others).collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let members = self.members(|_| false);
        self.write_chain(working, &members.iter().map(Poly::from).collect::<Vec<_>>());
        // W is the polynomial's own name in Polish, so the count of changes goes by words.
        let mut header = working.cells(
            std::iter::once(self.subject.variable.to_math())
                .chain((0..members.len()).map(|index| math![Symbol::Name].indexed(index))),
        );
        header.push(Some(working.words(text!("sturm-changes"))));
        working.grid(header);
        working.step(text!("sturm-table"));
        let [left, right] = &self.ends;
        let middle =
            (self.ends == [Place::FarLeft, Place::FarRight]).then_some(Place::At(Number::ZERO));
        for place in [Some(left), middle.as_ref(), Some(right)]
            .into_iter()
            .flatten()
        {
            let signs: Vec<_> = members
                .iter()
                .map(|member| sign_at(member, place))
                .collect();
            let count = changes(&members, place);
            let row = working.cells(
                std::iter::once(place_name(place))
                    .chain(signs.iter().map(Ordering::to_math))
                    .chain([count.to_math()]),
            );
            working.grid_row(row);
            let inputs = match place {
                Place::At(point) => text!("hint-signs-at", point),
                _ => text!("hint-signs-far"),
            };
            let prompt = text!(
                "ask-signs",
                count = members.len(),
                place = place_name(place)
            );
            working
                .step(text!("sturm-row", place = place_name(place), count))
                .ask(prompt, inputs, Wanted::Signs(signs));
        }
        working.conclude();
        working.plot = Some(Plot::new(&self.subject.poly, working.steps.len()));
        let (more, fewer) = if self.negated {
            (right, left)
        } else {
            (left, right)
        };
        let [high, low] = [more, fewer].map(|end| changes(&members, end));
        working.line(math![high, Symbol::Minus, low].equals(&(high - low)));
        working.step(text!(
            "sturm-difference",
            more = place_name(more),
            fewer = place_name(fewer)
        ));
        if self.is_root(more) {
            working.line(math![high - low, Symbol::Plus, 1usize].equals(&(high - low + 1)));
            working.step(text!("sturm-end", end = place_name(more)));
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    // The linear term is mostly negative, or nearly every cubic would have just one root.
    let depressed = |dice: &mut Dice, degree: usize| {
        let linear = dice.between(1, 7) * dice.pick(&[-1, -1, -1, 1]);
        Poly::monomial(Number::ONE, degree)
            + Poly::from_highest([linear, dice.nonzero(4)].map(Number::from))
    };
    let poly = match level {
        Level::One => dice.full_poly(2, 5),
        Level::Two | Level::Three => depressed(dice, 3),
        Level::Four => depressed(dice, 4),
        Level::Five => {
            let root = Number::from(dice.nonzero(2));
            Poly::from_roots([&root, &root])
                * Poly::from_highest([1, 0, dice.pick(&[-2, -3, -5, 1, 2])].map(Number::from))
        }
    };
    let mut inputs = vec![(POLY, typed_poly(&poly))];
    inputs.extend((level >= Level::Three).then(|| {
        (
            BETWEEN,
            typed([dice.between(-3, 0), dice.between(1, 3)].map(Number::from)),
        )
    }));
    inputs
}
