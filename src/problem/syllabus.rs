//! Generated problems that keep to the numbers that a class has met.

use super::input::OVER;
use super::{InputValue, Problem};
use crate::algebra::{Domain, Factorisation};
use crate::locale::Language;

impl Problem {
    /// The same problem over no more than `numbers`, if nothing in it or in its answer goes beyond them.
    pub(crate) fn held_to(&self, numbers: Domain) -> Option<Self> {
        let problem = self.over_at_most(numbers)?;

        let reader = Language::ENGLISH.reader();
        let maths = problem
            .kind()
            .inputs()
            .iter()
            .filter(|input| input.words().is_empty());
        let typed = maths.filter_map(|input| problem.draft().typed(input.name));
        let in_inputs = typed
            .filter_map(|typed| reader.shown(typed).ok())
            .map(|shown| shown.domain());

        let widest = in_inputs.chain([problem.answer().ok()?.domain()]).max()?;
        (widest <= numbers && problem.has_roots_within(numbers)).then_some(problem)
    }

    fn over_at_most(&self, numbers: Domain) -> Option<Self> {
        let Some(over) = self
            .kind()
            .inputs()
            .iter()
            .find(|input| input.name == OVER.name)
        else {
            return Some(self.clone());
        };
        let own = self
            .draft()
            .typed(OVER.name)
            .or(over.default)
            .and_then(|word| word.parse::<Domain>().ok());
        if own.is_none_or(|own| own <= numbers) {
            return Some(self.clone());
        }

        let allowed = over
            .words()
            .iter()
            .filter_map(|word| Some((word.parse::<Domain>().ok()?, word)));
        let (_, word) = allowed.filter(|(domain, _)| *domain >= numbers).min()?;

        let mut draft = self.draft().clone();
        draft
            .values
            .insert(OVER.name, InputValue::Typed((*word).to_owned()));
        Self::new(draft).ok()
    }

    /// A bracket such as 2x − 1 is written in whole numbers, but is found by a fraction.
    fn has_roots_within(&self, numbers: Domain) -> bool {
        if !self.kind().is_hunt() || numbers > Domain::Integers {
            return true;
        }
        Factorisation::new(&self.task().poly)
            .factors
            .iter()
            .all(|factor| factor.base.lead().is_one())
    }
}
