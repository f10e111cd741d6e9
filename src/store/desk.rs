//! Everything an activity needs from outside. The screens and plain mode start and save their work through it.

use super::files::{Home, write_whole};
use super::packs::Opened;
use super::progress::{self, Progress};
use super::settings::Settings;
use super::summary::{Summary, day_of, record_test};
use crate::kinds::{Dice, Kind, Level, Problem};
use crate::locale::{Language, Locale, Text};
use crate::pack::{Pack, Question};
use crate::text;
use crate::tutor::{Bookmark, Day, HandIn, PackName, Plan, Practice, Report, Sitting, Test};
use jiff::Timestamp;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Questions in a test of fresh problems.
const FRESH_QUESTIONS: usize = 8;

pub struct Desk {
    pub locale: Locale,
    pub settings: Settings,
    pub home: Option<Home>,
    pub progress: Progress,
    pub clock: fn() -> Timestamp,
    /// The user's `--seed`.
    seed: Option<u64>,
    dice: Dice,
    notices: Vec<Text>,
    has_told_of_settings: bool,
}

/// Which test to take, and for whom.
#[derive(Clone)]
pub struct TestRequest {
    pub pack: PackName,
    pub student: Option<String>,
    pub hand_in: Option<PathBuf>,
}

impl TestRequest {
    pub fn of(pack: PackName) -> Self {
        Self { pack, student: None, hand_in: None }
    }
}

fn practice_name(plan: &Plan) -> String {
    match plan {
        Plan::Pack(reference) => format!("practice\npack\n{reference}\n"),
        _ => "practice\nother\n".to_owned(),
    }
}

fn test_name(fingerprint: &str, student: Option<&str>) -> String {
    format!("test\n{fingerprint}\n{}\n", student.map(HandIn::same_name).unwrap_or_default())
}

impl Desk {
    /// Nothing is written, and the database is not opened, until an activity needs it.
    pub fn new(home: Option<Home>, seed: Option<u64>) -> Self {
        let (settings, notices) = match home.as_ref().map(Settings::load) {
            Some(Err(notice)) => (Settings::default(), vec![notice]),
            loaded => (loaded.and_then(Result::ok).unwrap_or_default(), Vec::new()),
        };
        let (progress, dice) =
            (Progress::new(home.as_ref().map(Home::progress)), Dice::new(seed.unwrap_or_else(rand::random), "desk"));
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

    pub fn today(&self) -> Day {
        day_of((self.clock)())
    }

    /// The user's seed, or a new one each time.
    pub fn seed(&mut self) -> u64 {
        self.seed.unwrap_or_else(|| self.dice.seed())
    }

    /// What the user should be told once.
    pub fn take_notices(&mut self) -> Vec<Text> {
        self.notices.drain(..).chain(self.progress.notice.take()).collect()
    }

    /// Saves changed settings, and applies just the ones that changed, so that flags keep their hold on the rest.
    pub fn change_settings(&mut self, settings: Settings) {
        let (old, new) = (self.settings.locale(), settings.locale());
        self.locale = Locale {
            language: if settings.language == self.settings.language { self.locale.language } else { new.language },
            layout: if settings.layout == self.settings.layout && old.layout == new.layout {
                self.locale.layout
            } else {
                new.layout
            },
            ascii: if old.ascii == new.ascii { self.locale.ascii } else { new.ascii },
        };
        if let Some(Err(trouble)) = self.home.as_ref().map(|home| settings.save(home)) {
            self.notices.extend((!std::mem::replace(&mut self.has_told_of_settings, true)).then_some(trouble));
        }
        self.settings = settings;
    }

    pub fn summary(&mut self) -> Summary {
        let today = self.today();
        self.progress.summary(today)
    }

    fn open(&mut self, name: &str) -> Result<(Pack, String), Text> {
        let opened = Opened::find(name, self.home.as_ref())?;
        self.notices.extend(opened.loaded.encoding_notice.clone());
        Ok((opened.pack()?.clone(), opened.reference))
    }

    /// A new problem at the student's level.
    pub fn fresh_problem(&mut self, kind: Kind) -> Option<Problem> {
        Problem::generate(kind, self.progress.profile().level(kind), &mut self.dice, |_| true)
    }

    pub fn last_practice(&mut self) -> Option<Bookmark> {
        self.progress.unfinished("practice\n")
    }

    pub fn last_test(&mut self) -> Option<Sitting> {
        self.progress.unfinished("test\n")
    }

    /// Starts practice. A pack or the same homework is taken up where it was left; so is any plan if `resume`.
    pub fn practice(&mut self, mut plan: Plan, resume: bool) -> Result<Practice, Text> {
        let pack = if let Plan::Pack(name) = &mut plan {
            let (pack, reference) = self.open(name)?;
            *name = reference;
            Some(pack)
        } else {
            None
        };
        let resume = resume || matches!(plan, Plan::Pack(_) | Plan::Own(_));
        let bookmark = self.progress.unfinished::<Bookmark>(&practice_name(&plan));
        let bookmark = bookmark
            .filter(|bookmark| resume && bookmark.plan == plan && self.seed.is_none_or(|seed| seed == bookmark.seed));
        let seed = bookmark.as_ref().map_or_else(|| self.seed(), |bookmark| bookmark.seed);
        let (title, questions) = match (&plan, &pack) {
            (_, Some(pack)) => (pack.title.clone(), pack.questions(seed)),
            (Plan::Own(drafts), _) => {
                let problems = drafts.iter().map(|draft| Problem::new(draft.clone()).map_err(|fault| fault.message));
                let answerable = |problem: Problem| {
                    problem.answer().map_err(Text::clone).map(drop).map(|()| Question::from(problem))
                };
                let questions = problems.map(|problem| answerable(problem?)).collect::<Result<Vec<_>, _>>()?;
                (
                    questions
                        .first()
                        .filter(|first| drafts.iter().all(|draft| draft.kind == first.problem.kind()))
                        .map_or_else(|| text!("mixed-problems"), Question::title),
                    questions,
                )
            }
            (Plan::Skill { kind, .. }, _) => (kind.title(), Vec::new()),
            _ => (text!("review"), Vec::new()),
        };
        let mut solved = pack.as_ref().map(|pack| self.progress.solved(&pack.id)).unwrap_or_default();
        if let Some(pack) =
            pack.as_ref().filter(|_| questions.iter().all(|question| solved.contains(&question.identity)))
        {
            self.progress.start_over(&pack.id);
            solved.clear();
        }
        let practice = Practice::new(plan, title, questions, seed, self.progress.profile(), self.today());
        let practice = practice.ok_or_else(|| text!("no-generator", kind = Kind::Choice.name()))?;
        let practice = match &pack {
            Some(pack) => practice.of_pack(&pack.id, &solved),
            None => practice,
        };
        Ok(match bookmark {
            Some(bookmark) => practice.resume(bookmark),
            None => practice,
        })
    }

    /// Call this before showing what was marked.
    pub fn save_practice(&mut self, practice: &mut Practice) {
        let (events, bookmark, now, today) =
            (practice.take_events(), practice.bookmark(self.locale), (self.clock)(), self.today());
        self.progress.write(|transaction| {
            progress::record(transaction, &events, now, today)?;
            progress::keep(transaction, &practice_name(practice.plan()), bookmark.as_ref(), now)
        });
    }

    /// A test of generated problems: of one kind, or of the core kinds and whatever else has been practised.
    pub fn fresh_test(&mut self, kind: Option<Kind>, level: Option<Level>) -> PackName {
        let profile = self.progress.profile();
        let core = [
            Kind::Expand,
            Kind::Evaluate,
            Kind::Divide,
            Kind::TestRoots,
            Kind::Candidates,
            Kind::Roots,
            Kind::Factor,
            Kind::Inequality,
        ];
        let is_asked = |kind: &Kind| core.contains(kind) || level.is_none() && profile.skills.contains_key(kind);
        let kinds = kind.map_or_else(|| Kind::skills().filter(is_asked).collect(), |kind| vec![kind; FRESH_QUESTIONS]);
        PackName::Fresh(
            kinds
                .into_iter()
                .map(|kind| (kind, level.unwrap_or_else(|| profile.level(kind).max(Level::Two))))
                .collect(),
        )
    }

    /// Starts a test, or if `resume` takes up an interrupted one.
    pub fn test(&mut self, request: &TestRequest, resume: bool) -> Result<Test, Text> {
        let (pack, name) = match &request.pack {
            PackName::Named(name) => self.open(name).map(|(pack, reference)| (pack, PackName::Named(reference)))?,
            PackName::Fresh(skills) => (Pack::fresh(skills), request.pack.clone()),
        };
        let (fingerprint, student) = (pack.fingerprint(), request.student.clone());
        let interrupted =
            resume.then(|| self.progress.unfinished::<Sitting>(&test_name(&fingerprint, student.as_deref()))).flatten();
        if let Some(sitting) = interrupted.filter(|sitting| self.seed.is_none_or(|seed| seed == sitting.seed)) {
            return Ok(Test::new(pack, Sitting { hand_in: request.hand_in.clone().or(sitting.hand_in), ..sitting }));
        }
        let by_name = student.as_deref().map(HandIn::seed_of);
        let seed = self.seed.or(by_name).unwrap_or_else(|| self.seed());
        let (title, language, started) = (self.locale.say(&pack.title), self.locale.language, (self.clock)());
        let sitting = Sitting {
            pack: name,
            title,
            fingerprint,
            seed,
            student,
            hand_in: request.hand_in.clone(),
            language,
            started,
            used: Duration::ZERO,
            current: 0,
            answers: Vec::new(),
            flagged: [].into(),
        };
        Ok(Test::new(pack, sitting))
    }

    pub fn save_test(&mut self, Test { sitting, .. }: &Test) {
        let (name, now) = (test_name(&sitting.fingerprint, sitting.student.as_deref()), (self.clock)());
        self.progress.write(|transaction| progress::keep(transaction, &name, Some(sitting), now));
    }

    /// Marks a test and stores it, before its score is shown.
    pub fn finish_test(&mut self, test: &Test) -> Report {
        let (report, now, today) = (test.mark(), (self.clock)(), self.today());
        let name = test_name(&test.sitting.fingerprint, test.sitting.student.as_deref());
        // Another sitting of the same test, such as one fed from a pipe, leaves an interrupted one alone.
        let is_own =
            self.progress.unfinished::<Sitting>(&name).is_some_and(|kept| kept.started == test.sitting.started);
        self.progress.write(|transaction| {
            progress::record(transaction, &report.events(), now, today)?;
            record_test(transaction, &test.pack.id, &test.sitting.title, &report, now)?;
            if is_own { progress::keep(transaction, &name, None::<&Sitting>, now) } else { Ok(()) }
        });
        report
    }

    /// Writes the hand-in that was asked for at the start, if one was.
    pub fn hand_in(&self, test: &Test) -> Option<Result<Text, Text>> {
        Some(self.write_hand_in(test, test.sitting.student.as_deref()?, test.sitting.hand_in.as_deref()?))
    }

    /// Writes a hand-in to the current folder, under a name that is not taken.
    pub fn write_hand_in_here(&self, test: &Test, student: &str) -> Result<Text, Text> {
        let name = |copy: usize| {
            PathBuf::from(HandIn::file_name(
                &test.pack.id,
                &if copy == 1 { student.to_owned() } else { format!("{copy} {student}") },
            ))
        };
        self.write_hand_in(
            test,
            student,
            &(1..1000).map(name).find(|path| !path.exists()).unwrap_or_else(|| name(1000)),
        )
    }

    fn write_hand_in(&self, test: &Test, student: &str, path: &Path) -> Result<Text, Text> {
        write_whole(path, HandIn::new(test, student, (self.clock)()).to_json().as_bytes())?;
        Ok(text!("hand-in-written", path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned())))
    }
}
