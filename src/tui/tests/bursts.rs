//! What a screen hears of keys that come faster than frames.

use super::{Driver, HOME, desk};
use crate::locale::{Language, Text};
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::view::View;
use crate::tui::widgets::TextField;
use ratatui::layout::Rect;
use std::sync::mpsc::{Sender, channel};

/// Reports each action, with what its field held at the time.
struct Listener {
    field: TextField,
    heard: Sender<(Action, String)>,
}

impl Screen for Listener {
    fn title(&self) -> Title {
        Title::new(self.about())
    }

    fn about(&self) -> Text {
        text!("about-form")
    }

    fn bindings(&self) -> Vec<Binding> {
        vec![keys::enter(text!("keys-next"))]
    }

    fn field(&mut self) -> Option<&mut TextField> {
        Some(&mut self.field)
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Next {
        let text = self.field.text().to_owned();
        self.heard.send((action, text)).unwrap();
        Next::Stay
    }

    fn draw(&mut self, _: &mut View, _: Rect) {}
}

#[test]
fn a_burst_is_one_edit_and_enter_keeps_its_place_in_it() {
    let mut desk = desk(Language::ENGLISH);
    let mut driver = Driver::new(&mut desk, HOME);

    let (heard, reports) = channel();
    let field = TextField::example("example");
    let listener = Listener { field, heard };
    driver.app.go(Next::Open(Box::new(listener)));

    driver.keys("2é4←3⇱1⏎⇲56").screen();

    let expected = [
        (Action::Edited, "12é34".to_owned()),
        (Action::Confirm, "12é34".to_owned()),
        (Action::Edited, "12é3456".to_owned()),
    ];
    assert_eq!(reports.try_iter().collect::<Vec<_>>(), expected);
}
