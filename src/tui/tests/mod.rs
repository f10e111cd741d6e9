//! The screens, driven by keys on a terminal in memory and a clock that is moved by hand.

mod bursts;
mod checking;
mod clock;
mod commands;
mod events;
mod every_screen;
mod next_steps;
mod snapshots;

use super::app::App;
use super::theme::Theme;
use crate::locale::{Language, Locale};
use crate::problem::{Draft, Kind, Problem};
use crate::session::{Activity, Begin, Desk, Menu};
use crate::tutor::Plan;
use crossterm::event::{Event, KeyCode, KeyEvent};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Size;
use std::time::Duration;

const USUAL: Size = Size::new(80, 24);
const COLOUR: Theme = Theme { has_colour: true };
const HOME: Activity = Activity::Menu(Menu::Home);

/// A desk that saves to memory, on a fixed day and with a fixed seed.
fn desk(language: Language) -> Desk {
    let mut desk = Desk::new(None, Some(7));
    desk.take_notices();

    desk.locale = Locale::new(language);
    desk.clock = || "2026-03-02T10:30:00Z".parse().unwrap();
    desk
}

fn problem(kind: Kind, inputs: &[(&str, &str)]) -> Problem {
    let draft = Draft::from_names(kind, Language::ENGLISH, inputs).unwrap();
    Problem::new(draft).unwrap()
}

fn practice_of(desk: &mut Desk, plan: Plan) -> Activity {
    let practice = desk.practice(plan, Begin::Afresh).unwrap();
    Activity::Practice(Box::new(practice))
}

fn homework(desk: &mut Desk, problem: &Problem) -> Activity {
    let plan = Plan::Own(vec![problem.draft().clone()]);
    practice_of(desk, plan)
}

/// The key that a character of a script stands for.
fn key_for(character: char) -> KeyCode {
    match character {
        '⏎' => KeyCode::Enter,
        '⎋' => KeyCode::Esc,
        '⇥' => KeyCode::Tab,
        '⇱' => KeyCode::Home,
        '⇲' => KeyCode::End,
        '↑' => KeyCode::Up,
        '↓' => KeyCode::Down,
        '←' => KeyCode::Left,
        '→' => KeyCode::Right,
        '①' => KeyCode::F(1),
        '②' => KeyCode::F(2),
        '③' => KeyCode::F(3),
        '④' => KeyCode::F(4),
        other => KeyCode::Char(other),
    }
}

struct Driver<'a> {
    app: App<'a>,
    now: Duration,
}

impl<'a> Driver<'a> {
    fn new(desk: &'a mut Desk, activity: Activity) -> Self {
        Self::with_theme(desk, activity, COLOUR)
    }

    fn with_theme(desk: &'a mut Desk, activity: Activity, theme: Theme) -> Self {
        Self {
            app: App::new(desk, activity, theme),
            now: Duration::ZERO,
        }
    }

    /// Types text, in which ⏎ ⎋ ⇥ ⇱ ⇲ and the arrows are those keys, and ① to ④ are F1 to F4.
    fn keys(&mut self, script: &str) -> &mut Self {
        for character in script.chars() {
            let key = KeyEvent::from(key_for(character));
            self.app.handle(&Event::Key(key));
        }
        self
    }

    /// Moves the clock to the next thing that happens by itself, if there is one.
    fn beat(&mut self) -> bool {
        let Some(due) = self.app.due() else {
            return false;
        };

        self.wait(due.saturating_sub(self.now));
        true
    }

    fn wait(&mut self, time: Duration) {
        self.now += time;
        self.app.tick(self.now);
    }

    fn buffer(&mut self, size: Size) -> Buffer {
        let backend = TestBackend::new(size.width, size.height);
        let mut terminal = Terminal::new(backend).unwrap();

        let drawn = terminal.draw(|frame| self.app.draw(frame)).unwrap();
        drawn.buffer.clone()
    }

    fn screen(&mut self) -> String {
        let buffer = self.buffer(USUAL);

        let mut screen = String::new();
        for cells in buffer.content.chunks(USUAL.width.into()) {
            let row: String = cells.iter().map(Cell::symbol).collect();
            screen.push_str(row.trim_end());
            screen.push('\n');
        }
        screen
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
