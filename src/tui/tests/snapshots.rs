//! Whole screens as a student sees them, and the activities from start to end.

use std::time::Duration;

use insta::assert_snapshot;

use super::{Driver, HOME, desk, homework, practice_of, problem};
use crate::locale::{Language, Layout};
use crate::problem::Kind;
use crate::session::{Activity, Begin, Desk, TestRequest};
use crate::tutor::{PackName, Plan, Workbench};

const TWO_MINUTE_TEST: &str = "\
[test]
minutes = 2
[[exercise]]
kind = 'evaluate'
poly = 'x^2'
at = 3
";

fn test_of(desk: &mut Desk, pack: &str) -> Activity {
    let request = TestRequest::of(PackName::Named(pack.to_owned()));
    let test = desk.test(&request, Begin::WhereLeft).unwrap();
    Activity::Test(Box::new(test))
}

fn cubic_at(points: &str) -> Activity {
    let inputs = [("poly", "x^3+4x^2+2x+3"), ("at", points)];
    Activity::Watch(problem(Kind::Evaluate, &inputs))
}

fn workbench(poly: &str) -> Activity {
    let bench = Workbench::new(poly, Language::ENGLISH).unwrap();
    Activity::Explore(Some(Box::new(bench)))
}

#[test]
fn home() {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, HOME);

    assert_snapshot!(driver.screen());
}

#[test]
fn three_rows_play_by_themselves_and_then_nothing_is_due() {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, cubic_at("-1; 2; 3"));

    while driver.beat() {}
    assert_snapshot!(driver.shows("Answer: 4; 31; 72").screen());
}

#[test]
fn the_product_travels_and_then_the_sum_drops() {
    const ABOVE_TABLE: usize = 5;
    const TABLE_HEIGHT: usize = 4;

    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, cubic_at("2"));
    driver.keys("→→→ ");

    let mut tables = Vec::new();
    for _ in 0..4 {
        assert!(driver.beat());

        let screen = driver.screen();
        let lines: Vec<_> = screen.lines().collect();
        tables.push(lines[ABOVE_TABLE..][..TABLE_HEIGHT].join("\n"));
    }
    assert_snapshot!(tables.join("\n\n"));
}

fn finished_root_hunt(layout: Layout) -> String {
    let mut desk = desk(Language::ENGLISH);
    desk.locale.layout = layout;

    let hunt = problem(Kind::Roots, &[("poly", "x^3-7x+6")]);
    let mut driver = Driver::new(&mut desk, Activity::Watch(hunt));
    driver.keys("⇲").screen()
}

#[test]
fn the_root_hunt_in_each_layout() {
    let screens = [Layout::TwoRow, Layout::ThreeRow, Layout::Ruffini].map(finished_root_hunt);
    assert_snapshot!(screens.join("\n"));
}

#[test]
fn without_motion_nothing_moves_until_a_key_is_pressed() {
    let mut desk = desk(Language::ENGLISH);
    desk.settings.motion = false;
    let mut driver = Driver::new(&mut desk, cubic_at("2"));

    assert!(!driver.beat());
    driver.keys("↓").shows("[31]");
    driver.keys("↑").shows("step 1 of");
}

#[test]
fn a_wide_table_scrolls_with_the_active_cell_and_marks_what_is_hidden() {
    let mut desk = desk(Language::ENGLISH);
    let long = problem(Kind::Evaluate, &[("poly", "x^20+1"), ("at", "10")]);
    let mut driver = Driver::new(&mut desk, Activity::Watch(long));

    driver.shows("›");
    driver.keys("↓").shows("[100000000000000000001]").shows("‹");
}

#[test]
fn a_slip_in_a_cell_is_named() {
    let mut desk = desk(Language::ENGLISH);
    let division = problem(Kind::Divide, &[("poly", "2x^3-3x^2+5"), ("by", "x-2")]);
    let practice = homework(&mut desk, &division);
    let mut driver = Driver::new(&mut desk, practice);

    driver.keys("2 -3 0 5⏎2⏎2⏎-7⏎1");
    assert_snapshot!(driver.screen());
}

#[test]
fn practice_resumes_from_home_at_the_cell_where_it_was_left() {
    let mut desk = desk(Language::ENGLISH);
    let practice = practice_of(&mut desk, Plan::Pack("core-exercises".to_owned()));

    Driver::new(&mut desk, practice)
        .keys("⇥3;5;5;5;45⏎⏎1 0 -2 1 -4⏎0⏎1⏎")
        .shows("2 of 27");

    Driver::new(&mut desk, HOME)
        .shows("2 of 27")
        .keys("↑↑⏎")
        .shows("1     [?]");
}

#[test]
fn five_of_six_passes_and_four_fails() {
    let mut desk = desk(Language::ENGLISH);

    let test = test_of(&mut desk, "core-test");
    let mut driver = Driver::new(&mut desk, test);
    driver.keys("-15; 67/3⏎(3x-1)^3⏎2; -3; 4⏎-1; -1/7; 1⏎-3; 1; 5⏎(-1; 2)⏎⏎");
    assert_snapshot!(driver.screen());

    driver.keys("p").shows("x³ + 3x² − 10x − 24");
    assert!(driver.app.is_running());
    assert!(driver.app.finish().passed);

    let test = test_of(&mut desk, "core-test");
    let mut driver = Driver::new(&mut desk, test);
    driver.keys("-15; 67/3⏎(3x-1)^3⏎⏎⏎-3; 1; 5⏎(-1; 2)⏎⏎");
    driver.shows("4/6  not passed").shows("Worth reading");
    assert!(!driver.app.finish().passed);

    let mut driver = Driver::new(&mut desk, HOME);
    driver.keys("↓↓↓↓↓↓⏎");
    assert_snapshot!("progress", driver.screen());
}

#[test]
fn a_timed_test_keeps_its_clock_over_a_break_and_ends_by_itself() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("timed.toml");
    std::fs::write(&path, TWO_MINUTE_TEST).unwrap();
    let pack = path.to_str().unwrap();
    let mut desk = desk(Language::ENGLISH);

    let test = test_of(&mut desk, pack);
    let mut driver = Driver::new(&mut desk, test);
    driver.keys("9").wait(Duration::from_secs(50));
    driver.app.finish();

    let test = test_of(&mut desk, pack);
    let mut driver = Driver::new(&mut desk, test);
    driver.shows("1:10 left").shows("› 9");

    while driver.beat() {}
    assert_eq!(driver.now, Duration::from_secs(70));
    driver.shows("1/1  passed").shows("The time ran out");
}

#[test]
fn the_workbench_goes_on_approximately_and_undoes() {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, workbench("x^4 - x^3 - 2x + 2"));
    assert_snapshot!(driver.keys("2⏎1⏎").screen());

    driver.keys("②③");
    driver.shows("Roots found: 1; ∛2 ≈ 1.2599");
    driver.shows("≈−0.6300 ± 1.0911i");

    driver.keys("④").shows("Q(x) = x³ − 2");
}

#[test]
fn the_graph_is_fitted_to_each_move_and_again_on_request() {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, workbench("x^2 - 2"));

    // The ring is where the tangent touches, far outside the first frame. The legend has one too.
    let fitted = driver.keys("50⏎⇥").screen();
    assert_eq!(fitted.matches('○').count(), 2, "{fitted}");

    assert_ne!(driver.keys("←").screen(), fitted);
    assert_eq!(driver.keys("f").screen(), fitted);
}

#[test]
fn the_language_is_switched_while_running() {
    let mut desk = desk(Language::ENGLISH);
    Driver::new(&mut desk, HOME).keys("↑↑⏎⏎⎋").shows("Čeština");

    assert_eq!(desk.locale.language.code(), "cs");
    assert_eq!(desk.locale.layout, Layout::TwoRow);
}
