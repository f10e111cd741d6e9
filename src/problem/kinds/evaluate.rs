//! The value at one point or several.

use super::divide::whole_divisor;
use super::prelude::*;
use crate::algebra::scheme;
use crate::marking::slips::slipped_rows;
use crate::notation::value_at;
use crate::problem::input::AT;
use crate::problem::routes::direct;

/// A slip in a single row is looked for among no more points than this.
const FEW_POINTS: usize = 10;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-evaluate"),
    idea: || text!("idea-evaluate"),
    lesson: "table",
    stage: Stage::First,
    is_core: true,
    inputs: &[
        POLY.with_example("2x^3 - 3x^2 + 5"),
        AT.with_example("2"),
        direct::ROUTE,
    ],
    build,
    generate: Some(generate),
};

struct Evaluate {
    subject: Subject,
    points: Vec<Number>,
    route: Route,
}

fn build(given: &mut Given) -> Built {
    let subject = given.subject()?;
    let points = given.numbers(AT)?;

    let route = given.route()?;

    Ok(Box::new(Evaluate {
        subject,
        points,
        route,
    }))
}

impl Evaluate {
    fn values(&self) -> Vec<Number> {
        let poly = &self.subject.poly;
        self.points.iter().map(|point| poly.at(point)).collect()
    }

    /// Asks for the point of a new row, fills the row, and gives its last number.
    fn write_row(&self, working: &mut Working, table: &mut Table, point: &Number) -> Number {
        let cell = table.begin_row(working, point);

        let says = text!("row-point", point);
        let prompt = text!("ask-point-value", value = value_at(point));
        let hint = text!("hint-point-value", variable = self.subject.variable);
        let wanted = Wanted::Point(point.clone());
        working.step(says).ask(prompt, hint, wanted);

        table.fill_row(working, point, cell, Then::Stay)
    }

    fn put_in_each(&self, working: &mut Working) {
        let variable = self.subject.variable;
        let poly = Lettered::from_poly(&self.subject.poly, variable);

        for (index, (point, value)) in self.points.iter().zip(self.values()).enumerate() {
            direct::put_in(working, &value_at(point), &poly, variable, &point.into());
            if index + 1 == self.points.len() {
                working.conclude();
            }
            direct::add_up(working, &value_at(point), &Lettered::constant(value));
        }
    }

    /// Reads the table's last row as a division by x − point.
    fn write_division(&self, working: &mut Working, table: &Table, point: &Number) {
        let divisor = Poly::linear(point);
        let quotient = table.quotient();
        let remainder = Poly::constant(table.last_entry().constant_term());
        let identity = Math::identity(&divisor, &quotient, &remainder, self.subject.variable);
        working.line(self.subject.name().equals(&identity));

        let says = text!("evaluate-quotient", divisor = self.subject.show(&divisor));
        working.step(says).from(table.row_cells());
    }
}

impl Method for Evaluate {
    fn aim(&self) -> Aim {
        Aim::Values(self.points.clone())
    }

    fn question(&self) -> Text {
        let count = self.points.len();
        let poly = self.subject.named();
        let variable = self.subject.variable.to_math();
        let at = variable.equals(&Math::list(&self.points));
        text!("question-evaluate", count, poly, at)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Numbers(self.values()))
    }

    fn shape(&self) -> Option<Shape> {
        Some(Shape::ValuesAt(self.points.clone()))
    }

    /// Each slip made in every row, then each made in one row alone.
    fn mistakes(&self) -> Vec<Mistake> {
        let top = self.subject.poly.highest_first();
        let slipped_at = |point| slipped_rows(&top, point);
        let rows_by_point: Vec<_> = self.points.iter().map(slipped_at).collect();
        let right = self.values();

        let mut everywhere = Vec::new();
        let mut in_one_row = Vec::new();
        for (index, (slip, _, _)) in rows_by_point[0].iter().enumerate() {
            let mut values = Vec::new();
            let mut differing = Vec::new();
            for (at, rows) in rows_by_point.iter().enumerate() {
                let (_, row, says) = &rows[index];
                let (_, value) = scheme::meaning(row.clone());
                if value != right[at] {
                    differing.push((at, says));
                }
                values.push(value);
            }

            if let Some(&(_, says)) = differing.first() {
                everywhere.push(slip.gives(AnswerKey::Numbers(values.clone()), says.clone()));
            }

            if (2..=FEW_POINTS).contains(&self.points.len()) {
                for (at, says) in differing {
                    let mut mixed = right.clone();
                    mixed[at] = values[at].clone();
                    in_one_row.push(slip.gives(AnswerKey::Numbers(mixed), says.clone()));
                }
            }
        }

        everywhere.into_iter().chain(in_one_row).collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        if self.route == Route::Direct {
            return self.put_in_each(working);
        }

        let poly = &self.subject.poly;
        let mut table = Table::new(working, poly, self.subject.variable).with_nested_form();

        let mut results = Vec::new();
        let mut last_cells = Vec::new();
        for point in &self.points {
            let value = self.write_row(working, &mut table, point);
            results.push(value_at(point).equals(&value));
            last_cells.extend(table.last_cell());
        }

        working.conclude();
        working.line(Math::list(&results));
        working.step(text!("evaluate-last")).from(last_cells);

        if let [point] = &self.points[..]
            && poly.degree() > 0
        {
            self.write_division(working, &table, point);
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let (poly, point) = match level {
        Level::One | Level::Two | Level::Three => {
            let poly = dice.poly(level, level.number() + 1);
            (poly, dice.point(level))
        }
        Level::Four => {
            // Built from its division, so that the row stays whole at a fraction.
            let point = dice.fraction();
            let quotient = dice.full_poly(3, 4);
            let value = Poly::constant(dice.nonzero(9));
            (whole_divisor(&point) * quotient + value, point)
        }
        Level::Five => {
            let radicand = Number::from(dice.pick(&[-1, 2, 3]));
            let poly = dice.gappy_poly(3, 4);
            let whole = Number::from(dice.between(-1, 1));
            (poly, whole + radicand.sqrt().unwrap_or(Number::ONE))
        }
    };

    vec![(POLY, typed_poly(&poly)), (AT, typed([point]))]
}
