//! A problem as a textbook sets it, in one line.
//!
//! The line is cut into cue words and pieces of maths. Each task then takes what it needs, and fits
//! only if no maths and no telling word is left over. So nothing that was typed is ever dropped.

mod conditions;
mod numbering;
mod piece;
mod senses;
mod tasks;
#[cfg(test)]
mod tests;
mod wording;

use self::piece::Piece;
use self::wording::{Part, Wording};
use super::input::POLY;
use super::{Draft, Fault, Kind, Problem};
use crate::algebra::Limit;
use crate::algebra::budget::{self, MAX_CHARACTERS};
use crate::locale::{Language, Text};
use crate::notation::Span;
use crate::text;

/// What may be meant by a polynomial alone.
const FOR_POLYNOMIAL: [Kind; 5] = [
    Kind::Roots,
    Kind::Factor,
    Kind::Expand,
    Kind::Candidates,
    Kind::Derivative,
];

/// Of a longer part, a message quotes only the start.
const QUOTED: usize = 30;

/// What a sentence asks for: one problem, or several that are to be done in turn.
pub(crate) struct Homework {
    pub problems: Vec<Problem>,
}

/// Why a sentence sets no one problem.
#[derive(Debug)]
pub(crate) struct Unclear {
    pub message: Text,
    /// The part of the sentence that it is about.
    pub span: Option<Span>,
    /// What it may have meant.
    pub offers: Vec<Problem>,
    /// As much as was understood, for a form to start from.
    pub form: Option<Box<Draft>>,
}

/// Whether a word of a command line is a problem, and not a name or a path.
pub(crate) fn looks_like_homework(word: &str) -> bool {
    let has_signs = word.contains(['^', '=', '<', '>', '(', '+', '²', '³', '⁴', '÷', '≤', '≥']);
    let is_sentence =
        word.trim().contains(' ') && word.contains(|character: char| character.is_ascii_digit());

    (has_signs || is_sentence) && !word.to_lowercase().ends_with(".toml")
}

impl Unclear {
    fn new(message: Text, span: Option<Span>) -> Self {
        Self {
            message,
            span,
            offers: Vec::new(),
            form: None,
        }
    }

    /// The task is plain, but its problem cannot be set.
    fn of_fault(fault: Fault, draft: Draft, sentence: &str) -> Self {
        let typed = fault.input.and_then(|input| draft.typed(input));
        let start = typed
            .and_then(|typed| sentence.find(typed))
            .map(|at| sentence[..at].chars().count());
        let span = start
            .zip(fault.span)
            .map(|(start, span)| start + span.start..start + span.end);

        Self {
            form: Some(Box::new(draft)),
            ..Self::new(fault.message, span)
        }
    }

    /// With the offers listed, for where none can be picked.
    pub(crate) fn in_full(&self) -> Text {
        let offer = |problem: &Problem| {
            text!(
                "sentence-offer",
                kind = problem.kind().name(),
                question = problem.question()
            )
        };
        self.offers
            .iter()
            .fold(self.message.clone(), |all, problem| {
                all.and(&offer(problem))
            })
    }
}

impl Homework {
    pub(crate) fn read(sentence: &str, language: Language) -> Result<Self, Unclear> {
        let past = |limit: Limit| Unclear::new(limit.into(), None);
        if sentence.chars().count() > MAX_CHARACTERS {
            return Err(past(Limit::Characters));
        }

        let drafts = budget::metered(|| drafts(sentence, language)).map_err(past)??;
        let set = |draft: Draft| {
            Problem::typed(draft.clone()).map_err(|fault| Unclear::of_fault(fault, draft, sentence))
        };

        let mut problems = vec![set(drafts.first)?];
        for kind in drafts.then {
            let first = &problems[0];
            let about_same = || {
                Some(Draft::new(
                    kind,
                    language,
                    [(POLY, first.draft().typed(POLY.name)?.to_owned())],
                ))
            };

            let next = first
                .sequel(kind)
                .or_else(|| about_same().filter(|_| first.kind().is_hunt()));
            let next = next.ok_or_else(|| Unclear {
                offers: vec![first.clone()],
                ..Unclear::new(text!("sentence-no-sequel"), None)
            })?;
            problems.push(set(tasks::with_usual_numbers(next))?);
        }
        Ok(Self { problems })
    }

    /// For where only one problem can be taken.
    pub(crate) fn only(mut self) -> Result<Problem, Unclear> {
        if self.problems.len() > 1 {
            return Err(Unclear {
                offers: self.problems,
                ..Unclear::new(text!("sentence-several"), None)
            });
        }
        Ok(self.problems.remove(0))
    }

    pub(crate) fn drafts(&self) -> Vec<Draft> {
        self.problems
            .iter()
            .map(|problem| problem.draft().clone())
            .collect()
    }
}

/// A task, and the kinds that are to follow on its polynomial.
struct Drafts {
    first: Draft,
    then: Vec<Kind>,
}

fn drafts(sentence: &str, language: Language) -> Result<Drafts, Unclear> {
    let wording = Wording::read(sentence, language)?;

    let mut fitting = Vec::new();
    let mut nearest: Option<(Wording, Draft)> = None;
    for task in tasks::ALL {
        let mut own = wording.clone();
        let Some(first) = task(&mut own) else {
            continue;
        };
        let then = tasks::sequels(&mut own, first.kind);

        if own.left_over().next().is_none() {
            fitting.push(Drafts { first, then });
        } else if nearest
            .as_ref()
            .is_none_or(|(best, _)| own.left_over().count() < best.left_over().count())
        {
            nearest = Some((own, first));
        }
    }

    match (fitting.len(), nearest) {
        (1, _) => Ok(fitting.remove(0)),
        (0, Some((own, draft))) => {
            let span = own.left_over().next().map(|part| part.span.clone());
            Err(Unclear {
                form: Some(Box::new(draft)),
                ..not_understood(sentence, span)
            })
        }
        (0, None) => Err(without_task(sentence, &wording)),
        _ => Err(choice(fitting.into_iter().map(|drafts| drafts.first))),
    }
}

fn not_understood(sentence: &str, span: Option<Span>) -> Unclear {
    let Some(place) = &span else {
        return Unclear::new(text!("sentence-no-task"), None);
    };
    let part: String = sentence
        .chars()
        .skip(place.start)
        .take(place.len().min(QUOTED))
        .collect();

    Unclear::new(text!("sentence-not-understood", part), span)
}

fn choice(drafts: impl Iterator<Item = Draft>) -> Unclear {
    let offers: Vec<_> = drafts
        .filter_map(|draft| Problem::typed(draft).ok())
        .collect();
    let form = offers.first().map(|offer| Box::new(offer.draft().clone()));

    Unclear {
        offers,
        form,
        ..Unclear::new(text!("sentence-which"), None)
    }
}

/// Offers what can be done with the maths, if that is all there is.
fn without_task(sentence: &str, wording: &Wording) -> Unclear {
    let language = wording.language;
    let pieces: Vec<_> = wording.left_over().filter_map(Part::piece).collect();
    let strange = wording.first_strange().map(|part| part.span.clone());

    let named = |kind, inputs: &[(&str, &str)]| Draft::from_names(kind, language, inputs).ok();
    let drafts: Vec<_> = match pieces[..] {
        [] => return Unclear::new(text!("sentence-no-maths"), None),
        [Piece::Poly(poly)] => FOR_POLYNOMIAL
            .iter()
            .filter_map(|&kind| named(kind, &[("poly", &poly.text)]))
            .collect(),
        [Piece::Poly(first), Piece::Poly(second)] => {
            let seconds = [
                (Kind::Divide, "by"),
                (Kind::Remainder, "by"),
                (Kind::IsFactor, "by"),
                (Kind::Gcd, "with"),
            ];
            seconds
                .into_iter()
                .filter_map(|(kind, input)| {
                    named(kind, &[("poly", &first.text), (input, &second.text)])
                })
                .collect()
        }
        _ => Vec::new(),
    };

    let mut unclear = choice(drafts.into_iter().map(tasks::with_usual_numbers));
    if strange.is_some() || unclear.offers.is_empty() {
        unclear = Unclear {
            offers: unclear.offers,
            ..not_understood(sentence, strange)
        };
    }
    unclear.form = unclear
        .offers
        .first()
        .map(|offer| offer.draft().clone())
        .or_else(|| named(Kind::Roots, &[("poly", &wording.first_poly()?.text)]))
        .map(Box::new);
    unclear
}
