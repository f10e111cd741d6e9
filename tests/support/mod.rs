//! Running the binary to its end, with a home that belongs to the test.

use serde_json::Value;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

pub(crate) const HORNER: &str = env!("CARGO_BIN_EXE_horner");

/// Only a guard against a hang. No test depends on how long anything takes.
pub(crate) const PATIENCE: Duration = Duration::from_mins(2);

pub(crate) fn horner(home: &Path) -> Command {
    let mut command = Command::new(HORNER);
    command.env("HORNER_HOME", home);
    command
}

/// What a run left behind.
pub(crate) struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Ran {
    /// Runs `command` with `typed` as its standard input.
    #[track_caller]
    pub(crate) fn of(command: Command, typed: &str) -> Self {
        let mut command = assert_cmd::Command::from_std(command);
        command.write_stdin(typed).timeout(PATIENCE);
        let output = command.output().unwrap();

        let out = String::from_utf8(output.stdout).unwrap();
        let err = String::from_utf8(output.stderr).unwrap();
        let Some(status) = output.status.code() else {
            panic!("it hung or was killed: {err}");
        };

        Self { status, out, err }
    }

    #[track_caller]
    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}
