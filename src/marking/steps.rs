//! Marking the steps of a working: one cell, or a whole row with follow-through.

use super::slips::{self, Mistake, Slip};
use super::{
    AnswerKey, Listing, Marker, Marking, Members, PolyForm, Preview, Verdict, simple_root,
};
use crate::algebra::{Domain, Number, Root, budget};
use crate::locale::Language;
use crate::notation::{Answer, Math, Symbol, ToMath};
use crate::working::{Column, Recipe, Tick, Wanted};
use crate::{math, text};

/// What a step, or a row of steps, wants from the student.
pub(crate) struct Target {
    keys: [AnswerKey; 1],
    mistakes: Vec<Mistake>,
    variable: char,
    row: Vec<Recipe>,
}

pub(crate) struct RowMarking {
    pub marking: Marking,
    /// What was typed for each cell, and how it stands.
    pub cells: Vec<(Math, Tick)>,
}

fn cell_mistakes(recipe: &Recipe) -> Vec<Mistake> {
    let Recipe {
        point,
        above,
        left: Some(Column {
            result: previous,
            coefficient,
        }),
    } = recipe
    else {
        return Vec::new();
    };
    let product = previous * point;
    let operand = |number: &Number| number.to_math().as_operand();
    let subtracted = text!(
        "mistake-subtracted",
        difference = math![above, Symbol::Minus, operand(&product)],
        point
    );
    vec![
        Slip::SignOfC.gives(AnswerKey::number(above - &product), subtracted),
        Slip::NoMultiply.gives(
            AnswerKey::number(previous + above),
            slips::no_multiply(&math![previous, Symbol::Plus, operand(above)], point),
        ),
        Slip::MultipliedTopRow.gives(
            AnswerKey::number(coefficient * point + above),
            slips::multiplied_top_row(coefficient, point),
        ),
        Slip::NoAdd.gives(
            AnswerKey::number(product.clone()),
            text!("mistake-no-add", product, above),
        ),
    ]
}

impl Target {
    pub(crate) fn step(wanted: &Wanted, variable: char) -> Self {
        let (key, mistakes) = match wanted {
            Wanted::Number(number)
            | Wanted::Candidate {
                suggested: number, ..
            } => (AnswerKey::number(number.clone()), Vec::new()),
            Wanted::Near(number, places) => (AnswerKey::Near(number.clone(), *places), Vec::new()),
            Wanted::TopRow(top) => {
                let missing = Slip::MissingZero.gives(
                    AnswerKey::Numbers(slips::without_zeros(top)),
                    slips::missing_zero(top),
                );
                let reversed = Slip::Reversed.gives(
                    AnswerKey::Numbers(top.iter().rev().cloned().collect()),
                    slips::reversed(top),
                );
                (AnswerKey::Numbers(top.clone()), vec![missing, reversed])
            }
            Wanted::Divisors(divisors) => {
                let mut members = Members::new(
                    divisors.iter().cloned().map(simple_root).collect(),
                    Listing::Candidates,
                );
                members.optional = divisors
                    .iter()
                    .map(|divisor| simple_root(-divisor))
                    .collect();
                (AnswerKey::Members(members), Vec::new())
            }
            Wanted::Roots(poly, roots) => {
                let root = |root: &Number| Root {
                    value: root.clone().into(),
                    multiplicity: poly.multiplicity(root),
                };
                (
                    AnswerKey::Members(Members::new(
                        roots.iter().map(root).collect(),
                        Listing::Roots(poly.clone(), Domain::Reals),
                    )),
                    Vec::new(),
                )
            }
            Wanted::Point(point) => {
                let says = text!("mistake-point-sign", used = -point);
                (
                    AnswerKey::number(point.clone()),
                    vec![Slip::SignOfC.gives(AnswerKey::number(-point), says)],
                )
            }
            Wanted::Cell(recipe) => (AnswerKey::number(recipe.value()), cell_mistakes(recipe)),
            Wanted::Poly(poly, _) => (AnswerKey::expanded(poly.clone()), Vec::new()),
            Wanted::Multiple(poly, _) => (
                AnswerKey::Poly(poly.clone(), PolyForm::Multiple),
                Vec::new(),
            ),
            Wanted::Scaled(poly, _) => {
                let says = text!("mistake-member-sign");
                (
                    AnswerKey::Poly(poly.clone(), PolyForm::PositiveMultiple),
                    vec![
                        Slip::NotNegated
                            .gives(AnswerKey::Poly(-poly, PolyForm::PositiveMultiple), says),
                    ],
                )
            }
            Wanted::Signs(signs) => (AnswerKey::Signs(signs.clone()), Vec::new()),
        };
        let variable = if let Wanted::Poly(_, own)
        | Wanted::Scaled(_, own)
        | Wanted::Multiple(_, own) = wanted
        {
            *own
        } else {
            variable
        };
        Self {
            keys: [key],
            mistakes,
            variable,
            row: Vec::new(),
        }
    }

    /// A whole bottom row of the scheme.
    pub(crate) fn row(row: Vec<Recipe>, variable: char) -> Self {
        let top: Vec<_> = row.iter().map(|recipe| recipe.above.clone()).collect();
        let mistakes = row.first().map_or(Vec::new(), |first| {
            slips::scheme_mistakes(&top, &first.point, |row| Some(AnswerKey::Numbers(row)))
        });
        Self {
            keys: [AnswerKey::Numbers(row.iter().map(Recipe::value).collect())],
            mistakes,
            variable,
            row,
        }
    }

    fn marker(&self, language: Language) -> Marker<'_> {
        Marker::new(&self.keys, language, self.variable)
    }

    pub(crate) fn preview(&self, typed: &str, language: Language) -> Preview {
        self.marker(language).preview(typed)
    }

    #[cfg(test)]
    pub(crate) fn answer(&self) -> Math {
        self.keys[0].math(self.variable)
    }

    /// The numbers that were typed, if they can be read and there are `count` of them.
    pub(crate) fn numbers(
        &self,
        typed: &str,
        language: Language,
        count: usize,
    ) -> Option<Vec<Number>> {
        let answers = budget::metered(|| self.marker(language).read(typed))
            .ok()?
            .ok()?;
        answers.into_iter().find_map(|answer| match answer {
            Answer::List(entries) if entries.len() == count => entries
                .iter()
                .map(|entry| entry.scalar.number().cloned())
                .collect(),
            _ => None,
        })
    }

    pub(crate) fn mark(&self, typed: &str, language: Language) -> RowMarking {
        let mut marking = self.marker(language).mark(typed, || self.mistakes.clone());
        let numbers = self
            .numbers(typed, language, self.row.len())
            .filter(|_| marking.verdict == Verdict::Wrong);
        let ticks = numbers.and_then(|numbers| {
            budget::metered(|| self.follow_through(&numbers, &mut marking)).ok()
        });
        RowMarking {
            marking,
            cells: ticks.unwrap_or_default(),
        }
    }

    /// Recomputes each cell from the student's own previous one, so that one slip marks one cell.
    fn follow_through(&self, typed: &[Number], marking: &mut Marking) -> Vec<(Math, Tick)> {
        let previous = |column: usize| column.checked_sub(1).map(|before| &typed[before]);
        let tick = |column: usize| match &self.row[column] {
            recipe if typed[column] == recipe.value() => Tick::Right,
            recipe if typed[column] == recipe.after(previous(column)) => Tick::Follows,
            _ => Tick::Wrong,
        };
        let ticks: Vec<_> = (0..typed.len()).map(tick).collect();
        if let Some(column) = ticks
            .iter()
            .position(|tick| *tick == Tick::Wrong)
            .filter(|_| marking.slip.is_none())
        {
            marking.message = text!("row-cell-wrong", place = column + 1, typed = typed[column]);
            let made = |mistake: &Mistake| matches!(&mistake.key, AnswerKey::Numbers(numbers) if numbers[0] == typed[column]);
            if let Some(mistake) = cell_mistakes(&self.row[column]).into_iter().find(made) {
                (marking.message, marking.slip) =
                    (marking.message.and(&mistake.says), Some(mistake.slip));
            }
            if ticks.contains(&Tick::Follows) {
                marking.message = marking.message.and(&text!("row-follows"));
            }
        }
        typed.iter().map(Number::to_math).zip(ticks).collect()
    }
}
