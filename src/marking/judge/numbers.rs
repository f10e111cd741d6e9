//! Numbers in order, and what a decimal may stand for.

use super::{Finding, Judge, plainly, wrong};
use crate::algebra::{Number, Rational, Real, RootValue};
use crate::marking::Slip;
use crate::notation::{ListItem, Numeral, Scalar, ToMath, form};
use crate::text;

/// A decimal stands for a root only with this many places or more.
const FEWEST_PLACES: usize = 2;

/// Whether `typed` is a decimal that `real` correctly rounds to, with at least `fewest` places.
fn is_rounding(typed: &Scalar, real: &Real, fewest: usize) -> bool {
    let places = typed
        .expr
        .decimal_places()
        .filter(|&places| places >= fewest);
    places.is_some_and(|places| typed.number() == Some(&real.rounded(places).into()))
}

/// Whether `typed` is good enough for a root that has no exact form.
pub(super) fn stands_for(typed: &Scalar, real: &Real) -> bool {
    real.as_exact().is_none() && is_rounding(typed, real, FEWEST_PLACES)
}

/// Whether `typed` is near `exact` the way a rounded or cut-off decimal is.
pub(super) fn is_close(typed: &Scalar, exact: &RootValue) -> bool {
    let (RootValue::Real(real), Some(places @ 1..)) = (exact, typed.expr.decimal_places()) else {
        return false;
    };
    let cut_off = |value: &Number| {
        let [low, high] = [-1, 1]
            .map(|side| Real::Exact(value + &(Number::from(side) / Number::from(10).pow(places))));
        places >= FEWEST_PLACES && real.compare(&low).is_gt() && real.compare(&high).is_lt()
    };
    typed.value != *exact
        && (is_rounding(typed, real, 1)
            || real.as_exact().is_some() && typed.number().is_some_and(cut_off))
}

pub(super) fn near(value: &Number, places: usize, typed: &Scalar) -> Finding {
    let error = typed
        .number()
        .map(|typed| (typed - value) * Number::from(10).pow(places));
    plainly(
        error
            .is_some_and(|error| error.is_real() && (&error * &error - Number::ONE).sign().is_lt()),
    )
}

pub(super) fn numeral(wanted: &Numeral, typed: &Numeral) -> Finding {
    let error = (wanted.value() - typed.value()).abs();
    let is_cut_off = !wanted.period.is_empty()
        && typed.period.is_empty()
        && typed.fraction.len() >= FEWEST_PLACES
        && &error * &Rational::from(typed.base as usize).pow(typed.fraction.len()) < Rational::ONE;
    if is_cut_off {
        return wrong(
            text!("wrong-rounded", typed = typed.to_math()).and(&text!("example-numeral")),
        )
        .named(Slip::Rounded);
    }
    plainly(error.is_zero())
}

impl Judge {
    /// A higher root is finished as it stands, unless it hides a plainer number.
    pub(super) fn finished_numbers<'a>(
        &self,
        pairs: impl IntoIterator<Item = (&'a Scalar, bool)>,
    ) -> Finding {
        self.finished(
            pairs
                .into_iter()
                .filter(|(typed, is_plain)| *is_plain || typed.number().is_some())
                .map(|(typed, _)| &typed.expr),
        )
    }

    pub(super) fn rounded(&self, typed: &Scalar, exact: &RootValue) -> Finding {
        let typed = self.show(&typed.expr);
        let says = match exact.as_exact() {
            Some(_) => text!("wrong-rounded", typed),
            None => text!("wrong-too-few-places", typed),
        };
        wrong(says).named(Slip::Rounded)
    }

    pub(super) fn numbers(&self, wanted: &[Number], typed: &[ListItem]) -> Finding {
        let pairs = || {
            typed
                .iter()
                .map(|entry| &entry.scalar)
                .zip(wanted.iter().cloned().map(RootValue::from))
        };
        let right = pairs()
            .filter(|(typed, wanted)| {
                typed.value == *wanted && form::collected(&typed.expr).is_ok()
            })
            .count();
        let finding = match pairs()
            .enumerate()
            .find(|(_, (typed, wanted))| typed.value != *wanted)
        {
            _ if typed.len() != wanted.len() => wrong(text!(
                "wrong-count",
                wanted = wanted.len(),
                typed = typed.len()
            )),
            None => return self.finished_numbers(typed.iter().map(|entry| (&entry.scalar, true))),
            Some((_, (typed, wanted))) if is_close(typed, &wanted) => self.rounded(typed, &wanted),
            Some(_) if wanted.len() == 1 => wrong(text!("wrong-plain")),
            Some((index, (typed, _))) => wrong(text!(
                "wrong-at-place",
                place = index + 1,
                typed = self.show(&typed.expr)
            )),
        };
        finding.earning(
            right,
            typed.len().saturating_sub(wanted.len()),
            wanted.len(),
        )
    }

    /// A number that was to be rounded, so that the exact value is no help to one who is close.
    pub(super) fn decimal(&self, value: &Rational, places: usize, typed: &[ListItem]) -> Finding {
        let value = Number::from(value.clone());
        if let [ListItem { scalar, .. }] = typed
            && let Some(number) = scalar.number().filter(|number| **number != value)
        {
            let one_unit_off =
                (number - &value).pow(2) * Number::from(100).pow(places) == Number::ONE;
            if one_unit_off && places > 1 || is_close(scalar, &value.clone().into()) {
                return wrong(text!(
                    "wrong-places",
                    typed = self.show(&scalar.expr),
                    places
                ))
                .named(Slip::Rounded);
            }
        }
        self.numbers(&[value], typed)
    }

    pub(super) fn radical(&self, value: &Real, typed: &Scalar) -> Finding {
        let value = RootValue::Real(value.clone());
        if is_close(typed, &value) {
            return wrong(text!("wrong-rounded", typed = self.show(&typed.expr)))
                .named(Slip::Rounded);
        }
        plainly(typed.value == value)
    }
}
