//! Worksheets and their answer keys, and what holds for every export.

use crate::EVALUATE;
use crate::folder::Folder;
use crate::support::Ran;
use quick_xml::escape::unescape;
use quick_xml::events::Event;

/// Text that means something in HTML, XML, LaTeX or a Moodle gap.
const HOSTILE: &str = r"<script>a</script> ]]> \input{b} $$c$$ \(d\) {1:SA:=e} 5% & #";

pub(crate) fn export(folder: &Folder, flags: &str) -> Ran {
    folder.run(&format!("pack export p.toml {flags}"))
}

/// The contents of every `<text>` element, after checking that the XML is well formed.
pub(crate) fn xml_texts(xml: &str) -> Vec<String> {
    let mut reader = quick_xml::Reader::from_str(xml);
    while reader.read_event().unwrap() != Event::Eof {}

    let mut texts = Vec::new();
    for piece in xml.split("<text>").skip(1) {
        let (escaped, _) = piece.split_once("</text>").unwrap();
        texts.push(unescape(escaped).unwrap().into_owned());
    }
    texts
}

fn hostile_pack() -> String {
    format!(
        r#"title = '{HOSTILE}'
author = '{HOSTILE}'
{EVALUATE}prompt = '{HOSTILE}'
hint = '{HOSTILE}'
[[exercise]]
kind = "choice"
prompt = '{HOSTILE}'
hint = '{HOSTILE}'
options = ['{HOSTILE}', "\uffff"]
correct = 1
explain = '{HOSTILE}'"#
    )
}

#[test]
fn a_packs_text_stays_text_in_every_export() {
    let folder = Folder::with(&hostile_pack());

    for (format, raw, escaped) in [
        ("html", "<script", "&lt;script&gt;"),
        ("latex", r"\input", r"\textbackslash{}input\{b\}"),
    ] {
        export(&folder, &format!("--to {format} --output sheet --key key")).ends(0);

        for document in [folder.read("sheet"), folder.read("key")] {
            assert!(!document.contains(raw), "{document}");
            assert!(document.matches(escaped).count() >= 5, "{document}");
        }
    }

    let xml = export(&folder, "--to moodle").ends(0).out;
    assert!(xml.starts_with("<?xml "));
    assert!(!xml.contains("]]>"));
    assert!(!xml.contains('\u{ffff}'));

    let html = xml_texts(&xml).concat();
    for raw in ["<script", "{1:SA:", "$$", r"\(d"] {
        assert!(!html.contains(raw), "{html}");
    }
}

/// An exercise for each kind that can be generated.
fn generated_exercises() -> Vec<String> {
    let schema = Folder::with("").run("pack schema").ends(0).json();
    let kinds = &schema["definitions"]["exercise"]["properties"]["kind"]["enum"];
    let kinds = kinds.as_array().unwrap();

    kinds
        .iter()
        .filter(|kind| *kind != "choice" && *kind != "custom")
        .map(|kind| format!("[[exercise]]\nkind = {kind}\nrandom = {{ level = 4 }}\n"))
        .collect()
}

#[test]
fn every_kind_is_exported_and_only_the_answer_key_has_workings() {
    let exercises = generated_exercises();
    let folder = Folder::with(&exercises.concat());
    let count_in = |file: &str, text: &str| folder.read(file).matches(text).count();

    let variants = "--variants 2 --seed 1";
    let files = "--output sheet --key key";
    let questions = 2 * exercises.len();

    export(&folder, &format!("--to html {variants} {files}")).ends(0);
    assert_eq!(count_in("sheet", r#"<p class="answer">"#), 0);
    assert_eq!(count_in("key", r#"<p class="answer">"#), questions);

    export(&folder, &format!("--to latex {variants} {files}")).ends(0);
    assert_eq!(count_in("key", r"\textbf{Answer: "), questions);

    let moodle = export(&folder, &format!("--to moodle {variants}")).ends(0);
    let with_gaps = moodle.out.matches(r#"type="cloze""#).count();
    let with_options = moodle.out.matches(r#"fraction="100""#).count();
    assert_eq!(with_gaps + with_options, questions);
}

/// The worksheet for one exercise, from its table on.
fn blank_table(exercise: &str) -> String {
    let folder = Folder::with(&format!("[[exercise]]\n{exercise}"));
    let sheet = export(&folder, "--to html").ends(0).out;

    let (_, table) = sheet.split_once(r#"<table class="scheme"#).unwrap();
    table.to_owned()
}

#[test]
fn a_blank_table_does_not_show_how_a_search_ends() {
    let roots = |poly: &str| blank_table(&format!("kind = 'roots'\npoly = '{poly}'"));
    assert_eq!(roots("x^3 - 1"), roots("x^3 + 6x^2 + 11x + 6"));

    let problem = "kind = 'multiplicity'\npoly = 'x^3 - 3x + 2'";
    let multiplicity = |at: i32| blank_table(&format!("{problem}\nat = {at}"));
    assert_eq!(multiplicity(1), multiplicity(5));
}

#[test]
fn a_seed_makes_an_export_again_and_its_variants_are_the_tests_own() {
    let folder = Folder::with("[[exercise]]\nkind = \"evaluate\"\nrandom = { level = 1 }");
    let drawn = export(&folder, "--to latex --variants 3 --key key").ends(0);
    drawn.complains("--seed ");

    let seed = drawn.err.trim().rsplit(' ').next().unwrap();
    let again = export(&folder, &format!("--to latex --variants 3 --seed {seed}"));
    assert_eq!(again.out, drawn.out);

    let answer_key = folder.read("key");
    let variants: Vec<_> = answer_key
        .split("(seed ")
        .skip(1)
        .map(|variant| variant.split_once(')').unwrap())
        .collect();
    assert_eq!(variants.len(), 3);

    let (first_seed, _) = variants[0];
    assert_eq!(first_seed, seed);

    for (seed, variant) in variants {
        let answer = &folder.answer_key("p.toml", seed)[0];
        let printed = format!(r"Answer: \({answer}\)");
        assert!(variant.contains(&printed), "{answer} in {variant}");
    }
}

#[test]
fn an_export_that_makes_no_sense_is_refused_before_anything_is_written() {
    let pack = EVALUATE.repeat(11);
    let folder = Folder::with(&pack);

    for (flags, reason) in [
        (
            "--to moodle --output out --key key",
            "only for html and latex",
        ),
        ("--to html --output out --key in/../out", "different file"),
        ("--to html --output ./p.toml", "different file"),
        ("--to html --output out --variants 1000", "limit of 10000"),
        ("--to html --output out --key nowhere/key", "nowhere"),
    ] {
        export(&folder, flags).ends(2).complains(reason);
    }

    assert!(!folder.path("out").exists());
    assert_eq!(folder.read("p.toml"), pack);
}

#[test]
fn one_working_comes_as_latex_to_paste() {
    let solve = "solve evaluate 2x^3-3x^2+5 --at 2 --latex --layout two-row";
    let latex = Folder::with("").run(solve).ends(0).out;

    let row = r"\(2\) & \(2\) & \(1\) & \(2\) & \multicolumn{1}{|r}{\(9\)} \\";
    assert!(latex.contains(row), "{latex}");
    assert!(!latex.contains(r"\documentclass"));
    assert!(!latex.contains(r"\fit"));
}

/// Czech babel gives the hyphen a meaning of its own, so `\cline{1-5}` does not compile.
#[test]
fn rules_in_latex_need_no_hyphen() {
    let solve = "solve divide 2x^3-3x^2+5 --by x-2 --latex --lang cs";
    let latex = Folder::with("").run(solve).ends(0).out;

    assert!(latex.contains(r"\hline"), "{latex}");
    assert!(!latex.contains(r"\cline"), "{latex}");
}

/// The second exercise gives 300 questions, each with a megabyte of `entry`.
fn wordy_pack(entry: &str) -> Folder {
    let megabyte = "word word\n".repeat(100_000);

    Folder::with(&format!(
        "{EVALUATE}[[exercise]]
id = 'wordy'
kind = 'evaluate'
random = {{ level = 3, count = 3 }}
{entry} = '''{megabyte}'''"
    ))
}

#[test]
fn a_text_too_long_to_repeat_is_refused_with_its_exercise() {
    for (entry, format) in [
        ("prompt", "html"),
        ("prompt", "latex"),
        ("prompt", "moodle"),
        ("hint", "moodle"),
    ] {
        let folder = wordy_pack(entry);
        let flags = format!("--to {format} --variants 100 --output out");

        let refused = export(&folder, &flags).ends(2);
        refused.complains("200 MB");
        refused.complains("“wordy”");
        assert!(!folder.path("out").exists());
    }
}

#[test]
fn a_long_hint_does_not_count_against_a_worksheet_which_leaves_it_out() {
    let sheet = export(&wordy_pack("hint"), "--to latex --variants 100").ends(0);
    assert_eq!(sheet.out.matches(r"\aside{Marks").count(), 400);
}
