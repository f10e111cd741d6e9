//! One week of a teacher's, from checking a format 2 pack to the report.

use crate::folder::{Folder, column};
use crate::support::horner;
use serde_json::{Value, json};

const WEEK: &str = include_str!("../samples/format-2/week-4.toml");
const CLASS: &str = include_str!("../samples/format-2/class.csv");
const ADJUST: &str = include_str!("../samples/format-2/adjust.toml");
const HAND_IN: &str = include_str!("../samples/format-2/hand-in.json");

const IN_TIME: &str = "2027-01-14T12:00:00Z";
const A_DAY_LATER: &str = "2027-01-15T01:00:00Z";
const LATE: &str = "2027-01-17T12:00:00Z";

/// The answers to the cubic's two parts, the tray and the box. Every student has the two questions
/// before them right.
const RIGHT: [&str; 4] = ["a = 5, b = -1", "(x - 1)(x + 2)(2x + 3)", "1 cm, 2 cm", "6"];

fn sit(folder: &Folder, student: &str, file: &str, finished: &str, answers: [&str; 4]) {
    folder.sit("p.toml", student, "seed.json", "");
    let answer_key = folder.answer_key("p.toml", &folder.read_json("seed.json")["seed"]);
    folder.write("seed.json", "");

    let file = format!("in/{file}.json");
    let taken = folder
        .sit(
            "p.toml",
            student,
            &file,
            &format!("{}\n{}", answer_key[..2].join("\n"), answers.join("\n")),
        )
        .ends(0);
    assert!(
        taken.out.ends_with("no score or answers are shown.\n"),
        "{}",
        taken.out
    );

    let mut hand_in = folder.read_json(&file);
    hand_in["started"] = finished.into();
    hand_in["finished"] = finished.into();
    folder.write(&file, &hand_in.to_string());
}

/// Twelve sittings of a pack whose last answer has a typo, which is then mended.
fn after_the_week() -> Folder {
    let folder = Folder::with(&WEEK.replace(r#"answer = "6""#, r#"answer = "9""#));
    folder.run("pack check p.toml").ends(0);

    let [letters, factors, tray, width] = RIGHT;
    for (student, file, finished, answers) in [
        ("Student A", "a", IN_TIME, RIGHT),
        ("B Student", "b", LATE, RIGHT),
        (
            "Student C",
            "c",
            IN_TIME,
            [letters, "(x + 2)(2x^2 + x - 3)", tray, "12/2"],
        ),
        (
            "Student D",
            "d",
            IN_TIME,
            [letters, "2x^3 + 5x^2 - x - 6", "1", width],
        ),
        (
            "Student E",
            "e",
            IN_TIME,
            [letters, "(2x - 3)(1 + x)(x + 2)", tray, width],
        ),
        (
            "Student F",
            "f",
            IN_TIME,
            ["a = 1, b = -7", "(x - 2)(x + 1)(2x + 3)", tray, width],
        ),
        ("Student G", "g1", IN_TIME, [letters, factors, "", width]),
        ("Student G", "g2", A_DAY_LATER, [letters, "", "", ""]),
        ("Student H", "h", IN_TIME, ["", "", "", "<b>six?</b>"]),
        ("Student I", "i", IN_TIME, [letters, factors, tray, "9"]),
        (
            "Student J",
            "j",
            IN_TIME,
            [letters, "(x + 1)(x - 2)(2x - 3)", tray, width],
        ),
        ("Studnet K", "k", IN_TIME, RIGHT),
    ] {
        sit(&folder, student, file, finished, answers);
    }

    folder.write("p.toml", WEEK);
    folder.write("class.csv", CLASS);
    folder.write("adjust.toml", ADJUST);
    folder
}

fn scores(paper: &Value) -> Value {
    column(&paper["questions"], "score")
        .iter()
        .map(Value::to_string)
        .collect::<Vec<_>>()
        .join(" ")
        .into()
}

#[test]
fn the_marks_are_those_worked_out_on_paper() {
    let folder = after_the_week();

    let graded = folder
        .run("grade p.toml in --class class.csv --keep best --json")
        .ends(0);
    let papers = graded.json();
    assert_eq!(
        papers
            .as_array()
            .unwrap()
            .iter()
            .map(scores)
            .collect::<Vec<_>>(),
        [
            "1 1 4 3 1 1",
            "1 1 4 3 1 1",
            // Half for a true product that stops short, and three quarters of 1 rounded down to a half.
            "1 1 4 1.5 1 0.5",
            // The question typed back, and one root of two.
            "1 1 4 0 0.5 1",
            // One true factor of three.
            "1 1 4 1 1 1",
            // The factors are right from their own a and b.
            "1 1 0 3 1 1",
            "1 1 4 3 0 1",
            "1 1 0 0 0 0",
            "1 1 4 3 1 0",
            "1 1 4 0 1 1",
            "1 1 4 3 1 1",
        ]
    );
    assert_eq!(
        json!([
            papers[0]["late"],
            papers[1]["late"],
            papers[6]["sat_again"],
            papers[10]["nearest"]
        ]),
        json!([false, true, true, "Student K"])
    );
    assert!(
        graded.err.contains("Question 4 has changed") && !graded.err.contains("Question 3"),
        "{}",
        graded.err
    );
    assert!(
        graded.err.contains("Not handed in: Student K; Student L."),
        "{}",
        graded.err
    );

    let last = folder
        .run("grade p.toml in --class class.csv --keep last --json")
        .json();
    assert_eq!(last[6]["score"], 6);
    assert!(folder.run("grade p.toml in").ends(1).err.contains("--keep"));

    // The tray counts for nobody, so 6 of 10 passes.
    let adjusted = folder
        .run("grade p.toml in --class class.csv --keep best --adjust adjust.toml --json")
        .ends(0)
        .json();
    assert_eq!(
        json!(column(&adjusted, "score")),
        json!([10, 10, 8, 7, 10, 8.5, 10, 2, 9, 7, 10])
    );
    assert_eq!(
        json!([
            adjusted[4]["questions"][3]["adjusted"],
            adjusted[5]["questions"][2]["adjusted"],
            adjusted[0]["total"]
        ]),
        json!(["accepted", "overruled", 10])
    );
}

#[test]
fn a_report_keeps_students_apart_and_spares_other_files() {
    let folder = after_the_week();
    let grade = || {
        folder.run("grade p.toml in --class class.csv --keep best --adjust adjust.toml --report out --output marks.csv")
    };
    grade().ends(0);
    grade().ends(0);

    let index = folder.read("out/index.html");
    assert!(
        index.contains(r#"<a href="student-Student-F.html">"#) && index.contains("&lt;b&gt;six?")
    );

    let own = folder.read("out/student-Student-F.html");
    assert!(own.contains("Right method.") && own.contains("going on from your own answer"));
    assert_eq!(
        own.matches("Student ").count(),
        own.matches("Student F").count()
    );
    assert!(!folder.read("out/student-Student-H.html").contains("<b>six"));
    assert!(folder.read("marks.csv").contains("not handed in"));

    folder.write("out/student-Student-A.html", "mine");
    assert!(grade().ends(2).err.contains("is not a page of a report"));
    assert_eq!(folder.read("out/student-Student-A.html"), "mine");
    folder.run("grade p.toml in --output in/a.json").ends(2);
}

#[test]
fn a_faulty_adjustment_names_its_line_and_nothing_is_graded() {
    let folder = Folder::with(WEEK);
    folder.write("a.json", HAND_IN);

    for (adjust, said) in [
        (
            r#"void = ["cubic.c"]"#,
            "adjust.toml:1:9: The pack has no question",
        ),
        (
            "[[mark]]\nstudent = \"Student A\"\nquestion = 4\nscore = 2",
            "adjust.toml:4:9: A score for this question is a number from 0 to 1.",
        ),
        (
            "[[mark]]\nstudent = \"Student Z\"\nquestion = 4\nscore = 1",
            "adjust.toml:2:11: Nobody called",
        ),
        (
            "[[accept]]\nquestion = \"cubic\"\nanswer = 1",
            "adjust.toml:2:12: That names several",
        ),
        (
            "[[accept]]\nquestion = 4",
            "adjust.toml:1:1: This entry has no “answer”",
        ),
    ] {
        folder.write("adjust.toml", adjust);
        let refused = folder
            .run("grade p.toml a.json --adjust adjust.toml")
            .ends(2);
        assert!(
            refused.err.contains(said) && refused.out.is_empty(),
            "{}",
            refused.err
        );
    }
}

#[test]
fn a_student_is_marked_on_their_own_numbers_after_a_template_is_mended() {
    let folder = Folder::with(WEEK);
    folder.write("a.json", HAND_IN);
    assert_eq!(
        folder.run("grade p.toml a.json --json").ends(0).json()[0]["score"],
        11
    );

    let with_one_more = WEEK.replacen("[[exercise]]", "[[exercise]]\nid = \"new\"\nkind = \"expand\"\npoly = \"x(x + 1)\"\n[[exercise]]\nid = \"1\"", 1);
    folder.write("p.toml", &with_one_more.replace("1..4", "1..9"));

    let graded = folder.run("grade p.toml a.json --json").ends(0);
    assert_eq!(scores(&graded.json()[0]), "0 1 1 4 3 1 1");
    assert!(
        graded.err.contains("Question new has changed") && !graded.err.contains("Question 1.1"),
        "{}",
        graded.err
    );
}

#[test]
fn names_sort_as_their_language_does() {
    let folder = Folder::with(WEEK);
    for name in ["Z", "Ł", "Lz", "Ch", "D", "Č", "Cz"] {
        folder.write(
            &format!("in/{name}.json"),
            &HAND_IN.replace("Student A", name),
        );
    }

    let sorted = |language: &str| {
        json!(column(
            &folder
                .run(&format!("grade p.toml in --json --lang {language}"))
                .json(),
            "student"
        ))
    };
    assert_eq!(sorted("pl"), json!(["Č", "Ch", "Cz", "D", "Lz", "Ł", "Z"]));
    assert_eq!(sorted("cs"), json!(["Cz", "Č", "D", "Ch", "Ł", "Lz", "Z"]));
}

#[test]
fn exports_keep_parts_together_and_give_nothing_away() {
    let folder = Folder::with(WEEK);

    let moodle = folder
        .run("pack export p.toml --to moodle --variants 3 --seed 1")
        .ends(0);
    assert_eq!(moodle.out.matches("<text>cubic. ").count(), 1);
    assert!(
        moodle
            .err
            .contains("became multiple choice: 1.1, 1.2, 3, cubic.b."),
        "{}",
        moodle.err
    );

    let sheet = folder
        .run("pack export p.toml --to latex --variants 2 --seed 1 --answers all.tex")
        .ends(0)
        .out;
    assert!(
        sheet.contains(r"\textbf{cubic.b.}")
            && !sheet.contains("10 - 2x")
            && !sheet.contains("5x^{2} - x")
    );
    assert_eq!(
        folder.read("all.tex").matches(r"\textbf{cubic.b.}").count(),
        2
    );

    folder.write("p.toml", &format!("language = \"cs\"\n{WEEK}"));
    let mut export = horner(&folder.path("home"));
    export
        .args(["pack", "export", "--to", "html", "--compact"])
        .arg(folder.path("p.toml"));
    assert!(String::from_utf8_lossy(&export.output().unwrap().stdout).contains(r#"lang="cs""#));
    assert!(
        folder
            .run("pack export p.toml --to html --lang it")
            .out
            .contains(r#"lang="it""#)
    );
}
