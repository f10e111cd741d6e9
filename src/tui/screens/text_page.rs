//! A message to read and scroll.

use ratatui::layout::Rect;

use crate::locale::Text;
use crate::session::Menu;
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::PLAIN;
use crate::tui::view::View;

pub(super) struct TextPage {
    title: Title,
    message: Text,
    offset: usize,
}

impl TextPage {
    pub(super) fn titled(title: Title, message: Text) -> Self {
        Self {
            title,
            message,
            offset: 0,
        }
    }

    pub(super) fn message(message: Text) -> Self {
        Self::titled(Title::new(Menu::Home.title()), message)
    }
}

impl Screen for TextPage {
    fn title(&self) -> Title {
        self.title.clone()
    }

    fn about(&self) -> Text {
        self.message.clone()
    }

    fn bindings(&self) -> Vec<Binding> {
        vec![keys::enter(text!("keys-go-on")), keys::back()]
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Next {
        self.offset = action.scrolled(self.offset);

        match action {
            Action::Back | Action::Confirm => Next::Back,
            _ => Next::Stay,
        }
    }

    fn draw(&mut self, view: &mut View, area: Rect) {
        let lines = view.prose(&self.message, area.width, PLAIN);
        view.scrolled(area, &lines, &mut self.offset);
    }
}
