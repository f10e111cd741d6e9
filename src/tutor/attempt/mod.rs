//! One question being practised: step by step or answered directly, with hints.

mod ahead;
mod answering;
mod asking;
mod cells;
mod hints;
mod lettered_row;
#[cfg(test)]
mod route_tests;
mod rows;
mod stages;
#[cfg(test)]
mod tests;

pub(crate) use hints::Help;
pub(crate) use stages::Reached;

use super::review::Outcome;
use crate::algebra::{Factorisation, Number};
use crate::locale::{Language, Text};
use crate::marking::Marking;
use crate::notation::{Math, Span, ToMath};
use crate::pack::Question;
use crate::problem::routes::factoring::as_written;
use crate::problem::{Level, Problem, Route};
use crate::text;
use crate::working::{Decision, Entry, Tick, Working};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// After this many wrong tries the working is offered.
const TRIES: usize = 3;
/// This many wrong steps make a miss of the whole question.
const WRONG_STEPS_TO_MISS: usize = 2;
/// Of the steps that are filled in for the student, this many are explained.
const MOST_REMARKS: usize = 2;

/// How the decisions that are no candidates are kept. The turn to the formula is an empty text.
const BY_SIGHT: &str = "sight";
const OWN_FACTORS: &str = "factors ";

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

/// What is needed to take an attempt up again.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Standing {
    finished: usize,
    /// The candidates that were tried, and the other decisions as [`stored`] spells them.
    #[serde(rename = "choices")]
    decisions: Vec<String>,
    direct: bool,
    helped: bool,
    wrong_steps: usize,
    missed: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    half_given: Option<Half>,
    /// `None` in a bookmark from before there were routes, when every hunt went by the table.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    route: Option<Route>,
}

/// Of the answer to a division.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Half {
    Quotient,
    Remainder,
}

/// What is asked of the cell that is open.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Part {
    Whole,
    Product,
    Sum,
}

pub(crate) struct Attempt {
    pub question: Question,
    pub working: Working,
    pub feedback: Option<Feedback>,
    pub outcome: Option<Outcome>,
    /// Counts the times that the working was made anew from the student's decisions.
    pub revision: usize,
    standing: Standing,
    level: Level,
    by_rows: bool,
    part: Part,
    /// The first step that is not done, even while the student has gone back to an earlier cell.
    furthest: usize,
    entries: Vec<Entry>,
    wrong_tries: usize,
    /// How many hints have been given on the step that is open.
    hints: usize,
    has_had_idea: bool,
    /// The end of the steps that were last done, before those that came with them.
    last_done: usize,
}

/// A decision as [`Standing`] keeps it.
fn stored(decision: &Decision) -> String {
    match decision {
        Decision::Try(candidate) => candidate.to_math().bare(),
        Decision::Formula => String::new(),
        Decision::Sight => BY_SIGHT.to_owned(),
        Decision::Factors(product) => {
            format!("{OWN_FACTORS}{}", Math::factors(product, 'x').bare())
        }
    }
}

fn restored(stored: &str) -> Decision {
    let reader = Language::ENGLISH.reader();
    let product = || {
        as_written(
            &reader
                .statement(stored.strip_prefix(OWN_FACTORS)?, false)
                .ok()?
                .expr?,
        )
    };

    match reader.number(stored) {
        Ok(candidate) => Decision::Try(candidate),
        Err(_) if stored == BY_SIGHT => Decision::Sight,
        Err(_) => product().map_or(Decision::Formula, Decision::Factors),
    }
}

impl Standing {
    /// Of one who gives the answer alone.
    pub(super) fn direct() -> Self {
        Self {
            direct: true,
            ..Self::default()
        }
    }

    fn decisions(&self) -> Vec<Decision> {
        self.decisions
            .iter()
            .map(|stored| restored(stored))
            .collect()
    }

    fn has_tried(&self, candidate: &Number) -> bool {
        self.decisions
            .contains(&stored(&Decision::Try(candidate.clone())))
    }
}

impl Attempt {
    /// The scaffolding fades with the level: cells with the details done by the tutor, cells, rows,
    /// and then the answer alone.
    pub(crate) fn new(question: Question, level: Level) -> Self {
        let standing = Standing {
            direct: level == Level::Five
                || question.options.is_some()
                || question.problem.hides_poly(),
            ..Standing::default()
        };
        Self::resume(question, level, standing)
    }

    pub(super) fn resume(question: Question, level: Level, mut standing: Standing) -> Self {
        let problem = &question.problem;
        let is_old_hunt = problem.kind().is_hunt() && standing.finished > 0;
        standing.route.get_or_insert(if is_old_hunt {
            Route::Scheme
        } else {
            problem.route()
        });

        let mut attempt = Self {
            question,
            working: Working::default(),
            feedback: None,
            outcome: None,
            revision: 0,
            standing,
            level,
            by_rows: level >= Level::Three,
            part: Part::Whole,
            furthest: 0,
            entries: Vec::new(),
            wrong_tries: 0,
            hints: 0,
            has_had_idea: false,
            last_done: 0,
        };

        attempt.rework();
        attempt.advance_to(attempt.standing.finished);
        attempt.explain_opening();
        attempt
    }

    /// The same attempt with other scaffolding.
    pub(super) fn at_level(&self, level: Level) -> Self {
        let question = self.question.clone();

        if self.asks_nothing_before(self.furthest) && !self.has_missed() {
            Self::new(question, level)
        } else {
            Self::resume(question, level, self.standing())
        }
    }

    /// What is on show before anything was asked needs its explanation.
    fn explain_opening(&mut self) {
        let shown = self.moment().finished;
        if self.asks_nothing_before(shown)
            && let Some(last) = self.working.steps[..shown].last()
        {
            self.say(Tone::Hint, last.says.clone());
        }
    }

    fn asks_nothing_before(&self, step: usize) -> bool {
        let earlier = &self.working.steps[..step];
        earlier.iter().all(|step| step.ask.is_none())
    }

    pub(super) fn standing(&self) -> Standing {
        Standing {
            finished: self.furthest,
            ..self.standing.clone()
        }
    }

    pub(crate) fn last_done(&self) -> usize {
        self.last_done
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

    pub(super) fn has_missed(&self) -> bool {
        self.standing.missed || self.standing.wrong_steps >= WRONG_STEPS_TO_MISS
    }

    pub(crate) fn is_stuck(&self) -> bool {
        self.wrong_tries >= TRIES
    }

    pub(crate) fn toggle_direct(&mut self) {
        if self.has_steps() {
            self.standing.direct = !self.standing.direct;
            self.hints = 0;
            self.feedback = None;
        }
    }

    /// The problem, by the route that the student is on.
    pub(crate) fn routed(&self) -> Problem {
        let problem = &self.question.problem;
        self.standing
            .route
            .and_then(|route| problem.by_route(route))
            .unwrap_or_else(|| problem.clone())
    }

    pub(crate) fn can_be_checked(&self) -> bool {
        self.question.options.is_none() && self.question.problem.kind().has_checked_working()
    }

    pub(crate) fn count_as_helped(&mut self) {
        let was_kept_back = self.keeps_poly_back();
        self.standing.helped = true;

        if was_kept_back {
            self.rework();
            self.advance_to(0);
        }
    }

    pub(crate) fn can_turn_route(&self) -> bool {
        self.outcome.is_none()
            && self.question.options.is_none()
            && self.question.problem.has_routes()
            && !self.keeps_poly_back()
    }

    pub(crate) fn turn_route(&mut self) {
        let next = self
            .routed()
            .by_next_route()
            .filter(|_| self.can_turn_route());
        let Some(route) = next.map(|problem| problem.route()) else {
            return self.say(Tone::Note, text!("route-only-one"));
        };

        self.start_again(route, Vec::new());
        self.say(Tone::Hint, text!("route-now", route = route.title()));
    }

    /// Takes up another working from its first step. The help and the misses so far still count.
    fn start_again(&mut self, route: Route, decisions: Vec<String>) {
        self.standing.route = Some(route);
        self.standing.decisions = decisions;
        self.standing.direct = false;
        self.furthest = 0;
        self.last_done = 0;
        self.entries.clear();

        self.rework();
        self.advance_to(0);
    }

    /// Goes on from a product that the student has typed.
    fn go_on_from(&mut self, product: Factorisation) {
        let route = self.standing.route.unwrap_or_default();
        self.start_again(route, vec![stored(&Decision::Factors(product))]);
        self.say(Tone::Right, text!("right-own-factors"));
    }

    fn say(&mut self, tone: Tone, text: Text) {
        self.feedback = Some(Feedback {
            tone,
            text: self.question.problem.in_own_terms(text),
            span: None,
        });
    }

    /// Until a hint gives a hidden polynomial, there are no steps, since each would show it.
    fn keeps_poly_back(&self) -> bool {
        self.question.problem.hides_poly() && !self.standing.helped
    }

    fn rework(&mut self) {
        let decisions = self.standing.decisions();
        self.working = if self.keeps_poly_back() {
            Working::default()
        } else {
            self.routed().working(&decisions)
        };
        self.revision += 1;

        if self.level == Level::One {
            for step in &mut self.working.steps {
                step.ask.take_if(|ask| ask.is_detail);
            }
        }
    }

    /// Finishes steps up to `finished`, and then those that ask nothing.
    fn advance_to(&mut self, finished: usize) {
        let last = self.working.steps_before_answer();
        let asks = |&step: &usize| self.working.steps[step].ask.is_some();
        self.furthest = (finished.max(self.furthest)..last)
            .find(asks)
            .unwrap_or(last);
        self.standing.finished = self.furthest;

        self.part = Part::Whole;

        self.wrong_tries = 0;
        self.hints = 0;
    }

    /// Moves past `steps`, and says what the steps that came with them say.
    fn finish_steps(&mut self, steps: Range<usize>, tone: Tone) {
        self.entries.retain(|entry| entry.tick == Tick::Right);
        self.advance_to(steps.end);
        self.last_done = steps.end;

        // The student's own step is praised, and one that was done for them is explained.
        let (praise, start) = match tone {
            Tone::Right => (Some(Marking::right().message), steps.end),
            _ => (None, steps.end - 1),
        };
        let end = self.standing.finished.max(start);
        let explained = self.working.steps[start..end].iter().take(MOST_REMARKS);
        let remarks = explained.map(|step| step.says.clone());

        let sentences = praise.into_iter().chain(remarks);
        match sentences.reduce(|all, next| all.and(&next)) {
            Some(text) => self.say(tone, text),
            None => self.feedback = None,
        }
    }

    /// Makes the working anew, to go on from what the student picked in the hunt.
    fn decide(&mut self, decision: &Decision) {
        let step = self.standing.finished;
        let finished = if matches!(decision, Decision::Try(_)) {
            step + 1
        } else {
            step
        };

        self.standing.decisions.push(stored(decision));
        self.entries.clear();
        self.rework();
        self.advance_to(finished);
        self.feedback = None;
    }
}
