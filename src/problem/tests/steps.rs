//! Cells, rows and previews.

use super::{asked, english, problem};
use crate::algebra::Rational;
use crate::locale::Language;
use crate::marking::{Preview, Slip, Target, Verdict};
use crate::problem::Kind;
use crate::working::Tick::{Follows, Right, Wrong};
use crate::working::{Recipe, Wanted};

/// The row 3 5 15 41, of 3x³ − 4x² − 4 at 3.
fn recipes() -> Vec<Recipe> {
    let problem = problem(Kind::Evaluate, &[("poly", "3x^3 - 4x^2 - 4"), ("at", "3")]);
    let recipe = |wanted: &Wanted| match wanted {
        Wanted::Cell(recipe) => Some(recipe.clone()),
        _ => None,
    };

    asked(&problem.working(&[])).filter_map(recipe).collect()
}

#[test]
fn one_slip_of_arithmetic_marks_one_cell() {
    let row = Target::row(recipes(), 0, 'x');
    let ticks = |typed| {
        let cells = row.mark(typed, Language::ENGLISH).cells;
        cells.into_iter().map(|(_, tick)| tick).collect::<Vec<_>>()
    };

    assert_eq!(ticks("3 6 18 50"), [Right, Wrong, Follows, Follows]);
    assert_eq!(ticks("3 6 18 51"), [Right, Wrong, Follows, Wrong]);
    assert_eq!(ticks("3, 5, 14, 41"), [Right, Right, Wrong, Right]);

    let marking = row.mark("3 6 18 50", Language::ENGLISH).marking;
    assert_eq!(marking.verdict, Verdict::Wrong);
    assert_eq!(marking.slip, Some(Slip::OneCell));
    assert!(english().say(&marking.message).contains("cell 2"));
}

#[test]
fn a_slip_in_a_whole_row_is_named() {
    let row = Target::row(recipes(), 0, 'x');

    for (typed, slip) in [
        ("3 5 15 41", None),
        ("3 -13 39 -121", Some(Slip::SignOfC)),
        ("3 5 11", Some(Slip::MissingZero)),
        ("-4 -12 -40 -117", Some(Slip::Reversed)),
        ("3 -1 -1 -5", Some(Slip::NoMultiply)),
        ("3 5 -12 -4", Some(Slip::MultipliedTopRow)),
        ("3 5 15 45", Some(Slip::NoAdd)),
    ] {
        let marking = row.mark(typed, Language::ENGLISH).marking;
        assert_eq!(marking.slip, slip, "{typed}");
    }
}

#[test]
fn a_slip_in_one_cell_is_named() {
    let cell = Target::step(&Wanted::Cell(recipes().remove(3)), 'x');

    for (typed, slip) in [
        ("41", None),
        ("40", None),
        ("-49", Some(Slip::SignOfC)),
        ("11", Some(Slip::NoMultiply)),
        ("-4", Some(Slip::MultipliedTopRow)),
        ("45", Some(Slip::NoAdd)),
    ] {
        let marking = cell.mark(typed, Language::ENGLISH).marking;
        assert_eq!(marking.slip, slip, "{typed}");
    }
}

#[test]
fn the_preview_warns_of_an_unreduced_number_whether_it_is_right_or_not() {
    let problem = problem(Kind::Evaluate, &[("poly", "x + 1"), ("at", "2")]);
    let warns = |typed| match problem.preview(typed, Language::ENGLISH) {
        Preview::Read { unreduced, .. } => unreduced.is_some(),
        _ => false,
    };

    assert!(warns("6/2"));
    assert!(warns("8/2"));
    assert!(!warns("3"));
    assert!(!warns("7/2"));
    assert_eq!(problem.preview(" ", Language::ENGLISH), Preview::Blank);
}

#[test]
fn a_part_that_should_not_be_there_cancels_a_right_one() {
    let problem = problem(Kind::Roots, &[("poly", "(x - 1)(x - 2)(x - 5)")]);

    for (typed, thirds) in [("1; 2; 5", 3), ("1; 2", 2), ("1; 2; 9", 1), ("1; 8; 9", 0)] {
        let marking = problem.mark(typed, Language::ENGLISH);
        assert_eq!(marking.share, Rational::new(thirds, 3), "{typed}");
    }
}
