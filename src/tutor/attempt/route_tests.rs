//! Turning the route, going on from the student's own factors, and taking either up again.

use super::{Attempt, Help, Standing, Tone};
use crate::locale::{Language, Locale};
use crate::problem::{Draft, Kind, Level, Problem, Route};
use crate::tutor::Outcome;
use crate::working::Move;

fn english() -> Locale {
    Locale::new(Language::ENGLISH)
}

fn attempt(kind: Kind, inputs: &[(&str, &str)]) -> Attempt {
    let draft = Draft::from_names(kind, Language::ENGLISH, inputs).unwrap();
    Attempt::new(Problem::new(draft).unwrap().into(), Level::Two)
}

fn cubes() -> Attempt {
    attempt(Kind::Factor, &[("poly", "8x^3 - 27")])
}

fn stored(attempt: &Attempt) -> serde_json::Value {
    serde_json::to_value(attempt.standing()).unwrap()
}

fn resumed(attempt: &Attempt, stored: serde_json::Value) -> Attempt {
    let standing: Standing = serde_json::from_value(stored).unwrap();
    Attempt::resume(attempt.question.clone(), attempt.level, standing)
}

#[track_caller]
fn assert_is_resumed(attempt: &Attempt) {
    let again = resumed(attempt, stored(attempt));
    let said = |attempt: &Attempt| -> Vec<_> {
        let steps = attempt.working.steps.iter();
        steps.map(|step| english().say(&step.says)).collect()
    };

    assert_eq!(again.standing(), attempt.standing());
    assert_eq!(again.working.moves, attempt.working.moves);
    assert_eq!(said(&again), said(attempt));
}

#[test]
fn turning_the_route_begins_another_working_and_costs_nothing() {
    let mut attempt = cubes();
    assert_eq!(attempt.working.moves[0], Move::Cubes);

    attempt.turn_route();
    assert_eq!(attempt.routed().route(), Route::Scheme);
    assert_eq!(attempt.working.moves[0], Move::Scheme);

    attempt.turn_route();
    assert_eq!(attempt.working.moves[0], Move::Cubes);

    attempt.submit("(2x - 3)(4x^2 + 6x + 9)", english());
    assert_eq!(attempt.outcome, Some(Outcome::Unaided));
}

#[test]
fn turning_the_route_does_not_wipe_out_a_hint() {
    let mut attempt = cubes();
    attempt.hint();
    attempt.turn_route();

    attempt.submit("(2x - 3)(4x^2 + 6x + 9)", english());
    assert_eq!(attempt.outcome, Some(Outcome::Helped));
}

#[test]
fn a_top_row_in_the_place_of_a_shortcut_turns_to_the_table() {
    let mut attempt = cubes();
    attempt.submit("8 0 0 -27", english());

    assert_eq!(attempt.routed().route(), Route::Scheme);
    assert_eq!(attempt.standing.wrong_steps, 0);
    assert_is_resumed(&attempt);
}

#[test]
fn the_working_goes_on_from_the_students_own_factors() {
    for (poly, own) in [
        ("x^3 - 6x^2 + 11x - 6", "(x - 1)(x^2 - 5x + 6)"),
        ("-2t^3 + 12t^2 - 22t + 12", "-2(t - 1)(t^2 - 5t + 6)"),
        ("x^3 - 6x^2 + 11x - 6", "(1/2 - x/2)(-2x^2 + 10x - 12)"),
    ] {
        let mut attempt = attempt(Kind::Roots, &[("poly", poly)]);
        attempt.submit(own, english());

        assert_eq!(
            attempt.feedback.as_ref().unwrap().tone,
            Tone::Right,
            "{own}"
        );
        assert_eq!(attempt.working.moves[0], Move::GivenFactors, "{own}");
        assert_eq!(
            attempt.working.moves.last(),
            Some(&Move::Trinomial),
            "{own}"
        );
        assert_is_resumed(&attempt);

        attempt.submit("1; 2; 3", english());
        assert_eq!(attempt.outcome, Some(Outcome::Unaided), "{own}");
    }
}

#[test]
fn factors_of_another_polynomial_are_not_gone_on_from() {
    let mut attempt = attempt(Kind::Roots, &[("poly", "x^3 - 6x^2 + 11x - 6")]);
    attempt.submit("(x - 1)(x^2 - 5x - 6)", english());

    assert_ne!(attempt.feedback.as_ref().unwrap().tone, Tone::Right);
    assert!(!attempt.working.moves.contains(&Move::GivenFactors));
}

#[test]
fn hints_lead_to_the_end_of_every_route_and_a_bookmark_holds_all_the_way() {
    let problems: [(Kind, &[(&str, &str)]); 7] = [
        (Kind::Factor, &[("poly", "8x^3 - 27")]),
        (Kind::Roots, &[("poly", "2x^5 - 10x^3 + 8x")]),
        (
            Kind::Inequality,
            &[("poly", "x^3 + 2x^2 - 3x - 6"), ("relation", ">")],
        ),
        (Kind::Divide, &[("poly", "2x^3 - x + 4"), ("by", "2x - 1")]),
        (
            Kind::Remainder,
            &[("poly", "x^3 - kx + 2"), ("by", "x - k")],
        ),
        (Kind::IsFactor, &[("poly", "x^3 - 3x^2 + 4"), ("at", "2")]),
        (
            Kind::Unknowns,
            &[("poly", "x^3 + ax + b"), ("given", "P(1) = 0; P(2) = 5")],
        ),
    ];

    for (kind, inputs) in problems {
        for turns in 0..3 {
            let mut attempt = attempt(kind, inputs);
            for _ in 0..turns {
                attempt.turn_route();
            }

            let mut hints = 0;
            while !attempt.is_out_of_hints() {
                assert_eq!(attempt.hint(), Help::Given);
                assert_is_resumed(&attempt);

                hints += 1;
                assert!(hints < 300, "{inputs:?} after {turns} turns");
            }
            assert!(!attempt.has_steps(), "{inputs:?} after {turns} turns");

            let answer = attempt.question.problem.answer().unwrap().bare();
            attempt.submit(&answer, english());
            assert_eq!(attempt.outcome, Some(Outcome::Helped), "{inputs:?}");
        }
    }
}

#[test]
fn a_bookmark_with_no_route_resumes_a_hunt_by_the_table() {
    let mut attempt = cubes();
    attempt.turn_route();
    for typed in ["8 0 0 -27", "3/2"] {
        attempt.submit(typed, english());
    }

    let mut old = stored(&attempt);
    old.as_object_mut().unwrap().remove("route").unwrap();
    let again = resumed(&attempt, old);

    assert_eq!(again.routed().route(), Route::Scheme);
    assert_eq!(again.standing(), attempt.standing());
}
