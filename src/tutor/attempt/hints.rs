//! The ladder of hints. Each step has its own, and each rung says something new about that step.

use super::{Attempt, Tone};
use crate::locale::Text;
use crate::notation::ToMath;
use crate::text;
use crate::tutor::review::Outcome;
use crate::working::{Decision, Recipe, Wanted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Help {
    Given,
    /// The ladder's last rung, which the caller plays.
    WholeWorking,
}

enum Rung {
    /// It holds for the whole question, and is given once.
    Idea,
    Say(Text),
    DoStep,
}

/// The first half of a cell's work.
fn product_hint(recipe: &Recipe) -> Option<Text> {
    let previous = &recipe.left.as_ref()?.result;
    let point = &recipe.point;

    let factors = previous.to_math().times(&point.to_math());
    let multiply = factors.equals(&(previous * point));
    Some(text!("hint-product", multiply))
}

impl Attempt {
    /// Whether one more hint would be the whole working.
    pub(crate) fn is_out_of_hints(&self) -> bool {
        self.next_rung().is_none()
    }

    /// Climbs one rung.
    pub(crate) fn hint(&mut self) -> Help {
        let Some(rung) = self.next_rung() else {
            return self.give_up();
        };
        self.count_as_helped();

        // The higher rungs are about a step.
        if !matches!(rung, Rung::Idea) && self.has_steps() {
            self.standing.direct = false;
            self.by_rows = false;
        }

        match rung {
            Rung::Idea => {
                self.has_had_idea = true;
                self.say(Tone::Hint, self.idea());
            }
            Rung::Say(text) => {
                self.hints += 1;
                self.say(Tone::Hint, text);
            }
            Rung::DoStep => self.do_step(),
        }
        Help::Given
    }

    fn next_rung(&self) -> Option<Rung> {
        if self.outcome.is_some() {
            return None;
        }

        // In the middle of the steps, the kind's idea would only recite the method.
        let is_under_way =
            !self.asks_nothing_before(self.standing.finished) && !self.standing.direct;
        if !self.has_had_idea && (self.question.hint.is_some() || !is_under_way) {
            return Some(Rung::Idea);
        }

        let ladder = if self.has_steps() {
            self.step_ladder()
        } else {
            self.answer_ladder()
        };
        ladder.into_iter().nth(self.hints)
    }

    fn step_ladder(&self) -> Vec<Rung> {
        let Some(ask) = &self.working.steps[self.standing.finished].ask else {
            return Vec::new();
        };

        let mut ladder = vec![Rung::Say(ask.hint.clone())];
        if let Wanted::Cell(recipe) = &ask.wanted {
            ladder.extend(product_hint(recipe).map(Rung::Say));
        }
        ladder.push(Rung::DoStep);
        ladder
    }

    /// How the first step of the conclusion reads the answer off the working.
    fn answer_ladder(&self) -> Vec<Rung> {
        let reading = self.working.steps.get(self.working.steps_before_answer());
        let reading = reading.filter(|_| self.question.options.is_none());

        let wants_idea = !self.has_had_idea && self.standing.half_given.is_none();
        let idea = wants_idea.then(|| self.idea());
        let texts = idea
            .into_iter()
            .chain(reading.map(|step| step.says.clone()));
        texts.map(Rung::Say).collect()
    }

    /// The author's hint, or else the kind's, and a polynomial that was kept back.
    fn idea(&self) -> Text {
        let disclosure = self.question.problem.disclosure();

        match (self.question.hint.as_ref().map(Text::of), disclosure) {
            (Some(hint), Some(disclosure)) => hint.and(&disclosure),
            (hint, disclosure) => hint
                .or(disclosure)
                .unwrap_or_else(|| self.question.problem.kind().idea()),
        }
    }

    fn do_step(&mut self) {
        let Some((steps, ask)) = self.asked() else {
            return;
        };

        if let Wanted::Candidate { suggested, .. } = ask.wanted.clone() {
            let says = text!("hunt-try", point = suggested);
            self.decide(&Decision::Try(suggested));
            self.say(Tone::Hint, says);
        } else {
            self.finish_steps(steps, Tone::Hint);
        }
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
