//! An expression with no name of its own: the problem's polynomial rewritten, or a part of the work.

use super::chains::{Chain, Valued};
use super::names::Name;
use super::world::{Fraction, Objection, Ruling, World, divides};
use crate::algebra::{Factorisation, Number, Poly};
use crate::locale::Text;
use crate::marking::Slip;
use crate::notation::{Expr, Link, Term, form};
use crate::problem::routes::factoring::as_written;
use crate::problem::routes::shortcuts;
use crate::problem::task::Aim;
use crate::text;

/// Whether it is a part of `term`, or one row of a long multiplication, with either sign.
fn is_part_of(value: &Poly, term: &Term) -> bool {
    let parts = term.parts();
    let is_among = |poly: &Poly| parts.contains(poly) || parts.contains(&-poly);

    let is_row = |bracket: &Poly| {
        let (times, rest) = value.div_rem(bracket);
        rest.is_zero() && shortcuts::terms_of(&times).len() == 1 && is_among(&times)
    };
    let mut brackets = parts[1..]
        .iter()
        .filter(|part| shortcuts::terms_of(part).len() > 1);
    is_among(value) || brackets.any(is_row)
}

/// With `now` in the place of each part that comes to `was`.
fn with_part(term: &Term, was: &Poly, now: &Poly) -> Term {
    let each = |terms: &[Term]| terms.iter().map(|own| with_part(own, was, now)).collect();

    match term {
        _ if term.poly() == *was => Term::of_poly(now),
        Term::Number(_) | Term::Variable => term.clone(),
        Term::Negative(inner) => Term::Negative(Box::new(with_part(inner, was, now))),
        Term::Power(base, exponent) => Term::Power(Box::new(with_part(base, was, now)), *exponent),
        Term::Sum(terms) => Term::Sum(each(terms)),
        Term::Product(factors) => Term::Product(each(factors)),
    }
}

impl World {
    pub(super) fn judge_expression(&mut self, chain: &Chain) -> Ruling {
        let first = &chain.members[0];
        let [value] = &first.values[..] else {
            return Ruling::Unknown;
        };
        if first.link != Link::Equals {
            return Ruling::Unknown;
        }

        let goes_on = self.current.as_ref().is_some_and(|current| {
            current.equals(value)
                || current
                    .as_number()
                    .is_some_and(|number| first.comes_to(&number))
        });
        if self.is_subject(value) || goes_on && chain.name != Name::Subject {
            return Ruling::Holds(self.name_of_move(first));
        }

        let is_side_work =
            chain.name == Name::None && (chain.members.len() > 1 || self.is_side_work(first));
        if is_side_work || chain.name == Name::Subject && self.is_side_of_problem(value) {
            return Ruling::Holds(text!("line-true"));
        }
        if self.may_be_on_the_way(chain) {
            return Ruling::Doubtful(self.unequal(first));
        }
        if !self.is_meant_as_equal(chain) {
            return Ruling::Unknown;
        }

        let objection = self.unequal(first);
        self.take_as_subject(first);
        Ruling::Fails(objection)
    }

    /// Whether it is what some method of factoring works on for a while: the polynomial without its
    /// common number or its lead, a group of its terms, or x² + bx + ac.
    fn may_be_on_the_way(&self, chain: &Chain) -> bool {
        let poly = &self.task.poly;
        let stands_alone = match chain.name {
            Name::None => true,
            Name::Continued => self.current.is_none(),
            _ => false,
        };

        if !stands_alone || !matches!(self.task.aim, Aim::Factors(_)) || !poly.is_rational() {
            return false;
        }
        let Some(value) = chain.members[0].poly().filter(|value| value.degree() > 0) else {
            return false;
        };

        let terms = shortcuts::terms_of(poly);
        let is_group = shortcuts::terms_of(&value)
            .iter()
            .all(|term| terms.contains(term));
        let slid = Poly::new(vec![
            poly.lead() * poly.coefficient(0),
            poly.coefficient(1),
            Number::ONE,
        ]);

        is_group
            || value == Poly::from(&poly.primitive())
            || value == poly.monic()
            || poly.degree() == 2 && value == slid
    }

    /// Whether it is what the problem is about, or for a value or a division what that comes to.
    fn is_subject(&self, value: &Fraction) -> bool {
        let poly = &self.task.poly;
        let is_poly = !poly.is_zero() && value.equals(&Fraction::whole(poly.clone()));

        is_poly
            || match (&self.task.aim, self.quotient_and_remainder()) {
                (Aim::Division(divisor) | Aim::Remainder(divisor), Some((quotient, remainder))) => {
                    let dividend = quotient * divisor + &remainder;
                    let is_remainder = matches!(self.task.aim, Aim::Remainder(_))
                        && value.as_poly() == Some(remainder);
                    is_remainder
                        || value.equals(&Fraction {
                            top: dividend,
                            bottom: divisor.clone(),
                        })
                }
                (Aim::Values(points), _) => points
                    .iter()
                    .any(|point| value.as_number() == Some(self.value_at(point))),
                (Aim::Numeral(numeral, _), _) => value.as_number() == Some(numeral.value().into()),
                _ => false,
            }
    }

    fn is_side_of_problem(&self, value: &Fraction) -> bool {
        let Some(value) = value.as_poly() else {
            return false;
        };
        let is_equation = matches!(self.task.aim, Aim::Roots(_) | Aim::Signs(_));

        is_equation
            && (value.monic() == self.task.poly.monic()
                || value == &self.task.poly + &self.task.right_side)
    }

    /// Whether it is a true part of the work, though not equal to the whole.
    fn is_side_work(&mut self, first: &Valued) -> bool {
        let Some(value) = first.poly() else {
            return false;
        };
        let poly = self.task.poly.clone();

        match &self.task.aim {
            Aim::Expansion(term) => is_part_of(&value, term),
            Aim::Division(divisor) | Aim::Remainder(divisor) => value == *divisor,
            Aim::Values(points) => {
                let terms = shortcuts::terms_of(&poly);
                points.iter().any(|point| {
                    terms
                        .iter()
                        .any(|term| Poly::constant(term.at(point)) == value)
                })
            }
            Aim::Factors(_) | Aim::Roots(_) | Aim::Signs(_) | Aim::FromRoots(_)
                if value.degree() > 0 =>
            {
                let is_factoring = matches!(self.task.aim, Aim::Factors(_));

                // A product that lacks a factor which was never shown has lost it.
                let is_whole = !is_factoring
                    || value.degree() < poly.degree()
                        && (as_written(first.expr).is_none() || self.is_accounted_for(&value));
                let is_part = divides(&value, &poly) && is_whole;
                if is_part {
                    self.note_factor(value);
                }
                is_part || self.is_side_of_problem(&first.values[0])
            }
            _ => false,
        }
    }

    /// Whether a line that is not equal to the problem's expression was still meant to be.
    fn is_meant_as_equal(&self, chain: &Chain) -> bool {
        let first = &chain.members[0];
        let degree = first.poly().map(|poly| poly.degree());

        match (&chain.name, &self.task.aim) {
            (Name::Continued, _) => self.current.is_some(),
            (_, Aim::Letters(_) | Aim::Other | Aim::Numeral(..)) => false,
            (Name::Subject, _) => degree != Some(0),
            (_, Aim::Values(_) | Aim::Remainder(_)) if degree == Some(0) => {
                let is_whole_sum =
                    form::terms(first.expr).len() == shortcuts::terms_of(&self.task.poly).len();
                let is_value_open = self.only_point().is_some_and(|point| {
                    self.current.as_ref().and_then(Fraction::as_number)
                        == Some(self.value_at(&point))
                });
                self.only_point().is_some()
                    && (is_whole_sum || is_value_open && form::collected(first.expr).is_ok())
            }
            (_, _) if degree == Some(0) => false,
            (_, Aim::Expansion(_)) => {
                // The products may be listed one to a line.
                let is_one_term = |poly: &Poly| shortcuts::terms_of(poly).len() == 1;
                is_one_term(&self.task.poly) || !first.poly().as_ref().is_some_and(is_one_term)
            }
            (_, Aim::Division(_)) => self.current.is_some() || degree.is_none(),
            (_, Aim::Factors(_)) => {
                degree >= Some(self.task.poly.degree())
                    || as_written(first.expr).is_some()
                    || self.current.is_some()
                        && form::terms(first.expr).len() > 1
                        && first.expr.written_terms() > 3
            }
            (_, Aim::Roots(_) | Aim::Signs(_)) => {
                degree == Some(self.task.poly.degree()) && as_written(first.expr).is_some()
            }
            _ => degree == Some(self.task.poly.degree()),
        }
    }

    fn unequal(&self, first: &Valued) -> Objection {
        let multiplied = match first.poly() {
            Some(value) if value.degree() > 0 && form::collected(first.expr).is_err() => {
                Some(text!("line-multiplies-to", value = self.show(&value)))
            }
            _ => None,
        };
        let certain = multiplied
            .clone()
            .unwrap_or_else(|| text!("line-not-as-before"));
        let mut objection = self.objection_to(self.before.as_ref(), first.poly(), certain);

        // These speak of terms, which a line with brackets does not show.
        if let Some(multiplied) = multiplied
            && matches!(
                objection.slip,
                Some(Slip::OneTermSign | Slip::TermsDropped | Slip::Miscopied)
            )
        {
            objection.says = multiplied.and(&objection.says);
        }
        objection
    }

    /// Makes a wrong expression the one that the work is about from here on.
    fn take_as_subject(&mut self, first: &Valued) {
        let Some(value) = first.poly() else { return };
        let was = self
            .current
            .as_ref()
            .and_then(Fraction::as_poly)
            .filter(|was| was.degree() > 0);

        if value.degree() == 0 {
            self.values
                .extend(self.only_point().map(|point| (point, value.lead())));
        } else if !matches!(self.task.aim, Aim::Division(_)) {
            self.replace_factor(&was.unwrap_or_else(|| self.task.poly.clone()), &value);
            self.note_factors(first.expr);
        }
    }

    /// After a false link between two expressions.
    pub(super) fn adopt_expression(&mut self, earlier: &Valued, later: &Valued) {
        let Some((was, now)) = earlier.poly().zip(later.poly()) else {
            return;
        };

        if let Aim::Expansion(term) = &self.task.aim
            && let own = with_part(term, &was, &now)
            && own.poly() != self.task.poly
        {
            self.task.poly = own.poly();
            self.task.aim = Aim::Expansion(own);
        } else if matches!(self.task.aim, Aim::Expansion(_)) && !divides(&was, &self.task.poly) {
            // It is not known with which sign the part stands in the whole.
            self.task.aim = Aim::Other;
            self.task.poly = Poly::ZERO;
        } else {
            self.replace_factor(&was, &now);
            self.note_factors(later.expr);
        }
    }

    /// Puts `now` in the place of the factor `was`, or of the whole polynomial if that is none.
    pub(super) fn replace_factor(&mut self, was: &Poly, now: &Poly) {
        let poly = &self.task.poly;
        if now.is_zero() {
            return;
        }

        self.task.poly = if divides(was, poly) {
            poly.div_rem(was).0 * now
        } else {
            now.clone()
        };
        self.task.right_side = Poly::ZERO;
        self.values.clear();
        self.note_factor(now.clone());

        if let Aim::Signs(relation) = self.task.aim
            && self.task.poly.is_rational()
        {
            self.solution = Factorisation::new(&self.task.poly).solve(relation);
        }
    }

    pub(super) fn note_factor(&mut self, factor: Poly) {
        self.note_quadratic(&factor);
        if factor.degree() > 0 && !self.shown.contains(&factor) {
            self.shown.push(factor);
        }
    }

    /// Takes note of each factor of a product that is written.
    pub(super) fn note_factors(&mut self, expr: &Expr) {
        for factor in as_written(expr)
            .into_iter()
            .flat_map(|product| product.factors)
        {
            self.note_factor(factor.base);
        }
    }

    /// Also one in a power of the variable, for which another letter may stand.
    pub(super) fn note_quadratic(&mut self, poly: &Poly) {
        let step = poly.degree() / 2;
        let is_quadratic = step > 0
            && poly.degree() == 2 * step
            && shortcuts::terms_of(poly)
                .iter()
                .all(|term| term.degree().is_multiple_of(step));

        if is_quadratic && poly.is_rational() {
            self.quadratics.push(Poly::new(
                poly.lowest_first().iter().step_by(step).cloned().collect(),
            ));
        }
    }

    /// The shortcut that a true line has taken, or else just that it is true.
    pub(super) fn name_of_move(&self, member: &Valued) -> Text {
        let made = || {
            let (before, _) = self.before.as_ref()?;
            let poly = before.poly();
            let written = as_written(member.expr)?;
            let has = |base: &Poly| {
                written
                    .factors
                    .iter()
                    .any(|factor| factor.base.monic() == base.monic())
            };

            if poly.lowest_power() > 0 || !poly.is_rational() || !matches!(before, Term::Sum(_)) {
                return None;
            }
            let shortcut = shortcuts::find(&Poly::from(&poly.primitive()), self.task.variable)?;
            shortcut
                .product
                .factors
                .iter()
                .all(|factor| has(&factor.base))
                .then_some(shortcut.by)
        };
        made().map_or_else(
            || text!("line-true"),
            |by| text!("line-by-move", by = by.title()),
        )
    }

    /// The two halves of the problem's division, as the lines so far have them.
    pub(super) fn quotient_and_remainder(&self) -> Option<(Poly, Poly)> {
        let (Aim::Division(divisor) | Aim::Remainder(divisor)) = &self.task.aim else {
            return None;
        };
        let (quotient, remainder) = self
            .division
            .clone()
            .unwrap_or_else(|| self.task.poly.div_rem(divisor));

        let stated = self
            .only_point()
            .and_then(|point| self.values.iter().rfind(|(own, _)| *own == point));
        Some((
            quotient,
            stated.map_or(remainder, |(_, value)| Poly::constant(value.clone())),
        ))
    }

    pub(super) fn judge_quotient(&mut self, first: &Valued) -> Ruling {
        if let (Some((quotient, remainder)), Aim::Division(divisor) | Aim::Remainder(divisor)) =
            (self.quotient_and_remainder(), &self.task.aim)
        {
            let ruling = Self::is_one_of(
                first,
                &[quotient.scaled(&divisor.lead()), quotient],
                text!("line-wrong-quotient"),
            );
            if matches!(ruling, Ruling::Fails(_)) {
                self.division = first.poly().map(|own| (own, remainder));
            }
            return ruling;
        }

        match first.poly() {
            Some(quotient) if divides(&quotient, &self.task.poly) => {
                self.note_factor(quotient);
                Ruling::Holds(text!("line-true"))
            }
            Some(quotient)
                if self.table.latest_quotient(self.task.variable).as_ref() == Some(&quotient) =>
            {
                Ruling::Holds(text!("line-true"))
            }
            Some(quotient) if let Some(latest) = self.table.latest_quotient(self.task.variable) => {
                self.replace_factor(&latest, &quotient);
                Ruling::fails(text!("line-wrong-quotient"))
            }
            _ => Ruling::Unknown,
        }
    }
}
