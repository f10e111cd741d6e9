//! Running and timing whole processes.

use crate::report::median;
use std::fs::File;
use std::path::PathBuf;
use std::process::Command;
use std::time::Instant;
use tempfile::TempDir;

pub(crate) const HORNER: &str = env!("CARGO_BIN_EXE_horner");

/// A folder for inputs and outputs, which is the tutor's home as well.
pub(crate) struct Folder(TempDir);

/// A command that reads a file and writes one.
pub(crate) struct Job {
    command: Command,
    input: PathBuf,
    output: PathBuf,
}

/// Medians over alternating runs, the times in milliseconds.
pub(crate) struct Race {
    pub first: f64,
    pub second: f64,
    pub ratio: f64,
}

impl Folder {
    /// Beside the build, since the system's temporary folder may be in memory, where saving costs nothing.
    pub(crate) fn new() -> Self {
        Self(TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        std::fs::write(self.path(name), text).unwrap();
    }

    pub(crate) fn command(&self, words: &[&str]) -> Command {
        let mut command = Command::new(HORNER);
        command
            .args(words)
            .args(["--lang", "en"])
            .env("HORNER_HOME", self.path("home"))
            .current_dir(self.0.path());
        command
    }

    fn job(&self, mut command: Command, input: &str) -> Job {
        // Cargo sets this, and every shared library would be looked for there first.
        command.env_remove("LD_LIBRARY_PATH");
        let new_file = || {
            tempfile::NamedTempFile::new_in(self.0.path())
                .unwrap()
                .keep()
                .unwrap()
                .1
        };
        let job = Job {
            command,
            input: new_file(),
            output: new_file(),
        };
        std::fs::write(&job.input, input).unwrap();
        job
    }

    pub(crate) fn horner(&self, words: &[&str], input: &str) -> Job {
        self.job(self.command(words), input)
    }

    pub(crate) fn gp(&self, script: &str) -> Job {
        let mut command = Command::new("gp");
        command.args(["-q", "-f"]);
        self.job(command, script)
    }
}

impl Job {
    /// The milliseconds from start to exit.
    pub(crate) fn time(&mut self) -> f64 {
        self.command
            .stdin(File::open(&self.input).unwrap())
            .stdout(File::create(&self.output).unwrap());
        let start = Instant::now();
        if let Err(error) = self.command.status() {
            panic!(
                "{:?} did not start (gp is in Debian's pari-gp): {error}",
                self.command.get_program()
            );
        }
        milliseconds_since(start)
    }

    /// What the last run printed.
    pub(crate) fn printed(&self) -> String {
        std::fs::read_to_string(&self.output).unwrap()
    }

    pub(crate) fn run(mut self) -> String {
        self.time();
        self.printed()
    }
}

pub(crate) fn milliseconds_since(start: Instant) -> f64 {
    start.elapsed().as_secs_f64() * 1000.0
}

/// Runs the two in turn, so that a busy spell of the machine slows both alike. The first round only warms up.
pub(crate) fn race(first: &mut Job, second: &mut Job, rounds: usize) -> Race {
    let times: Vec<_> = (0..=rounds)
        .map(|_| (first.time(), second.time()))
        .collect();
    let middle =
        |of: fn(&(f64, f64)) -> f64| median(&times[1..].iter().map(of).collect::<Vec<_>>());
    Race {
        first: middle(|pair| pair.0),
        second: middle(|pair| pair.1),
        ratio: middle(|pair| pair.0 / pair.1),
    }
}

/// The most memory that a running process has held, in MiB. Linux only.
pub(crate) fn peak_memory(process: u32) -> f64 {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).unwrap();
    let line = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))
        .unwrap();
    line.trim_end_matches("kB").trim().parse::<f64>().unwrap() / 1024.0
}
