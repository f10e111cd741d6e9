use super::*;
use crate::algebra::testing::seeded;
use crate::locale::{Language, Locale};
use crate::marking::Verdict;
use proptest::prelude::*;
use std::collections::HashSet;

mod schema;

const VALUE: &str = "[[exercise]]\nkind = \"evaluate\"\npoly = \"x^2 + 1\"\nat = 2\n";
const FACTOR: &str = "[[exercise]]\nkind = \"factor\"\npoly = \"x^2 - 1\"\n";
const GENERATED: &str = "[[exercise]]\nkind = \"roots\"\nrandom = { level = 2, count = 3 }\n";
const SAMPLE: &str = include_str!("../../tests/samples/format-1/week-3.toml");

fn load(text: impl AsRef<[u8]>) -> Loaded {
    Loaded::from_bytes(text.as_ref(), "week")
}

fn say(text: &Text) -> String {
    Locale::new(Language::ENGLISH).say(text)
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

#[track_caller]
fn assert_fault(text: &str, place: &str, words: &str) {
    let faults = faults(&load(text).verified());
    let fits = |fault: &String| fault.starts_with(&format!("{place} ")) && fault.contains(words);
    assert!(
        faults.len() == 1 && fits(&faults[0]),
        "wanted {place} {words}, got {faults:#?}"
    );
}

fn answers(questions: &[Question]) -> Vec<String> {
    questions
        .iter()
        .map(|question| say(&question.answer()))
        .collect()
}

#[test]
fn one_exercise_is_a_pack_with_the_usual_rules() {
    let pack = pack(VALUE);
    assert_eq!(
        (pack.id.as_str(), say(&pack.title).as_str(), pack.is_test),
        ("week", "week", false)
    );
    assert_eq!(
        (pack.total(), pack.rules.pass.clone()),
        (Rational::ONE, Rational::ONE)
    );
    assert_eq!(answers(&pack.questions(0)), ["5"]);
}

#[test]
fn a_decimal_is_read_exactly_and_a_comma_by_the_language() {
    let at = |start: &str, at: &str| {
        answers(&pack(format!("{start}{}", VALUE.replace("at = 2", at))).questions(0))
    };
    assert_eq!(at("", "at = 0.1"), at("", "at = \"1/10\""));
    assert_eq!(at("language = \"cs\"\n", "at = \"0,5\""), ["5/4"]);
}

#[test]
fn maths_that_the_engine_disagrees_with_is_a_located_fault() {
    assert_fault(&format!("{VALUE}expect = 6"), "5:10", "its answer is 5");
    assert_fault(&VALUE.replace("x^2", "x^^2"), "3:11", "");
    assert_fault(&format!("{FACTOR}known = 3"), "4:9", "= 8");
    assert_fault(
        "[[exercise]]\nkind = \"roots\"\npoly = \"x^3 - 2\"\nover = \"complex\"",
        "4:8",
        "",
    );
}

#[test]
fn listed_options_need_exactly_one_right_and_no_twins() {
    let with = |options: &str| format!("{FACTOR}options = [{options}]");
    assert_fault(&with(r#""(x-1)^2", "(x+1)^2""#), "4:11", "None of these");
    assert_fault(&with(r#""(x-1)(x+1)", "x", "(x+1)(x-1)""#), "4:11", "a; c");
    assert_fault(&with(r#""(x-1)(x+1)", "x", "x""#), "4:31", "twice");
    assert_eq!(
        pack(with(r#""x", "(x-1)(x+1)""#)).questions(0)[0]
            .options
            .as_ref()
            .unwrap()
            .correct,
        1
    );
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
    assert_fault(
        &format!("{VALUE}id = \"a\"\n{FACTOR}id = \"a\""),
        "9:6",
        "“a”",
    );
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
    assert_fault(
        &format!("[test]\nshuffle = True\n{VALUE}"),
        "2:11",
        "small letters",
    );
    assert_fault(&with("at = 2\nhint = \"\\x\""), "5:11", "backslash");
}

#[test]
fn all_faults_come_at_once_and_in_order() {
    let text = format!(
        "titel = \"A\"\n{}{VALUE}expect = 6\n{FACTOR}marks = -1",
        VALUE.replace("at = 2", "at = 1/2")
    );
    assert_eq!(
        load(text)
            .faults
            .iter()
            .map(|fault| fault.line)
            .collect::<Vec<_>>(),
        [1, 5, 10, 14]
    );
}

#[test]
fn a_column_counts_characters_and_the_report_underlines_them() {
    let loaded = load(format!(
        "title = {{ cs = \"Kořeny\", xx = \"A\" }}\n{VALUE}"
    ));
    let report = loaded.faults[0].report("week.toml", Locale::new(Language::ENGLISH));
    assert!(
        report.contains("week.toml:1:26") && report.contains(&format!("|{}^^", " ".repeat(26))),
        "{report}"
    );
}

#[test]
fn a_newer_format_is_refused_with_nothing_else_said() {
    assert_fault("format = 2\nnovelty = 1/2", "1:10", "update horner");
}

#[test]
fn limits_are_named() {
    assert_fault(&"#".repeat(MAX_BYTES + 1), "1:1", "10 MB");
    assert_fault(
        &GENERATED.replace("= 3", "= 6000").repeat(2),
        "4:1",
        "10000",
    );
    assert_fault(&VALUE.replace("x^2", "x^201"), "3:9", "200");
}

#[test]
fn verifying_finds_a_level_with_too_few_problems() {
    assert_fault(
        "[[exercise]]\nkind = \"count\"\nrandom = { level = 1, count = 9000 }",
        "1:1",
        "9000",
    );
}

#[test]
fn every_way_of_saving_gives_the_same_pack() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let marked = format!("\u{feff}{SAMPLE}");
    let forms = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(SAMPLE, u16::to_le_bytes),
        SAMPLE.replace('\n', "\r\n").into(),
        SAMPLE.replace('\n', "\r").into(),
        format!("```toml\n{SAMPLE}```\n").into(),
        SAMPLE.replace('\n', " \t\n  ").into(),
        SAMPLE.replace(" = ", "\u{a0}=\u{a0}").into(),
        SAMPLE
            .replace("kind = \"evaluate", "KIND = \" Evaluate")
            .replacen("[[exercise]]", "[[Exercise]]", 2)
            .into(),
    ];
    let seen = |pack: Pack| {
        (
            pack.fingerprint(),
            pack.title.clone(),
            answers(&pack.paper(7)),
        )
    };
    for (index, form) in forms.iter().enumerate() {
        assert_eq!(seen(pack(form)), seen(pack(SAMPLE)), "form {index}");
    }
}

#[test]
fn a_legacy_encoding_is_read_by_the_language_with_a_notice() {
    for (language, title, encoding) in [
        ("cs", "Kořeny", encoding_rs::WINDOWS_1250),
        ("it", "Unità", encoding_rs::WINDOWS_1252),
    ] {
        let loaded = load(
            encoding
                .encode(&format!(
                    "language = \"{language}\"\ntitle = \"{title}\"\n{VALUE}"
                ))
                .0,
        );
        assert!(say(&loaded.encoding_notice.unwrap()).contains(encoding.name()));
        assert_eq!(say(&loaded.pack.unwrap().title), title);
    }
}

#[test]
fn an_exercise_keeps_its_identity_and_problems_when_moved_or_reworded() {
    let seen = |text: String| {
        let questions = pack(text).questions(3);
        let mut seen: Vec<_> = questions
            .iter()
            .map(|question| question.identity.clone())
            .zip(answers(&questions))
            .collect();
        seen.sort();
        seen
    };
    let before = seen(format!("{VALUE}{FACTOR}{GENERATED}"));
    assert_eq!(
        before,
        seen(format!(
            "{GENERATED}{}{VALUE}prompt = \"Try.\"",
            FACTOR.replace(" - ", "-")
        ))
    );
    assert_ne!(
        before,
        seen(format!(
            "{}{FACTOR}{GENERATED}",
            VALUE.replace("at = 2", "at = -2")
        ))
    );
}

#[test]
fn the_fingerprint_follows_the_questions_and_not_the_wording() {
    let of = |text: String| pack(text).fingerprint();
    let plain = of(format!("{VALUE}{FACTOR}"));
    assert_eq!(
        plain,
        of(format!(
            "title = \"New\"\n[test]\npass = 1\n{VALUE}hint = \"Try.\"\n{FACTOR}"
        ))
    );
    for changed in [
        format!("{FACTOR}{VALUE}"),
        format!("{VALUE}marks = 2\n{FACTOR}"),
        format!("[test]\nshuffle = true\n{VALUE}{FACTOR}"),
    ] {
        assert_ne!(plain, of(changed));
    }
}

#[test]
fn generated_options_are_distinct_and_only_one_is_right() {
    let english = Locale::new(Language::ENGLISH);
    for kind in Kind::skills() {
        let text = format!(
            "[[exercise]]\nkind = \"{}\"\nrandom = {{ level = 2, count = 3 }}\noptions = 4",
            kind.name()
        );
        for question in pack(text).questions(5) {
            let Options { list, correct } = question.options.as_ref().unwrap();
            let shown: Vec<_> = list
                .iter()
                .map(|option| english.say(&option.text))
                .collect();
            assert_eq!(
                shown.iter().collect::<HashSet<_>>().len(),
                4,
                "{:?}: {shown:?}",
                question.problem
            );
            for (index, option) in shown.iter().enumerate() {
                let wanted = if index == *correct {
                    Verdict::Right
                } else {
                    Verdict::Wrong
                };
                assert_eq!(
                    question.problem.mark(option, Language::ENGLISH).verdict,
                    wanted,
                    "{option}"
                );
            }
        }
    }
}

#[test]
fn shuffling_moves_questions_and_options_but_not_what_is_right() {
    let pack = pack(format!(
        "[test]\nshuffle = true\n{VALUE}options = [3, 4, 5]\n{FACTOR}"
    ));
    let mut arrangements = HashSet::new();
    for seed in 0..40 {
        let paper = pack.paper(seed);
        let options = paper
            .iter()
            .find_map(|question| question.options.as_ref())
            .unwrap();
        assert_eq!(say(&options.list[options.correct].text), "5");
        arrangements.insert((paper[0].id.clone(), options.correct));
    }
    assert_eq!(arrangements.len(), 6);
}

#[test]
fn part_of_an_answer_earns_its_share_and_guessing_does_not_pay() {
    let questions = pack("[[exercise]]\nkind = \"roots\"\npoly = \"x^3 - 7x + 6\"").questions(0);
    let share = |typed: &str| questions[0].mark(typed, Language::ENGLISH).share;
    assert_eq!(
        [share("1; 2; -3"), share("1; 2"), share("7")],
        [Rational::ONE, Rational::new(2, 3), Rational::ZERO]
    );
    assert!(share("1; 2; 3; 6; -1; -2; -3; -6") < share("1; 2"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_mutated_pack_loads_or_has_faults_inside_the_file(
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..12usize, "[\\[\\]{}\"'=,.#\n\\\\x0-9^ř-]{0,3}"), 1..4),
    ) {
        let mut bytes = SAMPLE.as_bytes().to_vec();
        for (at, removed, put) in edits {
            let at = at.index(bytes.len());
            bytes.splice(at..(at + removed).min(bytes.len()), put.bytes());
        }
        let loaded = load(&bytes);
        let lines = bytes.split(|&byte| byte == b'\n').count();
        prop_assert_eq!(loaded.pack.is_some(), loaded.faults.is_empty());
        for fault in &loaded.faults {
            prop_assert!(fault.line <= lines);
            prop_assert!(fault.report("week.toml", Locale::new(Language::ENGLISH)).contains("week.toml:"));
        }
        if let Some(pack) = loaded.pack {
            prop_assert_eq!(pack.paper(1).len(), pack.len());
        }
    }
}

#[test]
fn the_fingerprint_follows_the_meaning_of_commas_and_spaces() {
    let fingerprint = |language: &str, at: &str| {
        pack(format!(
            "language = '{language}'\n[[exercise]]\nkind = 'evaluate'\npoly = 'x'\nat = '{at}'"
        ))
        .fingerprint()
    };
    assert_ne!(fingerprint("en", "1,5"), fingerprint("cs", "1,5"));
    assert_ne!(fingerprint("en", "1 1/2"), fingerprint("en", "11/2"));
    assert_eq!(fingerprint("en", "1 / 2"), fingerprint("cs", "1/2"));
}

#[test]
fn an_id_that_is_another_exercises_number_stays_its_own() {
    let questions = pack(format!("{VALUE}\n{VALUE}\nid = '1'")).questions(0);
    assert_eq!([&questions[0].id, &questions[1].id], ["#1", "1"]);
}

#[test]
fn a_flood_of_faults_is_cut_off() {
    let keys: String = (0..super::remarks::MOST_FAULTS + 500)
        .map(|index| format!("k{index} = 1\n"))
        .collect();
    assert_eq!(
        super::Loaded::from_bytes(keys.as_bytes(), "flood")
            .faults
            .len(),
        super::remarks::MOST_FAULTS
    );
}

#[test]
fn a_second_exercise_in_single_brackets_is_a_fault_and_not_lost() {
    let single = "[exercise]\nkind = 'count'\npoly = 'x'\n";
    for text in [
        single.repeat(2),
        format!("{VALUE}\n{single}"),
        format!("{single}{VALUE}"),
    ] {
        let loaded = super::Loaded::from_bytes(text.as_bytes(), "twice");
        assert!(loaded.pack.is_none() && !loaded.faults.is_empty(), "{text}");
    }
}
