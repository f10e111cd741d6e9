//! Stored files: what is kept, and what happens when they cannot be.

mod frozen;
mod interrupted;

use super::{Desk, TestRequest, Turn};
use crate::locale::{Language, Layout, Locale};
use crate::marking::Slip;
use crate::problem::{Kind, Level};
use crate::session::Begin;
use crate::store::{Home, Settings};
use crate::tutor::{Goal, PackName, Plan};
use std::fs;
use std::path::Path;
use tempfile::tempdir;

/// Where a database file keeps its `user_version`.
const VERSION_AT: usize = 60;
const SECOND_PAGE_AT: usize = 4096;

fn desk(folder: &Path) -> Desk {
    let mut desk = Desk::new(Some(Home::at(folder)), None);
    desk.locale = Locale::new(Language::ENGLISH);
    desk
}

fn sample(name: &str) -> Vec<u8> {
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples");
    fs::read(samples.join(name)).unwrap()
}

fn notices(desk: &mut Desk) -> Vec<String> {
    desk.take_notices()
        .iter()
        .map(|notice| desk.locale.say(notice))
        .collect()
}

/// Answers one problem rightly, and gives the notices that came of it.
fn practise(desk: &mut Desk) -> Vec<String> {
    let plan = Plan::Skill {
        kind: Kind::Evaluate,
        level: None,
    };
    let mut practice = desk.practice(plan, Begin::Afresh).unwrap();

    let answer = practice.attempt.question.problem.answer().unwrap().bare();
    desk.submit(&mut practice, Turn::Answer(&answer));
    assert!(practice.attempt.outcome.is_some());

    notices(desk)
}

#[track_caller]
fn assert_told_once(notices: &[String], reason: &str) {
    assert_eq!(notices.len(), 1, "{notices:?}");
    assert!(notices[0].contains(reason), "{notices:?}");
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
    let overwritten = |at: usize, bytes: &[u8]| {
        let mut contents = sound.clone();
        contents[at..at + bytes.len()].copy_from_slice(bytes);
        contents
    };
    let prose = b"not a database, though long enough to be taken for one".repeat(9);

    for (contents, reason) in [
        (prose, "is damaged"),
        (sound[..sound.len() / 2].to_vec(), "is damaged"),
        (overwritten(SECOND_PAGE_AT, &[0xff; 64]), "is damaged"),
        (overwritten(VERSION_AT, &[0; 4]), "is damaged"),
        (overwritten(VERSION_AT, &[0, 0, 0, 99]), "newer horner"),
    ] {
        let folder = tempdir().unwrap();
        let path = Home::at(folder.path()).progress();
        fs::write(&path, &contents).unwrap();

        let mut desk = desk(folder.path());
        let notices = [practise(&mut desk), practise(&mut desk)].concat();

        assert_told_once(&notices, reason);
        assert_eq!(desk.summary().answers, 2);
        assert_eq!(fs::read(&path).unwrap(), contents);
    }
}

#[test]
fn a_home_that_cannot_be_made_still_teaches() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("file");
    fs::write(&file, "").unwrap();

    let notices = practise(&mut desk(&file.join("home")));
    assert_told_once(&notices, "cannot save");
}

#[test]
fn version_1_of_the_progress_opens_whole() {
    let folder = tempdir().unwrap();
    let home = Home::at(folder.path());
    fs::write(home.progress(), sample("progress-1.sqlite")).unwrap();
    let mut desk = desk(folder.path());

    let summary = desk.summary();
    assert_eq!(summary.answers, 9);
    assert_eq!(summary.tests.len(), 1);
    assert!(summary.tests[0].passed);
    assert_eq!(summary.profile.level(Kind::Roots), Level::Two);
    assert_eq!(summary.profile.slips[&Slip::RootSign].count, 1);
    assert!(desk.progress.path().skills.contains(&Kind::Roots));

    let plan = desk.last_practice().unwrap().plan;
    let practice = desk.practice(plan, Begin::WhereLeft).unwrap();
    assert_eq!(practice.position, 1);
    assert_eq!(practice.attempt.moment().finished, 2);

    let request = TestRequest::of(PackName::Named("core-test-choice".to_owned()));
    let test = desk.test(&request, Begin::WhereLeft).unwrap();
    assert_eq!(test.sitting.answers[..2], ["b", ""]);

    assert!(desk.take_notices().is_empty());
}

#[test]
fn version_2_of_the_progress_opens_whole() {
    let folder = tempdir().unwrap();
    let home = Home::at(folder.path());
    fs::write(home.progress(), sample("progress-2.sqlite")).unwrap();
    let mut desk = desk(folder.path());

    let path = desk.progress.path();
    assert_eq!(path.goal, Some(Goal::School));
    assert!(path.lessons.contains("table"));
    assert_eq!(path.skills, [Kind::Evaluate].into());

    assert_eq!(desk.last_practice().unwrap().position, 1);
    assert!(desk.take_notices().is_empty());
}

#[test]
fn version_3_of_the_progress_opens_whole() {
    let folder = tempdir().unwrap();
    let home = Home::at(folder.path());
    fs::write(home.progress(), sample("progress-3.sqlite")).unwrap();
    let mut desk = desk(folder.path());

    let remedy = desk.remedy(Slip::MissingZero, Kind::Divide);
    let caption = remedy.comparison.unwrap().wrong.caption;
    assert!(desk.locale.say(&caption).contains("1 -7 6"));

    assert!(desk.last_practice().is_some());
    assert!(desk.take_notices().is_empty());
}

#[test]
fn version_1_of_the_settings_opens_whole_and_is_saved_alike() {
    let folder = tempdir().unwrap();
    let home = Home::at(folder.path());
    fs::write(home.settings(), sample("settings-1.toml")).unwrap();

    let settings = Settings::load(&home).unwrap();
    let expected = Locale {
        language: Language::from_code("pl").unwrap(),
        layout: Layout::Ruffini,
        ascii: true,
    };
    assert_eq!(settings.locale(), expected);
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
        fs::write(home.settings(), contents).unwrap();

        let mut desk = desk(folder.path());
        desk.change_settings(Settings::default());

        assert_told_once(&notices(&mut desk), reason);
        assert_eq!(fs::read_to_string(home.settings()).unwrap(), contents);
    }
}
