//! From typed text to a verdict: every reading against every right answer, and then against the slips.

use super::judge::{Finding, Judge};
use super::slips::{Mistake, Slip};
use super::{AnswerKey, PolyForm};
use crate::algebra::{Limit, Rational, budget};
use crate::locale::{Language, Text};
use crate::notation::{Answer, Cause, Math, ReadError, Reader, Shape, Span, form};
use crate::text;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, strum::EnumString, strum::IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Verdict {
    Right,
    Unfinished,
    Wrong,
    Unreadable,
}

#[derive(Clone, Debug)]
pub(crate) struct Marking {
    pub verdict: Verdict,
    /// The answer as it was understood.
    pub read: Option<Math>,
    pub slip: Option<Slip>,
    pub message: Text,
    /// The place that could not be read.
    pub span: Option<Span>,
    /// What it earns where parts count.
    pub share: Rational,
}

/// What is shown under a field while it is typed in. It says nothing about being right.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Preview {
    Read {
        readings: Vec<Math>,
        unreduced: Option<Text>,
    },
    Stuck {
        message: Text,
        span: Span,
    },
    /// There is nothing to read, or too much to read between two key presses.
    Blank,
}

impl Marking {
    pub(crate) fn new(verdict: Verdict, message: Text) -> Self {
        let share = if verdict == Verdict::Right {
            Rational::ONE
        } else {
            Rational::ZERO
        };
        Self {
            verdict,
            read: None,
            slip: None,
            message,
            span: None,
            share,
        }
    }

    /// For an answer that a limit kept from being marked.
    pub(crate) fn past(limit: Limit) -> Self {
        Self::new(Verdict::Unreadable, limit.into())
    }

    pub(crate) fn right() -> Self {
        Self::new(Verdict::Right, text!("right"))
    }
}

/// A form that works.
pub(crate) fn example(key: &AnswerKey, variable: char) -> Option<Text> {
    let formula = match key {
        AnswerKey::Factors(..) => "(x - 1)(x + 2)^2",
        AnswerKey::Poly(_, PolyForm::Nested) => "(4x + 7)x - 1",
        AnswerKey::Poly(_, PolyForm::InPowersOf(_)) => "4(x - 7)^2 + (x - 7) - 1",
        _ => "2x^3 - x + 1",
    };
    Some(match key.shape() {
        Shape::Numbers(1) | Shape::Count | Shape::Rounded | Shape::Bound(_) => {
            text!("example-number")
        }
        Shape::Numbers(_) | Shape::ValuesAt(_) => text!("example-numbers"),
        Shape::List { .. } => text!("example-list"),
        Shape::Formula | Shape::Factors(_) => {
            text!(
                "example-formula",
                formula = formula.replace('x', &variable.to_string())
            )
        }
        Shape::Division { .. } => text!("example-division", x = variable),
        Shape::Set => text!("example-set", x = variable),
        Shape::Numeral { .. } => text!("example-numeral"),
        Shape::Signs => text!("example-signs"),
        Shape::Option { .. } => return None,
    })
}

/// Marks a letter among `count` options, and gives the option that it names.
pub(crate) fn mark_option(typed: &str, correct: usize, count: usize) -> (Marking, Option<usize>) {
    let keys = [AnswerKey::Option { correct, count }];
    let marker = Marker::new(&keys, Language::ENGLISH, 'x');
    let chosen = marker.read(typed).ok().and_then(|answers| {
        if let [Answer::Option(index)] = answers[..] {
            Some(index)
        } else {
            None
        }
    });
    (marker.mark(typed, Vec::new), chosen)
}

/// Marks text against keys, any one of which is right.
pub(crate) struct Marker<'a> {
    keys: &'a [AnswerKey],
    shapes: Vec<Shape>,
    reader: Reader,
    variable: char,
}

impl<'a> Marker<'a> {
    pub(crate) fn new(keys: &'a [AnswerKey], language: Language, variable: char) -> Self {
        let mut shapes: Vec<_> = keys.iter().map(AnswerKey::shape).collect();
        shapes.dedup();
        Self {
            keys,
            shapes,
            reader: language.reader().with_variable(variable),
            variable,
        }
    }

    /// Reads answers in `shape`, if there is one, and not in the shapes of the keys.
    pub(crate) fn reading(self, shape: Option<Shape>) -> Self {
        Self {
            shapes: shape.map_or(self.shapes, |shape| vec![shape]),
            ..self
        }
    }

    pub(super) fn read(&self, typed: &str) -> Result<Vec<Answer>, ReadError> {
        let (mut answers, mut first_error) = (Vec::new(), None);
        for shape in &self.shapes {
            match self.reader.answer(typed, shape) {
                Ok(readings) => answers.extend(readings),
                Err(error) => first_error = first_error.or(Some(error)),
            }
        }
        first_error
            .filter(|_| answers.is_empty())
            .map_or(Ok(answers), Err)
    }

    pub(super) fn unreadable(&self, error: &ReadError, typed: &str) -> Marking {
        let explains_itself = matches!(
            error.cause,
            Cause::Limit(_)
                | Cause::ProductOrPower
                | Cause::AndOrImaginary
                | Cause::Undecidable
                | Cause::BadDigit { .. }
        );
        let example = self
            .keys
            .first()
            .and_then(|key| example(key, self.variable))
            .filter(|_| !explains_itself);
        let message = example.map_or_else(
            || error.explain(typed),
            |example| error.explain(typed).and(&example),
        );
        Marking {
            span: Some(error.span.clone()),
            ..Marking::new(Verdict::Unreadable, message)
        }
    }

    pub(crate) fn preview(&self, typed: &str) -> Preview {
        let preview = || match self.read(typed) {
            Err(error) if error.cause == Cause::Empty => Preview::Blank,
            Err(error) => Preview::Stuck {
                message: error.explain(typed),
                span: error.span,
            },
            Ok(answers) => {
                let mut readings: Vec<Math> = Vec::new();
                for reading in answers.iter().map(|answer| answer.math(self.variable)) {
                    if !readings.iter().any(|known| known.bare() == reading.bare()) {
                        readings.push(reading);
                    }
                }
                let flaw = answers
                    .iter()
                    .take(1)
                    .flat_map(Answer::expressions)
                    .find_map(form::unreduced);
                Preview::Read {
                    readings,
                    unreduced: flaw.map(|flaw| {
                        Judge {
                            variable: self.variable,
                        }
                        .flaw(flaw)
                    }),
                }
            }
        };
        match budget::within(budget::PREVIEW, preview) {
            Ok(preview) => preview,
            Err(Limit::Work) => Preview::Blank,
            Err(limit) => Preview::Stuck {
                message: limit.into(),
                span: 0..0,
            },
        }
    }

    pub(crate) fn mark(&self, typed: &str, mistakes: impl FnOnce() -> Vec<Mistake>) -> Marking {
        budget::metered(|| self.mark_unmetered(typed, mistakes))
            .unwrap_or_else(|limit| Marking::past(limit))
    }

    fn mark_unmetered(&self, typed: &str, mistakes: impl FnOnce() -> Vec<Mistake>) -> Marking {
        let answers = match self.read(typed) {
            Ok(answers) => answers,
            Err(error) => return self.unreadable(&error, typed),
        };
        let judge = &Judge {
            variable: self.variable,
        };
        let findings = answers.iter().flat_map(|answer| {
            self.keys
                .iter()
                .filter_map(move |key| Some((answer, judge.judge(key, answer)?)))
        });
        let rank = |finding: &Finding| match finding {
            Finding::Right => (0, Rational::ZERO),
            Finding::Unfinished(_) => (1, Rational::ZERO),
            Finding::Wrong { share, .. } => (2, -share),
        };
        let Some((mut answer, finding)) = findings.min_by_key(|(_, finding)| rank(finding)) else {
            return self.unreadable(
                &ReadError {
                    cause: Cause::Undecidable,
                    span: 0..typed.chars().count(),
                },
                typed,
            );
        };
        let marking = match finding {
            Finding::Right => Marking::right(),
            Finding::Unfinished(left) => {
                Marking::new(Verdict::Unfinished, text!("unfinished", left))
            }
            Finding::Wrong { .. }
                if answers.len() > 1
                    && let Some(span) = self.reader.doubtful_i(typed) =>
            {
                return self.unreadable(
                    &ReadError {
                        cause: Cause::AndOrImaginary,
                        span,
                    },
                    typed,
                );
            }
            Finding::Wrong {
                mut says,
                mut slip,
                share,
            } => {
                // A verdict is never lost to the search for its reason.
                let explained = budget::if_affordable(budget::PROBLEM / 8, || {
                    let made = |mistake: &Mistake| {
                        answers.iter().find(|answer| {
                            judge
                                .judge(&mistake.key, answer)
                                .is_some_and(|f| !f.is_wrong())
                        })
                    };
                    mistakes()
                        .into_iter()
                        .find_map(|mistake| Some((made(&mistake)?, mistake)))
                });
                if let Some(Some((reading, mistake))) = explained {
                    (answer, says, slip) = (reading, mistake.says, Some(mistake.slip));
                }
                Marking {
                    slip,
                    share,
                    ..Marking::new(Verdict::Wrong, says)
                }
            }
        };
        Marking {
            read: budget::if_affordable(budget::PROBLEM / 8, || answer.math(self.variable)),
            ..marking
        }
    }
}
