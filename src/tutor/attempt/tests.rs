//! What a student may type at each moment of an attempt, and what is said to it.

use super::{Attempt, Tone};
use crate::locale::{Language, Locale};
use crate::pack::Loaded;
use crate::problem::{Draft, Kind, Level, Problem};
use crate::tutor::Outcome;
use crate::working::Tick;

const TOP_ROW: &str = "2 0 -3 1 -5";
const ANSWER: &str = "2x^3-4x^2+5x-9; 13";

fn english() -> Locale {
    Locale::new(Language::ENGLISH)
}

fn after(kind: Kind, inputs: &[(&str, &str)], level: Level, answers: &[&str]) -> Attempt {
    let draft = Draft::from_names(kind, Language::ENGLISH, inputs).unwrap();
    let mut attempt = Attempt::new(Problem::new(draft).unwrap().into(), level);

    for typed in answers {
        attempt.submit(typed, english());
    }
    attempt
}

fn division(level: Level, answers: &[&str]) -> Attempt {
    let inputs = [("poly", "2x^4-3x^2+x-5"), ("by", "x+2")];
    after(Kind::Divide, &inputs, level, answers)
}

fn said(attempt: &Attempt) -> String {
    english().say(&attempt.feedback.as_ref().unwrap().text)
}

#[test]
fn cells_the_rest_of_a_row_and_the_answer_are_taken_at_every_level() {
    let routes: [&[&str]; 9] = [
        &[TOP_ROW, "2 -4 5 -9 13", ANSWER],
        &[TOP_ROW, "-2", "2x^3-4x^2+5x-9", "13"],
        &[TOP_ROW, "-2", "2", "-4", "5", "-9", "13", ANSWER],
        &[TOP_ROW, "-2", "2 -4 5 -9 13", ANSWER],
        &[TOP_ROW, "-2", "2", "-4", "5 -9 13", ANSWER],
        &[TOP_ROW, "-2", "2", "-4", "2; -4; 5; -9; 13", ANSWER],
        &[TOP_ROW, "-2", "2", ANSWER],
        &[TOP_ROW, "-2", "2 -4 5 -9 13", "2x^3-4x^2+5x-9", "13"],
        &[ANSWER],
    ];

    for level in Level::ALL {
        for route in routes {
            let outcome = division(level, route).outcome;
            assert_eq!(outcome, Some(Outcome::Unaided), "{level:?} {route:?}");
        }
    }
}

#[test]
fn a_row_with_one_slip_is_followed_through_and_mended_from_that_cell() {
    use Tick::{Follows, Right, Wrong};
    let mut attempt = division(Level::One, &[TOP_ROW, "-2", "2 -4 11 -21 37"]);

    let entries = attempt.moment().entries;
    let ticks: Vec<_> = entries.iter().map(|entry| entry.tick).collect();
    assert_eq!(ticks, [Right, Right, Wrong, Follows, Follows]);

    for typed in ["5 -9 13", ANSWER] {
        attempt.submit(typed, english());
    }
    assert_eq!(attempt.outcome, Some(Outcome::Helped));
}

#[test]
fn a_wrong_cell_in_the_rest_of_a_row_is_named_by_its_column() {
    let attempt = division(Level::One, &[TOP_ROW, "-2", "2", "-4", "5 -8 11"]);
    assert!(said(&attempt).contains("cell 4"), "{}", said(&attempt));
}

#[test]
fn a_row_of_the_wrong_length_or_a_word_is_pointed_at_and_costs_nothing() {
    for typed in ["2 -4", "2 -4 5 -9 13 7", "banana", "2 -4 five! -9 13"] {
        let mut attempt = division(Level::One, &[TOP_ROW, "-2", typed]);

        let feedback = attempt.feedback.as_ref().unwrap();
        assert_eq!(feedback.tone, Tone::Note, "{typed}");
        assert!(feedback.span.is_some(), "{typed}");

        attempt.submit(ANSWER, english());
        assert_eq!(attempt.outcome, Some(Outcome::Unaided), "{typed}");
    }
}

#[test]
fn a_wrong_remainder_after_its_quotient_is_a_wrong_answer() {
    let attempt = division(Level::Five, &["2x^3-4x^2+5x-9", "12", "13"]);
    assert_eq!(attempt.outcome, Some(Outcome::Missed));
}

#[test]
fn a_wrong_cell_that_happens_to_equal_the_answer_is_still_wrong() {
    let inputs = [("poly", "x^3-3x+2"), ("at", "1")];
    let attempt = after(
        Kind::Multiplicity,
        &inputs,
        Level::One,
        &["1 0 -3 2", "1", "2"],
    );

    assert_eq!(attempt.outcome, None);
    assert_eq!(attempt.feedback.unwrap().tone, Tone::Wrong);
}

#[test]
fn the_roots_are_taken_in_the_middle_of_a_hunt() {
    let inputs = [("poly", "x^3-3x^2-4x+12")];
    let row = ["1 -3 -4 12", "2", "1 -1 -6 0"];
    let mut attempt = after(Kind::Roots, &inputs, Level::One, &row);

    let prompt = english().say(&attempt.prompt());
    assert!(
        prompt.contains('6') && !prompt.contains('4') && !prompt.contains("12"),
        "{prompt}"
    );

    attempt.submit("2; 3; -2", english());
    assert_eq!(attempt.outcome, Some(Outcome::Unaided));
}

#[test]
fn a_wrong_step_is_told_in_the_terms_of_that_step() {
    let inputs = [("poly", "2x^2+x-1"), ("by", "2x-1")];
    let point = after(Kind::Divide, &inputs, Level::One, &["2 1 -1", "1"]);
    assert!(said(&point).ends_with("Solve 2x − 1 = 0."));

    let inputs = [("poly", "6x^3-x^2+4x-4")];
    let divisors = after(
        Kind::Candidates,
        &inputs,
        Level::One,
        &["1, 2, 4", "±1, ±2, ±4"],
    );
    assert_eq!(said(&divisors), "4 does not divide 6.");
}

#[test]
fn the_number_at_the_left_costs_nothing_where_it_was_not_asked_for() {
    let inputs = [("poly", "x^2+x"), ("at", "2")];
    let attempt = after(
        Kind::Taylor,
        &inputs,
        Level::One,
        &["1 1 0", "2", "1; 5; 6"],
    );

    assert_eq!(attempt.outcome, Some(Outcome::Unaided));
}

type Inputs<'a> = &'a [(&'a str, &'a str)];
type Lines<'a> = &'a [&'a str];

const CUBIC: Inputs = &[("poly", "x^3+3x^2-10x-24")];

fn prompt(attempt: &Attempt) -> String {
    english().say(&attempt.prompt())
}

#[test]
fn the_student_lists_the_candidates_but_at_level_one() {
    assert!(prompt(&after(Kind::Roots, CUBIC, Level::One, &[])).contains("coefficients"));
    assert!(prompt(&after(Kind::Roots, CUBIC, Level::Two, &[])).contains("candidates"));

    for listed in ["1 2 3 4 6 8 12 24", "±1, ±2, ±3, ±4, ±6, ±8, ±12, ±24"] {
        let answers = [listed, "1 3 -10 -24", "-2", "1 1 -12 0", "-2 3 -4"];
        assert_eq!(
            after(Kind::Roots, CUBIC, Level::Two, &answers).outcome,
            Some(Outcome::Unaided)
        );
    }

    let short = after(Kind::Roots, CUBIC, Level::Two, &["1 2 3"]);
    assert_eq!(short.feedback.unwrap().tone, Tone::Wrong);
}

#[test]
fn every_detail_is_asked_and_may_be_passed_over() {
    let chart = [("poly", "(x-1)(x+2)<0")];
    let sturm = [("poly", "x^2-2"), ("between", "0; 2")];
    let cases: [(Kind, Inputs, Lines, Lines); 4] = [
        (
            Kind::Roots,
            &[("poly", "x^3+x")],
            &["x(x^2+1)", "-4", "0; i; -i"],
            &["-4", "0; i; -i"],
        ),
        (
            Kind::Inequality,
            &chart,
            &["- - +", "-++", "+-+", "(-2; 1)"],
            &["+ - +", "(-2; 1)"],
        ),
        (
            Kind::Sturm,
            &sturm,
            &["x", "1", "- 0 +", "+++", "1 0", "1"],
            &["x", "1", "- 0 +", "+++", "1"],
        ),
        (
            Kind::FromRoots,
            &[("roots", "1; 2; 3")],
            &["(x-3)(x-1)(x-2)", "x^2-3x+2", "x^3-6x^2+11x-6"],
            &["x^2-3x+2", "x^3-6x^2+11x-6"],
        ),
    ];

    for (kind, inputs, in_full, without) in cases {
        let mut attempt = after(kind, inputs, Level::Two, &[]);
        for typed in in_full {
            assert_eq!(attempt.outcome, None);
            attempt.submit(typed, english());
            assert_eq!(
                attempt.feedback.as_ref().unwrap().tone,
                Tone::Right,
                "{typed}"
            );
        }
        assert_eq!(attempt.outcome, Some(Outcome::Unaided), "{kind:?}");

        for level in Level::ALL {
            assert_eq!(
                after(kind, inputs, level, without).outcome,
                Some(Outcome::Unaided),
                "{kind:?} {level:?}"
            );
        }
    }
}

#[test]
fn the_roots_of_the_quadratic_are_taken_before_it_is_written_down() {
    let found = ["1 3 -10 -24", "-2", "1 1 -12 0"];

    for ahead in [
        &["3; -4"][..],
        &["x^2+x-12", "3; -4"],
        &["", "x = -4, x = 3"],
    ] {
        let mut attempt = after(Kind::Roots, CUBIC, Level::One, &[&found, ahead].concat());
        assert!(
            said(&attempt).contains("roots of the quadratic"),
            "{ahead:?}"
        );

        attempt.submit("-2; 3; -4", english());
        assert_eq!(attempt.outcome, Some(Outcome::Unaided));
    }
}

#[test]
fn the_remainder_may_come_before_the_quotient() {
    let attempt = division(Level::Five, &["13", "2x^3-4x^2+5x-9"]);
    assert_eq!(attempt.outcome, Some(Outcome::Unaided));
}

#[test]
fn a_product_may_be_typed_and_a_wrong_cell_is_split() {
    let begun = [TOP_ROW, "-2", "2", "-4"];
    let then = |more: &[&str]| division(Level::One, &[&begun, more].concat());

    assert_eq!(
        then(&["8", "5", "-9 13", ANSWER]).outcome,
        Some(Outcome::Unaided)
    );
    assert!(said(&then(&["8", "8"])).contains("only the product"));

    assert_eq!(prompt(&then(&["6"])), "First the product: what is −4·(−2)?");
    assert!(said(&then(&["6", "-8"])).contains("Check the sign"));
    assert!(prompt(&then(&["6", "8"])).ends_with("what is −3 + 8?"));
    assert_eq!(
        then(&["6", "5 -9 13", ANSWER]).outcome,
        Some(Outcome::Helped)
    );
}

#[test]
fn a_hidden_polynomial_is_kept_back_until_a_hint_gives_it() {
    let pack = "format = 2\n[[exercise]]\nkind = \"roots\"\npoly = \"x^3 - 7x + 6\"\nask = \"Which numbers fit?\"";
    let question = Loaded::from_bytes(pack.as_bytes(), "p")
        .pack
        .unwrap()
        .questions(0)
        .remove(0);

    let mut attempt = Attempt::new(question, Level::Two);
    assert!(attempt.is_direct() && !attempt.has_steps() && attempt.feedback.is_none());

    attempt.hint();
    assert!(
        Locale::new(Language::ENGLISH)
            .say(&attempt.feedback.as_ref().unwrap().text)
            .contains("x³ − 7x + 6")
    );
    assert!(attempt.has_steps());
}
