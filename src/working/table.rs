//! The scheme's table, built cell by cell with its explanations.

use super::figure::{Figure, Label, Scheme, SchemeRow};
use super::{CellId, Column, Move, Nest, Recipe, SchemeStep, Wanted, Working};
use crate::algebra::{Lettered, Number, Poly, Real};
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

/// A table being built.
pub(crate) struct Table {
    /// Its place among the working's figures.
    figure: usize,
    top: Vec<TableEntry>,
    last_row: Vec<TableEntry>,
    /// The letter in the header, while the top row is still the first one.
    variable: Option<char>,
    places: Option<usize>,
    nested: bool,
    planted: Option<PlantedCell>,
}

/// A cell that is worked wrongly on purpose. The cells after it follow from it.
pub(crate) struct PlantedCell {
    pub column: usize,
    pub product: Number,
    pub sum: Number,
}

/// A number, or an expression in letters, and the cell that shows it.
#[derive(Clone)]
struct TableEntry {
    value: Lettered,
    cell: CellId,
}

/// A row while it is being filled.
struct OpenRow {
    point: Lettered,
    point_cell: CellId,
    nest: Option<usize>,
    products: Vec<CellId>,
    results: Vec<TableEntry>,
}

/// What a step says of its cell, and the hint for a student who is asked for it.
struct Explanation {
    says: Text,
    hint: Text,
}

fn cells_of(entries: &[TableEntry]) -> Vec<CellId> {
    entries.iter().map(|entry| entry.cell).collect()
}

fn numbers_of(entries: &[TableEntry]) -> impl Iterator<Item = Number> {
    entries.iter().map(|entry| entry.value.constant_term())
}

fn without_remainder(row: &[TableEntry]) -> &[TableEntry] {
    &row[..row.len().saturating_sub(1)]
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
        let table = Self::open(working, &row, Some(variable), places);

        let says = if row.len() > 1 && row.iter().any(Number::is_zero) {
            text!("top-row-with-zeros")
        } else {
            text!("top-row")
        };
        let prompt = text!("ask-top-row", poly = Math::poly(poly, variable));
        let highest = Math::monomial(&Number::ONE, variable, poly.degree());
        let hint = text!("hint-top-row", highest, count = row.len());

        working.step(says).ask(prompt, hint, Wanted::TopRow(row));
        table
    }

    /// Sets up the top row of a polynomial that may have letters in its coefficients.
    pub(crate) fn lettered(working: &mut Working, poly: &Lettered, variable: char) -> Self {
        if let Some(plain) = poly.as_poly(variable) {
            return Self::new(working, &plain, variable);
        }

        let table = Self::open(working, &poly.highest_first(variable), Some(variable), None);
        working.step(text!("top-row-with-letters"));
        table
    }

    /// A table with any top row, which the caller's next step explains.
    pub(crate) fn open<T>(
        working: &mut Working,
        top: &[T],
        variable: Option<char>,
        places: Option<usize>,
    ) -> Self
    where
        for<'a> &'a T: Into<Lettered>,
    {
        working.make_move(Move::Scheme);

        let mut table = Self {
            figure: working.figures.len(),
            top: Vec::with_capacity(top.len()),
            last_row: Vec::new(),
            variable,
            places,
            nested: false,
            planted: None,
        };

        let mut header = Vec::new();
        if let Some(variable) = variable {
            for power in (0..top.len()).rev() {
                let heading = Math::monomial(&Number::ONE, variable, power);
                header.push(working.cell(heading));
            }
        }

        for value in top {
            let entry = table.write(working, value.into());
            table.top.push(entry);
        }

        working.figures.push(Figure::Scheme(Scheme {
            header,
            top: cells_of(&table.top),
            rows: Vec::new(),
            is_search: false,
            footer: Vec::new(),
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

    pub(crate) fn with_planted(self, planted: Option<PlantedCell>) -> Self {
        Self { planted, ..self }
    }

    fn show(&self, value: &Lettered) -> Math {
        match self.places {
            Some(places) => Math::short_decimal(&value.constant_term(), places + GUARD_PLACES),
            None => value.to_math(),
        }
    }

    /// Gives `value` a cell, which the next step fills.
    fn write(&self, working: &mut Working, value: Lettered) -> TableEntry {
        let cell = working.cell(self.show(&value));
        TableEntry { value, cell }
    }

    /// Writes `point` at the left of a new row. The caller's next step explains it.
    pub(crate) fn begin_row(
        &mut self,
        working: &mut Working,
        point: impl Into<Lettered>,
    ) -> CellId {
        let cell = working.cell(self.show(&point.into()));

        if let Figure::Scheme(scheme) = &mut working.figures[self.figure] {
            scheme.rows.push(SchemeRow {
                point: cell,
                above: cells_of(&self.top),
                products: Vec::new(),
                results: Vec::new(),
                struck: false,
            });
        }
        cell
    }

    /// A whole row at a point that needs no decision.
    pub(crate) fn row(
        &mut self,
        working: &mut Working,
        point: impl Into<Lettered>,
        then: Then,
    ) -> Number {
        let point = point.into();
        let cell = self.begin_row(working, &point);
        working.step(text!("row-point", point = self.show(&point)));
        self.fill_row(working, point, cell, then)
    }

    /// Fills the row that was begun, and gives its last number.
    pub(crate) fn fill_row(
        &mut self,
        working: &mut Working,
        point: impl Into<Lettered>,
        point_cell: CellId,
        then: Then,
    ) -> Number {
        let point = point.into();
        let mut row = OpenRow {
            nest: self.add_nest(working, &point.constant_term()),
            point,
            point_cell,
            products: Vec::new(),
            results: Vec::new(),
        };
        while row.results.len() < self.top.len() {
            self.fill_next_column(working, &mut row);
        }

        let is_root = row.results.last().is_some_and(|last| last.value.is_zero());
        if let Figure::Scheme(scheme) = &mut working.figures[self.figure]
            && let Some(drawn) = scheme.rows.last_mut()
        {
            drawn.products = row.products;
            drawn.results = cells_of(&row.results);
            drawn.struck = then == Then::Hunt && !is_root;
        }

        let descends = match then {
            Then::Stay => false,
            Then::Descend => true,
            Then::Hunt => is_root,
        };
        if descends {
            self.top = without_remainder(&row.results).to_vec();
            self.variable = None;
        }

        self.last_row = row.results;
        self.last_entry().constant_term()
    }

    /// The place of the row's nested form in `Working::nests`, if this table keeps them.
    fn add_nest(&self, working: &mut Working, point: &Number) -> Option<usize> {
        if !self.nested {
            return None;
        }

        working.nests.push(Nest {
            coefficients: numbers_of(&self.top).collect(),
            point: point.clone(),
        });
        Some(working.nests.len() - 1)
    }

    /// One step: multiplies the last result by the point, and adds the entry above.
    fn fill_next_column(&self, working: &mut Working, row: &mut OpenRow) {
        let column = row.results.len();
        let above = &self.top[column];
        let previous = row.results.last();

        let mut product = previous.map(|left| &left.value * &row.point);
        let mut sum = match &product {
            Some(product) => product + &above.value,
            None => above.value.clone(),
        };
        if let Some(planted) = &self.planted
            && planted.column == column
        {
            product = Some(Lettered::from(&planted.product));
            sum = Lettered::from(&planted.sum);
        }

        let product = product.map(|product| self.write(working, product));
        let result = self.write(working, sum);

        let Explanation { mut says, hint } = self.explain(row, product.as_ref(), &result);
        if let Some(note) = self.note_on_absent_term(column) {
            says = says.and(&note);
        }
        let (prompt, wanted) = self.question(row, &result.value);

        let step = working.step(says).ask(prompt, hint, wanted);
        step.from([above.cell]);
        if let Some(previous) = previous {
            step.from([previous.cell, row.point_cell]);
        }

        let product = product.map(|product| product.cell);
        step.scheme = Some(SchemeStep {
            result: result.cell,
            product,
            column,
            ends_row: column + 1 == self.top.len(),
            nest: row.nest,
        });

        row.products.extend(product);
        row.results.push(result);
    }

    /// How the next column of `row` comes to `result`.
    fn explain(
        &self,
        row: &OpenRow,
        product: Option<&TableEntry>,
        result: &TableEntry,
    ) -> Explanation {
        let above = self.show(&self.top[row.results.len()].value);
        let sum = self.show(&result.value);
        let Some((previous, product)) = row.results.last().zip(product) else {
            return Explanation {
                says: text!("cell-down", sum),
                hint: text!("hint-cell-down"),
            };
        };

        let previous = self.show(&previous.value);
        let point = self.show(&row.point);
        let product = self.show(&product.value);

        let multiply = previous.times(&point).equals(&product);
        let terms = math![above, Symbol::Plus, product.as_operand()];
        let add = terms.equals(&sum);

        Explanation {
            says: text!("cell-sum", multiply, add),
            hint: text!("hint-cell", previous, point, above),
        }
    }

    /// Says why a 0 stands inside the first top row.
    fn note_on_absent_term(&self, column: usize) -> Option<Text> {
        let variable = self.variable?;
        let power = self.top.len() - 1 - column;
        if column == 0 || power == 0 || !self.top[column].value.is_zero() {
            return None;
        }

        Some(text!("cell-absent", term = variable.to_math().power(power)))
    }

    /// The prompt for the next column of `row`, which comes to `value`, and what answers it.
    fn question(&self, row: &OpenRow, value: &Lettered) -> (Text, Wanted) {
        if let Some(places) = self.places {
            let exact = value.constant_term();
            let rounded = Real::Exact(exact.clone()).rounded(places);
            if Number::from(rounded) != exact {
                let prompt = text!("ask-cell-rounded", places);
                return (prompt, Wanted::Near(exact, places));
            }
        }

        let mut letters = row.point.letters();
        letters.extend(self.top.iter().flat_map(|entry| entry.value.letters()));

        let wanted = if letters.is_empty() {
            Wanted::Cell(self.recipe(row))
        } else {
            Wanted::Lettered(value.clone(), letters.into_iter().collect())
        };
        (text!("ask-cell"), wanted)
    }

    /// What the next column of `row` is made from.
    fn recipe(&self, row: &OpenRow) -> Recipe {
        let column = row.results.len();
        let left = row.results.last().map(|previous| Column {
            coefficient: self.top[column - 1].value.constant_term(),
            result: previous.value.constant_term(),
        });

        Recipe {
            point: row.point.constant_term(),
            above: self.top[column].value.constant_term(),
            left,
        }
    }

    /// The step that reads the last row as a quotient and a remainder. The powers under the row
    /// turn into their terms.
    pub(crate) fn read_as_division(&self, working: &mut Working, variable: char, says: Text) {
        let quotient = without_remainder(&self.last_row);
        let mut footer = Vec::new();
        for (power, entry) in (0..quotient.len()).rev().zip(quotient) {
            let term = Math::lettered_term(&entry.value, variable, power);
            let is_added = !footer.is_empty() && !term.is_negative();
            let sign = if is_added {
                math![Symbol::Positive]
            } else {
                math![]
            };
            footer.push(Label {
                power: working.cell(Math::monomial(&Number::ONE, variable, power)),
                term: working.cell(sign.then(&term)),
            });
        }

        let remainder = working.words(text!("label-remainder"));
        footer.push(Label {
            power: remainder,
            term: remainder,
        });

        working.step(says).from(self.row_cells()).turns = footer.len();
        if let Figure::Scheme(scheme) = &mut working.figures[self.figure] {
            scheme.footer = footer;
        }
    }

    /// The polynomial of the top row that is in force.
    pub(crate) fn top(&self) -> Poly {
        Poly::from_highest(numbers_of(&self.top))
    }

    /// The last row without its last number.
    pub(crate) fn quotient(&self) -> Poly {
        let coefficients = without_remainder(&self.last_row);
        Poly::from_highest(numbers_of(coefficients))
    }

    pub(crate) fn last_entry(&self) -> Lettered {
        let last = self.last_row.last();
        last.map_or(Lettered::ZERO, |entry| entry.value.clone())
    }

    pub(crate) fn last_cell(&self) -> Option<CellId> {
        self.last_row.last().map(|entry| entry.cell)
    }

    pub(crate) fn row_cells(&self) -> Vec<CellId> {
        cells_of(&self.last_row)
    }
}
