//! One question as a student meets it: a problem, its wording, and perhaps options.

use super::maths::script::{Draw, Drawn};
use super::{Exercise, Offer, Rules, Setting, identity};
use crate::algebra::{Rational, budget};
use crate::locale::{Language, Locale, Phrase, Text};
use crate::marking::{AnswerKey, Marking, Preview, Slip, Verdict, mark_option};
use crate::notation::{Math, Values};
use crate::problem::{Dice, Problem, Telling};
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
    /// What its letters stand for.
    pub values: Values,
    /// Its place among the parts of its exercise, if that has any.
    pub part: Option<usize>,
    /// What stands above all those parts.
    pub stem: Option<Text>,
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
                text: problem.with_unit(Text::of(&wrong.math)),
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

impl Offer {
    /// The options for one of its problems. Making them may take up to `work`; with too little
    /// there are fewer of them.
    pub(super) fn options(
        &self,
        problem: &Problem,
        rules: &Rules,
        dice: &mut Dice,
        work: u64,
    ) -> Option<Options> {
        let listed = match self {
            Self::Typed => Options::of(problem)?,
            Self::Listed(options) => options.clone(),
            Self::Generated(count) => {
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

impl Exercise {
    fn has_parts(&self) -> bool {
        matches!(&self.setting, Setting::Written { script, .. } if script.stem.is_some())
    }

    /// `name` for the part at `place` of what is set the time at `index`.
    fn name_of(&self, name: &str, index: usize, place: usize) -> String {
        let whole = identity::of_question(name, self, index);
        if self.has_parts() {
            identity::of_part_of(&whole, place)
        } else {
            whole
        }
    }

    pub(super) fn id_of(&self, index: usize, place: usize) -> String {
        self.name_of(&self.id, index, place)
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
            values: Values::new(),
            part: None,
            stem: None,
            title: None,
            prompt: None,
            index: 0,
        }
    }
}

impl Question {
    pub(super) fn from_draw(
        exercise: &Exercise,
        index: usize,
        draw: &Draw,
        place: usize,
        options: Option<Options>,
    ) -> Self {
        let Drawn {
            problem, worded, ..
        } = &draw.parts[place];
        let marks = match &exercise.setting {
            Setting::Written { script, .. } => &script.parts[place].marks,
            _ => &exercise.marks,
        };

        Self {
            id: exercise.id_of(index, place),
            identity: exercise.name_of(&exercise.identity, index, place),
            problem: problem.clone(),
            marks: marks.clone(),
            options,
            hint: worded.hint.clone(),
            values: draw.values.clone(),
            part: exercise.has_parts().then_some(place),
            stem: draw.stem.clone(),
            title: worded.title.clone(),
            prompt: worded.prompt.clone(),
            index,
        }
    }

    /// Each question by itself, or with the other parts of its exercise.
    pub(crate) fn by_exercise(questions: &[Self]) -> impl Iterator<Item = &[Self]> {
        questions.chunk_by(|_, next| next.part.is_some_and(|place| place > 0))
    }

    /// Its id without the letter of its part.
    pub(crate) fn exercise_id(&self) -> &str {
        match self.part {
            Some(_) => self
                .id
                .rsplit_once('.')
                .map_or(&self.id, |(whole, _)| whole),
            None => &self.id,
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
        match &self.stem {
            Some(stem) => stem.and(&self.text_under_stem()),
            None => self.text_under_stem(),
        }
    }

    /// For where the words above all the parts are given once.
    pub(crate) fn text_under_stem(&self) -> Text {
        let mut question = self.problem.question();
        if self.problem.staging().telling == Telling::Found && self.problem.staging().ask.is_none()
        {
            question = text!("part-goes-on").and(&question);
        }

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

    /// Each option as it is written in English, whatever its letter.
    pub(crate) fn option_words(&self) -> Vec<String> {
        let options = self.options.iter().flat_map(|options| &options.list);
        options
            .map(|option| Locale::new(Language::ENGLISH).say(&option.text))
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
