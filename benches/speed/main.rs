//! `cargo bench`, or `cargo bench -- SECTION`: the release binary against its targets.
//! See docs/speed.md.

mod agree;
mod dice;
mod grade;
mod judge;
mod marking;
mod pari;
mod problems;
mod process;
mod report;
mod scale;
mod screen;
mod terminal;
mod translate;

use report::Report;
use std::process::ExitCode;

const BAD_USAGE: u8 = 2;

type Section = fn(&mut Report);

/// The screen comes first: its tutors are forked, which takes longer once this process has grown.
const SECTIONS: [(&str, Section); 6] = [
    ("screen", screen::run),
    ("marking", marking::run),
    ("pari", pari::run),
    ("agree", agree::run),
    ("scale", scale::run),
    ("grade", grade::run),
];

fn main() -> ExitCode {
    let words = std::env::args().skip(1);
    let (flags, chosen): (Vec<_>, Vec<_>) = words.partition(|word| word.starts_with('-'));

    // `cargo test --all-targets` runs this too, on a debug build and without the flag.
    if !flags.iter().any(|flag| flag == "--bench") {
        return ExitCode::SUCCESS;
    }

    let known = SECTIONS.map(|(name, _)| name);
    if let Some(unknown) = chosen.iter().find(|name| !known.contains(&name.as_str())) {
        let choices = known.join(", ");
        eprintln!("There is no section {unknown}. Choose from: {choices}.");
        return ExitCode::from(BAD_USAGE);
    }

    let mut report = Report::default();
    for (name, run) in SECTIONS {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            println!("\n{name}");
            run(&mut report);
        }
    }
    report.status()
}
