//! Wrong options for multiple choice: the slips first, then near misses.

use super::{Dice, Problem};
use crate::algebra::{Lettered, Number, Poly, Rational, Real, RealSet, Relation, budget};
use crate::locale::{Language, Text};
use crate::marking::{AnswerKey, Marker, Members, Slip, Verdict, simple_root};
use crate::notation::{Counts, Math, Numeral};
use std::mem::discriminant;

const NEAR_MISSES: i64 = 400;
/// The first near misses are off by this much at most.
const FIRST_REACH: i64 = 2;
/// After so many tries, they may be off by one more.
const TRIES_PER_REACH: i64 = 10;

#[derive(Clone, Debug)]
pub(crate) struct WrongOption {
    pub math: Math,
    pub slip: Option<Slip>,
    pub feedback: Text,
}

/// The answer key with one part of it off by a little.
fn near_miss(right: &AnswerKey, dice: &mut Dice, reach: i64) -> Option<AnswerKey> {
    let step = Number::from(dice.nonzero(reach));
    let mut miss = right.clone();

    match &mut miss {
        AnswerKey::Numbers(numbers) => {
            let at = dice.below(numbers.len());
            numbers[at] = nudge_number(&numbers[at], &step)?;
        }
        AnswerKey::Decimal(value, places) => {
            let scale = Rational::from(10).pow(places.saturating_sub(2));
            *value = &*value + &(step.as_rational()? / &scale);
        }
        AnswerKey::Radical(value, _) => {
            return Some(AnswerKey::number(step + Number::from(value.ceil())));
        }
        AnswerKey::Members(members) => return nudge_members(members, step, dice),
        AnswerKey::Poly(poly, _) => *poly = nudge_poly(poly, step, dice),
        AnswerKey::Factors(product, _) => {
            let at = dice.below(product.factors.len());
            match product.factors.get_mut(at) {
                Some(factor) => factor.base = nudge_poly(&factor.base, step, dice),
                None => product.constant = &product.constant + &step,
            }
        }
        AnswerKey::Division {
            quotient,
            remainder,
            ..
        } => {
            if dice.coin() {
                *remainder = &*remainder + &Poly::constant(step);
            } else {
                *quotient = nudge_poly(quotient, step, dice);
            }
        }
        AnswerKey::Set(set) => *set = nudge_set(set, step, dice),
        AnswerKey::Numeral(numeral) => {
            let value = numeral.value() + step.as_rational()?;
            *numeral = Numeral::new(&value.abs(), numeral.base);
        }
        AnswerKey::Lettered(value, _) => *value = &*value + &Lettered::constant(step),
        AnswerKey::LetteredDivision(division) => {
            division.remainder = &division.remainder + &Lettered::constant(step);
        }
        AnswerKey::Divides(divides) => {
            divides.remainder = &divides.remainder + &Lettered::constant(step);
        }
        AnswerKey::Solutions { letters, wanted } => {
            let value = &mut wanted.first_mut()?[dice.below(letters.len())];
            *value = &*value + &step;
        }
        AnswerKey::Counts(counts) => {
            let most = reach as usize + 2;
            *counts = Counts::by_descartes(dice.below(most), dice.below(most));
        }
        AnswerKey::YesOrNo(says) => *says = !*says,
        AnswerKey::Within { value, tolerance } => {
            *value = &*value + &(step * (&*tolerance * &Number::from(3) + Number::ONE));
        }
        AnswerKey::Near(..) | AnswerKey::Signs(_) | AnswerKey::Option { .. } => return None,
    }

    Some(miss)
}

fn nudge_number(number: &Number, step: &Number) -> Option<Number> {
    let nudged = number + step;

    // A count is never negative, and such an option would give itself away.
    if number.as_count().is_some() && nudged.as_count().is_none() {
        return None;
    }
    Some(nudged)
}

/// Changes a coefficient below the lead. A constant has none, and gains a linear term.
fn nudge_poly(poly: &Poly, step: Number, dice: &mut Dice) -> Poly {
    let power = match poly.degree() {
        0 => 1,
        degree => dice.below(degree),
    };
    poly + &Poly::monomial(step, power)
}

/// Adds a member, drops one, or moves one.
fn nudge_members(members: &Members, step: Number, dice: &mut Dice) -> Option<AnswerKey> {
    let mut wanted = members.wanted.clone();
    let at = dice.below(wanted.len() + 1);

    let newcomer = if at < wanted.len() {
        wanted.remove(at).value.as_exact()? + &step
    } else {
        step
    };

    // When the last member was taken out, no coin is tossed and it always moves.
    if at == wanted.len() || dice.coin() {
        wanted.push(simple_root(newcomer));
    }
    Some(members.with(wanted))
}

/// Adds everything to the right of `end`, or keeps only that.
fn nudge_set(set: &RealSet, end: Number, dice: &mut Dice) -> RealSet {
    let ray = RealSet::around(Real::Exact(end), |sign| Relation::Greater.holds(sign));

    if dice.coin() {
        set.combine(&ray, |a, b| a || b)
    } else {
        set.combine(&ray, |a, b| a && b)
    }
}

impl Problem {
    /// Up to `count` answers that the marker calls wrong, no two of them equal.
    ///
    /// This list is frozen for a given seed, and so is every draw from `dice`, which goes on to
    /// place the right option. A hand-in stores only an option's letter, so any change here would
    /// silently regrade old papers.
    pub(crate) fn wrong_options(&self, count: usize, dice: &mut Dice) -> Vec<WrongOption> {
        let Some(right) = self.answer_key() else {
            return Vec::new();
        };

        let mistakes = self.mistakes().into_iter();
        let mut slipped: Vec<_> = mistakes.map(|mistake| mistake.answer_key).collect();
        slipped.retain(|answer_key| discriminant(answer_key) == discriminant(right));
        dice.shuffle(&mut slipped);

        let misses = (0..NEAR_MISSES)
            .map(|tries| FIRST_REACH + tries / TRIES_PER_REACH)
            .filter_map(|reach| near_miss(right, dice, reach));

        let mut taken = Vec::new();
        let mut options = Vec::new();

        // Past the budget, the options found so far stand.
        budget::if_affordable(budget::PROBLEM, || {
            for candidate in slipped.into_iter().chain(misses) {
                // Checked only here, since drawing the candidate that is not needed moves the dice.
                if options.len() == count {
                    break;
                }

                if let Some(option) = self.as_wrong_option(&candidate, &taken) {
                    options.push(option);
                    taken.push(candidate);
                }
            }
        });
        options
    }

    /// `None` unless `candidate` is wrong, and unlike each of those that are `taken`.
    fn as_wrong_option(&self, candidate: &AnswerKey, taken: &[AnswerKey]) -> Option<WrongOption> {
        let math = candidate.math(self.variable());
        let typed = math.bare();

        let marking = self.mark_as_option(&typed, Language::ENGLISH);
        if marking.verdict != Verdict::Wrong {
            return None;
        }

        let earlier = Marker::new(taken, Language::ENGLISH, self.variable()).for_options();
        let is_new = taken.is_empty() || earlier.mark(&typed, Vec::new).verdict == Verdict::Wrong;
        if !is_new {
            return None;
        }

        Some(WrongOption {
            math,
            slip: marking.slip,
            feedback: marking.message,
        })
    }
}
