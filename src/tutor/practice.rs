//! A run of questions with feedback: from a pack, the student's own, or generated to suit them.

use super::attempt::{Attempt, Help, Standing};
use super::review::{Day, Event, Outcome, Profile};
use crate::locale::{Locale, Text};
use crate::marking::Slip;
use crate::pack::{FreshProblems, Question};
use crate::problem::{Dice, Draft, Kind, Level, Problem};
use crate::text;
use serde::{Deserialize, Serialize};
use std::collections::HashMap;

/// Generated problems in one run.
const RUN: usize = 10;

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
    source: Source,
    events: Vec<Event>,
}

struct Source {
    plan: Plan,
    seed: u64,
    /// The id of the pack, under which its exercises are ticked off.
    pack: Option<String>,
    /// Empty when the problems are generated.
    questions: Vec<Question>,
    kinds: Vec<Kind>,
    profile: Profile,
    today: Day,
    fresh: FreshProblems,
    /// Of the current problem, if it was generated.
    level: Option<Level>,
    aimed_at: Option<Slip>,
}

impl Source {
    /// A problem in which one of the student's repeated slips would show.
    fn aimed(&mut self, dice: &mut Dice) -> Option<(Problem, Level, Slip)> {
        let (only, fixed_level) = if let Plan::Skill { kind, level } = self.plan {
            (Some(kind), level)
        } else {
            (None, None)
        };
        let aims: Vec<_> = self
            .profile
            .aims()
            .filter(|(_, kind)| only.is_none_or(|only| only == *kind))
            .take(2)
            .collect();
        let places = aims
            .into_iter()
            .flat_map(|(slip, kind)| [(slip, kind), (slip, only.unwrap_or_else(Kind::first))]);
        places.into_iter().find_map(|(slip, kind)| {
            let lowest = self.profile.level(kind);
            let mut levels = Level::ALL
                .into_iter()
                .filter(|&level| fixed_level.map_or(level >= lowest, |fixed| level == fixed));
            levels.find_map(|level| {
                // A few draws tell whether this level can show the slip at all.
                let problem = (0..8).find_map(|_| {
                    self.fresh
                        .find(kind, level, dice, |_| true)
                        .filter(|problem| problem.answer_with(slip).is_some())
                });
                Some((problem?, level, slip))
            })
        })
    }

    fn question(&mut self, position: usize) -> Option<Question> {
        if !self.questions.is_empty() {
            return self.questions.get(position).cloned();
        }
        let kind = *self.kinds.get(position % self.kinds.len().max(1))?;
        let mut dice = Dice::new(self.seed, &format!("practice {position}"));
        // With a level given, a seed alone settles the problems, so that a class can share them.
        let is_set = matches!(self.plan, Plan::Skill { level: Some(_), .. });
        if let Some((problem, level, slip)) = (!is_set && position.is_multiple_of(2))
            .then(|| self.aimed(&mut dice))
            .flatten()
        {
            (self.level, self.aimed_at) = (Some(level), Some(slip));
            return Some(problem.into());
        }
        let mut level = if let Plan::Skill {
            level: Some(level), ..
        } = self.plan
        {
            level
        } else {
            self.profile.level(kind)
        };
        let problem = self.fresh.next(kind, &mut level, &mut dice)?;
        (self.level, self.aimed_at) = (Some(level), None);
        Some(problem.into())
    }

    /// Homework is always taken cell by cell; anything else has the scaffolding of the student's level.
    fn scaffolding(&self, question: &Question) -> Level {
        match self.plan {
            Plan::Own(_) => Level::One,
            _ => self.profile.level(question.problem.kind()),
        }
    }

    fn attempt(&mut self, position: usize) -> Option<Attempt> {
        let question = self.question(position)?;
        let level = self.scaffolding(&question);
        Some(Attempt::new(question, level))
    }
}

impl Practice {
    /// `questions` are those of a pack or the student's own, and empty for the plans that generate theirs.
    pub(crate) fn new(
        plan: Plan,
        title: Text,
        questions: Vec<Question>,
        seed: u64,
        profile: Profile,
        today: Day,
    ) -> Option<Self> {
        let kinds = match plan {
            Plan::Skill { kind, .. } => vec![kind],
            Plan::Review => Some(profile.due(today))
                .filter(|due| !due.is_empty())
                .unwrap_or_else(|| profile.suggested()),
            _ => Vec::new(),
        };
        let count = match plan {
            Plan::Skill { .. } => RUN,
            Plan::Review => (2 * kinds.len()).clamp(RUN / 2, 2 * RUN),
            _ => questions.len(),
        };
        let fresh = FreshProblems::default();
        let mut source = Source {
            plan,
            seed,
            pack: None,
            questions,
            kinds,
            profile,
            today,
            fresh,
            level: None,
            aimed_at: None,
        };
        Some(Self {
            title,
            attempt: source.attempt(0)?,
            position: 0,
            outcomes: vec![None; count],
            is_over: false,
            source,
            events: Vec::new(),
        })
    }

    /// Ticks exercises off under the pack's id, and starts after those that are `solved` already.
    pub(crate) fn of_pack(mut self, id: &str, solved: &HashMap<String, Outcome>) -> Self {
        self.source.pack = Some(id.to_owned());
        self.outcomes = self
            .source
            .questions
            .iter()
            .map(|question| solved.get(&question.identity).copied())
            .collect();
        if let Some(first) = self
            .outcomes
            .iter()
            .position(Option::is_none)
            .filter(|&first| first > 0)
        {
            self.go_to(first);
        }
        self
    }

    /// Takes up the problem that was left, at the cell where it was left, unless its pack has changed since.
    pub(crate) fn resume(mut self, bookmark: Bookmark) -> Self {
        let is_open = |position: usize| self.outcomes.get(position).is_some_and(Option::is_none);
        let question = match self.source.questions.get(bookmark.position) {
            _ if self.source.questions.is_empty() => {
                Problem::new(bookmark.current).ok().map(Question::from)
            }
            question => question
                .filter(|question| *question.problem.draft() == bookmark.current)
                .cloned(),
        };
        let Some(question) = question.filter(|_| {
            bookmark.position < bookmark.outcomes.len()
                && (self.source.pack.is_none() || is_open(bookmark.position))
        }) else {
            return self;
        };
        if self.source.pack.is_none() {
            self.outcomes = bookmark.outcomes;
        }
        let level = self.source.scaffolding(&question);
        (self.position, self.attempt) = (
            bookmark.position,
            Attempt::resume(question, level, bookmark.standing),
        );
        if self.outcomes[self.position].is_some() {
            self.next();
        }
        self
    }

    /// `None` once there is nothing to come back to.
    pub(crate) fn bookmark(&self, locale: Locale) -> Option<Bookmark> {
        (!self.is_over && self.outcomes[self.position..].contains(&None)).then(|| Bookmark {
            plan: self.source.plan.clone(),
            seed: self.source.seed,
            title: locale.say(&self.title),
            position: self.position,
            outcomes: self.outcomes.clone(),
            current: self.attempt.question.problem.draft().clone(),
            standing: self.attempt.standing().clone(),
        })
    }

    pub(crate) fn plan(&self) -> &Plan {
        &self.source.plan
    }

    /// Why this problem was chosen, if there is a reason worth telling.
    pub(crate) fn reason(&self) -> Option<Text> {
        self.source
            .aimed_at
            .map(|slip| text!("aimed-at", slip = slip.title()))
    }

    fn record(&mut self, event: Event) {
        self.source.profile.apply(&event, self.source.today);
        self.events.push(event);
    }

    /// What has happened since the last call, for the store.
    pub(crate) fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }

    fn note_outcome(&mut self) {
        let Some(outcome) = self
            .attempt
            .outcome
            .filter(|_| self.outcomes[self.position].is_none())
        else {
            return;
        };
        self.outcomes[self.position] = Some(outcome);
        let (kind, before) = (
            self.attempt.question.problem.kind(),
            self.source.profile.clone(),
        );
        self.record(Event::Finished {
            kind,
            outcome,
            level: self.source.level,
            aimed_at: self.source.aimed_at,
        });
        if let Some(pack) = self.source.pack.clone() {
            self.record(Event::Solved {
                pack,
                exercise: self.attempt.question.identity.clone(),
                outcome,
            });
        }
        let level = self.source.profile.level(kind);
        if let Some(feedback) = self
            .attempt
            .feedback
            .as_mut()
            .filter(|_| level > before.level(kind))
        {
            feedback.text = feedback
                .text
                .and(&text!("level-up", level = level.number()));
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
        match self.source.attempt(position) {
            Some(attempt) => (self.attempt, self.position) = (attempt, position),
            None => self.is_over = true,
        }
    }

    /// Moves to the next open question, skipping this one if it is not done.
    pub(crate) fn next(&mut self) {
        if self.attempt.has_missed() {
            self.give_up();
        }
        match (self.position + 1..self.outcomes.len())
            .find(|&position| self.outcomes[position].is_none())
        {
            Some(position) => self.go_to(position),
            None => self.is_over = true,
        }
    }

    pub(crate) fn summary(&self) -> Text {
        let count = |wanted: Option<Outcome>| {
            self.outcomes
                .iter()
                .filter(|outcome| **outcome == wanted)
                .count()
        };
        text!(
            "practice-summary",
            unaided = count(Some(Outcome::Unaided)),
            helped = count(Some(Outcome::Helped)),
            missed = count(Some(Outcome::Missed)),
            skipped = count(None)
        )
    }
}
