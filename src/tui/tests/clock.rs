//! What a timed test writes while the student thinks.

use super::Driver;
use crate::session::{Activity, Begin, Desk, TestRequest};
use crate::store::Home;
use crate::tutor::PackName;
use tempfile::tempdir;

const TIMED: &str = "[test]\nminutes = 5\n[[exercise]]\nkind = 'count'\npoly = 'x'\n";

#[test]
fn a_tick_writes_nothing_and_a_key_does() {
    let folder = tempdir().unwrap();
    let pack = folder.path().join("timed.toml");
    std::fs::write(&pack, TIMED).unwrap();

    let new_desk = || Desk::new(Some(Home::at(folder.path())), None);
    let written = || new_desk().last_test().unwrap().used.as_secs();

    let mut desk = new_desk();
    let request = TestRequest::of(PackName::Named(pack.display().to_string()));
    let test = desk.test(&request, Begin::Afresh).unwrap();
    let mut driver = Driver::new(&mut desk, Activity::Test(Box::new(test)));
    driver.app.settle();

    for _ in 0..3 {
        driver.beat();
        driver.app.settle();
    }
    assert_eq!(written(), 0);

    driver.keys("1").app.settle();
    assert_eq!(written(), 3);
}
