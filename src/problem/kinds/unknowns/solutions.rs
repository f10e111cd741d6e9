//! The real values of the letters that meet all the conditions.

use crate::algebra::{Domain, Factorisation, Lettered, Number, Root, System, Unsolved};
use crate::marking::{AnswerKey, Listing, Members, simple_root};
use crate::problem::Fault;
use crate::problem::input::GIVEN;
use crate::problem::routes::conditions::{Conditions, refusal};
use crate::text;

pub(super) struct Solutions {
    /// What must be 0.
    pub equations: Vec<Lettered>,
    pub system: System,
    /// The values of the system's last letter, if it has one.
    pub roots: Vec<Root>,
    pub answer_key: AnswerKey,
}

/// With real letters, a complex equation is two.
fn in_real_parts(equations: &[Lettered]) -> Vec<Lettered> {
    let parts = |equation: &Lettered| {
        [
            equation.map(Number::real_part),
            equation.map(Number::imaginary_part),
        ]
    };
    equations
        .iter()
        .flat_map(parts)
        .filter(|part| !part.is_zero())
        .collect()
}

impl Solutions {
    /// `asked` is what to find in the place of the letters themselves.
    pub(super) fn new(
        poly: &Lettered,
        conditions: &Conditions,
        letters: &[char],
        asked: Option<&Lettered>,
    ) -> Result<Self, Fault> {
        let equations = in_real_parts(&conditions.about_values().equations(poly));
        let system = System::solve(&equations).map_err(refusal)?;

        let mut roots = Vec::new();
        if let Some((_, last)) = &system.last {
            roots = Factorisation::new(last)
                .roots(Domain::Reals)
                .unwrap_or_default();
            if roots.is_empty() {
                return Err(refusal(Unsolved::Contradictory));
            }
        }

        let mut solutions = Self {
            equations,
            system,
            roots,
            answer_key: AnswerKey::Numbers(Vec::new()),
        };
        solutions.answer_key = solutions.answer_for(letters, asked)?;
        Ok(solutions)
    }

    /// `expression` in each of the solutions. `None` if one of them cannot be written exactly.
    pub(super) fn each_of(&self, expression: &Lettered) -> Option<Vec<Lettered>> {
        let reduced = self.system.reduced(expression);
        let Some((letter, _)) = &self.system.last else {
            return Some(vec![reduced]);
        };

        self.roots
            .iter()
            .map(|root| Some(reduced.at(*letter, &root.value.as_exact()?.into())))
            .collect()
    }

    fn numbers_for(&self, expression: &Lettered) -> Result<Vec<Number>, Fault> {
        let values = self
            .each_of(expression)
            .ok_or_else(|| refusal(Unsolved::Beyond))?;
        let numbers: Option<Vec<_>> = values.iter().map(Lettered::as_number).collect();

        numbers.ok_or_else(|| GIVEN.fault(text!("given-too-few")))
    }

    fn answer_for(&self, letters: &[char], asked: Option<&Lettered>) -> Result<AnswerKey, Fault> {
        let listed = |values: Vec<Root>, letter| {
            AnswerKey::Members(Members::new(values, Listing::Values(letter)))
        };
        let simple = |numbers: Vec<Number>| numbers.into_iter().map(simple_root).collect();

        if let Some(asked) = asked {
            let numbers = self.numbers_for(asked)?;
            if numbers.iter().all(|number| *number == numbers[0]) {
                return Ok(AnswerKey::number(numbers[0].clone()));
            }
            return Ok(listed(simple(numbers), None));
        }

        match *letters {
            [letter] if self.system.last.is_some() => {
                let once = |root: &Root| Root {
                    multiplicity: 1,
                    ..root.clone()
                };
                Ok(listed(self.roots.iter().map(once).collect(), Some(letter)))
            }
            [letter] => Ok(listed(
                simple(self.numbers_for(&Lettered::letter(letter))?),
                Some(letter),
            )),
            _ => {
                let mut wanted = vec![Vec::new(); self.roots.len().max(1)];
                for &letter in letters {
                    for (solution, value) in wanted
                        .iter_mut()
                        .zip(self.numbers_for(&Lettered::letter(letter))?)
                    {
                        solution.push(value);
                    }
                }
                Ok(AnswerKey::Solutions {
                    letters: letters.to_vec(),
                    wanted,
                })
            }
        }
    }
}
