//! A self-test on the topics that the student picks.

use super::entries::{after, entry, in_two_groups, test};
use super::menus::Topics;
use super::{Desk, Menu, MenuEntry, Start};
use crate::problem::Kind;
use crate::text;
use crate::tutor::Path;

const LENGTHS: [usize; 4] = [6, 10, 15, 4];

fn revise(topics: Topics) -> Start {
    Start::Revise(Menu::Topics(topics))
}

fn toggle(topics: &Topics, kind: Kind) -> MenuEntry {
    let mut toggled = topics.clone();
    let title = kind.title();

    let label = if toggled.kinds.remove(&kind) {
        text!("stop-ticked", title)
    } else {
        toggled.kinds.insert(kind);
        text!("stop-open", title)
    };
    entry(label, None, revise(toggled))
}

impl Desk {
    /// What has been practised or read about. For a newcomer it is the scheme itself.
    pub(super) fn studied_topics(&mut self) -> Topics {
        let practised = self.progress.profile().skills;
        let Path { lessons, .. } = self.progress.path();

        let is_studied = |kind: &Kind| {
            practised.contains_key(kind) || (kind.is_core() && lessons.contains(kind.lesson()))
        };
        let mut kinds: Vec<_> = Kind::skills().filter(is_studied).collect();
        if kinds.is_empty() {
            kinds = vec![Kind::Evaluate, Kind::Divide];
        }

        Topics {
            kinds: kinds.into_iter().collect(),
            length: LENGTHS[0],
        }
    }

    pub(super) fn topic_entries(&mut self, topics: &Topics) -> Vec<MenuEntry> {
        // Every topic that is ticked is asked.
        let count = topics.length.max(topics.kinds.len());
        let start = if topics.kinds.is_empty() {
            Start::Tell(text!("topics-none"))
        } else {
            let in_turn = topics.kinds.iter().copied().cycle().take(count);
            let mut kinds: Vec<_> = in_turn.collect();
            kinds.sort();
            test(self.fresh_test_of(kinds, None))
        };

        let longer = Topics {
            length: after(topics.length, LENGTHS.into_iter()),
            ..topics.clone()
        };
        let actions = vec![
            entry(
                text!("topics-start"),
                text!("topics-count", count = topics.kinds.len()),
                start,
            ),
            entry(
                text!("topics-length"),
                text!("menu-pack-size", count),
                revise(longer),
            ),
        ];

        let mut kinds = Kind::course();
        kinds.sort_by_key(|kind| !kind.is_core());
        in_two_groups(
            actions,
            kinds.into_iter().map(|kind| toggle(topics, kind)).collect(),
        )
    }
}
