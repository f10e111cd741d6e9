//! Runs the example tables of docs/answers.md, and the further ones in notations.md, through `check --batch`.

use serde_json::{Map, Value, json};
use std::collections::BTreeSet;

const PAGE: &str = include_str!("../docs/answers.md");

struct Example {
    /// A line of the batch.
    asked: Value,
    verdict: String,
    slip: Option<String>,
}

fn cells(row: &str) -> Vec<String> {
    // An escaped bar belongs to its cell.
    row.replace(r"\|", "\0")
        .trim_matches('|')
        .split('|')
        .map(|cell| cell.trim().replace('\0', "|"))
        .collect()
}

fn code_spans(cell: &str) -> impl Iterator<Item = &str> {
    cell.split('`').skip(1).step_by(2)
}

/// A cell such as "roots `x^2 - 2` `--over=reals`".
fn problem(cell: &str) -> Map<String, Value> {
    let keys = code_spans(cell).map(|span| match span.strip_prefix("--") {
        Some(option) => option.split_once('=').unwrap_or((option, "true")),
        None => ("poly", span),
    });
    let usual = [("kind", cell.split(' ').next().unwrap()), ("lang", "en")];
    usual
        .into_iter()
        .chain(keys)
        .map(|(key, value)| (key.to_owned(), json!(value)))
        .collect()
}

/// Each answer in each table that has a Problem column. A row with no problem keeps the one above it.
fn examples(page: &str) -> Vec<Example> {
    let mut examples = Vec::new();
    for table in page.split("\n\n").filter(|block| block.starts_with('|')) {
        let rows: Vec<_> = table.lines().map(cells).collect();
        let column = |name: &str| rows[0].iter().position(|heading| heading == name);
        let Some(problems) = column("Problem") else {
            continue;
        };
        let mut asked = Map::new();
        for row in &rows[2..] {
            if !row[problems].is_empty() {
                asked = problem(&row[problems]);
            }
            let verdict = column("Verdict").map_or("wrong", |at| &row[at]);
            let slip = column("Slip").and_then(|at| code_spans(&row[at]).next());
            for answer in code_spans(&row[column("Answers").unwrap()]) {
                asked.insert("answer".to_owned(), json!(answer));
                let (verdict, slip) = (verdict.to_owned(), slip.map(str::to_owned));
                examples.push(Example {
                    asked: asked.clone().into(),
                    verdict,
                    slip,
                });
            }
        }
    }
    examples
}

fn assert_all_hold(page: &str, at_least: usize) {
    let examples = examples(page);
    assert!(
        examples.len() >= at_least,
        "only {} examples were found",
        examples.len()
    );
    let home = tempfile::tempdir().unwrap();
    let output = assert_cmd::Command::new(env!("CARGO_BIN_EXE_horner"))
        .env("HORNER_HOME", home.path())
        .args(["check", "--batch"])
        .write_stdin(
            examples
                .iter()
                .map(|example| example.asked.to_string() + "\n")
                .collect::<String>(),
        )
        .output()
        .unwrap();
    let results: Vec<Value> = String::from_utf8(output.stdout)
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert_eq!(results.len(), examples.len());
    let fault = |(example, result): (&Example, &Value)| {
        let holds = result["verdict"] == example.verdict
            && example
                .slip
                .as_ref()
                .is_none_or(|slip| result["slip"] == *slip);
        (!holds).then(|| {
            format!(
                "{} should be {}, but is {result}",
                example.asked, example.verdict
            )
        })
    };
    let faults: Vec<_> = examples.iter().zip(&results).filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_example_in_the_docs_is_marked_as_it_says() {
    assert_all_hold(PAGE, 200);
}

#[test]
fn further_notations_are_marked_as_listed() {
    assert_all_hold(include_str!("notations.md"), 1000);
}

#[test]
fn the_docs_list_every_slip() {
    let messages = include_str!("../assets/locales/en/marking.ftl").lines();
    let slips: BTreeSet<_> = messages
        .filter_map(|line| Some(line.strip_prefix("slip-")?.split_once(" =")?.0))
        .collect();
    let listed: BTreeSet<_> = PAGE
        .lines()
        .filter_map(|row| Some(row.strip_prefix("| `")?.split_once('`')?.0))
        .collect();
    assert!(
        slips.len() > 30 && slips.is_subset(&listed),
        "{:?}",
        slips.difference(&listed)
    );
}
