//! The full-screen tutor: its event loop.

mod app;
mod area;
mod chrome;
mod commands;
mod input;
mod keyboard;
mod keys;
mod pastes;
mod screen;
mod screens;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod view;
mod widgets;

use crate::session::{Activity, Desk, Ending};
use crate::text;
use app::App;
use input::Incoming;
use std::io;
use std::time::Instant;
use terminal::HeldTerminal;
use theme::Theme;

pub(crate) fn run(desk: &mut Desk, activity: Activity) -> io::Result<Ending> {
    let start = Instant::now();
    let (mut held, incoming) = HeldTerminal::open()?;
    let mut app = App::new(desk, activity, Theme::of_environment());
    let mut fatal_signal = None;

    while app.is_running() {
        // A terminal that cannot be drawn on has gone away.
        if held.draw(|frame| app.draw(frame)).is_err() {
            break;
        }
        app.settle();

        // Nothing wakes the program but an event, or a beat of an animation.
        let first = match app.due() {
            Some(due) => {
                let wait = due.saturating_sub(start.elapsed());
                incoming.recv_timeout(wait).ok()
            }
            None => incoming.recv().ok(),
        };
        app.tick(start.elapsed());

        // Whatever has piled up, such as a paste or a drag's resizes, comes before the next frame.
        for message in first.into_iter().chain(incoming.try_iter()) {
            match message {
                Incoming::Event(event) => app.handle(&event),
                Incoming::AfterEscape(key) => app.handle_after_escape(key),
                Incoming::Suspend if terminal::can_suspend() => {
                    // A program that is suspended may never be brought back.
                    app.settle();
                    held.suspend()?;
                }
                Incoming::Suspend => app.tell(text!("no-shell")),
                Incoming::End(signal) => {
                    fatal_signal = signal;
                    app.quit();
                }
            }
        }
    }

    let ending = app.finish();

    // The terminal is given back first, since dying of a signal drops nothing.
    drop(held);
    if let Some(signal) = fatal_signal {
        desk.close();
        terminal::die_of(signal);
    }
    Ok(ending)
}
