//! A working: figures, and the steps that fill them. Every screen and export is a reading of one.

mod drawing;
mod figure;
mod long_division;
mod moment;
mod moves;
mod plot;
mod table;

pub(crate) use drawing::{Drawing, Painted, Role, wrap};
pub(crate) use figure::{Bar, Figure, SheetRow};
pub(crate) use long_division::LongDivision;
pub(crate) use moment::{Beat, Entry, Moment, Tick};
pub(crate) use moves::Move;
pub(crate) use plot::{Frame, Plot};
pub(crate) use table::{PlantedCell, Table, Then};

use crate::algebra::{Factorisation, Lettered, Number, Poly, budget};
use crate::locale::Text;
use crate::notation::{Math, ToMath};
use crate::text;
use std::cmp::Ordering;
use std::ops::Range;

/// A cell is kept, explained and drawn, so it costs far more than its arithmetic.
const COST_OF_CELL: usize = 10_000;
const COST_OF_CHARACTER: usize = 60;
const COST_OF_STEP: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CellId(usize);

#[derive(Clone, Debug)]
pub(crate) struct Cell {
    pub content: Content,
    /// The step that fills it.
    pub step: usize,
}

#[derive(Clone, Debug)]
pub(crate) enum Content {
    Math(Math),
    Words(Text),
}

#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub says: Text,
    fills: Range<usize>,
    /// The cells that its result comes from.
    pub from: Vec<CellId>,
    pub ask: Option<Ask>,
    /// Set on a step that fills one cell of the scheme.
    pub scheme: Option<SchemeStep>,
    /// How many powers under a bottom row it turns into terms.
    pub turns: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct SchemeStep {
    pub result: CellId,
    pub product: Option<CellId>,
    pub column: usize,
    pub ends_row: bool,
    /// The entry in `Working::nests` that keeps step with this row.
    pub nest: Option<usize>,
}

/// A step as a question to the student.
#[derive(Clone, Debug)]
pub(crate) struct Ask {
    pub prompt: Text,
    /// The hint: what the step is worked from.
    pub hint: Text,
    pub wanted: Wanted,
    /// An examiner marks it, but the method goes on without it. The tutor does it at level 1, and a
    /// student may pass over it.
    pub is_detail: bool,
    /// The cells of a grid that the answer goes into.
    pub blanks: Vec<CellId>,
}

#[derive(Clone, Debug)]
pub(crate) enum Wanted {
    Number(Number),
    /// Within one unit of the last of so many decimal places.
    Near(Number, usize),
    TopRow(Vec<Number>),
    /// In any order.
    Divisors(Vec<Number>),
    /// The positive candidates for a root, in any order. Their negatives may be listed too.
    Candidates(Vec<Number>),
    /// This polynomial as a product of at least so many factors that are not constants.
    Product(Poly, usize),
    /// The tutor's way to split a polynomial. Any other is right too.
    Split(Factorisation),
    /// In either order.
    Pair([Number; 2]),
    /// An expression that may hold these letters.
    Lettered(Lettered, Vec<char>),
    /// In this order.
    Numbers(Vec<Number>),
    /// Of this polynomial, in any order.
    Roots(Poly, Vec<Number>),
    /// The number at the left of a row.
    Point(Number),
    Cell(Recipe),
    Poly(Poly, char),
    /// Any multiple by a positive number.
    Scaled(Poly, char),
    /// Any multiple but 0.
    Multiple(Poly, char),
    Signs(Vec<Ordering>),
    /// The student's [`Decision`] among `open`, from which the working goes on.
    Candidate {
        open: Vec<Number>,
        /// Those of `open` that can still be roots of what is left.
        promising: Vec<Number>,
        suggested: Number,
        may_use_formula: bool,
        /// Whether what is left can be factored by sight.
        may_factor: bool,
    },
}

/// What a cell of the scheme is made from.
#[derive(Clone, Debug)]
pub(crate) struct Recipe {
    pub point: Number,
    pub above: Number,
    /// `None` in the first column.
    pub left: Option<Column>,
}

/// One finished column of the scheme.
#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub coefficient: Number,
    pub result: Number,
}

/// What a student decided where the method leaves more than one way to go on.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Decision {
    Try(Number),
    Formula,
    /// To leave the table, and factor what is left by sight.
    Sight,
    /// To go on from the student's own factors. It can only be the first.
    Factors(Factorisation),
}

/// A row of the scheme as a nested expression.
#[derive(Clone, Debug)]
pub(crate) struct Nest {
    pub coefficients: Vec<Number>,
    pub point: Number,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Working {
    cells: Vec<Cell>,
    pub figures: Vec<Figure>,
    pub steps: Vec<Step>,
    /// The way that it takes.
    pub moves: Vec<Move>,
    pub nests: Vec<Nest>,
    pub plot: Option<Plot>,
    /// The linear factors that a hunt has found, each with the step that finds it.
    pub factors_found: Vec<(Math, usize)>,
    /// The first step that gives the answer away.
    conclusion: Option<usize>,
}

impl Working {
    /// Puts `new` wherever its maths has `old`.
    pub(crate) fn replace(&mut self, old: &Math, new: &Math) {
        for cell in &mut self.cells {
            cell.content = match &cell.content {
                Content::Math(math) => Content::Math(math.replaced(old, new)),
                Content::Words(words) => Content::Words(words.replaced(old, new)),
            };
        }

        for step in &mut self.steps {
            step.says = step.says.replaced(old, new);
            if let Some(ask) = &mut step.ask {
                ask.prompt = ask.prompt.replaced(old, new);
                ask.hint = ask.hint.replaced(old, new);
            }
        }
    }
}

impl Content {
    pub(crate) fn text(&self) -> Text {
        match self {
            Self::Math(math) => Text::of(math),
            Self::Words(words) => words.clone(),
        }
    }
}

impl Recipe {
    /// The cell after `previous`, which may be a student's own wrong number.
    pub(crate) fn after(&self, previous: Option<&Number>) -> Number {
        match previous {
            Some(previous) => previous * &self.point + &self.above,
            None => self.above.clone(),
        }
    }

    pub(crate) fn value(&self) -> Number {
        self.after(self.left.as_ref().map(|left| &left.result))
    }
}

impl Step {
    pub(crate) fn fills(&self) -> impl Iterator<Item = CellId> + use<> {
        self.fills.clone().map(CellId)
    }

    pub(crate) fn from(&mut self, cells: impl IntoIterator<Item = CellId>) -> &mut Self {
        self.from.extend(cells);
        self
    }

    pub(crate) fn ask(&mut self, prompt: Text, hint: Text, wanted: Wanted) -> &mut Self {
        self.ask = Some(Ask {
            prompt,
            hint,
            wanted,
            is_detail: false,
            blanks: Vec::new(),
        });
        self
    }

    pub(crate) fn ask_detail(&mut self, prompt: Text, hint: Text, wanted: Wanted) -> &mut Self {
        self.ask(prompt, hint, wanted);
        if let Some(ask) = &mut self.ask {
            ask.is_detail = true;
        }
        self
    }

    /// Has what is asked written into these cells.
    pub(crate) fn in_cells(&mut self, cells: impl IntoIterator<Item = CellId>) {
        if let Some(ask) = &mut self.ask {
            ask.blanks.extend(cells);
        }
    }

    pub(crate) fn is_detail(&self) -> bool {
        self.ask.as_ref().is_some_and(|ask| ask.is_detail)
    }

    pub(crate) fn is_inside_row(&self) -> bool {
        self.scheme.as_ref().is_some_and(|scheme| !scheme.ends_row)
    }
}

impl Working {
    pub(crate) fn get(&self, cell: CellId) -> &Cell {
        &self.cells[cell.0]
    }

    fn add(&mut self, content: Content) -> CellId {
        let size = match &content {
            Content::Math(math) => math.size(),
            Content::Words(_) => 0,
        };
        budget::spend(COST_OF_CELL + COST_OF_CHARACTER * size);

        let step = self.steps.len();
        self.cells.push(Cell { content, step });
        CellId(self.cells.len() - 1)
    }

    /// A cell that the next step fills.
    pub(crate) fn cell(&mut self, math: impl ToMath) -> CellId {
        self.add(Content::Math(math.to_math()))
    }

    pub(crate) fn words(&mut self, text: Text) -> CellId {
        self.add(Content::Words(text))
    }

    /// A line of maths under everything so far, which the next step fills.
    pub(crate) fn line(&mut self, math: Math) -> CellId {
        let cell = self.add(Content::Math(math));
        self.put_line(cell)
    }

    pub(crate) fn line_of_words(&mut self, text: Text) -> CellId {
        let cell = self.words(text);
        self.put_line(cell)
    }

    fn put_line(&mut self, cell: CellId) -> CellId {
        match self.figures.last_mut() {
            Some(Figure::Lines(lines)) => lines.push(cell),
            _ => self.figures.push(Figure::Lines(vec![cell])),
        }
        cell
    }

    /// Starts a grid. Its first column holds labels, and a rule runs under its first row.
    pub(crate) fn grid(&mut self, header: impl IntoIterator<Item = Option<CellId>>) {
        self.figures.push(Figure::Grid(Vec::new()));
        self.grid_row(header);
    }

    /// Adds a row to the latest grid.
    pub(crate) fn grid_row(&mut self, cells: impl IntoIterator<Item = Option<CellId>>) {
        self.push_grid_row(SheetRow {
            cells: cells.into_iter().collect(),
            ..SheetRow::default()
        });
    }

    /// Adds a row under a rule to the latest grid.
    pub(crate) fn grid_total(&mut self, cells: impl IntoIterator<Item = Option<CellId>>) {
        self.push_grid_row(SheetRow {
            cells: cells.into_iter().collect(),
            rule_above: true,
            ..SheetRow::default()
        });
    }

    fn push_grid_row(&mut self, mut row: SheetRow) {
        for figure in self.figures.iter_mut().rev() {
            if let Figure::Grid(rows) = figure {
                let is_under_header = rows.len() == 1;
                row.rule_above |= is_under_header;
                rows.push(row);
                return;
            }
        }
    }

    /// Adds a cell to the end of a row of the latest grid. The header is row 0.
    pub(crate) fn lengthen_grid_row(&mut self, row: usize, cell: CellId) {
        for figure in self.figures.iter_mut().rev() {
            if let Figure::Grid(rows) = figure {
                rows[row].cells.push(Some(cell));
                return;
            }
        }
    }

    /// What to keep in view of a hunt, once so many steps are `finished`.
    pub(crate) fn found_so_far(&self, finished: usize) -> Option<Text> {
        let found = self
            .factors_found
            .iter()
            .filter(|&&(_, step)| step < finished);
        let factors = found.fold(Math::default(), |product, (factor, _)| product.then(factor));

        let is_hunting = finished <= self.steps_before_answer();
        (is_hunting && !factors.is_empty()).then(|| text!("factors-so-far", factors))
    }

    /// Notes that the latest table would give the answer away by its number of rows.
    pub(crate) fn mark_as_search(&mut self) {
        for figure in self.figures.iter_mut().rev() {
            if let Figure::Scheme(scheme) = figure {
                scheme.is_search = true;
                return;
            }
        }
    }

    /// A row of new cells.
    pub(crate) fn cells<T: ToMath>(
        &mut self,
        contents: impl IntoIterator<Item = T>,
    ) -> Vec<Option<CellId>> {
        contents
            .into_iter()
            .map(|content| Some(self.cell(content)))
            .collect()
    }

    /// Ends a step, which fills every cell made since the last one.
    pub(crate) fn step(&mut self, says: Text) -> &mut Step {
        budget::spend(COST_OF_STEP);

        let start = self.steps.last().map_or(0, |last| last.fills.end);
        self.steps.push_mut(Step {
            says,
            fills: start..self.cells.len(),
            from: Vec::new(),
            ask: None,
            scheme: None,
            turns: 0,
        })
    }

    /// What a step fills, without the labels over and under a table.
    pub(crate) fn news(&self, step: &Step) -> Vec<CellId> {
        step.fills().filter(|&cell| !self.is_header(cell)).collect()
    }

    fn is_header(&self, cell: CellId) -> bool {
        self.figures.iter().any(|figure| match figure {
            Figure::Scheme(scheme) => scheme.labels().any(|label| label == cell),
            Figure::Grid(_) | Figure::Long(_) | Figure::Lines(_) => false,
        })
    }

    /// What the steps outside the table say, for a printed working. `said` puts a reason into
    /// words, or leaves it out. A reason that only repeats the one before is dropped.
    pub(crate) fn reasons(&self, said: impl FnMut(&Text) -> Option<String>) -> Vec<String> {
        let outside = self.steps.iter().filter(|step| step.scheme.is_none());
        let mut reasons: Vec<_> = outside.map(|step| &step.says).filter_map(said).collect();
        reasons.dedup();
        reasons
    }

    /// Notes a move, unless it only goes on with the last one.
    pub(crate) fn make_move(&mut self, made: Move) {
        if self.moves.last() != Some(&made) || !matches!(made, Move::Scheme | Move::Direct) {
            self.moves.push(made);
        }
    }

    /// Marks the steps from here on as giving the answer away.
    pub(crate) fn conclude(&mut self) {
        self.conclusion.get_or_insert(self.steps.len());
    }

    /// Takes back `conclude`, for a method that goes on from what another one found.
    pub(crate) fn go_on(&mut self) {
        self.conclusion = None;
    }

    /// How many steps may be shown before the student has given the answer.
    pub(crate) fn steps_before_answer(&self) -> usize {
        self.conclusion.unwrap_or(self.steps.len())
    }
}
