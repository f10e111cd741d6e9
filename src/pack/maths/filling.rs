//! Putting the values of one draw into an exercise's inputs and answers.

use super::PackBuilder;
use super::problem::Inputs;
use crate::notation::Values;
use crate::pack::markup::Markup;
use crate::pack::shape::exercise::{StatedInput, StatedOptions, StatedProblem};
use crate::pack::shape::{TypedMaths, WithPlace};
use crate::problem::input::GIVEN;
use crate::problem::{Input, with_usual_name};
use crate::text;

/// These are words where an input otherwise takes maths, and not products of letters.
const NAMED_QUANTITIES: [&str; 5] = ["sum", "product", "yes", "no", "none"];

impl PackBuilder<'_> {
    pub(super) fn filled_inputs(
        &mut self,
        inputs: &Inputs,
        values: &Values,
        name: Option<char>,
    ) -> Option<Inputs> {
        let faults_before = self.remarks.faults.len();
        let mut inputs = inputs.clone();

        for (&input, stated) in &mut inputs {
            let is_word =
                Input::from_name(input.as_str()).is_some_and(|input| !input.words().is_empty());
            let StatedInput::Typed(typed) = stated else {
                continue;
            };

            if let Some(name) = name
                && input == GIVEN.name
            {
                typed.text = with_usual_name(&typed.text, name);
            }
            if !is_word && !NAMED_QUANTITIES.contains(&typed.text.trim()) {
                self.fill(typed, values);
            }
        }
        (self.remarks.faults.len() == faults_before).then_some(inputs)
    }

    fn fill(&mut self, typed: &mut TypedMaths, values: &Values) {
        let reader = self.language.reader();
        let has_free_letter = |text: &str| {
            reader
                .letters_in(text, values)
                .iter()
                .any(|letter| !values.contains_key(letter))
        };

        match reader.filled(&typed.text, values) {
            Ok(filled) if has_free_letter(&typed.text) && !has_free_letter(&filled) => self
                .remarks
                .fault(typed.place.clone(), text!("let-variable-lost")),
            // An exercise that is the same as in format 1 keeps its identity, which hashes this text.
            Ok(filled)
                if values.is_empty()
                    && filled.replace('.', ",") == typed.text.replace('.', ",") => {}
            Ok(filled) => typed.text = filled,
            Err(error) => self
                .remarks
                .fault(typed.place.clone(), error.explain(&typed.text)),
        }
    }

    pub(super) fn fill_phrases(&mut self, inputs: &mut Inputs, markup: &Markup) {
        for input in inputs.values_mut() {
            let StatedInput::Words(WithPlace {
                value: phrases,
                place,
            }) = input
            else {
                continue;
            };

            match phrases.iter().map(|phrase| markup.phrase(phrase)).collect() {
                Ok(filled) => *phrases = filled,
                Err(fault) => self.remarks.fault(place.clone(), fault),
            }
        }
    }

    /// With the values in `expect` and in the author's own options.
    pub(super) fn filled_answers(
        &mut self,
        stated: &StatedProblem,
        values: &Values,
    ) -> Option<StatedProblem> {
        let mut stated = stated.clone();
        let reader = self.language.reader();

        let listed = match &mut stated.options {
            Some(Ok(StatedOptions::Listed(listed))) => &mut listed.value[..],
            _ => &mut [],
        };
        for answer in listed
            .iter_mut()
            .chain(&mut stated.expect)
            .flatten()
            .filter(|_| !values.is_empty())
        {
            match reader.filled(&answer.text, values) {
                Ok(filled) => answer.text = filled,
                Err(error) => {
                    return self
                        .remarks
                        .refuse(answer.place.clone(), error.explain(&answer.text));
                }
            }
        }
        Some(stated)
    }
}
