//! Whether chance alone could have made a run end in the student's answer.
//!
//! An answer carries so many bits, and each doubling of the runs that are tried uses one of them up.

use super::{Place, Value};
use crate::algebra::{Int, Number, Poly, Rational, Real};
use crate::marking::Slip;

/// The bits that must be left over: chance then gives the match about one time in twenty.
const SPARE_BITS: f64 = 4.3;

/// Less for whole wrong methods, which students are known to use.
const SPARE_BITS_IF_SYSTEMATIC: f64 = 3.0;

/// What even a 0 tells, and what a degree or the shape of a set does.
const BITS_OF_ZERO: f64 = 1.5;
const BITS_OF_SHAPE: f64 = 2.0;

/// Small numbers are common: n comes up about once in 6(n + 1) times.
fn bits_of_number(number: &Number) -> f64 {
    if number.is_zero() {
        return BITS_OF_ZERO;
    }

    let of_term = |(radicand, coefficient): (Int, Rational)| {
        let size = |whole: &Int| Rational::whole(whole.clone()).to_f64().abs();
        (6.0 * (size(coefficient.numer()) + 1.0)).log2()
            + 2.0 * size(coefficient.denom()).log2()
            + size(&radicand).log2()
    };
    number.terms().map(of_term).sum()
}

/// The lead is copied from the problem, and tells little.
fn bits_of_poly(poly: &Poly) -> f64 {
    let below_lead = &poly.lowest_first()[..poly.degree()];
    let lead = if poly.degree() == 0 {
        bits_of_number(&poly.lead())
    } else {
        1.0
    };

    BITS_OF_SHAPE + lead + below_lead.iter().map(bits_of_number).sum::<f64>()
}

/// How much an answer tells.
pub(super) fn evidence(typed: &Value) -> f64 {
    match typed {
        Value::Numbers(numbers) => numbers.iter().map(bits_of_number).sum(),
        Value::Roots(roots) => {
            // Their order tells nothing.
            let orders: f64 = (1..=roots.len()).map(|count| (count as f64).log2()).sum();
            roots.iter().map(bits_of_number).sum::<f64>() - orders
        }
        Value::Poly(poly) => bits_of_poly(poly),
        Value::Division(quotient, remainder) => {
            bits_of_poly(quotient) + bits_of_poly(remainder) - BITS_OF_SHAPE
        }
        Value::Set { ends, .. } => {
            BITS_OF_SHAPE
                + ends
                    .iter()
                    .filter_map(Real::as_exact)
                    .map(bits_of_number)
                    .sum::<f64>()
        }
    }
}

/// How much it tells of what went wrong. A right quotient bears out no slip in the remainder.
pub(super) fn evidence_against(typed: &Value, right: &Value) -> f64 {
    match (typed, right) {
        (Value::Division(quotient, remainder), Value::Division(own, _)) if quotient == own => {
            bits_of_poly(remainder) - BITS_OF_SHAPE
        }
        _ => evidence(typed),
    }
}

/// Whether it is a wrong method, which can be made in few ways, and not a wrong step.
pub(super) fn is_systematic(slip: Slip) -> bool {
    matches!(
        slip,
        Slip::AndOr
            | Slip::DivisorLeadIgnored
            | Slip::EachFactorAlone
            | Slip::Endpoints
            | Slip::LostCommonFactor
            | Slip::LostLeading
            | Slip::MissingZero
            | Slip::NoFlip
            | Slip::NotRescaled
            | Slip::QuotientDegree
            | Slip::RemainderAddedToQuotient
            | Slip::RemainderAsCoefficient
            | Slip::RootSign
            | Slip::SignOfC
    )
}

fn bits_of_choice(places: &[Place], is_counted: impl Fn(Slip) -> bool) -> f64 {
    let count = places.iter().filter(|place| is_counted(place.slip)).count();
    (count.max(1) as f64).log2()
}

/// Of a slip that takes its form from the answer, which then tells that much less.
fn bits_taken(slip: Slip) -> f64 {
    match slip {
        Slip::OneCell | Slip::TermsDropped => 5.0,
        Slip::PairProductOnly | Slip::PairSumOnly => 1.0,
        _ => 0.0,
    }
}

pub(super) fn allows_one(slip: Slip, places: &[Place], evidence: f64) -> bool {
    // One flipped sign that gives the answer exactly counts, unless any small number would do as well.
    let is_sign = matches!(
        slip,
        Slip::LostMinus
            | Slip::NegativeRootLost
            | Slip::OneCellSign
            | Slip::OneRootSign
            | Slip::OneTermSign
            | Slip::PowerSign
    );
    let spare = if is_sign || is_systematic(slip) {
        SPARE_BITS_IF_SYSTEMATIC
    } else {
        SPARE_BITS
    };

    evidence >= bits_of_choice(places, |own| own == slip) + bits_taken(slip) + spare
}

pub(super) fn allows_two(slips: [Slip; 2], places: &[Place], evidence: f64) -> bool {
    let of_its_sort = |slip: Slip| {
        bits_of_choice(places, |own| is_systematic(own) == is_systematic(slip)) + bits_taken(slip)
    };
    let spare = if slips.into_iter().all(is_systematic) {
        SPARE_BITS_IF_SYSTEMATIC - 1.0
    } else {
        SPARE_BITS
    };

    evidence >= slips.into_iter().map(of_its_sort).sum::<f64>() + spare
}
