//! The list of all answers to a test, to look over before it is handed in.

use crate::locale::Text;
use crate::marking::Preview;
use crate::text;
use crate::tui::keys::Action;
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::{Lines, View, padded};
use crate::tui::widgets::List;
use crate::tutor::Test;
use crate::working::Role;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

const NARROWEST_LABEL: usize = 2;
const TITLE_WIDTH: usize = 27;

/// What a row of the list stands for.
pub(super) enum Destination {
    HandIn,
    Question(usize),
}

impl Destination {
    /// Handing in comes first, and then each question.
    fn of_row(row: usize) -> Self {
        match row {
            0 => Self::HandIn,
            _ => Self::Question(row - 1),
        }
    }
}

#[derive(Default)]
pub(super) struct Overview {
    list: List,
}

impl Overview {
    /// Where the action leads, if it leads away from here.
    pub(super) fn update(&mut self, action: Action, test: &Test) -> Option<Destination> {
        if action == Action::Back {
            return Some(Destination::Question(test.sitting.current));
        }

        let is_opened = self.list.update(action, row_count(test));
        is_opened.then(|| Destination::of_row(self.list.selected))
    }

    pub(super) fn draw(&mut self, view: &mut View, mut area: Rect, test: &Test) {
        let heading = match test.unanswered() {
            0 => text!("test-all-answered"),
            count => text!("test-unanswered", count),
        };
        view.heading(&mut area, &heading);

        let selected = self.list.selected;
        let labels = (0..test.questions.len()).map(|index| test.label(index).width());
        let label_width = labels.fold(NARROWEST_LABEL, usize::max);

        self.list.draw(view, area, row_count(test), |view, row| {
            let style = view.theme.item(row == selected);
            row_lines(view, test, row, label_width, style)
        });
    }
}

fn row_count(test: &Test) -> usize {
    1 + test.questions.len()
}

fn row_lines(view: &View, test: &Test, row: usize, label_width: usize, style: Style) -> Lines {
    match Destination::of_row(row) {
        Destination::HandIn => {
            let hand_in = view.span(&text!("test-hand-in"), style);
            vec![hand_in.into(), Line::default()]
        }
        Destination::Question(index) => vec![question_line(view, test, index, label_width, style)],
    }
}

fn question_line(
    view: &View,
    test: &Test,
    index: usize,
    label_width: usize,
    style: Style,
) -> Line<'static> {
    let question = &test.questions[index];
    let is_flagged = test.sitting.flagged.contains(&index);

    let number = format!("{:>label_width$}", test.label(index));
    let flag = if is_flagged { " ! " } else { "   " };
    let title = padded(&view.say(&question.title()), TITLE_WIDTH) + " ";
    let mut line = Line::from(vec![
        Span::styled(number, style),
        Span::styled(flag, view.theme.role(Role::Result)),
        Span::styled(title, style),
    ]);

    let typed = &test.sitting.answers[index];
    if typed.trim().is_empty() {
        line.push_span(view.span(&text!("test-skipped"), FAINT));
        return line;
    }

    if let Preview::Stuck { .. } = question.preview(typed, test.sitting.language) {
        let warning = view.say(&text!("test-unreadable")) + " ";
        line.push_span(Span::styled(warning, view.theme.role(Role::Wrong)));
    }
    line.push_span(view.span(&Text::of(typed), PLAIN));
    line
}
