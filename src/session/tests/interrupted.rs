//! Work that meets a lock, another language or a wrong clock.

use super::{assert_told_once, desk, notices, practise};
use crate::locale::{Language, Locale};
use crate::session::{Begin, Desk, TestRequest};
use crate::store::Home;
use crate::tutor::{PackName, Test};
use rusqlite::Connection;
use std::path::Path;
use std::time::Duration;
use tempfile::tempdir;

/// One that still lets others read, and one that does not.
const LOCKS: [&str; 2] = ["BEGIN IMMEDIATE", "BEGIN EXCLUSIVE"];

/// Holds the database until it is dropped.
fn lock(folder: &Path, how: &str) -> Connection {
    let other = Connection::open(Home::at(folder).progress()).unwrap();
    other.execute_batch(how).unwrap();
    other
}

fn impatient_desk(folder: &Path) -> Desk {
    let mut desk = desk(folder);
    desk.progress.patience = Duration::ZERO;
    desk
}

fn take_up(desk: &mut Desk, pack: &str) -> Test {
    let request = TestRequest::of(PackName::Named(pack.to_owned()));
    desk.test(&request, Begin::WhereLeft).unwrap()
}

fn resume(desk: &mut Desk) -> Test {
    take_up(desk, "core-test")
}

fn answer_first(desk: &mut Desk, typed: &str) -> Test {
    let mut test = resume(desk);
    typed.clone_into(&mut test.sitting.answers[0]);

    desk.save_test(&test);
    test
}

#[test]
fn answers_that_meet_a_lock_are_saved_with_the_next_write() {
    for how in LOCKS {
        let folder = tempdir().unwrap();
        let home = folder.path();
        practise(&mut desk(home));

        let held = lock(home, how);
        let mut waiting = impatient_desk(home);
        let told = [practise(&mut waiting), practise(&mut waiting)].concat();
        assert_told_once(&told, "Another program is holding");

        drop(held);
        assert_told_once(&practise(&mut waiting), "saved again");
        assert_eq!(desk(home).summary().answers, 4);
    }
}

#[test]
fn a_result_that_meets_a_lock_is_saved_at_the_end_and_its_test_stays_finished() {
    for how in LOCKS {
        let folder = tempdir().unwrap();
        let home = folder.path();
        let mut waiting = impatient_desk(home);
        let test = answer_first(&mut waiting, "1");

        let held = lock(home, how);
        waiting.submit_test(&test);
        assert_eq!(waiting.last_test(), None);

        drop(held);
        waiting.close();
        assert_eq!(desk(home).summary().tests.len(), 1);
        assert_eq!(desk(home).last_test(), None);
    }
}

#[test]
fn a_lock_that_outlasts_the_run_is_told_of() {
    let folder = tempdir().unwrap();
    let mut waiting = impatient_desk(folder.path());
    practise(&mut waiting);

    let _held = lock(folder.path(), LOCKS[0]);
    practise(&mut waiting);
    waiting.close();

    assert_told_once(&notices(&mut waiting), "could not be saved");
}

#[test]
fn a_test_begun_behind_a_lock_resumes_and_spares_the_one_that_was_hidden() {
    let folder = tempdir().unwrap();
    let home = folder.path();
    answer_first(&mut desk(home), "hidden");

    let held = lock(home, LOCKS[1]);
    let mut waiting = impatient_desk(home);
    answer_first(&mut waiting, "new");

    let test = resume(&mut waiting);
    assert_eq!(test.sitting.answers[0], "new");

    drop(held);
    waiting.submit_test(&test);
    assert_eq!(resume(&mut desk(home)).sitting.answers[0], "hidden");
}

#[test]
fn a_running_clock_is_written_every_ten_seconds_and_at_the_end() {
    let folder = tempdir().unwrap();
    let written = || resume(&mut desk(folder.path())).sitting.used.as_secs();
    let mut running = desk(folder.path());
    let mut test = answer_first(&mut running, "1");

    for second in 1..=25 {
        test.sitting.used = Duration::from_secs(second);
        running.save_clock(&test);
        assert_eq!(written(), second / 10 * 10);
    }

    running.close();
    assert_eq!(written(), 25);
}

#[test]
fn a_test_goes_on_in_a_new_language_or_says_that_its_commas_do_not() {
    let language = |code| Language::from_code(code).unwrap();

    for (begun_in, typed, resumed_in, read_in, warning) in [
        ("en", "2.5", "cs", "cs", None),
        ("pl", "2,500", "cs", "cs", None),
        ("en", "2,500", "cs", "en", Some("2.5")),
        ("cs", "2,500", "en", "cs", Some("2,5")),
    ] {
        let folder = tempdir().unwrap();
        let mut desk = desk(folder.path());
        desk.locale = Locale::new(language(begun_in));
        answer_first(&mut desk, typed);

        desk.locale = Locale::new(language(resumed_in));
        assert_eq!(resume(&mut desk).sitting.language, language(read_in));

        match warning {
            Some(example) => assert_told_once(&notices(&mut desk), example),
            None => assert_eq!(notices(&mut desk), [""; 0]),
        }
    }
}

#[test]
fn a_test_that_was_left_in_the_future_does_not_hide_later_ones() {
    let folder = tempdir().unwrap();
    let mut desk = desk(folder.path());
    desk.clock = || "2099-01-01T00:00:00Z".parse().unwrap();
    answer_first(&mut desk, "1");

    desk.clock = || "2026-01-01T00:00:00Z".parse().unwrap();
    let later = take_up(&mut desk, "core-test-choice");
    desk.save_test(&later);

    assert_eq!(desk.last_test(), Some(later.sitting));
}

#[test]
fn a_sealed_test_is_kept_until_its_file_is_written() {
    let folder = tempdir().unwrap();
    let home = folder.path();
    let pack = home.join("sealed.toml");
    let sealed = "format = 2\n[test]\nreveal = false\n[[exercise]]\nkind = 'roots'\npoly = 'x - 1'";
    std::fs::write(&pack, sealed).unwrap();
    let pack = pack.to_str().unwrap();

    let mut test = take_up(&mut desk(home), pack);
    test.sitting.answers[0] = "1".to_owned();
    desk(home).submit_test(&test);
    assert_eq!(take_up(&mut desk(home), pack).sitting.answers, ["1"]);

    test.sitting.student = Some("Student A".to_owned());
    test.sitting.hand_in = Some(home.join("a.json"));
    desk(home).save_test(&test);
    desk(home).submit_test(&test);
    assert!(desk(home).last_test().unwrap().student.is_none());
}
