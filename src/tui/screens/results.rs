//! A test's results: each answer beside the right one.

use super::page::Page;
use super::prompt::Prompt;
use super::watch::Watch;
use super::{of_activity, practice_of};
use crate::locale::Text;
use crate::session::{Activity, HandedIn, Menu};
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen};
use crate::tui::view::{Lines, View, padded, take_bottom};
use crate::tui::widgets::List;
use crate::tutor::{Lesson, Plan, Report, Test, Tone};
use crate::working::Role;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use std::rc::Rc;
use unicode_width::UnicodeWidthStr;

const WIDEST_TITLE: usize = 26;

pub(super) struct Results {
    test: Rc<Test>,
    report: Report,
    list: List,
    remarks: Vec<(Tone, Text)>,
}

impl Results {
    /// Marks and stores the test, and writes any hand-in that was asked for.
    pub(super) fn new(test: Rc<Test>, context: &mut Context) -> Self {
        let HandedIn {
            report,
            file: hand_in,
        } = context.desk.submit_test(&test);
        context.ending.passed = report.passed;
        context.ending.trouble = hand_in.clone().and_then(Result::err);
        let mut remarks = Vec::from_iter(
            test.is_out_of_time()
                .then(|| (Tone::Note, text!("test-time-up"))),
        );
        remarks.extend(hand_in.map(|written| {
            written.map_or_else(|trouble| (Tone::Wrong, trouble), |done| (Tone::Right, done))
        }));
        let mut list = List::default();
        list.selected = report
            .rows
            .iter()
            .position(|row| !row.is_right())
            .unwrap_or(0);
        Self {
            test,
            report,
            list,
            remarks,
        }
    }

    fn lesson(&self) -> Option<Lesson> {
        Lesson::find(
            self.report.rows[self.list.selected]
                .question
                .problem
                .kind()
                .lesson(),
        )
    }

    fn save(&self) -> Next {
        let test = Rc::clone(&self.test);
        let prompt = Prompt::new(
            Menu::Test.title(),
            text!("hand-in-ask"),
            move |name, context| {
                let written = context
                    .desk
                    .write_hand_in_here(&test, name)
                    .map_err(|trouble| (trouble, None))?;
                context.ending.trouble = None;
                Ok(Next::Become(Box::new(Page::titled(
                    (Menu::Test.title(), None),
                    written,
                ))))
            },
        );
        Next::Open(Box::new(
            prompt.with_example(self.test.sitting.student.as_deref().unwrap_or("")),
        ))
    }
}

/// One question's lines. The selected one also says what went wrong.
fn row_lines(
    view: &View,
    report: &Report,
    index: usize,
    is_selected: bool,
    column: usize,
    width: u16,
) -> Lines {
    let (row, digits) = (&report.rows[index], report.rows.len().to_string().len());
    let (mark, role) = if row.is_right() {
        ("✓", Role::Right)
    } else if row.earned.is_zero() {
        ("✗", Role::Wrong)
    } else {
        ("~", Role::Input)
    };
    let title = view.say(&row.question.title());
    let lead = [
        view.glyph(
            &format!("{:>digits$} {mark}  ", index + 1),
            view.theme.role(role),
        ),
        Span::styled(
            padded(&title, column),
            if is_selected {
                view.theme.selected()
            } else {
                Style::new()
            },
        ),
    ];
    let indent = |columns: usize| Span::raw(" ".repeat(columns));
    let part = |text: Text| {
        view.hanging(
            indent(digits + 4 + column),
            &view.locale.say_unbroken(&text),
            width,
            Style::new(),
        )
    };
    let (given, right) = (
        text!("result-you", answer = row.given()),
        text!("result-right", answer = row.question.answer()),
    );
    let mut lines = match part(text!("result-both", given, right)) {
        _ if row.is_right() => part(row.given()),
        together if together.len() == 1 => together,
        _ => [part(given), part(right)].concat(),
    };
    match lines.first_mut().filter(|_| title.width() < column) {
        Some(first) => drop(first.spans.splice(..1, lead)),
        None => lines.insert(0, Line::from_iter(lead)),
    }
    if let Some(marking) = row
        .marking
        .as_ref()
        .filter(|_| is_selected && !row.is_right())
    {
        lines.extend(view.hanging(
            indent(digits + 4),
            &view.locale.say_unbroken(&marking.message),
            width,
            view.theme.accent(),
        ));
    }
    lines
}

impl Screen for Results {
    fn title(&self) -> (Text, Option<Text>) {
        (Menu::Test.title(), Some(self.test.pack.title.clone()))
    }

    fn status(&self, view: &View) -> Line<'static> {
        view.span(
            &self.report.headline(),
            view.theme
                .role(if self.report.passed {
                    Role::Right
                } else {
                    Role::Wrong
                })
                .patch(view.theme.strong()),
        )
        .into()
    }

    fn about(&self) -> Text {
        text!("about-results").and(&self.test.terms())
    }

    fn bindings(&self) -> Vec<Binding> {
        let mut bindings = vec![keys::choose(), keys::enter(text!("keys-watch"))];
        bindings.extend(
            self.report
                .rows
                .iter()
                .any(|row| !row.is_right())
                .then(|| keys::letter('p', Action::Misses, text!("keys-misses"))),
        );
        bindings.push(keys::letter('l', Action::Lesson, text!("keys-lesson")));
        bindings.extend(
            self.test
                .can_be_graded()
                .then(|| keys::letter('s', Action::Save, text!("keys-save"))),
        );
        bindings.push(keys::back());
        bindings
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        self.list.update(action, self.report.rows.len());
        match action {
            Action::Confirm => Watch::aside(
                self.report.rows[self.list.selected]
                    .question
                    .problem
                    .clone(),
                context,
            ),
            Action::Misses => {
                Next::Open(practice_of(Plan::Own(self.report.misses()), false, context))
            }
            Action::Lesson => self.lesson().map_or(Next::Stay, |lesson| {
                Next::Open(of_activity(Activity::Lesson(lesson), context))
            }),
            Action::Save => self.save(),
            Action::Back => Next::Back,
            _ => Next::Stay,
        }
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        let mut below: Lines = self
            .remarks
            .iter()
            .flat_map(|(tone, text)| view.remark(*tone, text, area.width))
            .collect();
        let lessons = self
            .report
            .lessons()
            .into_iter()
            .filter_map(Lesson::find)
            .take(3)
            .map(|lesson| view.say(&lesson.title(view.locale.language)));
        let lessons = lessons.collect::<Vec<_>>().join("; ");
        if !self.report.passed && !lessons.is_empty() {
            below.extend(view.remark(Tone::Hint, &text!("results-lessons", lessons), area.width));
        }
        view.lines(take_bottom(&mut area, below.len()), &below);
        take_bottom(&mut area, below.len().min(1));
        let (report, selected) = (&self.report, self.list.selected);
        let widest = report
            .rows
            .iter()
            .take(100)
            .map(|row| view.say(&row.question.title()).width())
            .max();
        let column = widest
            .unwrap_or(0)
            .min(WIDEST_TITLE)
            .min(usize::from(area.width) / 3)
            + 2;
        self.list
            .draw(view, area, report.rows.len(), |view, index| {
                row_lines(
                    view,
                    report,
                    index,
                    index == selected,
                    column,
                    area.width.saturating_sub(2),
                )
            });
    }
}
