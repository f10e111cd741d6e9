//! Running and timing whole processes.

use crate::report::median;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Instant;
use tempfile::{NamedTempFile, TempDir};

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
    /// Beside the build, since the system's temporary folder may be in memory, where saving costs
    /// nothing.
    pub(crate) fn new() -> Self {
        Self(TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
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

    fn new_file(&self) -> PathBuf {
        let file = NamedTempFile::new_in(self.0.path()).unwrap();
        file.into_temp_path().keep().unwrap()
    }

    fn job(&self, mut command: Command, input: &str) -> Job {
        // Cargo sets this, and every shared library would be looked for there first.
        command.env_remove("LD_LIBRARY_PATH");

        let job = Job {
            command,
            input: self.new_file(),
            output: self.new_file(),
        };
        fs::write(&job.input, input).unwrap();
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
    /// Keeps what it says on standard error out of the figures.
    pub(crate) fn quiet(mut self) -> Self {
        self.command.stderr(Stdio::null());
        self
    }

    /// The milliseconds from start to exit.
    pub(crate) fn time(&mut self) -> f64 {
        let input = File::open(&self.input).unwrap();
        let output = File::create(&self.output).unwrap();
        self.command.stdin(input).stdout(output);

        let start = Instant::now();
        if let Err(error) = self.command.status() {
            let program = self.command.get_program().display();
            panic!("\"{program}\" did not start (gp is in Debian's pari-gp): {error}");
        }
        milliseconds_since(start)
    }

    /// What the last run printed.
    pub(crate) fn printed(&self) -> String {
        fs::read_to_string(&self.output).unwrap()
    }

    pub(crate) fn run(mut self) -> String {
        self.time();
        self.printed()
    }
}

pub(crate) fn milliseconds_since(start: Instant) -> f64 {
    start.elapsed().as_secs_f64() * 1000.0
}

/// Runs the two in turn, so that a busy spell of the machine slows both alike.
pub(crate) fn race(first: &mut Job, second: &mut Job, rounds: usize) -> Race {
    // One round only warms up.
    first.time();
    second.time();

    let mut first_times = Vec::new();
    let mut second_times = Vec::new();
    let mut ratios = Vec::new();
    for _ in 0..rounds {
        let first_time = first.time();
        let second_time = second.time();

        first_times.push(first_time);
        second_times.push(second_time);
        ratios.push(first_time / second_time);
    }

    Race {
        first: median(&first_times),
        second: median(&second_times),
        ratio: median(&ratios),
    }
}

/// The most memory that a running process has held, in MiB. Linux only.
pub(crate) fn peak_memory(process: u32) -> f64 {
    let status = fs::read_to_string(format!("/proc/{process}/status")).unwrap();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));

    let kibibytes: f64 = peak.unwrap().trim_end_matches("kB").trim().parse().unwrap();
    kibibytes / 1024.0
}
