//! The faults of a pack, and what the other tests of packs share.

mod format_two;
mod identity;
mod intent;
mod questions;
mod saving;
mod schema;

use super::remarks::MOST_FAULTS;
use super::{Loaded, MAX_BYTES, Pack, Question};
use crate::algebra::testing::seeded;
use crate::locale::{Language, Locale, Text};
use proptest::prelude::*;
use proptest::sample::Index;
use std::fmt::Write;

const VALUE: &str = "[[exercise]]\nkind = \"evaluate\"\npoly = \"x^2 + 1\"\nat = 2\n";
const FACTOR: &str = "[[exercise]]\nkind = \"factor\"\npoly = \"x^2 - 1\"\n";
const GENERATED: &str = "[[exercise]]\nkind = \"roots\"\nrandom = { level = 2, count = 3 }\n";
const SAMPLE: &str = include_str!("../../tests/samples/format-1/week-3.toml");

fn load(text: impl AsRef<[u8]>) -> Loaded {
    Loaded::from_bytes(text.as_ref(), "week")
}

fn english() -> Locale {
    Locale::new(Language::ENGLISH)
}

fn say(text: &Text) -> String {
    english().say(text)
}

/// Each fault as "line:column message".
fn faults(loaded: &Loaded) -> Vec<String> {
    assert_eq!(loaded.pack.is_some(), loaded.faults.is_empty());

    loaded
        .faults
        .iter()
        .map(|fault| format!("{}:{} {}", fault.line, fault.column, say(&fault.message)))
        .collect()
}

#[track_caller]
fn pack(text: impl AsRef<[u8]>) -> Pack {
    let loaded = load(text);
    assert_eq!(faults(&loaded), [""; 0]);
    loaded.pack.unwrap()
}

/// There must be just one fault, at `place` and with `words` in it.
#[track_caller]
fn assert_fault(text: &str, place: &str, words: &str) {
    let faults = faults(&load(text).verified());
    let report = format!("wanted {place} {words}, got {faults:#?}");

    assert_eq!(faults.len(), 1, "{report}");
    assert!(faults[0].starts_with(&format!("{place} ")), "{report}");
    assert!(faults[0].contains(words), "{report}");
}

fn answers(questions: &[Question]) -> Vec<String> {
    questions
        .iter()
        .map(|question| say(&question.answer()))
        .collect()
}

#[test]
fn maths_that_the_engine_disagrees_with_is_a_located_fault() {
    assert_fault(&format!("{VALUE}expect = 6"), "5:10", "its answer is 5");
    assert_fault(&VALUE.replace("x^2", "x^^2"), "3:11", "“^” does not fit");
    assert_fault(&format!("{FACTOR}known = 3"), "4:9", "= 8");

    let unwritable = "[[exercise]]\nkind = \"roots\"\npoly = \"x^3 - 2\"\nover = \"complex\"";
    assert_fault(unwritable, "4:8", "do not reach the complex roots");
}

#[test]
fn listed_options_need_exactly_one_right_and_no_twins() {
    let with = |options: &str| format!("{FACTOR}options = [{options}]");

    assert_fault(&with(r#""(x-1)^2", "(x+1)^2""#), "4:11", "None of these");
    assert_fault(&with(r#""(x-1)(x+1)", "x", "(x+1)(x-1)""#), "4:11", "a; c");
    assert_fault(&with(r#""(x-1)(x+1)", "x", "x""#), "4:31", "twice");

    let questions = pack(with(r#""x", "(x-1)(x+1)""#)).questions(0);
    let options = questions[0].options.as_ref().unwrap();
    assert_eq!(options.correct, 1);
}

#[test]
fn a_misspelt_name_is_one_fault_with_the_nearest_offered() {
    assert_fault(&VALUE.replace("poly", "ploy"), "3:1", "poly");
    assert_fault(&VALUE.replace("evaluate", "evaluat"), "2:8", "evaluate");
    assert_fault(&format!("[test]\nminuets = 5\n{VALUE}"), "2:1", "minutes");
    assert_fault(&VALUE.replace("exercise", "exercises"), "1:3", "“exercise”");
    assert_fault(&format!("language = \"xx\"\n{VALUE}"), "1:12", "cs");
}

#[test]
fn what_is_missing_or_out_of_place_is_named() {
    assert_fault("# nothing", "1:1", "no exercise");
    assert_fault("[[exercise]]\npoly = \"x\"", "1:1", "kind");
    assert_fault(&VALUE.replace("at = 2", ""), "1:1", "“at”");

    assert_fault(&format!("{VALUE}by = \"x\""), "5:6", "“by”");
    assert_fault(&format!("{GENERATED}poly = \"x\""), "4:1", "random");

    let same_id = format!("{VALUE}id = \"a\"\n{FACTOR}id = \"a\"");
    assert_fault(&same_id, "9:6", "“a”");
    assert_fault(&format!("id = \"../up\"\n{VALUE}"), "1:6", "short name");

    assert_fault(&format!("{VALUE}marks = 0"), "5:9", "above 0");
    assert_fault(&format!("[test]\npass = 2\n{VALUE}"), "2:8", "add up to 1");
}

#[test]
fn a_line_that_is_not_toml_gets_advice() {
    let with = |line: &str| VALUE.replace("at = 2", line);

    assert_fault(&with("at = 1/2"), "4:6", "\"1/2\"");
    assert_fault(&with("at = “2”"), "4:6", "curly");
    assert_fault(&with("at = 2\nat = 3"), "5:1", "twice");
    assert_fault(&with("at = 2\nhint = \"\\x\""), "5:11", "backslash");

    let capital = format!("[test]\nshuffle = True\n{VALUE}");
    assert_fault(&capital, "2:11", "small letters");
}

#[test]
fn all_faults_come_at_once_and_in_order() {
    let unquoted = VALUE.replace("at = 2", "at = 1/2");
    let text = format!("titel = \"A\"\n{unquoted}{VALUE}expect = 6\n{FACTOR}marks = -1");

    let lines: Vec<_> = load(text).faults.iter().map(|fault| fault.line).collect();
    assert_eq!(lines, [1, 5, 10, 14]);
}

#[test]
fn a_misshapen_claim_is_a_fault_only_once_its_problem_can_be_set() {
    let expect = format!("{VALUE}expect = {{}}");
    assert_fault(&expect, "5:10", "a plain number");
    assert_fault(&expect.replace("at = 2", ""), "1:1", "“at”");

    let options = format!("{VALUE}options = [5]");
    assert_fault(&options, "5:11", "options");
    assert_fault(&options.replace("at = 2", ""), "1:1", "“at”");
}

#[test]
fn a_column_counts_characters_and_the_report_underlines_them() {
    let title = r#"title = { cs = "Kořeny", xx = "A" }"#;
    let loaded = load(format!("{title}\n{VALUE}"));

    let report = loaded.faults[0].report("week.toml", english());
    let underline = format!("|{}^^", " ".repeat(26));

    assert!(report.contains("week.toml:1:26"), "{report}");
    assert!(report.contains(&underline), "{report}");
}

#[test]
fn a_newer_format_is_refused_with_nothing_else_said() {
    assert_fault("format = 3\nnovelty = 1/2", "1:10", "update horner");
}

#[test]
fn limits_are_named() {
    assert_fault(&"#".repeat(MAX_BYTES + 1), "1:1", "10 MB");
    assert_fault(&VALUE.replace("x^2", "x^201"), "3:9", "200");

    let too_many = GENERATED.replace("= 3", "= 6000").repeat(2);
    assert_fault(&too_many, "4:1", "10000");
}

#[test]
fn verifying_finds_a_level_with_too_few_problems() {
    let text = "[[exercise]]\nkind = \"count\"\nrandom = { level = 1, count = 9000 }";
    assert_fault(text, "1:1", "9000");
}

#[test]
fn a_flood_of_faults_is_cut_off() {
    let mut text = String::new();
    for index in 0..MOST_FAULTS + 500 {
        writeln!(text, "k{index} = 1").unwrap();
    }

    assert_eq!(load(text).faults.len(), MOST_FAULTS);
}

#[test]
fn a_second_exercise_in_single_brackets_is_a_fault_and_not_lost() {
    let single = "[exercise]\nkind = 'count'\npoly = 'x'\n";
    let texts = [
        single.repeat(2),
        format!("{VALUE}\n{single}"),
        format!("{single}{VALUE}"),
    ];

    for text in texts {
        let loaded = load(&text);
        assert!(loaded.pack.is_none(), "{text}");
        assert!(!loaded.faults.is_empty(), "{text}");
    }
}

/// Where to edit, how many bytes to remove there, and what to put in their place.
fn edits() -> impl Strategy<Value = Vec<(Index, usize, String)>> {
    let put = "[\\[\\]{}\"'=,.#\n\\\\x0-9^ř-]{0,3}";
    prop::collection::vec((any::<Index>(), 0..12usize, put), 1..4)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_mutated_pack_loads_or_has_faults_inside_the_file(edits in edits()) {
        let mut bytes = SAMPLE.as_bytes().to_vec();
        for (at, removed, put) in edits {
            let start = at.index(bytes.len());
            let end = (start + removed).min(bytes.len());
            bytes.splice(start..end, put.bytes());
        }

        let loaded = load(&bytes);
        prop_assert_eq!(loaded.pack.is_some(), loaded.faults.is_empty());

        let lines = bytes.split(|&byte| byte == b'\n').count();
        for fault in &loaded.faults {
            prop_assert!(fault.line <= lines);
            prop_assert!(fault.report("week.toml", english()).contains("week.toml:"));
        }

        if let Some(pack) = loaded.pack {
            prop_assert_eq!(pack.paper(1).len(), pack.len());
        }
    }
}
