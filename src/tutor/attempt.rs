//! One question being practised: step by step or answered directly, with hints.

use super::review::{Answered, Outcome};
use crate::algebra::Number;
use crate::locale::{Language, Locale, Text};
use crate::marking::{Marking, Preview, Target, Verdict};
use crate::notation::{Math, Span, ToMath};
use crate::pack::Question;
use crate::problem::Level;
use crate::text;
use crate::working::{Ask, Beat, Decision, Entry, Moment, Tick, Wanted, Working};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// After this many wrong tries the working is offered.
const TRIES: usize = 3;
/// Up to this many open candidates are named when one is asked for.
const LISTED_CANDIDATES: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tone {
    Right,
    Wrong,
    /// Not counted against the student.
    Note,
    Hint,
}

#[derive(Clone, Debug)]
pub(crate) struct Feedback {
    pub tone: Tone,
    pub text: Text,
    /// The place in what was typed that could not be read.
    pub span: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Help {
    Given,
    /// The ladder's last rung, which the caller plays.
    WholeWorking,
}

/// What is needed to take an attempt up again.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Standing {
    finished: usize,
    /// The candidates that were tried; an empty one is the turn to the formula.
    choices: Vec<String>,
    direct: bool,
    helped: bool,
    wrong_steps: usize,
    missed: bool,
}

pub(crate) struct Attempt {
    pub question: Question,
    pub working: Working,
    pub feedback: Option<Feedback>,
    pub outcome: Option<Outcome>,
    /// Counts the times that the working was made anew from the student's choices.
    pub revision: usize,
    standing: Standing,
    by_rows: bool,
    entries: Vec<Entry>,
    wrong_tries: usize,
    hints: usize,
}

impl Attempt {
    /// The scaffolding fades with the level: cells, then rows, then the answer alone.
    pub(crate) fn new(question: Question, level: Level) -> Self {
        let direct = level == Level::Five || question.options.is_some();
        Self::resume(
            question,
            level,
            Standing {
                direct,
                ..Standing::default()
            },
        )
    }

    pub(super) fn resume(question: Question, level: Level, standing: Standing) -> Self {
        let (working, by_rows) = (Working::default(), level >= Level::Three);
        let mut attempt = Self {
            question,
            working,
            feedback: None,
            outcome: None,
            revision: 0,
            standing,
            by_rows,
            entries: Vec::new(),
            wrong_tries: 0,
            hints: 0,
        };
        attempt.rework();
        attempt.advance_to(attempt.standing.finished);
        // What is on show before anything was asked needs its explanation.
        let shown = &attempt.working.steps[..attempt.moment().finished];
        if let Some(last) = shown
            .last()
            .filter(|_| shown.iter().all(|step| step.ask.is_none()))
        {
            attempt.say(Tone::Hint, last.says.clone());
        }
        attempt
    }

    pub(super) fn standing(&self) -> &Standing {
        &self.standing
    }

    fn rework(&mut self) {
        let choice = |typed: &String| {
            Language::ENGLISH
                .reader()
                .number(typed)
                .map_or(Decision::Formula, Decision::Try)
        };
        self.working = self
            .question
            .problem
            .working(&self.standing.choices.iter().map(choice).collect::<Vec<_>>());
        self.revision += 1;
    }

    /// Finishes steps up to `finished`, and then those that ask nothing.
    fn advance_to(&mut self, finished: usize) {
        let last = self.working.steps_before_answer();
        self.standing.finished = (finished..last)
            .find(|&step| self.working.steps[step].ask.is_some())
            .unwrap_or(last);
        (self.wrong_tries, self.hints) = (0, self.hints.min(1));
    }

    pub(crate) fn is_direct(&self) -> bool {
        self.standing.direct
    }

    /// Whether there are steps left to switch to or from.
    pub(crate) fn has_steps(&self) -> bool {
        self.outcome.is_none()
            && self.question.options.is_none()
            && self.standing.finished < self.working.steps_before_answer()
    }

    pub(crate) fn toggle_direct(&mut self) {
        if self.has_steps() {
            (self.standing.direct, self.feedback) = (!self.standing.direct, None);
        }
    }

    /// The steps that are being asked for, unless it is the answer.
    pub(crate) fn asked(&self) -> Option<(Range<usize>, &Ask)> {
        let (start, steps) = (self.standing.finished, &self.working.steps);
        let ask = steps
            .get(start)?
            .ask
            .as_ref()
            .filter(|_| self.has_steps() && !self.standing.direct)?;
        let starts_row = self.by_rows
            && steps[start]
                .scheme
                .as_ref()
                .is_some_and(|cell| cell.column == 0);
        let row = start
            ..start
                + 1
                + steps[start..]
                    .iter()
                    .take_while(|step| step.is_inside_row())
                    .count();
        let is_plain = |step: usize| {
            matches!(
                steps[step].ask,
                Some(Ask {
                    wanted: Wanted::Cell(_),
                    ..
                })
            )
        };
        Some((
            if starts_row && row.clone().all(is_plain) {
                row
            } else {
                start..start + 1
            },
            ask,
        ))
    }

    fn target(&self) -> Option<Target> {
        let ((steps, ask), variable) = (self.asked()?, self.question.problem.variable());
        let recipe = |step: usize| {
            if let Wanted::Cell(recipe) = &self.working.steps[step].ask.as_ref()?.wanted {
                Some(recipe.clone())
            } else {
                None
            }
        };
        Some(if steps.len() > 1 {
            Target::row(steps.filter_map(recipe).collect(), variable)
        } else {
            Target::step(&ask.wanted, variable)
        })
    }

    pub(crate) fn moment(&self) -> Moment<'_> {
        match self.asked() {
            _ if self.outcome.is_some() => Moment::still(self.working.steps.len() - 1),
            Some((steps, _)) => Moment {
                finished: steps.start,
                beat: Beat::Asked,
                entries: &self.entries,
            },
            None if self.standing.direct
                && self.entries.is_empty()
                && self.standing.finished < 2 =>
            {
                Moment::still(0)
            }
            None => Moment {
                entries: &self.entries,
                ..Moment::still(self.standing.finished)
            },
        }
    }

    pub(crate) fn prompt(&self) -> Text {
        match self.asked() {
            Some((steps, _)) if steps.len() > 1 => text!("ask-row", count = steps.len()),
            Some((
                _,
                Ask {
                    prompt,
                    wanted: Wanted::Candidate { open, .. },
                    ..
                },
            )) if open.len() <= LISTED_CANDIDATES => {
                prompt.and(&text!("candidates-open", open = Math::list(open)))
            }
            Some((_, ask)) => ask.prompt.clone(),
            None if self.question.options.is_some() => text!("ask-option"),
            None => {
                let prompt = if self.standing.direct {
                    text!("ask-answer")
                } else {
                    text!("ask-meaning")
                };
                self.question
                    .problem
                    .example()
                    .map_or(prompt.clone(), |example| prompt.and(&example))
            }
        }
    }

    pub(crate) fn preview(&self, typed: &str, language: Language) -> Preview {
        self.target().map_or_else(
            || self.question.preview(typed, language),
            |target| target.preview(typed, language),
        )
    }

    fn say(&mut self, tone: Tone, text: Text) {
        self.feedback = Some(Feedback {
            tone,
            text,
            span: None,
        });
    }

    fn report(&mut self, marking: &Marking) {
        self.wrong_tries += usize::from(marking.verdict == Verdict::Wrong);
        let (tone, text) = match marking.verdict {
            Verdict::Right => (Tone::Right, marking.message.clone()),
            Verdict::Wrong if self.is_stuck() => {
                (Tone::Wrong, marking.message.and(&text!("offer-working")))
            }
            Verdict::Wrong => (Tone::Wrong, marking.message.clone()),
            Verdict::Unfinished | Verdict::Unreadable => (Tone::Note, marking.message.clone()),
        };
        self.feedback = Some(Feedback {
            tone,
            text,
            span: marking.span.clone(),
        });
    }

    pub(super) fn has_missed(&self) -> bool {
        self.standing.missed || self.standing.wrong_steps >= 2
    }

    pub(crate) fn is_stuck(&self) -> bool {
        self.wrong_tries >= TRIES
    }

    /// Marks what was typed, and gives the answer to keep if it was one.
    pub(crate) fn submit(&mut self, typed: &str, locale: Locale) -> Option<Answered> {
        if self.outcome.is_some() {
            return None;
        }
        let (marking, is_step) = match (
            self.asked().map(|(steps, ask)| (steps, ask.wanted.clone())),
            self.target(),
        ) {
            (
                Some((
                    _,
                    Wanted::Candidate {
                        open,
                        may_use_formula,
                        ..
                    },
                )),
                Some(target),
            ) => {
                self.pick_candidate(typed, &target, &open, may_use_formula, locale.language);
                return None;
            }
            (Some((steps, _)), Some(target)) => self.submit_step(typed, steps, &target, locale),
            _ => (self.submit_answer(typed, locale.language), false),
        };
        let answered = Answered {
            kind: self.question.problem.kind(),
            typed: typed.to_owned(),
            verdict: marking.verdict,
            slip: marking.slip,
            is_step,
        };
        (marking.verdict != Verdict::Unreadable).then_some(answered)
    }

    fn submit_answer(&mut self, typed: &str, language: Language) -> Marking {
        let marking = self.question.mark(typed, language);
        self.report(&marking);
        self.standing.missed |= marking.verdict == Verdict::Wrong;
        if marking.verdict == Verdict::Right {
            self.outcome = Some(match self.standing {
                _ if self.has_missed() => Outcome::Missed,
                Standing { helped: true, .. } | Standing { wrong_steps: 1, .. } => Outcome::Helped,
                _ => Outcome::Unaided,
            });
        } else if marking.verdict == Verdict::Wrong
            && marking.slip.is_none()
            && self.has_steps()
            && !self.is_stuck()
        {
            self.say(Tone::Wrong, marking.message.and(&text!("offer-steps")));
        }
        marking
    }

    fn submit_step(
        &mut self,
        typed: &str,
        steps: Range<usize>,
        target: &Target,
        locale: Locale,
    ) -> (Marking, bool) {
        let row = target.mark(typed, locale.language);
        let is_first = self.working.steps[..steps.start]
            .iter()
            .all(|step| step.ask.is_none());
        // A student who types the answer straight away is not told that it is wrong.
        if is_first
            && row.marking.verdict != Verdict::Right
            && self.question.mark(typed, locale.language).verdict == Verdict::Right
        {
            return (self.submit_answer(typed, locale.language), false);
        }
        let cells: Vec<_> = steps
            .clone()
            .filter_map(|step| Some(self.working.steps[step].scheme.as_ref()?.result))
            .collect();
        let shown = |math: &Math| locale.math(math).chars().take(12).collect::<String>();
        self.entries
            .retain(|entry| entry.tick == Tick::Right && !cells.contains(&entry.cell));
        self.report(&row.marking);
        match row.marking.verdict {
            Verdict::Right => {
                self.entries.extend(cells.iter().map(|&cell| Entry {
                    cell,
                    typed: locale.say(&self.working.get(cell).content.text()),
                    tick: Tick::Right,
                }));
                self.finish_steps(steps, Tone::Right);
            }
            Verdict::Wrong => {
                self.standing.wrong_steps += 1;
                let single = row
                    .marking
                    .read
                    .clone()
                    .filter(|_| steps.len() == 1)
                    .map(|read| (read, Tick::Wrong));
                self.entries.extend(
                    cells
                        .into_iter()
                        .zip(row.cells.into_iter().chain(single))
                        .map(|(cell, (math, tick))| Entry {
                            cell,
                            typed: shown(&math),
                            tick,
                        }),
                );
            }
            _ => {}
        }
        (row.marking, true)
    }

    /// Moves past `steps`, and says what the steps that came with them say.
    fn finish_steps(&mut self, steps: Range<usize>, tone: Tone) {
        self.entries.retain(|entry| entry.tick == Tick::Right);
        self.advance_to(steps.end);
        let start = if tone == Tone::Right {
            steps.end
        } else {
            steps.end - 1
        };
        let remarks = self.working.steps[start..self.standing.finished.max(start)]
            .iter()
            .take(2)
            .map(|step| step.says.clone());
        let said = (tone == Tone::Right)
            .then(|| Marking::right().message)
            .into_iter()
            .chain(remarks)
            .reduce(|all, next| all.and(&next));
        self.feedback = said.map(|text| Feedback {
            tone,
            text,
            span: None,
        });
    }

    fn choose(&mut self, candidate: Option<&Number>) {
        let step = self.standing.finished;
        self.standing
            .choices
            .push(candidate.map_or(String::new(), |number| number.to_math().bare()));
        self.rework();
        self.advance_to(step + usize::from(candidate.is_some()));
        self.feedback = None;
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
            None if may_use_formula && typed.trim().is_empty() => self.choose(None),
            Some([number]) if open.contains(number) => self.choose(Some(number)),
            Some([number]) if self.standing.choices.contains(&number.to_math().bare()) => {
                self.say(Tone::Hint, text!("candidate-failed", number))
            }
            Some([number]) => self.say(Tone::Hint, text!("wrong-not-candidate", number)),
            _ => self.report(&Marking {
                verdict: Verdict::Unreadable,
                ..target.mark(typed, language).marking
            }),
        }
    }

    /// Whether one more hint would be the whole working.
    pub(crate) fn is_out_of_hints(&self) -> bool {
        self.hints >= 3 || self.hints >= 1 && !self.has_steps()
    }

    /// The next rung: the idea, the step's inputs, that step done, and then the whole working.
    pub(crate) fn hint(&mut self) -> Help {
        if self.outcome.is_some() {
            return Help::WholeWorking;
        }
        (self.standing.helped, self.hints) = (true, self.hints + 1);
        if self.hints == 1 {
            self.say(
                Tone::Hint,
                self.question
                    .hint
                    .as_ref()
                    .map_or_else(|| self.question.problem.kind().idea(), Text::of),
            );
            return Help::Given;
        }
        self.standing.direct &= !self.has_steps();
        match self.asked().map(|(steps, ask)| (steps, ask.clone())) {
            Some((steps, _)) if self.hints == 2 && steps.len() > 1 => {
                self.by_rows = false;
                self.say(Tone::Hint, text!("hint-cell-by-cell"));
            }
            Some((_, ask)) if self.hints == 2 => self.say(Tone::Hint, ask.inputs),
            Some((
                _,
                Ask {
                    wanted: Wanted::Candidate { suggested, .. },
                    ..
                },
            )) if self.hints == 3 => {
                self.choose(Some(&suggested));
                self.say(Tone::Hint, text!("hunt-try", point = suggested));
                self.hints = 3;
            }
            Some((steps, _)) if self.hints == 3 => {
                self.finish_steps(steps, Tone::Hint);
                self.hints = 3;
            }
            _ => return self.give_up(),
        }
        Help::Given
    }

    /// Ends the attempt as a miss, so that the working can be played.
    pub(crate) fn give_up(&mut self) -> Help {
        if self.outcome.is_none() {
            self.outcome = Some(Outcome::Missed);
            self.say(
                Tone::Hint,
                text!("answer-is", answer = self.question.answer()),
            );
        }
        Help::WholeWorking
    }
}
