//! A hand-in held against a pack that was mended after the student took it.

use crate::algebra::budget;
use crate::locale::Language;
use crate::notation::{Filling, Math, Values};
use crate::pack::{Pack, Question};
use crate::tutor::hand_in::{Asked, HandIn};
use std::collections::{BTreeSet, HashMap};

/// An option whose words were mended is still known by so much of them.
const LEAST_LIKENESS: f64 = 0.6;

/// The mended pack's questions in the file's order, each with the student's answer to it.
pub(super) struct Matched {
    pub questions: Vec<Question>,
    pub answers: Vec<String>,
    /// Whether it is not the problem that the student had.
    pub has_changed: Vec<bool>,
}

/// What a question may be known by, the surest first.
const LIKENESSES: [fn(&Asked) -> [&str; 3]; 6] = [
    |asked| [&asked.wording, &asked.content, &asked.id],
    |asked| [&asked.wording, &asked.content, ""],
    |asked| [&asked.wording, &asked.id, ""],
    |asked| [&asked.wording, "", ""],
    |asked| [&asked.identity, "", ""],
    |asked| [&asked.id, "", ""],
];

/// Where the numbers have been drawn anew, the words tell nothing.
const WITHOUT_WORDS: usize = 4;

/// For each of `questions`, its place in the hand-in.
fn places(questions: &[Question], asked: &[Asked], is_own_draw: bool) -> Vec<Option<usize>> {
    let now: Vec<_> = questions
        .iter()
        .map(|question| Asked::new(question, ""))
        .collect();
    let mut places = vec![None; now.len()];
    let mut left: BTreeSet<_> = (0..asked.len()).collect();

    for (rank, likeness) in LIKENESSES.into_iter().enumerate() {
        let mut alike = HashMap::<_, Vec<_>>::new();
        for &place in left.iter().rev() {
            alike
                .entry(likeness(&asked[place]))
                .or_default()
                .push(place);
        }

        for (place, question) in places.iter_mut().zip(&now) {
            let applies = is_own_draw || question.values.is_empty() || rank >= WITHOUT_WORDS;

            if applies
                && place.is_none()
                && let Some(found) = alike.get_mut(&likeness(question)).and_then(Vec::pop)
            {
                left.remove(&found);
                *place = Some(found);
            }
        }
    }

    // An exercise that goes by its number has another once one before it is taken out.
    if let [&only] = left.iter().collect::<Vec<_>>()[..]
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
    if asked.len() != hand_in.answers.len() {
        return None;
    }

    // A mended exercise draws other numbers, and the student is marked on their own.
    let mut given = HashMap::new();
    for (question, place) in sample.iter().zip(places(sample, asked, false)) {
        if let Some(asked) = place.map(|place| &asked[place])
            && asked.identity != question.identity
        {
            given.insert(question.id.clone(), values_of(asked));
        }
    }
    let questions = pack.questions_with(hand_in.seed, &given);
    let places = places(&questions, asked, true);

    let is_same = |question: &Question, asked: &Asked| {
        asked.identity == question.identity || asked.wording == question.wording()
    };
    let has_common = questions
        .iter()
        .zip(&places)
        .any(|(question, place)| place.is_some_and(|place| is_same(question, &asked[place])));
    let is_one_exercise =
        Question::by_exercise(sample).count() == 1 && places.iter().all(Option::is_some);
    if !has_common && !is_one_exercise {
        return None;
    }

    let mut matched = Matched {
        questions,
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
