//! Key presses, from all that a platform reports of a key.

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use std::mem;

/// A key press, whichever way the platform reports it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Press {
    Key(KeyCode),
    Control(KeyCode),
    Alt(KeyCode),
}

/// How `AltGr` is reported, which many keyboards need for ^ [ ] { }.
const ALT_GR: KeyModifiers = KeyModifiers::CONTROL.union(KeyModifiers::ALT);

/// What dead keys are marked with. Such a key is reported only as it is released, like an Alt code.
const ACCENTS: &str = "`´¨~ˇ˘˛˙˝¸°˚'\"";

/// It is a dead key on some keyboards, and on others people type it as an Alt code.
const CARET: KeyCode = KeyCode::Char('^');

/// Tells presses from the releases that Windows also reports.
#[derive(Default)]
pub(super) struct Keyboard {
    /// Character keys that are down. They are only counted, since Shift may change a key before
    /// its release.
    down: usize,
    last: Option<KeyCode>,
    /// Whether the last thing typed was a caret that came as a release alone.
    has_early_caret: bool,
}

impl Keyboard {
    pub(super) fn press(&mut self, event: KeyEvent) -> Option<Press> {
        if event.kind == KeyEventKind::Release {
            return self.release(event.code);
        }

        // It was a dead key then, and this is what it types before a digit or a space.
        if mem::take(&mut self.has_early_caret) && event.code == CARET {
            return None;
        }
        if event.kind == KeyEventKind::Press {
            self.count_as_down(event.code);
        }

        match event.modifiers - KeyModifiers::SHIFT {
            KeyModifiers::NONE | ALT_GR => Some(Press::Key(event.code)),
            KeyModifiers::CONTROL => Some(Press::Control(event.code)),
            KeyModifiers::ALT => Some(Press::Alt(event.code)),
            _ => None,
        }
    }

    fn count_as_down(&mut self, key: KeyCode) {
        if !matches!(key, KeyCode::Char(_)) {
            return;
        }

        // A held key repeats as presses, with one release at the end.
        let is_held = self.down > 0 && self.last == Some(key);
        if !is_held {
            self.down += 1;
        }
        self.last = Some(key);
    }

    fn release(&mut self, key: KeyCode) -> Option<Press> {
        let KeyCode::Char(character) = key else {
            return None;
        };
        if self.down > 0 {
            self.down -= 1;
            return None;
        }

        // A character typed as Alt and digits on the number pad comes as a release alone.
        if character.is_ascii_alphanumeric()
            || character.is_control()
            || ACCENTS.contains(character)
        {
            return None;
        }
        self.has_early_caret = key == CARET;
        Some(Press::Key(key))
    }
}
