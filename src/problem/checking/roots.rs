//! Which roots the lines have found, and which are still to come.

use super::world::{Objection, World};
use crate::algebra::{Domain, Factorisation, Number, Poly};
use crate::marking::{AnswerKey, Slip};
use crate::problem::diagnosis::Value;
use crate::problem::task::Aim;
use crate::text;

/// What is left of `poly` when every root of `other` is taken out of it.
pub(super) fn without_roots_of(poly: &Poly, other: &Poly) -> Poly {
    let (_, mut power) = other.div_rem(poly);
    for _ in 0..=poly.degree().max(1).ilog2() {
        (_, power) = (&power * &power).div_rem(poly);
    }

    if power.is_zero() {
        Poly::constant(1)
    } else if poly.is_rational() && power.is_rational() {
        poly.div_rem(&poly.gcd(&power)).0
    } else {
        poly.clone()
    }
}

impl World {
    pub(super) fn domain(&self) -> Domain {
        match self.task.aim {
            Aim::Roots(domain) => domain,
            Aim::FromRoots(_)
            | Aim::Powers(_)
            | Aim::Expansion(_)
            | Aim::Factors(Domain::Complex) => Domain::Complex,
            _ => Domain::Reals,
        }
    }

    /// Whether it has a root that counts in this problem.
    pub(super) fn has_root(&self, poly: &Poly) -> bool {
        poly.degree() > 0
            && (!poly.is_rational()
                || Factorisation::new(poly)
                    .roots(self.domain())
                    .ok()
                    .is_none_or(|roots| !roots.is_empty()))
    }

    pub(super) fn note_root(&mut self, root: Number, is_finished: bool) {
        if is_finished {
            self.finished.push(root.clone());
        }
        self.noted.push(root);
    }

    fn without_noted(&self, mut poly: Poly) -> Poly {
        for root in &self.noted {
            while poly.degree() > 0 && poly.at(root).is_zero() {
                (poly, _) = poly.div_rem(&Poly::linear(root));
            }
        }
        poly
    }

    pub(super) fn has_noted_every_root(&self) -> bool {
        !self.has_root(&self.without_noted(self.task.poly.clone()))
    }

    /// Whether a part of the polynomial may stand alone: it was shown as a factor, or the other roots
    /// have been noted.
    pub(super) fn is_accounted_for(&self, part: &Poly) -> bool {
        let rest = self.without_noted(without_roots_of(&self.task.poly, part));

        let is_within = |factor: &Poly| {
            factor.degree() < self.task.poly.degree()
                && without_roots_of(part, factor).degree() == 0
        };
        let is_factoring = matches!(self.task.aim, Aim::Factors(_));
        self.shown.iter().any(is_within)
            || if is_factoring {
                rest.degree() == 0 && !self.noted.is_empty()
            } else {
                !self.has_root(&rest)
            }
    }

    /// The roots that the answer must have. `None` where those cannot be written exactly.
    fn wanted_roots(&self) -> Option<Vec<Number>> {
        let Some(AnswerKey::Members(members)) = self
            .problem
            .answer_key()
            .filter(|_| matches!(self.task.aim, Aim::Roots(_)))
        else {
            return None;
        };
        members
            .wanted
            .iter()
            .map(|root| root.value.as_exact().cloned())
            .collect()
    }

    pub(super) fn lost_zero(&self) -> Objection {
        let says = text!("mistake-lost-zero-root", variable = self.task.variable);
        Objection::named(Slip::LostZeroRoot, says)
    }

    /// What is wrong if the working ends with the roots that have been noted.
    pub(super) fn lost_roots(&self) -> Option<Objection> {
        let mut lost = self.wanted_roots()?;
        lost.retain(|root| !self.noted.contains(root));
        if lost.is_empty() {
            return None;
        }
        if lost == [Number::ZERO] {
            return Some(self.lost_zero());
        }

        let cause = Self::cause(&self.task, Value::roots(self.noted.clone()));
        Some(
            cause.unwrap_or_else(|| {
                Objection::named(Slip::MissingRoots, text!("wrong-missing-roots"))
            }),
        )
    }

    pub(super) fn has_all_roots(&self) -> bool {
        let asks_multiplicity = matches!(self.problem.answer_key(), Some(AnswerKey::Members(members)) if members.asks_multiplicity);
        let is_found = |wanted: Vec<Number>| {
            !wanted.is_empty() && wanted.iter().all(|root| self.finished.contains(root))
        };

        !asks_multiplicity && self.wanted_roots().is_some_and(is_found)
    }
}
