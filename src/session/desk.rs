//! Everything an activity needs from outside. The screens and plain mode start and save their work through it.

use crate::locale::{Language, Locale, Text};
use crate::pack::{Pack, Question};
use crate::problem::{Dice, Kind, Problem};
use crate::store::{Home, Opened, Progress, Settings, Summary, Unfinished, day_of};
use crate::text;
use crate::tutor::{Bookmark, Day, Help, Plan, Practice};
use jiff::Timestamp;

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
}

/// What a student can do in practice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Turn<'a> {
    Answer(&'a str),
    Hint,
    GiveUp,
    /// Between the steps and the answer alone.
    SwitchSteps,
    /// Goes on to the next question, whether or not this one is done.
    Next,
}

fn practice_name(plan: &Plan) -> String {
    match plan {
        Plan::Pack(reference) => format!("practice\npack\n{reference}\n"),
        Plan::Own(drafts) => format!(
            "practice\nown\n{}\n",
            serde_json::to_string(drafts).unwrap_or_default()
        ),
        _ => "practice\ngenerated\n".to_owned(),
    }
}

impl Desk {
    /// Nothing is written, and the database is not opened, until an activity needs it.
    pub(crate) fn new(home: Option<Home>, seed: Option<u64>) -> Self {
        let (settings, notices) = match home.as_ref().map(Settings::load) {
            Some(Err(notice)) => (Settings::default(), vec![notice]),
            loaded => (loaded.and_then(Result::ok).unwrap_or_default(), Vec::new()),
        };
        let (progress, dice) = (
            Progress::new(home.as_ref().map(Home::progress)),
            Dice::new(seed.unwrap_or_else(rand::random), "desk"),
        );
        let mut desk = Self {
            locale: Locale::new(Language::ENGLISH),
            settings,
            home,
            progress,
            clock: Timestamp::now,
            seed,
            dice,
            has_told_of_settings: !notices.is_empty(),
            notices,
        };
        desk.locale = desk.settings.locale();
        desk
    }

    pub(crate) fn today(&self) -> Day {
        day_of((self.clock)())
    }

    /// The user's seed, or a new one each time.
    pub(crate) fn seed(&mut self) -> u64 {
        self.seed.unwrap_or_else(|| self.dice.seed())
    }

    /// What the user should be told once.
    pub(crate) fn take_notices(&mut self) -> Vec<Text> {
        self.notices
            .drain(..)
            .chain(self.progress.notice.take())
            .collect()
    }

    /// Saves changed settings, and applies just the ones that changed, so that flags keep their hold on the rest.
    pub(crate) fn change_settings(&mut self, settings: Settings) {
        let (old, new) = (self.settings.locale(), settings.locale());
        self.locale = Locale {
            language: if settings.language == self.settings.language {
                self.locale.language
            } else {
                new.language
            },
            layout: if settings.layout == self.settings.layout && old.layout == new.layout {
                self.locale.layout
            } else {
                new.layout
            },
            ascii: if old.ascii == new.ascii {
                self.locale.ascii
            } else {
                new.ascii
            },
        };
        if let Some(Err(trouble)) = self.home.as_ref().map(|home| settings.save(home)) {
            self.notices.extend(
                (!std::mem::replace(&mut self.has_told_of_settings, true)).then_some(trouble),
            );
        }
        self.settings = settings;
    }

    pub(crate) fn summary(&mut self) -> Summary {
        let today = self.today();
        self.progress.summary(today)
    }

    pub(super) fn open(&mut self, name: &str) -> Result<(Pack, String), Text> {
        let opened = Opened::find(name, self.home.as_ref())?;
        self.notices.extend(opened.loaded.encoding_notice.clone());
        Ok((opened.pack()?.clone(), opened.reference))
    }

    /// A new problem at the student's level.
    pub(crate) fn fresh_problem(&mut self, kind: Kind) -> Option<Problem> {
        Problem::generate(
            kind,
            self.progress.profile().level(kind),
            &mut self.dice,
            |_| true,
        )
    }

    pub(crate) fn last_practice(&mut self) -> Option<Bookmark> {
        let bookmark: Bookmark = self.progress.unfinished("practice\n")?;
        (!matches!(&bookmark.plan, Plan::Pack(name) if !Opened::exists(name, self.home.as_ref())))
            .then_some(bookmark)
    }

    /// Starts practice. A pack or the same homework is taken up where it was left; so is any plan if `resume`.
    pub(crate) fn practice(&mut self, mut plan: Plan, resume: bool) -> Result<Practice, Text> {
        let pack = if let Plan::Pack(name) = &mut plan {
            let (pack, reference) = self.open(name)?;
            *name = reference;
            Some(pack)
        } else {
            None
        };
        let resume = resume || matches!(plan, Plan::Pack(_) | Plan::Own(_));
        let bookmark = self.progress.unfinished::<Bookmark>(&practice_name(&plan));
        let bookmark = bookmark.filter(|bookmark| {
            resume && bookmark.plan == plan && self.seed.is_none_or(|seed| seed == bookmark.seed)
        });
        let seed = bookmark
            .as_ref()
            .map_or_else(|| self.seed(), |bookmark| bookmark.seed);
        let (title, questions) = match (&plan, &pack) {
            (_, Some(pack)) => (pack.title.clone(), pack.questions(seed)),
            (Plan::Own(drafts), _) => {
                let problems = drafts
                    .iter()
                    .map(|draft| Problem::new(draft.clone()).map_err(|fault| fault.message));
                let answerable = |problem: Problem| {
                    problem
                        .answer()
                        .map_err(Text::clone)
                        .map(drop)
                        .map(|()| Question::from(problem))
                };
                let questions = problems
                    .map(|problem| answerable(problem?))
                    .collect::<Result<Vec<_>, _>>()?;
                (
                    questions
                        .first()
                        .filter(|first| {
                            drafts
                                .iter()
                                .all(|draft| draft.kind == first.problem.kind())
                        })
                        .map_or_else(|| text!("mixed-problems"), Question::title),
                    questions,
                )
            }
            (Plan::Skill { kind, .. }, _) => (kind.title(), Vec::new()),
            _ => (text!("review"), Vec::new()),
        };
        let mut solved = pack
            .as_ref()
            .map(|pack| self.progress.solved(&pack.id))
            .unwrap_or_default();
        if let Some(pack) = pack.as_ref().filter(|_| {
            questions
                .iter()
                .all(|question| solved.contains_key(&question.identity))
        }) {
            self.progress.start_over(&pack.id);
            solved.clear();
        }
        let nothing_to_ask = match plan {
            Plan::Skill { kind, .. } => text!("no-generator", kind = kind.name()),
            _ => text!("pack-empty"),
        };
        let practice = Practice::new(
            plan,
            title,
            questions,
            seed,
            self.progress.profile(),
            self.today(),
        );
        let practice = practice.ok_or(nothing_to_ask)?;
        let practice = match &pack {
            Some(pack) => practice.of_pack(&pack.id, &solved),
            None => practice,
        };
        Ok(match bookmark {
            Some(bookmark) => practice.resume(bookmark),
            None => practice,
        })
    }

    /// Takes the student's turn and saves what came of it, so nothing is shown as marked before it is kept.
    pub(crate) fn submit(&mut self, practice: &mut Practice, turn: Turn) -> Help {
        let mut help = Help::Given;
        match turn {
            Turn::Answer(typed) => practice.submit(typed, self.locale),
            Turn::Hint => help = practice.hint(),
            Turn::GiveUp => help = practice.give_up(),
            Turn::SwitchSteps => practice.attempt.toggle_direct(),
            Turn::Next => practice.next(),
        }

        let events = practice.take_events();
        let bookmark = practice.bookmark(self.locale);
        let place = Unfinished {
            name: &practice_name(practice.plan()),
            state: bookmark.as_ref(),
        };
        self.progress.save_practice(&events, &place, (self.clock)());

        help
    }
}
