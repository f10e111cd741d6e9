//! An author's words that are repeated with every question of an exercise.

use super::Pack;
use crate::locale::Phrase;

pub(crate) struct Wording<'a> {
    pub id: &'a str,
    pub questions: usize,
    pub prompt: Option<&'a Phrase>,
    pub hint: Option<&'a Phrase>,
}

impl Pack {
    /// That of each exercise, without generating any problem.
    pub(crate) fn wordings(&self) -> impl Iterator<Item = Wording<'_>> {
        self.exercises.iter().map(|exercise| Wording {
            id: &exercise.id,
            questions: exercise.count(),
            prompt: exercise.words.prompt.as_ref().map(|prompt| &prompt.value),
            hint: exercise.words.hint.as_ref().map(|hint| &hint.value),
        })
    }
}
