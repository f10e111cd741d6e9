//! Sturm's chain: counting and isolating real roots.

use super::integer::{self, Int, times};
use super::{IntPoly, Number, Poly, Rational};
use num_traits::Signed;
use std::cmp::Ordering;

/// A point of the real line, or one of its ends.
#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    FarLeft,
    At(Number),
    FarRight,
}

/// A square-free polynomial, its derivative, and the negated remainders, each up to a positive
/// factor.
pub(crate) struct Chain {
    members: Vec<IntPoly>,
}

/// A point, and how often the signs of a chain change there.
#[derive(Clone)]
struct Probe {
    point: Rational,
    changes: usize,
}

pub(crate) fn sign_at(poly: &IntPoly, place: &Place) -> Ordering {
    let lead = poly.lead().cmp(&Int::ZERO);

    match place {
        Place::FarLeft if poly.degree() % 2 == 1 => lead.reverse(),
        Place::FarLeft | Place::FarRight => lead,
        Place::At(point) => match point.as_rational() {
            Some(fraction) => poly.sign_at(fraction),
            None => Poly::from(poly).at(point).sign(),
        },
    }
}

pub(crate) fn count_changes(signs: impl Iterator<Item = Ordering>) -> usize {
    let signs: Vec<_> = signs.filter(|sign| sign.is_ne()).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

impl Chain {
    pub(crate) fn new(square_free: &IntPoly) -> Self {
        let mut members = vec![square_free.clone(), square_free.derivative()];

        // The subresultant divisors keep the coefficients short without any gcd.
        let mut lead = Int::ONE;
        let mut scale = Int::ONE;

        while let [.., before, last] = &members[..]
            && last.degree() > 0
        {
            let gap = before.degree() - last.degree();
            let divisor = -times(&lead, &integer::power(&scale, gap));
            let remainder = before.pseudo_remainder(last);
            let next = remainder.map(|c| integer::quotient(c, &divisor));

            lead = last.lead().abs();
            let lead_power = integer::power(&lead, gap);
            let scale_power = integer::power(&scale, gap - 1);
            scale = integer::quotient(&lead_power, &scale_power);

            members.push(next);
        }

        members.retain(|member| !member.is_zero());
        Self { members }
    }

    pub(crate) fn members(&self) -> &[IntPoly] {
        &self.members
    }

    fn poly(&self) -> &IntPoly {
        &self.members[0]
    }

    fn changes(&self, place: &Place) -> usize {
        count_changes(self.members.iter().map(|member| sign_at(member, place)))
    }

    fn probe(&self, point: Rational) -> Probe {
        let changes = self.changes(&Place::At(point.clone().into()));
        Probe { point, changes }
    }

    /// The number of roots from `left` to `right`, both included.
    pub(crate) fn count(&self, left: &Place, right: &Place) -> usize {
        let past_left = self.changes(left) - self.changes(right);
        let is_left_a_root = sign_at(self.poly(), left).is_eq();
        past_left + usize::from(is_left_a_root)
    }

    /// One open interval around each real root, from left to right. No root may be rational.
    pub(crate) fn isolate(&self) -> Vec<(Rational, Rational)> {
        let bound = Rational::whole(self.poly().root_bound());
        let mut open = vec![(self.probe(-&bound), self.probe(bound))];
        let mut found = Vec::new();

        while let Some((low, high)) = open.pop() {
            let roots = low.changes - high.changes;
            if roots == 1 {
                found.push((low.point, high.point));
            } else if roots > 1 {
                // The left half goes on top, so that it is searched first.
                let middle = self.probe(low.point.midpoint(&high.point));
                open.push((middle.clone(), high));
                open.push((low, middle));
            }
        }

        found
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::{poly, seeded};
    use proptest::prelude::*;

    #[test]
    fn a_chain_whose_degrees_skip() {
        let chain = Chain::new(&poly(&[1, 0, 0, 0, 0, -3, 1]).primitive());
        assert_eq!(chain.count(&Place::FarLeft, &Place::FarRight), 2);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_count_matches_known_roots_also_at_the_ends(
            roots in prop::collection::btree_set(-6..6i64, 0..6),
            left in -7..7i64,
            width in 0..9i64,
            lift in 1..9i64,
        ) {
            let numbers: Vec<Number> = roots.iter().map(|&root| root.into()).collect();
            let without_real_roots = poly(&[1, 0, 0, 0, lift]);
            let product = Poly::from_roots(&numbers) * without_real_roots;
            let chain = Chain::new(&product.primitive());

            let right = left + width;
            let count = chain.count(&Place::At(left.into()), &Place::At(right.into()));
            prop_assert_eq!(count, roots.range(left..=right).count());
        }
    }
}
