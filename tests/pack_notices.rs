//! What `pack check` prints for a pack that is sound, but odd.

mod support;

use std::fs;
use support::{Ran, horner};
use tempfile::tempdir;

const GENERATED: &str = "[[exercise]]\nkind = 'evaluate'\nrandom = { count = 3 }\n";

fn check(pack: &str, flags: &[&str]) -> Ran {
    let home = tempdir().unwrap();
    fs::write(home.path().join("week.toml"), pack).unwrap();

    let mut command = horner(home.path());
    command.current_dir(home.path());
    command.args(["pack", "check", "week.toml", "--lang", "en"]);
    command.args(flags);

    let ran = Ran::of(command, "");
    assert_eq!(ran.status, 0, "{}", ran.err);
    ran
}

#[test]
fn notices_are_told_in_order_and_leave_the_pack_sound() {
    let pack = format!("[test]\npass = 0.6\n{GENERATED}hint = \"\\frac12\"\ntitle = 'Week 3'");

    let told = check(&pack, &[]).err;
    let places: Vec<_> = told.lines().map(|line| &line[..13]).collect();
    assert_eq!(places, ["week.toml:2:8", "week.toml:6:9", "week.toml:7:1"]);

    let json = check(&pack, &["--json"]).json();
    assert_eq!(json["ok"], true);
    assert_eq!(json["notices"].as_array().unwrap().len(), 3);
}

#[test]
fn a_long_prompt_is_printed_once_and_a_short_one_each_time() {
    let times_printed = |prompt: &str| {
        let pack = format!("{GENERATED}prompt = '{prompt}'");
        check(&pack, &[]).out.matches(prompt).count()
    };

    assert_eq!(times_printed("Use the table."), 3);
    assert_eq!(times_printed(&"Use the table.".repeat(100)), 1);
}
