//! What is printed reads back, and what is typed never panics. The notations themselves are tried
//! in tests/answers.rs.

use super::{Answer, Listed, Numeral, Reader, Reading, Shape};
use crate::algebra::testing::{fraction, number, poly, polynomial, seeded};
use crate::algebra::{Number, Poly, Rational, Real, RealSet, budget};
use crate::locale::Language;
use crate::notation::{Cause, Math, ReadError, Script, ToMath};
use proptest::prelude::*;
use std::cmp::Ordering;

const REAL_NUMBERS: Shape = Shape::List {
    may_be_complex: false,
    of: Listed::Roots,
};

/// The stack of the program's main thread, on which it reads. A test's is smaller.
const MAIN_STACK: usize = 8 << 20;

fn reader_in_x(language: Language) -> Reader {
    language.reader().with_variable('x')
}

/// The maths in every script and language, each with the reader of that language.
fn printings(math: &Math) -> Vec<(String, Reader)> {
    let mut printings = Vec::new();
    for language in Language::all() {
        for script in [Script::Unicode, Script::Ascii, Script::Latex] {
            let text = math.render(script, language.conventions());
            printings.push((text, reader_in_x(language)));
        }
    }
    printings
}

fn numbers_in(answer: &Answer) -> Vec<Number> {
    let Answer::List(entries) = answer else {
        panic!("{answer:?}")
    };

    entries
        .iter()
        .map(|entry| entry.scalar.number().unwrap().clone())
        .collect()
}

fn answers_of(readings: Vec<Reading>) -> Vec<Answer> {
    readings.into_iter().map(|reading| reading.answer).collect()
}

fn shown(answers: &[Answer]) -> Vec<String> {
    answers
        .iter()
        .map(|answer| answer.math('x').bare())
        .collect()
}

fn readings(text: &str, shape: &Shape, code: &str) -> Vec<String> {
    let reader = reader_in_x(Language::from_code(code).unwrap());
    shown(&answers_of(reader.answer(text, shape).unwrap()))
}

fn shapes() -> Vec<Shape> {
    vec![
        Shape::Numbers(1),
        Shape::Numbers(3),
        Shape::ValuesAt(vec![1.into(), 2.into()]),
        Shape::Count,
        Shape::Rounded,
        Shape::Unknown('m'),
        Shape::List {
            may_be_complex: false,
            of: Listed::Candidates,
        },
        Shape::Bound(Ordering::Less),
        Shape::ANY_NUMBERS,
        REAL_NUMBERS,
        Shape::Formula,
        Shape::Factors(poly(&[1, 0, 1])),
        Shape::Division {
            divisor: poly(&[1, -1]),
        },
        Shape::Set,
        Shape::Numeral { base: 2 },
        Shape::Numeral { base: 16 },
        Shape::Signs,
        Shape::Option { count: 3 },
    ]
}

/// Reads the text in every way there is. An error must point into the text, and a reading must
/// print. To run out of work is no fault.
fn survives(text: &str, language: Language) {
    let points_into_text = |error: Option<ReadError>| {
        if let Some(error) = error {
            assert!(error.span.start <= error.span.end, "{text:?}: {error:?}");
            assert!(
                error.span.end <= text.chars().count(),
                "{text:?}: {error:?}"
            );
        }
    };

    for shape in shapes() {
        let _ = budget::within(budget::PREVIEW, || {
            match reader_in_x(language).answer(text, &shape) {
                Ok(readings) => assert!(!shown(&answers_of(readings)).is_empty(), "{text:?}"),
                Err(error) => points_into_text(Some(error)),
            }
        });
    }

    let reader = language.reader();
    let _ = budget::within(budget::PREVIEW, || {
        points_into_text(reader.statement(text, true).err());
        points_into_text(reader.statement(text, false).err());
        points_into_text(reader.number(text).err());
        points_into_text(reader.numbers(text).err());
        points_into_text(reader.pairs(text).err());
        points_into_text(reader.stretch(text).err());
    });
}

const PIECES: &str = r"
    0 1 2 12 000 1.5 ½ x x x X y R Q P i i + - - ± +- * / ^ ² ⁻ √ sqrt
    ( ) ( ) [ ] { } ⟨ ⟩ < > <= = = ≈ ≠ , , ; : . .. | _ ₁ ' !
    \ \{ \} \frac \sqrt \text \overline \pm ∈ ∉ ∞ ∅ ∪ ⇒
    or and v e is not no root two zero double repeated times mult each
    remainder quotient except all real plus minus irreducible base";

/// A few pieces in any order, each with or without a space after it.
fn soup() -> impl Strategy<Value = String> {
    let pieces: Vec<_> = PIECES.split_whitespace().collect();
    let piece = (prop::sample::select(pieces), any::<bool>()).prop_map(|(piece, is_spaced)| {
        let space = if is_spaced { " " } else { "" };
        format!("{piece}{space}")
    });

    prop::collection::vec(piece, 0..9).prop_map(|pieces| pieces.concat())
}

fn language() -> impl Strategy<Value = Language> {
    prop::sample::select(Language::all().collect::<Vec<_>>())
}

fn set() -> impl Strategy<Value = RealSet> {
    let real = number().prop_map(|number| number.real_part());
    let cuts = prop::collection::vec(real, 0..4);
    let inside = prop::collection::vec(any::<bool>(), 7);

    (cuts, inside).prop_map(|(mut cuts, inside)| {
        cuts.sort_by(Number::compare);
        cuts.dedup();
        RealSet::new(cuts.into_iter().map(Real::Exact).collect(), &inside)
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn printed_numbers_read_back(numbers in prop::collection::vec(number(), 1..4)) {
        for (text, reader) in printings(&Math::list(&numbers)) {
            for shape in [Shape::Numbers(numbers.len()), Shape::ANY_NUMBERS] {
                let answers = answers_of(reader.answer(&text, &shape).unwrap());
                prop_assert_eq!(&numbers_in(&answers[0]), &numbers, "{}", text);
            }

            prop_assert_eq!(&reader.numbers(&text).unwrap(), &numbers, "{}", text);
        }
    }

    #[test]
    fn printed_decimals_read_back(units in -2_000_000..2_000_000i64, places in 1..5usize) {
        let value = Rational::from(units) / &Rational::from(10).pow(places);

        for (text, reader) in printings(&Math::decimal(&value, places)) {
            let read = reader.number(&text).unwrap();
            prop_assert_eq!(read, value.clone().into(), "{}", text);
        }
    }

    #[test]
    fn printed_polynomials_read_back(coefficients in prop::collection::vec(number(), 1..5)) {
        let poly = Poly::new(coefficients);

        for (text, reader) in printings(&Math::poly(&poly, 'x')) {
            let answers = answers_of(reader.answer(&text, &Shape::Formula).unwrap());
            let [Answer::Formula(formula)] = &answers[..] else {
                panic!("{text}: {answers:?}")
            };
            prop_assert_eq!(formula.poly.as_ref(), Some(&poly), "{}", text);

            let stated = reader.statement(&text, false).unwrap();
            prop_assert_eq!(&stated.poly, &poly, "{}", text);

            // The preview of what was read must not mean something else either.
            let preview = formula.expr.math('x').bare();
            let restated = reader.statement(&preview, false).unwrap();
            prop_assert_eq!(&restated.poly, &poly, "{}", text);
        }
    }

    #[test]
    fn printed_divisions_read_back(quotient in polynomial(3), remainder in polynomial(1)) {
        let shape = Shape::Division { divisor: poly(&[1, 0, 2]) };
        let math = Math::division(&Math::poly(&quotient, 'x'), &Math::poly(&remainder, 'x'));

        for (text, reader) in printings(&math) {
            let answers = answers_of(reader.answer(&text, &shape).unwrap());
            let [Answer::Division { quotient: first, remainder: Some(second) }] = &answers[..]
            else {
                panic!("{text}")
            };

            prop_assert_eq!(first.poly.as_ref(), Some(&quotient), "{}", text);
            prop_assert_eq!(second.poly.as_ref(), Some(&remainder), "{}", text);
        }
    }

    #[test]
    fn printed_sets_read_back(set in set()) {
        for (text, reader) in printings(&Math::set(&set, Real::to_math)) {
            let answers = answers_of(reader.answer(&text, &Shape::Set).unwrap());
            let Answer::Set(typed) = &answers[0] else {
                panic!("{text}")
            };

            let read = typed.evaluate(&mut |_, real| real.clone());
            prop_assert_eq!(&read, &set, "{}", text);
        }
    }

    #[test]
    fn printed_numerals_read_back(value in fraction(), scale in 1..500i64, base in 2..=36u32) {
        let scaled = value * Number::fraction(scale, 7);
        let value = scaled.as_rational().unwrap();

        for (text, _) in printings(&Numeral::new(value, base).to_math()) {
            let read = Numeral::read(&text, base).map(|numeral| numeral.value());
            prop_assert_eq!(read, Ok(value.clone()), "{}", text);
        }
    }
}

proptest! {
    #![proptest_config(seeded(2500))]

    #[test]
    fn token_soup_never_panics(text in soup(), language in language()) {
        survives(&text, language);
    }

    #[test]
    fn arbitrary_text_never_panics(text in "\\PC{0,12}|[ -~\n]{0,16}", language in language()) {
        survives(&text, language);
    }
}

#[test]
fn deep_nesting_is_refused_and_never_overflows_the_stack() {
    let thread = std::thread::Builder::new().stack_size(MAIN_STACK);
    thread.spawn(read_deep_nesting).unwrap().join().unwrap();
}

fn read_deep_nesting() {
    let reader = reader_in_x(Language::ENGLISH);

    for opening in ["(", "{", "-", "√", "2^", r"\frac", "x∈", "x∉", "±("] {
        let text = opening.repeat(2000) + "1";
        for shape in [Shape::Formula, Shape::Set] {
            let read = || reader.answer(&text, &shape).is_ok();
            let is_read = budget::within(budget::PROBLEM / 20, read) == Ok(true);

            // A chain of labels is flat, and means its last member.
            let is_chain = opening == "x∈" && shape == Shape::Formula;
            assert_eq!(is_read, is_chain, "{opening} as {shape:?}");
        }
    }
}

#[test]
fn a_comma_takes_every_reading_that_fits_and_the_language_s_own_first() {
    assert_eq!(readings("2,5", &REAL_NUMBERS, "en"), ["2; 5", "2.5"]);
    assert_eq!(readings("2,5", &REAL_NUMBERS, "cs"), ["2.5", "2; 5"]);
    assert_eq!(readings("2,5; 7", &REAL_NUMBERS, "en"), ["2.5; 7"]);
    assert_eq!(readings("-7,-3,4", &REAL_NUMBERS, "pl"), ["-7; -3; 4"]);

    assert_eq!(readings("2,5", &Shape::Numbers(2), "it"), ["2; 5"]);
    assert_eq!(
        readings("2,500", &Shape::Numbers(1), "en"),
        ["2500", "2.500"]
    );
    assert_eq!(readings("2,500", &Shape::Numbers(1), "it"), ["2.500"]);
}

#[test]
fn a_problem_is_stated_in_any_of_its_forms() {
    let reader = Language::ENGLISH.reader();

    for text in [
        "3t^2 - 5",
        "W(t) = 3t² − 5",
        "y = 3t2 - 5",
        "3t^2 - 5 = 0",
        "4t^2 = t^2 + 5",
        "[3, 0, -5]",
        "3; 0; -5",
    ] {
        let statement = reader.statement(text, false).unwrap();
        assert_eq!(statement.poly, poly(&[3, 0, -5]), "{text}");
    }
}

#[test]
fn an_error_points_at_its_place() {
    let reader = reader_in_x(Language::ENGLISH);
    let wrong_letter = Cause::WrongLetter { variable: 'x' };
    let binary = Shape::Numeral { base: 2 };

    for (text, shape, cause, span) in [
        ("3(x - 1", Shape::Formula, Cause::Unclosed, 1..2),
        ("x - 1)", Shape::Formula, Cause::Unopened, 5..6),
        ("(x - 4)2", Shape::Formula, Cause::ProductOrPower, 7..8),
        ("x + y", Shape::Formula, wrong_letter, 4..5),
        ("x² +", Shape::Formula, Cause::EndsEarly, 3..4),
        ("5/0", Shape::Numbers(1), Cause::DivisionByZero, 2..3),
        ("1; banana", Shape::Numbers(2), Cause::UnknownWord, 3..9),
        ("[4, 1]", Shape::Set, Cause::BackwardInterval, 1..5),
        ("1021", binary, Cause::BadDigit { base: 2 }, 2..3),
    ] {
        let error = reader.answer(text, &shape).unwrap_err();
        assert_eq!(error, cause.at(&span), "{text}");
    }
}

#[test]
fn an_answer_in_words_is_refused_past_the_limit_and_not_cut_short() {
    let text = format!("yes{} no", " ".repeat(budget::MAX_CHARACTERS));

    for shape in [Shape::YesOrNo, Shape::Counts] {
        let error = reader_in_x(Language::ENGLISH)
            .answer(&text, &shape)
            .unwrap_err();
        assert_eq!(error.cause, Cause::Limit(budget::Limit::Characters));
    }
}
