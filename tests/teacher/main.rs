//! A teacher's round through the binary: write a pack, hand it out, grade what comes back, and
//! export it.

mod export;
mod fairness;
mod folder;
mod grading;
mod moodle;
mod spreadsheet;
#[path = "../support/mod.rs"]
mod support;
mod week;

use folder::{Folder, column};

/// An exercise whose answer is 9. The wrong sign of c gives -23.
const EVALUATE: &str = r#"[[exercise]]
kind = "evaluate"
poly = "2x^3 - 3x^2 + 5"
at = 2
"#;

#[test]
fn the_whole_round_from_a_new_pack_to_a_spreadsheet() {
    let folder = Folder::with("");
    folder.run("pack new week.toml").ends(0);
    folder.run("pack new week.toml").ends(2);
    folder.run("pack check week.toml").ends(0);
    folder.run("pack add week.toml").ends(0);

    let students = [
        ("Student A", 9, 0),
        ("Student B", 2, 1),
        ("Student C", 0, 1),
    ];
    let mut answer_keys = Vec::new();
    for (student, right, status) in students {
        // A first, empty sitting shows which variant a name gets.
        let file = format!("in/{student}.json");
        folder.sit("week", student, &file, "").ends(1);
        let hand_in = folder.read_json(&file);
        let answer_key = folder.answer_key("week", &hand_in["seed"]);

        let typed = answer_key[..right].join("\n");
        folder.sit("week", student, &file, &typed).ends(status);
        answer_keys.push(answer_key);
    }
    assert_ne!(answer_keys[0], answer_keys[1]);

    let graded = folder.run("grade week.toml in --json").ends(0);
    let papers = graded.json();
    assert_eq!(column(&papers, "score"), [11, 3, 0]);
    assert_eq!(column(&papers, "passed"), [true, false, false]);
    assert_eq!(graded.err, "");

    let rows = folder.run("grade week in --csv").ends(0).csv(b',');
    assert_eq!(rows[0][..4], ["Student", "Score", "Total", "Passed"]);
    assert_eq!(rows[2][..4], ["Student B", "3", "11", "no"]);

    let table = folder.run("grade week in").ends(0).out;
    assert!(table.contains("2/3   67%"), "{table}");
    assert!(table.contains("Passed: 1. Mean score: 4.66/11"), "{table}");
}

#[test]
fn progress_goes_into_a_spreadsheet() {
    let folder = Folder::with(&format!("title = \"=Week\"\n{EVALUATE}"));
    let spreadsheet = || folder.run("progress --csv").ends(0).csv(b',');
    assert_eq!(spreadsheet().len(), 1);

    folder.typing(&["test", "p.toml"], "-23").ends(1);

    let rows = spreadsheet();
    assert_eq!(rows[1][..2], ["Tests", "'=Week"]);
    assert_eq!(rows[1][3..6], ["0", "1", "no"]);
    assert_eq!(rows.last().unwrap()[8], "1");
}

#[test]
fn one_broken_installed_pack_does_not_stop_the_others() {
    let folder = Folder::with(EVALUATE);
    folder.run("pack add p.toml").ends(0);
    folder.write("home/packs/broken.toml", "[[exercise");

    let packs = folder.run("pack list --json").ends(0).json();
    assert_eq!(column(&packs, "id")[..2], ["broken", "p"]);
    assert_eq!(column(&packs, "ok")[..2], [false, true]);
    folder.typing(&["test", "p"], "9").ends(0);

    folder.run("pack remove broken").ends(0);
    let packs = folder.run("pack list --json").json();
    assert_eq!(packs[0]["id"], "p");
}

#[test]
fn a_newer_copy_keeps_the_progress_on_unchanged_exercises() {
    let folder = Folder::with(EVALUATE);
    folder.run("pack add p.toml").ends(0);
    folder.typing(&["practice", "p"], ":direct\n9\n").ends(0);

    let reworded = format!("{EVALUATE}prompt = \"Reworded.\"\n");
    let added = EVALUATE.replace("2x^3", "7x^3");
    folder.write("p.toml", &format!("{reworded}{added}"));
    let installed = folder.run("pack add p.toml").ends(0);
    assert!(installed.out.contains("older copy"));

    let practice = folder.run("practice p").ends(0).out;
    assert!(practice.contains("7x³"), "{practice}");
    assert!(!practice.contains("2x³"), "{practice}");
}

#[test]
fn an_id_that_windows_keeps_is_a_fault_in_format_2_and_still_installs_in_format_1() {
    for id in ["con", "AUX", "nul.1", "com3"] {
        let folder = Folder::with(&format!("id = '{id}'\n{EVALUATE}"));
        folder.run("pack add p.toml").ends(0);
        assert!(folder.path(&format!("home/packs/-{id}.toml")).is_file());

        assert_eq!(folder.run("pack list --json").json()[0]["id"], id);
        folder.typing(&["test", id], "9").ends(0);
        folder.run(&format!("pack remove {id}")).ends(0);

        folder.write("p.toml", &format!("format = 2\nid = '{id}'\n{EVALUATE}"));
        let told = folder.run("pack check p.toml").ends(1).err;
        assert!(told.contains("Windows lets no file"), "{told}");
    }

    let folder = Folder::with(&format!("format = 2\nid = 'complex'\n{EVALUATE}"));
    folder.run("pack check p.toml").ends(0);
}

#[test]
fn wildcards_work_without_a_shell() {
    let folder = Folder::with(EVALUATE);
    folder.sit("p.toml", "Student A", "in/a.json", "9").ends(0);
    folder.sit("p.toml", "Student B", "in/b.json", "8").ends(1);

    let graded = folder.run("grade p.toml in/*.json --json").ends(0);
    assert_eq!(column(&graded.json(), "score"), [1, 0]);
    folder.run("pack check *.toml").ends(0);

    let told = folder.run("grade p.toml in/*.txt").ends(2).err;
    assert!(told.contains("in/*.txt"), "{told}");
}

const IN_METRES: &str = r#"format = 2
[[exercise]]
kind = "roots"
poly = "x(x + 3) = 40"
between = [0, "inf"]
unit = "m"
"#;

#[test]
fn a_unit_stands_after_every_option_and_is_named_when_another_is_typed() {
    let folder = Folder::with(&format!("{IN_METRES}options = 4"));
    let asked = folder.typing(&["test", "p.toml"], "").out;
    let options = asked
        .lines()
        .filter(|line| line.trim_start().get(1..3) == Some(") "));
    assert_eq!(
        options.filter(|line| line.ends_with(" m")).count(),
        4,
        "{asked}"
    );

    folder.write("p.toml", IN_METRES);
    let told = folder
        .typing(&["practice", "p.toml"], ":direct\n500 cm")
        .out;
    assert!(told.contains("The answer is wanted in m."), "{told}");
}

#[test]
fn an_edited_copy_of_the_example_is_the_one_that_runs() {
    let folder = Folder::with(&format!("id = 'example-week'\n{EVALUATE}"));
    folder.run("pack add p.toml").ends(0);

    assert_eq!(folder.answer_key("example-week", 0), ["9"]);
}

#[test]
fn moving_to_format_2_keeps_the_hand_ins() {
    let pack = include_str!("../samples/format-1/every-input.toml");
    let folder = Folder::with(pack);
    folder.sit("p.toml", "Student A", "in/a.json", "").ends(1);

    folder.write(
        "p.toml",
        &format!("format = 2\n{}", pack.replace("format = 1", "")),
    );
    folder.sit("p.toml", "Student B", "in/b.json", "").ends(1);

    let fingerprint = |file| folder.read_json(file)["fingerprint"].take();
    assert_eq!(fingerprint("in/a.json"), fingerprint("in/b.json"));
}

#[test]
fn an_unreadable_answer_that_the_teacher_has_marked_needs_no_look() {
    let folder = Folder::with(EVALUATE);
    folder
        .sit("p.toml", "Student A", "in/a.json", "nine-ish")
        .ends(1);
    assert_ne!(folder.run("grade p.toml in").err, "");

    folder.write(
        "a.toml",
        "[[mark]]\nstudent = 'A Student'\nquestion = '1'\nscore = 1",
    );
    assert_eq!(
        folder.run("grade p.toml in --adjust a.toml").ends(0).err,
        ""
    );
}

#[test]
fn moodle_gets_boxes_for_letters_and_for_a_number_with_a_tolerance() {
    let folder = Folder::with(include_str!("../../exercises/example-week.toml"));
    let exported = folder.run("pack export p.toml --to moodle").ends(0);

    assert!(exported.out.contains(":NUMERICAL:="));
    assert!(exported.out.contains(":0.05}"));
    assert!(!exported.err.contains("rocket") && !exported.err.contains("letters.a"));
}
