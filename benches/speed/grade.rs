//! Marking a year group's hand-ins.

use crate::dice::Dice;
use crate::judge;
use crate::pari::classroom;
use crate::process::Folder;
use crate::report::{Report, median};
use crate::scale::pack;
use serde_json::Value;

const STUDENTS: usize = 1000;
const QUESTIONS: usize = 20;
const ROUNDS: usize = 5;

pub(crate) fn run(report: &mut Report) {
    let (folder, cases, mut dice) = (Folder::new(), classroom(QUESTIONS), Dice::new(4));
    folder.write("test.toml", &pack(&cases));
    let key = judge::results(
        &folder
            .horner(&["solve", "--batch"], &judge::batch(&cases))
            .run(),
        QUESTIONS,
    );

    // One real hand-in is the pattern for the rest, in which every fourth answer or so is wrong.
    folder
        .horner(
            &[
                "test",
                "test.toml",
                "--plain",
                "--student",
                "A",
                "--hand-in",
                "pattern.json",
            ],
            "",
        )
        .run();
    let mut hand_in: Value =
        serde_json::from_slice(&std::fs::read(folder.path("pattern.json")).unwrap()).unwrap();
    std::fs::create_dir(folder.path("class")).unwrap();
    let mut right = 0;
    for student in 0..STUDENTS {
        let answer = |solved: &Value| {
            let (answer, is_right) = (solved["answer"].as_str().unwrap(), !dice.one_in(4));
            right += usize::from(is_right);
            if is_right {
                answer.to_owned()
            } else {
                format!("{answer} + {}", dice.between(1, 99))
            }
        };
        hand_in["answers"] = key.iter().map(answer).collect();
        hand_in["student"] = format!("Student {student}").into();
        folder.write(&format!("class/{student}.json"), &hand_in.to_string());
    }

    let mut job = folder.horner(&["grade", "test.toml", "class", "--json"], "");
    let seconds = median(&[(); ROUNDS].map(|()| job.time() / 1000.0));
    let graded: Vec<Value> = serde_json::from_str(&job.printed()).unwrap();
    let scores = graded.iter().map(|student| {
        student["score"]
            .to_string()
            .trim_matches('"')
            .parse::<usize>()
            .unwrap()
    });
    assert_eq!((graded.len(), scores.sum()), (STUDENTS, right));
    report.at_most("1,000 hand-ins of 20 answers", seconds, 2.0, "s", "");
}
