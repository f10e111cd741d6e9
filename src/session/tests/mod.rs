//! Stored files: what is kept, and what happens when they cannot be.

mod frozen;

use super::Turn;
use super::{Desk, TestRequest};
use crate::locale::{Language, Layout, Locale};
use crate::marking::Slip;
use crate::problem::{Kind, Level};
use crate::store::{Home, Settings};
use crate::tutor::{PackName, Plan};
use std::path::Path;
use tempfile::tempdir;

fn desk(folder: &Path) -> Desk {
    let mut desk = Desk::new(Some(Home::at(folder)), None);
    desk.locale = Locale::new(Language::ENGLISH);
    desk
}

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("tests/samples")
            .join(name),
    )
    .unwrap()
}

/// Answers one problem rightly, and gives the notices that came of it.
fn practise(desk: &mut Desk) -> Vec<String> {
    let mut practice = desk
        .practice(
            Plan::Skill {
                kind: Kind::Evaluate,
                level: None,
            },
            false,
        )
        .unwrap();
    let answer = practice.attempt.question.problem.answer().unwrap().bare();
    desk.submit(&mut practice, Turn::Answer(&answer));
    assert!(practice.attempt.outcome.is_some());
    desk.take_notices()
        .iter()
        .map(|notice| desk.locale.say(notice))
        .collect()
}

#[test]
fn looking_creates_nothing_and_the_first_answer_creates_the_database() {
    let folder = tempdir().unwrap();
    let home = folder.path().join("new");
    assert_eq!(desk(&home).summary().answers, 0);
    assert!(!home.exists());
    assert_eq!(practise(&mut desk(&home)), [""; 0]);
    assert_eq!(desk(&home).summary().answers, 1);
}

#[test]
fn a_damaged_or_newer_database_is_told_of_once_and_left_untouched() {
    let sound = sample("progress-1.sqlite");
    let with = |at: usize, bytes: &[u8]| [&sound[..at], bytes, &sound[at + bytes.len()..]].concat();
    for (contents, reason) in [
        (
            b"not a database, though long enough to be taken for one".repeat(9),
            "is damaged",
        ),
        (sound[..sound.len() / 2].to_vec(), "is damaged"),
        (with(4096, &[0xff; 64]), "is damaged"),
        (with(60, &[0; 4]), "is damaged"),
        (with(60, &[0, 0, 0, 99]), "newer horner"),
    ] {
        let folder = tempdir().unwrap();
        let path = Home::at(folder.path()).progress();
        std::fs::write(&path, &contents).unwrap();
        let mut desk = desk(folder.path());
        let notices = [practise(&mut desk), practise(&mut desk)].concat();
        assert!(
            notices.len() == 1 && notices[0].contains(reason),
            "{notices:?}"
        );
        assert_eq!(desk.summary().answers, 2);
        assert_eq!(std::fs::read(&path).unwrap(), contents);
    }
}

#[test]
fn a_home_that_cannot_be_made_still_teaches() {
    let folder = tempdir().unwrap();
    std::fs::write(folder.path().join("file"), "").unwrap();
    let notices = practise(&mut desk(&folder.path().join("file/home")));
    assert!(
        notices.len() == 1 && notices[0].contains("cannot save"),
        "{notices:?}"
    );
}

#[test]
fn version_1_of_the_progress_opens_whole() {
    let folder = tempdir().unwrap();
    std::fs::write(
        Home::at(folder.path()).progress(),
        sample("progress-1.sqlite"),
    )
    .unwrap();
    let mut desk = desk(folder.path());
    let summary = desk.summary();
    assert_eq!(
        (
            summary.answers,
            summary.tests.len(),
            summary.tests[0].passed
        ),
        (9, 1, true)
    );
    assert_eq!(
        (
            summary.profile.level(Kind::Roots),
            summary.profile.slips[&Slip::RootSign].count
        ),
        (Level::Two, 1)
    );

    let plan = desk.last_practice().unwrap().plan;
    let practice = desk.practice(plan, true).unwrap();
    assert_eq!(
        (practice.position, practice.attempt.moment().finished),
        (1, 2)
    );
    let test = desk
        .test(
            &TestRequest::of(PackName::Named("core-test-choice".to_owned())),
            true,
        )
        .unwrap();
    assert_eq!(test.sitting.answers[..2], ["b", ""]);
    assert!(desk.take_notices().is_empty());
}

#[test]
fn version_1_of_the_settings_opens_whole_and_is_saved_alike() {
    let folder = tempdir().unwrap();
    let home = Home::at(folder.path());
    std::fs::write(home.settings(), sample("settings-1.toml")).unwrap();
    let settings = Settings::load(&home).unwrap();
    assert_eq!(
        settings.locale(),
        Locale {
            language: Language::from_code("pl").unwrap(),
            layout: Layout::Ruffini,
            ascii: true
        }
    );
    assert!(!settings.motion);
    settings.save(&home).unwrap();
    assert_eq!(Settings::load(&home), Ok(settings));
}

#[test]
fn damaged_or_newer_settings_are_never_overwritten() {
    for (contents, reason) in [
        ("motion = true\nlayout = 7\n", "line 2"),
        ("format = 2\ntheme = 'x'\n", "newer horner"),
    ] {
        let folder = tempdir().unwrap();
        let home = Home::at(folder.path());
        std::fs::write(home.settings(), contents).unwrap();
        let mut desk = desk(folder.path());
        desk.change_settings(Settings::default());
        let notices: Vec<_> = desk
            .take_notices()
            .iter()
            .map(|notice| desk.locale.say(notice))
            .collect();
        assert!(
            notices.len() == 1 && notices[0].contains(reason),
            "{notices:?}"
        );
        assert_eq!(std::fs::read_to_string(home.settings()).unwrap(), contents);
    }
}
