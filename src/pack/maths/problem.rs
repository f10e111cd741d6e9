//! A fixed problem, built from its inputs and held against the answer that its author expects.

use super::PackBuilder;
use crate::marking::Verdict;
use crate::notation::Span;
use crate::pack::remarks::ByteRange;
use crate::pack::shape::TypedMaths;
use crate::pack::shape::exercise::StatedInput;
use crate::problem::input::{OVER, POLY};
use crate::problem::{Draft, InputName, InputValue, Kind, Problem, Staging};
use crate::text;
use std::collections::BTreeMap;

pub(in crate::pack) type Inputs = BTreeMap<InputName, StatedInput>;

/// The exercise that a problem stands in.
pub(super) struct Surroundings<'a> {
    pub place: &'a ByteRange,
    pub has_misnamed_entry: bool,
}

impl StatedInput {
    fn value(&self) -> InputValue {
        match self {
            Self::Typed(typed) => InputValue::Typed(typed.text.clone()),
            Self::Words(phrases) => InputValue::Words(phrases.value.clone()),
        }
    }

    fn place(&self) -> &ByteRange {
        match self {
            Self::Typed(typed) => &typed.place,
            Self::Words(phrases) => &phrases.place,
        }
    }

    fn place_of(&self, characters: Option<&Span>, file: &str) -> ByteRange {
        match self {
            Self::Typed(typed) => typed.place_of(characters, file),
            Self::Words(phrases) => phrases.place.clone(),
        }
    }

    /// Whether a polynomial may be in another letter than the example's x.
    fn may_have_other_letter(&self) -> bool {
        match self {
            Self::Typed(typed) => typed.is_string && !typed.text.contains(['x', 'X']),
            Self::Words(_) => false,
        }
    }
}

impl PackBuilder<'_> {
    /// A problem that has an answer.
    pub(super) fn problem(
        &mut self,
        kind: Kind,
        inputs: &Inputs,
        exercise: &Surroundings,
    ) -> Option<Problem> {
        let problem = self.read_inputs(kind, inputs, exercise)?;

        let answer = match problem.answer() {
            Ok(answer) => answer,
            Err(reason) => {
                let blamed = inputs.get(&OVER.name).or(inputs.get(&POLY.name));
                let place = blamed.map_or(exercise.place, StatedInput::place);
                return self.remarks.refuse(place.clone(), reason.clone());
            }
        };

        for doubt in problem.doubts() {
            if let Some(input) = inputs.get(&doubt.input) {
                let place = input.place_of(Some(&doubt.misreading.span), self.text);
                self.remarks.notice(place, doubt.notice());
            }
        }

        if let Some(answer_key) = problem.answer_key()
            && !answer_key.is_exact()
        {
            let approximate = text!("pack-approximate", answer);
            self.remarks.notice(exercise.place.clone(), approximate);
        }

        Some(problem)
    }

    /// The engine stops at the first fault. With a sound value standing in for one that cannot be
    /// read, the other inputs get their turn.
    fn read_inputs(
        &mut self,
        kind: Kind,
        inputs: &Inputs,
        exercise: &Surroundings,
    ) -> Option<Problem> {
        let values = inputs.iter().map(|(&name, input)| (name, input.value()));
        let mut draft = Draft {
            kind,
            language: self.language,
            values: values.collect(),
            staging: Staging::default(),
        };
        let mut has_stand_in = false;

        loop {
            let fault = match Problem::new(draft.clone()) {
                Ok(_) if has_stand_in => return None,
                Ok(problem) => return Some(problem),
                Err(fault) => fault,
            };

            let Some(name) = fault.input else {
                let poly = inputs.get(&POLY.name);
                let place = poly.map_or(exercise.place, StatedInput::place);
                return self.remarks.refuse(place.clone(), fault.message);
            };
            let Some(input) = inputs.get(&name) else {
                // A missing input is most likely the misspelt one, which has its own fault.
                if !exercise.has_misnamed_entry {
                    self.remarks.fault(exercise.place.clone(), fault.message);
                }
                return None;
            };

            // Any other fault may be the stand-in's doing.
            let is_unreadable = fault.span.is_some() || !kind.takes(name);
            if is_unreadable || !has_stand_in {
                let place = input.place_of(fault.span.as_ref(), self.text);
                self.remarks.fault(place, fault.message);
            }

            let may_clash = name == POLY.name && input.may_have_other_letter();
            if !is_unreadable || may_clash || !put_stand_in(&mut draft, name) {
                return None;
            }
            has_stand_in = true;
        }
    }

    pub(super) fn check_expected(&mut self, problem: &Problem, expected: TypedMaths) {
        let marking = problem.mark(&expected.text, self.language);

        // Packs were handed out with an `expect` that is right only at the end of its chain.
        if marking.verdict != Verdict::Right
            && problem
                .mark_as_option(&expected.text, self.language)
                .verdict
                == Verdict::Right
        {
            self.remarks.notice(expected.place, marking.message);
            return;
        }

        if marking.verdict == Verdict::Unreadable {
            let place = expected.place_of(marking.span.as_ref(), self.text);
            self.remarks.fault(place, marking.message);
        } else if marking.verdict != Verdict::Right
            && let Ok(answer) = problem.answer()
        {
            let disagrees = text!("pack-key-disagrees", answer, why = marking.message);
            self.remarks.fault(expected.place, disagrees);
        }
    }
}

/// Makes one input what it is in the kind's example. Gives `false` if it already was.
fn put_stand_in(draft: &mut Draft, name: InputName) -> bool {
    let mut example = Draft::example(draft.kind, draft.language);
    let stand_in = example.values.remove(&name);
    if draft.values.get(&name) == stand_in.as_ref() {
        return false;
    }

    match stand_in {
        Some(value) => draft.values.insert(name, value),
        None => draft.values.remove(&name),
    };
    true
}
