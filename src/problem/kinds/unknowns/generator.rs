//! New problems: a polynomial with whole coefficients, some of them hidden behind letters.

use crate::notation::value_at;
use crate::problem::input::GIVEN;
use crate::problem::kinds::prelude::*;

/// The polynomial with `letters` for the coefficients from that of x² down.
fn hidden(poly: &Poly, letters: &[char]) -> String {
    let mut row = Lettered::from_poly(poly, 'x').highest_first('x');

    let first = row.len() - 3;
    for (coefficient, &letter) in row[first..].iter_mut().zip(letters) {
        *coefficient = Lettered::letter(letter);
    }
    Math::lettered(&Lettered::from_highest(&row, 'x'), 'x').bare()
}

fn remainder_by(divisor: &Poly, poly: &Poly) -> String {
    let (_, remainder) = poly.div_rem(divisor);
    format!(
        "P mod ({}) = {}",
        typed_poly(divisor),
        typed_poly(&remainder)
    )
}

pub(super) fn generate(dice: &mut Dice, level: Level) -> Generated {
    let roots = dice.distinct(3, 3);
    let [first, second] = [0, 1].map(|index| Poly::linear(&roots[index]));

    let poly = match level {
        Level::One | Level::Two => Poly::from_roots(&roots),
        Level::Three => dice.full_poly(3, 6),
        Level::Four => first.pow(2) * dice.full_poly(1, 5),
        Level::Five => &first * &second * dice.full_poly(2, 3) + dice.full_poly(1, 5),
    };
    let given = match level {
        Level::One => value_at(&roots[0]).equals(&0usize).bare(),
        Level::Two | Level::Three => format!(
            "{}; {}",
            remainder_by(&first, &poly),
            remainder_by(&second, &poly)
        ),
        Level::Four => remainder_by(&first.pow(2), &poly),
        Level::Five => remainder_by(&(first * second), &poly),
    };

    let letters: &[char] = if level == Level::One {
        &['k']
    } else {
        &['a', 'b']
    };
    vec![(POLY, hidden(&poly, letters)), (GIVEN, given)]
}
