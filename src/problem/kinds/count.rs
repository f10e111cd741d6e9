//! How many multiplications each way of evaluating takes.

use super::prelude::*;

/// The rows after this power only repeat the pattern, so they are shown and not asked.
const LAST_ASKED_POWER: usize = 3;

const WAY_NAMES: &[&str] = &["horner", "naive", "powers"];
const METHOD: Input = Input::word("method", WAY_NAMES, || text!("input-method"))
    .listed(
        || text!("label-method"),
        |word| word.parse().ok().map(Way::name),
    )
    .by_default("horner");

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-count"),
    idea: || text!("idea-count"),
    lesson: "nesting",
    stage: Stage::Last,
    is_core: false,
    inputs: &[POLY.with_example("2x^3 + 3x^2 + 5x + 1"), METHOD],
    build,
    generate: Some(generate),
};

struct Count {
    subject: Subject,
    way: Way,
}

#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
enum Way {
    Naive,
    Powers,
    Horner,
}

fn build(given: &mut Given) -> Built {
    let subject = given.subject()?;
    let way = given.word(METHOD)?;

    Ok(Box::new(Count { subject, way }))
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

impl Count {
    /// The row of what one term costs each way.
    fn write_term(&self, working: &mut Working, power: usize) {
        let term = self.subject.variable.to_math().power(power);
        let costs = Way::ALL.map(|way| way.cost(power).to_math());
        let row = working.cells(once(term.clone()).chain(costs));
        working.grid_row(row);

        let naive = Way::Naive.cost(power);
        let powers = Way::Powers.cost(power);
        let horner = Way::Horner.cost(power);
        let step = working.step(text!("count-term", term, naive, powers, horner));

        if power <= LAST_ASKED_POWER {
            let prompt = text!("ask-count-term", term, way = self.way.name());
            let wanted = Wanted::Number(self.way.cost(power).into());
            step.ask(prompt, self.way.reason(), wanted);
        }
    }
}

impl Method for Count {
    fn question(&self) -> Text {
        let poly = self.subject.named();
        text!("question-count", poly, way = self.way.name())
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let total = self.way.total(self.subject.poly.degree());
        Ok(AnswerKey::number(total))
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Count)
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let poly = &self.subject.poly;
        let mut mistakes = Vec::new();

        let way = self.way.name();
        for other in Way::ALL {
            let total = AnswerKey::number(other.total(poly.degree()));
            let says = text!("mistake-other-way", other = other.name(), way);
            mistakes.push(Slip::OtherMethod.gives(total, says));
        }

        let present = (1..=poly.degree()).filter(|&power| !poly.coefficient(power).is_zero());
        let cost: usize = present.map(|power| self.way.cost(power)).sum();
        let zeros_skipped = AnswerKey::number(cost);
        mistakes.push(Slip::MissingZero.gives(zeros_skipped, text!("mistake-count-zero")));

        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let header = Way::ALL.map(|way| Some(working.words(way.name())));
        working.grid(once(None).chain(header));
        working.step(text!("count-start"));

        let degree = self.subject.poly.degree();
        for power in 1..=degree {
            self.write_term(working, power);
        }

        working.conclude();
        let label = working.words(text!("count-total"));
        let totals = working.cells(Way::ALL.map(|way| way.total(degree)));
        working.grid_total(once(Some(label)).chain(totals));
        working.step(self.way.reason());
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let degree = level.number() + 1 + dice.below(2);
    let poly = dice.poly(level, degree);

    let known_ways = level.of([1, 2, 3, 3, 3]);
    let way = dice.pick(&WAY_NAMES[..known_ways]);

    vec![(POLY, typed_poly(&poly)), (METHOD, way.to_owned())]
}
