//! Starting, keeping and finishing tests.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::time::Duration;

use super::{Begin, CannotStart, Desk};
use crate::locale::Text;
use crate::pack::Pack;
use crate::problem::{Kind, Level};
use crate::store::{Opened, Unfinished};
use crate::text;
use crate::tutor::{HandIn, PackName, Report, Sitting, Test};

/// How the name of every kept sitting begins.
const PREFIX: &str = "test\n";

/// Questions in a test of fresh problems of one kind.
const FRESH_QUESTIONS: usize = 8;
/// Unless a level is asked for, a fresh test is no easier than this.
const LOWEST_FRESH_LEVEL: Level = Level::Two;
/// While nothing else changes, a test's clock is written this often.
const CLOCK_INTERVAL: Duration = Duration::from_secs(10);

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

/// What a student's sitting of a pack is kept under.
fn sitting_name(pack: &PackName, student: Option<&str>) -> String {
    let pack = serde_json::to_string(pack).unwrap_or_default();
    let student = student.map(HandIn::same_name).unwrap_or_default();
    format!("{PREFIX}{pack}\n{student}\n")
}

/// A name with a suffix still begins like the usual one, so both are found.
fn kept_as(sitting: &Sitting) -> String {
    sitting_name(&sitting.pack, sitting.student.as_deref()) + &sitting.suffix
}

impl Desk {
    /// The test that was left last, if its pack is still there.
    pub(crate) fn last_test(&mut self) -> Option<Sitting> {
        let sitting: Sitting = self.progress.unfinished(PREFIX)?;

        if let PackName::Named(name) = &sitting.pack
            && !Opened::exists(name, self.home.as_ref())
        {
            return None;
        }
        Some(sitting)
    }

    /// A test of generated problems: of one kind, or of the core kinds and whatever else has been
    /// practised.
    pub(crate) fn fresh_test(&mut self, kind: Option<Kind>, level: Option<Level>) -> PackName {
        let profile = self.progress.profile();

        let is_practised = |kind: &Kind| profile.skills.contains_key(kind);
        let is_asked = |kind: &Kind| kind.is_core() || (level.is_none() && is_practised(kind));
        let kinds = match kind {
            Some(kind) => vec![kind; FRESH_QUESTIONS],
            None => Kind::skills().filter(is_asked).collect(),
        };

        self.fresh_test_of(kinds, level)
    }

    /// A question for each of `kinds`, at the student's own levels unless one is given.
    pub(super) fn fresh_test_of(&mut self, kinds: Vec<Kind>, level: Option<Level>) -> PackName {
        let profile = self.progress.profile();
        let with_level = |kind: Kind| {
            let own_level = profile.level(kind).max(LOWEST_FRESH_LEVEL);
            (kind, level.unwrap_or(own_level))
        };
        PackName::Fresh(kinds.into_iter().map(with_level).collect())
    }

    /// Starts a test, or takes up an interrupted one.
    pub(crate) fn test(
        &mut self,
        request: &TestRequest,
        begin: Begin,
    ) -> Result<Test, CannotStart> {
        let mut request = request.clone();
        let pack = match &request.pack {
            PackName::Fresh(skills) => Pack::fresh(skills),
            PackName::Named(name) => {
                let (pack, reference) = self.open(name)?;
                request.pack = PackName::Named(reference);
                pack
            }
        };
        let fingerprint = pack.fingerprint();

        // Better found out now than after the last question.
        if let Some(path) = &request.hand_in
            && let Some(student) = &request.student
        {
            self.check_hand_in(path, &pack.id, student)?;
        }

        let name = sitting_name(&request.pack, request.student.as_deref());
        let mut suffix = String::new();
        if begin == Begin::WhereLeft
            && let Some(mut kept) = self.progress.unfinished::<Sitting>(&name)
        {
            let is_same_paper =
                kept.fingerprint == fingerprint && (self.allows_seed(kept.seed) || !pack.varies());
            if is_same_paper {
                kept.hand_in = request.hand_in.or(kept.hand_in);
                self.notices.extend(kept.continue_in(self.locale.language));
                return Ok(Test::new(pack, kept));
            }

            self.notices.push(text!("test-not-resumed"));
            suffix = kept.suffix;
        } else if self.progress.is_locked_out() {
            suffix = self.now().to_string();
        }

        let mut sitting = self.new_sitting(request, &pack.title, fingerprint);
        sitting.suffix = suffix;
        Ok(Test::new(pack, sitting))
    }

    fn new_sitting(&mut self, request: TestRequest, title: &Text, fingerprint: String) -> Sitting {
        let by_name = request.student.as_deref().map(HandIn::seed_of);
        let seed = self.seed.or(by_name).unwrap_or_else(|| self.seed());

        Sitting {
            pack: request.pack,
            title: self.locale.say(title),
            fingerprint,
            seed,
            student: request.student,
            hand_in: request.hand_in,
            language: self.locale.language,
            started: self.now(),
            used: Duration::ZERO,
            current: 0,
            answers: Vec::new(),
            flagged: BTreeSet::new(),
            suffix: String::new(),
        }
    }

    pub(crate) fn save_test(&mut self, test: &Test) {
        let unfinished = Unfinished {
            name: &kept_as(&test.sitting),
            state: Some(&test.sitting),
        };

        self.saved_clock = test.sitting.used;
        self.progress.save_sitting(&unfinished, self.now());
    }

    /// Saves a test in which only time has passed: now and then, and at the end of the run.
    pub(crate) fn save_clock(&mut self, test: &Test) {
        if test.sitting.used.abs_diff(self.saved_clock) >= CLOCK_INTERVAL {
            self.save_test(test);
            return;
        }

        let unfinished = Unfinished {
            name: &kept_as(&test.sitting),
            state: Some(&test.sitting),
        };
        self.progress.save_sitting_later(&unfinished, self.now());
    }

    /// Marks a test, writes any hand-in and stores the result, all before its score is shown.
    pub(crate) fn submit_test(&mut self, test: &Test) -> HandedIn {
        let report = test.mark();

        // The hand-in comes first, since storing the result forgets the sitting.
        let file = self.hand_in(test);

        let name = kept_as(&test.sitting);
        if test.pack.rules.reveal {
            self.progress.save_result(test, &report, name, self.now());
        } else if let Some(Ok(_)) = file {
            self.progress.finish_sitting(test, name);
        } else {
            // Until the teacher's file is written, these are the only copy of the answers.
            self.save_test(test);
        }

        HandedIn { report, file }
    }

    /// Writes a finished test's hand-in to the current folder.
    pub(crate) fn save_hand_in(&mut self, test: &Test, student: &str) -> Result<Text, Text> {
        let written = self.write_hand_in_here(test, student)?;

        if !test.pack.rules.reveal {
            self.progress.finish_sitting(test, kept_as(&test.sitting));
        }
        Ok(written)
    }
}
