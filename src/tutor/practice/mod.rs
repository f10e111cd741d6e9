//! A run of questions with feedback: from a pack, the student's own, or generated to suit them.

mod round;
mod supply;

pub(crate) use round::Round;

use super::attempt::{Attempt, Help, Standing};
use super::review::{Day, Event, Outcome, Profile};
use crate::locale::{Locale, Text};
use crate::marking::Slip;
use crate::pack::Question;
use crate::problem::{Draft, Kind, Level, Problem};
use crate::text;
use serde::{Deserialize, Serialize};
use std::collections::HashMap;
use supply::Supply;

/// Where the questions come from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Plan {
    /// A path or an id.
    Pack(String),
    Own(Vec<Draft>),
    Skill {
        kind: Kind,
        level: Option<Level>,
    },
    Review,
    /// A few problems of one kind, as a stop on the path.
    Short(Kind),
    /// A few problems in which the slip would show.
    Remedy {
        slip: Slip,
        kind: Kind,
    },
}

/// Where a student left off.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Bookmark {
    pub plan: Plan,
    pub seed: u64,
    /// In words, so that the home screen need not open the pack.
    pub title: String,
    pub position: usize,
    pub outcomes: Vec<Option<Outcome>>,
    current: Draft,
    standing: Standing,
}

pub(crate) struct Practice {
    pub title: Text,
    pub attempt: Attempt,
    pub position: usize,
    pub outcomes: Vec<Option<Outcome>>,
    pub is_over: bool,
    supply: Supply,
    /// The id of the pack, under which its exercises are ticked off.
    pack: Option<String>,
    today: Day,
    events: Vec<Event>,
    /// As the run began.
    profile_before: Profile,
}

impl Plan {
    /// The kind that every problem must be of, if there is one.
    pub(crate) fn kind(&self) -> Option<Kind> {
        match *self {
            Self::Skill { kind, .. } | Self::Short(kind) | Self::Remedy { kind, .. } => Some(kind),
            _ => None,
        }
    }

    /// The level that was asked for, if one was.
    fn level(&self) -> Option<Level> {
        match *self {
            Self::Skill { level, .. } => level,
            _ => None,
        }
    }
}

impl Practice {
    /// `questions` are those of a pack or the student's own, and empty for the plans that generate
    /// theirs.
    pub(crate) fn new(
        plan: Plan,
        title: Text,
        questions: Vec<Question>,
        seed: u64,
        profile: Profile,
        today: Day,
    ) -> Option<Self> {
        let mut supply = Supply::new(plan, questions, seed, profile.clone(), today);
        let attempt = supply.attempt(0)?;

        Some(Self {
            title,
            attempt,
            position: 0,
            outcomes: vec![None; supply.count()],
            is_over: false,
            supply,
            pack: None,
            today,
            events: Vec::new(),
            profile_before: profile,
        })
    }

    /// Ticks exercises off under the pack's id, and starts after those that are `solved` already.
    pub(crate) fn of_pack(mut self, id: &str, solved: &HashMap<String, Outcome>) -> Self {
        let outcome = |question: &Question| solved.get(&question.identity).copied();
        self.outcomes = self.supply.questions.iter().map(outcome).collect();
        self.pack = Some(id.to_owned());

        if let Some(first) = self.first_open_from(0)
            && first > 0
        {
            self.go_to(first);
        }
        self
    }

    /// Takes up the problem that was left, at the cell where it was left, unless its pack has
    /// changed since.
    pub(crate) fn resume(mut self, bookmark: Bookmark) -> Self {
        let position = bookmark.position;
        let Some(question) = self.question_again(position, bookmark.current) else {
            return self;
        };

        let is_ticked_off = self.pack.is_some() && !self.is_open(position);
        if is_ticked_off || position >= bookmark.outcomes.len() {
            return self;
        }

        // A pack's outcomes are stored by exercise, apart from any bookmark.
        if self.pack.is_none() {
            self.outcomes = bookmark.outcomes;
        }

        let level = self.supply.scaffolding(&question);
        self.attempt = Attempt::resume(question, level, bookmark.standing);
        self.position = position;

        if !self.is_open(position) {
            self.next();
        }
        self
    }

    /// Sets how much help the student's own problem comes with.
    pub(crate) fn scaffolded(mut self, level: Level) -> Self {
        if matches!(self.plan(), Plan::Own(_)) {
            self.supply.own_scaffolding = level;
            self.attempt = self.attempt.at_level(level);
        }

        self
    }

    /// The question that `draft` stood for, unless another has taken its place.
    fn question_again(&self, position: usize, draft: Draft) -> Option<Question> {
        let given = &self.supply.questions;
        if given.is_empty() {
            return Problem::new(draft).ok().map(Question::from);
        }

        let question = given.get(position)?;
        let is_same = *question.problem.draft() == draft;
        is_same.then(|| question.clone())
    }

    /// `None` once there is nothing to come back to.
    pub(crate) fn bookmark(&self, locale: Locale) -> Option<Bookmark> {
        if self.is_over || self.first_open_from(self.position).is_none() {
            return None;
        }

        Some(Bookmark {
            plan: self.supply.plan.clone(),
            seed: self.supply.seed,
            title: locale.say(&self.title),
            position: self.position,
            outcomes: self.outcomes.clone(),
            current: self.attempt.question.problem.draft().clone(),
            standing: self.attempt.standing(),
        })
    }

    fn is_open(&self, position: usize) -> bool {
        self.outcomes.get(position).is_some_and(Option::is_none)
    }

    fn first_open_from(&self, start: usize) -> Option<usize> {
        (start..self.outcomes.len()).find(|&position| self.is_open(position))
    }

    pub(crate) fn plan(&self) -> &Plan {
        &self.supply.plan
    }

    /// The problem of `kind` that the one just done leads on to.
    pub(crate) fn sequel(&self, kind: Kind) -> Option<Draft> {
        self.attempt.outcome?;
        self.attempt.question.problem.sequel(kind)
    }

    /// Why this problem was chosen, if there is a reason worth telling.
    pub(crate) fn reason(&self) -> Option<Text> {
        let slip = self.supply.aimed_at?;
        Some(text!("aimed-at", slip = slip.title()))
    }

    fn record(&mut self, event: Event) {
        self.supply.profile.apply(&event, self.today);
        self.events.push(event);
    }

    /// What has happened since the last call, for the store.
    pub(crate) fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }

    /// Records how the attempt ended, if it has just ended.
    fn note_outcome(&mut self) {
        let Some(outcome) = self.attempt.outcome else {
            return;
        };
        if !self.is_open(self.position) {
            return;
        }
        self.outcomes[self.position] = Some(outcome);

        let kind = self.attempt.question.problem.kind();
        let level_before = self.supply.profile.level(kind);
        self.record(Event::Finished {
            kind,
            outcome,
            level: self.supply.level,
            aimed_at: self.supply.aimed_at,
        });

        if let Some(pack) = &self.pack {
            self.record(Event::Solved {
                pack: pack.clone(),
                exercise: self.attempt.question.identity.clone(),
                outcome,
            });
        }

        let level = self.supply.profile.level(kind);
        if level > level_before
            && let Some(feedback) = &mut self.attempt.feedback
        {
            let level_up = text!("level-up", level = level.number());
            feedback.text = feedback.text.and(&level_up);
        }
    }

    pub(crate) fn submit(&mut self, typed: &str, locale: Locale) {
        if let Some(answered) = self.attempt.submit(typed, locale) {
            self.record(Event::Answered(answered));
        }
        self.note_outcome();
    }

    pub(crate) fn hint(&mut self) -> Help {
        let help = self.attempt.hint();
        self.note_outcome();
        help
    }

    pub(crate) fn give_up(&mut self) -> Help {
        let help = self.attempt.give_up();
        self.note_outcome();
        help
    }

    fn go_to(&mut self, position: usize) {
        let Some(attempt) = self.supply.attempt(position) else {
            self.is_over = true;
            return;
        };

        self.attempt = attempt;
        self.position = position;
    }

    /// The questions to pick from. Generated ones are not known before their turn.
    pub(crate) fn listed(&self) -> &[Question] {
        match &self.supply.questions[..] {
            [_] => &[],
            several => several,
        }
    }

    /// Leaves this question for another. One that is done can be worked again, and keeps its mark.
    pub(crate) fn pick(&mut self, position: usize) {
        if position == self.position || position >= self.listed().len() {
            return;
        }

        if self.attempt.has_missed() {
            self.give_up();
        }
        self.go_to(position);
    }

    /// Moves to the next open question, skipping this one if it is not done.
    pub(crate) fn next(&mut self) {
        if self.attempt.has_missed() {
            self.give_up();
        }

        match self.first_open_from(self.position + 1) {
            Some(position) => self.go_to(position),
            None => self.is_over = true,
        }
    }
}
