//! Generated problems that do not repeat.

use crate::problem::{Dice, Kind, Level, Problem};
use std::collections::HashSet;

/// Generates problems, none of them twice.
#[derive(Default)]
pub(crate) struct FreshProblems {
    seen: HashSet<String>,
    /// So that a long pack does not search a used-up level again for every exercise.
    used_up: HashSet<(Kind, usize)>,
}

impl FreshProblems {
    /// How many problems it has given since they last started over.
    pub(super) fn given(&self) -> usize {
        self.seen.len()
    }

    /// Remembers a problem, and tells whether it is new.
    fn remember(&mut self, problem: &Problem) -> bool {
        self.seen.insert(format!("{:?}", problem.draft()))
    }

    /// A new problem that `accept` takes.
    pub(crate) fn find(
        &mut self,
        kind: Kind,
        level: Level,
        dice: &mut Dice,
        accept: impl Fn(&Problem) -> bool,
    ) -> Option<Problem> {
        Problem::generate(kind, level, dice, |problem| {
            accept(problem) && self.remember(problem)
        })
    }

    /// A new problem. When `level` has none left it is raised, and at the top the problems start
    /// over.
    pub(crate) fn next(
        &mut self,
        kind: Kind,
        level: &mut Level,
        dice: &mut Dice,
    ) -> Option<Problem> {
        for _ in 0..=Level::ALL.len() {
            let skill = (kind, level.number());
            if !self.used_up.contains(&skill)
                && let Some(problem) = self.find(kind, *level, dice, |_| true)
            {
                return Some(problem);
            }

            if *level == Level::Five {
                self.seen.clear();
            } else {
                self.used_up.insert(skill);
            }
            *level = level.up();
        }

        None
    }
}
