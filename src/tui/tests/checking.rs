//! Check my working, from a problem in practice.

use super::{Driver, desk, homework, problem};
use crate::locale::Language;
use crate::problem::Kind;
use crossterm::event::Event;

fn checking(check: impl FnOnce(&mut Driver)) {
    let mut desk = desk(Language::ENGLISH);
    let equation = problem(Kind::Roots, &[("poly", "x^3 - 2x^2 - 9x + 18")]);

    let activity = homework(&mut desk, &equation);
    check(Driver::new(&mut desk, activity).keys(":check⏎"));
}

#[test]
fn each_line_is_marked_as_it_is_entered_and_the_last_can_be_mended() {
    checking(|driver| {
        driver.keys("(x-2)(x^2+9)=0⏎").shows("1 ✗ (x-2)(x^2+9)=0");
        driver.keys("②").shows("First mend line 1.");

        driver.keys("↑").shows("1 › (x-2)(x^2+9)=0");
    });
}

#[test]
fn a_pasted_page_keeps_its_lines() {
    checking(|driver| {
        let page = "x^2(x-2)-9(x-2)=0\r\n(x-2)(x^2-9)=0\r\nx=2 or x=3 or x=-3\r\n";
        driver.app.handle(&Event::Paste(page.to_owned()));

        driver
            .shows("3 ✓ x=2 or x=3 or x=-3")
            .shows("reaches the answer")
            .is_whole();
    });
}
