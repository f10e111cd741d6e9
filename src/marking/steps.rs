//! Marking the steps of a working: one cell, or a whole row with follow-through.

use super::{
    Alphabet, AnswerKey, Listing, Marker, Marking, Members, Mistake, PolyForm, Preview, Slip,
    Verdict, simple_root, slips,
};
use crate::algebra::{Domain, Number, Poly, Root, budget};
use crate::locale::Language;
use crate::notation::{Answer, Math, Reading, Symbol, ToMath};
use crate::working::{Recipe, Tick, Wanted};
use crate::{math, text};

/// What a step, or a row of steps, wants from the student.
pub(crate) struct Target {
    answer_key: AnswerKey,
    mistakes: Vec<Mistake>,
    variable: char,
    /// Empty for a single step.
    row: Vec<Recipe>,
    /// How many cells of the table's row come before these.
    skipped: usize,
}

pub(crate) struct RowMarking {
    pub marking: Marking,
    /// What was typed for each cell, and how it stands.
    pub cells: Vec<(Math, Tick)>,
}

impl Target {
    pub(crate) fn step(wanted: &Wanted, variable: char) -> Self {
        let variable = match wanted {
            Wanted::Poly(_, own) | Wanted::Scaled(_, own) | Wanted::Multiple(_, own) => *own,
            _ => variable,
        };

        Self {
            answer_key: step_answer_key(wanted, variable),
            mistakes: step_mistakes(wanted),
            variable,
            row: Vec::new(),
            skipped: 0,
        }
    }

    /// A bottom row of the scheme, without the `skipped` cells at its start.
    pub(crate) fn row(row: Vec<Recipe>, skipped: usize, variable: char) -> Self {
        let mistakes = if skipped == 0 {
            row_mistakes(&row)
        } else {
            Vec::new()
        };
        let values = row.iter().map(Recipe::value).collect();

        Self {
            answer_key: AnswerKey::Numbers(values),
            mistakes,
            variable,
            row,
            skipped,
        }
    }

    fn marker(&self, language: Language) -> Marker<'_> {
        let answer_keys = std::slice::from_ref(&self.answer_key);
        Marker::new(answer_keys, language, self.variable)
    }

    pub(crate) fn preview(&self, typed: &str, language: Language) -> Preview {
        self.marker(language).preview(typed)
    }

    pub(crate) fn answer_key(&self) -> &AnswerKey {
        &self.answer_key
    }

    pub(crate) fn readings(&self, typed: &str, language: Language) -> Vec<Reading> {
        self.marker(language).read(typed).unwrap_or_default()
    }

    pub(crate) fn mistakes(&self) -> &[Mistake] {
        &self.mistakes
    }

    pub(crate) fn answer(&self) -> Math {
        self.answer_key.math(self.variable)
    }

    /// The numbers that were typed, if they can be read and there are `count` of them.
    pub(crate) fn numbers(
        &self,
        typed: &str,
        language: Language,
        count: usize,
    ) -> Option<Vec<Number>> {
        let Ok(Ok(answers)) = budget::metered(|| self.marker(language).read(typed)) else {
            return None;
        };

        answers
            .into_iter()
            .find_map(|reading| match reading.answer {
                Answer::List(items) if items.len() == count => {
                    let numbers = items.iter().map(|item| item.scalar.number().cloned());
                    numbers.collect()
                }
                _ => None,
            })
    }

    /// How many numbers or signs the likeliest reading has.
    pub(crate) fn count_in(&self, typed: &str, language: Language) -> Option<usize> {
        let readings = budget::metered(|| self.marker(language).read(typed));
        match &readings.ok()?.ok()?.first()?.answer {
            Answer::List(items) => Some(items.len()),
            Answer::Signs(signs) => Some(signs.len()),
            _ => None,
        }
    }

    pub(crate) fn mark(&self, typed: &str, language: Language) -> RowMarking {
        let mut marking = self.marker(language).mark(typed, || self.mistakes.clone());
        let mut cells = Vec::new();

        if marking.verdict == Verdict::Wrong
            && let Some(numbers) = self.numbers(typed, language, self.row.len())
        {
            let followed = budget::metered(|| self.follow_through(&numbers, &mut marking));
            cells = followed.unwrap_or_default();
        }

        // A number too many or too few is a slip of the finger, unless a known mistake explains it.
        if marking.verdict == Verdict::Wrong
            && marking.slip.is_none()
            && self.is_miscounted(typed, language)
        {
            marking.verdict = Verdict::Unreadable;
            marking.span = Some(0..typed.chars().count());
        }
        RowMarking { marking, cells }
    }

    fn is_miscounted(&self, typed: &str, language: Language) -> bool {
        let wanted = match &self.answer_key {
            AnswerKey::Numbers(numbers) => numbers.len(),
            AnswerKey::Signs(signs) => signs.len(),
            _ => return false,
        };

        self.count_in(typed, language)
            .is_some_and(|count| count != wanted && count > 0)
    }

    /// Recomputes each cell from the student's own previous one, so that one slip marks one cell.
    fn follow_through(&self, typed: &[Number], marking: &mut Marking) -> Vec<(Math, Tick)> {
        let ticks: Vec<_> = (0..typed.len())
            .map(|column| self.tick(typed, column))
            .collect();

        if marking.slip.is_none()
            && let Some(column) = ticks.iter().position(|&tick| tick == Tick::Wrong)
        {
            self.explain_cell(column, &typed[column], marking);
            if ticks.contains(&Tick::Follows) {
                // The cells after it bear out that this one alone went wrong.
                marking.slip.get_or_insert(Slip::OneCell);
                marking.message = marking.message.and(&text!("row-follows"));
            }
        }

        typed.iter().map(Number::to_math).zip(ticks).collect()
    }

    fn tick(&self, typed: &[Number], column: usize) -> Tick {
        let recipe = &self.row[column];
        let previous = typed[..column].last();

        if typed[column] == recipe.value() {
            Tick::Right
        } else if previous.is_some() && typed[column] == recipe.after(previous) {
            Tick::Follows
        } else {
            Tick::Wrong
        }
    }

    /// Points to a wrong cell, and names the slip that gives its number if there is one.
    fn explain_cell(&self, column: usize, typed: &Number, marking: &mut Marking) {
        marking.message = text!("row-cell-wrong", place = self.skipped + column + 1, typed);

        let was_made = |mistake: &Mistake| match &mistake.answer_key {
            AnswerKey::Numbers(numbers) => numbers[0] == *typed,
            _ => false,
        };
        if let Some(mistake) = cell_mistakes(&self.row[column]).into_iter().find(was_made) {
            marking.message = marking.message.and(&mistake.says);
            marking.slip = Some(mistake.slip);
        }
    }
}

fn step_answer_key(wanted: &Wanted, variable: char) -> AnswerKey {
    match wanted {
        Wanted::Number(number) | Wanted::Point(number) => AnswerKey::number(number.clone()),
        Wanted::Candidate { suggested, .. } => AnswerKey::number(suggested.clone()),
        Wanted::Near(number, places) => AnswerKey::Near(number.clone(), *places),
        Wanted::TopRow(numbers) | Wanted::Numbers(numbers) => AnswerKey::Numbers(numbers.clone()),
        Wanted::Divisors(divisors) => {
            let whole = divisors.last().cloned().unwrap_or(Number::ONE);
            of_either_sign(divisors, Listing::Divisors(whole))
        }
        Wanted::Candidates(positive) => of_either_sign(positive, Listing::Candidates),
        Wanted::Product(poly, factors) => {
            AnswerKey::Poly(poly.clone(), PolyForm::Product(*factors))
        }
        Wanted::Split(product) => {
            let factors = product
                .factors
                .iter()
                .map(|factor| factor.exponent)
                .sum::<usize>();
            AnswerKey::Poly(product.product(), PolyForm::Product(factors.min(2)))
        }
        Wanted::Pair(numbers) => AnswerKey::Members(Members::new(
            numbers.clone().map(simple_root).into(),
            Listing::Pair,
        )),
        Wanted::Lettered(value, letters) => AnswerKey::in_letters(
            value.clone(),
            &Alphabet {
                variable,
                letters: letters.clone(),
            },
        ),
        Wanted::Roots(poly, roots) => AnswerKey::Members(as_roots_of(poly, roots)),
        Wanted::Cell(recipe) => AnswerKey::number(recipe.value()),
        Wanted::Poly(poly, _) => AnswerKey::expanded(poly.clone()),
        Wanted::Multiple(poly, _) => AnswerKey::Poly(poly.clone(), PolyForm::Multiple),
        Wanted::Scaled(poly, _) => AnswerKey::Poly(poly.clone(), PolyForm::PositiveMultiple),
        Wanted::Signs(signs) => AnswerKey::Signs(signs.clone()),
    }
}

/// Numbers whose negatives may be listed too.
fn of_either_sign(numbers: &[Number], listing: Listing) -> AnswerKey {
    let positive = numbers.iter().cloned().map(simple_root);
    let negative = numbers.iter().map(|number| simple_root(-number));

    AnswerKey::Members(Members {
        optional: negative.collect(),
        ..Members::new(positive.collect(), listing)
    })
}

fn as_roots_of(poly: &Poly, numbers: &[Number]) -> Members {
    let roots = numbers.iter().map(|number| Root {
        value: number.clone().into(),
        multiplicity: poly.multiplicity(number),
    });
    Members::new(roots.collect(), Listing::Roots(poly.clone(), Domain::Reals))
}

fn step_mistakes(wanted: &Wanted) -> Vec<Mistake> {
    match wanted {
        Wanted::TopRow(top) => top_row_mistakes(top),
        Wanted::Cell(recipe) => cell_mistakes(recipe),
        Wanted::Point(point) => {
            let says = text!("mistake-point-sign", used = -point);
            vec![Slip::SignOfC.gives(AnswerKey::number(-point), says)]
        }
        Wanted::Scaled(poly, _) => {
            let negated = AnswerKey::Poly(-poly, PolyForm::PositiveMultiple);
            vec![Slip::NotNegated.gives(negated, text!("mistake-member-sign"))]
        }
        _ => Vec::new(),
    }
}

fn top_row_mistakes(top: &[Number]) -> Vec<Mistake> {
    let without_zeros = AnswerKey::Numbers(slips::without_zeros(top));
    let backwards = AnswerKey::Numbers(top.iter().rev().cloned().collect());

    vec![
        Slip::MissingZero.gives(without_zeros, slips::missing_zero(top)),
        Slip::Reversed.gives(backwards, slips::reversed(top)),
    ]
}

fn row_mistakes(row: &[Recipe]) -> Vec<Mistake> {
    let Some(first) = row.first() else {
        return Vec::new();
    };

    let top: Vec<_> = row.iter().map(|recipe| recipe.above.clone()).collect();
    slips::scheme_mistakes(&top, &first.point, |row| Some(AnswerKey::Numbers(row)))
}

fn cell_mistakes(recipe: &Recipe) -> Vec<Mistake> {
    let Recipe { point, above, left } = recipe;
    let Some(left) = left else {
        return Vec::new();
    };

    let product = &left.result * point;
    let difference = math![above, Symbol::Minus, product.to_math().as_operand()];
    let sum = math![left.result, Symbol::Plus, above.to_math().as_operand()];

    let subtracted = text!("mistake-subtracted", difference, point);
    let not_multiplied = slips::no_multiply(&sum, point);
    let from_top_row = slips::multiplied_top_row(&left.coefficient, point);
    let not_added = text!("mistake-no-add", product, above);

    let terms = math![above, Symbol::Plus, product.to_math().as_operand()];
    let wrong_sign = text!("cause-cell-sign", sum = terms);
    let mistake = |slip: Slip, value: Number, says| slip.gives(AnswerKey::number(value), says);
    let by_top_row = &left.coefficient * point + above;
    vec![
        mistake(Slip::SignOfC, above - &product, subtracted),
        mistake(Slip::NoMultiply, &left.result + above, not_multiplied),
        mistake(Slip::MultipliedTopRow, by_top_row, from_top_row),
        mistake(Slip::NoAdd, product, not_added),
        mistake(Slip::OneCellSign, -recipe.value(), wrong_sign),
    ]
}
