//! The real binary on a real pseudo-terminal. Tests wait for something on the screen, never for a time.
#![cfg(unix)]

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, WaitOptions, kill_process, waitpid};
use std::io::{Read, Write};
use std::path::Path;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;
use tempfile::tempdir;

const HORNER: &str = env!("CARGO_BIN_EXE_horner");
/// Only a test that has failed ever waits this long.
const PATIENCE: Duration = Duration::from_mins(1);

struct Terminal {
    child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    /// Everything that the program has written.
    bytes: Vec<u8>,
}

fn size(rows: u16, cols: u16) -> PtySize {
    PtySize {
        rows,
        cols,
        ..PtySize::default()
    }
}

fn horner(home: &Path, words: &[&str]) -> CommandBuilder {
    let mut command = CommandBuilder::new(HORNER);
    command.args(words.iter().chain(&["--lang", "en"]));
    command.env("HORNER_HOME", home);
    command.env("TERM", "xterm-256color");
    command.env_remove("NO_COLOR");
    command
}

fn progress(home: &Path) -> serde_json::Value {
    let output = std::process::Command::new(HORNER)
        .args(["progress", "--json"])
        .env("HORNER_HOME", home)
        .output()
        .unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    serde_json::from_slice(&output.stdout).unwrap()
}

impl Terminal {
    fn start(command: CommandBuilder) -> Self {
        let pair = native_pty_system().openpty(size(24, 80)).unwrap();
        let (child, mut reader) = (
            pair.slave.spawn_command(command).unwrap(),
            pair.master.try_clone_reader().unwrap(),
        );
        let (sender, output) = channel();
        std::thread::spawn(move || {
            let mut chunk = [0; 4096];
            while reader
                .read(&mut chunk)
                .is_ok_and(|length| length > 0 && sender.send(chunk[..length].to_vec()).is_ok())
            {
            }
        });
        Self {
            child,
            keyboard: pair.master.take_writer().unwrap(),
            master: pair.master,
            output,
            parser: vt100::Parser::default(),
            bytes: Vec::new(),
        }
    }

    fn keys(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    #[track_caller]
    fn until(&mut self, holds: impl Fn(&vt100::Screen) -> bool) -> &mut Self {
        while !holds(self.parser.screen()) {
            let chunk = self
                .output
                .recv_timeout(PATIENCE)
                .unwrap_or_else(|_| panic!("stuck on\n{}", self.parser.screen().contents()));
            self.parser.process(&chunk);
            self.bytes.extend(chunk);
        }
        self
    }

    #[track_caller]
    fn sees(&mut self, text: &str) -> &mut Self {
        self.until(|screen| screen.contents().contains(text))
    }

    fn pid(&self) -> Pid {
        Pid::from_raw(self.child.process_id().unwrap() as i32).unwrap()
    }

    fn signal(&mut self, signal: Signal) -> &mut Self {
        kill_process(self.pid(), signal).unwrap();
        self
    }

    fn modes(&self) -> String {
        format!("{:?}", self.master.get_termios().unwrap().local_flags)
    }

    #[track_caller]
    fn screen_is_given_back(&mut self) -> &mut Self {
        self.until(|screen| {
            let mouse = screen.mouse_protocol_mode() != vt100::MouseProtocolMode::None;
            !(screen.alternate_screen()
                || screen.hide_cursor()
                || screen.bracketed_paste()
                || mouse)
        })
    }

    fn status(&mut self) -> u32 {
        self.child.wait().unwrap().exit_code()
    }
}

#[test]
fn from_home_to_a_score_that_is_there_after_a_restart() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(horner(home.path(), &[]));
    terminal
        .sees("see the scheme work")
        .keys("\x1b[B\x1b[B\x1b[B\r")
        .sees("Core test")
        .keys("\r")
        .sees("1 of 6");
    terminal
        .keys("-15; 67/3\r\x1b[200~(3x-1)³\n\x1b[201~")
        .sees("read as  (3x − 1)³")
        .sees("2 of 6");
    terminal
        .keys("\r2, -3, 4\r-1, 1, -1/7\r-3; 1; 5\r-1 < x < 2\r")
        .sees("Hand in")
        .keys("\r")
        .sees("5/6  passed")
        .keys("q");
    assert_eq!(terminal.status(), 0);
    Terminal::start(horner(home.path(), &[]))
        .sees("best so far: 5 of 6")
        .keys("q");
}

#[test]
fn the_terminal_is_restored_on_every_way_out() {
    let home = tempdir().unwrap();
    let ways: [fn(&mut Terminal) -> &mut Terminal; 5] = [
        |t| t.keys("q"),
        |t| t.keys("\x03"),
        |t| t.signal(Signal::TERM),
        |t| t.signal(Signal::INT),
        |t| t.signal(Signal::HUP),
    ];
    for leave in ways {
        let mut terminal = Terminal::start(horner(home.path(), &[]));
        assert!(!terminal.sees("Watch").modes().contains("ICANON"));
        leave(&mut terminal).screen_is_given_back().status();
        assert!(terminal.modes().contains("ICANON"), "{}", terminal.modes());
    }
}

#[test]
fn ctrl_z_gives_the_terminal_back_and_the_screen_returns() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(horner(home.path(), &[]));
    terminal.sees("Watch").keys("\x1a").screen_is_given_back();
    assert!(
        waitpid(Some(terminal.pid()), WaitOptions::UNTRACED)
            .unwrap()
            .unwrap()
            .1
            .stopped()
    );
    assert!(terminal.modes().contains("ICANON"));
    terminal
        .signal(Signal::CONT)
        .until(vt100::Screen::alternate_screen)
        .sees("see the scheme work")
        .keys("q");
    assert_eq!(terminal.status(), 0);
}

#[test]
fn the_program_ends_when_its_terminal_is_closed_even_with_no_signal() {
    let home = tempdir().unwrap();
    for gets_the_signal in [true, false] {
        let pair = native_pty_system().openpty(size(24, 80)).unwrap();
        let mut command = horner(home.path(), &[]);
        command.set_controlling_tty(gets_the_signal);
        let (mut child, mut reader) = (
            pair.slave.spawn_command(command).unwrap(),
            pair.master.try_clone_reader().unwrap(),
        );
        let mut seen = Vec::new();
        while !String::from_utf8_lossy(&seen).contains("help") {
            seen.push(0);
            reader
                .read_exact(seen.last_chunk_mut::<1>().unwrap())
                .unwrap();
        }
        drop((reader, pair));
        let (sender, ended) = channel();
        std::thread::spawn(move || sender.send(child.wait().unwrap()));
        assert_ne!(
            ended.recv_timeout(PATIENCE).unwrap().exit_code(),
            101,
            "it panicked"
        );
    }
}

#[test]
fn any_resize_is_survived() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(horner(
        home.path(),
        &["show", "evaluate", "x^3+4x^2+2x+3", "--at", "-1; 2; 3"],
    ));
    terminal.sees("Find the values");
    [(1, 1), (0, 0), (200, 3), (10, 38)]
        .into_iter()
        .for_each(|(rows, cols)| terminal.master.resize(size(rows, cols)).unwrap());
    terminal
        .sees("make the window larger")
        .master
        .resize(size(24, 80))
        .unwrap();
    terminal.keys("+++").sees("Answer: 4; 31; 72").keys("q");
    assert_eq!(terminal.status(), 0);
}

#[test]
fn no_color_sets_no_colour() {
    let home = tempdir().unwrap();
    let mut command = horner(home.path(), &[]);
    command.env("NO_COLOR", "1");
    let mut terminal = Terminal::start(command);
    let screen = terminal.sees("help").parser.screen();
    let cells =
        || (0..24).flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)));
    assert!(cells().all(|cell| cell.fgcolor() == vt100::Color::Default));
    assert!(cells().any(vt100::Cell::inverse) && cells().any(vt100::Cell::bold));
}

#[test]
fn a_dumb_terminal_gets_lines_and_is_asked_again_after_a_typo() {
    let home = tempdir().unwrap();
    let mut command = horner(home.path(), &["test"]);
    command.env("TERM", "dumb");
    let mut terminal = Terminal::start(command);
    terminal
        .sees("1 of 6")
        .keys("-15; 67/3)\n")
        .sees("never opened")
        .keys("-15; 67/3\n")
        .sees("2 of 6")
        .keys("\x04")
        .sees("1/6");
    assert_eq!(terminal.status(), 1);
    assert!(!terminal.bytes.contains(&0x1b));
}

#[test]
fn an_answer_that_was_marked_survives_a_kill_at_any_moment() {
    let home = tempdir().unwrap();
    let mut marked = 0;
    for round in 0..8u64 {
        let mut terminal = Terminal::start(horner(
            home.path(),
            &["practice", "--kind", "evaluate", "--level", "1"],
        ));
        terminal.sees("Set up the table");
        for count in 5..6 + round % 3 {
            terminal
                .keys(&format!("{}\r", "7;".repeat(count as usize)))
                .sees(&format!("I read {count}."));
            marked += 1;
        }
        // More answers are on their way when the kill comes, after a delay that differs each round.
        terminal.keys(&"7;7\r".repeat(40));
        std::thread::sleep(Duration::from_micros(round * 7919 % 9000));
        terminal.signal(Signal::KILL).status();
        let stored = progress(home.path())["answers"].as_u64().unwrap();
        assert!(stored >= marked, "{stored} of {marked}");
        marked = stored;
    }
}

#[test]
fn a_killed_test_resumes_with_its_answers_as_they_were_typed() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(horner(home.path(), &["test"]));
    // The frame for one more key shows that everything before it has been saved.
    terminal
        .sees("1 of 6")
        .keys("-15;  67/3\r(3x-")
        .sees("› (3x-")
        .keys("\x1bOP")
        .sees("Nothing is marked")
        .signal(Signal::KILL)
        .status();
    let mut terminal = Terminal::start(horner(home.path(), &["test"]));
    terminal
        .sees("2 of 6")
        .sees("› (3x-")
        .keys("\x1b[Z")
        .sees("› -15;  67/3")
        .keys("\x03");
    assert_eq!(terminal.status(), 1);
}

#[test]
fn a_test_begun_on_screen_goes_on_in_plain_mode_with_its_answers() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(horner(home.path(), &["test"]));
    terminal
        .sees("1 of 6")
        .keys("\t(3x-1)^3\r-4;-2;3\x03")
        .status();
    let mut terminal = Terminal::start(horner(home.path(), &["test", "--plain"]));
    terminal
        .sees("1 of 6")
        .keys("-15; 67/3\n")
        .sees("so far: -4;-2;3")
        .keys("\n")
        .sees("4 of 6")
        .keys("\x04")
        .sees("3/6");
}

#[test]
fn a_timed_test_in_plain_mode_ends_by_itself() {
    let home = tempdir().unwrap();
    let pack = home.path().join("short.toml");
    std::fs::write(
        &pack,
        "[test]\nminutes = '1/60'\n[[exercise]]\nkind = 'count'\npoly = 'x'\n",
    )
    .unwrap();
    Terminal::start(horner(
        home.path(),
        &["test", pack.to_str().unwrap(), "--plain"],
    ))
    .sees("time ran out")
    .sees("0/1");
}
