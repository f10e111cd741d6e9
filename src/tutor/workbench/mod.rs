//! The workbench: any polynomial, rows tried by hand, roots divided out, and undo.

mod facts;
mod newton;

use crate::algebra::{Factorisation, Number, Poly, Real, budget, scheme};
use crate::locale::{Language, Text};
use crate::notation::{Math, Symbol, ToMath};
use crate::problem::input::POLY;
use crate::problem::{Draft, Fault, Kind, Problem, Subject};
use crate::working::{Plot, Table, Then, Working};
use crate::{math, text};

/// Approximate numbers are shown to this many places.
const PLACES: usize = 4;
/// A table has room for fewer.
const TABLE_PLACES: usize = PLACES - 2;
/// They are carried to many more.
const CARRIED_PLACES: usize = 3 * PLACES;

/// The work allowed for placing the roots on the plot.
const WORK_FOR_PLOT: u64 = budget::PROBLEM / 4;

#[derive(Clone, Debug)]
pub(crate) enum Move {
    Try(Number),
    /// Of the number that was tried last.
    DivideOut,
    /// Finds the nearest irrational root, and divides it out.
    Newton,
    Undo,
}

/// The bench after a move.
#[derive(Clone)]
struct State {
    rest: Poly,
    /// The rows under the current top row.
    tried: Vec<Number>,
    found: Vec<Math>,
    /// The real roots that are still in, each as often as it is repeated.
    remaining: Vec<Real>,
    is_approximate: bool,
    says: Text,
    working: Working,
}

pub(crate) struct Workbench {
    pub subject: Subject,
    bound: Option<Math>,
    roots: Vec<Real>,
    /// Never empty: the start, and then one for each move.
    history: Vec<State>,
}

fn carried(number: &Number) -> Number {
    Real::Exact(number.clone()).rounded(CARRIED_PLACES).into()
}

fn is_rational(root: &Real) -> bool {
    root.as_exact().and_then(Number::as_rational).is_some()
}

/// The real roots, each as often as it is repeated.
fn repeated_roots(poly: &Poly) -> Vec<Real> {
    Factorisation::new(poly)
        .real_roots()
        .into_iter()
        .flat_map(|(root, count)| vec![root; count])
        .collect()
}

impl State {
    fn start(poly: &Poly, roots: &[Real]) -> Self {
        Self {
            rest: poly.clone(),
            tried: Vec::new(),
            found: Vec::new(),
            remaining: roots.to_vec(),
            is_approximate: false,
            says: text!("bench-start"),
            working: Working::default(),
        }
    }

    /// Decided on the polynomial as it was given, so that it stays exact after an approximate
    /// division.
    fn is_root(&self, point: &Number) -> bool {
        if self.is_approximate {
            let mut exact_roots = self.remaining.iter().filter_map(Real::as_exact);
            exact_roots.any(|root| root == point)
        } else {
            self.rest.at(point).is_zero()
        }
    }

    /// The number that was tried last, if it is a root.
    fn root_at_hand(&self) -> Option<&Number> {
        let point = self.tried.last()?;
        self.is_root(point).then_some(point)
    }

    fn try_point(&mut self, point: Number) -> Result<(), Text> {
        if self.is_approximate && !point.is_real() {
            return Err(text!("read-real-wanted"));
        }

        let value = self.rest.at(&point);
        self.says = if self.is_root(&point) {
            text!("bench-root", point)
        } else if self.is_approximate {
            let value = Math::short_decimal(&value, PLACES);
            text!("bench-no-root", point, value)
        } else {
            text!("bench-no-root", point, value)
        };

        self.tried.push(point);
        Ok(())
    }

    fn divide_out_last_try(&mut self) -> Result<(), Text> {
        let Some(root) = self.root_at_hand().cloned() else {
            return Err(text!("bench-nothing-to-divide"));
        };

        self.says = text!("bench-divided", root);
        self.found.push(root.to_math());
        self.divide_by(&root);

        if root.is_real() {
            self.cross_off(&Real::Exact(root));
        }
        Ok(())
    }

    /// Makes the quotient the new top row.
    fn divide_by(&mut self, root: &Number) {
        let (quotient, _) = scheme::divide(&self.rest, root);
        self.rest = if self.is_approximate {
            quotient.map(carried)
        } else {
            quotient
        };

        self.tried.clear();
    }

    /// Takes one repeat of `root` from those that remain.
    fn cross_off(&mut self, root: &Real) {
        if let Some(place) = self.remaining.iter().position(|other| other == root) {
            self.remaining.remove(place);
        }
    }

    /// Makes the table anew, with a row for each try.
    fn draw(&mut self, variable: char) {
        let mut working = Working::default();
        let places = self.is_approximate.then_some(TABLE_PLACES);

        let mut table = Table::with_places(&mut working, &self.rest, variable, places);
        for point in &self.tried {
            table.row(&mut working, point, Then::Stay);
        }

        self.working = working;
    }
}

impl Workbench {
    pub(crate) fn new(typed: &str, language: Language) -> Result<Self, Fault> {
        let subject = Subject::read(typed, language)?;

        let draft = Draft::new(Kind::Bounds, language, [(POLY, typed.to_owned())]);
        let bounds = Problem::new(draft).ok();

        let bench = budget::metered(|| Self::set_up(subject, bounds.as_ref()))?;
        Ok(bench)
    }

    fn set_up(subject: Subject, bounds: Option<&Problem>) -> Self {
        let roots = repeated_roots(&subject.poly);
        let bound = bounds.and_then(|bounds| bounds.answer().ok()).cloned();

        let mut start = State::start(&subject.poly, &roots);
        start.draw(subject.variable);

        Self {
            subject,
            bound,
            roots,
            history: vec![start],
        }
    }

    fn state(&self) -> &State {
        &self.history[self.history.len() - 1]
    }

    /// The table under the polynomial that is left.
    pub(crate) fn working(&self) -> &Working {
        &self.state().working
    }

    /// What the last move found.
    pub(crate) fn says(&self) -> &Text {
        &self.state().says
    }

    pub(crate) fn can_undo(&self) -> bool {
        self.history.len() > 1
    }

    pub(crate) fn can_divide(&self) -> bool {
        self.state().root_at_hand().is_some()
    }

    pub(crate) fn is_approximate(&self) -> bool {
        self.state().is_approximate
    }

    /// Reads a number and tries it.
    pub(crate) fn try_typed(&mut self, typed: &str, language: Language) -> Result<(), Text> {
        let read = budget::metered(|| language.reader().number(typed))?;
        let number = read.map_err(|error| error.explain(typed))?;
        self.make(Move::Try(number))
    }

    pub(crate) fn make(&mut self, made: Move) -> Result<(), Text> {
        if matches!(made, Move::Undo) && self.can_undo() {
            self.history.pop();
            return Ok(());
        }

        let next = budget::metered(|| self.after(made))??;
        self.history.push(next);
        Ok(())
    }

    fn after(&self, made: Move) -> Result<State, Text> {
        let mut state = self.state().clone();
        match made {
            Move::Try(point) => state.try_point(point)?,
            Move::DivideOut => state.divide_out_last_try()?,
            Move::Newton => state.divide_out_by_newton()?,
            Move::Undo => return Err(text!("bench-nothing-to-undo")),
        }

        state.draw(self.subject.variable);
        Ok(state)
    }

    /// Those of the whole polynomial, each once.
    pub(crate) fn real_roots(&self) -> Math {
        let each_once = self.roots.chunk_by(Real::eq).map(|repeats| &repeats[0]);
        let listed = budget::metered(|| Math::list(each_once));
        listed.unwrap_or_else(|_| math![Symbol::Ellipsis])
    }

    /// The whole polynomial with its real roots, and the tangent at the last try.
    pub(crate) fn plot(&self) -> Plot {
        // The bench has no steps to play, so everything is on show from the first.
        let step = 0;
        let mut plot = Plot::new(&self.subject.poly, step);

        let on_axis = self.roots.iter().map(|root| ((root.to_f64(), 0.0), step));
        plot.points = budget::within(WORK_FOR_PLOT, || on_axis.collect()).unwrap_or_default();

        if let Some(point) = self.state().tried.last()
            && point.is_real()
        {
            plot.tangents.push((point.to_f64(), step));
        }
        plot
    }
}
