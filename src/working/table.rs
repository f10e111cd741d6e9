//! The scheme's table, built cell by cell with its explanations.

use super::Column;
use super::figure::{Figure, Scheme, SchemeRow};
use super::{CellId, Nest, Recipe, SchemeStep, Wanted, Working};
use crate::algebra::{Number, Poly, Real};
use crate::locale::Text;
use crate::notation::{Math, Symbol, ToMath};
use crate::{math, text};

/// Rounded tables show this many more places than are asked for.
const GUARD_PLACES: usize = 2;

/// What becomes of a finished row.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Then {
    /// The next row is worked under the same top row.
    Stay,
    /// Its quotient is the top row for what follows.
    Descend,
    /// It descends if it ends in 0, and is struck out otherwise.
    Hunt,
}

/// A table being built. An entry is a number, or a linear polynomial in a parameter.
pub(crate) struct Table {
    figure: usize,
    top: Vec<(Poly, CellId)>,
    last_row: Vec<(Poly, CellId)>,
    /// The letter in the header, while the top row is still the first one.
    variable: Option<char>,
    parameter: char,
    places: Option<usize>,
    nested: bool,
}

impl Table {
    /// Sets up the top row of `poly`.
    pub(crate) fn new(working: &mut Working, poly: &Poly, variable: char) -> Self {
        Self::with_places(working, poly, variable, None)
    }

    /// A table whose numbers are shown as decimals, and asked for to `places`.
    pub(crate) fn with_places(
        working: &mut Working,
        poly: &Poly,
        variable: char,
        places: Option<usize>,
    ) -> Self {
        let row = poly.highest_first();
        let table = Self::open(
            working,
            row.iter().cloned().map(Poly::constant).collect(),
            Some(variable),
            'm',
            places,
        );
        let says = match row.iter().any(Number::is_zero) && row.len() > 1 {
            true => text!("top-row-with-zeros"),
            false => text!("top-row"),
        };
        let prompt = text!("ask-top-row", poly = Math::poly(poly, variable));
        let inputs = text!(
            "hint-top-row",
            highest = Math::monomial(&Number::ONE, variable, poly.degree()),
            count = row.len()
        );
        working.step(says).ask(prompt, inputs, Wanted::TopRow(row));
        table
    }

    /// A table with any top row, which the caller's next step explains.
    pub(crate) fn open(
        working: &mut Working,
        top: Vec<Poly>,
        variable: Option<char>,
        parameter: char,
        places: Option<usize>,
    ) -> Self {
        let powers = (0..top.len())
            .rev()
            .filter_map(|power| Some(Math::monomial(&Number::ONE, variable?, power)));
        let header = powers.map(|power| working.cell(power)).collect();
        let mut table = Self {
            figure: working.figures.len(),
            top: Vec::new(),
            last_row: Vec::new(),
            variable,
            parameter,
            places,
            nested: false,
        };
        table.top = top
            .iter()
            .map(|entry| (entry.clone(), working.cell(table.show(entry))))
            .collect();
        working.figures.push(Figure::Scheme(Scheme {
            header,
            top: table.top.iter().map(|entry| entry.1).collect(),
            rows: Vec::new(),
            is_search: false,
        }));
        table
    }

    /// Has the nested form keep step with each row.
    pub(crate) fn with_nested_form(self) -> Self {
        Self {
            nested: true,
            ..self
        }
    }

    fn show(&self, entry: &Poly) -> Math {
        self.places.map_or_else(
            || Math::poly(entry, self.parameter),
            |places| Math::short_decimal(&entry.lead(), places + GUARD_PLACES),
        )
    }

    /// Writes `point` at the left of a new row. The caller's next step explains it.
    pub(crate) fn begin_row(&mut self, working: &mut Working, point: &Number) -> CellId {
        let cell = working.cell(self.show(&Poly::constant(point.clone())));
        if let Figure::Scheme(scheme) = &mut working.figures[self.figure] {
            scheme.rows.push(SchemeRow {
                point: cell,
                products: Vec::new(),
                results: Vec::new(),
                struck: false,
            });
        }
        cell
    }

    /// A whole row at a point that needs no choosing.
    pub(crate) fn row(&mut self, working: &mut Working, point: &Number, then: Then) -> Number {
        let cell = self.begin_row(working, point);
        working.step(text!(
            "row-point",
            point = self.show(&Poly::constant(point.clone()))
        ));
        self.fill_row(working, point, cell, then)
    }

    /// Fills the row that was begun, and gives its last number.
    pub(crate) fn fill_row(
        &mut self,
        working: &mut Working,
        point: &Number,
        point_cell: CellId,
        then: Then,
    ) -> Number {
        let nest = self.nested.then(|| {
            working.nests.push(Nest {
                coefficients: self.top.iter().map(|entry| entry.0.lead()).collect(),
                point: point.clone(),
            });
            working.nests.len() - 1
        });
        let (mut row, mut products) = (Vec::<(Poly, CellId)>::new(), Vec::new());
        for (column, (above, above_cell)) in self.top.iter().enumerate() {
            let product = row.last().map(|previous| previous.0.scaled(point));
            let value = product
                .as_ref()
                .map_or_else(|| above.clone(), |product| product + above);
            let product_cell = product
                .as_ref()
                .map(|product| working.cell(self.show(product)));
            let result = working.cell(self.show(&value));
            let (above_shown, sum) = (self.show(above), self.show(&value));
            let (mut says, inputs) = match row.last().zip(product) {
                None => (text!("cell-down", sum), text!("hint-cell-down")),
                Some(((previous, _), product)) => {
                    let (previous, point) = (
                        self.show(previous),
                        self.show(&Poly::constant(point.clone())),
                    );
                    let product = self.show(&product);
                    let multiply = math![previous.as_factor(), Symbol::Times, point.as_operand()]
                        .equals(&product);
                    let add = math![above_shown, Symbol::Plus, product.as_operand()].equals(&sum);
                    (
                        text!("cell-sum", multiply, add),
                        text!("hint-cell", previous, point, above = above_shown),
                    )
                }
            };
            let power = self.top.len() - 1 - column;
            if let Some(variable) = self
                .variable
                .filter(|_| above.is_zero() && column > 0 && power > 0)
            {
                says = says.and(&text!(
                    "cell-absent",
                    term = variable.to_math().power(power)
                ));
            }
            let left = row.last().map(|previous| Column {
                result: previous.0.lead(),
                coefficient: self.top[column - 1].0.lead(),
            });
            let (prompt, wanted) = self.question(
                &value,
                Recipe {
                    point: point.clone(),
                    above: above.lead(),
                    left,
                },
            );
            let step = working.step(says).from([*above_cell]).from(
                row.last()
                    .into_iter()
                    .flat_map(|previous| [previous.1, point_cell]),
            );
            step.ask(prompt, inputs, wanted).scheme = Some(SchemeStep {
                result,
                product: product_cell,
                column,
                ends_row: power == 0,
                nest,
            });
            products.extend(product_cell);
            row.push((value, result));
        }
        let is_root = row.last().is_some_and(|last| last.0.is_zero());
        if let Figure::Scheme(Scheme { rows, .. }) = &mut working.figures[self.figure]
            && let Some(drawn) = rows.last_mut()
        {
            *drawn = SchemeRow {
                point: point_cell,
                products,
                results: row.iter().map(|entry| entry.1).collect(),
                struck: then == Then::Hunt && !is_root,
            };
        }
        if then == Then::Descend || then == Then::Hunt && is_root {
            (self.top, self.variable) = (row[..row.len().saturating_sub(1)].to_vec(), None);
        }
        self.last_row = row;
        self.last_entry().coefficient(0)
    }

    fn question(&self, value: &Poly, recipe: Recipe) -> (Text, Wanted) {
        match self.places.filter(|places| {
            Number::from(Real::Exact(value.lead()).rounded(*places)) != value.lead()
        }) {
            Some(places) => (
                text!("ask-cell-rounded", places),
                Wanted::Near(value.lead(), places),
            ),
            None if self.top.iter().any(|entry| entry.0.degree() > 0) => (
                text!("ask-cell"),
                Wanted::Poly(value.clone(), self.parameter),
            ),
            None => (text!("ask-cell"), Wanted::Cell(recipe)),
        }
    }

    /// The polynomial of the top row that is in force.
    pub(crate) fn top(&self) -> Poly {
        Poly::from_highest(self.top.iter().map(|entry| entry.0.lead()))
    }

    /// The last row without its last number.
    pub(crate) fn quotient(&self) -> Poly {
        Poly::from_highest(
            self.last_row
                .iter()
                .rev()
                .skip(1)
                .rev()
                .map(|entry| entry.0.lead()),
        )
    }

    pub(crate) fn last_entry(&self) -> Poly {
        self.last_row
            .last()
            .map_or(Poly::ZERO, |entry| entry.0.clone())
    }

    pub(crate) fn last_cell(&self) -> Option<CellId> {
        self.last_row.last().map(|entry| entry.1)
    }

    pub(crate) fn row_cells(&self) -> Vec<CellId> {
        self.last_row.iter().map(|entry| entry.1).collect()
    }
}
