//! The screens, driven by keys on a terminal in memory and a clock that is moved by hand.

mod every_screen;
mod input;
mod snapshots;

use super::app::App;
use super::theme::Theme;
use crate::locale::{Language, Locale};
use crate::problem::{Draft, Kind, Problem};
use crate::session::{Activity, Desk};
use crossterm::event::{Event, KeyCode, KeyEvent};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;
use std::time::Duration;

const USUAL: (u16, u16) = (80, 24);

/// A desk that saves to memory, on a fixed day and with a fixed seed.
fn desk(language: Language) -> Desk {
    let mut desk = Desk::new(None, Some(7));
    desk.take_notices();
    desk.locale = Locale::new(language);
    desk.clock = || "2026-03-02T10:30:00Z".parse().unwrap();
    desk
}

fn problem(kind: Kind, keys: &[(&str, &str)]) -> Problem {
    Problem::new(Draft::from_names(kind, Language::ENGLISH, keys).unwrap()).unwrap()
}

struct Driver<'a> {
    app: App<'a>,
    now: Duration,
}

impl<'a> Driver<'a> {
    fn new(desk: &'a mut Desk, activity: Activity) -> Self {
        Self {
            app: App::new(desk, activity, Theme { has_colour: true }),
            now: Duration::ZERO,
        }
    }

    fn press(&mut self, key: KeyCode) {
        self.app.handle(&Event::Key(KeyEvent::from(key)));
    }

    /// Types text, in which ⏎ ⎋ ⇥ ⇱ ⇲ and the arrows are those keys, and ① to ④ are F1 to F4.
    fn keys(&mut self, script: &str) -> &mut Self {
        for character in script.chars() {
            self.press(match character {
                '⏎' => KeyCode::Enter,
                '⎋' => KeyCode::Esc,
                '⇥' => KeyCode::Tab,
                '⇱' => KeyCode::Home,
                '⇲' => KeyCode::End,
                '↑' => KeyCode::Up,
                '↓' => KeyCode::Down,
                '←' => KeyCode::Left,
                '→' => KeyCode::Right,
                '①'..='④' => KeyCode::F((u32::from(character) - u32::from('①') + 1) as u8),
                other => KeyCode::Char(other),
            });
        }
        self
    }

    /// Moves the clock to the next thing that happens by itself, if there is one.
    fn beat(&mut self) -> bool {
        self.app
            .due()
            .map(|due| self.wait(due.saturating_sub(self.now)))
            .is_some()
    }

    fn wait(&mut self, time: Duration) {
        self.now += time;
        self.app.tick(self.now);
    }

    fn buffer(&mut self, (width, height): (u16, u16)) -> Buffer {
        let mut terminal = Terminal::new(TestBackend::new(width, height)).unwrap();
        terminal
            .draw(|frame| self.app.draw(frame))
            .unwrap()
            .buffer
            .clone()
    }

    fn screen(&mut self) -> String {
        let buffer = self.buffer(USUAL);
        let row = |cells: &[ratatui::buffer::Cell]| {
            cells
                .iter()
                .map(|cell| cell.symbol())
                .collect::<String>()
                .trim_end()
                .to_owned()
                + "\n"
        };
        buffer.content.chunks(USUAL.0.into()).map(row).collect()
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(text), "no {text:?} in\n{screen}");
        self
    }

    #[track_caller]
    fn is_whole(&mut self) {
        let screen = self.screen();
        assert!(!self.app.drawn.is_cut, "something is cut off in\n{screen}");
    }
}
