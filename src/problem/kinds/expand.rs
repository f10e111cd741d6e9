//! Multiplying out, and sums and differences of polynomials.

use super::prelude::*;
use crate::algebra::budget::MAX_DEGREE;
use crate::notation::{Expr, Term, form};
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
    /// The powers whose coefficients are asked for. With none, the whole polynomial is.
    powers: Vec<usize>,
}

/// A term of the stated sum.
struct Summand {
    is_subtracted: bool,
    /// With repeats, and never empty.
    factors: Vec<Poly>,
}

fn build(given: &mut Given) -> Built {
    let subject = given.subject()?;

    let mut powers = Vec::new();
    if given.has(POWERS) {
        for power in given.numbers(POWERS)? {
            powers.push(in_range(POWERS, &power, 0..=MAX_DEGREE)?);
        }
    }

    Ok(Box::new(Expand { subject, powers }))
}

fn product(factors: &[Poly]) -> Poly {
    let one = Poly::constant(1);
    factors.iter().fold(one, |product, factor| product * factor)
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
    let value = term.poly().unwrap_or(Poly::ZERO);
    if value.is_zero() {
        return vec![Poly::ZERO];
    }

    let mut sums = Vec::new();
    for (factor, count) in form::factors(term).unwrap_or_default() {
        if let Some(factor) = factor.poly()
            && monomials(&factor).len() > 1
        {
            sums.extend(vec![factor; count]);
        }
    }

    let (rest, _) = value.div_rem(&product(&sums));
    if rest != Poly::constant(1) || sums.is_empty() {
        sums.push(rest);
    }
    sums
}

/// The factor across the top of a grid, then the one down its side, which is the longer.
fn across_and_down<'a>(left: &'a Poly, right: &'a Poly) -> (&'a Poly, &'a Poly) {
    if monomials(left).len() <= monomials(right).len() {
        (left, right)
    } else {
        (right, left)
    }
}

/// A faulty product: of two sums of one length, only the terms in the same place are multiplied.
fn times_pairwise(left: Poly, right: &Poly) -> Poly {
    let left_terms = monomials(&left);
    let right_terms = monomials(right);
    if left_terms.len() != right_terms.len() {
        return left * right;
    }

    let pairs = left_terms.iter().zip(&right_terms);
    pairs.fold(Poly::ZERO, |sum, (first, second)| sum + first * second)
}

impl Summand {
    fn signed(&self, value: Poly) -> Poly {
        if self.is_subtracted { -value } else { value }
    }

    /// Its value to a student who multiplies brackets place by place.
    fn multiplied_pairwise(&self) -> Poly {
        self.signed(self.factors.iter().fold(Poly::constant(1), times_pairwise))
    }

    /// Its value to a student whose minus reaches only the first term in the bracket.
    fn with_first_sign_changed(&self) -> Poly {
        let value = product(&self.factors);
        if !self.is_subtracted {
            return value;
        }

        let twice_first = Poly::monomial(value.lead() + value.lead(), value.degree());
        value - twice_first
    }
}

impl Expand {
    /// The terms as they were stated, or else the whole polynomial as one.
    fn summands(&self) -> Vec<Summand> {
        if let Some(expr) = &self.subject.statement.expr {
            let terms = form::terms(expr);
            if terms.iter().all(|(_, term)| term.poly().is_some()) {
                let summand = |(is_subtracted, term)| Summand {
                    is_subtracted,
                    factors: brackets(term),
                };
                return terms.into_iter().map(summand).collect();
            }
        }

        vec![Summand {
            is_subtracted: false,
            factors: vec![self.subject.poly.clone()],
        }]
    }

    fn answer_key(&self, poly: Poly) -> AnswerKey {
        if self.powers.is_empty() {
            return AnswerKey::expanded(poly);
        }

        let coefficients = self.powers.iter().map(|&power| poly.coefficient(power));
        AnswerKey::Numbers(coefficients.collect())
    }

    /// `left` · `right`, not worked out.
    fn times(&self, left: &Poly, right: &Poly) -> Math {
        let left = self.subject.show(left).as_factor();
        let right = self.subject.show(right).as_operand();
        math![left, Symbol::Times, right]
    }

    /// One multiplication grid, with a step for each row.
    fn write_grid(&self, working: &mut Working, left: &Poly, right: &Poly) {
        let show = |poly: &Poly| self.subject.show(poly);
        let (across, down) = across_and_down(left, right);
        let columns = monomials(across);

        let headings = columns.iter().map(show);
        let header = working.cells(once(math![Symbol::Times]).chain(headings));
        working.grid(header.clone());

        let first = show(down);
        let second = show(across);
        working.step(text!("expand-grid", first, second));

        for term in monomials(down) {
            let products = columns.iter().map(|column| show(&(column * &term)));
            let row = working.cells(once(show(&term)).chain(products));
            working.grid_row(row);

            let sum = self.times(&term, across);
            let result = &term * across;
            let step = working.step(Text::of(&sum.clone().equals(&show(&result))));
            step.from(header.iter().flatten().copied());

            if self.powers.is_empty() {
                let prompt = text!("ask-expand-row", sum);
                let wanted = Wanted::Poly(result, self.subject.variable);
                step.ask(prompt, text!("hint-expand-row"), wanted);
            }
        }
    }

    /// Multiplies from the left, and asks for each product on the way.
    fn multiply_out(&self, working: &mut Working, factors: &[Poly]) -> Poly {
        let mut so_far = factors[0].clone();

        for factor in &factors[1..] {
            self.write_grid(working, &so_far, factor);

            let sum = self.times(&so_far, factor);
            so_far = so_far * factor;
            working.line(sum.equals(&self.subject.show(&so_far)));

            let says = text!("expand-collect");
            let prompt = text!("ask-collect");
            let wanted = Wanted::Poly(so_far.clone(), self.subject.variable);
            working.step(says.clone()).ask(prompt, says, wanted);
        }

        so_far
    }

    /// The multiplication whose product is the answer.
    fn multiply_last(&self, working: &mut Working, left: &Poly, right: &Poly) {
        self.write_grid(working, left, right);
        working.conclude();

        let product = left * right;
        if self.powers.is_empty() {
            let sum = self.times(left, right);
            working.line(sum.equals(&self.subject.show(&product)));
            working.step(text!("expand-collect"));
            return;
        }

        let (across, down) = across_and_down(left, right);
        for &power in &self.powers {
            let parts = (0..=power)
                .rev()
                .map(|own| down.coefficient(own) * across.coefficient(power - own))
                .filter(|part| !part.is_zero())
                .map(|part| part.to_math());
            let sum = Math::sum(parts).equals(&product.coefficient(power));

            let term = Math::monomial(&Number::ONE, self.subject.variable, power);
            working.line_of_words(text!("expand-power-line", term, sum));
            working.step(text!("expand-power", term));
        }
    }

    /// Adds the summands' values, with a column for each power.
    fn add_in_columns(&self, working: &mut Working, values: &[Poly]) {
        let degree = values.iter().map(Poly::degree).max().unwrap_or(0);
        let powers = || (0..=degree).rev();

        let heading = |power| Math::monomial(&Number::ONE, self.subject.variable, power);
        let header = working.cells(powers().map(heading));
        working.grid(once(None).chain(header));

        for value in values {
            let mut row = vec![None];
            for coefficient in powers().map(|power| value.coefficient(power)) {
                if coefficient.is_zero() {
                    row.push(None);
                } else {
                    row.push(Some(working.cell(coefficient)));
                }
            }
            working.grid_row(row);
        }
        working.step(text!("expand-columns"));

        working.conclude();
        let total = working.cells(powers().map(|power| self.subject.poly.coefficient(power)));
        working.grid_total(once(None).chain(total));
        working.step(text!("expand-collect"));
    }
}

impl Method for Expand {
    fn aim(&self) -> Aim {
        let stated = self.subject.statement.expr.as_ref().and_then(Expr::term);
        Aim::Expansion(stated.unwrap_or_else(|| Term::of_poly(&self.subject.poly)))
    }

    fn question(&self) -> Text {
        let poly = self.subject.statement.math();
        if self.powers.is_empty() {
            return text!("question-expand", poly);
        }

        let term = |&power: &usize| self.subject.variable.to_math().power(power);
        let terms = Math::list(self.powers.iter().map(term));
        let count = self.powers.len();
        text!("question-coefficients", poly, count, terms)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.answer_key(self.subject.poly.clone()))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let summands = self.summands();
        let total = |value: fn(&Summand) -> Poly| {
            let values = summands.iter().map(value);
            self.answer_key(values.fold(Poly::ZERO, |sum, value| sum + value))
        };

        let pairwise = total(Summand::multiplied_pairwise);
        let one_sign = total(Summand::with_first_sign_changed);

        vec![
            Slip::TermByTerm.gives(pairwise, text!("mistake-term-by-term")),
            Slip::MinusBeforeBracket.gives(one_sign, text!("mistake-minus-before-bracket")),
        ]
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        let summands = self.summands();

        // A lone product leaves nothing to add up.
        if let [only] = &summands[..]
            && !only.is_subtracted
            && let [earlier @ .., last] = &only.factors[..]
            && !earlier.is_empty()
        {
            let so_far = self.multiply_out(working, earlier);
            self.multiply_last(working, &so_far, last);
            return;
        }

        let mut values = Vec::new();
        for summand in &summands {
            let value = self.multiply_out(working, &summand.factors);
            values.push(summand.signed(value));
        }
        self.add_in_columns(working, &values);
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let mut bracket = |degree: usize, size: i64| {
        let inside = dice.full_poly(degree, size);
        format!("({})", typed_poly(&inside))
    };

    let poly = match level {
        Level::One => format!("{}{}", bracket(1, 4), bracket(1, 4)),
        Level::Two => format!("{}{}", bracket(1, 5), bracket(2, 5)),
        Level::Three => format!("{}^2 - {}", bracket(1, 6), bracket(2, 7)),
        Level::Four => format!("{}{}", bracket(2, 5), bracket(3, 5)),
        Level::Five => format!("{}^2{} - {}", bracket(1, 3), bracket(2, 4), bracket(3, 9)),
    };

    vec![(POLY, poly)]
}
