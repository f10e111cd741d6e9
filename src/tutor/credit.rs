//! What an answer that is not simply right earns.

use super::MarkedQuestion;
use crate::algebra::{Rational, budget};
use crate::locale::Language;
use crate::marking::{Marking, Verdict};
use crate::pack::{Format, Pack, Question};
use crate::problem::Problem;
use crate::text;

pub(super) fn earned(pack: &Pack, question: &Question, marking: &Marking) -> Rational {
    if marking.verdict == Verdict::Right {
        return question.marks.clone();
    }
    if !pack.rules.partial {
        return Rational::ZERO;
    }

    let share = match pack.format {
        Format::One => marking.share.clone(),
        Format::Two => fair_share(question, marking),
    };
    let earned = share * &question.marks;

    match &pack.rules.step {
        Some(step) => Rational::from((&earned / step).floor()) * step,
        None => earned,
    }
}

pub(super) fn is_typed_back(problem: &Problem, marking: &Marking) -> bool {
    budget::if_affordable(budget::PREVIEW, || problem.is_typed_back(marking)).unwrap_or(false)
}

/// A true answer that stops short never earns less than a false one.
fn fair_share(question: &Question, marking: &Marking) -> Rational {
    let half = Rational::new(1, 2);

    match marking.verdict {
        _ if is_typed_back(&question.problem, marking) => Rational::ZERO,
        Verdict::Unfinished if marking.is_untidy => Rational::new(3, 4),
        Verdict::Unfinished => half,
        _ => marking.share.clone().min(half),
    }
}

/// The marking of a wrong answer that is true from the student's own answer to an earlier part.
pub(super) fn follow_through(
    question: &Question,
    typed: &str,
    earlier: &[MarkedQuestion],
    language: Language,
) -> Option<Marking> {
    let is_typed_and_wrong = |row: &&MarkedQuestion| {
        row.question.options.is_none()
            && (row.follows
                || row
                    .marking
                    .as_ref()
                    .is_some_and(|marking| marking.verdict == Verdict::Wrong))
    };

    let from = |row: &MarkedQuestion| {
        let own = question
            .problem
            .following(&row.question.problem, &row.typed, language)?;
        let marking = budget::caught(|| own.mark(typed, language)).ok()?;

        let message = text!("right-from-earlier-part", id = row.question.id);
        match marking.verdict {
            Verdict::Right => Some(Marking { message, ..marking }),
            Verdict::Unfinished if !is_typed_back(&own, &marking) => Some(Marking {
                message: message.and(&marking.message),
                ..marking
            }),
            _ => None,
        }
    };
    earlier
        .iter()
        .rev()
        .filter(|_| question.options.is_none())
        .filter(is_typed_and_wrong)
        .filter_map(from)
        .min_by_key(|marking| marking.verdict != Verdict::Right)
}
