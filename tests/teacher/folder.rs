//! A teacher's folder to run the binary in, and ways to read what it prints.

use crate::support::{Ran, horner};
use serde_json::Value;
use std::fmt::Display;
use std::fs;
use std::path::PathBuf;
use tempfile::TempDir;

/// A temporary folder, with a home of its own.
pub(crate) struct Folder {
    root: TempDir,
}

impl Folder {
    /// `pack` is written as p.toml, and hand-ins go into in/.
    pub(crate) fn with(pack: &str) -> Self {
        let root = TempDir::new().unwrap();
        let folder = Self { root };

        folder.write("p.toml", pack);
        fs::create_dir(folder.path("in")).unwrap();
        folder
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn read_json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// Writes a changed copy of a hand-in.
    pub(crate) fn edit(&self, from: &str, to: &str, change: impl FnOnce(&mut Value)) {
        let mut hand_in = self.read_json(from);
        change(&mut hand_in);
        self.write(to, &hand_in.to_string());
    }

    pub(crate) fn typing(&self, words: &[&str], typed: &str) -> Ran {
        let mut command = horner(&self.path("home"));
        command.current_dir(&self.root).args(words);
        if !words.contains(&"--lang") {
            command.args(["--lang", "en"]);
        }

        Ran::of(command, typed)
    }

    pub(crate) fn run(&self, line: &str) -> Ran {
        let words: Vec<_> = line.split(' ').collect();
        self.typing(&words, "")
    }

    /// Takes the pack's test as `student`, and hands it in as `file`.
    pub(crate) fn sit(&self, pack: &str, student: &str, file: &str, typed: &str) -> Ran {
        let mut words = vec!["test", pack, "--plain"];
        words.extend(["--student", student, "--hand-in", file]);
        self.typing(&words, typed)
    }

    /// The right answers under a seed, in the order they are asked.
    pub(crate) fn answer_key(&self, pack: &str, seed: impl Display) -> Vec<String> {
        let line = format!("pack check {pack} --json --seed {seed}");
        let checked = self.run(&line).ends(0).json();

        column(&checked["exercises"], "answer")
            .iter()
            .map(|answer| answer.as_str().unwrap().to_owned())
            .collect()
    }
}

impl Ran {
    #[track_caller]
    pub(crate) fn ends(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub(crate) fn complains(&self, words: &str) {
        assert!(self.err.contains(words), "no {words:?} in {:?}", self.err);
    }

    pub(crate) fn csv(&self, delimiter: u8) -> Vec<Vec<String>> {
        let Some(text) = self.out.strip_prefix('\u{feff}') else {
            panic!("no byte-order mark in {:?}", self.out);
        };

        let reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .delimiter(delimiter)
            .from_reader(text.as_bytes());
        reader.into_deserialize().map(Result::unwrap).collect()
    }
}

/// One entry from each object of a JSON array.
pub(crate) fn column(rows: &Value, entry_name: &str) -> Vec<Value> {
    let rows = rows.as_array().unwrap();
    rows.iter().map(|row| row[entry_name].clone()).collect()
}
