//! The next move from where the student stands.

use super::Checker;
use super::world::{World, divides};
use crate::algebra::{Factorisation, Number, Poly, Power, budget};
use crate::locale::Text;
use crate::marking::Verdict;
use crate::problem::Route;
use crate::text;
use crate::working::{Decision, Step, Wanted, Working};

impl World {
    /// The polynomial in as many factors as the lines have shown.
    fn as_factored(&self) -> Option<Factorisation> {
        let mut known: Vec<_> = self
            .noted
            .iter()
            .map(Poly::linear)
            .chain(self.shown.iter().cloned())
            .filter(Poly::is_rational)
            .collect();
        known.sort_by_key(Poly::degree);

        let mut rest = self.task.poly.clone();
        let mut factors = Vec::new();
        for factor in known {
            if factor.degree() < rest.degree() && divides(&factor, &rest) {
                (rest, _) = rest.div_rem(&factor);
                factors.push(Power::new(factor, 1));
            }
        }

        factors.push(Power::new(rest, 1));
        (factors.len() > 1).then_some(Factorisation {
            constant: Number::ONE,
            factors,
        })
    }

    /// Whether the lines have gone past a step of the tutor's own working.
    fn has_done(&self, step: &Step) -> bool {
        match step.ask.as_ref().map(|ask| &ask.wanted) {
            Some(Wanted::TopRow(_) | Wanted::Candidates(_)) => {
                self.table.has_top() || self.table.has_bottom() && !self.problem.kind().is_hunt()
            }
            Some(Wanted::Point(_) | Wanted::Cell(_) | Wanted::Lettered(..)) => {
                self.table.has_bottom()
            }
            Some(_) => false,
            None => true,
        }
    }
}

fn next_in(working: &Working, world: &World) -> Option<Text> {
    let open = &working.steps[..working.steps_before_answer()];

    match open
        .iter()
        .find(|step| !world.has_done(step))
        .and_then(|step| step.ask.as_ref())
    {
        Some(ask) => Some(ask.prompt.and(&ask.hint)),
        None => (world.table.has_bottom() && !world.problem.kind().is_hunt())
            .then(|| text!("hint-read-the-row")),
    }
}

impl Checker {
    pub(crate) fn hint(&self) -> Text {
        match (self.first_wrong(), self.verdict()) {
            (Some(line), _) => return text!("hint-mend-line", line),
            (None, Verdict::Right) => return text!("working-right"),
            _ => {}
        }

        let next = budget::if_affordable(budget::PROBLEM / 8, || {
            let factored = self
                .truth
                .as_factored()
                .filter(|_| self.problem.kind().is_hunt());
            let problem = self
                .problem
                .by_route(Route::Shortest)
                .unwrap_or_else(|| self.problem.clone());
            next_in(
                &problem.working(&Vec::from_iter(factored.map(Decision::Factors))),
                &self.truth,
            )
        });
        next.flatten().unwrap_or_else(|| {
            if self.truth.shown.is_empty() {
                self.problem.kind().idea()
            } else {
                text!("hint-conclude")
            }
        })
    }
}
