//! An author's words round one problem: read once, and filled in for each draw.

use std::collections::BTreeMap;

use super::PackBuilder;
use crate::locale::{Phrase, Text};
use crate::notation::Values;
use crate::pack::Format;
use crate::pack::markup::Markup;
use crate::pack::remarks::Remark;
use crate::pack::shape::{Optional, WithPlace};
use crate::problem::input::POLY;
use crate::problem::{Staging, Telling};
use crate::text;

const LONGEST_UNIT: usize = 30;

#[derive(Clone, Debug, Default)]
pub(in crate::pack) struct Words {
    pub title: Option<WithPlace<Phrase>>,
    pub prompt: Option<WithPlace<Phrase>>,
    pub hint: Option<WithPlace<Phrase>>,
    pub ask: Option<WithPlace<Phrase>>,
    pub name: Option<WithPlace<char>>,
    pub unit: Option<String>,
}

/// The words of one question.
#[derive(Clone, Debug, Default)]
pub(in crate::pack) struct Worded {
    pub title: Option<Phrase>,
    pub prompt: Option<Phrase>,
    pub hint: Option<Phrase>,
    pub staging: Staging,
}

/// Whether the words call something by a name such as f(x).
pub(super) fn gives_name(phrase: &Phrase) -> bool {
    let is_call = |four: &[u8]| matches!(four, [name, b'(', variable, b')'] if name.is_ascii_alphabetic() && variable.is_ascii_alphabetic());
    phrase.any(|words| words.as_bytes().windows(4).any(is_call))
}

pub(super) fn filled(
    phrase: Option<&WithPlace<Phrase>>,
    markup: &Markup,
    faults: &mut Vec<Remark>,
) -> Option<Phrase> {
    let WithPlace { value, place } = phrase?;
    let note = |fault: Text| faults.push(Remark::new(place.clone(), fault));

    markup.phrase(value).map_err(note).ok()
}

impl Words {
    /// Format 1 keeps its text to the letter.
    pub(in crate::pack) fn as_written(&self) -> Worded {
        let value = |phrase: &Option<WithPlace<Phrase>>| Some(phrase.as_ref()?.value.clone());
        Worded {
            title: value(&self.title),
            prompt: value(&self.prompt),
            hint: value(&self.hint),
            staging: Staging::default(),
        }
    }

    /// `before` says where the words above all the parts have left the polynomial.
    pub(in crate::pack) fn filled(
        &self,
        markup: &Markup,
        before: Option<Telling>,
        faults: &mut Vec<Remark>,
    ) -> Worded {
        let [title, prompt, hint, ask] = [&self.title, &self.prompt, &self.hint, &self.ask]
            .map(|phrase| filled(phrase.as_ref(), markup, faults));

        let shows = |phrase: &Phrase| markup.shows(phrase, POLY);
        let is_shown = before.is_some() || prompt.iter().chain(&ask).any(shows);
        let is_named = before == Some(Telling::Before)
            || prompt
                .as_ref()
                .is_some_and(|prompt| shows(prompt) && gives_name(prompt));

        let telling = match ask {
            Some(_) if !is_shown => Telling::Hidden,
            None if is_named => Telling::Before,
            _ => Telling::InQuestion,
        };
        let staging = Staging {
            ask,
            name: self.name.as_ref().map(|name| name.value),
            unit: self.unit.clone(),
            telling,
            found_factor: None,
        };

        Worded {
            title,
            prompt,
            hint,
            staging,
        }
    }
}

impl PackBuilder<'_> {
    pub(super) fn placed<T>(&mut self, entry: Optional<T>) -> Option<WithPlace<T>> {
        self.remarks.accept(entry?)
    }

    pub(super) fn name(&mut self, entry: Optional<String>) -> Option<WithPlace<char>> {
        let WithPlace { value, place } = self.placed(entry)?;

        match value.trim_end_matches("(x)").parse::<char>() {
            Ok(value) if value.is_ascii_alphabetic() && !"xXi".contains(value) => {
                Some(WithPlace { value, place })
            }
            _ => self.remarks.refuse(place, text!("name-wanted")),
        }
    }

    pub(super) fn unit(&mut self, entry: Optional<String>) -> Option<String> {
        let WithPlace { value, place } = self.placed(entry)?;

        let is_latex = value.contains('\\') || value.matches('$').count() > 1;
        let is_fit = (1..=LONGEST_UNIT).contains(&value.chars().count())
            && !is_latex
            && !value
                .starts_with(|first: char| first.is_ascii_digit() || "+-.,;/()=".contains(first));
        if is_fit {
            Some(value)
        } else {
            self.remarks.refuse(place, text!("unit-wanted"))
        }
    }

    /// Words that belong to no one problem.
    pub(super) fn general_words(&mut self, entry: Optional<Phrase>) -> Option<Phrase> {
        let phrase = self.placed(entry)?;
        if self.format == Format::One {
            return Some(phrase.value);
        }

        let markup = Markup {
            language: self.language,
            values: &Values::new(),
            inputs: &BTreeMap::new(),
        };
        filled(Some(&phrase), &markup, &mut self.remarks.faults)
    }
}
