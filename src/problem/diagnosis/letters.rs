//! Finding letters, with one of the equations set up wrongly.

use super::{Run, Value};
use crate::algebra::{Lettered, Number, System};
use crate::marking::Slip;
use crate::notation::{Math, Side, Symbol, ToMath, math};
use crate::problem::routes::conditions::derivative;
use crate::problem::task::Letters;
use crate::text;

/// The polynomial at a number, term by term.
fn put_in(poly: &Lettered, variable: char, point: &Number, run: &mut Run) -> Lettered {
    let says = || text!("cause-opposite-put-in", used = -point, point);
    let is_flipped = !point.is_zero() && run.makes(Slip::SignOfC, says);
    let point = if is_flipped { -point } else { point.clone() };
    let is_negative = point.is_real() && point.sign().is_lt();

    let mut sum = Lettered::ZERO;
    for (power, coefficient) in poly.by_powers_of(variable) {
        let term = || {
            math![
                coefficient.to_math().as_factor(),
                Symbol::Times,
                point.to_math().bracketed().power(power)
            ]
        };

        let has_wrong_sign = match power {
            1 if is_negative => run.makes(Slip::OneTermSign, || {
                text!("cause-product-sign", product = term())
            }),
            2.. if is_negative && coefficient == Lettered::constant(1) => {
                run.makes(Slip::PowerSign, || {
                    text!(
                        "cause-power-sign",
                        power = point.to_math().bracketed().power(power)
                    )
                })
            }
            2.. if is_negative => run.makes(Slip::PowerSign, || {
                text!("cause-power-in-term", term = term())
            }),
            _ => false,
        };
        let value = coefficient.scaled(&point.pow(power));
        sum = if has_wrong_sign {
            sum - value
        } else {
            sum + value
        };
    }
    sum
}

/// In the letters' order. `None` unless the equations have one solution.
pub(super) fn values(task: &Letters, run: &mut Run) -> Option<Value> {
    let Letters {
        poly,
        conditions,
        unknown: letters,
    } = task;
    let variable = conditions.variable;

    let mut equations = Vec::new();
    for condition in &conditions.all {
        let (Side::At { order, point }, Side::Known(wanted, _)) =
            (&condition.left, &condition.right)
        else {
            equations.extend(conditions.equations_of(condition, poly));
            continue;
        };

        let value = put_in(
            &derivative(poly, variable, *order),
            variable,
            &point.as_number()?,
            run,
        );
        let number = value.constant_term();
        let says = || text!("cause-moved", term = Math::list([&number]));

        let mut equation = &value - wanted;
        if !number.is_zero() && run.makes(Slip::MovedWithoutSign, says) {
            equation = equation - Lettered::constant(Number::from(2) * number);
        }
        equations.push(equation);
    }

    let system = System::solve(&equations).ok()?;
    let values = letters
        .iter()
        .map(|&letter| system.reduced(&Lettered::letter(letter)).as_number());
    Some(Value::Numbers(values.collect::<Option<_>>()?))
}
