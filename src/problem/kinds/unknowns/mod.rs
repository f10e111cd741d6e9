//! The letters in a polynomial, from what is known of it.

mod generator;
mod solutions;
mod written;

use self::generator::generate;
use self::solutions::Solutions;
use super::prelude::*;
use crate::algebra::Limit;
use crate::algebra::budget::MAX_DEGREE;
use crate::notation::{LetteredStatement, Side, Sought, value_at};
use crate::problem::given::letters_in;
use crate::problem::input::{FIND, GIVEN};
use crate::problem::routes::conditions::{Conditions, known};
use crate::problem::routes::direct;
use crate::problem::task::Letters;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-unknowns"),
    idea: || text!("idea-unknowns"),
    lesson: "unknowns",
    stage: Stage::Last,
    is_core: false,
    inputs: &[
        POLY.with_example("x^3 + ax^2 + bx - 6"),
        GIVEN.with_example("P mod (x - 1) = 0; P(-2) = 0"),
        FIND,
        direct::ROUTE,
    ],
    build,
    generate: Some(generate),
};

struct Unknowns {
    poly: LetteredStatement,
    conditions: Conditions,
    letters: Vec<char>,
    /// What is asked for in the place of the letters themselves.
    find: Option<LetteredStatement>,
    solutions: Solutions,
    route: Route,
}

fn build(given: &mut Given) -> Built {
    let poly = given.lettered_subject()?;
    let variable = poly.variable;
    if poly.value.degree_in(variable) > MAX_DEGREE {
        return Err(POLY.fault(Limit::Degree.into()));
    }

    let conditions = Conditions::read(given)?;
    let letters = letters_in(POLY, conditions.parts().chain([&poly.value]), variable)?;
    if letters.is_empty() {
        return Err(POLY.fault(text!("unknowns-no-letter")));
    }

    let find = given.has(FIND).then(|| given.lettered(FIND)).transpose()?;
    if let Some(find) = &find
        && !find
            .value
            .letters()
            .iter()
            .all(|letter| letters.contains(letter))
    {
        return Err(FIND.fault(text!(
            "unknowns-find-letters",
            letters = Math::list(&letters)
        )));
    }

    let asked = find.as_ref().map(|find| &find.value);
    let solutions = Solutions::new(&poly.value, &conditions, &letters, asked)?;
    Ok(Box::new(Unknowns {
        poly,
        conditions,
        letters,
        find,
        solutions,
        route: given.route()?,
    }))
}

impl Unknowns {
    fn conditions_and_wanted(&self) -> Text {
        let wanted = match &self.find {
            Some(find) => find.shown.clone(),
            None => Math::joined(&self.letters, Symbol::PairSeparator),
        };
        self.conditions
            .in_words()
            .and(&text!("question-unknowns-find", wanted))
    }

    /// The answer of one who reads each side of the conditions so.
    fn answer_with(&self, misread: impl Fn(&Side) -> Side) -> Option<AnswerKey> {
        let conditions = self.conditions.about_values().changed(misread);
        let asked = self.find.as_ref().map(|find| &find.value);

        Some(
            Solutions::new(&self.poly.value, &conditions, &self.letters, asked)
                .ok()?
                .answer_key,
        )
    }
}

impl Method for Unknowns {
    fn aim(&self) -> Aim {
        Aim::Letters(Box::new(Letters {
            poly: self.poly.value.clone(),
            conditions: self.conditions.about_values(),
            unknown: self.letters.clone(),
        }))
    }

    fn question(&self) -> Text {
        let poly = value_at(&self.poly.variable).equals(&self.poly.shown);
        text!("question-unknowns-poly", poly).and(&self.conditions_and_wanted())
    }

    fn question_by_name(&self) -> Option<Text> {
        Some(self.conditions_and_wanted())
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(self.solutions.answer_key.clone())
    }

    fn shape(&self) -> Option<Shape> {
        let find = self.find.as_ref()?;

        let mut solutions = vec![Vec::new(); self.solutions.roots.len().max(1)];
        for &letter in &self.letters {
            let values = self.solutions.each_of(&Lettered::letter(letter))?;
            for (solution, value) in solutions.iter_mut().zip(values) {
                solution.push(value);
            }
        }

        Some(Shape::Sought(Box::new(Sought {
            value: find.value.clone(),
            shown: find.shown.clone(),
            letters: self.letters.clone(),
            solutions,
            shape: self.solutions.answer_key.shape(),
        })))
    }

    fn found(&self) -> Option<Poly> {
        let [found] = &self.solutions.each_of(&self.poly.value)?[..] else {
            return None;
        };
        found.as_poly(self.poly.variable)
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let at_opposite = self.answer_with(|side| match side {
            Side::At { order, point } => Side::At {
                order: *order,
                point: -point,
            },
            other => other.clone(),
        });
        let all_exact = self.answer_with(|side| match side {
            Side::Known(value, _) if value.as_number().is_some() => known(Lettered::ZERO),
            other => other.clone(),
        });
        let swapped = match self.solutions.answer_key.clone() {
            AnswerKey::Solutions {
                letters,
                mut wanted,
            } if letters.len() == 2 => {
                for values in &mut wanted {
                    values.reverse();
                }
                Some(AnswerKey::Solutions { letters, wanted })
            }
            _ => None,
        };

        let slipped = [
            (Slip::SignOfC, at_opposite, text!("mistake-points-turned")),
            (
                Slip::IgnoredRemainder,
                all_exact,
                text!("mistake-remainders-ignored"),
            ),
            (
                Slip::LettersSwapped,
                swapped,
                text!("mistake-letters-swapped"),
            ),
        ];
        slipped
            .into_iter()
            .filter_map(|(slip, answer_key, says)| Some(slip.gives(answer_key?, says)))
            .collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        self.write_equations(working);
        working.conclude();
        self.write_solving(working);
    }
}
