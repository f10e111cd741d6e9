//! Starting, keeping and finishing tests, and writing their hand-ins.

use super::{Begin, CannotStart, Desk};
use crate::locale::Text;
use crate::pack::Pack;
use crate::problem::{Kind, Level};
use crate::store::{Opened, Unfinished, check_writable, read_limited, write_whole};
use crate::text;
use crate::tutor::{HandIn, PackName, Report, Sitting, Test};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// How the name of every kept sitting begins.
const PREFIX: &str = "test\n";

/// Questions in a test of fresh problems of one kind.
const FRESH_QUESTIONS: usize = 8;
/// Unless a level is asked for, a fresh test is no easier than this.
const LOWEST_FRESH_LEVEL: Level = Level::Two;
/// Hand-ins in one folder are numbered up to this. The last number is used even if it is taken.
const LAST_COPY: usize = 1000;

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

/// A hand-in may replace only the same student's earlier one for the same pack, or an empty file.
fn check_replaceable(path: &Path, pack: &str, student: &str) -> Result<(), Text> {
    if !path.is_file() {
        return Ok(());
    }

    let there = read_limited(path, HandIn::MAX_BYTES).unwrap_or_default();
    if there.is_empty() {
        return Ok(());
    }

    if let Ok(earlier) = HandIn::from_bytes(&there)
        && earlier.pack == pack
        && HandIn::same_name(&earlier.student) == HandIn::same_name(student)
    {
        return Ok(());
    }
    Err(text!("hand-in-would-replace", path))
}

/// A name for a hand-in that is not taken in the current folder.
fn free_path(pack: &str, student: &str) -> PathBuf {
    let mut path = PathBuf::from(HandIn::file_name(pack, student));

    for copy in 2..=LAST_COPY {
        if !path.exists() {
            break;
        }
        path = HandIn::file_name(pack, &format!("{copy} {student}")).into();
    }
    path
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
            check_replaceable(path, &pack.id, student)?;
            check_writable(path)?;
        }

        let name = sitting_name(&request.pack, request.student.as_deref());
        if begin == Begin::WhereLeft
            && let Some(mut kept) = self.progress.unfinished::<Sitting>(&name)
        {
            let is_same_paper =
                kept.fingerprint == fingerprint && (self.allows_seed(kept.seed) || !pack.varies());
            if is_same_paper {
                kept.hand_in = request.hand_in.or(kept.hand_in);
                return Ok(Test::new(pack, kept));
            }

            self.notices.push(text!("test-not-resumed"));
        }

        let sitting = self.new_sitting(request, &pack.title, fingerprint);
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
        }
    }

    pub(crate) fn save_test(&mut self, test: &Test) {
        let sitting = &test.sitting;
        let unfinished = Unfinished {
            name: &sitting_name(&sitting.pack, sitting.student.as_deref()),
            state: Some(sitting),
        };
        self.progress.save_sitting(&unfinished, self.now());
    }

    /// Marks a test, stores it and writes any hand-in, all before its score is shown.
    pub(crate) fn submit_test(&mut self, test: &Test) -> HandedIn {
        let report = test.mark();

        // Another sitting of the same test, such as one fed from a pipe, leaves an interrupted one
        // alone.
        let name = sitting_name(&test.sitting.pack, test.sitting.student.as_deref());
        let kept = self.progress.unfinished::<Sitting>(&name);
        let is_own = kept.is_some_and(|kept| kept.started == test.sitting.started);
        let kept_as = is_own.then_some(name.as_str());

        let now = self.now();
        self.progress.save_result(test, &report, kept_as, now);

        let file = self.hand_in(test);
        HandedIn { report, file }
    }

    /// Writes the hand-in that was asked for at the start, if one was. If its place has gone, the
    /// current folder is tried, so that the answers are not lost.
    fn hand_in(&self, test: &Test) -> Option<Result<Text, Text>> {
        let student = test.sitting.student.as_deref()?;
        let path = test.sitting.hand_in.as_deref()?;

        let mut written = check_replaceable(path, &test.pack.id, student)
            .and_then(|()| self.write_hand_in(test, student, path));

        if let Err(trouble) = &mut written
            && let Ok(instead) = self.write_hand_in_here(test, student)
        {
            *trouble = trouble.and(&instead);
        }
        Some(written)
    }

    /// Writes a hand-in to the current folder, under a name that is not taken.
    pub(crate) fn write_hand_in_here(&self, test: &Test, student: &str) -> Result<Text, Text> {
        let path = free_path(&test.pack.id, student);
        self.write_hand_in(test, student, &path)
    }

    fn write_hand_in(&self, test: &Test, student: &str, path: &Path) -> Result<Text, Text> {
        let hand_in = HandIn::new(test, student, self.now());
        write_whole(path, hand_in.to_json().as_bytes())?;

        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        Ok(text!("hand-in-written", path))
    }
}
