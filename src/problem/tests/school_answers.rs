//! The ways in which students answer the school kinds, and problems that are past the limits.

use super::{answer, problem, try_problem};
use crate::locale::{Language, Locale};
use crate::marking::Verdict::{self, Right, Unfinished, Unreadable, Wrong};
use crate::problem::{Kind, Problem};
use crate::text;

#[track_caller]
fn assert_all(problem: &Problem, verdict: Verdict, answers: &[&str]) {
    for typed in answers {
        let marking = problem.mark(typed, Language::ENGLISH);
        assert_eq!(marking.verdict, verdict, "{typed}");
    }
}

fn is_factor(poly: &str, by: &str) -> Problem {
    problem(
        Kind::IsFactor,
        &[("poly", poly), ("by", by), ("reason", "true")],
    )
}

fn factor() -> Problem {
    is_factor("x^3 - 3x^2 + 4", "x - 2")
}

fn no_factor() -> Problem {
    is_factor("x^3 - 3x^2 + 5", "x - 2")
}

#[test]
fn a_conclusion_needs_no_comma_to_part_it_from_its_reason() {
    assert_all(
        &factor(),
        Right,
        &[
            "x-2 is a factor with remainder 0",
            "a factor with no remainder",
            "yes no remainder",
            "the remainder on dividing by x-2 is 0",
        ],
    );
    assert_all(
        &no_factor(),
        Right,
        &[
            "no remainder 1",
            "no remainder is not 0",
            "not a factor remainder 1",
            "remainder 1 not a factor",
            "ne zbytek 1",
            "nie reszta 1",
        ],
    );
    assert_all(
        &no_factor(),
        Wrong,
        &[
            "yes remainder 1",
            "remainder 1 yes",
            "f(2)=1 yes",
            "f(2)=1 factor",
            "no remainder",
        ],
    );
}

#[test]
fn a_value_may_be_said_not_to_be_zero() {
    assert_all(
        &no_factor(),
        Right,
        &[
            "f(2) = 1 which is not 0",
            "f(2)=1, not 0, so no",
            "f(2) is 1 not 0",
            "the remainder is not zero",
        ],
    );
    assert_all(&factor(), Wrong, &["f(2)=0, not 0"]);
}

#[test]
fn a_name_or_a_number_alone_is_no_reason() {
    assert_all(&no_factor(), Unreadable, &["no, f(2)", "no, 1"]);
}

#[test]
fn a_quotient_beside_the_remainder_must_be_true() {
    assert_all(
        &factor(),
        Right,
        &["Q(x)=x^2-x-2, R=0", "yes, quotient x^2-x-2, remainder 0"],
    );
    assert_all(&factor(), Wrong, &["Q(x)=x^2+x-2, R=0"]);
}

#[test]
fn a_divisor_may_be_shown_factor_by_factor() {
    let problem = is_factor("x^3 - x", "x^2 - 1");
    assert_all(
        &problem,
        Right,
        &[
            "P(x) = x(x-1)(x+1)",
            "f(1)=0 so x-1 is a factor, f(-1)=0 so x+1 is a factor",
        ],
    );
    assert_all(&problem, Unfinished, &["P(x) = (x-1)(x^2+x)", "f(1)=0"]);
    assert_all(
        &is_factor("x^3 - 3x + 2", "(x-1)^2"),
        Right,
        &["P(x) = (x-1)^2(x+2)"],
    );
}

#[test]
fn no_slip_is_blamed_for_a_remainder_that_is_not_given() {
    for typed in ["f(2) ≠ 0", "no, there is a remainder"] {
        let marking = factor().mark(typed, Language::ENGLISH);
        assert_eq!((marking.verdict, marking.slip), (Wrong, None), "{typed}");
    }
}

#[test]
fn several_solutions_may_be_listed_letter_by_letter() {
    let inputs = [("poly", "x^2 + a^2x + b"), ("given", "P(0) = 3; P(1) = 8")];
    let problem = problem(Kind::Unknowns, &inputs);

    assert_all(
        &problem,
        Right,
        &[
            "a=2 or -2, b=3",
            "a=2 or a=-2, b=3",
            "b=3, a=2 or a=-2",
            "a=±2, b=6/2=3",
        ],
    );
    assert_all(
        &problem,
        Wrong,
        &["a=2 or -3, b=3", "a=2 or 2, b=3", "a=2, b=3"],
    );
    assert_all(&problem, Unreadable, &["a=±2, b=8/2=3"]);
}

#[test]
fn a_heading_sets_the_order_of_the_letters() {
    let inputs = [
        ("poly", "x^3 + ax^2 + bx - 6"),
        ("given", "P(1) = 0; P(-2) = 0"),
    ];
    let problem = problem(Kind::Unknowns, &inputs);

    assert_all(
        &problem,
        Right,
        &["(a, b) = (4, 1)", "(b; a) = (1; 4)", "a = 4 a b = 1"],
    );
    assert_all(&problem, Wrong, &["(b, a) = (4, 1)"]);
}

#[test]
fn counts_of_roots_may_be_listed_case_by_case() {
    let problem = problem(Kind::Descartes, &[("poly", "x^3 - 2x^2 - 5x + 6")]);

    assert_all(
        &problem,
        Right,
        &[
            "2 positive and 1 negative or 0 positive and 1 negative",
            "one negative zero or two positive",
            "2 or 0 positive zeros, 1 negative zero",
        ],
    );
    assert_all(&problem, Wrong, &["2 positive or 1 positive, 1 negative"]);
    assert_all(&problem, Unreadable, &["2 or the positive, 1 negative"]);
}

#[test]
fn labels_say_which_is_the_sum_and_which_the_product() {
    let vieta = |find| problem(Kind::Vieta, &[("poly", "2x^2 - 6x + 1"), ("find", find)]);

    let both = vieta("sum; product");
    assert_all(
        &both,
        Right,
        &[
            "3; 1/2",
            "product = 1/2, sum = 3",
            "sum 3 product 1/2",
            "P=1/2, S=3",
            "αβ=1/2, α+β=3",
            "x1+x2=6/2=3, x1x2=1/2",
        ],
    );
    assert_all(
        &both,
        Wrong,
        &[
            "product = 3, sum = 1/2",
            "P=3, S=1/2",
            "αβ=3, α+β=1/2",
            "1/2; 3",
        ],
    );

    let squares = vieta("x1^2 + x2^2");
    assert_all(&squares, Right, &["x1^2+x2^2=8", "x₁² + x₂² = 9 - 1 = 8"]);
    assert_all(&squares, Wrong, &["x1+x2=8"]);
}

#[test]
fn a_fifth_root_can_be_named() {
    for find in ["x1 + x2 + x3 + x4 + x5", "α + β + γ + δ + ε"] {
        assert_eq!(
            answer(Kind::Vieta, &[("poly", "x^5 - 7x^4 + 1"), ("find", find)]),
            "7"
        );
    }
}

#[test]
fn a_huge_product_of_letters_is_refused_at_once() {
    for (poly, by) in [("(x + a + b + c + d)^60", "x - 1"), ("x^5000", "x - a - b")] {
        assert!(try_problem(Kind::Remainder, &[("poly", poly), ("by", by)]).is_err());
    }
}

#[test]
fn what_is_said_of_the_letters_beside_their_expression_must_be_true() {
    let sum = |poly, given| {
        problem(
            Kind::Unknowns,
            &[("poly", poly), ("given", given), ("find", "a + b")],
        )
    };

    let settled = sum("x^3 + ax^2 + bx - 6", "P(1) = 0; P(-2) = 0");
    assert_all(
        &settled,
        Right,
        &[
            "5",
            "b+a=5",
            "a+b = 4+1 = 5",
            "a=4, b=1, a+b=5",
            "a+b=5, a=4, b=1",
            "a=4 b=1 a+b=5",
            "a is 4 and b is 1 so a+b is 5",
        ],
    );
    assert_all(
        &settled,
        Unfinished,
        &["a=4, b=1", "a=4", "a-b=3", "a+b=10/2"],
    );
    assert_all(
        &settled,
        Wrong,
        &[
            "a-b=5",
            "a=5",
            "A-B=5",
            "a=3, b=2, a+b=5",
            "a=4, b=1, a+b=6",
        ],
    );
    assert_all(
        &settled,
        Unreadable,
        &["x=5", "a+c=5", "a+b", "a+b is not 5"],
    );

    let open = sum("x^3 + ax^2 + bx - 6", "P(1) = 0");
    assert_all(&open, Right, &["a+b=5", "b=5-a, a+b=5"]);
    assert_all(&open, Wrong, &["a=4, b=1, a+b=5"]);

    let twofold = sum("x^2 + a^2x + b", "P(1) = 6; P(0) = 1");
    assert_all(
        &twofold,
        Right,
        &["a=±2, b=1, a+b=3 or a+b=-1", "a+b = 3 or -1"],
    );
}

#[test]
fn a_factor_a_root_and_what_has_them_are_not_mixed_up() {
    assert_all(
        &factor(),
        Wrong,
        &[
            "f(2)=0 so x^3-3x^2+4 is a factor of x-2",
            "f(2)=0 so P(x) is a factor of x-2",
            "f(2)=0 so x-2 is divisible by x^3-3x^2+4",
            "f(2)=0 so x^3-3x^2+4 divides x-2",
            "f(2)=0 so 2 is a factor",
            "f(2)=0 so x-2 is a root",
        ],
    );
    assert_all(
        &factor(),
        Right,
        &[
            "f(2)=0 so x-2 is a factor of x^3-3x^2+4",
            "f(2)=0 so x^3-3x^2+4 is divisible by x-2",
            "f(2)=0 so x^3-3x^2+4 has the factor x-2",
            "f(2)=0 so x-2 divides x^3-3x^2+4",
            "f(2)=0 so 2 is a root",
            "f(2)=0, x^3-3x^2+4 je dělitelný x-2",
            "W(2)=0, x^3-3x^2+4 dzieli się przez x-2",
        ],
    );
}

#[test]
fn a_reason_may_be_rounded_but_not_to_zero() {
    let problem = is_factor("x^3 + 1", "3x - 1");
    assert_all(
        &problem,
        Right,
        &["f(1/3)=1.037", "f(1/3)≈1.037", "no, f(1/3) = 28/27 ≈ 1.04"],
    );
    assert_all(&problem, Wrong, &["f(1/3)=1.05"]);
    assert_all(&is_factor("x^3", "3x - 1"), Wrong, &["f(1/3)=0.0"]);
}

#[test]
fn each_root_of_the_divisor_is_tested_as_often_as_it_is_one() {
    let two = is_factor("x^4 - 1", "x^2 - 1");
    assert_all(&two, Right, &["f(1)=f(-1)=0"]);
    assert_all(
        &two,
        Unfinished,
        &["f(1)=0 so x-1 is a factor", "f(1)=0, f'(1)=4"],
    );
    assert_all(&two, Wrong, &["x-1 is not a factor", "f(1)=f(2)=0"]);

    let double = is_factor("x^3 - 3x + 2", "(x-1)^2");
    assert_all(&double, Right, &["P(1)=0, P'(1)=0", "yes, P(1)=P'(1)=0"]);
    assert_all(&double, Unfinished, &["P'(1)=0", "P(1)=0, P''(1)=6"]);
    assert_all(&double, Wrong, &["P(1)=0, P'(1)=1"]);
    assert_all(&is_factor("x^3 - 1", "(x-1)^2"), Right, &["no, P'(1)=3"]);
}

#[test]
fn whether_it_is_a_factor_is_not_asked_where_that_depends_on_a_letter() {
    let is_set = |poly, by| try_problem(Kind::IsFactor, &[("poly", poly), ("by", by)]).is_ok();
    assert!(!is_set("x^2 - a", "x - 1"));
    assert!(is_set("x^2 - a^2", "x - a"));
    assert!(is_set("x^2 - a^2 + 1", "x - a"));
}

#[test]
fn a_remainder_that_is_a_polynomial_may_be_named_in_words() {
    let problem = problem(
        Kind::Remainder,
        &[("poly", "x^3 + 3x + 1"), ("by", "x^2 + 1")],
    );
    assert_all(
        &problem,
        Right,
        &["remainder is 2x+1", "the remainder: 2x+1", "zbytek je 2x+1"],
    );
    assert_all(&problem, Wrong, &["remainder is 2x-1"]);
}

#[test]
fn a_missing_part_is_not_called_equal() {
    let marking = no_factor().mark("no", Language::ENGLISH);
    assert_eq!(
        marking.message,
        text!("incomplete", left = text!("left-reason"))
    );
}

#[test]
fn the_sum_and_the_product_of_the_roots_may_lead_to_what_is_asked() {
    let vieta = |poly, find| problem(Kind::Vieta, &[("poly", poly), ("find", find)]);

    let squares = vieta("2x^2 - 6x + 1", "x1^2 + x2^2");
    assert_all(
        &squares,
        Right,
        &["x1 + x2 = 3, x1x2 = 1/2, x1^2 + x2^2 = 8"],
    );
    assert_all(&squares, Unfinished, &["x1 + x2 = 3, x1x2 = 1/2"]);
    assert_all(
        &squares,
        Wrong,
        &["x1 + x2 = 8", "x1x2 = 1, x1^2 + x2^2 = 8"],
    );
    assert_all(
        &vieta("2x^3 - 6x^2 + 1", "sum"),
        Right,
        &["sum = 3, product = -1/2"],
    );
}

#[test]
fn a_root_under_a_fraction_bar_needs_no_brackets() {
    let problem = problem(
        Kind::Vieta,
        &[("poly", "x^2 - 3x + 1"), ("find", "1/x1 + 1/x2")],
    );
    let question = Locale::new(Language::ENGLISH).say(&problem.question());
    assert!(question.contains("1/x₁ + 1/x₂"), "{question}");
}
