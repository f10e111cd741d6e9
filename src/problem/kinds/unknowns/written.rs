//! The working: a row for each number, an equation for each condition, and their solution.

use super::Unknowns;
use crate::algebra::{Factorisation, Lettered};
use crate::marking::{AnswerKey, Listing, Members};
use crate::notation::{Condition, Math, Side, ToMath};
use crate::problem::Route;
use crate::problem::routes::conditions::{
    Conditions, as_equation, derivative, value_name, write_elimination,
};
use crate::problem::routes::direct;
use crate::problem::routes::division::Division;
use crate::text;
use crate::working::{Table, Then, Wanted, Working};

/// A number at which the polynomial is needed, and the highest derivative that is needed there.
struct Probe<'a> {
    point: &'a Lettered,
    order: usize,
}

/// Each point once, those with no derivative first.
fn probes(conditions: &Conditions) -> Vec<Probe<'_>> {
    let mut probes: Vec<Probe> = Vec::new();
    for side in conditions.sides() {
        let Side::At { order, point } = side else {
            continue;
        };

        match probes.iter_mut().find(|probe| probe.point == point) {
            Some(probe) => probe.order = probe.order.max(*order),
            None => probes.push(Probe {
                point,
                order: *order,
            }),
        }
    }

    probes.sort_by_key(|probe| probe.order);
    probes
}

impl Unknowns {
    pub(super) fn write_equations(&self, working: &mut Working) {
        let conditions = self.conditions.about_values();
        if conditions.all != self.conditions.all {
            for condition in &conditions.all {
                working.line(conditions.math(condition));
            }
            working.step(text!("unknowns-as-values"));
        }

        match self.route {
            Route::Direct => self.put_in_each(working, &conditions),
            _ => self.write_rows(working, &probes(&conditions)),
        }
        for condition in &conditions.all {
            self.prepare(working, condition);
        }

        for equation in &self.solutions.equations {
            working.line(as_equation(equation));
        }
        working.step(text!("unknowns-equations"));
    }

    fn write_rows(&self, working: &mut Working, probes: &[Probe]) {
        let poly = &self.poly.value;
        let variable = self.poly.variable;

        // A table serves the next point too, until a derivative has taken it down the staircase.
        let mut shared = None;
        for Probe { point, order } in probes {
            let mut table = shared
                .take()
                .unwrap_or_else(|| Table::lettered(working, poly, variable));
            if *order == 0 {
                table.row(working, *point, Then::Stay);
                shared = Some(table);
                continue;
            }

            for _ in 0..=poly.degree_in(variable).min(*order) {
                table.row(working, *point, Then::Descend);
            }
            working.step(text!("unknowns-derivative"));
        }
    }

    fn put_in_each(&self, working: &mut Working, conditions: &Conditions) {
        let variable = self.poly.variable;

        for side in conditions.sides() {
            let Side::At { order, point } = side else {
                continue;
            };

            let poly = derivative(&self.poly.value, variable, *order);
            if *order > 0 {
                working
                    .line(value_name(*order, &variable).equals(&Math::lettered(&poly, variable)));
                working.step(text!("unknowns-differentiate"));
            }

            let name = value_name(*order, point);
            direct::put_in(working, &name, &poly, variable, point);
            direct::add_up(working, &name, &poly.at(variable, point));
        }
    }

    /// Divides or multiplies out, for a condition whose sides are compared power by power.
    fn prepare(&self, working: &mut Working, condition: &Condition) {
        let variable = self.poly.variable;

        for side in [&condition.left, &condition.right] {
            match side {
                Side::Modulo(divisor, _) => {
                    let division = Division {
                        dividend: self.poly.value.clone(),
                        stated: self.poly.shown.clone(),
                        divisor: divisor.clone(),
                        variable,
                        letters: self.letters.clone(),
                    };
                    division.by_long_division(working);
                    working.step(text!("unknowns-compare-remainder"));
                }
                Side::Known(value, shown)
                    if value.degree_in(variable) > 0
                        && *shown != Math::lettered(value, variable) =>
                {
                    working.line(shown.clone().equals(&Math::lettered(value, variable)));

                    let wanted = Wanted::Lettered(value.clone(), self.letters.clone());
                    working.step(text!("unknowns-multiply-out")).ask(
                        text!("ask-expand-row", sum = shown),
                        text!("hint-expand-row"),
                        wanted,
                    );
                }
                _ => {}
            }
        }
    }

    pub(super) fn write_solving(&self, working: &mut Working) {
        let system = &self.solutions.system;
        write_elimination(working, &self.solutions.equations, system);

        if let Some((letter, last)) = &system.last {
            let factored = Math::factors(&Factorisation::new(&last.monic()), *letter);
            let values = Members::new(self.solutions.roots.clone(), Listing::Values(Some(*letter)));

            working.line(factored.equals(&0usize));
            working.line(AnswerKey::Members(values).math(*letter));
            working.step(text!("unknowns-last", letter));
        }

        for earlier in system
            .eliminations
            .iter()
            .rev()
            .filter(|earlier| earlier.value.as_number().is_none())
        {
            self.write_values(
                working,
                earlier.letter.to_math().equals(&earlier.value),
                &earlier.value,
            );
        }
        if let Some(find) = &self.find {
            self.write_values(working, find.shown.clone(), &find.value);
        }
    }

    fn write_values(&self, working: &mut Working, name: Math, expression: &Lettered) {
        let values = self.solutions.each_of(expression).unwrap_or_default();

        if values.iter().all(|value| value.as_number().is_some()) {
            working.line(name.equals(&Math::either(values)));
            working.step(text!("unknowns-put-back"));
        }
    }
}
