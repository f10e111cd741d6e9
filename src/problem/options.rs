//! Wrong options for multiple choice: the slips first, then near misses.

use super::{Dice, Problem};
use crate::algebra::{Factorisation, Number, Poly, Rational, Real, RealSet, Relation, budget};
use crate::locale::{Language, Text};
use crate::marking::{AnswerKey, Marker, Slip, Verdict, simple_root};
use crate::notation::{Math, Numeral};

const NEAR_MISSES: usize = 400;

#[derive(Clone, Debug)]
pub(crate) struct WrongOption {
    pub math: Math,
    pub slip: Option<Slip>,
    pub feedback: Text,
}

/// The key with one part of it off by a little.
fn near_miss(key: &AnswerKey, dice: &mut Dice, reach: i64) -> Option<AnswerKey> {
    let step = Number::from(dice.nonzero(reach));
    let nudge = |poly: &Poly, dice: &mut Dice| {
        poly + &Poly::monomial(
            step.clone(),
            if poly.degree() == 0 {
                1
            } else {
                dice.below(poly.degree())
            },
        )
    };
    let mut key = key.clone();
    match &mut key {
        AnswerKey::Numbers(numbers) => {
            let at = dice.below(numbers.len());
            // A count is never negative, and such an option would give itself away.
            numbers[at] = Some(&numbers[at] + &step)
                .filter(|n| numbers[at].as_count().is_none() || n.as_count().is_some())?;
        }
        AnswerKey::Decimal(value, places) => {
            *value =
                &*value + &(step.as_rational()? / &Rational::from(10).pow(places.saturating_sub(2)))
        }
        AnswerKey::Radical(value, _) => {
            return Some(AnswerKey::number(step + Number::from(value.ceil())));
        }
        AnswerKey::Members(members) => {
            let mut wanted = members.wanted.clone();
            let at = dice.below(wanted.len() + 1);
            let moved = if at < wanted.len() {
                wanted.remove(at).value.as_exact()? + &step
            } else {
                step
            };
            wanted.extend((at == wanted.len() || dice.coin()).then(|| simple_root(moved)));
            return Some(members.with(wanted));
        }
        AnswerKey::Poly(poly, _) => *poly = nudge(poly, dice),
        AnswerKey::Factors(Factorisation { constant, factors }, _) => {
            let at = dice.below(factors.len());
            match factors.get_mut(at) {
                Some(factor) => factor.base = nudge(&factor.base, dice),
                None => *constant = &*constant + &step,
            }
        }
        AnswerKey::Division { remainder, .. } if dice.coin() => {
            *remainder = &*remainder + &Poly::constant(step)
        }
        AnswerKey::Division { quotient, .. } => *quotient = nudge(quotient, dice),
        AnswerKey::Set(set) => {
            let ray = RealSet::around(Real::Exact(step), |sign| Relation::Greater.holds(sign));
            let widen = dice.coin();
            *set = set.combine(&ray, |a, b| if widen { a || b } else { a && b });
        }
        AnswerKey::Numeral(numeral) => {
            *numeral = Numeral::new(&(numeral.value() + step.as_rational()?).abs(), numeral.base)
        }
        AnswerKey::Near(..) | AnswerKey::Signs(_) | AnswerKey::Option { .. } => return None,
    }
    Some(key)
}

impl Problem {
    /// Up to `count` answers that the marker calls wrong, no two of them equal.
    pub(crate) fn wrong_options(&self, count: usize, dice: &mut Dice) -> Vec<WrongOption> {
        let Some(right) = self.answer_key() else {
            return Vec::new();
        };
        let mut slips: Vec<_> = self
            .mistakes()
            .into_iter()
            .map(|mistake| mistake.key)
            .collect();
        slips.retain(|key| std::mem::discriminant(key) == std::mem::discriminant(right));
        dice.shuffle(&mut slips);
        let misses =
            (0..NEAR_MISSES).filter_map(|tries| near_miss(right, dice, 2 + tries as i64 / 10));
        let (mut keys, mut options) = (Vec::new(), Vec::new());
        // Past the budget, the options found so far stand.
        budget::if_affordable(budget::PROBLEM, || {
            for key in slips.into_iter().chain(misses) {
                if options.len() == count {
                    break;
                }
                let math = key.math(self.variable());
                let (typed, language) = (math.bare(), Language::ENGLISH);
                let marking = self.mark(&typed, language);
                let earlier = Marker::new(&keys, language, self.variable());
                if marking.verdict == Verdict::Wrong
                    && (keys.is_empty() || earlier.mark(&typed, Vec::new).verdict == Verdict::Wrong)
                {
                    options.push(WrongOption {
                        math,
                        slip: marking.slip,
                        feedback: marking.message,
                    });
                    keys.push(key);
                }
            }
        });
        options
    }
}
