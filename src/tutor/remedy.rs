//! The start of a remedy: a slip as it was made, beside the right step.

use serde::{Deserialize, Serialize};

use super::attempt::{Attempt, Standing};
use crate::locale::{Language, Locale, Text};
use crate::marking::Slip;
use crate::pack::Question;
use crate::problem::{Dice, Draft, Kind, Level, Problem};
use crate::text;

/// A made-up example is always the same one.
const SEED: u64 = 1;
const DRAWS_AT_A_LEVEL: usize = 8;

/// What was typed, and where.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SlipExample {
    problem: Draft,
    standing: Standing,
    typed: String,
    language: Language,
}

/// One step, as it was done and as it should be.
pub(crate) struct Comparison {
    pub wrong: Side,
    pub right: Side,
    pub why: Text,
}

pub(crate) struct Side {
    pub attempt: Attempt,
    /// What is written, and by whom.
    pub caption: Text,
}

pub(crate) struct Remedy {
    pub slip: Slip,
    /// That its problems are of.
    pub kind: Kind,
    /// `None` if the slip was not kept, and no generated problem shows it.
    pub comparison: Option<Comparison>,
}

impl SlipExample {
    /// `None` where the answer is an option's letter, which shows nothing.
    pub(super) fn of(
        question: &Question,
        standing: Standing,
        typed: &str,
        language: Language,
    ) -> Option<Box<Self>> {
        if question.options.is_some() {
            return None;
        }

        Some(Box::new(Self {
            problem: question.problem.draft().clone(),
            standing,
            typed: typed.to_owned(),
            language,
        }))
    }

    fn made_up(slip: Slip, kind: Kind) -> Option<Box<Self>> {
        let mut dice = Dice::new(SEED, slip.name());

        for level in Level::ALL {
            for _ in 0..DRAWS_AT_A_LEVEL {
                let problem = Problem::generate(kind, level, &mut dice, |_| true)?;
                if let Some(answer) = problem.answer_with(slip) {
                    return Self::of(
                        &problem.into(),
                        Standing::direct(),
                        &answer.bare(),
                        Language::ENGLISH,
                    );
                }
            }
        }

        None
    }

    /// `None` unless the slip is made again when it is played back.
    fn compare(
        &self,
        slip: Slip,
        shown_in: Locale,
        caption: fn(Text) -> Text,
    ) -> Option<Comparison> {
        let question = Question::from(Problem::new(self.problem.clone()).ok()?);
        let attempt = || Attempt::resume(question.clone(), Level::Two, self.standing.clone());
        let locale = Locale {
            language: self.language,
            ..shown_in
        };

        let mut wrong = attempt();
        if wrong.submit(&self.typed, locale)?.slip != Some(slip) {
            return None;
        }
        let why = wrong.reason_wrong()?;
        wrong.show_setting_up(&self.typed, locale);

        let mut right = attempt();
        let answer = right.put_right(&self.typed, locale);

        Some(Comparison {
            wrong: Side {
                attempt: wrong,
                caption: caption(Text::of(&self.typed)),
            },
            right: Side {
                attempt: right,
                caption: text!("remedy-right", answer),
            },
            why,
        })
    }
}

impl Remedy {
    /// `own` is the latest time that the student made the slip, if that was kept.
    pub(crate) fn new(slip: Slip, made_in: Kind, own: Option<SlipExample>, locale: Locale) -> Self {
        let kind = if made_in.has_generator() {
            made_in
        } else {
            Kind::first()
        };

        let as_made =
            own.and_then(|own| own.compare(slip, locale, |typed| text!("remedy-yours", typed)));
        let made_up = || {
            let example = SlipExample::made_up(slip, kind)
                .or_else(|| SlipExample::made_up(slip, Kind::first()))?;
            example.compare(slip, locale, |typed| text!("remedy-example", typed))
        };

        Self {
            slip,
            kind,
            comparison: as_made.or_else(made_up),
        }
    }
}
