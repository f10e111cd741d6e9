//! Spot the mistake: a run of workings with one slip each, to be found and mended.

use super::{Feedback, Outcome, Profile, Tone};
use crate::locale::{Language, Text};
use crate::marking::{Slip, Verdict};
use crate::problem::{Dice, Planted};
use crate::text;

/// How far the student has come with one working.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Search {
    Finding,
    Mending,
    Done,
}

pub(crate) struct Spot {
    pub planted: Planted,
    pub search: Search,
    pub feedback: Option<Feedback>,
    /// One for each working so far, the open one included.
    pub outcomes: Vec<Option<Outcome>>,
    has_erred: bool,
    dice: Dice,
    /// The student's own slips, which come first.
    wished: Vec<Slip>,
}

impl Spot {
    pub(crate) const RUN: usize = 5;

    pub(crate) fn new(seed: u64, profile: &Profile) -> Option<Self> {
        let mut dice = Dice::new(seed, "spot");
        let open = profile
            .frequent_slips()
            .into_iter()
            .filter(|(_, record)| !record.is_cured());
        let wished: Vec<_> = open.map(|(slip, _)| slip).collect();

        Some(Self {
            planted: Planted::generate(&mut dice, wished.first().copied())?,
            search: Search::Finding,
            feedback: None,
            outcomes: vec![None],
            has_erred: false,
            dice,
            wished,
        })
    }

    pub(crate) fn prompt(&self) -> Option<Text> {
        match self.search {
            Search::Finding => Some(text!("spot-ask-step")),
            Search::Mending => Some(self.planted.mend_prompt()),
            Search::Done => None,
        }
    }

    pub(crate) fn pick(&mut self, step: usize) {
        if step == self.planted.step {
            self.search = Search::Mending;
            return self.say(Tone::Right, text!("spot-found"));
        }

        self.has_erred = true;
        let says = if step < self.planted.step {
            text!("spot-is-right")
        } else {
            text!("spot-follows")
        };
        self.say(Tone::Wrong, says);
    }

    pub(crate) fn mend(&mut self, typed: &str, language: Language) {
        let marking = self.planted.mark_mend(typed, language);

        match marking.verdict {
            Verdict::Right => {
                let outcome = if self.has_erred {
                    Outcome::Helped
                } else {
                    Outcome::Unaided
                };
                self.finish(outcome, Tone::Right, &marking.message);
            }
            Verdict::Wrong => {
                self.has_erred = true;
                self.say(Tone::Wrong, marking.message);
            }
            Verdict::Unfinished | Verdict::Unreadable => {
                self.feedback = Some(Feedback {
                    tone: Tone::Note,
                    text: marking.message,
                    span: marking.span,
                });
            }
        }
    }

    pub(crate) fn give_up(&mut self) {
        let shown = text!(
            "spot-shown",
            step = self.planted.step + 1,
            mend = self.planted.mend()
        );
        self.finish(Outcome::Missed, Tone::Hint, &shown);
    }

    fn finish(&mut self, outcome: Outcome, tone: Tone, first: &Text) {
        self.search = Search::Done;
        self.outcomes.pop();
        self.outcomes.push(Some(outcome));

        self.say(tone, first.and(&text!("spot-slip", why = self.planted.why)));
    }

    /// Goes on to the next working, and gives whether there is one.
    pub(crate) fn next(&mut self) -> bool {
        let position = self.outcomes.len();
        if position == Self::RUN {
            return false;
        }
        let Some(planted) = Planted::generate(&mut self.dice, self.wished.get(position).copied())
        else {
            return false;
        };

        self.planted = planted;
        self.search = Search::Finding;
        self.feedback = None;
        self.has_erred = false;
        self.outcomes.push(None);
        true
    }

    pub(crate) fn summary(&self) -> Text {
        let at_once = self
            .outcomes
            .iter()
            .filter(|&&outcome| outcome == Some(Outcome::Unaided));
        text!(
            "spot-summary",
            found = at_once.count(),
            count = self.outcomes.len()
        )
    }

    fn say(&mut self, tone: Tone, text: Text) {
        self.feedback = Some(Feedback {
            tone,
            text,
            span: None,
        });
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::working::Working;

    fn written(working: &Working, step: usize) -> Vec<Text> {
        let cells = working.news(&working.steps[step]).into_iter();
        cells.map(|cell| working.get(cell).content.text()).collect()
    }

    #[test]
    fn each_working_is_right_up_to_its_slip_and_ends_in_a_wrong_answer() {
        let mut slips = BTreeSet::new();

        for seed in 0..60 {
            let Planted {
                problem,
                working,
                step,
                slip,
                ..
            } = Spot::new(seed, &Profile::default()).unwrap().planted;
            let right = problem.working(&[]);
            slips.insert(slip);

            for earlier in 0..step {
                assert_eq!(
                    written(&working, earlier),
                    written(&right, earlier),
                    "{seed}"
                );
            }
            assert_ne!(written(&working, step), written(&right, step), "{seed}");
            assert_ne!(
                working.steps.last().unwrap().says,
                right.steps.last().unwrap().says,
                "{seed}"
            );
        }

        assert_eq!(slips.len(), 8, "{slips:?}");
    }

    #[test]
    fn a_wrong_pick_says_which_way_to_look_and_only_the_right_mend_ends_the_search() {
        let mut spot = Spot::new(3, &Profile::default()).unwrap();
        let step = spot.planted.step;

        spot.pick(step + 1);
        assert_eq!(spot.feedback.as_ref().unwrap().text, text!("spot-follows"));
        spot.pick(step);
        spot.mend("1234", Language::ENGLISH);
        assert_eq!(spot.search, Search::Mending);

        spot.mend(&spot.planted.mend().bare(), Language::ENGLISH);
        assert_eq!(spot.outcomes, [Some(Outcome::Helped)]);
    }
}
