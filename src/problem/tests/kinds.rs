//! Known values, bad input and odd polynomials, kind by kind.

use super::{answer, asked, english, page, problem, try_problem};
use crate::locale::Language;
use crate::marking::{Target, Verdict};
use crate::problem::dice::typed;
use crate::problem::{Dice, InputName, Kind};
use crate::working::{Decision, Step, Wanted};

/// Each input's name, with its text.
type Inputs = &'static [(&'static str, &'static str)];

/// The number at the left of each row of the hunt, and the last number of that row.
fn hunt(poly: &str, decisions: &[Decision]) -> Vec<String> {
    let working = problem(Kind::Roots, &[("poly", poly)]).working(decisions);

    let ends_row = |step: &&Step| step.scheme.as_ref().is_some_and(|scheme| scheme.ends_row);
    let row = |step: &Step| match &step.ask.as_ref().unwrap().wanted {
        Wanted::Cell(recipe) => typed([recipe.point.clone(), recipe.value()]),
        other => panic!("{other:?}"),
    };
    working.steps.iter().filter(ends_row).map(row).collect()
}

#[test]
fn the_hunt_goes_by_size_tries_a_root_again_and_stops_at_a_quadratic() {
    let rows = ["1; 0", "1; -12", "-1; 0"];
    assert_eq!(hunt("x^4 - x^3 - 7x^2 + x + 6", &[]), rows);
}

#[test]
fn the_hunt_follows_the_student_s_choices() {
    let decisions = [
        Decision::Try(3.into()),
        Decision::Try((-2).into()),
        Decision::Formula,
    ];

    let rows = hunt("x^4 - x^3 - 7x^2 + x + 6", &decisions);
    assert_eq!(rows, ["3; 0", "-2; 0"]);
}

#[test]
fn a_known_root_brings_its_conjugate() {
    let inputs = [("poly", "x^3 - 7x^2 + 16x - 10"), ("known", "3 + i")];
    let problem = problem(Kind::Roots, &inputs);
    assert!(page(&problem).contains("3 − i │"));

    let marking = problem.mark("1; 3 - i", Language::ENGLISH);
    assert_eq!(marking.verdict, Verdict::Right);
}

#[test]
fn what_has_no_rational_root_is_still_factored() {
    let factored = |poly| answer(Kind::Factor, &[("poly", poly)]);
    assert_eq!(factored("x^4 + 9x^2 + 20"), "(x^2 + 4)(x^2 + 5)");
    assert_eq!(factored("x^6 + x^3 - 6"), "(x^3 - 2)(x^3 + 3)");

    let over_reals = problem(Kind::Factor, &[("poly", "x^4 + 1"), ("over", "reals")]);
    assert!(page(&over_reals).contains("x⁴ + 1 = (x² "));

    let in_squares = problem(Kind::Roots, &[("poly", "x^4 - 10x^2 + 1")]);
    assert!(page(&in_squares).contains("u = (10 ± √96)/2"));
}

#[test]
fn an_answer_that_cannot_be_written_is_not_passed_off_as_complete() {
    let problem = problem(Kind::Roots, &[("poly", "x^3 - 5")]);

    let reason = english().say(problem.answer().unwrap_err());
    assert!(reason.contains("x³ − 5"));

    let marking = problem.mark("1.71", Language::ENGLISH);
    assert_eq!(marking.verdict, Verdict::Unreadable);
}

/// The count at the end of a line such as "… (3 multiplications)".
fn multiplications(line: &str) -> Option<&str> {
    let (_, note) = line.rsplit_once('(')?;
    note.strip_suffix(" multiplications)")
}

#[test]
fn nesting_saves_multiplications() {
    let poly = ("poly", "2x^3 + 3x^2 + 5x + 1");

    let page = page(&problem(Kind::Nest, &[poly]));
    let counts: Vec<_> = page.lines().filter_map(multiplications).collect();
    assert_eq!(counts, ["6", "4", "3"]);
    assert_eq!(answer(Kind::Nest, &[poly]), "((2x + 3)x + 5)x + 1");

    let count = |method| answer(Kind::Count, &[poly, ("method", method)]);
    assert_eq!(count("naive"), "6");
    assert_eq!(count("powers"), "5");
    assert_eq!(count("horner"), "3");
}

#[test]
fn known_values() {
    let division = [("poly", "x^4 + 3x^3 - 4x + 1"), ("by", "x^2 + 1")];
    assert_eq!(answer(Kind::Divide, &division), "x^2 + 3x - 1; -7x + 2");

    let one_to_six = ("poly", "(x - 1)(x - 2)(x - 3)(x - 4)(x - 5)(x - 6)");
    let bound = |rule| answer(Kind::Bounds, &[one_to_six, ("rule", rule)]);
    assert_eq!(bound("cauchy"), "1765");
    assert_eq!(bound("lower"), "20/69");

    let close_roots = [("poly", "(x - 0.9)^2 (x - 1.1)^3")];
    assert_eq!(answer(Kind::SquareFree, &close_roots), "x^2 - 2x + 99/100");

    let a_tenth = [("number", "0.1"), ("to", "2")];
    assert_eq!(answer(Kind::Base, &a_tenth), "0.0(0011)");

    let inequality = [("poly", "x^4 - 2x^2 - 3x - 2 < 0")];
    assert_eq!(answer(Kind::Inequality, &inequality), "(-1, 2)");
}

#[test]
fn a_negated_chain_counts_from_the_right() {
    let poly = ("poly", "x^4 - 4x^3 + 8x - 2");
    let chain = ("chain", "negated");

    let working = problem(Kind::Sturm, &[poly, chain]).working(&[]);
    let steps: Vec<_> = asked(&working)
        .map(|wanted| Target::step(wanted, 'x').answer().bare())
        .collect();

    let members = ["-x^3 + 3x^2 - 2", "x^2 - 2x", "-x + 1", "1"];
    let signs = ["+ + + + +", "- - 0 + +", "+ - + - +", "0; 1; 4"];
    assert_eq!(steps[..members.len()], members);
    assert_eq!(steps[members.len()..], signs);

    let between = |ends| answer(Kind::Sturm, &[poly, chain, ("between", ends)]);
    assert_eq!(between("-inf; 0"), "1");
    assert_eq!(between("0; inf"), "3");
}

#[test]
fn bad_input_says_what_is_wrong_and_where() {
    #[rustfmt::skip]
    let cases: [(Kind, Inputs, &str, &str); _] = [
        (Kind::Base, &[("number", "1271"), ("from", "7")], "number", "not a digit in base 7"),
        (Kind::Interpolate, &[("points", "(4; 1); (4; 2)")], "points", "the same x, 4"),
        (Kind::Newton, &[("poly", "x^2 - 6x"), ("start", "3")], "start", "P′(3) = 0"),
        (Kind::Sturm, &[("poly", "x^2 - 3"), ("between", "5; 1")], "between", "wrong way round"),
        (Kind::Roots, &[("poly", "x^2 - 3"), ("known", "2")], "known", "P(2) = 1"),
        (Kind::Roots, &[("poly", "x - x")], "poly", "zero polynomial"),
        (Kind::Divide, &[("poly", "x"), ("by", "0")], "by", "divided by 0"),
        (Kind::Parameter, &[("poly", "x^2 + mx"), ("by", "x")], "by", "does not depend on m"),
        (Kind::Evaluate, &[("poly", "x")], "at", "needs the key"),
    ];

    for (kind, inputs, at_fault, says) in cases {
        let fault = try_problem(kind, inputs).unwrap_err();

        let named = fault.input.map(InputName::as_str);
        assert_eq!(named, Some(at_fault), "{inputs:?}");

        let message = english().say(&fault.message);
        assert!(message.contains(says), "{inputs:?}: {message}");
    }
}

const CONSTANT: &str = "-7 + 0t";
const ODD_POLYS: [&str; 8] = [
    CONSTANT,
    "t",
    "3 - 2t",
    "-4t^3",
    "t^2/2 - 1/8",
    "(t^2 + 1)^2",
    "t^4 - 2t^2",
    "(t^2 - 2)^2 (1 - t)",
];

/// The sets of further inputs that each odd polynomial is tried with.
fn other_inputs(kind: Kind) -> Vec<Vec<(&'static str, &'static str)>> {
    let each = |name, texts: &[&'static str]| {
        let alone = |&text| vec![(name, text)];
        texts.iter().map(alone).collect()
    };

    match kind {
        Kind::Evaluate | Kind::Derivative | Kind::Taylor | Kind::Multiplicity => {
            each("at", &["0", "-1/2", "1 + i", "sqrt(2)"])
        }
        Kind::Divide | Kind::Remainder => {
            each("by", &["3", "t", "1 - 2t", "t - sqrt(3)", "2t^2 + 1"])
        }
        Kind::IsFactor => each("by", &["t", "1 - 2t", "t - sqrt(3)", "2t^2 + 1"]),
        Kind::Gcd => each("with", &["0", "6", "t^2/3 - t/3"]),
        Kind::Roots | Kind::Factor => each("over", &["rationals", "reals", "complex"]),
        Kind::Inequality => each("relation", &["<", ">="]),
        Kind::Bounds => each("rule", &["max", "lower", "radical"]),
        Kind::Sturm => vec![
            vec![],
            vec![("between", "0; 0")],
            vec![("between", "-sqrt(2); 1"), ("chain", "negated")],
        ],
        Kind::TestRoots => each("among", &["0; i; 1"]),
        _ => vec![vec![]],
    }
}

fn assert_worked_to_a_right_answer(kind: Kind, inputs: &[(&str, &str)]) {
    let problem = problem(kind, inputs);

    let typed = problem.answer().unwrap().bare();
    let marking = problem.mark(&typed, Language::ENGLISH);
    assert_eq!(marking.verdict, Verdict::Right, "{problem:?}: {typed}");
    assert!(page(&problem).contains("Answer: "), "{problem:?}");

    let options = problem.wrong_options(1, &mut Dice::new(0, "odd"));
    assert_eq!(options.len(), 1, "{problem:?}");
}

#[test]
fn odd_polynomials_are_worked_to_an_answer_that_is_marked_right() {
    let takes_any = |kind: &Kind| {
        kind.takes_named("poly")
            && !matches!(
                kind,
                Kind::Parameter | Kind::Newton | Kind::Unknowns | Kind::Vieta
            )
    };

    for kind in Kind::skills().filter(takes_any) {
        for poly in ODD_POLYS {
            // A constant has no roots to bound.
            if kind == Kind::Bounds && poly == CONSTANT {
                continue;
            }

            for mut inputs in other_inputs(kind) {
                inputs.push(("poly", poly));
                assert_worked_to_a_right_answer(kind, &inputs);
            }
        }
    }
}
