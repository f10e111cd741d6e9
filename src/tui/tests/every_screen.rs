//! What must hold of every screen, in every language.

use crossterm::event::Event;
use ratatui::layout::Size;
use ratatui::style::Color;

use super::{COLOUR, Driver, HOME, USUAL, desk, homework};
use crate::locale::Language;
use crate::marking::Target;
use crate::notation::Math;
use crate::problem::{Dice, Kind, Level, Problem};
use crate::session::{Activity, Desk};
use crate::tui::theme::Theme;
use crate::tutor::Lesson;
use crate::working::Working;

/// From the home screen through every other one. The tour stops to look after each part.
#[rustfmt::skip]
const TOUR: &[&str] = &[
    // Home.
    "", "?",
    // The path: the question, and the longest one.
    " ⏎", "↓⏎", "⎋?",

    // Watch, and the form for one's own problem.
    " ↓w", "→→→", "?", " n", "⇲⏎", "③", "^^", "①",
    // A lesson.
    " ⎋⎋↓⏎", "⏎", "→→→→→→", "?",
    // Practice: homework, and a run of problems.
    " ⎋⎋↓⏎", "↓⏎", "⎋↓⏎↓↓↓⏎⏎", "2 -3 5⏎", "①", " 2 -3 0 5⏎2⏎2⏎-7⏎", "1+*⏎", "②", "⇥", "③", "⏎",
    "⎋⎋⎋↑↑⏎", "⏎", "④④④④④④",
    // Spot the mistake, a remedy, and a file that is not there.
    "⎋↓↓↓⏎", "⏎", "→⏎", "③", "⎋↓⏎", "⏎", "⏎", "⎋⎋↓⏎", "nowhere.toml⏎",
    // A test and its results, and a test with options.
    "⎋⎋↓⏎", "⏎", "↓↓⏎", "⎋↓⏎", "4/2;1", "①", " ⏎(x⏎", "②③", "⏎", "?", " s", "⎋⎋↓⏎", "b",
    // Explore.
    "⎋⎋↓⏎", "x^4-3x^3+2x^2+2x-2⏎", "1⏎", "②③", "①", " ⇥d+←",
    // Progress and settings.
    "⇥⎋⎋⎋↓⏎", "?", " ⎋↓⏎", "⎋",
];

/// Where the arrows stand that say there is more to scroll to, at the usual size.
const SCROLL_MARK_COLUMN: usize = 78;

fn tour(mut desk: Desk, theme: Theme, mut look: impl FnMut(&mut Driver)) {
    let mut driver = Driver::with_theme(&mut desk, HOME, theme);

    for part in TOUR {
        driver.keys(part);

        let is_running = driver.app.is_running();
        assert!(is_running, "the tour left the program at {part:?}");
        look(&mut driver);
    }
}

#[test]
fn the_tour_visits_every_screen() {
    let landmarks = [
        "What is your goal?",
        "Next step",
        "step 4 of 9",
        "Which kind of problem?",
        "make one up",
        "←→ page",
        "You subtracted",
        "Right on your own: 0",
        "Spot the mistake",
        "You wrote",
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

    let mut seen = String::new();
    tour(desk(Language::ENGLISH), COLOUR, |driver| {
        seen += &driver.screen();
    });

    let missing: Vec<_> = landmarks
        .into_iter()
        .filter(|landmark| !seen.contains(landmark))
        .collect();
    assert!(missing.is_empty(), "{missing:?}\n{seen}");
}

#[test]
fn every_screen_draws_at_every_size_and_is_whole_at_the_usual_one() {
    let awkward_sizes = [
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
    ];
    let large = Size::new(160, 50);

    for language in Language::all() {
        tour(desk(language), COLOUR, |driver| {
            for (width, height) in awkward_sizes {
                driver.buffer(Size::new(width, height));
            }

            driver.buffer(large);
            let is_cut = driver.app.drawn.is_cut;
            assert!(!is_cut, "cut off in a large window:\n{}", driver.screen());

            driver.is_whole();
        });
    }
}

/// A language keeps its own letters even in ASCII mode.
fn is_ascii_or_letter(character: char) -> bool {
    character.is_ascii() || ('À'..='ž').contains(&character)
}

#[test]
fn ascii_and_no_colour_hold_on_every_screen() {
    for language in Language::all() {
        let mut desk = desk(language);
        desk.locale.ascii = true;

        tour(desk, Theme { has_colour: false }, |driver| {
            for cell in driver.buffer(USUAL).content {
                let symbol = cell.symbol();
                let is_simple = symbol.chars().all(is_ascii_or_letter);
                assert!(is_simple, "{symbol}\n{}", driver.screen());

                assert_eq!(cell.fg, Color::Reset);
                assert_eq!(cell.bg, Color::Reset);
            }
        });
    }
}

#[test]
fn only_the_terminals_own_colours_that_suit_any_background_are_used() {
    let suitable = [
        Color::Reset,
        Color::Cyan,
        Color::Magenta,
        Color::Green,
        Color::Red,
    ];

    tour(desk(Language::ENGLISH), COLOUR, |driver| {
        for cell in driver.buffer(USUAL).content {
            assert!(suitable.contains(&cell.fg), "{cell:?}");
            assert_eq!(cell.bg, Color::Reset);
        }
    });
}

fn watch_every_step(desk: &mut Desk, problem: &Problem, working: &Working) {
    let mut driver = Driver::new(desk, Activity::Watch(problem.clone()));

    for _ in &working.steps {
        driver.is_whole();
        driver.keys("→");
    }
}

/// The answer to each step that asks for one, and then to the problem.
fn right_answers(problem: &Problem, working: &Working) -> Vec<Math> {
    let steps = &working.steps[..working.steps_before_answer()];
    let mut answers: Vec<_> = steps
        .iter()
        .filter_map(|step| step.ask.as_ref())
        .map(|ask| Target::step(&ask.wanted, problem.variable()).answer())
        .collect();

    answers.push(problem.answer().unwrap().clone());
    answers
}

fn practise_every_step(desk: &mut Desk, problem: &Problem, working: &Working) {
    let locale = desk.locale;
    let practice = homework(desk, problem);
    let mut driver = Driver::new(desk, practice);

    for answer in right_answers(problem, working) {
        driver.app.handle(&Event::Paste(locale.math(&answer)));
        driver.is_whole();
        driver.keys("⏎");
    }
    driver.is_whole();
}

#[test]
fn every_kind_plays_and_is_practised_at_level_five_with_nothing_cut_off() {
    for (seed, language) in (0..).zip(Language::all()) {
        for kind in Kind::skills() {
            let mut dice = Dice::new(seed, "screens");
            let problem = Problem::generate(kind, Level::Five, &mut dice, |_| true).unwrap();
            let working = problem.working(&[]);

            let mut desk = desk(language);
            watch_every_step(&mut desk, &problem, &working);
            practise_every_step(&mut desk, &problem, &working);

            let profile = desk.progress.profile();
            let streak = profile.skills.get(&kind).map(|skill| skill.streak);
            assert_eq!(streak, Some(1), "{problem:?}");
        }
    }
}

fn scrolls_down(screen: &str) -> bool {
    screen
        .lines()
        .any(|line| line.chars().nth(SCROLL_MARK_COLUMN) == Some('↓'))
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
                assert!(!scrolls_down(&screen), "{screen}");

                driver.keys("→");
            }
        }
    }
}
