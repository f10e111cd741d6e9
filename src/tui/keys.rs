//! Keys become actions in one table, which also writes the help line.

use crate::locale::Text;
use crate::text;
use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    Up,
    Down,
    Left,
    Right,
    First,
    Last,
    Confirm,
    Back,
    Quit,
    Help,
    Next,
    Previous,
    Pause,
    More,
    Less,
    Layout,
    TryOne,
    Other,
    Graph,
    Hint,
    ShowMe,
    Skip,
    Flag,
    HandIn,
    Misses,
    Lesson,
    Save,
    Divide,
    Newton,
    Undo,
    Derivative,
    Reframe,
    /// Lines down, from the wheel or the page keys.
    Scroll(isize),
    /// An item of a list, by a click.
    Click(usize),
    /// An option, by its letter.
    Letter(usize),
    /// The field's text has changed.
    Edited,
}

impl Action {
    /// Where a page is scrolled to after this action.
    pub(super) fn scrolled(self, offset: usize) -> usize {
        match self {
            Self::Up => offset.saturating_sub(1),
            Self::Down => offset.saturating_add(1),
            Self::Scroll(by) => offset.saturating_add_signed(by),
            Self::First => 0,
            Self::Last => usize::MAX,
            _ => offset,
        }
    }
}

/// Some keys, and what they do on the screen that lists them.
pub(super) struct Binding {
    keys: Vec<(KeyCode, Action)>,
    pub label: Text,
}

pub(super) fn bind<const N: usize>(keys: [(KeyCode, Action); N], label: Text) -> Binding {
    Binding {
        keys: keys.to_vec(),
        label,
    }
}

pub(super) fn letter(character: char, action: Action, label: Text) -> Binding {
    bind([(KeyCode::Char(character), action)], label)
}

pub(super) fn function(number: u8, action: Action, label: Text) -> Binding {
    bind([(KeyCode::F(number), action)], label)
}

pub(super) fn enter(label: Text) -> Binding {
    bind([(KeyCode::Enter, Action::Confirm)], label)
}

pub(super) fn up_down(label: Text) -> Binding {
    bind(
        [(KeyCode::Up, Action::Up), (KeyCode::Down, Action::Down)],
        label,
    )
}

pub(super) fn left_right(label: Text) -> Binding {
    bind(
        [
            (KeyCode::Left, Action::Left),
            (KeyCode::Right, Action::Right),
        ],
        label,
    )
}

pub(super) fn plus_minus(label: Text) -> Binding {
    bind(
        [
            (KeyCode::Char('+'), Action::More),
            (KeyCode::Char('-'), Action::Less),
        ],
        label,
    )
}

pub(super) fn choose() -> Binding {
    up_down(text!("keys-choose"))
}

pub(super) fn back() -> Binding {
    bind([(KeyCode::Esc, Action::Back)], text!("keys-back"))
}

impl Binding {
    /// The keys as the help line names them.
    pub(super) fn name(&self) -> Text {
        let name = |(key, _): &(KeyCode, Action)| match key {
            KeyCode::Up => "↑".to_owned(),
            KeyCode::Down => "↓".to_owned(),
            KeyCode::Left => "←".to_owned(),
            KeyCode::Right => "→".to_owned(),
            KeyCode::Enter => "Enter".to_owned(),
            KeyCode::BackTab => "Shift+Tab".to_owned(),
            other => other.to_string(),
        };
        match self.keys[..] {
            [(KeyCode::Char(' '), _)] => text!("keys-space"),
            _ => Text::of(&self.keys.iter().map(name).collect::<String>()),
        }
    }

    pub(super) fn action(&self, pressed: KeyCode) -> Option<Action> {
        // Caps Lock does not matter, and = shares its key with + on many keyboards.
        let pressed = match pressed {
            KeyCode::Char('=') => KeyCode::Char('+'),
            KeyCode::Char(character) => KeyCode::Char(character.to_ascii_lowercase()),
            other => other,
        };
        self.keys
            .iter()
            .find(|(key, _)| *key == pressed)
            .map(|(_, action)| *action)
    }
}

/// A key press, whichever way the platform reports it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Press {
    Key(KeyCode),
    Control(KeyCode),
}

/// Tells presses from the releases that Windows also reports.
#[derive(Default)]
pub(super) struct Keyboard {
    /// Character keys that are down. They are only counted, since Shift may change a key before its release.
    down: usize,
    last: Option<KeyCode>,
}

impl Keyboard {
    pub(super) fn press(&mut self, event: KeyEvent) -> Option<Press> {
        if event.kind == KeyEventKind::Release {
            // A character typed as Alt and digits on the number pad comes as a release alone.
            let KeyCode::Char(character) = event.code else {
                return None;
            };
            let was_down = self.down > 0;
            self.down = self.down.saturating_sub(1);
            return (!was_down && !character.is_ascii_alphanumeric() && !character.is_control())
                .then_some(Press::Key(event.code));
        }
        if matches!(event.code, KeyCode::Char(_)) && event.kind == KeyEventKind::Press {
            // A held key repeats as presses, with one release at the end.
            self.down += usize::from(self.down == 0 || self.last != Some(event.code));
            self.last = Some(event.code);
        }
        match event.modifiers - KeyModifiers::SHIFT {
            KeyModifiers::NONE => Some(Press::Key(event.code)),
            KeyModifiers::CONTROL => Some(Press::Control(event.code)),
            // AltGr, which many keyboards need for ^ [ ] { }.
            both if both == KeyModifiers::CONTROL | KeyModifiers::ALT => {
                Some(Press::Key(event.code))
            }
            _ => None,
        }
    }
}
