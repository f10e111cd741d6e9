//! The table, long division and putting a number in, with the faulty rules of each.

use super::{Run, Value};
use crate::algebra::{Number, Poly, Rational, scheme};
use crate::locale::Text;
use crate::marking::{Slip, slips};
use crate::notation::{Math, Numeral, Symbol, ToMath, math};
use crate::problem::routes::shortcuts::terms_of;
use crate::problem::task::Task;
use crate::text;

/// A longer numeral is not converted by hand.
const MOST_DIGITS: usize = 32;

fn sum_of(above: &Number, product: &Number) -> Math {
    math![above, Symbol::Plus, product.to_math().as_operand()]
}

/// What is said of a cell, after how far the row is right and before that the rest follows.
fn in_row(before: Option<&Number>, says: &Text, is_last: bool) -> Text {
    let said = match before {
        Some(left) => text!("cause-right-as-far-as", left).and(says),
        None => says.clone(),
    };
    if is_last {
        said
    } else {
        said.and(&text!("cause-rest-follows"))
    }
}

fn top_row(poly: &Poly, run: &mut Run) -> Vec<Number> {
    let top = poly.highest_first();
    let has_zero = top.len() > 1 && top.iter().any(Number::is_zero);

    if has_zero && run.makes(Slip::MissingZero, || slips::missing_zero(&top)) {
        slips::without_zeros(&top)
    } else {
        top
    }
}

/// The bottom row of the scheme. `hinted` is what the student's answer shows of their own row.
pub(super) fn row(top: &[Number], point: &Number, hinted: &[Number], run: &mut Run) -> Vec<Number> {
    let mut cells: Vec<Number> = Vec::with_capacity(top.len());
    let is_shown = hinted.len() == top.len();

    for (column, above) in top.iter().enumerate() {
        let Some(left) = cells.last() else {
            cells.push(above.clone());
            continue;
        };
        let is_last = column + 1 == top.len();
        let told = |says: Text| in_row(Some(left), &says, is_last);

        let mut product = left * point;

        // The last fault in a row that is shown is where that row first goes its own way.
        if is_shown && run.goal().is_some() {
            let departs_here = hinted.starts_with(&cells) && hinted[column] != above + &product;
            run.shortfall = usize::from(!departs_here);
        }

        let factors = || left.to_math().times(&point.to_math());
        if !product.is_zero()
            && run.makes(Slip::OneCellSign, || {
                told(text!(
                    "cause-cell-product",
                    factors = factors(),
                    typed = -&product
                ))
            })
        {
            product = -product;
        }

        let mut cell = above + &product;
        let is_not = |typed: &Number| {
            told(text!(
                "cause-cell-sum",
                sum = sum_of(above, &product),
                typed
            ))
        };
        if !cell.is_zero() && run.makes(Slip::OneCellSign, || is_not(&-&cell)) {
            cell = -cell;
        } else if !above.is_zero()
            && !product.is_zero()
            && run.makes(Slip::OneCellSign, || is_not(&(&product - above)))
        {
            cell = &product - above;
        }

        // Any lone number is one wrong cell, so there must be later cells to bear it out.
        let own = hinted
            .get(column)
            .filter(|own| **own != cell && !is_last && !point.is_zero() && is_shown);
        if let Some(own) = own
            && run.makes(Slip::OneCell, || is_not(own))
        {
            cell = own.clone();
        }
        cells.push(cell);
    }
    cells
}

fn point_of(divisor: &Poly, variable: char, run: &mut Run) -> Number {
    let mut point = -divisor.monic().coefficient(0);
    let unscaled = -divisor.coefficient(0);

    let says = || {
        text!(
            "cause-divisor-lead",
            used = unscaled,
            divisor = Math::poly(divisor, variable)
        )
    };
    if unscaled != point && run.makes(Slip::DivisorLeadIgnored, says) {
        point = unscaled;
    }
    if !point.is_zero() && run.makes(Slip::SignOfC, || slips::sign_of_c(&point)) {
        point = -point;
    }
    point
}

/// Each term by itself, and then their sum.
pub(super) fn put_in(poly: &Poly, point: &Number, run: &mut Run) -> Number {
    let is_negative = |number: &Number| number.is_real() && number.sign().is_lt();
    let terms = terms_of(poly);

    let odd_powers = terms
        .iter()
        .filter(|term| term.degree() > 1 && term.degree() % 2 == 1)
        .count();
    let all_powers = terms.iter().filter(|term| term.degree() > 1).count();
    let says = || text!("cause-power-signs", point);
    let keeps_minus =
        is_negative(point) && all_powers - odd_powers > 1 && run.makes(Slip::PowerSign, says);
    let drops_minus = is_negative(point) && odd_powers > 1 && run.makes(Slip::PowerSign, says);

    let mut sum = Number::ZERO;
    for term in terms {
        let power = term.degree();
        let is_even = power.is_multiple_of(2);
        let shown = || Math::term(&term.lead(), point.to_math().bracketed().power(power));

        let is_flipped = if power > 1 && (is_even && keeps_minus || !is_even && drops_minus) {
            true
        } else if power > 1 && (is_negative(point) || is_negative(&term.lead()) && is_even) {
            run.makes(Slip::PowerSign, || {
                if term.lead().is_one() {
                    text!("cause-power-sign", power = shown())
                } else {
                    text!("cause-power-in-term", term = shown())
                }
            })
        } else {
            power > 0
                && (is_negative(point) || is_negative(&term.lead()))
                && run.makes(Slip::OneTermSign, || {
                    text!("cause-product-sign", product = shown())
                })
        };
        sum = if is_flipped {
            sum - term.at(point)
        } else {
            sum + term.at(point)
        };
    }
    sum
}

/// The first way puts the number in, and the second is the table.
fn value_at(poly: &Poly, point: &Number, way: usize, run: &mut Run) -> Number {
    if way == 0 {
        return put_in(poly, point, run);
    }

    let top = top_row(poly, run);
    row(&top, point, &[], run).pop().unwrap_or(Number::ZERO)
}

pub(super) fn values(task: &Task, points: &[Number], way: usize, run: &mut Run) -> Value {
    let at = |point: &Number| {
        let point = point_of(&Poly::linear(point), task.variable, run);
        value_at(&task.poly, &point, way, run)
    };
    Value::Numbers(points.iter().map(at).collect())
}

pub(super) fn remainder(task: &Task, divisor: &Poly, way: usize, run: &mut Run) -> Value {
    if divisor.degree() != 1 {
        let (_, remainder) = long_division(&task.poly, divisor, task.variable, run);
        return Value::Poly(remainder);
    }

    let point = point_of(divisor, task.variable, run);
    Value::Numbers(vec![value_at(&task.poly, &point, way, run)])
}

fn long_division(poly: &Poly, divisor: &Poly, variable: char, run: &mut Run) -> (Poly, Poly) {
    let show = |poly: &Poly| Math::poly(poly, variable);
    let lower_terms: Vec<_> = terms_of(divisor).into_iter().skip(1).collect();
    let adds = !lower_terms.is_empty() && run.makes(Slip::SignOfC, || text!("cause-long-added"));

    let mut quotient = Poly::ZERO;
    let mut rest = poly.clone();
    while !rest.is_zero() && rest.degree() >= divisor.degree() {
        let term = Poly::monomial(
            rest.lead() / divisor.lead(),
            rest.degree() - divisor.degree(),
        );
        rest = &rest - &Poly::monomial(rest.lead(), rest.degree());

        for part in lower_terms.iter().map(|lower| lower * &term) {
            let above = Poly::monomial(rest.coefficient(part.degree()), part.degree());
            let says = || {
                text!(
                    "cause-long-sign",
                    difference = math![show(&above), Symbol::Minus, show(&part).as_operand()]
                )
            };

            let mut left = if adds || run.makes(Slip::OneCellSign, says) {
                &above + &part
            } else {
                &above - &part
            };
            if !above.is_zero() && run.makes(Slip::OneCellSign, says) {
                left = -&left;
            }
            rest = rest - above + left;
        }
        quotient = quotient + term;
    }
    (quotient, rest)
}

pub(super) fn division(task: &Task, divisor: &Poly, run: &mut Run) -> Value {
    let Task { poly, variable, .. } = task;
    let (mut quotient, mut remainder) = if divisor.degree() == 1 && poly.degree() > 0 {
        by_table(task, divisor, run)
    } else {
        long_division(poly, divisor, *variable, run)
    };

    if !remainder.is_zero()
        && run.makes(Slip::RemainderAddedToQuotient, || {
            text!("cause-remainder-added")
        })
    {
        quotient = quotient + std::mem::take(&mut remainder);
    }
    Value::Division(quotient, remainder)
}

fn by_table(task: &Task, divisor: &Poly, run: &mut Run) -> (Poly, Poly) {
    let lead = divisor.lead();
    let top = top_row(&task.poly, run);
    let point = point_of(divisor, task.variable, run);

    // One who runs the row at b for ax − b has no thought of rescaling either.
    let monic = divisor.monic();
    let is_monic_in_mind = !monic.at(&point).is_zero() && !monic.at(&-&point).is_zero();
    let is_unscaled = !lead.is_one()
        && (is_monic_in_mind
            || run.makes(Slip::NotRescaled, || {
                text!(
                    "mistake-not-rescaled",
                    monic = Math::poly(&monic, task.variable),
                    lead
                )
            }));
    let scale = if is_unscaled { Number::ONE } else { lead };

    let hinted = match run.typed {
        Some(Value::Division(quotient, remainder)) => [
            quotient.scaled(&scale).highest_first(),
            vec![remainder.coefficient(0)],
        ]
        .concat(),
        _ => Vec::new(),
    };
    let bottom = row(&top, &point, &hinted, run);
    run.shortfall = 0;

    if run.makes(Slip::RemainderAsCoefficient, || text!("cause-whole-row")) {
        return (
            Poly::from_highest(bottom).scaled(&scale.recip()),
            Poly::ZERO,
        );
    }

    let (quotient, remainder) = scheme::meaning(bottom);
    let missing = task.poly.degree() + 1 - top.len();

    // A short row may still be read from the top power down, which is no second slip.
    let is_read_from_top = matches!(run.typed, Some(Value::Division(typed, _)) if typed.degree() + 1 == task.poly.degree());
    let mut raised = if is_read_from_top { missing } else { 0 };
    if run.makes(Slip::QuotientDegree, || {
        text!("mistake-quotient-degree", degree = task.poly.degree())
    }) {
        raised = missing + 1;
    }

    let mut coefficients = vec![Number::ZERO; raised];
    coefficients.extend(quotient.scaled(&scale.recip()).into_lowest_first());
    (Poly::new(coefficients), Poly::constant(remainder))
}

/// The polynomial that a sum of powers of x − `point` comes to.
pub(super) fn powers(task: &Task, point: &Number, run: &mut Run) -> Value {
    let poly = &task.poly;
    let mut shifted = Vec::new();
    let mut top = top_row(poly, run);
    let used = point_of(&Poly::linear(point), task.variable, run);

    let wanted = match run.goal() {
        Some(Value::Poly(typed)) => Some(scheme::shift(typed, point)),
        _ => None,
    };

    // No fault in a later row mends the remainder of an earlier one.
    let mut has_gone_astray = false;
    while !top.is_empty() {
        run.shortfall = usize::from(has_gone_astray);
        top = row(&top, &used, &[], run);

        let remainder = top.pop().unwrap_or(Number::ZERO);
        has_gone_astray |= wanted
            .as_ref()
            .is_some_and(|wanted| wanted.coefficient(shifted.len()) != remainder);
        shifted.push(remainder);
    }
    run.shortfall = 0;

    if let [constant, middle, lead] = &mut shifted[..]
        && middle.is_zero()
        && !point.is_zero()
    {
        let square = point.pow(2);
        let added = [-&square, square.clone(), &*lead * &square, Number::ZERO];
        let forms = added.map(|added| poly.coefficient(0) + added);

        let says = |_: &Number| text!("cause-completing-square", square, lead = *lead);
        if let Some(form) = run.makes_one_of(Slip::CompletingSquare, forms, says) {
            *constant = form;
        }
    }

    let shifted = Poly::new(shifted);
    let says = || {
        text!(
            "cause-unshifted",
            base = Math::poly(&Poly::linear(point), task.variable),
            variable = task.variable
        )
    };
    if !point.is_zero() && run.makes(Slip::Unshifted, says) {
        return Value::Poly(shifted);
    }
    Value::Poly(scheme::shift(&shifted, &-point))
}

/// The value that the digits come to.
pub(super) fn numeral(numeral: &Numeral, base: u32, run: &mut Run) -> Value {
    let value = numeral.value();
    let target = Numeral::new(&value, base);
    let right = Value::Numbers(vec![value.clone().into()]);
    if base == 10 || !value.is_integer() || target.whole.len() > MOST_DIGITS {
        return right;
    }

    let mut digits = target.whole.clone();
    if digits.len() > 1 {
        // The last quotient is below the base, and may be taken as it stands.
        let says = |_: &usize| text!("cause-decimal-digit", base = base as usize);
        if let Some(kept) = run.makes_one_of(Slip::DecimalDigitAsRemainder, [0, 1], says) {
            for digit in &mut digits[kept..] {
                *digit = *digit * 10 / base;
            }
        }
    }

    // A digit is lost, or written twice.
    let places = (0..digits.len())
        .filter(|&at| digits.len() > 2 && (at == 0 || digits[at] != digits[at - 1]));
    let forms: Vec<_> = places
        .flat_map(|at| {
            [
                [&digits[..at], &digits[at + 1..]].concat(),
                [&digits[..=at], &digits[at..]].concat(),
            ]
        })
        .collect();
    let digits = run
        .makes_one_of(Slip::Miscopied, forms, |_| text!("cause-miscopied-digit"))
        .unwrap_or(digits);

    if digits.iter().any(|&digit| digit >= base) {
        return right;
    }
    let value: Rational = Numeral {
        whole: digits,
        ..target
    }
    .value();
    Value::Numbers(vec![value.into()])
}
