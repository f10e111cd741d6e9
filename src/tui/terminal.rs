//! The real terminal: taking it over, giving it back on every way out, and hearing from it.

use crossterm::event::{self, Event, KeyCode, KeyModifiers, MouseEventKind};
use crossterm::{cursor, execute, terminal};
use ratatui::backend::CrosstermBackend;
use ratatui::{Frame, Terminal};
use std::io::{self, BufWriter, Stdout};
use std::mem::ManuallyDrop;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread;

pub(super) enum Incoming {
    Event(Event),
    Suspend,
    /// By this signal, or because the terminal is gone.
    End(Option<i32>),
}

/// Holds the terminal, and restores it when dropped.
pub(super) struct HeldTerminal {
    /// Never dropped: its own clean-up panics when the terminal has been closed.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
}

fn take_over() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    execute!(io::stdout(), terminal::EnterAlternateScreen)?;
    // Not every platform has these two, and the tutor works without them.
    let _ = execute!(io::stdout(), event::EnableMouseCapture);
    let _ = execute!(io::stdout(), event::EnableBracketedPaste);
    Ok(())
}

/// Each step is tried whatever became of the others.
fn give_back() {
    let _ = execute!(io::stdout(), event::DisableBracketedPaste);
    let _ = execute!(io::stdout(), event::DisableMouseCapture);
    let _ = execute!(io::stdout(), terminal::LeaveAlternateScreen, cursor::Show);
    let _ = terminal::disable_raw_mode();
}

fn blank_terminal() -> io::Result<Terminal<CrosstermBackend<BufWriter<Stdout>>>> {
    Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(
        1 << 16,
        io::stdout(),
    )))
}

impl HeldTerminal {
    pub(super) fn open() -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            give_back();
            report(panic);
        }));
        let session = Self {
            terminal: ManuallyDrop::new(blank_terminal()?),
        };
        take_over().map(|()| session)
    }

    pub(super) fn draw(&mut self, draw: impl FnOnce(&mut Frame)) -> io::Result<()> {
        self.terminal.draw(draw).map(drop)
    }

    /// Stops until the shell brings the program back, and then has everything drawn again.
    pub(super) fn suspend(&mut self) -> io::Result<()> {
        give_back();
        #[cfg(unix)]
        signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGTSTP)?;
        take_over()?;
        execute!(io::stdout(), terminal::Clear(terminal::ClearType::All))?;
        self.terminal = ManuallyDrop::new(blank_terminal()?);
        Ok(())
    }
}

impl Drop for HeldTerminal {
    fn drop(&mut self) {
        give_back();
    }
}

pub(super) fn inputs() -> io::Result<Receiver<Incoming>> {
    let (sender, receiver) = channel();
    #[cfg(unix)]
    watch(&sender)?;
    thread::spawn(move || read_events(&sender));
    Ok(receiver)
}

fn read_events(sender: &Sender<Incoming>) {
    while let Ok(event) = event::read() {
        let input = match event {
            Event::Mouse(mouse)
                if matches!(mouse.kind, MouseEventKind::Moved | MouseEventKind::Drag(_)) =>
            {
                continue;
            }
            Event::Key(key)
                if cfg!(unix)
                    && (key.code, key.modifiers) == (KeyCode::Char('z'), KeyModifiers::CONTROL) =>
            {
                Incoming::Suspend
            }
            other => Incoming::Event(other),
        };
        if sender.send(input).is_err() {
            return;
        }
    }
    let _ = sender.send(Incoming::End(None));
}

/// Passes on signals, and the closing of the terminal. crossterm would spin on that for ever, and SIGHUP need not come.
#[cfg(unix)]
fn watch(sender: &Sender<Incoming>) -> io::Result<()> {
    use rustix::event::{PollFd, PollFlags, poll};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};

    let mut signals =
        signal_hook::iterator::Signals::new([SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP])?;
    let (on_signal, on_hang_up) = (sender.clone(), sender.clone());
    thread::spawn(move || {
        signals.forever().try_for_each(|signal| {
            on_signal.send(if signal == SIGTSTP {
                Incoming::Suspend
            } else {
                Incoming::End(Some(signal))
            })
        })
    });
    thread::spawn(move || {
        let input = io::stdin();
        let mut watched = [PollFd::new(&input, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        watched[0]
            .revents()
            .intersects(PollFlags::HUP | PollFlags::ERR)
            .then(|| on_hang_up.send(Incoming::End(None)))
    });
    Ok(())
}

/// Ends as the signal would have ended it, so that a shell sees why.
#[cfg(unix)]
pub(super) fn die_of(signal: i32) {
    let _ = signal_hook::low_level::emulate_default_handler(signal);
}

#[cfg(not(unix))]
pub fn die_of(_: i32) {}
