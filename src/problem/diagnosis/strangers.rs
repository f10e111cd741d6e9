//! The factors of a run that the student's product does not have. Each needs a later fault to mend
//! it, which tells the search what is not worth trying.

use super::copying::copied_poly;
use super::run::MOST_FAULTS;
use super::{Run, Value};
use crate::algebra::Poly;

struct Stranger {
    base: Poly,
    /// Whether it is one of the student's brackets with the sign turned.
    is_turned: bool,
    faults_to_mend: usize,
}

pub(super) struct Strangers<'a> {
    /// `None` where nothing is to be ruled out.
    product: Option<&'a Poly>,
    found: Vec<Stranger>,
}

pub(super) fn is_bracket(base: &Poly) -> bool {
    base.degree() == 1 && base.lowest_power() == 0
}

pub(super) fn flipped(base: &Poly) -> Poly {
    -&base.mirrored()
}

/// What each slip of the pen makes of `base`.
fn miscopies(base: &Poly) -> impl Iterator<Item = Poly> {
    let copied = |run: &mut Run| copied_poly(base.clone(), None, 'x', run);

    let mut faultless = Run::new(&[], None);
    copied(&mut faultless);
    (0..faultless.places.len()).map(move |place| copied(&mut Run::new(&[place], None)))
}

impl<'a> Strangers<'a> {
    pub(super) fn new(goal: Option<&'a Value>) -> Self {
        let product = match goal {
            Some(Value::Poly(product)) => Some(product),
            _ => None,
        };
        Self {
            product,
            found: Vec::new(),
        }
    }

    pub(super) fn is_stranger(&self, base: &Poly) -> bool {
        self.product.is_some_and(|product| {
            if base.is_zero() {
                return !product.is_zero();
            }

            let (_, remainder) = product.div_rem(base);
            !remainder.is_zero()
        })
    }

    pub(super) fn note(&mut self, base: &Poly) {
        if !self.is_stranger(base) {
            return;
        }

        // Only brackets are looked into: a longer factor has too many ways to be miscopied.
        let is_turned = is_bracket(base) && !self.is_stranger(&flipped(base));
        let is_near =
            is_turned || base.degree() > 1 || miscopies(base).any(|copy| !self.is_stranger(&copy));

        self.found.push(Stranger {
            base: base.clone(),
            is_turned,
            faults_to_mend: if is_near { 1 } else { MOST_FAULTS },
        });
    }

    /// A fault has made `written` of `base`.
    pub(super) fn replace(&mut self, base: &Poly, written: &Poly) {
        if written != base {
            self.found.retain(|stranger| stranger.base != *base);
            self.note(written);
        }
    }

    /// Whether one wrong rule for signs would mend them all.
    pub(super) fn are_all_turned(&self) -> bool {
        self.found.iter().all(|stranger| stranger.is_turned)
    }

    pub(super) fn faults_to_mend(&self) -> usize {
        if self.are_all_turned() {
            return self.count().min(1);
        }
        self.found
            .iter()
            .map(|stranger| stranger.faults_to_mend)
            .sum()
    }

    /// The faults that are needed outside `base`.
    pub(super) fn faults_besides(&self, base: &Poly) -> usize {
        let others = self.found.iter().filter(|stranger| stranger.base != *base);
        others.map(|stranger| stranger.faults_to_mend).sum()
    }

    pub(super) fn count(&self) -> usize {
        self.found.len()
    }
}
