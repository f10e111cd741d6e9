//! Numbers in order, and what a decimal may stand for.

use super::{Finding, Judge, Parts, plainly, wrong};
use crate::algebra::{Number, Rational, Real, RootValue};
use crate::locale::Text;
use crate::marking::Slip;
use crate::notation::{ListItem, Numeral, Scalar, ToMath, form};
use crate::text;

/// A decimal stands for a root only with this many places or more.
const FEWEST_PLACES: usize = 2;

/// A number with the right value, whose form is still to be looked at.
pub(super) struct TypedNumber<'a> {
    pub scalar: &'a Scalar,
    /// Whether the number that it names can be written with square roots at most.
    pub has_exact_form: bool,
}

/// Whether `typed` is a decimal that `real` correctly rounds to, with at least `fewest` places.
fn is_rounding(typed: &Scalar, real: &Real, fewest: usize) -> bool {
    let Some(places) = typed.expr.decimal_places() else {
        return false;
    };
    places >= fewest && typed.number() == Some(&real.rounded(places).into())
}

/// Whether `typed` could be an exact `real` cut off after so many places.
fn is_cut_off(typed: &Scalar, real: &Real, places: usize) -> bool {
    let Some(value) = typed.number() else {
        return false;
    };
    if real.as_exact().is_none() || places < FEWEST_PLACES {
        return false;
    }

    let unit = Number::ONE / Number::from(10).pow(places);
    let low = Real::Exact(value - &unit);
    let high = Real::Exact(value + &unit);
    real.compare(&low).is_gt() && real.compare(&high).is_lt()
}

/// Whether `typed` is good enough for a root that has no exact form.
pub(super) fn stands_for(typed: &Scalar, real: &Real) -> bool {
    real.as_exact().is_none() && is_rounding(typed, real, FEWEST_PLACES)
}

/// Whether `typed` is near `exact` the way a rounded or cut-off decimal is.
pub(super) fn is_close(typed: &Scalar, exact: &RootValue) -> bool {
    let RootValue::Real(real) = exact else {
        return false;
    };
    let Some(places @ 1..) = typed.expr.decimal_places() else {
        return false;
    };

    typed.value != *exact && (is_rounding(typed, real, 1) || is_cut_off(typed, real, places))
}

/// Whether `typed` is less than one unit of the last of so many places from `value`.
pub(super) fn is_near(value: &Number, places: usize, typed: &Number) -> bool {
    let units_off = (typed - value) * Number::from(10).pow(places);
    units_off.is_real() && (&units_off * &units_off - Number::ONE).sign().is_lt()
}

/// What is certain of a lone number that is wrong.
fn too_high_or_low(typed: &RootValue, exact: &RootValue) -> Text {
    match (typed, exact) {
        (RootValue::Real(typed), RootValue::Real(exact)) if typed.compare(exact).is_gt() => {
            text!("wrong-too-high")
        }
        (RootValue::Real(_), RootValue::Real(_)) => text!("wrong-too-low"),
        (RootValue::Real(_), RootValue::Complex(_)) => text!("wrong-not-complex"),
        (RootValue::Complex(_), RootValue::Real(_)) => text!("wrong-not-real"),
        _ => text!("wrong-plain"),
    }
}

pub(super) fn numeral(wanted: &Numeral, typed: &Numeral) -> Finding {
    let error = (wanted.value() - typed.value()).abs();
    let places = typed.fraction.len();
    let lacks_period = !wanted.period.is_empty() && typed.period.is_empty();

    if lacks_period && places >= FEWEST_PLACES {
        let units_off = &error * &Rational::from(typed.base as usize).pow(places);
        if units_off < Rational::ONE {
            let rounded = text!("wrong-rounded", typed = typed.to_math());
            return wrong(rounded.and(&text!("example-numeral"))).named(Slip::Rounded);
        }
    }

    if error.is_zero() {
        return Finding::Right;
    }

    let is_decimal = typed.base == 10;
    wrong(if is_decimal {
        too_high_or_low(
            &Number::from(typed.value()).into(),
            &Number::from(wanted.value()).into(),
        )
    } else {
        text!(
            "wrong-numeral",
            typed = typed.to_math(),
            value = typed.value()
        )
    })
}

impl Judge {
    pub(super) fn near(self, value: &Number, places: usize, typed: &Scalar) -> Finding {
        if !typed
            .number()
            .is_some_and(|number| is_near(value, places, number))
        {
            return wrong(text!("wrong-plain"));
        }
        self.finished([&typed.expr])
    }

    /// A higher root is finished as it stands, unless it hides a plainer number.
    pub(super) fn finished_numbers<'a>(
        self,
        numbers: impl IntoIterator<Item = TypedNumber<'a>>,
    ) -> Finding {
        let plain = numbers
            .into_iter()
            .filter(|typed| typed.has_exact_form || typed.scalar.number().is_some());
        self.finished(plain.map(|typed| &typed.scalar.expr))
    }

    pub(super) fn rounded(self, typed: &Scalar, exact: &RootValue) -> Finding {
        let typed = self.show(&typed.expr);
        let says = match exact.as_exact() {
            Some(_) => text!("wrong-rounded", typed),
            None => text!("wrong-too-few-places", typed),
        };
        wrong(says).named(Slip::Rounded)
    }

    pub(super) fn numbers(self, wanted: &[Number], typed: &[ListItem]) -> Finding {
        let mut right = 0;
        let mut first_wrong = None;

        for (index, (item, number)) in typed.iter().zip(wanted).enumerate() {
            let exact = RootValue::from(number.clone());
            if item.scalar.value != exact {
                first_wrong.get_or_insert((index, exact));
            } else if form::collected(&item.scalar.expr).is_ok() {
                right += 1;
            }
        }

        let finding = if typed.len() != wanted.len() {
            let says = text!("wrong-count", wanted = wanted.len(), typed = typed.len());
            wrong(says)
        } else if let Some((index, exact)) = first_wrong {
            self.wrong_number(typed, index, &exact)
        } else {
            return self.finished(typed.iter().map(|item| &item.scalar.expr));
        };

        finding.earning(Parts {
            right,
            extra: typed.len().saturating_sub(wanted.len()),
            wanted: wanted.len(),
        })
    }

    /// The number at `index` should have been `exact`.
    fn wrong_number(self, items: &[ListItem], index: usize, exact: &RootValue) -> Finding {
        let scalar = &items[index].scalar;
        if is_close(scalar, exact) {
            return self.rounded(scalar, exact);
        }
        if items.len() == 1 {
            return wrong(too_high_or_low(&scalar.value, exact));
        }

        let typed = self.show(&scalar.expr);
        wrong(text!("wrong-at-place", place = index + 1, typed))
    }

    /// A number that was to be rounded, so that the exact value is no help to one who is close.
    pub(super) fn decimal(self, value: &Rational, places: usize, typed: &[ListItem]) -> Finding {
        let value = Number::from(value.clone());

        if let [ListItem { scalar, .. }] = typed
            && let Some(number) = scalar.number()
            && *number != value
        {
            let units_off_squared = (number - &value).pow(2) * Number::from(100).pow(places);
            let is_last_place_off = places > 1 && units_off_squared == Number::ONE;

            if is_last_place_off || is_close(scalar, &value.clone().into()) {
                let says = text!("wrong-places", typed = self.show(&scalar.expr), places);
                return wrong(says).named(Slip::Rounded);
            }
        }

        self.numbers(&[value], typed)
    }

    pub(super) fn radical(self, value: &Real, typed: &Scalar) -> Finding {
        let value = RootValue::Real(value.clone());
        if is_close(typed, &value) {
            let says = text!("wrong-rounded", typed = self.show(&typed.expr));
            return wrong(says).named(Slip::Rounded);
        }

        plainly(typed.value == value)
    }
}

/// `None` for a number that cannot be compared exactly.
pub(super) fn within(value: &Number, tolerance: &Number, typed: &Scalar) -> Option<Finding> {
    let off = typed.number()? - value;
    let is_near = off.is_real() && off.pow(2).compare(&tolerance.pow(2)).is_le();

    Some(if is_near {
        Finding::Right
    } else {
        wrong(too_high_or_low(&typed.value, &value.clone().into()))
    })
}
