//! A teacher's round through the binary: write a pack, hand it out, grade what comes back, and export it.

use assert_cmd::Command;
use serde_json::{Value, json};
use std::fs;
use tempfile::TempDir;

const SAMPLE_PACK: &str = include_str!("samples/format-1/week-3.toml");
const SAMPLE_HAND_IN: &str = include_str!("samples/format-1/hand-in.json");
const VALUE: &str = "[[exercise]]\nkind = \"evaluate\"\npoly = \"2x^3 - 3x^2 + 5\"\nat = 2\n";
const HOSTILE: &str = r"<script>a</script> ]]> \input{b} $$c$$ \(d\) {1:SA:=e} 5% & #";

/// An empty folder, with a home of its own.
struct Folder(TempDir);

struct Ran {
    status: i32,
    out: String,
    err: String,
}

impl Ran {
    #[track_caller]
    fn ends(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    fn complains(self, words: &str) -> Self {
        assert!(self.err.contains(words), "no {words:?} in {:?}", self.err);
        self
    }

    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }

    fn column(&self, key: &str) -> Value {
        self.json()
            .as_array()
            .unwrap()
            .iter()
            .map(|row| row[key].clone())
            .collect()
    }

    fn csv(&self, delimiter: u8) -> Vec<Vec<String>> {
        let text = self
            .out
            .strip_prefix('\u{feff}')
            .expect("a byte-order mark");
        let reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .delimiter(delimiter)
            .from_reader(text.as_bytes());
        reader.into_deserialize().map(Result::unwrap).collect()
    }
}

impl Folder {
    /// `pack` is written as p.toml, and hand-ins go into in/.
    fn with(pack: &str) -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("p.toml", pack);
        fs::create_dir(folder.0.path().join("in")).unwrap();
        folder
    }

    fn write(&self, name: &str, text: &str) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn typing(&self, words: &[&str], typed: &str) -> Ran {
        let mut command = Command::new(env!("CARGO_BIN_EXE_horner"));
        command
            .current_dir(self.0.path())
            .env("HORNER_HOME", self.0.path().join("home"));
        let language: &[&str] = if words.contains(&"--lang") {
            &[]
        } else {
            &["--lang", "en"]
        };
        let output = command
            .args(words)
            .args(language)
            .write_stdin(typed)
            .output()
            .unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Ran {
            status: output.status.code().unwrap(),
            out,
            err,
        }
    }

    fn run(&self, line: &str) -> Ran {
        self.typing(&line.split(' ').collect::<Vec<_>>(), "")
    }

    fn sit(&self, pack: &str, student: &str, file: &str, typed: &str) -> Ran {
        self.typing(
            &[
                "test",
                pack,
                "--plain",
                "--student",
                student,
                "--hand-in",
                file,
            ],
            typed,
        )
    }

    fn edit(&self, from: &str, to: &str, change: impl FnOnce(&mut Value)) {
        let mut hand_in = serde_json::from_str(&self.read(from)).unwrap();
        change(&mut hand_in);
        self.write(to, &hand_in.to_string());
    }

    /// The right answers under a seed, in the order they are asked.
    fn key(&self, pack: &str, seed: &Value) -> Vec<String> {
        let checked = self
            .run(&format!("pack check {pack} --json --seed {seed}"))
            .ends(0)
            .json();
        let exercises = checked["exercises"].as_array().unwrap();
        exercises
            .iter()
            .map(|exercise| exercise["answer"].as_str().unwrap().to_owned())
            .collect()
    }
}

/// The contents of every `<text>` element, after checking that the XML is well formed.
fn xml_texts(xml: &str) -> Vec<String> {
    let (mut reader, mut texts) = (quick_xml::Reader::from_str(xml), Vec::new());
    while reader.read_event().unwrap() != quick_xml::events::Event::Eof {}
    for piece in xml.split("<text>").skip(1) {
        texts.push(
            quick_xml::escape::unescape(piece.split_once("</text>").unwrap().0)
                .unwrap()
                .into_owned(),
        );
    }
    texts
}

#[test]
fn the_whole_round_from_a_new_pack_to_a_spreadsheet() {
    let folder = Folder::with("");
    folder.run("pack new week.toml").ends(0);
    folder.run("pack new week.toml").ends(2);
    folder.run("pack check week.toml").ends(0);
    folder.run("pack add week.toml").ends(0);

    // A first, empty sitting shows which variant a name gets.
    let mut keys = Vec::new();
    for (student, right) in [("Student A", 6), ("Student B", 2), ("Student C", 0)] {
        let file = format!("in/{student}.json");
        folder.sit("week", student, &file, "").ends(1);
        let key = folder.key(
            "week",
            &serde_json::from_str::<Value>(&folder.read(&file)).unwrap()["seed"],
        );
        folder
            .sit("week", student, &file, &key[..right].join("\n"))
            .ends(i32::from(right < 6));
        keys.push(key);
    }
    assert_ne!(keys[0], keys[1]);

    let graded = folder.run("grade week.toml in --json").ends(0);
    assert_eq!(
        (graded.column("score"), graded.column("passed")),
        (json!([7, 3, 0]), json!([true, false, false]))
    );
    assert_eq!(graded.err, "");
    let rows = folder.run("grade week in --csv").ends(0).csv(b',');
    assert_eq!(rows[0][..4], ["Student", "Score", "Total", "Passed"]);
    assert_eq!(rows[2][..4], ["Student B", "3", "7", "no"]);
    let table = folder.run("grade week in").ends(0).out;
    assert!(
        table.contains("2/3   67%") && table.contains("Passed: 1. Mean score: 3.33/7"),
        "{table}"
    );
}

#[test]
fn files_of_format_1_still_give_the_same_marks() {
    let folder = Folder::with(SAMPLE_PACK);
    folder.write("a.json", SAMPLE_HAND_IN);
    let graded = folder.run("grade p.toml a.json --json").ends(0);
    assert_eq!(graded.err, "");
    assert_eq!(
        (graded.column("score"), graded.column("minutes")),
        (json!([5]), json!([12]))
    );
    // The paper was shuffled, and the report is in the order of the file.
    let questions = graded.json()[0]["questions"].clone();
    let field = |key: &str| {
        questions
            .as_array()
            .unwrap()
            .iter()
            .map(|row| row[key].clone())
            .collect::<Value>()
    };
    assert_eq!(
        field("id"),
        json!(["value", "roots", "factors", "words", "own.1", "own.2"])
    );
    assert_eq!(
        field("answer").as_array().unwrap()[..4],
        ["-13", "1; 3", "b", "a"]
    );
    assert_eq!(field("score").as_array().unwrap()[..4], [1, 2, 1, 0]);
}

#[test]
fn a_score_in_a_hand_in_counts_for_nothing_and_slips_are_tallied() {
    let folder = Folder::with(VALUE);
    folder.sit("p.toml", "Student A", "in/a.json", "-23");
    folder.edit("in/a.json", "in/b.json", |hand_in| {
        (hand_in["student"], hand_in["score"], hand_in["passed"]) =
            (json!("Student B"), json!(1), json!(true));
    });
    let graded = folder.run("grade p.toml in --json").ends(0);
    assert_eq!(graded.column("score"), json!([0, 0]));
    assert_eq!(graded.json()[1]["questions"][0]["slip"], "sign-of-c");
    let table = folder.run("grade p.toml in").out;
    let slip = table
        .lines()
        .skip_while(|line| !line.starts_with("Commonest slips"))
        .nth(1)
        .unwrap();
    assert_eq!(
        slip.split_whitespace().rev().take(2).collect::<Vec<_>>(),
        ["2", "2"]
    );
}

#[test]
fn bad_hand_ins_are_named_and_the_rest_are_graded() {
    let folder = Folder::with(VALUE);
    folder.sit("p.toml", "Student A", "in/a.json", "9");
    folder.edit("in/a.json", "in/deep/er/b.JSON", |hand_in| {
        hand_in["student"] = json!("Student B");
    });
    folder.write("in/._a.json", "\0");
    folder.write("in/notes.txt", "");
    folder
        .run("grade p.toml in")
        .ends(0)
        .complains("notes.txt was passed over");

    folder.write("in/cut.json", &folder.read("in/a.json")[..40]);
    let changes = [
        ("student", json!(" student  a"), "already been graded"),
        ("student", json!(" "), "no student"),
        ("fingerprint", json!("0"), "another version"),
        ("answers", json!(["9", "9"]), "number of answers is 2"),
        ("format", json!(2), "update horner"),
    ];
    for (index, (key, value, _)) in changes.iter().enumerate() {
        folder.edit("in/a.json", &format!("in/x{index}.json"), |hand_in| {
            hand_in[key] = value.clone();
        });
    }
    let graded = folder
        .run("grade p.toml in gone.json --json")
        .ends(1)
        .complains("cut.json")
        .complains("gone.json");
    assert_eq!(graded.column("student"), json!(["Student A", "Student B"]));
    for (index, (.., words)) in changes.iter().enumerate() {
        let file = format!("x{index}.json");
        assert!(
            graded
                .err
                .lines()
                .any(|line| line.contains(&file) && line.contains(words)),
            "{}",
            graded.err
        );
    }
    folder
        .run("grade p.toml in/cut.json")
        .ends(2)
        .complains("no hand-in");
}

#[test]
fn a_seed_that_the_student_chose_is_pointed_out() {
    let folder = Folder::with(SAMPLE_PACK);
    folder.run("test p.toml --plain --student A --hand-in in/a.json --seed 5");
    folder
        .run("grade p.toml in")
        .ends(0)
        .complains("its seed is 5, and the name");
    folder
        .run("grade p.toml in --seed 6")
        .ends(0)
        .complains("its seed is 5 and not 6");
    assert_eq!(folder.run("grade p.toml in --seed 5").ends(0).err, "");
}

#[test]
fn a_students_text_is_no_formula_and_no_escape_code() {
    let folder = Folder::with(&format!("{VALUE}marks = 1.5"));
    folder.sit("p.toml", "Žák B", "in/b.json", "9");
    folder.edit("in/b.json", "in/a.json", |hand_in| {
        (hand_in["student"], hand_in["answers"]) = (json!("=A1;\"\u{1b}[2J"), json!(["\t@SUM(1)"]));
    });
    let rows = folder
        .run("grade p.toml in --csv --lang cs")
        .ends(0)
        .csv(b';');
    assert_eq!([&rows[1][0], &rows[1][8]], ["'=A1;\" [2J", "'@SUM(1)"]);
    assert_eq!(rows[2][..3], ["Žák B", "1,5", "1,5"]);
    assert!(!folder.run("grade p.toml in").out.contains('\u{1b}'));
}

#[test]
fn progress_goes_into_a_spreadsheet() {
    let folder = Folder::with(&format!("title = \"=Week\"\n{VALUE}"));
    assert_eq!(folder.run("progress --csv").ends(0).csv(b',').len(), 1);
    folder.typing(&["test", "p.toml"], "-23").ends(1);
    let rows = folder.run("progress --csv").ends(0).csv(b',');
    assert_eq!(
        [&rows[1][..2], &rows[1][3..6]].concat(),
        ["Tests", "'=Week", "0", "1", "no"]
    );
    assert_eq!(rows.last().unwrap()[8], "1");
}

#[test]
fn one_broken_installed_pack_does_not_stop_the_others() {
    let folder = Folder::with(VALUE);
    folder.run("pack add p.toml").ends(0);
    folder.write("home/packs/broken.toml", "[[exercise");
    let listed = folder.run("pack list --json").ends(0);
    assert_eq!(
        listed.column("id").as_array().unwrap()[..2],
        ["broken", "p"]
    );
    assert_eq!(listed.column("ok").as_array().unwrap()[..2], [false, true]);
    folder.typing(&["test", "p"], "9").ends(0);
    folder.run("pack remove broken").ends(0);
    assert_eq!(folder.run("pack list --json").column("id")[0], "p");
}

#[test]
fn a_newer_copy_keeps_the_progress_on_unchanged_exercises() {
    let folder = Folder::with(VALUE);
    let added = VALUE.replace("2x^3", "7x^3");
    folder.run("pack add p.toml").ends(0);
    folder.typing(&["practice", "p"], ":direct\n9\n").ends(0);
    folder.write("p.toml", &format!("{VALUE}prompt = \"Reworded.\"\n{added}"));
    assert!(
        folder
            .run("pack add p.toml")
            .ends(0)
            .out
            .contains("older copy")
    );
    let practice = folder.run("practice p").ends(0).out;
    assert!(
        practice.contains("7x³") && !practice.contains("2x³"),
        "{practice}"
    );
}

#[test]
fn a_packs_text_stays_text_in_every_export() {
    let keys = ["title", "author"]
        .map(|key| format!("{key} = '{HOSTILE}'\n"))
        .concat();
    let words = format!("prompt = '{HOSTILE}'\nhint = '{HOSTILE}'\n");
    let choice = format!(
        "[[exercise]]\nkind = \"choice\"\n{words}options = ['{HOSTILE}', \"\\uffff\"]\ncorrect = 1\n"
    );
    let folder = Folder::with(&format!(
        "{keys}{VALUE}{words}{choice}explain = '{HOSTILE}'"
    ));
    for (format, raw, escaped) in [
        ("html", "<script", "&lt;script&gt;"),
        ("latex", r"\input", r"\textbackslash{}input\{b\}"),
    ] {
        folder
            .run(&format!(
                "pack export p.toml --to {format} --output sheet --key key"
            ))
            .ends(0);
        for document in [folder.read("sheet"), folder.read("key")] {
            assert!(
                !document.contains(raw) && document.matches(escaped).count() >= 5,
                "{document}"
            );
        }
    }
    let xml = folder.run("pack export p.toml --to moodle").ends(0).out;
    assert!(xml.starts_with("<?xml ") && !xml.contains("]]>") && !xml.contains('\u{ffff}'));
    let html = xml_texts(&xml).concat();
    assert!(
        ["<script", "{1:SA:", "$$", r"\(d"]
            .iter()
            .all(|raw| !html.contains(raw)),
        "{html}"
    );
}

#[test]
fn every_kind_is_exported_and_only_the_key_has_workings() {
    let schema = Folder::with("").run("pack schema").ends(0).json();
    let kinds = schema["definitions"]["exercise"]["properties"]["kind"]["enum"]
        .as_array()
        .unwrap();
    let generated = kinds.iter().filter(|kind| *kind != "choice");
    let exercises: Vec<_> = generated
        .map(|kind| format!("[[exercise]]\nkind = {kind}\nrandom = {{ level = 4 }}\n"))
        .collect();
    let (folder, count) = (Folder::with(&exercises.concat()), 2 * exercises.len());
    folder
        .run("pack export p.toml --to html --variants 2 --seed 1 --output sheet --key key")
        .ends(0);
    let answers = |name: &str| folder.read(name).matches("<p class=\"answer\">").count();
    assert_eq!((answers("sheet"), answers("key")), (0, count));
    folder
        .run("pack export p.toml --to latex --variants 2 --seed 1 --output sheet --key key")
        .ends(0);
    assert_eq!(
        folder.read("key").matches(r"\textbf{Answer: ").count(),
        count
    );
    let xml = folder
        .run("pack export p.toml --to moodle --variants 2 --seed 1")
        .ends(0)
        .out;
    assert_eq!(
        xml.matches("type=\"cloze\"").count() + xml.matches("fraction=\"100\"").count(),
        count
    );
}

#[test]
fn a_blank_table_does_not_show_how_a_search_ends() {
    let table = |problem: &str| {
        let sheet = Folder::with(&format!("[[exercise]]\n{problem}"))
            .run("pack export p.toml --to html")
            .ends(0)
            .out;
        sheet.split_once("<table").unwrap().1.to_owned()
    };
    let roots = |poly: &str| table(&format!("kind = \"roots\"\npoly = \"{poly}\""));
    assert_eq!(roots("x^3 - 1"), roots("x^3 + 6x^2 + 11x + 6"));
    let multiplicity = |at: i32| {
        table(&format!(
            "kind = \"multiplicity\"\npoly = \"x^3 - 3x + 2\"\nat = {at}"
        ))
    };
    assert_eq!(multiplicity(1), multiplicity(5));
}

#[test]
fn a_seed_makes_an_export_again_and_its_variants_are_the_tests_own() {
    let folder = Folder::with("[[exercise]]\nkind = \"evaluate\"\nrandom = { level = 1 }");
    let drawn = folder
        .run("pack export p.toml --to latex --variants 3 --key key")
        .ends(0)
        .complains("--seed ");
    let seed = drawn.err.trim().rsplit(' ').next().unwrap();
    assert_eq!(
        folder
            .run(&format!(
                "pack export p.toml --to latex --variants 3 --seed {seed}"
            ))
            .out,
        drawn.out
    );
    let key = folder.read("key");
    let variants: Vec<_> = key
        .split("(seed ")
        .skip(1)
        .map(|variant| variant.split_once(')').unwrap())
        .collect();
    assert_eq!((variants.len(), variants[0].0), (3, seed));
    for (seed, variant) in variants {
        let answer = &folder.key("p.toml", &seed.parse().unwrap())[0];
        assert!(
            variant.contains(&format!(r"Answer: \({answer}\)")),
            "{answer} in {variant}"
        );
    }
}

#[test]
fn moodle_gets_gaps_that_take_fractions_and_options_with_feedback() {
    let half = VALUE.replace("at = 2", "at = [\"-1/2\", \"1/2\", \"1/3\"]");
    let folder = Folder::with(&format!("{half}{VALUE}options = [9, -23]"));
    let texts = xml_texts(&folder.run("pack export p.toml --to moodle").ends(0).out);
    let gaps = r"{1:NUMERICAL:=4:0} \(;\;\) {1:SHORTANSWER:=9/2~=4.5~=4,5} \(;\;\) {1:SHORTANSWER:=128/27}";
    assert!(texts.iter().any(|text| text.contains(gaps)), "{texts:#?}");
    let [.., right, _, wrong, feedback] = &texts[..] else {
        panic!("{texts:#?}")
    };
    assert_eq!([right, wrong], [r"\(9\)", r"\(-23\)"]);
    assert!(feedback.contains(r"\(-2\)"), "{feedback}");
}

#[test]
fn an_export_that_makes_no_sense_is_refused_before_anything_is_written() {
    let pack = VALUE.repeat(11);
    let folder = Folder::with(&pack);
    let refused = |flags: &str, words: &str| {
        drop(
            folder
                .run(&format!("pack export p.toml {flags}"))
                .ends(2)
                .complains(words),
        );
    };
    refused(
        "--to moodle --output out --key key",
        "only for html and latex",
    );
    refused("--to html --output out --key in/../out", "different file");
    refused("--to html --output ./p.toml", "different file");
    refused("--to html --output out --variants 1000", "limit of 10000");
    refused("--to html --output out --key nowhere/key", "nowhere");
    assert!(!folder.0.path().join("out").exists());
    assert_eq!(folder.read("p.toml"), pack);
}

#[test]
fn one_working_comes_as_latex_to_paste() {
    let latex = Folder::with("")
        .run("solve evaluate 2x^3-3x^2+5 --at 2 --latex --layout two-row")
        .ends(0)
        .out;
    assert!(
        latex.contains(r"\(2\) & \(2\) & \(1\) & \(2\) & \multicolumn{1}{|r}{\(9\)} \\"),
        "{latex}"
    );
    assert!(!latex.contains(r"\documentclass") && !latex.contains(r"\fit"));
}
