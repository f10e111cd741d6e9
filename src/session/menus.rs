//! The menus, as data that follows from what is stored. The screens and plain mode show the same ones.

use super::{Desk, TestRequest};
use crate::locale::{Language, Layout, Text};
use crate::pack::Pack;
use crate::problem::{Kind, Problem};
use crate::store::{Opened, Origin, Settings};
use crate::text;
use crate::tutor::{Lesson, PackName, Plan, Practice, Test, Workbench};
use strum::VariantArray;

/// Among this many of the latest tests, the home screen looks for the best.
const RECENT_TESTS: u32 = 50;
const MOST_PACKS_AT_HOME: usize = 4;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Menu {
    Home,
    Watch,
    Learn,
    Practise,
    Skills,
    Homework,
    Test,
    /// What to do with one pack, by its path or id.
    Pack(String),
    Settings,
}

/// What an entry leads to.
#[derive(Clone)]
pub(crate) enum Start {
    Menu(Menu),
    /// The opening example, or a problem of this kind that the user types.
    Watch(Option<Kind>),
    Homework(Kind),
    Lesson(Lesson),
    Practice {
        plan: Plan,
        resume: bool,
    },
    Test(TestRequest),
    OpenFile,
    Explore,
    Progress,
    Change(Settings),
    Tell(Text),
}

/// An activity that is ready to run.
pub(crate) enum Activity {
    Menu(Menu),
    Watch(Problem),
    Lesson(Lesson),
    Explore(Option<Box<Workbench>>),
    Practice(Box<Practice>),
    Test(Box<Test>),
}

/// How an activity ended, for the exit status.
#[derive(Default)]
pub(crate) struct Ending {
    /// A test was taken and passed.
    pub passed: bool,
    /// A hand-in could not be written.
    pub trouble: Option<Text>,
}

pub(crate) struct MenuEntry {
    pub label: Text,
    pub note: Option<Text>,
    pub start: Start,
    /// It starts a new group of entries.
    pub apart: bool,
}

fn entry(label: Text, note: impl Into<Option<Text>>, start: Start) -> MenuEntry {
    MenuEntry {
        label,
        note: note.into(),
        start,
        apart: false,
    }
}

fn apart(mut entries: Vec<MenuEntry>) -> Vec<MenuEntry> {
    entries
        .iter_mut()
        .take(1)
        .for_each(|first| first.apart = true);
    entries
}

fn practice(plan: Plan) -> Start {
    Start::Practice {
        plan,
        resume: false,
    }
}

fn test(name: &str) -> Start {
    Start::Test(TestRequest::of(PackName::Named(name.to_owned())))
}

fn after<T: Copy + PartialEq>(current: T, all: impl Iterator<Item = T> + Clone) -> T {
    all.clone()
        .skip_while(|other| *other != current)
        .chain(all)
        .nth(1)
        .unwrap_or(current)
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

impl Menu {
    /// For a pack's path as it is typed, or dropped on a terminal in quotes.
    pub(crate) fn of_file(typed: &str) -> Self {
        let path = typed.trim().trim_matches(['"', '\'']);
        let in_home = path
            .strip_prefix("~/")
            .zip(std::env::home_dir())
            .map(|(rest, home)| home.join(rest).to_string_lossy().into_owned());
        Self::Pack(in_home.unwrap_or_else(|| path.to_owned()))
    }

    pub(crate) fn title(&self) -> Text {
        match self {
            Self::Home => text!("menu-home"),
            Self::Watch => text!("menu-watch"),
            Self::Learn => text!("menu-learn"),
            Self::Practise | Self::Skills | Self::Homework => text!("menu-practise"),
            Self::Test => text!("menu-test"),
            Self::Pack(name) => Text::of(name),
            Self::Settings => text!("menu-settings"),
        }
    }
}

impl Desk {
    pub(crate) fn entries(&mut self, menu: &Menu) -> Vec<MenuEntry> {
        let kinds = |start: fn(Kind) -> Start| {
            Kind::skills()
                .map(|kind| entry(kind.title(), None, start(kind)))
                .collect()
        };
        let open_file = || entry(text!("menu-open-file"), None, Start::OpenFile);
        match menu {
            Menu::Home => self.home_entries(),
            Menu::Watch => kinds(|kind| Start::Watch(Some(kind))),
            Menu::Homework => kinds(Start::Homework),
            Menu::Learn => Lesson::all()
                .into_iter()
                .map(|lesson| {
                    entry(
                        lesson.title(self.locale.language),
                        None,
                        Start::Lesson(lesson),
                    )
                })
                .collect(),
            Menu::Skills => {
                let profile = self.progress.profile();
                let level = |kind: Kind| {
                    profile
                        .skills
                        .get(&kind)
                        .map(|skill| text!("menu-level", level = skill.level.number()))
                };
                Kind::skills()
                    .map(|kind| {
                        entry(
                            kind.title(),
                            level(kind),
                            practice(Plan::Skill { kind, level: None }),
                        )
                    })
                    .collect()
            }
            Menu::Practise => {
                let own = vec![
                    entry(
                        text!("review"),
                        self.due_note().unwrap_or_else(|| text!("menu-nothing-due")),
                        practice(Plan::Review),
                    ),
                    entry(
                        text!("menu-one-skill"),
                        text!("menu-one-skill-note"),
                        Start::Menu(Menu::Skills),
                    ),
                    entry(
                        text!("menu-homework"),
                        text!("menu-homework-note"),
                        Start::Menu(Menu::Homework),
                    ),
                    open_file(),
                ];
                own.into_iter()
                    .chain(apart(self.pack_entries(false)))
                    .collect()
            }
            Menu::Test => {
                let fresh = Start::Test(TestRequest::of(self.fresh_test(None, None)));
                let others = vec![
                    entry(text!("fresh-test"), text!("menu-fresh-note"), fresh),
                    open_file(),
                ];
                self.pack_entries(true)
                    .into_iter()
                    .chain(apart(others))
                    .collect()
            }
            Menu::Pack(name) => {
                match Opened::find(name, self.home.as_ref())
                    .and_then(|opened| opened.pack().cloned())
                {
                    Ok(pack) => vec![
                        entry(
                            Menu::Practise.title(),
                            pack.title.clone(),
                            practice(Plan::Pack(name.clone())),
                        ),
                        entry(Menu::Test.title(), size(&pack), test(name)),
                    ],
                    Err(fault) => vec![entry(
                        text!("menu-broken"),
                        text!("menu-broken-note"),
                        Start::Tell(fault),
                    )],
                }
            }
            Menu::Settings => self.setting_entries(),
        }
    }

    fn due_note(&mut self) -> Option<Text> {
        let count = Some(self.progress.profile())
            .filter(|profile| !profile.skills.is_empty())?
            .due(self.today())
            .len();
        (count > 0).then(|| text!("menu-due", count))
    }

    fn home_entries(&mut self) -> Vec<MenuEntry> {
        let best = self
            .progress
            .tests(RECENT_TESTS)
            .into_iter()
            .max_by_key(|test| test.share())
            .map(|test| test.best_so_far());
        let settings = text!(
            "title-and-part",
            title = self.locale.language.name(),
            part = layout_name(self.locale.layout)
        );
        let opens = |menu: Menu, note: Text| entry(menu.title(), note, Start::Menu(menu));
        let mut entries = vec![
            entry(
                Menu::Watch.title(),
                text!("menu-watch-note"),
                Start::Watch(None),
            ),
            opens(Menu::Learn, text!("menu-learn-note")),
            opens(
                Menu::Practise,
                self.due_note()
                    .unwrap_or_else(|| text!("menu-practise-note")),
            ),
            opens(Menu::Test, best.unwrap_or_else(|| text!("menu-test-note"))),
            entry(
                text!("menu-explore"),
                text!("menu-explore-note"),
                Start::Explore,
            ),
            entry(
                text!("menu-progress"),
                text!("menu-progress-note"),
                Start::Progress,
            ),
            opens(Menu::Settings, settings),
        ];
        let resume = |title: &str, place: usize, count: usize, start: Start| {
            entry(
                text!("menu-continue"),
                text!(
                    "title-and-part",
                    title,
                    part = text!("place-of", place = place + 1, count)
                ),
                start,
            )
        };
        let mut more = Vec::new();
        if let Some(sitting) = self.last_test() {
            let request = TestRequest {
                student: sitting.student,
                hand_in: sitting.hand_in,
                pack: sitting.pack,
            };
            more.push(resume(
                &sitting.title,
                sitting.current.min(sitting.answers.len().saturating_sub(1)),
                sitting.answers.len(),
                Start::Test(request),
            ));
        }
        more.extend(self.last_practice().map(|mark| {
            resume(
                &mark.title,
                mark.position,
                mark.outcomes.len(),
                Start::Practice {
                    plan: mark.plan,
                    resume: true,
                },
            )
        }));
        let installed = Opened::installed_ids(self.home.as_ref())
            .into_iter()
            .take(MOST_PACKS_AT_HOME);
        more.extend(installed.map(|id| {
            entry(
                text!("menu-pack"),
                Text::of(&id),
                Start::Menu(Menu::Pack(id)),
            )
        }));
        more.push(entry(
            text!("menu-open"),
            text!("menu-open-note"),
            Start::OpenFile,
        ));
        entries.extend(apart(more));
        entries
    }

    /// Installed packs can be both practised and taken as a test. A built-in one is meant for one or the other.
    fn pack_entries(&mut self, for_test: bool) -> Vec<MenuEntry> {
        let listed = |(id, opened): (String, Result<Opened, Text>)| match opened
            .and_then(|opened| Ok((opened.pack()?.clone(), opened.origin)))
        {
            Ok((pack, Origin::BuiltIn)) if pack.is_test != for_test => None,
            Ok((pack, _)) => Some(entry(
                pack.title.clone(),
                size(&pack),
                if for_test {
                    test(&id)
                } else {
                    practice(Plan::Pack(id))
                },
            )),
            Err(fault) => Some(entry(
                Text::of(&id),
                text!("menu-broken"),
                Start::Tell(fault),
            )),
        };
        Opened::all(self.home.as_ref())
            .into_iter()
            .filter_map(listed)
            .collect()
    }

    fn setting_entries(&self) -> Vec<MenuEntry> {
        let (locale, now) = (self.locale, &self.settings);
        let switch = |on: bool| {
            if on {
                text!("setting-on")
            } else {
                text!("setting-off")
            }
        };
        let change = |change: &dyn Fn(&mut Settings)| {
            let mut settings = now.clone();
            change(&mut settings);
            Start::Change(settings)
        };
        vec![
            entry(
                text!("setting-language"),
                Text::of(&locale.language.name()),
                change(&|new| new.language = Some(after(locale.language, Language::all()))),
            ),
            entry(
                text!("setting-layout"),
                layout_name(locale.layout),
                change(&|new| new.layout = Some(next_layout(locale.layout))),
            ),
            entry(
                text!("setting-motion"),
                switch(now.motion),
                change(&|new| new.motion = !now.motion),
            ),
            entry(
                text!("setting-ascii"),
                switch(locale.ascii),
                change(&|new| new.ascii = !locale.ascii),
            ),
            entry(
                text!("setting-plain"),
                switch(now.plain),
                change(&|new| new.plain = !now.plain),
            ),
        ]
    }
}

fn size(pack: &Pack) -> Text {
    text!("menu-pack-size", count = pack.len())
}
