//! What a run of practice came to: the counts, what got better, and what to mind.

use std::cmp::Reverse;

use super::{Plan, Practice};
use crate::locale::Text;
use crate::marking::Slip;
use crate::problem::Kind;
use crate::text;
use crate::tutor::{Outcome, SlipRecord, Tone};

const MOST_SLIPS: usize = 2;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Round {
    pub title: Text,
    pub plan: Plan,
    pub counts: Text,
    /// What got better, and then what to mind.
    pub remarks: Vec<(Tone, Text)>,
    /// The commonest of this run's slips that is not cured, with the kind it was made in.
    pub to_mend: Option<(Slip, Kind)>,
}

impl Practice {
    pub(crate) fn round(&self) -> Round {
        let made = self.slips_made();
        let better = self
            .got_better()
            .into_iter()
            .map(|text| (Tone::Right, text));
        let to_mind = made
            .iter()
            .take(MOST_SLIPS)
            .map(|&(slip, _, count)| (Tone::Note, text!("round-mind", slip = slip.title(), count)));

        Round {
            title: self.title.clone(),
            plan: self.plan().clone(),
            counts: self.counts(),
            remarks: better.chain(to_mind).collect(),
            to_mend: made.first().map(|&(slip, kind, _)| (slip, kind)),
        }
    }

    fn counts(&self) -> Text {
        let count = |wanted: Option<Outcome>| {
            let outcomes = self.outcomes.iter();
            outcomes.filter(|&&outcome| outcome == wanted).count()
        };

        let unaided = count(Some(Outcome::Unaided));
        let helped = count(Some(Outcome::Helped));
        let missed = count(Some(Outcome::Missed));
        let skipped = count(None);
        text!("practice-summary", unaided, helped, missed, skipped)
    }

    fn got_better(&self) -> Vec<Text> {
        let before = &self.profile_before;
        let mut better = Vec::new();

        for (&kind, skill) in &self.supply.profile.skills {
            if skill.level > before.level(kind) {
                better.push(text!(
                    "round-rose",
                    skill = kind.title(),
                    level = skill.level.number()
                ));
            } else if skill.streak > 0 && !before.skills.contains_key(&kind) {
                better.push(text!("round-first", skill = kind.title()));
            }
        }

        for (slip, record) in &self.supply.profile.slips {
            let was_cured = before.slips.get(slip).is_some_and(SlipRecord::is_cured);
            if record.is_cured() && !was_cured {
                better.push(text!("round-cured", slip = slip.title()));
            }
        }

        better
    }

    /// Those that are not cured, each with its kind and how often it was made, the commonest first.
    fn slips_made(&self) -> Vec<(Slip, Kind, usize)> {
        let mut made = Vec::new();
        for (&slip, record) in &self.supply.profile.slips {
            let earlier = self
                .profile_before
                .slips
                .get(&slip)
                .map_or(0, |before| before.count);
            if record.count > earlier && !record.is_cured() {
                made.push((slip, record.kind, record.count - earlier));
            }
        }

        made.sort_by_key(|&(_, _, count)| Reverse(count));
        made
    }
}
