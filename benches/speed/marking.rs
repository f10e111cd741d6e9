//! How long a student waits for a mark. `check --batch` is asked a line at a time, so each time
//! also holds the reading and the solving of the problem.

use crate::dice::{Dice, product, written};
use crate::judge;
use crate::pari::classroom;
use crate::process::{Folder, milliseconds_since};
use crate::report::{Report, median, quantile};
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Stdio};
use std::time::Instant;

const PROBLEMS: usize = 1_000;

/// A `check --batch` that is kept running.
struct Checker {
    child: Child,
    replies: BufReader<ChildStdout>,
}

impl Checker {
    fn start(folder: &Folder) -> Self {
        let mut command = folder.command(&["check", "--batch"]);
        command.stdin(Stdio::piped()).stdout(Stdio::piped());

        let mut child = command.spawn().unwrap();
        let replies = BufReader::new(child.stdout.take().unwrap());
        Self { child, replies }
    }

    /// The verdict, and the milliseconds that it took.
    fn ask(&mut self, question: &Value) -> (Value, f64) {
        let line = format!("{question}\n");
        let input = self.child.stdin.as_mut().unwrap();
        let mut reply = String::new();

        let start = Instant::now();
        input.write_all(line.as_bytes()).unwrap();
        self.replies.read_line(&mut reply).unwrap();
        let time = milliseconds_since(start);

        let mut reply: Value = serde_json::from_str(&reply).unwrap();
        (reply["verdict"].take(), time)
    }
}

pub(crate) fn run(report: &mut Report) {
    let folder = Folder::new();
    let mut checker = Checker::start(&folder);

    let times = diagnoses(&folder, &mut checker);
    let what = "Wrong answer diagnosed, 99th percentile";
    report_times(report, what, &times, 20.0);

    let times = working_lines(&mut checker);
    let what = "Line of a working marked, 99th percentile";
    report_times(report, what, &times, 5.0);

    // Waiting closes the input, which ends the batch.
    checker.child.wait().unwrap();
}

fn report_times(report: &mut Report, what: &str, times: &[f64], target: f64) {
    let detail = format!("median {:.2} ms", median(times));
    report.at_most(what, quantile(times, 0.99), target, "ms", &detail);
}

/// Few of these answers come of a slip, so most searches for one run to their end.
fn diagnoses(folder: &Folder, checker: &mut Checker) -> Vec<f64> {
    let mut dice = Dice::new(6);
    let cases = classroom(PROBLEMS);
    let results = judge::solve(folder, &cases);

    let mut times = Vec::new();
    for (case, result) in cases.into_iter().zip(results) {
        let mut question = case.json;
        question["answer"] = spoilt(result["answer"].as_str().unwrap(), &mut dice).into();

        let (verdict, time) = checker.ask(&question);
        assert_eq!(verdict, "wrong", "{question}");
        times.push(time);
    }
    times
}

/// With another last digit in one of its numbers that is no exponent.
fn spoilt(answer: &str, dice: &mut Dice) -> String {
    let mut bytes = answer.as_bytes().to_vec();
    let ends_number = |&at: &usize| {
        let goes_on = bytes.get(at + 1).is_some_and(u8::is_ascii_digit);
        bytes[at].is_ascii_digit() && !goes_on && !bytes[..at].ends_with(b"^")
    };
    let places: Vec<_> = (0..bytes.len()).filter(ends_number).collect();

    let digit = &mut bytes[dice.pick(&places)];
    *digit = if *digit == b'9' { b'8' } else { *digit + 1 };
    String::from_utf8(bytes).unwrap()
}

/// For each working, its time over its lines. Every other one goes wrong half way.
fn working_lines(checker: &mut Checker) -> Vec<f64> {
    let mut dice = Dice::new(7);

    let mut times = Vec::new();
    for index in 0..PROBLEMS {
        let roots = [dice.between(-6, -1), dice.between(1, 4), dice.between(5, 9)];
        let goes_wrong = index % 2 == 1;
        let (poly, lines) = solved_cubic(roots, goes_wrong);

        let question = json!({"kind": "roots", "poly": poly, "working": lines});
        let (verdict, time) = checker.ask(&question);
        let wanted = if goes_wrong { "wrong" } else { "right" };
        assert_eq!(verdict, wanted, "{question}");
        times.push(time / lines.len() as f64);
    }
    times
}

/// The cubic with these roots, and a student's lines that solve it.
fn solved_cubic([first, second, third]: [i64; 3], goes_wrong: bool) -> (String, [String; 5]) {
    let quadratic = product(&[1, -second], &[1, -third]);
    let cubic = product(&quadratic, &[1, -first]);

    let factor = |root: i64| format!("({})", written(&[1, -root]));
    let third = if goes_wrong { -third } else { third };
    let lines = [
        format!("P({first}) = 0"),
        format!("1 {} {} 0", quadratic[1], quadratic[2]),
        format!("{}({}) = 0", factor(first), written(&quadratic)),
        format!("{} = 0", [first, second, third].map(factor).concat()),
        format!("x = {first} or x = {second} or x = {third}"),
    ];
    (written(&cubic), lines)
}
