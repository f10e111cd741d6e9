//! Marks that a teacher has to defend: after a mend, for half an answer, and for their own questions.

use crate::folder::{Folder, column};

fn custom(ask: &str, answer_type: &str, answer: &str) -> String {
    format!(
        "[[exercise]]\nkind = 'custom'\nask = '{ask}'\ntype = '{answer_type}'\nanswer = '{answer}'\n"
    )
}

fn pack(exercises: &str) -> String {
    format!("format = 2\nid = 'p'\n[test]\npartial = true\n{exercises}")
}

/// The score for `typed`, a line for each question of `taken`, when it is graded against `graded`.
fn score_after_mend(taken: &str, typed: &str, graded: &str, flags: &str) -> f64 {
    let folder = Folder::with(&pack(taken));
    folder.sit("p.toml", "Student A", "in/a.json", typed);
    folder.write("p.toml", &pack(graded));
    folder.write(
        "a.toml",
        "[[accept]]\nquestion = '1'\nanswer = 'x^2 + x + 2x + 2'",
    );

    let papers = folder
        .run(&format!("grade p.toml in --json{flags}"))
        .ends(0)
        .json();
    column(&papers, "score")[0].as_f64().unwrap()
}

#[track_caller]
fn assert_score(exercises: &str, typed: &str, wanted: f64) {
    let score = score_after_mend(exercises, typed, exercises, "");
    assert_eq!(score.to_string(), wanted.to_string(), "{typed}");
}

#[track_caller]
fn assert_mended(taken: &str, typed: &str, graded: &str, wanted: f64) {
    let score = score_after_mend(taken, typed, graded, "");
    assert_eq!(score.to_string(), wanted.to_string(), "{typed}");
}

#[test]
fn a_mended_formula_in_let_is_worked_out_again() {
    let square = |area: &str| {
        custom("The area of a square of side $s$?", "number", "A")
            + &format!("let = {{ s = [7, 7], A = '{area}' }}\n")
    };

    assert_mended(&square("2s"), "49", &square("s^2"), 1.0);
    assert_mended(&square("2s"), "14", &square("s^2"), 0.0);
}

#[test]
fn questions_with_no_ids_and_equal_answers_are_told_apart_by_their_words() {
    let primes = |first: &str| {
        let keys = [("9", first), ("2", "yes"), ("4", "no")];
        keys.map(|(number, key)| custom(&format!("Is {number} prime?"), "yes-no", key))
            .concat()
    };

    assert_mended(&primes("yes"), "no\nyes\nno", &primes("no"), 3.0);
    assert_mended(&primes("yes"), "yes\nno\nno", &primes("no"), 1.0);
}

#[test]
fn a_part_that_is_taken_out_or_put_in_leaves_the_others_their_marks() {
    let values_at = |points: &[i32]| {
        let part = |at: &i32| format!("[[exercise.part]]\nkind = 'evaluate'\nat = {at}\n");
        let stem = "[[exercise]]\nlet = { a = [6, 6] }\npoly = 'x^3 - 7x + a'\n".to_owned();
        points.iter().map(part).fold(stem, |all, next| all + &next)
    };

    assert_mended(
        &values_at(&[0, 3, 4]),
        "6\n12\n42",
        &values_at(&[3, 4]),
        2.0,
    );
    assert_mended(&values_at(&[3, 4]), "12\n42", &values_at(&[0, 3, 4]), 2.0);
}

#[test]
fn the_authors_own_brackets_say_how_far_to_factor() {
    for (answer, short) in [
        ("(x - sqrt(2))(x + sqrt(2))(x^2 + 1)", "(x^2 - 2)(x^2 + 1)"),
        ("x(x - i)(x + i)", "x(x^2 + 1)"),
    ] {
        let exercise = custom("Factor it.", "factors", answer);
        assert_score(&exercise, answer, 1.0);
        assert_score(&exercise, short, 0.5);
    }
}

#[test]
fn the_question_typed_back_earns_nothing() {
    let factor = "[[exercise]]\nkind = 'factor'\npoly = 'x^3 - 7x + 6'\nknown = 'x - 1'\n";

    assert_score(
        &custom("Work out $3/4 + 5/6$.", "number", "19/12"),
        "3/4+5/6",
        0.0,
    );
    assert_score(
        &custom("Expand $(x+3)(x-2)$.", "polynomial", "x^2+x-6"),
        "(x+3)(x-2)",
        0.0,
    );
    assert_score(factor, "1(x^3 - 7x + 6)", 0.0);
    assert_score(factor, "x - 1", 0.0);
    assert_score(factor, "(x - 1)(x^2 + x - 6)", 0.5);
}

#[test]
fn accepting_half_an_expansion_does_not_accept_the_question() {
    let expand = "[[exercise]]\nkind = 'expand'\npoly = '(x + 1)(x + 2)'\n";
    let score = |typed| score_after_mend(expand, typed, expand, " --adjust a.toml").to_string();

    assert_eq!(score("x^2 + 2x + x + 2"), "1");
    assert_eq!(score("(x + 1)(x + 2)"), "0");
}

#[test]
fn an_unfinished_answer_follows_through_too() {
    let parts = "[[exercise]]\npoly = '2x^3 + ax^2 + bx - 6'\n\
        [[exercise.part]]\nkind = 'unknowns'\ngiven = 'P(1/2) = -5; P(-2) = 0'\n\
        [[exercise.part]]\nkind = 'factor'\n";

    assert_score(parts, "a = 3; b = -5\n(x + 1)(2x^2 + x - 6)", 0.5);
    assert_score(parts, "a = 3; b = -5\n(x + 1)(2x - 3)(x + 2)", 1.0);
}

#[test]
fn a_question_that_would_be_unfair_is_a_fault() {
    let evaluate = "[[exercise]]\nkind = 'evaluate'\npoly = 'x^2 + ax'\nat = 2\n";

    for (exercise, told) in [
        (
            custom("How long?", "polynomial", "2m + 3") + "unit = 'm'",
            "also a letter",
        ),
        (
            custom("How much?", "number", "3") + "unit = '$cm^3$'",
            "A unit is",
        ),
        (
            format!("{evaluate}let = {{ a = '1..9' }}\nexpect = 10"),
            "That is for a =",
        ),
        (format!("{evaluate}let = {{ a = '1-5' }}"), "\"1..5\""),
        (
            "[[exercise]]\nkind = 'roots'\nrandom = { level = 2 }\nask = 'Solve it.'".to_owned(),
            "Put {poly} into ask",
        ),
    ] {
        let said = Folder::with(&pack(&exercise))
            .run("pack check p.toml")
            .ends(1)
            .err;
        assert!(said.contains(told), "{said}");
    }

    let interval = format!(
        "format = 2\nlanguage = 'cs'\n{}",
        custom("?", "set", "(1,2)")
    );
    let said = Folder::with(&interval).run("pack check p.toml").ends(1).err;
    assert!(said.contains("semicolon"), "{said}");
}

#[test]
fn a_word_is_no_product_of_letters() {
    let sum =
        "[[exercise]]\nkind = 'vieta'\nlet = { m = [3] }\npoly = 'x^2 + mx + 1'\nfind = 'sum'\n";
    assert_score(sum, "-3", 1.0);
}
