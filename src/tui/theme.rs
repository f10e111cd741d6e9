//! Styles by meaning. Only the terminal's own palette and background are used, and never yellow or
//! grey, so that light and dark schemes both work.

use crate::tutor::Tone;
use crate::working::Role;
use ratatui::style::{Color, Modifier, Style};

pub(super) const PLAIN: Style = Style::new();
pub(super) const FAINT: Style = PLAIN.add_modifier(Modifier::DIM);
pub(super) const STRONG: Style = PLAIN.add_modifier(Modifier::BOLD);

#[derive(Clone, Copy)]
pub(super) struct Theme {
    /// Without colour none is ever set, since resetting one would also wipe bold and reverse.
    pub has_colour: bool,
}

impl Theme {
    pub(super) fn of_environment() -> Self {
        let no_colour = std::env::var_os("NO_COLOR");
        let has_colour = no_colour.is_none_or(|value| value.is_empty());
        Self { has_colour }
    }

    fn coloured(self, colour: Color) -> Style {
        if self.has_colour {
            PLAIN.fg(colour)
        } else {
            PLAIN
        }
    }

    pub(super) fn role(self, role: Role) -> Style {
        match role {
            Role::Plain => PLAIN,
            Role::Faint => FAINT,
            Role::Operand => self.accent(),
            Role::Result => self.coloured(Color::Magenta).add_modifier(Modifier::BOLD),
            Role::Right => self.coloured(Color::Green),
            Role::Wrong => self.coloured(Color::Red),
        }
    }

    pub(super) fn tone(self, tone: Tone) -> Style {
        let role = match tone {
            Tone::Right => Role::Right,
            Tone::Wrong => Role::Wrong,
            Tone::Note => Role::Result,
            Tone::Hint => Role::Operand,
        };
        self.role(role)
    }

    /// For the score of a test.
    pub(super) fn score(self, passed: bool) -> Style {
        let role = if passed { Role::Right } else { Role::Wrong };
        self.role(role)
    }

    pub(super) fn accent(self) -> Style {
        self.coloured(Color::Cyan)
    }

    pub(super) fn selected(self) -> Style {
        self.accent().add_modifier(Modifier::BOLD)
    }

    /// For an item of a list.
    pub(super) fn item(self, is_selected: bool) -> Style {
        if is_selected { self.selected() } else { PLAIN }
    }

    pub(super) fn title(self) -> Style {
        self.selected().add_modifier(Modifier::REVERSED)
    }

    pub(super) fn fault(self) -> Style {
        self.role(Role::Wrong).add_modifier(Modifier::REVERSED)
    }
}
