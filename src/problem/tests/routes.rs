//! What must hold on every route. The last line of a working is the answer by construction, so
//! these look at the steps before it.

use super::generated::of_every_kind;
use super::{asked, problem};
use crate::algebra::testing::{poly, seeded};
use crate::algebra::{Number, Poly};
use crate::locale::Language;
use crate::marking::{Target, Verdict};
use crate::problem::dice::typed_poly;
use crate::problem::routes::shortcuts;
use crate::problem::{Kind, Problem, Route};
use crate::working::{Decision, Move, Wanted, Working};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const ROUTES: [Route; 5] = [
    Route::Usual,
    Route::Scheme,
    Route::Shortest,
    Route::Long,
    Route::Direct,
];

fn by_every_route(problem: &Problem) -> impl Iterator<Item = Problem> {
    ROUTES
        .into_iter()
        .filter_map(|route| problem.by_route(route))
}

fn read(text: &str) -> Poly {
    let statement = Language::ENGLISH.reader().lettered(text).unwrap();
    statement.value.as_poly('x').unwrap()
}

fn roots() -> impl Strategy<Value = Vec<Number>> {
    let root = (
        select(vec![-6, -3, -2, -1, 1, 2, 3, 4]),
        select(vec![1, 1, 1, 2, 3]),
    );
    vec(
        root.prop_map(|(top, bottom)| Number::fraction(top, bottom)),
        2..5,
    )
}

/// A factor with no rational root.
fn rest() -> impl Strategy<Value = Poly> {
    select(vec!["1", "-2", "x^2 + 1", "x^2 - 2", "x^2 + x + 1"]).prop_map(read)
}

fn with_roots(roots: &[Number], rest: &Poly) -> Poly {
    Poly::from(&Poly::from_roots(roots).primitive()) * rest
}

/// The linear factors that the table has found before `step`.
fn found_before(working: &Working, step: usize) -> impl Iterator<Item = Poly> {
    let found = working
        .factors_found
        .iter()
        .filter(move |(_, at)| *at < step);
    found.map(|(factor, _)| read(&factor.bare()))
}

/// Every factor that the steps come to.
fn factors_in(working: &Working) -> Vec<Poly> {
    let mut factors: Vec<_> = found_before(working, working.steps.len()).collect();

    for wanted in asked(working) {
        match wanted {
            Wanted::Split(product) => {
                factors.extend(product.factors.iter().map(|factor| factor.base.clone()));
            }
            Wanted::Roots(_, roots) => factors.extend(roots.iter().map(Poly::linear)),
            Wanted::Multiple(left, _) => factors.push(left.clone()),
            _ => {}
        }
    }
    factors
}

#[test]
fn every_shortcut_multiplies_back() {
    let mut taken = Vec::new();

    for (a, b) in (1..5).flat_map(|a| [-5, -3, -2, -1, 1, 2, 4].map(|b| (a, b))) {
        let linear = poly(&[a, b]);
        let patterns = [
            linear.pow(2),
            linear.pow(3),
            poly(&[a * a, 0, -b * b]),
            poly(&[a.pow(3), 0, 0, b.pow(3)]),
            &linear * &poly(&[1, 3]),
            &linear * &poly(&[2, 0, -7]),
        ];

        for (pattern, power) in patterns
            .iter()
            .flat_map(|pattern| [1, 2, 3].map(|power| (pattern, power)))
        {
            let whole = Poly::from(
                &pattern
                    .compose(&Poly::monomial(Number::ONE, power))
                    .primitive(),
            );
            let Some(shortcut) = shortcuts::find(&whole, 'x') else {
                panic!("{} has no shortcut", typed_poly(&whole))
            };
            assert_eq!(shortcut.product.product(), whole, "{:?}", shortcut.by);

            // A substitution's pattern is in another letter.
            if let Some(shown) = shortcut
                .pattern
                .filter(|_| shortcut.by != Move::Substitution)
            {
                assert_eq!(read(&shown.bare()), whole, "{}", shown.bare());
            }
            if !taken.contains(&shortcut.by) {
                taken.push(shortcut.by);
            }
        }
    }
    assert_eq!(taken.len(), 7, "{taken:?}");
}

#[test]
fn on_every_route_each_step_takes_its_own_answer() {
    for problem in of_every_kind(3).filter(Problem::has_routes) {
        for routed in by_every_route(&problem) {
            for wanted in asked(&routed.working(&[])) {
                let target = Target::step(wanted, routed.variable());
                let typed = target.answer().bare();

                let marking = target.mark(&typed, Language::ENGLISH).marking;
                assert_eq!(marking.verdict, Verdict::Right, "{routed:?}: {typed}");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_hunt_never_rules_out_a_root(
        roots in roots(),
        rest in rest(),
        tries in vec(select(vec![-4, -3, -2, -1, 1, 2, 3, 6i64]), 0..5),
    ) {
        let whole = with_roots(&roots, &rest);
        let problem = problem(Kind::Roots, &[("poly", &typed_poly(&whole)), ("route", "scheme")]);

        let decisions: Vec<_> = tries.into_iter().map(|point| Decision::Try(point.into())).collect();
        let working = problem.working(&decisions);

        for (index, step) in working.steps.iter().enumerate() {
            let Some(Wanted::Candidate { promising, .. }) = step.ask.as_ref().map(|ask| &ask.wanted) else {
                continue;
            };

            let found = found_before(&working, index).fold(poly(&[1]), |all, factor| all * factor);
            let (left, _) = whole.div_rem(&found);
            for root in roots.iter().filter(|root| left.at(root).is_zero()) {
                prop_assert!(promising.contains(root), "{:?} at step {}", problem, index);
            }
        }
    }

    #[test]
    fn every_route_comes_to_true_factors_and_to_every_rational_root(
        roots in roots(),
        rest in rest(),
        kind in select(vec![Kind::Roots, Kind::Factor]),
    ) {
        let whole = with_roots(&roots, &rest);

        for routed in by_every_route(&problem(kind, &[("poly", &typed_poly(&whole))])) {
            let factors = factors_in(&routed.working(&[]));

            for factor in &factors {
                let (_, remainder) = whole.div_rem(factor);
                prop_assert!(remainder.is_zero(), "{:?}: {}", routed, typed_poly(factor));
            }
            for root in &roots {
                let is_its = |factor: &Poly| factor.degree() == 1 && factor.at(root).is_zero();
                prop_assert!(factors.iter().any(is_its), "{:?}: {:?}", routed, root);
            }
        }
    }

    #[test]
    fn every_route_comes_to_the_remainder(
        lower in vec(-6..7i64, 2..5),
        lead in 1..4i64,
        constant in -4..5i64,
        kind in select(vec![Kind::Remainder, Kind::IsFactor]),
    ) {
        let dividend = poly(&[vec![2], lower].concat());
        let divisor = poly(&[lead, constant]);
        let remainder = dividend.at(&Number::fraction(-constant, lead));

        let problem = problem(kind, &[("poly", &typed_poly(&dividend)), ("by", &typed_poly(&divisor))]);
        for routed in by_every_route(&problem) {
            let working = routed.working(&[]);
            let last = asked(&working).last().unwrap();

            let value = read(&Target::step(last, 'x').answer().bare());
            prop_assert_eq!(value, Poly::constant(remainder.clone()), "{:?}", routed);
        }
    }
}
