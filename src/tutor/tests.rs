//! Simulated students, on a calendar that is turned by hand.

use super::attempt::Attempt;
use super::{Day, Help, Outcome, Plan, Practice, Profile, Tone};
use crate::locale::{Language, Locale, Text};
use crate::marking::{Slip, Verdict};
use crate::problem::{Draft, Kind, Level, Problem};
use crate::working::Tick;

fn english() -> Locale {
    Locale::new(Language::ENGLISH)
}

fn attempt(kind: Kind, keys: &[(&str, &str)], level: Level) -> Attempt {
    let draft = Draft::from_names(kind, Language::ENGLISH, keys).unwrap();
    Attempt::new(Problem::new(draft).unwrap().into(), level)
}

fn value_at_two(level: Level) -> Attempt {
    attempt(
        Kind::Evaluate,
        &[("poly", "2x^3-3x^2+5"), ("at", "2")],
        level,
    )
}

fn answer_all(attempt: &mut Attempt, answers: &[&str]) {
    answers
        .iter()
        .for_each(|typed| drop(attempt.submit(typed, english())));
}

fn said(attempt: &Attempt) -> String {
    english().say(&attempt.feedback.as_ref().unwrap().text)
}

/// One run in which `student` answers each problem directly. Gives what was said to each answer.
fn sit(
    plan: Plan,
    profile: &mut Profile,
    today: Day,
    mut student: impl FnMut(&Practice) -> String,
) -> Vec<String> {
    let mut practice = Practice::new(
        plan,
        Text::of(&""),
        Vec::new(),
        today as u64,
        profile.clone(),
        today,
    )
    .unwrap();
    let mut feedback = Vec::new();
    while !practice.is_over {
        if !practice.attempt.is_direct() {
            practice.attempt.toggle_direct();
        }
        practice.submit(&student(&practice), english());
        feedback.push(said(&practice.attempt));
        practice.give_up();
        practice
            .take_events()
            .iter()
            .for_each(|event| profile.apply(event, today));
        practice.next();
    }
    feedback
}

fn right(practice: &Practice) -> String {
    practice.attempt.question.problem.answer().unwrap().bare()
}

#[test]
fn a_student_who_is_always_right_rises_to_level_five_and_is_asked_ever_less_often() {
    let mut profile = Profile::default();
    sit(
        Plan::Skill {
            kind: Kind::Divide,
            level: None,
        },
        &mut profile,
        0,
        right,
    );
    assert_eq!(profile.level(Kind::Divide), Level::Five);
    let mut reviews = Vec::new();
    for today in 0..40 {
        if !profile.due(today).is_empty() {
            sit(Plan::Review, &mut profile, today, right);
            reviews.push(today);
        }
    }
    assert_eq!(reviews, [1, 4, 11, 26]);
}

#[test]
fn easy_problems_do_not_raise_a_higher_level() {
    let mut profile = Profile::default();
    sit(
        Plan::Skill {
            kind: Kind::Evaluate,
            level: Some(Level::One),
        },
        &mut profile,
        0,
        right,
    );
    assert_eq!(profile.level(Kind::Evaluate), Level::Two);
}

#[test]
fn a_student_with_one_slip_has_it_named_and_gets_problems_aimed_at_it_until_it_is_gone() {
    let slipping = |practice: &Practice| {
        practice
            .attempt
            .question
            .problem
            .answer_with(Slip::MissingZero)
            .map_or_else(|| right(practice), |wrong| wrong.bare())
    };
    let mut profile = Profile::default();
    let feedback = sit(
        Plan::Skill {
            kind: Kind::Evaluate,
            level: None,
        },
        &mut profile,
        0,
        slipping,
    );
    assert!(
        feedback
            .iter()
            .filter(|said| said.contains("left out a column"))
            .count()
            >= 2,
        "{feedback:?}"
    );
    assert_eq!(
        profile.aims().collect::<Vec<_>>(),
        [(Slip::MissingZero, Kind::Evaluate)]
    );

    let mut aimed = 0;
    sit(Plan::Review, &mut profile, 1, |practice| {
        if practice.reason().is_some() {
            assert!(
                practice
                    .attempt
                    .question
                    .problem
                    .answer_with(Slip::MissingZero)
                    .is_some()
            );
            aimed += 1;
        }
        right(practice)
    });
    assert!(aimed > 0);
    assert_eq!(profile.aims().count(), 0);
}

#[test]
fn a_miss_lowers_the_level_and_makes_the_skill_due() {
    let mut profile = Profile::default();
    sit(
        Plan::Skill {
            kind: Kind::Evaluate,
            level: None,
        },
        &mut profile,
        0,
        right,
    );
    let mut answers = 0..;
    sit(
        Plan::Skill {
            kind: Kind::Evaluate,
            level: None,
        },
        &mut profile,
        0,
        |practice| {
            if answers.next() == Some(9) {
                "123456".to_owned()
            } else {
                right(practice)
            }
        },
    );
    assert_eq!(
        (profile.level(Kind::Evaluate), profile.due(0)),
        (Level::Four, vec![Kind::Evaluate])
    );
}

#[test]
fn the_scaffolding_fades_from_cells_to_rows_to_the_answer() {
    for (level, answers) in [
        (Level::One, &["2 -3 0 5", "2", "2", "1", "2", "9", "9"][..]),
        (Level::Three, &["2 -3 0 5", "2", "2 1 2 9", "9"]),
        (Level::Five, &["9"]),
    ] {
        let mut attempt = value_at_two(level);
        answer_all(&mut attempt, &answers[..answers.len() - 1]);
        assert!(attempt.asked().is_none() && attempt.outcome.is_none());
        answer_all(&mut attempt, &["9"]);
        assert_eq!(attempt.outcome, Some(Outcome::Unaided));
    }
}

#[test]
fn one_arithmetic_slip_in_a_row_marks_one_cell() {
    let mut attempt = value_at_two(Level::Three);
    answer_all(&mut attempt, &["2 -3 0 5", "2", "2 3 6 17"]);
    let ticks: Vec<_> = attempt
        .moment()
        .entries
        .iter()
        .map(|entry| entry.tick)
        .collect();
    assert_eq!(
        ticks,
        [Tick::Right, Tick::Wrong, Tick::Follows, Tick::Follows]
    );
}

#[test]
fn typos_and_unfinished_answers_cost_nothing_and_the_third_miss_offers_the_working() {
    let mut attempt = value_at_two(Level::Five);
    assert_eq!(attempt.submit("9)", english()), None);
    assert_eq!(
        attempt
            .feedback
            .as_ref()
            .map(|feedback| (feedback.tone, feedback.span.clone())),
        Some((Tone::Note, Some(1..2)))
    );
    assert_eq!(
        attempt
            .submit("18/2", english())
            .map(|answered| answered.verdict),
        Some(Verdict::Unfinished)
    );
    answer_all(&mut attempt, &["9"]);
    assert_eq!(attempt.outcome, Some(Outcome::Unaided));

    let mut attempt = value_at_two(Level::Five);
    answer_all(&mut attempt, &["100", "101"]);
    assert!(!said(&attempt).contains("show you"));
    answer_all(&mut attempt, &["102"]);
    assert!(said(&attempt).contains("show you"));
}

#[test]
fn hints_climb_from_the_idea_to_the_whole_working() {
    let mut attempt = value_at_two(Level::One);
    answer_all(&mut attempt, &["2 -3 0 5", "2", "2"]);
    for expected in [
        "Copy the first coefficient",
        "Multiply 2 by 2, then add −3.",
        "2·2 = 4, and −3 + 4 = 1.",
    ] {
        assert_eq!(attempt.hint(), Help::Given);
        assert!(said(&attempt).starts_with(expected), "{}", said(&attempt));
    }
    assert_eq!(
        (attempt.hint(), attempt.outcome),
        (Help::WholeWorking, Some(Outcome::Missed))
    );

    let mut attempt = value_at_two(Level::Five);
    attempt.hint();
    answer_all(&mut attempt, &["9"]);
    assert_eq!(attempt.outcome, Some(Outcome::Helped));
}

#[test]
fn the_hunt_follows_the_students_choices_and_may_turn_to_the_formula() {
    let mut attempt = attempt(Kind::Roots, &[("poly", "x^3-7x+6")], Level::Three);
    answer_all(&mut attempt, &["1 0 -7 6", "6", "1 6 29 180", "6"]);
    assert!(said(&attempt).contains("failed already"));
    answer_all(
        &mut attempt,
        &["-3", "1 -3 2 0", "", "x^2-3x+2", "1", "-3; 1; 2"],
    );
    assert_eq!(attempt.outcome, Some(Outcome::Unaided));
}
