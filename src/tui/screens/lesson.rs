//! A lesson: its pages, their live examples, and then its problems.

use super::practice_of;
use super::watch::Watch;
use crate::locale::Text;
use crate::problem::Problem;
use crate::session::Menu;
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::{Lines, View, blank, hanging};
use crate::tutor::{Block, Lesson, LessonPage, Plan};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

pub(super) struct LessonScreen {
    lesson: Lesson,
    title: Text,
    pages: Vec<LessonPage>,
    page: usize,
    offset: usize,
    /// The example of this page has been played.
    has_played: bool,
}

impl LessonScreen {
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
        let last = self.pages.len().saturating_sub(1);
        self.page = page.min(last);
        self.offset = 0;
        self.has_played = false;
    }

    fn unplayed_example(&self) -> Option<&Problem> {
        if self.has_played {
            return None;
        }
        self.pages.get(self.page)?.example.as_ref()
    }

    fn is_last_page(&self) -> bool {
        self.page + 1 >= self.pages.len()
    }

    /// To the page's example, then to the next page, and after the last one to the problems.
    fn go_on(&mut self, context: &mut Context) -> Next {
        if let Some(example) = self.unplayed_example().cloned() {
            self.has_played = true;
            return Watch::aside(example, context);
        }

        if self.is_last_page() {
            context.desk.progress.finish_lesson(self.lesson);
            let plan = Plan::Own(self.lesson.problems());
            return Next::Become(practice_of(plan, context));
        }

        self.turn_to(self.page + 1);
        Next::Stay
    }
}

fn page_lines(view: &View, page: &LessonPage, width: u16) -> Lines {
    let heading = Span::styled(page.heading.clone(), view.theme.selected());
    let mut lines = vec![Line::from(heading)];

    // An empty line comes before each block, except between the items of a list.
    let mut follows_item = false;
    for block in &page.blocks {
        let is_item = matches!(block, Block::Item(_));
        if !(is_item && follows_item) {
            lines.push(Line::default());
        }

        lines.extend(block_lines(view, block, width));
        follows_item = is_item;
    }
    lines
}

fn block_lines(view: &View, block: &Block, width: u16) -> Lines {
    let accent = view.theme.accent();
    match block {
        Block::Paragraph(text) => hanging(blank(0), text, width, PLAIN),
        Block::Item(text) => hanging(view.glyph("• ", accent), text, width, PLAIN),
        Block::Verbatim(code) => code
            .iter()
            .map(|line| Span::styled(format!("  {line}"), accent).into())
            .collect(),
    }
}

impl Screen for LessonScreen {
    fn title(&self) -> Title {
        Title::with_topic(Menu::Learn.title(), self.title.clone())
    }

    fn status(&self, view: &View) -> Line<'static> {
        let place = text!("place-of", place = self.page + 1, count = self.pages.len());
        view.span(&place, FAINT).into()
    }

    fn about(&self) -> Text {
        text!("about-lesson")
    }

    fn bindings(&self) -> Vec<Binding> {
        let enter = if self.unplayed_example().is_some() {
            text!("keys-example")
        } else if self.is_last_page() {
            text!("keys-problems")
        } else {
            text!("keys-go-on")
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
            Action::Confirm => return self.go_on(context),
            Action::Right => self.turn_to(self.page + 1),
            Action::Left => self.turn_to(self.page.saturating_sub(1)),
            Action::Back => return Next::Back,
            _ => {}
        }
        Next::Stay
    }

    fn draw(&mut self, view: &mut View, area: Rect) {
        if let Some(page) = self.pages.get(self.page) {
            let lines = page_lines(view, page, area.width);
            view.scrolled(area, &lines, &mut self.offset);
        }
    }
}
