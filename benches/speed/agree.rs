//! The comparison with PARI/GP as a check of its own, over every kind that gp can answer.

use crate::dice::Dice;
use crate::judge::{self, Case, Solved};
use crate::problems::{self, MAKERS};
use crate::process::Folder;
use crate::report::{Report, count_faults};
use serde_json::Value;

const EACH_KIND: usize = 600;

pub(crate) fn run(report: &mut Report) {
    let folder = Folder::new();
    let cases = draw_cases();
    let results = judge::solve(&folder, &cases);

    let solved = judge::paired(&cases, &results);
    let mut answered = solved.clone();
    answered.retain(|solved| solved.result["answer"].is_string());

    let disagreements = judge::disagreements(&folder, &solved);
    let detail = format!(
        "{} problems of {} kinds, {} with an answer",
        cases.len(),
        MAKERS.len(),
        answered.len()
    );
    report.none("Disagreements with gp", disagreements, &detail);

    let not_right = not_marked_right(&folder, &answered);
    report.none("Own answers not marked right", not_right, "");

    let decoys = decoys(&answered);
    let passed = let_pass(&folder, &decoys);
    let detail = format!("of {}", decoys.len());
    report.none("Decoy answers that gp let pass", passed, &detail);
}

fn draw_cases() -> Vec<Case> {
    let seed = match std::env::var("SEED") {
        Ok(seed) => seed.parse().expect("SEED is a whole number"),
        Err(_) => 1,
    };
    let mut dice = Dice::new(seed);

    MAKERS
        .into_iter()
        .flat_map(|maker| [maker; EACH_KIND])
        .map(|maker| problems::draw(&mut dice, maker))
        .collect()
}

fn not_marked_right(folder: &Folder, answered: &[Solved]) -> usize {
    let lines: Vec<_> = answered.iter().map(line_with_answer).collect();
    let printed = folder.horner(&["check", "--batch"], &lines.concat()).run();
    let markings = judge::results(&printed, lines.len());

    let faults = lines
        .iter()
        .zip(markings)
        .filter(|(_, marking)| marking["verdict"] != "right")
        .map(|(line, marking)| format!("problem {line}  tutor {marking}"));
    count_faults(faults)
}

fn line_with_answer(solved: &Solved) -> String {
    let mut json = solved.case.json.clone();
    json["answer"] = solved.result["answer"].clone();
    format!("{json}\n")
}

/// The comparison has to be able to fail: it is shown each problem with the next one's answer.
fn decoys<'a>(answered: &[Solved<'a>]) -> Vec<Solved<'a>> {
    let mut decoys = Vec::new();

    for [this, next] in answered.array_windows() {
        let is_same_kind = this.case.json["kind"] == next.case.json["kind"];
        if is_same_kind && differ(this.result, next.result) {
            decoys.push(Solved {
                case: this.case,
                result: next.result,
            });
        }
    }

    decoys
}

/// An answer is written in one way only, except that 2 may be 2.00.
fn differ(first: &Value, second: &Value) -> bool {
    let decimal = |result: &Value| result["answer"].as_str()?.parse::<f64>().ok();
    let is_same_decimal = decimal(first).is_some() && decimal(first) == decimal(second);

    first["answer"] != second["answer"] && !is_same_decimal
}

/// Counts the decoys that gp agrees with.
fn let_pass(folder: &Folder, decoys: &[Solved]) -> usize {
    let faults = decoys
        .iter()
        .zip(judge::agreements(folder, decoys))
        .filter(|&(_, agrees)| agrees)
        .map(|(decoy, _)| format!("problem {}\n  decoy {}", decoy.case.json, decoy.result));
    count_faults(faults)
}
