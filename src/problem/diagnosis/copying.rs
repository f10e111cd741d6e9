//! What goes wrong while a right answer is written down, in any kind.

use super::{Run, Value};
use crate::algebra::{Number, Poly};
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

    let size = u64::try_from(fraction.abs().numer()).unwrap_or(u64::MAX);
    let length = size.checked_ilog10().unwrap_or(0) + 1;
    if !(fewest_digits..=MOST_DIGITS).contains(&(length as usize)) {
        return Vec::new();
    }

    let sign = if fraction.sign().is_lt() { -1 } else { 1 };
    let copies = miscopied_digits(size, length).into_iter();
    copies
        .map(|copy| Number::from(sign * copy as i64))
        .collect()
}

fn miscopied_digits(size: u64, length: u32) -> Vec<u64> {
    let mut copies = Vec::new();
    for unit in (0..length).map(|place| 10u64.pow(place)) {
        let before = size / unit / 10;
        let digit = size / unit % 10;
        let after = size % unit;

        let dropped = before;
        let doubled = before * 100 + digit * 11;
        let swapped = before / 10 * 100 + digit * 10 + before % 10;

        copies.extend([dropped, doubled].map(|start| start * unit + after));
        if before > 0 {
            copies.push(swapped * unit + after);
        }
    }

    copies.retain(|&copy| copy != size);
    copies.sort_unstable();
    copies.dedup();
    copies
}

/// `written` are the numbers of the student's answer, if it must show this one as it is.
fn copied_number(
    number: Number,
    fewest_digits: usize,
    written: Option<&[Number]>,
    run: &mut Run,
) -> Number {
    if run.is_spent() {
        return number;
    }

    let forms = miscopies(&number, fewest_digits);
    let fits = |form: &Number| written.is_none_or(|written| written.contains(form));
    let says = |typed: &Number| text!("cause-miscopied-number", typed);
    run.makes_fitting(Slip::Miscopied, forms, fits, says)
        .unwrap_or(number)
}

/// With a coefficient miscopied, or an exponent off by one. `written` is the student's own, if known.
pub(super) fn copied_poly(
    poly: Poly,
    written: Option<&Poly>,
    variable: char,
    run: &mut Run,
) -> Poly {
    if run.is_spent() {
        return poly;
    }

    let mut copied = vec![Number::ZERO; poly.degree() + 2];
    for (power, own) in poly.into_lowest_first().into_iter().enumerate().rev() {
        if own.is_zero() {
            continue;
        }
        let coefficient = copied_number(own, 2, written.map(Poly::lowest_first), run);

        let powers = [power + 1, power.saturating_sub(1)]
            .into_iter()
            .filter(|&other| power > 0 && other > 0);
        let fits = |&other: &usize| {
            written.is_none_or(|written| {
                !written.coefficient(other).is_zero() && written.coefficient(power) != coefficient
            })
        };
        let says = |&other: &usize| {
            text!(
                "cause-miscopied-power",
                term = Math::monomial(&coefficient, variable, other)
            )
        };
        let power = run
            .makes_fitting(Slip::Miscopied, powers, fits, says)
            .unwrap_or(power);

        copied[power] = &copied[power] + &coefficient;
    }
    Poly::new(copied)
}

/// The fewest slips of the pen that turn one into the other. Each changes two terms at most.
fn miscopies_between(own: &Poly, written: &Poly) -> usize {
    let powers = 0..=own.degree().max(written.degree());
    let changed = powers.filter(|&power| own.coefficient(power) != written.coefficient(power));
    changed.count().div_ceil(2)
}

fn copied_division(quotient: Poly, remainder: Poly, variable: char, run: &mut Run) -> Value {
    let written = match run.goal() {
        Some(Value::Division(quotient, remainder)) => Some((quotient, remainder)),
        _ => None,
    };
    if let Some((written_quotient, written_remainder)) = written {
        let needed = miscopies_between(&quotient, written_quotient)
            + miscopies_between(&remainder, written_remainder);
        run.shortfall = needed.saturating_sub(1);
    }

    let (written_quotient, written_remainder) = written.unzip();
    Value::Division(
        copied_poly(quotient, written_quotient, variable, run),
        copied_poly(remainder, written_remainder, variable, run),
    )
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

    let written = match run.goal() {
        Some(Value::Poly(written)) => Some(written),
        _ => None,
    };
    copied_poly(sum, written, variable, run)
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
    let written = match run.goal() {
        Some(Value::Numbers(written) | Value::Roots(written)) => Some(&written[..]),
        _ => None,
    };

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
                        copied_number(number, 3, written, run)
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
                .map(|root| copied_number(root, 2, written, run))
                .collect(),
        ),
        (
            Value::Poly(poly),
            Aim::Expansion(_) | Aim::FromRoots(_) | Aim::Remainder(_) | Aim::Other,
        ) => Value::Poly(collected(&poly, task.variable, run)),
        (Value::Division(quotient, remainder), _) => {
            copied_division(quotient, remainder, task.variable, run)
        }
        (other, _) => other,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_digit_is_dropped_doubled_or_swapped() {
        let copies = [7, 10, 17, 170, 1107, 1007, 1077].map(|size| Number::from(-size));
        let found = miscopies(&Number::from(-107), 2);

        assert!(copies.iter().all(|copy| found.contains(copy)));
        assert_eq!(found.len(), 7);
        assert_eq!(miscopies(&Number::from(7), 2), []);
    }
}
