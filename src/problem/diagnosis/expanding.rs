//! Multiplying out, and working a sum of numbers out, with the faulty rules of each.

use super::Run;
use crate::algebra::{Number, Poly};
use crate::marking::Slip;
use crate::notation::{Math, Symbol, Term, math};
use crate::problem::routes::shortcuts::terms_of;
use crate::problem::task::Task;
use crate::text;

/// A higher power of a bracket is not multiplied out step by step.
const HIGHEST_BY_STEPS: usize = 4;

fn is_negative(number: &Number) -> bool {
    number.is_real() && number.sign().is_lt()
}

/// The terms, with the real and the imaginary part of each apart.
fn written_terms(poly: &Poly) -> Vec<Poly> {
    let parts = |term: Poly| {
        [
            term.map(Number::real_part),
            &term - &term.map(Number::real_part),
        ]
    };
    terms_of(poly)
        .into_iter()
        .flat_map(parts)
        .filter(|part| !part.is_zero())
        .collect()
}

fn term_times_term(
    left: &Poly,
    right: &Poly,
    is_in_bracket: bool,
    variable: char,
    run: &mut Run,
) -> Poly {
    let shown = || Math::poly(left, variable).times(&Math::poly(right, variable));
    let mut coefficient = left.lead() * right.lead();
    let mut power = left.degree() + right.degree();

    if !left.lead().is_real() && !right.lead().is_real() {
        let forms = [-&coefficient, -(&coefficient * &Number::i())];
        coefficient = run
            .makes_one_of(Slip::ISquared, forms, |_| {
                text!("cause-i-squared", product = shown())
            })
            .unwrap_or(coefficient);
    }

    let multiplied = left.degree() * right.degree();
    if multiplied > 0
        && multiplied != power
        && run.makes(Slip::ExponentsMultiplied, || {
            text!("cause-exponents", product = shown())
        })
    {
        power = multiplied;
    }

    let has_sign = is_negative(&left.lead()) || is_negative(&right.lead());
    if (has_sign || is_in_bracket && power < 1)
        && run.makes(Slip::OneTermSign, || {
            text!("cause-product-sign", product = shown())
        })
    {
        coefficient = -coefficient;
    }
    Poly::monomial(coefficient, power)
}

fn multiply(left: &Poly, right: &Poly, variable: char, run: &mut Run) -> Poly {
    let left = written_terms(left);
    let right = written_terms(right);
    let is_in_bracket = left.len() * right.len() > 1;

    let mut product = Poly::ZERO;
    for first in &left {
        for second in &right {
            product = product + term_times_term(first, second, is_in_bracket, variable, run);
        }
    }
    product
}

fn power(base: &Poly, exponent: usize, variable: char, run: &mut Run) -> Poly {
    let shown = || Math::poly(base, variable).bracketed().power(exponent);
    let terms = written_terms(base);
    if exponent < 2 {
        return base.pow(exponent);
    }

    if let [only] = &terms[..]
        && only.lead().is_real()
    {
        let is_flipped = is_negative(&only.lead())
            && run.makes(Slip::PowerSign, || {
                text!("cause-power-sign", power = shown())
            });
        return if is_flipped {
            -&base.pow(exponent)
        } else {
            base.pow(exponent)
        };
    }

    if let [first, second] = &terms[..]
        && exponent == 2
    {
        if run.makes(Slip::MiddleTermNotDoubled, || {
            text!("cause-not-doubled", square = shown())
        }) {
            return first.pow(2) + first * second + second.pow(2);
        }

        // Either term may have been written first.
        let difference = first.pow(2) - second.pow(2);
        let mut forms = vec![difference.clone()];
        if is_negative(&first.lead()) {
            forms.push(-&difference);
        }
        let says = |_: &Poly| text!("cause-conjugates", square = shown());
        if let Some(form) = run.makes_one_of(Slip::SquareAsConjugates, forms, says) {
            return form;
        }
    }
    if terms.len() > 1
        && run.makes(Slip::TermByTerm, || {
            text!("cause-term-by-term", power = shown())
        })
    {
        return terms
            .iter()
            .fold(Poly::ZERO, |sum, term| sum + term.pow(exponent));
    }

    if exponent > HIGHEST_BY_STEPS {
        return base.pow(exponent);
    }
    (1..exponent).fold(base.clone(), |so_far, _| {
        multiply(&so_far, base, variable, run)
    })
}

fn negative(inner: &Term, variable: char, run: &mut Run) -> Poly {
    let value = expand(inner, variable, run);
    let shown = || math![Symbol::Negative, Math::poly(&value, variable).bracketed()];

    if let [first, _, ..] = &terms_of(&value)[..] {
        if run.makes(Slip::MinusBeforeBracket, || {
            text!("cause-minus-bracket", bracket = shown())
        }) {
            return &value - first - first;
        }
    } else if value.degree() == 0 {
        let is_power = matches!(inner, Term::Power(..) | Term::Sum(_));
        if is_power
            && run.makes(Slip::PowerSign, || {
                text!("cause-minus-before-power", term = shown())
            })
        {
            return value;
        }

        let is_worked_out = !matches!(inner, Term::Number(_));
        if is_worked_out
            && run.makes(Slip::OneTermSign, || {
                text!("cause-product-sign", product = shown())
            })
        {
            return value;
        }
    }
    -&value
}

pub(super) fn expand(term: &Term, variable: char, run: &mut Run) -> Poly {
    match term {
        Term::Number(_) | Term::Variable => term.poly(),
        Term::Negative(inner) => negative(inner, variable, run),
        Term::Sum(terms) => terms
            .iter()
            .fold(Poly::ZERO, |sum, term| sum + expand(term, variable, run)),
        Term::Power(base, exponent) => {
            power(&expand(base, variable, run), *exponent, variable, run)
        }
        Term::Product(factors) => {
            let values: Vec<_> = factors
                .iter()
                .map(|factor| expand(factor, variable, run))
                .collect();
            product(values, variable, run)
        }
    }
}

fn product(factors: Vec<Poly>, variable: char, run: &mut Run) -> Poly {
    let product = factors
        .into_iter()
        .reduce(|so_far, next| multiply(&so_far, &next, variable, run));
    product.unwrap_or_else(|| Poly::constant(1))
}

/// The first way takes the brackets in their order, and the second from the last, where conjugates
/// tend to stand.
pub(super) fn from_roots(task: &Task, roots: &[Number], way: usize, run: &mut Run) -> Poly {
    let variable = task.variable;

    let mut factors = Vec::new();
    for root in roots {
        let says = || {
            text!(
                "cause-bracket-sign",
                root,
                bracket = Math::poly(&Poly::linear(&-root), variable)
            )
        };
        let is_flipped = !root.is_zero() && run.makes(Slip::OneRootSign, says);
        factors.push(Poly::linear(&if is_flipped { -root } else { root.clone() }));
    }
    if way == 1 {
        factors.reverse();
    }

    product(factors, variable, run).scaled(&task.poly.lead())
}
