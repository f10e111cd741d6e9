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

fn generated(kind: Kind, level: Level, seed: u64) -> Problem {
    Problem::generate(kind, level, &mut Dice::new(seed, kind.name()), |_| true).unwrap()
}

fn at_every_level(kind: Kind, seeds: u64) -> impl Iterator<Item = Problem> {
    Level::ALL
        .into_iter()
        .flat_map(move |level| (0..seeds).map(move |seed| generated(kind, level, seed)))
}

fn of_every_kind(seeds: u64) -> impl Iterator<Item = Problem> {
    Kind::skills().flat_map(move |kind| at_every_level(kind, seeds))
}

#[test]
fn the_shown_answer_is_right_in_every_script_and_language() {
    for problem in of_every_kind(20) {
        let answer = problem
            .answer()
            .unwrap_or_else(|_| panic!("{problem:?} has no answer"));
        for (language, script) in
            Language::all().flat_map(|language| SCRIPTS.map(|script| (language, script)))
        {
            let typed = answer.render(script, language.conventions());
            let marking = problem.mark(&typed, language);
            assert_eq!(
                (marking.verdict, marking.slip),
                (Verdict::Right, None),
                "{problem:?}: {typed} in {language:?}"
            );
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
            let typed = target
                .answer()
                .render(Script::Unicode, language.conventions());
            let marking = target.mark(&typed, language).marking;
            assert_eq!(
                (marking.verdict, marking.slip),
                (Verdict::Right, None),
                "{problem:?}: {typed} for {wanted:?}"
            );
        }
    }
}

#[test]
fn every_kind_has_slips_and_every_slip_of_an_answer_is_named() {
    let mut named = BTreeSet::new();
    for kind in Kind::skills() {
        let mut own = BTreeSet::new();
        for problem in at_every_level(kind, 12) {
            let slips: BTreeSet<_> = problem
                .mistakes()
                .iter()
                .map(|mistake| mistake.slip)
                .collect();
            let new: Vec<_> = slips.difference(&own).copied().collect();
            own.extend(
                new.into_iter()
                    .filter(|&slip| problem.answer_with(slip).is_some()),
            );
        }
        assert!(!own.is_empty(), "{kind:?}");
        named.append(&mut own);
    }
    // One of these shows only in a cell, and the other is found by its closeness and not by running the method.
    let unnamed: Vec<_> = Slip::VARIANTS
        .iter()
        .filter(|slip| !named.contains(slip))
        .collect();
    assert_eq!(unnamed, [&Slip::NoAdd, &Slip::Rounded]);
}

#[test]
fn wrong_options_are_wrong_and_differ() {
    for problem in of_every_kind(3) {
        let options = problem.wrong_options(3, &mut Dice::new(1, "options"));
        let texts: BTreeSet<_> = options.iter().map(|option| option.math.bare()).collect();
        assert_eq!(texts.len(), 3, "{problem:?}: {texts:?}");
        for text in texts {
            assert_eq!(
                problem.mark(&text, Language::ENGLISH).verdict,
                Verdict::Wrong,
                "{problem:?}: {text}"
            );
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
                let width = Drawing::new(
                    &working,
                    Locale {
                        layout,
                        ..Locale::new(language)
                    },
                    76,
                )
                .width();
                too_wide.extend(
                    (width > 76)
                        .then(|| format!("{width} in {layout:?}, {language:?}: {problem:?}")),
                );
            }
        }
    }
    assert!(too_wide.is_empty(), "{too_wide:#?}");
}

#[test]
fn every_level_has_enough_problems_for_a_set() {
    for (kind, level) in Kind::skills().flat_map(|kind| Level::ALL.map(|level| (kind, level))) {
        let (mut dice, mut seen) = (Dice::new(7, "set"), Vec::<Draft>::new());
        for _ in 0..15 {
            let problem = Problem::generate(kind, level, &mut dice, |problem| {
                !seen.contains(problem.draft())
            });
            seen.push(
                problem
                    .unwrap_or_else(|| panic!("{kind:?} at {level:?} has only {}", seen.len()))
                    .draft()
                    .clone(),
            );
        }
    }
}

/// Teachers hand out seeds, so a change here changes their worksheets.
#[test]
fn a_seed_always_gives_the_same_problems() {
    let mut listing = String::new();
    for kind in Kind::skills() {
        for (level, seed) in Level::ALL
            .into_iter()
            .flat_map(|level| [(level, 1), (level, 2)])
        {
            let problem = generated(kind, level, seed);
            write!(listing, "{} {}:", kind.name(), level.number()).unwrap();
            for (field, value) in &problem.draft().values {
                let InputValue::Typed(text) = value else {
                    panic!("{problem:?}")
                };
                write!(listing, " {}={text:?}", field.as_str()).unwrap();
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
            assert!(
                english().say(&last.says).starts_with("Answer: "),
                "{problem:?}"
            );
        }
    }
}
