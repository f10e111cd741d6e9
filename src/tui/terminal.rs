//! The real terminal: taking it over, giving it back on every way out, and hearing from it.

use super::input::{self, Incoming};
use crossterm::{cursor, event, execute, terminal};
use ratatui::backend::CrosstermBackend;
use ratatui::{Frame, Terminal};
use std::io::{self, BufWriter, Stdout};
use std::mem::ManuallyDrop;
#[cfg(unix)]
use std::sync::mpsc::Sender;
use std::sync::mpsc::{Receiver, channel};
use std::thread;

/// Enough for a whole frame to go out in one write.
const OUTPUT_BUFFER: usize = 1 << 16;

type StdoutTerminal = Terminal<CrosstermBackend<BufWriter<Stdout>>>;

/// Holds the terminal, and restores it when dropped.
pub(super) struct HeldTerminal {
    /// Never dropped: its own clean-up panics when the terminal has been closed.
    terminal: ManuallyDrop<StdoutTerminal>,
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

fn give_back_on_panic() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        give_back();
        report(panic);
    }));
}

fn blank_terminal() -> io::Result<StdoutTerminal> {
    let output = BufWriter::with_capacity(OUTPUT_BUFFER, io::stdout());
    Terminal::new(CrosstermBackend::new(output))
}

impl HeldTerminal {
    /// Also starts the threads that pass on what the terminal and the system have to say.
    pub(super) fn open() -> io::Result<(Self, Receiver<Incoming>)> {
        let (sender, receiver) = channel();
        #[cfg(unix)]
        {
            pass_on_signals(sender.clone())?;
            pass_on_hang_up(sender.clone());
        }
        give_back_on_panic();

        // Made first, so that its drop undoes a take-over that fails half way.
        let held = Self {
            terminal: ManuallyDrop::new(blank_terminal()?),
        };
        take_over()?;

        // Not earlier, since what a byte means depends on the terminal's mode.
        thread::spawn(move || input::read_events(&sender));
        Ok((held, receiver))
    }

    pub(super) fn draw(&mut self, draw: impl FnOnce(&mut Frame)) -> io::Result<()> {
        self.terminal.draw(draw)?;
        Ok(())
    }

    /// Stops until the shell brings the program back, and then has everything drawn again.
    pub(super) fn suspend(&mut self) -> io::Result<()> {
        give_back();

        // The shell takes over only when what it started has stopped, which may be a script round
        // the tutor. SIGTSTP would not do: the tutor catches it, and a script may ignore it.
        #[cfg(unix)]
        rustix::process::kill_current_process_group(rustix::process::Signal::STOP)?;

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

/// Whether a shell could bring the program back from a suspension. A shell that can gives each
/// command a process group of its own, and hands the terminal to it.
#[cfg(unix)]
pub(super) fn can_suspend() -> bool {
    use rustix::process::{getpgrp, getsid};
    use rustix::termios::tcgetpgrp;

    let group = getpgrp();
    let is_job = getsid(None).is_ok_and(|session| session != group);
    is_job && tcgetpgrp(io::stdin()) == Ok(group)
}

#[cfg(not(unix))]
pub(super) fn can_suspend() -> bool {
    false
}

#[cfg(unix)]
fn pass_on_signals(sender: Sender<Incoming>) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::iterator::Signals;

    let mut signals = Signals::new([SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP])?;
    thread::spawn(move || {
        for signal in signals.forever() {
            let incoming = match signal {
                SIGTSTP => Incoming::Suspend,
                _ => Incoming::End(Some(signal)),
            };
            if sender.send(incoming).is_err() {
                return;
            }
        }
    });

    Ok(())
}

/// On a terminal that has been closed crossterm would spin for ever, and SIGHUP need not come.
#[cfg(unix)]
fn pass_on_hang_up(sender: Sender<Incoming>) {
    use rustix::event::{PollFd, PollFlags, poll};
    use rustix::io::Errno;

    const REST_AFTER_KEY: std::time::Duration = std::time::Duration::from_millis(100);

    thread::spawn(move || {
        // macOS watches for nothing unless it is asked to, and then also wakes for a key.
        let stdin = io::stdin();
        let mut watched = [PollFd::new(&stdin, PollFlags::HUP)];

        while let Ok(_) | Err(Errno::INTR) = poll(&mut watched, None) {
            let happened = watched[0].revents();
            if happened.intersects(PollFlags::HUP | PollFlags::ERR) {
                let _ = sender.send(Incoming::End(None));
            }
            if !happened.is_empty() {
                return;
            }
            thread::sleep(REST_AFTER_KEY);
        }
    });
}

/// Ends as the signal would have ended it, so that a shell sees why.
#[cfg(unix)]
pub(super) fn die_of(signal: i32) {
    let _ = signal_hook::low_level::emulate_default_handler(signal);
}

#[cfg(not(unix))]
pub(super) fn die_of(_: i32) {}
