//! The course is whole in every language, and what it says is true.

use super::pages::{FENCE, members};
use super::{Block, Lesson};
use crate::algebra::{Poly, budget};
use crate::locale::{Language, Locale, NO_BREAK};
use crate::pack::{Loaded, Pack};
use crate::problem::Kind;

/// A lesson's text in one language.
struct Translation {
    /// For failures.
    name: String,
    lesson: Lesson,
    language: Language,
    source: &'static str,
}

/// The ids of the exercises that a text names.
#[derive(Debug, PartialEq)]
struct References<'a> {
    /// After `@play`.
    played: Vec<&'a str>,
    /// In braces. They are sorted, since their order is up to a language's grammar.
    answered: Vec<&'a str>,
}

/// Every lesson in every language that it has a text in.
fn translations() -> Vec<Translation> {
    let mut translations = Vec::new();

    for lesson in Lesson::all() {
        for language in Language::all() {
            if let Some(source) = lesson.source(language) {
                translations.push(Translation {
                    name: format!("{}/{}", language.code(), lesson.id),
                    lesson,
                    language,
                    source,
                });
            }
        }
    }
    translations
}

fn outside_fences(source: &str) -> impl Iterator<Item = &str> {
    source.split(FENCE).step_by(2).flat_map(str::lines)
}

fn inside_fences(source: &str) -> impl Iterator<Item = &str> {
    source.split(FENCE).skip(1).step_by(2).flat_map(str::lines)
}

fn chains(source: &str) -> impl Iterator<Item = &str> {
    outside_fences(source).flat_map(|line| line.split('$').skip(1).step_by(2))
}

fn references(page: &str) -> References<'_> {
    let played = outside_fences(page)
        .filter_map(|line| line.strip_prefix("@play "))
        .map(str::trim)
        .collect();

    let mut answered: Vec<_> = outside_fences(page)
        .flat_map(|line| line.split('{').skip(1))
        .filter_map(|after_brace| after_brace.split_once('}'))
        .map(|(id, _)| id)
        .collect();
    answered.sort_unstable();

    References { played, answered }
}

/// The references of each page.
fn outline(source: &str) -> Vec<References<'_>> {
    source.split("\n## ").map(references).collect()
}

/// The text of every paragraph and list item.
fn prose(lesson: Lesson, language: Language) -> Vec<String> {
    let pages = lesson.pages(Locale::new(language));
    let blocks = pages.into_iter().flat_map(|page| page.blocks);

    let text = |block| match block {
        Block::Paragraph(text) | Block::Item(text) => Some(text),
        Block::Verbatim(_) => None,
    };
    blocks.filter_map(text).collect()
}

/// Everything that a lesson shows, from its title on.
fn all_lines(lesson: Lesson, locale: Locale) -> Vec<String> {
    let mut lines = vec![locale.say(&lesson.title(locale.language))];

    for page in lesson.pages(locale) {
        lines.push(page.heading);
        for block in page.blocks {
            match block {
                Block::Paragraph(text) | Block::Item(text) => lines.push(text),
                Block::Verbatim(fenced) => lines.extend(fenced),
            }
        }
    }
    lines
}

fn poly(text: &str) -> Poly {
    members(text).unwrap().remove(0).poly
}

#[test]
fn the_course_is_in_order() {
    let ids: Vec<_> = Lesson::all().iter().map(|lesson| lesson.id).collect();
    assert_eq!(
        ids.join(" "),
        "polynomials nesting table division bases rational-roots factoring inequalities \
         derivatives repeated-roots bounds sturm newton interpolation remainder-theorem \
         shortcuts unknowns coefficients"
    );
}

#[test]
fn every_kind_has_its_lesson() {
    for kind in Kind::ALL {
        assert!(Lesson::find(kind.lesson()).is_some(), "{kind:?}");
    }
}

#[test]
fn every_lesson_has_a_sound_pack_a_live_example_and_problems() {
    for lesson in Lesson::all() {
        let id = lesson.id;

        let loaded = Loaded::from_bytes(lesson.pack.contents(), id).verified();
        assert!(loaded.faults.is_empty(), "{id}: {:?}", loaded.faults);

        let pages = lesson.pages(Locale::new(Language::ENGLISH));
        assert!(pages.iter().any(|page| page.example.is_some()), "{id}");
        assert!(lesson.problems().len() >= 2, "{id}");
    }
}

#[test]
fn every_lesson_is_in_every_language() {
    for lesson in Lesson::all() {
        for language in Language::all() {
            let source = lesson.source(language);
            assert!(source.is_some(), "{}/{}", language.code(), lesson.id);
        }
    }
}

#[test]
fn translations_have_the_same_pages_examples_and_answers() {
    for text in translations() {
        let english = text.lesson.text(Language::ENGLISH);
        assert_eq!(outline(text.source), outline(english), "{}", text.name);
    }
}

#[test]
fn nothing_is_left_unfilled() {
    for text in translations() {
        let name = text.name;
        let References { played, answered } = references(text.source);

        let exercises = text.lesson.exercises();
        for &id in played.iter().chain(&answered) {
            let exists = exercises.iter().any(|question| question.id == id);
            assert!(exists, "{name}: {id}");
        }

        for line in outside_fences(text.source) {
            let dollars = line.matches('$').count();
            assert!(dollars.is_multiple_of(2), "{name}: {line}");
        }

        for shown in prose(text.lesson, text.language) {
            let is_left = |id: &&str| shown.contains(&format!("{{{id}}}"));
            assert!(!answered.iter().any(is_left), "{name}: {shown}");
            assert!(!shown.contains('$'), "{name}: {shown}");
        }
    }
}

#[test]
fn every_equation_holds() {
    for Translation { name, source, .. } in translations() {
        for chain in chains(source) {
            let Some(members) = members(chain) else {
                panic!("{name}: cannot read {chain}");
            };

            let holds = members.iter().all(|member| member.poly == members[0].poly);
            assert!(holds, "{name}: {chain}");
        }
    }
}

#[test]
fn ascii_mode_leaves_only_ascii_and_accented_letters() {
    let is_accented = |c: char| ('À'..='ž').contains(&c) && c.is_alphabetic();
    let is_plain = |c: char| c.is_ascii() || c == NO_BREAK || is_accented(c);

    for text in translations() {
        let locale = Locale {
            ascii: true,
            ..Locale::new(text.language)
        };

        for line in all_lines(text.lesson, locale) {
            assert!(line.chars().all(is_plain), "{}: {line}", text.name);
        }
    }
}

#[test]
fn fenced_lines_fit_a_narrow_screen() {
    for Translation { name, source, .. } in translations() {
        for line in inside_fences(source) {
            assert!(line.chars().count() <= 72, "{name}: {line}");
        }
    }
}

/// As the lesson on repeated roots says.
#[test]
fn floating_point_splits_repeated_roots() {
    let coefficients = ["1", "-5.1", "10.38", "-10.538", "5.3361", "-1.07811"];
    let exact = poly(&coefficients.join("; "));
    assert_eq!(exact, poly("(x - 0.9)^2(x - 1.1)^3"));

    let mut terms = Vec::new();
    for (power, coefficient) in coefficients.iter().rev().enumerate() {
        // A double of this size has fewer than 60 decimal places, so it is printed exactly.
        let stored: f64 = coefficient.parse().unwrap();
        terms.push(format!("({stored:.60})x^{power}"));
    }
    let rounded = poly(&terms.join(" + "));

    let different_roots = |poly: &Poly| budget::metered(|| poly.square_free().degree()).unwrap();
    assert_eq!(different_roots(&exact), 2);
    assert_eq!(different_roots(&rounded), 5);
}

#[test]
fn the_built_in_packs_are_sound_and_cover_the_course() {
    let mut practised = Vec::new();
    let mut tested = Vec::new();
    let mut tested_at_school = Vec::new();

    for id in Pack::built_in_ids() {
        let loaded = Pack::built_in(id).unwrap().verified();
        assert!(loaded.faults.is_empty(), "{id}: {:?}", loaded.faults);

        let pack = loaded.pack.unwrap();
        let questions = pack.questions(0);
        let kinds = questions.iter().map(|question| question.problem.kind());
        if id == "full-test" {
            tested.extend(kinds);
        } else if id == "school-test" {
            tested_at_school.extend(kinds);
        } else if !pack.is_test {
            practised.extend(kinds);
        }
    }

    // The full test is frozen, so the skills that came after it are in the school test.
    let skills: Vec<_> = Kind::skills().collect();
    let (earlier, later) = skills.split_at(22);
    assert_eq!(tested, earlier);
    for kind in later {
        assert!(tested_at_school.contains(kind), "{kind:?}");
    }

    let core = [
        Kind::Evaluate,
        Kind::Divide,
        Kind::Candidates,
        Kind::TestRoots,
        Kind::Roots,
        Kind::Factor,
        Kind::Inequality,
        Kind::Expand,
    ];
    for kind in Kind::skills().filter(|kind| !core.contains(kind)) {
        let exercises = practised.iter().filter(|&&other| other == kind).count();
        assert!(exercises >= 10, "{kind:?}");
    }
}
