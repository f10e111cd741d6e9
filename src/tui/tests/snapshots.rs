//! Whole screens as a student sees them, and the activities from start to end.

use super::{Driver, desk, problem};
use crate::locale::{Language, Layout};
use crate::problem::Kind;
use crate::session::{Activity, Desk, Menu, TestRequest};
use crate::tutor::{PackName, Plan, Workbench};
use insta::assert_snapshot;
use std::time::Duration;

fn test_of(desk: &mut Desk, pack: &str) -> Activity {
    Activity::Test(Box::new(
        desk.test(&TestRequest::of(PackName::Named(pack.to_owned())), true)
            .unwrap(),
    ))
}

fn cubic_at(points: &str) -> Activity {
    Activity::Watch(problem(
        Kind::Evaluate,
        &[("poly", "x^3+4x^2+2x+3"), ("at", points)],
    ))
}

#[test]
fn home() {
    assert_snapshot!(
        Driver::new(&mut desk(Language::ENGLISH), Activity::Menu(Menu::Home)).screen()
    );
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
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, cubic_at("2"));
    driver.keys("→→→ ");
    let table = |driver: &mut Driver| {
        driver
            .beat()
            .then(|| {
                driver
                    .screen()
                    .lines()
                    .skip(5)
                    .take(4)
                    .collect::<Vec<_>>()
                    .join("\n")
            })
            .unwrap()
    };
    assert_snapshot!([(); 4].map(|()| table(&mut driver)).join("\n\n"));
}

#[test]
fn the_root_hunt_in_each_layout() {
    let screens = [Layout::TwoRow, Layout::ThreeRow, Layout::Ruffini].map(|layout| {
        let mut desk = desk(Language::ENGLISH);
        desk.locale.layout = layout;
        Driver::new(
            &mut desk,
            Activity::Watch(problem(Kind::Roots, &[("poly", "x^3-7x+6")])),
        )
        .keys("⇲")
        .screen()
    });
    assert_snapshot!(screens.join("\n"));
}

#[test]
fn without_motion_nothing_moves_until_a_key_is_pressed() {
    let mut desk = desk(Language::ENGLISH);
    desk.settings.motion = false;
    let mut driver = Driver::new(&mut desk, cubic_at("2"));
    assert!(!driver.beat());
    driver.keys("↓").shows("[31]").keys("↑").shows("step 1 of");
}

#[test]
fn a_wide_table_scrolls_with_the_active_cell_and_marks_what_is_hidden() {
    let mut desk = desk(Language::ENGLISH);
    let long = Activity::Watch(problem(Kind::Evaluate, &[("poly", "x^20+1"), ("at", "10")]));
    Driver::new(&mut desk, long)
        .shows("›")
        .keys("↓")
        .shows("[100000000000000000001]")
        .shows("‹");
}

#[test]
fn a_slip_in_a_cell_is_named() {
    let mut desk = desk(Language::ENGLISH);
    let homework = problem(Kind::Divide, &[("poly", "2x^3-3x^2+5"), ("by", "x-2")])
        .draft()
        .clone();
    let practice = Activity::Practice(Box::new(
        desk.practice(Plan::Own(vec![homework]), false).unwrap(),
    ));
    assert_snapshot!(
        Driver::new(&mut desk, practice)
            .keys("2 -3 0 5⏎2⏎2⏎-7⏎1")
            .screen()
    );
}

#[test]
fn practice_resumes_from_home_at_the_cell_where_it_was_left() {
    let mut desk = desk(Language::ENGLISH);
    let practice = Activity::Practice(Box::new(
        desk.practice(Plan::Pack("core-exercises".to_owned()), false)
            .unwrap(),
    ));
    Driver::new(&mut desk, practice)
        .keys("⇥3;5;5;5;45⏎⏎1 0 -2 1 -4⏎0⏎1⏎")
        .shows("2 of 27");
    Driver::new(&mut desk, Activity::Menu(Menu::Home))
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
    assert!(
        driver
            .keys("p")
            .shows("x³ + 3x² − 10x − 24")
            .app
            .is_running()
    );
    assert!(driver.app.finish().passed);

    let test = test_of(&mut desk, "core-test");
    let mut driver = Driver::new(&mut desk, test);
    driver
        .keys("-15; 67/3⏎(3x-1)^3⏎⏎⏎-3; 1; 5⏎(-1; 2)⏎⏎")
        .shows("4/6  not passed")
        .shows("Worth reading");
    assert!(!driver.app.finish().passed);
    assert_snapshot!(
        "progress",
        Driver::new(&mut desk, Activity::Menu(Menu::Home))
            .keys("↓↓↓↓↓⏎")
            .screen()
    );
}

#[test]
fn a_timed_test_keeps_its_clock_over_a_break_and_ends_by_itself() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("timed.toml");
    std::fs::write(
        &path,
        "[test]\nminutes = 2\n[[exercise]]\nkind = 'evaluate'\npoly = 'x^2'\nat = 3\n",
    )
    .unwrap();
    let mut desk = desk(Language::ENGLISH);
    let test = test_of(&mut desk, path.to_str().unwrap());
    let mut driver = Driver::new(&mut desk, test);
    driver.keys("9").wait(Duration::from_secs(50));
    driver.app.finish();

    let test = test_of(&mut desk, path.to_str().unwrap());
    let mut driver = Driver::new(&mut desk, test);
    driver.shows("1:10 left").shows("› 9");
    while driver.beat() {}
    assert_eq!(driver.now, Duration::from_secs(70));
    driver.shows("1/1  passed").shows("The time ran out");
}

#[test]
fn the_workbench_goes_on_approximately_and_undoes() {
    let mut desk = desk(Language::ENGLISH);
    let bench = Workbench::new("x^4 - x^3 - 2x + 2", Language::ENGLISH).unwrap();
    let mut driver = Driver::new(&mut desk, Activity::Explore(Some(Box::new(bench))));
    assert_snapshot!(driver.keys("2⏎1⏎").screen());
    driver
        .keys("②③")
        .shows("Roots found: 1; ≈1.2599")
        .shows("≈−0.6300 ± 1.0911i")
        .keys("④")
        .shows("Q(x) = x³ − 2");
}

#[test]
fn the_language_is_switched_while_running() {
    let mut desk = desk(Language::ENGLISH);
    Driver::new(&mut desk, Activity::Menu(Menu::Home))
        .keys("↑↑⏎⏎⎋")
        .shows("Čeština");
    assert_eq!(
        (desk.locale.language.code(), desk.locale.layout),
        ("cs", Layout::TwoRow)
    );
}
