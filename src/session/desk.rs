//! Everything an activity needs from outside. The screens and plain mode start and save their work
//! through it.

use super::CannotStart;
use crate::locale::{Locale, Text};
use crate::pack::Pack;
use crate::problem::{Dice, Kind, Problem};
use crate::store::{Home, Opened, Progress, Settings, Summary, day_of};
use crate::tutor::Day;
use jiff::Timestamp;
use std::time::Duration;

pub(crate) struct Desk {
    pub locale: Locale,
    pub settings: Settings,
    pub home: Option<Home>,
    pub progress: Progress,
    pub clock: fn() -> Timestamp,
    /// The user's `--seed`.
    pub(super) seed: Option<u64>,
    dice: Dice,
    pub(super) notices: Vec<Text>,
    has_told_of_settings: bool,
    /// The time that a test had used when it was last saved.
    pub(super) saved_clock: Duration,
}

impl Desk {
    /// Nothing is written, and the database is not opened, until an activity needs it.
    pub(crate) fn new(home: Option<Home>, seed: Option<u64>) -> Self {
        let mut settings = Settings::default();
        let mut notices = Vec::new();
        if let Some(home) = &home {
            match Settings::load(home) {
                Ok(saved) => settings = saved,
                Err(trouble) => notices.push(trouble),
            }
        }

        let progress = Progress::new(home.as_ref().map(Home::progress));
        let dice = Dice::new(seed.unwrap_or_else(rand::random), "desk");

        Self {
            locale: settings.locale(),
            settings,
            home,
            progress,
            clock: Timestamp::now,
            seed,
            dice,
            has_told_of_settings: !notices.is_empty(),
            notices,
            saved_clock: Duration::ZERO,
        }
    }

    pub(super) fn now(&self) -> Timestamp {
        (self.clock)()
    }

    pub(crate) fn today(&self) -> Day {
        day_of(self.now())
    }

    /// The user's seed, or a new one each time.
    pub(crate) fn seed(&mut self) -> u64 {
        self.seed.unwrap_or_else(|| self.dice.seed())
    }

    /// Whether work that was begun with `seed` agrees with any that the user gave.
    pub(super) fn allows_seed(&self, seed: u64) -> bool {
        self.seed.is_none_or(|given| given == seed)
    }

    /// Saves whatever is still waiting, at the end of the run.
    pub(crate) fn close(&mut self) {
        self.progress.close();
    }

    /// What the user should be told once.
    pub(crate) fn take_notices(&mut self) -> Vec<Text> {
        let mut notices = std::mem::take(&mut self.notices);
        notices.append(&mut self.progress.notices);
        notices
    }

    /// Saves changed settings, and applies just the ones that changed, so that flags keep their
    /// hold on the rest.
    pub(crate) fn change_settings(&mut self, settings: Settings) {
        let old = self.settings.locale();
        let new = settings.locale();

        if settings.language != self.settings.language {
            self.locale.language = new.language;
        }
        if settings.layout != self.settings.layout || new.layout != old.layout {
            self.locale.layout = new.layout;
        }
        if new.ascii != old.ascii {
            self.locale.ascii = new.ascii;
        }

        if let Some(home) = &self.home
            && let Err(trouble) = settings.save(home)
            && !self.has_told_of_settings
        {
            self.has_told_of_settings = true;
            self.notices.push(trouble);
        }

        self.settings = settings;
    }

    pub(crate) fn summary(&mut self) -> Summary {
        let today = self.today();
        self.progress.summary(today)
    }

    /// The pack, and what finds it again from any folder.
    pub(super) fn open(&mut self, name: &str) -> Result<(Pack, String), CannotStart> {
        let opened = Opened::find(name, self.home.as_ref())?;
        let Some(pack) = opened.loaded.pack else {
            return Err(CannotStart::FaultyPack(Box::new(opened)));
        };

        self.notices.extend(opened.loaded.encoding_notice);
        Ok((pack, opened.reference))
    }

    /// A new problem at the student's level.
    pub(crate) fn fresh_problem(&mut self, kind: Kind) -> Option<Problem> {
        let level = self.progress.profile().level(kind);
        Problem::generate(kind, level, &mut self.dice, |_| true)
    }
}
