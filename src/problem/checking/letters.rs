//! Lines about the letters that are to be found. Such a line is true if the solution meets it.

use super::chains::stands;
use super::world::{Objection, Ruling, World, solutions_of};
use crate::algebra::{Lettered, Number};
use crate::notation::{Link, Member, Relations, form};
use crate::problem::Kind;
use crate::problem::diagnosis::{Search, Value};
use crate::problem::input::FIND;
use crate::problem::routes::conditions::derivative;
use crate::problem::task::{Aim, Letters};
use crate::text;

fn at_solution(value: &Lettered, letters: &[char], solution: &[Number]) -> Lettered {
    letters
        .iter()
        .zip(solution)
        .fold(value.clone(), |so_far, (&letter, number)| {
            so_far.at(letter, &number.into())
        })
}

/// `None` where it cannot be told.
fn is_met(difference: &Lettered, link: Link) -> Option<bool> {
    match difference.as_number() {
        Some(number) => stands(&number, link, &Number::ZERO),
        None => (link == Link::Equals).then_some(false),
    }
}

impl World {
    /// The values that a member may have: more than one with a ±.
    fn lettered(&self, member: &Member, task: &Letters) -> Option<Vec<Lettered>> {
        let variable = self.task.variable;
        let is_subject = |name: &char| "PWfp".contains(*name);

        let values = match member {
            Member::Blank => vec![self.current_in_letters.clone()?],
            Member::Function { name, order } if is_subject(name) => {
                vec![derivative(&task.poly, variable, *order)]
            }
            Member::ValueAt { name, order, point } if is_subject(name) => {
                vec![derivative(&task.poly, variable, *order).at(variable, point)]
            }
            Member::Expr(expr) if !expr.has_decimal() || expr.has_letter() => expr
                .each_sign()
                .iter()
                .map(|choice| choice.lettered(variable).ok())
                .collect::<Option<_>>()?,
            _ => return None,
        };

        let is_known = |letter: &char| *letter == variable || task.unknown.contains(letter);
        values
            .iter()
            .all(|value| value.letters().iter().all(is_known))
            .then_some(values)
    }

    pub(super) fn as_about_letters(&mut self, relations: &Relations) -> Option<Ruling> {
        let Aim::Letters(task) = self.task.aim.clone() else {
            return None;
        };
        let variable = self.task.variable;

        let members: Option<Vec<_>> = relations
            .members
            .iter()
            .map(|member| self.lettered(member, &task))
            .collect();
        let Some(members) =
            members.filter(|members| members.len() > 1 && !self.solutions.is_empty())
        else {
            return Some(Ruling::Unknown);
        };
        self.current_in_letters = members.last().and_then(|last| last.first()).cloned();

        for (pair, &link) in members.windows(2).zip(&relations.links) {
            for difference in pair[1].iter().map(|right| &pair[0][0] - right) {
                // With a number on one side it is an equation for the variable, and no identity.
                if difference.degree_in(variable) > 0 && pair[1][0].degree_in(variable) == 0 {
                    return Some(Ruling::Unknown);
                }

                let met: Vec<_> = self
                    .solutions
                    .iter()
                    .map(|solution| {
                        is_met(&at_solution(&difference, &task.unknown, solution), link)
                    })
                    .collect();
                if met.contains(&Some(true)) {
                    continue;
                }
                if met.contains(&None) {
                    return Some(Ruling::Unknown);
                }

                self.take_equation(&difference, &task);
                return Some(Ruling::Fails(
                    self.objection_to_equation(&difference, &task),
                ));
            }
        }

        self.note_letter(relations, &members);
        Some(Ruling::Holds(text!("line-true")))
    }

    fn note_letter(&mut self, relations: &Relations, members: &[Vec<Lettered>]) {
        let letter = relations.members[0]
            .expr()
            .and_then(|expr| expr.as_letter(self.task.variable));
        let is_finished = relations
            .members
            .last()
            .and_then(Member::expr)
            .is_some_and(|expr| {
                expr.each_sign()
                    .iter()
                    .all(|choice| form::collected(choice).is_ok())
            });

        if let Some(letter) = letter
            && is_finished
            && relations.links.iter().all(|&link| link == Link::Equals)
        {
            self.found.extend(
                members
                    .last()
                    .into_iter()
                    .flatten()
                    .filter_map(Lettered::as_number)
                    .map(|number| (letter, number)),
            );
        }
    }

    /// The solutions that come of putting a wrong equation in the place of each true one in turn.
    fn take_equation(&mut self, wrong: &Lettered, task: &Letters) {
        let equations = task.conditions.equations(&task.poly);
        let own: Vec<_> = wrong
            .by_powers_of(self.task.variable)
            .into_values()
            .collect();

        self.solutions = solutions_of(&own, &task.unknown);
        for replaced in 0..equations.len() {
            let system = [&equations[..replaced], &own, &equations[replaced + 1..]].concat();
            self.solutions.extend(solutions_of(&system, &task.unknown));
        }
    }

    fn objection_to_equation(&self, wrong: &Lettered, task: &Letters) -> Objection {
        if wrong.as_number().is_some() {
            return Objection {
                is_sure: true,
                ..Objection::new(text!("line-not-as-before"))
            };
        }

        let right = Value::Numbers(vec![Number::ZERO; task.unknown.len()]);
        let typed: Vec<_> = self.solutions.iter().cloned().map(Value::Numbers).collect();
        match (Search {
            task: &self.task,
            right: Some(&right),
            typed: &typed,
        })
        .explanations(1)
        .into_iter()
        .next()
        {
            Some(best) => Objection::named(best.slips[0], best.says),
            None => Objection::new(text!("line-other-letters")),
        }
    }

    /// Whether every value of every letter has been written down.
    pub(super) fn has_all_letters(&self) -> bool {
        let Aim::Letters(task) = &self.task.aim else {
            return false;
        };
        let is_found = |solution: &Vec<Number>| {
            task.unknown
                .iter()
                .zip(solution)
                .all(|(&letter, value)| self.found.contains(&(letter, value.clone())))
        };

        let asks_letters = self.problem.kind() != Kind::Remainder
            && self.problem.draft().typed(FIND.name).is_none();
        asks_letters && !self.solutions.is_empty() && self.solutions.iter().all(is_found)
    }
}
