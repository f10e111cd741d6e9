//! The root hunt, which roots, factors and inequalities share: one stacked table, then what is left.

use crate::algebra::Power;
use crate::algebra::{self, Domain, Factorisation, Number, Poly, Real, discriminant};
use crate::locale::Text;
use crate::locale::domain_name;
use crate::marking::places_to_tell_apart;
use crate::notation::value_at;
use crate::notation::{Expr, Math, Symbol, ToMath, form};
use crate::problem::Subject;
use crate::working::{Decision, Table, Then, Wanted, Working};
use crate::{math, text};

/// More candidates than this are too many to try by hand.
const MOST_CANDIDATES: usize = 64;

pub(crate) struct Hunt<'a> {
    pub subject: &'a Subject,
    pub factors: &'a Factorisation,
    pub known: Option<&'a Number>,
    /// The numbers that the answer may use.
    pub domain: Domain,
    /// Whether what has no root still has to be factored.
    pub factoring: bool,
}

/// The candidates in the order of trial, unless they are too many. The constant term must not be 0.
pub(crate) fn candidates(poly: &Poly, domain: Domain) -> Option<Vec<Number>> {
    let all = algebra::candidates(&poly.primitive(), MOST_CANDIDATES)?;
    Some(
        all.into_iter()
            .map(Number::from)
            .filter(|number| domain.holds(number))
            .collect(),
    )
}

pub(crate) fn in_pairs(candidates: &[Number]) -> Math {
    Math::list(
        candidates
            .iter()
            .filter(|c| c.sign().is_gt())
            .map(|c| math![Symbol::PositiveNegative, c]),
    )
}

/// Takes the common factor and any power of the variable out of the subject, and gives what is left.
pub(crate) fn take_out_common(working: &mut Working, subject: &Subject) -> Poly {
    let (content, whole) = subject.poly.cleared();
    let power = subject.poly.lowest_power();
    let rest = Poly::new(Poly::from(&whole).lowest_first()[power..].to_vec());
    if rest != subject.poly {
        let common = Math::monomial(&content.into(), subject.variable, power);
        let outside = Poly::monomial(subject.poly.lead() / rest.lead(), power);
        let product = if power == 0 {
            Math::term(&outside.lead(), subject.show(&rest).bracketed())
        } else {
            math![common, subject.show(&rest).bracketed()]
        };
        working.line(subject.name().equals(&product));
        let says = text!("hunt-common", common);
        working.step(if power > 0 {
            says.and(&text!("hunt-zero-root"))
        } else {
            says
        });
    }
    rest
}

impl Hunt<'_> {
    pub(crate) fn work(&self, working: &mut Working, decisions: &[Decision]) {
        let stated = self
            .subject
            .statement
            .expr
            .as_ref()
            .and_then(|expr| form::factors(expr).ok());
        let is_factored = |parts: Vec<(&Expr, usize)>| {
            parts
                .iter()
                .all(|part| part.0.poly().is_some_and(|poly| poly.degree() < 2))
        };
        if self.subject.poly.degree() < 2 || stated.is_some_and(is_factored) {
            working.line(self.subject.named());
            working.step(text!("hunt-nothing"));
            return;
        }
        let mut rest = take_out_common(working, self.subject);
        if rest.degree() == 0 {
            return;
        }
        let mut open = candidates(&rest, self.domain);
        let has_rational = !self.rational_roots(&rest).is_empty();
        if rest.degree() > 2 || rest.degree() == 2 && has_rational {
            self.list_candidates(working, open.as_deref(), has_rational);
        }
        let known = self.known.filter(|known| rest.at(known).is_zero());
        if has_rational || known.is_some() {
            let mut table = Table::new(working, &rest, self.subject.variable);
            working.mark_as_search();
            known
                .into_iter()
                .for_each(|known| self.divide_out_known(working, &mut table, known));
            self.try_candidates(working, &mut table, &mut open, known, decisions);
            rest = table.top();
            if rest.degree() > 0 {
                let left = self.subject.show(&rest);
                working.line(Math::call(&'Q', &self.subject.variable).equals(&left));
                working.step(text!("hunt-left", left)).ask(
                    text!("ask-left"),
                    text!("hint-left", degree = rest.degree()),
                    Wanted::Multiple(rest.clone(), self.subject.variable),
                );
            }
        }
        if self.factoring || self.domain >= Domain::Reals || !self.rational_roots(&rest).is_empty()
        {
            self.finish(working, &rest);
        } else if rest.degree() > 0 {
            working.step(text!("hunt-over"));
        }
    }

    /// Those of the subject's rational roots that `poly` still has.
    fn rational_roots(&self, poly: &Poly) -> Vec<Number> {
        let linear = self
            .factors
            .factors
            .iter()
            .filter(|factor| factor.base.degree() == 1);
        linear
            .map(|factor| -factor.base.monic().coefficient(0))
            .filter(|root| self.domain.holds(root) && poly.at(root).is_zero())
            .collect()
    }

    fn list_candidates(
        &self,
        working: &mut Working,
        candidates: Option<&[Number]>,
        any_root: bool,
    ) {
        let Some(candidates) = candidates else {
            working.step(text!("hunt-too-many"));
            return;
        };
        working.line_of_words(text!("hunt-candidates", list = in_pairs(candidates)));
        let says = match self.domain {
            Domain::Integers => text!("hunt-candidates-whole"),
            _ => text!("hunt-candidates-why"),
        };
        working.step(if any_root {
            says
        } else {
            says.and(&text!("hunt-no-candidate"))
        });
    }

    fn divide_out_known(&self, working: &mut Working, table: &mut Table, known: &Number) {
        for root in known.conjugates() {
            let cell = table.begin_row(working, &root);
            working.step(match root == *known {
                true => text!("hunt-known", root),
                false => text!("hunt-conjugate", root),
            });
            table.fill_row(working, &root, cell, Then::Descend);
        }
    }

    fn try_candidates(
        &self,
        working: &mut Working,
        table: &mut Table,
        open: &mut Option<Vec<Number>>,
        known: Option<&Number>,
        decisions: &[Decision],
    ) {
        let (mut decisions, mut again) = (
            decisions.iter(),
            known.filter(|known| known.as_rational().is_some()).cloned(),
        );
        while let Some(first_root) = self.rational_roots(&table.top()).into_iter().next() {
            let left = table.top();
            let still_possible = candidates(&left, self.domain).unwrap_or_default();
            let next = || {
                open.iter()
                    .flatten()
                    .find(|candidate| still_possible.contains(candidate))
                    .cloned()
            };
            let by_hand = open.is_some() && left.degree() > 1;
            let suggested = again
                .take()
                .or_else(next)
                .filter(|_| by_hand)
                .unwrap_or(first_root);
            let may_use_formula = left.degree() == 2;
            let point = match open.as_ref().and_then(|_| decisions.next()) {
                Some(Decision::Formula) => return,
                Some(Decision::Try(point)) => point.clone(),
                None => suggested.clone(),
            };
            let cell = table.begin_row(working, &point);
            let step = working.step(text!("hunt-try", point));
            if let Some(open) = open {
                let prompt = match may_use_formula {
                    true => text!("ask-candidate-or-formula"),
                    false => text!("ask-candidate"),
                };
                let inputs = text!("hint-candidate", open = Math::list(open.iter()));
                step.ask(
                    prompt,
                    inputs,
                    Wanted::Candidate {
                        open: open.clone(),
                        suggested,
                        may_use_formula,
                    },
                );
            }
            let value = table.fill_row(working, &point, cell, Then::Hunt);
            let says = if value.is_zero() {
                again = Some(point.clone());
                if left.degree() > 1 {
                    text!("hunt-hit", point)
                } else {
                    text!("hunt-last-hit", point)
                }
            } else {
                open.iter_mut()
                    .for_each(|open| open.retain(|candidate| *candidate != point));
                text!("hunt-miss", value)
            };
            working.step(says).from(table.last_cell());
        }
    }

    /// Deals with what the table left: by the formula, by u = x², or by naming its factors.
    fn finish(&self, working: &mut Working, rest: &Poly) {
        let show = |poly: &Poly| self.subject.show(poly);
        if rest.degree() == 2 {
            return self.quadratic(working, rest, true);
        }
        if let Some(in_u) = rest.in_squares().filter(|in_u| in_u.degree() > 1) {
            let letter = if self.subject.variable == 'u' {
                't'
            } else {
                'u'
            };
            let substitution = letter
                .to_math()
                .equals(&self.subject.variable.to_math().power(2));
            let (expanded, factored) = (
                Math::poly(&in_u, letter),
                Math::factors(&Factorisation::new(&in_u), letter),
            );
            working.line(math![
                substitution,
                Symbol::ListSeparator,
                if expanded == factored {
                    expanded
                } else {
                    expanded.equals(&factored)
                }
            ]);
            let has_surd_roots = in_u.degree() == 2
                && discriminant(&in_u).sign().is_gt()
                && Factorisation::is_irreducible(&in_u, Domain::Rationals);
            if has_surd_roots && self.domain >= Domain::Reals {
                working.line(letter.to_math().equals(&quadratic_formula(&in_u)));
            }
            working.step(text!("hunt-substitute", substitution));
        }
        let product = Factorisation::new(rest);
        working.conclude();
        if !matches!(product.factors[..], [] | [Power { exponent: 1, .. }]) {
            working.line(show(rest).equals(&Math::factors(&product, self.subject.variable)));
            working.step(text!("hunt-factors"));
        }
        for Power { base: factor, .. } in &product.factors {
            match factor.degree() {
                2 => self.quadratic(working, factor, false),
                _ if self.domain <= Domain::Rationals => drop(working.step(self.stays(factor))),
                _ => self.higher(working, factor),
            }
        }
    }

    fn stays(&self, factor: &Poly) -> Text {
        text!(
            "hunt-stays",
            factor = self.subject.show(factor),
            over = domain_name(self.domain)
        )
    }

    fn quadratic(&self, working: &mut Working, quadratic: &Poly, ask: bool) {
        let [c, b, a] = [0, 1, 2].map(|power| quadratic.coefficient(power));
        let operand = |number: &Number| number.to_math().as_operand();
        let value = discriminant(quadratic);
        let squared = if b.as_count().is_some() {
            b.to_math()
        } else {
            b.to_math().bracketed()
        }
        .power(2);
        let sum = math![
            squared,
            Symbol::Minus,
            4usize,
            Symbol::Times,
            operand(&a),
            Symbol::Times,
            operand(&c)
        ];
        let line = working.line('D'.to_math().equals(&sum).equals(&value));
        let shown = self.subject.show(quadratic);
        let step = working.step(text!("hunt-discriminant", quadratic = shown, value));
        if ask {
            let prompt = text!("ask-discriminant", quadratic = shown);
            step.ask(
                prompt,
                text!("hint-discriminant", sum),
                Wanted::Number(value.clone()),
            );
        }
        working.conclude();
        let parts = algebra::split(quadratic);
        let roots: Vec<_> = parts
            .iter()
            .filter(|part| part.degree() == 1)
            .map(|linear| -linear.coefficient(0))
            .collect();
        if roots.is_empty() && self.domain >= Domain::Reals && value.sign().is_gt() {
            return self.higher(working, quadratic);
        }
        if !roots.iter().any(|root| self.domain.holds(root)) {
            working.step(self.stays(quadratic)).from([line]);
            return;
        }
        working.line(
            self.subject
                .variable
                .to_math()
                .equals(&quadratic_formula(quadratic)),
        );
        let step = working
            .step(text!("hunt-formula", roots = Math::list(&roots)))
            .from([line]);
        // It is only put to the student where these roots are not the answer itself.
        if ask {
            let inputs = text!("hint-work-out", sum = quadratic_formula(quadratic));
            step.ask(
                text!("ask-quadratic-roots", quadratic = shown),
                inputs,
                Wanted::Roots(quadratic.clone(), roots),
            );
        }
    }

    fn higher(&self, working: &mut Working, factor: &Poly) {
        let parts = algebra::split(factor);
        let shown = self.subject.show(factor);
        if parts.len() == factor.degree() {
            let mut roots: Vec<_> = parts.iter().map(|linear| -linear.coefficient(0)).collect();
            roots.retain(|root| self.domain.holds(root));
            roots.sort_by(Number::compare);
            let roots = Math::list(roots);
            if let Ok(product) = Factorisation::new(factor).over(Domain::Reals)
                && product.factors.iter().any(|part| part.base.degree() == 2)
            {
                working.line(
                    shown
                        .clone()
                        .equals(&Math::factors(&product, self.subject.variable)),
                );
            }
            working.line_of_words(match self.domain {
                Domain::Complex => text!("hunt-roots-of", factor = shown, roots),
                _ => text!("hunt-real-roots-of", factor = shown, roots),
            });
            working.step(text!("hunt-by-quadratics", factor = shown));
            return;
        }
        let real = Real::roots_of(&factor.primitive());
        let places = places_to_tell_apart(&real);
        working.line_of_words(text!(
            "hunt-real-roots-of",
            factor = shown,
            roots = Math::list(real.iter().map(|root| Math::real(root, places)))
        ));
        working.step(text!("hunt-by-sturm", factor = shown));
    }
}

fn quadratic_formula(quadratic: &Poly) -> Math {
    let top = math![
        -quadratic.coefficient(1),
        Symbol::PlusMinus,
        Math::root(2, &discriminant(quadratic))
    ];
    Math::fraction(&top, &(quadratic.lead() * Number::from(2)))
}

/// The verdict on a row, for the kinds that only test.
pub(crate) fn test_result(point: &Number, value: &Number) -> Text {
    match value.is_zero() {
        true => text!("row-is-root", value = value_at(point).equals(value), point),
        false => text!(
            "row-is-no-root",
            value = value_at(point).equals(value),
            point
        ),
    }
}
