//! One question as a student meets it: a problem, its wording, and perhaps options.

use super::{Exercise, Offer, Rules, identity};
use crate::algebra::{Rational, budget};
use crate::locale::{Language, Phrase, Text};
use crate::marking::{AnswerKey, Marking, Preview, Slip, Verdict, mark_option};
use crate::notation::Math;
use crate::problem::{Dice, Problem};
use crate::text;
use std::rc::Rc;

/// In a list of questions, a prompt of more bytes than this is given once for each exercise.
const LONGEST_REPEATED_PROMPT: usize = 1000;

#[derive(Clone, Debug)]
pub(crate) struct Question {
    pub id: String,
    /// What progress is kept under.
    pub identity: String,
    pub problem: Problem,
    pub marks: Rational,
    pub options: Option<Options>,
    pub hint: Option<Phrase>,
    title: Option<Phrase>,
    prompt: Option<Phrase>,
    /// Among the questions of its exercise.
    index: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Options {
    pub list: Vec<Rc<Offered>>,
    pub correct: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Offered {
    pub text: Text,
    /// What is said to a student who wrongly picks it.
    pub feedback: Option<Text>,
    pub slip: Option<Slip>,
}

impl Offered {
    fn plain(text: Text) -> Rc<Self> {
        Rc::new(Self {
            text,
            feedback: None,
            slip: None,
        })
    }
}

impl Options {
    /// The options that are part of the problem itself.
    fn of(problem: &Problem) -> Option<Self> {
        let &AnswerKey::Option { correct, .. } = problem.answer_key()? else {
            return None;
        };

        let texts = problem.options().iter().map(Text::of);
        let list = texts.map(Offered::plain).collect();
        Some(Self { list, correct })
    }

    /// The answer among wrong ones, `count` in all if there are that many.
    pub(crate) fn generated(problem: &Problem, count: usize, dice: &mut Dice) -> Option<Self> {
        let mut list = Vec::new();
        for wrong in problem.wrong_options(count - 1, dice) {
            list.push(Rc::new(Offered {
                text: Text::of(&wrong.math),
                feedback: Some(wrong.feedback),
                slip: wrong.slip,
            }));
        }
        if list.is_empty() {
            return None;
        }

        let answer = problem.answer_text().ok()?;
        let correct = list.len();
        list.push(Offered::plain(answer));

        Some(Self { list, correct }.shuffled(dice))
    }

    fn shuffled(self, dice: &mut Dice) -> Self {
        let mut numbered: Vec<_> = self.list.into_iter().enumerate().collect();
        dice.shuffle(&mut numbered);

        let correct = numbered
            .iter()
            .position(|&(old_index, _)| old_index == self.correct)
            .unwrap_or(0);
        let list = numbered.into_iter().map(|(_, option)| option).collect();

        Self { list, correct }
    }

    /// An option with its letter.
    pub(crate) fn line(&self, index: usize) -> Text {
        let letter = Math::option(index);
        text!("option-line", letter, option = self.list[index].text)
    }
}

impl Exercise {
    /// The options for one of its problems. Making them may take up to `work`; with too little
    /// there are fewer of them.
    pub(super) fn options(
        &self,
        problem: &Problem,
        rules: &Rules,
        dice: &mut Dice,
        work: u64,
    ) -> Option<Options> {
        let listed = match &self.offer {
            Offer::Typed => Options::of(problem)?,
            Offer::Listed(options) => options.clone(),
            Offer::Generated(count) => {
                let generate = || Options::generated(problem, *count, dice);
                return budget::within(work, generate).ok()?;
            }
        };

        if rules.shuffle {
            Some(listed.shuffled(dice))
        } else {
            Some(listed)
        }
    }
}

impl From<Problem> for Question {
    fn from(problem: Problem) -> Self {
        let options = Options::of(&problem);

        Self {
            id: String::new(),
            identity: String::new(),
            problem,
            marks: Rational::ONE,
            options,
            hint: None,
            title: None,
            prompt: None,
            index: 0,
        }
    }
}

impl Question {
    pub(super) fn from_exercise(
        exercise: &Exercise,
        index: usize,
        problem: Problem,
        options: Option<Options>,
    ) -> Self {
        Self {
            id: identity::of_question(&exercise.id, exercise, index),
            identity: identity::of_question(&exercise.identity, exercise, index),
            problem,
            marks: exercise.marks.clone(),
            options,
            hint: exercise.hint.clone(),
            title: exercise.title.clone(),
            prompt: exercise.prompt.clone(),
            index,
        }
    }

    pub(crate) fn title(&self) -> Text {
        match &self.title {
            Some(title) => Text::of(title),
            None => self.problem.kind().title(),
        }
    }

    /// The author's words, then the problem.
    pub(crate) fn text(&self) -> Text {
        let question = self.problem.question();
        match &self.prompt {
            Some(prompt) => Text::of(prompt).and(&question),
            None => question,
        }
    }

    /// Like `text`, for a list of all the questions, which need not say a long prompt many times.
    pub(crate) fn text_in_list(&self, language: Language) -> Text {
        if let Some(prompt) = &self.prompt
            && prompt.in_language(language).len() > LONGEST_REPEATED_PROMPT
            && self.index > 0
        {
            return text!("pack-same-prompt").and(&self.problem.question());
        }

        self.text()
    }

    /// Each option with its letter, if there are options.
    pub(crate) fn option_lines(&self) -> Vec<Text> {
        let Some(options) = &self.options else {
            return Vec::new();
        };

        (0..options.list.len())
            .map(|index| options.line(index))
            .collect()
    }

    /// The right answer for a reader.
    pub(crate) fn answer(&self) -> Text {
        match &self.options {
            Some(options) => options.line(options.correct),
            None => self.problem.answer_text().unwrap_or_else(Text::clone),
        }
    }

    /// The option that `typed` names.
    pub(crate) fn chosen(&self, typed: &str) -> Option<usize> {
        let options = self.options.as_ref()?;
        let (_, chosen) = mark_option(typed, options.correct, options.list.len());
        chosen
    }

    pub(crate) fn preview(&self, typed: &str, language: Language) -> Preview {
        if self.options.is_some() {
            Preview::Blank
        } else {
            self.problem.preview(typed, language)
        }
    }

    pub(crate) fn mark(&self, typed: &str, language: Language) -> Marking {
        let Some(options) = &self.options else {
            return self.problem.mark(typed, language);
        };

        let (mut marking, chosen) = mark_option(typed, options.correct, options.list.len());
        if let Some(index) = chosen
            && marking.verdict == Verdict::Wrong
        {
            let option = &options.list[index];
            marking.slip = option.slip;
            if let Some(feedback) = &option.feedback {
                marking.message = feedback.clone();
            }
        }

        marking
    }
}
