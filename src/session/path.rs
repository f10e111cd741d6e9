//! The menu of the path, which always has the next step first.

use strum::VariantArray;

use super::entries::{entry, in_two_groups, practice};
use super::{Desk, Menu, MenuEntry, Start};
use crate::text;
use crate::tutor::{Goal, Path, Plan, Stop};

pub(super) fn start_of(stop: Stop) -> Start {
    match stop {
        Stop::Lesson(lesson) => Start::Lesson(lesson),
        Stop::Practice(kind) => practice(Plan::Short(kind)),
    }
}

impl Desk {
    /// For the home screen.
    pub(super) fn path_entry(&mut self) -> MenuEntry {
        let path = self.progress.path();
        let start = Start::Menu(Menu::Path);
        if path.goal.is_none() {
            return entry(
                text!("menu-start-here"),
                text!("menu-start-here-note"),
                start,
            );
        }

        let note = match path.next() {
            Some(stop) => stop.title(self.locale.language),
            None => text!("path-finished"),
        };
        entry(Menu::Path.title(), note, start)
    }

    pub(super) fn path_entries(&mut self) -> Vec<MenuEntry> {
        let path = self.progress.path();
        let Some(goal) = path.goal else {
            let choice = |&goal: &Goal| entry(goal.title(), goal.note(), Start::Aim(Some(goal)));
            return Goal::VARIANTS.iter().map(choice).collect();
        };

        let mut actions = self.ways_on(&path);
        actions.push(entry(
            text!("path-other-goal"),
            goal.title(),
            Start::Aim(None),
        ));

        let listed = |stop: Stop| {
            let title = stop.title(self.locale.language);
            let label = if path.is_done(stop) {
                text!("stop-ticked", title)
            } else {
                text!("stop-open", title)
            };
            entry(label, None, start_of(stop))
        };
        in_two_groups(actions, path.stops().into_iter().map(listed).collect())
    }

    fn ways_on(&self, path: &Path) -> Vec<MenuEntry> {
        let Some(stop) = path.next() else {
            return vec![entry(
                text!("path-next"),
                Menu::Test.title(),
                Start::Menu(Menu::Test),
            )];
        };

        let placement = practice(Plan::Own(path.placement()));
        vec![
            entry(
                text!("path-next"),
                stop.title(self.locale.language),
                start_of(stop),
            ),
            entry(
                text!("path-placement"),
                text!("path-placement-note"),
                placement,
            ),
        ]
    }
}
