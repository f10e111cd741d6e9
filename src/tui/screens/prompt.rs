//! One line to fill in: a path, a name, a polynomial.

use crate::locale::Text;
use crate::notation::Span;
use crate::problem::Fault;
use crate::text;
use crate::tui::area::take_top;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::FAINT;
use crate::tui::view::{Lines, View};
use crate::tui::widgets::{Focus, TextField};
use crate::tutor::Tone;
use ratatui::layout::Rect;

/// The field, and an empty line under it.
const FIELD_HEIGHT: usize = 2;

/// Why the text will not do, and where.
pub(super) struct Refusal {
    reason: Text,
    span: Option<Span>,
}

impl From<Text> for Refusal {
    fn from(reason: Text) -> Self {
        Self { reason, span: None }
    }
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self {
            reason: fault.message,
            span: fault.span,
        }
    }
}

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

    fn submit(&self, context: &mut Context) -> Result<Next, Refusal> {
        let typed = if self.field.is_blank() {
            &self.example
        } else {
            self.field.text()
        };

        if typed.is_empty() {
            return Err(text!("read-empty").into());
        }
        (self.accept)(typed, context)
    }

    /// What stands under the field: a refusal, or else what leaving it empty would mean.
    fn remark(&self, view: &View, width: u16) -> Lines {
        if let Some(refusal) = &self.refusal {
            return view.remark(Tone::Note, &refusal.reason, width);
        }
        if self.example.is_empty() || !self.field.text().is_empty() {
            return Lines::new();
        }

        let offer = text!("prompt-example", example = self.example);
        view.prose(&offer, width, FAINT)
    }
}

impl Screen for Prompt {
    fn title(&self) -> Title {
        Title::new(self.title.clone())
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
        self.refusal = None;

        match action {
            Action::Confirm => match self.submit(context) {
                Ok(next) => return next,
                Err(refusal) => self.refusal = Some(refusal),
            },
            Action::Back => return Next::Back,
            _ => {}
        }
        Next::Stay
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        view.heading(&mut area, &self.question);

        let refusal = self.refusal.as_ref();
        let fault = refusal.and_then(|refusal| refusal.span.as_ref());
        let place = take_top(&mut area, FIELD_HEIGHT);
        self.field.draw(view, place, Focus::Here, fault);

        let remark = self.remark(view, area.width);
        view.lines(area, &remark);
    }
}
