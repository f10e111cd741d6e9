//! Marking what a student types: the answer, a step or a row, or a pick among the candidates.

use std::ops::Range;

use super::ahead::Instead;
use super::{Attempt, Feedback, Part, Tone};
use crate::algebra::Number;
use crate::locale::{Language, Locale, Text};
use crate::marking::{Marking, RowMarking, Target, Verdict};
use crate::notation::Math;
use crate::problem::{Route, diagnose_step};
use crate::text;
use crate::tutor::remedy::SlipExample;
use crate::tutor::review::{Answered, Outcome};
use crate::working::{Ask, CellId, Decision, Entry, Tick, Wanted};

/// Of a longer entry in a wrong row, a cell shows only so many characters.
const LONGEST_ENTRY: usize = 12;

impl Attempt {
    /// Marks what was typed, and gives the answer to keep if it was one.
    pub(crate) fn submit(&mut self, typed: &str, locale: Locale) -> Option<Answered> {
        if self.outcome.is_some() {
            return None;
        }

        let before = self.standing.clone();
        let mut answered = self.submit_as_asked(typed, locale)?;
        if answered.slip.is_some() {
            answered.example = SlipExample::of(&self.question, before, typed, locale.language);
        }

        (answered.verdict != Verdict::Unreadable).then_some(answered)
    }

    /// `None` for a pick among the candidates and for half an answer.
    pub(super) fn submit_as_asked(&mut self, typed: &str, locale: Locale) -> Option<Answered> {
        let language = locale.language;
        if self.standing.direct && self.is_step_instead(typed, language) {
            self.standing.direct = false;
        }

        let Some((asked, ask)) = self.asked() else {
            return self.submit_answer(typed, language);
        };
        let ask = ask.clone();
        let steps = self.steps_meant(asked.start, typed, language);
        let target = self.target(steps.clone())?;
        let mut row = target.mark(typed, language);

        let instead = match row.marking.verdict {
            Verdict::Right => self.beyond_step(typed, &ask.wanted, language),
            _ => self.meant_instead(typed, &steps, &row.marking, locale),
        };
        if let Some(instead) = instead {
            return self.take_instead(instead, typed, locale);
        }
        if row.marking.verdict != Verdict::Right
            && let Some(answered) = self.take_lettered_row(asked.start, typed, locale)
        {
            return Some(answered);
        }
        if steps.len() == 1 && !matches!(ask.wanted, Wanted::Candidate { .. }) {
            diagnose_step(
                &ask.wanted,
                typed,
                self.question.problem.variable(),
                language,
                &mut row.marking,
            );
        }

        if let Wanted::Candidate {
            open,
            may_use_formula,
            ..
        } = &ask.wanted
        {
            self.pick_candidate(typed, &target, open, *may_use_formula, language);
            return None;
        }

        Some(self.take_step(typed, steps, &ask, row, locale))
    }

    fn take_instead(&mut self, instead: Instead, typed: &str, locale: Locale) -> Option<Answered> {
        let open = self.standing.finished;

        match instead {
            Instead::Answer => return self.submit_answer(typed, locale.language),
            Instead::LaterStep(step) => self.advance_to(step),
            Instead::After(decision) => self.decide(&decision),
            Instead::ByTable => self.start_again(Route::Scheme, Vec::new()),
            Instead::OwnFactors(product) => {
                self.go_on_from(product);
                return Some(self.step_answered(typed, &Marking::right()));
            }
            Instead::PointAgain => {
                self.say(Tone::Hint, text!("point-is-there"));
                return None;
            }
            Instead::Half(half) => {
                self.keep_half(half);
                return None;
            }
            Instead::Product(product) => {
                let marking = self.take_product(&product, locale);
                return Some(self.step_answered(typed, &marking));
            }
            Instead::QuadraticRoots(step) => {
                self.finish_steps(open..step + 1, Tone::Right);
                self.say(Tone::Right, text!("right-quadratic-roots"));
                return Some(self.step_answered(typed, &Marking::right()));
            }
        }

        self.submit_as_asked(typed, locale)
    }

    fn submit_answer(&mut self, typed: &str, language: Language) -> Option<Answered> {
        let mut marking = self.question.mark(typed, language);
        if marking.verdict != Verdict::Right {
            if let Some(half) = self.half_in(typed, language) {
                self.keep_half(half);
                return None;
            }
            if let Some(target) = self.other_half() {
                marking = target.mark(typed, language).marking;
            }
        }

        self.report(&marking);

        match marking.verdict {
            Verdict::Right => self.outcome = Some(self.outcome_when_right()),
            Verdict::Wrong => {
                self.standing.missed = true;
                if marking.slip.is_none() && !self.is_stuck() {
                    self.offer_help(&marking.message);
                }
            }
            Verdict::Unfinished | Verdict::Unreadable => {}
        }

        Some(Answered::new(self.question.problem.kind(), typed, &marking))
    }

    /// After a wrong answer whose cause is not known.
    fn offer_help(&mut self, message: &Text) {
        if self.can_be_checked() {
            self.say(Tone::Wrong, message.and(&text!("offer-checking")));
        } else if self.has_steps() {
            self.say(Tone::Wrong, message.and(&text!("offer-steps")));
        }
    }

    /// What was said of the last entry, if it was wrong.
    pub(in crate::tutor) fn reason_wrong(&self) -> Option<Text> {
        let feedback = self.feedback.as_ref()?;
        (feedback.tone == Tone::Wrong).then(|| feedback.text.clone())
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

    fn take_step(
        &mut self,
        typed: &str,
        steps: Range<usize>,
        ask: &Ask,
        row: RowMarking,
        locale: Locale,
    ) -> Answered {
        let RowMarking {
            mut marking,
            cells: mut ticked,
        } = row;

        // With no slip to name, what the number is worked from says more than "wrong".
        let is_one_number =
            steps.len() == 1 && matches!(ask.wanted, Wanted::Point(_) | Wanted::Cell(_));
        if is_one_number && marking.verdict == Verdict::Wrong && marking.slip.is_none() {
            marking.message = marking.message.and(&ask.hint);
        }

        match marking.verdict {
            Verdict::Right => {
                let cells = self.cleared_cells(steps.clone());
                self.enter_right(&cells, locale);
                self.finish_steps(steps, Tone::Right);
            }
            Verdict::Wrong => {
                self.standing.wrong_steps += 1;

                // Only a row comes back ticked cell by cell.
                if steps.len() == 1
                    && let Some(read) = &marking.read
                {
                    ticked.push((read.clone(), Tick::Wrong));
                }

                // What was right before the first wrong cell need not be typed again.
                let right = ticked
                    .iter()
                    .take_while(|(_, tick)| *tick == Tick::Right)
                    .count();
                if steps.start + right > self.standing.finished {
                    self.advance_to(steps.start + right);
                }

                let cells = self.cleared_cells(steps);
                self.enter_as_typed(&cells, ticked, locale);
                self.report(&marking);
                if self.part == Part::Whole {
                    self.ask_product(locale);
                }
            }
            Verdict::Unfinished | Verdict::Unreadable => self.report(&marking),
        }
        self.step_answered(typed, &marking)
    }

    pub(super) fn step_answered(&self, typed: &str, marking: &Marking) -> Answered {
        Answered {
            is_step: true,
            ..Answered::new(self.question.problem.kind(), typed, marking)
        }
    }

    /// The cells that `steps` fill, with what stood in them and every wrong entry rubbed out.
    fn cleared_cells(&mut self, steps: Range<usize>) -> Vec<CellId> {
        let cells = self.result_cells(steps);
        self.entries
            .retain(|entry| entry.tick == Tick::Right && !cells.contains(&entry.cell));
        cells
    }

    pub(super) fn enter_right(&mut self, cells: &[CellId], locale: Locale) {
        for &cell in cells {
            let content = self.working.get(cell).content.text();
            self.entries.push(Entry {
                cell,
                typed: locale.say(&content),
                tick: Tick::Right,
            });
        }
    }

    pub(super) fn enter_as_typed(
        &mut self,
        cells: &[CellId],
        ticked: Vec<(Math, Tick)>,
        locale: Locale,
    ) {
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
    pub(super) fn report(&mut self, marking: &Marking) {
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
        let text = self.question.problem.in_own_terms(text);
        self.feedback = Some(Feedback { tone, text, span });
    }
}
