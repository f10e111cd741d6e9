//! A form for the user's own problem, with a field for each input of its kind.

use super::{of_activity, practice_of};
use crate::algebra::{Limit, budget};
use crate::locale::{Language, Text};
use crate::problem::{Draft, Fault, Input, Kind, Problem};
use crate::session::{Activity, Menu};
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen};
use crate::tui::view::{View, take_top};
use crate::tui::widgets::{List, TextField};
use crate::tutor::{Plan, Tone};
use crossterm::event::KeyCode;
use ratatui::layout::Rect;

#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Watch,
    Practise,
}

pub(super) struct ProblemForm {
    kind: Kind,
    purpose: Purpose,
    fields: Vec<(Input, TextField)>,
    focus: List,
    /// The question as it is understood; nothing if that takes too long for a preview.
    reading: Option<Result<Text, Fault>>,
}

impl ProblemForm {
    pub(super) fn new(kind: Kind, purpose: Purpose, context: &Context) -> Self {
        let fields = kind
            .inputs()
            .iter()
            .map(|input| (*input, TextField::example(input.example.unwrap_or(""))))
            .collect();
        let mut form = Self {
            kind,
            purpose,
            fields,
            focus: List::default(),
            reading: None,
        };
        form.preview(context.desk.locale.language);
        form
    }

    fn problem(&self, language: Language) -> Result<Problem, Fault> {
        let typed = self
            .fields
            .iter()
            .filter(|(_, field)| !field.text().trim().is_empty());
        Problem::new(Draft::new(
            self.kind,
            language,
            typed.map(|(input, field)| (*input, field.text().to_owned())),
        ))
    }

    fn preview(&mut self, language: Language) {
        let reading = budget::within(budget::PREVIEW, || {
            self.problem(language).map(|problem| problem.question())
        })
        .ok();
        self.reading = reading.filter(|reading| {
            !reading
                .as_ref()
                .is_err_and(|fault| fault.limit == Some(Limit::Work))
        });
    }

    fn submit(&mut self, context: &mut Context) -> Next {
        match (self.problem(context.desk.locale.language), self.purpose) {
            (Ok(problem), Purpose::Watch) => {
                Next::Open(of_activity(Activity::Watch(problem), context))
            }
            (Ok(problem), Purpose::Practise) => Next::Open(practice_of(
                Plan::Own(vec![problem.draft().clone()]),
                false,
                context,
            )),
            (Err(fault), _) => {
                self.focus.selected = self
                    .fields
                    .iter()
                    .position(|(input, _)| Some(input.name) == fault.input)
                    .unwrap_or(self.focus.selected);
                self.reading = Some(Err(fault));
                Next::Stay
            }
        }
    }
}

impl Screen for ProblemForm {
    fn title(&self) -> (Text, Option<Text>) {
        (
            if matches!(self.purpose, Purpose::Watch) {
                Menu::Watch
            } else {
                Menu::Practise
            }
            .title(),
            Some(self.kind.title()),
        )
    }

    fn about(&self) -> Text {
        text!("about-form")
    }

    fn bindings(&self) -> Vec<Binding> {
        let mut bindings = vec![keys::enter(text!("keys-start"))];
        bindings.extend(
            (self.fields.len() > 1)
                .then(|| keys::bind([(KeyCode::Tab, Action::Down)], text!("keys-next-field"))),
        );
        bindings.extend([
            keys::function(2, Action::Undo, text!("keys-clear")),
            keys::function(3, Action::Other, text!("keys-invent")),
            keys::back(),
        ]);
        bindings
    }

    fn field(&mut self) -> Option<&mut TextField> {
        self.fields
            .get_mut(self.focus.selected)
            .map(|(_, field)| field)
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        self.focus.update(action, self.fields.len());
        match action {
            Action::Confirm => return self.submit(context),
            Action::Back => return Next::Back,
            Action::Undo => self.fields[self.focus.selected].1 = TextField::default(),
            Action::Other => {
                let Some(problem) = context.desk.fresh_problem(self.kind) else {
                    return Next::Stay;
                };
                self.fields.iter_mut().for_each(|(input, field)| {
                    *field = TextField::example(problem.draft().typed(input.name).unwrap_or(""))
                });
            }
            _ => {}
        }
        self.preview(context.desk.locale.language);
        Next::Stay
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        let fault = self
            .reading
            .as_ref()
            .and_then(|reading| reading.as_ref().err());
        for (index, (input, field)) in self.fields.iter().enumerate() {
            let has_focus = index == self.focus.selected;
            let label = view.prose(
                &input.help(),
                area.width,
                if has_focus {
                    view.theme.accent()
                } else {
                    view.theme.faint()
                },
            );
            view.drawn.targets.push((
                Rect {
                    height: label.len() as u16 + 1,
                    ..area
                },
                Action::Click(index),
            ));
            view.lines(take_top(&mut area, label.len()), &label);
            field.draw(
                view,
                take_top(&mut area, 1),
                has_focus,
                fault
                    .filter(|fault| fault.input == Some(input.name))
                    .and_then(|fault| fault.span.as_ref()),
            );
            take_top(&mut area, 1);
        }
        let lines = match &self.reading {
            Some(Ok(question)) => view.prose(question, area.width, view.theme.strong()),
            Some(Err(fault)) => view.remark(Tone::Note, &fault.message, area.width),
            None => Vec::new(),
        };
        view.lines(area, &lines);
    }
}
