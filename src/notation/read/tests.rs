//! What is printed reads back, and what is typed never panics. The notations themselves are tried in
//! tests/answers.rs.

use super::{Answer, Numeral, Reader, Shape};
use crate::algebra::testing::{fraction, number, poly, polynomial, seeded};
use crate::algebra::{Number, Poly, Rational, Real, RealSet, budget};
use crate::locale::Language;
use crate::notation::{Cause, Math, Script, ToMath};
use proptest::prelude::*;
use std::cmp::Ordering;

/// The maths in every script and language, each with the reader of that language.
fn printings(math: &Math) -> Vec<(String, Reader)> {
    let in_language = |language: Language| {
        [Script::Unicode, Script::Ascii, Script::Latex].map(|script| {
            (
                math.render(script, language.conventions()),
                language.reader().with_variable('x'),
            )
        })
    };
    Language::all().flat_map(in_language).collect()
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

fn readings(text: &str, shape: &Shape, code: &str) -> Vec<String> {
    let reader = Language::from_code(code)
        .unwrap()
        .reader()
        .with_variable('x');
    reader
        .answer(text, shape)
        .unwrap()
        .iter()
        .map(|answer| answer.math('x').bare())
        .collect()
}

fn shapes() -> Vec<Shape> {
    vec![
        Shape::Numbers(1),
        Shape::Numbers(3),
        Shape::ValuesAt(vec![1.into(), 2.into()]),
        Shape::Count,
        Shape::Rounded,
        Shape::Bound(Ordering::Less),
        Shape::List {
            may_be_complex: true,
        },
        Shape::List {
            may_be_complex: false,
        },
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

/// Reads the text in every way there is. An error must point into the text, and a reading must print.
fn survives(text: &str, language: Language) {
    let reader = language.reader();
    let mut errors = Vec::new();
    for shape in shapes() {
        let _ = budget::within(budget::PREVIEW, || {
            match reader.with_variable('x').answer(text, &shape) {
                Ok(answers) => {
                    let printed: Vec<_> = answers
                        .iter()
                        .map(|answer| answer.math('x').bare())
                        .collect();
                    assert!(!printed.is_empty(), "{text:?}");
                }
                Err(error) => errors.push(error),
            }
        });
    }
    let _ = budget::within(budget::PREVIEW, || {
        errors.extend(reader.statement(text, true).err());
        errors.extend(reader.statement(text, false).err());
        errors.extend(reader.number(text).err());
        errors.extend(reader.numbers(text).err());
        errors.extend(reader.pairs(text).err());
        errors.extend(reader.stretch(text).err());
    });
    for error in errors {
        assert!(
            error.span.start <= error.span.end && error.span.end <= text.chars().count(),
            "{text:?}: {error:?}"
        );
    }
}

const PIECES: &str = r"0 1 2 12 000 1.5 ½ x x x X y R Q P i i + - - ± +- * / ^ ² ⁻ √ sqrt ( ) ( ) [ ] { } ⟨ ⟩ < > <= = = ≈ ≠
    , , ; : . .. | _ ₁ ' ! \ \{ \} \frac \sqrt \text \overline \pm ∈ ∉ ∞ ∅ ∪ ⇒ or and v e is not no root two zero
    double repeated times mult each remainder quotient except all real plus minus irreducible base";

fn soup() -> impl Strategy<Value = String> {
    let piece = (
        prop::sample::select(PIECES.split_whitespace().collect::<Vec<_>>()),
        any::<bool>(),
    );
    prop::collection::vec(piece, 0..9).prop_map(|pieces| {
        pieces
            .iter()
            .flat_map(|(piece, spaced)| [*piece, if *spaced { " " } else { "" }])
            .collect()
    })
}

fn language() -> impl Strategy<Value = Language> {
    prop::sample::select(Language::all().collect::<Vec<_>>())
}

fn set() -> impl Strategy<Value = RealSet> {
    let cuts = prop::collection::vec(number().prop_map(|number| number.real_part()), 0..4);
    (cuts, prop::collection::vec(any::<bool>(), 7)).prop_map(|(mut cuts, inside)| {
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
            for shape in [Shape::Numbers(numbers.len()), Shape::List { may_be_complex: true }] {
                prop_assert_eq!(&numbers_in(&reader.answer(&text, &shape).unwrap()[0]), &numbers, "{}", text);
            }
            prop_assert_eq!(&reader.numbers(&text).unwrap(), &numbers, "{}", text);
        }
    }

    #[test]
    fn printed_decimals_read_back(units in -2_000_000..2_000_000i64, places in 1..5usize) {
        let value = Rational::from(units) / &Rational::from(10).pow(places);
        for (text, reader) in printings(&Math::decimal(&value, places)) {
            prop_assert_eq!(reader.number(&text).unwrap(), value.clone().into(), "{}", text);
        }
    }

    #[test]
    fn printed_polynomials_read_back(coefficients in prop::collection::vec(number(), 1..5)) {
        let poly = Poly::new(coefficients);
        for (text, reader) in printings(&Math::poly(&poly, 'x')) {
            let answers = reader.answer(&text, &Shape::Formula).unwrap();
            let [Answer::Formula(formula)] = &answers[..] else { panic!("{text}: {answers:?}") };
            prop_assert_eq!(formula.poly.as_ref(), Some(&poly), "{}", text);
            prop_assert_eq!(&reader.statement(&text, false).unwrap().poly, &poly, "{}", text);
            // The preview of what was read must not mean something else either.
            prop_assert_eq!(&reader.statement(&formula.expr.math('x').bare(), false).unwrap().poly, &poly, "{}", text);
        }
    }

    #[test]
    fn printed_divisions_read_back(quotient in polynomial(3), remainder in polynomial(1)) {
        let shape = Shape::Division { divisor: poly(&[1, 0, 2]) };
        for (text, reader) in printings(&Math::division(&Math::poly(&quotient, 'x'), &Math::poly(&remainder, 'x'))) {
            let answers = reader.answer(&text, &shape).unwrap();
            let [Answer::Division { quotient: first, remainder: Some(second) }] = &answers[..] else { panic!("{text}") };
            prop_assert_eq!([first.poly.as_ref(), second.poly.as_ref()], [Some(&quotient), Some(&remainder)], "{}", text);
        }
    }

    #[test]
    fn printed_sets_read_back(set in set()) {
        for (text, reader) in printings(&Math::set(&set, Real::to_math)) {
            let Answer::Set(read) = &reader.answer(&text, &Shape::Set).unwrap()[0] else { panic!("{text}") };
            prop_assert_eq!(&read.evaluate(&mut |_, real| real.clone()), &set, "{}", text);
        }
    }

    #[test]
    fn printed_numerals_read_back(value in fraction(), scale in 1..500i64, base in 2..=36u32) {
        let value = (value * Number::fraction(scale, 7)).as_rational().unwrap().clone();
        for (text, _) in printings(&Numeral::new(&value, base).to_math()) {
            prop_assert_eq!(Numeral::read(&text, base).map(|numeral| numeral.value()), Ok(value.clone()), "{}", text);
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
    // The program reads on its main thread, whose stack is larger than a test's.
    std::thread::Builder::new()
        .stack_size(8 << 20)
        .spawn(read_deep_nesting)
        .unwrap()
        .join()
        .unwrap();
}

fn read_deep_nesting() {
    let reader = Language::ENGLISH.reader().with_variable('x');
    for opening in ["(", "{", "-", "√", "2^", r"\frac", "x∈", "x∉", "±("] {
        let text = opening.repeat(2000) + "1";
        for shape in [Shape::Formula, Shape::Set] {
            let read = budget::within(budget::PROBLEM / 20, || {
                reader.answer(&text, &shape).map(|_| ())
            });
            // A chain of labels is flat, and means its last member.
            let is_chain = opening == "x∈" && shape == Shape::Formula;
            assert_eq!(
                matches!(read, Ok(Ok(()))),
                is_chain,
                "{opening} as {shape:?}"
            );
        }
    }
}

#[test]
fn a_comma_takes_every_reading_that_fits_and_the_language_s_own_first() {
    let list = Shape::List {
        may_be_complex: false,
    };
    assert_eq!(readings("2,5", &list, "en"), ["2; 5", "2.5"]);
    assert_eq!(readings("2,5", &list, "cs"), ["2.5", "2; 5"]);
    assert_eq!(readings("2,5; 7", &list, "en"), ["2.5; 7"]);
    assert_eq!(readings("-7,-3,4", &list, "pl"), ["-7; -3; 4"]);
    assert_eq!(readings("2,5", &Shape::Numbers(2), "it"), ["2; 5"]);
    assert_eq!(readings("2,500", &Shape::Numbers(1), "en"), ["2500"]);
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
        assert_eq!(
            reader.statement(text, false).unwrap().poly,
            poly(&[3, 0, -5]),
            "{text}"
        );
    }
}

#[test]
fn an_error_points_at_its_place() {
    let reader = Language::ENGLISH.reader().with_variable('x');
    for (text, shape, cause, span) in [
        ("3(x - 1", Shape::Formula, Cause::Unclosed, 1..2),
        ("x - 1)", Shape::Formula, Cause::Unopened, 5..6),
        ("(x - 4)2", Shape::Formula, Cause::ProductOrPower, 7..8),
        (
            "x + y",
            Shape::Formula,
            Cause::WrongLetter { variable: 'x' },
            4..5,
        ),
        ("x² +", Shape::Formula, Cause::EndsEarly, 3..4),
        ("5/0", Shape::Numbers(1), Cause::DivisionByZero, 2..3),
        ("1; banana", Shape::Numbers(2), Cause::UnknownWord, 3..9),
        ("[4, 1]", Shape::Set, Cause::BackwardInterval, 1..5),
        (
            "1021",
            Shape::Numeral { base: 2 },
            Cause::BadDigit { base: 2 },
            2..3,
        ),
    ] {
        assert_eq!(
            reader.answer(text, &shape).unwrap_err(),
            cause.at(&span),
            "{text}"
        );
    }
}
