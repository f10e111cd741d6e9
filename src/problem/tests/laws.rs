//! The laws that tie the methods to each other.

use super::{answer, page, problem};
use crate::algebra::testing::{fraction, number, polynomial, seeded};
use crate::algebra::{Number, Poly, Real, integer};
use crate::marking::AnswerKey;
use crate::notation::Math;
use crate::problem::Kind;
use crate::problem::dice::{typed, typed_poly};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

/// The answer to a problem that asks for one number.
fn value(kind: Kind, inputs: &[(&str, &str)]) -> Number {
    let problem = problem(kind, inputs);
    let Some(AnswerKey::Numbers(numbers)) = problem.answer_key() else {
        panic!("{problem:?}")
    };
    numbers[0].clone()
}

fn bound(poly: &str, rule: &str) -> Real {
    let problem = problem(Kind::Bounds, &[("poly", poly), ("rule", rule)]);

    match problem.answer_key().unwrap() {
        AnswerKey::Numbers(numbers) => Real::Exact(numbers[0].clone()),
        AnswerKey::Radical(real, _) => real.clone(),
        other => panic!("{other:?}"),
    }
}

fn absolute_value(number: &Number) -> Real {
    let square = number * &number.complex_conjugate();
    Real::Exact(square.sqrt().unwrap())
}

/// A fraction, or a complex number with its conjugate.
fn conjugate_roots() -> impl Strategy<Value = Vec<Number>> {
    (fraction(), fraction(), any::<bool>()).prop_map(|(real, imaginary, is_real)| {
        let root = if is_real {
            real
        } else {
            real + imaginary * Number::i()
        };
        root.conjugates()
    })
}

/// Without blank lines, and with no space at the ends of a line.
fn trimmed(page: &str) -> String {
    let lines = page.lines().map(str::trim);
    let written: Vec<_> = lines.filter(|line| !line.is_empty()).collect();
    written.join("\n")
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_root_lies_within_every_bound(
        groups in vec(conjugate_roots(), 1..4),
        lead in 1..6i64,
    ) {
        let roots = groups.concat();
        let poly = typed_poly(&Poly::from_roots(&roots).scaled(&lead.into()));

        for rule in ["cauchy", "lower", "sum", "max", "radical"] {
            let bound = bound(&poly, rule);

            for root in &roots {
                let order = absolute_value(root).compare(&bound);
                let holds = if rule == "lower" { order.is_ge() } else { order.is_le() };
                prop_assert!(holds, "{} by {}", poly, rule);
            }
        }
    }

    #[test]
    fn the_staircase_times_a_factorial_is_the_derivative(
        poly in polynomial(5),
        point in number(),
        order in 0..7usize,
    ) {
        let poly = ("poly", &*typed_poly(&poly));
        let at = ("at", &*typed([point]));

        let taylor = problem(Kind::Taylor, &[poly, at]);
        let Some(AnswerKey::Poly(shifted, _)) = taylor.answer_key() else {
            panic!("{taylor:?}")
        };

        let factorial = Number::from(integer::factorial(order));
        let derivative = value(Kind::Derivative, &[poly, at, ("order", &order.to_string())]);
        prop_assert_eq!(shifted.coefficient(order) * factorial, derivative);
    }

    #[test]
    fn sturm_counts_the_roots_and_its_working_agrees(
        roots in vec(-3..4i64, 1..6),
        (left, width) in (-3..3i64, 0..5i64),
        chain in select(vec!["standard", "negated"]),
        lead in select(vec!["1", "-2"]),
    ) {
        let real_roots = typed(roots.iter().copied().map(Number::from));
        let all_roots = format!("i; {real_roots}");
        let poly = answer(Kind::FromRoots, &[("roots", &all_roots), ("lead", lead)]);

        let right = left + width;
        let ends = format!("{left}; {right}");
        let inputs = [("poly", &*poly), ("between", &*ends), ("chain", chain)];

        let count = (left..=right).filter(|point| roots.contains(point)).count();
        prop_assert_eq!(value(Kind::Sturm, &inputs), count.into());

        let page = trimmed(&page(&problem(Kind::Sturm, &inputs)));
        let ending = format!(" = {count}\nAnswer: {count}");
        prop_assert!(page.ends_with(&ending), "{}", page);
    }

    #[test]
    fn an_interpolant_passes_through_its_points(
        values in vec(fraction(), 1..6),
        step in 1..4i64,
    ) {
        let numerators = (-2..).take(values.len());
        let nodes: Vec<_> = numerators.map(|x| Number::fraction(x, step)).collect();
        let points = nodes.iter().zip(&values).map(|(x, y)| Math::list([x, y]).bracketed());

        let poly = answer(Kind::Interpolate, &[("points", &typed(points))]);
        let at_nodes = answer(Kind::Evaluate, &[("poly", &poly), ("at", &typed(nodes))]);
        prop_assert_eq!(at_nodes, typed(values));
    }
}
