//! The commands that a colon opens, and what is typed into the table and the form.

use super::{Driver, HOME, USUAL, desk, homework, practice_of, problem};
use crate::locale::Language;
use crate::problem::Kind;
use crate::tutor::Plan;

fn practising(check: impl FnOnce(&mut Driver)) {
    let mut desk = desk(Language::ENGLISH);
    let division = problem(Kind::Divide, &[("poly", "2x^4-3x^2+x-5"), ("by", "x+2")]);

    let activity = homework(&mut desk, &division);
    check(&mut Driver::new(&mut desk, activity));
}

#[test]
fn a_command_is_typed_in_full_or_in_part_or_picked_from_the_list() {
    for keys in [":hint⏎", ":HI⏎", ":↑↑↑↑↑⏎"] {
        practising(|driver| {
            driver
                .keys("2 0 -3 1 -5⏎")
                .keys(keys)
                .shows("Solve x + 2 = 0.");
        });
    }
}

#[test]
fn an_unknown_command_is_pointed_at_and_stays_to_be_mended() {
    practising(|driver| {
        driver
            .keys(":hunt⏎")
            .shows("no command “:hunt”")
            .shows("› :hunt");

        driver
            .keys("⎋2 0 -3 1 -5⏎")
            .shows("which number goes at the left");
    });
}

#[test]
fn a_colon_inside_an_answer_divides() {
    practising(|driver| {
        driver.keys("4:2").shows("› 4:2");
    });
}

#[test]
fn the_empty_table_is_there_at_once_and_fills_as_a_row_is_typed() {
    practising(|driver| {
        let empty = driver.screen();
        let typing = driver.keys("2 0 -3 1 -5⏎-2⏎2 -4 ").screen();
        let marked = driver.keys("11 -21 37⏎").screen();

        insta::assert_snapshot!([empty, typing, marked].join("\n"));
    });
}

#[test]
fn enter_goes_on_to_a_field_that_still_holds_its_example() {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, HOME);

    // From the opening example to the form of another evaluation.
    driver
        .keys("wn↓↓↓⏎x^2+1⏎7⏎")
        .shows("step 1 of")
        .shows("at x = 7");
}

#[test]
fn the_list_of_questions_shows_their_marks_and_goes_to_any_of_them() {
    let mut desk = desk(Language::ENGLISH);
    let activity = practice_of(&mut desk, Plan::Pack("core-test".to_owned()));
    let mut driver = Driver::new(&mut desk, activity);

    driver.keys("-15; 67/3⏎:list⏎").shows("✓  1 ").is_whole();
    driver.keys("⇲⏎").shows("6 of 6");
    driver.keys(":list⏎↑↑↑↑⏎").shows("2 of 6");
    driver.keys("1 2⇱:list⏎⎋").shows("2 of 6").shows("[1]");
}

#[test]
fn the_cursor_is_in_the_cell_and_the_arrows_go_back_to_an_earlier_one() {
    let mut desk = desk(Language::ENGLISH);
    let division = problem(Kind::Divide, &[("poly", "2x^4-3x^2+x-5"), ("by", "x+2")]);
    let activity = homework(&mut desk, &division);
    let mut driver = Driver::new(&mut desk, activity);

    driver.keys("2 0 -3 1 -5⏎-2⏎2 -4 5←←").shows("[−4]");
    let cursor = driver.app.drawn.cursor.unwrap();
    assert_eq!(driver.buffer(USUAL)[cursor].symbol(), "]");

    driver.keys("⇲ -9 13⏎").shows("So what is the answer?");
}

#[test]
fn a_checked_cell_can_be_opened_again_and_nothing_after_it_is_lost() {
    let mut desk = desk(Language::ENGLISH);
    let division = problem(Kind::Divide, &[("poly", "2x^4-3x^2+x-5"), ("by", "x+2")]);
    let activity = homework(&mut desk, &division);
    let mut driver = Driver::new(&mut desk, activity);

    driver
        .keys("2 0 -3 1 -5⏎-2⏎2⏎-4⏎5⏎←←")
        .shows("[−4]")
        .shows("5✓");
    driver.keys("-4⏎-9 13⏎").shows("So what is the answer?");
}
