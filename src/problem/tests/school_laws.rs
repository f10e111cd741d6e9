//! The school kinds, held against polynomials that are built from their answers.

use super::problem;
use crate::algebra::testing::{fraction, poly, seeded};
use crate::algebra::{Number, Poly};
use crate::marking::AnswerKey;
use crate::problem::Kind;
use crate::problem::dice::{typed, typed_poly};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::subsequence;

fn total(numbers: impl Iterator<Item = Number>) -> Number {
    numbers.fold(Number::ZERO, |sum, number| sum + number)
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_letters_that_are_found_meet_their_conditions(
        points in subsequence((-4..5i64).collect::<Vec<_>>(), 2),
        values in vec(fraction(), 3),
    ) {
        let [first, second, slope] = [0, 1, 2].map(|index| typed([values[index].clone()]));
        let (left, right) = (points[0], points[1]);
        let given = format!("P({left}) = {first}; P mod (x - ({right})) = {second}; P'({left}) = {slope}");

        let problem = problem(Kind::Unknowns, &[("poly", "2x^3 + px^2 + qx + r"), ("given", &given)]);
        let Some(AnswerKey::Solutions { wanted, .. }) = problem.answer_key() else {
            panic!("{problem:?}")
        };
        prop_assert_eq!(wanted.len(), 1);

        let found = Poly::from_highest([vec![2.into()], wanted[0].clone()].concat());
        prop_assert_eq!(&found.at(&left.into()), &values[0]);
        prop_assert_eq!(&found.at(&right.into()), &values[1]);
        prop_assert_eq!(&found.derivative().at(&left.into()), &values[2]);
    }

    #[test]
    fn conditions_that_are_not_linear_give_every_solution(first in -5..6i64, gap in 1..6i64) {
        let second = first + gap;
        let given = format!("P = x^2 + ({})x + ({})", first + second, first * second);

        let problem = problem(Kind::Unknowns, &[("poly", "(x + a)(x + b)"), ("given", &given)]);
        let Some(AnswerKey::Solutions { wanted, .. }) = problem.answer_key() else {
            panic!("{problem:?}")
        };

        prop_assert_eq!(wanted.len(), 2);
        prop_assert!(wanted.contains(&vec![first.into(), second.into()]));
        prop_assert!(wanted.contains(&vec![second.into(), first.into()]));
    }

    #[test]
    fn vieta_gives_what_the_roots_themselves_give(
        roots in vec(fraction().prop_filter("a root has a reciprocal", |root| !root.is_zero()), 2..6),
        lead in 1..5i64,
    ) {
        let sum_of = |term: &str| {
            let terms: Vec<_> = (1..=roots.len()).map(|index| term.replace('#', &format!("x{index}"))).collect();
            terms.join(" + ")
        };
        let find = format!("sum; product; {}; {}", sum_of("#^3"), sum_of("1/#"));
        let poly = typed_poly(&Poly::from_roots(&roots).scaled(&lead.into()));

        let problem = problem(Kind::Vieta, &[("poly", &poly), ("find", &find)]);
        let Some(AnswerKey::Numbers(values)) = problem.answer_key() else {
            panic!("{problem:?}")
        };

        let expected = [
            total(roots.iter().cloned()),
            roots.iter().fold(Number::ONE, |product, root| product * root),
            total(roots.iter().map(|root| root.pow(3))),
            total(roots.iter().map(Number::recip)),
        ];
        prop_assert_eq!(&values[..], &expected[..]);
    }

    #[test]
    fn the_counts_of_descartes_hold_the_true_ones(
        roots in vec(fraction(), 1..6),
        middle in -3..4i64,
        has_complex_roots in any::<bool>(),
    ) {
        let rest = if has_complex_roots { poly(&[3, middle, 3]) } else { poly(&[-2]) };
        let whole = typed_poly(&(Poly::from_roots(&roots) * rest));

        let problem = problem(Kind::Descartes, &[("poly", &whole)]);
        let Some(AnswerKey::Counts(counts)) = problem.answer_key() else {
            panic!("{problem:?}")
        };

        let positive = roots.iter().filter(|root| root.sign().is_gt()).count();
        let negative = roots.iter().filter(|root| root.sign().is_lt()).count();
        prop_assert!(counts.positive.contains(&positive), "{}", whole);
        prop_assert!(counts.negative.contains(&negative), "{}", whole);

        // With real roots only, the greatest count is the true one.
        if !has_complex_roots {
            prop_assert_eq!(counts.positive.last(), Some(&positive));
            prop_assert_eq!(counts.negative.last(), Some(&negative));
        }
    }
}
