//! Plays a working beat by beat. Time is handed in, so nothing here sleeps.

use std::time::Duration;

use crate::problem::Problem;
use crate::working::{Beat, Moment, Working};

/// Each speed, in percent of the usual one.
const SPEEDS: [u32; 6] = [50, 75, 100, 150, 250, 500];
/// The place of 100% among them.
const USUAL_SPEED: usize = 2;

/// The first wait is short, so that something moves at once.
const FIRST_WAIT: Duration = Duration::from_millis(600);
const WAIT_IN_MOTION: Duration = Duration::from_millis(220);
const WAIT_AFTER_PRODUCT: Duration = Duration::from_millis(450);
const WAIT_AFTER_CELL: Duration = Duration::from_millis(700);
const WAIT_AFTER_RESULT: Duration = Duration::from_millis(1100);
const WAIT_AFTER_REMARK: Duration = Duration::from_millis(1900);

pub(crate) struct Player {
    pub problem: Problem,
    pub working: Working,
    finished: usize,
    beat: Beat,
    /// A place in [`SPEEDS`].
    speed: usize,
    /// When the next beat is due; `None` while paused.
    due: Option<Duration>,
    /// Without motion a cell appears at once.
    motion: bool,
}

impl Player {
    pub(crate) fn new(problem: Problem, motion: bool, now: Duration) -> Self {
        Self::of(problem.working(&[]), problem, motion, now)
    }

    pub(crate) fn of(working: Working, problem: Problem, motion: bool, now: Duration) -> Self {
        let mut player = Self {
            working,
            problem,
            finished: 1,
            beat: Beat::Done,
            speed: USUAL_SPEED,
            due: None,
            motion,
        };

        if motion && !player.is_at_end() {
            player.due = Some(now + FIRST_WAIT);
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

    /// How long the present beat stays on show at the usual speed.
    fn usual_wait(&self) -> Duration {
        match self.beat {
            Beat::Travelling | Beat::Dropping => return WAIT_IN_MOTION,
            Beat::Arrived | Beat::Turning(_) => return WAIT_AFTER_PRODUCT,
            Beat::Still | Beat::Done | Beat::Asked => {}
        }

        let step = &self.working.steps[self.step()];
        if step.scheme.is_some() {
            WAIT_AFTER_CELL
        } else if step.ask.is_some() {
            WAIT_AFTER_RESULT
        } else {
            WAIT_AFTER_REMARK
        }
    }

    fn schedule(&mut self, now: Duration) {
        if self.is_at_end() {
            self.due = None;
            return;
        }

        let wait = self.usual_wait() * SPEEDS[USUAL_SPEED] / SPEEDS[self.speed];
        self.due = Some(now + wait);
    }

    fn next_beat(&self) -> Beat {
        if !self.motion {
            return Beat::Done;
        }

        let next = &self.working.steps[self.finished];
        match (self.beat, &next.scheme) {
            (Beat::Done, None) if next.turns > 1 => Beat::Turning(1),
            (Beat::Turning(turned), _) if turned + 1 < next.turns => Beat::Turning(turned + 1),
            (Beat::Done, Some(cell)) if cell.product.is_some() => Beat::Travelling,
            (Beat::Travelling, _) => Beat::Arrived,
            (Beat::Done, Some(_)) | (Beat::Arrived, _) => Beat::Dropping,
            _ => Beat::Done,
        }
    }

    /// Moves on if a beat is due.
    pub(crate) fn tick(&mut self, now: Duration) {
        if self.due.is_none_or(|due| now < due) {
            return;
        }

        self.beat = self.next_beat();
        if self.beat == Beat::Done {
            self.finished += 1;
        }
        self.schedule(now);
    }

    /// Pauses, goes on, or at the end starts again.
    pub(crate) fn toggle(&mut self, now: Duration) {
        if self.is_at_end() {
            self.go_to(1);
            self.schedule(now);
        } else if self.due.is_some() {
            self.due = None;
        } else {
            self.due = Some(now);
        }
    }

    pub(crate) fn change_speed(&mut self, by: isize) {
        let fastest = SPEEDS.len() - 1;
        self.speed = self.speed.saturating_add_signed(by).min(fastest);
    }

    /// Pauses with so many steps finished.
    pub(crate) fn go_to(&mut self, finished: usize) {
        self.finished = finished.clamp(1, self.working.steps.len());
        self.beat = Beat::Done;
        self.due = None;
    }

    pub(crate) fn forward(&mut self) {
        self.go_to(self.finished + 1);
    }

    /// Takes back the step that is under way, or else the last finished one.
    pub(crate) fn back(&mut self) {
        if self.beat == Beat::Done {
            self.go_to(self.finished - 1);
        } else {
            self.go_to(self.finished);
        }
    }

    /// Whether so many finished steps leave a row half done, or only begun.
    fn is_mid_row(&self, finished: usize) -> bool {
        let next = self.working.steps.get(finished);
        next.is_some_and(|next| next.scheme.is_some())
    }

    pub(crate) fn row_forward(&mut self) {
        let end = self.working.steps.len();
        let stop = (self.finished + 1..end).find(|&finished| !self.is_mid_row(finished));
        self.go_to(stop.unwrap_or(end));
    }

    pub(crate) fn row_back(&mut self) {
        let stop = (1..self.finished).rfind(|&finished| !self.is_mid_row(finished));
        self.go_to(stop.unwrap_or(1));
    }
}
