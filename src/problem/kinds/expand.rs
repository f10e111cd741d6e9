//! Multiplying out, and sums and differences of polynomials.

use super::prelude::*;
use crate::algebra::budget::MAX_DEGREE;
use crate::notation::{Expr, form};
use crate::problem::dice::typed_poly;
use crate::problem::given::in_range;

const POWERS: Input = Input::new("powers", InputType::Maths, || text!("input-powers"));

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-expand"),
    idea: || text!("idea-expand"),
    lesson: "polynomials",
    stage: Stage::Last,
    is_core: true,
    inputs: &[POLY.with_example("(x - 2)(2x^2 + x + 2)"), POWERS],
    build,
    generate: Some(generate),
};

struct Expand {
    subject: Subject,
    powers: Vec<usize>,
}

/// A term of the stated sum: whether it is subtracted, and its factors with repeats.
type Term = (bool, Vec<Poly>);

fn build(given: &mut Given) -> Built {
    let subject = given.subject()?;
    let asked = if given.has(POWERS) {
        given.numbers(POWERS)?
    } else {
        Vec::new()
    };
    let powers = asked
        .iter()
        .map(|power| in_range(POWERS, power, 0..=MAX_DEGREE))
        .collect::<Result<_, _>>()?;
    Ok(Box::new(Expand { subject, powers }))
}

fn product(factors: &[Poly]) -> Poly {
    factors
        .iter()
        .fold(Poly::constant(1), |product, factor| product * factor)
}

fn monomials(poly: &Poly) -> Vec<Poly> {
    (0..=poly.degree())
        .rev()
        .map(|power| Poly::monomial(poly.coefficient(power), power))
        .filter(|term| !term.is_zero())
        .collect()
}

/// The sums among a term's factors, with all single terms multiplied into one more.
fn brackets(term: &Expr) -> Vec<Poly> {
    let Some(value) = term.poly().filter(|value| !value.is_zero()) else {
        return vec![Poly::ZERO];
    };
    let factors = form::factors(term)
        .unwrap_or_default()
        .into_iter()
        .filter_map(|(factor, count)| Some((factor.poly()?, count)));
    let mut sums: Vec<_> = factors
        .filter(|(factor, _)| monomials(factor).len() > 1)
        .flat_map(|(factor, count)| vec![factor; count])
        .collect();
    let rest = value.div_rem(&product(&sums)).0;
    sums.extend((rest != Poly::constant(1) || sums.is_empty()).then_some(rest));
    sums
}

impl Expand {
    fn terms(&self) -> Vec<Term> {
        let stated = self
            .subject
            .statement
            .expr
            .as_ref()
            .filter(|expr| form::terms(expr).iter().all(|term| term.1.poly().is_some()));
        let terms = stated.map(|expr| {
            form::terms(expr)
                .into_iter()
                .map(|(subtracted, term)| (subtracted, brackets(term)))
                .collect()
        });
        terms.unwrap_or_else(|| vec![(false, vec![self.subject.poly.clone()])])
    }

    fn key(&self, poly: Poly) -> AnswerKey {
        if self.powers.is_empty() {
            AnswerKey::expanded(poly)
        } else {
            AnswerKey::Numbers(
                self.powers
                    .iter()
                    .map(|&power| poly.coefficient(power))
                    .collect(),
            )
        }
    }

    /// One multiplication grid, the longer factor down its side.
    fn multiply(&self, working: &mut Working, left: &Poly, right: &Poly, is_last: bool) -> Poly {
        let (show, variable) = (|poly: &Poly| self.subject.show(poly), self.subject.variable);
        let (across, down) = if monomials(left).len() <= monomials(right).len() {
            (left, right)
        } else {
            (right, left)
        };
        let header = working
            .cells(std::iter::once(math![Symbol::Times]).chain(monomials(across).iter().map(show)));
        working.grid(header.clone());
        working.step(text!(
            "expand-grid",
            first = show(down),
            second = show(across)
        ));
        for term in monomials(down) {
            let row = working.cells(
                std::iter::once(show(&term))
                    .chain(monomials(across).iter().map(|other| show(&(other * &term)))),
            );
            working.grid_row(row);
            let sum = math![
                show(&term).as_factor(),
                Symbol::Times,
                show(across).as_operand()
            ];
            let step = working
                .step(Text::of(&sum.clone().equals(&show(&(&term * across)))))
                .from(header.iter().flatten().copied());
            if self.powers.is_empty() {
                let inputs = text!("hint-expand-row");
                step.ask(
                    text!("ask-expand-row", sum),
                    inputs,
                    Wanted::Poly(&term * across, variable),
                );
            }
        }
        let product = left * right;
        if is_last {
            working.conclude();
        }
        for &power in self.powers.iter().filter(|_| is_last) {
            let parts = (0..=power)
                .rev()
                .map(|own| down.coefficient(own) * across.coefficient(power - own))
                .filter(|part| !part.is_zero());
            let term = Math::monomial(&Number::ONE, variable, power);
            working.line_of_words(text!(
                "expand-power-line",
                term,
                sum =
                    Math::sum(parts.map(|part| part.to_math())).equals(&product.coefficient(power))
            ));
            working.step(text!("expand-power", term));
        }
        if !is_last || self.powers.is_empty() {
            working.line(
                math![
                    show(left).as_factor(),
                    Symbol::Times,
                    show(right).as_operand()
                ]
                .equals(&show(&product)),
            );
            let step = working.step(collect());
            if !is_last {
                step.ask(
                    text!("ask-collect"),
                    collect(),
                    Wanted::Poly(product.clone(), variable),
                );
            }
        }
        product
    }
}

fn collect() -> Text {
    text!("expand-collect")
}

impl Method for Expand {
    fn question(&self) -> Text {
        let poly = self.subject.statement.math();
        let terms = Math::list(
            self.powers
                .iter()
                .map(|&power| self.subject.variable.to_math().power(power)),
        );
        match self.powers.len() {
            0 => text!("question-expand", poly),
            count => text!("question-coefficients", poly, count, terms),
        }
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.key(self.subject.poly.clone()))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let total = |value: &dyn Fn(&Term) -> Poly| {
            self.key(
                self.terms()
                    .iter()
                    .fold(Poly::ZERO, |sum, term| sum + value(term)),
            )
        };
        let signed = |subtracted: bool, poly: Poly| if subtracted { -poly } else { poly };
        let pairwise = |(subtracted, factors): &Term| {
            let pair = |a: Poly, b: &Poly| match (monomials(&a), monomials(b)) {
                (left, right) if left.len() == right.len() => left
                    .iter()
                    .zip(&right)
                    .fold(Poly::ZERO, |sum, (a, b)| sum + a * b),
                _ => a * b,
            };
            signed(*subtracted, factors.iter().fold(Poly::constant(1), pair))
        };
        let first_only = |(subtracted, factors): &Term| {
            let value = product(factors);
            if *subtracted {
                &value - &Poly::monomial(value.lead() + value.lead(), value.degree())
            } else {
                value
            }
        };
        vec![
            Slip::TermByTerm.gives(total(&pairwise), text!("mistake-term-by-term")),
            Slip::MinusBeforeBracket
                .gives(total(&first_only), text!("mistake-minus-before-bracket")),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let terms = self.terms();
        let mut values = Vec::new();
        for (subtracted, factors) in &terms {
            let mut value = factors[0].clone();
            for (index, factor) in factors.iter().enumerate().skip(1) {
                value = self.multiply(
                    working,
                    &value,
                    factor,
                    terms.len() == 1 && !subtracted && index + 1 == factors.len(),
                );
            }
            values.push(if *subtracted { -value } else { value });
        }
        if matches!(&terms[..], [(false, factors)] if factors.len() > 1) {
            return;
        }
        let powers = || (0..=values.iter().map(Poly::degree).max().unwrap_or(0)).rev();
        let header = working.cells(
            powers().map(|power| Math::monomial(&Number::ONE, self.subject.variable, power)),
        );
        working.grid(std::iter::once(None).chain(header));
        for value in &values {
            let cells: Vec<_> = powers()
                .map(|power| {
                    Some(value.coefficient(power))
                        .filter(|c| !c.is_zero())
                        .map(|c| working.cell(c))
                })
                .collect();
            working.grid_row(std::iter::once(None).chain(cells));
        }
        working.step(text!("expand-columns"));
        working.conclude();
        let total = working.cells(powers().map(|power| self.subject.poly.coefficient(power)));
        working.grid_total(std::iter::once(None).chain(total));
        working.step(collect());
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let mut bracket =
        |degree: usize, size: i64| format!("({})", typed_poly(&dice.full_poly(degree, size)));
    let poly = match level {
        Level::One => bracket(1, 4) + &bracket(1, 4),
        Level::Two => bracket(1, 5) + &bracket(2, 5),
        Level::Three => format!("{}^2 - {}", bracket(1, 6), bracket(2, 7)),
        Level::Four => bracket(2, 5) + &bracket(3, 5),
        Level::Five => format!("{}^2{} - {}", bracket(1, 3), bracket(2, 4), bracket(3, 9)),
    };
    vec![(POLY, poly)]
}
