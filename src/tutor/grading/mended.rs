//! A hand-in held against a pack that was mended after the student took it.

use crate::algebra::budget;
use crate::locale::Language;
use crate::notation::{Filling, Math, Values};
use crate::pack::{Pack, Question};
use crate::tutor::hand_in::{Asked, HandIn};
use std::collections::HashMap;

/// An option whose words were mended is still known by so much of them.
const LEAST_LIKENESS: f64 = 0.6;

/// The mended pack's questions in the file's order, each with the student's answer to it.
pub(super) struct Matched {
    pub questions: Vec<Question>,
    pub answers: Vec<String>,
    /// Whether it is not the problem that the student had.
    pub has_changed: Vec<bool>,
}

/// For each of `questions`, its place in the hand-in: by what it asks, or else by its id.
fn places(questions: &[Question], asked: &[Asked]) -> Vec<Option<usize>> {
    let by_identity: HashMap<_, _> = asked
        .iter()
        .enumerate()
        .map(|(place, asked)| (&asked.identity, place))
        .collect();
    let mut places: Vec<_> = questions
        .iter()
        .map(|question| by_identity.get(&question.identity).copied())
        .collect();

    let mut left: HashMap<_, _> = asked
        .iter()
        .enumerate()
        .map(|(place, asked)| (&asked.id, place))
        .collect();
    for &taken in places.iter().flatten() {
        left.remove(&asked[taken].id);
    }

    for (place, question) in places.iter_mut().zip(questions) {
        if place.is_none() {
            *place = left.remove(&question.id);
        }
    }

    // An exercise that goes by its number has another once one before it is taken out.
    if let [&only] = left.values().collect::<Vec<_>>()[..]
        && let [open] = &mut places
            .iter_mut()
            .filter(|place| place.is_none())
            .collect::<Vec<_>>()[..]
    {
        **open = Some(only);
    }
    places
}

fn values_of(asked: &Asked) -> Values {
    let value = |(&letter, typed): (&char, &String)| {
        let number = budget::if_affordable(budget::PREVIEW, || {
            Language::ENGLISH.reader().number(typed).ok()
        })??;
        Some((
            letter,
            Filling {
                number,
                is_decimal: typed.contains('.'),
            },
        ))
    };
    asked.values.iter().filter_map(value).collect()
}

/// A letter may stand for another option now, so a choice goes by its words. Where the question
/// no longer has them, they are marked as if they had been typed.
fn answer_to(question: &mut Question, asked: &Asked, typed: &str) -> String {
    let words = question.option_words();
    let has_own_options = !question.problem.options().is_empty();
    let Some(picked) = &asked.option else {
        question
            .options
            .take_if(|_| !has_own_options && !typed.trim().is_empty());
        return typed.to_owned();
    };

    let likeness = |place: &usize| strsim::normalized_levenshtein(&words[*place], picked);
    let alike = || {
        (0..words.len())
            .filter(|place| {
                has_own_options && picked.len() < 1000 && likeness(place) >= LEAST_LIKENESS
            })
            .max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
    };

    if let Some(place) = words.iter().position(|own| own == picked).or_else(alike) {
        return Math::option(place).bare();
    }
    question.options.take_if(|_| !has_own_options);
    picked.clone()
}

/// `None` if the hand-in does not say what it was asked, or has too little in common with the pack.
pub(super) fn matched(pack: &Pack, sample: &[Question], hand_in: &HandIn) -> Option<Matched> {
    let asked = &hand_in.questions;
    let places = places(sample, asked);

    let has_common = sample.iter().zip(&places).any(|(question, place)| {
        place.is_some_and(|place| asked[place].identity == question.identity)
    });
    let is_one_exercise =
        Question::by_exercise(sample).count() == 1 && places.iter().all(Option::is_some);
    if asked.len() != hand_in.answers.len() || !(has_common || is_one_exercise) {
        return None;
    }

    // A mended exercise draws other numbers, and the student is marked on their own.
    let mut given = HashMap::new();
    for (question, place) in sample.iter().zip(&places) {
        if let Some(asked) = place.map(|place| &asked[place])
            && asked.identity != question.identity
        {
            given.insert(question.id.clone(), values_of(asked));
        }
    }

    let mut matched = Matched {
        questions: pack.questions_with(hand_in.seed, &given),
        answers: Vec::new(),
        has_changed: Vec::new(),
    };
    for (question, place) in matched.questions.iter_mut().zip(places) {
        matched
            .has_changed
            .push(place.is_none_or(|place| asked[place].content != question.content()));
        matched.answers.push(place.map_or(String::new(), |place| {
            answer_to(question, &asked[place], &hand_in.answers[place])
        }));
    }
    Some(matched)
}
