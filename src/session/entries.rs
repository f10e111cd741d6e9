//! What each menu lists, which follows from what is stored.

use strum::VariantArray;

use super::{Begin, Desk, Menu, MenuEntry, Start, TestRequest};
use crate::locale::{Language, Layout, Text};
use crate::pack::Pack;
use crate::problem::Kind;
use crate::store::{Opened, Origin, PastTest, Settings};
use crate::text;
use crate::tutor::{Bookmark, Lesson, PackName, Plan, Sitting};

/// Among this many of the latest tests, the home screen looks for the best.
const RECENT_TESTS: u32 = 50;
const MOST_PACKS_AT_HOME: usize = 4;

/// The built-in packs that came after scripts could count on the menus' numbers.
const LATE_PACKS: [&str; 2] = ["exam-questions", "school-test"];

/// What a list of packs is for.
#[derive(Clone, Copy, PartialEq)]
enum PackUse {
    Practice,
    Test,
}

impl PackUse {
    /// Installed packs can be both practised and taken as a test. A built-in one is meant for one
    /// or the other.
    fn suits(self, pack: &Pack, origin: Origin) -> bool {
        origin != Origin::BuiltIn || pack.is_test == (self == Self::Test)
    }

    fn start(self, name: String) -> Start {
        match self {
            Self::Practice => practice(Plan::Pack(name)),
            Self::Test => test(PackName::Named(name)),
        }
    }
}

impl Desk {
    pub(crate) fn entries(&mut self, menu: &Menu) -> Vec<MenuEntry> {
        match menu {
            Menu::Home => self.home_entries(),
            Menu::Path => self.path_entries(),
            Menu::Watch => kind_entries(|kind| Start::Watch(Some(kind))),
            Menu::Learn => self.lesson_entries(),
            Menu::Practise => self.practice_entries(),
            Menu::Skills => self.skill_entries(),
            Menu::Homework => kind_entries(Start::Homework),
            Menu::Slips => self.slip_entries(),
            Menu::AfterRound(round) => self.entries_after(round),
            Menu::Test => self.test_entries(),
            Menu::Topics(topics) => self.topic_entries(topics),
            Menu::Pack(name) => self.one_pack_entries(name),
            Menu::Settings => self.setting_entries(),
        }
    }

    fn home_entries(&mut self) -> Vec<MenuEntry> {
        let best = self.best_note().unwrap_or_else(|| text!("menu-test-note"));
        let due = self.due_note();
        let due = due.unwrap_or_else(|| text!("menu-practise-note"));

        let language = self.locale.language.name();
        let layout = layout_name(self.locale.layout);
        let settings = text!("title-and-part", title = language, part = layout);

        let watch = Menu::Watch.title();
        let explore = text!("menu-explore");
        let progress = text!("menu-progress");
        let opens = |menu: Menu, note: Text| entry(menu.title(), note, Start::Menu(menu));
        let activities = vec![
            self.path_entry().late(),
            entry(
                text!("menu-sentence"),
                text!("menu-sentence-note"),
                Start::Sentence,
            )
            .late(),
            entry(watch, text!("menu-watch-note"), Start::Watch(None)),
            opens(Menu::Learn, text!("menu-learn-note")),
            opens(Menu::Practise, due),
            opens(Menu::Test, best),
            entry(explore, text!("menu-explore-note"), Start::Explore),
            entry(progress, text!("menu-progress-note"), Start::Progress),
            opens(Menu::Settings, settings),
        ];

        in_two_groups(activities, self.shortcuts())
    }

    fn best_note(&mut self) -> Option<Text> {
        let recent = self.progress.tests(RECENT_TESTS);
        let best = recent.into_iter().max_by_key(PastTest::share)?;
        Some(best.best_so_far())
    }

    fn due_note(&mut self) -> Option<Text> {
        // A new student's start is spared the look-up of the time zone.
        let profile = self.progress.profile();
        if profile.skills.is_empty() {
            return None;
        }

        let today = self.today();
        let count = profile.checked_against(today).due(today).len();
        (count > 0).then(|| text!("menu-due", count))
    }

    /// To what was left unfinished, and to the student's own packs.
    fn shortcuts(&mut self) -> Vec<MenuEntry> {
        let mut entries = Vec::new();

        if let Some(sitting) = self.last_test() {
            entries.push(continue_test(sitting));
        }
        if let Some(bookmark) = self.last_practice() {
            entries.push(continue_practice(bookmark));
        }

        let installed = Opened::installed_ids(self.home.as_ref());
        for id in installed.into_iter().take(MOST_PACKS_AT_HOME) {
            let note = Text::of(&id);
            entries.push(entry(text!("menu-pack"), note, Start::Menu(Menu::Pack(id))));
        }

        let note = text!("menu-open-note");
        entries.push(entry(text!("menu-open"), note, Start::OpenFile));
        entries
    }

    fn lesson_entries(&mut self) -> Vec<MenuEntry> {
        let language = self.locale.language;
        let read = self.progress.path().lessons;

        let listed = |lesson: Lesson| {
            let tick = read.contains(lesson.id).then(|| text!("stop-done"));
            entry(lesson.title(language), tick, Start::Lesson(lesson))
        };
        Lesson::all().into_iter().map(listed).collect()
    }

    fn practice_entries(&mut self) -> Vec<MenuEntry> {
        let due = self.due_note().unwrap_or_else(|| text!("menu-nothing-due"));
        let review = entry(text!("review"), due, practice(Plan::Review));

        let note = text!("menu-one-skill-note");
        let one_skill = entry(text!("menu-one-skill"), note, Start::Menu(Menu::Skills));

        let note = text!("menu-homework-note");
        let homework = entry(text!("menu-homework"), note, Start::Menu(Menu::Homework));

        let spot = entry(text!("menu-spot"), text!("menu-spot-note"), Start::Spot);
        let mut own = vec![review, one_skill, homework, spot.late()];
        if !self.progress.profile().slips.is_empty() {
            let mend = entry(
                text!("menu-mend"),
                text!("menu-mend-note"),
                Start::Menu(Menu::Slips),
            );
            own.push(mend.late());
        }
        own.push(open_file());

        in_two_groups(own, self.pack_entries(PackUse::Practice))
    }

    fn skill_entries(&mut self) -> Vec<MenuEntry> {
        let profile = self.progress.profile();

        let mut entries = Vec::new();
        for kind in Kind::skills() {
            let skill = profile.skills.get(&kind);
            let level = skill.map(|skill| text!("menu-level", level = skill.level.number()));

            let plan = Plan::Skill { kind, level: None };
            entries.push(entry(kind.title(), level, practice(plan)));
        }
        entries
    }

    fn test_entries(&mut self) -> Vec<MenuEntry> {
        let start = test(self.fresh_test(None, None));
        let fresh = entry(text!("fresh-test"), text!("menu-fresh-note"), start);

        let start = Start::Menu(Menu::Topics(self.studied_topics()));
        let chosen = entry(text!("menu-topics"), text!("menu-topics-note"), start);
        let packs = in_two_groups(vec![chosen.late()], self.pack_entries(PackUse::Test));

        in_two_groups(packs, vec![fresh, open_file()])
    }

    fn pack_entries(&self, wanted_for: PackUse) -> Vec<MenuEntry> {
        Opened::all(self.home.as_ref())
            .into_iter()
            .filter_map(|(id, opened)| pack_entry(id, opened, wanted_for))
            .collect()
    }

    fn one_pack_entries(&self, name: &str) -> Vec<MenuEntry> {
        let opened = Opened::find(name, self.home.as_ref());
        let pack = match opened.and_then(|opened| opened.pack().cloned()) {
            Ok(pack) => pack,
            Err(fault) => {
                let note = text!("menu-broken-note");
                return vec![entry(text!("menu-broken"), note, Start::Tell(fault))];
            }
        };

        let as_practice = PackUse::Practice.start(name.to_owned());
        let as_test = PackUse::Test.start(name.to_owned());
        vec![
            entry(Menu::Practise.title(), pack.title.clone(), as_practice),
            entry(Menu::Test.title(), size(&pack), as_test),
        ]
    }

    fn setting_entries(&self) -> Vec<MenuEntry> {
        let locale = self.locale;
        let saved = &self.settings;

        let language = after(locale.language, Language::all());
        let next_language = self.change(|settings| settings.language = Some(language));
        let layout = next_layout(locale.layout);
        let next_layout = self.change(|settings| settings.layout = Some(layout));

        let flip_motion = self.change(|settings| settings.motion = !saved.motion);
        let flip_ascii = self.change(|settings| settings.ascii = !locale.ascii);
        let flip_plain = self.change(|settings| settings.plain = !saved.plain);

        let language_now = Text::of(&locale.language.name());
        let layout_now = layout_name(locale.layout);
        vec![
            entry(text!("setting-language"), language_now, next_language),
            entry(text!("setting-layout"), layout_now, next_layout),
            entry(text!("setting-motion"), switch(saved.motion), flip_motion),
            entry(text!("setting-ascii"), switch(locale.ascii), flip_ascii),
            entry(text!("setting-plain"), switch(saved.plain), flip_plain),
        ]
    }

    fn change(&self, edit: impl FnOnce(&mut Settings)) -> Start {
        let mut settings = self.settings.clone();
        edit(&mut settings);
        Start::Change(settings)
    }
}

pub(super) fn entry(label: Text, note: impl Into<Option<Text>>, start: Start) -> MenuEntry {
    MenuEntry {
        label,
        note: note.into(),
        start,
        apart: false,
        is_late: false,
    }
}

pub(super) fn in_two_groups(
    mut upper: Vec<MenuEntry>,
    mut lower: Vec<MenuEntry>,
) -> Vec<MenuEntry> {
    if let Some(first) = lower.first_mut() {
        first.apart = true;
    }

    upper.append(&mut lower);
    upper
}

fn kind_entries(start: fn(Kind) -> Start) -> Vec<MenuEntry> {
    Kind::skills()
        .map(|kind| entry(kind.title(), None, start(kind)))
        .collect()
}

/// `None` for a pack that is meant for the other use.
fn pack_entry(id: String, opened: Result<Opened, Text>, wanted_for: PackUse) -> Option<MenuEntry> {
    let broken = |fault| entry(Text::of(&id), text!("menu-broken"), Start::Tell(fault));

    let opened = match opened {
        Ok(opened) => opened,
        Err(fault) => return Some(broken(fault)),
    };
    let pack = match opened.pack() {
        Ok(pack) => pack,
        Err(fault) => return Some(broken(fault)),
    };

    if !wanted_for.suits(pack, opened.origin) {
        return None;
    }
    let is_late = opened.origin == Origin::BuiltIn && LATE_PACKS.contains(&id.as_str());
    Some(MenuEntry {
        is_late,
        ..entry(pack.title.clone(), size(pack), wanted_for.start(id))
    })
}

fn open_file() -> MenuEntry {
    entry(text!("menu-open-file"), None, Start::OpenFile)
}

fn continue_test(sitting: Sitting) -> MenuEntry {
    let count = sitting.answers.len();
    let position = sitting.current.min(count.saturating_sub(1));
    let note = where_left(&sitting.title, position, count);

    let request = TestRequest {
        pack: sitting.pack,
        student: sitting.student,
        hand_in: sitting.hand_in,
    };
    entry(text!("menu-continue"), note, Start::Test(request))
}

fn continue_practice(bookmark: Bookmark) -> MenuEntry {
    let note = where_left(&bookmark.title, bookmark.position, bookmark.outcomes.len());
    let start = Start::Practice {
        plan: bookmark.plan,
        begin: Begin::WhereLeft,
    };
    entry(text!("menu-continue"), note, start)
}

fn where_left(title: &str, position: usize, count: usize) -> Text {
    let part = text!("place-of", place = position + 1, count);
    text!("title-and-part", title, part)
}

pub(super) fn practice(plan: Plan) -> Start {
    Start::Practice {
        plan,
        begin: Begin::Afresh,
    }
}

pub(super) fn test(pack: PackName) -> Start {
    Start::Test(TestRequest::of(pack))
}

fn size(pack: &Pack) -> Text {
    text!("menu-pack-size", count = pack.len())
}

fn switch(is_on: bool) -> Text {
    if is_on {
        text!("setting-on")
    } else {
        text!("setting-off")
    }
}

fn layout_name(layout: Layout) -> Text {
    match layout {
        Layout::TwoRow => text!("layout-two-row"),
        Layout::ThreeRow => text!("layout-three-row"),
        Layout::Ruffini => text!("layout-ruffini"),
    }
}

pub(crate) fn next_layout(layout: Layout) -> Layout {
    after(layout, Layout::VARIANTS.iter().copied())
}

/// The next of `all`, going round from the last to the first.
pub(super) fn after<T: Copy + PartialEq>(current: T, all: impl Iterator<Item = T> + Clone) -> T {
    let from_current = all.clone().skip_while(|&other| other != current);
    from_current.chain(all).nth(1).unwrap_or(current)
}
