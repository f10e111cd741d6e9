//! What the table of a root hunt leaves: dealt with by the formula, by u = x², or by naming its
//! factors.

use crate::algebra::{self, Domain, Factorisation, Number, Poly, Power, Real, discriminant};
use crate::locale::{Text, domain_name};
use crate::marking::places_to_tell_apart;
use crate::notation::{Math, Symbol, ToMath};
use crate::problem::Subject;
use crate::working::{CellId, Move, Wanted, Working};
use crate::{math, text};

pub(super) struct Leftover<'a> {
    pub subject: &'a Subject,
    /// The numbers that the answer may use.
    pub domain: Domain,
    /// Whether x² = c is solved by a square root, and not by the formula.
    pub may_take_root: bool,
}

/// Whether the steps of a quadratic are put to the student.
#[derive(Clone, Copy, PartialEq)]
enum Steps {
    Asked,
    Shown,
}

impl Leftover<'_> {
    pub(super) fn work(&self, working: &mut Working, rest: &Poly) {
        if rest.degree() == 2 {
            return self.quadratic(working, rest, Steps::Asked);
        }
        if let Some(in_squares) = rest.in_squares()
            && in_squares.degree() > 1
        {
            self.substitute(working, &in_squares);
        }

        let product = Factorisation::new(rest);
        working.conclude();

        let has_parts = !matches!(product.factors[..], [] | [Power { exponent: 1, .. }]);
        if has_parts {
            working.line(self.as_product(rest, &product));
            working.step(text!("hunt-factors"));
        }

        for Power { base: factor, .. } in &product.factors {
            if factor.degree() == 2 {
                self.quadratic(working, factor, Steps::Shown);
            } else if self.domain <= Domain::Rationals {
                working.step(self.stays(factor));
            } else {
                self.higher(working, factor);
            }
        }
    }

    fn as_product(&self, poly: &Poly, product: &Factorisation) -> Math {
        let factors = Math::factors(product, self.subject.variable);
        self.subject.show(poly).equals(&factors)
    }

    fn stays(&self, factor: &Poly) -> Text {
        let factor = self.subject.show(factor);
        text!("hunt-stays", factor, over = domain_name(self.domain))
    }

    /// Shows `in_squares`, which is what is left as a polynomial in u = x².
    fn substitute(&self, working: &mut Working, in_squares: &Poly) {
        working.make_move(Move::Substitution);

        let variable = self.subject.variable;
        let letter = if variable == 'u' { 't' } else { 'u' };
        let substitution = letter.to_math().equals(&variable.to_math().power(2));

        let mut shown = Math::poly(in_squares, letter);
        let factored = Math::factors(&Factorisation::new(in_squares), letter);
        if shown != factored {
            shown = shown.equals(&factored);
        }
        working.line(math![substitution, Symbol::ListSeparator, shown]);

        let has_surd_roots = in_squares.degree() == 2
            && discriminant(in_squares).sign().is_gt()
            && Factorisation::is_irreducible(in_squares, Domain::Rationals);
        if has_surd_roots && self.domain >= Domain::Reals {
            working.line(letter.to_math().equals(&quadratic_formula(in_squares)));
        }

        working.step(text!("hunt-substitute", substitution));
    }

    fn quadratic(&self, working: &mut Working, quadratic: &Poly, steps: Steps) {
        if self.may_take_root && quadratic.coefficient(1).is_zero() && self.domain >= Domain::Reals
        {
            return self.take_root(working, quadratic, steps);
        }
        working.make_move(Move::Formula);

        let value = discriminant(quadratic);
        let line = self.show_discriminant(working, quadratic, &value, steps);
        working.conclude();

        let roots = roots_of_linear(&algebra::split(quadratic));
        if roots.is_empty() && self.domain >= Domain::Reals && value.sign().is_gt() {
            return self.higher(working, quadratic);
        }
        if !roots.iter().any(|root| self.domain.holds(root)) {
            working.step(self.stays(quadratic)).from([line]);
            return;
        }

        let formula = quadratic_formula(quadratic);
        working.line(self.subject.variable.to_math().equals(&formula));

        let says = text!("hunt-formula", roots = Math::list(&roots));
        let step = working.step(says).from([line]);

        // It is only put to the student where these roots are not the answer itself.
        if steps == Steps::Asked {
            let shown = self.subject.show(quadratic);
            let prompt = text!("ask-quadratic-roots", quadratic = shown);
            let hint = text!("hint-work-out", sum = formula);
            step.ask(prompt, hint, Wanted::Roots(quadratic.clone(), roots));
        }
    }

    fn take_root(&self, working: &mut Working, quadratic: &Poly, steps: Steps) {
        let variable = self.subject.variable.to_math();
        let square = variable.clone().power(2);
        let value = -quadratic.monic().coefficient(0);

        working.make_move(Move::SquareRoot);
        working.line(square.clone().equals(&value));

        let equation = self.subject.show(quadratic).equals(&0usize);
        let step = working.step(text!("sight-isolate", equation, square));
        if steps == Steps::Asked {
            step.ask(
                text!("ask-square", equation, square),
                text!("hint-square"),
                Wanted::Number(value.clone()),
            );
        }
        working.conclude();

        if value.sign().is_lt() && self.domain == Domain::Reals {
            working.step(text!("sight-no-square").and(&self.stays(quadratic)));
            return;
        }

        let root = value
            .sqrt()
            .map_or_else(|| Math::root(2, &value), |root| root.to_math());
        working.line(variable.equals(&math![Symbol::PositiveNegative, root]));

        let step = working.step(text!("sight-square-root"));
        let roots = roots_of_linear(&algebra::split(quadratic));
        if steps == Steps::Asked && !roots.is_empty() {
            let prompt = text!(
                "ask-quadratic-roots",
                quadratic = self.subject.show(quadratic)
            );
            step.ask(
                prompt,
                text!("sight-square-root"),
                Wanted::Roots(quadratic.clone(), roots),
            );
        }
    }

    /// Works out the discriminant's `value`, and gives the line that holds it.
    fn show_discriminant(
        &self,
        working: &mut Working,
        quadratic: &Poly,
        value: &Number,
        steps: Steps,
    ) -> CellId {
        let sum = discriminant_sum(quadratic);
        let line = working.line('D'.to_math().equals(&sum).equals(value));

        let quadratic = self.subject.show(quadratic);
        let step = working.step(text!("hunt-discriminant", quadratic, value));
        if steps == Steps::Asked {
            let prompt = text!("ask-discriminant", quadratic);
            let hint = text!("hint-discriminant", sum);
            step.ask(prompt, hint, Wanted::Number(value.clone()));
        }

        line
    }

    /// A factor that the quadratic formula alone does not settle.
    fn higher(&self, working: &mut Working, factor: &Poly) {
        let parts = algebra::split(factor);

        if parts.len() == factor.degree() {
            self.exact_roots(working, factor, roots_of_linear(&parts));
        } else {
            self.rounded_roots(working, factor);
        }
    }

    fn exact_roots(&self, working: &mut Working, factor: &Poly, mut roots: Vec<Number>) {
        roots.retain(|root| self.domain.holds(root));
        roots.sort_by(Number::compare);

        if let Ok(product) = Factorisation::new(factor).over(Domain::Reals)
            && product.factors.iter().any(|part| part.base.degree() == 2)
        {
            working.line(self.as_product(factor, &product));
        }

        let factor = self.subject.show(factor);
        let roots = Math::list(roots);
        working.line_of_words(match self.domain {
            Domain::Complex => text!("hunt-roots-of", factor, roots),
            _ => text!("hunt-real-roots-of", factor, roots),
        });
        working.step(text!("hunt-by-quadratics", factor));
    }

    fn rounded_roots(&self, working: &mut Working, factor: &Poly) {
        let reals = Real::roots_of(&factor.primitive());
        let places = places_to_tell_apart(&reals);
        let exact: Option<Vec<_>> = reals
            .iter()
            .map(|root| Math::radical_and_decimal(root, places))
            .collect();
        if let Some(exact) = exact.filter(|exact| !exact.is_empty()) {
            let factor = self.subject.show(factor);
            working.line_of_words(text!(
                "hunt-real-roots-of",
                factor,
                roots = Math::list(exact)
            ));
            working.step(text!("hunt-by-root-sign", factor));
            return;
        }

        let roots = Math::list(reals.iter().map(|root| Math::real(root, places)));

        let factor = self.subject.show(factor);
        working.line_of_words(text!("hunt-real-roots-of", factor, roots));
        working.step(text!("hunt-by-sturm", factor));
    }
}

/// The roots of those monic `parts` that are linear.
fn roots_of_linear(parts: &[Poly]) -> Vec<Number> {
    let linear = parts.iter().filter(|part| part.degree() == 1);
    linear.map(|part| -part.coefficient(0)).collect()
}

/// b² − 4·a·c, with the numbers put in.
fn discriminant_sum(quadratic: &Poly) -> Math {
    let a = quadratic.coefficient(2).to_math().as_operand();
    let b = quadratic.coefficient(1);
    let c = quadratic.coefficient(0).to_math().as_operand();

    let base = if b.as_count().is_some() {
        b.to_math()
    } else {
        b.to_math().bracketed()
    };

    let four_a_c = math![4usize, Symbol::Times, a, Symbol::Times, c];
    math![base.power(2), Symbol::Minus, four_a_c]
}

fn quadratic_formula(quadratic: &Poly) -> Math {
    let root = Math::root(2, &discriminant(quadratic));
    let top = math![-quadratic.coefficient(1), Symbol::PlusMinus, root];
    let bottom = quadratic.lead() * Number::from(2);

    Math::fraction(&top, &bottom)
}
