//! Why an answer is wrong. Each way through the problem is run again with a faulty rule at one
//! place, and then at two, to see which runs end in the student's answer.

mod chance;
mod copying;
mod expanding;
mod factoring;
mod faulty_shortcuts;
mod letters;
mod roots;
mod run;
mod signs;
mod strangers;
mod table;
#[cfg(test)]
mod tests;
mod value;

use self::run::{MOST_FAULTS, Place, Run};
pub(super) use self::value::Value;
use super::Problem;
use super::task::{Aim, Task};
use crate::algebra::{Domain, Poly, budget};
use crate::locale::{Language, Text};
use crate::marking::{Marking, Slip, Target, Verdict};
use crate::notation::Math;
use crate::text;
use crate::working::Wanted;

/// The work allowed on one search.
const ALLOWANCE: u64 = 12_000_000;
const MOST_RUNS: usize = 1500;
const MOST_EXPLANATIONS: usize = 3;

/// A polynomial of a higher degree is not worked by hand.
const HIGHEST_DEGREE: usize = 10;

/// The slips that together give an answer, and what is said of them.
pub(super) struct Explanation {
    pub slips: Vec<Slip>,
    pub says: Text,
}

/// One search, for what turns the right value into the typed one.
pub(super) struct Search<'a> {
    pub task: &'a Task,
    /// For a task that has no faulty rules of its own, and so can only be miscopied.
    pub right: Option<&'a Value>,
    pub typed: &'a [Value],
}

/// The places of a run's faults, among all those where it could make one.
struct Plan {
    way: usize,
    faults: Vec<usize>,
}

/// The answer that one of the task's ways comes to.
fn answer(task: &Task, right: Option<&Value>, way: usize, run: &mut Run) -> Option<Value> {
    let value = match &task.aim {
        _ if task.poly.degree() > HIGHEST_DEGREE => right?.clone(),
        Aim::Values(points) => table::values(task, points, way, run),
        Aim::Division(divisor) => table::division(task, divisor, run),
        Aim::Remainder(divisor) => table::remainder(task, divisor, way, run),
        Aim::Powers(point) => table::powers(task, point, run),
        Aim::Numeral(numeral, base) => table::numeral(numeral, *base, run),
        Aim::Factors(_) => Value::Poly(factoring::factors(task, way, run)?.product()),
        Aim::Roots(domain) => roots::roots(task, *domain, way, run)?,
        Aim::Signs(relation) => signs::solution(task, *relation, way, run)?,
        Aim::Expansion(term) => Value::Poly(expanding::expand(term, task.variable, run)),
        Aim::FromRoots(roots) => Value::Poly(expanding::from_roots(task, roots, way, run)),
        Aim::Letters(letters) if matches!(right, Some(Value::Numbers(values)) if values.len() == letters.unknown.len()) => {
            letters::values(letters, run)?
        }
        Aim::Letters(_) | Aim::Candidates | Aim::Other => right?.clone(),
    };

    run.shortfall = 0;
    Some(copying::copied(task, value, run))
}

/// How many ways there are through it.
fn ways(task: &Task) -> usize {
    match task.aim {
        Aim::Values(_) | Aim::Remainder(_) | Aim::FromRoots(_) => 2,
        Aim::Factors(_) | Aim::Roots(_) | Aim::Signs(_) if factoring::has_two_ways(task) => 2,
        _ => 1,
    }
}

impl Search<'_> {
    /// The best come first. Running out of the allowance only ends the search early.
    pub(super) fn explanations(&self, most_faults: usize) -> Vec<Explanation> {
        let mut found = Vec::new();
        for typed in self.typed {
            let mut plans = Vec::new();
            budget::if_affordable(ALLOWANCE / self.typed.len() as u64, || {
                self.find(typed, most_faults, &mut plans);
            });

            let told = budget::if_affordable(ALLOWANCE, || {
                plans
                    .iter()
                    .filter_map(|plan| self.tell(plan, typed))
                    .collect()
            });
            found.extend::<Vec<_>>(told.unwrap_or_default());
        }

        // A lone positive root is seldom a double one with a flipped sign.
        found.sort_by_key(|explanation| {
            (
                explanation.slips.len(),
                explanation.slips[0] != Slip::NegativeRootLost,
            )
        });
        let mut distinct: Vec<Explanation> = Vec::new();
        for explanation in found {
            if distinct
                .iter()
                .all(|known| known.slips != explanation.slips)
            {
                distinct.push(explanation);
            }
        }
        distinct.truncate(MOST_EXPLANATIONS);
        distinct
    }

    /// The run's answer, and its places.
    fn run(&self, way: usize, faults: &[usize], typed: &Value) -> (Option<Value>, Vec<Place>) {
        let mut run = Run::new(faults, Some(typed));
        let value = answer(self.task, self.right, way, &mut run);
        (value, run.places)
    }

    fn find(&self, typed: &Value, most_faults: usize, plans: &mut Vec<Plan>) {
        let evidence = chance::evidence(typed);
        let is_typed = |value: Option<Value>| value.is_some_and(|value| value.explains(typed));

        // Each first fault that changes the answer, and the places of the run that makes it.
        let mut beginnings = Vec::new();
        let mut evidence_of_two = evidence;
        for way in 0..ways(self.task) {
            let (right, places) = self.run(way, &[], typed);
            if is_typed(right.clone()) {
                return;
            }
            if let Some(right) = &right {
                evidence_of_two = chance::evidence_against(typed, right);
            }

            for (first, place) in places.iter().enumerate().take(MOST_RUNS) {
                if place.shortfall >= most_faults {
                    continue;
                }

                let (value, later) = self.run(way, &[first], typed);
                if value != right {
                    beginnings.push((way, first, later));
                }

                if is_typed(value) && chance::allows_one(place.slip, &places, evidence) {
                    plans.push(Plan {
                        way,
                        faults: vec![first],
                    });
                }
            }
        }
        if !plans.is_empty() || most_faults < MOST_FAULTS {
            return;
        }

        // Whole wrong methods are likelier than two separate slips, and cheaper to rule out.
        let mut pairs = Vec::new();
        for (way, first, places) in &beginnings {
            for second in first + 1..places.len() {
                if places[second].shortfall > 0 {
                    continue;
                }

                let slips = [places[*first].slip, places[second].slip];
                let rank = slips
                    .iter()
                    .filter(|&&slip| !chance::is_systematic(slip))
                    .count();

                if chance::allows_two(slips, places, evidence_of_two) {
                    pairs.push((
                        rank,
                        Plan {
                            way: *way,
                            faults: vec![*first, second],
                        },
                    ));
                }
            }
        }
        pairs.sort_by_key(|(rank, _)| *rank);

        for (_, plan) in pairs.into_iter().take(MOST_RUNS) {
            let (value, _) = self.run(plan.way, &plan.faults, typed);
            if is_typed(value) {
                plans.push(plan);
            }
            if plans.len() == MOST_EXPLANATIONS {
                return;
            }
        }
    }

    fn tell(&self, plan: &Plan, typed: &Value) -> Option<Explanation> {
        let mut run = Run::new(&plan.faults, Some(typed)).telling();
        answer(self.task, self.right, plan.way, &mut run)?;

        let (slips, sentences): (Vec<_>, Vec<_>) = run.told?.into_iter().unzip();
        let says = sentences
            .into_iter()
            .reduce(|first, second| text!("cause-two", first, second))?;
        Some(Explanation { slips, says })
    }

    /// Adds what it finds to a wrong answer's marking. A slip that is named already stays the first.
    pub(super) fn explain(&self, marking: &mut Marking) {
        let most_faults = if marking.slip.is_some() {
            1
        } else {
            MOST_FAULTS
        };
        let mut found = self.explanations(most_faults);
        found.retain(|explanation| {
            Some(&explanation.slips[..]) != marking.slip.as_ref().map(std::slice::from_ref)
        });

        marking.explanations = Vec::from_iter(marking.slip.map(|slip| vec![slip]));
        if marking.slip.is_none()
            && let Some(best) = found.first()
        {
            marking.slip = Some(best.slips[0]);
            marking.message = best.says.clone();
        }

        marking
            .explanations
            .extend(found.into_iter().map(|explanation| explanation.slips));
        marking.explanations.truncate(MOST_EXPLANATIONS);
    }
}

impl Problem {
    /// The task, and its right answer as the search compares it.
    fn task_and_right(&self) -> (Task, Option<Value>) {
        let task = self.task();
        let right = self
            .answer_key()
            .and_then(|answer_key| Value::of_key(answer_key, &task));
        (task, right)
    }

    /// Looks for the cause of a wrong answer. The verdict is never touched.
    pub(super) fn diagnose(&self, typed: &str, language: Language, marking: &mut Marking) {
        let prepared = budget::if_affordable(ALLOWANCE, || {
            let (task, right) = self.task_and_right();
            let answer_keys = self.all_answer_keys().unwrap_or(self.own_answer_key());
            let readings = self
                .marker(answer_keys, language)
                .read(typed)
                .unwrap_or_default();

            let values: Vec<_> = readings
                .iter()
                .filter_map(|reading| Value::of_answer(&reading.answer, &task))
                .collect();
            (task, right, values)
        });

        match prepared {
            Some((task, right, typed)) => Search {
                task: &task,
                right: right.as_ref(),
                typed: &typed,
            }
            .explain(marking),
            None => marking.explanations = Vec::from_iter(marking.slip.map(|slip| vec![slip])),
        }
        if marking.message == text!("wrong-plain") {
            marking.message = marking.message.and(&self.kind().idea());
        }
    }

    /// Every answer that comes of one fault, with its slip.
    pub(super) fn with_one_fault(&self, wanted: impl Fn(Slip) -> bool) -> Vec<(Slip, Math)> {
        let all = || {
            let (task, right) = self.task_and_right();
            let mut answers = Vec::new();

            for way in 0..ways(&task) {
                let mut faultless = Run::new(&[], None);
                let unslipped = answer(&task, right.as_ref(), way, &mut faultless);

                let slips = faultless.places.iter().map(|place| place.slip);
                for (place, slip) in slips.enumerate().filter(|&(_, slip)| wanted(slip)) {
                    let value = answer(&task, right.as_ref(), way, &mut Run::new(&[place], None));
                    let changed = value.filter(|value| Some(value) != unslipped.as_ref());
                    answers.extend(
                        changed
                            .and_then(|value| value.math(&task))
                            .map(|math| (slip, math)),
                    );
                }
            }
            answers
        };
        budget::if_affordable(ALLOWANCE, all).unwrap_or_default()
    }

    /// The answers that come of making `slip` at one place or another, found only when they are needed.
    pub(super) fn planted(&self, slip: Slip) -> impl Iterator<Item = Math> {
        let answers = std::iter::once_with(move || self.with_one_fault(|own| own == slip));
        answers.flatten().map(|(_, answer)| answer)
    }
}

/// Looks for the cause of a wrong step of practice.
pub(crate) fn diagnose_step(
    wanted: &Wanted,
    typed: &str,
    variable: char,
    language: Language,
    marking: &mut Marking,
) {
    if marking.verdict != Verdict::Wrong || marking.slip.is_some() {
        return;
    }

    let target = Target::step(wanted, variable);
    let prepared = budget::if_affordable(ALLOWANCE, || {
        let (aim, poly) = match wanted {
            Wanted::Split(product) => (Aim::Factors(Domain::Rationals), product.product()),
            Wanted::Product(poly, _) => (Aim::Factors(Domain::Rationals), poly.clone()),
            Wanted::Roots(poly, _) => (Aim::Roots(Domain::Complex), poly.clone()),
            Wanted::Pair(pair) => (Aim::Roots(Domain::Rationals), Poly::from_roots(pair)),
            Wanted::Candidates(_) => (Aim::Candidates, Poly::ZERO),
            _ => (Aim::Other, Poly::ZERO),
        };
        let task = Task::new(aim, poly, variable);

        let readings = target.readings(typed, language);
        let values: Vec<_> = readings
            .iter()
            .filter_map(|reading| Value::of_answer(&reading.answer, &task))
            .collect();
        (Value::of_key(target.answer_key(), &task), task, values)
    });

    let Some((right, task, typed)) = prepared else {
        return;
    };
    let certain = marking.message.clone();
    Search {
        task: &task,
        right: right.as_ref(),
        typed: &typed,
    }
    .explain(marking);

    // What the two numbers do make says it best.
    if matches!(wanted, Wanted::Pair(_)) {
        marking.message = certain;
    }
}
