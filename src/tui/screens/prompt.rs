//! One line to fill in: a path, a name, a polynomial.

use crate::locale::Text;
use crate::notation::Span;
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen};
use crate::tui::view::{View, take_top};
use crate::tui::widgets::TextField;
use crate::tutor::Tone;
use ratatui::layout::Rect;

/// Why the text will not do, and where.
type Refusal = (Text, Option<Span>);
type Accept = dyn Fn(&str, &mut Context) -> Result<Next, Refusal>;

pub(super) struct Prompt {
    title: Text,
    question: Text,
    field: TextField,
    /// What an empty field stands for.
    example: String,
    refusal: Option<Refusal>,
    accept: Box<Accept>,
}

impl Prompt {
    pub(super) fn new(
        title: Text,
        question: Text,
        accept: impl Fn(&str, &mut Context) -> Result<Next, Refusal> + 'static,
    ) -> Self {
        Self {
            title,
            question,
            field: TextField::default(),
            example: String::new(),
            refusal: None,
            accept: Box::new(accept),
        }
    }

    pub(super) fn with_example(self, example: &str) -> Self {
        Self {
            example: example.to_owned(),
            ..self
        }
    }
}

impl Screen for Prompt {
    fn title(&self) -> (Text, Option<Text>) {
        (self.title.clone(), None)
    }

    fn about(&self) -> Text {
        self.question.clone()
    }

    fn bindings(&self) -> Vec<Binding> {
        vec![keys::enter(text!("keys-go-on")), keys::back()]
    }

    fn field(&mut self) -> Option<&mut TextField> {
        Some(&mut self.field)
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        let typed = Some(self.field.text())
            .filter(|typed| !typed.trim().is_empty())
            .unwrap_or(&self.example);
        let outcome = match action {
            Action::Confirm if typed.is_empty() => Err((text!("read-empty"), None)),
            Action::Confirm => (self.accept)(typed, context),
            Action::Back => Ok(Next::Back),
            _ => Ok(Next::Stay),
        };
        self.refusal = outcome.as_ref().err().cloned();
        outcome.unwrap_or(Next::Stay)
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        view.heading(&mut area, &self.question);
        self.field.draw(
            view,
            take_top(&mut area, 2),
            true,
            self.refusal.as_ref().and_then(|refusal| refusal.1.as_ref()),
        );
        let lines = match &self.refusal {
            Some((reason, _)) => view.remark(Tone::Note, reason, area.width),
            None if self.example.is_empty() || !self.field.text().is_empty() => Vec::new(),
            None => view.prose(
                &text!("prompt-example", example = self.example),
                area.width,
                view.theme.faint(),
            ),
        };
        view.lines(area, &lines);
    }
}
