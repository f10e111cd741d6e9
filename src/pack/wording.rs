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
            prompt: exercise.prompt.as_ref(),
            hint: exercise.hint.as_ref(),
        })
    }
}
