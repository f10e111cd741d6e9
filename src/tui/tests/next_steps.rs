//! What results lead to: the summary of a round, remedies, Spot the mistake and tests on topics.

use super::{Driver, desk, homework, practice_of, problem};
use crate::locale::Language;
use crate::marking::Slip;
use crate::problem::Kind;
use crate::session::{Activity, Begin, Desk, Menu, Turn};
use crate::tutor::{Outcome, Plan, Search};

fn leave_out_a_zero(desk: &mut Desk) {
    let division = problem(Kind::Divide, &[("poly", "2x^3-3x^2+5"), ("by", "x-2")]);
    let activity = homework(desk, &division);
    Driver::new(desk, activity).keys("2 -3 5⏎");
}

fn answer_all_rightly(desk: &mut Desk, plan: Plan) -> Vec<Kind> {
    let mut practice = desk.practice(plan, Begin::Afresh).unwrap();
    let mut kinds = Vec::new();

    while !practice.is_over {
        let problem = practice.attempt.question.problem.clone();
        kinds.push(problem.kind());

        desk.submit(&mut practice, Turn::SwitchSteps);
        desk.submit(
            &mut practice,
            Turn::Answer(&problem.answer().unwrap().bare()),
        );
        desk.submit(&mut practice, Turn::Next);
    }
    kinds
}

#[test]
fn a_remedy_shows_the_students_own_step_and_cures_the_slip() {
    let mut desk = desk(Language::ENGLISH);
    leave_out_a_zero(&mut desk);

    Driver::new(&mut desk, Activity::Menu(Menu::Slips))
        .keys("⏎")
        .shows("2 -3 5")
        .shows("5✗")
        .shows("2; −3; 0; 5");

    let slip = Slip::MissingZero;
    assert!(!desk.progress.profile().slips[&slip].is_cured());

    let kinds = answer_all_rightly(
        &mut desk,
        Plan::Remedy {
            slip,
            kind: Kind::Divide,
        },
    );
    assert_eq!(kinds.len(), 3);
    Driver::new(&mut desk, Activity::Menu(Menu::Slips)).shows("cured");
}

#[test]
fn a_round_ends_with_what_to_mind_and_its_remedy_under_enter() {
    let mut desk = desk(Language::ENGLISH);
    let division = problem(Kind::Divide, &[("poly", "2x^3-3x^2+5"), ("by", "x-2")]);
    let activity = practice_of(&mut desk, Plan::Own(vec![division.draft().clone(); 2]));

    let mut driver = Driver::new(&mut desk, activity);
    driver.keys("2 -3 5⏎④④").shows("Skipped: 2");
    driver.keys("⏎").shows("You wrote");
}

#[test]
fn a_planted_slip_is_at_one_step_and_the_right_step_mends_it() {
    for seed in 0..30 {
        let mut spot = Desk::new(None, Some(seed)).spot().unwrap();

        spot.pick(spot.planted.step);
        assert!(spot.search == Search::Mending);

        spot.mend("1234", Language::ENGLISH);
        assert!(spot.search == Search::Mending);

        spot.mend(&spot.planted.mend().bare(), Language::ENGLISH);
        assert!(spot.search == Search::Done, "{:?}", spot.planted.problem);
    }
}

#[test]
fn picking_a_step_that_is_right_counts_as_help() {
    let mut spot = desk(Language::ENGLISH).spot().unwrap();

    spot.pick(spot.planted.step + 1);
    assert!(spot.search == Search::Finding);

    spot.pick(spot.planted.step);
    spot.mend(&spot.planted.mend().bare(), Language::ENGLISH);
    assert_eq!(spot.outcomes, [Some(Outcome::Helped)]);
}

#[test]
fn a_test_on_topics_starts_from_what_was_studied() {
    let mut desk = desk(Language::ENGLISH);
    answer_all_rightly(&mut desk, Plan::Short(Kind::Factor));

    let mut driver = Driver::new(&mut desk, Activity::Menu(Menu::Test));
    driver.keys("⏎").shows("✓ Factor").shows("○ Division");
    driver.keys("↓⏎↑⏎").shows("1 of 10").shows("Factor");
}

#[test]
fn a_review_does_not_put_one_hunt_after_another() {
    let mut desk = desk(Language::ENGLISH);
    for kind in [Kind::Roots, Kind::Factor, Kind::Divide, Kind::Evaluate] {
        let mut practice = desk.practice(Plan::Short(kind), Begin::Afresh).unwrap();
        desk.submit(&mut practice, Turn::GiveUp);
    }

    let kinds = answer_all_rightly(&mut desk, Plan::Review);
    let first_turn = &kinds[..4];
    assert!(
        first_turn
            .windows(2)
            .all(|pair| !(pair[0].is_hunt() && pair[1].is_hunt())),
        "{kinds:?}"
    );
}

#[test]
fn the_numbers_to_work_with_are_picked_from_a_list() {
    let mut desk = desk(Language::ENGLISH);
    let place = Kind::skills()
        .position(|kind| kind == Kind::Factor)
        .unwrap();

    let mut driver = Driver::new(&mut desk, Activity::Menu(Menu::Watch));
    driver
        .keys(&"↓".repeat(place))
        .keys("⏎⇥→")
        .shows("over the real");
}

#[test]
fn the_core_tests_cubic_takes_under_sixty_keys() {
    let mut desk = desk(Language::ENGLISH);
    let cubic = problem(Kind::Roots, &[("poly", "x^3-3x^2-4x+12")]);
    let activity = homework(&mut desk, &cubic);

    let script = "1 2 3 4 6 12⏎1 -3 -4 12⏎2⏎1 -1 -6 0⏎2, 3, -2⏎";
    assert!(script.chars().count() < 60);
    Driver::new(&mut desk, activity)
        .keys(script)
        .shows("Enter next");

    assert_eq!(desk.progress.profile().skills[&Kind::Roots].streak, 1);
}
