//! The full-screen tutor: its event loop.

mod app;
mod keys;
mod screen;
mod screens;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod view;
mod widgets;

use crate::session::{Activity, Desk, Ending};
use app::App;
use std::io;
use std::sync::mpsc::RecvTimeoutError;
use std::time::Instant;
use terminal::{HeldTerminal, Incoming};
use theme::Theme;

pub(crate) fn run(desk: &mut Desk, activity: Activity) -> io::Result<Ending> {
    let (start, inputs) = (Instant::now(), terminal::inputs()?);
    let mut session = HeldTerminal::open()?;
    let mut app = App::new(desk, activity, Theme::of_environment());
    let mut signal = None;
    while app.is_running() {
        // A terminal that cannot be drawn on has gone away.
        if session.draw(|frame| app.draw(frame)).is_err() {
            break;
        }
        app.settle();
        // Nothing wakes the program but an event, or a beat of an animation.
        let first = match app.due() {
            Some(due) => inputs.recv_timeout(due.saturating_sub(start.elapsed())),
            None => inputs.recv().map_err(RecvTimeoutError::from),
        };
        app.tick(start.elapsed());
        // Whatever has piled up, such as a drag's worth of resizes, is handled before the next frame.
        for input in first.into_iter().chain(inputs.try_iter()) {
            match input {
                Incoming::Event(event) => app.handle(&event),
                Incoming::Suspend => session.suspend()?,
                Incoming::End(by) => {
                    signal = by;
                    app.quit();
                }
            }
        }
    }
    let ending = app.finish();
    drop(session);
    signal.into_iter().for_each(terminal::die_of);
    Ok(ending)
}
