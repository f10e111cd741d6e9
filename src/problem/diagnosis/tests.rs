//! The search finds what was planted, and keeps quiet about what was not.

use crate::locale::Language;
use crate::marking::{Marking, Slip, Verdict};
use crate::problem::{Dice, Draft, Kind, Level, Problem};

const KINDS: [Kind; 13] = [
    Kind::Evaluate,
    Kind::Divide,
    Kind::Remainder,
    Kind::Factor,
    Kind::Roots,
    Kind::Inequality,
    Kind::Expand,
    Kind::FromRoots,
    Kind::Taylor,
    Kind::Parameter,
    Kind::Unknowns,
    Kind::Base,
    Kind::Candidates,
];

/// Two of each kind and level, in pairs.
fn pairs(seeds: u64) -> Vec<(Problem, Problem, Dice)> {
    let mut all = Vec::new();
    for kind in KINDS {
        for level in Level::ALL {
            for seed in 0..seeds {
                let mut dice = Dice::new(seed, kind.name());
                let mut draw = || Problem::generate(kind, level, &mut dice, |_| true).unwrap();
                all.push((draw(), draw(), dice));
            }
        }
    }
    all
}

fn marked(kind: Kind, inputs: &[(&str, &str)], typed: &str) -> Marking {
    let draft = Draft::from_names(kind, Language::ENGLISH, inputs).unwrap();
    Problem::new(draft).unwrap().mark(typed, Language::ENGLISH)
}

#[test]
fn a_planted_rule_is_among_the_explanations_nine_times_in_ten() {
    let mut planted = 0;
    let mut missed = Vec::new();

    for (problem, _, mut dice) in pairs(4) {
        let answers = problem.with_one_fault(|_| true);
        if answers.is_empty() {
            continue;
        }

        let (slip, answer) = dice.pick(&answers);
        let marking = problem.mark(&answer.bare(), Language::ENGLISH);
        if marking.verdict != Verdict::Wrong {
            continue;
        }

        planted += 1;
        if !marking.explanations.concat().contains(&slip) {
            missed.push((slip, answer.bare(), problem));
        }
    }

    println!(
        "{} of {planted} planted rules are found",
        planted - missed.len()
    );
    assert!(
        planted > 200 && 10 * missed.len() <= planted,
        "of {planted}: {missed:#?}"
    );
}

#[test]
fn another_problems_answer_gets_a_cause_one_time_in_twenty_at_most() {
    let mut wrong = 0;
    let mut blamed = Vec::new();

    for (problem, other, _) in pairs(4) {
        let typed = other.answer().unwrap().bare();
        let marking = problem.mark(&typed, Language::ENGLISH);

        wrong += usize::from(marking.verdict == Verdict::Wrong);
        if marking.slip.is_some() {
            blamed.push((marking.explanations, typed, problem));
        }
    }

    println!(
        "{} of {wrong} answers to another problem get a cause",
        blamed.len()
    );
    assert!(
        wrong > 200 && 20 * blamed.len() <= wrong,
        "of {wrong}: {blamed:#?}"
    );
}

#[test]
fn two_slips_at_once_are_both_named() {
    let marking = marked(
        Kind::Divide,
        &[("poly", "3x^4 - 5x^2 + 7x + 4"), ("by", "x + 2")],
        "3x^2 + x + 9; 22",
    );
    assert_eq!(marking.explanations[0], [Slip::MissingZero, Slip::SignOfC]);
}

#[test]
fn a_lone_number_is_not_put_down_to_one_cell_but_still_learns_something() {
    let marking = marked(
        Kind::Evaluate,
        &[("poly", "2x^3 - 3x^2 + 5"), ("at", "2")],
        "10",
    );

    assert_eq!(marking.slip, None);
    assert_eq!(marking.message, crate::text!("wrong-too-high"));
}

#[test]
fn a_right_quotient_bears_out_no_two_slips_in_the_remainder() {
    let marking = marked(
        Kind::Divide,
        &[("poly", "2x^3 + 5x^2 - x + 6"), ("by", "x + 3")],
        "2x^2 - x + 2; 1",
    );
    assert_eq!(marking.slip, None);
}

#[test]
fn a_rule_is_found_in_its_other_shapes_too() {
    let cases = [
        (
            Kind::Expand,
            "(7 - 3x)^2",
            "49 - 9x^2",
            Slip::SquareAsConjugates,
        ),
        (Kind::Roots, "(x - 3)^2 = 64", "11", Slip::NegativeRootLost),
    ];

    for (kind, poly, typed, slip) in cases {
        let marking = marked(kind, &[("poly", poly)], typed);
        assert!(marking.explanations.contains(&vec![slip]), "{poly}");
    }
}
