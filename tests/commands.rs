//! The command line, its JSON and its exit statuses, and plain mode through pipes.

mod support;

use serde_json::{Value, json};
use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Output, Stdio};
use std::{fs, thread};
use support::{Ran, horner};
use tempfile::tempdir;

const CORE_TEST_ANSWERS: [&str; 6] = [
    "-15; 67/3",
    "(3x-1)^3",
    "-4; -2; 3",
    "-7; -1; -1/7; 1",
    "-3; 1; 1; 5",
    "(-1, 2)",
];

fn split(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}

fn command(home: &Path, words: &[&str]) -> Command {
    let mut command = horner(home);
    command.args(["--lang", "en"]).args(words);
    command
}

fn run_in(home: &Path, words: &[&str], typed: &str) -> Ran {
    Ran::of(command(home, words), typed)
}

/// Runs in a new home.
fn typing(words: &[&str], typed: &str) -> Ran {
    let home = tempdir().unwrap();
    run_in(home.path(), words, typed)
}

fn run(line: &str) -> Ran {
    typing(&split(line), "")
}

fn run_into_closed_pipe(home: &Path, words: &[&str]) -> Output {
    let (reader, writer) = io::pipe().unwrap();
    drop(reader);

    let mut command = command(home, words);
    command.stdin(Stdio::null()).stdout(writer);
    command.output().unwrap()
}

fn progress(home: &Path) -> Value {
    run_in(home, &["progress", "--json"], "").json()
}

impl Ran {
    #[track_caller]
    fn says(&self, parts: &[&str]) {
        let all = format!("{}{}", self.out, self.err);
        for part in parts {
            assert!(all.contains(part), "no {part:?} in\n{all}");
        }
    }
}

#[test]
fn solve_gives_ascii_maths_in_any_language() {
    let solved = run("solve inequality -x^2+2 --relation >= --json --lang cs").json();
    assert_eq!(solved["kind"], "inequality");
    assert_eq!(solved["answer"], "[-sqrt(2), sqrt(2)]");
    assert_eq!(solved["exact"], true);
    assert!(solved["steps"].as_array().unwrap().len() > 3);

    let approximate = run("solve roots x^3-2 --over reals --json").json();
    assert_eq!(approximate["answer"], "~1.2599");
    assert_eq!(approximate["exact"], false);
}

#[test]
fn where_no_answer_can_be_written_solve_gives_null_and_check_offers_a_narrower_question() {
    let solved = run("solve roots x^3-2 --json").json();
    assert_eq!(solved["answer"], Value::Null);

    let checked = run("check roots x^3-2 --answer 1.26 --json");
    assert_eq!(checked.status, 2);
    assert_eq!(checked.json()["error"]["key"], "over");
    checked.says(&["reals"]);
}

#[test]
fn check_ends_in_the_status_of_its_verdict() {
    for (answer, verdict, slip, status) in [
        ("9", "right", None, 0),
        ("18/2", "unfinished", None, 1),
        ("-23", "wrong", Some("sign-of-c"), 1),
        ("9+", "unreadable", None, 2),
    ] {
        let line = format!("check evaluate 2x^3-3x^2+5 --at 2 --answer {answer} --json");
        let checked = run(&line);

        assert_eq!(checked.status, status);
        assert_eq!(checked.json()["verdict"], verdict);
        assert_eq!(checked.json()["slip"], json!(slip));
    }
}

#[test]
fn a_problem_that_makes_no_sense_says_why_and_where() {
    let unreadable = run("solve evaluate 5x^^2 --at 2 --json").json();
    assert_eq!(unreadable["error"]["key"], "poly");
    assert_eq!(unreadable["error"]["column"], 4);

    for (words, reason) in [
        (&["divide", "x", "--by", "0"][..], "divided by 0"),
        (&["roots", "x^2-1", "--known", "2"], "P(2) = 3"),
        (&["roots", "0"], "zero polynomial"),
        (
            &["base", "--number", "128", "--from", "8"],
            "“8” is not a digit in base 8",
        ),
        (&["interpolate", "--points", "(1, 2); (1, 3)"], "same x"),
        (&["newton", "x^2-2", "--start", "0"], "tangent is flat"),
        (&["sturm", "x^2-2", "--between", "3; -3"], "wrong way round"),
        (&["evaluat", "x"], "Did you mean “evaluate”?"),
        (&["evaluate", "x", "--att", "1"], "Did you mean “at”?"),
        (&["base", "--numbr", "1"], "Did you mean “number”?"),
        (&["evaluate", "x"], "needs the key “at”"),
    ] {
        let refused = typing(&[&["solve"], words].concat(), "");

        assert_eq!(refused.status, 2);
        assert_eq!(refused.out, "");
        refused.says(&[reason]);
    }
}

#[test]
fn a_batch_answers_each_line_before_it_reads_the_next_and_goes_on_after_a_bad_one() {
    let home = tempdir().unwrap();
    let mut batch = command(home.path(), &["check", "--batch"]);
    batch.stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = batch.spawn().unwrap();

    let mut requests = child.stdin.take().unwrap();
    let mut replies = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut ask = |line: &str| -> Value {
        writeln!(requests, "{line}").unwrap();
        let reply = replies.next().unwrap().unwrap();
        serde_json::from_str(&reply).unwrap()
    };

    let exact =
        ask(r#"{"id": [7], "kind": "evaluate", "poly": [3, 0], "at": 0.1, "answer": "3/10"}"#);
    assert_eq!(exact["id"], json!([7]));
    assert_eq!(exact["verdict"], "right");

    let bad = ask("nonsense");
    assert!(bad["error"]["message"].is_string());

    let polish =
        ask(r#"{"kind": "evaluate", "poly": "2x", "at": "1,5", "lang": "pl", "answer": 3}"#);
    assert_eq!(polish["verdict"], "right");

    drop(requests);
    assert_eq!(child.wait().unwrap().code(), Some(2));
}

#[test]
fn commands_that_only_answer_write_nothing() {
    let home = tempdir().unwrap();

    for line in [
        "show nest x^2+1",
        "solve nest x^2+1",
        "check count x --answer 1",
        "pack check core-test",
    ] {
        assert_eq!(run_in(home.path(), &split(line), "").status, 0);
    }

    assert_eq!(home.path().read_dir().unwrap().count(), 0);
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let home = tempdir().unwrap();
    let output = run_into_closed_pipe(home.path(), &["learn", "sturm"]);

    assert_eq!(output.status.code(), Some(0));
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
}

#[test]
fn the_core_test_passes_at_five_and_fails_at_four_and_progress_keeps_both() {
    let home = tempdir().unwrap();

    for (right, status) in [(5, 0), (4, 1)] {
        let typed = CORE_TEST_ANSWERS[..right].join("\n");
        let taken = run_in(home.path(), &["test", "--plain"], &typed);
        assert_eq!(taken.status, status);

        let last_line = taken.out.lines().last().unwrap();
        assert!(last_line.contains(&format!("{right}/6")));
    }

    let saved = progress(home.path());
    assert_eq!(saved["answers"], 9);

    let tests = saved["tests"].as_array().unwrap();
    let results: Value = tests
        .iter()
        .map(|test| json!([test["pack"], test["score"], test["total"], test["passed"]]))
        .collect();
    let expected = json!([["core-test", 5, 6, true], ["core-test", 4, 6, false]]);
    assert_eq!(results, expected);

    run_in(home.path(), &["progress"], "").says(&["5/6  passed", "4/6  not passed"]);
}

#[test]
fn two_dozen_tutors_on_one_new_home_all_save() {
    const TUTORS: usize = 24;

    let folder = tempdir().unwrap();
    let home = folder.path().join("shared");
    let typed = CORE_TEST_ANSWERS.join("\n");

    thread::scope(|scope| {
        for _ in 0..TUTORS {
            scope.spawn(|| assert_eq!(run_in(&home, &["test"], &typed).err, ""));
        }
    });

    let saved = progress(&home);
    assert_eq!(saved["answers"], TUTORS * CORE_TEST_ANSWERS.len());
    assert_eq!(saved["tests"].as_array().unwrap().len(), TUTORS);
}

#[test]
fn a_seed_gives_the_same_fresh_test() {
    let blanks = "\n".repeat(8);
    let paper = |seed: &str| {
        let words = ["test", "--fresh", "--level", "3", "--seed", seed];
        typing(&words, &blanks).out
    };

    assert_eq!(paper("5"), paper("5"));
    assert_ne!(paper("5"), paper("6"));
}

#[test]
fn plain_mode_offers_every_activity_in_lines() {
    let show = ["show", "evaluate", "x^3+4x^2+2x+3", "--at", "-1; 2; 3"];
    let shown = typing(&show, "");
    shown.says(&["1; 3; −1; 4", "1; 6; 14; 31", "1; 7; 23; 72"]);

    let homework = split("practice --kind divide --poly x^2+1 --by x-1");
    let practised = typing(&homework, "1 1\n1 0 1\n1\n1\n:hint\n:hint\n1\n2\nx+1 R 2\n");
    practised.says(&["left out a column", "Multiply 1 by 1", "With help: 1"]);

    let explore = ["explore", "x^4-x^3-2x+2"];
    let explored = typing(&explore, "1\n:divide\n:newton\n:graph\n:undo\n");
    explored.says(&["1 is a root", "≈1.2599", "It turns near"]);

    let lesson = run("learn table");
    lesson.says(&["Bring the first coefficient", "Set up the table"]);

    let menus = typing(&[], "4\n1\n\n\n\n\n\n\n1\n:quit\n\n\n6\n");
    menus.says(&["0/6", "Practise the misses", "Tests"]);
}

#[test]
fn a_flag_comes_before_a_saved_setting_and_that_before_the_system() {
    let home = tempdir().unwrap();
    let solve_on_italian_system = |flags: &[&str]| {
        let mut solve = horner(home.path());
        solve.args(["solve", "inequality", "x^2 <= 1"]).args(flags);
        solve.env("LANGUAGE", "it").env("LC_ALL", "it_IT.UTF-8");
        Ran::of(solve, "").out
    };

    if cfg!(target_os = "linux") {
        let by_system = solve_on_italian_system(&[]);
        assert!(by_system.contains("[−1; 1]"));
    }

    fs::write(home.path().join("settings.toml"), "language = 'pl'").unwrap();
    let by_setting = solve_on_italian_system(&[]);
    assert!(by_setting.contains("⟨−1; 1⟩"));
    assert!(by_setting.contains("W(x)"));

    let by_flag = solve_on_italian_system(&["--lang", "en", "--ascii"]);
    assert!(by_flag.contains("[-1, 1]"));
}

#[test]
fn help_version_completions_and_the_manual() {
    run("--help").says(&["Examples:", "horner practice --kind divide", "completions"]);
    run("--version").says(&[env!("CARGO_PKG_VERSION")]);
    run("completions bash").says(&["square-free", "--hand-in"]);
    run("man").says(&[".TH horner", "HORNER PACK EXPORT", "answer"]);
    run("sovle").says(&["Did you mean “solve”?"]);
}

#[test]
fn a_closed_pipe_changes_neither_a_status_nor_a_hand_in() {
    let home = tempdir().unwrap();
    let hand_in = home.path().join("a.json");
    let file = hand_in.to_str().unwrap();

    for words in [
        ["check", "count", "x", "--answer", "7"],
        ["test", "--student", "A", "--hand-in", file],
    ] {
        let output = run_into_closed_pipe(home.path(), &words);
        assert_eq!(output.status.code(), Some(1));
    }

    assert!(hand_in.exists());
}

#[test]
fn a_hand_in_replaces_only_the_same_students_own() {
    let home = tempdir().unwrap();
    let hand_in = home.path().join("a.json");
    let file = hand_in.to_str().unwrap();
    let take = |student: &str| {
        let words = ["test", "--student", student, "--hand-in", file];
        run_in(home.path(), &words, "")
    };

    assert_eq!(take("Student A").status, 1);
    assert_eq!(take("student  a").status, 1);
    assert_eq!(take("Student B").status, 2);

    fs::write(&hand_in, "notes").unwrap();
    take("Student A").says(&["Choose another name"]);
    assert_eq!(fs::read_to_string(&hand_in).unwrap(), "notes");
}

#[test]
fn skipping_after_a_wrong_answer_is_a_miss_and_is_remembered_as_one() {
    let home = tempdir().unwrap();
    let practice = ["practice", "core-concepts"];
    run_in(home.path(), &practice, "a\n:skip\n:quit\n");

    let resumed = run_in(home.path(), &practice, &":skip\n".repeat(4));
    resumed.says(&["2 of 5", "Missed: 1. Skipped: 4."]);
}

#[test]
fn an_easy_problem_cannot_be_repeated_to_the_top_level() {
    let home = tempdir().unwrap();
    let practice = split("practice --kind count --poly x^2");

    for _ in 0..8 {
        run_in(home.path(), &practice, ":direct\n2\n");
    }

    assert_eq!(progress(home.path())["skills"][0]["level"], 3);
}
