//! The workbench: any polynomial, rows tried by hand, roots divided out, and undo.

use crate::algebra::{
    Domain, Factorisation, Number, Poly, Radical, Rational, Real, budget, discriminant, scheme,
    split,
};
use crate::locale::{Language, Text};
use crate::notation::{Math, Symbol, ToMath};
use crate::problem::input::POLY;
use crate::problem::routes::hunt;
use crate::problem::{Draft, Fault, Kind, Problem, Subject};
use crate::working::{Plot, Table, Then, Working};
use crate::{math, text};

/// Approximate numbers are shown to this many places, and carried to three times as many.
const PLACES: usize = 4;
const NEWTON_STEPS: usize = 60;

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
    Real::Exact(number.clone()).rounded(3 * PLACES).into()
}

fn is_rational(root: &Real) -> bool {
    root.as_exact()
        .is_some_and(|number| number.as_rational().is_some())
}

/// Newton's iterates from `start` until they settle.
fn newton(poly: &Poly, start: Rational) -> Vec<Number> {
    let mut iterates = vec![Number::from(start)];
    while let Some(guess) = iterates.last().filter(|_| iterates.len() < NEWTON_STEPS) {
        let (quotient, value) = scheme::divide(poly, guess);
        let next = Some(quotient.at(guess))
            .filter(|slope| !slope.is_zero())
            .map(|slope| carried(&(guess - &(value / slope))));
        match next {
            Some(next) if next != *guess && next.bits() < 1000 => iterates.push(next),
            _ => break,
        }
    }
    iterates
}

impl Workbench {
    pub(crate) fn new(typed: &str, language: Language) -> Result<Self, Fault> {
        let subject = Subject::read(typed, language)?;
        let bounds = Problem::new(Draft::new(
            Kind::Bounds,
            language,
            [(POLY, typed.to_owned())],
        ));
        budget::metered(|| {
            let remaining: Vec<_> = Factorisation::new(&subject.poly)
                .real_roots()
                .into_iter()
                .flat_map(|(root, count)| vec![root; count])
                .collect();
            let says = text!("bench-start");
            let start = State {
                rest: subject.poly.clone(),
                tried: Vec::new(),
                found: Vec::new(),
                remaining: remaining.clone(),
                is_approximate: false,
                says,
                working: Working::default(),
            };
            let bound = bounds.ok().and_then(|bounds| bounds.answer().ok().cloned());
            let mut bench = Self {
                subject,
                bound,
                roots: remaining,
                history: Vec::new(),
            };
            bench.history.push(bench.drawn(start));
            Ok(bench)
        })?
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
        self.state()
            .tried
            .last()
            .is_some_and(|point| self.is_root(point))
    }

    /// Decided on the polynomial as it was given, so that it stays exact after an approximate division.
    fn is_root(&self, point: &Number) -> bool {
        let state = self.state();
        if state.is_approximate {
            state
                .remaining
                .iter()
                .any(|root| root.as_exact() == Some(point))
        } else {
            state.rest.at(point).is_zero()
        }
    }

    pub(crate) fn is_approximate(&self) -> bool {
        self.state().is_approximate
    }

    fn show(&self, state: &State, poly: &Poly) -> Math {
        if state.is_approximate {
            math![
                Symbol::About,
                Math::rounded_poly(poly, self.subject.variable, PLACES)
            ]
        } else {
            self.subject.show(poly)
        }
    }

    fn drawn(&self, mut state: State) -> State {
        state.working = Working::default();
        let mut table = Table::with_places(
            &mut state.working,
            &state.rest,
            self.subject.variable,
            state.is_approximate.then_some(PLACES - 2),
        );
        state
            .tried
            .iter()
            .for_each(|point| drop(table.row(&mut state.working, point, Then::Stay)));
        state
    }

    /// Reads a number and tries it.
    pub(crate) fn try_typed(&mut self, typed: &str, language: Language) -> Result<(), Text> {
        let number = budget::metered(|| language.reader().number(typed))?
            .map_err(|error| error.explain(typed))?;
        self.make(Move::Try(number))
    }

    pub(crate) fn make(&mut self, made: Move) -> Result<(), Text> {
        if matches!(made, Move::Undo) && self.can_undo() {
            self.history.pop();
            return Ok(());
        }
        let next = budget::metered(|| self.after(made).map(|state| self.drawn(state)))??;
        self.history.push(next);
        Ok(())
    }

    fn after(&self, made: Move) -> Result<State, Text> {
        let mut state = self.state().clone();
        let (root, real, shown) = match made {
            Move::Try(point) if state.is_approximate && !point.is_real() => {
                return Err(text!("read-real-wanted"));
            }
            Move::Try(point) => {
                state.says = match (self.is_root(&point), state.rest.at(&point)) {
                    (true, _) => text!("bench-root", point),
                    (false, value) if state.is_approximate => {
                        text!(
                            "bench-no-root",
                            point,
                            value = Math::short_decimal(&value, PLACES)
                        )
                    }
                    (false, value) => text!("bench-no-root", point, value),
                };
                state.tried.push(point);
                return Ok(state);
            }
            Move::Undo => return Err(text!("bench-nothing-to-undo")),
            Move::DivideOut => {
                let root = state
                    .tried
                    .last()
                    .filter(|_| self.can_divide())
                    .ok_or_else(|| text!("bench-nothing-to-divide"))?;
                state.says = text!("bench-divided", root);
                (
                    root.clone(),
                    root.is_real().then(|| Real::Exact(root.clone())),
                    root.to_math(),
                )
            }
            Move::Newton => {
                let (target, iterates) = self.approach().ok_or_else(|| text!("bench-no-newton"))?;
                let steps = Math::list(
                    iterates
                        .iter()
                        .take(4)
                        .map(|iterate| Math::short_decimal(iterate, PLACES)),
                );
                let shown = math![
                    Symbol::About,
                    Math::decimal(&target.rounded(PLACES), PLACES)
                ];
                state.says = text!("bench-newton", steps, root = shown);
                if let Some(tried) = state.tried.last().filter(|tried| {
                    Number::from(Real::Exact(tried.real_part()).rounded(PLACES)) != iterates[0]
                }) {
                    let is_flat = state.rest.derivative().at(tried).is_zero();
                    state.says = if is_flat {
                        text!("bench-flat-start", tried)
                    } else {
                        text!("bench-other-start", tried)
                    }
                    .and(&state.says);
                }
                state.is_approximate = true;
                (iterates[iterates.len() - 1].clone(), Some(target), shown)
            }
        };
        let quotient = scheme::divide(&state.rest, &root).0;
        state.rest = if state.is_approximate {
            quotient.map(carried)
        } else {
            quotient
        };
        state
            .remaining
            .iter()
            .position(|other| Some(other) == real.as_ref())
            .map(|at| state.remaining.remove(at));
        state.found.push(shown);
        state.tried.clear();
        Ok(state)
    }

    /// The irrational root that is nearest to the last try, and Newton's way to it.
    fn approach(&self) -> Option<(Real, Vec<Number>)> {
        let state = self.state();
        let from = state
            .tried
            .last()
            .map_or(Rational::ZERO, |point| point.enclosure(16).0);
        let inexact = state
            .remaining
            .iter()
            .filter(|root| !is_rational(root) && state.rest.is_real());
        let target = inexact.min_by_key(|root| (root.rounded(PLACES) - &from).abs())?;
        // The student's own try comes first. If it leads elsewhere, a start nearer to the root is taken.
        let starts = std::iter::once(from.rounded(PLACES))
            .chain((0..=2 * PLACES).map(|places| target.rounded(places)));
        let arrives = |iterates: &Vec<Number>| {
            iterates.len() < NEWTON_STEPS
                && iterates.last().is_some_and(|last| {
                    Real::Exact(last.clone()).rounded(PLACES) == target.rounded(PLACES)
                })
        };
        starts
            .map(|start| newton(&state.rest, start))
            .find(arrives)
            .map(|iterates| (target.clone(), iterates))
    }

    /// What is known so far, a line each.
    pub(crate) fn facts(&self) -> Vec<Text> {
        budget::within(budget::PROBLEM / 20, || self.all_facts()).unwrap_or_default()
    }

    fn all_facts(&self) -> Vec<Text> {
        let state = self.state();
        let mut facts = Vec::new();
        if state.found.is_empty() {
            facts.extend(self.bound.as_ref().map(|bound| text!("bench-bound", bound)));
        } else {
            facts.push(text!("bench-found", roots = Math::list(&state.found)));
            facts.push(Text::of(
                &Math::call(&'Q', &self.subject.variable).equals(&self.show(state, &state.rest)),
            ));
        }
        let exact = if state.is_approximate {
            &self.subject.poly
        } else {
            &state.rest
        };
        let may_have_rational_root =
            !state.is_approximate || state.remaining.iter().any(is_rational);
        if state.rest.degree() > 0 && exact.is_rational() && may_have_rational_root {
            let reduced = Poly::new(exact.lowest_first()[exact.lowest_power()..].to_vec());
            let zero = (exact.lowest_power() > 0).then(|| 0usize.to_math());
            facts.push(match hunt::candidates(&reduced, Domain::Rationals) {
                Some(candidates) => {
                    text!(
                        "hunt-candidates",
                        list = Math::list(zero.into_iter().chain([hunt::in_pairs(&candidates)]))
                    )
                }
                None => text!("bench-too-many"),
            });
        }
        facts.extend(
            (state.rest.degree() == 2 && !state.found.is_empty())
                .then(|| self.by_formula(state))
                .flatten(),
        );
        facts
    }

    fn by_formula(&self, state: &State) -> Option<Text> {
        let roots = if state.is_approximate && !state.remaining.is_empty() {
            Math::list(&state.remaining)
        } else if state.is_approximate {
            let (value, monic) = (discriminant(&state.rest.monic()), state.rest.monic());
            let size =
                Radical::rational(value.as_rational()?.abs() * Rational::new(1, 4)).root(2)?;
            let (centre, offset) = (
                Real::Exact(monic.coefficient(1) * Number::fraction(-1, 2)).rounded(PLACES),
                Real::Radical(size).rounded(PLACES),
            );

            math![
                Symbol::About,
                Math::decimal(&centre, PLACES),
                Symbol::PlusMinus,
                Math::decimal(&offset, PLACES),
                'i'
            ]
        } else {
            let parts = Some(split(&state.rest)).filter(|parts| parts.len() == 2)?;
            Math::list(parts.iter().map(|linear| -linear.coefficient(0)))
        };
        Some(text!("hunt-formula", roots))
    }

    /// Those of the whole polynomial, each once.
    pub(crate) fn real_roots(&self) -> Math {
        let listed = || Math::list(self.roots.chunk_by(Real::eq).map(|repeats| &repeats[0]));
        budget::metered(listed).unwrap_or_else(|_| math![Symbol::Ellipsis])
    }

    /// The whole polynomial with its real roots, and the tangent at the last try.
    pub(crate) fn plot(&self) -> Plot {
        let mut plot = Plot::new(&self.subject.poly, 0);
        let places = budget::within(budget::PROBLEM / 4, || {
            self.roots
                .iter()
                .map(|root| ((root.to_f64(), 0.0), 0))
                .collect()
        });
        plot.points = places.unwrap_or_default();
        plot.tangents.extend(
            self.state()
                .tried
                .last()
                .filter(|point| point.is_real())
                .map(|point| (point.to_f64(), 0)),
        );
        plot
    }
}
