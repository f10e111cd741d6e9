//! Ten times the input may take ten times as long, and a batch no more memory.

use crate::judge::{self, Case};
use crate::pari::classroom;
use crate::process::{Folder, HORNER, Job, peak_memory, race};
use crate::report::Report;
use std::fmt::Write as _;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

const ROUNDS: usize = 9;
/// Ten, and a tenth more for the noise of timing.
const IN_PROPORTION: f64 = 11.0;

pub(crate) fn run(report: &mut Report) {
    let folder = Folder::new();
    let cases = classroom(100_000);

    pack_growth(report, &folder, &cases[..10_000]);
    batch_growth(report, &folder, &cases);

    let megabytes = std::fs::metadata(HORNER).unwrap().len() as f64 / 1e6;
    report.at_most("Stripped binary", megabytes, 14.0, "MB", "");
}

pub(crate) fn pack(cases: &[Case]) -> String {
    let mut toml = String::new();

    for case in cases {
        toml.push_str("[[exercise]]\n");
        for (name, value) in case.json.as_object().unwrap() {
            writeln!(toml, "{name} = {value}").unwrap();
        }
        toml.push('\n');
    }

    toml
}

fn tenth(cases: &[Case]) -> &[Case] {
    &cases[..cases.len() / 10]
}

fn growth(report: &mut Report, what: &str, large: &mut Job, small: &mut Job) {
    let race = race(large, small, ROUNDS);
    let detail = format!("{:.0} ms against {:.0} ms", race.first, race.second);
    report.at_most(what, race.ratio, IN_PROPORTION, "×", &detail);
}

fn pack_growth(report: &mut Report, folder: &Folder, cases: &[Case]) {
    let mut large = checking(folder, cases);
    let mut small = checking(folder, tenth(cases));
    let what = "Pack of 10,000 exercises over 1,000";
    growth(report, what, &mut large, &mut small);

    let checked = &judge::results(&large.printed(), 1)[0];
    let exercises = checked["exercises"].as_array().map(Vec::len);
    assert_eq!(exercises, Some(cases.len()), "{}", checked["errors"]);
}

fn checking(folder: &Folder, cases: &[Case]) -> Job {
    let name = format!("pack-{}.toml", cases.len());
    folder.write(&name, &pack(cases));
    folder.horner(&["pack", "check", &name, "--json"], "")
}

fn batch_growth(report: &mut Report, folder: &Folder, cases: &[Case]) {
    let mut large = judge::solving(folder, cases);
    let mut small = judge::solving(folder, tenth(cases));
    let what = "Batch of 100,000 problems over 10,000";
    growth(report, what, &mut large, &mut small);

    let large = batch_memory(folder, cases);
    let small = batch_memory(folder, tenth(cases));
    let detail = format!("{large:.1} MiB against {small:.1} MiB");
    report.at_most("The same, peak memory", large / small, 1.1, "×", &detail);
}

/// The input is kept open after the last result, so that the process is still there to be asked.
fn batch_memory(folder: &Folder, cases: &[Case]) -> f64 {
    let mut command = folder.command(&["solve", "--batch"]);
    command.stdin(Stdio::piped()).stdout(Stdio::piped());

    let mut child = command.spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let output = child.stdout.take().unwrap();

    let lines = judge::batch(cases);
    let writer = std::thread::spawn(move || input.write_all(lines.as_bytes()).map(|()| input));

    let results = BufReader::new(output).lines().take(cases.len());
    assert_eq!(results.count(), cases.len());
    let memory = peak_memory(child.id());

    // Closing the input ends the batch.
    let input = writer.join().unwrap();
    drop(input);
    assert!(child.wait().unwrap().success());

    memory
}
