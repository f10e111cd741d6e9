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

/// A square-free polynomial, its derivative, and the negated remainders, each up to a positive factor.
pub(crate) struct Chain(Vec<IntPoly>);

pub(crate) fn sign_at(poly: &IntPoly, place: &Place) -> Ordering {
    let lead = poly.lead().cmp(&Int::ZERO);
    match place {
        Place::FarLeft if poly.degree() % 2 == 1 => lead.reverse(),
        Place::FarLeft | Place::FarRight => lead,
        Place::At(point) => point
            .as_rational()
            .map_or_else(|| Poly::from(poly).at(point).sign(), |x| poly.sign_at(x)),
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
        let (mut lead, mut scale) = (Int::ONE, Int::ONE);
        while let [.., before, last] = &members[..]
            && last.degree() > 0
        {
            let gap = before.degree() - last.degree();
            let divisor = -times(&lead, &integer::power(&scale, gap));
            let next = before
                .pseudo_remainder(last)
                .map(|c| integer::quotient(c, &divisor));
            lead = last.lead().abs();
            scale = integer::quotient(
                &integer::power(&lead, gap),
                &integer::power(&scale, gap - 1),
            );
            members.push(next);
        }
        members.retain(|member| !member.is_zero());
        Self(members)
    }

    pub(crate) fn members(&self) -> &[IntPoly] {
        &self.0
    }

    fn changes(&self, place: &Place) -> usize {
        count_changes(self.0.iter().map(|member| sign_at(member, place)))
    }

    /// The number of roots from `left` to `right`, both included.
    pub(crate) fn count(&self, left: &Place, right: &Place) -> usize {
        self.changes(left) - self.changes(right) + usize::from(sign_at(&self.0[0], left).is_eq())
    }

    /// One open interval around each real root, from left to right. No root may be rational.
    pub(crate) fn isolate(&self) -> Vec<(Rational, Rational)> {
        let end = |x: Rational| (self.changes(&Place::At(x.clone().into())), x);
        let bound = Rational::whole(self.0[0].root_bound());
        let (mut open, mut found) = (vec![(end(-&bound), end(bound))], Vec::new());
        while let Some((low, high)) = open.pop() {
            match low.0 - high.0 {
                0 => {}
                1 => found.push((low.1, high.1)),
                _ => {
                    let middle = end(low.1.midpoint(&high.1));
                    open.extend([(middle.clone(), high), (low, middle)]);
                }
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
            roots in prop::collection::btree_set(-6..6i64, 0..6), left in -7..7i64, width in 0..9i64, lift in 1..9i64,
        ) {
            let numbers: Vec<Number> = roots.iter().map(|&root| root.into()).collect();
            let chain = Chain::new(&(Poly::from_roots(&numbers) * poly(&[1, 0, 0, 0, lift])).primitive());
            let count = chain.count(&Place::At(left.into()), &Place::At((left + width).into()));
            prop_assert_eq!(count, roots.range(left..=left + width).count());
        }
    }
}
