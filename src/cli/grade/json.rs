//! A class's results as JSON.

use crate::pack::Question;
use crate::tutor::{Graded, GradedAnswer, Grading, Listing, points_as_json};
use serde_json::{Value, json};

fn answer_json(question: &Question, answer: &GradedAnswer) -> Value {
    json!({
        "id": question.id,
        "answer": answer.typed,
        "verdict": answer.verdict,
        "slip": answer.slip,
        "score": points_as_json(&answer.earned),
        "marks": points_as_json(&question.marks),
        "follows": answer.follows,
        "changed": answer.has_changed,
        "adjusted": answer.adjustment,
        "note": answer.note,
    })
}

fn student_json(graded: &Graded, grading: &Grading) -> Value {
    let answers = grading.questions.iter().zip(&graded.answers);
    let questions: Vec<_> = answers
        .map(|(question, answer)| answer_json(question, answer))
        .collect();

    let (listed_as, nearest) = match &graded.listing {
        Listing::NoList => (None, None),
        Listing::Listed(name) => (Some(name), None),
        Listing::Unlisted(nearest) => (None, nearest.as_ref()),
    };

    json!({
        "student": graded.student,
        "score": points_as_json(&graded.score()),
        "total": points_as_json(&grading.total()),
        "passed": grading.has_passed(graded),
        "minutes": graded.minutes,
        "seed": graded.seed,
        "file": graded.file,
        "finished": graded.finished,
        "late": graded.is_late,
        "over_time": graded.is_over_time,
        "sat_again": graded.sittings() > 1,
        "sittings": graded.sittings(),
        "adjusted": graded.is_adjusted(),
        "listed_as": listed_as,
        "nearest": nearest,
        "questions": questions,
    })
}

pub(super) fn students(grading: &Grading) -> Vec<Value> {
    grading
        .students()
        .into_iter()
        .map(|graded| student_json(graded, grading))
        .collect()
}
