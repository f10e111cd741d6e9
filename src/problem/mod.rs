//! Problems: stated as a draft, read by their kind, solved, and generated from a seed.

mod checking;
mod diagnosis;
mod dice;
mod draft;
mod given;
pub(crate) mod input;
mod kind;
mod kinds;
mod likeness;
mod options;
mod parts;
mod planted;
pub(crate) mod routes;
mod sentence;
mod staging;
mod subject;
mod syllabus;
mod task;
#[cfg(test)]
mod tests;

pub(crate) use checking::{Checker, Line, MOST_LINES, Mark};
pub(crate) use diagnosis::diagnose_step;
pub(crate) use dice::{Dice, Level};
pub(crate) use draft::{Draft, Fault, InputValue, Stated};
pub(crate) use given::Doubt;
pub(crate) use input::{Input, InputName, InputType};
pub(crate) use kind::suggest;
pub(crate) use kinds::Kind;
pub(crate) use planted::Planted;
pub(crate) use routes::Route;
pub(crate) use sentence::{Homework, Unclear, looks_like_homework};
pub(crate) use staging::{Staging, Telling, with_usual_name};
pub(crate) use subject::Subject;

use crate::algebra::budget::{self, Limit, MAX_CHARACTERS};
use crate::locale::{Language, Phrase, Text};
use crate::marking::judge::Facts;
use crate::marking::{
    AnswerKey, Listing, Marker, Marking, Mistake, Preview, Slip, Verdict, example,
};
use crate::notation::{Math, Symbol, ToMath};
use crate::text;
use crate::working::{Decision, Working};
use given::Given;
use input::AT;
use kind::Method;
use std::cell::OnceCell;
use std::rc::Rc;

/// Tries at a generated problem that is new, before the level is taken to be used up.
const TRIES: usize = 300;
/// The work allowed on finding the other right answers.
const WORK_ON_OTHER_ANSWERS: u64 = budget::PROBLEM / 2;
/// The work allowed on running the method with each slip.
const WORK_ON_MISTAKES: u64 = budget::PROBLEM / 8;

#[derive(Clone)]
pub(crate) struct Problem(Rc<Solved>);

struct Solved {
    draft: Draft,
    method: Box<dyn Method>,
    variable: char,
    answer: Result<Solution, Text>,
    doubts: Vec<Doubt>,
    /// The answer, then the others that are right too. Only marking needs them.
    answer_keys: OnceCell<Vec<AnswerKey>>,
}

struct Solution {
    shown: Math,
    answer_key: AnswerKey,
}

/// Who wrote a text that is to be marked.
#[derive(Clone, Copy, PartialEq)]
enum Author {
    Student,
    OfOption,
}

impl Solution {
    fn new(answer_key: AnswerKey, variable: char) -> Self {
        Self {
            shown: answer_key.math(variable),
            answer_key,
        }
    }

    fn is_too_long_to_type(&self) -> bool {
        // The size is the cheaper to find, and settles nearly every answer.
        self.shown.size() > MAX_CHARACTERS / 3 && self.shown.bare().len() > MAX_CHARACTERS
    }
}

impl Solved {
    fn new(draft: Draft) -> Result<Self, Fault> {
        let mut given = Given::new(&draft)?;
        let method = (draft.kind.spec().build)(&mut given)?;
        let variable = given.variable;
        let doubts = given.into_doubts();

        let answer = method
            .solve()
            .map(|answer_key| Solution::new(answer_key, variable));
        if answer.as_ref().is_ok_and(Solution::is_too_long_to_type) {
            return Err(Limit::Characters.into());
        }

        Ok(Self {
            draft,
            method,
            variable,
            answer,
            doubts,
            answer_keys: OnceCell::new(),
        })
    }
}

impl Problem {
    /// A problem that a user has just typed, and can be asked about.
    pub(crate) fn typed(draft: Draft) -> Result<Self, Fault> {
        let problem = Self::new(draft)?;
        problem.refuse_doubt()?;
        Ok(problem)
    }

    /// An input that may be read in two ways keeps the one that packs and bookmarks were stored with.
    pub(crate) fn new(draft: Draft) -> Result<Self, Fault> {
        let solved = budget::metered(|| Solved::new(draft))??;
        Ok(Self(Rc::new(solved)))
    }

    /// The inputs that may not have been read as they were meant.
    pub(crate) fn doubts(&self) -> &[Doubt] {
        &self.0.doubts
    }

    pub(crate) fn refuse_doubt(&self) -> Result<(), Fault> {
        match self.doubts().first() {
            Some(doubt) => Err(doubt.fault()),
            None => Ok(()),
        }
    }

    /// A generated problem that `accept` takes, if one comes up.
    pub(crate) fn generate(
        kind: Kind,
        level: Level,
        dice: &mut Dice,
        mut accept: impl FnMut(&Self) -> bool,
    ) -> Option<Self> {
        let generate = kind.spec().generate?;

        for _ in 0..TRIES {
            let draft = Draft::new(kind, Language::ENGLISH, generate(dice, level));

            // A generator may stumble on a problem that makes no sense, such as a flat tangent; it
            // is drawn again.
            if let Ok(problem) = Self::new(draft)
                && accept(&problem)
            {
                return Some(problem);
            }
        }
        None
    }

    pub(crate) fn draft(&self) -> &Draft {
        &self.0.draft
    }

    pub(crate) fn kind(&self) -> Kind {
        self.0.draft.kind
    }

    pub(crate) fn variable(&self) -> char {
        self.0.variable
    }

    pub(crate) fn question(&self) -> Text {
        let question = self.staged_question();
        match self.answer_key() {
            Some(answer_key) if !answer_key.is_exact() => question.and(&text!("question-rounding")),
            _ => question,
        }
    }

    /// The answer as it is shown, or why it cannot be written.
    pub(crate) fn answer(&self) -> Result<&Math, &Text> {
        self.0.answer.as_ref().map(|solution| &solution.shown)
    }

    /// The options that are part of the problem itself.
    pub(crate) fn options(&self) -> &[Phrase] {
        self.0.method.options()
    }

    /// The answer for a reader: the words of the right option, or the maths.
    pub(crate) fn answer_text(&self) -> Result<Text, &Text> {
        match self.answer_key() {
            Some(AnswerKey::Option { correct, .. }) => Ok(Text::of(&self.options()[*correct])),
            Some(answer_key)
                if let Some(exact) =
                    budget::if_affordable(WORK_ON_MISTAKES, || answer_key.exact_forms())
                        .flatten() =>
            {
                Ok(text!("answer-with-exact", answer = self.answer()?, exact))
            }
            _ => Ok(self.with_unit(self.in_own_terms(Text::of(self.answer()?)))),
        }
    }

    pub(crate) fn answer_key(&self) -> Option<&AnswerKey> {
        let solution = self.0.answer.as_ref().ok()?;
        Some(&solution.answer_key)
    }

    /// How an answer to it may look.
    pub(crate) fn example(&self) -> Option<Text> {
        example(self.answer_key()?, self.0.variable)
    }

    /// A failure is not kept, since a later call may have more work to spend.
    fn all_answer_keys(&self) -> Result<&[AnswerKey], Limit> {
        if let Some(known) = self.0.answer_keys.get() {
            return Ok(known);
        }

        let others = budget::within(WORK_ON_OTHER_ANSWERS, || self.0.method.also_right())?;
        let all = self.own_answer_key().iter().cloned().chain(others);
        Ok(self.0.answer_keys.get_or_init(|| all.collect()))
    }

    /// The answer key alone, or nothing if there is none.
    fn own_answer_key(&self) -> &[AnswerKey] {
        self.answer_key().map_or(&[], std::slice::from_ref)
    }

    fn marker<'a>(&self, answer_keys: &'a [AnswerKey], language: Language) -> Marker<'a> {
        Marker::new(answer_keys, language, self.0.variable).reading(self.0.method.shape())
    }

    /// Read again on demand, since few answers claim anything.
    fn facts(&self) -> Facts {
        let Ok(mut given) = Given::new(self.draft()) else {
            return Facts::default();
        };

        Facts {
            poly: given
                .subject_or_inequality()
                .ok()
                .map(|subject| subject.poly),
            points: given.numbers(AT).unwrap_or_default(),
            copied: self.0.method.copied(),
        }
    }

    pub(crate) fn mark(&self, typed: &str, language: Language) -> Marking {
        let mut marking = self.mark_with(typed, language, Author::Student);
        if marking.verdict == Verdict::Wrong {
            self.diagnose(&self.unstaged(typed), language, &mut marking);
        }
        if marking.verdict == Verdict::Unreadable
            && let Some(unit) = &self.staging().unit
        {
            marking.message = marking.message.and(&text!("staging-unit-wanted", unit));
        }

        marking.message = self.in_own_terms(marking.message);
        marking
    }

    /// Marks what an author or the tutor offers as an option, which is taken to the letter.
    pub(crate) fn mark_as_option(&self, typed: &str, language: Language) -> Marking {
        self.mark_with(typed, language, Author::OfOption)
    }

    fn mark_with(&self, typed: &str, language: Language, author: Author) -> Marking {
        if let Err(reason) = self.answer() {
            return Marking::new(Verdict::Unreadable, reason.clone());
        }

        let typed = &self.unstaged(typed);
        let facts = || self.facts();
        let marker = |answer_keys| {
            let marker = self.marker(answer_keys, language).knowing(&facts);
            match author {
                Author::Student => marker,
                Author::OfOption => marker.for_options(),
            }
        };

        // The other right answers can take long to work out, and the usual one needs none of them.
        if author == Author::Student && self.0.answer_keys.get().is_none() {
            let marking = marker(self.own_answer_key()).mark(typed, Vec::new);
            let is_all_there_is = || self.all_answer_keys().is_ok_and(|all| all.len() == 1);
            if marking.verdict == Verdict::Right
                || marking.verdict != Verdict::Wrong && is_all_there_is()
            {
                return marking;
            }
        }

        let all = self.all_answer_keys();
        let answer_keys = all.unwrap_or(self.own_answer_key());
        let marking = marker(answer_keys).mark(typed, || self.0.method.mistakes());

        // It may be one of the right answers that could not be worked out.
        if marking.verdict == Verdict::Wrong
            && let Err(limit) = all
        {
            return Marking::past(limit);
        }
        marking
    }

    pub(crate) fn preview(&self, typed: &str, language: Language) -> Preview {
        let mut answer_keys = self.own_answer_key();

        // The others matter only for their shapes, which a kind that names its own does not need.
        if self.0.method.shape().is_none()
            && let Ok(all) = self.all_answer_keys()
        {
            answer_keys = all;
        }

        self.marker(answer_keys, language)
            .preview(&self.unstaged(typed))
    }

    /// What each slip makes of the answer.
    ///
    /// This list is frozen, in content and in order. Wrong options are drawn from it, and a hand-in
    /// stores only an option's letter, so one more entry would silently regrade old papers.
    fn mistakes(&self) -> Vec<Mistake> {
        budget::within(WORK_ON_MISTAKES, || self.0.method.mistakes()).unwrap_or_default()
    }

    /// What a student who makes `slip` would answer, if that answer is wrong and would be named so.
    pub(crate) fn answer_with(&self, slip: Slip) -> Option<Math> {
        let is_named_so = |answer: &Math| {
            let marking = self.mark(&answer.bare(), Language::ENGLISH);
            marking.slip == Some(slip)
        };

        self.mistakes()
            .into_iter()
            .filter(|mistake| mistake.slip == slip)
            .map(|mistake| mistake.answer_key.math(self.0.variable))
            .chain(self.planted(slip))
            .find(is_named_so)
    }

    /// The problem of `kind` about the polynomial that this one's answer settles.
    pub(crate) fn sequel(&self, kind: Kind) -> Option<Draft> {
        let found = budget::if_affordable(WORK_ON_MISTAKES, || self.0.method.found()).flatten()?;
        let typed = Math::poly(&found, self.variable()).bare();

        let is_worth_it = found.is_rational() && found.degree() > 1;
        is_worth_it.then(|| Draft::new(kind, Language::ENGLISH, [(input::POLY, typed)]))
    }

    /// The working, extended from the student's `decisions` where the method has any.
    pub(crate) fn working(&self, decisions: &[Decision]) -> Working {
        let mut working = Working::default();

        let worked = budget::metered(|| self.work_staged(&mut working, decisions));
        if worked.is_err() {
            working = Working::default();
            write_and_say(&mut working, text!("working-too-long"));
        }
        self.mark_roots(&mut working);

        let last = match self.answer_text() {
            Ok(answer) => text!("answer-is", answer),
            Err(reason) => reason.clone(),
        };
        working.conclude();
        write_and_say(&mut working, last);

        if let Some(name) = self.staging().name {
            working.replace(&Symbol::Name.to_math(), &name.to_math());
        }
        working
    }

    /// The table marks only the roots that it finds. The step before the answer marks them all.
    fn mark_roots(&self, working: &mut Working) {
        let step = working.steps.len().saturating_sub(1);
        let (Some(plot), Some(AnswerKey::Members(members))) =
            (&mut working.plot, self.answer_key())
        else {
            return;
        };
        if !matches!(members.of, Listing::Roots(..) | Listing::Between(_)) {
            return;
        }

        let exact = members
            .wanted
            .iter()
            .filter_map(|root| root.value.as_exact());
        for root in exact.filter(|root| root.is_real()) {
            plot.mark_root(root.to_f64(), step);
        }
    }
}

/// A step whose line is its own explanation.
fn write_and_say(working: &mut Working, words: Text) {
    working.line_of_words(words.clone());
    working.step(words);
}

impl std::fmt::Debug for Problem {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.0.draft.fmt(out)
    }
}
