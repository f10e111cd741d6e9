//! The answers that have been marked already. Most of a class gives the same few.

use crate::algebra::budget;
use crate::locale::Language;
use crate::marking::Marking;
use crate::pack::Question;
use std::collections::HashMap;

const MOST_KEPT: usize = 20_000;
/// In bytes. A longer answer is seldom given twice.
const LONGEST_KEPT: usize = 200;

#[derive(PartialEq, Eq, Hash)]
struct Given {
    identity: String,
    /// Of the variant that the student had.
    content: String,
    typed: String,
    language: Language,
}

#[derive(Default)]
pub(super) struct KnownMarkings(HashMap<Given, Marking>);

impl KnownMarkings {
    /// `None` if the question was skipped. Each answer is marked on a work budget of its own.
    pub(super) fn mark(
        &mut self,
        question: &Question,
        typed: &str,
        language: Language,
    ) -> Option<Marking> {
        if typed.trim().is_empty() {
            return None;
        }

        let afresh =
            || budget::caught(|| question.mark(typed, language)).unwrap_or_else(Marking::past);

        // A letter stands for another option on each paper.
        if question.options.is_some() || typed.len() > LONGEST_KEPT {
            return Some(afresh());
        }
        if self.0.len() >= MOST_KEPT {
            self.0.clear();
        }

        let given = Given {
            identity: question.identity.clone(),
            content: question.content(),
            typed: typed.to_owned(),
            language,
        };
        Some(self.0.entry(given).or_insert_with(afresh).clone())
    }
}
