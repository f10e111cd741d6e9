//! Holds the tutor's answers against gp's. The comparing itself is done in judge.gp.

use crate::process::{Folder, Job};
use crate::report::count_faults;
use crate::translate::comparison;
use serde_json::Value;
use std::fmt::Write;

const GP_LIBRARY: &str = include_str!("judge.gp");

/// One problem, as each side is asked it.
pub(crate) struct Case {
    pub json: Value,
    /// The expression that gives gp's answer.
    pub gp: String,
}

/// A problem, and the line of the tutor's batch that is to be judged as its result.
#[derive(Clone, Copy)]
pub(crate) struct Solved<'a> {
    pub case: &'a Case,
    pub result: &'a Value,
}

pub(crate) fn batch(cases: &[Case]) -> String {
    let mut lines = String::new();
    for case in cases {
        writeln!(lines, "{}", case.json).unwrap();
    }
    lines
}

pub(crate) fn solving(folder: &Folder, cases: &[Case]) -> Job {
    folder.horner(&["solve", "--batch"], &batch(cases))
}

/// The tutor's result for each case.
pub(crate) fn solve(folder: &Folder, cases: &[Case]) -> Vec<Value> {
    let printed = solving(folder, cases).run();
    results(&printed, cases.len())
}

pub(crate) fn results(printed: &str, count: usize) -> Vec<Value> {
    let results: Vec<_> = printed
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();

    assert_eq!(
        results.len(),
        count,
        "a batch gives a line for each problem"
    );
    results
}

pub(crate) fn paired<'a>(cases: &'a [Case], results: &'a [Value]) -> Vec<Solved<'a>> {
    cases
        .iter()
        .zip(results)
        .map(|(case, result)| Solved { case, result })
        .collect()
}

/// For each result, whether gp agrees with it. Whatever gp cannot read or run disagrees.
pub(crate) fn agreements(folder: &Folder, solved: &[Solved]) -> Vec<bool> {
    let mut script = GP_LIBRARY.to_owned();
    for (index, Solved { case, result }) in solved.iter().enumerate() {
        let answer = &case.gp;
        let agrees = comparison(&case.json, result);
        writeln!(
            script,
            "judge({index}, () -> {answer}, theirs -> {agrees});"
        )
        .unwrap();
    }

    let mut agreed = vec![false; solved.len()];
    for line in folder.gp(&script).run().lines() {
        let index: usize = line.parse().unwrap();
        agreed[index] = true;
    }
    agreed
}

/// Counts the results that gp does not agree with.
pub(crate) fn disagreements(folder: &Folder, solved: &[Solved]) -> usize {
    let faults = solved
        .iter()
        .zip(agreements(folder, solved))
        .filter(|&(_, agrees)| !agrees)
        .map(|(solved, _)| both_sides(solved));
    count_faults(faults)
}

fn both_sides(solved: &Solved) -> String {
    let Case { json, gp } = solved.case;
    format!("problem {json}\n  tutor {}\n     gp {gp}", solved.result)
}
