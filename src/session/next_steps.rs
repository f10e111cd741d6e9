//! What a student's results lead to: the next step after a round, and the remedies.

use super::entries::{entry, practice};
use super::path::start_of;
use super::{Desk, MenuEntry, Start};
use crate::locale::Text;
use crate::marking::Slip;
use crate::problem::Kind;
use crate::text;
use crate::tutor::{Plan, Remedy, Round, SlipRecord, Spot};

/// For a list of slips.
pub(crate) fn slip_entry(slip: Slip, record: SlipRecord) -> MenuEntry {
    let label = text!("slip-count", count = record.count, slip = slip.title());
    let state = if record.is_cured() {
        text!("slip-cured")
    } else {
        text!("slip-open")
    };

    entry(label, state, Start::Remedy(slip, record.kind))
}

/// More of what the round was.
fn more_of(plan: &Plan) -> (Text, Plan) {
    match *plan {
        Plan::Skill { kind, .. } => (kind.title(), plan.clone()),
        Plan::Short(kind) | Plan::Remedy { kind, .. } => {
            (kind.title(), Plan::Skill { kind, level: None })
        }
        Plan::Pack(_) | Plan::Own(_) | Plan::Review => (text!("review"), Plan::Review),
    }
}

impl Desk {
    pub(super) fn slip_entries(&mut self) -> Vec<MenuEntry> {
        let slips = self.progress.profile().frequent_slips();
        slips
            .into_iter()
            .map(|(slip, record)| slip_entry(slip, record))
            .collect()
    }

    /// The best next step comes first.
    pub(super) fn entries_after(&mut self, round: &Round) -> Vec<MenuEntry> {
        let mut entries = Vec::new();

        if let Some((slip, kind)) = round.to_mend {
            entries.push(entry(
                text!("menu-mend"),
                slip.title(),
                Start::Remedy(slip, kind),
            ));
        }
        if let Some(stop) = self.progress.path().next() {
            entries.push(entry(
                text!("path-next"),
                stop.title(self.locale.language),
                start_of(stop),
            ));
        }

        let (title, plan) = more_of(&round.plan);
        entries.push(entry(text!("round-more"), title, practice(plan)));
        entries.push(entry(text!("round-stop"), None, Start::Leave));
        entries
    }

    pub(crate) fn remedy(&mut self, slip: Slip, made_in: Kind) -> Remedy {
        Remedy::new(slip, made_in, self.progress.example_of(slip), self.locale)
    }

    pub(crate) fn spot(&mut self) -> Option<Spot> {
        let seed = self.seed();
        Spot::new(seed, &self.progress.profile())
    }
}
