//! From typed text to a verdict: every reading against every right answer, and then against the
//! slips.

use super::judge::{Facts, Finding, Judge};
use super::{Alphabet, AnswerKey, Listing, Members, Mistake, PolyForm, Slip};
use crate::algebra::{Limit, Rational, budget};
use crate::locale::{Language, Text};
use crate::notation::{Answer, Cause, Math, ReadError, Reader, Reading, Shape, Span, ToMath, form};
use crate::text;

/// The work allowed on each thing that a verdict can do without: its reason, and its reading.
const WORK_ON_EXTRAS: u64 = budget::PROBLEM / 8;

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
    /// Each is the slips that together give the answer, and the best comes first.
    pub explanations: Vec<Vec<Slip>>,
    pub message: Text,
    /// The place that could not be read.
    pub span: Option<Span>,
    /// What it earns where parts count.
    pub share: Rational,
    /// It is unfinished only in the way that a number is written.
    pub is_untidy: bool,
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
            explanations: Vec::new(),
            message,
            span: None,
            share,
            is_untidy: false,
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

impl From<Finding> for Marking {
    fn from(finding: Finding) -> Self {
        match finding {
            Finding::Right => Self::right(),
            Finding::Unfinished(left) => Self::new(Verdict::Unfinished, text!("unfinished", left)),
            Finding::Incomplete(left) => Self::new(Verdict::Unfinished, text!("incomplete", left)),
            Finding::Untidy(left) => Self {
                is_untidy: true,
                ..Finding::Unfinished(left).into()
            },
            Finding::Wrong { says, slip, share } => Self {
                slip,
                share,
                ..Self::new(Verdict::Wrong, says)
            },
        }
    }
}

/// A form that works.
pub(crate) fn example(answer_key: &AnswerKey, variable: char) -> Option<Text> {
    let example = match answer_key.shape() {
        Shape::Numbers(1)
        | Shape::Sought(_)
        | Shape::Count
        | Shape::Rounded
        | Shape::Bound(_)
        | Shape::Unknown(_) => {
            text!("example-number")
        }
        Shape::Numbers(_) | Shape::ValuesAt(_) => text!("example-numbers"),
        Shape::List { .. }
            if matches!(
                answer_key,
                AnswerKey::Members(Members {
                    of: Listing::Values(_),
                    ..
                })
            ) =>
        {
            text!("example-values")
        }
        Shape::List { .. } => text!("example-list"),
        Shape::Solutions(letters) => {
            let values = letters
                .iter()
                .zip(7usize..)
                .map(|(letter, value)| letter.to_math().equals(&value));
            text!("example-formula", formula = Math::list(values).bare())
        }
        Shape::YesOrNo => text!("example-yes-or-no"),
        Shape::Counts => text!("example-counts"),
        Shape::Formula | Shape::Factors(_) => example_formula(answer_key, variable),
        Shape::Division { .. } => text!("example-division", x = variable),
        Shape::Set => text!("example-set", x = variable),
        Shape::Numeral { .. } => text!("example-numeral"),
        Shape::Signs => text!("example-signs"),
        Shape::Option { .. } => return None,
    };
    Some(example)
}

fn example_formula(answer_key: &AnswerKey, variable: char) -> Text {
    let in_x = match answer_key {
        AnswerKey::Factors(..) => "(x - 1)(x + 2)^2",
        AnswerKey::Poly(_, PolyForm::Nested) => "(4x + 7)x - 1",
        AnswerKey::Poly(_, PolyForm::InPowersOf(_)) => "4(x - 7)^2 + (x - 7) - 1",
        _ => "2x^3 - x + 1",
    };

    let formula = in_x.replace('x', &variable.to_string());
    text!("example-formula", formula)
}

/// Marks a letter among `count` options, and gives the option that it names.
pub(crate) fn mark_option(typed: &str, correct: usize, count: usize) -> (Marking, Option<usize>) {
    let answer_keys = [AnswerKey::Option { correct, count }];
    let marker = Marker::new(&answer_keys, Language::ENGLISH, 'x');

    let chosen = match marker.read(typed).as_deref() {
        Ok(
            [
                Reading {
                    answer: Answer::Option(index),
                    ..
                },
            ],
        ) => Some(*index),
        _ => None,
    };
    (marker.mark(typed, Vec::new), chosen)
}

/// Marks text against answer keys, any one of which is right.
pub(crate) struct Marker<'a> {
    answer_keys: &'a [AnswerKey],
    shapes: Vec<Shape>,
    reader: Reader,
    judge: Judge,
    /// Called only for a text that claims something.
    facts: &'a dyn Fn() -> Facts,
}

impl<'a> Marker<'a> {
    pub(crate) fn new(answer_keys: &'a [AnswerKey], language: Language, variable: char) -> Self {
        let mut shapes: Vec<_> = answer_keys.iter().map(AnswerKey::shape).collect();
        shapes.dedup();

        let own = answer_keys.first().and_then(AnswerKey::alphabet);
        let Alphabet { variable, letters } = own.unwrap_or(Alphabet {
            variable,
            letters: Vec::new(),
        });

        Self {
            answer_keys,
            shapes,
            reader: language
                .reader()
                .with_variable(variable)
                .with_letters(&letters),
            judge: Judge { variable },
            facts: &Facts::default,
        }
    }

    /// Reads answers in `shape`, if there is one, and not in the shapes of the answer keys.
    pub(crate) fn reading(mut self, shape: Option<Shape>) -> Self {
        if let Some(shape) = shape {
            self.shapes = vec![shape];
        }
        self
    }

    pub(crate) fn knowing(self, facts: &'a dyn Fn() -> Facts) -> Self {
        Self { facts, ..self }
    }

    /// Takes texts to the letter, as an author or the tutor writes options.
    pub(crate) fn for_options(mut self) -> Self {
        self.reader = self.reader.for_options();
        self
    }

    /// Every reading in every shape, or the first error if there is none.
    pub(crate) fn read(&self, typed: &str) -> Result<Vec<Reading>, ReadError> {
        let mut answers = Vec::new();
        let mut first_error = None;

        for shape in &self.shapes {
            match self.reader.answer(typed, shape) {
                Ok(readings) => answers.extend(readings),
                Err(error) => first_error = first_error.or(Some(error)),
            }
        }

        match first_error {
            Some(error) if answers.is_empty() => Err(error),
            _ => Ok(answers),
        }
    }

    fn unreadable(&self, error: ReadError, typed: &str) -> Marking {
        let explains_itself = matches!(
            error.cause,
            Cause::Limit(_)
                | Cause::ProductOrPower
                | Cause::AndOrImaginary
                | Cause::Undecidable
                | Cause::FractionalPower
                | Cause::BareDivisor
                | Cause::TrailsOff
                | Cause::EndsUnsure
                | Cause::CandidatesUnworked
                | Cause::CoefficientsNamed
                | Cause::Unparted
                | Cause::PowerOrCount
                | Cause::StrayLabel
                | Cause::BadDigit { .. }
        );

        let mut message = error.explain(typed);
        if !explains_itself
            && let Some(answer_key) = self.answer_keys.first()
            && let Some(example) = example(answer_key, self.judge.variable)
        {
            message = message.and(&example);
        }

        Marking {
            span: Some(error.span),
            ..Marking::new(Verdict::Unreadable, message)
        }
    }

    pub(crate) fn preview(&self, typed: &str) -> Preview {
        match budget::within(budget::PREVIEW, || self.preview_unmetered(typed)) {
            Ok(preview) => preview,
            Err(Limit::Work) => Preview::Blank,
            Err(limit) => Preview::Stuck {
                message: limit.into(),
                span: 0..0,
            },
        }
    }

    fn preview_unmetered(&self, typed: &str) -> Preview {
        match self.read(typed) {
            Ok(answers) => Preview::Read {
                readings: self.distinct_readings(&answers),
                unreduced: answers
                    .first()
                    .and_then(|first| self.unreduced(&first.answer)),
            },
            Err(error) if error.cause == Cause::Empty => Preview::Blank,
            Err(error) => Preview::Stuck {
                message: error.explain(typed),
                span: error.span,
            },
        }
    }

    fn distinct_readings(&self, answers: &[Reading]) -> Vec<Math> {
        let mut readings: Vec<Math> = Vec::new();

        for answer in answers {
            let reading = answer.math(self.judge.variable);
            if !readings.iter().any(|known| known.bare() == reading.bare()) {
                readings.push(reading);
            }
        }
        readings
    }

    fn unreduced(&self, answer: &Answer) -> Option<Text> {
        let flaw = answer.expressions().into_iter().find_map(form::unreduced)?;
        Some(self.judge.flaw(flaw))
    }

    pub(crate) fn mark(&self, typed: &str, mistakes: impl FnOnce() -> Vec<Mistake>) -> Marking {
        let marking = budget::metered(|| {
            self.mark_unmetered(typed, mistakes)
                .unwrap_or_else(|error| self.unreadable(error, typed))
        });
        marking.unwrap_or_else(Marking::past)
    }

    fn mark_unmetered(
        &self,
        typed: &str,
        mistakes: impl FnOnce() -> Vec<Mistake>,
    ) -> Result<Marking, ReadError> {
        let readings = self.read(typed)?;
        let Some((mut reading, finding)) = self.kindest_reading(&readings) else {
            return Err(ReadError {
                cause: Cause::Undecidable,
                span: 0..typed.chars().count(),
            });
        };
        if finding.is_wrong()
            && let Some(doubt) = self.doubt(&readings, typed)
        {
            return Err(doubt);
        }

        let mut marking = Marking::from(finding);
        if marking.verdict == Verdict::Wrong && self.is_wrong_in_itself(reading) {
            // A verdict is never lost to the search for its reason.
            let search = || self.mistake_made(&readings, mistakes());
            let made = budget::if_affordable(WORK_ON_EXTRAS, search).flatten();

            if let Some((slipped, mistake)) = made {
                reading = slipped;
                marking.message = mistake.says;
                marking.slip = Some(mistake.slip);
            }
        }

        marking.read = budget::if_affordable(WORK_ON_EXTRAS, || reading.math(self.judge.variable));
        Ok(marking)
    }

    /// What to ask about before a text is called wrong.
    fn doubt(&self, readings: &[Reading], typed: &str) -> Option<ReadError> {
        if readings.len() > 1
            && let Some(span) = self.reader.doubtful_i(typed)
        {
            return Some(ReadError {
                cause: Cause::AndOrImaginary,
                span,
            });
        }
        readings.iter().find_map(|reading| reading.doubt.clone())
    }

    /// Whether it is the answer that is wrong, and not only something that was said beside it.
    fn is_wrong_in_itself(&self, reading: &Reading) -> bool {
        if reading.claims.is_empty() {
            return true;
        }

        let mut findings = self
            .answer_keys
            .iter()
            .filter_map(|answer_key| self.judge.judge(answer_key, &reading.answer));
        reading.unsolved().next().is_none() && findings.all(|finding| finding.is_wrong())
    }

    /// The reading that does best against any of the answer keys.
    fn kindest_reading<'r>(&self, readings: &'r [Reading]) -> Option<(&'r Reading, Finding)> {
        let has_claims = readings.iter().any(|reading| !reading.claims.is_empty());
        let facts = &if has_claims {
            (self.facts)()
        } else {
            Facts::default()
        };

        let findings = readings.iter().flat_map(|reading| {
            let judged = move |answer_key| {
                let finding = match &self.shapes[..] {
                    [Shape::Sought(sought)] => {
                        self.judge.sought(sought, answer_key, reading, facts)
                    }
                    _ => self.judge.reading(answer_key, reading, facts),
                };
                Some((reading, finding?))
            };
            self.answer_keys.iter().filter_map(judged)
        });

        findings.min_by_key(|(_, finding)| match finding {
            Finding::Right => (0, Rational::ZERO),
            Finding::Unfinished(_) | Finding::Incomplete(_) | Finding::Untidy(_) => {
                (1, Rational::ZERO)
            }
            Finding::Wrong { share, .. } => (2, -share),
        })
    }

    /// The first of `mistakes` that leads to one of the readings, and that reading.
    fn mistake_made<'r>(
        &self,
        readings: &'r [Reading],
        mistakes: Vec<Mistake>,
    ) -> Option<(&'r Reading, Mistake)> {
        for mistake in mistakes {
            for reading in readings {
                let finding = self.judge.judge(&mistake.answer_key, &reading.answer);
                if finding.is_some_and(|finding| !finding.is_wrong()) {
                    return Some((reading, mistake));
                }
            }
        }
        None
    }
}
