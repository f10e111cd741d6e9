//! A self-test in progress, and the look over it before it is handed in.

use super::results::Results;
use crate::locale::Text;
use crate::marking::{Preview, Verdict};
use crate::session::Menu;
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen};
use crate::tui::view::{View, padded, take_bottom, take_top};
use crate::tui::widgets::{AnswerBox, List, TextField};
use crate::tutor::{Sitting, Test, Tone};
use crate::working::Role;
use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use std::rc::Rc;
use std::time::Duration;

/// Questions shown on either side of the current one in the strip of numbers.
const STRIP_REACH: usize = 6;

pub(super) struct TestScreen {
    /// Shared only once it is handed in.
    test: Rc<Test>,
    answer: AnswerBox,
    remark: Option<Text>,
    /// The list of all answers, once the student is about to hand in.
    review: Option<List>,
    last_tick: Duration,
    is_unsaved: bool,
}

impl TestScreen {
    pub(super) fn new(test: Test, context: &Context) -> Self {
        let (remark, current) = (
            test.is_resumed.then(|| text!("test-resumed")),
            test.sitting.current,
        );
        // With a time limit, the sitting is kept from its first moment, so that leaving does not reset the clock.
        let is_unsaved = test.time_left().is_some();
        let mut screen = Self {
            test: Rc::new(test),
            answer: AnswerBox::new(""),
            remark: None,
            review: None,
            last_tick: context.now,
            is_unsaved,
        };
        screen.go_to(current);
        Self {
            remark,
            is_unsaved,
            ..screen
        }
    }

    fn change(&mut self, change: impl FnOnce(&mut Sitting)) {
        if let Some(test) = Rc::get_mut(&mut self.test) {
            change(&mut test.sitting);
            self.is_unsaved = true;
        }
    }

    fn current(&self) -> usize {
        self.test.sitting.current
    }

    /// Past the last question comes the review.
    fn go_to(&mut self, index: usize) {
        self.review = (index >= self.test.questions.len()).then(List::default);
        let index = if self.review.is_some() {
            self.current()
        } else {
            index
        };
        self.change(|sitting| sitting.current = index);
        let (question, typed) = (
            &self.test.questions[index],
            &self.test.sitting.answers[index],
        );
        (self.answer, self.remark) = (AnswerBox::new(typed), None);
        self.answer
            .edited(question.preview(typed, self.test.sitting.language));
        self.answer.options.selected = question.chosen(typed).unwrap_or(0);
    }

    fn keep(&mut self, typed: String) {
        self.answer.edited(
            self.test.questions[self.current()].preview(&typed, self.test.sitting.language),
        );
        self.remark = None;
        self.change(|sitting| sitting.answers[sitting.current] = typed);
    }

    /// Goes on, unless the answer cannot be read. That gives nothing away about its being right.
    fn confirm(&mut self) {
        let typed = &self.test.sitting.answers[self.current()];
        let marking = (!typed.trim().is_empty())
            .then(|| self.test.questions[self.current()].mark(typed, self.test.sitting.language));
        match marking.filter(|marking| marking.verdict == Verdict::Unreadable) {
            Some(marking) => {
                (self.remark, self.answer.fault) = (Some(marking.message), marking.span)
            }
            None => self.go_to(self.current() + 1),
        }
    }

    fn hand_in(&mut self, context: &mut Context) -> Next {
        self.is_unsaved = false;
        Next::Become(Box::new(Results::new(Rc::clone(&self.test), context)))
    }

    fn strip(&self, view: &View) -> Line<'static> {
        let sitting = &self.test.sitting;
        let first = self
            .current()
            .saturating_sub(STRIP_REACH)
            .min(sitting.answers.len().saturating_sub(2 * STRIP_REACH));
        let number = |index: usize| {
            let mark = if sitting.flagged.contains(&index) {
                "!"
            } else if sitting.answers[index].trim().is_empty() {
                "○"
            } else {
                "●"
            };
            let style = if index == self.current() {
                view.theme.title()
            } else if mark == "!" {
                view.theme.role(Role::Result)
            } else {
                view.theme.faint()
            };
            view.glyph(&format!(" {}{mark} ", index + 1), style)
        };
        let shown = (first..sitting.answers.len()).take(if sitting.answers.len() < 100 {
            2 * STRIP_REACH
        } else {
            STRIP_REACH + 2
        });
        shown.map(number).collect()
    }

    fn draw_review(&mut self, view: &mut View, mut area: Rect) {
        let (test, Some(list)) = (&self.test, &mut self.review) else {
            return;
        };
        let heading = match test.unanswered() {
            0 => text!("test-all-answered"),
            count => text!("test-unanswered", count),
        };
        view.heading(&mut area, &heading);
        let selected = list.selected;
        list.draw(view, area, test.questions.len() + 1, |view, row| {
            let style = if row == selected {
                view.theme.selected()
            } else {
                Style::new()
            };
            let Some(index) = row.checked_sub(1) else {
                return vec![
                    view.span(&text!("test-hand-in"), style).into(),
                    Line::default(),
                ];
            };
            let flag = Span::styled(
                if test.sitting.flagged.contains(&index) {
                    " ! "
                } else {
                    "   "
                },
                view.theme.role(Role::Result),
            );
            let typed = Some(&test.sitting.answers[index]).filter(|typed| !typed.trim().is_empty());
            let stuck =
                typed.map(|typed| test.questions[index].preview(typed, test.sitting.language));
            let warning = matches!(stuck, Some(Preview::Stuck { .. })).then(|| {
                Span::styled(
                    view.say(&text!("test-unreadable")) + " ",
                    view.theme.role(Role::Wrong),
                )
            });
            let typed = typed.map_or_else(
                || view.span(&text!("test-skipped"), view.theme.faint()),
                |typed| view.span(&Text::of(typed), Style::new()),
            );
            vec![Line::from(vec![
                Span::styled(format!("{row:>2}"), style),
                flag,
                Span::styled(
                    padded(&view.say(&test.questions[index].title()), 27) + " ",
                    style,
                ),
                warning.unwrap_or_default(),
                typed,
            ])]
        });
    }
}

impl Screen for TestScreen {
    fn title(&self) -> (Text, Option<Text>) {
        (Menu::Test.title(), Some(self.test.pack.title.clone()))
    }

    fn status(&self, view: &View) -> Line<'static> {
        let place = text!(
            "place-of",
            place = self.current() + 1,
            count = self.test.questions.len()
        );
        view.span(
            &self.test.clock().map_or(place.clone(), |clock| {
                text!("title-and-part", title = place, part = clock)
            }),
            Style::new(),
        )
        .into()
    }

    fn about(&self) -> Text {
        text!("about-test").and(&self.test.terms())
    }

    fn bindings(&self) -> Vec<Binding> {
        if self.review.is_some() {
            return vec![
                keys::choose(),
                keys::enter(text!("keys-open")),
                keys::back(),
            ];
        }
        let mut bindings = match self.test.questions[self.current()].options {
            Some(_) => vec![keys::choose(), keys::enter(text!("keys-pick"))],
            None => vec![keys::enter(text!("keys-next"))],
        };
        bindings.extend([
            keys::bind([(KeyCode::Tab, Action::Next)], text!("keys-skip")),
            keys::bind(
                [(KeyCode::BackTab, Action::Previous)],
                text!("keys-previous"),
            ),
            keys::function(2, Action::Flag, text!("keys-flag")),
            keys::function(3, Action::HandIn, text!("keys-hand-in")),
            keys::bind([(KeyCode::Esc, Action::Back)], text!("keys-leave")),
        ]);
        bindings
    }

    fn field(&mut self) -> Option<&mut TextField> {
        (self.review.is_none() && self.test.questions[self.current()].options.is_none())
            .then_some(&mut self.answer.field)
    }

    fn takes_letters(&self) -> bool {
        self.review.is_none()
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        let (current, count) = (self.current(), self.test.questions.len());
        if let Some(list) = &mut self.review {
            match (list.update(action, count + 1), list.selected) {
                (true, 0) => return self.hand_in(context),
                (true, row) => self.go_to(row - 1),
                _ if action == Action::Back => self.go_to(current),
                _ => {}
            }
            return Next::Stay;
        }
        if let Some(offered) = self.test.questions[current]
            .options
            .as_ref()
            .map(|options| options.list.len())
            && (self.answer.options.update(action, offered)
                || matches!(action, Action::Letter(index) if index < offered))
        {
            self.keep(self.answer.letter());
        }
        match action {
            Action::Edited => self.keep(self.answer.field.text().to_owned()),
            Action::Confirm => self.confirm(),
            Action::Next => self.go_to(current + 1),
            Action::Previous => self.go_to(current.saturating_sub(1)),
            Action::HandIn => self.go_to(count),
            Action::Flag => {
                self.change(|sitting| sitting.flagged = &sitting.flagged ^ &[current].into())
            }
            Action::Back => return Next::Back,
            _ => {}
        }
        Next::Stay
    }

    fn due(&self) -> Option<Duration> {
        let left = self.test.time_left()?;
        Some(
            self.last_tick
                + if left.subsec_nanos() > 0 {
                    Duration::new(0, left.subsec_nanos())
                } else {
                    left.min(Duration::from_secs(1))
                },
        )
    }

    fn tick(&mut self, context: &mut Context) -> Next {
        let (passed, was_unsaved) = (
            context.now - std::mem::replace(&mut self.last_tick, context.now),
            self.is_unsaved,
        );
        self.change(|sitting| sitting.used += passed);
        self.is_unsaved = was_unsaved || self.test.time_left().is_some();
        if self.test.is_out_of_time() {
            self.hand_in(context)
        } else {
            Next::Stay
        }
    }

    fn settle(&mut self, context: &mut Context) {
        if std::mem::take(&mut self.is_unsaved) {
            context.desk.save_test(&self.test);
        }
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        if self.review.is_some() {
            return self.draw_review(view, area);
        }
        let question = &self.test.questions[self.current()];
        view.block(&mut area, &[self.strip(view)]);
        let terms = view.prose(&self.test.terms(), area.width, view.theme.faint());
        view.lines(take_bottom(&mut area, terms.len()), &terms);
        view.heading(&mut area, &question.text());
        let remark = self.remark.as_ref().map_or(Vec::new(), |remark| {
            view.remark(Tone::Note, remark, area.width)
        });
        if let Some(options) = &question.options {
            let height = AnswerBox::options_height(view, options, area.width)
                .min(usize::from(area.height).saturating_sub(remark.len()));
            self.answer.draw_options(
                view,
                take_top(&mut area, height),
                options,
                question.chosen(&self.test.sitting.answers[self.test.sitting.current]),
            );
        } else {
            self.answer
                .draw_field(view, take_top(&mut area, AnswerBox::HEIGHT));
        }
        let example = question
            .problem
            .example()
            .filter(|_| question.options.is_none() && remark.is_empty());
        take_top(&mut area, 1);
        view.lines(
            area,
            &example.map_or(remark, |example| {
                view.prose(&example, area.width, view.theme.faint())
            }),
        );
    }
}
