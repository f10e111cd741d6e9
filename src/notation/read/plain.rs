//! A shortcut past the lexer and the parser for the commonest problems: a small whole number, or a
//! polynomial such as 2x^3 - x + 5 that is already as the tutor would print it. It halves the time
//! of a batch.
//!
//! ```text
//! whole = ["-"] size
//! poly  = ["-"] term sign term {sign term}       the powers fall
//! term  = size | [size ["*"]] "x" ["^" size]     neither size is 1 beside an x
//! sign  = {" "} ("+" | "-") {" "}
//! size  = digits that do not begin with 0
//! ```

use crate::algebra::budget::{self, MAX_DEGREE};
use crate::algebra::{Number, Poly};

/// Longer texts meet their limits in the full reader.
const LONGEST: usize = 1000;
const COST_OF_BYTE: usize = 10;

/// A term without its sign.
struct PlainTerm {
    size: i64,
    power: usize,
}

pub(super) fn whole(text: &str) -> Option<Number> {
    let (sign, digits) = leading_minus(text);
    let (size, rest) = leading_size(digits)?;
    rest.is_empty().then(|| (sign * size).into())
}

/// Two or more terms in x, with whole coefficients and falling powers.
pub(super) fn poly(text: &str) -> Option<Poly> {
    budget::spend(COST_OF_BYTE * text.len().min(LONGEST));
    if text.len() > LONGEST {
        return None;
    }

    let (sign, unsigned) = leading_minus(text.trim_end_matches(' '));
    let (lead, mut rest) = leading_term(unsigned)?;
    if rest.is_empty() {
        return None;
    }

    let mut coefficients = Vec::new();
    coefficients.resize_with(lead.power + 1, || Number::ZERO);
    coefficients[lead.power] = (sign * lead.size).into();

    let mut last_power = lead.power;
    while !rest.is_empty() {
        let (sign, unsigned) = leading_sign(rest)?;
        let (term, after) = leading_term(unsigned)?;
        if term.power >= last_power {
            return None;
        }

        coefficients[term.power] = (sign * term.size).into();
        last_power = term.power;
        rest = after;
    }
    Some(Poly::new(coefficients))
}

// Each of these gives what the text begins with, and then the rest of the text.

fn leading_minus(text: &str) -> (i64, &str) {
    match text.strip_prefix('-') {
        Some(rest) => (-1, rest),
        None => (1, text),
    }
}

fn leading_sign(text: &str) -> Option<(i64, &str)> {
    let text = text.trim_start_matches(' ');
    let sign = match text.as_bytes().first()? {
        b'+' => 1,
        b'-' => -1,
        _ => return None,
    };
    Some((sign, text[1..].trim_start_matches(' ')))
}

fn leading_term(text: &str) -> Option<(PlainTerm, &str)> {
    let Some((size, rest)) = leading_size(text) else {
        let (power, rest) = leading_power(text.strip_prefix('x')?)?;
        return Some((PlainTerm { size: 1, power }, rest));
    };
    let Some(after_x) = rest.strip_prefix('x').or_else(|| rest.strip_prefix("*x")) else {
        return Some((PlainTerm { size, power: 0 }, rest));
    };

    // The tutor would not print 1x.
    if size == 1 {
        return None;
    }

    let (power, rest) = leading_power(after_x)?;
    Some((PlainTerm { size, power }, rest))
}

/// The power of the x that stood just before `text`.
fn leading_power(text: &str) -> Option<(usize, &str)> {
    let Some(exponent) = text.strip_prefix('^') else {
        return Some((1, text));
    };

    let (power, rest) = leading_size(exponent)?;
    let power = usize::try_from(power).ok()?;
    (2..=MAX_DEGREE).contains(&power).then_some((power, rest))
}

fn leading_size(text: &str) -> Option<(i64, &str)> {
    if text.starts_with('0') {
        return None;
    }

    let length = text.bytes().take_while(u8::is_ascii_digit).count();
    let (digits, rest) = text.split_at(length);
    Some((digits.parse().ok()?, rest))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::{self, seeded};
    use crate::notation::{Math, Reader};
    use proptest::test_runner::TestRunner;
    use std::cell::Cell;

    /// Texts that the shortcut takes, and many that only just miss.
    const NEARLY_PLAIN: &str = r"-?([0-3]{0,2}\*?(x(\^?[0-9])?)? ?[-+ ] ?){0,2}[0-3]{0,2}x?";

    const TEXTS_TRIED: u32 = 3000;
    /// A comparison of fewer texts than this would prove little.
    const FEWEST_TAKEN: usize = 50;

    fn reader() -> Reader {
        Reader::new(false, |_| None, |_| None)
    }

    /// The same text for the full reader, since no shortcut starts with a space.
    fn spaced(text: &str) -> String {
        format!(" {text}")
    }

    /// Runs `check` on each nearly plain text that `shortcut` takes, and fails if it takes few.
    fn check_those_taken<T>(shortcut: fn(&str) -> Option<T>, check: impl Fn(&str, T)) {
        let taken = Cell::new(0);
        let outcome = TestRunner::new(seeded(TEXTS_TRIED)).run(&NEARLY_PLAIN, |text| {
            if let Some(value) = shortcut(&text) {
                taken.set(taken.get() + 1);
                check(&text, value);
            }
            Ok(())
        });
        outcome.unwrap();

        let taken = taken.get();
        assert!(
            taken >= FEWEST_TAKEN,
            "the shortcut took only {taken} texts"
        );
    }

    #[test]
    fn the_usual_spellings_are_taken() {
        let expected = Some(testing::poly(&[-2, 0, 1, -5]));

        assert_eq!(poly("-2x^3 + x - 5"), expected);
        assert_eq!(poly("-2*x^3+x-5"), expected);
        assert_eq!(whole("-12"), Some((-12).into()));
    }

    #[test]
    fn the_reader_takes_the_shortcut_for_a_polynomial() {
        // Only the full reader keeps the typed shape.
        let has_shape = |text: &str| reader().statement(text, false).unwrap().expr.is_some();

        assert!(!has_shape("2x^3 - x + 5"));
        assert!(has_shape(&spaced("2x^3 - x + 5")));
    }

    #[test]
    fn the_reader_takes_the_shortcut_for_a_whole_number() {
        // Only the full reader is charged for its work.
        let number_is_free = |text: &str| budget::within(0, || reader().number(text)).is_ok();
        let list_is_free = |text: &str| budget::within(0, || reader().numbers(text)).is_ok();

        assert!(number_is_free("-12"));
        assert!(!number_is_free(&spaced("-12")));
        assert!(list_is_free("-12"));
        assert!(!list_is_free(&spaced("-12")));
    }

    #[test]
    fn the_full_reader_would_read_and_show_the_same_polynomial() {
        check_those_taken(poly, |text, poly| {
            let full = reader().statement(&spaced(text), false).unwrap();

            assert_eq!(full.poly, poly);
            assert_eq!(full.math().bare(), Math::poly(&poly, 'x').bare());
        });
    }

    #[test]
    fn the_full_reader_would_read_the_same_number() {
        check_those_taken(whole, |text, number| {
            assert_eq!(reader().number(&spaced(text)), Ok(number));
        });
    }
}
