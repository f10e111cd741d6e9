//! A question in words, with options.

use super::prelude::*;
use crate::locale::Phrase;

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-choice"),
    idea: || text!("idea-choice"),
    lesson: "polynomials",
    fields: &[
        (Field::Prompt, "2 + 2"),
        (Field::Options, "3; 4"),
        (Field::Correct, "2"),
        (Field::Explain, ""),
    ],
    build,
    generate: None,
};

struct Options {
    prompt: Phrase,
    options: Vec<Phrase>,
    correct: usize,
    explain: Option<Phrase>,
}

fn build(given: &mut Given) -> Built {
    let (prompt, options) = (
        given.phrases(Field::Prompt)?.pop().unwrap_or_default(),
        given.phrases(Field::Options)?,
    );
    if !(2..=Key::MOST_OPTIONS).contains(&options.len()) {
        return Err(Field::Options.fault(text!("options-count", most = Key::MOST_OPTIONS)));
    }
    let correct = given.count(Field::Correct, None, 1..=options.len())? - 1;
    Ok(Box::new(Options {
        prompt,
        options,
        correct,
        explain: given
            .phrases(Field::Explain)
            .ok()
            .and_then(|mut all| all.pop()),
    }))
}

impl Method for Options {
    fn question(&self) -> Text {
        Text::of(&self.prompt)
    }

    fn options(&self) -> &[Phrase] {
        &self.options
    }

    fn solve(&self) -> Result<Key, Text> {
        Ok(Key::Option {
            correct: self.correct,
            count: self.options.len(),
        })
    }

    fn mistakes(&self) -> Vec<Mistake> {
        Vec::new()
    }

    fn work(&self, working: &mut Working, _: &[Choice]) {
        working.conclude();
        if let Some(explain) = &self.explain {
            working.line_of_words(Text::of(explain));
            working.step(Text::of(explain));
        }
    }
}
