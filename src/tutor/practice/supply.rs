//! The questions of a run of practice: those that it was given, or ones generated to suit the
//! student.

use std::collections::VecDeque;

use super::Plan;
use crate::marking::Slip;
use crate::pack::{FreshProblems, Question};
use crate::problem::{Dice, Kind, Level, Problem};
use crate::tutor::attempt::Attempt;
use crate::tutor::review::{Day, Profile};

/// Generated problems in a run of one skill.
const RUN: usize = 10;
/// In a remedy, and at a stop on the path.
const SHORT_RUN: usize = 3;
/// A review mixes at least so many skills, if the student has them.
const FEWEST_IN_REVIEW: usize = 3;
/// Level 1 is for meeting a skill, and its problems are too slight to review it with.
const LOWEST_IN_REVIEW: Level = Level::Two;
/// A review asks each of its skills so many times, as far as its length allows.
const REVIEWS_OF_A_SKILL: usize = 2;
const SHORTEST_REVIEW: usize = RUN / 2;
const LONGEST_REVIEW: usize = 2 * RUN;

/// Problems are aimed at no more than this many of the commonest slips.
const MOST_AIMS: usize = 2;
/// A few draws tell whether a level can show a slip at all.
const DRAWS_FOR_A_SLIP: usize = 8;

pub(super) struct Supply {
    pub plan: Plan,
    pub seed: u64,
    /// Empty when the problems are generated.
    pub questions: Vec<Question>,
    pub profile: Profile,
    /// Of the current problem, if it was generated.
    pub level: Option<Level>,
    pub aimed_at: Option<Slip>,
    pub own_scaffolding: Level,
    /// The kinds that generated problems take in turn.
    kinds: Vec<Kind>,
    fresh: FreshProblems,
}

struct Generated {
    problem: Problem,
    level: Level,
    aimed_at: Option<Slip>,
}

fn kinds_to_review(profile: &Profile, today: Day) -> Vec<Kind> {
    let mut due = profile.due(today);
    if due.is_empty() {
        return profile.suggested();
    }

    let mut others: Vec<_> = profile
        .skills
        .keys()
        .copied()
        .filter(|kind| !due.contains(kind))
        .collect();
    others.sort_by_key(|&kind| profile.level(kind));
    others.truncate(FEWEST_IN_REVIEW.saturating_sub(due.len()));
    due.extend(others);

    spread_out(due)
}

/// The same order, except that hunts and other skills take turns for as long as there are both.
fn spread_out(kinds: Vec<Kind>) -> Vec<Kind> {
    let starts_with_hunt = kinds.first().is_some_and(|first| first.is_hunt());
    let (mut next, mut after): (VecDeque<_>, VecDeque<_>) = kinds
        .into_iter()
        .partition(|kind| kind.is_hunt() == starts_with_hunt);

    let mut spread = Vec::new();
    while let Some(kind) = next.pop_front() {
        spread.push(kind);
        std::mem::swap(&mut next, &mut after);
    }

    spread.extend(after);
    spread
}

impl Supply {
    pub(super) fn new(
        plan: Plan,
        questions: Vec<Question>,
        seed: u64,
        profile: Profile,
        today: Day,
    ) -> Self {
        let kinds = match plan {
            Plan::Skill { kind, .. } | Plan::Short(kind) | Plan::Remedy { kind, .. } => vec![kind],
            Plan::Review => kinds_to_review(&profile, today),
            Plan::Pack(_) | Plan::Own(_) => Vec::new(),
        };

        Self {
            plan,
            seed,
            questions,
            profile,
            level: None,
            aimed_at: None,
            own_scaffolding: Level::Two,
            kinds,
            fresh: FreshProblems::default(),
        }
    }

    /// How many questions the run has.
    pub(super) fn count(&self) -> usize {
        match self.plan {
            Plan::Skill { .. } => RUN,
            Plan::Short(_) | Plan::Remedy { .. } => SHORT_RUN,
            Plan::Review => {
                let wanted = REVIEWS_OF_A_SKILL * self.kinds.len();
                wanted.clamp(SHORTEST_REVIEW, LONGEST_REVIEW)
            }
            Plan::Pack(_) | Plan::Own(_) => self.questions.len(),
        }
    }

    pub(super) fn attempt(&mut self, position: usize) -> Option<Attempt> {
        let question = self.question(position)?;
        let level = self.scaffolding(&question);
        Some(Attempt::new(question, level))
    }

    /// Homework is taken cell by cell unless a level is given; anything else has the scaffolding of
    /// the student's level.
    pub(super) fn scaffolding(&self, question: &Question) -> Level {
        match self.plan {
            Plan::Own(_) => self.own_scaffolding,
            Plan::Skill {
                level: Some(level), ..
            } => level,
            _ => self.profile.level(question.problem.kind()),
        }
    }

    fn question(&mut self, position: usize) -> Option<Question> {
        if !self.questions.is_empty() {
            return self.questions.get(position).cloned();
        }

        let generated = self.generate(position)?;
        self.level = Some(generated.level);
        self.aimed_at = generated.aimed_at;
        Some(generated.problem.into())
    }

    fn generate(&mut self, position: usize) -> Option<Generated> {
        let turn = position.checked_rem(self.kinds.len())?;
        let kind = self.kinds[turn];
        let mut dice = Dice::new(self.seed, &format!("practice {position}"));

        if let Plan::Remedy { slip, .. } = self.plan {
            return self.for_remedy(slip, kind, &mut dice);
        }

        // With a level given, a seed alone settles the problems, so that a class can share them.
        let given_level = self.plan.level();
        if given_level.is_none()
            && position.is_multiple_of(2)
            && let Some(aimed) = self.aimed(&mut dice)
        {
            return Some(aimed);
        }

        let mut level = given_level.unwrap_or_else(|| self.own_level(kind));
        let problem = self.fresh.next(kind, &mut level, &mut dice)?;
        Some(Generated {
            problem,
            level,
            aimed_at: None,
        })
    }

    fn own_level(&self, kind: Kind) -> Level {
        let level = self.profile.level(kind);
        let is_reviewed = self.plan == Plan::Review && self.profile.skills.contains_key(&kind);

        if is_reviewed {
            level.max(LOWEST_IN_REVIEW)
        } else {
            level
        }
    }

    /// A slip that no answer gives away, such as one in a single cell, can show in any problem.
    fn for_remedy(&mut self, slip: Slip, kind: Kind, dice: &mut Dice) -> Option<Generated> {
        let showing = self.showing(slip, kind, dice);
        if let Some(aimed) = showing.or_else(|| self.showing(slip, Kind::first(), dice)) {
            return Some(aimed);
        }

        let mut level = self.own_level(kind);
        let problem = self.fresh.next(kind, &mut level, dice)?;
        Some(Generated {
            problem,
            level,
            aimed_at: Some(slip),
        })
    }

    /// A problem in which one of the student's repeated slips would show.
    fn aimed(&mut self, dice: &mut Dice) -> Option<Generated> {
        let only = self.plan.kind();
        let aims: Vec<_> = self
            .profile
            .aims()
            .filter(|&(_, kind)| only.is_none_or(|only| only == kind))
            .take(MOST_AIMS)
            .collect();

        for (slip, made_in) in aims {
            let fallback = only.unwrap_or_else(Kind::first);
            for kind in [made_in, fallback] {
                if let Some(aimed) = self.showing(slip, kind, dice) {
                    return Some(aimed);
                }
            }
        }
        None
    }

    /// A problem in which `slip` would show, at the student's level or as little above as can be.
    fn showing(&mut self, slip: Slip, kind: Kind, dice: &mut Dice) -> Option<Generated> {
        let lowest = self.own_level(kind);
        let levels = Level::ALL.into_iter().filter(|&level| level >= lowest);

        for level in levels {
            for _ in 0..DRAWS_FOR_A_SLIP {
                if let Some(problem) = self.fresh.find(kind, level, dice, |_| true)
                    && problem.answer_with(slip).is_some()
                {
                    return Some(Generated {
                        problem,
                        level,
                        aimed_at: Some(slip),
                    });
                }
            }
        }
        None
    }
}
