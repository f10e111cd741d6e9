//! Input at and past the limits gets an answer, or a refusal that names the limit.

use assert_cmd::Command;
use serde_json::{Value, json};
use std::time::Duration;

/// Only a guard against a hang. No test here depends on how long anything takes.
const PATIENCE: Duration = Duration::from_mins(2);

const DEGREE: &str = "degree may be 200";
const DIGITS: &str = "200 digits";
const CHARACTERS: &str = "characters long";
const DEPTH: &str = "256 deep";

fn batch(command: &str, input: String) -> Vec<Value> {
    let home = tempfile::tempdir().unwrap();
    let mut horner = Command::new(env!("CARGO_BIN_EXE_horner"));
    horner
        .args([command, "--batch", "--lang", "en"])
        .env("HORNER_HOME", home.path());
    let output = horner
        .write_stdin(input)
        .timeout(PATIENCE)
        .output()
        .unwrap();
    assert!(
        matches!(output.status.code(), Some(0 | 2)),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout)
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

fn solve(problem: &Value) -> Value {
    batch("solve", problem.to_string()).remove(0)
}

fn check(mut problem: Value, answer: &str) -> Value {
    problem["answer"] = answer.into();
    batch("check", problem.to_string()).remove(0)
}

fn expand(poly: &str) -> Value {
    json!({"kind": "expand", "poly": poly})
}

/// A problem whose answer is 1.
fn one() -> Value {
    json!({"kind": "evaluate", "poly": "x", "at": 1})
}

fn nested(open: &str, inside: &str, close: &str, depth: usize) -> String {
    format!("{}{inside}{}", open.repeat(depth), close.repeat(depth))
}

#[track_caller]
fn assert_refused(result: &Value, limit: &str) {
    let message = result["error"]["message"]
        .as_str()
        .or(result["message"].as_str())
        .unwrap_or_default();
    assert!(
        message.contains("limit") && message.contains(limit),
        "{result}"
    );
}

#[test]
fn huge_powers_are_refused_before_they_are_computed() {
    assert_refused(&solve(&expand("9^9^9^9")), CHARACTERS);
    assert_refused(&solve(&expand("(x+1)^100000")), DEGREE);
    assert_refused(&check(one(), "((9^999)^999)^999"), CHARACTERS);
    assert_refused(&check(one(), "(1+sqrt(2))^16000000"), CHARACTERS);
    assert_refused(
        &batch(
            "solve",
            r#"{"kind": "evaluate", "poly": "x", "at": 1e999999999}"#.into(),
        )[0],
        CHARACTERS,
    );
}

#[test]
fn degree_digits_and_points_stop_at_200() {
    assert_eq!(solve(&expand("x^200 + 1"))["answer"], "x^200 + 1");
    assert_refused(&solve(&expand("x^201 + 1")), DEGREE);
    assert_eq!(solve(&expand(&"7".repeat(200)))["answer"], "7".repeat(200));
    assert_refused(&solve(&expand(&"7".repeat(201))), DIGITS);
    assert_refused(&solve(&expand("10^200")), DIGITS);
    let through = |count| json!({"kind": "interpolate", "points": (0..count).map(|x| [x, x]).collect::<Vec<_>>()});
    assert_eq!(solve(&through(200))["answer"], "x");
    assert_refused(&solve(&through(201)), "200 points");
}

#[test]
fn brackets_go_256_deep() {
    assert_eq!(
        check(one(), &nested("(", "1", ")", 256))["verdict"],
        "right"
    );
    assert_eq!(
        solve(&expand(&nested("(x+", "1", ")", 256)))["answer"],
        "256x + 1"
    );
    assert_refused(&check(one(), &nested("(", "1", ")", 257)), DEPTH);
    assert_refused(&solve(&expand(&nested("(", "x", ")", 257))), DEPTH);
    assert_refused(
        &check(
            json!({"kind": "inequality", "poly": "x > 0"}),
            &nested("(", "x > 0", ")", 300),
        ),
        DEPTH,
    );
}

#[test]
fn long_runs_of_signs_powers_and_roots_are_refused() {
    for run in ["-", "1^", "√", "\\frac"] {
        assert_refused(&check(one(), &(run.repeat(5000) + "1")), DEPTH);
    }
}

#[test]
fn an_answer_may_have_100_000_characters() {
    let padded = |length: usize| " ".repeat(length - 1) + "1";
    assert_eq!(check(one(), &padded(100_000))["verdict"], "right");
    assert_refused(&check(one(), &padded(100_001)), CHARACTERS);
}

#[test]
fn an_answer_too_long_to_write_is_refused() {
    let poly = json!({"kind": "taylor", "poly": "x^200", "at": "10^10"});
    assert_refused(&solve(&poly), CHARACTERS);
    assert_refused(
        &solve(&json!({"kind": "base", "number": "0.00000001", "to": 3})),
        CHARACTERS,
    );
}

#[test]
fn astronomically_many_candidates_steps_or_digits_are_refused() {
    assert_refused(
        &solve(
            &json!({"kind": "candidates", "poly": "963761198400x^3 + 897612484786617601x + 2^20*3^20*5^20*7^20"}),
        ),
        "candidates",
    );
    for key in ["steps", "digits"] {
        assert_refused(
            &solve(&json!({"kind": "newton", "poly": "x^2 - 2", "start": 1, key: "10^30"})),
            key,
        );
    }
}

#[test]
fn a_huge_number_under_a_root_is_refused_unless_it_is_a_square() {
    assert_refused(&check(one(), "sqrt(10^150 + 7)"), "under the root");
    assert_eq!(solve(&expand("sqrt((10^80 + 7)^2) - 10^80"))["answer"], "7");
}

#[test]
fn work_that_is_too_much_is_refused() {
    assert_refused(&check(one(), &("2^300000*".repeat(100) + "1")), "work");
}

#[test]
fn a_long_chain_of_divisions_is_read_back() {
    let marking = check(one(), &("1/".repeat(20_000) + "1"));
    assert_eq!(marking["verdict"], "unfinished");
    assert_eq!(
        check(one(), marking["read"].as_str().unwrap())["read"],
        marking["read"]
    );
}

#[test]
fn a_deep_continued_fraction_is_read_back() {
    assert_eq!(
        check(one(), &nested("1/(0+", "1", ")", 100))["read"],
        nested("1/(0 + ", "1", ")", 100)
    );
}

#[test]
fn a_division_may_be_nothing_but_separators() {
    let division = json!({"kind": "divide", "poly": "x^2", "by": "x - 1"});
    assert_eq!(
        check(division, &";".repeat(99_000))["verdict"],
        "unreadable"
    );
}

#[test]
fn multiplicities_do_not_fill_the_memory() {
    assert_refused(
        &solve(&json!({"kind": "from-roots", "roots": "1 (200x); ".repeat(3000) + "1"})),
        "work",
    );
}

#[test]
fn a_bound_with_a_high_root_is_marked() {
    let problem = json!({"kind": "bounds", "poly": "2x^51 - 7x^4 - 1", "rule": "radical"});
    assert_eq!(solve(&problem)["answer"], "2*(7/2)^(1/47)");
    assert_eq!(check(problem, "2*(7/2)^(1/47)")["verdict"], "right");
}

#[test]
fn a_taylor_form_may_end_in_a_sum() {
    let problem = json!({"kind": "taylor", "poly": "x^2", "at": "1 + sqrt(2)"});
    let answer = "(x - 1 - sqrt(2))^2 + (2 + 2sqrt(2))(x - 1 - sqrt(2)) + 3 + 2sqrt(2)";
    assert_eq!(check(problem, answer)["verdict"], "right");
}

#[test]
fn a_batch_goes_on_after_a_line_that_is_too_long() {
    let results = batch("solve", format!("{}\n{}", "[".repeat(3_000_000), one()));
    assert_refused(&results[0], CHARACTERS);
    assert_eq!(results[1]["answer"], "1");
}

#[cfg(unix)]
#[test]
fn a_line_that_never_ends_is_refused() {
    let home = tempfile::tempdir().unwrap();
    let mut horner = std::process::Command::new(env!("CARGO_BIN_EXE_horner"));
    horner
        .args(["solve", "--batch", "--lang", "en"])
        .env("HORNER_HOME", home.path());
    let output = horner
        .stdin(std::fs::File::open("/dev/zero").unwrap())
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains(CHARACTERS));
}
