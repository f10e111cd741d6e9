//! What is wrong with an equation or a root, and the world in which the work goes on from it.

use super::equations::{Equation, Step};
use super::world::{Objection, World, divides};
use crate::algebra::{Factorisation, Number, Poly};
use crate::notation::{form, value_at};
use crate::problem::diagnosis::Value;
use crate::problem::task::{Aim, Task};
use crate::text;

/// The two roots of a quadratic, if they are real and neither is 0.
fn nonzero_roots(quadratic: &Poly) -> Option<[Number; 2]> {
    let roots = Factorisation::new(quadratic).real_roots();
    let exact = roots.iter().filter_map(|(root, _)| root.as_exact());

    let numbers: Vec<_> = exact.filter(|root| !root.is_zero()).cloned().collect();
    numbers.try_into().ok()
}

impl World {
    /// One of a line's equations has a root that the problem has not.
    pub(super) fn gained_root(&mut self, equation: &Equation, steps: &[Step]) -> Objection {
        let are_plain = steps.len() > 1 && steps.iter().all(|step| step.plain_roots().is_some());
        if are_plain {
            return self.no_root(&-equation.zero.monic().coefficient(0), steps);
        }

        let objection = self.other_roots(equation, false);
        for step in steps {
            if let Step::Equation(other) = step
                && other.zero.degree() > 0
                && !divides(&other.zero, &self.task.poly)
            {
                self.task.poly = &self.task.poly * &other.zero;
            }
        }
        objection
    }

    /// An equation that has gained a root, or lost one. The work goes on from it.
    pub(super) fn other_roots(&mut self, equation: &Equation, has_lost: bool) -> Objection {
        let before = self
            .before
            .as_ref()
            .map(|(term, _)| term.poly())
            .filter(|before| divides(before, &self.task.poly));
        let lost_zero = has_lost
            && self.task.poly.lowest_power() > 0
            && equation.zero.lowest_power() == 0
            && !self.noted.contains(&Number::ZERO);

        let certain = match equation.left.poly() {
            _ if has_lost => text!("line-lost-roots"),
            Some(value)
                if value == equation.zero && form::collected(equation.left.expr).is_err() =>
            {
                text!("line-other-roots")
                    .and(&text!("line-multiplies-to", value = self.show(&value)))
            }
            _ => text!("line-other-roots"),
        };
        let objection = if lost_zero {
            self.lost_zero()
        } else {
            self.objection_to(self.before.as_ref(), Some(equation.zero.clone()), certain)
        };

        // A wrong equation of a lower degree stands for the factor that was in hand.
        let in_hand = self
            .shown
            .iter()
            .rfind(|factor| {
                factor.degree() == equation.zero.degree() && divides(factor, &self.task.poly)
            })
            .cloned();
        let was = in_hand
            .or(before)
            .filter(|_| equation.zero.degree() < self.task.poly.degree() && !has_lost);
        self.replace_factor(
            &was.unwrap_or_else(|| self.task.poly.clone()),
            &equation.zero,
        );
        self.note_equation(equation);
        objection
    }

    /// A number that is called a root and is none. From here on it is taken for one.
    pub(super) fn no_root(&mut self, stranger: &Number, steps: &[Step]) -> Objection {
        let typed: Vec<_> = steps
            .iter()
            .filter_map(Step::plain_roots)
            .flatten()
            .collect();

        // The line before may be a side calculation, such as the discriminant.
        let in_hand = self.shown.iter().rfind(|factor| factor.degree() == 2);
        let (poly, right_side) = match &self.before {
            Some((term, right_side)) if term.poly().degree() > 0 => {
                (term.poly(), right_side.clone())
            }
            _ => (in_hand.unwrap_or(&self.task.poly).clone(), Poly::ZERO),
        };
        let task = Task {
            right_side,
            ..Task::new(Aim::Roots(self.domain()), poly, self.task.variable)
        };

        let value = value_at(stranger).equals(&self.value_at(stranger));
        let certain = text!("wrong-not-root-value", value, number = stranger);
        let cause = Self::cause(&task, Value::roots(typed.clone()));

        let is_whole_set =
            typed.len() == task.poly.degree() && divides(&task.poly, &self.task.poly);
        if is_whole_set && !matches!(self.task.aim, Aim::Roots(_)) {
            let own = Poly::from_roots(&typed).scaled(&task.poly.lead());
            self.replace_factor(&task.poly, &own);
        } else {
            self.admit_roots(typed);
        }
        cause.unwrap_or_else(|| Objection::new(certain))
    }

    /// A wrong sign or denominator in the formula scales both roots, so the fellow is admitted too.
    fn admit_roots(&mut self, mut strangers: Vec<Number>) {
        strangers.retain(|number| !self.value_at(number).is_zero());

        if let [only] = &strangers.clone()[..]
            && let Some([first, second]) = self.quadratics.last().and_then(nonzero_roots)
        {
            strangers.push(only * &first / &second);
            strangers.push(only * &second / &first);
        }
        self.task.poly = &self.task.poly * &Poly::from_roots(&strangers);
        self.values.clear();
    }
}
