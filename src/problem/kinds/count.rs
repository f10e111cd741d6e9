//! How many multiplications each way of evaluating takes.

use super::prelude::*;
use crate::problem::dice::typed_poly;

const METHOD: Input = Input::word("method", &["horner", "naive", "powers"], || {
    text!("input-method")
})
.by_default("horner");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-count"),
    idea: || text!("idea-count"),
    lesson: "nesting",
    stage: Stage::Last,
    is_core: false,
    inputs: &[POLY.with_example("2x^3 + 3x^2 + 5x + 1"), METHOD],
    build: |given| {
        Ok(Box::new(Count {
            subject: given.subject()?,
            way: given.word(METHOD)?,
        }))
    },
    generate: Some(generate),
};

#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
enum Way {
    Naive,
    Powers,
    Horner,
}

struct Count {
    subject: Subject,
    way: Way,
}

impl Way {
    const ALL: [Self; 3] = [Self::Naive, Self::Powers, Self::Horner];

    /// The multiplications that the term of this power adds.
    fn cost(self, power: usize) -> usize {
        match self {
            Self::Naive => power,
            Self::Powers => power.min(2),
            Self::Horner => 1,
        }
    }

    fn total(self, degree: usize) -> usize {
        (1..=degree).map(|power| self.cost(power)).sum()
    }

    fn name(self) -> Text {
        match self {
            Self::Naive => text!("way-naive"),
            Self::Powers => text!("way-powers"),
            Self::Horner => text!("way-horner"),
        }
    }

    fn reason(self) -> Text {
        match self {
            Self::Naive => text!("way-naive-why"),
            Self::Powers => text!("way-powers-why"),
            Self::Horner => text!("way-horner-why"),
        }
    }
}

impl Method for Count {
    fn question(&self) -> Text {
        text!(
            "question-count",
            poly = self.subject.named(),
            way = self.way.name()
        )
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::number(
            self.way.total(self.subject.poly.degree()),
        ))
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Count)
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let poly = &self.subject.poly;
        let other = |way: Way| {
            Slip::OtherMethod.gives(
                AnswerKey::number(way.total(poly.degree())),
                text!(
                    "mistake-other-way",
                    other = way.name(),
                    way = self.way.name()
                ),
            )
        };
        let present = (1..=poly.degree())
            .filter(|&power| !poly.coefficient(power).is_zero())
            .map(|power| self.way.cost(power));
        let skipped = Slip::MissingZero.gives(
            AnswerKey::number(present.sum::<usize>()),
            text!("mistake-count-zero"),
        );
        Way::ALL.into_iter().map(other).chain([skipped]).collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let (degree, variable) = (self.subject.poly.degree(), self.subject.variable);
        let header = Way::ALL.map(|way| Some(working.words(way.name())));
        working.grid(std::iter::once(None).chain(header));
        working.step(text!("count-start"));
        for power in 1..=degree {
            let term = variable.to_math().power(power);
            let row = working.cells(
                std::iter::once(term.clone()).chain(Way::ALL.map(|way| way.cost(power).to_math())),
            );
            working.grid_row(row);
            let step = working.step(text!(
                "count-term",
                term,
                naive = Way::Naive.cost(power),
                powers = Way::Powers.cost(power),
                horner = Way::Horner.cost(power)
            ));
            if power <= 3 {
                let prompt = text!("ask-count-term", term, way = self.way.name());
                step.ask(
                    prompt,
                    self.way.reason(),
                    Wanted::Number(self.way.cost(power).into()),
                );
            }
        }
        working.conclude();
        let label = Some(working.words(text!("count-total")));
        let totals = working.cells(Way::ALL.map(|way| way.total(degree)));
        working.grid_total(std::iter::once(label).chain(totals));
        working.step(self.way.reason());
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let degree = level.number() + 1 + dice.below(2);
    vec![
        (POLY, typed_poly(&dice.poly(level, degree))),
        (
            METHOD,
            dice.pick(&METHOD.words()[..level.of([1, 2, 3, 3, 3])])
                .to_owned(),
        ),
    ]
}
