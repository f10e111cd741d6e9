//! Practise: the student does the method, with feedback.

use super::page::Page;
use super::watch::Watch;
use crate::locale::Text;
use crate::session::{Desk, Menu, Turn};
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen};
use crate::tui::view::{Lines, View, take_top};
use crate::tui::widgets::{AnswerBox, Figures, TextField};
use crate::tutor::{Help, Outcome, Practice, Tone};
use crate::working::Role;
use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

/// A longer run shows only its count.
const MOST_MARKS: usize = 12;
/// Room is kept for one row of the table before it is set up.
const TABLE_HEIGHT: usize = 5;
const MOST_FEEDBACK: usize = 5;

pub(super) struct PracticeScreen {
    practice: Practice,
    answer: AnswerBox,
    figures: Figures,
    /// What was last submitted, which the up arrow brings back.
    previous: String,
}

impl PracticeScreen {
    pub(super) fn new(practice: Practice) -> Self {
        Self {
            practice,
            answer: AnswerBox::new(""),
            figures: Figures::default(),
            previous: String::new(),
        }
    }

    fn is_done(&self) -> bool {
        self.practice.attempt.outcome.is_some()
    }

    fn submit(&mut self, desk: &mut Desk) {
        let has_options = self.practice.attempt.question.options.is_some();
        let typed = if has_options {
            self.answer.letter()
        } else {
            self.answer.field.text().to_owned()
        };
        desk.submit(&mut self.practice, Turn::Answer(&typed));
        match self
            .practice
            .attempt
            .feedback
            .as_ref()
            .filter(|feedback| feedback.tone == Tone::Note)
        {
            Some(feedback) => self.answer.fault = feedback.span.clone(),
            None if has_options => self
                .answer
                .failed
                .extend((!self.is_done()).then_some(self.answer.options.selected)),
            None => (self.previous, self.answer) = (typed, AnswerBox::new("")),
        }
    }

    fn go_on(&mut self, desk: &mut Desk) {
        desk.submit(&mut self.practice, Turn::Next);
        (self.answer, self.figures, self.previous) =
            (AnswerBox::new(""), Figures::default(), String::new());
    }
}

impl Screen for PracticeScreen {
    fn title(&self) -> (Text, Option<Text>) {
        (Menu::Practise.title(), Some(self.practice.title.clone()))
    }

    fn status(&self, view: &View) -> Line<'static> {
        let Practice {
            position, outcomes, ..
        } = &self.practice;
        let mut status = Line::from(view.span(
            &text!("place-of", place = position + 1, count = outcomes.len()),
            view.theme.faint(),
        ));
        let mark = |(index, outcome): (usize, &Option<Outcome>)| match outcome {
            Some(Outcome::Unaided) => view.glyph("✓", view.theme.role(Role::Right)),
            Some(Outcome::Helped) => view.glyph("~", view.theme.accent()),
            Some(Outcome::Missed) => view.glyph("✗", view.theme.role(Role::Wrong)),
            None if index == *position => view.glyph("●", view.theme.strong()),
            None => view.glyph("○", view.theme.faint()),
        };
        if (2..=MOST_MARKS).contains(&outcomes.len()) {
            status
                .extend(std::iter::once("  ".into()).chain(outcomes.iter().enumerate().map(mark)));
        }
        status
    }

    fn about(&self) -> Text {
        text!("about-practice")
    }

    fn bindings(&self) -> Vec<Binding> {
        let attempt = &self.practice.attempt;
        if self.is_done() {
            return vec![
                keys::enter(text!("keys-next")),
                keys::function(3, Action::ShowMe, text!("keys-watch")),
                keys::back(),
            ];
        }
        let switch = if attempt.is_direct() {
            text!("keys-steps")
        } else {
            text!("keys-direct")
        };
        let mut bindings = vec![keys::enter(text!("keys-check"))];
        bindings.extend(attempt.question.options.as_ref().map(|_| keys::choose()));
        bindings.extend(
            attempt
                .has_steps()
                .then(|| keys::bind([(KeyCode::Tab, Action::Next)], switch)),
        );
        bindings.extend([
            keys::function(
                2,
                Action::Hint,
                if attempt.is_out_of_hints() {
                    text!("keys-last-hint")
                } else {
                    text!("keys-hint")
                },
            ),
            keys::function(3, Action::ShowMe, text!("keys-show-me")),
        ]);
        bindings.extend(
            (self.practice.outcomes.len() > 1)
                .then(|| keys::function(4, Action::Skip, text!("keys-skip"))),
        );
        bindings.push(keys::back());
        bindings
    }

    fn field(&mut self) -> Option<&mut TextField> {
        (!self.is_done() && self.practice.attempt.question.options.is_none())
            .then_some(&mut self.answer.field)
    }

    fn takes_letters(&self) -> bool {
        !self.is_done()
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        let options = self
            .practice
            .attempt
            .question
            .options
            .as_ref()
            .filter(|_| !self.is_done());
        let is_picked =
            options.is_some_and(|options| self.answer.options.update(action, options.list.len()));
        let mut help = Help::Given;
        match action {
            Action::Back => return Next::Back,
            Action::Skip => self.go_on(context.desk),
            Action::Confirm if self.is_done() => self.go_on(context.desk),
            _ if is_picked || action == Action::Confirm => self.submit(context.desk),
            Action::Next => help = context.desk.submit(&mut self.practice, Turn::SwitchSteps),
            Action::Hint => help = context.desk.submit(&mut self.practice, Turn::Hint),
            Action::ShowMe => help = context.desk.submit(&mut self.practice, Turn::GiveUp),
            _ => {}
        }
        match action {
            Action::Scroll(by) => self.figures.scroll(by),
            Action::Up if self.answer.field.text().is_empty() => {
                self.answer.field = TextField::new(&self.previous)
            }
            _ => {}
        }
        if action != Action::Confirm {
            self.answer.edited(
                self.practice
                    .attempt
                    .preview(self.answer.field.text(), context.desk.locale.language),
            );
        }

        match help {
            _ if self.practice.is_over && self.practice.outcomes.len() == 1 => Next::Back,
            _ if self.practice.is_over => Next::Become(Box::new(Page::titled(
                self.title(),
                self.practice.summary(),
            ))),
            Help::WholeWorking => {
                Watch::aside(self.practice.attempt.question.problem.clone(), context)
            }
            Help::Given => Next::Stay,
        }
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        let (attempt, is_done) = (&self.practice.attempt, self.is_done());
        let mut asked = view.prose(&attempt.question.text(), area.width, view.theme.strong());
        asked.extend(
            self.practice
                .reason()
                .iter()
                .flat_map(|reason| view.prose(reason, area.width, view.theme.accent())),
        );
        view.capped_block(&mut area, &asked);
        let feedback = attempt.feedback.as_ref().map_or(Lines::new(), |feedback| {
            view.remark(feedback.tone, &feedback.text, area.width)
        });
        let moment = attempt.moment();
        let shown = self
            .figures
            .drawing(&attempt.working, view.locale, area.width, attempt.revision)
            .shown(moment)
            .len();
        if let Some(options) = &attempt.question.options {
            let height = AnswerBox::options_height(view, options, area.width)
                .min(usize::from(area.height).saturating_sub(feedback.len() + 1));
            self.answer.draw_options(
                view,
                take_top(&mut area, height),
                options,
                is_done.then_some(options.correct),
            );
            take_top(&mut area, 1);
            view.block(&mut area, &feedback);
            self.figures.draw(view, area, &attempt.working, moment);
            return;
        }
        let prompt = if is_done {
            Lines::new()
        } else {
            view.prose(&attempt.prompt(), area.width, Style::new())
        };
        let (feedback_height, prompt_height) = (
            feedback.len().clamp(1, MOST_FEEDBACK),
            prompt.len().min(MOST_FEEDBACK),
        );
        let below = 1
            + feedback_height
            + if is_done {
                0
            } else {
                prompt_height + AnswerBox::HEIGHT
            };
        let room = usize::from(area.height).saturating_sub(below);
        self.figures.draw(
            view,
            take_top(&mut area, shown.max(TABLE_HEIGHT).min(room)),
            &attempt.working,
            moment,
        );
        take_top(&mut area, 1);
        // Where there is room, a second line is kept for feedback, so that the field seldom moves.
        let spare = room
            .saturating_sub(shown.max(TABLE_HEIGHT))
            .min(3usize.saturating_sub(feedback_height).max(1));
        view.lines(take_top(&mut area, feedback_height + spare), &feedback);
        if !is_done {
            view.lines(take_top(&mut area, prompt_height), &prompt);
            self.answer
                .draw_field(view, take_top(&mut area, AnswerBox::HEIGHT));
        }
    }
}
