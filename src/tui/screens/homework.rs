//! My homework: one box for a problem as it is set, and under it the problem as it is understood.

use ratatui::layout::Rect;

use super::checking::Checking;
use super::form::ProblemForm;
use super::{of_activity, practice_of};
use crate::algebra::budget;
use crate::locale::Text;
use crate::problem::{Draft, Homework, Problem, Route, Unclear};
use crate::session::{Activity, Menu};
use crate::text;
use crate::tui::area::take_top;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{FAINT, STRONG};
use crate::tui::view::{Lines, View, hanging};
use crate::tui::widgets::{Focus, List, TextField};
use crate::tutor::{Plan, Tone};

/// The field, and an empty line under it.
const FIELD_HEIGHT: usize = 2;

#[derive(Default)]
pub(super) struct HomeworkBox {
    field: TextField,
    /// Nothing while the field is blank, or if reading it takes too long for a preview.
    reading: Option<Result<Homework, Unclear>>,
    offers: List,
    /// Enter has been pressed on what is there, so a fault is no longer just unfinished typing.
    is_refused: bool,
}

impl HomeworkBox {
    fn offers(&self) -> &[Problem] {
        match &self.reading {
            Some(Err(unclear)) => &unclear.offers,
            _ => &[],
        }
    }

    /// What Enter would start.
    fn problems(&self) -> Vec<Problem> {
        match &self.reading {
            Some(Ok(homework)) => homework.problems.clone(),
            _ => Vec::from_iter(self.offers().get(self.offers.selected).cloned()),
        }
    }

    fn form(&self) -> Option<Draft> {
        match (self.problems().first(), &self.reading) {
            (Some(problem), _) => Some(problem.draft().clone()),
            (None, Some(Err(unclear))) => unclear.form.as_deref().cloned(),
            _ => None,
        }
    }

    fn read(&mut self, work: u64, context: &Context) {
        let read = || Homework::read(self.field.text(), context.desk.locale.language);

        self.reading = budget::if_affordable(work, read).filter(|_| !self.field.is_blank());
        self.offers = List::default();
    }

    fn start(&mut self, action: Action, context: &mut Context) -> Next {
        // The offers that only a longer look brings up are shown before one is taken.
        if self.reading.is_none() {
            self.read(u64::MAX - 1, context);
            if !matches!(self.reading, Some(Ok(_))) {
                return Next::Stay;
            }
        }

        let mut problems = self.problems();
        self.is_refused = problems.is_empty();
        match action {
            _ if problems.is_empty() => Next::Stay,
            Action::Check => Checking::open(&problems[0], context),
            Action::ShowMe => Next::Open(of_activity(Activity::Watch(problems.remove(0)), context)),
            _ => {
                let drafts = problems.iter().map(|problem| problem.draft().clone());
                Next::Open(practice_of(Plan::Own(drafts.collect()), context))
            }
        }
    }

    fn draw_unclear(&mut self, view: &mut View, mut area: Rect) {
        let Some(Err(unclear)) = &self.reading else {
            return;
        };

        let message = if self.is_refused {
            view.remark(Tone::Note, &unclear.message, area.width)
        } else {
            view.prose(&unclear.message, area.width, FAINT)
        };
        view.block(&mut area, &message);

        let selected = self.offers.selected;
        let width = area.width.saturating_sub(List::POINTER_WIDTH);
        self.offers
            .draw(view, area, unclear.offers.len(), |view, index| {
                let question = view.locale.say_unbroken(&unclear.offers[index].question());
                hanging(
                    "".into(),
                    &question,
                    width,
                    view.theme.item(index == selected),
                )
            });
    }
}

fn understood(view: &View, problem: &Problem, width: u16) -> Lines {
    let mut title = problem.kind().title();
    if problem.route() != Route::Usual {
        title = text!("title-and-part", title, part = problem.route().title());
    }

    [
        view.prose(&title, width, view.theme.accent()),
        view.prose(&problem.question(), width, STRONG),
    ]
    .concat()
}

impl Screen for HomeworkBox {
    fn title(&self) -> Title {
        Title::new(text!("menu-sentence"))
    }

    fn about(&self) -> Text {
        text!("about-sentence")
    }

    fn bindings(&self) -> Vec<Binding> {
        let mut bindings = vec![keys::enter(text!("keys-practise"))];
        if self.offers().len() > 1 {
            bindings.push(keys::choose());
        }

        bindings.extend([
            keys::function(2, Action::Check, text!("keys-check-working")),
            keys::function(3, Action::ShowMe, text!("keys-watch-it")),
            keys::tab(Action::Form, text!("keys-form")),
            keys::back(),
        ]);
        bindings
    }

    fn field(&mut self) -> Option<&mut TextField> {
        Some(&mut self.field)
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        self.offers.update(action, self.offers().len());

        match action {
            Action::Edited => {
                self.is_refused = false;
                self.read(budget::PREVIEW, context);
            }
            Action::Confirm | Action::Click(_) | Action::ShowMe | Action::Check => {
                return self.start(action, context);
            }
            Action::Form => {
                return Next::Open(match self.form() {
                    Some(draft) => Box::new(ProblemForm::filled(&draft, context)),
                    None => of_activity(Activity::Menu(Menu::Homework), context),
                });
            }
            Action::Back => return Next::Back,
            _ => {}
        }
        Next::Stay
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        view.heading(&mut area, &text!("sentence-ask"));

        let fault = match &self.reading {
            Some(Err(unclear)) if self.is_refused => unclear.span.as_ref(),
            _ => None,
        };
        self.field
            .draw(view, take_top(&mut area, FIELD_HEIGHT), Focus::Here, fault);

        match &self.reading {
            Some(Ok(homework)) => {
                for problem in &homework.problems {
                    let lines = understood(view, problem, area.width);
                    view.block(&mut area, &lines);
                }
            }
            Some(Err(_)) => self.draw_unclear(view, area),
            None if self.field.is_blank() => {
                let examples = view.prose(&text!("sentence-examples"), area.width, FAINT);
                view.lines(area, &examples);
            }
            None => {}
        }
    }
}
