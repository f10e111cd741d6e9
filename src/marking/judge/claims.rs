//! What a text says besides its answer, held against the problem.

use super::{Finding, Judge, wrong};
use crate::algebra::{Factorisation, Number, Poly, Real, Root, RootValue, discriminant};
use crate::locale::Text;
use crate::marking::{AnswerKey, Listing, Members};
use crate::notation::{Answer, Claim, Math, Reading, Says, Standing, ValueAt};
use crate::text;

/// What a problem states that its answer key does not. Whatever is not known goes unchecked.
#[derive(Default)]
pub(crate) struct Facts {
    pub poly: Option<Poly>,
    /// The points that the question is about.
    pub points: Vec<Number>,
    /// What an answer may begin by copying, though it is not its value as ordinary maths.
    pub copied: Option<Math>,
}

/// Whether every root of `equation`, real or not, is one of `poly`.
fn has_only_roots_of(equation: &Poly, poly: &Poly) -> bool {
    if equation.degree() == 0 {
        return false;
    }

    // It does exactly when it divides a high enough power of `poly`.
    let (_, mut power) = poly.div_rem(equation);
    for _ in 0..=equation.degree().ilog2() {
        (_, power) = (&power * &power).div_rem(equation);
    }
    power.is_zero()
}

fn solves(root: &Root, equation: &Poly) -> bool {
    match &root.value {
        RootValue::Real(real) if real.as_exact().is_none() => {
            let roots = || Real::roots_of(&equation.square_free().primitive());
            equation.is_rational() && roots().iter().any(|other| other.compare(real).is_eq())
        }
        exact => exact
            .as_exact()
            .is_some_and(|number| equation.at(number).is_zero()),
    }
}

fn divides(number: &Number, whole: &Number) -> bool {
    number.as_integer().is_some() && !number.is_zero() && (whole / number).as_integer().is_some()
}

/// One problem with one of its answer keys.
struct Problem<'a> {
    answer_key: &'a AnswerKey,
    facts: &'a Facts,
}

impl Problem<'_> {
    fn poly(&self) -> Option<&Poly> {
        match self.answer_key {
            AnswerKey::Members(Members {
                of: Listing::Roots(poly, _) | Listing::Tested(poly) | Listing::Between(poly),
                ..
            }) => Some(poly),
            _ => self.facts.poly.as_ref(),
        }
    }

    fn objection(&self, claim: &Claim) -> Option<Text> {
        if let Says::ValueAt(value_at) = &claim.says
            && self.is_at_another_point(value_at)
        {
            let points = Math::list(&self.facts.points);
            return Some(text!("wrong-other-point", point = value_at.point, points));
        }

        let is_false = self.holds(&claim.says) == Some(false);
        is_false.then(|| text!("wrong-claim", claim = claim.shown))
    }

    fn is_at_another_point(&self, value_at: &ValueAt) -> bool {
        let points = &self.facts.points;
        value_at.labels_answer && !points.is_empty() && !points.contains(&value_at.point)
    }

    /// `None` where the problem does not settle it.
    fn holds(&self, says: &Says) -> Option<bool> {
        match says {
            Says::Falsehood(first) => Some(
                self.facts
                    .copied
                    .as_ref()
                    .is_some_and(|copied| copied.bare() == first.bare()),
            ),
            Says::OfLetters(_) => None,
            Says::SumOfRoots(number) => {
                let poly = self.poly()?.monic();
                Some(*number == -&poly.coefficient(poly.degree().checked_sub(1)?))
            }
            Says::ProductOfRoots(number) => {
                let poly = self.poly()?.monic();
                let sign = Number::from(-1).pow(poly.degree());
                Some(*number == &sign * &poly.coefficient(0))
            }
            Says::ValueAt(value_at) => self.has_value(value_at),
            Says::Equation(equation, standing) => self.fits_equation(equation, *standing),
            Says::Inequality(poly, relation) => {
                // One of a lower degree is about a single factor, or a single case.
                let AnswerKey::Set(wanted) = self.answer_key else {
                    return None;
                };
                if poly.degree() < self.poly()?.degree() {
                    return None;
                }
                Some(poly.is_rational() && Factorisation::new(poly).solve(*relation) == *wanted)
            }
            Says::Division(top, bottom) => {
                let AnswerKey::Division {
                    quotient,
                    remainder,
                    divisor,
                } = self.answer_key
                else {
                    return None;
                };
                let dividend = quotient * divisor + remainder;
                Some(top * divisor == &dividend * bottom)
            }
            Says::Discriminant(number) => self.has_discriminant(number),
            Says::DiscriminantSign(relation) => {
                let poly = self
                    .poly()
                    .filter(|poly| poly.degree() == 2 && poly.is_real())?;
                Some(relation.holds(discriminant(poly).sign()))
            }
            Says::Derivative(order, poly) => Some(self.derivative(*order)? == *poly),
            Says::DividesConstant(number) => {
                let whole = Poly::from(&self.poly()?.primitive());
                Some(
                    divides(number, &whole.coefficient(whole.lowest_power()))
                        || divides(number, &self.poly()?.coefficient(0)),
                )
            }
            Says::DividesLead(number) => {
                let whole = Poly::from(&self.poly()?.primitive());
                Some(divides(number, &whole.lead()) || divides(number, &self.poly()?.lead()))
            }
        }
    }

    fn derivative(&self, order: usize) -> Option<Poly> {
        let mut poly = self.facts.poly.clone()?;
        for _ in 0..order.min(poly.degree() + 1) {
            poly = poly.derivative();
        }
        Some(poly)
    }

    fn has_value(&self, claim: &ValueAt) -> Option<bool> {
        if !claim.is_of_subject {
            return None;
        }

        let value = self.derivative(claim.order)?.at(&claim.point);
        let typed = claim.value.number()?;
        Some(match claim.value.expr.decimal_places() {
            Some(places) => super::numbers::is_near(&value, places, typed),
            None => *typed == value,
        })
    }

    fn fits_equation(&self, equation: &Poly, standing: Standing) -> Option<bool> {
        let is_solved_by = |number: &Number| equation.at(number).is_zero();
        let points = &self.facts.points;

        match (self.answer_key, standing) {
            (AnswerKey::Numbers(wanted), Standing::Unsolved | Standing::AboutAnswer) => {
                Some(wanted.iter().all(is_solved_by))
            }
            (
                AnswerKey::Members(Members {
                    of: Listing::Values(letter),
                    wanted,
                    ..
                }),
                _,
            ) => letter.map(|_| wanted.iter().all(|value| solves(value, equation))),
            (AnswerKey::Members(_) | AnswerKey::Set(_) | AnswerKey::Factors(..), _) => {
                Some(has_only_roots_of(equation, self.poly()?))
            }
            _ if points.is_empty() => None,
            _ => Some(points.iter().any(is_solved_by)),
        }
    }

    /// A quadratic may have been scaled first. For a higher degree it is not known which quadratic
    /// is meant.
    fn has_discriminant(&self, number: &Number) -> Option<bool> {
        let poly = self.poly().filter(|poly| poly.degree() == 2)?;
        let scalings = [poly.clone(), poly.monic(), Poly::from(&poly.primitive())];
        Some(
            scalings
                .iter()
                .any(|scaled| discriminant(scaled) == *number),
        )
    }
}

impl Judge {
    /// The finding on an answer together with all that stands round it.
    pub(crate) fn reading(
        self,
        answer_key: &AnswerKey,
        reading: &Reading,
        facts: &Facts,
    ) -> Option<Finding> {
        let finding = self.judge(answer_key, &reading.answer)?;
        let unsolved = reading.unsolved().next();

        // A wrong answer has a reason of its own, unless it was not all there is.
        if finding.is_wrong() && unsolved.is_none() && !reading.is_only_on_the_way() {
            return Some(finding);
        }

        let problem = Problem { answer_key, facts };
        if let Some(objection) = reading
            .claims
            .iter()
            .find_map(|claim| problem.objection(claim))
        {
            return Some(wrong(objection));
        }

        match unsolved {
            Some((_, equation))
                if finding.is_wrong() && self.only_lacks_solving(answer_key, reading) =>
            {
                Some(Finding::Incomplete(text!("left-solve", equation)))
            }
            _ if reading.is_only_on_the_way() => Some(Finding::Incomplete(text!("left-asked"))),
            _ => Some(finding),
        }
    }

    /// Whether the answer would be whole if its equations, which are true, were solved.
    fn only_lacks_solving(self, answer_key: &AnswerKey, reading: &Reading) -> bool {
        let AnswerKey::Members(members) = answer_key else {
            return matches!(&reading.answer, Answer::List(items) if items.is_empty());
        };

        let is_covered = |root: &&Root| {
            reading
                .unsolved()
                .any(|(equation, _)| solves(root, equation))
        };
        let mut lenient = members.clone();
        lenient
            .optional
            .extend(members.wanted.iter().filter(is_covered).cloned());

        let finding = self.judge(&AnswerKey::Members(lenient), &reading.answer);
        finding.is_some_and(|finding| !finding.is_wrong())
    }
}
