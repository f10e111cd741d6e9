//! Simulated students, on a calendar that is turned by hand.

use super::attempt::Attempt;
use super::{Day, Help, Outcome, Plan, Practice, Profile, Tone};
use crate::locale::{Language, Locale, Text};
use crate::marking::{Slip, Verdict};
use crate::notation::Math;
use crate::problem::{Draft, Kind, Level, Problem};
use crate::working::Tick;

fn english() -> Locale {
    Locale::new(Language::ENGLISH)
}

fn attempt(kind: Kind, inputs: &[(&str, &str)], level: Level) -> Attempt {
    let draft = Draft::from_names(kind, Language::ENGLISH, inputs).unwrap();
    let problem = Problem::new(draft).unwrap();
    Attempt::new(problem.into(), level)
}

fn value_at_two(level: Level) -> Attempt {
    let inputs = [("poly", "2x^3-3x^2+5"), ("at", "2")];
    attempt(Kind::Evaluate, &inputs, level)
}

fn answer_all(attempt: &mut Attempt, answers: &[&str]) {
    for typed in answers {
        attempt.submit(typed, english());
    }
}

fn said(attempt: &Attempt) -> String {
    let feedback = attempt.feedback.as_ref().unwrap();
    english().say(&feedback.text)
}

/// Practice of one kind, at the student's own level.
fn skill(kind: Kind) -> Plan {
    Plan::Skill { kind, level: None }
}

/// One run in which `student` answers each problem directly. Gives what was said to each answer.
fn sit(
    plan: Plan,
    profile: &mut Profile,
    today: Day,
    mut student: impl FnMut(&Practice) -> String,
) -> Vec<String> {
    let title = Text::of(&"");
    let seed = today as u64;
    let practice = Practice::new(plan, title, Vec::new(), seed, profile.clone(), today);
    let mut practice = practice.unwrap();

    let mut feedback = Vec::new();
    while !practice.is_over {
        if !practice.attempt.is_direct() {
            practice.attempt.toggle_direct();
        }

        practice.submit(&student(&practice), english());
        feedback.push(said(&practice.attempt));
        practice.give_up();

        for event in practice.take_events() {
            profile.apply(&event, today);
        }
        practice.next();
    }
    feedback
}

fn right(practice: &Practice) -> String {
    practice.attempt.question.problem.answer().unwrap().bare()
}

/// The answer of a student who leaves out a column of 0, if that would show.
fn missing_zero(practice: &Practice) -> Option<Math> {
    let problem = &practice.attempt.question.problem;
    problem.answer_with(Slip::MissingZero)
}

#[test]
fn a_student_who_is_always_right_rises_to_level_five_and_is_asked_ever_less_often() {
    let mut profile = Profile::default();
    sit(skill(Kind::Divide), &mut profile, 0, right);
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
    let easy = Plan::Skill {
        kind: Kind::Evaluate,
        level: Some(Level::One),
    };

    let mut profile = Profile::default();
    sit(easy, &mut profile, 0, right);
    assert_eq!(profile.level(Kind::Evaluate), Level::Two);
}

#[test]
fn a_student_with_one_slip_has_it_named_and_gets_problems_aimed_at_it_until_it_is_gone() {
    let slipping = |practice: &Practice| match missing_zero(practice) {
        Some(wrong) => wrong.bare(),
        None => right(practice),
    };

    let mut profile = Profile::default();
    let feedback = sit(skill(Kind::Evaluate), &mut profile, 0, slipping);

    let names_it = |said: &&String| said.contains("left out a column");
    let times_named = feedback.iter().filter(names_it).count();
    assert!(times_named >= 2, "{feedback:?}");

    let aims: Vec<_> = profile.aims().collect();
    assert_eq!(aims, [(Slip::MissingZero, Kind::Evaluate)]);

    let mut aimed = 0;
    sit(Plan::Review, &mut profile, 1, |practice| {
        if practice.reason().is_some() {
            assert!(missing_zero(practice).is_some());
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
    sit(skill(Kind::Evaluate), &mut profile, 0, right);

    let missing_the_last = |practice: &Practice| match practice.position {
        9 => "123456".to_owned(),
        _ => right(practice),
    };
    sit(skill(Kind::Evaluate), &mut profile, 0, missing_the_last);

    assert_eq!(profile.level(Kind::Evaluate), Level::Four);
    assert_eq!(profile.due(0), [Kind::Evaluate]);
}

#[test]
fn the_scaffolding_fades_from_cells_to_rows_to_the_answer() {
    for (level, steps) in [
        (Level::One, &["2 -3 0 5", "2", "2", "1", "2", "9"][..]),
        (Level::Three, &["2 -3 0 5", "2", "2 1 2 9"]),
        (Level::Five, &[]),
    ] {
        let mut attempt = value_at_two(level);
        answer_all(&mut attempt, steps);
        assert!(attempt.asked().is_none());
        assert_eq!(attempt.outcome, None);

        answer_all(&mut attempt, &["9"]);
        assert_eq!(attempt.outcome, Some(Outcome::Unaided));
    }
}

#[test]
fn one_arithmetic_slip_in_a_row_marks_one_cell() {
    let mut attempt = value_at_two(Level::Three);
    answer_all(&mut attempt, &["2 -3 0 5", "2", "2 3 6 17"]);

    let entries = attempt.moment().entries;
    let ticks: Vec<_> = entries.iter().map(|entry| entry.tick).collect();
    let expected = [Tick::Right, Tick::Wrong, Tick::Follows, Tick::Follows];
    assert_eq!(ticks, expected);
}

#[test]
fn typos_and_unfinished_answers_cost_nothing() {
    let mut attempt = value_at_two(Level::Five);

    assert_eq!(attempt.submit("9)", english()), None);
    let feedback = attempt.feedback.as_ref().unwrap();
    assert_eq!(feedback.tone, Tone::Note);
    assert_eq!(feedback.span, Some(1..2));

    let answered = attempt.submit("18/2", english()).unwrap();
    assert_eq!(answered.verdict, Verdict::Unfinished);

    answer_all(&mut attempt, &["9"]);
    assert_eq!(attempt.outcome, Some(Outcome::Unaided));
}

#[test]
fn the_third_miss_offers_the_working() {
    let mut attempt = value_at_two(Level::Five);

    answer_all(&mut attempt, &["100", "101"]);
    assert!(!said(&attempt).contains("show you"));

    answer_all(&mut attempt, &["102"]);
    assert!(said(&attempt).contains("show you"));
}

#[test]
fn each_step_has_its_own_ladder_of_hints_and_only_the_answers_ends_in_the_whole_working() {
    let mut attempt = value_at_two(Level::One);
    answer_all(&mut attempt, &["2 -3 0 5", "2", "2"]);

    for expected in [
        "Multiply 2 by 2, then add −3.",
        "2·2 = 4. Now add down the column.",
        "2·2 = 4, and −3 + 4 = 1.",
        "Multiply 1 by 2, then add 0.",
    ] {
        assert_eq!(attempt.hint(), Help::Given);
        assert_eq!(said(&attempt), expected);
    }

    answer_all(&mut attempt, &["2 9"]);
    for _ in 0..2 {
        assert_eq!(attempt.hint(), Help::Given);
    }
    assert!(attempt.is_out_of_hints());
    assert_eq!(attempt.hint(), Help::WholeWorking);
    assert_eq!(attempt.outcome, Some(Outcome::Missed));
}

#[test]
fn a_right_answer_after_a_hint_counts_as_helped() {
    let mut attempt = value_at_two(Level::Five);
    attempt.hint();

    answer_all(&mut attempt, &["9"]);
    assert_eq!(attempt.outcome, Some(Outcome::Helped));
}

#[test]
fn the_hunt_follows_the_students_decisions_and_may_turn_to_the_formula() {
    let mut attempt = attempt(Kind::Roots, &[("poly", "x^3-7x+6")], Level::Three);
    answer_all(&mut attempt, &["1 0 -7 6", "6", "1 6 29 180", "6"]);
    assert!(said(&attempt).contains("failed already"));

    let by_formula = ["-3", "1 -3 2 0", "", "x^2-3x+2", "1", "-3; 1; 2"];
    answer_all(&mut attempt, &by_formula);
    assert_eq!(attempt.outcome, Some(Outcome::Unaided));
}
