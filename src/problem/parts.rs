//! What one part of an exercise hands on to the next: by its right answer, or by the student's.

use super::diagnosis::Value;
use super::input::{KNOWN, POLY};
use super::task::Aim;
use super::{InputValue, Kind, Problem};
use crate::algebra::{Lettered, Poly, budget};
use crate::locale::Language;
use crate::notation::Math;

const WORK_ON_HANDING_ON: u64 = budget::PROBLEM / 8;

impl Kind {
    /// Whether it is about the letters themselves, and so cannot go on from their values.
    pub(crate) fn finds_letters(self) -> bool {
        matches!(self, Self::Unknowns | Self::Parameter)
    }
}

impl Problem {
    fn typed_poly(&self, poly: &Poly) -> String {
        Math::poly(poly, self.variable()).bare()
    }

    /// The polynomial that its answer settles, where it was not given whole.
    pub(crate) fn found_poly(&self) -> Option<String> {
        let found = || match self.task() {
            task if matches!(task.aim, Aim::FromRoots(_)) => Some(task.poly),
            _ if self.kind().finds_letters() => self.0.method.found(),
            _ => None,
        };

        let found = budget::if_affordable(WORK_ON_HANDING_ON, found).flatten()?;
        Some(self.typed_poly(&found))
    }

    /// The most that is known of the polynomial's factors once these are solved, in x.
    pub(crate) fn widest_shown_factor(parts: &[Self]) -> Option<String> {
        let widest = parts
            .iter()
            .filter_map(Self::shown_factor)
            .max_by_key(Poly::degree)?;
        Some(Math::poly(&widest, 'x').bare())
    }

    fn shown_factor(&self) -> Option<Poly> {
        let factor = || {
            let task = self.task();
            let poly = self
                .0
                .method
                .found()
                .filter(|_| self.kind().finds_letters())
                .unwrap_or(task.poly);

            let mut points = match task.aim {
                Aim::Factors(_) | Aim::Roots(_) | Aim::Signs(_) | Aim::FromRoots(_) => {
                    return Some(poly);
                }
                Aim::Division(divisor) | Aim::Remainder(divisor) => {
                    return poly.div_rem(&divisor).1.is_zero().then_some(divisor);
                }
                Aim::Values(points) => points,
                Aim::Letters(letters) => letters
                    .points()
                    .iter()
                    .filter_map(Lettered::as_number)
                    .collect(),
                _ => return None,
            };
            points.dedup();
            points.retain(|point| poly.at(point).is_zero());
            Some(Poly::from_roots(&points))
        };

        let factor = budget::if_affordable(WORK_ON_HANDING_ON, factor).flatten()?;
        (factor.degree() > 0).then_some(factor)
    }

    /// The polynomial as it would be if `typed` were the right answer.
    fn poly_by(&self, typed: &str, language: Language) -> Option<Poly> {
        let task = self.task();
        let readings = self
            .marker(self.own_answer_key(), language)
            .read(&self.unstaged(typed))
            .ok()?;
        let value = Value::of_answer(&readings.first()?.answer, &task)?;

        match (task.aim, value) {
            (Aim::Factors(_) | Aim::FromRoots(_) | Aim::Expansion(_), Value::Poly(poly)) => {
                Some(poly)
            }
            (Aim::Division(divisor), Value::Division(quotient, remainder)) => {
                Some(quotient * &divisor + remainder)
            }
            (Aim::Roots(_), Value::Roots(roots)) => {
                Some(Poly::from_roots(&roots).scaled(&task.poly.lead()))
            }
            (Aim::Letters(letters), Value::Numbers(values))
                if values.len() == letters.unknown.len() =>
            {
                let put_in =
                    |poly: Lettered, (letter, value)| poly.at(letter, &Lettered::constant(value));
                letters
                    .unknown
                    .into_iter()
                    .zip(values)
                    .fold(letters.poly, put_in)
                    .as_poly(task.variable)
            }
            _ => None,
        }
    }

    /// This part as it stands for a student who answered the `earlier` one with `typed`.
    pub(crate) fn following(
        &self,
        earlier: &Self,
        typed: &str,
        language: Language,
    ) -> Option<Self> {
        let follow = || {
            let own = earlier.poly_by(typed, language)?;
            let right = self.task().poly;
            let is_about_same = earlier.task().poly == right
                || earlier.found_poly() == Some(self.typed_poly(&right));

            // An answer of a lower degree must not buy an easier question.
            if !is_about_same || own.degree() != right.degree() {
                return None;
            }

            let mut draft = self.draft().clone();
            let stated = draft.typed(POLY.name)?;
            let sign = stated.find(['<', '>', '≤', '≥']).map(|at| {
                stated[at..]
                    .chars()
                    .take_while(|sign| "<>≤≥=".contains(*sign))
                    .collect::<String>()
            });
            let own =
                self.typed_poly(&own) + &sign.map_or(String::new(), |sign| format!(" {sign} 0"));

            draft.values.insert(POLY.name, InputValue::Typed(own));
            draft.values.remove(&KNOWN.name);
            Self::new(draft).ok()
        };
        budget::if_affordable(WORK_ON_HANDING_ON, follow).flatten()
    }
}
