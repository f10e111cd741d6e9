//! Starting, keeping and finishing tests, and writing their hand-ins.

use super::Desk;
use crate::locale::Text;
use crate::pack::Pack;
use crate::problem::{Kind, Level};
use crate::store::{Opened, Unfinished, check_writable, read_limited, write_whole};
use crate::text;
use crate::tutor::{HandIn, PackName, Report, Sitting, Test};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Questions in a test of fresh problems.
const FRESH_QUESTIONS: usize = 8;

/// Which test to take, and for whom.
#[derive(Clone)]
pub(crate) struct TestRequest {
    pub pack: PackName,
    pub student: Option<String>,
    pub hand_in: Option<PathBuf>,
}

/// A finished test.
pub(crate) struct HandedIn {
    pub report: Report,
    /// What to say of the hand-in that was asked for, or of why it could not be written.
    pub file: Option<Result<Text, Text>>,
}

impl TestRequest {
    pub(crate) fn of(pack: PackName) -> Self {
        Self {
            pack,
            student: None,
            hand_in: None,
        }
    }
}

fn test_name(pack: &PackName, student: Option<&str>) -> String {
    let (pack, student) = (
        serde_json::to_string(pack).unwrap_or_default(),
        student.map(HandIn::same_name),
    );
    format!("test\n{pack}\n{}\n", student.unwrap_or_default())
}

/// A hand-in may replace only the same student's earlier one for the same pack, or an empty file.
fn check_replaceable(path: &Path, pack: &str, student: &str) -> Result<(), Text> {
    let there = path
        .is_file()
        .then(|| read_limited(path, HandIn::MAX_BYTES).ok())
        .flatten()
        .filter(|bytes| !bytes.is_empty());
    let is_own = |earlier: HandIn| {
        earlier.pack == pack && HandIn::same_name(&earlier.student) == HandIn::same_name(student)
    };
    match there {
        Some(bytes) if !HandIn::from_bytes(&bytes).is_ok_and(is_own) => {
            Err(text!("hand-in-would-replace", path))
        }
        _ => Ok(()),
    }
}

impl Desk {
    /// The test that was left last, if its pack is still there.
    pub(crate) fn last_test(&mut self) -> Option<Sitting> {
        let sitting: Sitting = self.progress.unfinished("test\n")?;
        (!matches!(&sitting.pack, PackName::Named(name) if !Opened::exists(name, self.home.as_ref())))
            .then_some(sitting)
    }

    /// A test of generated problems: of one kind, or of the core kinds and whatever else has been practised.
    pub(crate) fn fresh_test(&mut self, kind: Option<Kind>, level: Option<Level>) -> PackName {
        let profile = self.progress.profile();

        let is_asked =
            |kind: &Kind| kind.is_core() || level.is_none() && profile.skills.contains_key(kind);
        let kinds = kind.map_or_else(
            || Kind::skills().filter(is_asked).collect(),
            |kind| vec![kind; FRESH_QUESTIONS],
        );
        PackName::Fresh(
            kinds
                .into_iter()
                .map(|kind| {
                    (
                        kind,
                        level.unwrap_or_else(|| profile.level(kind).max(Level::Two)),
                    )
                })
                .collect(),
        )
    }

    /// Starts a test, or if `resume` takes up an interrupted one.
    pub(crate) fn test(&mut self, request: &TestRequest, resume: bool) -> Result<Test, Text> {
        let (pack, name) = match &request.pack {
            PackName::Named(name) => self
                .open(name)
                .map(|(pack, reference)| (pack, PackName::Named(reference)))?,
            PackName::Fresh(skills) => (Pack::fresh(skills), request.pack.clone()),
        };
        let (fingerprint, student) = (pack.fingerprint(), request.student.clone());
        if let Some((path, student)) = request.hand_in.as_deref().zip(student.as_deref()) {
            // Better found out now than after the last question.
            check_replaceable(path, &pack.id, student).and_then(|()| check_writable(path))?;
        }
        let kept_as = test_name(&name, student.as_deref());
        if let Some(sitting) = resume
            .then(|| self.progress.unfinished::<Sitting>(&kept_as))
            .flatten()
        {
            if sitting.fingerprint == fingerprint
                && self
                    .seed
                    .is_none_or(|seed| seed == sitting.seed || !pack.varies())
            {
                return Ok(Test::new(
                    pack,
                    Sitting {
                        hand_in: request.hand_in.clone().or(sitting.hand_in),
                        ..sitting
                    },
                ));
            }
            self.notices.push(text!("test-not-resumed"));
        }
        let by_name = student.as_deref().map(HandIn::seed_of);
        let seed = self.seed.or(by_name).unwrap_or_else(|| self.seed());
        let (title, language, started) = (
            self.locale.say(&pack.title),
            self.locale.language,
            (self.clock)(),
        );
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

    pub(crate) fn save_test(&mut self, Test { sitting, .. }: &Test) {
        let name = test_name(&sitting.pack, sitting.student.as_deref());
        let unfinished = Unfinished {
            name: &name,
            state: Some(sitting),
        };
        self.progress.save_sitting(&unfinished, (self.clock)());
    }

    /// Marks a test, stores it and writes any hand-in, all before its score is shown.
    pub(crate) fn submit_test(&mut self, test: &Test) -> HandedIn {
        let report = test.mark();

        // Another sitting of the same test, such as one fed from a pipe, leaves an interrupted one alone.
        let name = test_name(&test.sitting.pack, test.sitting.student.as_deref());
        let kept = self.progress.unfinished::<Sitting>(&name);
        let is_own = kept.is_some_and(|kept| kept.started == test.sitting.started);
        let kept_as = is_own.then_some(name.as_str());
        self.progress
            .save_result(test, &report, kept_as, (self.clock)());

        HandedIn {
            report,
            file: self.hand_in(test),
        }
    }

    /// Writes the hand-in that was asked for at the start, if one was. If its place has gone, the current folder is
    /// tried, so that the answers are not lost.
    fn hand_in(&self, test: &Test) -> Option<Result<Text, Text>> {
        let (student, path) = (
            test.sitting.student.as_deref()?,
            test.sitting.hand_in.as_deref()?,
        );
        let written = check_replaceable(path, &test.pack.id, student)
            .and_then(|()| self.write_hand_in(test, student, path));
        Some(written.map_err(|trouble| {
            self.write_hand_in_here(test, student)
                .map_or(trouble.clone(), |instead| trouble.and(&instead))
        }))
    }

    /// Writes a hand-in to the current folder, under a name that is not taken.
    pub(crate) fn write_hand_in_here(&self, test: &Test, student: &str) -> Result<Text, Text> {
        let name = |copy: usize| {
            PathBuf::from(HandIn::file_name(
                &test.pack.id,
                &if copy == 1 {
                    student.to_owned()
                } else {
                    format!("{copy} {student}")
                },
            ))
        };
        self.write_hand_in(
            test,
            student,
            &(1..1000)
                .map(name)
                .find(|path| !path.exists())
                .unwrap_or_else(|| name(1000)),
        )
    }

    fn write_hand_in(&self, test: &Test, student: &str, path: &Path) -> Result<Text, Text> {
        write_whole(
            path,
            HandIn::new(test, student, (self.clock)())
                .to_json()
                .as_bytes(),
        )?;
        Ok(text!(
            "hand-in-written",
            path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
        ))
    }
}
