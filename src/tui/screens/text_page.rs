//! A page to read and scroll: a message, or the student's progress.

use super::progress::progress_lines;
use crate::locale::Text;
use crate::session::Menu;
use crate::store::Summary;
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::PLAIN;
use crate::tui::view::View;
use ratatui::layout::Rect;

enum Contents {
    Message(Text),
    Progress(Summary),
}

pub(super) struct TextPage {
    title: Title,
    contents: Contents,
    offset: usize,
}

impl TextPage {
    pub(super) fn titled(title: Title, message: Text) -> Self {
        Self {
            title,
            contents: Contents::Message(message),
            offset: 0,
        }
    }

    pub(super) fn message(message: Text) -> Self {
        Self::titled(Title::new(Menu::Home.title()), message)
    }

    pub(super) fn progress(summary: Summary) -> Self {
        Self {
            title: Title::new(text!("menu-progress")),
            contents: Contents::Progress(summary),
            offset: 0,
        }
    }
}

impl Screen for TextPage {
    fn title(&self) -> Title {
        self.title.clone()
    }

    fn about(&self) -> Text {
        match &self.contents {
            Contents::Message(message) => message.clone(),
            Contents::Progress(_) => text!("about-progress"),
        }
    }

    fn bindings(&self) -> Vec<Binding> {
        let first = match self.contents {
            Contents::Message(_) => keys::enter(text!("keys-go-on")),
            Contents::Progress(_) => keys::up_down(text!("keys-scroll")),
        };
        vec![first, keys::back()]
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Next {
        self.offset = action.scrolled(self.offset);

        match action {
            Action::Back | Action::Confirm => Next::Back,
            _ => Next::Stay,
        }
    }

    fn draw(&mut self, view: &mut View, area: Rect) {
        let lines = match &self.contents {
            Contents::Message(message) => view.prose(message, area.width, PLAIN),
            Contents::Progress(summary) => progress_lines(view, summary, area.width),
        };
        view.scrolled(area, &lines, &mut self.offset);
    }
}
