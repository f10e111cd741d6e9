//! Reading the keyboard and the mouse, and undoing what a Unix terminal does to keys on their way.

use super::pastes;
use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers, MouseEventKind};
use std::io;
use std::sync::mpsc::Sender;

const ENTER: KeyEvent = KeyEvent::new(KeyCode::Enter, KeyModifiers::NONE);
const LINE_FEED: KeyEvent = KeyEvent::new(KeyCode::Char('j'), KeyModifiers::CONTROL);

pub(super) enum Incoming {
    Event(Event),
    /// Either Alt with this key, or Esc and then the key. A Unix terminal sends both alike.
    AfterEscape(KeyEvent),
    Suspend,
    /// By this signal, or because the terminal is gone.
    End(Option<i32>),
}

pub(super) fn read_events(sender: &Sender<Incoming>) {
    let mut previous_key = None;

    while let Ok(events) = next_events() {
        for event in events {
            let incoming = match event {
                Event::Mouse(mouse) if is_motion(mouse.kind) => continue,
                Event::Key(key) if cfg!(unix) => {
                    // Text from Windows ends each of its lines with both.
                    let previous_key = previous_key.replace(key);
                    if previous_key == Some(ENTER) && key == LINE_FEED {
                        continue;
                    }
                    of_unix_key(key)
                }
                other => Incoming::Event(other),
            };
            if sender.send(incoming).is_err() {
                return;
            }
        }
    }

    let _ = sender.send(Incoming::End(None));
}

fn next_events() -> io::Result<Vec<Event>> {
    if cfg!(windows) {
        pastes::read_burst().map(pastes::with_paste_found)
    } else {
        Ok(vec![event::read()?])
    }
}

fn is_motion(kind: MouseEventKind) -> bool {
    matches!(kind, MouseEventKind::Moved | MouseEventKind::Drag(_))
}

fn of_unix_key(sent: KeyEvent) -> Incoming {
    let has_alt = sent.modifiers.contains(KeyModifiers::ALT);
    let key = match (sent.code, sent.modifiers - KeyModifiers::ALT) {
        (KeyCode::Char('z'), KeyModifiers::CONTROL) => return Incoming::Suspend,
        // A line feed, which is what Enter sends until the terminal is taken over.
        (KeyCode::Char('j'), KeyModifiers::CONTROL) => ENTER,
        (KeyCode::Char('h'), KeyModifiers::CONTROL) => KeyCode::Backspace.into(),
        (code, modifiers) => KeyEvent::new(code, modifiers),
    };
    if !has_alt {
        return Incoming::Event(Event::Key(key));
    }

    let with_alt = |code| Incoming::Event(Event::Key(KeyEvent::new(code, KeyModifiers::ALT)));
    match (key.code, key.modifiers) {
        // A Mac sends these two for Option with an arrow.
        (KeyCode::Char('b'), KeyModifiers::NONE) => with_alt(KeyCode::Left),
        (KeyCode::Char('f'), KeyModifiers::NONE) => with_alt(KeyCode::Right),
        (KeyCode::Char(_) | KeyCode::Enter | KeyCode::Tab, _) => Incoming::AfterEscape(key),
        (code, _) => with_alt(code),
    }
}
