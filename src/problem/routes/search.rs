//! Which candidate to try next, and which ones need no row at all.

use crate::algebra::{self, Domain, Number, Poly, scheme};
use crate::locale::Text;
use crate::notation::Math;
use crate::text;

/// More candidates than this are too many to try by hand.
const MOST_CANDIDATES: usize = 64;

/// After so many failed rows, their values are used to rule candidates out.
const FAILURES_BEFORE_VALUES: usize = 3;

/// More candidates that are ruled out at once are counted and not named.
const MOST_NAMED: usize = 8;

/// The candidates by size, unless they are too many. The constant term must not be 0.
pub(crate) fn candidates(poly: &Poly, domain: Domain) -> Option<Vec<Number>> {
    let all = algebra::candidates(&poly.primitive(), MOST_CANDIDATES)?;
    let numbers = all.into_iter().map(Number::from);

    Some(numbers.filter(|number| domain.holds(number)).collect())
}

/// How far the trying of candidates has come.
pub(super) struct Search {
    /// Those that have not failed yet, and that a student may still try.
    pub open: Vec<Number>,
    /// Those of them that nothing has ruled out, whole numbers first.
    pub promising: Vec<Number>,
    /// The root that was just found, which may be a root again.
    again: Option<Number>,
    /// The points that have failed under the top row that is in force.
    failed: Vec<Number>,
    failures: usize,
    uses_values: bool,
    domain: Domain,
}

fn keeps_its_sign(numbers: &[Number]) -> bool {
    numbers.iter().all(|number| number.sign().is_ge())
        || numbers.iter().all(|number| number.sign().is_le())
}

/// Whether a root p/q of `poly` leaves p − nq a divisor of the value at the whole number n.
fn fits_value(root: &Number, point: &Number, poly: &Poly) -> bool {
    let Some(fraction) = root.as_rational() else {
        return true;
    };
    let difference = (root - point) * Number::from(fraction.denom().clone());

    difference.is_zero() || (poly.at(point) / difference).as_integer().is_some()
}

impl Search {
    /// `None` if the candidates are too many to try.
    pub(super) fn new(poly: &Poly, domain: Domain) -> Option<Self> {
        let open = candidates(poly, domain)?;

        let mut promising = open.clone();
        promising.sort_by_key(|candidate| candidate.as_integer().is_none());

        Some(Self {
            open,
            promising,
            again: None,
            failed: Vec::new(),
            failures: 0,
            uses_values: true,
            domain,
        })
    }

    /// How many rows would fail for one who goes by the ends, the signs and the bounds. `None` if the
    /// hunt would find nothing, or has too many candidates.
    pub(super) fn failures_on(poly: &Poly, domain: Domain) -> Option<usize> {
        let mut search = Self {
            uses_values: false,
            ..Self::new(poly, domain)?
        };
        let mut left = poly.clone();
        search.narrow(&left);

        while left.degree() > 2
            && search
                .promising
                .iter()
                .any(|candidate| left.at(candidate).is_zero())
        {
            let point = search.next()?;
            let (quotient, value) = scheme::divide(&left, &point);
            if value.is_zero() {
                left = quotient;
            }
            search.record(point, &value, &left);
        }
        (left != *poly).then_some(search.failures)
    }

    /// What one would try next.
    pub(super) fn next(&self) -> Option<Number> {
        let again = self
            .again
            .as_ref()
            .filter(|again| self.promising.contains(again));
        again.or(self.promising.first()).cloned()
    }

    /// Takes note of the `value` that a row ended in, and says what that rules out for `left`.
    pub(super) fn record(&mut self, point: Number, value: &Number, left: &Poly) -> Vec<Text> {
        if value.is_zero() {
            self.again = Some(point);
            self.failed.clear();
            return self.narrow(left);
        }

        self.again = None;
        self.open.retain(|candidate| *candidate != point);
        self.promising.retain(|candidate| *candidate != point);
        self.failures += 1;
        self.failed.push(point.clone());

        // A step has room for one reason, so the values wait for a row that gives no bound.
        let mut remarks = Vec::from_iter(self.rule_out_beyond(&point, left));
        if remarks.is_empty() && self.uses_values && self.failures >= FAILURES_BEFORE_VALUES {
            remarks.extend(self.rule_out_by_values(left));
        }
        remarks
    }

    /// Rules out what the ends and the signs of a new top row do not allow.
    pub(super) fn narrow(&mut self, left: &Poly) -> Vec<Text> {
        if left.degree() < 2 || !left.is_rational() {
            return Vec::new();
        }

        let mut remarks = Vec::new();
        if let Some(possible) = candidates(left, self.domain) {
            let reason = text!("ruled-out-by-ends");
            remarks.extend(self.rule_out(&reason, |candidate| !possible.contains(candidate)));
        }
        if keeps_its_sign(left.lowest_first()) {
            remarks.extend(self.rule_out(&text!("ruled-out-positive"), |candidate| {
                candidate.sign().is_gt()
            }));
        }
        if keeps_its_sign(left.mirrored().lowest_first()) {
            remarks.extend(self.rule_out(&text!("ruled-out-negative"), |candidate| {
                candidate.sign().is_lt()
            }));
        }
        remarks
    }

    /// The signs of a failed row may show that no root lies further from 0.
    fn rule_out_beyond(&mut self, point: &Number, left: &Poly) -> Option<Text> {
        if point.sign().is_gt() {
            let row = scheme::row(&left.highest_first(), point);
            let is_bound = keeps_its_sign(&row);
            self.rule_out(&text!("ruled-out-above", point), |candidate| {
                is_bound && candidate.compare(point).is_gt()
            })
        } else {
            let row = scheme::row(&left.mirrored().highest_first(), &-point);
            let is_bound = keeps_its_sign(&row);
            self.rule_out(&text!("ruled-out-below", point), |candidate| {
                is_bound && candidate.compare(point).is_lt()
            })
        }
    }

    fn rule_out_by_values(&mut self, left: &Poly) -> Option<Text> {
        let mut points = self.failed.clone();
        points.retain(|point| point.as_integer().is_some());

        let fails_any = |candidate: &Number| {
            points
                .iter()
                .any(|point| !fits_value(candidate, point, left))
        };
        self.rule_out(&text!("ruled-out-by-values"), fails_any)
    }

    fn rule_out(&mut self, reason: &Text, is_out: impl Fn(&Number) -> bool) -> Option<Text> {
        let out: Vec<_> = self
            .promising
            .extract_if(.., |candidate| is_out(candidate))
            .collect();

        let which = match out.len() {
            0 => return None,
            1..=MOST_NAMED => text!("ruled-out", candidates = Math::list(&out)),
            count => text!("ruled-out-many", count),
        };
        Some(reason.and(&which))
    }
}
