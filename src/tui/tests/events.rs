//! Keys, pastes and clicks as terminals really send them.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

use super::{Driver, HOME, desk};
use crate::locale::Language;
use crate::session::Activity;

/// A column that every item of a list reaches.
const MOUSE_COLUMN: u16 = 8;

fn key(character: char, modifiers: KeyModifiers, kind: KeyEventKind) -> Event {
    let code = KeyCode::Char(character);
    Event::Key(KeyEvent::new_with_kind(code, modifiers, kind))
}

fn press(character: char, modifiers: KeyModifiers) -> Event {
    key(character, modifiers, KeyEventKind::Press)
}

fn mouse(kind: MouseEventKind, row: usize) -> Event {
    Event::Mouse(MouseEvent {
        kind,
        column: MOUSE_COLUMN,
        row: row as u16,
        modifiers: KeyModifiers::NONE,
    })
}

/// Clicks on the first row that shows `text`.
fn click(driver: &mut Driver, text: &str) {
    let screen = driver.screen();
    let row = screen.lines().position(|line| line.contains(text)).unwrap();

    let click = mouse(MouseEventKind::Down(MouseButton::Left), row);
    driver.app.handle(&click);
}

/// What an empty field shows after these events.
fn typed(events: &[Event]) -> String {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, Activity::Explore(None));
    for event in events {
        driver.app.handle(event);
    }

    let screen = driver.screen();
    let mut lines = screen.lines().map(str::trim);
    let field = lines.find_map(|line| line.strip_prefix("│ › "));
    field.unwrap_or("").trim_end_matches([' ', '│']).to_owned()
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
fn a_dead_key_types_its_character_once_and_an_alt_code_still_types_a_caret() {
    let down = |character| press(character, KeyModifiers::NONE);
    let up = |character| key(character, KeyModifiers::NONE, KeyEventKind::Release);

    let dead_caret = [down('x'), up('x'), up('^'), down('^'), down('2'), up('2')];
    assert_eq!(typed(&dead_caret), "x^2");

    let alt_code = [down('x'), up('x'), up('^'), down('2'), up('2')];
    assert_eq!(typed(&alt_code), "x^2");

    let accents = [up('ˇ'), down('ž'), up('z'), up('´'), down('á'), up('a')];
    assert_eq!(typed(&accents), "žá");
}

#[test]
fn alt_gr_types_text_and_is_no_shortcut() {
    let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
    let events = [
        press('x', KeyModifiers::NONE),
        press('^', alt_gr),
        press('{', alt_gr | KeyModifiers::SHIFT),
        press('c', alt_gr),
        press('z', KeyModifiers::ALT),
    ];

    assert_eq!(typed(&events), "x^{c");
}

#[test]
fn a_pasted_line_break_or_escape_code_does_nothing() {
    let paste = Event::Paste("x^2\n- 1\u{1b}[2J\r\n".to_owned());
    assert_eq!(typed(&[paste]), "x^2 - 1 [2J");
}

#[test]
fn letters_are_not_shortcuts_in_a_field() {
    let events = ['q', '?', 'l'].map(|character| press(character, KeyModifiers::NONE));
    assert_eq!(typed(&events), "q?l");
}

#[test]
fn the_mouse_picks_menu_items_and_options_and_scrolls() {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, HOME);

    driver.app.handle(&mouse(MouseEventKind::ScrollDown, 0));
    driver.shows("▸ Watch");

    click(&mut driver, "Self-test");
    click(&mut driver, "multiple choice");
    click(&mut driver, "c) ");
    driver.shows("● c) ");
}

#[test]
fn an_answer_too_heavy_to_preview_leaves_the_preview_blank() {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, HOME);
    driver.keys("↓↓↓↓↓⏎↓⏎⇥(x+1)^2").shows("read as");

    driver.keys("00+(123456789x+sqrt(2))^200");
    assert!(!driver.screen().contains("read as"));
}
