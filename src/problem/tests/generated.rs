//! What must hold for every problem that a generator can give.

use super::{asked, english};
use crate::locale::{Language, Layout, Locale};
use crate::marking::{Slip, Target, Verdict};
use crate::notation::Script;
use crate::problem::{Dice, Draft, InputValue, Kind, Level, Problem};
use crate::working::Drawing;
use std::collections::BTreeSet;
use std::fmt::Write;
use strum::VariantArray;

const SCRIPTS: [Script; 3] = [Script::Unicode, Script::Ascii, Script::Latex];
/// What a working may take of a terminal of 80 columns.
const ROOM: usize = 76;

fn generated(kind: Kind, level: Level, seed: u64) -> Problem {
    let mut dice = Dice::new(seed, kind.name());
    Problem::generate(kind, level, &mut dice, |_| true).unwrap()
}

fn at_every_level(kind: Kind, seeds: u64) -> impl Iterator<Item = Problem> {
    let at_level = move |level| (0..seeds).map(move |seed| generated(kind, level, seed));
    Level::ALL.into_iter().flat_map(at_level)
}

pub(super) fn of_every_kind(seeds: u64) -> impl Iterator<Item = Problem> {
    Kind::skills().flat_map(move |kind| at_every_level(kind, seeds))
}

fn every_kind_and_level() -> impl Iterator<Item = (Kind, Level)> {
    Kind::skills().flat_map(|kind| Level::ALL.map(|level| (kind, level)))
}

#[test]
fn the_shown_answer_is_right_in_every_script_and_language() {
    for problem in of_every_kind(20) {
        let Ok(answer) = problem.answer() else {
            panic!("{problem:?} has no answer");
        };

        for language in Language::all() {
            for script in SCRIPTS {
                let typed = answer.render(script, language.conventions());
                let marking = problem.mark(&typed, language);

                let case = format!("{problem:?}: {typed} in {language:?}");
                assert_eq!(marking.verdict, Verdict::Right, "{case}");
                assert_eq!(marking.slip, None, "{case}");
            }
        }
    }
}

#[test]
fn every_asked_step_takes_its_own_answer() {
    for problem in of_every_kind(8) {
        let working = problem.working(&[]);
        assert!(asked(&working).count() > 0, "{problem:?} asks nothing");

        for (wanted, language) in asked(&working).zip(Language::all().cycle()) {
            let target = Target::step(wanted, problem.variable());
            let answer = target.answer();
            let typed = answer.render(Script::Unicode, language.conventions());
            let marking = target.mark(&typed, language).marking;

            let case = format!("{problem:?}: {typed} for {wanted:?}");
            assert_eq!(marking.verdict, Verdict::Right, "{case}");
            assert_eq!(marking.slip, None, "{case}");
        }
    }
}

/// The slips that are named when they are made in some problem of this kind.
fn named_slips(kind: Kind) -> BTreeSet<Slip> {
    let mut named = BTreeSet::new();

    for problem in at_every_level(kind, 12) {
        let of_methods = problem.mistakes().into_iter().map(|mistake| mistake.slip);
        let of_steps = problem
            .with_one_fault(|slip| !named.contains(&slip))
            .into_iter()
            .map(|(slip, _)| slip);

        for slip in of_methods.chain(of_steps) {
            if !named.contains(&slip) && problem.answer_with(slip).is_some() {
                named.insert(slip);
            }
        }
    }
    named
}

#[test]
fn every_kind_has_slips_and_every_slip_of_an_answer_is_named() {
    let mut unnamed = Slip::VARIANTS.to_vec();

    for kind in Kind::skills() {
        let named = named_slips(kind);
        assert!(!named.is_empty(), "{kind:?}");
        unnamed.retain(|slip| !named.contains(slip));
    }

    // These need a student's answer to start from, or a problem that the generators do not make, or
    // go by an older name as well. The manual's table of slips has an example of each.
    assert_eq!(
        unnamed,
        [
            Slip::NoAdd,
            Slip::Rounded,
            Slip::OneCell,
            Slip::TermsDropped,
            Slip::CubeFormula,
            Slip::NegativeRootLost,
            Slip::FactorsEqualConstant,
            Slip::CompletingSquare,
            Slip::EachFactorAlone,
            Slip::SquareRootBothSides,
            Slip::AndOr,
            Slip::NoFlip
        ]
    );
}

#[test]
fn wrong_options_are_wrong_and_differ() {
    for problem in of_every_kind(3) {
        let options = problem.wrong_options(3, &mut Dice::new(1, "options"));
        let texts: BTreeSet<_> = options.iter().map(|option| option.math.bare()).collect();
        assert_eq!(texts.len(), 3, "{problem:?}: {texts:?}");

        for text in texts {
            let marking = problem.mark(&text, Language::ENGLISH);
            assert_eq!(marking.verdict, Verdict::Wrong, "{problem:?}: {text}");
        }
    }
}

#[test]
fn the_hardest_workings_fit_a_terminal_of_80_columns() {
    let mut too_wide = Vec::new();

    for kind in Kind::skills() {
        for (seed, language) in (0..16).zip(Language::all().cycle()) {
            let problem = generated(kind, Level::Five, seed);
            let working = problem.working(&[]);

            for &layout in Layout::VARIANTS {
                let mut locale = Locale::new(language);
                locale.layout = layout;

                let width = Drawing::new(&working, locale, ROOM).width();
                if width > ROOM {
                    too_wide.push(format!("{width} in {layout:?}, {language:?}: {problem:?}"));
                }
            }
        }
    }

    assert!(too_wide.is_empty(), "{too_wide:#?}");
}

#[test]
fn every_level_has_enough_problems_for_a_set() {
    for (kind, level) in every_kind_and_level() {
        let mut dice = Dice::new(7, "set");
        let mut seen: Vec<Draft> = Vec::new();

        for _ in 0..15 {
            let is_new = |problem: &Problem| !seen.contains(problem.draft());
            let Some(problem) = Problem::generate(kind, level, &mut dice, is_new) else {
                panic!("{kind:?} at {level:?} has only {}", seen.len());
            };
            seen.push(problem.draft().clone());
        }
    }
}

/// Teachers hand out seeds, so a change here changes their worksheets.
#[test]
fn a_seed_always_gives_the_same_problems() {
    let mut listing = String::new();

    for (kind, level) in every_kind_and_level() {
        for seed in [1, 2] {
            let problem = generated(kind, level, seed);
            write!(listing, "{} {}:", kind.name(), level.number()).unwrap();

            for (name, value) in &problem.draft().values {
                let InputValue::Typed(text) = value else {
                    panic!("{problem:?}")
                };
                write!(listing, " {}={text:?}", name.as_str()).unwrap();
            }

            writeln!(listing, " -> {}", problem.answer().unwrap().bare()).unwrap();
        }
    }

    insta::assert_snapshot!("seeds", listing);
}

#[test]
fn every_kind_starts_from_an_example_that_can_be_worked() {
    for &kind in Kind::ALL {
        for language in Language::all() {
            let problem = Problem::new(Draft::example(kind, language)).unwrap();
            let last = problem.working(&[]).steps.pop().unwrap();

            let says = english().say(&last.says);
            assert!(says.starts_with("Answer: "), "{problem:?}");
        }
    }
}
