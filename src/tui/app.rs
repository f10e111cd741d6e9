//! The stack of screens, and the frame round the one on top: title, notices, keys and help.

use super::keys::{self, Action, Binding, Keyboard, Press};
use super::screen::{Context, Next, Screen};
use super::screens;
use super::theme::Theme;
use super::view::{Drawn, Lines, View, padded, take_bottom, take_top};
use crate::locale::Text;
use crate::session::{Activity, Desk, Ending};
use crate::text;
use crate::tutor::Tone;
use crossterm::event::{Event, KeyCode, MouseButton, MouseEventKind};
use ratatui::Frame;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use std::time::Duration;
use unicode_width::UnicodeWidthStr;

const LEAST_SIZE: (u16, u16) = (40, 14);
/// In a wider window the screen stands in the middle.
const WIDEST: u16 = 140;
const PAGE: isize = 8;
const WHEEL: isize = 2;
/// A notice stays at least this long, so that quick typing does not wipe it.
const NOTICE_TIME: Duration = Duration::from_secs(8);

pub(super) struct App<'a> {
    context: Context<'a>,
    screens: Vec<Box<dyn Screen>>,
    theme: Theme,
    keyboard: Keyboard,
    shows_help: bool,
    notices: Vec<(Text, Duration)>,
    pub(super) drawn: Drawn,
}

impl<'a> App<'a> {
    pub(super) fn new(desk: &'a mut Desk, activity: Activity, theme: Theme) -> Self {
        let mut context = Context {
            desk,
            now: Duration::ZERO,
            ending: Ending::default(),
        };
        let screens = vec![screens::of_activity(activity, &mut context)];
        Self {
            context,
            screens,
            theme,
            keyboard: Keyboard::default(),
            shows_help: false,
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
        self.screens
            .iter_mut()
            .for_each(|screen| screen.settle(&mut self.context));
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
        self.context.now = now;
        if let Some(next) = self
            .screens
            .last_mut()
            .map(|screen| screen.tick(&mut self.context))
        {
            self.go(next);
        }
    }

    fn go(&mut self, next: Next) {
        if matches!(next, Next::Stay) {
            return;
        }
        // What was clickable belonged to the screen before.
        self.drawn.targets.clear();
        if !matches!(next, Next::Open(_)) {
            self.settle();
            self.screens.pop();
        }
        match (next, self.screens.last_mut()) {
            (Next::Open(screen) | Next::Become(screen), _) => self.screens.push(screen),
            (_, Some(below)) => below.refresh(&mut self.context),
            _ => {}
        }
    }

    /// The screen's own keys, and help.
    fn bindings(&mut self) -> Vec<Binding> {
        let Some(screen) = self.screens.last_mut() else {
            return Vec::new();
        };
        let help = if screen.field().is_some() {
            KeyCode::F(1)
        } else {
            KeyCode::Char('?')
        };
        screen
            .bindings()
            .into_iter()
            .chain([keys::bind([(help, Action::Help)], text!("keys-help"))])
            .collect()
    }

    fn action(&mut self, event: &Event) -> Option<Action> {
        let press = match event {
            Event::Key(key) => self.keyboard.press(*key)?,
            Event::Paste(pasted) => {
                return self
                    .screens
                    .last_mut()?
                    .field()
                    .map(|field| field.paste(pasted))
                    .map(|()| Action::Edited);
            }
            Event::Mouse(mouse) => {
                return match mouse.kind {
                    MouseEventKind::ScrollUp => Some(Action::Scroll(-WHEEL)),
                    MouseEventKind::ScrollDown => Some(Action::Scroll(WHEEL)),
                    MouseEventKind::Down(MouseButton::Left) => self
                        .drawn
                        .targets
                        .iter()
                        .find(|target| target.0.contains((mouse.column, mouse.row).into()))
                        .map(|target| target.1),
                    _ => None,
                };
            }
            _ => return None,
        };
        if press == Press::Control(KeyCode::Char('c')) {
            return Some(Action::Quit);
        }
        if self.shows_help || press == Press::Key(KeyCode::F(1)) {
            return Some(Action::Help);
        }
        let bindings = self.bindings();
        let screen = self.screens.last_mut()?;
        if let Some(changed) = screen.field().and_then(|field| field.edit(press)) {
            return changed.then_some(Action::Edited);
        }
        let Press::Key(key) = press else { return None };
        bindings
            .iter()
            .find_map(|binding| binding.action(key))
            .or(match key {
                KeyCode::Char(letter) if screen.takes_letters() && letter.is_ascii_alphabetic() => {
                    Some(Action::Letter(usize::from(
                        letter.to_ascii_lowercase() as u8 - b'a',
                    )))
                }
                KeyCode::Char('q') => Some(Action::Quit),
                KeyCode::Up => Some(Action::Up),
                KeyCode::Down => Some(Action::Down),
                KeyCode::PageUp => Some(Action::Scroll(-PAGE)),
                KeyCode::PageDown => Some(Action::Scroll(PAGE)),
                KeyCode::Home => Some(Action::First),
                KeyCode::End => Some(Action::Last),
                _ => None,
            })
    }

    pub(super) fn handle(&mut self, event: &Event) {
        let Some(action) = self.action(event) else {
            return;
        };
        self.notices.retain(|(_, until)| self.context.now < *until);
        match (action, self.screens.last_mut()) {
            (Action::Quit, _) => self.quit(),
            (Action::Help, _) => self.shows_help = !self.shows_help,
            (_, Some(screen)) => {
                let next = screen.update(action, &mut self.context);
                self.go(next);
            }
            _ => {}
        }
    }

    pub(super) fn draw(&mut self, frame: &mut Frame) {
        let until = self.context.now + NOTICE_TIME;
        self.notices.extend(
            self.context
                .desk
                .take_notices()
                .into_iter()
                .map(|notice| (notice, until)),
        );
        let (whole, bindings) = (frame.area(), self.bindings());
        let mut view = View {
            buffer: frame.buffer_mut(),
            locale: self.context.desk.locale,
            theme: self.theme,
            drawn: Drawn::default(),
        };
        let Some(screen) = self.screens.last_mut() else {
            return;
        };
        if whole.width < LEAST_SIZE.0 || whole.height < LEAST_SIZE.1 {
            let lines = view.prose(&text!("more-room"), whole.width, Style::new());
            view.lines(whole, &lines);
        } else {
            let mut area = whole.inner(Margin::new(1 + whole.width.saturating_sub(WIDEST) / 2, 0));
            draw_title(&mut view, take_top(&mut area, 2), screen.as_ref());
            let keys = if self.shows_help {
                view.prose(&text!("help-close"), area.width, self.theme.faint())
            } else {
                key_lines(&view, &bindings, area.width)
            };
            view.lines(take_bottom(&mut area, keys.len()), &keys);
            view.lines(
                take_bottom(&mut area, 1),
                &[view
                    .glyph(&"─".repeat(area.width.into()), self.theme.faint())
                    .into()],
            );
            let mut body = area.inner(Margin::new(1, 0));
            let notices: Lines = self
                .notices
                .iter()
                .flat_map(|(notice, _)| view.remark(Tone::Note, notice, body.width))
                .collect();
            view.block(&mut body, &notices);
            if self.shows_help {
                draw_help(&mut view, body, &screen.about(), &bindings)
            } else {
                screen.draw(&mut view, body)
            }
        }
        self.drawn = view.drawn;
        if let Some(cursor) = self.drawn.cursor {
            frame.set_cursor_position(cursor);
        }
    }
}

fn draw_title(view: &mut View, area: Rect, screen: &dyn Screen) {
    let ((name, subject), status) = (screen.title(), screen.status(view));
    let mut title = vec![Span::styled(
        format!(" {} ", view.say(&name)),
        view.theme.title(),
    )];
    title.extend(
        subject
            .map(|subject| Span::styled(format!(" {}", view.say(&subject)), view.theme.strong())),
    );
    view.lines(
        Rect {
            width: area.width.saturating_sub(status.width() as u16 + 1),
            ..area
        },
        &[title.into()],
    );
    view.at_right(area, area.y, &status);
}

/// The keys, on as many lines as they need.
fn key_lines(view: &View, bindings: &[Binding], width: u16) -> Lines {
    let entry = |binding: &Binding| {
        [
            view.span(&binding.name(), view.theme.selected()),
            Span::raw(format!(" {}", view.say(&binding.label))),
        ]
    };
    let entries: Vec<_> = bindings.iter().map(entry).collect();
    let lines_with = |gap: usize| {
        let mut lines = Lines::new();
        for entry in entries.iter().cloned() {
            match lines.last_mut().filter(|line| {
                line.width() + gap + entry[0].width() + entry[1].width() <= width.into()
            }) {
                Some(line) => line.extend([Span::raw(" ".repeat(gap))].into_iter().chain(entry)),
                None => lines.push(Line::from_iter([Span::raw(" ")].into_iter().chain(entry))),
            }
        }
        lines
    };
    let (airy, tight) = (lines_with(3), lines_with(2));
    if tight.len() < airy.len() {
        tight
    } else {
        airy
    }
}

fn draw_help(view: &mut View, mut area: Rect, about: &Text, bindings: &[Binding]) {
    let about = view.prose(about, area.width, Style::new());
    view.block(&mut area, &about);
    let always = [
        (Text::of(&"PgUp PgDn"), text!("keys-scroll")),
        (Text::of(&"Ctrl+C"), text!("keys-quit")),
    ];
    let keys: Vec<_> = bindings
        .iter()
        .map(|binding| (binding.name(), binding.label.clone()))
        .chain(always)
        .map(|(name, label)| (view.say(&name), label))
        .collect();
    let width = keys.iter().map(|key| key.0.width()).max().unwrap_or(0) + 3;
    let lines: Lines = keys
        .iter()
        .map(|(name, label)| {
            Line::from(vec![
                Span::styled(padded(name, width), view.theme.selected()),
                view.span(label, Style::new()),
            ])
        })
        .collect();
    view.lines(area, &lines);
}
