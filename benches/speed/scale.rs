//! Ten times the input may take ten times as long, and a batch no more memory.

use crate::judge::{self, Case};
use crate::pari::classroom;
use crate::process::{Folder, HORNER, Job, peak_memory, race};
use crate::report::Report;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

const ROUNDS: usize = 9;
/// Ten, and a tenth more for the noise of timing.
const IN_PROPORTION: f64 = 11.0;

pub(crate) fn pack(cases: &[Case]) -> String {
    let exercise = |case: &Case| {
        let keys = case
            .json
            .as_object()
            .unwrap()
            .iter()
            .map(|(key, value)| format!("{key} = {value}\n"));
        format!("[[exercise]]\n{}\n", keys.collect::<String>())
    };
    cases.iter().map(exercise).collect()
}

fn growth(report: &mut Report, what: &str, [large, small]: &mut [Job; 2]) {
    let race = race(large, small, ROUNDS);
    let detail = format!("{:.0} ms against {:.0} ms", race.first, race.second);
    report.at_most(what, race.ratio, IN_PROPORTION, "×", &detail);
}

/// The input is kept open after the last result, so that the process is still there to be asked.
fn batch_memory(folder: &Folder, cases: &[Case]) -> f64 {
    let mut child = folder
        .command(&["solve", "--batch"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, output, lines) = (
        child.stdin.take().unwrap(),
        child.stdout.take().unwrap(),
        judge::batch(cases),
    );
    let writer = std::thread::spawn(move || input.write_all(lines.as_bytes()).map(|()| input));
    assert_eq!(
        BufReader::new(output).lines().take(cases.len()).count(),
        cases.len()
    );
    let memory = peak_memory(child.id());
    drop(writer.join().unwrap());
    assert!(child.wait().unwrap().success());
    memory
}

pub(crate) fn run(report: &mut Report) {
    let (folder, cases) = (Folder::new(), classroom(100_000));
    let mut checks = [10_000, 1000].map(|count| {
        let name = format!("pack-{count}.toml");
        folder.write(&name, &pack(&cases[..count]));
        folder.horner(&["pack", "check", &name, "--json"], "")
    });
    growth(report, "Pack of 10,000 exercises over 1,000", &mut checks);
    let checked = &judge::results(&checks[0].printed(), 1)[0];
    assert_eq!(
        checked["exercises"].as_array().map(Vec::len),
        Some(10_000),
        "{}",
        checked["errors"]
    );

    let sizes = [&cases[..], &cases[..10_000]];
    let mut batches = sizes.map(|cases| folder.horner(&["solve", "--batch"], &judge::batch(cases)));
    growth(
        report,
        "Batch of 100,000 problems over 10,000",
        &mut batches,
    );
    let [large, small] = sizes.map(|cases| batch_memory(&folder, cases));
    report.at_most(
        "The same, peak memory",
        large / small,
        1.1,
        "×",
        &format!("{large:.1} MiB against {small:.1} MiB"),
    );

    report.at_most(
        "Stripped binary",
        std::fs::metadata(HORNER).unwrap().len() as f64 / 1e6,
        10.0,
        "MB",
        "",
    );
}
