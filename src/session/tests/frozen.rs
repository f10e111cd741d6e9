//! What hand-ins and stored progress rely on. A change to one of these snapshots regrades old
//! papers or loses a student's place, so they are never renewed: new kinds and packs only add lines
//! of their own.

use super::{desk, sample};
use crate::locale::{Language, Locale};
use crate::pack::{Loaded, Pack, Question};
use crate::problem::{InputValue, Kind, Level, Problem};
use crate::session::{Begin, TestRequest};
use crate::tutor::{Bookmark, HandIn, Plan, Practice, Profile};
use std::fmt::Write;
use tempfile::tempdir;

const RELEASED_KINDS: &str = "expand nest count evaluate divide parameter base test-roots \
    candidates roots factor from-roots inequality derivative taylor multiplicity gcd square-free \
    bounds sturm newton interpolate";

const RELEASED_PACKS: &str = "core-concepts core-exercises core-test core-test-choice \
    building-polynomials derivatives full-test locating-roots nesting-and-bases remainders \
    repeated-roots";

fn released_kinds() -> impl Iterator<Item = Kind> {
    let names = RELEASED_KINDS.split_whitespace();
    names.map(|name| Kind::from_name(name).unwrap())
}

fn ascii() -> Locale {
    Locale {
        ascii: true,
        ..Locale::new(Language::ENGLISH)
    }
}

fn load(text: &str) -> Pack {
    let loaded = Loaded::from_bytes(text.as_bytes(), "frozen");
    loaded.pack.unwrap_or_else(|| panic!("{:?}", loaded.faults))
}

/// The kind and its inputs, with no wording.
fn stated(problem: &Problem) -> String {
    let mut line = problem.kind().name().to_owned();
    for (input, value) in &problem.draft().values {
        if let InputValue::Typed(text) = value {
            write!(line, " {}={text:?}", input.as_str()).unwrap();
        }
    }
    line
}

/// The problem and its options in their order, with a star on the right one.
fn as_asked(question: &Question) -> String {
    let mut line = stated(&question.problem);
    let Some(options) = &question.options else {
        return line + "\n";
    };

    for (index, option) in options.list.iter().enumerate() {
        let star = if index == options.correct { "*" } else { "" };
        let text = ascii().say(&option.text);
        write!(line, " |{star} {text}").unwrap();
    }
    line + "\n"
}

/// As a new student would find it.
fn resumed(bookmark: Bookmark) -> Practice {
    let plan = bookmark.plan.clone();
    let title = Kind::Roots.title();
    let profile = Profile::default();

    let practice = Practice::new(plan, title, Vec::new(), bookmark.seed, profile, 0);
    practice.unwrap().resume(bookmark)
}

#[test]
fn a_seed_always_gives_the_same_options_in_the_same_order() {
    let mut text = String::new();
    for kind in released_kinds() {
        for level in Level::ALL {
            let name = kind.name();
            let level = level.number();
            let options = 3 + level % 3;

            writeln!(text, "[[exercise]]\nkind = '{name}'\noptions = {options}").unwrap();
            writeln!(text, "random = {{ level = {level}, count = 2 }}").unwrap();
        }
    }

    let listing: String = load(&text).paper(2026).iter().map(as_asked).collect();
    insta::assert_snapshot!("options", listing);
}

#[test]
fn the_built_in_packs_keep_their_fingerprints_and_papers() {
    let mut listing = String::new();
    for id in RELEASED_PACKS.split_whitespace() {
        let pack = Pack::built_in(id).unwrap().pack.unwrap();
        writeln!(listing, "{id} {}", pack.fingerprint()).unwrap();

        for question in pack.paper(7) {
            let correct = question.options.as_ref().map(|options| options.correct);
            let problem = stated(&question.problem);
            writeln!(listing, "  {} {correct:?} {problem}", question.identity).unwrap();
        }
    }

    insta::assert_snapshot!("built-in", listing);
}

/// A fingerprint hashes the inputs in a fixed order, so the sample gives every kind all of its own.
#[test]
fn a_pack_with_every_input_keeps_its_fingerprint() {
    let text = String::from_utf8(sample("format-1/every-input.toml")).unwrap();
    let pack = load(&text);

    let mut listing = pack.fingerprint() + "\n";
    for question in pack.paper(7) {
        write!(listing, "{} {}", question.identity, as_asked(&question)).unwrap();
    }

    insta::assert_snapshot!("every-input", listing);
}

#[test]
fn a_seed_always_gives_the_same_fresh_test_and_practice() {
    let folder = tempdir().unwrap();
    let mut desk = desk(folder.path());
    desk.seed = Some(11);

    let mut listing = format!("by name: {}\n", HandIn::seed_of("Zoë  Example"));
    let levels = Level::ALL.map(Some).into_iter().chain([None]);
    let mixed = levels.map(|level| (None, level));
    let of_one_kind = released_kinds().map(|kind| (Some(kind), Some(Level::Three)));

    for (kind, level) in mixed.chain(of_one_kind) {
        let request = TestRequest::of(desk.fresh_test(kind, level));
        let test = desk.test(&request, Begin::Afresh).unwrap();

        writeln!(listing, "test {}", test.pack.fingerprint()).unwrap();
        listing.extend(test.questions.iter().map(as_asked));
    }

    let skills = released_kinds().map(|kind| Plan::Skill {
        kind,
        level: Some(Level::Four),
    });
    for plan in skills.chain([Plan::Review]) {
        let mut practice = desk.practice(plan, Begin::Afresh).unwrap();
        listing += "practice\n";

        for _ in 0..3 {
            listing += &as_asked(&practice.attempt.question);
            practice.next();
        }
    }

    insta::assert_snapshot!("fresh", listing);
}

/// A bookmark holds a step's index, so this fails when a working changes under it.
#[test]
fn version_1_bookmarks_open_at_the_step_where_they_were_left() {
    let lines = String::from_utf8(sample("bookmarks-1.jsonl")).unwrap();

    let mut listing = String::new();
    for line in lines.lines() {
        let bookmark: Bookmark = serde_json::from_str(line).unwrap();
        let attempt = resumed(bookmark).attempt;

        let problem = stated(&attempt.question.problem);
        let finished = attempt.moment().finished;
        let prompt = ascii().say(&attempt.prompt());
        writeln!(listing, "{problem}\n  after {finished} steps: {prompt}").unwrap();
    }

    insta::assert_snapshot!("bookmarks", listing);
}
