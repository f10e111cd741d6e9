//! One question as a student meets it: a problem, its wording, and perhaps options.

use super::{Exercise, Offer, Setting};
use crate::algebra::{Rational, budget};
use crate::locale::{Language, Phrase, Text};
use crate::marking::{AnswerKey, Marking, Preview, Slip, Verdict, mark_option};
use crate::notation::Math;
use crate::problem::{Dice, Problem};
use crate::text;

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
}

#[derive(Clone, Debug)]
pub(crate) struct Options {
    pub list: Vec<Offered>,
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
    fn plain(text: Text) -> Self {
        Self {
            text,
            feedback: None,
            slip: None,
        }
    }
}

impl Options {
    fn of(problem: &Problem) -> Option<Self> {
        let AnswerKey::Option { correct, .. } = problem.answer_key()? else {
            return None;
        };
        Some(Self {
            list: problem
                .options()
                .iter()
                .map(|option| Offered::plain(Text::of(option)))
                .collect(),
            correct: *correct,
        })
    }

    /// The answer among wrong ones, `count` in all if there are that many.
    pub(crate) fn generated(problem: &Problem, count: usize, dice: &mut Dice) -> Option<Self> {
        let wrong = problem.wrong_options(count - 1, dice).into_iter();
        let mut list: Vec<_> = wrong
            .map(|wrong| Offered {
                text: Text::of(&wrong.math),
                feedback: Some(wrong.feedback),
                slip: wrong.slip,
            })
            .collect();
        list.push(Offered::plain(problem.answer_text().ok()?));
        (list.len() > 1).then(|| {
            Self {
                correct: list.len() - 1,
                list,
            }
            .shuffled(dice)
        })
    }

    fn shuffled(self, dice: &mut Dice) -> Self {
        let mut numbered: Vec<_> = self.list.into_iter().enumerate().collect();
        dice.shuffle(&mut numbered);
        let correct = numbered
            .iter()
            .position(|option| option.0 == self.correct)
            .unwrap_or(0);
        Self {
            list: numbered.into_iter().map(|option| option.1).collect(),
            correct,
        }
    }

    /// An option with its letter.
    pub(crate) fn line(&self, index: usize) -> Text {
        text!(
            "option-line",
            letter = Math::option(index),
            option = self.list[index].text
        )
    }
}

impl From<Problem> for Question {
    fn from(problem: Problem) -> Self {
        let (id, identity, options) = (String::new(), String::new(), Options::of(&problem));
        Self {
            id,
            identity,
            problem,
            marks: Rational::ONE,
            options,
            hint: None,
            title: None,
            prompt: None,
        }
    }
}

impl Question {
    /// Making options may take up to `work`; with too little there are fewer of them.
    pub(super) fn from_exercise(
        exercise: &Exercise,
        index: usize,
        problem: Problem,
        dice: &mut Dice,
        shuffle: bool,
        work: u64,
    ) -> Self {
        let listed = |options: Options, dice: &mut Dice| {
            if shuffle {
                options.shuffled(dice)
            } else {
                options
            }
        };
        let options = match &exercise.offer {
            Offer::Typed => Options::of(&problem).map(|options| listed(options, dice)),
            Offer::Listed(options) => Some(listed(options.clone(), dice)),
            Offer::Generated(count) => {
                budget::within(work, || Options::generated(&problem, *count, dice))
                    .ok()
                    .flatten()
            }
        };
        let numbered = |name: &str| match exercise.setting {
            Setting::Random { count: 2.., .. } => format!("{name}.{}", index + 1),
            _ => name.to_owned(),
        };
        let Exercise {
            id,
            identity,
            marks,
            title,
            prompt,
            hint,
            ..
        } = exercise;
        Self {
            id: numbered(id),
            identity: numbered(identity),
            problem,
            marks: marks.clone(),
            options,
            hint: hint.clone(),
            title: title.clone(),
            prompt: prompt.clone(),
        }
    }

    pub(crate) fn title(&self) -> Text {
        self.title
            .as_ref()
            .map_or_else(|| self.problem.kind().title(), Text::of)
    }

    /// The author's words, then the problem.
    pub(crate) fn text(&self) -> Text {
        self.prompt.as_ref().map_or_else(
            || self.problem.question(),
            |prompt| Text::of(prompt).and(&self.problem.question()),
        )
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
        self.options
            .as_ref()
            .and_then(|options| mark_option(typed, options.correct, options.list.len()).1)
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
        match mark_option(typed, options.correct, options.list.len()) {
            (marking, Some(index)) if marking.verdict == Verdict::Wrong => {
                let Offered { feedback, slip, .. } = options.list[index].clone();
                Marking {
                    slip,
                    message: feedback.unwrap_or(marking.message),
                    ..marking
                }
            }
            (marking, _) => marking,
        }
    }
}
