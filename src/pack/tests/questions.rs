//! The rules, questions and options that a sound pack gives.

use super::{FACTOR, GENERATED, VALUE, answers, pack, say};
use crate::algebra::Rational;
use crate::locale::Language;
use crate::marking::Verdict;
use crate::pack::{Options, Question};
use crate::problem::Kind;
use std::collections::HashSet;

#[test]
fn one_exercise_is_a_pack_with_the_usual_rules() {
    let pack = pack(VALUE);

    assert_eq!(pack.id, "week");
    assert_eq!(say(&pack.title), "week");
    assert!(!pack.is_test);

    assert_eq!(pack.total(), Rational::ONE);
    assert_eq!(pack.rules.pass, Rational::ONE);
    assert_eq!(answers(&pack.questions(0)), ["5"]);
}

#[test]
fn a_decimal_is_read_exactly_and_a_comma_by_the_language() {
    let at = |start: &str, line: &str| {
        let exercise = VALUE.replace("at = 2", line);
        answers(&pack(format!("{start}{exercise}")).questions(0))
    };

    assert_eq!(at("", "at = 0.1"), at("", "at = \"1/10\""));
    assert_eq!(at("language = \"cs\"\n", "at = \"0,5\""), ["5/4"]);
}

fn assert_four_options_with_one_right(question: &Question) {
    let problem = &question.problem;
    let Options { list, correct } = question.options.as_ref().unwrap();

    let shown: Vec<_> = list.iter().map(|option| say(&option.text)).collect();
    let distinct: HashSet<_> = shown.iter().collect();
    assert_eq!(distinct.len(), 4, "{problem:?}: {shown:?}");

    for (index, option) in shown.iter().enumerate() {
        let wanted = if index == *correct {
            Verdict::Right
        } else {
            Verdict::Wrong
        };

        let marking = problem.mark(option, Language::ENGLISH);
        assert_eq!(marking.verdict, wanted, "{option}");
    }
}

#[test]
fn generated_options_are_distinct_and_only_one_is_right() {
    let random = "random = { level = 2, count = 3 }";

    for kind in Kind::skills() {
        let name = kind.name();
        let text = format!("[[exercise]]\nkind = \"{name}\"\n{random}\noptions = 4");

        for question in pack(text).questions(5) {
            assert_four_options_with_one_right(&question);
        }
    }
}

#[test]
fn shuffling_moves_questions_and_options_but_not_what_is_right() {
    let text = format!("[test]\nshuffle = true\n{VALUE}options = [3, 4, 5]\n{FACTOR}");
    let pack = pack(text);

    let mut arrangements = HashSet::new();
    for seed in 0..40 {
        let paper = pack.paper(seed);
        let options = paper
            .iter()
            .find_map(|question| question.options.as_ref())
            .unwrap();

        assert_eq!(say(&options.list[options.correct].text), "5");
        arrangements.insert((paper[0].id.clone(), options.correct));
    }

    assert_eq!(arrangements.len(), 6);
}

#[test]
fn part_of_an_answer_earns_its_share_and_guessing_does_not_pay() {
    let questions = pack("[[exercise]]\nkind = \"roots\"\npoly = \"x^3 - 7x + 6\"").questions(0);
    let share = |typed: &str| questions[0].mark(typed, Language::ENGLISH).share;

    assert_eq!(share("1; 2; -3"), Rational::ONE);
    assert_eq!(share("1; 2"), Rational::new(2, 3));
    assert_eq!(share("7"), Rational::ZERO);
    assert!(share("1; 2; 3; 6; -1; -2; -3; -6") < share("1; 2"));
}

#[test]
fn questions_share_their_authors_words() {
    let pack = pack(format!("{GENERATED}hint = 'Try 1.'"));
    let address = |question: &Question| {
        let hint = question.hint.as_ref().unwrap();
        hint.in_language(Language::ENGLISH).as_ptr()
    };

    let papers = [pack.paper(0), pack.paper(1)];
    let addresses: HashSet<_> = papers.iter().flatten().map(address).collect();
    assert_eq!(addresses.len(), 1);
}

#[test]
fn papers_share_their_listed_options() {
    let pack = pack(format!("{VALUE}options = [4, 5]"));
    let address = |paper: &[Question]| {
        let options = paper[0].options.as_ref().unwrap();
        &raw const options.list[0].text
    };

    let papers = [pack.paper(0), pack.paper(1)];
    assert_eq!(address(&papers[0]), address(&papers[1]));
}
