//! What must hold of every screen, in every language.

use super::{Driver, USUAL, desk};
use crate::locale::Language;
use crate::marking::Target;
use crate::problem::{Dice, Kind, Level, Problem};
use crate::session::{Activity, Menu};
use crate::tui::app::App;
use crate::tui::theme::Theme;
use crate::tutor::{Lesson, Plan};
use ratatui::style::Color;

/// From the home screen through every other one. The tour stops to look after each part.
#[rustfmt::skip]
const TOUR: &[&str] = &[
    "", "?", " ⏎", "→→→", "?", " n", "⇲⏎", "③", "^^", "①", " ⎋⎋↓⏎", "⏎", "→→→→→→", "?", " ⎋⎋↓⏎", "↓⏎", "⎋↓⏎↓↓↓⏎⏎", "2 -3 5⏎", "①",
    " 2 -3 0 5⏎2⏎2⏎-7⏎", "1+*⏎", "②", "⇥", "③", "⏎", "⎋⎋⎋↓↓⏎", "⏎", "④④④④④", "⏎↑⏎", "nowhere.toml⏎", "⎋⎋↓⏎", "⏎", "4/2;1", "①",
    " ⏎(x⏎", "②③", "⏎", "?", " s", "⎋⎋↓⏎", "b", "⎋⎋↓⏎", "x^4-3x^3+2x^2+2x-2⏎", "1⏎", "②③", "①", " ⇥d+←", "⇥⎋⎋⎋↓⏎", "?", " ⎋↓⏎", "⎋",
];

fn tour(language: Language, ascii: bool, theme: Theme, mut look: impl FnMut(&mut Driver)) {
    let mut desk = desk(language);
    desk.locale.ascii = ascii;
    let mut driver = Driver {
        app: App::new(&mut desk, Activity::Menu(Menu::Home), theme),
        now: Default::default(),
    };
    for part in TOUR {
        driver.keys(part);
        assert!(
            driver.app.is_running(),
            "the tour left the program at {part:?}"
        );
        look(&mut driver);
    }
}

#[test]
fn the_tour_visits_every_screen() {
    let mut seen = String::new();
    tour(
        Language::ENGLISH,
        false,
        Theme { has_colour: true },
        |driver| seen += &driver.screen(),
    );
    let landmarks = [
        "step 4 of 9",
        "Which kind of problem?",
        "make one up",
        "←→ page",
        "You subtracted",
        "Missed: 1. Skipped: 4",
        "no file or pack",
        "no answer yet",
        "not passed",
        "Type your name",
        "● b)",
        "approximate",
        "derivative",
        "Frequent slips",
        "Simple characters",
        "Continue",
    ];
    let missing: Vec<_> = landmarks
        .iter()
        .filter(|landmark| !seen.contains(**landmark))
        .collect();
    assert!(missing.is_empty(), "{missing:?}\n{seen}");
}

#[test]
fn every_screen_draws_at_every_size_and_is_whole_at_the_usual_one() {
    let sizes = [
        (0, 0),
        (1, 1),
        (0, 30),
        (90, 0),
        (7, 3),
        (39, 13),
        (40, 14),
        (41, 15),
        (47, 30),
        (63, 17),
        (160, 50),
    ];
    for language in Language::all() {
        tour(language, false, Theme { has_colour: true }, |driver| {
            sizes.into_iter().for_each(|size| drop(driver.buffer(size)));
            assert!(
                !driver.app.drawn.is_cut,
                "cut off in a large window:\n{}",
                driver.screen()
            );
            driver.is_whole();
        });
    }
}

#[test]
fn ascii_and_no_colour_hold_on_every_screen() {
    for language in Language::all() {
        tour(language, true, Theme { has_colour: false }, |driver| {
            for cell in driver.buffer(USUAL).content {
                assert!(
                    cell.symbol()
                        .chars()
                        .all(|c| c.is_ascii() || ('À'..='ž').contains(&c)),
                    "{}\n{}",
                    cell.symbol(),
                    driver.screen()
                );
                assert_eq!((cell.fg, cell.bg), (Color::Reset, Color::Reset));
            }
        });
    }
}

#[test]
fn only_the_terminals_own_colours_that_suit_any_background_are_used() {
    tour(
        Language::ENGLISH,
        false,
        Theme { has_colour: true },
        |driver| {
            for cell in driver.buffer(USUAL).content {
                assert!(
                    [
                        Color::Reset,
                        Color::Cyan,
                        Color::Magenta,
                        Color::Green,
                        Color::Red
                    ]
                    .contains(&cell.fg)
                        && cell.bg == Color::Reset
                );
            }
        },
    );
}

#[test]
fn every_kind_plays_and_is_practised_at_level_five_with_nothing_cut_off() {
    for (seed, language) in (0..).zip(Language::all()) {
        for kind in Kind::skills() {
            let problem =
                Problem::generate(kind, Level::Five, &mut Dice::new(seed, "screens"), |_| true)
                    .unwrap();
            let (working, mut desk) = (problem.working(&[]), desk(language));
            let mut watching = Driver::new(&mut desk, Activity::Watch(problem.clone()));
            for _ in &working.steps {
                watching.is_whole();
                watching.keys("→");
            }
            drop(watching);

            let practice = desk
                .practice(Plan::Own(vec![problem.draft().clone()]), false)
                .unwrap();
            let locale = desk.locale;
            let mut practising = Driver::new(&mut desk, Activity::Practice(Box::new(practice)));
            let asks = working.steps[..working.steps_before_answer()]
                .iter()
                .filter_map(|step| step.ask.as_ref());
            for answer in asks
                .map(|ask| Target::step(&ask.wanted, problem.variable()).answer())
                .chain([problem.answer().unwrap().clone()])
            {
                practising
                    .app
                    .handle(&crossterm::event::Event::Paste(locale.math(&answer)));
                practising.is_whole();
                practising.keys("⏎");
            }
            practising.is_whole();
            drop(practising);
            assert_eq!(
                desk.progress
                    .profile()
                    .skills
                    .get(&kind)
                    .map(|skill| skill.streak),
                Some(1),
                "{problem:?}"
            );
        }
    }
}

#[test]
fn every_page_of_every_lesson_fits_without_scrolling() {
    for language in Language::all() {
        for lesson in Lesson::all() {
            let mut desk = desk(language);
            let pages = lesson.pages(desk.locale).len();
            let mut driver = Driver::new(&mut desk, Activity::Lesson(lesson));
            for _ in 0..pages {
                driver.is_whole();
                let screen = driver.screen();
                assert!(
                    !screen.lines().any(|line| line.chars().nth(78) == Some('↓')),
                    "{screen}"
                );
                driver.keys("→");
            }
        }
    }
}
