//! What the workbench knows so far: the roots found, the candidates, and the last quadratic's
//! roots.

use super::{PLACES, State, Workbench, is_rational};
use crate::algebra::{Domain, Number, Poly, Radical, Rational, Real, budget, discriminant, split};
use crate::locale::Text;
use crate::notation::{Math, Symbol, ToMath};
use crate::problem::routes::hunt;
use crate::{math, text};

const WORK_FOR_FACTS: u64 = budget::PROBLEM / 20;

impl Workbench {
    /// What is known so far, a line each.
    pub(crate) fn facts(&self) -> Vec<Text> {
        budget::within(WORK_FOR_FACTS, || self.all_facts()).unwrap_or_default()
    }

    fn all_facts(&self) -> Vec<Text> {
        let state = self.state();
        let mut facts = Vec::new();

        if !state.found.is_empty() {
            facts.push(text!("bench-found", roots = Math::list(&state.found)));
            facts.push(self.quotient());
        } else if let Some(bound) = &self.bound {
            facts.push(text!("bench-bound", bound));
        }

        if let Some(candidates) = self.candidates() {
            facts.push(candidates);
        }

        if state.rest.degree() == 2
            && !state.found.is_empty()
            && let Some(roots) = roots_by_formula(state)
        {
            facts.push(text!("hunt-formula", roots));
        }
        facts
    }

    /// What is left, as Q(x).
    fn quotient(&self) -> Text {
        let state = self.state();
        let variable = self.subject.variable;

        let rest = if state.is_approximate {
            let rounded = Math::rounded_poly(&state.rest, variable, PLACES);
            math![Symbol::About, rounded]
        } else {
            self.subject.show(&state.rest)
        };
        Text::of(&Math::call(&'Q', &variable).equals(&rest))
    }

    /// `None` where there is no rational root to look for.
    fn candidates(&self) -> Option<Text> {
        let state = self.state();
        let exact = if state.is_approximate {
            &self.subject.poly
        } else {
            &state.rest
        };

        let may_have_rational_root =
            !state.is_approximate || state.remaining.iter().any(is_rational);
        if state.rest.degree() == 0 || !exact.is_rational() || !may_have_rational_root {
            return None;
        }

        let zero_roots = exact.lowest_power();
        let reduced = Poly::new(exact.lowest_first()[zero_roots..].to_vec());
        let Some(candidates) = hunt::candidates(&reduced, Domain::Rationals) else {
            return Some(text!("bench-too-many"));
        };

        let mut listed = Vec::new();
        if zero_roots > 0 {
            listed.push(0usize.to_math());
        }
        listed.push(hunt::in_pairs(&candidates));
        Some(text!("hunt-candidates", list = Math::list(listed)))
    }
}

/// Of the quadratic that is left.
fn roots_by_formula(state: &State) -> Option<Math> {
    if !state.is_approximate {
        exact_roots(&state.rest)
    } else if state.remaining.is_empty() {
        approximate_complex_roots(&state.rest)
    } else {
        Some(Math::list(&state.remaining))
    }
}

fn exact_roots(quadratic: &Poly) -> Option<Math> {
    let factors = split(quadratic);
    if factors.len() != 2 {
        return None;
    }

    let roots = factors.iter().map(|linear| -linear.coefficient(0));
    Some(Math::list(roots))
}

/// As ≈ a ± bi.
fn approximate_complex_roots(quadratic: &Poly) -> Option<Math> {
    let monic = quadratic.monic();
    let offset_squared = discriminant(&monic).as_rational()?.abs() * Rational::new(1, 4);

    let offset = Real::Radical(Radical::rational(offset_squared).root(2)?);
    let centre = Real::Exact(monic.coefficient(1) * Number::fraction(-1, 2));

    let centre = Math::decimal(&centre.rounded(PLACES), PLACES);
    let offset = Math::decimal(&offset.rounded(PLACES), PLACES);
    Some(math![Symbol::About, centre, Symbol::PlusMinus, offset, 'i'])
}
