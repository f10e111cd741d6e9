//! Finding a problem in words among the words of a command line.

use std::ffi::OsString;

use crate::problem::{Kind, looks_like_homework};
use crate::store::{Home, Opened};

/// The commands that take a problem.
const COMMANDS: [&str; 5] = ["show", "solve", "check", "practice", "practise"];

/// The flags that are not followed by a value.
const SWITCHES: [&str; 10] = [
    "--plain",
    "--ascii",
    "--json",
    "--latex",
    "--batch",
    "--help",
    "-h",
    "--multiplicity",
    "--reason",
    "--",
];

/// The places of the words that are neither flags nor their values.
fn places_of_arguments(words: &[OsString]) -> Vec<usize> {
    let mut places = Vec::new();
    let mut is_value = false;

    for (at, word) in words.iter().enumerate().skip(1) {
        let word = word.to_string_lossy();
        let is_switch = SWITCHES.contains(&word.as_ref());
        let is_flag = is_switch || word.starts_with("--");

        if !is_value && !is_flag {
            places.push(at);
        }
        is_value = !is_value && is_flag && !is_switch && !word.contains('=');
    }
    places
}

/// The same words, with a problem that stands for a kind or a pack put under `--text`. With no
/// command before it, it is practised.
pub(super) fn as_flag(mut words: Vec<OsString>, home: Option<&Home>) -> Vec<OsString> {
    let (at, has_command) = match places_of_arguments(&words)[..] {
        [only] => (only, false),
        [command, only] if COMMANDS.iter().any(|name| words[command] == *name) => (only, true),
        _ => return words,
    };

    let Some(text) = words[at].to_str() else {
        return words;
    };
    if !looks_like_homework(text) || Kind::from_name(text).is_ok() || Opened::exists(text, home) {
        return words;
    }

    words[at] = format!("--text={text}").into();
    words.retain(|word| word != "--");
    if !has_command {
        words.insert(1, "practice".into());
    }
    words
}
