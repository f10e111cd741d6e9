//! Plays a working beat by beat. Time is handed in, so nothing here sleeps.

use crate::problem::Problem;
use crate::working::{Beat, Moment, Working};
use std::time::Duration;

/// Each speed, in percent of the usual one.
const SPEEDS: [u32; 6] = [50, 75, 100, 150, 250, 500];

pub(crate) struct Player {
    pub problem: Problem,
    pub working: Working,
    finished: usize,
    beat: Beat,
    speed: usize,
    /// When the next beat is due; `None` while paused.
    due: Option<Duration>,
    /// Without motion a cell appears at once.
    motion: bool,
}

impl Player {
    pub(crate) fn new(problem: Problem, motion: bool, now: Duration) -> Self {
        let mut player = Self {
            working: problem.working(&[]),
            problem,
            finished: 1,
            beat: Beat::Done,
            speed: 2,
            due: None,
            motion,
        };
        if motion {
            // The first wait is short, so that something moves at once.
            player.due = Some(now + Duration::from_millis(600)).filter(|_| !player.is_at_end());
        }
        player
    }

    pub(crate) fn moment(&self) -> Moment<'static> {
        Moment {
            finished: self.finished,
            beat: self.beat,
            entries: &[],
        }
    }

    /// The step that is being shown.
    pub(crate) fn step(&self) -> usize {
        self.moment().active().unwrap_or(0)
    }

    pub(crate) fn is_at_end(&self) -> bool {
        self.finished == self.working.steps.len()
    }

    pub(crate) fn due(&self) -> Option<Duration> {
        self.due
    }

    pub(crate) fn speed(&self) -> usize {
        SPEEDS[self.speed] as usize
    }

    fn schedule(&mut self, now: Duration) {
        let step = &self.working.steps[self.step()];
        let milliseconds = match self.beat {
            Beat::Travelling | Beat::Dropping => 220,
            Beat::Arrived => 450,
            _ if step.scheme.is_some() => 700,
            _ if step.ask.is_some() => 1100,
            _ => 1900,
        };
        self.due = (!self.is_at_end())
            .then(|| now + Duration::from_millis(milliseconds) * 100 / SPEEDS[self.speed]);
    }

    /// Moves on if a beat is due.
    pub(crate) fn tick(&mut self, now: Duration) {
        if self.due.is_none_or(|due| now < due) {
            return;
        }
        let next = self.working.steps[self.finished]
            .scheme
            .as_ref()
            .filter(|_| self.motion);
        self.beat = match (self.beat, next) {
            (Beat::Done, Some(cell)) if cell.product.is_some() => Beat::Travelling,
            (Beat::Done, Some(_)) | (Beat::Arrived, _) => Beat::Dropping,
            (Beat::Travelling, _) => Beat::Arrived,
            _ => Beat::Done,
        };
        self.finished += usize::from(self.beat == Beat::Done);
        self.schedule(now);
    }

    /// Pauses, goes on, or at the end starts again.
    pub(crate) fn toggle(&mut self, now: Duration) {
        if self.is_at_end() {
            self.go_to(1);
            self.schedule(now);
        } else {
            self.due = self.due.is_none().then_some(now);
        }
    }

    pub(crate) fn change_speed(&mut self, by: isize) {
        self.speed = self.speed.saturating_add_signed(by).min(SPEEDS.len() - 1);
    }

    /// Pauses with so many steps finished.
    pub(crate) fn go_to(&mut self, finished: usize) {
        (self.finished, self.beat, self.due) = (
            finished.clamp(1, self.working.steps.len()),
            Beat::Done,
            None,
        );
    }

    pub(crate) fn forward(&mut self) {
        self.go_to(self.finished + 1);
    }

    pub(crate) fn back(&mut self) {
        self.go_to(self.finished - usize::from(self.beat == Beat::Done));
    }

    /// Whether so many finished steps leave a row half done, or only begun.
    fn is_mid_row(&self, finished: usize) -> bool {
        self.working
            .steps
            .get(finished)
            .is_some_and(|next| next.scheme.is_some())
    }

    pub(crate) fn row_forward(&mut self) {
        self.go_to(
            (self.finished + 1..)
                .find(|&finished| !self.is_mid_row(finished))
                .unwrap_or(usize::MAX),
        );
    }

    pub(crate) fn row_back(&mut self) {
        self.go_to(
            (1..self.finished)
                .rfind(|&finished| !self.is_mid_row(finished))
                .unwrap_or(1),
        );
    }
}
