//! Keys, pastes and clicks as terminals really send them.

use super::{Driver, desk};
use crate::locale::Language;
use crate::session::{Activity, Menu};
use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

fn key(character: char, modifiers: KeyModifiers, kind: KeyEventKind) -> Event {
    Event::Key(KeyEvent::new_with_kind(
        KeyCode::Char(character),
        modifiers,
        kind,
    ))
}

fn mouse(kind: MouseEventKind, row: usize) -> Event {
    Event::Mouse(MouseEvent {
        kind,
        column: 8,
        row: row as u16,
        modifiers: KeyModifiers::NONE,
    })
}

fn typed(events: &[Event]) -> String {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, Activity::Explore(None));
    events.iter().for_each(|event| driver.app.handle(event));
    driver
        .screen()
        .lines()
        .find_map(|line| line.trim().strip_prefix("› "))
        .unwrap_or("")
        .to_owned()
}

#[test]
fn a_release_types_nothing_unless_it_is_all_that_an_alt_code_sends() {
    use KeyEventKind::{Press, Release, Repeat};
    let plain = |character, kind| key(character, KeyModifiers::NONE, kind);
    let events = [
        plain('x', Press),
        plain('x', Release),
        plain('²', Release),
        plain('+', Press),
        plain('1', Press),
        plain('+', Release),
        plain('1', Repeat),
        plain('1', Release),
    ];
    assert_eq!(typed(&events), "x²+11");
}

#[test]
fn alt_gr_types_text_and_is_no_shortcut() {
    let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
    let events = [
        ('x', KeyModifiers::NONE),
        ('^', alt_gr),
        ('{', alt_gr | KeyModifiers::SHIFT),
        ('c', alt_gr),
        ('z', KeyModifiers::ALT),
    ];
    assert_eq!(
        typed(&events.map(|(character, modifiers)| key(character, modifiers, KeyEventKind::Press))),
        "x^{c"
    );
}

#[test]
fn a_pasted_line_break_or_escape_code_does_nothing() {
    assert_eq!(
        typed(&[Event::Paste("x^2\n- 1\u{1b}[2J\r\n".to_owned())]),
        "x^2 - 1 [2J"
    );
}

#[test]
fn letters_are_not_shortcuts_in_a_field() {
    assert_eq!(
        typed(&['q', '?', 'l'].map(|character| key(
            character,
            KeyModifiers::NONE,
            KeyEventKind::Press
        ))),
        "q?l"
    );
}

#[test]
fn the_mouse_picks_menu_items_and_options_and_scrolls() {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, Activity::Menu(Menu::Home));
    let click = |driver: &mut Driver, text: &str| {
        let row = driver
            .screen()
            .lines()
            .position(|line| line.contains(text))
            .unwrap();
        driver
            .app
            .handle(&mouse(MouseEventKind::Down(MouseButton::Left), row));
    };
    driver.app.handle(&mouse(MouseEventKind::ScrollDown, 0));
    driver.shows("▸ Practise");
    ["Self-test", "multiple choice", "c) "]
        .into_iter()
        .for_each(|text| click(&mut driver, text));
    driver.shows("● c) ");
}

#[test]
fn an_answer_too_heavy_to_preview_leaves_the_preview_blank() {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, Activity::Menu(Menu::Home));
    driver
        .keys("↓↓↓⏎⏎⇥(x+1)^2")
        .shows("read as")
        .keys("00+(123456789x+sqrt(2))^200");
    assert!(!driver.screen().contains("read as"));
}
