//! Grading hand-ins, among them old, broken and forged ones.

use crate::EVALUATE;
use crate::folder::{Folder, column};
use serde_json::json;

const SAMPLE_PACK: &str = include_str!("../samples/format-1/week-3.toml");
const SAMPLE_HAND_IN: &str = include_str!("../samples/format-1/hand-in.json");
const SAMPLE_SAT_AGAIN: &str = include_str!("../samples/format-1/hand-in-sat-again.json");

#[test]
fn files_of_format_1_still_give_the_same_marks() {
    let folder = Folder::with(SAMPLE_PACK);
    folder.write("a.json", SAMPLE_HAND_IN);

    let graded = folder.run("grade p.toml a.json --json").ends(0);
    let papers = graded.json();
    assert_eq!(graded.err, "");
    assert_eq!(column(&papers, "score"), [5]);
    assert_eq!(column(&papers, "minutes"), [12]);

    // The paper was shuffled, and the report is in the order of the file.
    let questions = &papers[0]["questions"];
    let ids = ["value", "roots", "factors", "words", "own.1", "own.2"];
    assert_eq!(column(questions, "id"), ids);
    assert_eq!(column(questions, "answer")[..4], ["-13", "1; 3", "b", "a"]);
    assert_eq!(column(questions, "score")[..4], [1, 2, 1, 0]);
}

#[test]
fn of_several_sittings_in_a_file_the_top_one_is_graded_and_the_teacher_is_told() {
    let folder = Folder::with(SAMPLE_PACK);
    folder.write("a.json", SAMPLE_SAT_AGAIN);

    let graded = folder.run("grade p.toml a.json --json").ends(0);
    assert_eq!(column(&graded.json(), "score"), [5]);
    graded.complains("a.json holds 2 attempts with answers");
}

#[test]
fn a_blank_file_never_counts_over_one_with_answers() {
    let folder = Folder::with(EVALUATE);
    folder.sit("p.toml", "Student A", "blank.json", "");
    folder.sit("p.toml", "student a", "full.json", "9");

    for files in ["blank.json full.json", "full.json blank.json"] {
        let graded = folder.run(&format!("grade p.toml {files} --json")).ends(1);
        assert_eq!(column(&graded.json(), "score"), [1]);
        graded.complains("blank.json was left out. It has no answers");
    }
}

#[test]
fn a_score_in_a_hand_in_counts_for_nothing_and_slips_are_tallied() {
    let folder = Folder::with(EVALUATE);
    folder.sit("p.toml", "Student A", "in/a.json", "-23");
    folder.edit("in/a.json", "in/b.json", |hand_in| {
        hand_in["student"] = json!("Student B");
        hand_in["score"] = json!(1);
        hand_in["passed"] = json!(true);
    });

    let papers = folder.run("grade p.toml in --json").ends(0).json();
    assert_eq!(column(&papers, "score"), [0, 0]);
    assert_eq!(papers[1]["questions"][0]["slip"], "sign-of-c");

    let table = folder.run("grade p.toml in").out;
    let mut slips = table
        .lines()
        .skip_while(|line| !line.starts_with("Commonest slips"));
    let commonest = slips.nth(1).unwrap();
    let tallies: Vec<_> = commonest.split_whitespace().rev().take(2).collect();
    assert_eq!(tallies, ["2", "2"]);
}

#[test]
fn bad_hand_ins_are_named_and_the_rest_are_graded() {
    let folder = Folder::with(EVALUATE);
    folder.sit("p.toml", "Student A", "in/a.json", "9");
    folder.edit("in/a.json", "in/deep/er/b.JSON", |hand_in| {
        hand_in["student"] = json!("Student B");
    });

    folder.write("in/._a.json", "\0");
    folder.write("in/notes.txt", "");
    let with_strays = folder.run("grade p.toml in").ends(0);
    with_strays.complains("notes.txt was passed over");

    folder.write("in/cut.json", &folder.read("in/a.json")[..40]);
    let changes = [
        ("student", json!(" student  a"), "already been graded"),
        ("student", json!(" "), "no student"),
        ("fingerprint", json!("0"), "another version"),
        ("answers", json!(["9", "9"]), "number of answers is 2"),
        ("format", json!(2), "update horner"),
    ];
    for (index, (entry_name, value, _)) in changes.iter().enumerate() {
        folder.edit("in/a.json", &format!("in/x{index}.json"), |hand_in| {
            hand_in[entry_name] = value.clone();

            // As in an old hand-in, which cannot be graded against a mended pack.
            hand_in["questions"] = json!([]);
        });
    }

    let graded = folder.run("grade p.toml in gone.json --json").ends(1);
    let students = column(&graded.json(), "student");
    assert_eq!(students, ["Student A", "Student B"]);

    graded.complains("cut.json");
    graded.complains("gone.json");
    for (index, (.., reason)) in changes.iter().enumerate() {
        let file = format!("x{index}.json");
        let explains = |line: &str| line.contains(&file) && line.contains(reason);
        assert!(graded.err.lines().any(explains), "{}", graded.err);
    }

    let only_bad = folder.run("grade p.toml in/cut.json").ends(2);
    only_bad.complains("no hand-in");
}

#[test]
fn a_seed_that_the_student_chose_is_pointed_out() {
    let folder = Folder::with(SAMPLE_PACK);
    folder.run("test p.toml --plain --student A --hand-in in/a.json --seed 5");

    let by_name = folder.run("grade p.toml in").ends(0);
    by_name.complains("its seed is 5, and the name");

    let by_other_seed = folder.run("grade p.toml in --seed 6").ends(0);
    by_other_seed.complains("its seed is 5 and not 6");

    let by_same_seed = folder.run("grade p.toml in --seed 5").ends(0);
    assert_eq!(by_same_seed.err, "");
}

#[test]
fn a_students_text_is_no_formula_and_no_escape_code() {
    let folder = Folder::with(&format!("{EVALUATE}marks = 1.5"));
    folder.sit("p.toml", "Žák B", "in/b.json", "9");
    folder.edit("in/b.json", "in/a.json", |hand_in| {
        hand_in["student"] = json!("=A1;\"\u{1b}[2J");
        hand_in["answers"] = json!(["\t@SUM(1)"]);
    });

    let in_czech = folder.run("grade p.toml in --csv --lang cs").ends(0);
    let rows = in_czech.csv(b';');
    assert_eq!(rows[1][0], "'=A1;\" [2J");
    assert_eq!(rows[1][8], "'@SUM(1)");
    assert_eq!(rows[2][..3], ["Žák B", "1,5", "1,5"]);

    let table = folder.run("grade p.toml in").out;
    assert!(!table.contains('\u{1b}'));
}

#[test]
fn an_answer_that_is_past_the_limit_is_flagged_and_costs_no_other_its_mark() {
    let taylor = "[[exercise]]\nkind = 'taylor'\npoly = 'x^2'\nat = 1\n";
    let folder = Folder::with(&(EVALUATE.repeat(3) + taylor));
    let endless = "3^200000*".repeat(400) + "1\n";

    let sat = folder.sit("p.toml", "A", "in/a.json", &(endless.repeat(3) + "1; 2; 1"));
    assert!(sat.out.contains("1. Could not be marked."), "{}", sat.out);
    folder.sit("p.toml", "B", "in/b.json", "9\n9\n9\n1; 2; 1");

    let graded = folder.run("grade p.toml in --json").ends(0);
    assert_eq!(column(&graded.json(), "score"), [1, 4]);
    graded.complains("a.json: answers that could not be marked");
    graded.complains("Questions: 1, 2, 3.");
    assert!(!graded.err.contains("b.json"));
}

#[test]
fn a_problem_that_reads_two_ways_keeps_its_reading_in_a_pack_and_is_refused_when_typed() {
    let folder = Folder::with("[[exercise]]\nkind = 'evaluate'\npoly = '2x'\nat = '2 1/4'\n");

    let checked = folder.run("pack check p.toml --json").ends(0).json();
    assert_eq!(checked["exercises"][0]["answer"], "4; 1/2");
    assert_eq!(checked["notices"][0]["line"], 4);

    for command in ["solve evaluate", "practice --kind evaluate"] {
        let mut words: Vec<_> = command.split(' ').collect();
        words.extend(["--poly", "2x", "--at", "2 1/4"]);
        folder
            .typing(&words, "")
            .ends(2)
            .complains("2; 1/4 or (2+1/4)");
    }
}
