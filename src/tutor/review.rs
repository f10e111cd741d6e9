//! What a student knows: a level and a due date for each skill, and the slips that keep coming.

use crate::marking::{Slip, Verdict};
use crate::problem::{Kind, Level};
use std::collections::BTreeMap;

/// Unaided right answers in a row that raise a level.
const STREAK_TO_RISE: usize = 2;
/// What a problem from a pack, a test or the student counts as, so that an easy one cannot be repeated to the top.
const UNKNOWN_LEVEL: Level = Level::Two;
const LONGEST_INTERVAL: i64 = 180;
/// A slip that is this many times unanswered brings problems aimed at it.
const SLIPS_TO_AIM: usize = 2;

/// Days since 1970, on the student's own calendar.
pub(crate) type Day = i64;

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    serde::Serialize,
    serde::Deserialize,
    strum::EnumString,
    strum::IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Outcome {
    Unaided,
    /// Right, after a hint or one wrong cell.
    Helped,
    Missed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Skill {
    pub level: Level,
    pub streak: usize,
    /// Days from the last review to the next.
    pub interval: i64,
    pub due: Day,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SlipRecord {
    /// Where it was last made.
    pub kind: Kind,
    pub count: usize,
    /// Those not yet made up for by a right answer to an aimed problem.
    pub open: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Answered {
    pub kind: Kind,
    pub typed: String,
    pub verdict: Verdict,
    pub slip: Option<Slip>,
    /// One step of the working, not the whole problem.
    pub is_step: bool,
}

/// Something that happened and is to be kept.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Event {
    Answered(Answered),
    Finished {
        kind: Kind,
        outcome: Outcome,
        level: Option<Level>,
        aimed_at: Option<Slip>,
    },
    /// An exercise of a pack, by its identity.
    Solved {
        pack: String,
        exercise: String,
        outcome: Outcome,
    },
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Profile {
    pub skills: BTreeMap<Kind, Skill>,
    pub slips: BTreeMap<Slip, SlipRecord>,
}

impl Skill {
    fn update(&mut self, outcome: Outcome, level: Option<Level>, today: Day) {
        match outcome {
            Outcome::Unaided => {
                self.streak += usize::from(level.unwrap_or(UNKNOWN_LEVEL) >= self.level);
                if self.streak >= STREAK_TO_RISE {
                    (self.level, self.streak) = (self.level.up(), 0);
                }
                // Cramming on one day does not stretch the interval.
                if self.due <= today {
                    self.interval = (2 * self.interval + 1).min(LONGEST_INTERVAL);
                    self.due = today + self.interval;
                }
            }
            Outcome::Helped => {
                *self = Self {
                    streak: 0,
                    interval: 1,
                    due: today + 1,
                    ..*self
                }
            }
            Outcome::Missed => {
                // A miss on a harder problem than the skill calls for says nothing against the skill.
                let level = if level.is_some_and(|level| level > self.level) {
                    self.level
                } else {
                    self.level.down()
                };
                *self = Self {
                    level,
                    streak: 0,
                    interval: 0,
                    due: today,
                };
            }
        }
    }
}

impl Profile {
    pub(crate) fn level(&self, kind: Kind) -> Level {
        self.skills
            .get(&kind)
            .map_or(Level::One, |skill| skill.level)
    }

    pub(crate) fn apply(&mut self, event: &Event, today: Day) {
        match *event {
            Event::Answered(Answered {
                kind,
                slip: Some(slip),
                ..
            }) => {
                let SlipRecord { count, open, .. } =
                    self.slips.get(&slip).copied().unwrap_or(SlipRecord {
                        kind,
                        count: 0,
                        open: 0,
                    });
                self.slips.insert(
                    slip,
                    SlipRecord {
                        kind,
                        count: count + 1,
                        open: (open + 1).min(SLIPS_TO_AIM + 1),
                    },
                );
            }
            Event::Finished {
                kind,
                outcome,
                level,
                aimed_at,
            } if kind.has_generator() => {
                let new = Skill {
                    level: Level::One,
                    streak: 0,
                    interval: 0,
                    due: today,
                };
                self.skills
                    .entry(kind)
                    .or_insert(new)
                    .update(outcome, level, today);
                if let Some(record) = aimed_at
                    .and_then(|slip| self.slips.get_mut(&slip))
                    .filter(|_| outcome == Outcome::Unaided)
                {
                    record.open = record.open.saturating_sub(1);
                }
            }
            _ => {}
        }
    }

    /// The skills to review, the longest overdue first.
    pub(crate) fn due(&self, today: Day) -> Vec<Kind> {
        let mut due: Vec<_> = self
            .skills
            .iter()
            .filter(|(_, skill)| skill.due <= today)
            .collect();
        due.sort_by_key(|(_, skill)| (skill.due, skill.level));
        due.into_iter().map(|(kind, _)| *kind).collect()
    }

    /// What to practise when nothing is due: the next skill of the course, and the weakest ones so far.
    pub(crate) fn suggested(&self) -> Vec<Kind> {
        let course = Kind::course().into_iter();
        let mut weakest: Vec<_> = self.skills.keys().copied().collect();
        weakest.sort_by_key(|kind| self.level(*kind));
        course
            .filter(|kind| !self.skills.contains_key(kind))
            .take(1)
            .chain(weakest)
            .take(3)
            .collect()
    }

    /// The slips to aim problems at, each with the kind it was made in.
    pub(crate) fn aims(&self) -> impl Iterator<Item = (Slip, Kind)> {
        self.frequent_slips()
            .into_iter()
            .filter(|(_, record)| record.open >= SLIPS_TO_AIM)
            .map(|(slip, record)| (slip, record.kind))
    }

    pub(crate) fn frequent_slips(&self) -> Vec<(Slip, SlipRecord)> {
        let mut slips: Vec<_> = self
            .slips
            .iter()
            .map(|(slip, record)| (*slip, *record))
            .collect();
        slips.sort_by_key(|(_, record)| std::cmp::Reverse(record.count));
        slips
    }
}
