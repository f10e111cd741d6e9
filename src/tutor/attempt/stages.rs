//! The few stages that work with a table goes through, and how far an attempt has come.

use super::Attempt;
use crate::locale::Text;
use crate::text;
use crate::working::{Step, Wanted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    CommonFactor,
    Candidates,
    TopRow,
    Point,
    Candidate,
    Cells,
    AfterTable,
    Signs,
    Answer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reached {
    Passed,
    Now,
    NotYet,
}

impl Stage {
    fn of(step: &Step) -> Option<Self> {
        let stage = match step.ask.as_ref()?.wanted {
            _ if step.scheme.is_some() => Self::Cells,
            Wanted::Product(..) => Self::CommonFactor,
            Wanted::Candidates(_) => Self::Candidates,
            Wanted::Signs(_) => Self::Signs,
            Wanted::TopRow(_) => Self::TopRow,
            Wanted::Point(_) => Self::Point,
            Wanted::Candidate { .. } => Self::Candidate,
            _ => Self::AfterTable,
        };
        Some(stage)
    }

    fn title(self) -> Text {
        match self {
            Self::CommonFactor => text!("stage-common-factor"),
            Self::Candidates => text!("stage-candidates"),
            Self::Signs => text!("stage-signs"),
            Self::TopRow => text!("stage-top-row"),
            Self::Point => text!("stage-point"),
            Self::Candidate => text!("stage-candidate"),
            Self::Cells => text!("stage-cells"),
            Self::AfterTable => text!("stage-after-table"),
            Self::Answer => text!("stage-answer"),
        }
    }
}

impl Attempt {
    /// Each stage once, so that the list does not tell how many rows a hunt will take. It is empty
    /// unless the work has a table.
    pub(crate) fn stages(&self) -> Vec<(Text, Reached)> {
        let before_answer = &self.working.steps[..self.working.steps_before_answer()];
        let asked = before_answer
            .iter()
            .enumerate()
            .filter_map(|(at, step)| Some((Stage::of(step)?, at)));

        let mut stages: Vec<(Stage, usize)> = Vec::new();
        for (stage, at) in asked.chain([(Stage::Answer, before_answer.len())]) {
            if stages.iter().all(|&(known, _)| known != stage) {
                stages.push((stage, at));
            }
        }
        if stages.iter().all(|&(stage, _)| stage != Stage::TopRow) {
            return Vec::new();
        }

        let current = match self.asked() {
            Some((steps, _)) => Stage::of(&before_answer[steps.start]),
            None => Some(Stage::Answer),
        };
        let reached = |stage, first_step| match self.outcome {
            None if Some(stage) == current => Reached::Now,
            None if first_step >= self.standing.finished => Reached::NotYet,
            _ => Reached::Passed,
        };

        let titled = stages
            .into_iter()
            .map(|(stage, at)| (stage.title(), reached(stage, at)));
        titled.collect()
    }
}
