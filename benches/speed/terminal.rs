//! The tutor in a pseudo-terminal. CPU time and memory are read from Linux's /proc.

use crate::process::{Folder, HORNER, milliseconds_since, peak_memory};
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use std::io::{Read, Write};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};
use std::{fs, thread};

const SIZE: PtySize = PtySize {
    rows: 24,
    cols: 80,
    pixel_width: 0,
    pixel_height: 0,
};
const PATIENCE: Duration = Duration::from_secs(10);
/// How long the tutor is given to finish its work before it counts as idle.
const SETTLING: Duration = Duration::from_millis(500);
const CTRL_C: u8 = 3;

pub(crate) struct Terminal {
    pub started: Instant,
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    _master: Box<dyn MasterPty + Send>,
}

impl Terminal {
    pub(crate) fn start(folder: &Folder, words: &[&str]) -> Self {
        let pair = native_pty_system().openpty(SIZE).unwrap();
        let output = read_in_background(pair.master.try_clone_reader().unwrap());
        let keyboard = pair.master.take_writer().unwrap();

        let rows = SIZE.rows.try_into().unwrap();
        let columns = SIZE.cols.try_into().unwrap();
        let parser = vt100::Parser::new(rows, columns, 0);

        let command = command(folder, words);
        let started = Instant::now();
        let child = pair.slave.spawn_command(command).unwrap();

        Self {
            started,
            child,
            keyboard,
            output,
            parser,
            _master: pair.master,
        }
    }

    pub(crate) fn wait_for(&mut self, is_there: impl Fn(&vt100::Screen) -> bool) {
        while !is_there(self.parser.screen()) {
            let Ok(bytes) = self.output.recv_timeout(PATIENCE) else {
                panic!("the frame never came:\n{}", self.parser.screen().contents());
            };
            self.parser.process(&bytes);
        }
    }

    /// A frame ends by putting the cursor after the last number typed, in its cell or in the field.
    pub(crate) fn wait_for_field(&mut self, typed: &str) {
        let last_number = typed.rsplit([' ', ';', ',']).next().unwrap_or_default();

        self.wait_for(|screen| {
            let (row, column) = screen.cursor_position();
            let before_cursor = screen.contents_between(row, 0, row, column);
            let from_cursor = screen.contents_between(row, column, row, SIZE.cols);

            // A wrong number stays in its cell until the next one is begun, with the cursor on it.
            let is_marked = from_cursor
                .strip_prefix(|first: char| first.is_ascii_digit())
                .is_some_and(|rest| rest.trim_start_matches(char::is_numeric).starts_with('✗'));

            is_marked && typed.is_empty()
                || before_cursor
                    .rsplit_once(['[', '›'])
                    .is_some_and(|(_, entry)| {
                        entry.trim_matches([' ', '?']).replace('−', "-") == last_number
                    })
        });
    }

    /// The milliseconds from a key to the frame with `typed` in the field.
    pub(crate) fn press(&mut self, key: u8, typed: &str) -> f64 {
        let start = Instant::now();
        self.keyboard.write_all(&[key]).unwrap();
        self.wait_for_field(typed);
        milliseconds_since(start)
    }

    /// The CPU milliseconds that all its threads use in a second of being left alone.
    pub(crate) fn idle_cpu(&self) -> f64 {
        thread::sleep(SETTLING);

        let before = self.cpu_used();
        thread::sleep(Duration::from_secs(1));
        self.cpu_used() - before
    }

    /// In milliseconds, over all its threads.
    fn cpu_used(&self) -> f64 {
        let threads = fs::read_dir(format!("/proc/{}/task", self.process())).unwrap();

        let mut milliseconds = 0.0;
        for thread in threads {
            let figures = fs::read_to_string(thread.unwrap().path().join("schedstat")).unwrap();
            let nanoseconds: f64 = figures.split(' ').next().unwrap().parse().unwrap();
            milliseconds += nanoseconds / 1e6;
        }
        milliseconds
    }

    /// In MiB.
    pub(crate) fn peak_memory(&self) -> f64 {
        peak_memory(self.process())
    }

    fn process(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub(crate) fn quit(mut self) {
        self.keyboard.write_all(&[CTRL_C]).unwrap();
        self.child.wait().unwrap();
    }
}

fn command(folder: &Folder, words: &[&str]) -> CommandBuilder {
    let mut command = CommandBuilder::new(HORNER);
    command.args(words);
    command.args(["--lang", "en"]);

    command.env("HORNER_HOME", folder.path("home"));
    command.env_remove("LD_LIBRARY_PATH");
    command.env("TERM", "xterm-256color");
    command.env("LC_ALL", "C.UTF-8");
    command
}

/// A channel can be waited on with a time limit, which a reader cannot.
fn read_in_background(mut reader: Box<dyn Read + Send>) -> Receiver<Vec<u8>> {
    let (sender, receiver) = channel();

    thread::spawn(move || {
        let mut buffer = [0; 1 << 14];
        while let Ok(length @ 1..) = reader.read(&mut buffer) {
            if sender.send(buffer[..length].to_vec()).is_err() {
                break;
            }
        }
    });

    receiver
}
