//! A question in words, with options.

use super::prelude::*;
use crate::locale::Phrase;
use crate::problem::given::in_range;

const PROMPT: Input = Input::new("prompt", InputType::Phrase, || text!("input-prompt"));
const OPTIONS: Input = Input::new("options", InputType::Phrases, || text!("input-options"));
const CORRECT: Input = Input::new("correct", InputType::Maths, || text!("input-correct"));
pub(super) const EXPLAIN: Input =
    Input::new("explain", InputType::Phrase, || text!("input-explain"));

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-choice"),
    idea: || text!("idea-choice"),
    lesson: "polynomials",
    stage: Stage::Last,
    is_core: false,
    inputs: &[
        PROMPT.with_example("2 + 2"),
        OPTIONS.with_example("3; 4"),
        CORRECT.with_example("2"),
        EXPLAIN,
    ],
    build,
    generate: None,
};

struct MultipleChoice {
    prompt: Phrase,
    options: Vec<Phrase>,
    /// Counted from 0, though an author counts from 1.
    correct: usize,
    explain: Option<Phrase>,
}

fn build(given: &mut Given) -> Built {
    let prompt = given.phrases(PROMPT)?.pop().unwrap_or_default();

    let options = given.phrases(OPTIONS)?;
    let most = AnswerKey::MOST_OPTIONS;
    if !(2..=most).contains(&options.len()) {
        return Err(OPTIONS.fault(text!("options-count", most)));
    }

    let position = given.number(CORRECT)?;
    let correct = in_range(CORRECT, &position, 1..=options.len())? - 1;
    let explain = given.phrases(EXPLAIN).unwrap_or_default().pop();

    Ok(Box::new(MultipleChoice {
        prompt,
        options,
        correct,
        explain,
    }))
}

/// The author's words are all the working that there is.
pub(super) fn explain(working: &mut Working, words: Option<&Phrase>) {
    working.conclude();

    if let Some(words) = words {
        working.line_of_words(Text::of(words));
        working.step(Text::of(words));
    }
}

impl Method for MultipleChoice {
    fn question(&self) -> Text {
        Text::of(&self.prompt)
    }

    fn options(&self) -> &[Phrase] {
        &self.options
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(AnswerKey::Option {
            correct: self.correct,
            count: self.options.len(),
        })
    }

    fn mistakes(&self) -> Vec<Mistake> {
        Vec::new()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        explain(working, self.explain.as_ref());
    }
}
