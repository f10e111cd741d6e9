//! Marking a year group's hand-ins.

use crate::dice::Dice;
use crate::judge;
use crate::pari::classroom;
use crate::process::Folder;
use crate::report::{Report, median_of_rounds};
use crate::scale::pack;
use serde_json::Value;
use std::fs;

const STUDENTS: usize = 1000;
const QUESTIONS: usize = 20;
const ROUNDS: usize = 5;

pub(crate) fn run(report: &mut Report) {
    let folder = Folder::new();
    let cases = classroom(QUESTIONS);
    folder.write("test.toml", &pack(&cases));

    let answer_key = judge::solve(&folder, &cases);
    let right_answers = write_class(&folder, &answer_key);

    let mut job = folder.horner(&["grade", "test.toml", "class", "--json"], "");
    let seconds = median_of_rounds(ROUNDS, || job.time() / 1000.0);

    let graded: Vec<Value> = serde_json::from_str(&job.printed()).unwrap();
    assert_eq!(graded.len(), STUDENTS);
    assert_eq!(graded.iter().map(score).sum::<usize>(), right_answers);

    report.at_most("1,000 hand-ins of 20 answers", seconds, 2.0, "s", "");

    let words = ["grade", "test.toml", "class", "--report", "report"];
    let mut job = folder.horner(&words, "").quiet();
    let seconds = median_of_rounds(ROUNDS, || job.time() / 1000.0);

    assert_eq!(
        fs::read_dir(folder.path("report")).unwrap().count(),
        STUDENTS + 1
    );
    report.at_most("The same, with a report", seconds, 10.0, "s", "");
}

/// One real hand-in, as the pattern for the rest.
fn pattern(folder: &Folder) -> Value {
    let sitting = ["test", "test.toml", "--plain"];
    let handing_in = ["--student", "A", "--hand-in", "pattern.json"];
    folder
        .horner(&[&sitting[..], &handing_in].concat(), "")
        .run();

    let saved = fs::read(folder.path("pattern.json")).unwrap();
    serde_json::from_slice(&saved).unwrap()
}

/// Writes hand-ins in which every fourth answer or so is wrong, and counts the right answers.
fn write_class(folder: &Folder, answer_key: &[Value]) -> usize {
    let mut hand_in = pattern(folder);
    fs::create_dir(folder.path("class")).unwrap();

    let mut dice = Dice::new(4);
    let mut right_answers = 0;
    for student in 0..STUDENTS {
        let mut answers = Vec::new();
        for solved in answer_key {
            let answer = solved["answer"].as_str().unwrap();
            if dice.one_in(4) {
                answers.push(format!("{answer} + {}", dice.between(1, 99)));
            } else {
                answers.push(answer.to_owned());
                right_answers += 1;
            }
        }

        hand_in["answers"] = answers.into();
        hand_in["student"] = format!("Student {student}").into();
        folder.write(&format!("class/{student}.json"), &hand_in.to_string());
    }

    right_answers
}

fn score(student: &Value) -> usize {
    let printed = student["score"].to_string();
    printed.trim_matches('"').parse().unwrap()
}
