//! A form for the user's own problem, with a field for each input of its kind.

use super::{of_activity, practice_of};
use crate::algebra::{Limit, budget};
use crate::locale::{Language, Text};
use crate::problem::{Draft, Fault, Input, Kind, Problem};
use crate::session::{Activity, Menu};
use crate::text;
use crate::tui::area::take_top;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{FAINT, STRONG};
use crate::tui::view::{Lines, View};
use crate::tui::widgets::{Focus, List, TextField};
use crate::tutor::{Plan, Tone};
use ratatui::layout::Rect;

#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Watch,
    Practise,
}

/// An input, and the field that it is typed in.
struct InputField {
    input: Input,
    field: TextField,
}

impl InputField {
    fn with_example(input: Input) -> Self {
        let field = TextField::example(input.example.unwrap_or(""));
        Self { input, field }
    }

    fn is_blamed_by(&self, fault: &Fault) -> bool {
        fault.input == Some(self.input.name)
    }
}

pub(super) struct ProblemForm {
    kind: Kind,
    purpose: Purpose,
    inputs: Vec<InputField>,
    focus: List,
    /// The question as it is understood; nothing if that takes too long for a preview.
    reading: Option<Result<Text, Fault>>,
}

impl ProblemForm {
    pub(super) fn new(kind: Kind, purpose: Purpose, context: &Context) -> Self {
        let inputs = kind.inputs().iter().copied();
        let mut form = Self {
            kind,
            purpose,
            inputs: inputs.map(InputField::with_example).collect(),
            focus: List::default(),
            reading: None,
        };

        form.preview(context.desk.locale.language);
        form
    }

    fn problem(&self, language: Language) -> Result<Problem, Fault> {
        let filled_in = self.inputs.iter().filter(|own| !own.field.is_blank());
        let typed = filled_in.map(|own| (own.input, own.field.text().to_owned()));
        Problem::typed(Draft::new(self.kind, language, typed))
    }

    fn preview(&mut self, language: Language) {
        let question = || self.problem(language).map(|problem| problem.question());

        self.reading = match budget::within(budget::PREVIEW, question) {
            Ok(Err(fault)) if fault.limit == Some(Limit::Work) => None,
            Ok(reading) => Some(reading),
            Err(_) => None,
        };
    }

    fn submit(&mut self, context: &mut Context) -> Next {
        let problem = match self.problem(context.desk.locale.language) {
            Ok(problem) => problem,
            Err(fault) => {
                self.point_out(fault);
                return Next::Stay;
            }
        };

        let screen = match self.purpose {
            Purpose::Watch => of_activity(Activity::Watch(problem), context),
            Purpose::Practise => {
                let plan = Plan::Own(vec![problem.draft().clone()]);
                practice_of(plan, context)
            }
        };
        Next::Open(screen)
    }

    /// Once the user has typed in a field, the next one that still holds its example.
    fn example_ahead(&self) -> Option<usize> {
        let at = self.focus.selected;
        if self.inputs.get(at)?.field.is_example() {
            return None;
        }

        let holds_example = |&index: &usize| {
            let field = &self.inputs[index].field;
            field.is_example() && !field.is_blank()
        };
        (at + 1..self.inputs.len()).find(holds_example)
    }

    fn point_out(&mut self, fault: Fault) {
        if let Some(index) = self.inputs.iter().position(|own| own.is_blamed_by(&fault)) {
            self.focus.selected = index;
        }
        self.reading = Some(Err(fault));
    }

    fn fill_from(&mut self, draft: &Draft) {
        for InputField { input, field } in &mut self.inputs {
            *field = TextField::example(draft.typed(input.name).unwrap_or(""));
        }
    }

    /// Draws a label and its field at the top of `area`, and takes them off it.
    fn draw_input(&self, view: &mut View, area: &mut Rect, index: usize) {
        let own = &self.inputs[index];
        let focus = if index == self.focus.selected {
            Focus::Here
        } else {
            Focus::Elsewhere
        };

        let label_style = match focus {
            Focus::Here => view.theme.accent(),
            Focus::Elsewhere => FAINT,
        };
        let label = view.prose(&own.input.help(), area.width, label_style);
        let height = label.len() as u16 + 1;
        view.on_click(Rect { height, ..*area }, Action::Click(index));
        view.at_top(area, &label);

        let fault = match &self.reading {
            Some(Err(fault)) if own.is_blamed_by(fault) => fault.span.as_ref(),
            _ => None,
        };
        own.field.draw(view, take_top(area, 1), focus, fault);
    }
}

impl Screen for ProblemForm {
    fn title(&self) -> Title {
        let menu = match self.purpose {
            Purpose::Watch => Menu::Watch,
            Purpose::Practise => Menu::Practise,
        };
        Title::with_topic(menu.title(), self.kind.title())
    }

    fn about(&self) -> Text {
        text!("about-form")
    }

    fn bindings(&self) -> Vec<Binding> {
        let enter = match self.example_ahead() {
            Some(_) => text!("keys-next"),
            None => text!("keys-start"),
        };

        let mut bindings = vec![keys::enter(enter)];
        if self.inputs.len() > 1 {
            bindings.push(keys::tab(Action::Down, text!("keys-next-field")));
        }

        bindings.extend([
            keys::function(2, Action::Clear, text!("keys-clear")),
            keys::function(3, Action::Other, text!("keys-invent")),
            keys::back(),
        ]);
        bindings
    }

    fn field(&mut self) -> Option<&mut TextField> {
        let focused = self.inputs.get_mut(self.focus.selected)?;
        Some(&mut focused.field)
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        self.focus.update(action, self.inputs.len());

        match action {
            Action::Confirm => match self.example_ahead() {
                Some(index) => self.focus.selected = index,
                None => return self.submit(context),
            },
            Action::Back => return Next::Back,
            Action::Clear => self.inputs[self.focus.selected].field = TextField::default(),
            Action::Other => match context.desk.fresh_problem(self.kind) {
                Some(problem) => self.fill_from(problem.draft()),
                None => return Next::Stay,
            },
            _ => {}
        }

        self.preview(context.desk.locale.language);
        Next::Stay
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        for index in 0..self.inputs.len() {
            self.draw_input(view, &mut area, index);
            take_top(&mut area, 1);
        }

        let reading = match &self.reading {
            Some(Ok(question)) => view.prose(question, area.width, STRONG),
            Some(Err(fault)) => view.remark(Tone::Note, &fault.message, area.width),
            None => Lines::new(),
        };
        view.lines(area, &reading);
    }
}
