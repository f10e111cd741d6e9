//! The home screen and every other menu.

use super::{begin, opening_example};
use crate::locale::Text;
use crate::session::{Menu, MenuEntry};
use crate::text;
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen};
use crate::tui::view::{Lines, View, padded, take_left, take_top};
use crate::tui::widgets::{Figures, List};
use crate::working::{Moment, Working};
use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

const SAMPLE_HEIGHT: usize = 6;
const WIDEST_LABEL: usize = 40;

pub(super) struct MenuScreen {
    menu: Menu,
    entries: Vec<MenuEntry>,
    list: List,
    /// A filled table, as an emblem and to show what the settings do.
    sample: Option<Working>,
}

impl MenuScreen {
    pub(super) fn new(menu: Menu, context: &mut Context) -> Self {
        let sample = matches!(menu, Menu::Home | Menu::Settings)
            .then(opening_example)
            .and_then(Result::ok)
            .map(|problem| problem.working(&[]));
        Self {
            entries: context.desk.entries(&menu),
            menu,
            list: List::default(),
            sample,
        }
    }

    fn draw_sample(view: &mut View, mut area: Rect, working: &Working, caption: &Text) {
        let mut figures = Figures::default();
        let width = figures
            .drawing(working, view.locale, area.width, 0)
            .table_width();
        take_left(&mut area, 2);
        figures.draw(
            view,
            take_left(&mut area, width + 4),
            working,
            Moment::still(working.steps_before_answer()),
        );
        take_top(&mut area, 1);
        let caption = view.prose(caption, area.width, view.theme.faint());
        if caption.len() <= area.height.into() {
            view.lines(area, &caption);
        }
    }
}

impl Screen for MenuScreen {
    fn title(&self) -> (Text, Option<Text>) {
        let subject = match self.menu {
            Menu::Watch | Menu::Homework | Menu::Skills => Some(text!("menu-pick-kind")),
            _ => None,
        };
        (self.menu.title(), subject)
    }

    fn about(&self) -> Text {
        text!("about-menu")
    }

    fn bindings(&self) -> Vec<Binding> {
        let enter = keys::enter(if self.menu == Menu::Settings {
            text!("keys-change")
        } else {
            text!("keys-open")
        });
        let leave = if self.menu == Menu::Home {
            keys::bind([(KeyCode::Char('q'), Action::Quit)], text!("keys-quit"))
        } else {
            keys::back()
        };
        vec![keys::choose(), enter, leave]
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        if action == Action::Back {
            return Next::Back;
        }
        if !self.list.update(action, self.entries.len()) {
            return Next::Stay;
        }
        let next = begin(self.entries[self.list.selected].start.clone(), context);
        if matches!(next, Next::Stay) {
            self.refresh(context);
        }
        next
    }

    fn refresh(&mut self, context: &mut Context) {
        self.entries = context.desk.entries(&self.menu);
        self.list.selected = self.list.selected.min(self.entries.len().saturating_sub(1));
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        if let Some(sample) = self
            .sample
            .as_ref()
            .filter(|_| usize::from(area.height) > self.entries.len() + SAMPLE_HEIGHT)
        {
            let caption = match self.menu {
                Menu::Home => text!("home-caption"),
                _ => text!("settings-caption"),
            };
            Self::draw_sample(view, take_top(&mut area, SAMPLE_HEIGHT), sample, &caption);
        }
        let widest = self
            .entries
            .iter()
            .filter(|entry| entry.note.is_some())
            .map(|entry| view.say(&entry.label).width())
            .max();
        let (column, selected) = (
            widest.unwrap_or(0).min(WIDEST_LABEL) + 3,
            self.list.selected,
        );
        self.list
            .draw(view, area, self.entries.len(), |view, index| {
                let entry = &self.entries[index];
                let (label, note) = if index == selected {
                    (view.theme.selected(), Style::new())
                } else {
                    (Style::new(), view.theme.faint())
                };
                let name = view.say(&entry.label);
                let lines = match &entry.note {
                    Some(text) => view.hanging(
                        Span::styled(padded(&(name + " "), column), label),
                        &view.say(text),
                        area.width.saturating_sub(2),
                        note,
                    ),
                    None => vec![Span::styled(name, label).into()],
                };
                (entry.apart && index > 0)
                    .then(Line::default)
                    .into_iter()
                    .chain(lines)
                    .collect::<Lines>()
            });
    }
}
