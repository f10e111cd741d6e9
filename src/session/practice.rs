//! Starting practice, taking it up again, and saving each turn of it.

use std::collections::HashMap;

use super::{Begin, CannotStart, Desk};
use crate::locale::Text;
use crate::pack::{Pack, Question};
use crate::problem::{Draft, Problem};
use crate::store::{Opened, Unfinished};
use crate::text;
use crate::tutor::{Bookmark, Help, Outcome, Plan, Practice};
use crate::working::CellId;

/// How the name of every kept bookmark begins.
const PREFIX: &str = "practice\n";

/// What a student can do in practice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Turn<'a> {
    Answer(&'a str),
    Hint,
    GiveUp,
    /// For the open cell, before its sum.
    AskProduct,
    GoToCell(CellId),
    /// Between the steps and the answer alone.
    SwitchSteps,
    /// To have their own working checked, which counts as help.
    Check,
    /// To the next way of working the problem.
    Route,
    /// Goes on to the next question, whether or not this one is done.
    Next,
    /// Goes to the question at this place of the list.
    Pick(usize),
}

/// What a plan's bookmark is kept under.
fn bookmark_name(plan: &Plan) -> String {
    match plan {
        Plan::Pack(reference) => format!("{PREFIX}pack\n{reference}\n"),
        Plan::Own(drafts) => {
            let drafts = serde_json::to_string(drafts).unwrap_or_default();
            format!("{PREFIX}own\n{drafts}\n")
        }
        Plan::Skill { .. } | Plan::Review | Plan::Short(_) | Plan::Remedy { .. } => {
            format!("{PREFIX}generated\n")
        }
    }
}

/// Refuses a problem that has no answer to mark against.
fn own_question(draft: &Draft) -> Result<Question, CannotStart> {
    let in_draft = |fault| CannotStart::Problem(Box::new(fault), draft.clone());
    let problem = Problem::new(draft.clone()).map_err(in_draft)?;

    problem.answer().map_err(Text::clone)?;
    Ok(problem.into())
}

fn own_title(questions: &[Question]) -> Text {
    let kind = |question: &Question| question.problem.kind();
    match questions {
        [first, rest @ ..] if rest.iter().all(|other| kind(other) == kind(first)) => first.title(),
        _ => text!("mixed-problems"),
    }
}

fn nothing_to_ask(plan: &Plan) -> Text {
    match plan {
        Plan::Skill { kind, .. } => text!("no-generator", kind = kind.name()),
        _ => text!("pack-empty"),
    }
}

impl Desk {
    /// The practice that was left last, if any pack that it needs is still there.
    pub(crate) fn last_practice(&mut self) -> Option<Bookmark> {
        let bookmark: Bookmark = self.progress.unfinished(PREFIX)?;

        if let Plan::Pack(name) = &bookmark.plan
            && !Opened::exists(name, self.home.as_ref())
        {
            return None;
        }
        Some(bookmark)
    }

    /// Starts practice. A pack or the same homework is always taken up where it was left.
    pub(crate) fn practice(
        &mut self,
        mut plan: Plan,
        begin: Begin,
    ) -> Result<Practice, CannotStart> {
        let mut pack = None;
        if let Plan::Pack(name) = &plan {
            let (opened, reference) = self.open(name)?;
            pack = Some(opened);
            plan = Plan::Pack(reference);
        }

        let kept = self.bookmark_of(&plan);
        let resume = begin == Begin::WhereLeft || matches!(plan, Plan::Pack(_) | Plan::Own(_));
        let bookmark = if resume { kept } else { None };

        let seed = match &bookmark {
            Some(bookmark) => bookmark.seed,
            None => self.seed(),
        };
        let practice = match &pack {
            Some(pack) => self.start_pack(plan, pack, seed)?,
            None => self.start_without_pack(plan, seed)?,
        };

        match bookmark {
            Some(bookmark) => Ok(practice.resume(bookmark)),
            None => Ok(practice),
        }
    }

    /// Generated plans share one name, so the bookmark that is kept may be another's.
    fn bookmark_of(&mut self, plan: &Plan) -> Option<Bookmark> {
        let bookmark: Bookmark = self.progress.unfinished(&bookmark_name(plan))?;
        let fits = bookmark.plan == *plan && self.allows_seed(bookmark.seed);
        fits.then_some(bookmark)
    }

    fn start_pack(&mut self, plan: Plan, pack: &Pack, seed: u64) -> Result<Practice, CannotStart> {
        let questions = pack.questions(seed);
        let solved = self.solved_this_round(&pack.id, &questions);

        let practice = self.start(plan, pack.title.clone(), questions, seed)?;
        Ok(practice.of_pack(&pack.id, &solved))
    }

    /// A pack that has been solved to the end starts over.
    fn solved_this_round(&mut self, id: &str, questions: &[Question]) -> HashMap<String, Outcome> {
        let mut solved = self.progress.solved(id);

        let is_solved = |question: &Question| solved.contains_key(&question.identity);
        if questions.iter().all(is_solved) {
            self.progress.start_over(id);
            solved.clear();
        }
        solved
    }

    fn start_without_pack(&mut self, plan: Plan, seed: u64) -> Result<Practice, CannotStart> {
        let questions: Vec<_> = match &plan {
            Plan::Own(drafts) => drafts.iter().map(own_question).collect::<Result<_, _>>()?,
            _ => Vec::new(),
        };
        let title = match &plan {
            Plan::Own(_) => own_title(&questions),
            Plan::Skill { kind, .. } | Plan::Short(kind) => kind.title(),
            Plan::Remedy { slip, .. } => slip.title(),
            _ => text!("review"),
        };

        self.start(plan, title, questions, seed)
    }

    fn start(
        &mut self,
        plan: Plan,
        title: Text,
        questions: Vec<Question>,
        seed: u64,
    ) -> Result<Practice, CannotStart> {
        let refusal = nothing_to_ask(&plan);
        let profile = self.progress.profile().checked_against(self.today());
        Practice::new(plan, title, questions, seed, profile, self.today()).ok_or(refusal.into())
    }

    /// Takes the student's turn and saves what came of it, so nothing is shown as marked before it
    /// is kept.
    pub(crate) fn submit(&mut self, practice: &mut Practice, turn: Turn) -> Help {
        let mut help = Help::Given;
        match turn {
            Turn::Answer(typed) => practice.submit(typed, self.locale),
            Turn::Hint => help = practice.hint(),
            Turn::GiveUp => help = practice.give_up(),
            Turn::SwitchSteps => practice.attempt.toggle_direct(),
            Turn::Route => practice.attempt.turn_route(),
            Turn::Check => practice.attempt.count_as_helped(),
            Turn::AskProduct => practice.attempt.ask_product(self.locale),
            Turn::GoToCell(cell) => practice.attempt.go_to_cell(cell, self.locale),
            Turn::Next => practice.next(),
            Turn::Pick(position) => practice.pick(position),
        }

        let events = practice.take_events();
        let bookmark = practice.bookmark(self.locale);
        let place = Unfinished {
            name: &bookmark_name(practice.plan()),
            state: bookmark.as_ref(),
        };
        self.progress.save_practice(events, &place, self.now());

        help
    }
}
