//! A lesson: its pages, their live examples, and then its problems.

use super::practice_of;
use super::watch::Watch;
use crate::locale::Text;
use crate::problem::Problem;
use crate::session::Menu;
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen};
use crate::tui::view::{Lines, View};
use crate::tutor::{Block, Lesson, LessonPage, Plan};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

pub(super) struct Reading {
    lesson: Lesson,
    title: Text,
    pages: Vec<LessonPage>,
    page: usize,
    offset: usize,
    has_played: bool,
}

impl Reading {
    pub(super) fn new(lesson: Lesson, context: &Context) -> Self {
        let locale = context.desk.locale;
        Self {
            lesson,
            title: lesson.title(locale.language),
            pages: lesson.pages(locale),
            page: 0,
            offset: 0,
            has_played: false,
        }
    }

    fn turn_to(&mut self, page: usize) {
        (self.page, self.offset, self.has_played) =
            (page.min(self.pages.len().saturating_sub(1)), 0, false);
    }

    fn unplayed_example(&self) -> Option<&Problem> {
        self.pages
            .get(self.page)?
            .example
            .as_ref()
            .filter(|_| !self.has_played)
    }

    fn is_last_page(&self) -> bool {
        self.page + 1 >= self.pages.len()
    }
}

impl Screen for Reading {
    fn title(&self) -> (Text, Option<Text>) {
        (Menu::Learn.title(), Some(self.title.clone()))
    }

    fn status(&self, view: &View) -> Line<'static> {
        view.span(
            &text!("place-of", place = self.page + 1, count = self.pages.len()),
            view.theme.faint(),
        )
        .into()
    }

    fn about(&self) -> Text {
        text!("about-lesson")
    }

    fn bindings(&self) -> Vec<Binding> {
        let enter = match self.unplayed_example() {
            Some(_) => text!("keys-example"),
            None if self.is_last_page() => text!("keys-problems"),
            None => text!("keys-go-on"),
        };
        vec![
            keys::enter(enter),
            keys::left_right(text!("keys-page")),
            keys::back(),
        ]
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        self.offset = action.scrolled(self.offset);
        match action {
            Action::Confirm if let Some(example) = self.unplayed_example().cloned() => {
                self.has_played = true;
                return Watch::aside(example, context);
            }
            Action::Confirm if self.is_last_page() => {
                return Next::Become(practice_of(
                    Plan::Own(self.lesson.problems()),
                    false,
                    context,
                ));
            }
            Action::Confirm | Action::Right => self.turn_to(self.page + 1),
            Action::Left => self.turn_to(self.page.saturating_sub(1)),
            Action::Back => return Next::Back,
            _ => {}
        }
        Next::Stay
    }

    fn draw(&mut self, view: &mut View, area: Rect) {
        let Some(page) = self.pages.get(self.page) else {
            return;
        };
        let mut lines: Lines =
            vec![Span::styled(page.heading.clone(), view.theme.selected()).into()];
        for (index, block) in page.blocks.iter().enumerate() {
            let continues_list = matches!(
                (
                    index.checked_sub(1).map(|before| &page.blocks[before]),
                    block
                ),
                (Some(Block::Item(_)), Block::Item(_))
            );
            lines.extend((!continues_list).then(Line::default));
            lines.extend(match block {
                Block::Paragraph(text) => {
                    view.hanging(Span::raw(""), text, area.width, Style::new())
                }
                Block::Item(text) => view.hanging(
                    view.glyph("• ", view.theme.accent()),
                    text,
                    area.width,
                    Style::new(),
                ),
                Block::Verbatim(code) => code
                    .iter()
                    .map(|line| Span::styled(format!("  {line}"), view.theme.accent()).into())
                    .collect(),
            });
        }
        view.scrolled(area, &lines, &mut self.offset);
    }
}
