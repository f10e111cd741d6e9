//! A self-test in progress.

use super::overview::{Destination, Overview};
use super::results::Results;
use crate::locale::Text;
use crate::marking::Verdict;
use crate::pack::Question;
use crate::session::Menu;
use crate::text;
use crate::tui::area::take_top;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::{Lines, View};
use crate::tui::widgets::{AnswerBox, TextField};
use crate::tutor::{Sitting, Test, Tone};
use crate::working::Role;
use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use std::rc::Rc;
use std::time::Duration;

/// Questions shown on either side of the current one in the strip of numbers.
const STRIP_REACH: usize = 6;
const STRIP_LENGTH: usize = 2 * STRIP_REACH;
/// A test this long has numbers of three digits, of which fewer fit in the strip.
const LONG_TEST: usize = 100;
const LONG_TEST_STRIP_LENGTH: usize = STRIP_REACH + 2;

/// What has changed since the sitting was saved.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Unsaved {
    Nothing,
    Clock,
    Work,
}

pub(super) struct TestScreen {
    /// Shared only once it is handed in.
    test: Rc<Test>,
    answer: AnswerBox,
    remark: Option<Text>,
    /// Open once the student is about to hand in.
    overview: Option<Overview>,
    last_tick: Duration,
    unsaved: Unsaved,
}

impl TestScreen {
    pub(super) fn new(test: Test, context: &Context) -> Self {
        let mut screen = Self {
            test: Rc::new(test),
            answer: AnswerBox::new(""),
            remark: None,
            overview: None,
            last_tick: context.now,
            unsaved: Unsaved::Nothing,
        };

        screen.go_to(screen.current());
        if screen.test.is_resumed {
            screen.remark = Some(text!("test-resumed"));
        }

        // With a time limit, the sitting is kept from its first moment, so that leaving does not
        // reset the clock.
        screen.unsaved = if screen.is_timed() {
            Unsaved::Work
        } else {
            Unsaved::Nothing
        };
        screen
    }

    fn is_timed(&self) -> bool {
        self.test.time_left().is_some()
    }

    fn current(&self) -> usize {
        self.test.sitting.current
    }

    fn question(&self) -> &Question {
        &self.test.questions[self.current()]
    }

    /// The answer to the current question, as the sitting has it.
    fn typed(&self) -> &str {
        &self.test.sitting.answers[self.current()]
    }

    fn change(&mut self, change: impl FnOnce(&mut Sitting)) {
        if let Some(test) = Rc::get_mut(&mut self.test) {
            change(&mut test.sitting);
            self.unsaved = Unsaved::Work;
        }
    }

    /// Past the last question comes the overview.
    fn go_to(&mut self, index: usize) {
        let is_past_end = index >= self.test.questions.len();
        self.overview = is_past_end.then(Overview::default);

        let index = if is_past_end { self.current() } else { index };
        self.change(|sitting| sitting.current = index);

        self.answer = AnswerBox::new(self.typed());
        self.preview();
        self.answer.options.selected = self.question().chosen(self.typed()).unwrap_or(0);
    }

    fn keep(&mut self, typed: String) {
        self.change(|sitting| sitting.answers[sitting.current] = typed);
        self.preview();
    }

    /// Shows how the answer is read, in the place of any remark.
    fn preview(&mut self) {
        let language = self.test.sitting.language;
        let preview = self.question().preview(self.typed(), language);

        self.answer.edited(preview);
        self.remark = None;
    }

    /// Goes on, unless the answer cannot be read. That gives nothing away about its being right.
    fn confirm(&mut self) {
        let typed = self.typed();
        if !typed.trim().is_empty() {
            let marking = self.question().mark(typed, self.test.sitting.language);
            if marking.verdict == Verdict::Unreadable {
                self.remark = Some(marking.message);
                self.answer.fault = marking.span;
                return;
            }
        }

        self.go_to(self.current() + 1);
    }

    /// Moves among the options, if there are any, and keeps one that the action picks.
    fn update_options(&mut self, action: Action) {
        let Some(options) = &self.question().options else {
            return;
        };
        let count = options.list.len();

        let is_opened = self.answer.options.update(action, count);
        let is_named = matches!(action, Action::Letter(index) if index < count);
        if is_opened || is_named {
            self.keep(self.answer.letter());
        }
    }

    fn hand_in(&mut self, context: &mut Context) -> Next {
        self.unsaved = Unsaved::Nothing;

        let results = Results::new(Rc::clone(&self.test), context);
        Next::Become(Box::new(results))
    }

    /// The numbers of the questions round the current one.
    fn strip(&self, view: &View) -> Line<'static> {
        let count = self.test.sitting.answers.len();
        let length = if count < LONG_TEST {
            STRIP_LENGTH
        } else {
            LONG_TEST_STRIP_LENGTH
        };

        let centred = self.current().saturating_sub(STRIP_REACH);
        let first = centred.min(count.saturating_sub(STRIP_LENGTH));
        (first..count)
            .take(length)
            .map(|index| self.strip_number(view, index))
            .collect()
    }

    fn strip_number(&self, view: &View, index: usize) -> Span<'static> {
        let sitting = &self.test.sitting;
        let is_flagged = sitting.flagged.contains(&index);

        let mark = if is_flagged {
            "!"
        } else if sitting.answers[index].trim().is_empty() {
            "○"
        } else {
            "●"
        };
        let style = if index == self.current() {
            view.theme.title()
        } else if is_flagged {
            view.theme.role(Role::Result)
        } else {
            FAINT
        };

        view.glyph(&format!(" {}{mark} ", index + 1), style)
    }

    /// The options or the field, and under that a remark or an example of an answer.
    fn draw_answer(&mut self, view: &mut View, mut area: Rect) {
        let question = &self.test.questions[self.current()];
        let mut below = match &self.remark {
            Some(remark) => view.remark(Tone::Note, remark, area.width),
            None => Lines::new(),
        };

        if let Some(options) = &question.options {
            let room = usize::from(area.height).saturating_sub(below.len());
            let height = AnswerBox::options_height(view, options, area.width).min(room);
            let place = take_top(&mut area, height);

            let chosen = question.chosen(self.typed());
            self.answer.draw_options(view, place, options, chosen);
        } else {
            self.answer.draw_field(view, &mut area);

            if below.is_empty()
                && let Some(example) = question.problem.example()
            {
                below = view.prose(&example, area.width, FAINT);
            }
        }

        take_top(&mut area, 1);
        view.lines(area, &below);
    }
}

fn toggle_flag(sitting: &mut Sitting) {
    let was_flagged = sitting.flagged.remove(&sitting.current);
    if !was_flagged {
        sitting.flagged.insert(sitting.current);
    }
}

impl Screen for TestScreen {
    fn title(&self) -> Title {
        Title::with_topic(Menu::Test.title(), self.test.pack.title.clone())
    }

    fn status(&self, view: &View) -> Line<'static> {
        let place = self.test.place(self.current());

        let status = match self.test.clock() {
            Some(clock) => text!("title-and-part", title = place, part = clock),
            None => place,
        };
        view.span(&status, PLAIN).into()
    }

    fn about(&self) -> Text {
        text!("about-test").and(&self.test.terms())
    }

    fn bindings(&self) -> Vec<Binding> {
        if self.overview.is_some() {
            let open = keys::enter(text!("keys-open"));
            return vec![keys::choose(), open, keys::back()];
        }

        let mut bindings = match self.question().options {
            Some(_) => vec![keys::choose(), keys::enter(text!("keys-pick"))],
            None => vec![keys::enter(text!("keys-next"))],
        };
        bindings.extend([
            keys::tab(Action::Next, text!("keys-skip")),
            keys::key(KeyCode::BackTab, Action::Previous, text!("keys-previous")),
            keys::function(2, Action::Flag, text!("keys-flag")),
            keys::function(3, Action::HandIn, text!("keys-hand-in")),
            keys::key(KeyCode::Esc, Action::Back, text!("keys-leave")),
        ]);
        bindings
    }

    fn field(&mut self) -> Option<&mut TextField> {
        if self.overview.is_some() || self.question().options.is_some() {
            return None;
        }
        Some(&mut self.answer.field)
    }

    fn takes_letters(&self) -> bool {
        self.overview.is_none()
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        if let Some(overview) = &mut self.overview {
            match overview.update(action, &self.test) {
                Some(Destination::HandIn) => return self.hand_in(context),
                Some(Destination::Question(index)) => self.go_to(index),
                None => {}
            }
            return Next::Stay;
        }

        self.update_options(action);
        match action {
            Action::Edited => self.keep(self.answer.field.text().to_owned()),
            Action::Confirm => self.confirm(),
            Action::Next => self.go_to(self.current() + 1),
            Action::Previous => self.go_to(self.current().saturating_sub(1)),
            Action::HandIn => self.go_to(self.test.questions.len()),
            Action::Flag => self.change(toggle_flag),
            Action::Back => return Next::Back,
            _ => {}
        }
        Next::Stay
    }

    /// When the clock next reaches a whole second.
    fn due(&self) -> Option<Duration> {
        let left = self.test.time_left()?;
        let wait = match left.subsec_nanos() {
            0 => left.min(Duration::from_secs(1)),
            nanos => Duration::new(0, nanos),
        };
        Some(self.last_tick + wait)
    }

    fn tick(&mut self, context: &mut Context) -> Next {
        let passed = context.now.saturating_sub(self.last_tick);
        self.last_tick = context.now;

        if let Some(test) = Rc::get_mut(&mut self.test) {
            test.sitting.used += passed;
        }

        // Time alone is worth saving only where it is limited.
        if self.is_timed() {
            self.unsaved = self.unsaved.max(Unsaved::Clock);
        }

        if self.test.is_out_of_time() {
            return self.hand_in(context);
        }
        Next::Stay
    }

    fn settle(&mut self, context: &mut Context) {
        match self.unsaved {
            Unsaved::Nothing => {}
            Unsaved::Clock => context.desk.save_clock(&self.test),
            Unsaved::Work => context.desk.save_test(&self.test),
        }
        self.unsaved = Unsaved::Nothing;
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        if let Some(overview) = &mut self.overview {
            overview.draw(view, area, &self.test);
            return;
        }

        view.block(&mut area, &[self.strip(view)]);
        let terms = view.prose(&self.test.terms(), area.width, FAINT);
        view.at_bottom(&mut area, &terms);

        view.heading(&mut area, &self.question().text());
        self.draw_answer(view, area);
    }
}
