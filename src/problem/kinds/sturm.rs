//! Counting real roots with Sturm's chain.

use std::cmp::Ordering;

use super::gcd::quotient_hint;
use super::prelude::*;
use crate::algebra::sturm::{Chain, Place, count_changes, sign_at};
use crate::algebra::{Factorisation, Int, IntPoly, Real, count_roots};
use crate::problem::input::BETWEEN;
use crate::working::Plot;
use std::cell::OnceCell;

const CHAIN: Input = Input::word("chain", &["standard", "negated"], || text!("input-chain"))
    .listed(
        || text!("label-chain"),
        |word| word.parse().ok().map(ChainStart::title),
    )
    .by_default("standard");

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
    start: ChainStart,
    square_free: IntPoly,
    /// The count needs none, so it is made only for a working or a slip.
    chain: OnceCell<Chain>,
}

/// The sign that the derivative has as the chain's second member.
#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
enum ChainStart {
    Standard,
    /// The chain starts with −P′.
    Negated,
}

impl ChainStart {
    fn title(self) -> Text {
        match self {
            Self::Standard => text!("choice-standard"),
            Self::Negated => text!("choice-negated"),
        }
    }
}

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    let ends = given.stretch(BETWEEN)?;
    let start = given.word(CHAIN)?;
    let square_free = subject.poly.square_free().primitive();

    Ok(Box::new(Sturm {
        subject,
        ends,
        start,
        square_free,
        chain: OnceCell::new(),
    }))
}

fn place_name(place: &Place) -> Math {
    match place {
        Place::FarLeft => math![Symbol::Negative, Symbol::Infinity],
        Place::At(point) => point.to_math(),
        Place::FarRight => math![Symbol::Infinity],
    }
}

fn member_name(index: usize) -> Math {
    math![Symbol::Name].indexed(index)
}

fn compare(root: &Real, place: &Place) -> Ordering {
    match place {
        Place::FarLeft => Ordering::Greater,
        Place::At(point) => root.compare(&Real::Exact(point.clone())),
        Place::FarRight => Ordering::Less,
    }
}

fn changes(members: &[IntPoly], place: &Place) -> usize {
    count_changes(members.iter().map(|member| sign_at(member, place)))
}

/// A faulty chain, whose remainders were not negated: every second pair has the other sign.
fn without_negating(mut members: Vec<IntPoly>) -> Vec<IntPoly> {
    for (index, member) in members.iter_mut().enumerate() {
        if index % 4 >= 2 {
            *member = member.map(|coefficient| -coefficient);
        }
    }
    members
}

/// The signs of the whole chain at one place.
fn write_signs(working: &mut Working, members: &[IntPoly], place: &Place) {
    let sign = |member| sign_at(member, place);
    let signs: Vec<_> = members.iter().map(sign).collect();

    let mut contents = vec![place_name(place)];
    contents.extend(signs.iter().map(Ordering::to_math));

    let row = working.cells(contents);
    working.grid_row(row.clone());

    let hint = match place {
        Place::At(point) => text!("hint-signs-at", point),
        Place::FarLeft | Place::FarRight => text!("hint-signs-far"),
    };
    let place = place_name(place);
    let says = text!("sturm-row", place);
    let prompt = text!("ask-signs", count = members.len(), place);
    working
        .step(says)
        .ask(prompt, hint, Wanted::Signs(signs))
        .in_cells(row.into_iter().skip(1).flatten());
}

/// The last column, for the rows at these places.
fn write_changes(working: &mut Working, members: &[IntPoly], places: &[Place]) {
    let counts: Vec<_> = places.iter().map(|place| changes(members, place)).collect();
    let cells: Vec<_> = counts.iter().map(|&count| working.cell(count)).collect();
    for (row, &cell) in (1..).zip(&cells) {
        working.lengthen_grid_row(row, cell);
    }

    let says = text!("sturm-count");
    let wanted = Wanted::Numbers(counts.into_iter().map(Number::from).collect());
    working
        .step(says.clone())
        .ask_detail(text!("ask-changes"), says, wanted)
        .in_cells(cells);
}

impl Sturm {
    /// The chain as it is written: in small whole numbers, and from the polynomial's own sign.
    fn members(&self) -> Vec<IntPoly> {
        let chain = self.chain.get_or_init(|| Chain::new(&self.square_free));
        let has_negative_lead = self.subject.poly.lead().sign().is_lt();
        let mut members = Vec::new();

        for (index, member) in chain.members().iter().enumerate() {
            let (content, mut written) = member.clone().into_primitive();
            let is_negated_by_start = self.start == ChainStart::Negated && index % 2 == 1;
            if (content < Int::ZERO) ^ is_negated_by_start ^ has_negative_lead {
                written = written.map(|coefficient| -coefficient);
            }
            members.push(written);
        }

        members
    }

    fn is_whole_line(&self) -> bool {
        self.ends == [Place::FarLeft, Place::FarRight]
    }

    fn is_root(&self, place: &Place) -> bool {
        sign_at(&self.square_free, place).is_eq()
    }

    /// The roots between the ends, each counted as often as it is repeated.
    fn count_with_repeats(&self) -> usize {
        let [left, right] = &self.ends;
        let mut count = 0;

        for (root, multiplicity) in Factorisation::new(&self.subject.poly).real_roots() {
            if compare(&root, left).is_ge() && compare(&root, right).is_le() {
                count += multiplicity;
            }
        }
        count
    }

    /// Where the member at `index` comes from.
    fn origin(&self, index: usize, member: &Poly) -> Text {
        match index {
            0 if member.degree() < self.subject.poly.degree() => text!("sturm-square-free"),
            0 => text!("sturm-first"),
            1 if self.start == ChainStart::Negated => text!("sturm-negated-derivative"),
            1 => text!("sturm-derivative"),
            _ => {
                let dividend = member_name(index - 2);
                let divisor = member_name(index - 1);
                text!("sturm-remainder", dividend, divisor)
            }
        }
    }

    /// A line for each member. All but the first are asked.
    fn write_chain(&self, working: &mut Working, members: &[IntPoly]) {
        let variable = self.subject.variable;
        let members: Vec<_> = members.iter().map(Poly::from).collect();

        for (index, member) in members.iter().enumerate() {
            working.line(member_name(index).equals(&self.subject.show(member)));

            let says = self.origin(index, member);
            let prompt = says.and(&text!("ask-member", name = member_name(index)));
            let step = working.step(says);

            let hint = match &members[..index] {
                [] => continue,
                [_] => text!("derivative-rule"),
                [.., dividend, divisor] => {
                    let (quotient, _) = dividend.div_rem(divisor);
                    quotient_hint(&quotient, variable)
                }
            };
            step.ask(prompt, hint, Wanted::Scaled(member.clone(), variable));
        }
    }

    /// A row of signs at each end, and on the whole line one at 0 as well.
    fn write_sign_grid(&self, working: &mut Working, members: &[IntPoly]) {
        let names = (0..members.len()).map(member_name);
        let mut header = working.cells(once(self.subject.variable.to_math()).chain(names));
        // W is the polynomial's own name in Polish, so the count of changes goes by words.
        header.push(Some(working.words(text!("sturm-changes"))));
        working.grid(header);

        let mut says = text!("sturm-table");
        if self.is_whole_line() {
            says = says.and(&text!("sturm-at-zero"));
        }
        working.step(says);

        let mut places = self.ends.to_vec();
        if self.is_whole_line() {
            places.insert(1, Place::At(Number::ZERO));
        }
        for place in &places {
            write_signs(working, members, place);
        }
        write_changes(working, members, &places);
    }

    /// The difference in changes, which misses a root at the end that has more of them.
    fn write_count(&self, working: &mut Working, members: &[IntPoly]) {
        let [left, right] = &self.ends;
        let (more, fewer) = match self.start {
            ChainStart::Standard => (left, right),
            ChainStart::Negated => (right, left),
        };

        let high = changes(members, more);
        let low = changes(members, fewer);
        let difference = high - low;
        working.line(math![high, Symbol::Minus, low].equals(&difference));
        working.step(text!(
            "sturm-difference",
            more = place_name(more),
            fewer = place_name(fewer)
        ));

        if self.is_root(more) {
            working.line(math![difference, Symbol::Plus, 1usize].equals(&(difference + 1)));
            working.step(text!("sturm-end", end = place_name(more)));
        }
    }
}

/// xⁿ + px + q. The p is mostly negative, or nearly every cubic would have just one root.
fn trinomial(dice: &mut Dice, degree: usize) -> Poly {
    let linear = dice.between(1, 7) * dice.pick(&[-1, -1, -1, 1]);
    let constant = dice.nonzero(4);

    let tail = Poly::from_highest([linear, constant].map(Number::from));
    Poly::monomial(Number::ONE, degree) + tail
}

impl Method for Sturm {
    fn question(&self) -> Text {
        let poly = self.subject.named();
        let question = if self.is_whole_line() {
            text!("question-sturm-all", poly)
        } else {
            let [left, right] = self.ends.each_ref().map(place_name);
            text!("question-sturm", poly, left, right)
        };

        match self.start {
            ChainStart::Standard => question,
            ChainStart::Negated => question.and(&text!("question-sturm-negated")),
        }
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        let [left, right] = &self.ends;
        Ok(AnswerKey::number(count_roots(
            &self.square_free,
            left,
            right,
        )))
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::Count)
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let [left, right] = &self.ends;
        let mut mistakes = Vec::new();

        let count = count_roots(&self.square_free, left, right);
        let at_ends = self.ends.iter().filter(|end| self.is_root(end)).count();
        for missed in 1..=at_ends.min(count) {
            let too_few = AnswerKey::number(count - missed);
            mistakes.push(Slip::RootAtEnd.gives(too_few, text!("mistake-root-at-end")));
        }

        let with_repeats = AnswerKey::number(self.count_with_repeats());
        mistakes.push(Slip::CountedRepeats.gives(with_repeats, text!("mistake-counted-repeats")));

        let faulty = without_negating(self.members());
        let difference = changes(&faulty, left).abs_diff(changes(&faulty, right));
        let not_negated = AnswerKey::number(difference);
        mistakes.push(Slip::NotNegated.gives(not_negated, text!("mistake-not-negated")));

        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let members = self.members();
        self.write_chain(working, &members);
        self.write_sign_grid(working, &members);

        working.conclude();
        working.plot = Some(Plot::new(&self.subject.poly, working.steps.len()));
        self.write_count(working, &members);
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let poly = match level {
        Level::One => dice.full_poly(2, 5),
        Level::Two | Level::Three => trinomial(dice, 3),
        Level::Four => trinomial(dice, 4),
        Level::Five => {
            let double = Number::from(dice.nonzero(2));
            let constant = dice.pick(&[-2, -3, -5, 1, 2]);
            let quadratic = Poly::from_highest([1, 0, constant].map(Number::from));
            Poly::from_roots([&double, &double]) * quadratic
        }
    };

    let mut inputs = vec![(POLY, typed_poly(&poly))];
    if level >= Level::Three {
        let ends = [dice.between(-3, 0), dice.between(1, 3)];
        inputs.push((BETWEEN, typed(ends.map(Number::from))));
    }
    inputs
}
