//! The full-screen tutor: how soon it starts, how fast it answers a key, and what it uses.

use crate::dice::Dice;
use crate::process::{Folder, milliseconds_since};
use crate::report::{Report, median, median_of_rounds, quantile};
use crate::terminal::Terminal;
use rusqlite::Connection;
use serde_json::Value;
use std::time::Instant;

const ROUNDS: usize = 31;
/// The top row and the number at the left, which lead to the first cell.
const SETTING_UP: [&str; 2] = ["2;-3;0;5", "2"];
const ENTRIES: u64 = 300;
const SAVED: u64 = ENTRIES + SETTING_UP.len() as u64;
const STORED: u64 = 100_000;

/// The milliseconds from each key to its frame.
#[derive(Default)]
struct KeyTimes {
    digits: Vec<f64>,
    enters: Vec<f64>,
}

pub(crate) fn run(report: &mut Report) {
    let folder = Folder::new();
    report.at_most("First frame", first_frame(&folder), 6.0, "ms", "");

    practise(&folder, report);

    fill_database(&folder);
    let what = "First frame with 100,000 stored answers";
    report.at_most(what, first_frame(&folder), 6.0, "ms", "");
}

fn first_frame(folder: &Folder) -> f64 {
    median_of_rounds(ROUNDS, || {
        let mut terminal = Terminal::start(folder, &[]);
        terminal.wait_for(shows_menu);

        let time = milliseconds_since(terminal.started);
        terminal.quit();
        time
    })
}

fn shows_menu(screen: &vt100::Screen) -> bool {
    let contents = screen.contents();
    contents.contains("Horner") && contents.contains("Watch")
}

fn practise(folder: &Folder, report: &mut Report) {
    let words = [
        "practice",
        "--kind",
        "evaluate",
        "--poly",
        "2x^3-3x^2+5",
        "--at",
        "2",
    ];
    let mut terminal = Terminal::start(folder, &words);
    terminal.wait_for_field("");

    for entry in SETTING_UP {
        type_entry(&mut terminal, entry, &mut KeyTimes::default());
    }
    let times = type_entries(&mut terminal);
    report_keys(&times, folder, report);

    report.at_most("CPU in an idle second", terminal.idle_cpu(), 0.0, "ms", "");
    report.at_most("Peak memory", terminal.peak_memory(), 16.0, "MiB", "");
    terminal.quit();

    let stored = stored_answers(folder);
    assert_eq!(stored, Some(SAVED), "every entry was saved");
}

/// Types wrong numbers of three digits, so that every fourth key is an Enter that saves.
fn type_entries(terminal: &mut Terminal) -> KeyTimes {
    let mut dice = Dice::new(5);
    let mut times = KeyTimes::default();

    for _ in 0..ENTRIES {
        let entry = dice.between(500, 999).to_string();
        type_entry(terminal, &entry, &mut times);
    }

    times
}

fn type_entry(terminal: &mut Terminal, entry: &str, times: &mut KeyTimes) {
    for (index, digit) in entry.bytes().enumerate() {
        times.digits.push(terminal.press(digit, &entry[..=index]));
    }
    times.enters.push(terminal.press(b'\r', ""));
}

fn report_keys(times: &KeyTimes, folder: &Folder, report: &mut Report) {
    let all = [times.digits.as_slice(), &times.enters].concat();
    report.at_most("Key to frame, median", median(&all), 1.0, "ms", "");

    let enter = median(&times.enters);
    let commit = bare_commit(folder);
    let detail = format!("medians: Enter {enter:.1} ms, a bare commit {commit:.1} ms");

    let what = "Key to frame, 99th percentile, with saving";
    report.at_most(what, quantile(&all, 0.99), 16.0, "ms", &detail);
}

/// What the disk alone takes to save a row.
fn bare_commit(folder: &Folder) -> f64 {
    let database = Connection::open(folder.path("bare.sqlite")).unwrap();
    database.execute("CREATE TABLE rows (number)", []).unwrap();

    median_of_rounds(ROUNDS, || {
        let start = Instant::now();
        database.execute("INSERT INTO rows VALUES (1)", []).unwrap();
        milliseconds_since(start)
    })
}

fn stored_answers(folder: &Folder) -> Option<u64> {
    let printed = folder.horner(&["progress", "--json"], "").run();
    let progress: Value = serde_json::from_str(&printed).unwrap();
    progress["answers"].as_u64()
}

/// Copies the stored answers until there are `STORED`.
fn fill_database(folder: &Folder) {
    let copy = "
        INSERT INTO answers (at, kind, typed, verdict, slip, is_step)
        SELECT a.at, a.kind, a.typed, a.verdict, a.slip, a.is_step
        FROM answers a, answers, answers
        LIMIT ?1";
    let missing = (STORED - SAVED) as i64;

    let database = Connection::open(folder.path("home/progress.sqlite")).unwrap();
    database.execute(copy, [missing]).unwrap();

    assert_eq!(stored_answers(folder), Some(STORED));
}
