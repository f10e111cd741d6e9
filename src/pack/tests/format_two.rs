//! A teacher's own words, numbers and parts.

use std::collections::BTreeSet;

use crate::algebra::Rational;
use crate::locale::{Language, Locale, Text};
use crate::marking::Verdict;
use crate::pack::{Loaded, Pack, Question};

const WEEK: &str = include_str!("../../../tests/samples/format-2/week-4.toml");
const EXAMPLE: &str = include_str!("../../../exercises/example-week.toml");

fn said(text: &Text) -> String {
    Locale::new(Language::ENGLISH).say(text)
}

fn checked(text: &str) -> Loaded {
    Loaded::from_bytes(text.as_bytes(), "p").verified()
}

fn sound(text: &str) -> Pack {
    let loaded = Loaded::from_bytes(text.as_bytes(), "p");
    loaded.pack.unwrap_or_else(|| panic!("{:?}", loaded.faults))
}

fn only(exercise: &str) -> Question {
    sound(&format!("format = 2\n[[exercise]]\n{exercise}"))
        .questions(0)
        .pop()
        .unwrap()
}

fn verdict(question: &Question, typed: &str) -> Verdict {
    question.mark(typed, Language::ENGLISH).verdict
}

fn assert_tidy_and_right(pack: &Pack, seeds: u64) {
    for seed in 0..seeds {
        let questions = pack.paper(seed);
        let mut earned = Rational::ZERO;

        for question in &questions {
            let text = format!(" {}", said(&question.text()));
            for flaw in [" 1x", "−1x", " 0x", "+ −", "− −", "+ 0", "  ", "$", "{"] {
                assert!(!text.contains(flaw), "{seed}: {text}");
            }

            if verdict(question, &said(&question.answer())) == Verdict::Right {
                earned = earned + &question.marks;
            }
        }
        assert_eq!(earned, pack.total(), "{seed}");
        assert!(questions.windows(2).all(|pair| {
            pair[1]
                .part
                .is_none_or(|place| place == 0 || pair[0].exercise_id() == pair[1].exercise_id())
        }));
    }
}

#[test]
fn over_a_thousand_seeds_the_week_is_tidy_and_its_key_scores_full_marks() {
    assert_tidy_and_right(&sound(WEEK), 1000);
}

#[test]
fn the_example_pack_is_sound_tidy_and_right() {
    let pack = checked(EXAMPLE).pack.unwrap();
    assert_tidy_and_right(&pack, 50);
}

#[test]
fn a_seeds_draws_and_the_fingerprint_are_pinned() {
    let pack = sound(WEEK);
    let questions: Vec<_> = pack
        .paper(7)
        .iter()
        .map(|question| {
            format!(
                "{} {} {}",
                question.id,
                question.identity,
                said(&question.text())
            )
        })
        .collect();

    insta::assert_snapshot!(format!("{}\n{}", pack.fingerprint(), questions.join("\n")));
}

#[test]
fn a_format_1_pack_keeps_its_text_and_is_told_what_newer_keys_need() {
    let exercise = "[[exercise]]\nkind = \"expand\"\npoly = \"x(x + 1)\"\noptions = 3\nprompt = \"$x^2$ {poly}\"\n";
    let [old, new] =
        [exercise.to_owned(), format!("format = 2\n{exercise}")].map(|text| sound(&text));

    assert!(said(&old.questions(0)[0].text()).starts_with("$x^2$ {poly}"));
    assert!(said(&new.questions(0)[0].text()).starts_with("x² x(x + 1)"));
    assert_eq!(old.fingerprint(), new.fingerprint());

    let faults = checked(&WEEK.replace("format = 2", "")).faults;
    assert!(
        faults.len() > 5
            && faults
                .iter()
                .all(|fault| said(&fault.message).contains("format = 2"))
    );
}

#[test]
fn each_fault_of_a_template_has_its_line() {
    for (entries, line, told) in [
        (r#"let = { a = "b + 1", b = "2a" }"#, 6, "made from itself"),
        (r#"let = { a = "1..3", x = "1..3" }"#, 6, "is the variable"),
        (r#"let = { a = "3..1" }"#, 6, "No value is left"),
        (r#"let = { a = "1..k" }"#, 6, "letter k has no value"),
        (
            "let = { a = \"1..3\" }\nrequire = [\"a > 0\", \"a > 5\"]",
            7,
            "None of 2000 draws",
        ),
        (
            "let = { a = \"1..3\" }\nrequire = \"a + 1\"",
            7,
            "compares two values",
        ),
        ("let = { a = \"1..3\" }\ncount = 4", 2, "only 3 came up"),
        (
            "let = { a = \"1..3\" }\nask = \"Halve {at}.\"",
            7,
            "does not have",
        ),
        (
            "let = { a = \"1..3\" }\nexpect = \"1000\"",
            7,
            "That is for",
        ),
    ] {
        let pack = format!(
            "format = 2\n[[exercise]]\nkind = \"remainder\"\npoly = \"x^2 + a\"\nby = \"x - 1\"\n{entries}"
        );
        let faults: Vec<_> = checked(&pack)
            .faults
            .iter()
            .map(|fault| (fault.line, said(&fault.message)))
            .collect();

        assert!(
            matches!(&faults[..], [(own, message)] if *own == line && message.contains(told)),
            "{entries}: {faults:?}"
        );
    }
}

#[test]
fn all_faults_come_in_one_run_also_behind_a_misspelt_kind() {
    let pack = "format = 2
[[exercise]]
kind = \"devide\"
poly = \"x^2 +\"
by = \"x - 1\"
[[exercise]]
kind = \"sums\"
poly = \"x^2\"
at = \"3 +\"
[[exercise]]
kind = \"expand\"
let = { a = [1, 2] }
poly = \"a(x + 1)^2\"
count = 3";

    let lines: Vec<_> = checked(pack)
        .faults
        .iter()
        .map(|fault| fault.line)
        .collect();
    assert_eq!(lines, [3, 4, 7, 9, 10]);
}

#[test]
fn a_draw_that_spoils_the_problem_is_drawn_again() {
    let pack = sound(
        "format = 2\n[[exercise]]\nkind = \"roots\"\nlet = { a = \"-9..9\" }\npoly = \"x^2 - 4\"\nknown = \"a\"",
    );

    let known: BTreeSet<_> = (0..20)
        .map(|seed| pack.questions(seed)[0].values[&'a'].math().bare())
        .collect();
    assert_eq!(Vec::from_iter(known), ["-2", "2"]);
}

#[test]
fn each_type_of_custom_answer_is_marked() {
    for (entries, right, wrong) in [
        (
            "type = \"number\"\nanswer = 6\nunit = \"cm²\"",
            "6 cm^2",
            "6.1 cm²",
        ),
        (
            "type = \"number\"\nanswer = \"sqrt(2)\"\ntolerance = \"1%\"",
            "1.41",
            "1.4",
        ),
        ("type = \"numbers\"\nanswer = [1, -2]", "-2 and 1", "1"),
        ("type = \"sequence\"\nanswer = [1, -2]", "1, -2", "-2, 1"),
        (
            "type = \"polynomial\"\nanswer = \"t(t + 1)\"",
            "t + t^2",
            "t^2",
        ),
        (
            "type = \"factors\"\nanswer = \"x^2 - 1\"",
            "(x + 1)(x - 1)",
            "(x - 1)^2",
        ),
        ("type = \"set\"\nanswer = \"x > 2\"", "(2, inf)", "x >= 2"),
        ("type = \"yes-no\"\nanswer = false", "no", "yes"),
    ] {
        let question = only(&format!("kind = \"custom\"\nask = \"Well?\"\n{entries}"));
        assert_eq!(
            [right, wrong].map(|typed| verdict(&question, typed)),
            [Verdict::Right, Verdict::Wrong],
            "{entries}"
        );
    }
}

#[test]
fn a_later_part_goes_on_from_what_was_found_under_the_authors_name() {
    let factoring = &sound(WEEK).questions(0)[3];
    let working = factoring.problem.working(&[]);
    let told: String = working.steps.iter().map(|step| said(&step.says)).collect();

    assert!(
        told.contains("f(x) = 2x³ + 5x² − x − 6")
            && !told.contains("P(")
            && !told.contains("struck out"),
        "{told}"
    );
    assert!(!said(&factoring.text()).contains("5x²"));

    let divides = only("kind = \"is-factor\"\nname = \"g\"\npoly = \"x^2 - 1\"\nby = \"x - 2\"");
    assert_eq!(said(&divides.answer()), "no; g(2) = 3");
    assert_eq!(verdict(&divides, "no, g(2) = 3"), Verdict::Right);
}

#[test]
fn generated_problems_keep_to_the_numbers_that_are_allowed() {
    for kind in ["roots", "factor", "evaluate", "divide", "inequality"] {
        let pack = sound(&format!(
            "format = 2\n[[exercise]]\nkind = \"{kind}\"\nrandom = {{ level = 5, count = 6, numbers = \"integers\" }}"
        ));

        for question in pack.questions(1) {
            let all = said(&question.text().and(&question.answer()));
            assert!(
                !all.contains(['/', '√', '≈']) && !all.contains("complex"),
                "{all}"
            );
        }
    }
}

#[test]
fn variants_count_towards_the_size_of_a_pack() {
    let hint = "word ".repeat(400);
    let drawn = "poly = \"x + a\"\nat = 1\nlet = { a = \"1..99999\" }\ncount = 9000";
    let generated = "random = { level = 3, count = 9000 }";

    for setting in [drawn, generated] {
        let text =
            format!("format = 2\n[[exercise]]\nkind = \"evaluate\"\nhint = \"{hint}\"\n{setting}");
        let faults = checked(&text).faults;

        assert_eq!(faults.len(), 1);
        assert!(said(&faults[0].message).contains("larger than 10 MB"));
    }
}

#[test]
fn a_custom_part_may_show_the_exercises_polynomial_and_have_no_numbers_for_an_answer() {
    let question = only(
        r#"poly = "x^2 + 1"
        [[exercise.part]]
        kind = "custom"
        ask = "Where does {poly} meet the axis?"
        type = "numbers"
        answer = "none""#,
    );

    assert!(said(&question.text()).ends_with("Where does x² + 1 meet the axis?"));
    assert_eq!(verdict(&question, "no solutions"), Verdict::Right);
    assert_eq!(
        verdict(&question, &said(&question.answer())),
        Verdict::Right
    );
    assert_eq!(verdict(&question, "1"), Verdict::Wrong);
}

#[test]
fn a_part_is_told_that_it_cannot_go_on_from_two_solutions() {
    let pack = r#"format = 2
        [[exercise]]
        poly = "x^2 + k^2x - 5"
        [[exercise.part]]
        kind = "unknowns"
        given = "P(1) = 0"
        [[exercise.part]]
        kind = "factor""#;

    let fault = checked(pack).faults.pop().unwrap();
    assert_eq!(fault.line, 7);
    assert!(said(&fault.message).contains("just one polynomial"));
}
