//! The stack of screens. The one on top hears the events, as actions, and is drawn.

use super::commands::{Choice, Commands};
use super::keyboard::{Keyboard, Press};
use super::keys::{self, Action, Binding};
use super::screen::{Context, Next, Screen};
use super::theme::{FAINT, PLAIN, Theme};
use super::view::{Drawn, Lines, View};
use super::widgets::{Edit, TextField};
use super::{chrome, screens};
use crate::locale::Text;
use crate::session::{Activity, Desk, Ending};
use crate::text;
use crate::tutor::Tone;
use crossterm::event::{Event, KeyCode, KeyEvent, MouseButton, MouseEvent, MouseEventKind};
use ratatui::Frame;
use ratatui::layout::{Margin, Position, Rect};
use std::mem;
use std::time::Duration;

const LEAST_WIDTH: u16 = 40;
const LEAST_HEIGHT: u16 = 14;
/// In a wider window the screen stands in the middle.
const WIDEST: u16 = 140;
/// The lines that a page key scrolls, and a notch of the wheel.
const PAGE: isize = 8;
const WHEEL: isize = 2;
/// A notice stays at least this long, so that quick typing does not wipe it.
const NOTICE_TIME: Duration = Duration::from_secs(8);
/// Unlike `?`, it also works in a field.
const HELP_KEY: KeyCode = KeyCode::F(1);

struct Notice {
    text: Text,
    until: Duration,
}

/// Typing that the screen has not heard of yet. A paste may come as thousands of keys, and each
/// edit that a screen hears of costs a preview.
#[derive(Default)]
struct Burst {
    /// Characters that are still to go into the field.
    typed: String,
    has_changed_field: bool,
}

pub(super) struct App<'a> {
    context: Context<'a>,
    screens: Vec<Box<dyn Screen>>,
    theme: Theme,
    keyboard: Keyboard,
    burst: Burst,
    shows_help: bool,
    commands: Option<Commands>,
    notices: Vec<Notice>,
    pub(super) drawn: Drawn,
}

impl<'a> App<'a> {
    pub(super) fn new(desk: &'a mut Desk, activity: Activity, theme: Theme) -> Self {
        let mut context = Context {
            desk,
            now: Duration::ZERO,
            ending: Ending::default(),
        };
        let first = screens::of_activity(activity, &mut context);

        Self {
            context,
            screens: vec![first],
            theme,
            keyboard: Keyboard::default(),
            burst: Burst::default(),
            shows_help: false,
            commands: None,
            notices: Vec::new(),
            drawn: Drawn::default(),
        }
    }

    pub(super) fn is_running(&self) -> bool {
        !self.screens.is_empty()
    }

    pub(super) fn due(&self) -> Option<Duration> {
        self.screens.last()?.due()
    }

    pub(super) fn settle(&mut self) {
        self.end_burst();

        for screen in &mut self.screens {
            screen.settle(&mut self.context);
        }
    }

    pub(super) fn quit(&mut self) {
        self.settle();
        self.screens.clear();
    }

    pub(super) fn finish(mut self) -> Ending {
        self.quit();
        self.context.ending
    }

    pub(super) fn tick(&mut self, now: Duration) {
        self.end_burst();
        self.context.now = now;

        if let Some(screen) = self.screens.last_mut() {
            let next = screen.tick(&mut self.context);
            self.go(next);
        }
    }

    pub(super) fn go(&mut self, next: Next) {
        match next {
            Next::Stay => return,
            Next::Open(screen) => self.screens.push(screen),
            Next::Become(screen) => {
                self.close_screen();
                self.screens.push(screen);
            }
            Next::Back => {
                self.close_screen();
                if let Some(below) = self.screens.last_mut() {
                    below.refresh(&mut self.context);
                }
            }
        }

        // The commands and what was clickable belonged to the screen before.
        self.commands = None;

        self.drawn.clickables.clear();
    }

    fn close_screen(&mut self) {
        self.settle();
        self.screens.pop();
    }

    pub(super) fn handle(&mut self, event: &Event) {
        if let Some(action) = self.action(event) {
            self.end_burst();
            self.act(action);
        }
    }

    /// In a field a character is taken to have come with Alt, since Esc would throw the text away.
    pub(super) fn handle_after_escape(&mut self, key: KeyEvent) {
        let is_character = matches!(key.code, KeyCode::Char(_));
        let is_typing = is_character && !self.shows_help && self.field().is_some();

        if !is_typing {
            self.handle(&Event::Key(KeyCode::Esc.into()));
        }
        self.handle(&Event::Key(key));
    }

    fn field(&mut self) -> Option<&mut TextField> {
        self.screens.last_mut()?.field()
    }

    fn insert_typed(&mut self) {
        let typed = mem::take(&mut self.burst.typed);
        if !typed.is_empty()
            && let Some(field) = self.field()
        {
            field.insert(&typed);
            self.burst.has_changed_field = true;
        }
    }

    /// Comes before all else that a screen hears or does, so that the order of the keys is kept.
    fn end_burst(&mut self) {
        self.insert_typed();

        if mem::take(&mut self.burst.has_changed_field) {
            self.act(Action::Edited);
        }
    }

    fn act(&mut self, action: Action) {
        let now = self.context.now;
        self.notices.retain(|notice| now < notice.until);

        if action == Action::Quit {
            self.quit();
        } else if action == Action::Help {
            self.shows_help = !self.shows_help;
        } else if action == Action::Commands {
            let bindings = self
                .screens
                .last_mut()
                .map(|screen| bindings_of(screen.as_mut()));
            self.commands = bindings.as_deref().map(Commands::of);
        } else if let Some(screen) = self.screens.last_mut() {
            let next = screen.update(action, &mut self.context);
            self.go(next);
        }
    }

    /// What an event asks for. Typing asks for nothing yet, and joins the burst.
    fn action(&mut self, event: &Event) -> Option<Action> {
        match event {
            Event::Key(key) => {
                let press = self.keyboard.press(*key)?;
                self.key_action(press)
            }
            // The help hides the screen, so nothing may change there unseen.
            Event::Paste(_) if self.shows_help || self.commands.is_some() => None,
            Event::Paste(pasted) => {
                self.insert_typed();
                if self
                    .screens
                    .last_mut()?
                    .paste_lines(pasted, &mut self.context)
                {
                    return None;
                }

                self.field()?.paste(pasted);
                self.burst.has_changed_field = true;
                None
            }
            Event::Mouse(mouse) => {
                let action = self.mouse_action(*mouse)?;
                match self
                    .commands
                    .as_mut()
                    .map(|commands| commands.update(action))
                {
                    Some(choice) => self.chosen(&choice),
                    None => Some(action),
                }
            }
            _ => None,
        }
    }

    fn chosen(&mut self, choice: &Choice) -> Option<Action> {
        if !matches!(choice, Choice::Pending) {
            self.commands = None;
            self.drawn.clickables.clear();
        }

        match *choice {
            Choice::Made(action) => Some(action),
            Choice::Pending | Choice::Cancelled => None,
        }
    }

    fn key_action(&mut self, press: Press) -> Option<Action> {
        if press == Press::Control(KeyCode::Char('c')) {
            return Some(Action::Quit);
        }
        if let Some(commands) = &mut self.commands {
            let choice = commands.press(press);
            return self.chosen(&choice);
        }
        if self.shows_help || press == Press::Key(HELP_KEY) {
            return Some(Action::Help);
        }

        let is_at_start =
            self.burst.typed.is_empty() && self.field().is_none_or(|field| field.is_at_start());
        if is_at_start && press == Press::Key(keys::COMMANDS) {
            return Some(Action::Commands);
        }

        if self.field().is_some()
            && let Some(character) = TextField::character_of(press)
        {
            self.burst.typed.push(character);
            return None;
        }

        self.insert_typed();
        let screen = self.screens.last_mut()?.as_mut();
        if let Some(field) = screen.field() {
            match field.edit(press) {
                Edit::Changed => {
                    self.burst.has_changed_field = true;
                    return None;
                }
                Edit::Unchanged => return None,
                Edit::NotForField => {}
            }
        }

        let Press::Key(key) = press else {
            return None;
        };
        let bindings = bindings_of(screen);
        let listed = bindings.iter().find_map(|binding| binding.action(key));
        listed.or_else(|| unlisted_action(key, screen))
    }

    fn mouse_action(&self, mouse: MouseEvent) -> Option<Action> {
        match mouse.kind {
            MouseEventKind::ScrollUp => Some(Action::Scroll(-WHEEL)),
            MouseEventKind::ScrollDown => Some(Action::Scroll(WHEEL)),
            MouseEventKind::Down(MouseButton::Left) => {
                let place = Position::new(mouse.column, mouse.row);
                self.drawn.action_at(place)
            }
            _ => None,
        }
    }

    pub(super) fn draw(&mut self, frame: &mut Frame) {
        self.end_burst();
        self.gather_notices();
        if !self.is_running() {
            return;
        }

        let window = frame.area();
        let mut view = View {
            buffer: frame.buffer_mut(),
            locale: self.context.desk.locale,
            theme: self.theme,
            drawn: Drawn::default(),
        };

        if window.width < LEAST_WIDTH || window.height < LEAST_HEIGHT {
            let plea = view.prose(&text!("more-room"), window.width, PLAIN);
            view.lines(window, &plea);
        } else {
            self.draw_screen(&mut view, window);
        }

        self.drawn = view.drawn;
        if let Some(cursor) = self.drawn.cursor {
            frame.set_cursor_position(cursor);
        }
    }

    fn gather_notices(&mut self) {
        for text in self.context.desk.take_notices() {
            self.tell(text);
        }
    }

    /// Shows a notice, once however often it is given.
    pub(super) fn tell(&mut self, text: Text) {
        let until = self.context.now + NOTICE_TIME;

        self.notices.retain(|notice| notice.text != text);
        self.notices.push(Notice { text, until });
    }

    fn draw_screen(&mut self, view: &mut View, window: Rect) {
        let Some(screen) = self.screens.last_mut() else {
            return;
        };
        let bindings = bindings_of(screen.as_mut());

        let spare_width = window.width.saturating_sub(WIDEST);
        let mut area = window.inner(Margin::new(spare_width / 2, 0));
        chrome::draw_title(view, &mut area, screen.as_ref());

        let footer = if self.shows_help {
            view.indented(1, &text!("help-close"), area.width, FAINT)
        } else {
            chrome::key_lines(view, &bindings, area.width)
        };
        view.at_bottom(&mut area, &footer);

        let mut body = chrome::draw_frame(view, area);
        let notices: Lines = self
            .notices
            .iter()
            .flat_map(|notice| view.remark(Tone::Note, &notice.text, body.width))
            .collect();
        view.block(&mut body, &notices);

        if self.shows_help {
            chrome::draw_help(view, body, &screen.about(), &bindings);
        } else {
            screen.draw(view, body);
        }
        if let Some(commands) = &mut self.commands {
            commands.draw(view, area.inner(Margin::new(2, 1)));
        }
    }
}

/// The screen's own keys, then the commands and the help.
fn bindings_of(screen: &mut dyn Screen) -> Vec<Binding> {
    let help = if screen.field().is_some() {
        HELP_KEY
    } else {
        KeyCode::Char('?')
    };

    let mut bindings = screen.bindings();
    bindings.push(keys::key(
        keys::COMMANDS,
        Action::Commands,
        text!("keys-commands"),
    ));
    bindings.push(keys::key(help, Action::Help, text!("keys-help")));
    bindings
}

/// The keys that work without being listed.
fn unlisted_action(key: KeyCode, screen: &dyn Screen) -> Option<Action> {
    match key {
        KeyCode::Char(letter) if screen.takes_letters() && letter.is_ascii_alphabetic() => {
            let index = letter.to_ascii_lowercase() as u8 - b'a';
            Some(Action::Letter(index.into()))
        }
        KeyCode::Char('q') => Some(Action::Quit),
        KeyCode::Left => Some(Action::Left),
        KeyCode::Right => Some(Action::Right),
        KeyCode::Up => Some(Action::Up),
        KeyCode::Down => Some(Action::Down),
        KeyCode::PageUp => Some(Action::Scroll(-PAGE)),
        KeyCode::PageDown => Some(Action::Scroll(PAGE)),
        KeyCode::Home => Some(Action::First),
        KeyCode::End => Some(Action::Last),
        _ => None,
    }
}
