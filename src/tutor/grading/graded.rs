//! One student's marked paper, as the teacher's adjustments leave it.

use crate::algebra::{Rational, budget};
use crate::locale::{Language, Text};
use crate::marking::{Slip, Verdict};
use crate::pack::{Accepted, Adjustments, Question};
use crate::text;
use crate::tutor::MarkedQuestion;
use crate::tutor::credit;
use jiff::Timestamp;
use std::collections::BTreeSet;

pub(crate) struct Graded {
    pub student: String,
    pub file: String,
    pub seed: u64,
    pub finished: Timestamp,
    /// From start to finish by the student's clock, breaks included.
    pub minutes: i64,
    pub is_late: bool,
    pub is_over_time: bool,
    /// When each of their sittings that has answers began and ended.
    pub(super) sittings: BTreeSet<(Timestamp, Timestamp)>,
    pub listing: Listing,
    /// One for each of the grading's questions.
    pub answers: Vec<GradedAnswer>,
}

/// How a name stands to the class list.
#[derive(Clone, PartialEq)]
pub(crate) enum Listing {
    NoList,
    /// Under this spelling.
    Listed(String),
    /// With the nearest name that is.
    Unlisted(Option<String>),
}

pub(crate) struct GradedAnswer {
    pub typed: String,
    /// `None` if it was skipped.
    pub verdict: Option<Verdict>,
    pub slip: Option<Slip>,
    pub earned: Rational,
    pub follows: bool,
    /// The pack was mended here after the student took it.
    pub has_changed: bool,
    pub adjustment: Option<Adjustment>,
    pub note: Option<String>,
    /// Kept only for a report.
    pub marked: Option<Box<MarkedQuestion>>,
}

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Adjustment {
    Void,
    Accepted,
    Overruled,
}

impl Graded {
    pub(crate) fn score(&self) -> Rational {
        self.answers
            .iter()
            .fold(Rational::ZERO, |sum, answer| sum + &answer.earned)
    }

    pub(crate) fn sittings(&self) -> usize {
        self.sittings.len()
    }

    pub(crate) fn is_adjusted(&self) -> bool {
        self.answers.iter().any(|answer| {
            answer
                .adjustment
                .is_some_and(|adjustment| adjustment != Adjustment::Void)
        })
    }

    /// What stands out about the sitting.
    pub(crate) fn flags(&self) -> Vec<Text> {
        let flags = [
            (self.is_late, text!("flag-late")),
            (self.is_over_time, text!("flag-over-time")),
            (self.sittings() > 1, text!("flag-sat-again")),
            (self.is_adjusted(), text!("flag-adjusted")),
            (
                matches!(self.listing, Listing::Unlisted(_)),
                text!("flag-unlisted"),
            ),
        ];
        flags
            .into_iter()
            .filter(|(applies, _)| *applies)
            .map(|(_, flag)| flag)
            .collect()
    }

    pub(super) fn is_blank(&self) -> bool {
        self.answers
            .iter()
            .all(|answer| answer.typed.trim().is_empty())
    }

    pub(crate) fn times_made(&self, slip: Slip) -> usize {
        self.answers
            .iter()
            .filter(|answer| answer.slip == Some(slip))
            .count()
    }
}

fn squeezed(text: &str) -> String {
    text.to_lowercase().replace(char::is_whitespace, "")
}

/// Whether `typed` is the accepted answer, in any equal form.
fn is_accepted(accepted: (&str, Language), question: &Question, typed: (&str, Language)) -> bool {
    let (answer, language) = accepted;
    let filled = budget::if_affordable(budget::PREVIEW, || {
        language.reader().filled(answer, &question.values).ok()
    })
    .flatten();
    let answer = filled.as_deref().unwrap_or(answer);

    // An option goes by its words, since its letter differs from paper to paper.
    let picked = question
        .chosen(typed.0)
        .and_then(|chosen| question.option_words().into_iter().nth(chosen));
    let typed = picked
        .as_deref()
        .map_or(typed, |picked| (picked, Language::ENGLISH));

    let is_verbatim = [answer, accepted.0]
        .iter()
        .any(|own| squeezed(own) == squeezed(typed.0));
    if is_verbatim {
        return true;
    }

    // The question itself is equal to every half-done answer.
    let problem = &question.problem;
    let is_question =
        |(text, language)| credit::is_typed_back(problem, &problem.mark_as_option(text, language));

    problem.options().is_empty()
        && problem.are_alike([(answer, language), typed])
        && (!is_question(typed) || is_question((answer, language)))
}

impl GradedAnswer {
    pub(super) fn new(row: &MarkedQuestion, has_changed: bool) -> Self {
        let marking = row.marking.as_ref();

        Self {
            typed: row.typed.clone(),
            verdict: marking.map(|marking| marking.verdict),
            slip: marking.and_then(|marking| marking.slip),
            earned: row.earned.clone(),
            follows: row.follows,
            has_changed,
            adjustment: None,
            note: None,
            marked: None,
        }
    }

    /// Applies what holds for everyone, and gives the accepted answer that this is.
    pub(super) fn adjust<'a>(
        &mut self,
        question: &Question,
        language: Language,
        adjustments: &'a Adjustments,
    ) -> Option<&'a Accepted> {
        if adjustments.void.contains(&question.id) {
            self.adjustment = Some(Adjustment::Void);
            self.earned = Rational::ZERO;
            self.slip = None;
            return None;
        }

        let mut for_it = adjustments
            .accepted
            .iter()
            .filter(|accepted| self.verdict.is_some() && accepted.questions.contains(&question.id));
        let accepted = for_it.find(|accepted| {
            is_accepted(
                (&accepted.answer, adjustments.language),
                question,
                (&self.typed, language),
            )
        })?;

        if self.verdict != Some(Verdict::Right) {
            self.adjustment = Some(Adjustment::Accepted);
            self.note.clone_from(&accepted.note);
            self.verdict = Some(Verdict::Right);
            self.earned = question.marks.clone();
            self.slip = None;
        }
        Some(accepted)
    }

    /// Whether the teacher should decide what it is worth, and has not yet.
    pub(crate) fn wants_a_look(&self) -> bool {
        self.adjustment.is_none()
            && matches!(
                self.verdict,
                Some(Verdict::Unreadable | Verdict::Unfinished)
            )
    }
}
