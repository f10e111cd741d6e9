//! Runs the examples in the docs, and the further ones in notations.md, through the binary.

use assert_cmd::Command;
use serde_json::{Map, Value, json};
use std::collections::BTreeSet;

const ANSWERS: &str = include_str!("../docs/answers.md");
const SLIPS: &str = include_str!("../docs/slips.md");
const KINDS: &str = include_str!("../docs/kinds.md");
const COMMANDS: &str = include_str!("../docs/commands.md");
const NOTATIONS: &str = include_str!("notations.md");

struct Example {
    /// A line of the batch.
    asked: Value,
    verdict: String,
    /// `None` means that no slip may be named.
    slip: Option<String>,
    /// A slip that must explain the answer alone, though an older name may come first.
    explanation: Option<String>,
}

fn horner(arguments: &[&str], input: String) -> String {
    let home = tempfile::tempdir().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_horner"));
    command.env("HORNER_HOME", home.path());
    command.args(["--lang", "en"]).args(arguments);

    let output = command.write_stdin(input).output().unwrap();
    String::from_utf8(output.stdout).unwrap()
}

fn cells(row: &str) -> Vec<String> {
    // An escaped bar belongs to its cell.
    let row = row.replace(r"\|", "\0");
    let cells = row.trim_matches('|').split('|');
    cells.map(|cell| cell.trim().replace('\0', "|")).collect()
}

fn code_spans(cell: &str) -> impl Iterator<Item = &str> {
    cell.split('`').skip(1).step_by(2)
}

/// A cell that holds a kind, and then its polynomial and flags as code.
fn problem(cell: &str) -> Map<String, Value> {
    let mut problem = Map::new();
    let kind = cell.split(' ').next().unwrap();
    problem.insert("kind".to_owned(), json!(kind));

    for span in code_spans(cell) {
        let (name, value) = match span.strip_prefix("--") {
            Some(flag) => flag.split_once('=').unwrap_or((flag, "true")),
            None => ("poly", span),
        };
        problem.insert(name.to_owned(), json!(value));
    }
    problem
}

/// Each answer in a table that has a Problem column. A row with no problem keeps the one above it.
fn examples_in(table: &str) -> Vec<Example> {
    let rows: Vec<_> = table.lines().map(cells).collect();
    let column = |name: &str| rows[0].iter().position(|heading| heading == name);
    let (Some(problems), Some(answers)) = (column("Problem"), column("Answers")) else {
        return Vec::new();
    };

    let mut examples = Vec::new();
    let mut asked = Map::new();
    for row in &rows[2..] {
        if !row[problems].is_empty() {
            asked = problem(&row[problems]);
        }

        // A table with no column for slips names them after the verdict.
        let outcome = column("Verdict").map_or("wrong", |at| &row[at]);
        let verdict = outcome.split(' ').next().unwrap();
        let slip = code_spans(column("Slip").map_or(outcome, |at| &row[at])).next();

        let explanation = column("Explanation").and_then(|at| code_spans(&row[at]).next());

        for answer in code_spans(&row[answers]) {
            asked.insert("answer".to_owned(), json!(answer));
            examples.push(Example {
                asked: asked.clone().into(),
                verdict: verdict.to_owned(),
                slip: slip.map(str::to_owned),
                explanation: explanation.map(str::to_owned),
            });
        }
    }
    examples
}

fn assert_all_hold(page: &str, at_least: usize) {
    let tables = page.split("\n\n").filter(|block| block.starts_with('|'));
    let examples: Vec<_> = tables.flat_map(examples_in).collect();
    assert!(
        examples.len() >= at_least,
        "only {} examples",
        examples.len()
    );

    let lines = examples
        .iter()
        .map(|example| example.asked.to_string() + "\n");
    let results = horner(&["check", "--batch"], lines.collect());
    assert_eq!(results.lines().count(), examples.len());

    let mut faults = Vec::new();
    for (
        Example {
            asked,
            verdict,
            slip,
            explanation,
        },
        line,
    ) in examples.iter().zip(results.lines())
    {
        let result: Value = serde_json::from_str(line).unwrap();
        let is_explained = match explanation {
            Some(slip) => result["explanations"]
                .as_array()
                .unwrap()
                .contains(&json!([slip])),
            None => result["slip"] == json!(slip),
        };

        if result["verdict"] != *verdict || !is_explained {
            faults.push(format!(
                "{asked} should be {verdict} with {slip:?}, but is {result}"
            ));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// The words of a shell command that has no quotes but double ones.
fn shell_words(command: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for (index, part) in command.split('"').enumerate() {
        if index % 2 == 1 {
            words.push(part);
        } else {
            words.extend(part.split_whitespace());
        }
    }
    words
}

#[test]
fn every_answer_in_the_docs_is_marked_as_it_says() {
    assert_all_hold(ANSWERS, 170);
    assert_all_hold(SLIPS, 75);
}

#[test]
fn further_notations_are_marked_as_listed() {
    assert_all_hold(NOTATIONS, 1000);
}

#[test]
fn every_shell_example_prints_what_its_comment_says() {
    let blocks: Vec<_> = KINDS.split("```sh\n").skip(1).collect();
    assert!(blocks.len() >= 28);

    for block in blocks.into_iter().chain(COMMANDS.split("```sh\n").skip(1)) {
        let mut lines = block.lines();
        let command = lines.next().unwrap().strip_prefix("horner ").unwrap();
        let comment = lines.next().unwrap().strip_prefix("# ").unwrap();

        let printed = horner(&shell_words(command), String::new());
        assert_eq!(printed.lines().last(), Some(comment), "{command}");
    }
}

#[test]
fn the_docs_list_every_slip() {
    let messages = [
        include_str!("../assets/locales/en/marking.ftl"),
        include_str!("../assets/locales/en/diagnosis.ftl"),
    ]
    .into_iter()
    .flat_map(str::lines);
    let titles = messages.filter_map(|line| line.strip_prefix("slip-"));
    let slips: BTreeSet<_> = titles.filter_map(|line| line.split(' ').next()).collect();

    let rows = SLIPS.lines().filter(|line| line.starts_with("| `"));
    let listed: BTreeSet<_> = rows.filter_map(|row| code_spans(row).next()).collect();

    assert!(slips.len() > 30);
    assert_eq!(slips, listed);
}
