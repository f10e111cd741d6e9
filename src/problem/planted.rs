//! A division worked with one slip in it, and rightly from there on.

use super::{Dice, Kind, Level, Problem};
use crate::algebra::Number;
use crate::locale::{Language, Text};
use crate::marking::{AnswerKey, Marking, Mistake, Slip, Target};
use crate::notation::{Math, ToMath};
use crate::text;
use crate::working::{PlantedCell, Recipe, Table, Then, Wanted, Working};

/// Problems drawn in search of one that can hold the slip that is wished for.
const DRAWS: usize = 6;

pub(crate) struct Planted {
    pub problem: Problem,
    pub working: Working,
    /// The step that is wrong.
    pub step: usize,
    pub slip: Slip,
    /// What is wrong with it.
    pub why: Text,
    /// What the step should have been; `None` for the answer.
    wanted: Option<Wanted>,
}

/// A slip, and the step of the right working at which it could be made.
#[derive(Clone)]
struct Chance {
    step: usize,
    wanted: Option<Wanted>,
    mistake: Mistake,
}

/// Every slip that would show in a step of the table or in reading it.
fn chances(problem: &Problem, right: &Working) -> Vec<Chance> {
    let variable = problem.variable();
    let table = &right.steps[..right.steps_before_answer()];
    let mut chances = Vec::new();

    for (step, ask) in table
        .iter()
        .enumerate()
        .filter_map(|(at, step)| Some((at, step.ask.as_ref()?)))
    {
        let target = Target::step(&ask.wanted, variable);
        for mistake in target.mistakes() {
            let written = mistake.answer_key.math(variable).bare();
            if target.mark(&written, Language::ENGLISH).marking.slip == Some(mistake.slip) {
                chances.push(Chance {
                    step,
                    wanted: Some(ask.wanted.clone()),
                    mistake: mistake.clone(),
                });
            }
        }
    }

    let misread = problem
        .mistakes()
        .into_iter()
        .filter(|mistake| mistake.slip == Slip::QuotientDegree);
    chances.extend(misread.map(|mistake| Chance {
        step: table.len(),
        wanted: None,
        mistake,
    }));
    chances
}

fn planted_cell(recipe: &Recipe, column: usize, slip: Slip, sum: Number) -> PlantedCell {
    let product = match slip {
        Slip::SignOfC | Slip::NoAdd => recipe.value() - &recipe.above,
        _ => &sum - &recipe.above,
    };

    PlantedCell {
        column,
        product,
        sum,
    }
}

/// The working of one who takes the chance.
fn worked_with(chance: &Chance, right: &Working, variable: char) -> Working {
    let mut top = Vec::new();
    let mut point = Number::ZERO;
    for ask in right.steps.iter().filter_map(|step| step.ask.as_ref()) {
        match &ask.wanted {
            Wanted::TopRow(numbers) => top.clone_from(numbers),
            Wanted::Point(number) => point = number.clone(),
            _ => {}
        }
    }

    let mut cell = None;
    if let AnswerKey::Numbers(slipped) = &chance.mistake.answer_key {
        match (&chance.wanted, &right.steps[chance.step].scheme) {
            (Some(Wanted::Cell(recipe)), Some(scheme)) => {
                cell = Some(planted_cell(
                    recipe,
                    scheme.column,
                    chance.mistake.slip,
                    slipped[0].clone(),
                ));
            }
            (Some(Wanted::Point(_)), _) => point = slipped[0].clone(),
            _ => top.clone_from(slipped),
        }
    }

    // With no powers over it, the table does not give a missing column away.
    let mut working = Working::default();
    let mut table = Table::open::<Number>(&mut working, &top, None, None).with_planted(cell);
    working.step(text!("spot-top-row", row = Math::list(&top)));

    let point_cell = table.begin_row(&mut working, &point);
    working.step(text!("spot-point", point));
    table.fill_row(&mut working, &point, point_cell, Then::Stay);

    let answer = match chance.wanted {
        Some(_) => Math::division(
            &Math::poly(&table.quotient(), variable),
            &table.last_entry().to_math(),
        ),
        None => chance.mistake.answer_key.math(variable),
    };
    working.line(answer.clone());
    working.step(text!("answer-is", answer));
    working
}

impl Planted {
    /// With the slip that is `wished` for, if a division can hold it.
    pub(crate) fn generate(dice: &mut Dice, wished: Option<Slip>) -> Option<Self> {
        let mut planted = None;

        for _ in 0..DRAWS {
            let level = dice.pick(&[Level::Two, Level::Three]);
            let problem = Problem::generate(Kind::Divide, level, dice, |_| true)?;
            let own = Self::in_problem(problem, dice, wished);

            let is_as_wished = wished.is_none_or(|slip| own.slip == slip);
            planted = Some(own);
            if is_as_wished {
                break;
            }
        }

        planted
    }

    fn in_problem(problem: Problem, dice: &mut Dice, wished: Option<Slip>) -> Self {
        let right = problem.working(&[]);
        let mut chances = chances(&problem, &right);

        // The slip is drawn first, or those that fit every cell would crowd out the others.
        let mut slips: Vec<_> = chances.iter().map(|chance| chance.mistake.slip).collect();
        slips.sort();
        slips.dedup();
        let slip = wished
            .filter(|slip| slips.contains(slip))
            .unwrap_or_else(|| dice.pick(&slips));

        chances.retain(|chance| chance.mistake.slip == slip);
        let chance = dice.pick(&chances);

        Self {
            working: worked_with(&chance, &right, problem.variable()),
            problem,
            step: chance.step,
            slip,
            why: chance.mistake.says,
            wanted: chance.wanted,
        }
    }

    /// Marks what a student would put in the place of the wrong step.
    pub(crate) fn mark_mend(&self, typed: &str, language: Language) -> Marking {
        match self.target() {
            Some(target) => target.mark(typed, language).marking,
            None => self.problem.mark(typed, language),
        }
    }

    /// What should stand there.
    pub(crate) fn mend(&self) -> Math {
        match self.target() {
            Some(target) => target.answer(),
            None => self.problem.answer().cloned().unwrap_or_default(),
        }
    }

    pub(crate) fn mend_prompt(&self) -> Text {
        match self.wanted {
            Some(Wanted::TopRow(_)) => text!("spot-ask-top-row"),
            Some(Wanted::Cell(_)) => text!("spot-ask-cell"),
            Some(_) => text!("spot-ask-point"),
            None => text!("spot-ask-answer"),
        }
    }

    fn target(&self) -> Option<Target> {
        Some(Target::step(self.wanted.as_ref()?, self.problem.variable()))
    }
}
