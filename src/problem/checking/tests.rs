//! Workings as students write them. Each line is given with the mark that it must get.

use super::{Checker, LONGEST_LINE, MOST_LINES, Mark};
use crate::algebra::budget;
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
fn roots_that_lack_only_zero_have_lost_it() {
    let checker = marked(Kind::Roots, &[("poly", "x^2 = 5x")], "✗ x = 5");
    assert_eq!(first_slip(&checker), Some(Slip::LostZeroRoot));
}

#[test]
fn one_slip_in_an_equation_is_one_wrong_line() {
    let checker = marked(
        Kind::Roots,
        &[("poly", "x^3 - 5x^2 - 9x + 45")],
        "✓ x^2(x - 5) - 9(x - 5) = 0
         ✓ (x - 5)(x^2 - 9) = 0
         ✗ (x - 5)(x - 3)(x - 3) = 0
         ~ x = 5 or x = 3",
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

#[test]
fn numbers_and_operations_in_the_margin_are_no_part_of_a_line() {
    marked(
        Kind::Roots,
        &[("poly", "5x^2 - 45")],
        "✓ 1) 5x^2 - 45 = 0 | +45
         ✓ 2. 5x^2 = 45 /:5
         ✗ Step 3: x^2 = 40",
    );
}

#[test]
fn equations_may_be_tagged_and_combined() {
    let checker = marked(
        Kind::Unknowns,
        &[("poly", "x^3 + ax + b"), ("given", "P(1) = 0; P(2) = 10")],
        "✓ a + b = -1 (1)
         ✓ 2a + b = 2 ...(2)
         ✓ (2) - (1): a = 3
         ✓ b = -4",
    );

    assert_eq!(checker.verdict(), Verdict::Right);
}

#[test]
fn a_labelled_line_is_never_wrong() {
    marked(
        Kind::Expand,
        &[("poly", "(x + 3)(x - 8)")],
        "✓ I: 3 * x = 3x
         ? Guess: x^2 + 24",
    );
}

#[test]
fn a_table_may_be_a_latex_array() {
    let checker = marked(
        Kind::Divide,
        &[("poly", "x^2 + 4x + 9"), ("by", "x - 3")],
        r"✓ \begin{array}{r|rrr}
         ✓ 3 & 1 & 4 & 9 \\
         ✓ & & 3 & 21 \\ \hline
         ✓ & 1 & 7 & 30
         ✓ \end{array}
         ✓ Q(x) = x + 7
         ✓ R = 30",
    );

    assert_eq!(checker.verdict(), Verdict::Right);
}

#[test]
fn a_rule_in_a_b_and_c_names_no_root() {
    marked(
        Kind::Roots,
        &[("poly", "3x^2 - 8x + 4")],
        "✓ a = 3, b = -8, c = 4
         ✓ ac = 12
         ? b^2 = 12
         ✓ x = 8 ± 4 / 2(3)
         ✓ 3x - 2 = 0     x - 2 = 0",
    );
}

#[test]
fn a_sum_of_three_roots_is_no_cubic() {
    marked(
        Kind::Roots,
        &[("poly", "x^3 - 7x^2 + 14x - 8")],
        "? x1 + x2 + x3 = 7",
    );
}

#[test]
fn a_substitution_may_have_a_condition_and_numbered_values() {
    let checker = marked(
        Kind::Roots,
        &[("poly", "x^4 - 20x^2 + 64")],
        "✓ t = x^2, t ≥ 0
         ✓ t1 = 4, t2 = 16
         ✓ |x| = 2
         ✓ x = ±2, x = ±4",
    );

    assert_eq!(checker.verdict(), Verdict::Right);
}

#[test]
fn dividing_by_the_variable_gains_no_root() {
    marked(
        Kind::Roots,
        &[("poly", "x^2 - 5x + 4")],
        "✓ x - 5 + 4/x = 0",
    );
}

#[test]
fn a_term_is_divided_by_all_of_a_term() {
    marked(
        Kind::Divide,
        &[("poly", "8x^2 + 2x + 1"), ("by", "4x - 1")],
        "✓ 8x^2 / 4x = 2x",
    );
}

#[test]
fn one_slip_in_the_formula_spoils_both_roots_once() {
    marked(
        Kind::Roots,
        &[("poly", "3x^2 - 10x + 3")],
        "✓ Δ = 64
         ✗ x1 = (10 + 8)/2 = 9
         ~ x2 = (10 - 8)/2 = 1",
    );
}

#[test]
fn factors_set_equal_to_a_number_are_one_slip() {
    let checker = marked(
        Kind::Roots,
        &[("poly", "(x - 2)(x + 3) = 14")],
        "✗ x - 2 = 14 or x + 3 = 14
         ~ x = 16 or x = 11",
    );

    assert_eq!(first_slip(&checker), Some(Slip::FactorsEqualConstant));
}

#[test]
fn wrong_roots_carry_on_into_the_solution() {
    let checker = marked(
        Kind::Inequality,
        &[("poly", "x^2 + 3x - 10 < 0")],
        "✓ Δ = 49
         ✗ x = 5, x = -2
         ~ -2 < x < 5",
    );

    assert_eq!(first_slip(&checker), Some(Slip::RootSign));
}

#[test]
fn signs_may_be_given_stretch_by_stretch() {
    marked(
        Kind::Inequality,
        &[("poly", "x^2 - 8x + 15 < 0")],
        "✓ (-∞; 3) (3; 5) (5; ∞)
         ✓ when x < 3, f(x) > 0
         ✓ (3, 5) | -
         ✗ x > 5: negative
         ~ 3 < x < 5 or x > 5",
    );
}

#[test]
fn a_lone_stretch_is_wrong_only_as_the_last_line() {
    marked(
        Kind::Inequality,
        &[("poly", "x^2 - 8x + 15 < 0")],
        "? x < 3
         ? x = 0: 15 < 0
         ✗ x > 5",
    );
}

#[test]
fn a_square_root_of_both_sides_is_named() {
    let checker = marked(Kind::Inequality, &[("poly", "x^2 > 25")], "✗ x > ±5");

    assert_eq!(first_slip(&checker), Some(Slip::SquareRootBothSides));
}

#[test]
fn a_factor_left_aside_is_lost_only_in_the_last_line() {
    marked(
        Kind::Factor,
        &[("poly", "3x^2 + 3x - 18")],
        "? x^2 + x - 6
         ✗ (x + 3)(x - 2)",
    );
}

#[test]
fn the_rows_of_a_long_multiplication_are_true_lines() {
    let checker = marked(
        Kind::Expand,
        &[("poly", "(x^2 - 3x + 4)(x + 2)")],
        "✓ x^3 - 3x^2 + 4x
         ✓ 2x^2 - 6x + 8
         ✓ x^3 - x^2 - 2x + 8",
    );

    assert_eq!(checker.verdict(), Verdict::Right);
}

#[test]
fn a_part_that_is_multiplied_out_wrongly_is_carried_into_the_whole() {
    marked(
        Kind::Expand,
        &[("poly", "(x + 3)^2 - (x - 1)^2")],
        "✗ (x + 3)^2 = x^2 + 9
         ~ x^2 + 9 - x^2 + 2x - 1
         ~ = 2x + 8",
    );
}

#[test]
fn a_wrong_row_of_a_shift_is_carried_into_the_powers() {
    marked(
        Kind::Taylor,
        &[("poly", "x^2 + x + 1"), ("at", "2")],
        "✓ 2 | 1 1 1
         ✓ 1 3 7
         ✗ 2 | 1 4
         ~ (x - 2)^2 + 4(x - 2) + 7",
    );
}

#[test]
fn a_calculation_may_run_on_and_its_result_be_named() {
    marked(
        Kind::Evaluate,
        &[("poly", "2x^2 + x + 5"), ("at", "3")],
        "✓ 2*3 = 6 + 1 = 7
         ✗ 7*3 + 5 = 27
         ~ P(3) = 27",
    );
}

#[test]
fn the_lines_share_the_work_of_one_problem() {
    let problem = problem(Kind::Factor, &[("poly", "x^2 - 1")]);
    let mut checker = Checker::new(problem, Language::ENGLISH).unwrap();
    checker.add("x^2 - 1").unwrap();
    assert!(checker.work_left < budget::PROBLEM);

    checker.work_left = 0;
    assert_eq!(checker.add("x^2 - 1").unwrap().mark, Mark::Unread);
}

#[test]
fn an_overlong_line_is_not_read() {
    let page = format!("? x^2{}", " + 1".repeat(LONGEST_LINE));
    marked(Kind::Factor, &[("poly", "x^2 - 1")], &page);
}

#[test]
fn a_control_character_in_a_line_is_unread() {
    marked(Kind::Roots, &[("poly", "x^3 - 1")], "? \u{1}\u{1} x³ + 1");
}
