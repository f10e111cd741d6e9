//! Packs that do not say what their author most likely meant.

use super::{FACTOR, GENERATED, SAMPLE, VALUE, assert_fault, faults, load, pack, say};
use crate::algebra::Rational;
use crate::pack::Pack;

/// Each notice of a sound pack as "line:column message".
#[track_caller]
fn notices(text: &str) -> Vec<String> {
    let loaded = load(text);
    assert_eq!(faults(&loaded), [""; 0], "{text}");

    loaded
        .notices
        .iter()
        .map(|notice| format!("{}:{} {}", notice.line, notice.column, say(&notice.message)))
        .collect()
}

/// The pack must be sound, with just one notice, at `place` and with `words` in it.
#[track_caller]
fn assert_notice(text: &str, place: &str, words: &str) {
    let notices = notices(text);
    let report = format!("{text}\nwanted {place} {words}, got {notices:#?}");

    assert_eq!(notices.len(), 1, "{report}");
    assert!(notices[0].starts_with(&format!("{place} ")), "{report}");
    assert!(notices[0].contains(words), "{report}");
}

#[track_caller]
fn assert_no_notice(text: &str) {
    assert_eq!(notices(text), [""; 0], "{text}");
}

fn with_hint(hint: &str) -> String {
    format!("{VALUE}hint = {hint}\n")
}

#[test]
fn a_latex_command_that_toml_takes_for_an_escape_gets_a_notice() {
    let commands = "frac forall beta binom times text theta to tg neq ne nu notin nabla right rho \
                    equiv epsilon";

    for command in commands.split(' ') {
        let text = with_hint(&format!("\"a \\{command} b\""));
        assert_notice(&text, "5:11", &format!("“\\{command}”"));
    }

    assert_notice(&with_hint(r#""x\ne0""#), "5:10", r"“\ne”");
    assert_notice(&with_hint(r#""$a\ne bc$""#), "5:11", r"“\ne”");
    assert_notice(&with_hint(r#""f(\nu)""#), "5:11", r"“\nu”");
    assert_notice(&with_hint(r#""\nfrac{1}{2}""#), "5:9", r"“\nfrac”");
    assert_notice(&with_hint(r#""ř\\\times\frac12""#), "5:12", r"“\times”");
}

#[test]
fn a_lost_command_is_found_in_any_string() {
    let choice = "[[exercise]]\nkind = 'choice'\nprompt = 'Which?'\ncorrect = 1\n";

    let lines = with_hint("\"\"\"\nHalf is\n  \\frac12\"\"\"");
    assert_notice(&lines, "7:3", "'''…'''");

    assert_notice(&with_hint(r#"{ cs = "\beta" }"#), "5:16", "beta");
    assert_notice(&format!("title = \"\\beta\"\n{VALUE}"), "1:10", "beta");

    let options = format!(r#"{choice}options = ["a", "\beta"]"#);
    assert_notice(&options, "5:18", "beta");
}

#[test]
fn a_real_line_break_or_a_kept_backslash_gets_no_notice() {
    for hint in [
        r#""One.\nTwo.\n\nthree\nequals four\n""#,
        r#""One\r\ntwo""#,
        r#""x\ty\tValue\n1\t2\t3""#,
        r#""Calcola P(2)\ne poi P(3)""#,
        r#""Oblicz P(2),\ni P(3)""#,
        r#""d) 4\ne) 5\ne.g. 6""#,
        r#""Kolik?\nučebnice""#,
        r#""\\frac{1}{2} \"exactly\" \u00e9""#,
        r"'\frac{1}{2}'",
        "'''\n\\frac{1}{2}'''",
        "\"\"\"One \\\n  times\neq\"\"\"",
        r#""Half" # "\frac12""#,
    ] {
        assert_no_notice(&with_hint(hint));
    }
}

#[test]
fn maths_that_a_lost_command_spoils_has_that_as_its_fault() {
    let with = |line: &str| VALUE.replace("at = 2", line);

    for (text, place) in [
        (with(r#"at = "\frac{1}{2}""#), "4:7"),
        (with("at = 2\nexpect = \"1\\times 5\""), "5:12"),
        (with("at = 2\noptions = [5, \"\\frac12\"]"), "5:16"),
        (with(r#"at = "\frac{\sqrt2}{2}""#), "4:14"),
        (with_hint("\"\"\"\n\\frac12\na\\ b\"\"\""), "7:4"),
    ] {
        assert_fault(&text, place, "single quotes");
        assert!(load(&text).notices.is_empty(), "{text}");
    }
}

#[test]
fn a_pass_mark_that_looks_like_a_share_gets_a_notice_and_stays_marks() {
    let with = |pass: &str| format!("[test]\npass = {pass}\n{}", VALUE.repeat(5));

    for (pass, share) in [
        ("0.6", "\"60%\""),
        ("0.625", "\"62.5%\""),
        ("'3/5'", "\"60%\""),
        ("'2/3'", "\"66.66%\""),
        ("1.0", "\"100%\""),
        ("'0.6%'", "\"60%\""),
    ] {
        assert_notice(&with(pass), "2:8", share);
        assert_eq!(pack(with(pass)).rules.pass, Rational::ONE);
    }

    for pass in ["0", "1", "2.5", "'60%'", "'1%'", "'0%'"] {
        assert_no_notice(&with(pass));
    }

    // Of one mark, both readings are the same.
    assert_no_notice(&format!("[test]\npass = 0.6\n{VALUE}"));
    assert_fault(&with("60"), "2:8", "\"60%\"");
}

#[test]
fn an_entry_in_the_wrong_table_is_told_where_it_belongs() {
    let top = "top of the file";
    let random = "[[exercise]]\nkind = 'roots'\n[exercise.random]\nlevel = 2\n";

    for line in ["language = 'cs'", "Author = 'A'", "format = 1"] {
        assert_fault(&format!("{VALUE}{line}"), "5:1", top);
        assert_fault(&format!("[test]\n{line}\n{VALUE}"), "2:1", top);
    }
    for line in ["title = 'A'", "id = 'a'"] {
        assert_fault(&format!("{VALUE}[test]\n{line}"), "6:1", top);
        assert_fault(&format!("{random}{line}"), "5:1", top);
        assert_fault(&format!("{VALUE}[exercise.hint]\n{line}"), "6:1", top);
        assert_fault(&format!("{VALUE}{line}\n\n{line}"), "7:1", top);
    }
    for line in [
        "pass = 1",
        "minutes = 5",
        "shuffle = true",
        "partial = true",
    ] {
        assert_fault(&format!("{VALUE}{line}"), "5:1", "[test]");
        assert_fault(&format!("{line}\n{VALUE}"), "1:1", "[test]");
    }

    assert_fault(&format!("{VALUE}test.pass = 1"), "5:1", "[test]");
    assert_fault(&format!("{VALUE}[test]\nmarks = 2"), "6:1", "[[exercise]]");
    assert_fault(&format!("{GENERATED}count = 2"), "4:1", "random = {");
}

#[test]
fn a_title_or_id_at_the_end_gets_a_notice_and_stays_with_the_exercise() {
    let top = "top of the file";

    for line in ["title = 'A'", "ID = 'a'", "title.cs = 'A'"] {
        assert_notice(&format!("{VALUE}{line}"), "5:1", top);
        assert_notice(&format!("{FACTOR}{VALUE}{line}\n# End\n"), "8:1", top);
        assert_notice(&format!("{VALUE}\n{line}\n[test]"), "6:1", top);
    }

    let among_titled = format!("{FACTOR}title = 'A'\n{VALUE}\n# The pack\ntitle = 'B'");
    assert_notice(&among_titled, "11:1", top);

    let both = format!("{VALUE}\nid = 'a'\ntitle = 'A'");
    assert_eq!(notices(&both).len(), 2);
    assert_eq!(pack(&both).id, "week");
    assert_eq!(pack(&both).questions(0)[0].id, "a");
}

#[test]
fn an_exercises_own_title_or_id_gets_no_notice() {
    for text in [
        VALUE.replace("kind", "id = 'a'\ntitle = 'A'\nkind"),
        format!("{VALUE}title = 'A'\n{FACTOR}"),
        format!("{VALUE}id = 'a'\n{FACTOR}id = 'b'"),
        format!("{VALUE}\nid = 'a'\n{FACTOR}\nid = 'b'"),
        format!("title = 'Week'\n{VALUE}title = 'A'"),
        format!("{VALUE}title = 'A'\n\n[test]"),
        format!("{VALUE}\n[exercise.title]\nen = 'A'"),
        "exercise = [{ kind = 'count', poly = 'x',\ntitle = 'A' }]".to_owned(),
        SAMPLE.to_owned(),
    ] {
        assert_no_notice(&text);
    }
}

#[test]
fn the_built_in_packs_say_what_they_mean() {
    for id in Pack::built_in_ids() {
        for notice in Pack::built_in(id).unwrap().notices {
            let said = say(&notice.message);
            assert!(said.contains("is not exact"), "{id}: {said}");
        }
    }
}

#[test]
fn an_id_too_long_to_repeat_gives_way_to_the_number() {
    let named = |id: &str| GENERATED.replace("kind", &format!("id = '{id}'\nkind"));
    let long = "a".repeat(1001);

    assert_notice(&named(&long), "2:6", "1000");
    assert_eq!(pack(named(&long)).questions(0)[2].id, "1.3");
    assert_no_notice(&named(&long[1..]));

    // The fingerprint still goes by the id.
    let other = "b".repeat(1001);
    let fingerprint = |id: &str| pack(named(id)).fingerprint();
    assert_ne!(fingerprint(&long), fingerprint(&other));
}
