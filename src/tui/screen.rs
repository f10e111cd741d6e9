//! What a screen is: state, an update from an action, and a view.

use super::keys::{Action, Binding};
use super::view::View;
use super::widgets::TextField;
use crate::locale::Text;
use crate::session::{Desk, Ending};
use ratatui::layout::Rect;
use ratatui::text::Line;
use std::time::Duration;

pub(super) struct Context<'a> {
    pub desk: &'a mut Desk,
    /// Since the program started.
    pub now: Duration,
    pub ending: Ending,
}

pub(super) enum Next {
    Stay,
    Back,
    Open(Box<dyn Screen>),
    /// Opens a screen in the place of this one.
    Become(Box<dyn Screen>),
}

#[derive(Clone)]
pub(super) struct Title {
    pub activity: Text,
    /// What the activity is about just now.
    pub topic: Option<Text>,
}

impl Title {
    pub(super) fn new(activity: Text) -> Self {
        Self {
            activity,
            topic: None,
        }
    }

    pub(super) fn with_topic(activity: Text, topic: Text) -> Self {
        Self {
            activity,
            topic: Some(topic),
        }
    }
}

pub(super) trait Screen {
    /// For the top left corner.
    fn title(&self) -> Title;

    /// For the top right corner.
    fn status(&self, _: &View) -> Line<'static> {
        Line::default()
    }

    /// What the help says above the keys.
    fn about(&self) -> Text;

    /// The keys that work now.
    fn bindings(&self) -> Vec<Binding>;

    /// Where letters go instead of being shortcuts.
    fn field(&mut self) -> Option<&mut TextField> {
        None
    }

    /// Takes a pasted page, whose lines would otherwise run together in the field. Gives whether it did.
    fn paste_lines(&mut self, _: &str, _: &mut Context) -> bool {
        false
    }

    /// Whether letters pick options.
    fn takes_letters(&self) -> bool {
        false
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next;

    fn draw(&mut self, view: &mut View, area: Rect);

    /// When it next changes by itself.
    fn due(&self) -> Option<Duration> {
        None
    }

    /// Time has passed.
    fn tick(&mut self, _: &mut Context) -> Next {
        Next::Stay
    }

    /// The screen above it has closed.
    fn refresh(&mut self, _: &mut Context) {}

    /// Saves what need not hold a frame up. Called after each one, and at the end.
    fn settle(&mut self, _: &mut Context) {}
}
