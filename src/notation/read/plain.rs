//! A short cut past the lexer and the parser for the commonest problems: a small whole number, or a polynomial
//! such as 2x^3 - x + 5 that is already as the tutor would print it. It halves the time of a batch.

use crate::algebra::budget::{self, MAX_DEGREE};
use crate::algebra::{Number, Poly};

/// Longer texts meet their limits in the full reader.
const LONGEST: usize = 1000;

/// The number that `text` starts with, unless it starts with 0, and the rest.
fn leading_number(text: &str) -> Option<(i64, &str)> {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    Some((
        digits.parse().ok().filter(|_| !digits.starts_with('0'))?,
        rest,
    ))
}

/// A coefficient, a power and the rest.
fn leading_term(text: &str) -> Option<(i64, usize, &str)> {
    let (size, rest) = leading_number(text).unwrap_or((1, text));
    let has_digits = rest.len() < text.len();
    let Some(rest) = rest
        .strip_prefix('x')
        .or_else(|| rest.strip_prefix("*x").filter(|_| has_digits))
    else {
        return has_digits.then_some((size, 0, rest));
    };
    let (power, rest) = match rest.strip_prefix('^') {
        Some(exponent) => {
            leading_number(exponent).filter(|(power, _)| (2..=MAX_DEGREE as i64).contains(power))?
        }
        None => (1, rest),
    };
    (size > 1 || !has_digits).then_some((size, power as usize, rest))
}

pub(super) fn whole(text: &str) -> Option<Number> {
    let (sign, digits) = text
        .strip_prefix('-')
        .map_or((1, text), |digits| (-1, digits));
    leading_number(digits)
        .filter(|(_, rest)| rest.is_empty())
        .map(|(size, _)| (sign * size).into())
}

/// Two or more terms in x, with whole coefficients and falling powers.
pub(super) fn poly(text: &str) -> Option<Poly> {
    let (mut sign, mut rest) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let (mut coefficients, mut above) = (Vec::new(), None);
    budget::spend(10 * text.len().min(LONGEST));
    while text.len() <= LONGEST {
        let (size, power, after) = leading_term(rest)?;
        match above {
            None => coefficients.resize_with(power + 1, || Number::ZERO),
            Some(above) if above <= power => return None,
            Some(_) => {}
        }
        coefficients[power] = (sign * size).into();
        let after = after.trim_start_matches(' ');
        sign = match after.as_bytes().first() {
            None => return above.map(|_| Poly::new(coefficients)),
            Some(b'+') => 1,
            Some(b'-') => -1,
            Some(_) => return None,
        };
        (rest, above) = (after[1..].trim_start_matches(' '), Some(power));
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::seeded;
    use crate::notation::{Math, Reader};
    use proptest::prelude::*;

    #[test]
    fn the_usual_spellings_are_taken() {
        let expected = Some(crate::algebra::testing::poly(&[-2, 0, 1, -5]));
        assert_eq!(
            [poly("-2x^3 + x - 5"), poly("-2*x^3+x-5")],
            [expected.clone(), expected]
        );
        assert_eq!(whole("-12"), Some((-12).into()));
    }

    proptest! {
        #![proptest_config(seeded(3000))]
        #[test]
        fn the_full_reader_would_read_and_show_the_same(text in r"-?([0-3]{0,2}\*?(x(\^?[0-9])?)? ?[-+ ] ?){0,2}[0-3]{0,2}x?") {
            // No short cut starts with a space.
            let (reader, spaced) = (Reader::new(false, |_| None), format!(" {text}"));
            if let Some(poly) = poly(&text) {
                let full = reader.statement(&spaced, false).unwrap();
                prop_assert_eq!((full.math().bare(), &full.poly), (Math::poly(&poly, 'x').bare(), &poly));
            }
            if let Some(number) = whole(&text) {
                prop_assert_eq!(reader.number(&spaced), Ok(number));
            }
        }
    }
}
