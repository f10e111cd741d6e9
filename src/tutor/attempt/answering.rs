//! Marking what a student types: the answer, a step or a row, or a pick among the candidates.

use super::{Attempt, Feedback, Tone};
use crate::algebra::Number;
use crate::locale::{Language, Locale};
use crate::marking::{Marking, Target, Verdict};
use crate::notation::Math;
use crate::text;
use crate::tutor::review::{Answered, Outcome};
use crate::working::{CellId, Decision, Entry, Tick, Wanted};
use std::ops::Range;

/// Of a longer entry in a wrong row, a cell shows only so many characters.
const LONGEST_ENTRY: usize = 12;

impl Attempt {
    /// Marks what was typed, and gives the answer to keep if it was one.
    pub(crate) fn submit(&mut self, typed: &str, locale: Locale) -> Option<Answered> {
        if self.outcome.is_some() {
            return None;
        }

        let answered = self.submit_as_asked(typed, locale)?;
        (answered.verdict != Verdict::Unreadable).then_some(answered)
    }

    /// `None` for a pick among the candidates, which is no answer.
    fn submit_as_asked(&mut self, typed: &str, locale: Locale) -> Option<Answered> {
        let Some((steps, ask)) = self.asked() else {
            return Some(self.submit_answer(typed, locale.language));
        };
        let target = self.target(steps.clone(), ask);

        if let Wanted::Candidate {
            open,
            may_use_formula,
            ..
        } = ask.wanted.clone()
        {
            self.pick_candidate(typed, &target, &open, may_use_formula, locale.language);
            return None;
        }

        Some(self.submit_step(typed, steps, &target, locale))
    }

    fn submit_answer(&mut self, typed: &str, language: Language) -> Answered {
        let marking = self.question.mark(typed, language);
        self.report(&marking);

        match marking.verdict {
            Verdict::Right => self.outcome = Some(self.outcome_when_right()),
            Verdict::Wrong => {
                self.standing.missed = true;
                if marking.slip.is_none() && self.has_steps() && !self.is_stuck() {
                    self.say(Tone::Wrong, marking.message.and(&text!("offer-steps")));
                }
            }
            Verdict::Unfinished | Verdict::Unreadable => {}
        }

        Answered::new(self.question.problem.kind(), typed, &marking)
    }

    fn outcome_when_right(&self) -> Outcome {
        if self.has_missed() {
            Outcome::Missed
        } else if self.standing.helped || self.standing.wrong_steps > 0 {
            Outcome::Helped
        } else {
            Outcome::Unaided
        }
    }

    fn submit_step(
        &mut self,
        typed: &str,
        steps: Range<usize>,
        target: &Target,
        locale: Locale,
    ) -> Answered {
        let row = target.mark(typed, locale.language);
        let marking = row.marking;

        // A student who types the answer straight away is not told that it is wrong.
        if self.asks_nothing_before(steps.start)
            && marking.verdict != Verdict::Right
            && self.question.mark(typed, locale.language).verdict == Verdict::Right
        {
            return self.submit_answer(typed, locale.language);
        }

        let cells = self.result_cells(steps.clone());
        let stays = |entry: &Entry| entry.tick == Tick::Right && !cells.contains(&entry.cell);
        self.entries.retain(stays);
        self.report(&marking);

        match marking.verdict {
            Verdict::Right => {
                self.enter_right(&cells, locale);
                self.finish_steps(steps, Tone::Right);
            }
            Verdict::Wrong => {
                self.standing.wrong_steps += 1;

                // Only a row comes back ticked cell by cell.
                let mut ticked = row.cells;
                if steps.len() == 1
                    && let Some(read) = &marking.read
                {
                    ticked.push((read.clone(), Tick::Wrong));
                }
                self.enter_as_typed(&cells, ticked, locale);
            }
            Verdict::Unfinished | Verdict::Unreadable => {}
        }

        Answered {
            is_step: true,
            ..Answered::new(self.question.problem.kind(), typed, &marking)
        }
    }

    /// The cells of the scheme that `steps` fill.
    fn result_cells(&self, steps: Range<usize>) -> Vec<CellId> {
        self.working.steps[steps]
            .iter()
            .filter_map(|step| step.scheme.as_ref())
            .map(|scheme| scheme.result)
            .collect()
    }

    fn enter_right(&mut self, cells: &[CellId], locale: Locale) {
        for &cell in cells {
            let content = self.working.get(cell).content.text();
            self.entries.push(Entry {
                cell,
                typed: locale.say(&content),
                tick: Tick::Right,
            });
        }
    }

    fn enter_as_typed(&mut self, cells: &[CellId], ticked: Vec<(Math, Tick)>, locale: Locale) {
        for (&cell, (math, tick)) in cells.iter().zip(ticked) {
            let typed = locale.math(&math).chars().take(LONGEST_ENTRY).collect();
            self.entries.push(Entry { cell, typed, tick });
        }
    }

    /// Trying a candidate is never a mistake, whatever comes of it.
    fn pick_candidate(
        &mut self,
        typed: &str,
        target: &Target,
        open: &[Number],
        may_use_formula: bool,
        language: Language,
    ) {
        match target.numbers(typed, language, 1).as_deref() {
            Some([number]) => self.try_candidate(number, open),
            None if may_use_formula && typed.trim().is_empty() => self.decide(&Decision::Formula),
            _ => {
                let mut marking = target.mark(typed, language).marking;
                marking.verdict = Verdict::Unreadable;
                self.report(&marking);
            }
        }
    }

    fn try_candidate(&mut self, number: &Number, open: &[Number]) {
        if open.contains(number) {
            self.decide(&Decision::Try(number.clone()));
        } else if self.standing.has_tried(number) {
            self.say(Tone::Hint, text!("candidate-failed", number));
        } else {
            self.say(Tone::Hint, text!("wrong-not-candidate", number));
        }
    }

    /// Makes a marking the feedback, and counts it if it is a wrong try.
    fn report(&mut self, marking: &Marking) {
        let tone = match marking.verdict {
            Verdict::Right => Tone::Right,
            Verdict::Wrong => Tone::Wrong,
            Verdict::Unfinished | Verdict::Unreadable => Tone::Note,
        };

        let mut text = marking.message.clone();
        if marking.verdict == Verdict::Wrong {
            self.wrong_tries += 1;
            if self.is_stuck() {
                text = text.and(&text!("offer-working"));
            }
        }

        let span = marking.span.clone();
        self.feedback = Some(Feedback { tone, text, span });
    }
}
