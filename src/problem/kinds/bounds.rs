//! Bounds on the size of every root.

use std::cmp::Ordering;

use super::prelude::*;
use crate::algebra::{Domain, Factorisation, Radical, Rational, Real, Relation, budget, integer};
use crate::marking::{Listing, Members};

/// The work allowed on finding the roots, which are shown only for comparison.
const ROOTS_BUDGET: u64 = budget::PROBLEM / 4;

const RULE_NAMES: &[&str] = &["cauchy", "sum", "max", "lower", "radical"];
const RULE: Input = Input::word("rule", RULE_NAMES, || text!("input-rule"))
    .listed(
        || text!("label-rule"),
        |word| word.parse().ok().map(Rule::name),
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

struct Bounds {
    subject: Subject,
    rule: Rule,
    /// |a₀| to |aₙ|.
    sizes: Vec<Rational>,
}

#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
enum Rule {
    Cauchy,
    Sum,
    Max,
    Lower,
    Radical,
}

/// What one rule gives.
struct Bound {
    value: AnswerKey,
    /// The sum that the value comes from.
    sum: Math,
}

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    if subject.poly.degree() == 0 {
        return Err(POLY.fault(text!("bounds-constant")));
    }

    let coefficients = subject.poly.lowest_first().iter();
    let rationals = coefficients.filter_map(Number::as_rational);
    let sizes = rationals.map(Rational::abs).collect();
    let rule = given.word(RULE)?;

    Ok(Box::new(Bounds {
        subject,
        rule,
        sizes,
    }))
}

fn largest(values: &[Rational]) -> Rational {
    values.iter().max().cloned().unwrap_or(Rational::ZERO)
}

fn exact_root(radicand: &Rational, index: usize) -> Option<Rational> {
    let top = integer::exact_root(radicand.numer(), index)?;
    let bottom = integer::exact_root(radicand.denom(), index)?;
    Some(Rational::new(top, bottom))
}

/// The radicand and the index of the same root, with the index as low as it goes.
fn with_lowest_index(radicand: &Rational, index: usize) -> (Rational, usize) {
    for part in (1..=index).rev() {
        if index.is_multiple_of(part)
            && let Some(root) = exact_root(radicand, part)
        {
            return (root, index / part);
        }
    }
    (radicand.clone(), index)
}

/// Twice the `index`-th root, in its simplest form.
fn twice_root(radicand: &Rational, index: usize) -> AnswerKey {
    let (radicand, index) = with_lowest_index(radicand, index);
    let plain = match index {
        1 => Some(Number::from(radicand.clone())),
        2 => Number::from(radicand.clone()).sqrt(),
        _ => None,
    };
    if let Some(root) = plain {
        return AnswerKey::number(root * Number::from(2));
    }

    let Some(root) = Radical::rational(radicand.clone()).root(index) else {
        return AnswerKey::number(0);
    };
    let written = math![2usize, Math::root(index, &radicand)];
    AnswerKey::Radical(Real::Radical(root.plus(&root)), written)
}

impl Rule {
    const ALL: [Self; 5] = [
        Self::Cauchy,
        Self::Sum,
        Self::Max,
        Self::Lower,
        Self::Radical,
    ];

    fn name(self) -> Text {
        match self {
            Self::Cauchy => text!("rule-cauchy"),
            Self::Sum => text!("rule-sum"),
            Self::Max => text!("rule-max"),
            Self::Lower => text!("rule-lower"),
            Self::Radical => text!("rule-radical"),
        }
    }

    fn formula(self) -> Text {
        match self {
            Self::Cauchy => text!("rule-cauchy-is"),
            Self::Sum => text!("rule-sum-is"),
            Self::Max => text!("rule-max-is"),
            Self::Lower => text!("rule-lower-is"),
            Self::Radical => text!("rule-radical-is"),
        }
    }

    /// How the size of a root stands to the bound.
    fn relation(self) -> Relation {
        match self {
            Self::Lower => Relation::AtLeast,
            _ => Relation::AtMost,
        }
    }
}

impl Bound {
    fn cauchy(ratios: &[Rational]) -> Self {
        let ratio = largest(ratios);
        Self {
            value: AnswerKey::number(&Rational::ONE + &ratio),
            sum: math![Rational::ONE, Symbol::Plus, ratio],
        }
    }

    fn sum(ratios: &[Rational]) -> Self {
        let total = ratios.iter().fold(Rational::ZERO, |sum, ratio| sum + ratio);
        Self::largest_of(&[Rational::ONE, total])
    }

    fn max(ratios: &[Rational]) -> Self {
        let mut parts = vec![ratios[0].clone()];
        if ratios.len() > 1 {
            parts.push(Rational::ONE + largest(&ratios[1..]));
        }
        Self::largest_of(&parts)
    }

    fn lower(sizes: &[Rational]) -> Self {
        if sizes[0].is_zero() {
            return Self {
                value: AnswerKey::number(0),
                sum: math![0usize],
            };
        }

        let one = Rational::ONE;
        let ratio = largest(&sizes[1..]) / &sizes[0];
        Self {
            value: AnswerKey::number((&one + &ratio).recip()),
            sum: Math::fraction(&one, &math![one, Symbol::Plus, ratio]),
        }
    }

    fn radical(ratios: &[Rational]) -> Self {
        // The m-th root of a is to the n-th root of b as aⁿ is to bᵐ.
        let roots = ratios.iter().rev().zip(1..);
        let greatest = roots.max_by(|(a, m), (b, n)| a.pow(*n).cmp(&b.pow(*m)));
        let (radicand, index) = greatest.expect("`build` refuses a constant, which has no ratios");

        let root = if index == 1 {
            radicand.to_math()
        } else {
            Math::root(index, radicand)
        };
        Self {
            value: twice_root(radicand, index),
            sum: math![2usize, Symbol::Times, root],
        }
    }

    fn largest_of(parts: &[Rational]) -> Self {
        Self {
            value: AnswerKey::number(largest(parts)),
            sum: Math::call(&Math::upright("max"), &Math::list(parts)),
        }
    }
}

impl Bounds {
    /// |aⱼ| for j < n.
    fn sizes_below_lead(&self) -> &[Rational] {
        &self.sizes[..self.subject.poly.degree()]
    }

    /// |aⱼ/aₙ| for j < n.
    fn ratios(&self) -> Vec<Rational> {
        let lead = &self.sizes[self.subject.poly.degree()];
        let sizes = self.sizes_below_lead().iter();
        sizes.map(|size| size / lead).collect()
    }

    fn bound(&self, rule: Rule) -> Bound {
        match rule {
            Rule::Cauchy => Bound::cauchy(&self.ratios()),
            Rule::Sum => Bound::sum(&self.ratios()),
            Rule::Max => Bound::max(&self.ratios()),
            Rule::Lower => Bound::lower(&self.sizes),
            Rule::Radical => Bound::radical(&self.ratios()),
        }
    }

    /// The grid that every rule reads from.
    fn write_sizes(&self, working: &mut Working) {
        let degree = self.subject.poly.degree();
        let powers = (0..=degree).rev().map(|power| power.to_math());
        let header = working.cells(once(math!['j']).chain(powers));
        working.grid(header);

        let sizes = self.sizes.iter().rev();
        let label = working.words(text!("bounds-sizes-label"));
        let cells = working.cells(sizes.clone());
        working.grid_row(once(Some(label)).chain(cells));

        let says = text!("bounds-sizes");
        let highest = Math::monomial(&Number::ONE, self.subject.variable, degree);
        let hint = text!("hint-top-row", highest, count = degree + 1);
        let wanted = Wanted::TopRow(sizes.cloned().map(Number::from).collect());
        working.step(says).ask(text!("ask-sizes"), hint, wanted);

        let label = working.words(text!("bounds-ratios-label"));
        let cells = working.cells(self.ratios().iter().rev());
        working.grid_row([Some(label), None].into_iter().chain(cells));
        working.step(text!("bounds-ratios"));
    }

    fn write_bound(&self, working: &mut Working, rule: Rule) {
        let variable = self.subject.variable;
        let Bound { value, sum } = self.bound(rule);
        let value = value.math(variable);
        let worked = if sum == value {
            sum
        } else {
            sum.equals(&value)
        };

        let size = math![Symbol::Bar, variable, Symbol::Bar];
        let bound = math![size, Symbol::Compare(rule.relation()), worked];
        working.line_of_words(text!("bounds-line", rule = rule.name(), bound));

        let formula = rule.formula();
        working.step(text!("bounds-line", rule = rule.name(), bound = formula));
    }

    /// All the roots, or only the real ones if the others cannot be written.
    fn roots_line(&self) -> Option<Text> {
        let factors = Factorisation::new(&self.subject.poly);
        let listed = |domain: Domain| {
            let roots = factors.roots(domain).ok()?;
            let members = Members::new(roots, Listing::Tested(Poly::ZERO));
            Some(AnswerKey::Members(members).math(self.subject.variable))
        };

        if let Some(roots) = listed(Domain::Complex) {
            return Some(text!("bounds-roots", roots));
        }
        let roots = listed(Domain::Reals)?;
        Some(text!("bounds-real-roots", roots))
    }
}

impl Method for Bounds {
    fn question(&self) -> Text {
        let poly = self.subject.named();
        let rule = self.rule.name();
        let formula = self.rule.formula();
        text!("question-bounds", poly, rule, formula)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.bound(self.rule).value)
    }

    fn shape(&self) -> Option<Shape> {
        let root_to_bound = match self.rule {
            Rule::Lower => Ordering::Greater,
            _ => Ordering::Less,
        };
        Some(Shape::Bound(root_to_bound))
    }

    /// The radical bound may be rounded up to a whole number.
    fn also_right(&self) -> Vec<AnswerKey> {
        if self.rule != Rule::Radical {
            return Vec::new();
        }

        let bound = match self.bound(self.rule).value {
            AnswerKey::Radical(real, _) => real,
            AnswerKey::Numbers(mut exact) => Real::Exact(exact.remove(0)),
            _ => return Vec::new(),
        };
        vec![AnswerKey::number(bound.ceil())]
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let mut mistakes = Vec::new();

        if self.rule == Rule::Cauchy {
            let only_ratio = AnswerKey::number(largest(&self.ratios()));
            mistakes.push(Slip::MissingOne.gives(only_ratio, text!("mistake-missing-one")));

            let unscaled = AnswerKey::number(largest(self.sizes_below_lead()) + Rational::ONE);
            let says = text!("mistake-bound-lead", lead = self.subject.poly.lead());
            mistakes.push(Slip::NotRescaled.gives(unscaled, says));
        }

        let rule = self.rule.name();
        for other in Rule::ALL {
            let says = text!("mistake-other-rule", other = other.name(), rule);
            mistakes.push(Slip::OtherMethod.gives(self.bound(other).value, says));
        }

        mistakes
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        self.write_sizes(working);

        working.conclude();
        for rule in Rule::ALL {
            self.write_bound(working, rule);
        }

        if let Ok(Some(roots)) = budget::within(ROOTS_BUDGET, || self.roots_line()) {
            working.line_of_words(roots);
            working.step(text!("bounds-compare"));
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let degree = level.of([2, 3, 3, 4, 4]);
    let mut poly = dice.poly(level, degree);
    if level == Level::One {
        // With a lead of 1 there is nothing to divide by.
        poly = &poly + &Poly::monomial(Number::ONE - poly.lead(), degree);
    }

    let first = level.of([0, 0, 0, 1, 3]);
    let end = level.of([1, 1, 3, 4, 5]);
    let rule = dice.pick(&RULE_NAMES[first..end]);

    vec![(POLY, typed_poly(&poly)), (RULE, rule.to_owned())]
}
