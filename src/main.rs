//! A terminal tutor for the Horner scheme. Each module imports only from those after it in this list.

mod cli;

mod tui;

mod plain;

mod export;

mod store;

mod tutor;

mod pack;

mod kinds;

mod working;

mod locale;

mod notation;

mod algebra;

fn main() -> std::process::ExitCode {
    cli::run()
}
