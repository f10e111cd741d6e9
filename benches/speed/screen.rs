//! The full-screen tutor, driven through a pseudo-terminal. CPU time and memory are read from Linux's /proc.

use crate::dice::Dice;
use crate::process::{Folder, HORNER, milliseconds_since, peak_memory};
use crate::report::{Report, median, quantile};
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use serde_json::Value;
use std::io::{Read, Write};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

const SIZE: PtySize = PtySize {
    rows: 24,
    cols: 80,
    pixel_width: 0,
    pixel_height: 0,
};
const PATIENCE: Duration = Duration::from_secs(10);
const STARTS: usize = 31;
const ENTRIES: u64 = 300;
const STORED: u64 = 100_000;

struct Terminal {
    started: Instant,
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    _master: Box<dyn MasterPty + Send>,
}

impl Terminal {
    fn start(folder: &Folder, words: &[&str]) -> Self {
        let pair = native_pty_system().openpty(SIZE).unwrap();
        let (mut reader, (sender, output)) = (pair.master.try_clone_reader().unwrap(), channel());
        std::thread::spawn(move || {
            let mut buffer = [0; 1 << 14];
            while let Ok(length @ 1..) = reader.read(&mut buffer)
                && sender.send(buffer[..length].to_vec()).is_ok()
            {}
        });
        let mut command = CommandBuilder::new(HORNER);
        command.args(words.iter().chain(&["--lang", "en"]));
        command.env("HORNER_HOME", folder.path("home"));
        command.env_remove("LD_LIBRARY_PATH");
        command.env("TERM", "xterm-256color");
        command.env("LC_ALL", "C.UTF-8");
        let keyboard = pair.master.take_writer().unwrap();
        let parser = vt100::Parser::new(
            SIZE.rows.try_into().unwrap(),
            SIZE.cols.try_into().unwrap(),
            0,
        );
        let started = Instant::now();
        Self {
            started,
            child: pair.slave.spawn_command(command).unwrap(),
            keyboard,
            output,
            parser,
            _master: pair.master,
        }
    }

    fn wait_for(&mut self, is_there: impl Fn(&vt100::Screen) -> bool) {
        while !is_there(self.parser.screen()) {
            match self.output.recv_timeout(PATIENCE) {
                Ok(bytes) => self.parser.process(&bytes),
                Err(_) => panic!("the frame never came:\n{}", self.parser.screen().contents()),
            }
        }
    }

    /// A frame ends by putting the cursor after what is in the field.
    fn wait_for_field(&mut self, typed: &str) {
        let field = format!("› {typed}");
        self.wait_for(|screen| {
            let (row, column) = screen.cursor_position();
            screen.contents_between(row, 0, row, column).trim() == field.trim()
        });
    }

    /// The milliseconds from a key to the frame with `typed` in the field.
    fn press(&mut self, key: u8, typed: &str) -> f64 {
        let start = Instant::now();
        self.keyboard.write_all(&[key]).unwrap();
        self.wait_for_field(typed);
        milliseconds_since(start)
    }

    /// The CPU milliseconds that all its threads use in a second of being left alone.
    fn idle_cpu(&self) -> f64 {
        let used = || -> f64 {
            let threads =
                std::fs::read_dir(format!("/proc/{}/task", self.child.process_id().unwrap()))
                    .unwrap();
            let figures = threads.map(|thread| {
                std::fs::read_to_string(thread.unwrap().path().join("schedstat")).unwrap()
            });
            figures
                .map(|line| line.split(' ').next().unwrap().parse::<f64>().unwrap() / 1e6)
                .sum()
        };
        std::thread::sleep(Duration::from_millis(500));
        let before = used();
        std::thread::sleep(Duration::from_secs(1));
        used() - before
    }

    fn quit(mut self) {
        self.keyboard.write_all(b"\x03").unwrap();
        self.child.wait().unwrap();
    }
}

fn first_frame(folder: &Folder) -> f64 {
    median(&[(); STARTS].map(|()| {
        let mut terminal = Terminal::start(folder, &[]);
        terminal.wait_for(|screen| {
            ["Horner", "Watch"]
                .iter()
                .all(|word| screen.contents().contains(word))
        });
        let time = milliseconds_since(terminal.started);
        terminal.quit();
        time
    }))
}

fn stored_answers(folder: &Folder) -> Option<u64> {
    serde_json::from_str::<Value>(&folder.horner(&["progress", "--json"], "").run()).unwrap()["answers"].as_u64()
}

/// What the disk alone takes to save a row.
fn bare_commit(folder: &Folder) -> f64 {
    let database = rusqlite::Connection::open(folder.path("bare.sqlite")).unwrap();
    database.execute("CREATE TABLE rows (number)", []).unwrap();
    median(&[(); STARTS].map(|()| {
        let start = Instant::now();
        database.execute("INSERT INTO rows VALUES (1)", []).unwrap();
        milliseconds_since(start)
    }))
}

/// Types wrong numbers of three digits, so that every fourth key is an Enter that saves.
fn practise(folder: &Folder, report: &mut Report) {
    let mut terminal = Terminal::start(
        folder,
        &[
            "practice", "--kind", "evaluate", "--level", "1", "--seed", "1",
        ],
    );
    terminal.wait_for_field("");
    let (mut keys, mut enters, mut dice) = (Vec::new(), Vec::new(), Dice::new(5));
    for _ in 0..ENTRIES {
        let entry = dice.between(500, 999).to_string();
        keys.extend(
            entry
                .bytes()
                .enumerate()
                .map(|(at, digit)| terminal.press(digit, &entry[..=at])),
        );
        enters.push(terminal.press(b'\r', ""));
    }
    keys.extend(&enters);
    report.at_most("Key to frame, median", median(&keys), 2.0, "ms", "");
    let detail = format!(
        "medians: Enter {:.1} ms, a bare commit {:.1} ms",
        median(&enters),
        bare_commit(folder)
    );
    report.at_most(
        "Key to frame, 99th percentile, with saving",
        quantile(&keys, 0.99),
        16.0,
        "ms",
        &detail,
    );
    report.at_most("CPU in an idle second", terminal.idle_cpu(), 0.0, "ms", "");
    report.at_most(
        "Peak memory",
        peak_memory(terminal.child.process_id().unwrap()),
        15.0,
        "MiB",
        "",
    );
    terminal.quit();
    assert_eq!(
        stored_answers(folder),
        Some(ENTRIES),
        "every entry was saved"
    );
}

/// Copies the stored answers until there are `STORED`.
fn fill_database(folder: &Folder) {
    let copy = "INSERT INTO answers (at, kind, typed, verdict, slip, is_step)
        SELECT a.at, a.kind, a.typed, a.verdict, a.slip, a.is_step FROM answers a, answers, answers LIMIT ?1";
    let database = rusqlite::Connection::open(folder.path("home/progress.sqlite")).unwrap();
    database.execute(copy, [(STORED - ENTRIES) as i64]).unwrap();
    assert_eq!(stored_answers(folder), Some(STORED));
}

pub(crate) fn run(report: &mut Report) {
    let folder = Folder::new();
    report.at_most("First frame", first_frame(&folder), 10.0, "ms", "");
    practise(&folder, report);
    fill_database(&folder);
    report.at_most(
        "First frame with 100,000 stored answers",
        first_frame(&folder),
        10.0,
        "ms",
        "",
    );
}
