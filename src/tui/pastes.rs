//! Finding a paste among keys. Windows does not announce one: it types the text, all at once.

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use std::io;
use std::time::Duration;

/// A long paste comes in pieces, which are nearer together than a held key's repeats.
const GAP_IN_PASTE: Duration = Duration::from_millis(15);

/// Waits for an event, and gives it with all that came in the same instant.
pub(super) fn read_burst() -> io::Result<Vec<Event>> {
    let mut burst = Vec::new();
    let mut presses = 0;

    loop {
        let event = event::read()?;
        presses += usize::from(event.is_key_press());
        burst.push(event);

        // A key on its own is never kept waiting.
        let patience = if presses > 1 {
            GAP_IN_PASTE
        } else {
            Duration::ZERO
        };
        if !event::poll(patience)? {
            return Ok(burst);
        }
    }
}

fn character_of(key: KeyEvent) -> Option<char> {
    let has_control_alone = key.modifiers - KeyModifiers::SHIFT == KeyModifiers::CONTROL;

    match key.code {
        KeyCode::Enter if has_control_alone => Some('\n'),
        KeyCode::Enter => Some('\r'),
        KeyCode::Tab => Some('\t'),
        KeyCode::Char(character) if !has_control_alone => Some(character),
        _ => None,
    }
}

/// `None` if any of the keys types nothing.
fn text_of(burst: &[Event]) -> Option<String> {
    let mut text = String::new();
    let mut down = None;

    for key in burst.iter().filter_map(Event::as_key_event) {
        let character = character_of(key)?;

        if key.kind == KeyEventKind::Press {
            down = Some(character);
            text.push(character);
        } else if down.take() != Some(character) && !character.is_ascii() {
            // What the keyboard has no key for comes as an Alt code, which is a release alone.
            text.push(character);
        }
    }
    Some(text)
}

/// One paste in place of keys that hold an Enter or a Tab, which would send off half of the text.
pub(super) fn with_paste_found(burst: Vec<Event>) -> Vec<Event> {
    let is_break = |character| matches!(character, '\r' | '\n' | '\t');
    let Some(text) = text_of(&burst) else {
        return burst;
    };

    // A quick typist's last key and Enter may well arrive together.
    let typed = text.chars().filter(|&character| !is_break(character));
    if typed.count() < 2 || !text.contains(is_break) {
        return burst;
    }

    let others = burst.into_iter().filter(|event| !event.is_key());
    others.chain([Event::Paste(text)]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn as_windows_types(text: &str) -> Vec<Event> {
        let events_of = |character| {
            let (code, modifiers) = match character {
                '\r' => (KeyCode::Enter, KeyModifiers::NONE),
                '\n' => (KeyCode::Enter, KeyModifiers::CONTROL),
                '\t' => (KeyCode::Tab, KeyModifiers::NONE),
                '←' => (KeyCode::Left, KeyModifiers::NONE),
                '\u{3}' => (KeyCode::Char('c'), KeyModifiers::CONTROL),
                other => (KeyCode::Char(other), KeyModifiers::NONE),
            };
            let kinds = [KeyEventKind::Press, KeyEventKind::Release];

            kinds
                .into_iter()
                .skip(usize::from(character == '²'))
                .map(move |kind| Event::Key(KeyEvent::new_with_kind(code, modifiers, kind)))
        };
        text.chars().flat_map(events_of).collect()
    }

    #[test]
    fn text_with_a_line_break_or_a_tab_is_one_paste() {
        for text in ["x^2\r- 1", "x² − 11\r\n", "2\t-3\t5", "12\n"] {
            let found = with_paste_found(as_windows_types(text));
            assert_eq!(found, [Event::Paste(text.to_owned())]);
        }
    }

    #[test]
    fn what_a_hand_could_have_typed_stays_keys() {
        for text in ["\r", "5\r", "\r\r\r", "x + 1", "12←3\r", "12\r\u{3}"] {
            let burst = as_windows_types(text);
            assert_eq!(with_paste_found(burst.clone()), burst, "{text:?}");
        }
    }

    #[test]
    fn a_resize_during_a_paste_is_kept() {
        let mut burst = as_windows_types("1\r2");
        burst.insert(2, Event::Resize(90, 30));

        let paste = Event::Paste("1\r2".to_owned());
        assert_eq!(with_paste_found(burst), [Event::Resize(90, 30), paste]);
    }
}
