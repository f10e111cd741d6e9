//! Nothing is lost: a second sitting, a second account, a wrong clock, a limit on files.

mod support;

use serde_json::Value;
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use support::{Ran, horner};
use tempfile::TempDir;

/// One question, whose answer is 9.
const PACK: &str = "[[exercise]]\nkind = 'evaluate'\npoly = '2x^3 - 3x^2 + 5'\nat = 2\n";
const SIT: &str = "test p.toml --student A --hand-in a.json";

/// A folder to work in, with the pack and a home.
struct Room {
    folder: TempDir,
}

impl Room {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let room = Self { folder };

        fs::write(room.path("p.toml"), PACK).unwrap();
        room
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn hand_in(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    fn run(&self, line: &str, typed: &str) -> Ran {
        self.run_by(horner(&self.path("home")), line, typed)
    }

    fn run_by(&self, mut command: Command, line: &str, typed: &str) -> Ran {
        command.current_dir(&self.folder);
        command.env("HORNER_HOME", self.path("home"));
        command.args(line.split(' ')).args(["--lang", "en"]);
        Ran::of(command, typed)
    }

    fn progress(&self) -> Value {
        self.run("progress --json", "").json()
    }
}

#[track_caller]
fn assert_has(text: &str, words: &str) {
    assert!(text.contains(words), "no {words:?} in {text:?}");
}

/// The one answer of each sitting that does not count.
fn other_answers(hand_in: &Value) -> Vec<&str> {
    let others = hand_in["other_sittings"].as_array().unwrap();
    let answers = others.iter().map(|other| &other["answers"][0]);
    answers.map(|answer| answer.as_str().unwrap()).collect()
}

#[test]
fn every_sitting_is_kept_and_the_latest_with_an_answer_counts() {
    let room = Room::new();
    room.run(SIT, "9");
    let first = room.hand_in("a.json");
    assert!(first.get("other_sittings").is_none());

    let blank = room.run(SIT, " ");
    assert_eq!(blank.status, 1);
    let hand_in = room.hand_in("a.json");
    assert_eq!(hand_in["answers"][0], "9");
    assert_eq!(other_answers(&hand_in), [""]);
    assert_has(&blank.err, "already holds your answers");
    assert_has(&blank.out, "the earlier one still counts");

    let third = room.run(SIT, "8");
    let hand_in = room.hand_in("a.json");
    assert_eq!(hand_in["format"], 1);
    assert_eq!(hand_in["answers"][0], "8");
    assert_eq!(other_answers(&hand_in), ["9", ""]);
    assert_eq!(hand_in["other_sittings"][0], first);
    assert_has(&third.out, "This attempt counts");
}

#[test]
fn a_sitting_that_would_overfill_its_hand_in_goes_into_another_file() {
    let room = Room::new();
    room.run(SIT, "9");

    let mut full = room.hand_in("a.json");
    let room_left = 10_000_000 - room.read("a.json").len();
    full["answers"][0] = "9".repeat(room_left).into();
    fs::write(room.path("a.json"), full.to_string()).unwrap();

    let second = room.run(SIT, "8");
    assert_has(&second.err, "limit of 10 MB");
    assert_has(&second.err, "p-A.json");
    assert!(room.hand_in("a.json") == full);
    assert_eq!(room.hand_in("p-A.json")["answers"][0], "8");
}

#[test]
fn a_sitting_too_large_to_grade_is_written_with_a_warning() {
    let room = Room::new();
    fs::write(room.path("p.toml"), PACK.repeat(6)).unwrap();

    let line = "?".repeat(1_700_000) + "\n";
    let sat = room.run(SIT, &line.repeat(6));
    assert!(sat.out.contains("limit of 10 MB"));
    assert!(room.path("a.json").exists());
}

#[test]
fn no_numbered_copy_is_ever_overwritten() {
    let room = Room::new();
    fs::write(room.path("p-A.json"), "taken").unwrap();
    for copy in 2..=1000 {
        fs::write(room.path(&format!("p-{copy}-A.json")), "taken").unwrap();
    }

    // Open the pack, take it as a test, answer, save, and give a name.
    let by_menu = "8\np.toml\n2\n9\n1\nA\n";
    let ran = room.run("--plain", by_menu);

    assert_has(&ran.out, "Your answers are in");
    assert_eq!(room.read("p-1000-A.json"), "taken");
    assert_eq!(room.hand_in("p-1001-A.json")["answers"][0], "9");
}

#[test]
fn a_skill_last_reviewed_in_the_future_is_due_now_and_is_then_planned_afresh() {
    let room = Room::new();
    room.run("test p.toml", "9");
    let planned = || room.run("progress", "").out;
    assert!(!planned().contains("due now"));

    let database = rusqlite::Connection::open(room.path("home/progress.sqlite")).unwrap();
    let by_wrong_clock = "UPDATE skills SET due = due + 400";
    database.execute(by_wrong_clock, []).unwrap();
    assert_has(&planned(), "due now");
    assert_has(&room.run("--plain", "").out, "1 skill is due");

    room.run("test p.toml", "9");
    assert!(!planned().contains("due now"));
    assert_eq!(room.progress()["answers"], 2);
}

#[cfg(unix)]
mod unix {
    use super::*;
    use crate::support::HORNER;
    use std::os::unix::fs::PermissionsExt;
    use std::os::unix::process::CommandExt;

    const NOBODY: u32 = 65534;

    impl Room {
        fn set_mode(&self, name: &str, mode: u32) {
            fs::set_permissions(self.path(name), fs::Permissions::from_mode(mode)).unwrap();
        }

        fn mode(&self, name: &str) -> u32 {
            self.path(name).metadata().unwrap().permissions().mode() & 0o777
        }

        /// Runs the tutor from a shell that has first done `setup`.
        fn run_after(&self, setup: &str, line: &str, typed: &str) -> Ran {
            let mut shell = Command::new("sh");
            let script = format!("{setup}; exec \"$0\" \"$@\"");
            shell.args(["-c", &script, HORNER]);
            self.run_by(shell, line, typed)
        }

        /// Root may do anything, so it has another account run a copy that is within its reach.
        fn run_without_privilege(&self, line: &str, typed: &str) -> Ran {
            if !rustix::process::geteuid().is_root() {
                return self.run(line, typed);
            }

            // A file that this process had open for writing could be too busy to run.
            let copy = self.path("horner");
            Command::new("cp").arg(HORNER).arg(&copy).status().unwrap();
            self.set_mode("horner", 0o755);
            self.set_mode("p.toml", 0o644);
            self.set_mode("", 0o777);

            let mut command = Command::new(copy);
            command.uid(NOBODY).gid(NOBODY);
            self.run_by(command, line, typed)
        }
    }

    #[test]
    fn a_hand_in_that_cannot_be_read_is_not_replaced() {
        let room = Room::new();
        room.run(SIT, "9");
        let before = room.read("a.json");

        room.set_mode("a.json", 0o000);
        let refused = room.run_without_privilege(SIT, "8");
        room.set_mode("a.json", 0o600);

        assert_eq!(room.read("a.json"), before);
        assert_eq!(refused.status, 2);
        assert_has(&refused.err, "I cannot read");
    }

    #[test]
    fn a_home_is_shared_with_those_who_may_write_in_its_folder() {
        for (folder, database, packs) in [
            (0o755, 0o600, 0o700),
            (0o1777, 0o600, 0o700),
            (0o2770, 0o660, 0o770),
            (0o777, 0o666, 0o777),
        ] {
            let room = Room::new();
            fs::create_dir(room.path("home")).unwrap();
            room.set_mode("home", folder);

            room.run_after("umask 077", "test p.toml", "9");
            room.run_after("umask 077", "pack add p.toml", "");

            assert_eq!(room.mode("home/progress.sqlite"), database, "{folder:o}");
            assert_eq!(room.mode("home/packs"), packs, "{folder:o}");
            assert_eq!(room.mode("home/packs/p.toml"), database, "{folder:o}");
        }
    }

    #[test]
    fn a_second_account_saves_in_a_shared_home() {
        let room = Room::new();
        fs::create_dir(room.path("home")).unwrap();
        room.set_mode("home", 0o777);
        room.run("test p.toml", "9");

        assert_eq!(room.run_without_privilege("test p.toml", "9").err, "");
        assert_eq!(room.progress()["answers"], 2);
    }

    #[test]
    fn a_limit_on_the_size_of_files_is_told_of_and_kills_nothing() {
        let room = Room::new();
        room.run(SIT, "9");
        let before = room.read("a.json");

        let sat = room.run_after("ulimit -f 0", SIT, "8");
        assert_has(&sat.out, "0/1");
        assert_has(&sat.err, "cannot save your progress");
        assert_has(&sat.err, "larger than is allowed");
        assert_eq!(room.read("a.json"), before);
        assert_eq!(room.progress()["answers"], 1);

        let new_pack = room.run_after("ulimit -f 0", "pack new q.toml", "");
        assert_eq!(new_pack.status, 2);
        assert!(!room.path("q.toml").exists());

        let redirected = room.run_after("ulimit -f 0; exec > out", "man", "");
        assert_has(&redirected.err, "larger than is allowed");
    }
}
