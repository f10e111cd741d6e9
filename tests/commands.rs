//! The command line, its JSON and its exit statuses, and plain mode through pipes.

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use tempfile::tempdir;

const CORE_TEST: [&str; 6] = [
    "-15; 67/3",
    "(3x-1)^3",
    "-4; -2; 3",
    "-7; -1; -1/7; 1",
    "-3; 1; 1; 5",
    "(-1, 2)",
];

struct Ran {
    status: i32,
    out: String,
    err: String,
}

fn command(home: &Path, words: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_horner"));
    command
        .args(["--lang", "en"])
        .args(words)
        .env("HORNER_HOME", home);
    command
}

fn run_in(home: &Path, words: &[&str], input: &str) -> Ran {
    let output = assert_cmd::Command::from_std(command(home, words))
        .write_stdin(input)
        .output()
        .unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ran {
        status: output.status.code().unwrap(),
        out,
        err,
    }
}

fn run(words: &[&str], input: &str) -> Ran {
    run_in(tempdir().unwrap().path(), words, input)
}

impl Ran {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }

    #[track_caller]
    fn says(&self, parts: &[&str]) {
        let all = format!("{}{}", self.out, self.err);
        parts
            .iter()
            .for_each(|part| assert!(all.contains(part), "no {part:?} in\n{all}"));
    }
}

#[test]
fn solve_gives_ascii_maths_in_any_language() {
    let solved = run(
        &[
            "solve",
            "inequality",
            "-x^2+2",
            "--relation",
            ">=",
            "--json",
            "--lang",
            "cs",
        ],
        "",
    )
    .json();
    assert_eq!(
        (&solved["kind"], &solved["answer"], &solved["exact"]),
        (
            &json!("inequality"),
            &json!("[-sqrt(2), sqrt(2)]"),
            &json!(true)
        )
    );
    assert!(solved["steps"].as_array().unwrap().len() > 3);
    let approximate = run(
        &["solve", "roots", "x^3-2", "--over", "reals", "--json"],
        "",
    )
    .json();
    assert_eq!(
        (&approximate["answer"], &approximate["exact"]),
        (&json!("~1.2599"), &json!(false))
    );
}

#[test]
fn where_no_answer_can_be_written_solve_gives_null_and_check_offers_a_narrower_question() {
    assert_eq!(
        run(&["solve", "roots", "x^3-2", "--json"], "").json()["answer"],
        Value::Null
    );
    let checked = run(
        &["check", "roots", "x^3-2", "--answer", "1.26", "--json"],
        "",
    );
    assert_eq!(
        (checked.status, &checked.json()["error"]["key"]),
        (2, &json!("over"))
    );
    checked.says(&["reals"]);
}

#[test]
fn check_ends_in_the_status_of_its_verdict() {
    for (answer, verdict, status) in [
        ("9", "right", 0),
        ("18/2", "unfinished", 1),
        ("-23", "wrong", 1),
        ("9+", "unreadable", 2),
    ] {
        let checked = run(
            &[
                "check",
                "evaluate",
                "2x^3-3x^2+5",
                "--at",
                "2",
                "--answer",
                answer,
                "--json",
            ],
            "",
        );
        assert_eq!(
            (checked.status, &checked.json()["verdict"]),
            (status, &json!(verdict))
        );
        assert_eq!(
            checked.json()["slip"],
            if verdict == "wrong" {
                json!("sign-of-c")
            } else {
                Value::Null
            }
        );
    }
}

#[test]
fn a_problem_that_makes_no_sense_says_why_and_where() {
    let error = &run(&["solve", "evaluate", "5x^^2", "--at", "2", "--json"], "").json()["error"];
    assert_eq!(
        (&error["key"], &error["column"]),
        (&json!("poly"), &json!(4))
    );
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
        let ran = run(&[&["solve"], words].concat(), "");
        assert_eq!((ran.status, ran.out.as_str()), (2, ""));
        ran.says(&[reason]);
    }
}

#[test]
fn a_batch_answers_each_line_before_it_reads_the_next_and_goes_on_after_a_bad_one() {
    let home = tempdir().unwrap();
    let mut child = command(home.path(), &["check", "--batch"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, mut output) = (
        child.stdin.take().unwrap(),
        BufReader::new(child.stdout.take().unwrap()).lines(),
    );
    let mut ask = |line: &str| {
        writeln!(input, "{line}").unwrap();
        serde_json::from_str::<Value>(&output.next().unwrap().unwrap()).unwrap()
    };
    let exact =
        ask(r#"{"id": [7], "kind": "evaluate", "poly": [3, 0], "at": 0.1, "answer": "3/10"}"#);
    assert_eq!(
        (&exact["id"], &exact["verdict"]),
        (&json!([7]), &json!("right"))
    );
    assert!(ask("nonsense")["error"]["message"].is_string());
    assert_eq!(
        ask(r#"{"kind": "evaluate", "poly": "2x", "at": "1,5", "lang": "pl", "answer": 3}"#)["verdict"],
        "right"
    );
    drop(input);
    assert_eq!(child.wait().unwrap().code(), Some(2));
}

#[test]
fn commands_that_only_answer_write_nothing() {
    let home = tempdir().unwrap();
    for words in [
        &["show", "nest", "x^2+1"][..],
        &["solve", "nest", "x^2+1"],
        &["check", "count", "x", "--answer", "1"],
        &["pack", "check", "core-test"],
    ] {
        assert_eq!(run_in(home.path(), words, "").status, 0);
    }
    assert_eq!(home.path().read_dir().unwrap().count(), 0);
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = command(tempdir().unwrap().path(), &["learn", "sturm"])
        .stdin(Stdio::null())
        .stdout(writer)
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn the_core_test_passes_at_five_and_fails_at_four_and_progress_keeps_both() {
    let home = tempdir().unwrap();
    for (right, status) in [(5, 0), (4, 1)] {
        let taken = run_in(
            home.path(),
            &["test", "--plain"],
            &CORE_TEST[..right].join("\n"),
        );
        assert_eq!(taken.status, status);
        assert!(
            taken
                .out
                .lines()
                .last()
                .unwrap()
                .contains(&format!("{right}/6"))
        );
    }
    let progress = run_in(home.path(), &["progress", "--json"], "").json();
    let tests: Vec<_> = progress["tests"]
        .as_array()
        .unwrap()
        .iter()
        .map(|test| json!([test["pack"], test["score"], test["total"], test["passed"]]))
        .collect();
    assert_eq!(
        (&progress["answers"], tests),
        (
            &json!(9),
            vec![
                json!(["core-test", 5, 6, true]),
                json!(["core-test", 4, 6, false])
            ]
        )
    );
    run_in(home.path(), &["progress"], "").says(&["5/6  passed", "4/6  not passed"]);
}

#[test]
fn two_dozen_tutors_on_one_new_home_all_save() {
    let folder = tempdir().unwrap();
    let home = folder.path().join("shared");
    std::thread::scope(|scope| {
        for _ in 0..24 {
            scope.spawn(|| assert_eq!(run_in(&home, &["test"], &CORE_TEST.join("\n")).err, ""));
        }
    });
    let progress = run_in(&home, &["progress", "--json"], "").json();
    assert_eq!(
        (
            &progress["answers"],
            progress["tests"].as_array().unwrap().len()
        ),
        (&json!(24 * 6), 24)
    );
}

#[test]
fn a_seed_gives_the_same_fresh_test() {
    let paper = |seed: &str| {
        run(
            &["test", "--fresh", "--level", "3", "--seed", seed],
            &"\n".repeat(8),
        )
        .out
    };
    assert_eq!(paper("5"), paper("5"));
    assert_ne!(paper("5"), paper("6"));
}

#[test]
fn plain_mode_offers_every_activity_in_lines() {
    run(
        &["show", "evaluate", "x^3+4x^2+2x+3", "--at", "-1; 2; 3"],
        "",
    )
    .says(&["1; 3; −1; 4", "1; 6; 14; 31", "1; 7; 23; 72"]);
    let homework = [
        "practice", "--kind", "divide", "--poly", "x^2+1", "--by", "x-1",
    ];
    run(&homework, "1 1\n1 0 1\n1\n1\n:hint\n:hint\n1\n2\nx+1 R 2\n").says(&[
        "left out a column",
        "Multiply 1 by 1",
        "With help: 1",
    ]);
    run(
        &["explore", "x^4-x^3-2x+2"],
        "1\n:divide\n:newton\n:graph\n:undo\n",
    )
    .says(&["1 is a root", "≈1.2599", "It turns near"]);
    run(&["learn", "table"], "").says(&["Bring the first coefficient", "Set up the table"]);
    run(&[], "4\n1\n\n\n\n\n\n\n1\n:quit\n\n\n6\n").says(&["0/6", "Practise the misses", "Tests"]);
}

#[test]
fn a_flag_comes_before_a_saved_setting_and_that_before_the_system() {
    let home = tempdir().unwrap();
    let question = |words: &[&str]| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_horner"));
        command
            .args(["solve", "inequality", "x^2 <= 1"])
            .args(words)
            .env("HORNER_HOME", home.path())
            .env("LANGUAGE", "it")
            .env("LC_ALL", "it_IT.UTF-8");
        String::from_utf8(command.output().unwrap().stdout).unwrap()
    };
    assert!(!cfg!(target_os = "linux") || question(&[]).contains("[−1; 1]"));
    std::fs::write(home.path().join("settings.toml"), "language = 'pl'").unwrap();
    assert!(question(&[]).contains("⟨−1; 1⟩") && question(&[]).contains("W(x)"));
    assert!(question(&["--lang", "en", "--ascii"]).contains("[-1, 1]"));
}

#[test]
fn help_version_completions_and_the_manual() {
    run(&["--help"], "").says(&["Examples:", "horner practice --kind divide", "completions"]);
    run(&["--version"], "").says(&[env!("CARGO_PKG_VERSION")]);
    run(&["completions", "bash"], "").says(&["square-free", "--hand-in"]);
    run(&["man"], "").says(&[".TH horner", "HORNER PACK EXPORT", "answer"]);
    run(&["sovle"], "").says(&["Did you mean “solve”?"]);
}

#[test]
fn a_closed_pipe_changes_neither_a_status_nor_a_hand_in() {
    let home = tempdir().unwrap();
    let hand_in = home.path().join("a.json");
    for words in [
        &["check", "count", "x", "--answer", "7"][..],
        &[
            "test",
            "--student",
            "A",
            "--hand-in",
            hand_in.to_str().unwrap(),
        ],
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(
            command(home.path(), words)
                .stdin(Stdio::null())
                .stdout(writer)
                .output()
                .unwrap()
                .status
                .code(),
            Some(1)
        );
    }
    assert!(hand_in.exists());
}

#[test]
fn a_hand_in_replaces_only_the_same_students_own() {
    let home = tempdir().unwrap();
    let path = home.path().join("a.json");
    let take = |student: &str| {
        run_in(
            home.path(),
            &[
                "test",
                "--student",
                student,
                "--hand-in",
                path.to_str().unwrap(),
            ],
            "",
        )
    };
    assert_eq!(
        [
            take("Student A").status,
            take("student  a").status,
            take("Student B").status
        ],
        [1, 1, 2]
    );
    std::fs::write(&path, "notes").unwrap();
    take("Student A").says(&["Choose another name"]);
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "notes");
}

#[test]
fn skipping_after_a_wrong_answer_is_a_miss_and_is_remembered_as_one() {
    let home = tempdir().unwrap();
    run_in(
        home.path(),
        &["practice", "core-concepts"],
        "a\n:skip\n:quit\n",
    );
    run_in(
        home.path(),
        &["practice", "core-concepts"],
        &":skip\n".repeat(4),
    )
    .says(&["2 of 5", "Missed: 1. Skipped: 4."]);
}

#[test]
fn an_easy_problem_cannot_be_repeated_to_the_top_level() {
    let home = tempdir().unwrap();
    for _ in 0..8 {
        run_in(
            home.path(),
            &["practice", "--kind", "count", "--poly", "x^2"],
            ":direct\n2\n",
        );
    }
    assert_eq!(
        run_in(home.path(), &["progress", "--json"], "").json()["skills"][0]["level"],
        3
    );
}
