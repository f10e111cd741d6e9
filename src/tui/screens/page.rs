//! A page to read and scroll: a message, or the student's progress.

use crate::algebra::Rational;
use crate::locale::Text;
use crate::problem::Level;
use crate::session::Menu;
use crate::store::Summary;
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen};
use crate::tui::view::{Lines, View, padded};
use crate::working::Role;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

const MOST_SLIPS: usize = 5;
const MOST_TESTS: usize = 50;
const SCORE_BAR: usize = 10;

enum Contents {
    Message(Text),
    Progress(Summary),
}

pub(super) struct Page {
    title: (Text, Option<Text>),
    contents: Contents,
    offset: usize,
}

impl Page {
    pub(super) fn titled(title: (Text, Option<Text>), message: Text) -> Self {
        Self {
            title,
            contents: Contents::Message(message),
            offset: 0,
        }
    }

    pub(super) fn message(message: Text) -> Self {
        Self::titled((Menu::Home.title(), None), message)
    }

    pub(super) fn progress(summary: Summary) -> Self {
        Self {
            title: (text!("menu-progress"), None),
            contents: Contents::Progress(summary),
            offset: 0,
        }
    }
}

fn bar(view: &View, filled: usize, length: usize, style: Style) -> [Span<'static>; 2] {
    [
        view.glyph(&"■".repeat(filled), style),
        view.glyph(
            &"□".repeat(length.saturating_sub(filled)),
            view.theme.faint(),
        ),
    ]
}

fn progress_lines(view: &View, summary: &Summary, width: u16) -> Lines {
    let skills = &summary.profile.skills;
    let column = skills
        .keys()
        .map(|kind| view.say(&kind.title()).width())
        .max()
        .unwrap_or(0)
        + 2;
    let skills = skills.iter().map(|(kind, skill)| {
        let mut line = Line::from(padded(&view.say(&kind.title()), column));
        line.extend(bar(
            view,
            skill.level.number(),
            Level::ALL.len(),
            view.theme.accent(),
        ));
        let due = if skill.due <= summary.today {
            view.theme.role(Role::Result)
        } else {
            view.theme.faint()
        };
        line.extend([
            Span::raw(format!(
                "  {}   ",
                view.say(&text!("menu-level", level = skill.level.number()))
            )),
            view.span(&summary.due(skill), due),
        ]);
        line
    });
    let slips = summary
        .profile
        .frequent_slips()
        .into_iter()
        .take(MOST_SLIPS);
    let slips = slips.map(|(slip, record)| {
        view.span(
            &text!("slip-count", count = record.count, slip = slip.title()),
            Style::new(),
        )
        .into()
    });
    let recent = || summary.tests.iter().rev().take(MOST_TESTS);
    let result_column = recent()
        .map(|test| view.say(&test.headline()).width())
        .max()
        .unwrap_or(0)
        + 2;
    let tests = recent().map(|test| {
        let style = view.theme.role(if test.passed {
            Role::Right
        } else {
            Role::Wrong
        });
        let mut line = Line::from(Span::styled(
            format!("{}  ", test.date()),
            view.theme.faint(),
        ));
        line.extend(bar(
            view,
            usize::try_from((test.share() * Rational::from(SCORE_BAR)).floor())
                .unwrap_or(0)
                .min(SCORE_BAR),
            SCORE_BAR,
            style,
        ));
        line.extend([
            Span::styled(
                format!("  {}", padded(&view.say(&test.headline()), result_column)),
                style,
            ),
            view.span(&Text::of(&test.title), Style::new()),
        ]);
        line
    });
    let sections: [(Text, Lines); 3] = [
        (text!("progress-skills"), skills.collect()),
        (text!("progress-slips"), slips.collect()),
        (text!("progress-tests"), tests.collect()),
    ];
    let mut lines = view.prose(&summary.headline(), width, Style::new());
    for (heading, section) in sections.into_iter().filter(|section| !section.1.is_empty()) {
        lines.extend(
            [
                Line::default(),
                view.span(&heading, view.theme.selected()).into(),
            ]
            .into_iter()
            .chain(section),
        );
    }
    lines
}

impl Screen for Page {
    fn title(&self) -> (Text, Option<Text>) {
        self.title.clone()
    }

    fn about(&self) -> Text {
        match &self.contents {
            Contents::Message(message) => message.clone(),
            Contents::Progress(_) => text!("about-progress"),
        }
    }

    fn bindings(&self) -> Vec<Binding> {
        let first = if matches!(self.contents, Contents::Progress(_)) {
            keys::up_down(text!("keys-scroll"))
        } else {
            keys::enter(text!("keys-go-on"))
        };
        vec![first, keys::back()]
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Next {
        self.offset = action.scrolled(self.offset);
        if matches!(action, Action::Back | Action::Confirm) {
            Next::Back
        } else {
            Next::Stay
        }
    }

    fn draw(&mut self, view: &mut View, area: Rect) {
        let lines = match &self.contents {
            Contents::Message(message) => view.prose(message, area.width, Style::new()),
            Contents::Progress(summary) => progress_lines(view, summary, area.width),
        };
        view.scrolled(area, &lines, &mut self.offset);
    }
}
