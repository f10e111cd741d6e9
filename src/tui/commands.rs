//! The list that a colon opens: what a screen can do, to be picked or typed by name.

use super::area::{take_bottom, take_top};
use super::chrome;
use super::keyboard::Press;
use super::keys::{Action, Binding};
use super::theme::{FAINT, PLAIN};
use super::view::{View, padded};
use super::widgets::{Edit, Focus, List, TextField};
use crate::locale::Text;
use crate::text;
use crate::tutor::Tone;
use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

/// Between the columns of the list.
const GAP: usize = 3;
/// The frame's two lines, and the field.
const AROUND_LIST: usize = 3;

struct Command {
    name: &'static str,
    action: Action,
    key: Text,
    label: Text,
}

pub(super) struct Commands {
    all: Vec<Command>,
    field: TextField,
    list: List,
}

pub(super) enum Choice {
    Pending,
    Cancelled,
    Made(Action),
}

impl Commands {
    pub(super) fn of(bindings: &[Binding]) -> Self {
        let command = |binding: &Binding| {
            let (action, name) = binding.command()?;
            Some(Command {
                name,
                action,
                key: binding.name(),
                label: binding.label.clone(),
            })
        };

        let mut all: Vec<_> = bindings.iter().filter_map(command).collect();
        if all.iter().all(|command| command.action != Action::Quit) {
            all.push(Command {
                name: "quit",
                action: Action::Quit,
                key: Text::of(&"Ctrl+C"),
                label: text!("keys-quit"),
            });
        }

        // Enter on a stray colon should do no harm.
        let help = all
            .iter()
            .position(|command| command.action == Action::Help);
        Self {
            all,
            field: TextField::new(":"),
            list: List::selecting(help.unwrap_or(0)),
        }
    }

    /// Those that begin with what has been typed.
    fn matching(&self) -> Vec<&Command> {
        let typed = self
            .field
            .text()
            .trim()
            .trim_start_matches(':')
            .to_lowercase();
        self.all
            .iter()
            .filter(|command| command.name.starts_with(&typed))
            .collect()
    }

    pub(super) fn press(&mut self, press: Press) -> Choice {
        if let Some(character) = TextField::character_of(press) {
            self.field.insert(&character.to_string());
            self.list = List::default();
            return Choice::Pending;
        }

        match (self.field.edit(press), press) {
            (Edit::Changed, _) if self.field.is_blank() => Choice::Cancelled,
            (Edit::NotForField, Press::Key(KeyCode::Esc)) => Choice::Cancelled,
            (Edit::NotForField, Press::Key(KeyCode::Enter)) => self.update(Action::Confirm),
            (Edit::NotForField, Press::Key(KeyCode::Up)) => self.update(Action::Up),
            (Edit::NotForField, Press::Key(KeyCode::Down | KeyCode::Tab)) => {
                self.update(Action::Down)
            }
            _ => Choice::Pending,
        }
    }

    pub(super) fn update(&mut self, action: Action) -> Choice {
        let count = self.matching().len();
        if !self.list.update(action, count) {
            return Choice::Pending;
        }
        Choice::Made(self.matching()[self.list.selected].action)
    }

    /// Draws over the bottom of `area`.
    pub(super) fn draw(&mut self, view: &mut View, mut area: Rect) {
        let matching = self.matching();
        let name_width = self
            .all
            .iter()
            .map(|command| command.name.len())
            .max()
            .unwrap_or(0)
            + 1
            + GAP;
        let label_width = view.widest(self.all.iter().map(|command| &command.label)) + GAP;

        let line = |(index, command): (usize, &&Command)| {
            let name = padded(&format!(":{}", command.name), name_width);
            let label = padded(&view.say(&command.label), label_width);
            Line::from(vec![
                Span::styled(name, view.theme.item(index == self.list.selected)),
                Span::styled(label, PLAIN),
                view.span(&command.key, FAINT),
            ])
        };
        let lines: Vec<_> = matching.iter().enumerate().map(line).collect();

        let place = take_bottom(&mut area, lines.len().max(1) + AROUND_LIST);
        let mut inside = chrome::draw_frame(view, place);
        let whole = 0..self.field.text().chars().count();
        let fault = lines.is_empty().then_some(&whole);

        // Only the list takes clicks while it is open.
        view.drawn.clickables.clear();
        self.field
            .draw(view, take_bottom(&mut inside, 1), Focus::Here, fault);

        if lines.is_empty() {
            let unknown = text!("no-such-command", command = self.field.text().to_owned());
            let remark = view.remark(Tone::Note, &unknown, inside.width);
            view.lines(take_top(&mut inside, 1), &remark);
        } else {
            self.list.draw(view, inside, lines.len(), |_, index| {
                vec![lines[index].clone()]
            });
        }
    }
}
