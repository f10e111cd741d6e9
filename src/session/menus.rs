//! The menus as data, and what their entries lead to. The screens and plain mode show the same
//! ones.

use std::collections::BTreeSet;

use super::{Begin, TestRequest};
use crate::locale::Text;
use crate::marking::Slip;
use crate::problem::{Kind, Problem};
use crate::store::Settings;
use crate::text;
use crate::tutor::{Goal, Lesson, Plan, Practice, Round, Test, Workbench};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Menu {
    Home,
    /// The question about the goal, and once there is one the way to it.
    Path,

    Watch,
    Learn,
    Practise,
    Skills,
    Homework,
    /// The slips that have been made, each with its remedy.
    Slips,
    /// What to do after a run of practice.
    AfterRound(Box<Round>),
    Test,
    /// What a self-test is to be on.
    Topics(Topics),
    /// What to do with one pack, by its path or id.
    Pack(String),
    Settings,
}

pub(crate) struct MenuEntry {
    pub label: Text,
    pub note: Option<Text>,
    pub start: Start,
    /// It starts a new group of entries.
    pub apart: bool,
    /// Scripts pick by number, so plain mode lists it after the entries that were there before it.
    pub is_late: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Topics {
    pub kinds: BTreeSet<Kind>,
    /// The number of questions.
    pub length: usize,
}

impl MenuEntry {
    pub(super) fn late(self) -> Self {
        Self {
            is_late: true,
            ..self
        }
    }
}

impl Start {
    /// The kind of problem that it is about.
    pub(crate) fn kind(&self) -> Option<Kind> {
        match self {
            Self::Watch(kind) => *kind,
            Self::Homework(kind) => Some(*kind),
            Self::Practice { plan, .. } => plan.kind(),
            Self::Lesson(lesson) => Kind::course()
                .into_iter()
                .find(|kind| kind.lesson() == lesson.id),
            _ => None,
        }
    }
}

/// What an entry leads to.
#[derive(Clone)]
pub(crate) enum Start {
    Menu(Menu),
    /// The opening example, or a problem of this kind that the user types.
    Watch(Option<Kind>),
    Homework(Kind),
    /// The one box that takes a problem as it is set.
    Sentence,
    Lesson(Lesson),
    Practice {
        plan: Plan,
        begin: Begin,
    },
    Test(TestRequest),
    /// Puts another menu in the place of this one.
    Revise(Menu),
    Leave,
    Remedy(Slip, Kind),
    Spot,
    OpenFile,
    Explore,
    Progress,
    Change(Settings),
    /// Sets the goal, or has it asked for again.
    Aim(Option<Goal>),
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

impl Menu {
    /// For a pack's path as it is typed, or dropped on a terminal in quotes.
    pub(crate) fn of_file(typed: &str) -> Self {
        let path = typed.trim().trim_matches(['"', '\'']);

        if let Some(rest) = path.strip_prefix("~/")
            && let Some(home) = std::env::home_dir()
        {
            return Self::Pack(home.join(rest).to_string_lossy().into_owned());
        }
        Self::Pack(path.to_owned())
    }

    pub(crate) fn title(&self) -> Text {
        match self {
            Self::Home => text!("menu-home"),
            Self::Path => text!("menu-path"),
            Self::Watch => text!("menu-watch"),
            Self::Learn => text!("menu-learn"),
            Self::Practise | Self::Skills | Self::Homework | Self::Slips | Self::AfterRound(_) => {
                text!("menu-practise")
            }
            Self::Test | Self::Topics(_) => text!("menu-test"),
            Self::Pack(name) => Text::of(name),
            Self::Settings => text!("menu-settings"),
        }
    }
}
