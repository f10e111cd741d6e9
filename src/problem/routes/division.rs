//! A division whose coefficients may hold letters, and the routes to its remainder.

use super::{ROUTE, Route, direct};
use crate::algebra::budget::MAX_DEGREE;
use crate::algebra::{Lettered, Limit, Poly};
use crate::marking::Alphabet;
use crate::notation::{Math, Symbol, ToMath, value_at};
use crate::problem::given::{Given, letters_in};
use crate::problem::input::{BY, POLY};
use crate::problem::{Fault, Subject};
use crate::text;
use crate::working::{Table, Then, Wanted, Working};

/// A table of more columns than this is not drawn for a polynomial that is mostly zeros.
const WIDEST_SPARSE: usize = 12;

#[derive(Clone)]
pub(crate) struct Division {
    pub dividend: Lettered,
    /// The dividend as it was stated.
    pub stated: Math,
    pub divisor: Lettered,
    pub variable: char,
    /// Besides the variable.
    pub letters: Vec<char>,
}

/// Writes the root of a linear divisor at the left of a new row, and fills the row.
pub(crate) fn divisor_row(
    working: &mut Working,
    table: &mut Table,
    divisor: &Lettered,
    variable: char,
) {
    let point = divisor.root_in(variable).unwrap_or_default();
    let divisor = Math::lettered(divisor, variable);
    let cell = table.begin_row(working, &point);

    let says = text!("divide-point", divisor, point);
    let prompt = text!("ask-point-divisor", divisor);
    let hint = text!("hint-point-divisor", equation = divisor.equals(&0usize));
    let wanted = match point.as_number() {
        Some(number) => Wanted::Point(number),
        None => Wanted::Lettered(point.clone(), point.letters().into_iter().collect()),
    };
    working.step(says).ask(prompt, hint, wanted);

    table.fill_row(working, &point, cell, Then::Stay);
}

impl Division {
    pub(crate) fn of(subject: &Subject, divisor: &Poly) -> Self {
        let variable = subject.variable;

        Self {
            dividend: Lettered::from_poly(&subject.poly, variable),
            stated: subject.statement.math(),
            divisor: Lettered::from_poly(divisor, variable),
            variable,
            letters: Vec::new(),
        }
    }

    /// Reads the dividend, and then whatever `divisor` makes of the other inputs.
    pub(in crate::problem) fn read(
        given: &mut Given,
        divisor: impl Fn(&Given) -> Result<Lettered, Fault>,
    ) -> Result<Self, Fault> {
        let (dividend, stated) = match given.subject() {
            Ok(subject) => (
                Lettered::from_poly(&subject.poly, subject.variable),
                subject.statement.math(),
            ),
            Err(fault) => match given.lettered_subject() {
                Ok(statement)
                    if statement.value.letters().len() > 1
                        || statement.value.degree_in(statement.variable) > MAX_DEGREE =>
                {
                    (statement.value, statement.shown)
                }
                Err(too_high) if fault.message == Limit::Degree.into() => return Err(too_high),
                _ => return Err(fault),
            },
        };

        let variable = given.variable;
        let divisor = divisor(given)?;
        let letters = letters_in(POLY, [&dividend, &divisor], variable)?;
        Ok(Self {
            dividend,
            stated,
            divisor,
            variable,
            letters,
        })
    }

    /// The input `by`.
    pub(in crate::problem) fn read_divisor(given: &Given) -> Result<Lettered, Fault> {
        let variable = given.variable;
        let divisor = match given.poly(BY) {
            Ok(poly) => Lettered::from_poly(&poly, variable),
            Err(fault) => match given.lettered(BY) {
                Ok(statement)
                    if (1..=MAX_DEGREE).contains(&statement.value.degree_in(variable)) =>
                {
                    statement.value
                }
                _ => return Err(fault),
            },
        };

        if divisor.is_zero() {
            return Err(BY.fault(text!("divide-by-zero")));
        }
        if !divisor.is_divisor_in(variable) {
            return Err(BY.fault(text!("divide-by-letter")));
        }
        Ok(divisor)
    }

    pub(crate) fn alphabet(&self) -> Alphabet {
        Alphabet {
            variable: self.variable,
            letters: self.letters.clone(),
        }
    }

    pub(crate) fn show(&self, poly: &Lettered) -> Math {
        Math::lettered(poly, self.variable)
    }

    /// P(x).
    pub(crate) fn name(&self) -> Math {
        Math::call(&Symbol::Name, &self.variable)
    }

    /// Where the divisor is 0, if it is linear.
    pub(crate) fn point(&self) -> Option<Lettered> {
        self.divisor.root_in(self.variable)
    }

    pub(crate) fn remainder(&self) -> Lettered {
        self.dividend.remainder(&self.divisor, self.variable)
    }

    /// The same division, by the divisor with the opposite roots.
    pub(crate) fn at_opposite(&self) -> Self {
        let opposite = -&Lettered::letter(self.variable);
        Self {
            divisor: self.divisor.at(self.variable, &opposite),
            ..self.clone()
        }
    }

    /// The route that is taken when `asked` is asked for. Only the usual one always fits.
    pub(crate) fn route(&self, asked: Route) -> Result<Route, Fault> {
        let degree = self.dividend.degree_in(self.variable);
        let is_linear = self.point().is_some();

        match asked {
            Route::Scheme | Route::Direct if !is_linear => {
                Err(ROUTE.fault(text!("route-needs-linear")))
            }
            Route::Scheme | Route::Long if degree > MAX_DEGREE => {
                Err(ROUTE.fault(text!("route-too-high")))
            }
            Route::Usual | Route::Scheme if is_linear && degree == 0 => Ok(Route::Long),
            _ => Ok(asked),
        }
    }

    fn is_sparse(&self) -> bool {
        let degree = self.dividend.degree_in(self.variable);
        degree > MAX_DEGREE
            || degree > WIDEST_SPARSE
                && 2 * self.dividend.by_powers_of(self.variable).len() < degree
    }

    pub(crate) fn by_table(&self, working: &mut Working) -> Table {
        let mut table = Table::lettered(working, &self.dividend, self.variable);
        divisor_row(working, &mut table, &self.divisor, self.variable);
        table
    }

    /// Works as far as the remainder, and concludes there.
    pub(crate) fn find_remainder(&self, working: &mut Working, route: Route) {
        let remainder = self.remainder();
        let is_sparse = route == Route::Usual && self.is_sparse();

        match self.point() {
            Some(point) if route == Route::Direct || is_sparse => {
                working.step(text!(
                    "remainder-theorem",
                    divisor = self.show(&self.divisor),
                    value = value_at(&point)
                ));
                direct::put_in(
                    working,
                    &value_at(&point),
                    &self.dividend,
                    self.variable,
                    &point,
                );
                working.conclude();
                direct::add_up(working, &value_at(&point), &remainder);
            }
            Some(point) if route != Route::Long => {
                let table = self.by_table(working);
                working.conclude();
                working.line('R'.to_math().equals(&value_at(&point)).equals(&remainder));
                working
                    .step(text!("remainder-last-cell"))
                    .from(table.last_cell());
            }
            _ => {
                let says = if is_sparse {
                    self.by_powers(working);
                    text!("powers-add")
                } else {
                    self.by_long_division(working);
                    text!("long-end")
                };

                working.conclude();
                working.line('R'.to_math().equals(&self.show(&remainder)));
                working.step(says);
            }
        }
    }
}
