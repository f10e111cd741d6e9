//! The options that an author lists, each marked by the engine.

use super::PackBuilder;
use crate::locale::Text;
use crate::marking::Verdict;
use crate::notation::Math;
use crate::pack::question::{Offered, Options};
use crate::pack::remarks::ByteRange;
use crate::pack::shape::{Shaped, TypedMaths, WithPlace};
use crate::problem::Problem;
use crate::text;

struct MarkedOption {
    offered: Offered,
    is_right: bool,
    /// How the engine read it, which is the same for an option that is there twice.
    reading: String,
    place: ByteRange,
}

impl PackBuilder<'_> {
    /// They must all be readable and different, and exactly one must be right.
    pub(super) fn listed_options(
        &mut self,
        problem: &Problem,
        listed: WithPlace<Vec<Shaped<TypedMaths>>>,
    ) -> Option<Options> {
        let count = listed.value.len();
        let marked: Vec<_> = listed
            .value
            .into_iter()
            .filter_map(|option| self.mark_listed(problem, option))
            .collect();
        if marked.len() < count {
            return None;
        }

        let correct = self.only_right(&marked, problem, listed.place)?;
        if let Some(repeated) = first_repeated(&marked) {
            let twice = text!("pack-option-twice");
            return self.remarks.refuse(repeated.place.clone(), twice);
        }

        let list = marked
            .into_iter()
            .map(|option| option.offered.into())
            .collect();
        Some(Options { list, correct })
    }

    fn mark_listed(
        &mut self,
        problem: &Problem,
        option: Shaped<TypedMaths>,
    ) -> Option<MarkedOption> {
        let typed = self.remarks.accept(option)?;
        let marking = problem.mark_as_option(&typed.text, self.language);
        let Some(read) = marking.read else {
            let place = typed.place_of(marking.span.as_ref(), self.text);
            return self.remarks.refuse(place, marking.message);
        };

        let is_right = marking.verdict == Verdict::Right;
        let offered = Offered {
            text: Text::of(&read),
            feedback: (!is_right).then_some(marking.message),
            slip: marking.slip,
        };

        Some(MarkedOption {
            offered,
            is_right,
            reading: read.bare(),
            place: typed.place,
        })
    }

    /// The index of the one option that is right.
    fn only_right(
        &mut self,
        marked: &[MarkedOption],
        problem: &Problem,
        place: ByteRange,
    ) -> Option<usize> {
        let right: Vec<_> = (0..marked.len())
            .filter(|&index| marked[index].is_right)
            .collect();

        let message = match right[..] {
            [only] => return Some(only),
            [] => text!("pack-no-right-option", answer = problem.answer().ok()?),
            _ => {
                let letters = Math::list(right.into_iter().map(Math::option));
                text!("pack-several-right-options", letters)
            }
        };
        self.remarks.refuse(place, message)
    }
}

fn first_repeated(marked: &[MarkedOption]) -> Option<&MarkedOption> {
    for (index, option) in marked.iter().enumerate() {
        let mut earlier = marked[..index].iter();
        if earlier.any(|other| other.reading == option.reading) {
            return Some(option);
        }
    }

    None
}
