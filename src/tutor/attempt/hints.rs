//! The ladder of hints: the idea, what the step is worked from, that step done, and then the whole
//! working.

use super::{Attempt, Tone};
use crate::locale::Text;
use crate::text;
use crate::tutor::review::Outcome;
use crate::working::{Ask, Decision, Wanted};
use std::ops::Range;

/// The first rung. It holds for the whole question, so a new step does not repeat it.
pub(super) const IDEA: usize = 1;
const WORKED_FROM: usize = 2;
const STEP_DONE: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Help {
    Given,
    /// The ladder's last rung, which the caller plays.
    WholeWorking,
}

impl Attempt {
    /// Whether one more hint would be the whole working.
    pub(crate) fn is_out_of_hints(&self) -> bool {
        let last_rung = if self.has_steps() { STEP_DONE } else { IDEA };
        self.hints >= last_rung
    }

    /// Climbs one rung.
    pub(crate) fn hint(&mut self) -> Help {
        if self.outcome.is_some() {
            return Help::WholeWorking;
        }

        self.standing.helped = true;
        self.hints += 1;
        if self.hints == IDEA {
            self.say(Tone::Hint, self.idea());
            return Help::Given;
        }

        // The higher rungs are about a step.
        if self.has_steps() {
            self.standing.direct = false;
        }
        let Some((steps, ask)) = self.asked() else {
            return self.give_up();
        };
        let ask = ask.clone();

        match self.hints {
            WORKED_FROM if steps.len() > 1 => {
                self.by_rows = false;
                self.say(Tone::Hint, text!("hint-cell-by-cell"));
            }
            WORKED_FROM => self.say(Tone::Hint, ask.hint),
            STEP_DONE => self.do_step(steps, ask),
            _ => return self.give_up(),
        }
        Help::Given
    }

    /// The author's hint, or else the kind's.
    fn idea(&self) -> Text {
        match &self.question.hint {
            Some(hint) => Text::of(hint),
            None => self.question.problem.kind().idea(),
        }
    }

    fn do_step(&mut self, steps: Range<usize>, ask: Ask) {
        if let Wanted::Candidate { suggested, .. } = ask.wanted {
            let says = text!("hunt-try", point = suggested);
            self.decide(&Decision::Try(suggested));
            self.say(Tone::Hint, says);
        } else {
            self.finish_steps(steps, Tone::Hint);
        }

        // Moving on has lowered the rung, which only a step of the student's own should do.
        self.hints = STEP_DONE;
    }

    /// Ends the attempt as a miss, so that the working can be played.
    pub(crate) fn give_up(&mut self) -> Help {
        if self.outcome.is_none() {
            self.outcome = Some(Outcome::Missed);

            let answer = self.question.answer();
            self.say(Tone::Hint, text!("answer-is", answer));
        }
        Help::WholeWorking
    }
}
