//! `cargo bench`, or `cargo bench -- SECTION`: the release binary against its targets. See docs/speed.md.

mod agree;
mod dice;
mod grade;
mod judge;
mod pari;
mod problems;
mod process;
mod report;
mod scale;
mod screen;

use report::Report;
use std::process::ExitCode;

type Section = fn(&mut Report);

/// The screen comes first: its tutors are forked, which takes longer once this process has grown.
const SECTIONS: [(&str, Section); 5] = [
    ("screen", screen::run),
    ("pari", pari::run),
    ("agree", agree::run),
    ("scale", scale::run),
    ("grade", grade::run),
];

fn main() -> ExitCode {
    let (flags, names): (Vec<_>, Vec<_>) = std::env::args()
        .skip(1)
        .partition(|word| word.starts_with('-'));
    // `cargo test --all-targets` runs this too, on a debug build and without the flag.
    if !flags.iter().any(|flag| flag == "--bench") {
        return ExitCode::SUCCESS;
    }
    let known = SECTIONS.map(|section| section.0);
    if let Some(name) = names.iter().find(|name| !known.contains(&name.as_str())) {
        eprintln!(
            "There is no section {name}. Choose from: {}.",
            known.join(", ")
        );
        return ExitCode::from(2);
    }
    let mut report = Report::default();
    for (name, run) in SECTIONS
        .iter()
        .filter(|section| names.is_empty() || names.contains(&section.0.to_owned()))
    {
        println!("\n{name}");
        run(&mut report);
    }
    report.status()
}
