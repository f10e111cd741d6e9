//! Workings as students write them. Each line is given with the mark that it must get.

use super::{Checker, MOST_LINES, Mark};
use crate::locale::Language;
use crate::marking::{Slip, Verdict};
use crate::problem::{Draft, Kind, Problem};

fn problem(kind: Kind, inputs: &[(&str, &str)]) -> Problem {
    Problem::new(Draft::from_names(kind, Language::ENGLISH, inputs).unwrap()).unwrap()
}

/// Each line of `page` starts with the glyph of its mark.
#[track_caller]
fn marked(kind: Kind, inputs: &[(&str, &str)], page: &str) -> Checker {
    let lines: Vec<_> = page
        .lines()
        .map(|line| line.trim().split_once(' ').unwrap())
        .collect();
    let typed = lines.iter().map(|(_, typed)| *typed);
    let checker = Checker::of_lines(problem(kind, inputs), typed, Language::ENGLISH).unwrap();

    let given: Vec<_> = checker
        .lines
        .iter()
        .map(|line| (line.mark.glyph(), line.typed.as_str()))
        .collect();
    assert_eq!(given, lines);
    checker
}

fn first_slip(checker: &Checker) -> Option<Slip> {
    checker.lines[checker.first_wrong()? - 1].slip
}

#[test]
fn one_slip_in_an_equation_is_one_wrong_line() {
    let checker = marked(
        Kind::Roots,
        &[("poly", "x^3 - 5x^2 - 9x + 45")],
        "✓ x^2(x - 5) - 9(x - 5) = 0
         ✓ (x - 5)(x^2 - 9) = 0
         ✗ (x - 5)(x - 3)(x - 3) = 0
         ✓ x = 5 or x = 3",
    );

    assert_eq!(checker.verdict(), Verdict::Wrong);
    assert_eq!(first_slip(&checker), Some(Slip::OneRootSign));
}

#[test]
fn a_table_goes_on_from_its_wrong_cell() {
    let checker = marked(
        Kind::Divide,
        &[("poly", "3x^3 - 2x^2 + 5x - 7"), ("by", "x - 2")],
        "✓ 2 | 3 -2 5 -7
         ✗ 3 4 3 -1
         ~ Q = 3x^2 + 4x + 3, R = -1",
    );

    assert_eq!(checker.first_wrong(), Some(2));
}

#[test]
fn a_long_division_is_followed_line_by_line() {
    let checker = marked(
        Kind::Divide,
        &[("poly", "x^3 + 4x^2 - x + 6"), ("by", "x^2 + 1")],
        "✓ (x^3 + 4x^2 - x + 6) : (x^2 + 1) = x + 4
         ✓ -(x^3 + x)
         ✓ 4x^2 - 2x + 6
         ✓ -(4x^2 + 4)
         ✓ -2x + 2
         ✓ quotient x + 4, remainder -2x + 2",
    );

    assert_eq!(checker.verdict(), Verdict::Right);
}

#[test]
fn side_calculations_and_trials_are_true_lines() {
    let checker = marked(
        Kind::Roots,
        &[("poly", "x^3 - 2x^2 - 11x + 12")],
        "✓ try x = -1
         ✓ P(-1) = -1 - 2 + 11 + 12 = 20
         ✓ P(1) = 0
         ✓ x^2 - x - 12 = 0
         ✓ Δ = 1 + 48 = 49
         ✓ x = (1 ± 7)/2
         ✓ x = 1, x = 4, x = -3",
    );

    assert_eq!(checker.verdict(), Verdict::Right);
}

#[test]
fn a_substituted_letter_stands_for_its_power() {
    let checker = marked(
        Kind::Roots,
        &[("poly", "x^4 - 13x^2 + 36")],
        "✓ t = x^2
         ✓ t^2 - 13t + 36 = 0
         ✓ t = 4 or t = 9
         ✓ x = ±2 or x = ±3",
    );

    assert_eq!(checker.verdict(), Verdict::Right);
}

#[test]
fn a_lost_root_counts_only_once_the_student_has_finished() {
    let mut checker = Checker::new(
        problem(Kind::Roots, &[("poly", "x^2 = 49")]),
        Language::ENGLISH,
    )
    .unwrap();
    assert_eq!(checker.add("x = 7").unwrap().mark, Mark::Right);
    assert_eq!(checker.verdict(), Verdict::Unfinished);

    checker.finish();
    assert_eq!(first_slip(&checker), Some(Slip::NegativeRootLost));
}

#[test]
fn an_inequality_that_is_not_turned_is_wrong_there() {
    let checker = marked(
        Kind::Inequality,
        &[("poly", "10 + 3x - x^2 > 0")],
        "✗ x^2 - 3x - 10 > 0
         ~ (x - 5)(x + 2) > 0
         ~ x < -2 or x > 5",
    );

    assert_eq!(first_slip(&checker), Some(Slip::NoFlip));
}

#[test]
fn a_square_completed_on_both_sides_must_balance() {
    marked(
        Kind::Taylor,
        &[("poly", "3x^2 - 12x + 5"), ("at", "2")],
        "✓ 3(x^2 - 4x) = -5
         ✗ 3(x^2 - 4x + 4) = -5 + 4",
    );
}

#[test]
fn letters_are_judged_by_their_solution() {
    let checker = marked(
        Kind::Unknowns,
        &[("poly", "x^3 + ax + b"), ("given", "P(1) = 0; P(2) = 10")],
        "✓ 1 + a + b = 0
         ✓ 8 + 2a + b = 10
         ✓ a = 3
         ✓ b = -4",
    );

    assert_eq!(checker.verdict(), Verdict::Right);
}

#[test]
fn prose_half_a_line_and_a_picture_are_never_wrong() {
    let checker = marked(
        Kind::Factor,
        &[("poly", "x^2 + 7x + 12")],
        "? my teacher said that one should always look for two numbers first
         ? (x + 3)(x +
         ? ╔═╦═╗ ▓▓ ╚═╩═╝",
    );

    assert_eq!(checker.verdict(), Verdict::Unfinished);
}

#[test]
fn a_line_that_is_taken_back_leaves_no_trace() {
    let mut checker = Checker::new(
        problem(Kind::Factor, &[("poly", "x^2 - 25")]),
        Language::ENGLISH,
    )
    .unwrap();
    checker.add("(x - 5)(x - 5)").unwrap();

    assert_eq!(checker.take_back().unwrap(), "(x - 5)(x - 5)");
    checker.add("(x - 5)(x + 5)").unwrap();
    assert_eq!(checker.verdict(), Verdict::Right);
}

#[test]
fn one_line_too_many_is_refused() {
    let check = |count| {
        let lines = std::iter::repeat_n("x^2 - 1", count);
        Checker::of_lines(
            problem(Kind::Factor, &[("poly", "x^2 - 1")]),
            lines,
            Language::ENGLISH,
        )
    };

    assert!(check(MOST_LINES).is_ok());
    assert!(check(MOST_LINES + 1).is_err());
}
