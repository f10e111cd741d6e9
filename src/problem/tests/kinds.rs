//! Known values, and the laws that tie the methods to each other.

use super::{answer, asked, english, problem, try_problem};
use crate::algebra::testing::{fraction, number, polynomial, seeded};
use crate::algebra::{Number, Poly, Real, integer};
use crate::locale::Language;
use crate::marking::{Key, Target, Verdict};
use crate::notation::Math;
use crate::problem::Field::{
    At, Between, By, Chain, From, Known, Method, Order, Over, Points, Poly as Of, Relation, Roots,
    Rule, Start, With,
};
use crate::problem::dice::{typed, typed_poly};
use crate::problem::{Field, Kind, Problem};
use crate::working::{Choice, Drawing, Moment, Wanted};
use proptest::prelude::*;

fn page(problem: &Problem) -> String {
    let working = problem.working(&[]);
    Drawing::new(&working, english(), 200)
        .plain(&working, Moment::still(working.steps.len()))
        .join("\n")
}

fn value(kind: Kind, keys: &[(Field, &str)]) -> Number {
    let problem = problem(kind, keys);
    let Some(Key::Numbers(numbers)) = problem.key() else {
        panic!("{problem:?}")
    };
    numbers[0].clone()
}

/// The number at the left of each row of the hunt, and the last number of that row.
fn hunt(poly: &str, choices: &[Choice]) -> Vec<String> {
    let working = problem(Kind::Roots, &[(Of, poly)]).working(choices);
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
    let choices = [
        Choice::Try(3.into()),
        Choice::Try((-2).into()),
        Choice::Formula,
    ];
    assert_eq!(
        hunt("x^4 - x^3 - 7x^2 + x + 6", &choices),
        ["3; 0", "-2; 0"]
    );
}

#[test]
fn a_known_root_brings_its_conjugate() {
    let problem = problem(
        Kind::Roots,
        &[(Of, "x^3 - 7x^2 + 16x - 10"), (Known, "3 + i")],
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
        answer(Kind::Factor, &[(Of, "x^4 + 9x^2 + 20")]),
        "(x^2 + 4)(x^2 + 5)"
    );
    assert_eq!(
        answer(Kind::Factor, &[(Of, "x^6 + x^3 - 6")]),
        "(x^3 - 2)(x^3 + 3)"
    );
    assert!(
        page(&problem(Kind::Factor, &[(Of, "x^4 + 1"), (Over, "reals")])).contains("x⁴ + 1 = (x² ")
    );
    assert!(page(&problem(Kind::Roots, &[(Of, "x^4 - 10x^2 + 1")])).contains("u = (10 ± √96)/2"));
}

#[test]
fn an_answer_that_cannot_be_written_is_not_passed_off_as_complete() {
    let problem = problem(Kind::Roots, &[(Of, "x^3 - 5")]);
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
    let poly = (Of, "2x^3 + 3x^2 + 5x + 1");
    let page = page(&problem(Kind::Nest, &[poly]));
    let counts: Vec<_> = page
        .lines()
        .filter_map(|line| line.rsplit_once('(')?.1.strip_suffix(" multiplications)"))
        .collect();
    assert_eq!(counts, ["6", "4", "3"]);
    assert_eq!(answer(Kind::Nest, &[poly]), "((2x + 3)x + 5)x + 1");
    assert_eq!(
        ["naive", "powers", "horner"].map(|way| answer(Kind::Count, &[poly, (Method, way)])),
        ["6", "5", "3"]
    );
}

#[test]
fn known_values() {
    assert_eq!(
        answer(
            Kind::Divide,
            &[(Of, "x^4 + 3x^3 - 4x + 1"), (By, "x^2 + 1")]
        ),
        "x^2 + 3x - 1; -7x + 2"
    );
    let one_to_six = (Of, "(x - 1)(x - 2)(x - 3)(x - 4)(x - 5)(x - 6)");
    assert_eq!(
        ["cauchy", "lower"].map(|rule| answer(Kind::Bounds, &[one_to_six, (Rule, rule)])),
        ["1765", "20/69"]
    );
    assert_eq!(
        answer(Kind::SquareFree, &[(Of, "(x - 0.9)^2 (x - 1.1)^3")]),
        "x^2 - 2x + 99/100"
    );
    assert_eq!(
        answer(Kind::Base, &[(Field::Number, "0.1"), (Field::To, "2")]),
        "0.0(0011)"
    );
    assert_eq!(
        answer(Kind::Inequality, &[(Of, "x^4 - 2x^2 - 3x - 2 < 0")]),
        "(-1, 2)"
    );
}

#[test]
fn a_negated_chain_counts_from_the_right() {
    let keys = [(Of, "x^4 - 4x^3 + 8x - 2"), (Chain, "negated")];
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
    let between = |ends| answer(Kind::Sturm, &[keys[0], keys[1], (Between, ends)]);
    assert_eq!([between("-inf; 0"), between("0; inf")], ["1", "3"]);
}

#[test]
fn bad_input_says_what_is_wrong_and_where() {
    for (kind, keys, field, says) in [
        (
            Kind::Base,
            &[(Field::Number, "1271"), (From, "7")][..],
            Field::Number,
            "not a digit in base 7",
        ),
        (
            Kind::Interpolate,
            &[(Points, "(4; 1); (4; 2)")],
            Points,
            "the same x, 4",
        ),
        (
            Kind::Newton,
            &[(Of, "x^2 - 6x"), (Start, "3")],
            Start,
            "P′(3) = 0",
        ),
        (
            Kind::Sturm,
            &[(Of, "x^2 - 3"), (Between, "5; 1")],
            Between,
            "wrong way round",
        ),
        (
            Kind::Roots,
            &[(Of, "x^2 - 3"), (Known, "2")],
            Known,
            "P(2) = 1",
        ),
        (Kind::Roots, &[(Of, "x - x")], Of, "zero polynomial"),
        (Kind::Divide, &[(Of, "x"), (By, "0")], By, "divided by 0"),
        (
            Kind::Parameter,
            &[(Of, "x^2 + mx"), (By, "x")],
            By,
            "does not depend on m",
        ),
        (Kind::Evaluate, &[(Of, "x")], At, "needs the key"),
    ] {
        let fault = try_problem(kind, keys).unwrap_err();
        assert_eq!(fault.field, Some(field), "{keys:?}");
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
                .map(|point| vec![(At, point)])
                .to_vec()
        }
        Kind::Divide => ["3", "t", "1 - 2t", "t - sqrt(3)", "2t^2 + 1"]
            .map(|by| vec![(By, by)])
            .to_vec(),
        Kind::Gcd => ["0", "6", "t^2/3 - t/3"]
            .map(|with| vec![(With, with)])
            .to_vec(),
        Kind::Roots | Kind::Factor => ["rationals", "reals", "complex"]
            .map(|over| vec![(Over, over)])
            .to_vec(),
        Kind::Inequality => ["<", ">="]
            .map(|relation| vec![(Relation, relation)])
            .to_vec(),
        Kind::Bounds => ["max", "lower", "radical"]
            .map(|rule| vec![(Rule, rule)])
            .to_vec(),
        Kind::Sturm => vec![
            vec![],
            vec![(Between, "0; 0")],
            vec![(Between, "-sqrt(2); 1"), (Chain, "negated")],
        ],
        Kind::TestRoots => vec![vec![(Field::Among, "0; i; 1")]],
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
    let takes_any = |kind: &Kind| kind.takes(Of) && ![Kind::Parameter, Kind::Newton].contains(kind);
    for (kind, poly) in Kind::skills()
        .filter(takes_any)
        .flat_map(|kind| polys.map(|poly| (kind, poly)))
    {
        for mut keys in others(kind)
            .into_iter()
            .filter(|_| (kind, poly) != (Kind::Bounds, polys[0]))
        {
            keys.push((Of, poly));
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
            let bound = match problem(Kind::Bounds, &[(Of, &poly), (Rule, rule)]).key().unwrap() {
                Key::Numbers(numbers) => Real::Exact(numbers[0].clone()),
                Key::Radical(real, _) => real.clone(),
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
        let taylor = problem(Kind::Taylor, &[(Of, &poly), (At, &point)]);
        let Some(Key::Poly(shifted, _)) = taylor.key() else { panic!("{taylor:?}") };
        let derivative = value(Kind::Derivative, &[(Of, &poly), (At, &point), (Order, &order.to_string())]);
        prop_assert_eq!(shifted.coefficient(order) * Number::from(integer::factorial(order)), derivative);
    }

    #[test]
    fn sturm_counts_the_roots_and_its_working_agrees(
        roots in prop::collection::vec(-3..4i64, 1..6),
        (left, width) in (-3..3i64, 0..5i64),
        chain in prop::sample::select(vec!["standard", "negated"]),
        lead in prop::sample::select(vec!["1", "-2"]),
    ) {
        let poly = answer(Kind::FromRoots, &[(Roots, &format!("i; {}", typed(roots.iter().map(|&root| Number::from(root))))), (Field::Lead, lead)]);
        let keys = [(Of, &*poly), (Between, &format!("{left}; {}", left + width)), (Chain, chain)];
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
        let poly = answer(Kind::Interpolate, &[(Points, &points)]);
        prop_assert_eq!(answer(Kind::Evaluate, &[(Of, &poly), (At, &typed(nodes))]), typed(values));
    }
}
