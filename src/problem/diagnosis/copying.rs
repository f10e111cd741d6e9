//! What goes wrong while a right answer is written down, in any kind.

use super::{Run, Value};
use crate::algebra::{Int, Number, Poly, Rational};
use crate::marking::Slip;
use crate::notation::Math;
use crate::problem::routes::shortcuts::terms_of;
use crate::problem::task::{Aim, Task};
use crate::text;

/// A longer number has too many ways to be miscopied.
const MOST_DIGITS: usize = 12;

/// The number with one digit dropped, doubled or moved, or with its point moved.
fn miscopies(number: &Number, fewest_digits: usize) -> Vec<Number> {
    let Some(fraction) = number.as_rational() else {
        return Vec::new();
    };
    if !fraction.is_integer() {
        let is_decimal =
            fraction.rounded(MOST_DIGITS) == *fraction && fraction.rounded(1) != *fraction;
        let scales = [Number::from(10), Number::fraction(1, 10)];
        return scales
            .iter()
            .filter(|_| is_decimal)
            .map(|scale| number * scale)
            .collect();
    }

    let digits: Vec<char> = fraction.abs().numer().to_string().chars().collect();
    if !(fewest_digits..=MOST_DIGITS).contains(&digits.len()) {
        return Vec::new();
    }

    let mut copies = Vec::new();
    for at in 0..digits.len() {
        copies.push([&digits[..at], &digits[at + 1..]].concat());
        copies.push([&digits[..=at], &digits[at..]].concat());

        let mut swapped = digits.clone();
        swapped.swap(at.saturating_sub(1), at);
        copies.push(swapped);
    }
    copies.retain(|copy| *copy != digits);
    copies.sort();
    copies.dedup();

    let sign = Number::from(if number.sign().is_lt() { -1 } else { 1 });
    let read = |copy: Vec<char>| String::from_iter(copy).parse::<Int>().ok();
    copies
        .into_iter()
        .filter_map(read)
        .map(|size| &sign * &Number::from(Rational::whole(size)))
        .collect()
}

fn copied_number(number: Number, fewest_digits: usize, run: &mut Run) -> Number {
    let says = |typed: &Number| text!("cause-miscopied-number", typed);
    run.makes_one_of(Slip::Miscopied, miscopies(&number, fewest_digits), says)
        .unwrap_or(number)
}

/// With a coefficient miscopied, or an exponent off by one.
pub(super) fn copied_poly(poly: &Poly, variable: char, run: &mut Run) -> Poly {
    let mut copied = Poly::ZERO;

    for term in terms_of(poly) {
        let coefficient = copied_number(term.lead(), 2, run);

        let power = term.degree();
        let powers = [power + 1, power.saturating_sub(1)]
            .into_iter()
            .filter(|&other| power > 0 && other > 0);
        let says = |&other: &usize| {
            text!(
                "cause-miscopied-power",
                term = Math::monomial(&coefficient, variable, other)
            )
        };
        let power = run
            .makes_one_of(Slip::Miscopied, powers, says)
            .unwrap_or(power);

        copied = copied + Poly::monomial(coefficient, power);
    }
    copied
}

fn collected(poly: &Poly, variable: char, run: &mut Run) -> Poly {
    let mut terms = terms_of(poly);

    if let Some(Value::Poly(typed)) = run.typed
        && terms_of(typed).len() >= 2
        && terms_of(typed).len() < terms.len()
        && run.makes(Slip::TermsDropped, || text!("cause-terms-dropped"))
    {
        terms.retain(|term| !typed.coefficient(term.degree()).is_zero());
    }

    let mut sum = Poly::ZERO;
    for term in terms {
        let says = || text!("cause-term-sign", term = Math::poly(&-&term, variable));
        sum = if run.makes(Slip::OneTermSign, says) {
            sum - term
        } else {
            sum + term
        };
    }
    copied_poly(&sum, variable, run)
}

fn listed_candidates(mut candidates: Vec<Number>, run: &mut Run) -> Vec<Number> {
    let positive: Vec<_> = candidates
        .iter()
        .filter(|candidate| candidate.sign().is_gt())
        .cloned()
        .collect();

    if positive.len() > 2
        && let Some(missed) = run.makes_one_of(Slip::OneCandidateMissed, positive, |_| {
            text!("cause-candidate-missed")
        })
    {
        candidates.retain(|candidate| *candidate != missed && *candidate != -&missed);
    }
    candidates
}

pub(super) fn copied(task: &Task, value: Value, run: &mut Run) -> Value {
    match (value, &task.aim) {
        (Value::Numbers(numbers), _) => Value::Numbers(
            numbers
                .into_iter()
                .map(|number| {
                    let is_negative = number
                        .as_rational()
                        .is_some_and(|fraction| fraction.sign().is_lt());
                    if is_negative
                        && run.makes(Slip::LostMinus, || {
                            text!("cause-lost-minus", typed = -&number)
                        })
                    {
                        -number
                    } else {
                        copied_number(number, 3, run)
                    }
                })
                .collect(),
        ),
        (Value::Roots(candidates), Aim::Candidates) => {
            Value::Roots(listed_candidates(candidates, run))
        }
        (Value::Roots(roots), _) => Value::roots(
            roots
                .into_iter()
                .map(|root| copied_number(root, 2, run))
                .collect(),
        ),
        (
            Value::Poly(poly),
            Aim::Expansion(_) | Aim::FromRoots(_) | Aim::Remainder(_) | Aim::Other,
        ) => Value::Poly(collected(&poly, task.variable, run)),
        (Value::Division(quotient, remainder), _) => Value::Division(
            copied_poly(&quotient, task.variable, run),
            copied_poly(&remainder, task.variable, run),
        ),
        (other, _) => other,
    }
}
