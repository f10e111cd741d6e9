//! What a student knows: a level and a due date for each skill, and the slips that keep coming.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr};

use super::remedy::SlipExample;
use crate::marking::{Marking, Slip, Verdict};
use crate::problem::{Kind, Level};

/// Unaided right answers in a row that raise a level.
const STREAK_TO_RISE: usize = 2;
/// What a problem from a pack, a test or the student counts as, so that an easy one cannot be
/// repeated to the top.
const UNKNOWN_LEVEL: Level = Level::Two;
const LONGEST_INTERVAL: i64 = 180;
/// A change of time zone can turn the calendar back by this many days.
const TRAVEL: i64 = 1;
/// A slip that is this many times unanswered brings problems aimed at it.
const SLIPS_TO_AIM: usize = 2;
/// However often a slip was made, no more than this many wait to be made up for.
const MOST_OPEN_SLIPS: usize = SLIPS_TO_AIM + 1;
const MOST_SUGGESTED: usize = 3;

/// Days since 1970, on the student's own calendar.
pub(crate) type Day = i64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumString, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Outcome {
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
    /// With a slip, what is needed to show it again.
    pub example: Option<Box<SlipExample>>,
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

impl Answered {
    /// An answer to a whole problem.
    pub(super) fn new(kind: Kind, typed: &str, marking: &Marking) -> Self {
        Self {
            kind,
            typed: typed.to_owned(),
            verdict: marking.verdict,
            slip: marking.slip,
            is_step: false,
            example: None,
        }
    }
}

impl Skill {
    fn new(today: Day) -> Self {
        Self {
            level: Level::One,
            streak: 0,
            interval: 0,
            due: today,
        }
    }

    /// `level` is the problem's, where it is known.
    fn update(&mut self, outcome: Outcome, level: Option<Level>, today: Day) {
        match outcome {
            Outcome::Unaided => {
                self.extend_streak(level.unwrap_or(UNKNOWN_LEVEL));

                // Cramming on one day does not stretch the interval.
                if self.due <= today {
                    let stretched = 2 * self.interval + 1;
                    self.review_in(stretched.min(LONGEST_INTERVAL), today);
                }
            }
            Outcome::Helped => {
                self.streak = 0;
                self.review_in(1, today);
            }
            Outcome::Missed => {
                // A miss on a harder problem than the skill calls for says nothing against it.
                let was_harder = level.is_some_and(|level| level > self.level);
                if !was_harder {
                    self.level = self.level.down();
                }

                self.streak = 0;
                self.review_in(0, today);
            }
        }
    }

    fn extend_streak(&mut self, solved: Level) {
        if solved >= self.level {
            self.streak += 1;
        }

        if self.streak >= STREAK_TO_RISE {
            self.level = self.level.up();
            self.streak = 0;
        }
    }

    fn review_in(&mut self, days: i64, today: Day) {
        self.interval = days;
        self.due = today + days;
    }
}

impl SlipRecord {
    pub(crate) fn is_cured(&self) -> bool {
        self.open == 0
    }
}

impl Profile {
    /// A skill that was last reviewed in the future was planned by a wrong clock, and is due now.
    pub(crate) fn checked_against(mut self, today: Day) -> Self {
        for skill in self.skills.values_mut() {
            let reviewed = skill.due - skill.interval;
            if reviewed > today + TRAVEL {
                skill.due = today;
            }
        }
        self
    }

    pub(crate) fn level(&self, kind: Kind) -> Level {
        let skill = self.skills.get(&kind);
        skill.map_or(Level::One, |skill| skill.level)
    }

    pub(crate) fn apply(&mut self, event: &Event, today: Day) {
        match *event {
            Event::Answered(ref answered) => {
                if let Some(slip) = answered.slip {
                    self.note_slip(slip, answered.kind);
                }
            }
            Event::Finished {
                kind,
                outcome,
                level,
                aimed_at,
            } if kind.has_generator() => {
                let skill = self.skills.entry(kind).or_insert(Skill::new(today));
                skill.update(outcome, level, today);

                if outcome == Outcome::Unaided
                    && let Some(slip) = aimed_at
                {
                    self.make_up_for(slip);
                }
            }
            Event::Finished { .. } | Event::Solved { .. } => {}
        }
    }

    fn note_slip(&mut self, slip: Slip, kind: Kind) {
        let never_made = SlipRecord {
            kind,
            count: 0,
            open: 0,
        };
        let record = self.slips.entry(slip).or_insert(never_made);

        record.kind = kind;
        record.count += 1;
        record.open = (record.open + 1).min(MOST_OPEN_SLIPS);
    }

    fn make_up_for(&mut self, slip: Slip) {
        if let Some(record) = self.slips.get_mut(&slip) {
            record.open = record.open.saturating_sub(1);
        }
    }

    /// The skills to review, the longest overdue first.
    pub(crate) fn due(&self, today: Day) -> Vec<Kind> {
        let skills = self.skills.iter();
        let mut due: Vec<_> = skills.filter(|(_, skill)| skill.due <= today).collect();

        due.sort_by_key(|(_, skill)| (skill.due, skill.level));
        due.into_iter().map(|(&kind, _)| kind).collect()
    }

    /// What to practise when nothing is due: the next skill of the course, and the weakest ones so
    /// far.
    pub(crate) fn suggested(&self) -> Vec<Kind> {
        let is_new = |kind: &Kind| !self.skills.contains_key(kind);
        let next = Kind::course().into_iter().find(is_new);

        let mut weakest: Vec<_> = self.skills.keys().copied().collect();
        weakest.sort_by_key(|&kind| self.level(kind));

        let suggested = next.into_iter().chain(weakest);
        suggested.take(MOST_SUGGESTED).collect()
    }

    /// The slips to aim problems at, each with the kind it was made in.
    pub(crate) fn aims(&self) -> impl Iterator<Item = (Slip, Kind)> {
        self.frequent_slips()
            .into_iter()
            .filter(|(_, record)| record.open >= SLIPS_TO_AIM)
            .map(|(slip, record)| (slip, record.kind))
    }

    /// The commonest first.
    pub(crate) fn frequent_slips(&self) -> Vec<(Slip, SlipRecord)> {
        let mut slips: Vec<_> = self.slips.clone().into_iter().collect();
        slips.sort_by_key(|(_, record)| Reverse(record.count));
        slips
    }
}
