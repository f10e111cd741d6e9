//! Styles by meaning. Only the terminal's own palette and background are used, and never yellow or grey, so that
//! light and dark schemes both work.

use crate::tutor::Tone;
use crate::working::Role;
use ratatui::style::{Color, Modifier, Style};

#[derive(Clone, Copy)]
pub(super) struct Theme {
    /// Without colour none is ever set, since resetting one would also wipe bold and reverse.
    pub has_colour: bool,
}

impl Theme {
    pub(super) fn of_environment() -> Self {
        Self {
            has_colour: std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
        }
    }

    fn coloured(self, colour: Color) -> Style {
        if self.has_colour {
            Style::new().fg(colour)
        } else {
            Style::new()
        }
    }

    pub(super) fn role(self, role: Role) -> Style {
        match role {
            Role::Plain => Style::new(),
            Role::Faint => self.faint(),
            Role::Input => self.accent(),
            Role::Result => self.coloured(Color::Magenta).add_modifier(Modifier::BOLD),
            Role::Right => self.coloured(Color::Green),
            Role::Wrong => self.coloured(Color::Red),
        }
    }

    pub(super) fn tone(self, tone: Tone) -> Style {
        self.role(match tone {
            Tone::Right => Role::Right,
            Tone::Wrong => Role::Wrong,
            Tone::Note => Role::Result,
            Tone::Hint => Role::Input,
        })
    }

    pub(super) fn accent(self) -> Style {
        self.coloured(Color::Cyan)
    }

    pub(super) fn faint(self) -> Style {
        Style::new().add_modifier(Modifier::DIM)
    }

    pub(super) fn strong(self) -> Style {
        Style::new().add_modifier(Modifier::BOLD)
    }

    pub(super) fn selected(self) -> Style {
        self.accent().add_modifier(Modifier::BOLD)
    }

    pub(super) fn title(self) -> Style {
        self.selected().add_modifier(Modifier::REVERSED)
    }

    pub(super) fn fault(self) -> Style {
        self.role(Role::Wrong).add_modifier(Modifier::REVERSED)
    }
}
