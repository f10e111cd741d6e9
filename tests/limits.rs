//! Input at and past the limits gets an answer, or a refusal that names the limit.

mod support;

use serde_json::{Value, json};
use support::{Ran, horner};
use tempfile::tempdir;

// How a refusal names each limit.
const DEGREE: &str = "degree may be 200";
const DIGITS: &str = "200 digits";
const CHARACTERS: &str = "characters long";
const DEPTH: &str = "256 deep";

fn batch(subcommand: &str, lines: &str) -> Ran {
    let home = tempdir().unwrap();
    let mut command = horner(home.path());
    command.args([subcommand, "--batch", "--lang", "en"]);

    let ran = Ran::of(command, lines);
    assert!(matches!(ran.status, 0 | 2), "{}", ran.err);
    ran
}

fn solve(problem: &Value) -> Value {
    batch("solve", &problem.to_string()).json()
}

fn check(mut problem: Value, answer: &str) -> Value {
    problem["answer"] = answer.into();
    batch("check", &problem.to_string()).json()
}

fn expand(poly: &str) -> Value {
    solve(&json!({"kind": "expand", "poly": poly}))
}

/// A problem whose answer is 1.
fn one() -> Value {
    json!({"kind": "evaluate", "poly": "x", "at": 1})
}

fn nested(open: &str, inside: &str, close: &str, depth: usize) -> String {
    format!("{}{inside}{}", open.repeat(depth), close.repeat(depth))
}

fn bracketed(inside: &str, depth: usize) -> String {
    nested("(", inside, ")", depth)
}

#[track_caller]
fn assert_refused(result: &Value, limit: &str) {
    let of_problem = result["error"]["message"].as_str();
    let of_answer = result["message"].as_str();
    let message = of_problem.or(of_answer).unwrap_or_default();

    assert!(message.contains("limit"), "{result}");
    assert!(message.contains(limit), "{result}");
}

#[test]
fn huge_powers_are_refused_before_they_are_computed() {
    assert_refused(&expand("9^9^9^9"), CHARACTERS);
    assert_refused(&expand("(x+1)^100000"), DEGREE);
    assert_refused(&check(one(), "((9^999)^999)^999"), CHARACTERS);
    assert_refused(&check(one(), "(1+sqrt(2))^16000000"), CHARACTERS);

    let huge_json_number = r#"{"kind": "evaluate", "poly": "x", "at": 1e999999999}"#;
    assert_refused(&batch("solve", huge_json_number).json(), CHARACTERS);
}

#[test]
fn degree_digits_and_points_stop_at_200() {
    assert_eq!(expand("x^200 + 1")["answer"], "x^200 + 1");
    assert_refused(&expand("x^201 + 1"), DEGREE);

    let longest = "7".repeat(200);
    assert_eq!(expand(&longest)["answer"], longest);
    assert_refused(&expand(&"7".repeat(201)), DIGITS);
    assert_refused(&expand("10^200"), DIGITS);

    let interpolate = |count: usize| {
        let points: Vec<_> = (0..count).map(|x| [x, x]).collect();
        solve(&json!({"kind": "interpolate", "points": points}))
    };
    assert_eq!(interpolate(200)["answer"], "x");
    assert_refused(&interpolate(201), "200 points");
}

#[test]
fn brackets_go_256_deep() {
    assert_eq!(check(one(), &bracketed("1", 256))["verdict"], "right");
    assert_refused(&check(one(), &bracketed("1", 257)), DEPTH);

    let deepest_sum = nested("(x+", "1", ")", 256);
    assert_eq!(expand(&deepest_sum)["answer"], "256x + 1");
    assert_refused(&expand(&bracketed("x", 257)), DEPTH);

    let inequality = json!({"kind": "inequality", "poly": "x > 0"});
    assert_refused(&check(inequality, &bracketed("x > 0", 300)), DEPTH);
}

#[test]
fn long_runs_of_signs_powers_and_roots_are_refused() {
    for prefix in ["-", "1^", "√", "\\frac"] {
        let answer = prefix.repeat(5000) + "1";
        assert_refused(&check(one(), &answer), DEPTH);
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
    let taylor = json!({"kind": "taylor", "poly": "x^200", "at": "10^10"});
    assert_refused(&solve(&taylor), CHARACTERS);

    let base = json!({"kind": "base", "number": "0.00000001", "to": 3});
    assert_refused(&solve(&base), CHARACTERS);
}

#[test]
fn astronomically_many_candidates_steps_or_digits_are_refused() {
    let poly = "963761198400x^3 + 897612484786617601x + 2^20*3^20*5^20*7^20";
    let candidates = json!({"kind": "candidates", "poly": poly});
    assert_refused(&solve(&candidates), "candidates");

    for input in ["steps", "digits"] {
        let newton = json!({"kind": "newton", "poly": "x^2 - 2", "start": 1, input: "10^30"});
        assert_refused(&solve(&newton), input);
    }
}

#[test]
fn a_huge_number_under_a_root_is_refused_unless_it_is_a_square() {
    assert_refused(&check(one(), "sqrt(10^150 + 7)"), "under the root");
    assert_eq!(expand("sqrt((10^80 + 7)^2) - 10^80")["answer"], "7");
}

#[test]
fn work_that_is_too_much_is_refused() {
    let product = "2^300000*".repeat(100) + "1";
    assert_refused(&check(one(), &product), "work");
}

#[test]
fn a_long_chain_of_divisions_is_read_back() {
    let chain = "1/".repeat(20_000) + "1";
    let marking = check(one(), &chain);
    assert_eq!(marking["verdict"], "unfinished");

    let read = marking["read"].as_str().unwrap();
    assert_eq!(check(one(), read)["read"], read);
}

#[test]
fn a_deep_continued_fraction_is_read_back() {
    let typed = nested("1/(0+", "1", ")", 100);
    let spaced = nested("1/(0 + ", "1", ")", 100);

    assert_eq!(check(one(), &typed)["read"], spaced);
}

#[test]
fn a_division_may_be_nothing_but_separators() {
    let division = json!({"kind": "divide", "poly": "x^2", "by": "x - 1"});
    let separators = ";".repeat(99_000);

    assert_eq!(check(division, &separators)["verdict"], "unreadable");
}

#[test]
fn multiplicities_do_not_fill_the_memory() {
    let roots = "1 (200x); ".repeat(3000) + "1";
    let problem = json!({"kind": "from-roots", "roots": roots});

    assert_refused(&solve(&problem), "work");
}

#[test]
fn a_bound_with_a_high_root_is_marked() {
    let problem = json!({"kind": "bounds", "poly": "2x^51 - 7x^4 - 1", "rule": "radical"});
    let bound = "2*(7/2)^(1/47)";

    assert_eq!(solve(&problem)["answer"], bound);
    assert_eq!(check(problem, bound)["verdict"], "right");
}

#[test]
fn a_taylor_form_may_end_in_a_sum() {
    let problem = json!({"kind": "taylor", "poly": "x^2", "at": "1 + sqrt(2)"});
    let answer = "(x - 1 - sqrt(2))^2 + (2 + 2sqrt(2))(x - 1 - sqrt(2)) + 3 + 2sqrt(2)";

    assert_eq!(check(problem, answer)["verdict"], "right");
}

#[test]
fn a_batch_goes_on_after_a_line_that_is_too_long() {
    let too_long = "[".repeat(3_000_000);
    let ran = batch("solve", &format!("{too_long}\n{}", one()));

    let lines = ran.out.lines();
    let results: Vec<Value> = lines.map(|line| line.parse().unwrap()).collect();
    assert_refused(&results[0], CHARACTERS);
    assert_eq!(results[1]["answer"], "1");
}

#[cfg(unix)]
#[test]
fn a_line_that_never_ends_is_refused() {
    let home = tempdir().unwrap();
    let endless = std::fs::File::open("/dev/zero").unwrap();

    let mut command = horner(home.path());
    command.args(["solve", "--batch", "--lang", "en"]);
    let output = command.stdin(endless).output().unwrap();

    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains(CHARACTERS));
}
