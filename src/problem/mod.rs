//! Problems: stated as a draft, read by their kind, solved, and generated from a seed.

mod dice;
mod draft;
mod given;
pub(crate) mod input;
mod kind;
mod kinds;
mod options;
pub(crate) mod routes;
mod subject;
#[cfg(test)]
mod tests;

pub(crate) use dice::{Dice, Level};
pub(crate) use draft::{Draft, Fault, InputValue, Stated};
pub(crate) use input::{Input, InputName, InputType};
pub(crate) use kind::suggest;
pub(crate) use kinds::Kind;
pub(crate) use subject::Subject;

use crate::algebra::budget::{self, Limit, MAX_CHARACTERS};
use crate::locale::{Language, Phrase, Text};
use crate::marking::slips::Mistake;
use crate::marking::{AnswerKey, Marker, Marking, Preview, Slip, Verdict, example};
use crate::notation::Math;
use crate::text;
use crate::working::{Decision, Working};
use given::Given;
use kind::Method;
use std::cell::OnceCell;
use std::rc::Rc;

/// Tries at a generated problem that is new, before the level is taken to be used up.
const TRIES: usize = 300;

#[derive(Clone)]
pub(crate) struct Problem(Rc<Solved>);

struct Solved {
    draft: Draft,
    method: Box<dyn Method>,
    variable: char,
    answer: Result<(Math, AnswerKey), Text>,
    /// The answer, then the others that are right too. Only marking needs them.
    keys: OnceCell<Vec<AnswerKey>>,
}

impl Problem {
    pub(crate) fn new(draft: Draft) -> Result<Self, Fault> {
        budget::metered(|| {
            let mut given = Given::new(&draft)?;
            let method = (draft.kind.spec().build)(&mut given)?;
            let variable = given.variable;
            let answer = method.solve().map(|key| (key.math(variable), key));
            if answer.as_ref().is_ok_and(|(math, _)| {
                math.size() > MAX_CHARACTERS / 3 && math.bare().len() > MAX_CHARACTERS
            }) {
                return Err(Limit::Characters.into());
            }
            Ok(Self(Rc::new(Solved {
                draft,
                method,
                variable,
                answer,
                keys: OnceCell::new(),
            })))
        })?
    }

    /// A generated problem that `accept` takes, if one comes up.
    pub(crate) fn generate(
        kind: Kind,
        level: Level,
        dice: &mut Dice,
        mut accept: impl FnMut(&Self) -> bool,
    ) -> Option<Self> {
        let generate = kind.spec().generate?;
        // A generator may stumble on a problem that makes no sense, such as a flat tangent; it is drawn again.
        (0..TRIES)
            .filter_map(|_| {
                Self::new(Draft::new(kind, Language::ENGLISH, generate(dice, level))).ok()
            })
            .find(|problem| accept(problem))
    }

    pub(crate) fn draft(&self) -> &Draft {
        &self.0.draft
    }

    pub(crate) fn kind(&self) -> Kind {
        self.0.draft.kind
    }

    pub(crate) fn variable(&self) -> char {
        self.0.variable
    }

    pub(crate) fn question(&self) -> Text {
        let question = self.0.method.question();
        match self.answer_key() {
            Some(key) if !key.is_exact() => question.and(&text!("question-rounding")),
            _ => question,
        }
    }

    /// The answer as it is shown, or why it cannot be written.
    pub(crate) fn answer(&self) -> Result<&Math, &Text> {
        self.0.answer.as_ref().map(|answer| &answer.0)
    }

    /// The options that are part of the problem itself.
    pub(crate) fn options(&self) -> &[Phrase] {
        self.0.method.options()
    }

    /// The answer for a reader: the words of the right option, or the maths.
    pub(crate) fn answer_text(&self) -> Result<Text, &Text> {
        match self.answer_key() {
            Some(AnswerKey::Option { correct, .. }) => Ok(Text::of(&self.options()[*correct])),
            _ => self.answer().map(Text::of),
        }
    }

    pub(crate) fn answer_key(&self) -> Option<&AnswerKey> {
        self.0.answer.as_ref().ok().map(|answer| &answer.1)
    }

    /// How an answer to it may look.
    pub(crate) fn example(&self) -> Option<Text> {
        example(self.answer_key()?, self.0.variable)
    }

    /// A failure is not kept, since a later call may have more work to spend.
    fn all_keys(&self) -> Result<&[AnswerKey], Limit> {
        if let Some(keys) = self.0.keys.get() {
            return Ok(keys);
        }

        let others = budget::within(budget::PROBLEM / 2, || self.0.method.also_right())?;
        let keys = self
            .answer_key()
            .cloned()
            .into_iter()
            .chain(others)
            .collect();
        Ok(self.0.keys.get_or_init(|| keys))
    }

    fn marker<'a>(&'a self, keys: Option<&'a [AnswerKey]>, language: Language) -> Marker<'a> {
        let keys = keys
            .or(self.answer_key().map(std::slice::from_ref))
            .unwrap_or_default();
        Marker::new(keys, language, self.0.variable).reading(self.0.method.shape())
    }

    pub(crate) fn mark(&self, typed: &str, language: Language) -> Marking {
        if let Err(reason) = self.answer() {
            return Marking::new(Verdict::Unreadable, reason.clone());
        }
        let keys = self.all_keys();
        match (
            self.marker(keys.ok(), language)
                .mark(typed, || self.0.method.mistakes()),
            keys,
        ) {
            // It may be one of the right answers that could not be worked out.
            (
                Marking {
                    verdict: Verdict::Wrong,
                    ..
                },
                Err(limit),
            ) => Marking::past(limit),
            (marking, _) => marking,
        }
    }

    pub(crate) fn preview(&self, typed: &str, language: Language) -> Preview {
        // The other keys matter only for their shapes, which a kind that names its own does not need.
        let keys = self
            .0
            .method
            .shape()
            .is_none()
            .then(|| self.all_keys().ok())
            .flatten();
        self.marker(keys, language).preview(typed)
    }

    fn mistakes(&self) -> Vec<Mistake> {
        budget::within(budget::PROBLEM / 8, || self.0.method.mistakes()).unwrap_or_default()
    }

    /// What a student who makes `slip` would answer, if that answer is wrong and would be named so.
    pub(crate) fn answer_with(&self, slip: Slip) -> Option<Math> {
        let answers = self
            .mistakes()
            .into_iter()
            .filter(|mistake| mistake.slip == slip)
            .map(|mistake| mistake.key.math(self.0.variable));
        answers
            .into_iter()
            .find(|answer| self.mark(&answer.bare(), Language::ENGLISH).slip == Some(slip))
    }

    /// The working, extended from the student's `decisions` where the method has any.
    pub(crate) fn working(&self, decisions: &[Decision]) -> Working {
        let worked = budget::metered(|| {
            let mut working = Working::default();
            self.0.method.work(&mut working, decisions);
            working
        });
        let mut working = worked.unwrap_or_else(|_| {
            let mut working = Working::default();
            let note = text!("working-too-long");
            working.line_of_words(note.clone());
            working.step(note);
            working
        });
        working.conclude();
        let last = self
            .answer_text()
            .map_or_else(Text::clone, |answer| text!("answer-is", answer));
        working.line_of_words(last.clone());
        working.step(last);
        working
    }
}

impl std::fmt::Debug for Problem {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.0.draft.fmt(out)
    }
}
