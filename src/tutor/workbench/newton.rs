//! Newton's method on the workbench: coming near an irrational root, and dividing it out.

use std::iter;

use super::{PLACES, State, carried, is_rational};
use crate::algebra::{Number, Poly, Rational, Real, scheme};
use crate::locale::Text;
use crate::notation::{Math, Symbol};
use crate::{math, text};

/// Iterates that have not settled after so many are given up.
const MOST_ITERATES: usize = 60;
/// An iterate of this many bits has run away.
const RUNAWAY_BITS: usize = 1000;
const SHOWN_ITERATES: usize = 4;
/// How closely an irrational try is followed, in bits.
const TRY_PRECISION: usize = 16;

/// A root, and Newton's way to it.
struct Approach {
    root: Real,
    /// Never empty: the start comes first.
    iterates: Vec<Number>,
}

fn as_shown(number: Number) -> Rational {
    Real::Exact(number).rounded(PLACES)
}

/// `None` where the tangent is flat.
fn next_iterate(poly: &Poly, guess: &Number) -> Option<Number> {
    let (quotient, value) = scheme::divide(poly, guess);
    let slope = quotient.at(guess);
    if slope.is_zero() {
        return None;
    }

    let correction = value / slope;
    Some(carried(&(guess - &correction)))
}

/// Newton's iterates from `start` until they settle.
fn iterates_from(poly: &Poly, start: Rational) -> Vec<Number> {
    let mut iterates = vec![Number::from(start)];

    while iterates.len() < MOST_ITERATES
        && let Some(guess) = iterates.last()
        && let Some(next) = next_iterate(poly, guess)
        && next != *guess
        && next.bits() < RUNAWAY_BITS
    {
        iterates.push(next);
    }
    iterates
}

fn settle_on(root: &Real, iterates: &[Number]) -> bool {
    let is_root = |last: &Number| as_shown(last.clone()) == root.rounded(PLACES);
    iterates.len() < MOST_ITERATES && iterates.last().is_some_and(is_root)
}

impl State {
    pub(super) fn divide_out_by_newton(&mut self) -> Result<(), Text> {
        let Some(Approach { root, iterates }) = self.approach() else {
            return Err(text!("bench-no-newton"));
        };

        let first_few = iterates.iter().take(SHOWN_ITERATES);
        let steps = Math::list(first_few.map(|iterate| Math::short_decimal(iterate, PLACES)));
        let decimal = || math![Symbol::About, Math::decimal(&root.rounded(PLACES), PLACES)];
        let shown = Math::radical_and_decimal(&root, PLACES).unwrap_or_else(decimal);

        self.says = text!("bench-newton", steps, root = shown);
        if let Some(reason) = self.why_start_from(&iterates[0]) {
            self.says = reason.and(&self.says);
        }

        self.is_approximate = true;
        self.found.push(shown);
        self.divide_by(&iterates[iterates.len() - 1]);
        self.cross_off(&root);
        Ok(())
    }

    /// Why the student's last try was not the start, if it was not.
    fn why_start_from(&self, start: &Number) -> Option<Text> {
        let tried = self.tried.last()?;
        let own_start = Number::from(as_shown(tried.real_part()));
        if own_start == *start {
            return None;
        }

        let is_flat = self.rest.derivative().at(tried).is_zero();
        if is_flat {
            Some(text!("bench-flat-start", tried))
        } else {
            Some(text!("bench-other-start", tried))
        }
    }

    /// To the irrational root that is nearest to the last try.
    fn approach(&self) -> Option<Approach> {
        if !self.rest.is_real() {
            return None;
        }

        let from = self.near_last_try();
        let irrational = self.remaining.iter().filter(|root| !is_rational(root));
        let root = irrational.min_by_key(|root| (root.rounded(PLACES) - &from).abs())?;

        // The student's own try comes first. If it leads elsewhere, a start nearer to the root is
        // taken.
        let ever_nearer = (0..=2 * PLACES).map(|places| root.rounded(places));
        let iterates = iter::once(from.rounded(PLACES))
            .chain(ever_nearer)
            .map(|start| iterates_from(&self.rest, start))
            .find(|iterates| settle_on(root, iterates))?;

        Some(Approach {
            root: root.clone(),
            iterates,
        })
    }

    /// 0 if nothing was tried.
    fn near_last_try(&self) -> Rational {
        let Some(point) = self.tried.last() else {
            return Rational::ZERO;
        };

        let (low, _) = point.enclosure(TRY_PRECISION);
        low
    }
}
