//! The comparison with PARI/GP as a check of its own, over every kind that gp can answer.

use crate::dice::Dice;
use crate::judge::{self, Case};
use crate::problems::{self, MAKERS};
use crate::process::Folder;
use crate::report::{Report, count_faults};
use serde_json::Value;

const EACH_KIND: usize = 600;

pub(crate) fn run(report: &mut Report) {
    let seed =
        std::env::var("SEED").map_or(1, |seed| seed.parse().expect("SEED is a whole number"));
    let (folder, mut dice) = (Folder::new(), Dice::new(seed));
    let makers = MAKERS.into_iter().flat_map(|maker| [maker; EACH_KIND]);
    let cases: Vec<_> = makers
        .map(|maker| problems::draw(&mut dice, maker))
        .collect();
    let results = judge::results(
        &folder
            .horner(&["solve", "--batch"], &judge::batch(&cases))
            .run(),
        cases.len(),
    );
    let answered: Vec<_> = cases
        .iter()
        .zip(&results)
        .filter(|pair| pair.1["answer"].is_string())
        .collect();

    let detail = format!(
        "{} problems of {} kinds, {} with an answer",
        cases.len(),
        MAKERS.len(),
        answered.len()
    );
    report.at_most(
        "Disagreements with gp",
        judge::disagreements(&folder, &cases, &results) as f64,
        0.0,
        "",
        &detail,
    );
    report.at_most(
        "Own answers not marked right",
        not_marked_right(&folder, &answered) as f64,
        0.0,
        "",
        "",
    );

    // The comparison has to be able to fail: it is shown each problem with the next one's answer.
    let swapped: Vec<_> = (answered.windows(2))
        .filter(|pair| {
            pair[0].0.json["kind"] == pair[1].0.json["kind"] && differ(pair[0].1, pair[1].1)
        })
        .map(|pair| (pair[0].0, pair[1].1))
        .collect();
    let agreed = judge::agreements(&folder, swapped.iter().copied());
    let passed = swapped.iter().zip(agreed).filter(|pair| pair.1);
    let passed = count_faults(
        passed.map(|((case, result), _)| format!("problem {}\n  decoy {result}", case.json)),
    );
    report.at_most(
        "Decoy answers that gp let pass",
        passed as f64,
        0.0,
        "",
        &format!("of {}", swapped.len()),
    );
}

/// An answer is written in one way only, except that 2 may be 2.00.
fn differ(first: &Value, second: &Value) -> bool {
    let decimal = |result: &Value| result["answer"].as_str()?.parse::<f64>().ok();
    first["answer"] != second["answer"]
        && decimal(first).is_none_or(|value| decimal(second) != Some(value))
}

fn not_marked_right(folder: &Folder, answered: &[(&Case, &Value)]) -> usize {
    let with_answer = |(case, result): &(&Case, &Value)| {
        let mut json = case.json.clone();
        json["answer"] = result["answer"].clone();
        format!("{json}\n")
    };
    let lines: Vec<_> = answered.iter().map(with_answer).collect();
    let markings = judge::results(
        &folder.horner(&["check", "--batch"], &lines.concat()).run(),
        lines.len(),
    );
    let faulty = lines
        .iter()
        .zip(markings)
        .filter(|(_, marking)| marking["verdict"] != "right");
    count_faults(faulty.map(|(line, marking)| format!("problem {line}  tutor {marking}")))
}
