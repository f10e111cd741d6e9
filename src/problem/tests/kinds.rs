//! Known values, and the laws that tie the methods to each other.

use super::{answer, asked, english, problem, try_problem};
use crate::algebra::testing::{fraction, number, polynomial, seeded};
use crate::algebra::{Number, Poly, Real, integer};
use crate::locale::Language;
use crate::marking::{AnswerKey, Target, Verdict};
use crate::notation::Math;
use crate::problem::dice::{typed, typed_poly};
use crate::problem::{Kind, Problem};
use crate::working::{Decision, Drawing, Moment, Wanted};
use proptest::prelude::*;

fn page(problem: &Problem) -> String {
    let working = problem.working(&[]);
    Drawing::new(&working, english(), 200)
        .plain(&working, Moment::still(working.steps.len()))
        .join("\n")
}

fn value(kind: Kind, keys: &[(&str, &str)]) -> Number {
    let problem = problem(kind, keys);
    let Some(AnswerKey::Numbers(numbers)) = problem.answer_key() else {
        panic!("{problem:?}")
    };
    numbers[0].clone()
}

/// The number at the left of each row of the hunt, and the last number of that row.
fn hunt(poly: &str, decisions: &[Decision]) -> Vec<String> {
    let working = problem(Kind::Roots, &[("poly", poly)]).working(decisions);
    let ends = working
        .steps
        .iter()
        .filter(|step| step.scheme.as_ref().is_some_and(|scheme| scheme.ends_row));
    let row = |wanted: &Wanted| match wanted {
        Wanted::Cell(recipe) => typed([recipe.point.clone(), recipe.value()]),
        other => panic!("{other:?}"),
    };
    ends.map(|step| row(&step.ask.as_ref().unwrap().wanted))
        .collect()
}

#[test]
fn the_hunt_goes_by_size_and_tries_a_root_again() {
    let rows = [
        "1; 0", "1; -12", "-1; 0", "-1; -4", "2; -4", "-2; 0", "3; 0",
    ];
    assert_eq!(hunt("x^4 - x^3 - 7x^2 + x + 6", &[]), rows);
}

#[test]
fn the_hunt_follows_the_student_s_choices() {
    let decisions = [
        Decision::Try(3.into()),
        Decision::Try((-2).into()),
        Decision::Formula,
    ];
    assert_eq!(
        hunt("x^4 - x^3 - 7x^2 + x + 6", &decisions),
        ["3; 0", "-2; 0"]
    );
}

#[test]
fn a_known_root_brings_its_conjugate() {
    let problem = problem(
        Kind::Roots,
        &[("poly", "x^3 - 7x^2 + 16x - 10"), ("known", "3 + i")],
    );
    assert!(page(&problem).contains("3 − i │"));
    assert_eq!(
        problem.mark("1; 3 - i", Language::ENGLISH).verdict,
        Verdict::Right
    );
}

#[test]
fn what_has_no_rational_root_is_still_factored() {
    assert_eq!(
        answer(Kind::Factor, &[("poly", "x^4 + 9x^2 + 20")]),
        "(x^2 + 4)(x^2 + 5)"
    );
    assert_eq!(
        answer(Kind::Factor, &[("poly", "x^6 + x^3 - 6")]),
        "(x^3 - 2)(x^3 + 3)"
    );
    assert!(
        page(&problem(
            Kind::Factor,
            &[("poly", "x^4 + 1"), ("over", "reals")]
        ))
        .contains("x⁴ + 1 = (x² ")
    );
    assert!(
        page(&problem(Kind::Roots, &[("poly", "x^4 - 10x^2 + 1")])).contains("u = (10 ± √96)/2")
    );
}

#[test]
fn an_answer_that_cannot_be_written_is_not_passed_off_as_complete() {
    let problem = problem(Kind::Roots, &[("poly", "x^3 - 5")]);
    assert!(
        english()
            .say(problem.answer().unwrap_err())
            .contains("x³ − 5")
    );
    assert_eq!(
        problem.mark("1.71", Language::ENGLISH).verdict,
        Verdict::Unreadable
    );
}

#[test]
fn nesting_saves_multiplications() {
    let poly = ("poly", "2x^3 + 3x^2 + 5x + 1");
    let page = page(&problem(Kind::Nest, &[poly]));
    let counts: Vec<_> = page
        .lines()
        .filter_map(|line| line.rsplit_once('(')?.1.strip_suffix(" multiplications)"))
        .collect();
    assert_eq!(counts, ["6", "4", "3"]);
    assert_eq!(answer(Kind::Nest, &[poly]), "((2x + 3)x + 5)x + 1");
    assert_eq!(
        ["naive", "powers", "horner"].map(|way| answer(Kind::Count, &[poly, ("method", way)])),
        ["6", "5", "3"]
    );
}

#[test]
fn known_values() {
    assert_eq!(
        answer(
            Kind::Divide,
            &[("poly", "x^4 + 3x^3 - 4x + 1"), ("by", "x^2 + 1")]
        ),
        "x^2 + 3x - 1; -7x + 2"
    );
    let one_to_six = ("poly", "(x - 1)(x - 2)(x - 3)(x - 4)(x - 5)(x - 6)");
    assert_eq!(
        ["cauchy", "lower"].map(|rule| answer(Kind::Bounds, &[one_to_six, ("rule", rule)])),
        ["1765", "20/69"]
    );
    assert_eq!(
        answer(Kind::SquareFree, &[("poly", "(x - 0.9)^2 (x - 1.1)^3")]),
        "x^2 - 2x + 99/100"
    );
    assert_eq!(
        answer(Kind::Base, &[("number", "0.1"), ("to", "2")]),
        "0.0(0011)"
    );
    assert_eq!(
        answer(Kind::Inequality, &[("poly", "x^4 - 2x^2 - 3x - 2 < 0")]),
        "(-1, 2)"
    );
}

#[test]
fn a_negated_chain_counts_from_the_right() {
    let keys = [("poly", "x^4 - 4x^3 + 8x - 2"), ("chain", "negated")];
    let working = problem(Kind::Sturm, &keys).working(&[]);
    let steps: Vec<_> = asked(&working)
        .map(|wanted| Target::step(wanted, 'x').answer().bare())
        .collect();
    assert_eq!(
        steps,
        [
            "-x^3 + 3x^2 - 2",
            "x^2 - 2x",
            "-x + 1",
            "1",
            "+ + + + +",
            "- - 0 + +",
            "+ - + - +"
        ]
    );
    let between = |ends| answer(Kind::Sturm, &[keys[0], keys[1], ("between", ends)]);
    assert_eq!([between("-inf; 0"), between("0; inf")], ["1", "3"]);
}

#[test]
fn bad_input_says_what_is_wrong_and_where() {
    for (kind, keys, field, says) in [
        (
            Kind::Base,
            &[("number", "1271"), ("from", "7")][..],
            "number",
            "not a digit in base 7",
        ),
        (
            Kind::Interpolate,
            &[("points", "(4; 1); (4; 2)")],
            "points",
            "the same x, 4",
        ),
        (
            Kind::Newton,
            &[("poly", "x^2 - 6x"), ("start", "3")],
            "start",
            "P′(3) = 0",
        ),
        (
            Kind::Sturm,
            &[("poly", "x^2 - 3"), ("between", "5; 1")],
            "between",
            "wrong way round",
        ),
        (
            Kind::Roots,
            &[("poly", "x^2 - 3"), ("known", "2")],
            "known",
            "P(2) = 1",
        ),
        (Kind::Roots, &[("poly", "x - x")], "poly", "zero polynomial"),
        (
            Kind::Divide,
            &[("poly", "x"), ("by", "0")],
            "by",
            "divided by 0",
        ),
        (
            Kind::Parameter,
            &[("poly", "x^2 + mx"), ("by", "x")],
            "by",
            "does not depend on m",
        ),
        (Kind::Evaluate, &[("poly", "x")], "at", "needs the key"),
    ] {
        let fault = try_problem(kind, keys).unwrap_err();
        assert_eq!(
            fault.input.map(crate::problem::InputName::as_str),
            Some(field),
            "{keys:?}"
        );
        assert!(
            english().say(&fault.message).contains(says),
            "{keys:?}: {}",
            english().say(&fault.message)
        );
    }
}

#[test]
fn odd_polynomials_are_worked_to_an_answer_that_is_marked_right() {
    let others = |kind: Kind| match kind {
        Kind::Evaluate | Kind::Derivative | Kind::Taylor | Kind::Multiplicity => {
            ["0", "-1/2", "1 + i", "sqrt(2)"]
                .map(|point| vec![("at", point)])
                .to_vec()
        }
        Kind::Divide => ["3", "t", "1 - 2t", "t - sqrt(3)", "2t^2 + 1"]
            .map(|by| vec![("by", by)])
            .to_vec(),
        Kind::Gcd => ["0", "6", "t^2/3 - t/3"]
            .map(|with| vec![("with", with)])
            .to_vec(),
        Kind::Roots | Kind::Factor => ["rationals", "reals", "complex"]
            .map(|over| vec![("over", over)])
            .to_vec(),
        Kind::Inequality => ["<", ">="]
            .map(|relation| vec![("relation", relation)])
            .to_vec(),
        Kind::Bounds => ["max", "lower", "radical"]
            .map(|rule| vec![("rule", rule)])
            .to_vec(),
        Kind::Sturm => vec![
            vec![],
            vec![("between", "0; 0")],
            vec![("between", "-sqrt(2); 1"), ("chain", "negated")],
        ],
        Kind::TestRoots => vec![vec![("among", "0; i; 1")]],
        _ => vec![vec![]],
    };
    let polys = [
        "-7 + 0t",
        "t",
        "3 - 2t",
        "-4t^3",
        "t^2/2 - 1/8",
        "(t^2 + 1)^2",
        "t^4 - 2t^2",
        "(t^2 - 2)^2 (1 - t)",
    ];
    let takes_any =
        |kind: &Kind| kind.takes_named("poly") && ![Kind::Parameter, Kind::Newton].contains(kind);
    for (kind, poly) in Kind::skills()
        .filter(takes_any)
        .flat_map(|kind| polys.map(|poly| (kind, poly)))
    {
        for mut keys in others(kind)
            .into_iter()
            .filter(|_| (kind, poly) != (Kind::Bounds, polys[0]))
        {
            keys.push(("poly", poly));
            let problem = problem(kind, &keys);
            let typed = problem.answer().unwrap().bare();
            assert_eq!(
                problem.mark(&typed, Language::ENGLISH).verdict,
                Verdict::Right,
                "{problem:?}: {typed}"
            );
            assert!(page(&problem).contains("Answer: "), "{problem:?}");
            let options = problem.wrong_options(1, &mut crate::problem::Dice::new(0, "odd"));
            assert_eq!(options.len(), 1, "{problem:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_root_lies_within_every_bound(
        parts in prop::collection::vec((fraction(), fraction(), any::<bool>()), 1..4),
        lead in 1..6i64,
    ) {
        let pair = |(real, imaginary, is_real): &(Number, Number, bool)| {
            if *is_real { real.clone() } else { real + &(imaginary * &Number::i()) }.conjugates()
        };
        let roots: Vec<_> = parts.iter().flat_map(pair).collect();
        let poly = typed_poly(&Poly::from_roots(&roots).scaled(&lead.into()));
        for rule in ["cauchy", "lower", "sum", "max", "radical"] {
            let bound = match problem(Kind::Bounds, &[("poly", &poly), ("rule", rule)]).answer_key().unwrap() {
                AnswerKey::Numbers(numbers) => Real::Exact(numbers[0].clone()),
                AnswerKey::Radical(real, _) => real.clone(),
                other => panic!("{other:?}"),
            };
            for root in &roots {
                let order = Real::Exact((root * &root.complex_conjugate()).sqrt().unwrap()).compare(&bound);
                prop_assert!(if rule == "lower" { order.is_ge() } else { order.is_le() }, "{} by {}", poly, rule);
            }
        }
    }

    #[test]
    fn the_staircase_times_a_factorial_is_the_derivative(poly in polynomial(5), point in number(), order in 0..7usize) {
        let (poly, point) = (typed_poly(&poly), typed([point]));
        let taylor = problem(Kind::Taylor, &[("poly", &poly), ("at", &point)]);
        let Some(AnswerKey::Poly(shifted, _)) = taylor.answer_key() else { panic!("{taylor:?}") };
        let derivative = value(Kind::Derivative, &[("poly", &poly), ("at", &point), ("order", &order.to_string())]);
        prop_assert_eq!(shifted.coefficient(order) * Number::from(integer::factorial(order)), derivative);
    }

    #[test]
    fn sturm_counts_the_roots_and_its_working_agrees(
        roots in prop::collection::vec(-3..4i64, 1..6),
        (left, width) in (-3..3i64, 0..5i64),
        chain in prop::sample::select(vec!["standard", "negated"]),
        lead in prop::sample::select(vec!["1", "-2"]),
    ) {
        let poly = answer(Kind::FromRoots, &[("roots", &format!("i; {}", typed(roots.iter().map(|&root| Number::from(root))))), ("lead", lead)]);
        let keys = [("poly", &*poly), ("between", &format!("{left}; {}", left + width)), ("chain", chain)];
        let count = (left..=left + width).filter(|point| roots.contains(point)).count();
        prop_assert_eq!(value(Kind::Sturm, &keys), count.into());
        let ending = format!(" = {count}\nAnswer: {count}");
        let lines: Vec<_> = page(&problem(Kind::Sturm, &keys)).lines().map(|line| line.trim().to_owned()).filter(|line| !line.is_empty()).collect();
        prop_assert!(lines.join("\n").ends_with(&ending), "{:#?}", lines);
    }

    #[test]
    fn an_interpolant_passes_through_its_points(values in prop::collection::vec(fraction(), 1..6), step in 1..4i64) {
        let nodes: Vec<_> = (-2..).take(values.len()).map(|x| Number::fraction(x, step)).collect();
        let points = typed(nodes.iter().zip(&values).map(|(x, y)| Math::list([x, y]).bracketed()));
        let poly = answer(Kind::Interpolate, &[("points", &points)]);
        prop_assert_eq!(answer(Kind::Evaluate, &[("poly", &poly), ("at", &typed(nodes))]), typed(values));
    }
}
