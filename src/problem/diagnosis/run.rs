//! One run through a problem, which is told at which of its places to go wrong.

use super::Value;
use crate::algebra::budget;
use crate::locale::Text;
use crate::marking::Slip;

const COST_OF_PLACE: usize = 20;
const USUAL_PLACES: usize = 100;

/// The most that one explanation has.
pub(super) const MOST_FAULTS: usize = 2;

/// Where a slip could be made.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub slip: Slip,
    /// After a fault here, at least so many more are needed to end in the student's answer. It
    /// spares the search most of its runs, and 0 is always safe.
    pub shortfall: usize,
}

pub(super) struct Run<'a> {
    faults: &'a [usize],
    pub places: Vec<Place>,
    /// That of the places to come. Each fault that is made takes one off.
    pub shortfall: usize,
    /// What the student answered. A slip that has too many forms to try takes its form from this.
    pub typed: Option<&'a Value>,
    /// The slips that were made and the words for them, if those are wanted.
    pub told: Option<Vec<(Slip, Text)>>,
}

impl<'a> Run<'a> {
    pub(super) fn new(faults: &'a [usize], typed: Option<&'a Value>) -> Self {
        Self {
            faults,
            places: Vec::with_capacity(USUAL_PLACES),
            shortfall: 0,
            typed,
            told: None,
        }
    }

    pub(super) fn telling(self) -> Self {
        Self {
            told: Some(Vec::new()),
            ..self
        }
    }

    /// The student's answer, if the search may add a fault to this run's and so wants shortfalls.
    pub(super) fn goal(&self) -> Option<&'a Value> {
        self.typed.filter(|_| self.faults.len() < MOST_FAULTS)
    }

    pub(super) fn has_made_fault(&self) -> bool {
        self.faults
            .first()
            .is_some_and(|&first| first < self.places.len())
    }

    /// Whether it has made all the faults that a run can, so that no later place matters.
    pub(super) fn is_spent(&self) -> bool {
        let last = self.faults.get(MOST_FAULTS - 1);
        last.is_some_and(|&last| last < self.places.len())
    }

    /// Passes a place where `slip` could be made, and gives whether this run makes it there.
    pub(super) fn makes(&mut self, slip: Slip, says: impl FnOnce() -> Text) -> bool {
        self.makes_short_by(0, slip, says)
    }

    /// The same, for a place whose shortfall is `more` above that of its neighbours.
    fn makes_short_by(&mut self, more: usize, slip: Slip, says: impl FnOnce() -> Text) -> bool {
        budget::spend(COST_OF_PLACE);
        let is_made = self.faults.contains(&self.places.len());
        let shortfall = self.shortfall + more;
        self.places.push(Place { slip, shortfall });

        if is_made {
            self.shortfall = self.shortfall.saturating_sub(1);
            if let Some(told) = &mut self.told {
                told.push((slip, says()));
            }
        }
        is_made
    }

    /// Passes a place for each of the `forms` that one slip may take, and gives the one that is made.
    pub(super) fn makes_one_of<T>(
        &mut self,
        slip: Slip,
        forms: impl IntoIterator<Item = T>,
        says: impl Fn(&T) -> Text,
    ) -> Option<T> {
        self.makes_fitting(slip, forms, |_| true, says)
    }

    /// The same, where a form that does not fit the student's answer is counted but never tried.
    pub(super) fn makes_fitting<T>(
        &mut self,
        slip: Slip,
        forms: impl IntoIterator<Item = T>,
        fits: impl Fn(&T) -> bool,
        says: impl Fn(&T) -> Text,
    ) -> Option<T> {
        forms.into_iter().find(|form| {
            let more = if fits(form) { 0 } else { MOST_FAULTS };
            self.makes_short_by(more, slip, || says(form))
        })
    }
}
