//! Marking a line of a student's own working, and keeping the slip in it for review.

use super::Desk;
use crate::locale::Text;
use crate::marking::Verdict;
use crate::problem::{Checker, Mark};
use crate::tutor::{Answered, Event};

impl Desk {
    pub(crate) fn check_line(&mut self, checker: &mut Checker, typed: &str) -> Result<(), Text> {
        checker.add(typed)?;
        self.keep_slip(checker);
        Ok(())
    }

    /// Gives whether finishing has made the last line wrong.
    pub(crate) fn finish_checking(&mut self, checker: &mut Checker) -> bool {
        let was_wrong = checker.first_wrong();
        checker.finish();

        let has_changed = checker.first_wrong() != was_wrong;
        if has_changed {
            self.keep_slip(checker);
        }
        has_changed
    }

    fn keep_slip(&mut self, checker: &Checker) {
        let Some(line) = checker.lines.last().filter(|line| line.mark == Mark::Wrong) else {
            return;
        };

        let answered = Answered {
            kind: checker.problem.kind(),
            typed: line.typed.clone(),
            verdict: Verdict::Wrong,
            slip: line.slip,
            is_step: true,
            example: None,
        };
        self.progress
            .save_events(vec![Event::Answered(answered)], self.now());
    }
}
