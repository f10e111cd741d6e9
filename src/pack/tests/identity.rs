//! What ids, identities and fingerprints follow, and what they ignore.

use super::{FACTOR, GENERATED, VALUE, answers, pack};

/// Each question's identity with its answer, whatever their order in the file.
fn identities_and_answers(text: &str) -> Vec<(String, String)> {
    let questions = pack(text).questions(3);
    let identities = questions.iter().map(|question| question.identity.clone());

    let mut pairs: Vec<_> = identities.zip(answers(&questions)).collect();
    pairs.sort();
    pairs
}

#[test]
fn an_exercise_keeps_its_identity_and_problems_when_moved_or_reworded() {
    let before = identities_and_answers(&format!("{VALUE}{FACTOR}{GENERATED}"));

    let respaced = FACTOR.replace(" - ", "-");
    let moved = format!("{GENERATED}{respaced}{VALUE}prompt = \"Try.\"");
    assert_eq!(before, identities_and_answers(&moved));

    let other_point = VALUE.replace("at = 2", "at = -2");
    let changed = format!("{other_point}{FACTOR}{GENERATED}");
    assert_ne!(before, identities_and_answers(&changed));
}

#[test]
fn the_fingerprint_follows_the_questions_and_not_the_wording() {
    let plain = pack(format!("{VALUE}{FACTOR}")).fingerprint();

    let reworded = format!("title = \"New\"\n[test]\npass = 1\n{VALUE}hint = \"Try.\"\n{FACTOR}");
    assert_eq!(plain, pack(reworded).fingerprint());

    for changed in [
        format!("{FACTOR}{VALUE}"),
        format!("{VALUE}marks = 2\n{FACTOR}"),
        format!("[test]\nshuffle = true\n{VALUE}{FACTOR}"),
    ] {
        assert_ne!(plain, pack(changed).fingerprint());
    }
}

#[test]
fn the_fingerprint_follows_the_meaning_of_commas_and_spaces() {
    let fingerprint = |language: &str, at: &str| {
        let exercise = format!("[[exercise]]\nkind = 'evaluate'\npoly = 'x'\nat = '{at}'");
        pack(format!("language = '{language}'\n{exercise}")).fingerprint()
    };

    assert_ne!(fingerprint("en", "1,5"), fingerprint("cs", "1,5"));
    assert_ne!(fingerprint("en", "1 1/2"), fingerprint("en", "11/2"));
    assert_eq!(fingerprint("en", "1 / 2"), fingerprint("cs", "1/2"));
}

#[test]
fn an_id_that_is_another_exercises_number_stays_its_own() {
    let questions = pack(format!("{VALUE}\n{VALUE}\nid = '1'")).questions(0);

    assert_eq!(questions[0].id, "#1");
    assert_eq!(questions[1].id, "1");
}
