//! No text is thrown away: whatever is put into a right answer changes its verdict.

use super::{english, problem};
use crate::algebra::testing::seeded;
use crate::locale::Language;
use crate::marking::Verdict;
use crate::problem::{Draft, Kind, Problem};
use proptest::prelude::*;
use proptest::sample::{Index, select};

type Inputs = &'static [(&'static str, &'static str)];

const QUADRATIC: Inputs = &[("poly", "x^2 - 2x - 3")];
const AT_3: Inputs = &[("poly", "x^2 + x + 1"), ("at", "3")];
const DIVISION: Inputs = &[("poly", "x^2 + 5x + 1"), ("by", "x + 2")];
const PARAMETER: Inputs = &[("poly", "x^3 + mx - 6"), ("by", "x - 2")];
const INEQUALITY: Inputs = &[("poly", "x^2 - 2x - 3 > 0")];
const TO_BINARY: Inputs = &[("number", "45"), ("to", "2")];

/// Right answers, with a space wherever junk may go.
const RIGHT: [(Kind, Inputs, &str); 16] = [
    (Kind::Roots, QUADRATIC, "3 ; -1"),
    (Kind::Roots, QUADRATIC, "x = 3 or x = -1"),
    (Kind::Roots, QUADRATIC, "Δ = 16 , x1 = 3 , x2 = -1"),
    (Kind::Roots, QUADRATIC, "x^2-2x = 3 , so x = 3 , x = -1"),
    (Kind::Roots, QUADRATIC, "P(3) = 0 , P(-1) = 0"),
    (Kind::Roots, QUADRATIC, "K = { 3 ; -1 }"),
    (Kind::Evaluate, AT_3, "P(3) = 9+3+1 = 13"),
    (Kind::Evaluate, AT_3, "x = 3 => 13"),
    (Kind::Divide, DIVISION, "Q(x) = x+3 , R = -5"),
    (
        Kind::Divide,
        DIVISION,
        "(x^2+5x+1):(x+2) = x+3 remainder -5",
    ),
    (Kind::Factor, QUADRATIC, "x^2-2x-3 = (x-3) (x+1)"),
    (Kind::Factor, QUADRATIC, "P(3) = 0 , so (x-3) , (x+1)"),
    (Kind::Parameter, PARAMETER, "2m+2 = 0 => m = -1"),
    (Kind::Inequality, INEQUALITY, "x < -1 or x > 3"),
    (
        Kind::Inequality,
        INEQUALITY,
        "x^2-2x > 3 <=> x ∈ (-inf;-1) U (3;inf)",
    ),
    (Kind::Base, TO_BINARY, "32+8+4+1 = 101101"),
];

/// None of these can be true, or a label, or the index of one, anywhere in those answers.
const JUNK: [&str; 9] = [
    "banana pie",
    "#",
    "-77+",
    "0.77",
    "77/8x+",
    "√77-",
    "0.77 =",
    "≠",
    "not 0.77",
];

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn junk_put_anywhere_into_a_right_answer_never_leaves_it_right(
        (kind, inputs, right) in select(&RIGHT[..]),
        junk in select(&JUNK[..]),
        place in any::<Index>(),
    ) {
        let problem = problem(kind, inputs);
        let verdict = |typed: &str| problem.mark(typed, Language::ENGLISH).verdict;
        prop_assert_eq!(verdict(right), Verdict::Right, "{}", right);

        let mut words: Vec<_> = right.split(' ').collect();
        words.insert(place.index(words.len() + 1), junk);

        let spoilt = words.join(" ");
        prop_assert_ne!(verdict(&spoilt), Verdict::Right, "{}", spoilt);
    }
}

fn draft(kind: Kind, inputs: &[(&str, &str)], code: &str) -> Draft {
    let language = Language::from_code(code).unwrap();
    Draft::from_names(kind, language, inputs).unwrap()
}

fn at(points: &str) -> Draft {
    draft(Kind::Evaluate, &[("poly", "x"), ("at", points)], "en")
}

fn of(poly: &str, code: &str) -> Draft {
    draft(Kind::Evaluate, &[("poly", poly), ("at", "3")], code)
}

#[test]
fn a_problem_that_can_be_read_two_ways_is_refused_with_both_and_kept_where_it_was_stored() {
    let numeral = draft(Kind::Base, &[("number", "8,192"), ("to", "2")], "en");

    for (draft, readings) in [
        (at("2 3/4"), "2; 3/4 or (2+3/4)"),
        (at("5e2"), "5; 2 or 5*10^(2)"),
        (at("2,750"), "2; 750 or 2750"),
        (at("12 000"), "12; 000 or 12000"),
        (at(r"3\frac14"), "3*1/4 or (3+1/4)"),
        (at("5^1/2"), "5/2 or 5^(1/2)"),
        (at("1·5"), "1*5 or 1.5"),
        (at("3x=6"), "only 6"),
        (of("[2 -7 -4]", "en"), "2-7-4 or [2; -7; -4]"),
        (of("[2 -7, 4]", "en"), "2-7 or 2; -7"),
        (of("[3,4]", "cs"), "3.4 or [3; 4]"),
        (numeral, "8.192 or 8192"),
    ] {
        let refusal = Problem::typed(draft.clone()).unwrap_err();
        let message = english().say(&refusal.message);
        assert!(message.contains(readings), "{message}");

        assert_eq!(Problem::new(draft).unwrap().doubts().len(), 1, "{message}");
    }
}

#[test]
fn a_problem_with_one_reading_is_not_asked_about() {
    let mixed_number = draft(Kind::Taylor, &[("poly", "x"), ("at", "1 1/2")], "en");
    let lists = [
        "1 2 3", "1,2,3", "1 10 100", "1,000", "1 1/2; 2", "x = 2", "1 -2", "3 5/2",
    ]
    .map(at);
    let polys = [
        of("[1, -5, 6]", "cs"),
        of("[3,4]", "en"),
        of("[2 -3 1]", "en"),
        of("1 -5 -6", "en"),
        of("2e^3 - 1", "en"),
        of("1,500x", "en"),
    ];

    for draft in lists.into_iter().chain(polys).chain([mixed_number]) {
        assert_eq!(Problem::typed(draft.clone()).err(), None, "{draft:?}");
    }
}

/// A hand-in holds only the letter of an option, so which one is right never changes.
#[test]
fn an_option_is_taken_to_the_letter() {
    let candidates = problem(Kind::Candidates, &[("poly", "x^2 - 2")]);
    let as_answer = candidates.mark("±1, 2", Language::ENGLISH);
    let as_option = candidates.mark_as_option("±1, 2", Language::ENGLISH);

    assert_eq!(as_answer.verdict, Verdict::Right);
    assert_eq!(as_option.verdict, Verdict::Wrong);
}
