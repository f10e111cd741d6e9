//! A value found by putting the number in for the variable.

use crate::algebra::Lettered;
use crate::notation::{Math, Symbol, ToMath, math};
use crate::problem::Input;
use crate::text;
use crate::working::{Move, Wanted, Working};

pub(crate) const ROUTE: Input = super::ROUTE.among(&["scheme", "direct"]);

/// The polynomial with the point in brackets in the variable's place.
fn with_point(poly: &Lettered, variable: char, point: &Lettered) -> Math {
    let is_bare = point
        .as_number()
        .is_some_and(|number| number.as_count().is_some());
    let base = if is_bare {
        point.to_math()
    } else {
        point.to_math().bracketed()
    };

    let terms = poly
        .by_powers_of(variable)
        .into_iter()
        .rev()
        .map(|(power, coefficient)| {
            let raised = base.clone().power(power);
            match coefficient.as_number() {
                _ if power == 0 => coefficient.to_math(),
                Some(number) if number.pow(2).is_one() => Math::term(&number, raised),
                _ => math![coefficient.to_math().as_factor(), Symbol::Times, raised],
            }
        });
    Math::sum(terms)
}

/// Writes `name` = the polynomial at `point`, and works out each term. Adding them is left to [`add_up`].
pub(crate) fn put_in(
    working: &mut Working,
    name: &Math,
    poly: &Lettered,
    variable: char,
    point: &Lettered,
) {
    let sum = with_point(poly, variable, point);
    working.make_move(Move::Direct);
    working.line(name.clone().equals(&sum));
    working.step(text!("direct-put-in", point, variable));

    let terms = poly.by_powers_of(variable).into_iter().rev();
    let values: Vec<_> = terms
        .map(|(power, coefficient)| coefficient * point.pow(power))
        .collect();
    working.line(
        name.clone()
            .equals(&Math::sum(values.iter().map(ToMath::to_math))),
    );

    let step = working.step(text!("direct-terms"));
    let numbers: Option<Vec<_>> = values.iter().map(Lettered::as_number).collect();
    if let Some(numbers) = numbers.filter(|numbers| numbers.len() > 1) {
        step.ask(
            text!("ask-direct-terms", count = numbers.len()),
            text!("hint-direct-terms"),
            Wanted::Numbers(numbers),
        );
    }
}

pub(crate) fn add_up(working: &mut Working, name: &Math, value: &Lettered) {
    working.line(name.clone().equals(value));

    let wanted = match value.as_number() {
        Some(number) => Wanted::Number(number),
        None => Wanted::Lettered(value.clone(), value.letters().into_iter().collect()),
    };
    working.step(text!("direct-add")).ask(
        text!("ask-direct-sum", name),
        text!("direct-add"),
        wanted,
    );
}
