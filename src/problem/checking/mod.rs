//! A student's own working, marked line by line.
//!
//! Each line is held against two worlds: the problem as it is, and after a wrong line the problem
//! as that line has made it. So one slip is one wrong line, and what comes of it follows. A line is
//! called wrong only where it is clear what it claims.

mod cells;
mod chains;
mod charts;
mod conclusions;
mod equations;
mod expressions;
mod hints;
mod inequalities;
mod layouts;
mod letters;
mod long;
mod margins;
mod names;
mod roots;
mod rows;
#[cfg(test)]
mod tests;
mod world;
mod written;
mod wrong_roots;

use self::world::{Objection, Ruling, World};
use super::{Author, Problem};
use crate::algebra::budget;
use crate::locale::{Language, Text};
use crate::marking::{Slip, Verdict};
use crate::text;

pub(crate) const MOST_LINES: usize = 200;

/// In characters. Nothing longer stands on one line of paper.
const LONGEST_LINE: usize = 500;

/// The work allowed on one line. Past it the line is unread.
const ALLOWANCE: u64 = budget::PROBLEM / 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Mark {
    Right,
    Wrong,
    /// Right from the student's own wrong line.
    Follows,
    Unread,
}

#[derive(Clone, Debug)]
pub(crate) struct Line {
    pub typed: String,
    pub mark: Mark,
    pub message: Text,
    pub slip: Option<Slip>,
    /// What is wrong with it if the working ends there.
    if_last: Option<Objection>,
}

#[derive(Clone)]
pub(crate) struct Checker {
    pub problem: Problem,
    pub lines: Vec<Line>,
    language: Language,
    truth: World,
    /// From the first wrong line on.
    own: Option<World>,
    is_answered: bool,
    /// All the lines together may take the work of one problem.
    work_left: u64,
}

impl Mark {
    pub(crate) fn glyph(self) -> &'static str {
        match self {
            Self::Right => "✓",
            Self::Wrong => "✗",
            Self::Follows => "~",
            Self::Unread => "?",
        }
    }
}

impl Line {
    fn new(typed: &str, mark: Mark, message: Text) -> Self {
        Self {
            typed: typed.to_owned(),
            mark,
            message,
            slip: None,
            if_last: None,
        }
    }

    fn object(&mut self, objection: Objection) {
        self.mark = Mark::Wrong;
        self.message = objection.says;
        self.slip = objection.slip;
    }
}

impl Checker {
    pub(crate) fn new(problem: Problem, language: Language) -> Result<Self, Text> {
        if !problem.kind().has_checked_working() {
            return Err(text!("working-not-checked", kind = problem.kind().name()));
        }
        problem.answer().map_err(Text::clone)?;

        let truth = budget::metered(|| World::of(&problem, language))?;
        Ok(Self {
            problem,
            lines: Vec::new(),
            language,
            truth,
            own: None,
            is_answered: false,
            work_left: budget::PROBLEM,
        })
    }

    /// Marks a whole working, as finished.
    pub(crate) fn of_lines<'a>(
        problem: Problem,
        lines: impl IntoIterator<Item = &'a str>,
        language: Language,
    ) -> Result<Self, Text> {
        let mut checker = Self::new(problem, language)?;
        for typed in lines {
            checker.add(typed)?;
        }

        checker.finish();
        Ok(checker)
    }

    pub(crate) fn add(&mut self, typed: &str) -> Result<&Line, Text> {
        if self.lines.len() == MOST_LINES {
            return Err(text!("working-too-many-lines", most = MOST_LINES));
        }

        let allowance = ALLOWANCE.min(self.work_left);
        let marked = budget::within(allowance, || {
            let granted = budget::left();
            let line = self.mark(typed);
            (line, granted - budget::left())
        });

        let (line, spent) = marked
            .unwrap_or_else(|limit| (Line::new(typed, Mark::Unread, limit.into()), allowance));
        self.work_left -= spent;
        Ok(self.lines.push_mut(line))
    }

    /// Takes the last line back, and gives it.
    pub(crate) fn take_back(&mut self) -> Option<String> {
        let last = self.lines.pop()?;
        let mut again = Self::new(self.problem.clone(), self.language).ok()?;

        for line in &self.lines {
            again.add(&line.typed).ok()?;
        }
        *self = again;
        Some(last.typed)
    }

    /// A line is read with its margins and without them, and the kinder reading counts.
    fn mark(&mut self, typed: &str) -> Line {
        if typed.trim().is_empty() {
            return Line::new(typed, Mark::Unread, text!("line-blank"));
        }
        if typed.trim().chars().count() > LONGEST_LINE {
            self.lose_thread();
            return Line::new(
                typed,
                Mark::Unread,
                text!("line-too-long", most = LONGEST_LINE),
            );
        }
        if margins::is_ruling(typed) {
            return Line::new(typed, Mark::Right, text!("line-ruling"));
        }
        let Some(bare) = self.truth.without_margins(typed) else {
            return self.mark_as(typed, typed);
        };

        for reading in [&bare.text, typed] {
            let mut trial = self.clone();
            let line = trial.mark_as(typed, reading);

            if matches!(line.mark, Mark::Right | Mark::Follows) {
                *self = trial;
                return line;
            }
        }
        if bare.is_certain {
            return self.mark_as(typed, &bare.text);
        }

        self.lose_thread();
        Line::new(typed, Mark::Unread, text!("line-unread"))
    }

    /// After a line that was not read, the next may go on from that one.
    fn lose_thread(&mut self) {
        self.truth.current = None;
        if let Some(own) = &mut self.own {
            own.current = None;
        }
    }

    /// The true world after the line, and the line's ruling there. The marker knows many more ways
    /// to write an answer than a line has, so it is asked too.
    fn judge_in_truth(&mut self, reading: &str) -> (World, Ruling) {
        let mut truth = self.truth.clone();
        let ruling = truth.judge(reading);
        let as_answer =
            self.problem
                .mark_with(written::as_answer(reading), self.language, Author::Student);

        let ruling = match (as_answer.verdict, ruling) {
            (_, Ruling::Fails(objection)) if objection.is_sure => Ruling::Fails(objection),
            (Verdict::Right, ruling) => {
                if matches!(ruling, Ruling::Fails(_)) {
                    truth = self.truth.clone();
                }
                self.is_answered = true;
                Ruling::Holds(text!("line-answer"))
            }
            (Verdict::Unfinished, Ruling::Unknown) => Ruling::Holds(as_answer.message),
            (Verdict::Wrong, Ruling::Unknown) => truth
                .as_misread_row(reading)
                .map_or(Ruling::Unknown, Ruling::Doubtful),
            (_, ruling) => ruling,
        };
        (truth, ruling)
    }

    /// The worlds change only once the line has its mark, so a limit leaves them as they were.
    fn mark_as(&mut self, typed: &str, reading: &str) -> Line {
        let (mut truth, mut in_truth) = self.judge_in_truth(reading);
        let mut own = self.own.clone();
        let in_own = own.as_mut().map(|own| own.judge(reading));

        // Roots that are true, but are all of them only after the slip, come of that slip.
        if matches!(in_truth, Ruling::Holds(_))
            && matches!(in_own, Some(Ruling::Holds(_)))
            && truth.shortfall().is_some()
            && own.as_ref().is_some_and(World::has_noted_every_root)
        {
            in_truth = Ruling::Unknown;
        }

        let mut line = Line::new(typed, Mark::Unread, text!("line-unread"));
        match (in_truth, in_own) {
            (Ruling::Holds(says), in_own) => {
                line = Line::new(typed, Mark::Right, says);
                line.if_last = truth
                    .shortfall()
                    .filter(|_| !self.is_answered && self.own.is_none());

                self.truth = truth;
                if matches!(in_own, Some(Ruling::Holds(_))) {
                    self.own = own;
                }
            }
            (_, Some(Ruling::Holds(_))) => {
                line = Line::new(
                    typed,
                    Mark::Follows,
                    text!("line-follows", line = self.last_wrong()),
                );
                self.own = own;
            }
            (Ruling::Fails(objection), None) => {
                line.object(objection);
                truth.is_students_own = true;
                self.own = Some(truth);
            }
            (Ruling::Fails(_), Some(Ruling::Fails(objection))) => {
                line.object(objection);
                self.own = own;
            }
            (Ruling::Doubtful(objection), None) => {
                line.if_last = Some(objection);
                self.lose_thread();
            }
            (Ruling::Unknown, _) => {
                self.truth.keep_notes(&truth);
                if let Some((kept, after)) = self.own.as_mut().zip(own) {
                    kept.keep_notes(&after);
                }
                self.lose_thread();
            }
            _ => self.lose_thread(),
        }
        line
    }

    /// Counted from 1.
    fn last_wrong(&self) -> usize {
        self.lines
            .iter()
            .rposition(|line| line.mark == Mark::Wrong)
            .map_or(0, |index| index + 1)
    }

    /// The student has finished, so a last line that states the answer must state all of it.
    pub(crate) fn finish(&mut self) {
        let last = self
            .lines
            .iter_mut()
            .rfind(|line| !line.typed.trim().is_empty());

        if let Some(line) = last
            && let Some(objection) = line.if_last.take()
            && !self.is_answered
        {
            line.object(objection);
        }
    }

    /// Counted from 1.
    pub(crate) fn first_wrong(&self) -> Option<usize> {
        self.lines
            .iter()
            .position(|line| line.mark == Mark::Wrong)
            .map(|index| index + 1)
    }

    pub(crate) fn verdict(&self) -> Verdict {
        if self.first_wrong().is_some() {
            Verdict::Wrong
        } else if self.is_answered || self.truth.is_complete() {
            Verdict::Right
        } else {
            Verdict::Unfinished
        }
    }

    /// What it all comes to.
    pub(crate) fn summary(&self) -> Text {
        let unread = self
            .lines
            .iter()
            .filter(|line| line.mark == Mark::Unread && !line.typed.trim().is_empty())
            .count();

        let said = match self.first_wrong() {
            Some(line) => text!("working-wrong", line),
            None if self.verdict() == Verdict::Right => text!("working-right"),
            None => text!("working-unfinished"),
        };
        if unread > 0 {
            said.and(&text!("working-unread", count = unread))
        } else {
            said
        }
    }
}
