//! One run through a problem, which is told at which of its places to go wrong.

use super::Value;
use crate::algebra::budget;
use crate::locale::Text;
use crate::marking::Slip;

const COST_OF_PLACE: usize = 20;

pub(super) struct Run<'a> {
    faults: &'a [usize],
    /// The slip that could be made at each place so far.
    pub places: Vec<Slip>,
    /// What the student answered. A slip that has too many forms to try takes its form from this.
    pub typed: Option<&'a Value>,
    /// The slips that were made and the words for them, if those are wanted.
    pub told: Option<Vec<(Slip, Text)>>,
}

impl<'a> Run<'a> {
    pub(super) fn new(faults: &'a [usize], typed: Option<&'a Value>) -> Self {
        Self {
            faults,
            places: Vec::new(),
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

    /// Passes a place where `slip` could be made, and gives whether this run makes it there.
    pub(super) fn makes(&mut self, slip: Slip, says: impl FnOnce() -> Text) -> bool {
        budget::spend(COST_OF_PLACE);
        let is_made = self.faults.contains(&self.places.len());
        self.places.push(slip);

        if is_made && let Some(told) = &mut self.told {
            told.push((slip, says()));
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
        forms
            .into_iter()
            .find(|form| self.makes(slip, || says(form)))
    }
}
