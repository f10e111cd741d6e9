//! A form for the user's own problem, with a field for each input of its kind.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::{of_activity, practice_of};
use crate::algebra::{Limit, budget};
use crate::locale::{Locale, Text};
use crate::problem::{Draft, Fault, Input, InputType, Kind, Problem, Route};
use crate::session::{Activity, Menu};
use crate::text;
use crate::tui::area::{take_left, take_top};
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{FAINT, STRONG};
use crate::tui::view::{Lines, View};
use crate::tui::widgets::{Focus, List, TextField};
use crate::tutor::{Plan, Tone};

#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Watch,
    Practise,
}

/// An input, and the field that it is typed in.
struct InputField {
    input: Input,
    field: TextField,
    /// Its place among the input's choices. What is typed in the field comes before it.
    chosen: Option<usize>,
}

impl InputField {
    fn new(input: Input, value: Option<&str>) -> Self {
        let choices = input.choices();
        if choices.is_empty() {
            let field = TextField::example(value.unwrap_or(""));
            return Self {
                input,
                field,
                chosen: None,
            };
        }

        let word = value
            .or(input.default)
            .or((input.takes == InputType::Flag).then_some("false"));
        let chosen = choices.iter().position(|choice| Some(choice.word) == word);
        Self {
            input,
            field: TextField::default(),
            chosen,
        }
    }

    fn value(&self, locale: Locale) -> Option<String> {
        if self.field.is_blank() {
            return Some(self.input.choices()[self.chosen?].word.to_owned());
        }

        let typed = self.field.text();
        Some(self.input.picked(typed, locale).unwrap_or(typed).to_owned())
    }

    fn turn_choice(&mut self, by: isize) {
        let count = self.input.choices().len();
        if count > 0 {
            let next = self
                .chosen
                .map_or(0, |chosen| (chosen + count).wrapping_add_signed(by) % count);
            self.chosen = Some(next);
        }
    }

    /// Draws the choices side by side at the top of `area`, and takes their lines off it.
    fn draw_choices(&self, view: &mut View, area: &mut Rect, index: usize, focus: Focus) {
        let mut row = Rect::ZERO;

        for (place, choice) in self.input.choices().iter().enumerate() {
            let is_chosen = self.chosen == Some(place);
            let style = view.theme.item(is_chosen && focus == Focus::Here);
            let mark = view.glyph(if is_chosen { "  ● " } else { "  ○ " }, style);
            let line = Line::from(vec![mark, view.span(&choice.title, style)]);

            if line.width() > row.width.into() {
                row = take_top(area, 1);
            }
            let own = take_left(&mut row, line.width() + 1);
            view.on_click(
                own,
                Action::Choose {
                    input: index,
                    place,
                },
            );
            view.lines(own, &[line]);
        }
    }

    fn is_blamed_by(&self, fault: &Fault) -> bool {
        fault.input == Some(self.input.name)
    }
}

pub(super) struct ProblemForm {
    kind: Kind,
    purpose: Purpose,
    /// The one that the sentence named, which the form was filled in from.
    route: Route,
    inputs: Vec<InputField>,
    focus: List,
    /// The question as it is understood; nothing if that takes too long for a preview.
    reading: Option<Result<Text, Fault>>,
}

impl ProblemForm {
    pub(super) fn new(kind: Kind, purpose: Purpose, context: &Context) -> Self {
        let inputs = kind
            .inputs()
            .iter()
            .copied()
            .filter(|input| !input.is_route());
        let mut form = Self {
            kind,
            purpose,
            route: Route::Usual,
            inputs: inputs
                .map(|input| InputField::new(input, input.example))
                .collect(),
            focus: List::default(),
            reading: None,
        };

        form.preview(context.desk.locale);
        form
    }

    /// For mending what a sentence was taken to mean.
    pub(super) fn filled(draft: &Draft, context: &Context) -> Self {
        let mut form = Self::new(draft.kind, Purpose::Practise, context);
        form.route = draft.route();
        form.fill_from(draft);
        form.preview(context.desk.locale);
        form
    }

    fn problem(&self, locale: Locale) -> Result<Problem, Fault> {
        let typed = self
            .inputs
            .iter()
            .filter_map(|own| Some((own.input, own.value(locale)?)));
        Problem::typed(Draft::new(self.kind, locale.language, typed).by_route(self.route))
    }

    fn preview(&mut self, locale: Locale) {
        let question = || self.problem(locale).map(|problem| problem.question());

        self.reading = match budget::within(budget::PREVIEW, question) {
            Ok(Err(fault)) if fault.limit == Some(Limit::Work) => None,
            Ok(reading) => Some(reading),
            Err(_) => None,
        };
    }

    fn submit(&mut self, context: &mut Context) -> Next {
        let problem = match self.problem(context.desk.locale) {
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
        for own in &mut self.inputs {
            *own = InputField::new(own.input, draft.typed(own.input.name));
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
        let label = view.prose(&own.input.label(), area.width, label_style);
        let height = label.len() as u16 + 1;
        let whole = Rect { height, ..*area };
        view.at_top(area, &label);

        if own.field.text().is_empty() && !own.input.choices().is_empty() {
            own.draw_choices(view, area, index, focus);
            return view.on_click(whole, Action::Click(index));
        }
        view.on_click(whole, Action::Click(index));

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
        if !self.inputs[self.focus.selected].input.choices().is_empty() {
            bindings.push(keys::left_right(text!("keys-choose")));
        }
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
            Action::Clear => {
                let own = &mut self.inputs[self.focus.selected];
                *own = InputField::new(own.input, None);
            }
            Action::Left => self.inputs[self.focus.selected].turn_choice(-1),
            Action::Right => self.inputs[self.focus.selected].turn_choice(1),
            Action::Choose { input, place } => {
                self.focus.selected = input;
                self.inputs[input].chosen = Some(place);
            }
            Action::Other => match context.desk.fresh_problem(self.kind) {
                Some(problem) => self.fill_from(problem.draft()),
                None => return Next::Stay,
            },
            _ => {}
        }

        self.preview(context.desk.locale);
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
