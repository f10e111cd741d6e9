//! Keys become actions in one table, which also writes the help line.

use crossterm::event::KeyCode;

use crate::locale::Text;
use crate::problem::Kind;
use crate::text;
use crate::working::CellId;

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
    /// Opens the list of commands.
    Commands,

    Next,
    Previous,
    Pause,
    More,
    Less,
    Layout,
    Route,
    Check,
    Form,
    GoOn(Kind),
    TryOne,
    Other,
    Graph,
    SwitchSteps,
    Hint,
    Product,
    ShowMe,
    Skip,
    Questions,

    Flag,
    HandIn,
    Misses,
    Lesson,
    Save,
    Clear,
    Divide,
    Newton,
    Undo,
    Derivative,
    Reframe,
    /// Lines down, from the wheel or the page keys.
    Scroll(isize),
    /// An item of a list, by a click.
    Click(usize),
    /// One of the choices of a form's input, by a click.
    Choose {
        input: usize,
        place: usize,
    },
    /// A cell of a table, by a click.
    Cell(CellId),
    /// An option, by its letter.
    Letter(usize),
    /// The field's text has changed.
    Edited,
}

impl Action {
    /// What is typed for it after a colon. These are plain mode's commands too, so they are English
    /// in every language.
    pub(crate) fn command(self) -> Option<&'static str> {
        let name = match self {
            Self::Back => "back",
            Self::Help => "help",
            Self::Next => "next",
            Self::Previous => "previous",
            Self::Layout => "layout",
            Self::Route => "route",
            Self::Check => "check",
            Self::Form => "form",
            Self::GoOn(Kind::Factor) => "factor",
            Self::GoOn(_) => "solve",
            Self::TryOne => "practise",
            Self::Other => "new",
            Self::Graph => "graph",
            Self::SwitchSteps => "direct",
            Self::Hint => "hint",
            Self::Product => "product",
            Self::ShowMe => "show",
            Self::Skip => "skip",
            Self::Questions => "list",
            Self::Flag => "flag",
            Self::HandIn => "hand-in",
            Self::Misses => "misses",
            Self::Lesson => "lesson",
            Self::Save => "save",
            Self::Clear => "clear",
            Self::Divide => "divide",
            Self::Newton => "newton",
            Self::Undo => "undo",
            Self::Derivative => "derivative",
            Self::Reframe => "fit",
            Self::Quit => "quit",
            _ => return None,
        };
        Some(name)
    }

    /// Whether its key is named however little room there is.
    pub(crate) fn is_essential(self) -> bool {
        matches!(
            self,
            Self::Back | Self::Quit | Self::Hint | Self::TryOne | Self::HandIn | Self::Save
        )
    }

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

/// Opens the list of commands. In a field it does so only at the start, where it cannot divide.
pub(super) const COMMANDS: KeyCode = KeyCode::Char(':');

/// Some keys, and what they do on the screen that lists them.
pub(super) struct Binding {
    keys: Vec<(KeyCode, Action)>,
    pub label: Text,
}

fn bind<const N: usize>(keys: [(KeyCode, Action); N], label: Text) -> Binding {
    Binding {
        keys: keys.to_vec(),
        label,
    }
}

pub(super) fn key(code: KeyCode, action: Action, label: Text) -> Binding {
    bind([(code, action)], label)
}

pub(super) fn letter(character: char, action: Action, label: Text) -> Binding {
    key(KeyCode::Char(character), action, label)
}

pub(super) fn function(number: u8, action: Action, label: Text) -> Binding {
    key(KeyCode::F(number), action, label)
}

pub(super) fn enter(label: Text) -> Binding {
    key(KeyCode::Enter, Action::Confirm, label)
}

pub(super) fn tab(action: Action, label: Text) -> Binding {
    key(KeyCode::Tab, action, label)
}

pub(super) fn up_down(label: Text) -> Binding {
    let up = (KeyCode::Up, Action::Up);
    let down = (KeyCode::Down, Action::Down);
    bind([up, down], label)
}

pub(super) fn left_right(label: Text) -> Binding {
    let left = (KeyCode::Left, Action::Left);
    let right = (KeyCode::Right, Action::Right);
    bind([left, right], label)
}

pub(super) fn arrows(label: Text) -> Binding {
    let arrows = [
        (KeyCode::Left, Action::Left),
        (KeyCode::Up, Action::Up),
        (KeyCode::Down, Action::Down),
        (KeyCode::Right, Action::Right),
    ];
    bind(arrows, label)
}

pub(super) fn plus_minus(label: Text) -> Binding {
    let plus = (KeyCode::Char('+'), Action::More);
    let minus = (KeyCode::Char('-'), Action::Less);
    bind([plus, minus], label)
}

pub(super) fn choose() -> Binding {
    up_down(text!("keys-choose"))
}

pub(super) fn back() -> Binding {
    key(KeyCode::Esc, Action::Back, text!("keys-back"))
}

fn name_of(key: KeyCode) -> String {
    match key {
        KeyCode::Up => "↑".to_owned(),
        KeyCode::Down => "↓".to_owned(),
        KeyCode::Left => "←".to_owned(),
        KeyCode::Right => "→".to_owned(),
        KeyCode::Enter => "Enter".to_owned(),
        KeyCode::BackTab => "Shift+Tab".to_owned(),
        other => other.to_string(),
    }
}

impl Binding {
    pub(crate) fn is_function_key(&self) -> bool {
        matches!(self.keys[..], [(KeyCode::F(_), _)])
    }

    /// Its action, with the command that does the same.
    pub(crate) fn command(&self) -> Option<(Action, &'static str)> {
        let [(_, action)] = self.keys[..] else {
            return None;
        };
        Some((action, action.command()?))
    }

    /// The keys as the help line names them.
    pub(super) fn name(&self) -> Text {
        if let [(KeyCode::Char(' '), _)] = self.keys[..] {
            return text!("keys-space");
        }

        let names: String = self.keys.iter().map(|&(key, _)| name_of(key)).collect();
        Text::of(&names)
    }

    pub(super) fn action(&self, pressed: KeyCode) -> Option<Action> {
        // Caps Lock does not matter, and = shares its key with + on many keyboards.
        let pressed = match pressed {
            KeyCode::Char('=') => KeyCode::Char('+'),
            KeyCode::Char(character) => KeyCode::Char(character.to_ascii_lowercase()),
            other => other,
        };

        let &(_, action) = self.keys.iter().find(|&&(key, _)| key == pressed)?;
        Some(action)
    }
}
